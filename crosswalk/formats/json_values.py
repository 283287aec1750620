"""Cut JSON into its top-level values, or the items of its top-level array, without holding all of it."""

from collections.abc import Iterator
from typing import Any

from crosswalk.formats.detect import Opened
from crosswalk.formats.json_stream import JsonStream, MalformedJson
from crosswalk.model import limits


class JsonValues:
    """Yields the line, the text and the value of each. A bad line of JSON Lines, if it is kept, has the value None."""

    def __init__(self, opened: Opened, keeps_bad_lines: bool) -> None:
        self.stream = JsonStream(opened, limits.RECORD_BYTES, ". Use an array or JSON Lines")
        self.keeps_bad_lines = keeps_bad_lines
        self.in_array = False
        self.by_line = opened.source.suffix in (".jsonl", ".ndjson")

    def __iter__(self) -> Iterator[tuple[int, str, Any]]:
        stream = self.stream
        self.in_array = stream.peek() == "[" and not self.by_line
        if not self.in_array:
            while stream.peek():
                yield self._value()
            return
        for _ in stream.items():
            yield self._value()
        if stream.peek():
            raise stream.error("not valid JSON: there is more after the array")

    def _value(self) -> tuple[int, str, Any]:
        line = self.stream.line
        try:
            value = self.stream.value()
        except MalformedJson:
            # In JSON Lines, a bad line is one bad record. Anywhere else, nothing after it can be trusted.
            if self.by_line and self.keeps_bad_lines and (text := self.stream.rest_of_line()):
                return line, text, None
            raise
        return line, self.stream.text, value
