"""Where test_series may not pass. "IWB" is the report FAST 23-006-1."""

import io
import math
from statistics import mean, stdev

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats
from support import EXAMPLES, ROOT, refusal, statuses, values

import calc
from calc.inputs.source import Source
from calc.topics.evaluation import statistics

R = [9.3, 9.5, 9.7, 9.8, 10, 10, 10.2, 10.3, 10.5, 10.7]
WIDE = [7.2, 8, 8.6, 9.2, 9.8, 10.2, 10.8, 11.4, 12, 12.8]
RELEASED = ROOT / "tests" / "stored" / "format-1" / "notebooks" / "test_series.ipynb"


def F_5(loads):
    """Log-normal, with the factor of Montgomery and Runger for ten tests."""
    logs = [math.log(x) for x in loads]
    return math.exp(mean(logs) - 2.568 * stdev(logs))


def scaled(factor):
    return [round(factor * x, 6) for x in R]


def table(heading="series,F_u", **series):
    return "\n".join([heading, *(f"{name},{x}" for name, rows in series.items() for x in rows)])


@pytest.fixture(params=["test_series", str(RELEASED)], ids=["installed", "released copy"])
def report(request):
    return request.param


@pytest.fixture
def check(tmp_path):
    def run(text, **entries):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        base = {"report": "test_series", "data": "t.csv", "reference": ["R"]}
        return calc.check(Source(base | entries, folder=tmp_path))

    return run


def open_ids(result):
    return [id for id, status in statuses(result).items() if status != "pass"]


def test_no_pass_rests_on_leaving_out_the_fractiles_of_iwb_eq_5(check, report):
    loads, entries = table(R=R, F=WIDE), {"functioning": "F", "report": report}
    assert open_ids(check(loads, **entries, adopted=8.5)) == ["state_alpha_fractiles"]
    assert open_ids(check(loads, **entries, adopted=6.1)) == []
    assert open_ids(check(loads, **entries, adopted=8.5, alpha_fractiles=False)) == []
    both = check(loads, **entries, alpha_fractiles=True)
    assert values(both)["F_Rk"] == approx(F_5(WIDE), rel=1e-3)


def test_the_ratio_of_the_fractiles_is_disclosed(check):
    warnings = " ".join(check(table(R=R, F=WIDE), functioning="F")["warnings"])
    assert float(warnings.partition("F_Rk = ")[2].split()[0]) == approx(F_5(WIDE), rel=1e-3)


@pytest.mark.parametrize(
    ("row", "required"),
    [
        (None, 0.6),
        ({"test": "other"}, 0.6),
        ({"test": "F1"}, 0.95),
        ({"test": "F1", "alpha_req": 0.7}, 0.7),
        ({"test": "F2"}, 0.85),
        ({"test": "F3"}, 0.75),
        ({"test": "F4"}, 1),
        ({"test": "F5"}, 0.9),
        ({"test": "F6"}, 0.9),
    ],
)
def test_both_sides_of_the_required_alpha_of_iwb_table_4_2(check, report, row, required):
    entries = {"functioning": "F", "functioning_tests": row and [row | {"series": "f"}]}
    for factor, expected in ((required, []), (required - 0.001, ["alpha_required"])):
        assert open_ids(check(table(R=R, F=scaled(factor)), **entries, report=report)) == expected


def test_each_series_meets_its_own_requirement(check):
    loads = table(R=R, F=scaled(0.7), G=scaled(0.9)[:5])
    rows = [{"series": "G", "test": "F1"}]
    result = check(loads, functioning=["F", "G"], functioning_tests=rows)
    assert open_ids(result) == ["number_functioning", "alpha_required"]
    assert "not be met: F (F1, F2, F3, F4, F5, F6)" in " ".join(result["warnings"])
    with pytest.raises(calc.InputError, match="allowed: 0.7 or more"):
        check(loads, functioning="G", functioning_tests=[rows[0] | {"alpha_req": 0.65}])


@pytest.mark.parametrize(
    ("dud", "entries"),
    [
        ("0.001,yes", {}),
        ("0.001,yes", {"defects": "all", "reference": "S", "baseline": "R"}),
        ("0.001,no", {"reference": "S", "baseline": "R"}),
    ],
)
def test_duds_in_the_baseline_do_not_raise_alpha(check, dud, entries):
    sound = [f"{x},no" for x in R]
    loads = table("series,F_u,defect", R=[*sound, dud], S=sound, F=[f"{x},no" for x in scaled(0.8)])
    result = check(loads, functioning="F", **entries)
    assert [values(result)[x] for x in ("alpha", "F_5")] == approx([0.8, F_5(R)], rel=1e-3)
    assert "baseline" in open_ids(check(loads, functioning="F", **entries, report=str(RELEASED)))


def test_a_marked_test_that_held_a_load_is_not_left_out_by_default(check):
    def loads(marked):
        return table("series,F_u,defect", R=[*(f"{x},no" for x in R), f"{marked},yes"])

    assert open_ids(check(loads(7), adopted=8.5)) == ["state_defects"]
    assert open_ids(check(loads(7), adopted=8.5, defects="factors")) == []
    assert open_ids(check(loads(0.001), adopted=5)) == []


def test_a_given_exponent_is_for_pull_out_only_by_iwb_eqs_1_and_2(check):
    def run(mode, **entries):
        loads = table("series,F_u,f_c_test,failure", R=[f"{x},50,{mode}" for x in R])
        return check(loads, **{"f_c": 25, "exponent": 0.2, "adopted": 7.5} | entries)

    for result in (run("concrete"), run("Betonausbruch"), run("", failure="concrete")):
        assert values(result)["F_Rk"] == approx(F_5(R) * math.sqrt(0.5), rel=1e-3)
    assert run("concrete")["unused"] == ["exponent"]
    assert open_ids(run("concrete", report=str(RELEASED))) == ["exponent"]
    assert open_ids(run("")) == ["state_failure"]
    assert open_ids(run("pull-out")) == open_ids(run("", failure="pull-out")) == []
    assert open_ids(run("pull-out", f_c=60, exponent=None, adopted=9.5)) == ["state_exponent"]


def test_the_steel_counts_in_the_tested_directions_only(check):
    steel = {"A_s": 20.1, "f_uk": 500}
    assert values(check(table(R=R), **steel))["F_Rk"] == approx(F_5(R), rel=1e-3)
    assert values(check(table(R=R), **steel, direction="shear"))["F_Rk"] == approx(5.025)
    assert values(check(table(R=R), A_s=15, f_uk=500))["F_Rk"] == approx(7.5)


@pytest.mark.parametrize(
    ("loads", "good", "bad", "id"),
    [
        (R, {"k": 1.92}, {"k": 1.89}, "k_tension"),  # EN 1990, Table D1: 1.92
        (R, {"gamma_M": 1.2}, {"gamma_M": 1.19}, "gamma_M"),
        (R, {"k_method": "en_1990"}, {"k_method": "en_1990", "V_min": 9.9}, "V_min"),
        (WIDE, {}, {"scatter_reduction": False}, "scatter_waived"),
    ],
)
def test_an_override_stays_within_the_sources(check, report, loads, good, bad, id):
    assert open_ids(check(table(R=loads), **good, report=report)) == []
    assert open_ids(check(table(R=loads), **bad, report=report)) == [id]


def test_more_than_50_tests_allow_the_choices_of_iwb_table_6_1(check):
    entries = {"k": 1.645, "scatter_reduction": False}
    assert open_ids(check(table(R=[*WIDE * 5, 10]), **entries)) == []
    assert open_ids(check(table(R=WIDE * 5), **entries)) == ["k_tension", "scatter_waived"]


@pytest.mark.parametrize(
    ("name", "stray"), [("R1", False), ("R-", True), ("# R", True), ("dto.", True), ("〃", True)]
)
def test_a_slip_in_a_series_name_loses_no_row(check, name, stray):
    result = check(table(R=R, **{name: [2]}))
    assert open_ids(result) == ["series_names"] * stray and f"{name} (1)" in result["warnings"][0]


def test_rows_pasted_twice_and_a_baseline_under_test(check):
    rows = [f"{i},{x}" for i, x in enumerate(R)]
    assert open_ids(check(table("series,test,F_u", R=rows * 2))) == ["repeated_tests"]
    weak = check(table(R=R, F=scaled(0.3)), functioning="F", baseline="f")
    assert open_ids(weak) == ["baseline", "pooling_tension"]


def test_other_sheets_are_named():
    book, content = openpyxl.Workbook(), io.BytesIO()
    for title in ("Hall", "Yard"):
        page = book.create_sheet(title)
        for row in [["series", "F_u"], *(["R", x] for x in R)]:
            page.append(row)
    book.save(content)
    entries = {"report": "test_series", "data": "t.xlsx", "reference": "R", "worksheet": "Hall"}
    result = calc.check(Source(entries, folder=None, files={"t.xlsx": content.getvalue()}))
    assert "Sheets that are not read: Yard." in result["warnings"]


def summary(**figures):
    entry = {"series": "A", "n": 10, "mean": 10, "s": 1.5, "mean_ln": 2.29, "s_ln": 0.15} | figures
    return {"report": "test_series", "reference": "A", "summaries": [entry]}


@pytest.mark.parametrize(
    "slip", [{"s_ln": 0.015}, {"s_ln": 0.11}, {"s": 0.15}, {"mean_ln": 2.32}, {"mean": 20, "s": 3}]
)
def test_a_summary_that_no_loads_could_give_is_not_covered(slip):
    assert open_ids(calc.check(summary())) == []
    assert open_ids(calc.check(summary(**slip))) == ["summaries"]


def test_a_summary_needs_both_of_its_logarithms():
    assert "give both mean_ln and s_ln" in refusal(summary(s_ln=None))


@given(st.integers(0, 10**6), st.integers(3, 30), st.floats(0.03, 0.6))
def test_the_rounded_summary_of_log_normal_loads_is_accepted(seed, n, sigma):
    logs = np.random.default_rng(seed).normal(1, sigma, n)
    loads = np.exp(logs)
    figures = {
        "mean": loads.mean(),
        "s": loads.std(ddof=1),
        "mean_ln": logs.mean(),
        "s_ln": logs.std(ddof=1),
    }
    rounded = {name: float(f"{x:.3g}") for name, x in figures.items()}
    assert "summaries" not in statuses(calc.check(summary(n=n, **rounded)))


def test_only_inputs_without_effect_are_named_as_unused(check):
    result = calc.check(EXAMPLES / "test_series.yaml")
    assert result["unused"] == []
    assert values(result)["failure_rate"] == approx(100 * (41 - 12) / 41)  # IWB, Table 4.4: A2
    assert check(table(R=R), defects="all")["unused"] == ["defects"]
    assert check(table(R=R), h_ef_limit=20)["unused"] == ["h_ef_limit"]


def test_fewer_tests_than_iwb_table_4_3_asks_for_give_no_pass(check, report):
    assert open_ids(check(table(R=R[:9]), report=report)) == ["number_tension"]
    assert open_ids(check(table(R=R[:9]), report=report, n_required=9)) == []
    assert open_ids(check(table(R=R, V=R[:4]), report=report, shear="V")) == ["number_shear"]


def test_equal_loads_give_no_fractile(check, report):
    assert open_ids(check(table(R=[10] * 10), report=report)) == ["scatter_tension"]
    assert open_ids(check(table(R=[10] * 10), report=report, k_method="en_1990")) == []


def test_a_weak_series_does_not_hide_in_a_pool_or_as_the_baseline(check, report):
    """Five tests near 6 kN among 50 near 10 kN: the pooled fractile is above 7 kN."""
    pool = {"reference": ["R", "W"], "adopted": 7, "report": report}
    assert open_ids(check(table(R=R * 5, W=scaled(0.6)[::2]), **pool)) == ["pooling_tension"]
    assert open_ids(check(table(R=R, W=scaled(0.9)), **pool)) == []
    loads = table(R=R, B=scaled(0.5), F=scaled(0.5))
    assert open_ids(check(loads, functioning="F", baseline="B", report=report)) == [
        "pooling_tension"
    ]


def test_a_series_that_is_named_after_a_test_meets_its_ratio_or_has_its_kind_stated(check, report):
    def run(factor, **entries):
        loads = table(R=R, F3a=scaled(factor))
        return open_ids(check(loads, functioning="F3a", report=report, **entries))

    assert (run(0.75), run(0.749)) == ([], ["state_functioning_tests"])
    assert run(0.749, functioning_tests=[{"series": "F3a", "test": "other"}]) == []


@pytest.mark.parametrize(("heading", "ids"), [("fc_test", ["headings"]), ("slab", [])])
def test_a_misspelt_heading_does_not_leave_the_loads_unnormalised(check, heading, ids):
    assert open_ids(check(table(f"series,F_u,{heading}", R=[f"{x},50" for x in R]), f_c=25)) == ids


@pytest.mark.parametrize(("f_c", "warned"), [(25, True), (50, False)])
def test_steel_failures_say_nothing_about_weaker_concrete(check, f_c, warned):
    loads = table("series,F_u,f_c_test,f_u_test,failure", R=[f"{x},50,550,steel" for x in R])
    warnings = " ".join(check(loads, f_c=f_c, f_uk=500)["warnings"])
    assert ("Steel failed in concrete of up to 50" in warnings) == warned


@pytest.mark.parametrize("n", [3, 12, 5000])
def test_the_quantile_agrees_with_scipy_stats(n):
    for confidence in (0.75, 0.9, 0.95):
        expected = stats.nct.ppf(confidence, n - 1, stats.norm.ppf(0.95) * math.sqrt(n))
        assert statistics.noncentral_t(n, confidence) == approx(expected, rel=1e-7)


def test_without_an_adopted_value_a_default_must_not_raise_the_resistance(check):
    """IWB Eq. (1) and (2): (25/45)^0.5 for concrete failures, and the given 0.2 for pull-out."""
    loads = table("series,F_u,f_c_test", R=[f"{x},45" for x in R])
    entries = {"f_c": 25, "exponent": 0.2}
    assert open_ids(check(loads, **entries)) == ["state_failure"]
    for failure, exponent in (("pull-out", 0.2), ("concrete", 0.5)):
        result = check(loads, **entries, failure=failure)
        assert result["verdict"] == "pass"
        assert values(result)["F_Rk"] == approx(F_5(R) * (25 / 45) ** exponent, rel=1e-3)
    assert check(loads, **entries, adopted=6)["verdict"] == "pass"


@pytest.mark.parametrize(
    ("heading", "expected"),
    [(x, ["headings"]) for x in ("f_c", "f_cm [MPa]", "Betonfestigkeit", "cube strength")]
    + [("age", [])],
)
def test_a_strength_under_another_heading_is_not_dropped(check, heading, expected):
    loads = table(f"series,F_u,{heading}", R=[f"{x},45" for x in R])
    assert open_ids(check(loads, f_c=25, adopted=8)) == expected


@pytest.mark.parametrize(("f_uk", "expected"), [(550, []), (551, ["steel_grade"])])
def test_normalising_cannot_raise_the_loads_of_steel(check, report, f_uk, expected):
    loads = table("series,F_u,failure,f_u_test", R=[f"{x},steel,550" for x in R])
    assert open_ids(check(loads, f_uk=f_uk, report=report)) == expected
