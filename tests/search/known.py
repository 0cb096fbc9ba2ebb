"""Where a worse input rightly gives a better result. Each stands by name in docs/validation.md."""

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
    return _about(finding, "rebar", "cover") and "far_cover" in _broken(finding)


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


def _one_more_in_tension(finding):
    if not _about(finding, "anchor", "N_Ed"):
        return False
    before, after = (outcome(x)["values"].get("A_c_N") for x in (finding.before, finding.after))
    return bool(before and after and after["value"] > before["value"])


def _german_profile(finding):
    heights = sorted(case.get("z", 0) for case in (finding.before, finding.after))
    near = heights[1] < 1.02 * heights[0] and any(heights[0] <= z < heights[1] for z in (4, 7, 50))
    return _about(finding, "facade", "z") and "wind_profile" in finding.before and near


KNOWN = {
    "Anchors in compression": _anchors_in_compression,
    "One more anchor in tension": _one_more_in_tension,
    "Upper end of an approval": _beyond_the_approval,
    "Contradiction removed": _contradiction_removed,
    "Heavier panel": _heavier_panel,
    "German wind profile": _german_profile,
    "Cooler bar": _cooler_bar,
    "Nearer the far face": _nearer_the_far_face,
    "Longer drift": _longer_drift,
}
