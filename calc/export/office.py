"""An office's template folder. Its files take the place of ours that have the same path."""

import hashlib
import os
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import jinja2
import yaml

from calc.errors import Fault, InputError, ReportError
from calc.files import FONTS, TEMPLATES, read_bytes
from calc.inputs import Attachment, limits
from calc.inputs.title_block import PICTURES, check_picture
from calc.trace.text import plain

VARIABLE = "CALCREPORT_TEMPLATE"
_PARTS = ("pdf/*", "html/*", "texts/*", "fonts/*", "logo.*")


@dataclass(frozen=True)
class Office:
    """The files are held in memory, so that they can travel to a worker with no shared disk."""

    files: tuple[tuple[str, bytes], ...] = ()

    @staticmethod
    def read(folder: str | os.PathLike[str] | None = None) -> "Office":
        """From `folder`, else from the folder that CALCREPORT_TEMPLATE names, else ours alone."""
        if not (folder := folder or os.environ.get(VARIABLE)):
            return Office()
        root = Path(folder)
        paths = sorted(path for part in _PARTS for path in root.glob(part) if path.is_file())
        if not paths:
            message = f"is no template folder; it holds any of {', '.join(_PARTS)}"
            raise InputError(Fault("", message, str(root)))
        files = [(p.relative_to(root).as_posix(), read_bytes(p, limits.DATA_BYTES)) for p in paths]
        office = Office(tuple(files))
        if office.logo:
            try:
                check_picture(office.logo)
            except ValueError as error:
                raise InputError(Fault("", str(error), str(root / office.logo.name))) from None
        return office

    @cached_property
    def logo(self) -> Attachment | None:
        names = [f"logo{suffix}" for suffix in PICTURES]
        return next((Attachment("logo", n, data) for n, data in self.files if n in names), None)

    @cached_property
    def digest(self) -> str:
        """Changes with any of these files, and with any of our templates."""
        ours = [path.read_bytes() for path in sorted(TEMPLATES.rglob("*")) if path.is_file()]
        theirs = [name.encode() + content for name, content in self.files]
        return hashlib.sha256(b"\0".join(ours + theirs)).hexdigest()

    def fonts(self) -> dict[str, bytes]:
        return {name: content for name, content in self.files if name.startswith("fonts/")}

    def content(self, name: str) -> bytes:
        return dict(self.files).get(name) or (TEMPLATES / name).read_bytes()

    def environment(self, language: str, **options: Any) -> jinja2.Environment:
        """For the templates of one format, which adds its own filters."""
        environment = jinja2.Environment(
            loader=self._loader(),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            **options,
        )
        environment.globals |= {"t": self.texts(language), "language": language}
        environment.filters["plain"] = plain
        return environment

    def fill(self, environment: jinja2.Environment, template: str, data: dict[str, Any]) -> str:
        try:
            return environment.get_template(template).render(data)
        except (jinja2.TemplateError, ValueError, TypeError, ArithmeticError) as error:
            raise self.fault(error) from error

    def _loader(self) -> jinja2.BaseLoader:
        """`calcreport/NAME` is always our file, so that an office's file can extend it."""
        ours = jinja2.FileSystemLoader(TEMPLATES)
        theirs = jinja2.FunctionLoader(
            lambda name: (
                self.content(name).decode("utf-8-sig") if name in dict(self.files) else None
            )
        )
        return jinja2.ChoiceLoader([theirs, ours, jinja2.PrefixLoader({"calcreport": ours})])

    def fault(self, problem: object) -> Exception:
        """A template that does not work is the office's to mend if it has one, and else ours."""
        if self.files:
            return InputError(Fault("", f"cannot be used: {problem}", "template"))
        return ReportError(f"the template failed: {problem}")

    def texts(self, language: str) -> dict[str, Any]:
        """The fixed words of a report. An office's file need only hold those that it changes."""
        return _texts(self, language)


@cache
def _texts(office: Office, language: str) -> dict[str, Any]:
    name = f"texts/{language}.yaml"
    ours = yaml.safe_load((TEMPLATES / name).read_bytes())
    try:
        return _merged(ours, yaml.load(dict(office.files).get(name, b""), yaml.BaseLoader) or {})
    except (yaml.YAMLError, ValueError) as error:
        raise office.fault(f"{name} needs lines of `name: text` ({error})") from None


def _merged(ours: dict[str, Any], theirs: Any) -> dict[str, Any]:
    """Also of a group of words, such as the verdicts, an office may change only some."""
    if not isinstance(theirs, dict):
        raise ValueError(f"'{theirs}' is no group of them")
    merged = ours | theirs
    for key in ours.keys() & theirs.keys():
        if isinstance(ours[key], dict):
            merged[key] = _merged(ours[key], theirs[key])
        elif not isinstance(theirs[key], str):
            raise ValueError(f"{key} is no text")
    return merged


def logo_of(files: dict[str, bytes], office: Office) -> Attachment | None:
    """The case's logo, else the office's."""
    for path, content in files.items():
        if path.startswith("logo/"):
            return Attachment("logo", path.removeprefix("logo/"), content)
    return office.logo


def font_files() -> list[Path]:
    return sorted(path for path in FONTS.iterdir() if path.suffix in (".ttf", ".otf"))
