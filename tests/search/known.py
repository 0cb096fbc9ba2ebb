"""Where a worse input rightly gives a better result. Each stands by name in docs/validation.md."""

import math

from cases import outcome


def _about(finding, report, *names):
    return finding.before["report"].startswith(report) and finding.name in names


def _beyond_the_approval(finding):
    result = outcome(finding.before)
    holds = all(check["status"] != "fail" for check in result["checks"])
    too_large = finding.name in ("concrete", "l_v", "h_s", "h_ef") or _about(finding, "rebar", "z")
    return holds and too_large


def _heavier_panel(finding):
    return _about(finding, "facade", "h") and "unit_weight" in finding.before


def _cooler_bar(finding):
    return _about(finding, "rebar", "h", "b", "cover", "cover_side") and (
        outcome(finding.before)["governing"] == "length_fire"
    )


def _broken(finding):
    return {c["id"] for c in outcome(finding.before)["conditions"] if c["status"] == "fail"}


def _nearer_the_far_face(finding):
    case = finding.before
    far = "far_cover" in _broken(finding) or 2 * case.get("cover", 0) > case.get("h", math.inf)
    return _about(finding, "rebar", "cover") and far and bool(_broken(finding))


def _rounded_value(finding):
    held = [
        any(w.startswith(f"{finding.name} = ") and "counts as" in w for w in outcome(x)["warnings"])
        for x in (finding.before, finding.after)
    ]
    return held == [True, False]


def _contradiction_removed(finding):
    condition = {"e_1": "lever_arm", "c_d": "c_d"}
    condition |= dict.fromkeys(("n_bars", "A_i", "spacing"), "joint_bars")
    return condition.get(finding.name) in _broken(finding)


def _longer_drift(finding):
    drifts = finding.before.get("temperature_at") in ("drift", "both")
    return _about(finding, "rebar", "l_v") and drifts


def _anchors_in_compression(finding):
    checks = outcome(finding.before)["checks"]
    return _about(finding, "anchor", "N_Ed") and any(c["id"] == "steel_compression" for c in checks)


def _other_anchors_in_tension(finding):
    if not _about(finding, "anchor", "N_Ed"):
        return False
    before, after = (outcome(x)["values"].get("A_c_N") for x in (finding.before, finding.after))
    return bool(before and after and after["value"] != before["value"])


def _cracked_and_reinforced(finding):
    return _about(finding, "anchor", "cracked") and finding.before.get("crack_reinforcement")


def _german_profile(finding):
    heights = sorted(case.get("z", 0) for case in (finding.before, finding.after))
    near = heights[1] < 1.02 * heights[0] and any(heights[0] <= z < heights[1] for z in (4, 7, 50))
    return _about(finding, "facade", "z") and "wind_profile" in finding.before and near


KNOWN = {
    "Anchors in compression": _anchors_in_compression,
    "Other anchors in tension": _other_anchors_in_tension,
    "Cracked and reinforced": _cracked_and_reinforced,
    "Rounded value": _rounded_value,
    "Upper end of an approval": _beyond_the_approval,
    "Contradiction removed": _contradiction_removed,
    "Heavier panel": _heavier_panel,
    "German wind profile": _german_profile,
    "Cooler bar": _cooler_bar,
    "Nearer the far face": _nearer_the_far_face,
    "Longer drift": _longer_drift,
}


def rightly_idle(case, name):
    """An input that is part of the model, and that makes no difference in this case."""
    if name in ("slots_x", "slots_y"):  # nothing pushes along them
        loads = [case, *case.get("load_cases", ()), *case.get("actions", ())]
        along = f"V_Ed_{name[-1]}", f"V_{name[-1]}", "T_Ed", "T"
        return not any(load.get(x) for load in loads for x in along)
    return {
        "wind_zone": case.get("wind_profile") == "north_sea",  # page 1 says so
        "weight_on": case.get("n_x") == 2,  # the outer two are the whole row
        "load_duration": case.get("service_class") == 3,  # which is not covered
        "rigid_tolerance": True,  # a limit, which the text of the plate gives
        "size": True,  # it names the anchor, also where no check needs the thread
    }.get(name, False)
