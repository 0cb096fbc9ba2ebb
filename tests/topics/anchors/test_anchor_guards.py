"""No pass rests on a dropped input, a favourable default, an override or a skipped check."""

import math

import pytest
from anchor_cases import GROUP, ambient, fire, numbers, released, status, verdict, worded
from pytest import approx
from support import EXAMPLES, statuses

import calc

STATED = {"gamma_inst": 1, "k_7": 1, "concrete": "C20/25"}
FILE = {"product_file": str(EXAMPLES / "products" / "example_anchor.yaml")}
FILE |= dict.fromkeys(("k_8", "N_Rk_p", "N_Rk_s_fi", "V_Rk_s_fi"))
LEVER = {"n_x": 2, "n_y": 2, "s_x": 100, "s_y": 100, "e_1": 100, "alpha_M": 2, "M0_Rk_s": 105}
both_notebooks = pytest.mark.parametrize("notebook", [dict, released], ids=["installed", "copy"])


@both_notebooks
@pytest.mark.parametrize(
    "fixing",
    [
        {"n_x": 3, "n_y": 2, "s_x": 150, "s_y": 150, "h": 140, "V_Ed_y": -120},
        {"c_left": 100, "c_right": 100, "h": 200, "V_Ed_y": -15},
    ],
    ids=["six anchors", "end of a beam"],
)
def test_an_edge_is_checked_however_far_it_is(notebook, fixing):
    """60 d_nom is 720 mm."""
    case = notebook(ambient(**STATED, **fixing, filled_holes=True))
    near, far = (numbers(case | {"c_bottom": c})["edge"] for c in (719, 720))
    assert far > 2 and far == approx(near, rel=2e-3)


def test_a_third_anchor_in_a_narrow_member_adds_no_concrete():
    member = dict.fromkeys(("c_left", "c_right", "c_bottom", "c_top"), 75)
    case = ambient(**STATED, **member, h=600, h_ef=160, N_Ed=22)
    two, three = (numbers(case | {"n_x": n, "s_x": 300 / (n - 1)}) for n in (2, 3))
    assert three["h_ef_prime"] == approx(100)
    assert three["N_Rd_c"] == approx(two["N_Rd_c"]) == approx(14.64, rel=1e-3)
    assert numbers(case | {"n_x": 3, "s_x": 400})["h_ef_prime"] == approx(160)


def test_a_third_anchor_at_the_edge_of_a_thin_member_adds_no_concrete():
    case = ambient(c_bottom=400, c_left=90, c_right=90, h=120, V_Ed_y=-9, filled_holes=True)
    two, three = (numbers(case | {"n_x": n, "s_x": 450 / (n - 1)}) for n in (2, 3))
    assert (three["c_1_prime"], three["edge"]) == approx((150, two["edge"]))


@both_notebooks
def test_where_the_shear_acts_has_to_be_stated(notebook):
    """With V · e_1 an anchor takes 3.1 kN, and has 105 · (1 − 3.1 / 30) Nm left."""
    case = notebook(ambient(**STATED, **LEVER, V_Ed_x=6.2))
    assert status(case, "state_z_load") == "not_covered"
    assert verdict(case | {"z_load": 0}) == "pass"
    found = numbers(case | {"z_load": 100})
    assert found["N_Ed_max"] == approx(3.1)
    assert found["steel_lever_arm"] > 1.55 * 1.25 * 106 / (2 * 105 * (1 - 3.1 / 30)) - 1e-9 > 1


@both_notebooks
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"h_ef": 40}, "pass"),
        ({"h_ef": 39}, "incomplete"),
        ({"h_ef": 30, "redundant": True}, "pass"),
        ({"h_ef": 29, "redundant": True}, "incomplete"),
        ({"h_ef": 25, "redundant": True, "indoors": True}, "pass"),
        ({"h_ef": 25, "redundant": False, "indoors": True}, "incomplete"),
    ],
)
def test_shallow_anchors_are_for_redundant_fixings(notebook, changes, expected):
    assert verdict(notebook(ambient(**changes, N_Ed=1))) == expected
    assert verdict(notebook(fire(**changes, N_Ed=0.1))) == expected


@both_notebooks
@pytest.mark.parametrize(
    ("layout", "expected"),
    [({"n_x": 2, "s_x": 150}, "pass"), (GROUP, "pass"), ({"n_x": 3, "s_x": 150}, "incomplete")],
)
def test_open_holes_near_an_edge(notebook, layout, expected):
    case = notebook(ambient(**layout, c_bottom=100, d_f=14, V_Ed_y=-3))
    assert verdict(case) == expected
    assert verdict(case | {"filled_holes": True}) == "pass"


@both_notebooks
@pytest.mark.parametrize(
    ("changes", "expected"),
    [({}, "not_covered"), ({"c_bottom": 151}, None), ({"k_1": 7.7}, None), ({"N_Ed": -5}, None)],
)
def test_the_k_1_of_a_head_near_an_edge_asks_for_blow_out(notebook, changes, expected):
    case = ambient(h_ef=300, h=350, k_1=8.9, c_bottom=150, N_Ed=5) | changes
    assert status(notebook(case), "blow_out") == expected


@pytest.mark.parametrize(
    ("name", "given", "limit", "more"),
    [
        ("psi_c", 1.55, 1, {"concrete": "C20/25"}),
        ("psi_c", 1.6, 1.5, {}),
        ("N_Rk_s", 45, 84.3 * 0.5, {"f_uk": 500}),
        ("V_Rk_s", 40, 0.6 * math.pi * 36 * 0.5, {"f_uk": 500}),
        ("M0_Rk_s", 200, 1.2 * math.pi * 54 * 0.5, {"f_uk": 500, "e_1": 20}),
        ("gamma_Ms_N", 1.0, 1.4, {}),
        ("gamma_Ms_N", 1.0, 1.25, {"accidental": True}),
        ("gamma_Ms_N", 1.5, 2, {"f_uk": 600, "f_yk": 360}),
        ("gamma_Ms_V", 1.1, 1.25, {}),
        ("h_min", 30, 70, {"c_left": 50, "crack_reinforcement": False, "c_cr_sp": 140}),
        ("l_f", 400, 100, {"h": 100, "c_left": 100}),
    ],
)
def test_a_value_beyond_its_limit_counts_as_the_limit(name, given, limit, more):
    case = ambient(N_Ed=5, V_Ed_x=-2, **more)
    beyond, at = (calc.check(case | {name: x}) for x in (given, limit))
    etas = [[check["utilisation"] for check in result["checks"]] for result in (beyond, at)]
    assert etas[0] == approx(etas[1])
    assert [any(w.startswith(f"{name} = ") for w in r["warnings"]) for r in (beyond, at)] == [
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("name", "usual", "unusual"),
    [
        ("c_min", {"c_top": 35}, {"c_top": 34}),
        ("s_min", {"n_x": 2, "s_x": 48}, {"n_x": 2, "s_x": 47}),
        ("h_min", {"h": 100}, {"h": 99}),
    ],
)
def test_a_distance_that_no_known_approval_allows_needs_the_approvals_limit(name, usual, unusual):
    assert verdict(ambient(N_Ed=1, **usual)) == "pass"
    assert status(ambient(N_Ed=1, **unusual), f"state_{name}") == "not_covered"
    assert verdict(ambient(N_Ed=1, **unusual, **{name: 70 if name == "h_min" else 30})) == "pass"


def test_the_default_strength_in_fire_acts_on_no_more_than_the_anchor(tmp_path):
    case = fire(N_Rk_s_fi=None, size="M10", d=16, d_nom=10, A_s=300, N_Ed=0.5)
    assert numbers(case)["N_Rk_s_fi"] == approx(10 * math.pi * 25 / 1000)
    assert "as far as it counts" in worded(case, tmp_path)


@pytest.mark.parametrize(
    ("gamma_c", "accidental", "expected"),
    [
        (1.35, False, "pass"),
        (1.2, False, "incomplete"),
        (1.2, True, "pass"),
        (1, True, "incomplete"),
    ],
)
def test_gamma_c_fits_the_design_situation(gamma_c, accidental, expected):
    assert verdict(ambient(N_Ed=1, gamma_c=gamma_c, accidental=accidental)) == expected


def test_the_accidental_gamma_c_of_a_national_annex_has_to_be_stated():
    case = ambient(N_Ed=15, gamma_inst=1, accidental=True)
    assert verdict(case) == "pass"
    assert status(case | {"annex": "DE"}, "state_gamma_c") == "not_covered"


@both_notebooks
@pytest.mark.parametrize(
    ("name", "cautious", "favourable"),
    [
        ("N_Rk_s_fi", 2.3, 2.5),
        ("k_8", 2, 3),
        ("h_min", 150, 130),
        ("h_ef", 70, 80),
        ("h_ef", 70, 60),
        ("steel", "carbon", "stainless"),
    ],
)
def test_a_case_overrides_its_product_file_on_the_safe_side_only(
    notebook, name, cautious, favourable
):
    assert verdict(notebook(fire(**FILE | {name: cautious}))) == "pass"
    assert status(notebook(fire(**FILE | {name: favourable})), f"override_{name}") == "not_covered"


@both_notebooks
@pytest.mark.parametrize(("R90", "expected"), [(0.6, "incomplete"), (0.85, "pass")])
def test_a_default_strength_never_exceeds_a_shorter_test(notebook, R90, expected, tmp_path):
    """The default gives 84.3 · 10 = 0.843 kN at R120."""
    path = tmp_path / "weak.yaml"
    head = "product: Example anchor\napproval: Made-up\ndate: 2026-01-01\nsizes: [M12]\n"
    path.write_text(f"{head}tables:\n  T: {{N_Rk_s_fi: {{R90: {R90}}}}}\n", encoding="utf-8")
    case = notebook(fire(product_file=str(path), N_Rk_s_fi=None, A_s=84.3, duration=120, N_Ed=0.8))
    assert verdict(case) == expected
    assert status(case | {"N_Rk_s_fi": 0.9}, "override_N_Rk_s_fi") == "not_covered"


@both_notebooks
@pytest.mark.parametrize(
    ("case", "mode"),
    [
        (ambient(N_Ed=16), "pull_out"),
        (ambient(N_Ed=35, N_Rk_p=90, h_ef=150), "steel_tension"),
        (ambient(V_Ed_x=-15, c_left=100), "edge"),
        (fire(N_Ed=2.6), "steel_tension"),
    ],
)
def test_under_one_action_the_mode_that_fails_governs(notebook, case, mode):
    result = calc.check(notebook(case))
    assert (result["verdict"], result["governing"]) == ("fail", mode)


@both_notebooks
def test_the_plate_and_the_fixture_are_used_or_named(notebook):
    case = notebook(fire(**GROUP, plate_x=210, plate_y=180, t_fix=12, A_s=84.3))
    assert {"plate_x", "plate_y", "t_fix"} <= set(calc.check(case)["unused"])
    assert calc.check(case | {"M_Ed_x": 0.2, "t_fix_max": 20})["unused"] == []


@pytest.mark.parametrize(
    ("changes", "id", "expected"),
    [
        ({"e_1": 10, "t_fix": 20}, "lever_arm", "pass"),
        ({"e_1": 9, "t_fix": 20}, "lever_arm", "fail"),
        ({"e_1": 29, "t_fix": 20, "t_grout": 20}, "lever_arm", "fail"),
        ({"e_1": 40, "t_fix": 20, "t_fix_max": 50}, "fixture_thickness", "pass"),
        ({"e_1": 41, "t_fix": 20, "t_fix_max": 50}, "fixture_thickness", "fail"),
        ({"t_grout": 5, "t_fix": 20, "t_fix_max": 24}, "fixture_thickness", "fail"),
        ({"plate_x": 100, "plate_y": 100, "N_Ed": -600}, "bearing_pressure", None),
        ({"plate_x": 100, "plate_y": 100, "N_Ed": -601}, "bearing_pressure", "not_covered"),
    ],
)
def test_what_the_inputs_show_about_the_fixture(changes, id, expected):
    assert status(ambient(M0_Rk_s=90, **changes), id) == expected


@pytest.mark.parametrize(
    "changes",
    [
        {"anchor_type": "bonded", "tau_Rk": 9, "tau_Rk_ucr": 15},
        {"anchor_type": "headed", "d_h": 24, "t_h": 8},
        {"t_grout": 20, "t_fix": 10, "M0_Rk_s": 90},
        {"c_left": 100, "crack_reinforcement": False, "c_cr_sp": 140, "h_min": 140, "psi_h_sp": 1},
        {"t_plate": 12, "plate_steel": "S235", "profile": "round", "profile_d": 40},
    ],
    ids=["bonded", "headed", "grout", "psi_h_sp", "plate"],
)
def test_a_released_notebook_does_not_pass_what_it_cannot_verify(changes):
    case = ambient(**GROUP, **changes, plate_x=200, plate_y=180, N_Ed=1, V_Ed_x=0.5)
    assert (verdict(case), verdict(released(case))) == ("pass", "incomplete")


def test_a_released_notebook_does_not_pass_bond_in_fire():
    case = fire(anchor_type="bonded", N0_Rk_p_fi=3)
    assert (verdict(case), status(released(case), "bond")) == ("pass", "not_covered")


@pytest.mark.parametrize(
    "changes",
    [
        {"n_x": 2, "s_x": 150, "slots_x": [1], "c_left": 100, "V_Ed_x": -3},
        {
            "coordinates": [{"x": 0, "y": 50}, {"x": 80, "y": -40}, {"x": -70, "y": -40}],
            "T_Ed": 0.1,
        },
        {"N_Ed": None, "actions": [{"name": "G", "kind": "permanent", "N": 1, "V_x": 0.5}]},
        {**GROUP, "plate_x": 200, "plate_y": 180, "x_load": 60, "z_load": 200, "V_Ed_y": 1},
    ],
    ids=["slots", "coordinates", "actions", "load point"],
)
@pytest.mark.parametrize("report", [ambient, fire])
def test_a_released_notebook_takes_the_new_layouts_and_loads(report, changes):
    case = report(**{"N_Ed": 1, "A_s": 84.3} | changes)
    now, then = calc.check(case), calc.check(released(case))
    assert statuses(then) == statuses(now)
    etas = [{check["id"]: check["utilisation"] for check in r["checks"]} for r in (now, then)]
    assert etas[1] == approx(etas[0])
