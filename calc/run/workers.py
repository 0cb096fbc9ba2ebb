"""Warm worker processes, here or on a Dask cluster. A crash costs at most one job."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from contextlib import ExitStack, suppress
from typing import Any, Protocol

from calc.errors import Fault, InputError, ReportError
from calc.run.jobs import Job, Outcome, build, work

CHECKS_PER_MESSAGE = 40
"""A check takes about as long as sending it to a worker, so checks travel in groups."""
ATTEMPTS = 2
"""A job whose worker died is tried again, since the cause may have lain outside it."""


class Lane(Protocol):
    """Takes one group of jobs at a time."""

    def submit(self, jobs: list[Job]) -> Future[list[Outcome]]: ...


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_jobs(
    jobs: Sequence[Job], processes: int | None = None, scheduler: str | None = None
) -> Generator[tuple[int, Outcome], None, None]:
    """The index and outcome of each job, as they finish."""
    if len(jobs) <= 1 and not (jobs and scheduler):
        yield from enumerate(work(jobs))
        return
    with ExitStack() as stack:
        lanes: Sequence[Lane]
        if scheduler:
            lanes = _cluster(scheduler, stack)
        else:
            lanes = [_Process(stack) for _ in range(min(processes or cores(), len(jobs)))]
        yield from _share_out(jobs, list(lanes))


def _share_out(jobs: Sequence[Job], free: list[Lane]) -> Iterator[tuple[int, Outcome]]:
    size = 1
    if jobs[0].formats is None:
        size = max(1, min(CHECKS_PER_MESSAGE, len(jobs) // (4 * len(free))))
    waiting = deque((range(i, min(i + size, len(jobs))), 1) for i in range(0, len(jobs), size))
    running: dict[Future[list[Outcome]], tuple[Lane, range, int]] = {}
    while waiting or running:
        while waiting and free:
            lane, (group, attempt) = free.pop(), waiting.popleft()
            running[lane.submit([jobs[i] for i in group])] = lane, group, attempt
        # The timeout lets Ctrl-C through on Windows.
        for future in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
            lane, group, attempt = running.pop(future)
            free.append(lane)
            if not future.cancelled() and future.exception() is None:
                yield from zip(group, future.result(), strict=True)
            elif len(group) > 1:
                waiting.extend((range(i, i + 1), 1) for i in group)
            elif attempt < ATTEMPTS:
                waiting.append((group, attempt + 1))
            else:
                cause = "cancelled" if future.cancelled() else type(future.exception()).__name__
                error = ReportError(f"the worker crashed on this case ({cause})")
                yield group[0], Outcome.failed(jobs[group[0]].source, error)


class _Process:
    """A pool of one, so that a crash breaks no other worker's job."""

    def __init__(self, stack: ExitStack) -> None:
        self.pool: ProcessPoolExecutor | None = None
        stack.callback(self.stop)

    def submit(self, jobs: list[Job]) -> Future[list[Outcome]]:
        if self.pool is not None:
            with suppress(RuntimeError):  # the pool is broken
                return self.pool.submit(work, jobs)
            self.stop()
        context = multiprocessing.get_context("spawn")
        self.pool = ProcessPoolExecutor(1, context, initializer=_become_worker)
        return self.pool.submit(work, jobs)

    def stop(self) -> None:
        if self.pool is not None:
            for process in list(self.pool._processes.values()):  # no public way before 3.14
                process.terminate()
            self.pool.shutdown(cancel_futures=True)


def _become_worker() -> None:
    """Ctrl-C is for the parent to handle; if the parent is killed, the worker ends too."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"):
        os.environ.setdefault(variable, "1")  # the other cores have workers of their own

    def follow_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


class _Remote:
    def __init__(self, client: Any) -> None:
        self.executor = client.get_executor(pure=False)

    def submit(self, jobs: list[Job]) -> Future[list[Outcome]]:
        future: Future[list[Outcome]] = self.executor.submit(work, jobs, build())
        return future


def _cluster(address: str, stack: ExitStack) -> list[Lane]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(Fault("--scheduler", "needs Dask: install calcreport[dask]")) from None
    try:
        client = stack.enter_context(Client(address, timeout=10, set_as_default=False))
        client.wait_for_workers(1, timeout=60)
    except (OSError, ValueError) as error:
        message = f"'{address}' is no Dask scheduler with a worker ({error})"
        raise InputError(Fault("--scheduler", message)) from None
    return [_Remote(client)] * (2 * len(client.nthreads()))
