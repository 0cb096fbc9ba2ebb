"""Inputs of the report anchor_fire."""

from collections.abc import Iterator
from dataclasses import replace

from calc.inputs import Count, Fault, Flag, Inputs, Number, Report, When, grouped, say
from calc.inputs.fields import REQUIRED
from calc.topics.anchors.guards import GUARDS
from calc.topics.anchors.inputs import (
    ALPHA_SUS,
    FIXTURE,
    FROM_APPROVAL,
    LOADS,
    MEMBER,
    PRODUCT,
    lacks,
    needed,
    of_type,
    optional,
)
from calc.topics.anchors.limits import LIMITS, bears_moments
from calc.topics.anchors.product_values import COLD_BOND, FIRE_CLASSES, FIRE_STEEL, STEEL, VALUES
from calc.topics.anchors.products import LAST_FORMULA, Anchor
from calc.topics.anchors.stand_off import lever_arm
from calc.topics.common.annexes import ANNEX
from calc.trace import T


def _needs_A_s(case: Inputs) -> bool:
    names = FIRE_STEEL if lever_arm(case) else FIRE_STEEL[:2]
    by_default = any(getattr(case, name) is None and lacks(case, name) for name in names)
    used = bears_moments(case) or (by_default and case.duration <= LAST_FORMULA)
    return used and lacks(case, "A_s")


def _steel_is_the_products(case: Inputs) -> Iterator[Fault]:
    if case.steel and (ours := Anchor(case).ours) and ours.steel != case.steel:
        en, de = "'{}' is not that of {}; allowed: {}", "'{}' passt nicht zu {}; zulässig: {}"
        yield Fault("steel", say(en, de, case.steel, ours.name, ours.steel))


REPORT = Report(
    "anchor_fire",
    T("Anchors in concrete, in fire", "Dübel in Beton im Brandfall"),
    T(
        "One anchor or a group on a rigid plate under the standard fire, with the "
        "governing failure mode.",
        "Einzeldübel oder Gruppe an starrer Ankerplatte unter "
        "Einheitstemperaturzeitkurve, mit maßgebender Versagensart.",
    ),
    (
        ANNEX,
        *PRODUCT,
        *grouped(
            T("Fire", "Brand"),
            Number(
                "duration",
                T("Duration of the standard fire", "Branddauer nach ETK"),
                "min",
                among=tuple(sorted((15, 45, *FIRE_CLASSES))),
                symbol="t",
            ),
            Count(
                "fire_sides",
                T("Sides of the member in the fire", "Brandbeanspruchte Bauteilseiten"),
                ge=1,
                le=4,
                default=1,
                symbol="n_fi",
            ),
            Number(
                "gamma_M_fi",
                T("Partial factor in fire", "Teilsicherheitsbeiwert im Brandfall"),
                ge=1,
                le=3,
                default=1,
                rare=True,
            ),
            Flag(
                "reduced_in_fire",
                T(
                    "A narrow member's reduced embedment also enters the factor $h_ef$/200",
                    "Die reduzierte Tiefe im schmalen Bauteil gilt auch im Faktor $h_ef$/200",
                ),
                default=None,
                rare=True,
            ),
        ),
        *MEMBER,
        *FIXTURE,
        *LOADS,
        *grouped(
            FROM_APPROVAL,
            *needed("h_ef", "d_nom"),
            *needed("N_Rk_p", kind="mechanical"),
            *needed("k_8"),
            *(replace(field, essential=True) for field in needed("d_h", "t_h", kind="headed")),
            *optional(*FIRE_STEEL),
            *optional("N0_Rk_p_fi", kind="bonded"),
            *optional("d", rare=True),
            replace(
                VALUES["A_s"],
                default=REQUIRED,
                when=When(
                    "default steel strengths or a moment, and no product file that gives it",
                    _needs_A_s,
                    else_optional=True,
                    de="Standardfestigkeiten oder einem Moment, ohne Angabe in einer Produktdatei",
                ),
            ),
            STEEL,
            *optional("gamma_inst", "k_7", "k_1", "c_min", "c_min_fi", "s_min", "h_min"),
            *optional("N_Rk_s", "V_Rk_s", "M0_Rk_s", "l_f", "t_fix_max", "d_f_max", rare=True),
            # So that one description of a bonded anchor serves both reports.
            *(
                replace(field, when=of_type("bonded"), rare=True)
                for field in (*map(VALUES.__getitem__, COLD_BOND), ALPHA_SUS)
            ),
        ),
    ),
    (*LIMITS, _steel_is_the_products),
    GUARDS,
)
