"""The conditions, assumptions and declarations that both anchor reports make."""

from calc.document.sheet import Sheet
from calc.topics.anchors import stand_off
from calc.topics.anchors.edges import near_sides
from calc.topics.anchors.forces import FORCES, Load, stands_off
from calc.topics.anchors.layout import Layout
from calc.topics.anchors.product_values import ANCHOR_TYPE
from calc.topics.anchors.products import APPROVAL, Anchor, f_ck
from calc.topics.anchors.rules import steel as anchor_steel
from calc.topics.anchors.stand_off import thick_grout
from calc.topics.common.annexes import state_annex
from calc.topics.common.standards import EC2
from calc.topics.common.tabulated import Gap
from calc.trace import T, Text, Value
from calc.trace.citations import Basis


def approval_limit(
    sheet: Sheet, anchor: Anchor, id: str, title: Text, found: Value | None, name: str
) -> None:
    """A limit of the approval. While its value is unknown, the engineer has to confirm it."""
    row = anchor.find(name)
    if isinstance(row, Gap) and row.axis in ("s", "c"):
        sheet.require(id, title, False, row.reason, row.basis)
    elif (limit := anchor.get(name)) is None:
        own = f" (${found.about.symbol}$ = {{found}}\xa0mm)" if found else ""
        sheet.declare(
            T(
                f"{{title}}{own}: ${name}$ of the approval is kept.",
                f"{{title}}{own}: ${name}$ der Bewertung ist eingehalten.",
                title=title,
                found=found,
            )
        )
    else:
        relation = "<=" if name.endswith("max") else ">="
        sheet.condition(id, title, found, relation, limit, limit.about.basis or APPROVAL)


def conditions(
    sheet: Sheet, anchor: Anchor, layout: Layout, loads: list[Load], classes: Basis
) -> None:
    case = anchor.case
    title = T("Concrete class from C20/25 to C50/60", "Betonfestigkeitsklasse C20/25 bis C50/60")
    sheet.require("concrete_class", title, 20 <= f_ck(case.concrete) <= 50, case.concrete, classes)
    approval_limit(
        sheet, anchor, "thickness", T("Thickness of the member", "Bauteildicke"), case.h, "h_min"
    )
    if layout.edges:
        approval_limit(
            sheet,
            anchor,
            "edge_distance",
            T("Edge distance", "Randabstand"),
            min(layout.edges.values()),
            "c_min",
        )
    if layout.spacings:
        approval_limit(
            sheet, anchor, "spacing", T("Spacing", "Achsabstand"), min(layout.spacings), "s_min"
        )
    approval_limit(
        sheet,
        anchor,
        "fixture_thickness",
        T("Thickness of the fixture", "Anbauteildicke"),
        _thickness(anchor) if anchor.get("t_fix_max") else None,
        "t_fix_max",
    )
    if case.e_1 and (stand_off.t_fix(case) or case.t_grout):
        title = T(
            "The shear acts no lower than the fixture",
            "Die Querlast greift nicht unter dem Anbauteil an",
        )
        least = (case.t_grout or 0) + (stand_off.t_fix(case) or 0) / 2
        sheet.condition("lever_arm", title, case.e_1, ">=", least, anchor_steel.SHEAR)
    if any(load.V_Ed_max for load in loads):
        _holes(sheet, anchor, layout)


def _thickness(anchor: Anchor) -> Value | None:
    """All that the anchor has to reach through: the fixture, and the grout or gap under it."""
    case = anchor.case
    t_fix = stand_off.t_fix(case)
    if not t_fix:  # what lies under it may be too much already
        gaps = (x for x in (case.e_1, case.t_grout) if x and x > anchor["t_fix_max"])
        return max(gaps, default=None)
    if case.e_1 and case.e_1 > t_fix / 2:
        return anchor_steel.t_fix_tot(case.e_1, t_fix)
    if case.t_grout:
        return anchor_steel.t_fix_tot_grout(case.t_grout, t_fix)
    return t_fix


def _holes(sheet: Sheet, anchor: Anchor, layout: Layout) -> None:
    case = anchor.case
    if case.filled_holes and any(layout.slotted):
        sheet.declare(
            T(
                "The gaps in the round holes are filled. The slots stay open along their length.",
                "Die Ringspalte der Rundlöcher sind verfüllt. Die Langlöcher bleiben in "
                "Längsrichtung frei.",
            )
        )
    elif case.filled_holes:
        sheet.declare(
            T(
                "The gaps around the anchors are filled, so that all take shear at once.",
                "Die Ringspalte sind verfüllt, sodass alle Dübel gleichzeitig Querlast aufnehmen.",
            )
        )
    else:
        title = T("Round clearance holes in the fixture", "Runde Durchgangslöcher im Anbauteil")
        hole = anchor.largest_hole()
        sheet.condition("clearance_hole", title, case.d_f, "<=", hole, hole.about.basis or APPROVAL)
    if not layout.allows_clearance and near_sides(layout, anchor):
        title = T(
            "Filled gaps, as needed for shear near an edge with other than 1, 2 or 2 × 2 anchors",
            "Verfüllte Ringspalte, nötig bei Querlast in Randnähe außer bei 1, 2 oder 2 × 2 Dübeln",
        )
        sheet.require("filled_holes", title, case.filled_holes, case.filled_holes, FORCES)


def far_edges(sheet: Sheet, anchor: Anchor, layout: Layout) -> None:
    """Every edge that is given is checked, however far it is."""
    if not layout.edges:
        sheet.note(
            T(
                "No edge is near, so there is no edge failure.",
                "Kein Rand liegt nahe; Kantenbruch tritt nicht auf.",
            )
        )


def torsion_at_edges(sheet: Sheet, layout: Layout, loads: list[Load]) -> None:
    if min(len(layout.xs), len(layout.ys)) > 1 and any(len(set(load.V)) > 1 for load in loads):
        sheet.note(
            T(
                "Under torsion, an anchor at the edge also takes what the anchors behind it push "
                "towards the edge. Components away from the edge are dropped.",
                "Bei Torsion übernimmt ein Randdübel auch die zum Rand gerichteten Anteile der "
                "Dübel hinter ihm. Vom Rand weg gerichtete Anteile entfallen.",
            )
        )


def statements(
    sheet: Sheet,
    anchor: Anchor,
    layout: Layout,
    loads: list[Load],
    annex_parts: tuple[str, ...] = (),
) -> None:
    case, analysed = anchor.case, bool(vars(anchor.case).get("t_plate"))
    combined = ("actions", *["fire_actions"] * anchor.in_fire) if case.actions else ()
    state_annex(sheet, case, "fastenings", *combined, *annex_parts)
    _model(sheet, anchor, layout, loads)
    if not analysed:
        _rigid_plate(sheet, anchor, loads)
    _fixture(sheet, anchor, layout, loads)
    sheet.declare(
        T(
            "The anchor ({kind}, Ø {d_nom}) is approved for this concrete and installed as its "
            "approval says. Values from the case or a product file agree with the approval, as do "
            "spacing and edge distance where it links them.",
            "Die Befestigung ({kind}, Ø {d_nom}) ist für diesen Beton bewertet und gemäß Bewertung "
            "montiert. Werte aus Eingabe oder Produktdatei stimmen mit der Bewertung überein, "
            "ebenso Achs- und Randabstand, wo sie voneinander abhängen.",
            kind=ANCHOR_TYPE.shown(anchor.type),
            d_nom=anchor["d_nom"],
        )
    )
    sheet.not_checked(
        T("The attached part and its welds.", "Das Anbauteil und seine Schweißnähte.")
        if analysed
        else T(
            "The plate and its stiffness, the bearing pressure under it, and the attached part.",
            "Die Ankerplatte und ihre Steifigkeit, die Pressung darunter und das Anbauteil.",
        )
    )
    sheet.not_checked(
        T(
            "The member itself, and the transfer of the anchor loads to its supports.",
            "Das Betonbauteil selbst und die Weiterleitung der Dübellasten zu seinen Auflagern.",
        )
    )
    sheet.not_checked(
        T(
            "Earthquake, fatigue and supplementary reinforcement, which this report does not "
            "cover, and displacements.",
            "Erdbeben, Ermüdung und Zusatzbewehrung, die dieser Nachweis nicht abdeckt, sowie "
            "Verschiebungen.",
        )
    )


def _model(sheet: Sheet, anchor: Anchor, layout: Layout, loads: list[Load]) -> None:
    given = vars(anchor.case)
    origin = T("midway between the outer anchors", "mittig zwischen den äußeren Dübeln")
    if given["coordinates"]:
        origin = T("at the centre of the plate", "in der Mitte der Ankerplatte")
    point = T("at the origin", "im Ursprung")
    if given["x_load"] or given["y_load"]:
        point = T("at $x_load$, $y_load$ from the origin", "bei $x_load$, $y_load$ ab dem Ursprung")
    moments = T(
        "The moments include that of the shear about the concrete's face.",
        "Die Momente enthalten das Versatzmoment der Querlast zur Betonoberfläche.",
    )
    if given["z_load"]:
        moments = T(
            "The shear acts $z_load$ above the concrete, and its moment is added.",
            "Die Querlast wirkt $z_load$ über dem Beton; ihr Versatzmoment wird addiert.",
        )
    sheet.assume(
        T(
            "The loads are static and act {point}, which lies {origin}. {moments} An edge that is "
            "not given is far away, and so are other fixings.",
            "Die Lasten sind statisch und greifen {point} an, der {origin} liegt. {moments} Nicht "
            "angegebene Ränder und andere Befestigungen liegen weit entfernt.",
        ).format(point=point, origin=origin, moments=moments)
    )
    if not layout.is_grid or max(len(layout.xs), len(layout.ys)) > 3:
        what = T("is larger than 3 × 3", "ist größer als 3 × 3")
        what = what if layout.is_grid else T("is no full grid", "ist kein volles Raster")
        sheet.warn(
            T(
                "The group {what}, and so outside the layouts of EN 1992-4. It is calculated with "
                "the same rules.",
                "Die Gruppe {what} und liegt damit außerhalb der Anordnungen von EN 1992-4. Sie "
                "wird mit denselben Regeln berechnet.",
                what=what,
            )
        )


def _rigid_plate(sheet: Sheet, anchor: Anchor, loads: list[Load]) -> None:
    case = anchor.case
    if stands_off(case):
        sheet.assume(
            T(
                "The plate is rigid and stands off: equally stiff anchors alone carry it.",
                "Die Ankerplatte ist starr und steht ab: Nur die gleich steifen Dübel tragen sie.",
            ),
            FORCES,
        )
    else:
        sheet.assume(
            T(
                "The plate is rigid. The anchors take only tension ($E_s$ = 210\xa0000 N/mm²), and "
                "the concrete only compression ($E_c$ = 30\xa0000 N/mm²). Friction is ignored.",
                "Die Ankerplatte ist starr. Die Dübel nehmen nur Zug auf ($E_s$ = 210\xa0000 "
                "N/mm²), "
                "der Beton nur Druck ($E_c$ = 30\xa0000 N/mm²). Reibung wird nicht angesetzt.",
            ),
            FORCES,
        )
    stress = max((load.contact.stress for load in loads if load.contact), default=0)
    strength = f_ck(case.concrete)
    if stress <= strength or not (case.plate_x and case.plate_y):
        return
    text = T(
        "The pressure under the plate reaches {stress} N/mm², which is above $f_ck$. Check the "
        "bearing.",
        "Die Pressung unter der Ankerplatte erreicht {stress} N/mm² und liegt über $f_ck$. Die "
        "Teilflächenpressung ist nachzuweisen.",
    )
    sheet.warn(text.format(stress=stress))
    if stress > 2 * strength * (1 + 1e-6):
        reason = T(
            "the pressure is above 3 $f_cd$, which no spreading of the load allows, so the forces "
            "of the elastic model do not hold",
            "die Pressung liegt über 3 $f_cd$, was keine Lastausbreitung erlaubt; die Kräfte des "
            "elastischen Modells gelten daher nicht",
        )
        title = T("Pressure under the plate", "Pressung unter der Ankerplatte")
        sheet.not_covered("bearing_pressure", title, reason, EC2.at("6.7"))


def _fixture(sheet: Sheet, anchor: Anchor, layout: Layout, loads: list[Load]) -> None:
    case, sheared = anchor.case, any(load.V_Ed_max for load in loads)
    if not sheared:
        sheet.unused("slots_x", "slots_y")
    elif any(layout.slotted):
        sheet.assume(
            T(
                "An anchor in a slot takes no shear along it, and does not reach the slot's end. "
                "Across the slot it has no more clearance than in a round hole.",
                "Ein Dübel im Langloch nimmt in dessen Richtung keine Querlast auf und erreicht "
                "dessen Ende nicht. Quer dazu hat er nicht mehr Spiel als im Rundloch.",
            ),
            FORCES,
        )
    if case.t_grout and not thick_grout(case):
        text = T(
            "The grout of {t} mm is no thicker than half the anchor's diameter, and makes no lever "
            "arm.",
            "Die Mörtelschicht von {t} mm ist nicht dicker als der halbe Dübeldurchmesser und "
            "ergibt keinen Hebelarm.",
        )
        sheet.assume(text.format(t=case.t_grout), anchor_steel.SHEAR)
    elif case.t_grout and not sheared:
        text = T(
            "No shear acts, so the grout of {t} mm makes no lever arm.",
            "Es wirkt keine Querlast; die Mörtelschicht von {t} mm ergibt daher keinen Hebelarm.",
        )
        sheet.assume(text.format(t=case.t_grout), anchor_steel.SHEAR)
    if sheared and case.e_1 is None and not thick_grout(case):
        sheet.declare(
            T(
                "The shear has no lever arm: the fixture is of metal, bears on the anchor over at "
                "least half its thickness, and lies on the concrete or on grout of at least 30 "
                "N/mm² and at most half the anchor's diameter.",
                "Die Querlast wirkt ohne Hebelarm: Das Anbauteil ist aus Metall, liegt mindestens "
                "auf halber Dicke am Dübel an und sitzt auf dem Beton oder auf Mörtel mit "
                "mindestens 30 N/mm² und höchstens halbem Dübeldurchmesser.",
            ),
            anchor_steel.SHEAR,
        )
    if sheet.has("steel_lever_arm") and case.alpha_M > 1:
        sheet.declare(
            T(
                "The fixture cannot turn, and takes the anchors' fixing moment.",
                "Das Anbauteil kann sich nicht verdrehen und nimmt das Einspannmoment der Dübel "
                "auf.",
            ),
            anchor_steel.SHEAR,
        )
