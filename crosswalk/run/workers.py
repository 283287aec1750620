"""Run tasks here, in worker processes or on an executor. Outcomes always come in order."""

import atexit
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain
from multiprocessing.connection import Connection, wait
from typing import Any, TypeAlias

from crosswalk.model.errors import CrosswalkError, UsageError, WorkerError
from crosswalk.output import interrupts
from crosswalk.run.task import Job, Outcome, Task, work

Outcomes: TypeAlias = Generator[Outcome, None, None]
Workers: TypeAlias = Callable[[Iterator[Task]], Outcomes]

_SMALL_BYTES = 2 * 2**20  # less than this is done before workers would have started
_ROW_BYTES = 500


def choose(jobs: int | None, executor: Executor | None, scheduler: str | None) -> Workers:
    if jobs is not None and jobs < 1:
        raise UsageError("the number of jobs must be 1 or more")
    if executor is not None and scheduler is not None:
        raise UsageError("give either an executor or a scheduler")
    if scheduler is not None:
        from crosswalk.run.cluster import on_cluster

        return partial(on_cluster, address=scheduler)
    if executor is not None:
        return partial(on_executor, executor=executor, count=max(jobs or 1, available_cores()))
    count = jobs or available_cores()
    return here if count == 1 else partial(in_processes, count=count)


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def tune_collector() -> None:
    """For a process of our own. Records make no cycles, and full collections would walk the caches again and again."""
    gc.freeze()
    gc.enable()
    gc.set_threshold(40_000, 20, 100)  # more than a batch holds, and little of the cyclic garbage of xmlschema
    atexit.register(gc.freeze)


def here(tasks: Iterator[Task]) -> Outcomes:
    yield from map(work, tasks)


def in_processes(tasks: Iterator[Task], count: int) -> Outcomes:
    ahead: deque[Task] = deque()
    size = 0
    for task in tasks:
        ahead.append(task)
        if task.batch:
            size += len(task.batch.data) * (1 if isinstance(task.batch.data, bytes) else _ROW_BYTES)
        if size > _SMALL_BYTES:
            yield from _Pool(count).run(chain((ahead.popleft() for _ in range(len(ahead))), tasks))
            return
    yield from here(iter(ahead))


class _Pool:
    """Each worker has a pipe of its own, so its death is seen at once.

    ProcessPoolExecutor's workers share one, and it waits forever if one is killed while it sends a result.
    """

    def __init__(self, count: int) -> None:
        # Forking saves each worker its start-up, and is safe while this process has only one thread.
        self.forks = sys.platform == "linux" and threading.active_count() == 1
        self.context: Any = multiprocessing.get_context("fork" if self.forks else "spawn")
        self.count = min(count, 60) if sys.platform == "win32" else count  # the most that Windows can wait for
        self.processes: dict[Connection, Any] = {}

    def _start(self) -> Connection:
        ours, theirs = self.context.Pipe()
        inherited = [ours, *self.processes] if self.forks else []
        process = self.context.Process(target=_serve, args=(theirs, inherited), daemon=True)
        try:
            with interrupts.held(), _blocked():
                process.start()
                self.processes[ours] = process
        except (OSError, AssertionError, RuntimeError) as error:
            raise WorkerError(f"a worker process could not be started ({error}); run with one job") from None
        theirs.close()
        return ours  # type: ignore[no-any-return]

    def run(self, tasks: Iterator[Task]) -> Outcomes:
        busy: dict[Any, int] = {}
        idle: list[Any] = []
        done: dict[int, Outcome] = {}
        last_job: dict[Any, Job] = {}
        sent = given = 0
        try:
            task = next(tasks, None)
            while task is not None or given < sent:
                if task is not None and len(busy) < self.count and sent - given < 4 * self.count:
                    pipe = idle.pop() if idle else self._start()
                    is_known = task.batch is None or last_job.get(pipe) is task.job
                    self._guarded(pipe, pipe.send, task.light() if is_known else task)
                    last_job |= {} if is_known else {pipe: task.job}
                    busy[pipe], sent = sent, sent + 1
                    task = next(tasks, None)  # cut while the workers work
                elif given in done:
                    yield done.pop(given)
                    given += 1
                else:
                    for pipe in wait(list(busy)):
                        if isinstance(answer := self._guarded(pipe, pipe.recv), BaseException):  # type: ignore[union-attr]
                            raise answer
                        done[busy.pop(pipe)] = answer
                        idle.append(pipe)
        finally:
            with interrupts.held():
                for process in self.processes.values():
                    process.kill()
                for pipe, process in self.processes.items():
                    process.join()
                    pipe.close()

    def _guarded(self, pipe: Any, action: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return action(*arguments)
        except (EOFError, OSError):
            self.processes[pipe].join(5)
            status = self.processes[pipe].exitcode
            raise WorkerError(
                f"a worker process stopped (status {status}); it was killed, or ran out of memory"
            ) from None


@contextmanager
def _blocked() -> Iterator[None]:
    """A new process inherits this, so Ctrl-C cannot reach it before it has chosen to ignore it."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, interrupts.STOPS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection, inherited: list[Connection]) -> None:
    """Ends when the pipe does, so a worker never outlives its parent."""
    interrupts.ignore()
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, interrupts.STOPS)
    for other in inherited:
        other.close()
    tune_collector()
    with suppress(EOFError, OSError):
        while True:
            task = pipe.recv()
            try:
                answer: Outcome | Exception = work(task)
            except (CrosswalkError, MemoryError) as error:
                answer = error
            pipe.send(answer)


def on_executor(tasks: Iterator[Task], executor: Executor, count: int) -> Outcomes:
    try:
        yield from in_flight(tasks, lambda task: executor.submit(work, task), lambda it: it.result(), lambda: 2 * count)
    except (BrokenExecutor, CancelledError, RuntimeError) as error:
        raise WorkerError(f"the executor failed: {error or type(error).__name__}") from error


def in_flight(
    tasks: Iterator[Task], submit: Callable[[Task], Any], result: Callable[[Any], Outcome], most: Callable[[], int]
) -> Outcomes:
    """Any worker may get any task. So a job's first few go whole, and a few more whenever a worker lacks it."""
    futures: deque[tuple[Task, Any]] = deque()
    job, whole = None, 0

    def first_outcome() -> Outcome:
        nonlocal whole
        task, future = futures.popleft()
        if (outcome := result(future)).unsent:
            whole, outcome = most(), result(submit(task))
        return outcome

    try:
        for task in tasks:
            job, whole = task.job, (whole - 1 if task.job is job else most())
            futures.append((task, submit(task if whole > 0 and task.batch else task.light())))
            while len(futures) > most():
                yield first_outcome()
        while futures:
            yield first_outcome()
    finally:
        for _, future in futures:
            with suppress(Exception):
                future.cancel()
