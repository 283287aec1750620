"""Cut JSON into its top-level values, or the items of its top-level array, without holding all of it."""

import json
import re
from collections.abc import Iterator
from typing import Any

from crosswalk.formats.detect import Opened
from crosswalk.model import limits
from crosswalk.model.errors import InputError

_SPACE = re.compile(r"[ \t\r\n]*")


class JsonValues:
    """Yields the line, the text and the value of each. A bad line of JSON Lines, if it is kept, has the value None."""

    def __init__(self, opened: Opened, keeps_bad_lines: bool) -> None:
        self.name = opened.name
        self.file = opened.text()
        self.keeps_bad_lines = keeps_bad_lines
        self.buffer, self.at, self.line, self.ended = "", 0, 1, False
        self.in_array = False
        self.by_line = opened.source.suffix in (".jsonl", ".ndjson")

    def _next(self) -> str:
        """Step over white space, and return the character after it."""
        while True:
            if not self.ended and len(self.buffer) - self.at <= limits.RECORD_BYTES:
                more = self.file.read(2 * limits.RECORD_BYTES)
                self.buffer, self.at, self.ended = self.buffer[self.at :] + more, 0, len(more) < 2 * limits.RECORD_BYTES
            start = self.at
            self._advance(_SPACE.match(self.buffer, start).end())  # type: ignore[union-attr]
            if self.ended or len(self.buffer) - self.at > limits.RECORD_BYTES:
                return self.buffer[self.at : self.at + 1]

    def _advance(self, to: int) -> None:
        self.line += self.buffer.count("\n", self.at, to)
        self.at = to

    def __iter__(self) -> Iterator[tuple[int, str, Any]]:
        self.in_array = self._next() == "[" and not self.by_line
        if not self.in_array:
            while self._next():
                yield self._value()
            return
        self.at += 1
        more = self._next() != "]"
        while more:
            yield self._value()
            if (mark := self._next()) not in (",", "]"):
                raise self._error("not valid JSON: expected a comma" if mark else "the file is truncated")
            more = mark == ","
            self.at += more
            self._next()
        self.at += 1
        if self._next():
            raise self._error("not valid JSON: there is more after the array")

    def _value(self) -> tuple[int, str, Any]:
        try:
            value, end = json.JSONDecoder().raw_decode(self.buffer, self.at)
        except RecursionError:
            raise self._error("the JSON is nested too deep, which is over the limit") from None
        except ValueError as error:
            value, end = None, self._bad_line_end(error)
        if end - self.at > limits.RECORD_BYTES:
            raise self._error(
                f"one JSON value is over the limit of {limits.RECORD_BYTES >> 20} MiB. Use an array or JSON Lines"
            )
        found = self.line, self.buffer[self.at : end], value
        self._advance(end)
        return found

    def _bad_line_end(self, error: ValueError) -> int:
        """In JSON Lines, a bad line is one bad record. Anywhere else, nothing after it can be trusted."""
        end = self.buffer.find("\n", self.at)
        if self.by_line and self.keeps_bad_lines and end > 0 and self.buffer[self.at : end].strip() not in ("{", "["):
            return end
        at, reason = getattr(error, "pos", self.at), getattr(error, "msg", "a number is too long")
        if at - self.at > limits.RECORD_BYTES or ("Unterminated" in reason and not self.ended):
            return len(self.buffer)
        cut = self.ended and ("Unterminated" in reason or not re.search(r"[\]}]", self.buffer[at:]))
        self._advance(at)
        raise self._error("the file is truncated" if cut else f"not valid JSON: {reason}")

    def _error(self, reason: str) -> InputError:
        return InputError(self.name, reason, self.line)
