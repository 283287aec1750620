"""JSON that has PIDF-LO in a string, as NENA's EIDO does, or FGDC addresses as NIST writes them."""

import json
import re
from collections.abc import Iterator

from crosswalk.formats.containers import nist
from crosswalk.formats.containers.carried import TOO_DEEP, Container, Document, Host
from crosswalk.formats.json_values import JsonValues
from crosswalk.model import limits

_LOCATION = '"locationByValue"'
_NIST = re.compile(r'"@type"\s*:\s*"addr\.(\w+?)(?:_type)?"')
_XML = re.compile(r"(?:<|\\u003[Cc])(?:[\w.-]+:)?(?:civicAddress|geopriv|AddressCollection)\b")
_NERIS = re.compile(r'"(?:(?:an|sn|nl|csop)_\w+|street|additional_attributes)"\s*:')
_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[][{}]', re.DOTALL)
_NOT_A_STRING = re.compile(r"\s*:\s*[{[]")


def holds_address(text: str) -> bool:
    return _LOCATION in text or bool(_NIST.search(text) or (_XML.search(text) and not _NERIS.search(text)))


def in_text(host: Host, text: str, line: int, encoded: bool = False) -> Iterator[Document]:
    """Its tokens are read in place of its values, since only they have a line."""
    opened: list[tuple[int, int]] = []  # where each object or array starts, and its line
    counted, previous = 0, ""
    for token in _TOKEN.finditer(text):
        word, at = token[0], token.start()
        line += 0 if encoded else text.count("\n", counted, at)
        counted = at
        try:
            if word in "{[":
                opened.append((at, line))
                if len(opened) > limits.NESTING:
                    raise RecursionError
            elif word in "}]":
                del opened[-1:]
            elif (kind := _NIST.match(text, at)) and opened and kind[1] in host.tables.fgdc.classes:
                yield Document(opened[-1][1], nist.as_xml(host.tables.fgdc, kind[1], text, opened[-1][0]))
            elif kind or (word == _LOCATION and _NOT_A_STRING.match(text, token.end())):
                host.passed_over(word.strip('"'), text[token.end() : token.end() + 200].lstrip(" :"), line)
            elif "<" in word or "\\u003" in word or previous == _LOCATION:
                value = json.loads(word)
                found = list(host.documents(value, line, encoded=True))
                is_value = previous == _LOCATION and text[max(at - 80, 0) : at].rstrip().endswith(":")
                if is_value and value.strip() and not found:
                    host.passed_over(previous.strip('"'), value, line)
                yield from found
        except RecursionError:
            raise host.error(f"the JSON is {TOO_DEEP}", line) from None
        except ValueError as error:
            raise host.error(f"not valid JSON: {getattr(error, 'msg', error)}", line) from None
        previous = word
    if opened:
        raise host.error("the JSON is truncated", line)


def _detects(host: Host) -> bool:
    return host.opened.kind == "json" and holds_address(host.opened.peek(limits.RECORD_BYTES).decode(errors="ignore"))


def _documents(host: Host) -> Iterator[Document]:
    for line, text, _ in JsonValues(host.opened, keeps_bad_lines=False):
        yield from in_text(host, text, line)


CONTAINER = Container("JSON", _detects, _documents)
