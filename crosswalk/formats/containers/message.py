"""SIP and HTTP messages, alone or in a trace. The standard library parses their MIME."""

import re
import zlib
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from crosswalk.formats.containers import json_host
from crosswalk.formats.containers.carried import LIMIT, TOO_DEEP, Container, Document, Host
from crosswalk.formats.detect import START_LINE
from crosswalk.model import limits
from crosswalk.model.encoding import Decoder, is_text_encoding
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

if TYPE_CHECKING:
    from email.message import Message

# In a TCP stream, the next message starts right after the last byte of a body.
_START = re.compile(rb"(?:^|(?<=[>}])|(?<=--))" + START_LINE, re.MULTILINE)
_QUOTES_ONE = re.compile(rb"(?i)type[ \t]*:[ \t]*message/.*\n(?:\S.*\n)*\s*\Z")
_BLANK_LINE = re.compile(rb"\n[ \t]*\r?\n")
_HEADER = re.compile(r"^([\w-]+)[ \t]*:(.*(?:\n[ \t]+\S.*)*)", re.MULTILINE)
_COMPACT = {"c": "content-type", "e": "content-encoding"}  # RFC 3261, 7.3.3
_CHUNK = re.compile(rb"([0-9A-Fa-f]{1,8})[ \t]*(?:;.*)?\r?\n")
_LINE_END = re.compile(rb"\r?\n")
_LOCATION_TYPES = ("application/pidf+xml",)


def in_messages(host: Host, chunks: Iterable[bytes], line: int, encoding: str | None) -> Iterator[Document]:
    """Content-Length is not used: it is wrong in most files that were saved, edited or made from a template."""
    pending = b""
    for chunk in chunks:
        pending += chunk
        at = 0
        for start in _START.finditer(pending):
            if start.start() > at and not _QUOTES_ONE.search(pending, max(at, start.start() - 300), start.start()):
                yield from _Reading(host, encoding).of_message(pending[at : start.start()], line)
                line += pending.count(b"\n", at, start.start())
                at = start.start()
        pending = pending[at:]
        if len(pending) > limits.RECORD_BYTES:
            raise host.error(f"the message that starts here is over {LIMIT}", line)
    yield from _Reading(host, encoding).of_message(pending, line)


class _Reading:
    """Of one message. Its bytes are held as Latin-1, until the part that they are in says what they mean."""

    def __init__(self, host: Host, encoding: str | None) -> None:
        self.host = host
        self.encoding = encoding
        self.body, self.at, self.line = "", 0, 1  # how far the parts have been found in the body
        self.encoded = False
        self.room = limits.RECORD_BYTES  # for what is decompressed

    def of_message(self, data: bytes, line: int) -> Iterator[Document]:
        from email.parser import Parser

        blank = _BLANK_LINE.search(data) if _START.match(data) else None
        head, body = (data[: blank.start()], data[blank.end() :]) if blank else (b"", data)
        # SIP allows what mail does not, such as "c :", so only the headers that describe the body are passed on.
        given = ((name.lower(), " ".join(it.split())) for name, it in _HEADER.findall(head.decode("latin-1")))
        headers = {_COMPACT.get(name, name): value for name, value in given}
        if self.host.record_tag.search(head.decode("latin-1")):  # the blank line was left out
            body, blank = data, None
        self.line = line + (data.count(b"\n", 0, blank.end()) if blank else 0)
        plain = self._dechunked(body) if "chunked" in headers.get("transfer-encoding", "").lower() else body
        plain = self._inflated(plain, f"{headers.get('content-encoding')} {headers.get('transfer-encoding')}")
        self.body, self.encoded = plain.decode("latin-1"), plain != body
        mime = "".join(
            f"{it}: {headers[it]}\n" for it in ("content-type", "content-transfer-encoding") if it in headers
        )
        try:
            message = Parser().parsestr(f"{mime}\n{self.body}")
        except RecursionError:
            raise self.host.error(f"the parts are {TOO_DEEP}", line) from None
        yield from self._of_part(message, 0)

    def _of_part(self, part: "Message", depth: int) -> Iterator[Document]:
        if depth > limits.NESTING:
            raise self.host.error(f"the parts are {TOO_DEEP}", self.line)
        payload = part.get_payload()
        if isinstance(payload, list):
            yield from self._of_text(part.preamble or "")
            for inner in payload:
                yield from self._of_part(inner, depth + 1)  # type: ignore[arg-type]
            yield from self._of_text(part.epilogue or "")
            return
        decoded = part.get_payload(decode=True)
        assert isinstance(payload, str) and isinstance(decoded, bytes)
        for name, value in part.items():
            if self.host.record_tag.search(f"{name}:{value}"):
                raise self.host.error("a part has no blank line between its headers and its XML", self.line)
        content = self._inflated(decoded, part.get("content-encoding", ""))
        found = list(self._of_text(payload, content, part.get_content_charset()))
        if not found and payload.strip() and part.get_content_type() in _LOCATION_TYPES:
            self.host.passed_over(part.get_content_type(), content.decode("ascii", "ignore"), self.line)
        yield from found

    def _of_text(self, raw: str, content: bytes | None = None, charset: str | None = None) -> Iterator[Document]:
        """`raw` is as it stands in the body, and `content` what that encodes."""
        if not self.encoded and (at := self.body.find(raw, self.at)) >= 0:
            self.line += self.body.count("\n", self.at, at)
            self.at = at
        line, given = self.line, raw.encode("latin-1")
        if not self.encoded and self.body.startswith(raw, self.at):  # the next part may have the same text
            self.at += min(len(raw), len(raw) - len(raw.lstrip()) + 1)
            self.line += raw.count("\n", 0, len(raw) - len(raw.lstrip()))
        content = given if content is None else content
        encoded, rough = self.encoded or content != given, content.replace(b"\0", b"").decode("latin-1")
        if rough.lstrip()[:1] in ("{", "[") and json_host.holds_address(rough):
            yield from json_host.in_text(self.host, self._decoded(content, charset, line), line, encoded)
        elif self.host.record_tag.search(rough):
            yield from self.host.documents(self._decoded(content, charset, line), line, encoded)

    def _decoded(self, content: bytes, charset: str | None, line: int) -> str:
        def warn(message: str) -> None:
            detail = message.replace("Line ", "The body's line ").replace("file", "body")
            self.host.opened.source.notes.append(Note("encoding-assumed", detail=detail, line=line))

        if charset and not is_text_encoding(charset):
            raise self.host.error(f"the declared charset {charset} is unknown", line)
        try:
            return b"".join(Decoder("", [content], self.encoding or charset, warn)).decode()
        except InputError as error:
            raise self.host.error(error.reason, line) from None

    def _dechunked(self, body: bytes) -> bytes:
        """A tool may have done it and kept the header, or have changed the line ends that the sizes count."""
        if not _CHUNK.match(body):
            return body
        for candidate in (body, _LINE_END.sub(b"\r\n", body), _LINE_END.sub(b"\n", body)):
            chunks, at = list[bytes](), 0
            while size := _CHUNK.match(candidate, at):
                at = size.end() + int(size[1], 16)
                if at == size.end():
                    return b"".join(chunks)
                if not (end := _LINE_END.match(candidate, at)):
                    break
                chunks.append(candidate[size.end() : at])
                at = end.end()
        raise self.host.error("the chunked body is truncated, or its sizes are wrong", self.line)

    def _inflated(self, body: bytes, codings: str) -> bytes:
        if not re.search("gzip|deflate", codings.lower()) or body[:1] not in (b"\x1f", b"\x78"):
            return body
        inflater = zlib.decompressobj(zlib.MAX_WBITS | 32)  # either header
        try:
            plain = inflater.decompress(body, self.room + 1)
        except zlib.error:
            plain = b""
        self.room -= len(plain)
        if self.room < 0:
            raise self.host.error(f"the compressed body expands to over {LIMIT}", self.line)
        if not inflater.eof:
            raise self.host.error("the compressed body is truncated or damaged", self.line)
        return plain


def _documents(host: Host) -> Iterator[Document]:
    opened = host.opened
    return in_messages(host, opened.chunks, 1, "utf-8" if opened.decoder else opened.options.encoding)


CONTAINER = Container("SIP or HTTP message", lambda host: host.opened.kind == "message", _documents)
