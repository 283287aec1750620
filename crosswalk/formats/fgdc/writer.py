"""Write FGDC records."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from crosswalk.convert.options import CACHE_SIZE
from crosswalk.convert.to_fgdc import ToFgdc
from crosswalk.formats.base import Frame, Target, Toolkit, Writer
from crosswalk.formats.xml import DECLARATION, HINT, escape, escape_attribute, invalid_records
from crosswalk.model.address import CivicAddress, Subaddress
from crosswalk.model.fgdc import COMMUNITY, FgdcAddress, Part, Parts
from crosswalk.model.finding import Note

_AFTER_RELATED = ("AddressLongitude", "AddressLatitude")


def collection_frame(version: Mapping[str, str]) -> Frame:
    inner = f' xmlns:addr_type="{version["inner"]}"' if "inner" in version else ""
    head = f'<addr:AddressCollection xmlns:addr="{version["namespace"]}"{inner} version="{version["version"]}">\n'
    return Frame(".xml", DECLARATION + head, "", "</addr:AddressCollection>\n")


class FgdcWriter(Writer):
    suffixes = (".xml",)

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        self.version = kit.tables.data["fgdc_versions"][target.format]
        self.frame = collection_frame(self.version)
        self.to_fgdc = ToFgdc(kit.hub)
        self._outer, self._inner = ("addr:", "addr_type:") if "inner" in self.version else ("", "")
        self._cached_group = lru_cache(CACHE_SIZE)(self._group)
        self._subaddresses = lru_cache(CACHE_SIZE // 4)(self._complete_subaddress)

    def render(self, address: CivicAddress, key: str, notes: list[Note]) -> str | None:
        if address._extras or address.language or address._languages:
            self.report_extras(address, notes)
        return "".join(map(self._record, self.to_fgdc.convert(address, notes))) or None

    def invalid(self, texts: Sequence[str]) -> dict[int, str]:
        return invalid_records(self.kit, self.target.format, self.frame, texts, self.alone)

    def _record(self, fgdc: FgdcAddress) -> str:
        outer, inner = self._outer, self._inner
        lines = [f"<{outer}{fgdc.address_class}>\n"]
        if fgdc.hints:
            lines += [f'  <?{HINT} {element}="{escape_attribute(value)}"?>\n' for element, value in fgdc.hints]
        name = number = ""
        if fgdc.landmarks:
            name = self._group(f"{outer}CompleteLandmarkName", tuple(Part("LandmarkName", it) for it in fgdc.landmarks))
        elif fgdc.community:
            name = self._group(f"{outer}CompletePlaceName", fgdc.community)
        if fgdc.number:
            number = self._group(f"{outer}CompleteAddressNumber", fgdc.number)
        lines.append(number + name if fgdc.address_class == COMMUNITY else name + number)
        if fgdc.street:
            lines.append(self._cached_group(f"{outer}CompleteStreetName", fgdc.street))
        if fgdc.subaddresses:
            lines.append(self._subaddresses(fgdc.subaddresses))
        if fgdc.places:
            lines.append(self._cached_group(f"{inner}CompletePlaceName", fgdc.places))
        values = fgdc.values
        plain = "".join(values.values())
        if "&" in plain or "<" in plain or ">" in plain:
            values = {name: escape(value) for name, value in values.items()}
        simple = [f"  <{inner}{name}>{value}</{inner}{name}>\n" for name, value in values.items()]
        if fgdc.related:
            at = len(simple) - sum(name in values for name in _AFTER_RELATED)
            simple[at:at] = [self._related(*link) for link in fgdc.related]
        lines += simple
        for kind in fgdc.feature_types:
            lines.append(f"  <{inner}AddressFeatureType>{escape(kind)}</{inner}AddressFeatureType>\n")
        lines.append(f"</{outer}{fgdc.address_class}>\n")
        return "".join(lines)

    def _leaf(self, part: Part, indent: str = "    ") -> str:
        name, text, qualifier = part
        attribute = "PlaceNameType" if name == "PlaceName" else "Separator"
        attribute = "" if qualifier is None else f' {attribute}="{escape_attribute(qualifier)}"'
        return f"{indent}<{self._inner}{name}{attribute}>{escape(text)}</{self._inner}{name}>\n"

    def _group(self, tag: str, parts: Parts) -> str:
        return f"  <{tag}>\n{''.join(map(self._leaf, parts))}  </{tag}>\n"

    def _complete_subaddress(self, items: tuple[Subaddress, ...]) -> str:
        lines = []
        for kind, identifier, identifier_first in items:
            order = ' SubaddressComponentOrder="2"' if identifier_first else ""
            parts = [*([Part("SubaddressType", kind)] if kind else []), Part("SubaddressIdentifier", identifier)]
            body = "".join(self._leaf(part, "      ") for part in parts)
            lines.append(f"    <{self._inner}SubaddressElement{order}>\n{body}    </{self._inner}SubaddressElement>\n")
        return f"  <{self._outer}CompleteSubaddress>\n{''.join(lines)}  </{self._outer}CompleteSubaddress>\n"

    def _related(self, target: str, relation: str | None) -> str:
        tag = self._inner + self.version["related"]
        attribute = f' {self.version["relation"]}="{relation}"' if "relation" in self.version else ""
        return f"  <{tag}{attribute}>{escape(target)}</{tag}>\n"
