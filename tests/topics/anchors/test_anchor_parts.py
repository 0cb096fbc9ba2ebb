"""A part of a group whose body only just overlaps the others cannot borrow their concrete."""

import math

import pytest
from anchor_cases import ambient, fire, numbers, released, status, verdict, worded
from pytest import approx

STATED = {"gamma_inst": 1, "k_7": 1, "concrete": "C20/25", "c_min": 50, "n_x": 2}
PAIR = ambient(**STATED, c_left=50, s_x=209)
N0_RK_C = 7.7 * math.sqrt(20) * 70**1.5 / 1e3
N_RD_EDGE_ANCHOR = N0_RK_C * (50 + 105) / 210 * (0.7 + 0.3 * 50 / 105) / 1.5
"""EN 1992-4, 7.2.1.4, for the anchor at the edge without its neighbour."""
both_notebooks = pytest.mark.parametrize("notebook", [dict, released], ids=["installed", "copy"])


@both_notebooks
def test_the_anchor_at_the_edge_must_carry_its_share_alone(notebook):
    within, beyond = (notebook(PAIR | {"N_Ed": 2 * x * N_RD_EDGE_ANCHOR}) for x in (0.999, 1.001))
    assert (verdict(within), verdict(beyond)) == ("pass", "incomplete")
    assert status(beyond, "part_alone") == "not_covered"
    assert numbers(beyond)["cone"] == approx(1.001 * 2 * 155 / (50 + 209 + 105))
    assert numbers(beyond | {"s_x": 210})["cone_apart"] == approx(1.001)


def test_closer_anchors_are_the_standards_group():
    """Up to s = c + c_cr the group's share of the area is less than the anchor's own."""
    case = PAIR | {"s_x": 155, "N_Ed": 2 * 0.999 * N_RD_EDGE_ANCHOR}
    assert (verdict(case), numbers(case)["cone"]) == ("pass", approx(0.999))
    assert status(case | {"N_Ed": 30}, "part_alone") is None


@both_notebooks
def test_moving_an_edge_away_does_not_skip_the_corner_anchor(notebook):
    case = notebook(ambient(**STATED, s_x=300, c_left=60, V_Ed_y=-10.5))
    assert status(case | {"c_bottom": 100}, "edge_apart") == "fail"
    assert status(case | {"c_bottom": 101}, "part_alone") == "not_covered"
    assert verdict(case | {"c_bottom": 120}) == "pass"


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_part_enters_the_interaction_and_is_printed(language, tmp_path):
    case = PAIR | {"N_Ed": 2 * 0.97 * N_RD_EDGE_ANCHOR, "V_Ed_y": 3.7, "language": language}
    assert status(case | {"s_x": 210}, "concrete_combined_apart") == "fail"
    assert status(case, "concrete_combined") == "pass"
    assert status(case, "part_alone") == "not_covered"
    assert {"en": "its neighbours", "de": "seine Nachbarn"}[language] in worded(case, tmp_path)


@both_notebooks
def test_in_fire_the_least_resistance_stays_that_of_the_group(notebook):
    case = fire(**STATED, c_left=50, s_x=279, c_min_fi=50, N_Rk_s_fi=8, N_Ed=6.7)
    found = numbers(case := notebook(case))
    assert status(case, "part_alone") == "not_covered"
    assert found["N_Rk_fi"] == approx(found["N_Rk_c_fi"] / 2)


@pytest.mark.parametrize(("factor", "expected"), [(0.999, None), (1.001, "not_covered")])
def test_a_close_pair_cannot_borrow_from_a_distant_anchor(factor, expected):
    """No edge is near. The pair has (210 + 50)/210 of one cone, and half of the load."""
    N_Ed = 2 * factor * N0_RK_C * 260 / 210 / 1.5
    case = ambient(**STATED | {"n_x": 4}, s_x=[209, 50, 209], s_min=50, N_Ed=N_Ed)
    assert (status(case, "cone"), status(case, "part_alone")) == ("pass", expected)


@pytest.mark.parametrize(("factor", "expected"), [(0.999, None), (1.001, "not_covered")])
def test_nor_can_a_corner_anchor_from_its_diagonal_neighbour(factor, expected):
    rows = [{"x": at, "y": at} for at in (-52.5, 52.5)]
    case = ambient(**STATED | {"n_x": None}, coordinates=rows, c_left=50, c_bottom=50)
    case["N_Ed"] = 2 * factor * N_RD_EDGE_ANCHOR * 155 / 210
    assert (status(case, "cone"), status(case, "part_alone")) == ("pass", expected)
