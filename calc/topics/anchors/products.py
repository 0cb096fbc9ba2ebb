"""The anchor of a case. A value is the case's, or else the product file's, or else ours."""

import re
from functools import cached_property

from calc.errors import InputError
from calc.inputs import Inputs, missing, optional, unwatched
from calc.topics.anchors import bounds, rules
from calc.topics.anchors.approval import Approval, fire_class
from calc.topics.anchors.product_values import FIRE_CLASSES, FIRE_STEEL, LARGEST_K_1, STEEL, VALUES
from calc.topics.anchors.rules import fire
from calc.topics.anchors.sources import APPROVAL, DATA, EN, LAST_FORMULA, OPINION
from calc.topics.common.tabulated import Found
from calc.trace import T, Text, Value, lookup
from calc.trace.citations import Basis

__all__ = [
    "APPROVAL",
    "EN",
    "LAST_FORMULA",
    "OPINION",
    "VALUES",
    "Anchor",
    "f_ck",
    "fire_class",
    "gamma_c",
]

_DEFAULT = T("default", "Vorgabe")
_FACTORS = {
    "k_2": (T("Factor for pull-out", "Faktor für Herausziehen"), rules.PULL_OUT),
    "k_3": (T("Factor for the limit of bond", "Faktor für die Verbundgrenze"), rules.BOND),
    "k_5": (T("Factor for blow-out", "Faktor für lokalen Betonausbruch"), rules.BLOW_OUT),
    "k_9": (T("Factor for edge failure", "Faktor für Betonkantenbruch"), rules.EDGE),
}


def f_ck(concrete: str) -> Value:
    meaning = T("Cylinder strength of {c}", "Zylinderdruckfestigkeit von {c}", c=concrete)
    number = int(concrete[1:].partition("/")[0])
    return lookup("f_ck", number, "N/mm²", meaning, T("Concrete class", "Betonklasse"))


def gamma_c(accidental: bool) -> Value:
    meaning = T("Partial factor for concrete", "Teilsicherheitsbeiwert für Beton")
    number = DATA["gamma_c"]["accidental" if accidental else "persistent"]
    return lookup("gamma_c", number, "", meaning, EN.at("Table 4.1"), origin=_DEFAULT)


class Anchor(Approval):
    """`anchor["h_ef"]` is a value that must be there; `get` gives None for one that is not."""

    def __init__(self, case: Inputs) -> None:
        super().__init__(case)
        self.defaults: list[Value] = []
        self.held: dict[str, Value] = {}
        """The values that lay beyond their limit, as the step that holds them to it."""
        self.asked: dict[tuple[str, float | None], Value | None] = {}

    @cached_property
    def quiet(self) -> "Anchor":
        """The same anchor on unwatched inputs."""
        return self if type(self.case) is Inputs else Anchor(unwatched(self.case))

    @property
    def type(self) -> str:
        return optional(self.case, "anchor_type") or self.listed_type or "mechanical"

    @property
    def steel(self) -> str:
        return self.case.steel or self.listed_steel or "carbon"

    @property
    def in_fire(self) -> bool:
        return "duration" in vars(self.case)

    @cached_property
    def f_ck(self) -> Value:
        """The strength with which the formulas work: in fire, always that of C20/25."""
        strength = f_ck("C20/25" if self.in_fire else self.case.concrete)
        return rules.f_ck_cal(strength) if strength > 60 else strength

    def __getitem__(self, name: str) -> Value:
        if (value := self.get(name)) is None:
            raise InputError(missing(VALUES[name]))
        return value

    def get(self, name: str, duration: float | None = None) -> Value | None:
        """A fire value in the case holds for the case's own fire class only."""
        if (name, duration) not in self.asked:
            value = self.given(name, duration)
            if value is None:
                value = self.listed(name, duration)
            if value and bounds.is_beyond(value, bounds.limit_of(name, self.quiet)):
                limit = bounds.limit_of(name, self)
                assert limit is not None
                value = self.held[name] = bounds.held(value, limit)
            self.asked[name, duration] = value
        return self.asked[name, duration]

    def given(self, name: str, duration: float | None = None) -> Value | None:
        """The value in the case."""
        if duration and fire_class(duration) != fire_class(self.case.duration):
            return None
        value: Value | None = optional(self.case, name)
        if value is None and name == "psi_c":
            return self._from_exponent(self.given("psi_c_exponent"))
        if value is None and self.state == "uncracked" and name.startswith("tau_Rk"):
            return optional(self.case, "tau_Rk_ucr") or optional(self.case, "tau_Rk")  # type: ignore[no-any-return]
        return value

    def listed(self, name: str, duration: float | None = None) -> Value | None:
        """The value in the product file, or else in our data."""
        found = self.find(name, duration)
        if not isinstance(found, Found):
            return self._from_exponent(self.listed("psi_c_exponent")) if name == "psi_c" else None
        if found.not_decisive:
            return self._like_the_cone()
        return found.as_value(found.content, name) if name == "tau_Rk_ucr" else found.value

    def _from_exponent(self, exponent: Value | None) -> Value | None:
        return None if exponent is None else rules.psi_c(self.f_ck, exponent)

    def _like_the_cone(self) -> Value | None:
        if (h_ef := self.get("h_ef")) is None:
            return None
        meaning = T(
            "Pull-out is not decisive: the cone's resistance in C20/25 stands for it",
            "Herausziehen ist nicht maßgebend: Dafür steht der Betonausbruch in C20/25",
        )
        return rules.N0_Rk_c(self.k_1, f_ck("C20/25"), h_ef).named("N_Rk_p", meaning)

    @property
    def pull_out_is_decisive(self) -> bool:
        found = self.find("N_Rk_p")
        return bool(self.given("N_Rk_p")) or not (isinstance(found, Found) and found.not_decisive)

    def overrides(self) -> list[tuple[Value, Value]]:
        """Each value of the case that differs from the listed one, with that one."""
        quiet, found = self.quiet, []
        for name in VALUES if self.file or self.ours else ():
            exponent = name == "psi_c" and quiet.given("psi_c_exponent") is not None
            if name != "psi_c_exponent" and (exponent or vars(self.case).get(name) is not None):
                given, listed = quiet.given(name), quiet.listed(name)
                if given is not None and listed is not None and listed != given:
                    found.append((given, listed))
        return found

    def otherwise(self, name: str, number: float, basis: Basis, origin: Text = _DEFAULT) -> Value:
        """The approval's value if it is known, or else `number`, which `defaults` then lists."""
        if (value := self.get(name)) is None:
            field = VALUES[name]
            value = lookup(name, number, field.unit, field.meaning, basis, origin=origin)
            if origin is _DEFAULT and name not in [known.about.name for known in self.defaults]:
                self.defaults.append(value)
        return value

    @property
    def thread(self) -> float | None:
        """The diameter that a size such as M12 or M12x70 names."""
        found = re.match(r"(?i)M ?([6-9]|[1-5]\d|60)(?![\d.,])", self.size, re.ASCII)
        return float(found[1]) if found else None

    @property
    def has_diameter(self) -> bool:
        return bool(self.thread or self.get("d"))

    @property
    def d(self) -> Value:
        if self.thread is None:
            return self["d"]
        return self.otherwise("d", self.thread, APPROVAL, T("from the size", "aus der Größe"))

    @property
    def k_1(self) -> Value:
        by_state = LARGEST_K_1 if self.type == "headed" else DATA["k_1"]
        return self.otherwise("k_1", by_state[self.state], rules.CONE)

    @property
    def k_7(self) -> Value:
        return self.otherwise("k_7", 1, rules.SHEAR)

    @property
    def gamma_inst(self) -> Value:
        return self.otherwise("gamma_inst", 1, rules.FACTORS)

    @property
    def psi0_sus(self) -> Value:
        return self.otherwise("psi0_sus", 0.6, rules.BOND)

    @property
    def l_f(self) -> Value:
        return self.get("l_f") or self["h_ef"]

    def depth_in_fire(self, h_ef_cone: Value) -> Value:
        """For the factor h_ef/200: the true embedment, unless the case asks for the cone's."""
        h_ef = self["h_ef"]
        return h_ef_cone if h_ef_cone is not h_ef and self.case.reduced_in_fire else h_ef

    @property
    def gamma_Ms_N(self) -> Value:
        return self._partial_factor("gamma_Ms_N")

    @property
    def gamma_Ms_V(self) -> Value:
        return self._partial_factor("gamma_Ms_V")

    def _partial_factor(self, name: str) -> Value:
        return self.get(name) or bounds.partial_factor(name, self) or self[name]

    def factor(self, name: str) -> Value:
        """k_2, k_3, k_5 or k_9, which the standard sets for cracked and uncracked concrete."""
        return lookup(name, DATA[name][self.state], "", *_FACTORS[name])

    @property
    def k_9(self) -> Value:
        return self.factor("k_9")

    def largest_hole(self) -> Value:
        """The approval's own. Else Table 6.1, with the smaller clearance between two diameters."""
        if own := self.get("d_f_max"):
            return own
        holes = DATA["clearance_hole"]
        row = max(d for d in holes if d <= self.d)
        meaning = VALUES["d_f_max"].meaning
        return lookup("d_f_max", self.d + holes[row] - row, "mm", meaning, EN.at("Table 6.1"))

    def sigma_Rk_s_fi(self, name: str, duration: float) -> Value | None:
        """The default strength behind `name`. There is none for a long fire or a shallow anchor.

        Nor is there one that a shorter test of this anchor has not reached. A value that the case
        gives is not continued with defaults over the other durations.
        """
        row = [row for row in DATA["fire_strength"] if row["d"] <= self.d][-1]
        if duration > LAST_FORMULA or self["h_ef"] < row["h_ef"]:
            return None
        if getattr(self.case, name) or not self.get("A_s"):
            return None
        minutes = fire_class(duration)
        meaning = T(
            "Default strength in fire ({steel}, Ø {d}, R{t})",
            "Standardfestigkeit im Brandfall ({steel}, Ø {d}, R{t})",
        ).format(steel=STEEL.shown(self.steel), d=self.d, t=minutes)
        number = row[self.steel][FIRE_CLASSES.index(minutes)]
        sigma = lookup("sigma_Rk_s_fi", number, "N/mm²", meaning, EN.at("Annex D"))
        by_default = self._by_default(name, sigma)
        tested = self.tested_in_shorter_fires(name, duration)
        return None if any(row.content < by_default for row in tested) else sigma

    def cautious_default(self, name: str) -> float | None:
        """The default resistance, lowered as far as the steel's other tests fall short of it."""
        duration = self.case.duration
        if self.get(name) or (sigma := self.sigma_Rk_s_fi(name, duration)) is None:
            return None
        shares = [1.0]
        for other in FIRE_STEEL:
            tested = [row.value for row in self.tested_in_shorter_fires(other, duration)]
            row = self.find(other)
            tested += [
                self.given(other),
                row.value if isinstance(row, Found) and row.exact else None,
            ]
            shares += [R_fi / self._by_default(other, sigma) for R_fi in tested if R_fi]
        if min(shares) > 1 - bounds.ROUNDING:
            return None
        return max(round(min(shares) * self._by_default(name, sigma), 2), 0.01)

    def _by_default(self, name: str, sigma: Value) -> Value:
        if name == "M0_Rk_s_fi":
            R_fi = rules.M0_Rk_s(rules.W_el(self["A_s"]), sigma).citing(fire.ANNEX_D)
        else:
            R_fi = fire.F_Rk_s_fi(sigma, self["A_s"])
        return R_fi.named(name, VALUES[name].meaning)

    def steel_in_fire(self, name: str, duration: float) -> Value | None:
        """The tested value, or else one from the default strength; at most the cold value."""
        R_fi = self.get(name, duration)
        if R_fi is None and (sigma := self.sigma_Rk_s_fi(name, duration)):
            R_fi = self._by_default(name, sigma)
        if R_fi and (R_cold := self.get(name.removesuffix("_fi"))):
            meaning = T("{what}, at most the cold one", "{what}, höchstens der Kaltwert")
            meaning = meaning.format(what=VALUES[name].meaning)
            return fire.capped(R_fi, R_cold).named(name, meaning, symbol=f"{name}_prime")
        return R_fi
