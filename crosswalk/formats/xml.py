"""What the XML formats share: parsing a batch, checking it, and escaping."""

import copy
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias, cast

from lxml import etree

from crosswalk.check.xsd import safe_parser
from crosswalk.formats.base import Batch, Frame, Reader, Toolkit, too_long
from crosswalk.model import limits
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note
from crosswalk.model.record import Record

Element: TypeAlias = etree._Element

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
HINT = "crosswalk"  # the target of our processing instruction
DEGREES = ("4326", "4269", "4979", "6318")  # the EPSG codes of WGS 84 and NAD 83, which differ by about a metre
SCHEMA_INSTANCE = "{http://www.w3.org/2001/XMLSchema-instance}"


def escape(text: str) -> str:
    if "&" in text or "<" in text or ">" in text:
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text


def escape_attribute(text: str) -> str:
    return escape(text).replace('"', "&quot;")


def local(tag: Any) -> str:
    return tag.rpartition("}")[2] if isinstance(tag, str) else "?"


class ByTag(dict[Any, Any]):
    """Remembers what a function makes of each tag. A plain lookup is the fastest call that there is."""

    def __init__(self, work_out: Callable[[Any], Any]) -> None:
        self._work_out = work_out

    def __missing__(self, tag: Any) -> Any:
        if len(self) > 4096:
            self.clear()
        self[tag] = value = self._work_out(tag)
        return value


def parse(data: bytes) -> Element:
    return etree.fromstring(data, safe_parser(remove_comments=True, remove_blank_text=True, encoding="utf-8"))


def parse_batch(batch: Batch) -> Element:
    """The reader must also call `refuse_deep`, unless it knows the markup of each record."""
    try:
        root = parse(batch.data)
    except etree.XMLSyntaxError as error:
        reason = " ".join(re.sub(r",? line \d+(, column \d+)?", "", error.msg).split())
        line = error.lineno or 1
        if "xcessive depth" in reason:
            reason = "elements are nested too deep, which is over the limit"
        elif batch.context.truncated and line >= batch.data.rstrip().count(b"\n") + 1 and "mismatch" not in reason:
            reason = "the file is truncated: it ends before its last element does"
        else:
            reason = f"not well-formed XML: {reason}"
        raise InputError(batch.source, reason, batch.line - 1 + line) from None
    if b"?" in batch.data:
        for instruction in list(root.iter(etree.ProcessingInstruction)):
            if getattr(instruction, "target", None) != HINT or not _holds_elements(instruction.getparent()):
                _remove(instruction)
    return root


def too_deep(element: Element, levels: int = limits.NESTING) -> list[Element]:
    """The elements of its document that are nested deeper than this."""
    return cast("list[Element]", element.xpath("/*" * (levels + 1)))


def refuse_deep(root: Element, batch: Batch) -> None:
    if deep := too_deep(root):
        reason = f"elements are nested more than {limits.NESTING} deep, which is over the limit"
        raise InputError(batch.source, reason, batch.line - 1 + (deep[0].sourceline or 1))


def _holds_elements(element: Element | None) -> bool:
    return element is not None and next(element.iterchildren("*"), None) is not None


def _remove(node: Element) -> None:
    """Keep the text after it, which may be the rest of a value."""
    parent, before = node.getparent(), node.getprevious()
    assert parent is not None
    if node.tail and before is not None:
        before.tail = (before.tail or "") + node.tail
    elif node.tail:
        parent.text = (parent.text or "") + node.tail
    parent.remove(node)


def all_text(element: Element) -> str:
    return " ".join(" ".join(element.itertext("*")).split())


def attributes(element: Element) -> Iterator[tuple[str, str]]:
    """Those that are data."""
    for name, value in element.items():
        if not name.startswith(SCHEMA_INSTANCE) and value.strip():
            yield f"{local(element.tag)}/@{local(name)}", value


def loose_text(element: Element) -> list[Note]:
    """Text between the children of an element."""
    text = " ".join("".join([element.text or "", *(child.tail or "" for child in element)]).split())
    return [Note("address-part-dropped", local(element.tag), text, ", as it is in no element")] if text else []


def is_in_degrees(srs_name: str | None) -> bool:
    return re.split("[/:]", (srs_name or "").strip())[-1] in DEGREES


def detached(element: Element) -> Element:
    twin = copy.deepcopy(element)
    twin.tail = None
    return twin


def indented(element: Element) -> str:
    etree.cleanup_namespaces(element)
    etree.indent(element)
    return etree.tostring(element, encoding="unicode") + "\n"


class XmlReader(Reader):
    def violations(self, kind: str, document: Element, batch: Batch) -> list[Note]:
        notes = self.kit.schemas.violations(kind, document)
        if notes and self.kit.validating:
            notes = self.kit.explainer.explained(kind, copy.deepcopy(document), notes)
        return [note._replace(line=batch.line - 1 + note.line if note.line else None) for note in notes]

    @staticmethod
    def too_long(record: Record, node: Element) -> bool:
        leaves = (it for it in node.iter() if not local(it.tag).startswith("pos"))
        return too_long(
            record, ((local(it.tag), text or "") for it in leaves for text in (it.text, *it.attrib.values()))
        )

    @staticmethod
    def may_be_long(batch: Batch) -> bool:
        return bool(batch.context.longest > limits.VALUE_LENGTH)

    def shown(self, batch: Batch, record: Record) -> str:
        """Without namespaces, which only hide the address. The text is lxml's own, so "<" always starts a tag."""
        text = re.sub(r' xmlns(:[\w.-]+)?="[^"]*"', "", self.original(batch, record)[1])
        return re.sub(r"</[\w.-]+:", "</", re.sub(r"<[\w.-]+:", "<", text))


class Passing(Reader):
    """Reads the part of a host document that comes before its first address."""

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        refuse_deep(parse_batch(batch), batch)
        return []

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        raise AssertionError("there are no records")


def invalid_records(
    kit: Toolkit, kind: str, frame: Frame, texts: Sequence[bytes], alone: Callable[[str], str]
) -> dict[int, str]:
    """Validate them together. Only if that fails, find out one by one which are at fault."""
    if not (kind == "pidf-lo" and kind in kit.schemas.copies):  # a user's PIDF-LO schema has no collection
        if kit.schemas.is_valid(kind, parse(b"".join((frame.head.encode(), *texts, frame.tail.encode())))):
            return {}
    found = ((at, kit.schemas.violations(kind, parse(alone(text.decode()).encode()))) for at, text in enumerate(texts))
    return {at: " ".join(note.detail for note in notes) for at, notes in found if notes}
