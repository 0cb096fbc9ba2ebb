"""Citations as data. A report's references are built from the ones it uses."""

import re
from dataclasses import dataclass

from calc.trace.text import Run, T, Text, runs

_GERMAN = {
    "Annexes": "Anhänge",
    "Annex": "Anhang",
    "Tables": "Tabellen",
    "Table": "Tabelle",
    "Figure": "Bild",
    "Detail": "Detail",
    "footnote": "Fußnote",
    "and": "und",
    "to": "bis",
}


@dataclass(frozen=True)
class Document:
    """A standard, approval or publication, under the name by which it is cited."""

    name: str | Text
    title: str | Text
    edition: str = ""

    def at(self, clause: str = "", eq: str = "") -> "Citation":
        """`clause` is a number, or English with Annex, Table, Figure, footnote, and, to."""
        return Citation(self, clause, eq)


@dataclass(frozen=True)
class Citation:
    document: Document
    clause: str = ""
    equation: str = ""

    def runs(self, language: str) -> list[Run]:
        clause = self.clause
        if language == "de":
            clause = re.sub(r"[A-Za-z]+", lambda word: _GERMAN.get(word[0], word[0]), clause)
        found = runs(self.document.name, language)
        if clause:
            found.append(f", {clause}")
        if self.equation:
            found += T(", Eq.\xa0({n})", ", Gl.\xa0({n})", n=self.equation).runs(language)
        return found


Basis = Citation | Text
"""What a step rests on: a citation, or a word such as "Statics" where no document is needed."""

STATICS = T("Statics", "Statik")
GEOMETRY = T("Geometry", "Geometrie")
