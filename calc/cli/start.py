"""`list` and `new`."""

from pathlib import Path
from typing import Annotated

import typer

from calc.errors import Fault, InputError


def list_reports() -> None:
    """List the installed reports."""
    from calc import catalogue
    from calc.cli.terminal import print_table

    reports = [catalogue.named(name).report for name in catalogue.names()]
    print_table([[report.name, report.summary.plain("en")] for report in reports])


def new(
    report: Annotated[str | None, typer.Argument(help="A name from `calcreport list`.")] = None,
    xlsx: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a schedule to fill in.")
    ] = None,
    notebook: Annotated[
        bool,
        typer.Option(
            "--notebook",
            help="A notebook instead: a starter, or a copy of REPORT. `new --notebook my.ipynb` "
            "writes the starter to that file.",
        ),
    ] = False,
) -> None:
    """Write a commented case file to standard output."""
    from calc import catalogue
    from calc.inputs.source import Source
    from calc.run import blank

    if xlsx and (notebook or xlsx.suffix.lower() != ".xlsx"):
        raise InputError(Fault("--xlsx", "takes a name with .xlsx, and no --notebook beside it"))
    if notebook and (report is None or report.lower().endswith(".ipynb")):
        from calc.run.notebooks import starter

        if report is None:
            print(starter(), end="")
        else:
            _create(Path(report), starter().encode())
        return
    entry = catalogue.find(Source({"report": report}, label=""))
    if notebook:
        print(entry.notebook, end="")
    elif xlsx:
        _create(xlsx, blank.schedule_template(entry))
    else:
        print(blank.case_template(entry), end="")


def _create(path: Path, content: bytes) -> None:
    from calc.files import write_files

    if path.exists():
        raise InputError(Fault("", "exists already; choose another name or remove it", str(path)))
    write_files({path: content})
    print(f"Wrote {path}")
