"""Write FGDC records."""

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
from crosswalk.formats.nodes import geometry_prefixes, markup, node_of
from crosswalk.formats.repair import repair
from crosswalk.formats.xml import DECLARATION, HINT, Element, escape_attribute, invalid_records, local, parse
from crosswalk.mapping.fgdc import GENERAL, NUMBER_GROUP, REFERENCE_SYSTEM, Version
from crosswalk.model.address import CivicAddress
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Node, Remainder
from crosswalk.standardize.options import CACHE_SIZE


def collection_frame(version: Version) -> Frame:
    inner = f' xmlns:addr_type="{version.inner}"' if version.inner else ""
    head = f'<addr:AddressCollection xmlns:addr="{version.namespace}"{inner} version="{version.version}">\n'
    return Frame(".xml", DECLARATION + head, "", "</addr:AddressCollection>\n")


class FgdcWriter(Writer):
    suffixes = (".xml",)
    needs_unique_ids = True  # profile 9.2
    remainder = FgdcRemainder
    keeps_attributes = True
    adopts = True

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        self.fgdc = fgdc = kit.tables.fgdc
        self.version = fgdc.versions[target.format]
        self.frame = collection_frame(self.version)
        self._composer = Composer(kit.standardizer)
        self._restater = Restater(kit.standardizer, self._composer, self.version)
        self._fit = Fitter(fgdc, self.version).fit
        self._outer, self._inner = ("addr:", "addr_type:") if self.version.inner else ("", "")
        self._markup = lru_cache(CACHE_SIZE)(markup)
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
            records = [self._fitted(with_kept_attributes(self.kit.tables, it, kept, notes), notes) for it in records]
        return "".join([self._record(record, notes) for record in records]) or None

    def _restated(self, address: CivicAddress, remainder: FgdcRemainder, notes: list[Note], general: bool) -> str:
        if remainder.address_class != REFERENCE_SYSTEM:
            return self._record(self._fitted(self._restater.restate(address, remainder, notes, general), notes), notes)
        system = self._fit(node_of(self.kit.tables, remainder.element)._replace(name=REFERENCE_SYSTEM), notes)
        return self._declared(markup(system or Node(REFERENCE_SYSTEM), self._outer, self._inner, ""))

    def _fitted(self, record: FgdcRecord, notes: list[Note]) -> FgdcRecord:
        parts, place = (
            [it for node in nodes if (it := self._fit(node, notes))] for nodes in (record.parts, record.place)
        )
        return record._replace(parts=parts, place=tuple(place))

    def _record(self, record: FgdcRecord, notes: list[Note]) -> str:
        outer, inner, remembered, fit = self._outer, self._inner, self._markup, self._fit
        lines = [f'  <?{HINT} {element}="{escape_attribute(value)}"?>\n' for element, value in record.hints]
        lines += [(markup if it.name == NUMBER_GROUP else remembered)(it, outer, inner) for it in record.parts]
        lines += [remembered(node, inner, inner) for node in record.place]
        attributes = sorted(record.attributes, key=lambda node: self._order[node.name])
        lines += [markup(fitted, inner, inner) for node in attributes if (fitted := fit(node, notes))]
        tag, action = outer + record.address_class, f' action="{record.action}"' if record.action else ""
        text = f"<{tag}{action}>\n{''.join(lines)}</{tag}>\n"
        return self._declared(text) if len(attributes) > 1 else text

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
