"""The inputs of the report rebar_connection that describe the fire and the heated section."""

from dataclasses import dataclass, replace
from typing import Any

from calc.errors import bad, say
from calc.inputs import Choice, Names, Number, When, grouped
from calc.inputs.fields import Load
from calc.trace import T

FACES = {
    "near": T("near face", "Bezugsseite"),
    "far": T("far face", "Gegenseite"),
    "left": T("left", "links"),
    "right": T("right", "rechts"),
}
RUNS = {
    "parallel": T("along the near face", "parallel zur Bezugsseite"),
    "perpendicular": T("into the near face", "senkrecht zur Bezugsseite"),
}
PLACES = {
    "axis": T("at the bar's axis", "in der Stabachse"),
    "cover": T("at the cover", "an der Betondeckung"),
    "drift": T("at the axis, with the drill's drift", "in der Achse, mit Bohrabweichung"),
    "both": T("at the cover, with the drill's drift", "an der Deckung, mit Bohrabweichung"),
}
_FIRE = When("duration", lambda case: case.duration is not None)
_COMPUTED = When("exposure", lambda case: case.exposure is not None)
_SECTION = replace(_COMPUTED, strict=True)  # else a heated beam could pass as a cold case


@dataclass(frozen=True)
class _Faces(Names):
    def parse(self, raw: Any, load: Load) -> Any:
        names = {name.lower() for name in super().parse(raw, load)}
        if not names <= set(FACES):
            raise bad("names an unknown face", "nennt eine unbekannte Seite")
        return tuple(face for face in FACES if face in names)

    def allowed(self) -> str:
        return say("a list of any of {}", "eine Auswahl aus {}", ", ".join(FACES))

    def shown(self, value: Any) -> Any:
        return [FACES[face] for face in value]


_FIRE_CASE = grouped(
    T("Fire", "Brandfall"),
    Number(
        "duration",
        T("Duration of the standard fire", "Dauer des Normbrands"),
        "min",
        among=(30, 60, 90, 120, 180, 240),
        default=None,
        symbol="t",
    ),
    Number(
        "sigma_sd_fi",
        T("Stress in the bar in fire", "Stahlspannung im Brandfall"),
        "N/mm²",
        ge=0.1,
        le=600,
        default=None,
    ),
    Number(
        "theta",
        T(
            "Highest temperature of the mortar, if known",
            "Höchste Temperatur des Mörtels, falls bekannt",
        ),
        "°C",
        ge=20,
        le=1200,
        default=None,
    ),
    Choice(
        "exposure",
        T(
            "Run of the bar, for computing its temperature",
            "Lage des Stabes für die Temperaturberechnung",
        ),
        RUNS,
        default=None,
    ),
)
_MEMBER = grouped(
    T("Existing member", "Vorhandenes Bauteil"),
    Number(
        "h",
        T("Thickness, from the near face to the far one", "Dicke zwischen Bezugs- und Gegenseite"),
        "mm",
        ge=50,
        le=5000,
        when=replace(_COMPUTED, else_optional=True),
    ),
    Choice(
        "direction",
        T("Run of the bar in the member", "Lage des Stabes im Bauteil"),
        RUNS,
        default=None,
        when=When("h or theta", lambda case: case.h is not None or case.theta is not None),
    ),
    Number(
        "b",
        T("Width of a beam or column", "Breite des Balkens oder der Stütze"),
        "mm",
        ge=50,
        le=5000,
        default=None,
        when=_SECTION,
    ),
    _Faces(
        "heated_faces", T("Heated faces", "Beflammte Seiten"), most=4, default=None, when=_SECTION
    ),
)
_MODEL = grouped(
    T("Model of the fire", "Modell des Brandfalls"),
    Choice(
        "temperature_at",
        T(
            "Where the temperature is taken (the axis if left out)",
            "Ort der Temperatur (ohne Angabe die Stabachse)",
        ),
        PLACES,
        default=None,
        when=_COMPUTED,
        essential=True,
    ),
    Choice(
        "conductivity",
        T("Thermal conductivity", "Wärmeleitfähigkeit"),
        {"upper": T("upper limit", "obere Grenze"), "lower": T("lower limit", "untere Grenze")},
        default="upper",
        when=_COMPUTED,
    ),
    Number(
        "moisture",
        T("Moisture, by weight", "Feuchte, massebezogen"),
        "%",
        ge=0,
        le=3,
        default=1.5,
        when=_COMPUTED,
        symbol="u",
    ),
    Number(
        "density",
        T("Density of the concrete", "Rohdichte des Betons"),
        "kg/m³",
        ge=2000,
        le=2600,
        default=2300,
        when=_COMPUTED,
        symbol="rho",
    ),
    Number(
        "mesh",
        T("Mesh size behind the heated faces", "Netzweite an den beflammten Seiten"),
        "mm",
        ge=2.5,
        le=10,
        default=5,
        when=_COMPUTED,
        symbol="Delta_x",
    ),
    Number(
        "gamma_c",
        T("Partial factor for concrete", "Teilsicherheitsbeiwert für Beton"),
        ge=1,
        le=1.5,
        default=1.5,
        when=_FIRE,
    ),
    Number(
        "gamma_M_fi",
        T("Partial factor in fire", "Teilsicherheitsbeiwert im Brandfall"),
        ge=1,
        le=2,
        default=1,
        when=_FIRE,
    ),
    Choice(
        "poor_bond_fire",
        T(
            "Reading of the approval for poor bond in fire",
            "Lesart der Bewertung bei mäßigem Verbund im Brandfall",
        ),
        {"cautious": T("cautious", "vorsichtig"), "literal": T("literal", "wörtlich")},
        default="cautious",
        when=When("duration and bond: poor", lambda case: case.duration and case.bond == "poor"),
    ),
    rare=True,
)
IN_FIRE = (*_FIRE_CASE, *_MEMBER, *_MODEL)
