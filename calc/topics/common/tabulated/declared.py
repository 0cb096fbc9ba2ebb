"""What a data file may say: its values, and what each of them may depend on."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from calc.inputs.fields import Field
from calc.trace import T, Text

Trend = Literal["rising", "falling"]


def same_name(a: str, b: str) -> bool:
    return a.casefold().replace(" ", "") == b.casefold().replace(" ", "")


@dataclass(frozen=True, eq=False)
class Key:
    """A word on which a value depends. Without `among`, the file chooses its own words."""

    name: str
    meaning: Text
    among: tuple[str, ...] | Mapping[str, Text] = ()
    _: KW_ONLY
    required: bool = False
    """One number for all of its words is refused."""
    safe: Literal["earlier", "later"] | None = None
    """On which side in `among` the nearest word may stand in for one that the file lacks."""
    trend: Trend | None = None
    """How the value runs along `among`. A file that goes against it has a slip in it."""
    usual: Mapping[str, Text] | None = None
    """Without `among`: how to print the words that files commonly choose."""

    def word(self, text: str) -> str | None:
        """The declared spelling."""
        if not self.among:
            return text if 0 < len(text) <= 40 else None
        return next((word for word in self.among if same_name(word, text)), None)

    def shown(self, word: str) -> Any:
        if isinstance(self.among, Mapping):
            return self.among[word]
        printed = (self.usual or {}).get(word, word)
        return word if self.among else T("{key} {word}", key=self.meaning, word=printed)


@dataclass(frozen=True, eq=False)
class Scale:
    """A number on which a value depends. The name `h/h_ef` makes it the ratio of two."""

    name: str
    meaning: Text
    unit: str = ""
    _: KW_ONLY
    trend: Trend | None = None

    @property
    def symbol(self) -> Text:
        return T("/".join(f"${part}$" for part in self.name.split("/")))


@dataclass(frozen=True, eq=False)
class Entry:
    """One value of a file. `field` gives its name, meaning, unit and bounds."""

    field: Field
    by: tuple[Key | Scale, ...] = ()
    _: KW_ONLY
    required: bool = False
    """A file without it is refused."""
    not_decisive: bool = False
    """The file may say so in place of a number."""
    span: bool = False
    """The file may leave a choice: `35 to 90`, or `40 or 60`."""

    @property
    def name(self) -> str:
        return self.field.name

    def axis(self, name: str) -> Key | Scale | None:
        return next((axis for axis in self.by if axis.name == name), None)
