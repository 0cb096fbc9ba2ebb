"""Which way each input makes a case worse."""

_ANCHORS = {
    "loads": "N_Ed V_Ed_x V_Ed_y M_Ed_x M_Ed_y T_Ed N V_x V_y M_x M_y T",
    "up": "N_Ed duration fire_sides e_1 d_f gamma_c gamma_inst gamma_Ms_N gamma_Ms_V gamma_M_fi "
    "c_min c_min_fi s_min h_min alpha_sus t_grout hole",
    "down": "c_left c_right c_bottom c_top h concrete alpha_M N_Rk_s V_Rk_s N_Rk_p k_8 k_7 k_1 "
    "M0_Rk_s N_Rk_s_fi V_Rk_s_fi psi_c N0_Rk_sp tau_Rk psi0_sus t_fix_max "
    "psi_c_exponent psi_h_sp psi_b d_h t_h N0_Rk_p_fi d_f_max "
    "M0_Rk_s_fi plate_steel steel_grade rigid_tolerance",
    "true": "dense_reinforcement cracked",
    "false": "crack_reinforcement edge_reinforcement filled_holes clamped redundant indoors",
}

_WORSE = {
    "anchor_ambient": _ANCHORS,
    "anchor_fire": _ANCHORS,
    "clt_diaphragm": {
        "loads": "w_d M V N",
        "up": "gamma_M b n_panels service_class",
        "down": "f_c_0_k k_mod layers",
        "false": "accidental",
    },
    "clt_joint_fire": {
        "up": "duration beta_n beta_0 gap gap_rear d_0",
        "down": "thickness cover board seal_depth",
        "true": "layers_fall_off",
        "false": "covered",
    },
    "facade_anchor": {
        "loads": "N_Ed V_Ed sigma_Ed_L sigma_Ed_T w_k q_p w_service_min",
        "up": "N_Ed V_Ed beta w_k q_p v_b_0 z c_dir c_season c_o delta_w unit_weight gamma_M "
        "gamma_Ms gamma_G gamma_Q wind_zone altitude deflection_ratio service_factor "
        "w_service_min sigma_Ed_L sigma_Ed_T",
        "down": "h h_s sigma_f_L sigma_f_T a_r a t_clip loaded_area d_building b_m",
        "true": "internal_pressure",
        "false": "lower_factors",
    },
    "nail_hollow_core": {
        "loads": "F_Ed",
        "up": "core_width gap",
        "down": "concrete s c h web_width",
        "true": "tension",
        "false": "dry_indoors static_load redundant",
    },
    "rebar_connection": {
        "loads": "sigma_sd sigma_sd_fi V_Ed",
        "up": "sigma_sd sigma_sd_fi duration theta lapped_percent lap_gap gamma_M_fi V_Ed beta "
        "A_i c_1 alpha_6_min",
        "down": "concrete cover cover_side l_v h b c_d A_st p K spacing concrete_new "
        "joint_surface z b_i sigma_n n_bars gamma_c",
        "false": "drilling_aid",
    },
    "test_series": {
        "loads": "adopted",
        "up": "k V_min n_required",
        "down": "f_c f_uk A_s CoV_max h_ef_limit",
        "true": "alpha_fractiles scatter_reduction",
    },
}

WORSE = {
    report: {name: way for way, names in ways.items() if way != "loads" for name in names.split()}
    for report, ways in _WORSE.items()
}
"""By report and input: up, down, true or false. Of a list of choices, down is towards the first."""

LOADS = {report: ways.get("loads", "").split() for report, ways in _WORSE.items()}
"""The inputs and columns that grow together when a case gets more load."""
