"""No pass rests on a dropped input or an impossible steel, also in a released notebook."""

import math
import shutil

import pytest
from hypothesis import given
from pytest import approx
from rebar_cases import ALONG, BEAM, FIRE, INTO, LAP, SHEAR, ZA, between, case, check, found
from support import EXAMPLES, ROOT, refusal, statuses, utilisations

import calc
from calc.inputs.source import Source
from calc.topics.rebar.rules import fire

COOL = FIRE | {"theta": 100, "duration": 30, "l_v": 900}


def in_released_copy(*groups, **changes):
    entries = case(*groups, **changes, report="rebar_connection.ipynb")
    return calc.check(Source(entries, folder=ROOT / "tests" / "stored" / "format-1" / "notebooks"))


@pytest.mark.parametrize("run", [check, in_released_copy])
@pytest.mark.parametrize(
    ("id", "common", "within", "beyond"),
    [
        # Table B1 asks for 30 + 0.06 · 800 = 78 mm, beside 90 mm of cover and the bar.
        ("far_cover", {}, {"h": 184}, {"h": 183}),
        ("far_cover", FIRE, {"h": 184}, {"h": 183}),
        ("far_cover", {"direction": "parallel", "cover": 900}, {"h": 994}, {"h": 993}),
        ("end_cover", {"direction": "perpendicular"}, {"h": 816}, {"h": 815}),
        ("thickness", {"direction": "perpendicular"}, {"h": 816}, {"h": 800}),
        ("grade", {}, {"f_yd": 522}, {"f_yd": 523}),
        ("grade", ZA, {"f_yd": 435}, {"f_yd": 436}),
        ("yield_fire", COOL, {"sigma_sd_fi": 500}, {"sigma_sd_fi": 501}),
        (
            "yield_fire",
            COOL | {"f_yd": 400, "gamma_M_fi": 1.15},
            {"sigma_sd_fi": 400},
            {"sigma_sd_fi": 401},
        ),
        ("yield_fire", INTO | {"h": 900, "l_v": 800}, {"sigma_sd_fi": 500}, {"sigma_sd_fi": 501}),
        ("p", {}, {"p": 20}, {"p": 20.1}),
        ("spacing", {}, {"spacing": 80}, {"spacing": 35}),
        ("c_d", {"c_d": 42}, {"spacing": 100}, {"spacing": 99}),
        ("c_d", {"c_d": 90}, {"h": 196}, {"h": 195}),
        (
            "A_st_min",
            ALONG | BEAM | {"duration": 30, "K": 0.1, "A_st": 300},
            {"A_st_min": 50.3},
            {"A_st_min": 50.2},
        ),
    ],
)
def test_each_guard_from_both_sides(run, id, common, within, beyond):
    result = run(common, within)
    assert (result["verdict"], result["unused"]) == ("pass", [])
    assert statuses(run(common, beyond))[id] == "fail"


def test_where_only_one_run_of_the_bar_fits_it_must_be_stated():
    wall = {"h": 900, "cover": 850}
    result = check(wall)
    assert (result["verdict"], statuses(result)["state_direction"]) == ("incomplete", "not_covered")
    assert check(wall, direction="perpendicular")["verdict"] == "pass"


@given(between(50, 1200), between(0, 300), between(78, 900))
def test_a_thinner_member_never_passes_where_a_thicker_one_does_not(h, more, cover):
    passes = [check(h=x, cover=cover)["verdict"] == "pass" for x in (h, h + more)]
    assert passes != [True, False]


def test_a_spacing_that_no_source_confirms_is_not_covered():
    assert [check(spacing=s)["verdict"] for s in (80, 79, 36, 35)] == [
        "pass",
        "incomplete",
        "incomplete",
        "fail",
    ]


@pytest.mark.parametrize(
    ("theta", "k"), [(300, 1), (350, 0.97), (550, 0.535), (1200, 0), (None, 1)]
)
def test_steel_follows_table_3_2a_of_en_1992_1_2_for_cold_worked_bars(theta, k):
    assert fire.k_s_fi(theta) == approx(k)


def test_the_steel_takes_the_temperature_of_the_bar():
    assert found(FIRE, theta=350)["f_yd_fi"] == approx(0.97 * 1.15 * 435)


@pytest.mark.parametrize("changes", [{"annex": "DE"}, SHEAR, ALONG | {"temperature_at": "cover"}])
def test_a_released_copy_cannot_pass_by_ignoring_a_new_input(changes):
    assert check(changes)["verdict"] == "pass"
    assert in_released_copy(changes)["verdict"] == "incomplete"


def test_a_released_copy_takes_the_recommended_values_and_no_other_mortar(tmp_path):
    assert in_released_copy(annex="EN")["verdict"] == "pass"
    file = shutil.copy(EXAMPLES / "products" / "example_mortar.yaml", tmp_path)
    shutil.copy(ROOT / "tests/stored/format-1/notebooks/rebar_connection.ipynb", tmp_path)
    entries = case(product="Example mortar", product_file=file, report="rebar_connection.ipynb")
    assert calc.check(Source(entries, folder=tmp_path))["verdict"] == "incomplete"


@pytest.mark.parametrize("changes", [{}, LAP, FIRE, ALONG, INTO, SHEAR, ZA | FIRE])
def test_no_input_that_counts_is_named_as_unused(changes):
    assert check(changes)["unused"] == []


@pytest.mark.parametrize(("place", "nearer"), [("cover", 8), ("drift", 48), ("both", 56)])
def test_another_place_is_the_axis_of_a_bar_that_much_nearer_to_the_fire(place, nearer):
    theta = found(ALONG, temperature_at=place)["theta"]
    assert theta == approx(found(ALONG, cover=82 - nearer)["theta"], abs=1e-3)


def test_drift_and_the_cover_are_disclosed_with_their_utilisations():
    tight = ALONG | {"drilling_aid": True, "sigma_sd_fi": 330}
    result = check(tight)
    assert result["verdict"] == "pass"
    for warning, place in zip(result["warnings"], ("cover", "drift"), strict=True):
        eta = utilisations(check(tight, temperature_at=place))["length_fire"]
        assert place in warning
        assert f"{eta:.2f}" in warning


def test_drift_heats_a_bar_into_a_beam_and_not_one_into_a_wall():
    assert found(INTO, temperature_at="both")["N_Rd_fi"] == found(INTO)["N_Rd_fi"]
    axis, cover, both = (
        found(INTO, BEAM, temperature_at=x)["N_Rd_fi"] for x in ("axis", "cover", "both")
    )
    assert axis > cover > both


def test_the_literal_reading_of_poor_bond_comes_with_the_cautious_number():
    poor = FIRE | {"bond": "poor", "theta": 175, "sigma_sd": 200}
    result = check(poor, poor_bond_fire="literal")
    eta = 4 * 250 / (0.7 * 1.5 * 30.34 * math.exp(-0.011 * 175) / 4.3) / 800
    assert result["verdict"] == "pass"
    assert f"{eta:.2f}" in result["warnings"][-1]


def test_a_given_temperature_below_that_of_bare_concrete_is_disclosed():
    assert "bare and heated" in check(FIRE, theta=20, duration=240)["warnings"][0]
    assert check(FIRE, theta=160)["warnings"] == []


@pytest.mark.parametrize(
    ("id", "common", "within", "beyond"),
    [
        ("joint_size", {"h": 200}, {"z": 200}, {"z": 201}),
        ("joint_size", {"h": 200, "z": 900}, {"b_i": 200}, {"b_i": 201}),
        ("joint_size", INTO | BEAM | {"z": 900}, {"b_i": 300}, {"b_i": 301}),
        ("joint_length", ALONG | BEAM, {"b_i": 300}, {"b_i": 301}),
        # Two rows of three bars need 300 mm by 120 mm.
        ("joint_bars", {"n_bars": 6, "spacing": 150, "z": 120}, {"A_i": 36000}, {"A_i": 35999}),
        # Six bars, each with a quarter of 36 mm by 36 mm, the least spacing by 8.2.
        ("joint_bars", {"n_bars": 6}, {"A_i": 1944}, {"A_i": 1943}),
    ],
)
def test_the_joint_fits_the_member_and_holds_its_bars(id, common, within, beyond):
    assert [statuses(check(SHEAR, common, x))[id] for x in (within, beyond)] == ["pass", "fail"]


def test_the_bar_cannot_run_two_ways():
    result = check(ALONG, direction="parallel")
    assert (result["verdict"], result["unused"]) == ("pass", [])
    assert "direction: 'perpendicular' contra" in refusal(case(ALONG, direction="perpendicular"))


@pytest.mark.parametrize(
    ("favourable", "usual"),
    [
        (SHEAR | {"V_Ed": 150, "beta": 0.5}, {"beta": 1}),
        (SHEAR | {"sigma_n": 0, "n_bars": 2, "A_i": 200_000}, {"sigma_n": -0.0001}),
        (
            ALONG | {"cover": 78, "conductivity": "lower", "sigma_sd_fi": 400},
            {"conductivity": None},
        ),
        (
            ALONG | {"moisture": 3, "density": 2600, "sigma_sd_fi": 400},
            {"moisture": None, "density": None},
        ),
    ],
)
def test_a_favourable_choice_that_decides_is_disclosed_with_the_other_number(favourable, usual):
    result, other = check(favourable), check(favourable, usual)
    assert (result["verdict"], other["verdict"]) == ("pass", "fail")
    assert f"{other['utilisation']:.2f}" in " ".join(result["warnings"])


@pytest.mark.parametrize("run", [check, in_released_copy])
def test_steel_at_the_heated_face_is_disclosed_where_it_would_not_carry_the_stress(run):
    """The face is between 900 and 1000 °C, where Table 3.2a leaves 6 to 4 % of 500 N/mm²."""
    weak, loaded = (run(INTO, sigma_sd_fi=x) for x in (20, 30))
    assert (weak["verdict"], loaded["verdict"], weak["warnings"]) == ("pass", "pass", [])
    assert "would carry only 2" in loaded["warnings"][0]


def test_an_unstated_direction_is_tried_both_ways():
    """EN 1992-1-1, 4.4.1.2: one diameter, 16 mm, behind the bar."""
    assert statuses(check(h=815))["state_direction"] == "not_covered"
    assert check(h=816)["verdict"] == check(h=815, direction="parallel")["verdict"] == "pass"


def test_a_lever_arm_beyond_the_bars_depth_is_disclosed():
    """d = 220 − 90 − 16/2 = 122 mm."""
    joint = {"h": 220, "direction": "parallel", "n_bars": 6, "A_i": 220_000, "V_Ed": 120}
    deep, at_d = (check(SHEAR, joint, z=z) for z in (220, 122))
    assert (deep["verdict"], at_d["verdict"], at_d["warnings"]) == ("pass", "fail", [])
    assert [w for w in deep["warnings"] if f"{at_d['utilisation']:.2f}" in w]


def test_a_given_temperature_of_a_perpendicular_bar_is_compared_with_the_bare_face():
    bar = {"h": 300, "l_v": 250, "direction": "perpendicular", "sigma_sd": 100}
    bar |= {"duration": 120, "sigma_sd_fi": 200}
    given, computed = check(bar, theta=20), check(bar, exposure="perpendicular")
    assert (given["verdict"], computed["verdict"]) == ("pass", "fail")
    assert [w for w in given["warnings"] if "bare and heated, the verification fails" in w]
    assert "the verification fails" in check(bar, theta=20, h=None)["warnings"][0]
