"""The command line. Commands import what they need when they run, so that `--help` is quick."""

import errno
import io
import sys

import typer

from calc.cli import calculate, review, start
from calc.cli.options import join_parameters
from calc.errors import InputError
from calc.version import __version__

_BAD_PATH = (errno.ENAMETOOLONG, errno.EACCES, errno.ELOOP, errno.EINVAL)

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("list")(start.list_reports)
for command in (
    start.new,
    calculate.check,
    calculate.render,
    calculate.size,
    review.verify,
    review.diff,
):
    app.command()(command)


def _version(asked: bool) -> None:
    if asked:
        print(f"calcreport {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(False, "--version", callback=_version, help="Show the version."),
) -> None:
    """Calculation reports for fastenings.

    Exit codes: 0 all pass, 1 a case fails or is incomplete, 2 bad input, 3 a fault in calcreport.
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app(join_parameters(sys.argv[1:]), prog_name="calcreport")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    except Exception as error:
        if isinstance(error, OSError) and error.filename and error.errno in _BAD_PATH:
            print(f"{error.filename}: cannot be used ({error.strerror})", file=sys.stderr)
            sys.exit(2)
        from calc.run.jobs import OUR_FAULT, describe

        print(describe(error), file=sys.stderr)
        sys.exit(OUR_FAULT)
