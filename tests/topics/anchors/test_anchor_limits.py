"""Wrong passes at the limits of the rules, and in inputs that contradict each other."""

import math

import pytest
from anchor_cases import GROUP, ambient, fire, numbers, released, status, verdict, worded
from pytest import approx
from support import refusal

import calc

STATED = {"gamma_inst": 1, "k_7": 1, "concrete": "C20/25"}
BONDED = {"anchor_type": "bonded", "tau_Rk": 4, "tau_Rk_ucr": 9, "psi0_sus": 0.6, "N_Rk_p": None}
HEADED = {"anchor_type": "headed", "size": "M20", "d_nom": 20, "d_h": 30, "t_h": 10, "h_ef": 300}
HEADED |= {"h": 350, "N_Rk_p": None, "N_Rk_s": 196, "A_s": 245, "concrete": "C50/60"}
PLATE = GROUP | {"plate_x": 220, "plate_y": 200, "t_plate": 30, "plate_steel": "S235"}
PLATE |= {"profile": "round", "profile_d": 60, "M0_Rk_s": 105}
M8 = {"size": "M8", "d_nom": 8, "A_s": None, "N_Rk_p": 100, "h_ef": 160}
SPLITS = {"c_left": 50, "crack_reinforcement": False, "h_min": 140}
both_notebooks = pytest.mark.parametrize("notebook", [dict, released], ids=["installed", "copy"])


@both_notebooks
@pytest.mark.parametrize(
    ("points", "load"),
    [
        ([(-30, 0), (30, 0)], {"V_Ed_x": 13}),
        ([(-30, 0), (30, 0), (-30, 100), (30, 100)], {"V_Ed_x": 26, "filled_holes": True}),
    ],
)
def test_a_millimetre_of_stagger_gains_nothing_along_an_edge(notebook, points, load):
    rows = [{"x": x, "y": y} for x, y in points]
    case = notebook(ambient(**STATED, **load, c_bottom=60, coordinates=rows))
    staggered = case | {"coordinates": [{"x": -30, "y": -0.5}, {"x": 30, "y": 0.5}, *rows[2:]]}
    assert numbers(case)["edge"] > 1.1
    assert numbers(staggered)["edge"] == approx(numbers(case)["edge"], rel=1e-3)


def test_blow_out_that_would_fail_just_beyond_its_limit_is_no_pass(tmp_path):
    case = ambient(**HEADED, N_Ed=95, c_bottom=151)
    N_Rd = 8.7 * 150 * math.sqrt(math.pi * 125 * 50) * 350 / 600 / 1500
    assert numbers(case | {"c_bottom": 150})["blow_out"] == approx(95 / N_Rd)
    assert status(case, "blow_out_beyond") == "not_covered"
    assert "still gives 1.32" in worded(case, tmp_path)
    assert verdict(case | {"N_Ed": 71}) == verdict(case | {"c_bottom": 210}) == "pass"


def test_the_cracked_k_1_of_a_head_marks_one_in_uncracked_concrete_too():
    case = ambient(h_ef=300, h=350, cracked=False, c_bottom=50, N_Ed=5)
    assert [status(case | {"k_1": x}, "blow_out") for x in (8.9, 10.1)] == ["not_covered", None]


def test_heads_neither_overlap_nor_stick_out():
    case = ambient(**HEADED | {"d_h": 90, "t_h": 15}, N_Ed=5)
    assert "s_x: 90 mm is too small" in refusal(case | {"n_x": 2, "s_x": 90})
    assert "c_top: 45 mm is too small" in refusal(case | {"c_top": 45})
    assert verdict(case | {"n_x": 2, "s_x": 91, "c_top": 46, "c_min": 40}) == "pass"


@both_notebooks
@pytest.mark.parametrize(
    ("name", "case", "light"),
    [
        ("N_Rk_s", ambient(**STATED, **M8, N_Rk_s=190, N_Ed=42), {"N_Ed": 33}),
        ("V_Rk_s", ambient(**STATED, **M8, V_Rk_s=190, V_Ed_x=25), {"V_Ed_x": 24}),
        ("V_Rk_s_fi", fire(**STATED, **M8, V_Rk_s_fi=80, V_Ed_x=35), {"V_Ed_x": 5}),
        ("c_cr_N", ambient(**STATED, c_cr_N=40, c_left=50, N_Ed=11), {"N_Ed": 8}),
        ("c_cr_sp", ambient(**STATED, **SPLITS, N_Rk_p=9, c_cr_sp=30, N_Ed=5.9), {"N_Ed": 4}),
        ("d_f_max", ambient(**STATED, d_f_max=30, d_f=30, V_Ed_x=2), {"d_f": 18}),
    ],
)
def test_a_value_that_no_anchor_has_carries_no_pass(notebook, name, case, light):
    """M8 bears 50.3 kN in tension and 30.2 kN in shear with 1000 N/mm²."""
    case = notebook(case)
    assert (verdict(case), status(case, f"override_{name}")) == ("incomplete", "not_covered")
    result = calc.check(case | light)
    assert result["verdict"] == "pass"
    assert any(warning.startswith(f"{name} = ") for warning in result["warnings"])


def test_such_a_value_changes_no_number(tmp_path):
    case = ambient(**STATED, c_cr_N=40, c_left=50, N_Ed=11, language="de")
    assert numbers(case)["cone"] == approx(11 * 1500 / (7.7 * math.sqrt(20) * 70**1.5))
    assert "Mit 105 mm: Der Nachweis ist nicht erfüllt" in worded(case, tmp_path)


def test_a_rod_is_no_thicker_than_the_anchor():
    case = ambient(**STATED, **BONDED, size="M20", N_Ed=6)
    assert status(case, "override_d") == status(case | {"d": 20}, "override_d") == "not_covered"
    assert verdict(case | {"d_nom": 20}) == "pass"


@both_notebooks
@pytest.mark.parametrize(("N_Rk_s_fi", "expected"), [(0.4, "not_covered"), (1.08, None)])
def test_a_default_strength_that_the_steel_missed_in_tension(notebook, N_Rk_s_fi, expected):
    """The default is 84.3 · 13 = 1.096 kN at R90, in tension and in shear."""
    case = notebook(fire(**STATED, N_Rk_s_fi=N_Rk_s_fi, V_Rk_s_fi=None, A_s=84.3, N_Ed=0))
    assert status(case | {"V_Ed_x": 1}, "state_V_Rk_s_fi") == expected
    assert verdict(case | {"V_Ed_x": 0.39}) == "pass"


def test_a_bonded_anchor_keeps_its_cold_values_in_fire():
    case = fire(**STATED, **BONDED, alpha_sus=0.5, psi_c_exponent=0.1)
    result = calc.check(case)
    assert result["verdict"] == "incomplete"
    assert {"tau_Rk", "tau_Rk_ucr", "psi0_sus", "alpha_sus"} <= set(result["unused"])
    cold = 4 * math.pi * 12 * 70 / 1000
    for given, counted in ((20, cold), (10, 10)):
        assert numbers(case | {"N0_Rk_p_fi": given})["bond"] == approx(1.2 / (0.85 * counted))


def test_pry_out_takes_the_sustained_share_of_the_shear():
    """Eq. (7.14) and (7.39c). Of the tension 80 % last, and of the shear 96 %."""
    actions = [
        {"name": "G", "kind": "permanent", "V_x": 5},
        {"name": "Goods", "kind": "imposed_E", "V_x": 1, "N": 0.01},
    ]
    found = numbers(ambient(**STATED, **BONDED, k_8=2, N_Ed=None, actions=actions))
    psi_sus = 1.6 - (6.75 + 1.2) / 8.25
    assert found["pry_out"] == approx(8.25 * 1500 / (2 * psi_sus * 4 * math.pi * 12 * 70))
    assert found["alpha_sus"] == approx(0.8)


def test_a_bonded_group_near_an_edge_from_its_actions():
    """A second implementation of 7.2.1.6, for each combination."""

    def eta(gamma_G, Q):
        N = gamma_G * 12 + Q * 8
        psi = min(1, 1.6 - (gamma_G * 12 + Q * 0.6 * 8) / N)
        s_cr, tau = min(7.3 * 12 * math.sqrt(psi * 9), 330), 4 * 1.5**0.1
        psi0_g = 2 - (tau * math.pi * 12 / (7.7 * math.sqrt(110 * 30))) ** 1.5
        psi_g = psi0_g - math.sqrt(150 / s_cr) * (psi0_g - 1)
        area = (s_cr + 150) * (s_cr / 2 + 120 + 80) / s_cr**2
        N_Rk = psi * tau * math.pi * 12 * 110 * area * psi_g * (0.7 + 0.6 * 80 / s_cr)
        return N * 1.5 * 1.2e3 / N_Rk

    actions = [
        {"name": "G", "kind": "permanent", "N": 12},
        {"name": "Q", "kind": "imposed_C", "N": 8},
    ]
    own = {"h_ef": 110, "c_bottom": 80, "psi_c_exponent": 0.1, "gamma_inst": 1.2, "N_Ed": None}
    found = numbers(ambient(**BONDED, **GROUP, **own, actions=actions))
    assert found["bond"] == approx(max(eta(G, Q) for G in (1, 1.35) for Q in (0, 1.5)))


@pytest.mark.parametrize(
    ("second", "disclosed"),
    [({}, True), ({"N": -5}, False), ({"kind": "imposed_A"}, False), ({"exclusive": "b"}, False)],
)
def test_two_actions_of_one_kind_may_be_one(second, disclosed):
    """1.5 · 9.6 kN against 20 kN/1.5 is 1.08, and with ψ_0 on one half 0.92."""
    first = {"name": "a", "kind": "imposed_B", "N": 4.8}
    actions = [first, first | {"name": "b"} | second]
    result = calc.check(ambient(**STATED, N_Ed=None, actions=actions))
    assert result["verdict"] == "pass"
    assert any("one action" in x and "1.08" in x for x in result["warnings"]) == disclosed


@pytest.mark.parametrize(("N_Ed", "disclosed"), [(14, True), (13, False)])
def test_a_low_gamma_c_that_decides_is_disclosed(N_Ed, disclosed):
    result = calc.check(ambient(**STATED, gamma_c=1.4, N_Ed=N_Ed))
    assert result["verdict"] == "pass"
    assert any("recommended" in x and "1.05" in x for x in result["warnings"]) == disclosed


def test_the_plate_is_the_fixture():
    assert numbers(ambient(**PLATE, t_grout=20, V_Ed_x=2, z_load=0))["l_a"] == approx(20 + 15 + 6)
    case = ambient(**PLATE, z_load=0, V_Ed_x=2)
    assert [status(case | {"e_1": e_1}, "lever_arm") for e_1 in (14, 15)] == ["fail", "pass"]


def test_the_forces_of_an_elastic_plate_add_up_to_the_load(tmp_path):
    text = worded(ambient(**PLATE | {"t_plate": 8}, N_Ed=7.5), tmp_path)
    table = text.partition("Forces on the anchors, load case elastic")[2]
    assert "Concrete" in table.partition("Sum")[0]
    assert table.partition("Sum")[2].split()[2] == "7.5"


@pytest.mark.parametrize(("c", "said"), [(299, True), (300, False)])
def test_a_pass_that_needs_fire_on_one_side_says_so(c, said, tmp_path):
    assert ("fire on one side only" in worded(fire(c_top=c), tmp_path)) == said
