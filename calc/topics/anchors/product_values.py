"""The values of an anchor's approval. A case and a product file declare them alike."""

from dataclasses import replace

from calc.inputs import Choice, Number, Words
from calc.topics.common.concrete import CONCRETES
from calc.trace import T, Text

FIRE_CLASSES = (30, 60, 90, 120, 180, 240)
FIRE_STEEL = ("N_Rk_s_fi", "V_Rk_s_fi", "M0_Rk_s_fi")
COLD_BOND = ("tau_Rk", "tau_Rk_ucr", "psi0_sus", "psi_c_exponent")
LARGEST_K_1 = {"cracked": 8.9, "uncracked": 12.7}
"""Those of headed anchors."""

STEEL = Choice(
    "steel",
    T("Steel of the anchor", "Stahl des Dübels"),
    {
        "carbon": T("carbon steel", "Kohlenstoffstahl"),
        "stainless": T("stainless steel, A4 or better", "nichtrostender Stahl, mindestens A4"),
    },
    default=None,
)
ANCHOR_TYPE = Choice(
    "anchor_type",
    T("Kind of anchor", "Art der Befestigung"),
    {
        "mechanical": T("mechanical anchor", "mechanischer Dübel"),
        "bonded": T("bonded anchor", "Verbunddübel"),
        "headed": T("cast-in headed fastener", "einbetonierter Kopfbolzen"),
    },
    default=None,
    essential=True,
)
USUAL_WORDS = {
    "dry": T("dry", "trocken"),
    "wet": T("wet", "feucht"),
    "flooded": T("flooded", "wassergefüllt"),
    "hammer": T("hammer", "Hammerbohren"),
    "diamond": T("diamond", "Diamantbohren"),
}


class _Selector(Words):
    def shown(self, value: str) -> Text | str:
        return USUAL_WORDS.get(value, value)


SELECTORS = tuple(
    _Selector(name, T(en, de), longest=40, default=None)
    for name, en, de in (
        ("steel_grade", "Steel grade", "Festigkeitsklasse"),
        ("temperature_range", "Temperature range", "Temperaturbereich"),
        ("hole", "State of the drill hole", "Zustand des Bohrlochs"),
        ("drilling", "Drilling method", "Bohrverfahren"),
        ("working_life", "Working life", "Nutzungsdauer"),
    )
)
"""They choose among the rows of a product file, in that file's own words."""


def _value(name: str, en: str, de: str, unit: str, least: float, most: float) -> Number:
    return Number(name, T(en, de), unit, ge=least, le=most, default=None)


def _length(name: str, en: str, de: str) -> Number:
    return _value(name, en, de, "mm", 10, 5000)


def _resistance(name: str, en: str, de: str, unit: str = "kN") -> Number:
    return _value(name, en, de, unit, 0.01, 100_000)


_VALUES = (
    _value("d", "Diameter of the bolt or thread", "Bolzen- oder Gewindedurchmesser", "mm", 6, 60),
    _value("d_nom", "Outside diameter of the anchor", "Außendurchmesser des Dübels", "mm", 6, 60),
    _value("h_ef", "Effective embedment depth", "Wirksame Verankerungstiefe", "mm", 25, 2000),
    _length("l_f", "Effective length in shear", "Wirksame Dübellänge bei Querlast"),
    _value("A_s", "Stressed cross-section", "Spannungsquerschnitt", "mm²", 5, 3000),
    _value("f_uk", "Tensile strength of the steel", "Zugfestigkeit des Stahls", "N/mm²", 200, 1000),
    _value("f_yk", "Yield strength of the steel", "Streckgrenze des Stahls", "N/mm²", 100, 1000),
    _resistance("N_Rk_s", "Steel resistance in tension, cold", "Stahltragfähigkeit auf Zug, kalt"),
    _resistance(
        "V_Rk_s", "Steel resistance in shear, cold", "Stahltragfähigkeit bei Querlast, kalt"
    ),
    _resistance("M0_Rk_s", "Bending resistance, cold", "Biegetragfähigkeit, kalt", "Nm"),
    _resistance(
        "N_Rk_s_fi",
        "Steel resistance in tension, in fire",
        "Stahltragfähigkeit auf Zug im Brandfall",
    ),
    _resistance(
        "V_Rk_s_fi",
        "Steel resistance in shear, in fire",
        "Stahltragfähigkeit bei Querlast im Brandfall",
    ),
    _resistance(
        "M0_Rk_s_fi", "Bending resistance in fire", "Biegetragfähigkeit im Brandfall", "Nm"
    ),
    _resistance(
        "N_Rk_p",
        "Pull-out resistance in C20/25, cold",
        "Widerstand gegen Herausziehen in C20/25, kalt",
    ),
    _resistance(
        "N0_Rk_sp", "Basic splitting resistance", "Ausgangswert des Widerstands gegen Spalten"
    ),
    _value("tau_Rk", "Bond strength in C20/25", "Verbundfestigkeit in C20/25", "N/mm²", 0.5, 40),
    _value(
        "tau_Rk_ucr",
        "Bond strength in uncracked C20/25",
        "Verbundfestigkeit in ungerissenem C20/25",
        "N/mm²",
        0.5,
        40,
    ),
    _value(
        "psi0_sus",
        "Sustained share that the bond bears in full",
        "Dauerlastanteil, den der Verbund ohne Abminderung trägt",
        "",
        0.1,
        1,
    ),
    _resistance(
        "N0_Rk_p_fi",
        "Bond resistance of one anchor in fire",
        "Verbundwiderstand eines Dübels im Brandfall",
    ),
    _value("d_h", "Diameter of the head", "Kopfdurchmesser", "mm", 7, 300),
    _value("t_h", "Thickness of the head", "Kopfhöhe", "mm", 1, 100),
    _value("psi_c", "Concrete factor for pull-out", "Betonfaktor für Herausziehen", "", 0.5, 2.5),
    replace(
        _value(
            "psi_c_exponent",
            "Exponent of the concrete factor",
            "Exponent des Betonfaktors",
            "",
            0,
            1,
        ),
        symbol="x_c",
    ),
    _value(
        "psi_h_sp",
        "The approval's own thickness factor for splitting",
        "Bauteildickenfaktor für Spalten laut Bewertung",
        "",
        1,
        2,
    ),
    _value("k_1", "Factor for the concrete cone", "Faktor für Betonausbruch", "", 1, 12.7),
    _value("k_7", "Ductility factor in a group", "Duktilitätsfaktor in der Gruppe", "", 0.5, 1),
    _value("k_8", "Factor for pry-out", "Faktor für rückwärtigen Betonausbruch", "", 0.5, 5),
    _value(
        "gamma_Ms_N",
        "Partial factor, steel in tension",
        "Teilsicherheitsbeiwert, Stahl auf Zug",
        "",
        1,
        5,
    ),
    _value(
        "gamma_Ms_V",
        "Partial factor, steel in shear",
        "Teilsicherheitsbeiwert, Stahl bei Querlast",
        "",
        1,
        5,
    ),
    _value("gamma_inst", "Installation factor", "Montagebeiwert", "", 1, 2),
    _length(
        "c_cr_N",
        "Characteristic edge distance, cone",
        "Charakteristischer Randabstand, Betonausbruch",
    ),
    _length(
        "c_cr_sp",
        "Characteristic edge distance, splitting",
        "Charakteristischer Randabstand, Spalten",
    ),
    _length("c_min", "Minimum edge distance", "Mindestrandabstand"),
    _length("c_min_fi", "Minimum edge distance in fire", "Mindestrandabstand im Brandfall"),
    _length("s_min", "Minimum spacing", "Mindestachsabstand"),
    _length("h_min", "Minimum member thickness", "Mindestbauteildicke"),
    _value("t_fix_max", "Largest fixture thickness", "Größte Anbauteildicke", "mm", 1, 5000),
    _value("d_f_max", "Largest clearance hole", "Größtes Durchgangsloch", "mm", 6, 80),
)
VALUES = {field.name: field for field in _VALUES}

CAUTIOUS_IF_HIGHER = (
    *("gamma_Ms_N", "gamma_Ms_V", "gamma_inst", "c_cr_N", "c_cr_sp"),
    *("c_min", "c_min_fi", "s_min", "h_min"),
)
CAUTIOUS_NEITHER_WAY = ("d", "d_nom", "h_ef", "f_uk", "f_yk", "tau_Rk_ucr")
"""All other values are on the safe side where they are lower than the approval's."""

IN_FIRE = (*FIRE_STEEL, "N0_Rk_p_fi")
VARIANTS = {
    "N_Rk_p": tuple(LARGEST_K_1),
    "N0_Rk_sp": tuple(LARGEST_K_1),
    "k_1": tuple(LARGEST_K_1),
    "tau_Rk": tuple(LARGEST_K_1),
    "psi_c": CONCRETES,
} | dict.fromkeys(IN_FIRE, tuple(f"R{minutes}" for minutes in FIRE_CLASSES))
"""In a product file, these values have a row for each state, concrete class or fire class."""
