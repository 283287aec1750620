"""Read what one civicAddress states, with any prefix and in any order."""

import re
from typing import Any

from crosswalk.formats.pidf.structure import LANDMARK_PART, LANGUAGE, namespace_of
from crosswalk.formats.xml import Element, all_text, attributes, local, loose_text
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Subaddress
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.text.clean import cleaned, token

_LANGUAGE_TAG = re.compile(r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")
_INTEGER = re.compile(r"\s*[+-]?[0-9]{1,18}\s*")


class AddressReader:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._namespaces = namespaces = tables.namespaces
        self._id, self._authority, self._attributes = (
            f"{{{namespaces['cw']}}}{it}" for it in ("id", "authority", "attributes")
        )
        self._civic = f"{{{namespaces['ca']}}}civicAddress"
        self._elements: dict[object, str] = {
            f"{{{namespaces[it.ns]}}}{name}": name for name, it in tables.elements.items()
        }

    def read(self, node: Element, record: Record, faulty: bool) -> None:
        known, notes = self._elements, record.notes
        children = node[:]
        elements: dict[Any, Any] = {known.get(child.tag): child.text for child in children}
        stated = record.statement
        stated.elements = elements
        usual = len(elements) == len(children) and None not in elements and all(elements.values())
        if faulty or not usual or any(map(Element.keys, children)):
            elements.clear()
            for child in sorted(children, key=_order_of_part):
                self._read_child(child, record, stated)
        joined = " ".join(elements.values())
        if "  " in f" {joined} " or not joined.isprintable():
            for name, text in list(elements.items()):
                elements[name] = token(text)
                if not elements[name]:
                    del elements[name]
                    notes.append(Note("element-empty", name))
        for key, value in node.items():
            if key == self._id:
                stated.id = cleaned("id", value, notes) or None
            elif key == self._authority:
                stated.authority = cleaned("authority", value, notes) or None
            elif key == LANGUAGE and _LANGUAGE_TAG.fullmatch(value):
                stated.language = value
            else:
                notes += [Note("not-carried", *it) for it in attributes(node) if it[0].endswith(f"@{local(key)}")]
        if node.tag != self._civic:
            notes.append(Note("namespace-wrong", "civicAddress", namespace_of(node), self._namespaces["ca"]))
        if faulty or node.tag != self._civic:
            notes += loose_text(node)

    def _read_child(self, child: Element, record: Record, stated: Statement) -> None:
        name, notes = local(child.tag), record.notes
        if name == "?" or child.tag == self._attributes:
            return
        text, is_part = token(child.text or ""), name == LANDMARK_PART and bool(child.get("name", "").strip())
        if name == "INT":  # profile 7.5.0
            stated.subaddresses += (Subaddress(token(child.get("N", "")), text, child.get("R") == "A"),)
        elif not self._is_ours(child, name, notes):
            value = " ".join(filter(None, [all_text(child), *child.attrib.values()]))
            notes.append(Note("extension-unknown", name, value))
        elif is_part:
            self._read_part(child, stated, notes)
        elif len(child):
            detail = f"{name} holds other elements in place of plain text."
            record.refuse("rejected", Note("record-unreadable", name, all_text(child), detail))
        elif not text:
            notes.append(Note("element-empty", name))
        elif name in stated.elements:
            stated.repeats += ((name, text),)
        else:
            stated.elements[name] = text
            for key, value in attributes(child):
                # The schema gives these two no language.
                if key.endswith("@lang") and _LANGUAGE_TAG.fullmatch(value) and name not in ("country", "PLC"):
                    stated.languages = (stated.languages or {}) | {name: value}
                else:
                    notes.append(Note("not-carried", key, value))

    @staticmethod
    def _read_part(part: Element, stated: Statement, notes: list[Note]) -> None:
        name = token(part.get("name", ""))
        if LANDMARK_PART in stated.elements:
            stated.repeats += ((LANDMARK_PART, name),)
        else:
            stated.elements[LANDMARK_PART] = name
        if (content := all_text(part)) and content != name:
            notes.append(Note("address-part-dropped", LANDMARK_PART, content, f', as its name is "{name}"'))
        notes += [Note("not-carried", *it) for it in attributes(part) if not it[0].endswith(("@name", "@order"))]

    def _is_ours(self, child: Element, name: str, notes: list[Note]) -> bool:
        """Also in a namespace that can only be a slip for the right one, as in the standard's own examples."""
        entry = self._tables.elements.get(name)
        if entry is None or child.tag in self._elements:
            return entry is not None
        namespace, parent = namespace_of(child), child.getparent()
        if parent is not None and parent.tag != self._civic and namespace == namespace_of(parent):
            return True  # reported once, for the civicAddress
        if namespace and "civic" not in namespace.lower():
            return False
        notes.append(Note("namespace-wrong", name, all_text(child), self._namespaces[entry.ns]))
        return True


def _order_of_part(child: Element) -> float:
    """A landmark's parts are read by their `order`. All else stays as it stands, before them."""
    if local(child.tag) != LANDMARK_PART:
        return float("-inf")
    order = child.get("order", "")
    return int(order) if _INTEGER.fullmatch(order) else float("inf")


def reworded_for_parts(address: Element, faults: list[Note], first_line: int) -> list[Note]:
    """One plain finding for each LMKP that has its name as text, in place of the schema's three."""
    parts = [it for it in address.iter(f"{{*}}{LANDMARK_PART}") if it.get("name") is None and all_text(it)]
    if not parts:
        return faults
    detail = "LMKP has its name as text. NENA's schema wants it in the attribute name, with an order."
    return [it for it in faults if it.element != LANDMARK_PART] + [
        Note("schema-violation", LANDMARK_PART, all_text(it), detail, line=first_line - 1 + (it.sourceline or 1))
        for it in parts
    ]
