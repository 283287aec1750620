"""What every command does at the terminal: progress, the summary, and one line for a failure."""

import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import IO, Any, NoReturn

import typer

from crosswalk import Converter, CrosswalkError, Summary
from crosswalk.report.base import visible
from crosswalk.report.console import summary_lines

_COLOURS = {"error": "red", "warning": "yellow", "info": "cyan", "ok": "green"}
_PIPE_CLOSED = 141  # as a shell reports a program that SIGPIPE has ended


def guarded(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(**arguments: Any) -> None:
        try:
            command(**arguments)
            sys.stdout.flush()
        except MemoryError:
            _fail("out of memory")
        except (CrosswalkError, OSError) as error:
            if isinstance(error, OSError) or isinstance(error.__cause__, OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python reports it again at exit
            if isinstance(error, BrokenPipeError) or isinstance(error.__cause__, BrokenPipeError):
                raise typer.Exit(_PIPE_CLOSED) from None
            _fail(str(error))

    return run


def _fail(message: str) -> NoReturn:
    typer.secho(f"crosswalk: {visible(message)}", err=True, fg="red")
    raise typer.Exit(2)


def inputs_of(names: list[str] | None) -> list[str | IO[bytes]]:
    return [sys.stdin.buffer if name == "-" else name for name in names or ()]


@contextmanager
def progress_bar(quiet: bool) -> Iterator[Callable[[int, float | None], None] | None]:
    if quiet or not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    columns = (BarColumn(), TaskProgressColumn(), TextColumn("{task.description}"), TimeElapsedColumn())
    # With no thread to refresh it, workers can be forked.
    bar = Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False, redirect_stdout=False)
    task = bar.add_task("", total=None)
    drawn = 0.0

    def show(records: int, share: float | None) -> None:
        nonlocal drawn
        bar.update(task, description=f"{records:,} records", completed=share or 0, total=None if share is None else 1)
        if bar.get_time() - drawn > 0.1:
            drawn = bar.get_time()
            bar.refresh()

    with bar:
        yield show


def conclude(converter: Converter, summary: Summary, quiet: bool) -> NoReturn:
    if not quiet:
        width = min(120, shutil.get_terminal_size((120, 24)).columns) if sys.stderr.isatty() else 10**6
        for tone, line in summary_lines(summary, converter.explain, width):
            typer.secho(line, err=True, fg=_COLOURS.get(tone), bold=tone != "plain")
    for file in summary.files:
        if file.failure:
            typer.secho(f"crosswalk: {visible(file.failure)}", err=True, fg="red")
    raise typer.Exit(summary.exit_status)
