"""Run tasks on a Dask cluster."""

import logging
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any

from crosswalk.model.errors import CrosswalkError, UsageError, WorkerError, missing_extra
from crosswalk.run.task import Outcome, Task, work
from crosswalk.run.workers import Outcomes, in_flight

_PATIENCE = 60  # seconds with no worker, or with no answer from the scheduler
_CONNECTING = 15  # seconds
# These print a traceback for a lost connection, which we report in a line.
_LOGGERS = ("distributed.batched", "distributed.client", "distributed.comm", "distributed.comm.tcp", "distributed.core")


def on_cluster(tasks: Iterator[Task], address: str) -> Outcomes:
    """Dask runs a batch again if its worker goes away. The batches carry their data, so no disk is shared."""
    try:
        import distributed
    except ImportError:
        raise UsageError(missing_extra("dask", "--scheduler")) from None
    with _unlogged():
        try:
            client = distributed.Client(address, timeout=_CONNECTING, set_as_default=False)
        except (OSError, ValueError) as error:
            raise WorkerError(f"no Dask scheduler answers at {address}: {error}") from None
        cluster = _Cluster(client, address)
        try:
            yield from in_flight(tasks, cluster.submit, cluster.result, cluster.capacity)
        finally:
            with suppress(Exception):
                client.close(timeout=5)


@contextmanager
def _unlogged() -> Iterator[None]:
    def drop(record: logging.LogRecord) -> bool:
        return False

    for name in _LOGGERS:
        logging.getLogger(name).addFilter(drop)
    try:
        yield
    finally:
        for name in _LOGGERS:
            logging.getLogger(name).removeFilter(drop)


class _Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self.client = client
        self.address = address
        self._threads = 0
        self._asked = self._last_seen = time.monotonic() - 1

    def _call(self, action: Callable[[], Any]) -> Any:
        try:
            return action()
        except CrosswalkError:
            raise
        except (Exception, CancelledError) as error:
            if self.client.status != "running" or isinstance(error, OSError):
                raise WorkerError(f"the Dask scheduler at {self.address} no longer answers") from error
            raise WorkerError(f"the Dask cluster at {self.address} failed: {' '.join(repr(error).split())}") from error

    def submit(self, task: Task) -> Any:
        # In a closure, so that Dask does not search the batch for tasks of its own.
        return self._call(lambda: self.client.submit(lambda: work(task), pure=False))

    def capacity(self) -> int:
        if time.monotonic() - self._asked >= 1:
            self._threads = sum(self._call(lambda: self.client.nthreads(callback_timeout=_PATIENCE)).values())
            self._asked = time.monotonic()
            self._last_seen = self._asked if self._threads else self._last_seen
        return min(max(4, 3 * self._threads), 192)

    def result(self, future: Any) -> Outcome:
        def ready() -> Outcome | None:
            with suppress(TimeoutError):
                return future.result(timeout=2)  # type: ignore[no-any-return]
            return None

        while (outcome := self._call(ready)) is None:
            self.capacity()
            if time.monotonic() - self._last_seen > _PATIENCE:
                raise WorkerError(f"the Dask cluster at {self.address} has no workers")
        return outcome  # type: ignore[no-any-return]
