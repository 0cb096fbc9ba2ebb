"""Where the method of test_series ends. Each limit is entered once, whoever asks first."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calc.document import Sheet
from calc.inputs import Inputs
from calc.topics.evaluation import requirements, results
from calc.topics.evaluation.figures.tables import possible
from calc.topics.evaluation.limits import rows_of, used_series
from calc.topics.evaluation.nails import IWB
from calc.topics.evaluation.programme import Programme, is_breakout
from calc.topics.evaluation.rules import series as rules
from calc.topics.evaluation.samples import DIRECTIONS, V_MIN, Choices, Sample, compare, owen
from calc.topics.evaluation.statistics import student_95
from calc.trace import T, Text, Value, fixed
from calc.trace.citations import Basis
from calc.trace.numbers import holds

MANY = 50
"""Above this number of tests, IWB waives β_cv and takes k as for infinitely many."""
_LEAST_GAMMA_M = 1.2
_K_QUARTILE = 0.6745
_INPUT = T("Input", "Eingabe")
_EXPONENT = T(
    "Concrete failures take the exponent 0.5", "Betonausbrüche erhalten den Exponenten 0,5"
)
_BASELINE = T("Baseline of the ratios", "Bezugsserie der Verhältnisse")
_STRENGTH = re.compile(
    r"fc[cm]?(?:cube|cyl)?|(?:beton|würfel|zylinder|druck)+festigkeit"
    r"|(?:concrete|compressive|cube|cylinder)+strength"
)
_DITTO = re.compile(r"\W+|d(?:it)?t?o\.?|desgl\.?|dgl\.?")


def _outside(sheet: Sheet, id: str, title: Text, reason: Text, basis: Basis | None = None) -> None:
    if not sheet.has(id):
        sheet.not_covered(id, title, reason, basis)


def check_data(sheet: Sheet, case: Inputs) -> None:
    """Rows that are lost or counted twice, series in the wrong role, and impossible summaries."""
    used = {name.casefold() for name in used_series(case)}
    bare = {_bare(name) for name in used}
    left = [name for name in results.read(case).series if name.casefold() not in used]
    if strays := [x for x in left if _bare(x) in bare or _DITTO.fullmatch(x.casefold())]:
        reason = T(
            "the rows of '{x}' are not evaluated, though they seem to belong to a series that is. "
            "Spell each name in full and alike",
            "die Zeilen von '{x}' werden nicht ausgewertet, gehören aber wohl zu einer "
            "ausgewerteten Serie. Jeder Name ist auszuschreiben und gleich zu schreiben",
        )
        title = T("All tests of a series", "Alle Versuche einer Serie")
        _outside(sheet, "series_names", title, reason.format(x=strays))
    columns = {_bare_heading(name): name for name in results.COLUMNS}
    if misspelt := [
        f"'{heading}' ({name})"
        for heading in results.read(case).ignored
        if (name := columns.get(_bare_heading(heading))) not in (None, "series", "F_u", "test")
        and not results.read(case).has(name)
    ]:
        reason = T(
            "these columns are not read, though their headings are nearly those in brackets: {x}",
            "diese Spalten werden nicht gelesen, obwohl ihre Überschriften den eingeklammerten "
            "fast gleichen: {x}",
        )
        title = T("Headings of the table", "Überschriften der Tabelle")
        _outside(sheet, "headings", title, reason.format(x=misspelt))
    tests = Counter((x.series, x.test, x.F_u) for x in rows_of(case, used_series(case)) if x.test)
    if twice := [f"{series}/{test}" for (series, test, _), n in tests.items() if n > 1]:
        reason = T(
            "these tests stand twice with the same load, which lowers $k$: {x}",
            "diese Versuche stehen mit derselben Last doppelt, was $k$ verringert: {x}",
        )
        title = T("Each test once", "Jeder Versuch einmal")
        _outside(sheet, "repeated_tests", title, reason.format(x=twice[:10]))
    steel = [x.f_u_test for x in rows_of(case, used_series(case)) if x.steel]
    if steel and holds(min(steel), "<", case.f_uk):
        reason = T(
            "steel was tested at {tested} N/mm², so it is not of the grade $f_uk$ = {f_uk} N/mm², "
            "and normalising would raise its loads",
            "geprüft wurde Stahl mit {tested} N/mm²; er erreicht $f_uk$ = {f_uk} N/mm² nicht, und "
            "die Normierung höbe seine Lasten an",
        ).format(tested=min(steel), f_uk=case.f_uk)
        _outside(sheet, "steel_grade", case.f_uk.about.meaning, reason, IWB.at("4.1.1", "3"))
    if case.baseline and case.baseline.casefold() in {x.casefold() for x in case.functioning}:
        reason = T(
            "{x} is a functioning series too, so nothing compares it with the reference",
            "{x} ist zugleich Funktionsserie und wird daher nicht mit der Referenz verglichen",
        )
        _outside(sheet, "baseline", _BASELINE, reason.format(x=case.baseline), rules.RATIO)
    if odd := [x.series for x in case.summaries or () if x.s_ln and not _is_plausible(x)]:
        reason = T(
            "in {x}, the figures of the logarithms do not go with the mean and the standard "
            "deviation. Correct them, or give the single results",
            "bei {x} passen die Kennwerte der Logarithmen nicht zu Mittelwert und "
            "Standardabweichung. Sie sind zu berichtigen oder durch Einzelergebnisse zu ersetzen",
        )
        title = T("Summaries that agree", "Stimmige Kennwerte")
        _outside(sheet, "summaries", title, reason.format(x=odd), rules.STATISTICS)


def _bare(name: str) -> str:
    return re.sub(r"[\s_#–-]", "", name.casefold()).rstrip(".,;")


def _bare_heading(name: str) -> str:
    """fc,t, f_c_test and any other name of the concrete's strength are alike."""
    bare = re.sub(r"[\W_]", "", name.casefold()).removesuffix("est")
    return "fct" if _STRENGTH.fullmatch(bare) else bare


def _is_plausible(x: Inputs) -> bool:
    """The extremes are n − 1 equal loads and one far above or below. Rounding is allowed for."""
    n, V, root = x.n, x.s / x.mean, math.sqrt(x.n)
    if root <= V:
        return False
    rest, high = 1 - V / root, 1 + V * (n - 1) / root
    low, others = 1 - V * (n - 1) / root, 1 + V / root
    least = max(math.log(high / rest) / root, 0.7 * math.sqrt(math.log(1 + V**2)))
    most = math.log(others / low) / root if low > 0 else math.inf
    # How far the mean of the logarithms lies below the logarithm of the mean:
    gap, step = math.log(x.mean) - x.mean_ln, x.s_ln / root
    narrowest = -((n - 1) * math.log(rest) + math.log(high)) / n
    widest = step * (n - 1) + math.log((1 + (n - 1) * math.exp(-step * n)) / n)
    return bool(
        0.95 * least - 0.005 <= x.s_ln <= 1.05 * most + 0.005
        and 0.9 * narrowest - 0.015 <= gap <= 1.1 * widest + 0.015
    )


def _breakouts(case: Inputs) -> int:
    """How many tests a given exponent does not apply to."""
    rows = rows_of(case, used_series(case)) if case.f_c is not None else []
    breakouts = sum(is_breakout(case, row) for row in rows)
    return breakouts if breakouts and case.exponent != 0.5 else 0


def check_exponent(sheet: Sheet, case: Inputs) -> None:
    if n := _breakouts(case):
        found = T(
            "{n} tests; the given exponent is for pull-out only",
            "{n} Versuche; der angegebene Exponent gilt nur für Herausziehen",
        )
        sheet.require("exponent", _EXPONENT, True, found.format(n=n), IWB.at("4.1.1", "1"))
        if all(
            row.steel or row.failure in results.CONCRETE for row in rows_of(case, used_series(case))
        ):
            sheet.unused("exponent")


def check_number(sheet: Sheet, case: Inputs, direction: str, sample: Sample, n_req: Value) -> None:
    """The EAD's number of tests, unless the case names another rule. Annex D has none."""
    exact = owen(sample.n, 90)
    low_k = case.k is not None and holds(case.k, "<", exact)
    fills = {"direction": DIRECTIONS[direction], "x": sample.name, "n": sample.n}
    title = T("{direction}: number of tests", "{direction}: Anzahl der Versuche", **fills)
    if sample.n >= n_req or low_k or n_req is case.n_required:
        basis = n_req.about.basis or _INPUT
        sheet.condition(f"number_{direction}", title, sample.n, ">=", n_req, basis)
    else:
        sheet.show(n_req)
        if _other_rule(case):
            text = T(
                "Too few tests in {x} for an assessment to the EAD: {n}, where it asks for "
                "{needed}. The factor $k$ allows for their number.",
                "Zu wenige Versuche in {x} für eine Bewertung nach dem EAD: {n} statt {needed}. "
                "Der Faktor $k$ berücksichtigt ihre Anzahl.",
            )
            sheet.warn(text.format(needed=n_req, **fills), n_req.about.basis)
        else:
            _too_few(sheet, direction, sample, n_req)
    if low_k:
        text = T(
            "{direction}: the given $k$ = {k} is below Owen's {exact} for {n} tests and 90 % "
            "confidence.",
            "{direction}: Das vorgegebene $k$ = {k} liegt unter dem Wert {exact} nach Owen für {n} "
            "Versuche und 90 % Aussagewahrscheinlichkeit.",
        )
        sheet.warn(text.format(k=case.k, exact=exact, **fills), rules.FRACTILE)


def _other_rule(case: Inputs) -> bool:
    return case.n_required is not None or case.k_method == "en_1990"


def _too_few(sheet: Sheet, direction: str, sample: Sample, n_req: Value) -> None:
    reason = T(
        "{x} has {n}, and the EAD asks for {needed}. Where another rule applies, state its number "
        "as n_required",
        "{x} hat {n}, das EAD fordert {needed}. Gilt eine andere Regel, ist ihre Anzahl als "
        "n_required anzugeben",
    ).format(x=sample.name, n=sample.n, needed=n_req)
    title = T("{x}: number of tests", "{x}: Anzahl der Versuche", x=DIRECTIONS[direction])
    _outside(sheet, f"number_{direction}", title, reason, n_req.about.basis)


def check_sample(sheet: Sheet, programme: Programme, direction: str, sample: Sample) -> None:
    """Whether the tests in one direction bear out the fractile that is taken from them."""
    case, chosen = programme.case, Choices.of(programme.case)
    _check_given_k(sheet, case, direction, sample)
    if not sample.s and not case.V_min:
        reason = T(
            "all loads of {x} are equal, as when tests stop at a proof load. They give no fractile",
            "alle Lasten von {x} sind gleich, wie bei einer Prüflast. Sie ergeben keine Fraktile",
        )
        title = T("{x}: failure loads", "{x}: Bruchlasten", x=DIRECTIONS[direction])
        _outside(sheet, f"scatter_{direction}", title, reason.format(x=sample.name), rules.FRACTILE)
    pool = programme.directions[direction]
    names = [*pool, *programme.baseline] if direction == case.direction else pool
    if weak := _overrated(programme, list(dict.fromkeys(names)), sample):
        reason = T(
            "the 5 % fractile of {F_5} kN lies above the lower quartile of {x}, which is of "
            "another population. Evaluate that series as the reference",
            "die 5-%-Fraktile von {F_5} kN liegt über dem unteren Quartil von {x} aus einer "
            "anderen Grundgesamtheit. Diese Serie ist als Referenz auszuwerten",
        ).format(F_5=sample.fractile(chosen), x=weak)
        title = T("{x}: one population", "{x}: eine Grundgesamtheit", x=DIRECTIONS[direction])
        _outside(sheet, f"pooling_{direction}", title, reason)


def _overrated(programme: Programme, names: Sequence[str], pooled: Sample) -> list[Text]:
    """The series that differ from the pool, and of which a quarter falls short of its fractile."""
    chosen, found = Choices.of(programme.case), []
    k = fixed("k", _K_QUARTILE, "", T("Quartile factor", "Quartilfaktor"), rules.STATISTICS)
    for name in names if len(names) > 1 else ():
        if not (own := possible(programme.tests.for_fractile, [name], chosen)):
            continue
        test = compare(own, pooled)
        quartile = possible(own.fractile, replace(chosen, k=k, k_method=None))
        differs = test is None or test.p_W < 0.05
        if differs and quartile is not None and holds(quartile, "<", pooled.fractile(chosen)):
            found.append(T("{x} ({F} kN)", x=name, F=quartile))
    return found


def _check_given_k(sheet: Sheet, case: Inputs, direction: str, sample: Sample) -> None:
    """A given `k`, or a given least scatter, below what the sources allow."""
    if case.V_min is not None and max(case.V_min, sample.CoV) < V_MIN:
        reason = T(
            "a scatter that is known only from the tests counts with at least {least} %",
            "eine nur aus den Versuchen bekannte Streuung zählt mit mindestens {least} %",
        )
        title = T("Least scatter", "Mindeststreuung")
        _outside(sheet, "V_min", title, reason.format(least=V_MIN), rules.ANNEX_D)
    if case.k is None or sample.n > MANY:
        return
    annex_d = rules.k_annex_d(student_95(int(sample.n)), sample.n)
    least = min(owen(sample.n, 75), annex_d)
    if case.k < least - 0.02:  # EN 1990, Table D1 is rounded by that much
        reason = T(
            "$k$ = {k} is below the {least} that {n} tests need at the least, with 75 % confidence "
            "or by EN 1990",
            "$k$ = {k} liegt unter dem Wert {least}, den {n} Versuche mit 75 % "
            "Aussagewahrscheinlichkeit oder nach EN 1990 mindestens brauchen",
        ).format(k=case.k, least=least, n=sample.n)
        title = T("{x}: fractile factor", "{x}: Fraktilenfaktor", x=DIRECTIONS[direction])
        _outside(sheet, f"k_{direction}", title, reason, rules.FRACTILE)


def check_functioning(sheet: Sheet, programme: Programme, *ratios: Mapping[str, Value]) -> None:
    """Table 4.2: each series reaches its required ratio, with enough tests."""
    case, chosen = programme.case, Choices.of(programme.case)
    alpha = {x: min(kind[x] for kind in ratios if kind) for x in programme.functioning}
    needed = {x: requirements.alpha_req(case, x) for x in alpha}
    worst = min(alpha, key=lambda x: alpha[x] / needed[x])
    title = T("Required ratio in {x}", "Erforderliches Verhältnis bei {x}", x=worst)
    sheet.condition("alpha_required", title, alpha[worst], ">=", needed[worst], requirements.TABLE)
    unstated = [x for x in alpha if not requirements.stated_test(case, x)]
    if missed := [
        T("{x} ({tests})", x=x, tests=tests)
        for x in unstated
        if (tests := requirements.missed(alpha[x]))
    ]:
        text = T(
            "functioning_tests does not name the kind of test, so only α ≥ {least} is required, "
            "and $alpha$ reduces the resistance in full. These kinds would not be met: {x}.",
            "functioning_tests nennt die Versuchsart nicht; gefordert wird daher nur α ≥ {least}, "
            "und $alpha$ mindert die Tragfähigkeit voll ab. Diese Arten wären nicht erfüllt: {x}.",
        )
        sheet.warn(text.format(least=requirements.LEAST_ALPHA, x=missed), requirements.TABLE)
    _check_named(sheet, programme, {x: alpha[x] for x in unstated})
    references = {name.casefold() for name in case.reference}
    samples = [programme.tests.for_factors([x], chosen) for x in alpha]
    if short := [
        T("{x}: {n} ({m} required)", "{x}: {n} (erforderlich {m})", x=x.name, n=x.n, m=n_req)
        for x in samples
        if x.name.casefold() not in references and x.n < (n_req := programme.n_req(x))
    ]:
        reason = T(
            "nothing in $alpha$ allows for too few tests. {x}",
            "$alpha$ berücksichtigt eine zu geringe Anzahl nicht. {x}",
        )
        title = T("Number of functioning tests", "Anzahl der Funktionsversuche")
        _outside(sheet, "number_functioning", title, reason.format(x=short), requirements.TABLE)


def _check_named(sheet: Sheet, programme: Programme, alpha: Mapping[str, Value]) -> None:
    """A series of unstated kind that is called F3 is likely that test.

    IWB accepts its F4, which falls short by its hidden defects alone, and so do we.
    """
    tests, short = programme.tests, []
    for name, ratio in alpha.items():
        sound = possible(tests.sample, [name], defects=False) if tests.defects([name]) else None
        best = max(ratio, sound.F_m / tests.sound(programme.baseline).F_m) if sound else ratio
        if (needed := requirements.by_name(name)) and holds(best, "<", needed):
            short.append(T("{x}: {alpha} < {needed}", x=name, alpha=ratio, needed=needed))
    if short:
        reason = T(
            "a series is named after a test whose ratio it misses. {x}",
            "eine Serie ist nach einem Versuch benannt, dessen Verhältnis sie verfehlt. {x}",
        ).format(x=short)
        title = T("State the input functioning_tests", "Eingabe functioning_tests angeben")
        _outside(sheet, "state_functioning_tests", title, reason, requirements.TABLE)


def check_waiver(sheet: Sheet, programme: Programme, beta_cv: Value) -> None:
    """`beta_cv` is the least factor, whether it is applied or not."""
    case = programme.case
    n = programme.tests.for_fractile(case.reference, Choices.of(case)).n
    if not case.scatter_reduction and beta_cv < 1 and n <= MANY:
        reason = T(
            "$beta_cv$ = {beta} is waived, which the assessment does only for more than {many} "
            "tests. There are {n}",
            "auf $beta_cv$ = {beta} wird verzichtet, was die Bewertung nur bei mehr als {many} "
            "Versuchen tut. Es liegen {n} vor",
        ).format(beta=beta_cv, many=MANY, n=n)
        title = T("Reduction for scatter", "Abminderung infolge Streuung")
        _outside(sheet, "scatter_waived", title, reason, IWB.at("Table 6.1"))


def check_gamma_M(sheet: Sheet, case: Inputs) -> None:
    if holds(case.gamma_M, "<", _LEAST_GAMMA_M):
        reason = T(
            "$gamma_M$ = {given} is below the {least} that EN 1992-4 sets for accidental "
            "situations; the assessment takes 1.5",
            "$gamma_M$ = {given} liegt unter dem Wert {least} der EN 1992-4 für außergewöhnliche "
            "Situationen; die Bewertung verwendet 1,5",
        ).format(given=case.gamma_M, least=_LEAST_GAMMA_M)
        _outside(
            sheet, "gamma_M", T("Partial factor", "Teilsicherheitsbeiwert"), reason, IWB.at("6.6")
        )


def guard(sheet: Sheet, case: Inputs) -> None:
    """The same limits for a notebook that does not ask for them."""
    check_data(sheet, case)
    check_gamma_M(sheet, case)
    outdated = T(
        "this notebook calculates it on the unsafe side; use the installed test_series",
        "dieses Notebook rechnet hier auf der unsicheren Seite; verwenden Sie das installierte "
        "test_series",
    )
    if _breakouts(case):
        _outside(sheet, "exponent", _EXPONENT, outdated)
    programme, chosen = Programme(case), Choices.of(case)
    for direction, group in programme.directions.items():
        sample = programme.tests.for_fractile(group, chosen)
        if sample.n < (n_req := programme.n_req(sample)) and not _other_rule(case):
            _too_few(sheet, direction, sample, n_req)
        check_sample(sheet, programme, direction, sample)
    check_waiver(
        sheet, programme, min(rules.beta_cv(*x) for x in programme.scatter(chosen).values())
    )
    if case.functioning and not sheet.has("alpha_required"):
        fractiles = programme.fractile_ratios(chosen) if chosen.alpha_fractiles else {}
        check_functioning(sheet, programme, programme.mean_ratios(chosen), fractiles)
        counted = programme.tests.for_factors(programme.baseline, chosen)
        if counted.n > programme.tests.sound(programme.baseline).n:
            _outside(sheet, "baseline", _BASELINE, outdated)
