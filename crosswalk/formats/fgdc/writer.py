"""Write FGDC records."""

import re
from collections.abc import Sequence
from functools import lru_cache

from lxml import etree

from crosswalk.check.rules import eased_for_fgdc
from crosswalk.formats.base import Frame, Target, Toolkit, Writer, language_losses
from crosswalk.formats.fgdc.compose import Composer, FgdcRecord
from crosswalk.formats.fgdc.fit import Fitter
from crosswalk.formats.fgdc.kept import with_kept_attributes
from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.fgdc.restate import Restater
from crosswalk.formats.nodes import GML, geometry_prefixes, markup
from crosswalk.formats.repair import repair
from crosswalk.formats.xml import DECLARATION, HINT, Element, escape_attribute, invalid_records, local, parse
from crosswalk.mapping.fgdc import GENERAL, REFERENCE_SYSTEM, Version
from crosswalk.model.address import CivicAddress
from crosswalk.model.finding import Note, Notes
from crosswalk.model.record import Record
from crosswalk.model.statement import Node, Remainder
from crosswalk.standardize.options import CACHE_SIZE

_NEEDS_ESCAPE = re.compile("[&<>]").search


def collection_frame(version: Version) -> Frame:
    inner = f' xmlns:addr_type="{version.inner}"' if version.inner else ""
    head = f'<addr:AddressCollection xmlns:addr="{version.namespace}"{inner} version="{version.version}">\n'
    return Frame(".xml", DECLARATION + head, "", "</addr:AddressCollection>\n")


class FgdcWriter(Writer):
    suffixes = (".xml",)
    remainder = FgdcRemainder
    keeps_attributes = True
    adopts = True

    def __init__(self, kit: Toolkit, target: Target, cache_size: int = CACHE_SIZE) -> None:
        super().__init__(kit, target)
        self.fgdc = fgdc = kit.tables.fgdc
        self.version = fgdc.versions[target.format]
        self.frame = collection_frame(self.version)
        self._composer = Composer(kit.standardizer, cache_size)
        self._restater = Restater(kit.standardizer, self._composer, self.version)
        self._fitter = Fitter(fgdc, self.version)
        self._outer, self._inner = ("addr:", "addr_type:") if self.version.inner else ("", "")
        self._group = lru_cache(cache_size)(self._write_group)
        self._template = lru_cache(maxsize=1024)(self._make_template)
        self._order = {name: at for at, name in enumerate(fgdc.attributes)}

    def adopt(self, record: Record, notes: list[Note]) -> list[Note]:
        stated = record.statement
        if not isinstance(stated.remainder, FgdcRemainder):
            return eased_for_fgdc(self.kit.tables, notes)
        if record.address is None and stated.line:  # the text of a General address is no civic one, and stays text
            stated.line, record.status = None, "accepted"
            self.kit.standardizer.standardize(record)
        stated.remainder.is_parsed = stated.line is not None
        if record.address is None or stated.remainder.is_parsed:
            return eased_for_fgdc(self.kit.tables, notes)
        for guess in (note for note in notes if note.code == "place-guessed"):  # FGDC's names need no type
            record.address.elements.pop(guess.element or "", None)
        only_text = stated.remainder.address_class == GENERAL and not (stated.places or stated.last_line)
        return [
            it
            for it in notes
            if it.code not in self.fgdc.cldxf_demands and not (only_text and it.element == "A1" and not it.value)
        ]

    def render(self, address: CivicAddress, remainder: Remainder | None, key: str, notes: list[Note]) -> str | None:
        notes += language_losses(address)
        if isinstance(remainder, FgdcRemainder) and not remainder.is_parsed:
            return self._restated(address, remainder, notes, general=False)
        records = self._composer.compose(address, notes)
        if remainder and (kept := remainder.fgdc_attributes()):
            records = [with_kept_attributes(self.kit.tables, it, kept, notes) for it in records]
            notes[:] = [it for it in notes if it.code != "not-active"]  # the lifecycle is back
        return "".join([self._record(record, notes) for record in records]) or None

    def _restated(self, address: CivicAddress, remainder: FgdcRemainder, notes: list[Note], general: bool) -> str:
        if remainder.address_class != REFERENCE_SYSTEM:
            return self._record(self._restater.restate(address, remainder, notes, general), notes)
        system = self._fitter.fit(remainder.source()._replace(name=REFERENCE_SYSTEM), notes)
        return self._declared(markup(system or Node(REFERENCE_SYSTEM), self._outer, self._inner, ""))

    def _record(self, record: FgdcRecord, notes: list[Note]) -> str:
        kind, hints, parts, place, attributes, action = record
        lines = [f'<{self._outer}{kind} action="{action}">\n' if action else f"<{self._outer}{kind}>\n"]
        for element, value in hints:
            lines.append(f'  <?{HINT} {element}="{escape_attribute(value)}"?>\n')
            notes.append(Note("hint-written", element, value))
        for nodes, prefix in ((parts, self._outer), (place, self._inner)):
            for node in nodes:
                text, found = self._group(node, prefix)
                lines.append(text)
                notes += found
        lines += (self._attributes(attributes, notes) if attributes else "", f"</{self._outer}{kind}>\n")
        text = "".join(lines)
        return self._declared(text) if GML in text else text

    def _write_group(self, node: Node, prefix: str) -> tuple[str, Notes]:
        notes: list[Note] = []
        fitted = self._fitter.fit(node, notes)
        return markup(fitted, prefix, self._inner) if fitted else "", tuple(notes)

    def _attributes(self, nodes: Sequence[Node], notes: list[Note]) -> str:
        """Those that are only a text, as most are, go into a template for their names."""
        names, texts, attributes, children = zip(*nodes, strict=True)
        order, template, dates = self._template(names)
        if template and not (any(attributes) or any(children) or _NEEDS_ESCAPE("".join(texts))):
            return template % tuple([self._fitter.date(texts[at]) if at in dates else texts[at] for at in order])
        fitted = (self._fitter.fit(nodes[at], notes) for at in order)
        return "".join([markup(node, self._inner, self._inner) for node in fitted if node])

    def _make_template(self, names: tuple[str, ...]) -> tuple[list[int], str | None, list[int]]:
        """Their order, no template if the version lacks or respells one, and which are dates."""
        order = sorted(range(len(names)), key=lambda at: self._order[names[at]])
        dates = [at for at in order if names[at] in self._fitter.dates]
        lines = (markup(Node(names[at], "%s"), self._inner, self._inner) for at in order)
        is_plain = self.version.lacks.isdisjoint(names) and self.version.spells.keys().isdisjoint(names)
        return order, "".join(lines) if is_plain else None, dates

    def _declared(self, text: str) -> str:
        return text.replace(">", f"{geometry_prefixes(text, self.version.gml)}>", 1)

    def invalid(self, texts: Sequence[bytes]) -> dict[int, str]:
        return invalid_records(self.kit, self.target.format, self.frame, texts, self.alone)

    def repaired(self, address: CivicAddress, remainder: Remainder | None, text: str, notes: list[Note]) -> str | None:
        repaired = self._repaired(text, notes)
        if repaired is None and isinstance(remainder, FgdcRemainder) and remainder.address_class != REFERENCE_SYSTEM:
            return self._repaired(self._restated(address, remainder, notes, general=True), notes)
        return repaired

    def _repaired(self, text: str, notes: list[Note]) -> str | None:
        root = parse(self.alone(text).encode())
        if not repair(self.kit.schemas, self.target.format, root, self._is_essential, notes):
            return None
        for record in root:
            etree.indent(record)
            record.tail = "\n"
        return etree.tostring(root, encoding="unicode").partition(">")[2].rpartition("</")[0]

    def _is_essential(self, element: Element) -> bool:
        """All of the address itself is, and no attribute."""
        path = [local(it.tag) for it in (element, *element.iterancestors())][-2::-1]
        if len(path) < 2 or path[0] == REFERENCE_SYSTEM:
            return len(path) < 2
        return self.fgdc.respelled.get(path[1], path[1]) not in self.fgdc.attributes
