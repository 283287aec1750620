"""Walk JSON of any size, holding one value at a time."""

import json
import re
from collections.abc import Iterator
from typing import Any

from crosswalk.formats.detect import Opened
from crosswalk.model import limits
from crosswalk.model.errors import InputError

_SPACE = re.compile(r"[ \t\r\n\x1e]*")  # RFC 7464 puts a record separator before each value
_NO_BRACKET = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[^"\[\]{}]+')
_READ = 2**20
_TOKEN = 16  # the parser names the start of a word or an escape that the buffer's end has cut
_TOO_DEEP = f"the JSON is nested too deep, which is over the limit of {limits.NESTING} levels"


class MalformedJson(InputError):
    pass


class JsonStream:
    def __init__(self, opened: Opened, limit: int, advice: str = "") -> None:
        self.line = 1
        self.text = ""  # of the last value
        self._name, self._file = opened.name, opened.text()
        self._limit, self._advice = limit, advice
        self._buffer, self._at, self._ended = "", 0, False
        self._depth = 0
        self._decode = json.JSONDecoder().raw_decode

    def peek(self) -> str:
        """Step over white space, and return the character after it."""
        while True:
            end = _SPACE.match(self._buffer, self._at).end()  # type: ignore[union-attr]
            self.line += self._buffer.count("\n", self._at, end)
            self._at = end
            if end < len(self._buffer) or not self._more():
                return self._buffer[self._at : self._at + 1]

    def value(self) -> Any:
        self.peek()
        while True:
            try:
                value, end = self._decode(self._buffer, self._at)
                if end + _TOKEN < len(self._buffer) or not self._more():  # a number may go on
                    break
            except RecursionError:
                raise self.error(_TOO_DEEP) from None
            except ValueError as error:
                at, reason = getattr(error, "pos", self._at), getattr(error, "msg", "a number is too long")
                if not (("Unterminated" in reason or at + _TOKEN > len(self._buffer)) and self._more()):
                    raise self._malformed(at, reason) from None
        self.text = text = self._buffer[self._at : end]
        self._check_size(len(text))
        if _is_deeper(text, limits.NESTING - self._depth):
            raise self.error(_TOO_DEEP)
        self.line += text.count("\n")
        self._at = end
        return value

    def rest_of_line(self) -> str | None:
        """Step over a value that is malformed, if it is on one whole line."""
        while (end := self._buffer.find("\n", self._at)) < 0 and self._more():
            pass
        if end < 0 or (text := self._buffer[self._at : end]).strip() in ("{", "["):
            return None
        self._at = end
        return text

    def items(self) -> Iterator[None]:
        """Stop before each item of the array, or each member of the object, that starts here."""
        closing = "]" if self.peek() == "[" else "}"
        self._at += 1
        self._depth += 1
        if self.peek() != closing:
            yield
            while self.peek() != closing:
                self.step_over(",", "a comma")
                self.peek()
                yield
        self._at += 1
        self._depth -= 1

    def keys(self) -> Iterator[str]:
        """Stop before each value of the object that starts here."""
        for _ in self.items():
            if not isinstance(key := self.value(), str):
                raise self.error("not valid JSON: expected a name in quotation marks")
            self.step_over(":", "a colon")
            yield key

    def error(self, reason: str) -> InputError:
        return InputError(self._name, reason, self.line)

    def step_over(self, mark: str, name: str) -> None:
        if (found := self.peek()) != mark:
            raise self.error(f"not valid JSON: expected {name}" if found else "the file is truncated")
        self._at += 1

    def _more(self) -> bool:
        if self._ended:
            return False
        held = len(self._buffer) - self._at
        self._check_size(held - _TOKEN)
        more = self._file.read(max(_READ, min(held, self._limit - held)))
        if more:
            self._buffer, self._at = self._buffer[self._at :] + more, 0
        self._ended = not more
        return bool(more)

    def _check_size(self, size: int) -> None:
        if size > self._limit:
            raise self.error(f"one JSON value is over the limit of {self._limit >> 20} MiB{self._advice}")

    def _malformed(self, at: int, reason: str) -> MalformedJson:
        at_end = "Unterminated" in reason or not re.compile(r"[\]}]").search(self._buffer, at)
        cut = at_end and (self._ended or not self._file.buffer.peek(1))  # type: ignore[attr-defined]
        line = self.line + self._buffer.count("\n", self._at, at)
        return MalformedJson(self._name, "the file is truncated" if cut else f"not valid JSON: {reason}", line)


def _is_deeper(text: str, levels: int) -> bool:
    if text.count("[") + text.count("{") <= levels:
        return False
    brackets = _NO_BRACKET.sub("", text).replace("{", "[").replace("}", "]")
    return all(brackets := brackets.replace("[]", "") for _ in range(levels))  # each pass takes off the innermost
