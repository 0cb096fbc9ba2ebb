"""Inputs of the report facade_anchor."""

from collections.abc import Iterator

from calc.inputs import Choice, Count, Fault, Flag, Inputs, Number, Report, When, Words, grouped
from calc.topics.common.annexes import ANNEX
from calc.topics.common.wind import inputs as wind
from calc.topics.common.wind.steps import mild_coefficients
from calc.topics.facade import panel_inputs as facade_panel
from calc.topics.facade.guards import guard_earlier_notebooks
from calc.topics.facade.rules.anchor import DIRECTIONS as DIRECTIONS
from calc.topics.facade.tuf_s import MEANINGS
from calc.trace import T

_FORCES = When("N_Ed", lambda case: case.N_Ed is not None, strict=True)


def _hole_is_blind(case: Inputs) -> Iterator[Fault]:
    if case.h_s >= case.h:
        yield Fault(
            "h_s",
            f"{case.h_s:g} mm goes through the panel; allowed: less than h = {case.h:g} mm",
            de=f"{case.h_s:g} mm durchdringt die Platte; zulässig: weniger als h = {case.h:g} mm",
        )


_FIXING = (
    Choice(
        "product",
        T("Fastener", "Befestiger"),
        ("TUF-S",),
        default="TUF-S",
        descriptive=True,
        rare=True,
    ),
    Number("h_s", T("Setting depth", "Setztiefe"), "mm", ge=5, le=8.5),
    Choice(
        "clip",
        T("Clip", "Agraffe"),
        {
            "single": T("single, one fastener", "Einzelagraffe"),
            "double": T("double, two fasteners", "Doppelagraffe"),
        },
    ),
    Number(
        "a_D",
        T(
            "Spacing of the fasteners in a double clip",
            "Abstand der Befestiger in der Doppelagraffe",
        ),
        "mm",
        ge=6,
        le=500,
        when=When("clip: double", lambda case: case.clip == "double"),
    ),
    Number(
        "t_clip",
        T("Thickness of the clip", "Dicke der Agraffe"),
        "mm",
        ge=0.1,
        le=20,
        default=None,
        symbol="t_A",
    ),
)
_MATERIAL = (
    Number("h", T("Thickness of the panel", "Plattendicke"), "mm", ge=4, le=30),
    *(
        Number(
            f"sigma_f_{key}",
            T("Least bending strength {way}", "Mindestbiegefestigkeit {way}", way=way),
            "N/mm²",
            ge=10,
            le=500,
        )
        for key, way in DIRECTIONS.items()
    ),
    *(
        Number(
            f"E_{key}",
            T("Least bending modulus {way}", "Mindestbiegemodul {way}", way=way),
            "N/mm²",
            ge=2000,
            le=50_000,
        )
        for key, way in DIRECTIONS.items()
    ),
    Number("delta_w", T("Largest water absorption", "Maximale Wasseraufnahme"), "%", ge=0, le=100),
    Flag("overhead", T("Panel fixed overhead", "Überkopfmontage"), default=False),
    Words(
        "manufacturer",
        T("Maker of the panel", "Plattenhersteller"),
        80,
        default=None,
        descriptive=True,
    ),
)
_GIVEN = (
    Number(
        "N_Ed",
        T("Design tension on the clip", "Bemessungswert der Zugkraft je Agraffe"),
        "kN",
        ge=0,
        le=1000,
        default=None,
    ),
    Number(
        "V_Ed",
        T("Design shear on the clip", "Bemessungswert der Querkraft je Agraffe"),
        "kN",
        ge=0,
        le=1000,
        when=_FORCES,
    ),
    Number(
        "beta",
        T("Bending angle of the panel", "Biegewinkel der Platte"),
        "°",
        ge=0,
        le=90,
        when=_FORCES,
    ),
    *(
        Number(
            f"sigma_Ed_{key}",
            T("Design bending stress {way}", "Bemessungswert der Biegespannung {way}", way=way),
            "N/mm²",
            ge=0,
            default=None,
            when=_FORCES,
        )
        for key, way in DIRECTIONS.items()
    ),
    Number(
        "a_r",
        T("Least edge distance of a fastener", "Kleinster Randabstand eines Befestigers"),
        "mm",
        gt=0,
        default=None,
        when=_FORCES,
    ),
    Number(
        "a",
        T(
            "Least spacing of the fasteners of two fixings",
            "Kleinster Achsabstand der Befestiger zweier Befestigungspunkte",
        ),
        "mm",
        gt=0,
        default=None,
        when=_FORCES,
    ),
    Count(
        "n_fixings",
        T("Fixings of the panel", "Befestigungspunkte der Platte"),
        ge=1,
        le=1000,
        default=None,
        when=_FORCES,
        symbol="n",
    ),
)
_FACTORS = (
    Number(
        "gamma_M",
        MEANINGS["gamma_M"],
        ge=1,
        le=5,
        default=1.8,
    ),
    Number(
        "gamma_Ms",
        MEANINGS["gamma_Ms"],
        ge=1,
        le=5,
        default=2.5,
    ),
    Number(
        "gamma_G",
        MEANINGS["gamma_G"],
        ge=1,
        le=3,
        default=1.35,
        when=facade_panel.MODEL,
    ),
    Number(
        "gamma_Q",
        MEANINGS["gamma_Q"],
        ge=1,
        le=3,
        default=1.5,
        when=facade_panel.MODEL,
    ),
    Flag(
        "lower_factors",
        T(
            "A national rule allows the lower partial or wind factors given",
            "Eine nationale Regel erlaubt die kleineren Teilsicherheits- oder Windbeiwerte",
        ),
        default=None,
        cautious=False,
    ),
)

REPORT = Report(
    "facade_anchor",
    T("Blind fixing of an HPL façade panel", "Verdeckte Befestigung einer HPL-Fassadenplatte"),
    T(
        "TUF-S fasteners and their panel, from given forces or from the panel and the wind.",
        "TUF-S-Befestiger und ihre Platte, aus gegebenen Kräften oder aus Platte und Wind.",
    ),
    (
        ANNEX,
        *grouped(T("Panel material", "Plattenwerkstoff"), *_MATERIAL),
        *grouped(T("Fixing", "Befestigung"), *_FIXING),
        *grouped(
            T("Given forces, in place of panel and wind", "Gegebene Kräfte, statt Platte und Wind"),
            *_GIVEN,
        ),
        *facade_panel.FIELDS,
        *grouped(T("Partial factors", "Teilsicherheitsbeiwerte"), *_FACTORS, rare=True),
    ),
    (
        _hole_is_blind,
        wind.zones_are_for_walls,
        wind.coefficients_are_opposite,
        wind.site_suits_the_annex,
        facade_panel.fits_the_wall,
        facade_panel.is_a_laminate,
        facade_panel.span_fits,
        facade_panel.fixings_hold,
    ),
    (guard_earlier_notebooks, mild_coefficients),
)
