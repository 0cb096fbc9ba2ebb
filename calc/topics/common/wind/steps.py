"""The choices on the way from a site to the load on a wall, and what the sheet says of them."""

from calc.document import Sheet
from calc.inputs import Inputs, unwatched
from calc.topics.common.annexes import Annex
from calc.topics.common.wind import national, rules
from calc.trace import T, Value, lookup
from calc.trace.numbers import holds

MILDEST_SUCTION, MILDEST_PRESSURE = -0.5, 0.7
"""Zones C and D of EN 1991-1-4, Table 7.1."""


def reference_height(sheet: Sheet, case: Inputs) -> Value:
    """Suction takes the height of the building, wherever on the wall the panel is."""
    z: Value = case.z or case.h_building
    if case.h_building is None:
        sheet.declare(
            T(
                "The reference height of {z} m is the height of the building, as suction on a "
                "wall requires.",
                "Die Bezugshöhe von {z} m ist die Gebäudehöhe, wie es für Sog auf eine Wand "
                "verlangt ist.",
                z=z,
            ),
            rules.EC1.at("7.2.2"),
        )
    elif holds(z, "<", case.h_building):
        sheet.warn(
            T(
                "The reference height is raised from {z} m to the height of the building, {h} m, "
                "which holds for suction. Pressure is taken at that height too.",
                "Die Bezugshöhe ist von {z} m auf die für Sog geltende Gebäudehöhe von {h} m "
                "angehoben. Auch der Druck ist in dieser Höhe angesetzt.",
                z=z,
                h=case.h_building,
            ),
            rules.EC1.at("7.2.2"),
        )
        return rules.z_e(z, case.h_building)
    elif holds(z, ">", case.h_building) and case.c_pe is None:
        taller = T(
            "$z$ lies above the roof. With the zones of a building {z} m high",
            "$z$ liegt über dem Dach. Mit den Wandbereichen eines {z} m hohen Gebäudes",
            z=z,
        )
        sheet.other_reading(taller, rules.ZONES, h_building=float(z))
    return z


def velocity_factors(sheet: Sheet, case: Inputs) -> list[Value]:
    """c_dir and c_season. One below the recommended 1 needs a national rule: `lower_factors`."""
    factors = {name: getattr(case, name) for name in ("c_dir", "c_season")}
    lower = [name for name, factor in factors.items() if holds(factor, "<", 1)]
    if lower and case.lower_factors is False:
        sheet.unused(*lower)
        for name in lower:
            factors[name] = lookup(name, 1, "", factors[name].about.meaning, rules.EC1.at("4.2"))
    elif lower:
        sheet.declare(
            T(
                "National rules allow $c_dir$ and $c_season$ as given, for every wind direction "
                "and the whole working life.",
                "Nationale Regeln erlauben $c_dir$ und $c_season$ wie angegeben, für jede "
                "Windrichtung und die ganze Nutzungsdauer.",
            ),
            rules.EC1.at("4.2"),
        )
        recommended = T(
            "With the recommended $c_dir$ and $c_season$ of 1",
            "Mit den empfohlenen $c_dir$ und $c_season$ von 1",
        )
        sheet.other_reading(recommended, rules.EC1.at("4.2"), **dict.fromkeys(lower, 1))
    return list(factors.values())


def terrain_profile(sheet: Sheet, case: Inputs, annex: Annex) -> None:
    """What the Eurocode's own profile rests on. An annex may have put its own in its place."""
    if holds(case.c_o, "=", 1):
        _level_ground(sheet)
    if national.has_profiles(annex):
        sheet.not_covered(
            "wind_profile",
            T("Wind profile of the annex {x}", "Windprofil des Anhangs {x}", x=annex.name),
            T(
                "the annex has its own profiles, and the checks take that of the Eurocode; give "
                "wind_zone and wind_profile, or q_p, in place of v_b_0 and terrain",
                "der Anhang hat eigene Profile, die Nachweise gelten für das des Eurocodes; "
                "wind_zone und wind_profile oder q_p statt v_b_0 und terrain angeben",
            ),
            rules.EC1.at("4.3"),
        )


def zone_profile(sheet: Sheet, case: Inputs, annex: Annex) -> None:
    """What the profile of a wind zone rests on."""
    _level_ground(sheet)
    if case.wind_profile in annex.words("profile_pressure", "wind_profile"):
        sheet.state(
            T(
                "The pressure of this wind profile does not depend on the wind zone given.",
                "Der Druck dieses Windprofils hängt nicht von der angegebenen Windzone ab.",
            )
        )


def _level_ground(sheet: Sheet) -> None:
    sheet.declare(
        T(
            "No hill, cliff or much higher building nearby raises the wind at the site.",
            "Weder Hügel noch Geländesprünge oder deutlich höhere Nachbargebäude erhöhen den Wind "
            "am Standort.",
        ),
        rules.EC1.at("4.3"),
    )


def altitude(sheet: Sheet, case: Inputs, annex: Annex, q_p: Value) -> Value:
    """The pressure of a wind zone at the site's altitude."""
    if not annex.has("altitude_from"):
        return q_p
    start, end = annex.value("altitude_from"), annex.value("altitude_max")
    if case.altitude is None:
        low = T(
            "The site lies at most {H} m above sea level.",
            "Der Standort liegt höchstens {H} m über dem Meeresspiegel.",
            H=start,
        )
        sheet.declare(low, start.about.basis)
        return q_p
    if holds(case.altitude, "≤", end):
        return national.at_altitude(annex, q_p, case.altitude)
    sheet.not_covered(
        "altitude",
        T("Wind at the site's altitude", "Wind in der Geländehöhe des Standorts"),
        T(
            "above {H} m it needs a special study; the checks take the wind at {H} m",
            "über {H} m sind besondere Untersuchungen nötig; die Nachweise gelten für {H} m",
            H=end,
        ),
        end.about.basis,
    )
    return national.at_altitude(annex, q_p, end.named("H_s_max"))


def given_coefficients(sheet: Sheet, case: Inputs, q_p: Value) -> tuple[Value, Value]:
    """Suction and pressure, as sizes."""
    if case.c_pe_opposite is None:
        w_k = rules.w_k(q_p, case.c_pe)
        sheet.declare(
            T(
                "No wind direction gives a coefficient larger in size than $c_pe$ = {c}, as "
                "suction or as pressure.",
                "Keine Windrichtung ergibt als Sog oder als Druck einen betragsmäßig größeren "
                "Beiwert als $c_pe$ = {c}.",
                c=case.c_pe,
            )
        )
        return w_k, w_k
    suction, pressure = (rules.w_k(q_p, c) for c in sorted((case.c_pe, case.c_pe_opposite)))
    return rules.directed(suction, True), rules.directed(pressure, False)


def mild_coefficients(sheet: Sheet, case: Inputs) -> None:
    """A guard. Every wall is a side wall in one wind, and faces another."""
    case = unwatched(case)
    if case.c_pe is None or case.overhead:
        return
    c_pe, opposite = case.c_pe, case.c_pe_opposite
    sucks = c_pe < 0 if opposite is None else c_pe <= opposite
    safe = {"c_pe": _no_milder(c_pe, suction=sucks)}
    if opposite is not None:  # left out, it has its own cautious value
        safe["c_pe_opposite"] = _no_milder(opposite, suction=not sucks)
    if all(getattr(case, name) == c for name, c in safe.items()):
        return
    trial = sheet.trial(**safe)
    text = T(
        "The coefficients are milder than those of any wall zone. With {c}, {trial}",
        "Die Druckbeiwerte sind günstiger als in jedem Wandbereich. Mit {c}: {trial}",
    ).format(c=sorted(map(float, safe.values())), trial=trial)
    sheet.doubt("override_c_pe", c_pe.about.meaning, text, trial, rules.WALLS)


def _no_milder(c_pe: float, *, suction: bool) -> float:
    return min(c_pe, MILDEST_SUCTION) if suction else max(c_pe, MILDEST_PRESSURE)


def loaded_area(sheet: Sheet, case: Inputs, annex: Annex, A_fixing: Value) -> Value:
    """A fixing takes the coefficient of its own load area, however large the panel or the wall."""
    A_w = rules.A_w_ef(case.loaded_area, A_fixing)
    if not annex.has("c_pe_10"):
        sheet.unused("loaded_area")
    elif holds(A_w, "<", case.loaded_area):
        sheet.warn(
            T(
                "The loaded area counts with {A} m², not {given} m²: no fixing takes the load of "
                "more.",
                "Die Lasteinzugsfläche zählt mit {A} m² statt {given} m²: Kein Befestigungspunkt "
                "erhält die Last einer größeren Fläche.",
                A=A_w,
                given=case.loaded_area,
            ),
            rules.EC1.at("7.2.1"),
        )
    return A_w


def side_zone(sheet: Sheet, case: Inputs, width: Value) -> str:
    """A, B or C: the zone of a part `width` wide, with the wind along its wall."""
    if case.zone is not None:
        return _stated_zone(sheet, case, width)
    x = case.x_corner
    if case.d_building is not None:
        x = rules.x_min(case.d_building, x, width)
    e = rules.e(case.b_building, case.h_building)
    e_A = rules.e_A(e)
    zone = rules.zone_at(x, e_A, e)
    sheet.show(e_A, x)
    sheet.note(
        T(
            "With wind along the wall, the panel at {x} m from the nearer corner lies in zone "
            "{zone}. With wind across it, the wall is zone D or E.",
            "Bei Wind parallel zur Wand liegt die Platte mit {x} m ab der näheren Ecke im "
            "Bereich {zone}. Bei Wind quer dazu ist die Wand Bereich D oder E.",
            x=x,
            zone=zone,
        )
    )
    return zone


def _stated_zone(sheet: Sheet, case: Inputs, width: Value) -> str:
    """Every wall is a side wall in some wind, so zone E alone is never the whole truth."""
    zone = "C" if case.zone == "E" else str(case.zone)
    if (h := case.h_building or case.z) and case.b_building and case.d_building:
        e = rules.e(case.b_building, h)
        e_A, x_max = rules.e_A(e), rules.x_max(case.d_building, width)
        if (mildest := rules.zone_at(x_max, e_A, e)) < zone:
            sheet.show(e_A, x_max)
            sheet.warn(
                T(
                    "On a wall {d} m long the panel cannot lie in zone {stated} for every wind "
                    "direction. Zone {zone} is used.",
                    "Auf einer {d} m langen Wand kann die Platte nicht für jede Windrichtung im "
                    "Bereich {stated} liegen. Angesetzt ist Bereich {zone}.",
                    d=case.d_building,
                    stated=case.zone,
                    zone=mildest,
                ),
                rules.ZONES,
            )
            zone = mildest
    sheet.declare(
        T(
            "With wind along the wall, from either end, the panel lies in no worse zone than "
            "{zone}.",
            "Bei Wind parallel zur Wand liegt die Platte in beiden Richtungen in keinem "
            "ungünstigeren Bereich als {zone}.",
            zone=zone,
        ),
        rules.ZONES,
    )
    return zone


def suction_coefficient(sheet: Sheet, case: Inputs, annex: Annex, zone: str, A_w: Value) -> Value:
    """Of the side wall's zone and the leeward wall, the worse."""
    h, b, d = case.h_building, case.b_building, case.d_building
    side = national.coefficient(annex, zone, A_w, h, d)
    if b and (height := h or case.z):  # z alone is declared to be the building's height
        both = rules.c_pe_s(side, national.coefficient(annex, "E", A_w, height, b))
        return both.citing(side.about.basis or rules.WALLS)
    shaped = national.has_wall_table(annex) and h and d
    sheet.unused("b_building", *(() if shaped else ("d_building",)))
    if case.q_p is not None and not shaped:
        sheet.unused("h_building")
    if zone == "C":
        sheet.declare(
            T(
                "As a leeward wall (zone E), the wall has no more suction than in zone C.",
                "Als Leewand (Bereich E) erhält die Wand nicht mehr Sog als im Bereich C.",
            ),
            side.about.basis,
        )
    return side


def pressure_coefficient(sheet: Sheet, case: Inputs, annex: Annex, A_w: Value) -> Value:
    if not case.internal_pressure:
        sheet.declare(
            T(
                "The pressure inside the building does not act on the panel.",
                "Der Innendruck des Gebäudes wirkt nicht auf die Platte.",
            ),
            rules.EC1.at("7.2.9"),
        )
        inside = T("With the pressure inside the building too", "Mit dem Innendruck des Gebäudes")
        sheet.other_reading(inside, rules.EC1.at("7.2.9"), internal_pressure=True)
    return national.coefficient(annex, "D", A_w, case.h_building, case.b_building)
