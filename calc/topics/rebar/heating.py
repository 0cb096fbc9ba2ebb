"""The temperature of the bar: given, or taken from the heated section."""

from calc.document import Sheet
from calc.inputs import Inputs
from calc.topics.rebar import heat
from calc.topics.rebar.figures import heat_model, plots
from calc.topics.rebar.fire_inputs import FACES, PLACES
from calc.topics.rebar.mortar import Mortar
from calc.topics.rebar.rules import fire
from calc.trace import T, Value, fixed

_FROM_LEFT = T(
    "Distance of the bar's axis from the left face", "Achsabstand des Stabes von der linken Seite"
)
_THICK = 1000
"""The slab that a given temperature is compared with, unless `h` says otherwise."""


def faces(case: Inputs) -> tuple[str, ...]:
    return case.heated_faces or ("near",)


def field(case: Inputs) -> heat.Field:
    section = heat.Section(case.h, case.b, frozenset(faces(case)), case.mesh)
    return heat.temperatures(section, case.duration, case.conductivity, case.moisture, case.density)


def a_s(case: Inputs) -> Value | None:
    return fire.a(case.cover_side, case.phi).named("a_s", _FROM_LEFT) if case.b else None


def at_the_axis(case: Inputs) -> Value:
    """Of a bar along the near face."""
    meaning = T(
        "Temperature at the bar's axis, from the model",
        "Temperatur in der Stabachse, aus dem Modell",
    )
    theta = field(case).profile(a_s(case) or 0).at(fire.a(case.cover, case.phi))
    return fixed("theta", theta, "°C", meaning, fire.EC2_FIRE.at())


def _reach(case: Inputs, mortar: Mortar, place: str | None) -> Value | None:
    """How far from the planned axis the hottest spot is looked for."""
    if place in (None, "axis"):
        return None
    if place == "cover":
        return fire.r_bar(case.phi)
    drift = fire.e_drill(mortar.k_c(case.drilling_aid), case.l_v).citing(mortar.at("c_0"))
    return drift if place == "drift" else fire.r_both(drift, case.phi)


def given(sheet: Sheet, case: Inputs, mortar: Mortar) -> Value:
    """The input `theta`. Where bare concrete would be hotter at this cover, page 1 says so."""
    theta: Value = case.theta
    nowhere = T(
        "Nowhere along the bar does the mortar exceed $theta$ = {x} °C within {t} min of fire.",
        "Der Mörtel überschreitet in {t} min Branddauer an keiner Stelle des Stabes $theta$ = "
        "{x} °C.",
    )
    sheet.declare(nowhere.format(x=theta, t=case.duration), mortar.in_fire)
    h = case.h or _THICK
    if case.direction == "perpendicular":
        entered = T(
            "With the face that the bar enters bare and heated",
            "Ist die Seite, in die der Stab einbindet, unbekleidet und beflammt",
        )
        h = case.h or case.l_v + _THICK
        sheet.other_reading(entered, fire.EC2_FIRE.at(), theta=None, exposure="perpendicular", h=h)
        return theta
    if case.cover + case.phi + (case.c_d or 0) >= h:
        return theta
    slab = heat.Section(h, None, frozenset({"near"}), 5)
    profile = heat.temperatures(slab, case.duration, "upper", 1.5, 2300).profile()
    if (bare := profile.at(fire.a(case.cover, case.phi))) > theta:
        heated = T(
            "With the face at the cover $c$ bare and heated, which brings the bar to {x} °C",
            "Ist die Seite mit der Deckung $c$ unbekleidet und beflammt, erreicht der Stab {x} °C",
            x=round(bare),
        )
        sheet.other_reading(heated, fire.EC2_FIRE.at(), theta=None, exposure="parallel", h=h)
    return theta


def model(sheet: Sheet, case: Inputs, theta_max: Value) -> None:
    """Print what the thermal model assumes, and for a rectangle its isotherms."""
    heated, found = [FACES[face] for face in faces(case)], field(case)
    sheet.table(
        T("The thermal model", "Das thermische Modell"),
        [T("Part", "Teil"), T("Assumption", "Annahme"), T("Basis", "Grundlage")],
        heat_model.rows(case, heated, found),
    )
    bare = T(
        "The temperatures are those of bare, solid, normal weight concrete. Heat that the bar "
        "conducts, and the mortar's own properties, are left out.",
        "Die Temperaturen gelten für unbekleideten, massiven Normalbeton. Die Wärmeleitung im "
        "Stab und die Eigenschaften des Mörtels bleiben unberücksichtigt.",
    )
    sheet.assume(bare, fire.EC2_FIRE.at())
    no_other_heat = T(
        "The concrete does not spall, and no heat reaches the bar through the joint or from any "
        "face but these: {faces}.",
        "Der Beton platzt nicht ab, und Wärme erreicht den Stab weder durch die Fuge noch von "
        "anderen als diesen Seiten: {faces}.",
    )
    sheet.declare(no_other_heat.format(faces=heated))
    cooler = {
        "conductivity": case.conductivity == "lower",
        "moisture": case.moisture > 1.5,
        "density": case.density > 2300,
    }
    if names := [name for name, is_cooler in cooler.items() if is_cooler]:
        usual = T("With the default for {x}", "Mit der Vorgabe für {x}", x=names)
        sheet.other_reading(usual, fire.EC2_FIRE.at(), **dict.fromkeys(names))
    if (across := a_s(case)) is not None:
        caption = T(
            "Temperatures after {t} min, with the bar; the dashed line is $theta_max$",
            "Temperaturen nach {t} min mit dem Stab; gestrichelt $theta_max$",
            t=case.duration,
        )
        sheet.figure(caption, lambda: plots.isotherms(case, found, theta_max))
        sheet.show(across)


def along_the_face(sheet: Sheet, case: Inputs, mortar: Mortar, theta_max: Value) -> Value:
    """The one temperature of a bar along the near face."""
    a, found = fire.a(case.cover, case.phi), field(case)
    if (reach := _reach(case, mortar, case.temperature_at)) is None:
        theta = at_the_axis(case)
        sheet.show(a, theta)
    else:
        meaning = T(
            "Highest temperature within {r} mm of the axis, from the model",
            "Höchste Temperatur bis {r} mm von der Achse, aus dem Modell",
            r=reach,
        )
        hottest = found.around(a_s(case) or 0, a, reach)
        theta = fixed("theta", hottest, "°C", meaning, fire.EC2_FIRE.at())
        sheet.show(a, reach, theta)
    if case.b is None:
        caption = T(
            "Temperature through the thickness after {t} min",
            "Temperatur über die Dicke nach {t} min",
            t=case.duration,
        )
        sheet.figure(caption, lambda: plots.across_the_slab(case, found.profile(), a, theta_max))
    _disclose_the_place(sheet, case, mortar)
    return theta


def into_the_face(sheet: Sheet, case: Inputs, mortar: Mortar) -> heat.Profile:
    """The temperatures along a bar that enters through the near face."""
    if (across := a_s(case)) is None:
        level = T(
            "In a slab or wall the temperature depends on the depth alone. Taking it at the cover, "
            "or with the drill's drift, leaves the utilisation as it is.",
            "In einer Platte oder Wand hängt die Temperatur nur von der Tiefe ab. An der "
            "Betondeckung oder mit Bohrabweichung angesetzt, ergibt sie dieselbe Ausnutzung.",
        )
        sheet.assume(level, mortar.in_fire)
        return field(case).profile()
    _disclose_the_place(sheet, case, mortar)
    if (reach := _reach(case, mortar, case.temperature_at)) is None:
        return field(case).profile(across)
    sheet.show(reach)
    return field(case).beside(across, reach)


def _disclose_the_place(sheet: Sheet, case: Inputs, mortar: Mortar) -> None:
    place = case.temperature_at or "axis"
    taken = T("The temperature is taken {x}.", "Die Temperatur wird {x} angesetzt.")
    sheet.assume(taken.format(x=PLACES[place]), mortar.in_fire)
    at_cover = T(
        "With the temperature at the cover, half a diameter nearer to the fire{theta}",
        "Mit der Temperatur an der Betondeckung, einen Radius näher am Brand{theta}",
    )
    drifted = T(
        "With the whole bar nearer to the fire by the drill's drift of {x} mm{theta}",
        "Mit dem ganzen Stab um die Bohrabweichung von {x} mm näher am Brand{theta}",
        x=fire.e_drill(mortar.k_c(case.drilling_aid), case.l_v),
    )
    others = {
        "axis": ((at_cover, "cover"), (drifted, "drift")),
        "cover": ((drifted, "both"),),
        "drift": ((at_cover, "both"),),
        "both": (),
    }
    for text, other in others[place]:
        theta = T("")
        if case.exposure == "parallel":
            axis = a_s(case) or 0, fire.a(case.cover, case.phi)
            hottest = field(case).around(*axis, _reach(case, mortar, other) or 0)
            theta = T(" ($theta$ = {x} °C)", x=round(hottest))
        sheet.other_reading(text.format(theta=theta), mortar.in_fire, temperature_at=other)
