"""Many positions as one submittal: cover, revisions, contents, overview, then the reports."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calc.export.blocks import FORMAT
from calc.export.office import Office, logo_of
from calc.export.pdf import Assets, compile_pdf, fill, report_source
from calc.export.submittal import Submittal, as_json
from calc.trace.text import Run, plain

_SEVERITY = ("pass", "incomplete", "fail")


@dataclass(frozen=True)
class Position:
    """One without a report could not be calculated. It is listed, so that nobody misses it."""

    name: str
    doc: Submittal | None


def to_bundle(positions: Sequence[Position], office: Office, *, brief: bool = False) -> bytes:
    """The bundle is in the language of its first report; each report keeps its own."""
    docs = [position.doc for position in positions if position.doc]
    kinds: dict[str, list[Submittal]] = {}
    for doc in docs:
        kinds.setdefault(doc.opening["report"], []).append(doc)
    governing = {name: max(group, key=_severity) for name, group in kinds.items()}
    assets, rows, attachments, reports = Assets(), [], [], []
    for number, position in enumerate(positions, 1):
        row: dict[str, Any] = {"name": position.name, "doc": position.doc, "label": None}
        if found := position.doc:
            attachments += assets.attach(found.attachments(), f"{number}/")
            row["governing"] = governing[found.opening["report"]]
            if not brief or found is row["governing"]:
                row["label"] = f"p{number}-"
                reports.append(report_source(found, office, assets, row["label"], position.name))
            else:
                row["differing"] = _differing(found, row["governing"])
        rows.append(row)
    listed = [{"name": p.name, "calculated": p.doc is not None} for p in positions]
    manifest = {"format": FORMAT, "brief": brief, "positions": listed}
    verdicts = [p.doc.result["verdict"] if p.doc else "incomplete" for p in positions]
    heads = {name: _distinct(docs, name) for name in ("project", "project_number", "client")}
    first, logo = docs[0], logo_of(docs[0].files, office)
    cover = fill(
        "pdf/bundle.typ.j2",
        office,
        first.language,
        first=first,
        heads=heads,
        logo=logo and assets.add(logo.name, logo.content),
        verdict=max(verdicts, key=_SEVERITY.index),
        passed=verdicts.count("pass"),
        revisions=_revisions(positions),
        rows=rows,
        reports=reports,
    )
    source = fill(
        "pdf/document.typ.j2",
        office,
        first.language,
        title=plain(heads["project"]) or office.texts(first.language)["bundle"],
        author=plain(first.head("author")),
        attachments=assets.attach({"bundle.json": as_json(manifest)}) + attachments,
        content=cover,
    )
    date = max(doc.result["date"] or "" for doc in docs)
    return compile_pdf(source, assets, office, date, tagged=False)  # tags take too much memory


def _severity(doc: Submittal) -> tuple[int, float]:
    result = doc.result
    unbounded = result["governing"] and result["utilisation"] is None
    return _SEVERITY.index(result["verdict"]), float("inf") if unbounded else result[
        "utilisation"
    ] or 0


def _distinct(docs: Sequence[Submittal], name: str) -> list[Run]:
    texts = dict.fromkeys(plain(doc.head(name)) for doc in docs if doc.head(name))
    return [", ".join(list(texts)[:3]) + ", …" * (len(texts) > 3)] if texts else []


def _revisions(positions: Sequence[Position]) -> list[dict[str, Any]]:
    """The positions under each revision, date, author and checker, oldest first."""
    found: dict[tuple[str, ...], dict[str, Any]] = {}
    for position in positions:
        if doc := position.doc:
            names = ("revision", "author", "checker")
            key = (doc.result["date"] or "", *(plain(doc.head(name)) for name in names))
            found.setdefault(key, {"doc": doc, "names": []})["names"].append(position.name)
    return [found[key] for key in sorted(found)]


def _differing(doc: Submittal, other: Submittal) -> list[dict[str, Any]]:
    """The rows of the input table in which `doc` differs; one that it lacks has no text."""
    ours, theirs = ({row["name"]: row for row in d.opening["inputs"]} for d in (doc, other))
    return [
        ours.get(name) or theirs[name] | {"text": ["–"], "unit": "", "table": None}
        for name in ours | theirs
        if doc.result["inputs"].get(name) != other.result["inputs"].get(name)
    ]
