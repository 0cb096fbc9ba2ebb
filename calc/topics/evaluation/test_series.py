"""Inputs of the report test_series."""

from dataclasses import dataclass
from typing import Any

from calc.errors import say
from calc.files import REPORTS
from calc.inputs import (
    Attachment,
    Choice,
    Count,
    File,
    Flag,
    Inputs,
    Names,
    Number,
    Report,
    Rows,
    When,
    Words,
    grouped,
)
from calc.inputs.fields import Load
from calc.topics.common.annexes import ANNEX
from calc.topics.evaluation.limits import LIMITS, needs_table, number_of_tests, rows_of, used_series
from calc.topics.evaluation.method import guard
from calc.topics.evaluation.requirements import FUNCTIONING_TESTS, LEAST_ALPHA
from calc.topics.evaluation.results import EXAMPLE_NAME, NO_RESISTANCE, read
from calc.topics.evaluation.samples import DEFECTS, DISTRIBUTIONS, K_METHODS, V_MIN
from calc.topics.evaluation.series import FEWEST
from calc.trace import T

_EXAMPLE = REPORTS.parent / "examples" / "data" / "nail_tests.csv"


@dataclass(frozen=True)
class _Table(File):
    """The word `example` stands for the IWB tests, so that the notebook runs in any folder."""

    def parse(self, raw: Any, load: Load) -> Any:
        if raw == "example":
            return Attachment(self.name, EXAMPLE_NAME, _EXAMPLE.read_bytes())
        return super().parse(raw, load)

    def allowed(self) -> str:
        return say("{}, or the word example", "{} oder das Wort example", super().allowed())


def _is_workbook(case: Inputs) -> bool:
    return case.data is not None and case.data.content.startswith(b"PK")


def _no_gain_from_stronger_concrete(case: Inputs) -> float | None:
    raised = any(row.f_c_test < case.f_c for row in rows_of(case, used_series(case)))
    return 0 if raised else None


def _defects_that_held_count(case: Inputs) -> str | None:
    """IWB enters a hidden defect with no load. One that held a load may be a weak test."""
    rows = rows_of(case, (*case.reference, *(case.shear or ())))
    return "all" if any(row.defect and row.F_u > NO_RESISTANCE for row in rows) else None


def _fractiles_count(case: Inputs) -> bool | None:
    """Eq. (5) has them. IWB's reason to do without is that its series differ in length."""
    n = number_of_tests(case, [case.baseline] if case.baseline else case.reference)
    alike = any(number_of_tests(case, [name]) == n for name in case.functioning)
    return True if alike or case.adopted else None


_SERIES = Words("series", T("Series", "Serie"), 40)
_NORMALISED = When(
    "a column f_c_test in data",
    lambda case: read(case).has("f_c_test"),
    de="einer Spalte f_c_test in data",
)

REPORT = Report(
    "test_series",
    T("Resistance from tests", "Tragfähigkeit aus Versuchen"),
    T(
        "The characteristic and design resistance of a fastener from its failure loads.",
        "Charakteristische Tragfähigkeit und Bemessungswert eines Befestigungsmittels aus "
        "Bruchlasten.",
    ),
    (
        ANNEX,
        *grouped(
            T("Series", "Serien"),
            Names(
                "reference",
                T("Reference series, pooled", "Referenzserien, zusammengefasst"),
                most=30,
            ),
            Choice(
                "direction",
                T("Load direction of the reference series", "Lastrichtung der Referenzserien"),
                {"tension": T("tension", "Zug"), "shear": T("shear", "Querlast")},
                default="tension",
            ),
            Names(
                "shear",
                T(
                    "Shear series beside the tension tests, pooled",
                    "Querlastserien neben den Zugversuchen, zusammengefasst",
                ),
                most=30,
                default=None,
            ),
            Names("functioning", T("Functioning series", "Funktionsserien"), most=30, default=None),
            Rows(
                "functioning_tests",
                T(
                    "The test that each functioning series stands for",
                    "Versuchsart je Funktionsserie",
                ),
                (
                    _SERIES,
                    Choice(
                        "test",
                        T("Test of IWB Table 4.2", "Versuch nach IWB, Tabelle 4.2"),
                        FUNCTIONING_TESTS,
                    ),
                    Number(
                        "alpha_req",
                        T("Required ratio", "Erforderliches Verhältnis"),
                        ge=LEAST_ALPHA,
                        le=1,
                        default=None,
                    ),
                ),
                most=30,
                default=None,
                when=When("functioning", lambda case: case.functioning),
            ),
            Words(
                "baseline",
                T(
                    "Series that the functioning series are compared with",
                    "Bezugsserie der Funktionsserien",
                ),
                40,
                default=None,
                rare=True,
            ),
        ),
        *grouped(
            T("Results", "Ergebnisse"),
            Rows(
                "summaries",
                T(
                    "Series known only as a summary, normalised",
                    "Nur als Kennwerte vorliegende Serien, normiert",
                ),
                (
                    _SERIES,
                    Count("n", T("Number of tests", "Anzahl der Versuche"), ge=FEWEST, le=5000),
                    Number(
                        "mean",
                        T("Mean of the loads", "Mittelwert der Lasten"),
                        "kN",
                        gt=0,
                        le=1e5,
                        symbol="F_m",
                    ),
                    Number(
                        "s",
                        T("Standard deviation of the loads", "Standardabweichung der Lasten"),
                        "kN",
                        ge=0,
                        le=1e5,
                    ),
                    Number(
                        "mean_ln",
                        T("Mean of ln(load in kN)", "Mittelwert von ln(Last in kN)"),
                        ge=-20,
                        le=12,
                        default=None,
                        symbol="y_m",
                    ),
                    Number(
                        "s_ln",
                        T(
                            "Standard deviation of the logarithms",
                            "Standardabweichung der Logarithmen",
                        ),
                        ge=0,
                        le=10,
                        default=None,
                        symbol="s_y",
                    ),
                    Number(
                        "h_ef",
                        T("Mean embedment depth", "Mittlere Verankerungstiefe"),
                        "mm",
                        gt=0,
                        le=1e4,
                        default=None,
                        symbol="h_ef_m",
                    ),
                    Number(
                        "s_h_ef",
                        T("Standard deviation of the depth", "Standardabweichung der Tiefe"),
                        "mm",
                        ge=0,
                        le=1e4,
                        default=None,
                        symbol="s_h",
                    ),
                ),
                most=30,
                default=None,
                rare=True,
            ),
            _Table(
                "data",
                T("Table of single results", "Tabelle der Einzelergebnisse"),
                (".csv", ".xlsx", ".tsv", ".txt"),
                when=When(
                    "a series that is not among the summaries",
                    needs_table,
                    de="einer Serie, die nicht unter summaries steht",
                ),
            ),
            Words(
                "worksheet",
                T("Worksheet that holds the table", "Tabellenblatt mit den Ergebnissen"),
                40,
                default=None,
                when=When(
                    "a workbook as data",
                    _is_workbook,
                    strict=True,
                    de="einer Arbeitsmappe als data",
                ),
                rare=True,
            ),
            Rows(
                "fasteners_set",
                T(
                    "Fasteners set, with those that visibly failed to set",
                    "Gesetzte Befestigungsmittel einschließlich sichtbarer Setzausfälle",
                ),
                (_SERIES, Count("n_set", T("Number set", "Anzahl gesetzt"), ge=1, le=1e6)),
                default=None,
                rare=True,
            ),
        ),
        *grouped(
            T("Strengths", "Festigkeiten"),
            Number(
                "f_c",
                T(
                    "Nominal concrete strength, cube or cylinder as in the table",
                    "Nennfestigkeit des Betons, Würfel oder Zylinder wie in der Tabelle",
                ),
                "N/mm²",
                ge=1,
                le=250,
                when=_NORMALISED,
            ),
            Number(
                "exponent",
                T("Exponent of the normalisation", "Exponent der Normierung"),
                ge=0,
                le=0.5,
                default=0.5,
                symbol="n_c",
                when=_NORMALISED,
                rare=True,
                cautious=_no_gain_from_stronger_concrete,
            ),
            Choice(
                "failure",
                T("Failure mode of tests that state none", "Versagensart der Versuche ohne Angabe"),
                {
                    "pull-out": T("pull-out", "Herausziehen"),
                    "concrete": T("concrete", "Betonausbruch"),
                },
                default=None,
                cautious="concrete",
                when=_NORMALISED,
                rare=True,
            ),
            Number(
                "f_uk",
                T("Nominal tensile strength of the steel", "Nennzugfestigkeit des Stahls"),
                "N/mm²",
                ge=100,
                le=3000,
                default=None,
            ),
            Number(
                "A_s",
                T("Stressed cross-section", "Spannungsquerschnitt"),
                "mm²",
                gt=0,
                le=1e5,
                default=None,
            ),
        ),
        *grouped(
            T("Statistics", "Statistik"),
            Choice(
                "distribution", T("Distribution", "Verteilung"), DISTRIBUTIONS, default="lognormal"
            ),
            Number(
                "k",
                T("Fractile factor, if given", "Vorgegebener Fraktilenfaktor"),
                ge=1.64,
                le=8,
                default=None,
                rare=True,
            ),
            Choice(
                "k_method",
                T("Fractile factor", "Fraktilenfaktor"),
                K_METHODS,
                default="owen_90",
                when=When("no k", lambda case: case.k is None),
            ),
            Number(
                "V_min",
                T("Least coefficient of variation", "Mindestwert des Variationskoeffizienten"),
                "%",
                ge=0,
                le=50,
                default=V_MIN,
                when=When("k_method en_1990", lambda case: case.k_method == "en_1990"),
                rare=True,
            ),
            Choice(
                "defects",
                T("Hidden setting defects", "Nicht sichtbare Setzfehler"),
                DEFECTS,
                default="factors",
                cautious=_defects_that_held_count,
            ),
            Flag(
                "alpha_fractiles",
                T("$alpha$ from the fractiles too", "$alpha$ auch aus den Fraktilen"),
                default=False,
                when=When("functioning", lambda case: case.functioning),
                cautious=_fractiles_count,
            ),
            Flag("scatter_reduction", T("Apply $beta_cv$", "$beta_cv$ ansetzen"), default=True),
        ),
        *grouped(
            T("Limits and resistance", "Grenzwerte und Tragfähigkeit"),
            Number(
                "CoV_max",
                T("Ceiling on the scatter of a series", "Obergrenze der Streuung einer Serie"),
                "%",
                gt=0,
                default=None,
                rare=True,
            ),
            Count(
                "n_required",
                T(
                    "Reference tests required by another rule",
                    "Nach anderer Regel erforderliche Referenzversuche",
                ),
                ge=FEWEST,
                le=5000,
                default=None,
                symbol="n_req",
                rare=True,
            ),
            Number(
                "h_ef_limit",
                T("Limit of the embedment depth", "Grenzwert der Verankerungstiefe"),
                "mm",
                gt=0,
                le=1e4,
                default=None,
                symbol="h_ef_lim",
                rare=True,
            ),
            Number(
                "gamma_M",
                T("Partial factor for the resistance", "Teilsicherheitsbeiwert des Widerstands"),
                ge=1,
                le=10,
                default=1.5,
            ),
            Number(
                "adopted",
                T(
                    "Adopted characteristic resistance",
                    "Festgelegte charakteristische Tragfähigkeit",
                ),
                "kN",
                gt=0,
                default=None,
                symbol="F_Rk_set",
            ),
        ),
    ),
    LIMITS,
    (guard,),
    delivers=lambda case: None if case.adopted else "F_Rk",
)
