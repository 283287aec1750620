"""Ctrl-C and its kin must not cut short the moving of files, or the clearing up."""

import math
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_PATIENCE = 10  # seconds in which a repeat is taken for impatience, and not for a first that went unheard


class _Stop:
    """The command's handler."""

    def __init__(self) -> None:
        self.deaf_until = 0.0

    def __call__(self, *_: object) -> None:
        if time.monotonic() >= self.deaf_until:
            self.deaf_until = time.monotonic() + _PATIENCE
            raise KeyboardInterrupt


_stop = _Stop()


def listen() -> None:
    """For a process of our own. A signal that it was started to ignore, as by nohup, stays ignored."""
    _stop.deaf_until = 0.0
    for number in STOPS:
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, _stop)


def ignore() -> None:
    for number in STOPS:
        signal.signal(number, signal.SIG_IGN)


def too_late() -> None:
    """The files are in place, so the command goes on to its summary. A library's caller keeps its own handlers."""
    if threading.current_thread() is threading.main_thread():
        _stop.deaf_until = math.inf


@contextmanager
def held() -> Iterator[None]:
    """Signals wait, and reach their handlers at the end."""
    waiting: list[int] = []
    handlers: dict[int, Any] = {}
    try:
        for number in STOPS if threading.current_thread() is threading.main_thread() else ():
            if signal.getsignal(number) not in (None, signal.SIG_IGN):
                handlers[number] = signal.signal(number, lambda number, _: waiting.append(number))
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in dict.fromkeys(waiting):
            signal.raise_signal(number)
