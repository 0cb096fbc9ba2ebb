"""The limits of use that the mortar's approval sets."""

from calc.document import Sheet
from calc.inputs import Inputs
from calc.topics.common.annex_values import SURFACES
from calc.topics.common.standards import EC2
from calc.topics.rebar import site
from calc.topics.rebar.mortar import Mortar
from calc.topics.rebar.mortar_values import DISPENSERS, DRILLING
from calc.topics.rebar.rules import cold
from calc.trace import T, Value
from calc.trace.numbers import holds

_COMPRESSION = T("Bar in compression", "Druckstab")
_REACH = T("Reach of the dispenser", "Reichweite des Auspressgeräts")


def least_cover(case: Inputs) -> Value:
    """Of the covers given, and those to the other faces of a heated section."""
    covers = [case.cover] if case.cover_side is None else [case.cover, case.cover_side]
    if case.exposure == "parallel":
        covers.append(far_cover(case))
    if case.b is not None:
        to_right = T("Cover to the right face", "Betondeckung zur rechten Seite")
        right = cold.c_opposite(case.b, case.cover_side, case.phi)
        covers.append(right.named("c_right", to_right, "c_b"))
    least: Value = cold.c_least(covers) if len(covers) > 1 else case.cover
    return least


def far_cover(case: Inputs) -> Value:
    return cold.c_opposite(case.h, case.cover, case.phi).named("c_far", symbol="c_h")


def cover(sheet: Sheet, mortar: Mortar, c_least: Value, c_min: Value) -> None:
    title = T("Cover for the drilling method", "Betondeckung für das Bohrverfahren")
    sheet.condition("cover", title, c_least, ">=", c_min, mortar.at("c_0"))


def depth(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    title = T("Greatest embedment", "Größte Setztiefe")
    sheet.condition("depth", title, case.l_v, "<=", mortar.value("l_v_max"), mortar.at("l_v_max"))


def dispenser(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    basis = mortar.at("l_v_tool")
    if not mortar.tools:
        sheet.declare(T("The dispenser reaches the depth.", "Das Gerät erreicht die Tiefe."), basis)
    elif case.dispenser not in (None, *mortar.tools):
        listed = T("The dispenser is listed for the bar", "Das Gerät ist für den Stab angegeben")
        sheet.require("dispenser", listed, False, DISPENSERS[case.dispenser], basis)
    else:
        sheet.condition("dispenser", _REACH, case.l_v, "<=", mortar.l_v_tool(case.dispenser), basis)
        if case.dispenser is None:
            reaches = T(
                "The dispenser reaches the depth: {tools}",
                "Das Auspressgerät erreicht die Setztiefe: {tools}",
                tools=site.dispensers(case.phi, case.l_v, None, mortar),
            )
            sheet.declare(reaches, basis)


def drill_bit(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    title = T(
        "A drill bit is listed for the bar and the method",
        "Für Stab und Bohrverfahren ist ein Bohrer angegeben",
    )
    listed = mortar.find("d_0") is not None
    sheet.require("drill_bit", title, listed, DRILLING[case.drilling], mortar.at("d_0"))


def concrete(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    classes = mortar.classes
    title = T("Concrete {a} to {b}", "Beton {a} bis {b}", a=classes[0], b=classes[-1])
    if case.concrete not in classes and mortar.listed_class != classes[-1]:
        title = T("Concrete {x}", "Beton {x}", x=classes)
    sheet.require("concrete", title, case.concrete in classes, case.concrete, mortar.at("f_bd"))


def stress(sheet: Sheet, case: Inputs) -> None:
    title = T("Stress within the yield strength", "Stahlspannung bis zur Streckgrenze")
    sheet.condition("steel", title, case.sigma_sd, "<=", case.f_yd, EC2.at())


def thread(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    if case.bar == "ZA":
        title = T("Length of the bonded thread", "Eingemörtelte Gewindelänge")
        least = mortar.value("c_2_min")
        sheet.condition("thread", title, case.c_2, ">=", least, mortar.at("c_2_min"))


def compression(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    if case.loading != "compression":
        return
    allowed, basis = mortar.content("compression"), mortar.at("compression")
    if allowed == "figure_only":
        unclear = T(
            "The approval shows bars in compression in a figure, but its rules of construction "
            "allow tension only. This report follows the figure; on the other reading the "
            "connection is not approved.",
            "Die Bewertung zeigt Druckstäbe in einem Bild, erlaubt in den Konstruktionsregeln "
            "aber nur Zug. Dieser Nachweis folgt dem Bild; nach der anderen Lesart ist der "
            "Anschluss nicht geregelt.",
        )
        sheet.warn(unclear, basis)
    elif allowed != "approved":
        reason = T(
            "the mortar's file does not allow it", "die Datei des Mörtels lässt ihn nicht zu"
        )
        sheet.not_covered("compression", _COMPRESSION, reason, basis)


def site_temperature(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    basis = mortar.at("working_time")
    if not (rows := mortar.installed_at):
        unknown = T(
            "During installation the concrete is at a temperature that the approval allows.",
            "Der Beton hat beim Einbau eine Temperatur, die die Bewertung zulässt.",
        )
        sheet.declare(unknown, basis)
        return
    title = T(
        "Concrete at {a} to {b} °C during installation",
        "Beton beim Einbau zwischen {a} und {b} °C",
        a=rows[0][0],
        b=rows[-1][1],
    )
    given = case.site_temperature
    met = None if given is None else bool(site.time_rows(given, mortar))
    sheet.require("site_temperature", title, met, T("{x} °C", x=given), basis)


def roughness(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    if mortar.content("roughened"):
        title = T("The joint is rough or indented", "Die Fuge ist rau oder verzahnt")
        rough = case.joint_surface in ("rough", "indented")
        sheet.require("roughness", title, rough, SURFACES[case.joint_surface], mortar.construction)


def warn_if_out_of_reach(sheet: Sheet, case: Inputs, mortar: Mortar, l_v_req: Value) -> None:
    """Say so where a deeper hole is no remedy."""
    c_needed, reach = mortar.c_min(case.drilling_aid, l_v_req), mortar.value("l_v_max")
    if mortar.tools:
        reach = min(reach, mortar.l_v_tool(None))
    if holds(l_v_req, ">", reach):
        why = T("the approval allows {x} mm at most", "die Bewertung erlaubt höchstens {x} mm")
        why = why.format(x=reach)
    elif (
        "perpendicular" in (case.exposure, case.direction)
        and case.h
        and holds(l_v_req, "≥", case.h)
    ):
        why = T("the member is {x} mm thick", "das Bauteil ist {x} mm dick", x=case.h)
    elif holds(c_needed, ">", least_cover(case)):
        why = T("that takes a cover of {x} mm", "das erfordert {x} mm Betondeckung", x=c_needed)
    else:
        return
    text = T(
        "No embedment would do: {l} mm are needed, but {why}.",
        "Keine Setztiefe reicht aus: Erforderlich sind {l} mm, aber {why}.",
    )
    sheet.warn(text.format(l=l_v_req, why=why))
