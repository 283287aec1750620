"""Write FGDC records."""

from collections.abc import Sequence
from functools import lru_cache

from crosswalk.formats.base import Frame, Target, Toolkit, Writer, language_losses
from crosswalk.formats.fgdc.compose import Composer, FgdcRecord
from crosswalk.formats.nodes import markup
from crosswalk.formats.xml import DECLARATION, HINT, escape_attribute, invalid_records
from crosswalk.mapping.fgdc import NUMBER_GROUP, Version
from crosswalk.model.address import CivicAddress
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Remainder
from crosswalk.standardize.options import CACHE_SIZE


def collection_frame(version: Version) -> Frame:
    inner = f' xmlns:addr_type="{version.inner}"' if version.inner else ""
    head = f'<addr:AddressCollection xmlns:addr="{version.namespace}"{inner} version="{version.version}">\n'
    return Frame(".xml", DECLARATION + head, "", "</addr:AddressCollection>\n")


class FgdcWriter(Writer):
    suffixes = (".xml",)
    needs_unique_ids = True  # profile 9.2

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        self.version = kit.tables.fgdc.versions[target.format]
        self.frame = collection_frame(self.version)
        self.composer = Composer(kit.standardizer)
        self._outer, self._inner = ("addr:", "addr_type:") if self.version.inner else ("", "")
        self._markup = lru_cache(CACHE_SIZE)(markup)
        self._order = {name: at for at, name in enumerate(kit.tables.fgdc.attributes)}

    def render(self, address: CivicAddress, remainder: Remainder | None, key: str, notes: list[Note]) -> str | None:
        notes += language_losses(address)
        return "".join([self._record(record, notes) for record in self.composer.compose(address, notes)]) or None

    def invalid(self, texts: Sequence[bytes]) -> dict[int, str]:
        return invalid_records(self.kit, self.target.format, self.frame, texts, self.alone)

    def _fitted(self, node: Node) -> Node:
        attributes = tuple(
            (self.version.spells.get(key, key), value)
            for key, value in node.attributes
            if f"{node.name}/@{key}" not in self.version.lacks
        )
        return Node(self.version.spells.get(node.name, node.name), node.text, attributes)

    def _record(self, record: FgdcRecord, notes: list[Note]) -> str:
        outer, inner, remembered = self._outer, self._inner, self._markup
        lines = [f'  <?{HINT} {element}="{escape_attribute(value)}"?>\n' for element, value in record.hints]
        lines += [(markup if it.name == NUMBER_GROUP else remembered)(it, outer, inner) for it in record.parts]
        lines += [remembered(node, inner, inner) for node in record.place]
        attributes = sorted(record.attributes, key=lambda node: self._order[node.name])
        lines += [markup(self._fitted(node), inner, inner) for node in attributes]
        return f"<{outer}{record.address_class}>\n{''.join(lines)}</{outer}{record.address_class}>\n"
