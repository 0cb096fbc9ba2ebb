"""Inputs that must not pass, or not fail, and the deflection in service."""

from math import atan, degrees

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, example, printed, refusal, statuses, utilisations, values

import calc
from calc.topics.facade import bays, tuf_s
from calc.topics.facade.plate import Solution

SITE = dict.fromkeys(("v_b_0", "terrain", "z", "x_corner", "h_building", "b_building"))
NO_GRID = dict.fromkeys(("n_x", "n_y", "a_rx", "a_ry"))
RELEASED = str(ROOT / "tests" / "stored" / "format-1" / "notebooks" / "facade_anchor.ipynb")
WINDY = {"w_k": None, "v_b_0": 30, "terrain": "III", "z": 9, "zone": "A"}
THIN = {"h": 8, "t_clip": 2, "L_x": 2400, "L_y": 900, "n_y": 2, "w_k": 1}


def case(**changes):
    return example("facade_panel", **SITE, h_s=6, w_k=0.9, grain="x") | changes


def check(**changes):
    return calc.check(case(**changes))


def open_checks(result):
    return [key for key, status in statuses(result).items() if status == "not_covered"]


@given(
    st.lists(st.integers(5, 35), min_size=2, max_size=5, unique=True),
    st.lists(st.integers(5, 25), min_size=2, max_size=4, unique=True),
    st.integers(0, 99),
)
def test_bays_of_any_grid_are_its_rectangles_with_their_overhangs(columns, rows, seed):
    xs, ys = (50.0 * np.sort(places) for places in (columns, rows))
    x, y = np.arange(0, 2001, 25.0), np.arange(0, 1501, 25.0)
    w = np.random.default_rng(seed).normal(size=(len(x), len(y))) ** 3
    X, Y = [0, *xs[1:-1], 2000], [0, *ys[1:-1], 1500]
    wanted = max(
        abs(w[np.ix_((X[i] <= x) & (x <= X[i + 1]), (Y[j] <= y) & (y <= Y[j + 1]))]).max()
        / min(xs[i + 1] - xs[i], ys[j + 1] - ys[j])
        for i in range(len(xs) - 1)
        for j in range(len(ys) - 1)
    )
    bay = bays.worst(Solution([], [], w, x, y, w, w, w), [(a, b) for a in xs for b in ys], None)
    assert bay.w / bay.span == pytest.approx(wanted)


def test_an_extra_column_or_fixing_does_not_shorten_the_other_bays():
    column = check(n_x=None, a_rx=None, x_fixings=[100, 250, 700, 1300, 1900])
    grid = [{"x": x, "y": y} for x in (100, 700, 1300, 1900) for y in (80, 650, 1220)]
    single = check(**NO_GRID, fixings=[*grid, {"x": 250, "y": 650}], w_k=0.8)
    for result in (column, single):
        assert degrees(atan(values(result)["u_max"] / 75)) > 1
        assert (result["verdict"], values(result)["alpha_bend"]) == ("pass", 1)


@pytest.mark.parametrize(
    ("L_beta", "L"), [(500, 500), (740, 740), (741, 2200 / 3), (2400, 2200 / 3)]
)
def test_a_stated_span_counts_only_within_a_bay(L_beta, L):
    result = check(**THIN, L_beta=L_beta)
    assert values(result)["beta"] == pytest.approx(degrees(atan(2 * values(result)["u_max"] / L)))
    assert result["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("changes", "name", "stated"),
    [
        (
            THIN
            | {"L_x": 900, "L_y": 2400, "n_x": 2, "n_y": 4, "a_rx": 80, "a_ry": 100, "w_k": 0.85},
            "grain",
            "x",
        ),
        ({"clip": "double", "a_D": 60, "a_ry": 60}, "a_D_along", "x"),
        ({"gamma_M": 1.2, "w_k": 1.1}, "lower_factors", True),
        ({"gamma_Q": 1, "w_k": 1.1}, "lower_factors", True),
        ({"gamma_G": 1, "w_k": 1}, "lower_factors", True),
        (WINDY | {"c_dir": 0.7}, "lower_factors", True),
        (WINDY | {"c_season": 0.7}, "lower_factors", True),
        (
            {
                "h": 9,
                "h_s": 7,
                "t_clip": None,
                "clip": "double",
                "a_D": 50,
                "a_D_along": "x",
                "n_x": 5,
                "n_y": 4,
                "q_p": 8.2,
                "c_pe": 1,
                "c_pe_opposite": -0.5,
                "w_k": None,
            },
            "b_m",
            40,
        ),
    ],
)
def test_no_pass_rests_on_a_favourable_default(changes, name, stated):
    unstated = check(**changes | {name: None})
    assert (unstated["verdict"], open_checks(unstated)) == ("incomplete", [f"state_{name}"])
    assert check(**changes | {name: stated})["verdict"] == "pass"


def test_internal_pressure_is_disclosed_with_its_utilisation():
    wall = {"w_k": None, "q_p": 0.68, "zone": "A"}
    result, inside = check(**wall), check(**wall, internal_pressure=True)
    assert (result["verdict"], inside["verdict"]) == ("pass", "fail")
    assert f"{inside['utilisation']:.2f}" in result["warnings"][-1]


def test_a_reference_height_above_the_roof_is_disclosed_with_the_zones_of_that_height():
    site = {"w_k": None, "v_b_0": 23, "terrain": "III", "z": 30, "b_building": 40, "x_corner": 5}
    low, high = (check(**site, h_building=h) for h in (10, 30))
    assert (low["verdict"], high["verdict"]) == ("pass", "fail")
    assert f"{high['utilisation']:.2f}" in " ".join(low["warnings"])


def test_a_lower_factor_that_does_not_decide_is_only_warned_of():
    result = check(gamma_Ms=1.9)
    assert result["verdict"] == "pass"
    assert "= 1.9 is below 2.5" in result["warnings"][0]
    assert values(check(gamma_Ms=1.9, lower_factors=False))["N_Rd_s"] == pytest.approx(7.19 / 2.5)


@pytest.mark.parametrize(
    ("name", "allowed"),
    [
        ("Trespa International B.V.", True),
        ("Fundermax Max Compact Exterior", True),
        ("Trespa oder Fundermax", True),
        ("Trespa oder gleichwertig", False),
        ("Trespa o. glw.", False),
        ("Fundermax or similar", False),
        ("Trespa-like", False),
        ("Trespa / Resopal", False),
        ("Meteon", False),
    ],
)
def test_annex_b_2_names_two_makers_and_no_equivalent(name, allowed):
    assert tuf_s.allows_overhead(name) == allowed
    result = calc.check(example("facade_forces", manufacturer=name))
    assert (result["verdict"] == "pass") == allowed


@pytest.mark.parametrize(
    ("name", "holding", "broken", "id"),
    [
        ("unit_weight", 13, 12.9, "material"),
        ("G_LT", 5916, 5917, "material"),  # √(14000 · 10000) / 2
        ("t_clip", 7, 7.1, "fastener_length"),
    ],
)
def test_declarations_that_the_inputs_show_broken(name, holding, broken, id):
    assert check(**{name: holding})["verdict"] == "pass"
    assert open_checks(check(**{name: broken})) == [id]


WALL = {"h_building": 20, "b_building": 20}


@pytest.mark.parametrize(
    ("changes", "load", "light", "heavy"),
    [
        ({"terrain": "III", "z": 3, "zone": "A", "h_building": 30}, "v_b_0", 15, 25),
        ({"terrain": "III", "z": 9, "zone": "A", "c_season": 0.5}, "v_b_0", 15, 30),
        (WALL | {"zone": "A", "loaded_area": 10}, "q_p", 0.3, 0.75),
        (WALL | {"zone": "E", "b_building": 80}, "q_p", 0.3, 2.2),
        (WALL | {"zone": "C", "b_building": 4}, "q_p", 0.3, 1.6),
        (WALL | {"zone": "B", "d_building": 8}, "q_p", 0.3, 0.8),
        (WALL | {"x_corner": 8, "d_building": 10.5}, "q_p", 0.3, 0.8),
        ({"c_pe": -0.5}, "q_p", 0.3, 1.5),
        ({"gamma_M": 1}, "w_k", 0.3, 1.2),
        (THIN | {"L_beta": 2400}, "w_k", 0.3, 1),
    ],
)
def test_a_copy_of_the_released_notebook_passes_only_where_the_safe_side_does(
    changes, load, light, heavy
):
    changes = changes | {"report": RELEASED, "w_k": None}
    assert check(**changes | {load: light})["verdict"] == "pass"
    result = check(**changes | {load: heavy})
    assert (result["verdict"], open_checks(result)[0]) == ("incomplete", "earlier_notebook")


@pytest.mark.parametrize(
    "changes",
    [
        {"w_k": None, "q_p": 0.3, "c_pe": -1.1, "c_pe_opposite": 2},
        {"unit_weight": 1.4},
        {"annex": "DE"},
        {"deflection_ratio": 200},
    ],
)
def test_a_copy_of_the_released_notebook_cannot_pass_what_it_does_not_know(changes):
    assert check(report=RELEASED, L_beta=600, annex="EN")["verdict"] == "pass"
    assert check(report=RELEASED, **changes)["verdict"] == "incomplete"


def test_a_released_copy_that_stops_names_the_input_that_it_does_not_know():
    site = {"annex": "DE", "wind_zone": 2, "wind_profile": "inland", "z": 9, "zone": "A"}
    message = refusal(case(report=RELEASED, w_k=None, **site))
    assert "earlier notebook, which does not know annex, wind_zone;" in message


def test_deflection_in_service_of_the_published_square_plate():
    """0.02551 q a⁴ / D on its corners, against a / 200 under 0.7 w and at least 0.6 kN/m²."""
    square = {"L_x": 900, "L_y": 900, "n_x": 2, "n_y": 2, "a_rx": 0, "a_ry": 0, "E_T": 14000}
    square |= {"deflection_ratio": 200, "service_factor": 0.7, "w_service_min": 0.6}
    D = 14000 * 10**3 / (12 * (1 - 0.3**2))
    for changes, q in (
        ({"w_k": 1}, 0.7),
        ({"w_k": 0}, 0.6),
        ({"w_k": 1, "overhead": True}, 0.7 + 0.14),
    ):
        eta = utilisations(check(**square, **changes))["deflection"]
        assert eta == pytest.approx(0.02551 * q / 1000 * 900**4 / D / 4.5, rel=0.001)


def test_both_sides_of_the_deflection_limit():
    ratio = 200 / utilisations(check(deflection_ratio=200))["deflection"]
    found = [statuses(check(deflection_ratio=ratio * x))["deflection"] for x in (0.999, 1.001)]
    assert found == ["pass", "fail"]
    assert "deflection" not in statuses(check())


def test_the_fixed_point_carries_the_weight():
    assert check(fixed_point=4)["unused"] == []
    assert check(fixed_point=2, weight_on="top_row")["verdict"] == "pass"
    assert "allowed: 1, 4" in refusal(case(fixed_point=2))
    assert "fixed_point: 13" in refusal(case(fixed_point=13, overhead=True))


@settings(max_examples=15)
@given(st.floats(0.3, 1.5), st.floats(1, 1.5), st.floats(8, 12), st.floats(0, 1))
def test_more_wind_or_a_thinner_panel_never_turns_into_a_pass(w_k, more, h, thinner):
    layout = {"n_x": None, "a_rx": None, "x_fixings": [100, 250, 1000, 1900], "t_clip": None}
    layout["deflection_ratio"] = 100
    before = check(**layout, w_k=w_k, h=h)["verdict"]
    after = check(**layout, w_k=w_k * more, h=h - thinner)["verdict"]
    assert after != "pass" or before == "pass"


@pytest.mark.parametrize(
    "site",
    [
        {"v_b_0": 27, "terrain": "II"},
        {"annex": "DE", "wind_zone": 2, "wind_profile": "inland"},
    ],
)
def test_a_height_given_as_z_rules_out_a_zone_as_that_of_the_building_does(site):
    """EN 1991-1-4, Figure 7.5: e = 20 m leaves no zone C on a wall of 12 m."""
    wall = {"w_k": None, "zone": "C", "d_building": 12, "b_building": 20} | site
    by_z, by_h = check(**wall, z=20), check(**wall, h_building=20)
    assert values(by_z)["c_pe_s"] == values(by_h)["c_pe_s"] == -1.1
    assert by_z["unused"] == []


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"c_pe": 0.8, "c_pe_opposite": 0}, ["override_c_pe"]),
        ({"c_pe": -0.1, "c_pe_opposite": 0.8}, ["override_c_pe"]),
        ({"c_pe": 0.8, "c_pe_opposite": -0.1, "q_p": 0.8}, []),
        ({"c_pe": 0.1, "c_pe_opposite": 0, "overhead": True}, []),
    ],
)
def test_no_wall_passes_on_less_suction_than_zone_c_has(given, expected):
    """EN 1991-1-4, Table 7.1: −0.5."""
    entries = {"w_k": None, "q_p": 2.4} | given
    result = check(**entries)
    assert result["verdict"] != "fail"
    assert open_checks(result) == expected
    assert check(**entries | {"c_pe": 0.7, "c_pe_opposite": -0.5, "q_p": 0.8})["warnings"] == []


def test_what_a_guard_withholds_has_its_own_section(tmp_path):
    """Under the notebook's last heading it would read as a check of the deflection."""
    entries = case(w_k=None, q_p=2.4, c_pe=0.8, c_pe_opposite=0)
    withheld, sound = (printed(entries | x, tmp_path) for x in ({}, {"c_pe_opposite": -0.5}))
    assert "Limits of the method" in withheld and "Each bay is compared" not in withheld
    assert "Limits of the method" not in sound
