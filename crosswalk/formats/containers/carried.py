"""Find the XML documents in a text, and join a container's documents into one for the splitter that all XML shares."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from attrs import frozen
from lxml import etree

from crosswalk.formats.detect import Opened
from crosswalk.formats.xml import parse
from crosswalk.mapping.tables import Tables
from crosswalk.model import limits
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

LIMIT = f"the limit of {limits.RECORD_BYTES >> 20} MiB"
TOO_DEEP = f"nested more than {limits.NESTING} deep, which is over the limit"
DOCTYPE = "the XML has a DOCTYPE. DTDs and entities are refused: remove it"
# A tag that starts a line or follows markup, and is not a URI in a header's angle brackets.
_MARKUP = re.compile(
    r"(?:^|(?<=>))[ \t\ufeff]*+<(?:(?P<skip>!--|\?)|(?P<dtd>!DOCTYPE)"
    r"|(?!(?:sips?|tel|cid|urn):)(?P<name>[^\W\d][\w.:-]*+)(?=[\s/>]|\Z))",
    re.MULTILINE | re.IGNORECASE,
)
_MOST_LINES = 100_000  # of padding in one text, which the splitter holds to its limit


class Document(NamedTuple):
    line: int  # of the outer file
    text: str  # one element


class Host:
    """The outer file."""

    def __init__(self, opened: Opened, tables: Tables, records: Iterable[str]) -> None:
        self.opened = opened
        self.tables = tables
        self.records = frozenset(records)

    @cached_property
    def record_tag(self) -> re.Pattern[str]:
        return re.compile(rf"<(?:[\w.-]+:)?(?:{'|'.join(sorted(self.records))})(?![\w.:-])")

    def error(self, reason: str, line: int) -> InputError:
        return InputError(self.opened.name, reason, line)

    def passed_over(self, what: str, text: str, line: int) -> None:
        self.opened.source.notes.append(Note("content-not-read", what, " ".join(text.split())[:200], line=line))

    def documents(self, text: str, line: int, encoded: bool = False) -> Iterator[Document]:
        """Those that hold a record. An `encoded` text has no lines of its own in the outer file."""
        at = counted = 0
        while (record := self.record_tag.search(text, at)) is not None:
            start, end = self._around(text, at, record.start())
            line += 0 if encoded else text.count("\n", counted, start)
            if text[start : start + 9].upper() == "<!DOCTYPE":
                raise self.error(DOCTYPE, line)
            if start < end:
                yield Document(line, text[start:end].replace("\n", " ") if encoded else text[start:end])
            at, counted = end, start

    def _around(self, text: str, at: int, record: int) -> tuple[int, int]:
        """The outermost element around a record's tag. If a comment is around it, an empty span after that."""
        while (mark := _MARKUP.search(text, at)) and (start := text.index("<", mark.start())) < record:
            if mark["dtd"]:
                return start, len(text)
            if mark["skip"]:
                at = text.find("-->" if mark["skip"] == "!--" else "?>", start) + 2
                if at < start:
                    return start, len(text)
                if at > record:
                    return at, at
            elif (at := _end_of(text, start)) > record:
                return start, at
        return record, _end_of(text, record)


def _end_of(text: str, start: int) -> int:
    """The end of the element that starts here, or of the text if it has none."""
    name, depth = re.split(r"[\s/>]", text[start + 1 : start + 1000], maxsplit=1)[0], 0
    for tag in re.compile(rf"<(/?){re.escape(name)}(?=[\s/>])[^<>]*>").finditer(text, start):
        depth += -1 if tag[1] else not tag[0].endswith("/>")
        if not depth:
            return tag.end()
    return len(text)


@frozen
class Container:
    title: str
    detects: Callable[[Host], bool]
    documents: Callable[[Host], Iterator[Document]]

    def as_xml(self, host: Host) -> Iterator[bytes]:
        """One document that has each of the container's on its own line, so that findings point to the outer file."""
        line, found = 1, False
        yield b"<carried>"
        for document in self.documents(host):
            data, found = _well_formed(host, document), True
            while line < document.line:
                step = min(document.line - line, _MOST_LINES)
                yield b"\n" * step + b"<gap/>"
                line += step
            line += data.count(b"\n")
            yield data
        if not found:
            raise InputError(host.opened.name, f"not recognized: the {self.title} holds no PIDF-LO or FGDC address")
        yield b"</carried>"


def _well_formed(host: Host, document: Document) -> bytes:
    """Alone, so that one document's fault cannot swallow the next."""
    data = document.text.encode(errors="surrogatepass")
    try:
        parse(data)
    except etree.XMLSyntaxError as error:
        reason = " ".join(re.sub(r",? line \d+(, column \d+)?", "", error.msg).split())
        if "xcessive depth" in reason:
            reason = f"elements are {TOO_DEEP}"
        else:
            reason = f"the XML inside is truncated or not well-formed: {reason}"
        raise host.error(reason, document.line - 1 + (error.lineno or 1)) from None
    return data
