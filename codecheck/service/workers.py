"""Processes that call functions for the server, and that can be stopped in the middle of one."""

from __future__ import annotations

import gc
import os
import pickle
import select
import signal
import socket
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from typing import IO, Any, NoReturn, TypeVar

from .work import load_everything, registered, routing_warnings

Result = TypeVar("Result")


class Worker:
    """This plainest kind works on its caller's thread, and so cannot be stopped."""

    def call(self, function: Callable[[], Result]) -> Result | None:
        """The function's result, or None if the worker ended first."""
        return function()

    def is_alive(self) -> bool:
        return True

    def stop(self) -> None:
        pass


# Its argument says whether the worker gives way to others for the processor.
Start = Callable[[bool], Worker]


class _Process(Worker):
    def __init__(self, answers: IO[bytes], questions: IO[bytes]) -> None:
        self._answers, self._questions = answers, questions
        self._ended = False

    def call(self, function: Callable[[], Result]) -> Result | None:
        try:
            _send(function, self._questions)
            result: Result = pickle.load(self._answers)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            self._ended = True
            return None
        return result

    def _close(self) -> None:
        for stream in (self._answers, self._questions):
            with suppress(OSError):
                stream.close()


def _send(item: object, stream: IO[bytes]) -> None:
    pickle.dump(item, stream, pickle.HIGHEST_PROTOCOL)
    stream.flush()


def _answer_calls(questions: IO[bytes], answers: IO[bytes], gives_way: bool) -> None:
    if gives_way and sys.platform != "win32":
        os.nice(10)
    with suppress(EOFError, OSError):
        while True:
            _send(pickle.load(questions)(), answers)


class Fresh(_Process):
    """A new interpreter. It has the installed plug-ins, but nothing that the server's own program registered."""

    def __init__(self, gives_way: bool) -> None:
        # Not `multiprocessing`, which would run the user's script again.
        command = [sys.executable, "-P", "-c", f"import {__name__} as workers; workers.be_fresh({gives_way})"]
        options: dict[str, Any] = {"env": os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}}
        if sys.platform == "win32":
            priority = subprocess.BELOW_NORMAL_PRIORITY_CLASS if gives_way else 0
            options["creationflags"] = subprocess.CREATE_NEW_PROCESS_GROUP | priority
        else:
            options["start_new_session"] = True
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options)
        assert self._process.stdout and self._process.stdin
        super().__init__(self._process.stdout, self._process.stdin)

    def is_alive(self) -> bool:
        return not self._ended and self._process.poll() is None

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self._close()


def be_fresh(gives_way: bool) -> None:
    answers = os.fdopen(os.dup(1), "wb")
    # What a plug-in prints must not get among the answers.
    os.dup2(2, 1)
    load_everything()
    with routing_warnings():
        _answer_calls(sys.stdin.buffer, answers, gives_way)


class _Forked(_Process):
    def __init__(self, line: socket.socket, end: Callable[[], object]) -> None:
        super().__init__(line.makefile("rb"), line.makefile("wb"))
        self._line, self._end = line, end

    def is_alive(self) -> bool:
        """An idle worker sends nothing, so anything to read is the end of its line."""
        waiting = select.poll()
        waiting.register(self._line, select.POLLIN)
        return not self._ended and not waiting.poll(0)

    def stop(self) -> None:
        self._end()
        self._line.shutdown(socket.SHUT_RDWR)
        self._close()
        self._line.close()


class Nursery:
    """A copy of the server from before it had threads or clients. Workers forked from it start at once."""

    def __init__(self, *unwanted: socket.socket) -> None:
        self._orders, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        self._count = 0
        for stream in filter(None, (sys.stdout, sys.stderr)):
            stream.flush()
        self._id = os.fork()
        if not self._id:
            for each in (self._orders, *unwanted):
                each.close()
            _breed(theirs)
        theirs.close()

    def start(self, gives_way: bool) -> Worker:
        self._count += 1
        order = b"%d %d" % (self._count, gives_way)
        ours, theirs = socket.socketpair()
        with theirs:
            socket.send_fds(self._orders, [order], [theirs.fileno()])
        return _Forked(ours, lambda: self._orders.send(order))

    def close(self) -> None:
        self._orders.close()
        os.waitpid(self._id, 0)


def _breed(orders: socket.socket) -> NoReturn:
    """An order with a line starts a worker, and the same without one ends it. All end when the server does."""
    children: dict[bytes, int] = {}
    try:
        # The server hears these too, and ends its workers in its own time.
        for each in (signal.SIGINT, signal.SIGTERM):
            signal.signal(each, signal.SIG_IGN)
        gc.freeze()
        while (received := socket.recv_fds(orders, 64, 1))[0]:
            order, lines = received[:2]
            if not lines:
                _end(children.pop(order))
                continue
            with socket.socket(fileno=lines[0]) as line:
                if child := os.fork():
                    children[order] = child
                    continue
                children.clear()
                orders.close()
                _answer_calls(line.makefile("rb"), line.makefile("wb"), order.endswith(b"1"))
                break
    finally:
        for child in children.values():
            _end(child)
        os._exit(0)


def _end(child: int) -> None:
    os.kill(child, signal.SIGKILL)
    os.waitpid(child, 0)


@contextmanager
def source_of_workers(listener: socket.socket) -> Iterator[Start]:
    """The best kind of worker that has all the checks that this program has."""
    # A fork loses every other thread, and with them the PDF writer's if that has been used.
    can_fork = sys.platform == "linux" and threading.active_count() == 1 and "typst" not in sys.modules
    with routing_warnings():
        if can_fork:
            load_everything()
            with closing(Nursery(listener)) as nursery:
                yield nursery.start
            return
        # An interpreter takes seconds to start, so the next of each priority is always getting ready.
        spares = {gives_way: Fresh(gives_way) for gives_way in (False, True)}

        def start(gives_way: bool) -> Worker:
            ready, spares[gives_way] = spares[gives_way], Fresh(gives_way)
            return ready

        try:
            load_everything()
            if spares[False].call(registered) == registered():
                yield start
                return
        finally:
            for unused in spares.values():
                unused.stop()
        print(_ON_THREADS, file=sys.stderr)
        yield lambda gives_way: Worker()


_ON_THREADS = (
    "warning: other processes cannot have what this program registered, so work runs in this one, with no time limit; "
    "install it as a plug-in to have both"
)
