"""Conditions that keep the inputs within the standard, and in line with each other.

The notebook calls each by name. A copy of the released one gets them all before its verdict.
"""

import math

from calc.document import Sheet
from calc.inputs import Inputs
from calc.topics.common.annexes import RECOMMENDED, Annex, annex_of
from calc.topics.common.standards import EC2
from calc.topics.common.tabulated import Found
from calc.topics.rebar import heating, national, use
from calc.topics.rebar.mortar import Mortar
from calc.topics.rebar.rules import cold, fire, joint
from calc.topics.rebar.site_sheet import NOT_FOR_INSTALLATION
from calc.trace import T, Text, Value
from calc.trace.citations import GEOMETRY
from calc.trace.numbers import holds

LARGE_ABOVE = 32
_SPACING = T("Spacing of the bars", "Abstand der Stäbe")


def steel_grade(sheet: Sheet, case: Inputs, mortar: Mortar, annex: Annex) -> None:
    f_yk = mortar.value("f_yk_ZA") if case.bar == "ZA" else annex.value("f_yk_max")
    gamma_s = cold.gamma_s()
    title = T(
        "Yield strength within the steel's grade, {f_yk}/{gamma_s} rounded up",
        "Streckgrenze innerhalb der Stahlsorte, {f_yk}/{gamma_s} aufgerundet",
        f_yk=f_yk,
        gamma_s=gamma_s,
    )
    most = float(math.ceil(f_yk / gamma_s))
    sheet.condition("grade", title, case.f_yd, "<=", most, f_yk.about.basis or EC2.at())


def steel_in_fire(sheet: Sheet, case: Inputs, theta: Value | None) -> None:
    """`theta` is the temperature of the whole bar, if it has one."""
    if case.duration is not None and case.bar != "ZA":
        title = T("Stress within the yield strength in fire", "Stahlspannung im Brandfall")
        f_yd_fi = fire.f_yd_fi(fire.k_s_fi(theta), cold.gamma_s(), case.f_yd, case.gamma_M_fi)
        sheet.condition("yield_fire", title, case.sigma_sd_fi, "<=", f_yd_fi, fire.EC2_FIRE.at())
        if case.exposure == "perpendicular":
            _steel_at_the_face(sheet, case)


def _steel_at_the_face(sheet: Sheet, case: Inputs) -> None:
    """The model heats the face as if no new member covered it: an upper bound for the steel."""
    theta = heating.field(case).profile(heating.a_s(case) or 0).hottest(0, case.l_v)
    left = fire.f_yd_fi(fire.k_s_fi(theta), cold.gamma_s(), case.f_yd, case.gamma_M_fi)
    if holds(case.sigma_sd_fi, ">", left):
        hot = T(
            "The model brings the bar to {theta} °C, where its steel would carry only {f} N/mm² "
            "against $sigma_sd_fi$ = {sigma} N/mm². The new member must keep it cooler; this "
            "report does not verify that.",
            "Im Modell erreicht der Stab {theta} °C; dort trüge der Stahl nur {f} N/mm² bei "
            "$sigma_sd_fi$ = {sigma} N/mm². Das neue Bauteil muss ihn kühler halten; das ist hier "
            "nicht nachgewiesen.",
            theta=round(theta),
            f=round(left),
            sigma=case.sigma_sd_fi,
        )
        sheet.warn(hot, fire.EC2_FIRE.at("Table 3.2a"))


def thickness(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    """The bar fits into the thickness `h`. With `exposure: parallel`, `use.cover` sees to it."""
    if case.h is None or case.exposure == "parallel":
        return
    if "perpendicular" in (case.exposure, case.direction):
        if not sheet.has("thickness"):
            title = T("The hole ends inside the member", "Das Bohrloch endet im Bauteil")
            sheet.condition("thickness", title, case.l_v, "<", case.h, GEOMETRY)
        title = T("Cover behind the end of the bar", "Betondeckung hinter dem Stabende")
        behind, least = cold.c_end(case.h, case.l_v), cold.c_min_end(case.phi)
        sheet.condition("end_cover", title, behind, ">=", least, EC2.at("4.4.1.2"))
        return
    c_far, c_min = use.far_cover(case), mortar.c_min(case.drilling_aid, case.l_v)
    if case.direction is None and case.l_v < case.h and (reason := _one_way(case, c_far, c_min)):
        title = T("State the input direction", "Eingabe direction angeben")
        sheet.not_covered("state_direction", title, reason, mortar.at("c_0"))
        return
    title = T("Cover to the far face", "Betondeckung zur Gegenseite")
    sheet.condition("far_cover", title, c_far, ">=", c_min, mortar.at("c_0"))
    if case.direction is None:
        along = T(
            "The bar runs along the faces that are $h$ apart.",
            "Der Stab verläuft parallel zu den Seiten im Abstand $h$.",
        )
        sheet.assume(along)


def _one_way(case: Inputs, c_far: Value, c_min: Value) -> Text | None:
    """Why the bar does not fit in one of its two possible directions."""
    if holds(c_far, "<", c_min):
        return T(
            "along the near face, the cover to the far one would be {x} mm in place of {y} mm",
            "parallel zur Bezugsseite blieben zur Gegenseite {x} mm Deckung statt {y} mm",
        ).format(x=c_far, y=c_min)
    behind, least = cold.c_end(case.h, case.l_v), cold.c_min_end(case.phi)
    if holds(behind, "<", least):
        return T(
            "across the member, the cover behind the bar would be {x} mm in place of {y} mm",
            "quer zum Bauteil blieben hinter dem Stabende {x} mm Deckung statt {y} mm",
        ).format(x=behind, y=least)
    return None


def spacing(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    if case.spacing is None:
        return
    sheet.condition("spacing", _SPACING, case.spacing, ">=", cold.s_req(case.phi), EC2.at("8.2"))
    title = T("Spacing by the approval", "Stababstand nach der Bewertung")
    if (s_min := mortar.get("s_min")) is not None:
        sheet.condition("spacing_holes", title, case.spacing, ">=", s_min, mortar.at("s_min"))
    elif holds(case.spacing, "<", usual := cold.s_usual(case.phi)):
        reason = T(
            "the mortar's file gives no least spacing, and $s$ is below the usual {x} mm",
            "die Datei des Mörtels nennt keinen Mindestabstand, und $s$ liegt unter den üblichen "
            "{x} mm",
            x=usual,
        )
        sheet.show(usual)
        sheet.not_covered("spacing_holes", title, reason, mortar.construction)


def reductions(sheet: Sheet, case: Inputs) -> None:
    """The inputs of α_2, α_3 and α_5 claim no more than spacing, section and concrete leave."""
    room = [] if case.spacing is None else [cold.c_between(case.spacing, case.phi)]
    if case.exposure is None and sheet.has("far_cover"):
        room.append(use.far_cover(case))
    if case.c_d is not None and room:
        title = T("$c_d$ within the spacing and the covers", "$c_d$ passt zu Abstand und Deckung")
        sheet.condition("c_d", title, case.c_d, "<=", min(room), cold.ANCHORAGE)
    if case.A_st_min is not None and case.b is not None:
        title = T("Transverse steel set aside in a beam", "Mindestquerbewehrung eines Balkens")
        least = cold.A_st_min_beam(cold.A_s(case.phi)).named("A_st_beam", title, "Sigma_A_st_b")
        sheet.condition("A_st_min", title, case.A_st_min, ">=", least, cold.ANCHORAGE)
    if case.p:
        title = T("Transverse pressure within $f_ck$", "Querdruck bis $f_ck$")
        f_ck = float(case.concrete[1:].split("/")[0])
        sheet.condition("p", title, case.p, "<=", f_ck, EC2.at("Table 3.1"))


def joint_geometry(sheet: Sheet, case: Inputs) -> None:
    """The joint fits on the face that the bars enter, and the bars fit into their part of it."""
    short, long = sorted((case.z, case.b_i))
    through_the_end = "perpendicular" not in (case.exposure, case.direction)
    sides = sorted(x for x in (case.h if through_the_end else None, case.b) if x is not None)
    title = T("The joint fits the existing member", "Die Fuge passt zum vorhandenen Bauteil")
    for id, size, side in zip(("joint_size", "joint_length"), (short, long), sides, strict=False):
        sheet.condition(id, title, size, "<=", side, GEOMETRY)
    if through_the_end and case.h and case.z <= min(case.b_i, case.h):
        _lever_arm(sheet, case)
    if case.n_bars:
        title = T("The bars fit into $A_i$", "Die Stäbe passen in $A_i$")
        s = case.spacing or cold.s_req(case.phi)
        w = joint.w_i(case.z, case.b_i)
        least = joint.A_i_min(case.n_bars, s, w)
        sheet.condition("joint_bars", title, case.A_i, ">=", least, GEOMETRY)


def _lever_arm(sheet: Sheet, case: Inputs) -> None:
    """Other bars than these may take the bending, so their depth is no firm limit."""
    axis = case.cover + case.phi / 2
    if holds(case.z, ">", d := max(axis, case.h - axis)):
        text = T(
            "$z$ exceeds the effective depth of these bars. With $z$ = {d} mm",
            "$z$ ist größer als die Nutzhöhe dieser Stäbe. Mit $z$ = {d} mm",
        )
        sheet.other_reading(text.format(d=d), joint.JOINT, z=d)


def large_bar(sheet: Sheet, case: Inputs) -> None:
    if case.phi <= LARGE_ABOVE:
        return
    basis = EC2.at("8.8")
    confined = T(
        "The further rules for large bars are met: links that confine them, and surface steel.",
        "Die Zusatzregeln für große Stabdurchmesser sind erfüllt: Umschnürung und "
        "Oberflächenbewehrung.",
    )
    sheet.declare(confined, basis)
    sigma = case.f_yd if case.n_bars else case.sigma_sd
    if case.connection == "lap" and holds(sigma, ">", 0.8 * case.f_yd):
        reason = T(
            "above {x} mm, laps are covered only up to 80 % of $f_yd$",
            "über {x} mm sind Stöße nur bis 80 % von $f_yd$ erfasst",
            x=LARGE_ABOVE,
        )
        sheet.not_covered(
            "large_lap", T("Lap of a large bar", "Stoß eines dicken Stabes"), reason, basis
        )


def conductivity(sheet: Sheet, case: Inputs, annex: Annex) -> None:
    """The upper limit is the hotter one where bond is left, so it is always allowed."""
    found = annex.find("conductivity")
    if case.conductivity == "lower" and isinstance(found, Found) and found.content == "upper":
        title = T("Upper limit of the conductivity", "Obere Grenze der Wärmeleitfähigkeit")
        sheet.require("conductivity", title, False, T("lower limit", "untere Grenze"), found.basis)


def for_released_copies(sheet: Sheet, case: Inputs) -> None:
    if sheet.has("grade"):
        return
    mortar, annex, passed = Mortar.of(case), annex_of(case), sheet.passes()
    # Such a copy knows one mortar and no annex, whatever is read of them here.
    sheet.unused("product_file")
    if annex.name == RECOMMENDED:
        national.state(sheet, case)
    else:
        sheet.unused("annex")
    sheet.heading(T("Further conditions", "Weitere Bedingungen"))
    steel_grade(sheet, case, mortar, annex)
    thickness(sheet, case, mortar)
    spacing(sheet, case, mortar)
    reductions(sheet, case)
    steel_in_fire(
        sheet, case, heating.at_the_axis(case) if case.exposure == "parallel" else case.theta
    )
    if passed and not sheet.passes():
        sheet.heading(NOT_FOR_INSTALLATION)
