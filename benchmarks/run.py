"""Speed and memory, as ratios against stock papermill and nbconvert in the same run.

usage: run.py [PART...]    parts: cold batch check scaling bundle plate heat (default: all)

Needs the dev extra and a quiet machine. docs/performance.md has the method and the figures.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import psutil

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "examples" / "clt_diaphragm.yaml"
NOTEBOOK = ROOT / "reports" / "clt_diaphragm.ipynb"
MB = 1024 * 1024


@dataclass
class Measured:
    seconds: float
    parent_mb: float
    child_mb: float


def measure(*arguments: object) -> Measured:
    """Wall time of `python -m ...`, and the peak resident memory of it and of its largest child."""
    started = time.perf_counter()
    process = psutil.Popen(
        [sys.executable, "-m", *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    parent = child = 0
    while True:
        with suppress(psutil.TimeoutExpired):
            code = process.wait(0.05)
            break
        with suppress(psutil.Error):
            parent = max(parent, process.memory_info().rss)
            child = max([child, *(c.memory_info().rss for c in process.children())])
    if code != 0:
        raise SystemExit(f"exit {code}: {arguments}")
    return Measured(time.perf_counter() - started, parent / MB, child / MB)


def median(run: Callable[[], float]) -> float:
    run()  # fills the disk cache
    return statistics.median(run() for _ in range(3))


class Benchmark:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.stock = median(lambda: self._stock("html"))
        print(f"stock papermill + nbconvert --to html: {self.stock:.2f} s")
        if shutil.which("xelatex") and shutil.which("pandoc"):
            print(f"stock with --to pdf (xelatex): {median(lambda: self._stock('pdf')):.2f} s")

    def _stock(self, target: str) -> float:
        done = self.folder / "stock.ipynb"
        return (
            measure("papermill", NOTEBOOK, done, "-f", EXAMPLE).seconds
            + measure("nbconvert", "--to", target, done).seconds
        )

    def _rows(self, count: int) -> list[object]:
        """A schedule in which no two rows have the same load, and the geometry changes too."""
        path = self.folder / f"{count}.csv"
        lines = (
            f"P-{i},{2 + 2 * i / count:.4f},{4 + i % 3},{2000 + 10 * (i % 50)}\n"
            for i in range(count)
        )
        path.write_text("position,w_d,n_panels,b\n" + "".join(lines), encoding="utf-8")
        return [path, "--base", EXAMPLE, "--jobs", 2]

    def _render(self, count: int) -> Measured:
        with tempfile.TemporaryDirectory() as out:
            return measure("calc", "render", *self._rows(count), "--format", "pdf", "-o", out)

    def cold(self) -> None:
        command = ("calc", "render", EXAMPLE, "--force", "-o", self.folder / "cold")
        seconds, memory = median(lambda: measure(*command).seconds), measure(*command).parent_mb
        print(f"cold render: {seconds:.2f} s, {seconds / self.stock:.2f} of stock, {memory:.0f} MB")

    def batch(self) -> None:
        each, floor = self._render(200).seconds / 200, self._typst_alone()
        print(f"200 PDFs on 2 workers: {each:.3f} s each, 1/{self.stock / each:.1f} of stock")
        print(f"Typst alone: {floor:.3f} s each; a worker takes {2 * each / floor:.1f} times that")

    def _typst_alone(self) -> float:
        from calc.export import pdf
        from calc.export.office import Office
        from calc.run import gather, pipeline

        times = []
        for source in gather.gather([Path(str(self._rows(20)[0]))], EXAMPLE).cases:
            _, doc = pipeline.calculate(source)
            assets = pdf.Assets()
            text = pdf.document_source(doc, Office(), assets)
            started = time.perf_counter()
            pdf.compile_pdf(text, assets, Office(), None)
            times.append(time.perf_counter() - started)
        return statistics.median(times)

    def check(self) -> None:
        few, many = (
            median(lambda n=n: measure("calc", "check", *self._rows(n)).seconds)
            for n in (1000, 10_000)
        )
        print(f"check of 1,000 rows: {few:.2f} s, {few / self.stock:.2f} of stock")
        print(f"check of 10,000 rows: {many / few:.1f} times as long")

    def scaling(self) -> None:
        few, many = self._render(100), self._render(1000)
        print(f"1,000 PDFs against 100: {many.seconds / few.seconds:.1f} times as long")
        print(f"largest worker: {few.child_mb:.0f} MB for 100, {many.child_mb:.0f} MB for 1,000")

    def bundle(self) -> None:
        found = measure("calc", "render", *self._rows(200), "--bundle", self.folder / "all.pdf")
        memory = found.parent_mb + 2 * found.child_mb
        print(f"bundle of 200: {found.seconds:.0f} s, at most {memory:.0f} MB with its workers")

    def plate(self) -> None:
        self._model("plate")

    def heat(self) -> None:
        self._model("heat")

    def _model(self, name: str) -> None:
        for label, figure in import_module(name).measure().items():
            print(f"{name}, {label}: {figure:.3g}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        benchmark = Benchmark(Path(scratch))
        for part in sys.argv[1:] or "cold batch check scaling bundle plate heat".split():
            getattr(benchmark, part)()
