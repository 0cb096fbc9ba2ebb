"""A value that is copied from the wrong row or column of an approval carries no pass."""

import pytest
from anchor_cases import ambient, fire, numbers, released, status, verdict, worded
from pytest import approx
from support import EXAMPLES

import calc

STATED = {"gamma_inst": 1, "k_7": 1, "concrete": "C20/25"}
FILES = {"Example anchor": "example_anchor.yaml", "HUS4-H": "hus4_h.yaml"}
STAND_OFF = {"n_x": 2, "n_y": 2, "s_x": 100, "s_y": 100, "e_1": 100, "alpha_M": 2}
STAND_OFF |= {"M0_Rk_s": 105, "V_Ed_x": 6.2}


def listed(product="Example anchor", **inputs):
    file = str(EXAMPLES / "products" / FILES[product])
    case = {"report": "anchor_ambient", "product": product, "product_file": file, "size": "M12"}
    return case | {"concrete": "C20/25", "h": 250, "N_Ed": 1} | inputs


@pytest.mark.parametrize(
    ("concrete", "most", "too_much"),
    [("C45/55", 1.45, 1.5), ("C35/45", 1.32, 1.36)],
)
def test_psi_c_between_two_rows_is_bound_by_the_higher(concrete, most, too_much):
    """The file has 1.4 for C40/50 and 1.5 for C50/60: 1.4^0.807 = 1.31, 1.5^0.885 = 1.43."""
    case = listed(concrete=concrete)
    assert verdict(case | {"psi_c": most}) == "pass"
    assert status(case | {"psi_c": too_much}, "override_psi_c") == "not_covered"
    assert status(case | {"psi_c_exponent": 1}, "override_psi_c") == "not_covered"


def test_in_fire_a_pull_out_that_is_not_decisive_counts_up_to_the_cone():
    """7.7 √20 59.5^1.5 = 15.8 kN."""
    case = listed("HUS4-H", size="10", h_ef=59.5)
    hot = case | {"report": "anchor_fire", "duration": 30, "N_Rk_s_fi": 4.6, "V_Rk_s_fi": 4.6}
    assert verdict(case | {"N_Rk_p": 22}) == verdict(hot | {"N_Rk_p": 15.8}) == "pass"
    assert status(hot | {"N_Rk_p": 16}, "override_N_Rk_p") == "not_covered"


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [({"e_1": 150}, None), ({"e_1": 151}, "fail"), ({"t_grout": 151, "e_1": 151}, "fail")],
)
def test_the_gap_alone_can_exceed_the_largest_fixture(inputs, expected):
    assert status(listed(V_Ed_x=0.1, **inputs), "fixture_thickness") == expected


@pytest.mark.parametrize(
    ("inputs", "gamma"),
    [
        ({"f_uk": 800}, 1.25),
        ({"f_uk": 801}, 1.5),
        ({"f_yk": 640}, 1.25),
        ({"f_yk": 641}, 1.5),
        ({"f_uk": 801, "accidental": True}, 1.3),
    ],
)
def test_one_strength_can_settle_the_partial_factor_in_shear(inputs, gamma):
    """EN 1992-4, Table 4.1."""
    assert numbers(ambient(V_Ed_x=10, **inputs))["steel_shear"] == approx(10 * gamma / 30)


@pytest.mark.parametrize(
    ("case", "name", "plausible", "slip"),
    [
        (fire(N_Rk_s_fi=None, V_Rk_s_fi=None, N_Ed=1.11), "A_s", 85.9, 113),
        (fire(duration=120, h_ef=100, N_Ed=0, V_Ed_x=18.3), "V_Rk_s_fi", 18.4, 38.3),
        (ambient(h_ef=220, h=400, N_Rk_p=200, N_Ed=57), "N_Rk_s", 85.9, 110),
        (ambient(c_left=80, V_Ed_x=-6.7), "l_f", 107, 140),
        (
            ambient(c_left=100, c_cr_sp=200, h_min=250, crack_reinforcement=False, N_Ed=8.6),
            "N0_Rk_sp",
            20.5,
            31.4,
        ),
    ],
)
def test_an_implausible_value_that_decides_is_not_covered(case, name, plausible, slip):
    """ISO 898-1: 84.3 mm². Annex D: 10 · 16 N/mm² on 113 mm². N0_Rk_c = 20.17 kN. 2 % is let be."""
    case = case | STATED
    assert status(case | {name: slip}, f"override_{name}") == "not_covered"
    assert status(case | {name: plausible}, f"override_{name}") is None


def test_the_shear_cannot_act_below_its_lever_arm():
    case = ambient(**STATED, **STAND_OFF)
    assert verdict(case | {"z_load": 100}) == "fail"
    assert status(case | {"z_load": 10}, "override_z_load") == "not_covered"
    assert verdict(case | {"z_load": 10, "V_Ed_x": 3}) == "pass"


def test_moments_that_are_said_to_include_the_shears_must_be_there():
    case = ambient(**STATED, **STAND_OFF, z_load=0, crack_reinforcement=None)
    eta = calc.check(case | {"z_load": 100})["utilisation"]
    assert [w for w in calc.check(case)["warnings"] if f"{eta:.2f}" in w]
    assert calc.check(case | {"M_Ed_x": 0.01})["warnings"]
    assert calc.check(case | {"M_Ed_y": 0.01})["warnings"] == []


def test_the_narrow_members_embedment_in_the_fire_factor_is_disclosed():
    """h'_ef = 100 · 100/200 halves the factor h_ef/200 of the opinion's Eq. (5)."""
    edges = dict.fromkeys(("c_left", "c_right", "c_top", "c_min_fi"), 100)
    case = fire(**STATED, **edges, h_ef=100, N_Rk_s_fi=8, N_Ed=4.2)
    reduced = numbers(case | {"reduced_in_fire": True})["cone"]
    assert reduced == approx(2 * numbers(case)["cone"])
    result = calc.check(case)
    assert result["verdict"] == "pass"
    assert [w for w in result["warnings"] if f"{reduced:.2f}" in w]
    assert verdict(released(case | {"reduced_in_fire": True})) == "incomplete"
    assert calc.check(fire(reduced_in_fire=True))["unused"] == ["reduced_in_fire"]


def test_slots_are_declared_open_where_the_holes_are_filled(tmp_path):
    case = ambient(n_y=2, s_y=150, slots_y=[1], filled_holes=True, V_Ed_y=-3)
    text = worded(case, tmp_path)
    assert "The slots stay open" in text and "all take shear at once" not in text


def test_a_smaller_cross_section_must_not_soften_the_springs_under_a_plate():
    plate = {"n_x": 2, "n_y": 2, "s_x": 160, "s_y": 160, "plate_x": 220, "plate_y": 220}
    plate |= {"t_plate": 13, "plate_steel": "S235", "profile": "round", "profile_d": 80}
    plate |= {"M_Ed_x": 1, "A_s": 58}
    assert status(listed(**plate), "override_A_s") == "not_covered"
    assert status(listed(A_s=58), "override_A_s") is None
    case = ambient(**STATED, **plate, N_Rk_s=30)
    thread, given = (calc.check(case | {"A_s": x})["utilisation"] for x in (84.3, 58))
    assert thread > given
    heavy = case | {"M_Ed_x": 2 / (thread + given)}
    assert [w for w in calc.check(heavy)["warnings"] if "84.3" in w and "fails" in w]


def test_a_cold_value_with_nothing_to_cap_is_named_as_unused():
    case = fire(duration=180, N_Rk_s=45)
    assert "N_Rk_s" not in calc.check(case)["unused"]
    assert "N_Rk_s" in calc.check(case | {"N_Rk_s_fi": None})["unused"]


def test_grout_under_tension_alone_is_said_to_make_no_lever_arm(tmp_path):
    assert "grout of 25 mm makes no" in worded(ambient(N_Ed=5, t_grout=25, t_fix=10), tmp_path)


def test_slots_without_shear_are_named_as_unused():
    case = ambient(n_y=2, s_y=150, slots_y=[1], N_Ed=3)
    assert "slots_y" in calc.check(case)["unused"]
    assert "slots_y" not in calc.check(case | {"V_Ed_y": 1})["unused"]


def test_a_pass_that_needs_the_gain_from_thickness_says_so():
    """ETA-20/0229 sets psi_h_sp = 1."""
    splits = {"c_left": 100, "c_cr_sp": 200, "h_min": 120, "crack_reinforcement": False}
    case = ambient(**STATED, **splits, N_Ed=9)
    without = numbers(case | {"psi_h_sp": 1})["splitting"]
    assert numbers(case)["splitting"] < 1 < without
    assert [w for w in calc.check(case)["warnings"] if "psi_h_sp = 1" in w and "fails" in w]
