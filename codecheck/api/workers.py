"""Work that is shared among the cores."""

from __future__ import annotations

import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")

# A process takes about as long to start as this many beams' sheets take to write.
_JOBS_PER_WORKER = 6


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def each_done(work: Callable[[Job], Result], jobs: Iterable[Job], count: int, workers: int) -> Iterator[Result]:
    """The results in order. The processes are started afresh, since a library's threads do not survive a fork."""
    workers = min(workers, count // _JOBS_PER_WORKER, 60)
    if workers < 2:
        yield from map(work, jobs)
        return
    from concurrent.futures import Future, ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool
    from multiprocessing import get_context

    from ..rules.errors import Fault, InputError

    try:
        # On an interrupt each finishes the file in hand, and is then stopped from here.
        pool = ProcessPoolExecutor(workers, get_context("spawn"), signal.signal, (signal.SIGINT, signal.SIG_IGN))
    except (OSError, NotImplementedError):
        yield from map(work, jobs)
        return
    waiting: deque[Future[Result]] = deque()
    try:
        for job in jobs:
            waiting.append(pool.submit(work, job))
            if len(waiting) > 4 * workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenProcessPool:
        mend = "take fewer if memory is short; in a script, put the call under if __name__ == '__main__'"
        raise InputError([Fault("workers", "one of the processes was stopped", mend)]) from None
    finally:
        pool.shutdown(cancel_futures=True)
