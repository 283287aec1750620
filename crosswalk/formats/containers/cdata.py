"""XML that has other XML as its text, in CDATA or escaped: a SIPp scenario, a SOAP reply, a log event."""

import re
from collections.abc import Iterator
from xml.parsers import expat

from crosswalk.formats.containers.carried import DOCTYPE, LIMIT, TOO_DEEP, Container, Document, Host
from crosswalk.formats.containers.message import in_messages
from crosswalk.model import limits

_SCENARIO = "scenario"
_OPAQUE = re.compile(r"<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z)", re.DOTALL)
_INDENT = re.compile(r"^[ \t]+", re.MULTILINE)


def _detects(host: Host) -> bool:
    if host.opened.kind != "xml":
        return False
    start = host.opened.peek()
    if b"<![CDATA[" not in start and b"&lt;" not in start:
        return False
    text = start.decode(errors="ignore")
    markup = _OPAQUE.sub("", text)
    if host.record_tag.search(markup):
        return False
    return f"<{_SCENARIO}" in markup or bool(host.record_tag.search(text.replace("&lt;", "<")))


class _Texts:
    """Collects each text with its line. lxml does not tell the line of a text, and expat does."""

    def __init__(self, host: Host) -> None:
        self.host = host
        self.found: list[tuple[int, str]] = []
        self.root, self.depth = "", 0
        self._pieces: list[str] = []
        self._line = self._size = 0
        self.parser = parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.StartDoctypeDeclHandler = self._doctype
        parser.SkippedEntityHandler = lambda *_: self._refuse(DOCTYPE)

    def _refuse(self, reason: str) -> None:
        raise self.host.error(reason, self.parser.CurrentLineNumber)

    def _doctype(self, name: str, _system: str | None, _public: str | None, declares: int) -> None:
        """Every scenario names sipp.dtd. It is never opened."""
        if name != _SCENARIO or declares:
            self._refuse(DOCTYPE)

    def _start(self, name: str, _: object) -> None:
        self._flush()
        self.root, self.depth = self.root or name, self.depth + 1
        if self.depth > limits.NESTING:
            self._refuse(f"elements are {TOO_DEEP}")
        if name.rpartition(":")[2] in self.host.records:
            self._refuse("the file holds addresses both as XML and as text inside XML; put them in two files")

    def _end(self, _: str) -> None:
        self._flush()
        self.depth -= 1

    def _text(self, text: str) -> None:
        self._line = self._line or self.parser.CurrentLineNumber
        self._pieces.append(text)
        self._size += len(text)
        if self._size > limits.RECORD_BYTES:
            self._refuse(f"a text is over {LIMIT}")

    def _flush(self) -> None:
        if (text := "".join(self._pieces)).strip():
            self.found.append((self._line, text))
        self._pieces, self._line, self._size = [], 0, 0


def _documents(host: Host) -> Iterator[Document]:
    texts, fed = _Texts(host), 0
    chunks = iter(host.opened.chunks)
    while True:
        chunk = next(chunks, b"")
        try:
            texts.parser.Parse(chunk, not chunk)
        except expat.ExpatError as error:
            reason = f"not well-formed XML: {expat.ErrorString(error.code)}" if chunk else "the file is truncated"
            raise host.error(reason, error.lineno) from None
        fed += len(chunk)
        if chunk and fed - texts.parser.CurrentByteIndex > 2 * limits.RECORD_BYTES:
            raise host.error(f"a tag or comment is over {LIMIT}", texts.parser.CurrentLineNumber)
        for line, text in texts.found:
            sent = _INDENT.sub("", text) if texts.root == _SCENARIO else text  # as SIPp does
            yield from in_messages(host, [sent.encode()], line, "utf-8")
        texts.found.clear()
        if not chunk:
            return


CONTAINER = Container("XML's text", _detects, _documents)
