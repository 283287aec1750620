"""Cut an XML document into batches of whole records, without building it.

This is a lexer, not a parser: it finds tags, and steps over comments, CDATA and processing instructions. That is
exact for well-formed XML in UTF-8 with no DTD, where "<" is never text. Each batch is wrapped in the tags that are open
around it, so libxml2 still parses every byte of the file, and refuses what is not well-formed.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from crosswalk.formats.base import BATCH_BYTES, Batch
from crosswalk.model import limits
from crosswalk.model.errors import InputError

UNKNOWN = "xml"  # the family of what comes before a host document's first record
_TAG = re.compile(rb"""<(/?)([^\s<>/!?"']+)(?=[\s/>])[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*>""")
_DECLARATION = re.compile(rb"\s*(?:<\?xml\s[^>]*\?>)?")
_OPAQUE = ((b"<!--", b"-->"), (b"<![CDATA[", b"]]>"), (b"<?", b"?>"))
_ONE_LINE = bytes.maketrans(b"\r\n", b"  ")
_AHEAD = BATCH_BYTES + 2 * limits.RECORD_BYTES
_MOST_LINKED = 8
_LIMIT = f"the limit of {limits.RECORD_BYTES >> 20} MiB"


class Piece(NamedTuple):
    """What the reader of an XML batch needs to know."""

    is_first: bool
    truncated: bool
    longest: int  # bytes of its longest record


class Vocabulary(NamedTuple):
    """The local names by which a format's records are found."""

    title: str
    records: Sequence[str]
    collection: str = ""  # every child of it is a record
    divisible: str = ""  # a record that may be cut between its children, if it is huge
    # Whether two records must stay together, given the open tags, the records and the end tags.
    linked: Callable[[bytes, bytes, bytes, bytes], bool] = lambda *_: False


class Splitter:
    def __init__(
        self, source: str, chunks: Iterator[bytes], vocabularies: Mapping[str, Vocabulary], family: str | None
    ) -> None:
        self.source = source
        self.chunks = chunks
        self.vocabularies = vocabularies
        self.records = {name.encode(): family for family, it in vocabularies.items() for name in it.records}
        self.collections = {it.collection.encode(): family for family, it in vocabularies.items() if it.collection}
        self.divisible = tuple(it.divisible.encode() for it in vocabularies.values() if it.divisible)
        self.family = family
        self.chosen = family is not None
        self.buffer = bytearray()
        self.ended = False
        self.start = 0  # of the next batch in the buffer
        self.line = 1
        self.count = 0
        self.open: list[tuple[bytes, bytes]] = []  # name and start tag
        self.root = b""
        self.recognized = False
        self._marks = {b"<!": -1, b"<?": -1}  # the next of each in the buffer

    def __iter__(self) -> Iterator[Batch]:
        self._fill()
        declaration = _DECLARATION.match(self.buffer)
        self.start = declaration.end() if declaration else 0
        self.line += self.buffer.count(b"\n", 0, self.start)
        is_first = True
        while self.start < len(self.buffer) or is_first:
            head, first = self._head(), self.count + 1
            self.count += any(_local(name) in self.divisible for name, _ in self.open)
            end, longest = self._scan()
            last = self.ended and end == len(self.buffer)
            data = b"".join((head, memoryview(self.buffer)[self.start : end], b"" if last else self._tail()))
            piece = Piece(is_first, last and bool(self.open), longest)
            yield Batch(self.family or UNKNOWN, self.source, data, first, self.line, piece)
            self.line += self.buffer.count(b"\n", self.start, end)
            self.start, is_first = end, False
            self._fill()
        if not self.recognized:
            wanted = " or ".join(
                sorted(it.title for name, it in self.vocabularies.items() if self.family in (name, None))
            )
            name = self.root.decode(errors="replace")
            raise InputError(self.source, f"not recognized: the XML (<{name}>) holds no {wanted} address")

    def _fill(self) -> None:
        if not self.ended and len(self.buffer) - self.start < _AHEAD:
            del self.buffer[: self.start]
            self.start = 0
            while len(self.buffer) < _AHEAD + 4 * BATCH_BYTES and not self.ended:
                self.buffer += (chunk := next(self.chunks, b""))
                self.ended = not chunk
            self._marks = dict.fromkeys(self._marks, -1)

    def _head(self) -> bytes:
        return b"".join(tag for _, tag in self.open).translate(_ONE_LINE)

    def _tail(self) -> bytes:
        return b"".join(b"</%b>" % name for name, _ in reversed(self.open))

    def _error(self, reason: str, at: int) -> InputError:
        return InputError(self.source, reason, self.line + self.buffer.count(b"\n", self.start, at))

    def _scan(self) -> tuple[int, int]:
        """Where the batch ends, and the size of its longest record."""
        buffer, at, full = self.buffer, self.start, self.start + BATCH_BYTES
        previous, longest, linked = (0, 0), 0, 0
        while True:
            begin = buffer.find(b"<", at)
            if (len(buffer) if begin < 0 else begin) - at > limits.RECORD_BYTES or at > full + limits.RECORD_BYTES * 2:
                raise self._error(f"a text is over {_LIMIT}", at)
            if begin < 0:
                return self._rest(at), longest
            tag = _TAG.match(buffer, begin, begin + limits.RECORD_BYTES)
            if tag is None:
                if begin >= full and self.open and at != previous[1]:
                    return begin, longest
                if (at := self._after_opaque(begin)) < 0:
                    return self._rest(begin), limits.RECORD_BYTES
                continue
            at, name = tag.end(), tag[2]
            if tag[1]:
                del self.open[-1:]
                continue
            empty = buffer[at - 2] == ord("/")
            if not self._is_record(name, begin):
                if begin >= full and self.open and not self._in_record(but_divisible=True):
                    return begin, limits.RECORD_BYTES if self._in_record() else longest
                longest = limits.RECORD_BYTES if self._in_record() else longest
            elif (end := at if empty else self._record_end(name, at)) > 0:
                if begin >= full and self.open:
                    pair = (bytes(buffer[previous[0] : previous[1]]), bytes(buffer[begin:end]))
                    if (linked := linked + 1) > _MOST_LINKED or not self.vocabularies[self.family or ""].linked(
                        self._head(), *pair, self._tail()
                    ):
                        return begin, longest
                self.count += 1
                previous, longest = self._more_like(name, (begin, end), full, max(longest, end - begin))
                at = previous[1]
                continue
            elif _local(name) in self.divisible:
                self.count += 1
            else:
                self.open.append((name, tag[0]))
                return self._rest(begin), limits.RECORD_BYTES
            if not empty:
                self.open.append((name, tag[0]))
                if len(self.open) > limits.NESTING:
                    raise self._error(
                        f"elements are nested more than {limits.NESTING} deep, which is over the limit", at
                    )

    def _more_like(self, name: bytes, last: tuple[int, int], full: int, longest: int) -> tuple[tuple[int, int], int]:
        """The usual case, in few steps: more records of this name, with nothing opaque or nested in them."""
        buffer, closing, (begin, end) = self.buffer, b"</%b>" % name, last
        stop, openings = min(full, self._next_opaque(end)), (b"<%b>" % name, b"<%b " % name)
        while (start := buffer.find(b"<", end, stop)) > 0 and buffer.startswith(openings, start):
            close = buffer.find(name, start + len(name), stop) - 2
            if close < 0 or not buffer.startswith(closing, close) or buffer[buffer.find(b">", start) - 1] == 47:  # "/"
                break
            begin, end = start, close + len(closing)
            longest = max(longest, end - begin)
            self.count += 1
        return (begin, end), longest

    def _in_record(self, but_divisible: bool = False) -> bool:
        """Whether a huge record is open. With `but_divisible`: whether one of its children is."""
        names = [_local(name) for name, _ in (self.open[:-1] if but_divisible else self.open)]
        return any(name in self.divisible for name in names)

    def _is_record(self, name: bytes, at: int) -> bool:
        local = _local(name)
        self.root = self.root or name
        family = self.records.get(local) or self.collections.get(local)
        if family is None:
            return bool(self.open) and self.collections.get(_local(self.open[-1][0]), UNKNOWN) == self.family
        if family != self.family:
            if self.chosen:
                return False
            if self.family:
                both = " and ".join(sorted(self.vocabularies[it].title for it in (self.family, family)))
                raise self._error(f"the file holds both {both} records; choose one with --from", at)
            self.family = family
        self.recognized = True
        return local in self.records and not self._in_record()

    def _record_end(self, name: bytes, at: int) -> int:
        """The end of the element whose start tag ends at `at`, or -1."""
        buffer, depth = self.buffer, 1
        stop = at + (BATCH_BYTES if name.endswith(self.divisible) else limits.RECORD_BYTES)
        while (found := buffer.find(name, at, stop)) >= 0:
            if (opaque := self._next_opaque(at)) < found:
                if (at := self._after_opaque(opaque)) < 0:
                    break
                continue
            at = found + len(name)
            tag = _TAG.match(buffer, found - 2 if buffer[found - 1] == ord("/") else found - 1, stop)
            if tag and tag[2] == name:
                at = tag.end()
                depth += -1 if tag[1] else buffer[at - 2] != ord("/")
                if not depth:
                    return at
        return -1

    def _next_opaque(self, at: int) -> int:
        marks = self._marks
        for mark, found in marks.items():
            if found < at:
                # One byte is found much faster than two, and "!" and "?" are rare.
                found = self.buffer.find(mark[1:], at + 1)
                while found > 0 and self.buffer[found - 1] != ord("<"):
                    found = self.buffer.find(mark[1:], found + 1)
                marks[mark] = found - 1 if found > 0 else len(self.buffer)
        return min(marks.values())

    def _after_opaque(self, at: int) -> int:
        """The end of the comment, CDATA section or processing instruction at `at`, or -1."""
        for opening, closing in _OPAQUE:
            if self.buffer.startswith(opening, at):
                end = self.buffer.find(closing, at + len(opening), at + limits.RECORD_BYTES)
                return end if end < 0 else end + len(closing)
        if self.buffer[at : at + 9].upper() == b"<!DOCTYPE":
            raise self._error("the file has a DOCTYPE. DTDs and entities are refused: remove it", at)
        return -1

    def _rest(self, at: int) -> int:
        """Nothing more can be cut. If little is left, the parser gets it, and says what is wrong with it."""
        if self.ended and len(self.buffer) - at <= limits.RECORD_BYTES:
            return len(self.buffer)
        raise self._error(f"the record, tag or comment that starts here is malformed, or over {_LIMIT}", at)


def _local(name: bytes) -> bytes:
    return name[name.find(b":") + 1 :]
