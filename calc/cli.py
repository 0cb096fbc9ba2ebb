"""The command line."""

import json
import sys
from pathlib import Path

import typer

from calc.errors import InputError

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False)


@app.command()
def check(inputs: list[Path], as_json: bool = typer.Option(False, "--json")) -> None:
    import calc

    results = [calc.check(path) for path in inputs]
    for r in results:
        print(json.dumps(r) if as_json else (r["verdict"], r["utilisation"], r["governing"]))
    raise typer.Exit(any(r["verdict"] != "pass" for r in results))


@app.command()
def render(inputs: list[Path], o: Path = typer.Option(..., "-o"), format: str = "pdf,html") -> None:
    import calc

    results = [calc.render(path, o, format) for path in inputs]
    raise typer.Exit(any(r["verdict"] != "pass" for r in results))


def main() -> None:
    try:
        app()
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
