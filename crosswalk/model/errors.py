"""The only exceptions that the library raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class CrosswalkError(Exception):
    """A run could not be done. The message is one line, meant for the user."""


class UsageError(CrosswalkError):
    """An argument, a local mapping, a column file or a manifest is wrong, or an extra is not installed."""


class InputError(CrosswalkError):
    """An input is unreadable, truncated, unrecognized or over a limit."""

    def __init__(self, source: str, reason: str, line: int | None = None) -> None:
        super().__init__(source, reason, line)
        self.source = source
        self.reason = reason
        self.line = line

    def __str__(self) -> str:
        where = f"{self.source}, line {self.line}" if self.line else self.source
        return f"{where}: {self.reason}"


class OutputError(CrosswalkError):
    """An output could not be written."""


class WorkerError(CrosswalkError):
    """A worker process or a cluster failed."""


def suggestion(word: str, valid: Iterable[str]) -> str:
    """A sentence that names the nearest valid word, or lists the choices."""
    known = {choice.casefold(): choice for choice in valid}
    if near := get_close_matches(word.casefold(), known, n=1, cutoff=0.5):
        return f'Did you mean "{known[near[0]]}"?'
    return f"Choose from: {', '.join(list(known.values())[:20])}{', ...' if len(known) > 20 else ''}."


def missing_extra(extra: str, purpose: str) -> str:
    return f'{purpose} needs the {extra} extra: pip install "fgdc-cldxf-crosswalk[{extra}]" (in a clone: ".[{extra}]")'
