"""Write FGDC records."""

from collections.abc import Sequence
from functools import lru_cache, partial

from crosswalk.formats.base import Frame, Target, Toolkit, Writer
from crosswalk.formats.xml import DECLARATION, HINT, escape, escape_attribute, invalid_records
from crosswalk.mapping.fgdc import Version
from crosswalk.model.address import CivicAddress, Subaddress
from crosswalk.model.fgdc import COMMUNITY, FgdcAddress, Part, Parts
from crosswalk.model.finding import Note
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.standardize.to_fgdc import ToFgdc


def collection_frame(version: Version) -> Frame:
    inner = f' xmlns:addr_type="{version.inner}"' if version.inner else ""
    head = f'<addr:AddressCollection xmlns:addr="{version.namespace}"{inner} version="{version.version}">\n'
    return Frame(".xml", DECLARATION + head, "", "</addr:AddressCollection>\n")


class FgdcWriter(Writer):
    suffixes = (".xml",)

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        self.version = kit.tables.fgdc.versions[target.format]
        self.frame = collection_frame(self.version)
        self.to_fgdc = ToFgdc(kit.hub)
        self._outer, self._inner = ("addr:", "addr_type:") if self.version.inner else ("", "")
        self._street = lru_cache(CACHE_SIZE)(partial(self._group, f"{self._outer}CompleteStreetName"))
        self._places = lru_cache(CACHE_SIZE // 4)(partial(self._group, f"{self._inner}CompletePlaceName"))
        self._template = lru_cache(maxsize=256)(self._make_template)
        digits = Part(kit.tables.fgdc_name("HNO"), "%s")
        self._plain_number = self._group(f"{self._outer}CompleteAddressNumber", (digits,))
        self._subaddresses = lru_cache(CACHE_SIZE // 4)(self._complete_subaddress)

    def render(self, address: CivicAddress, key: str, notes: list[Note]) -> str | None:
        if address._extras or address.language or address._languages:
            self.report_extras(address, notes)
        return "".join(map(self._record, self.to_fgdc.convert(address, notes))) or None

    def invalid(self, texts: Sequence[bytes]) -> dict[int, str]:
        return invalid_records(self.kit, self.target.format, self.frame, texts, self.alone)

    def _record(self, fgdc: FgdcAddress) -> str:
        outer, inner = self._outer, self._inner
        hints = name = number = end = ""
        if fgdc.hints:
            hints = "".join(f'  <?{HINT} {element}="{escape_attribute(value)}"?>\n' for element, value in fgdc.hints)
        if fgdc.landmarks:
            name = self._group(f"{outer}CompleteLandmarkName", tuple(Part("LandmarkName", it) for it in fgdc.landmarks))
        elif fgdc.community:
            name = self._group(f"{outer}CompletePlaceName", fgdc.community)
        if fgdc.number:
            number = self._number(fgdc.number)
        start = number + name if fgdc.address_class == COMMUNITY else name + number
        values = tuple(fgdc.values.values())
        plain = "".join(values)
        if "&" in plain or "<" in plain or ">" in plain:
            values = tuple(map(escape, values))
        simple = self._template(tuple(fgdc.values)) % values
        if fgdc.related:  # they come before the coordinates
            before, mark, after = simple.partition(f"  <{inner}AddressLongitude>")
            simple = "".join([before, *(self._related(*link) for link in fgdc.related), mark, after])
        for kind in fgdc.feature_types:
            end += f"  <{inner}AddressFeatureType>{escape(kind)}</{inner}AddressFeatureType>\n"
        return (
            f"<{outer}{fgdc.address_class}>\n{hints}{start}{self._street(fgdc.street)}"
            f"{self._subaddresses(fgdc.subaddresses) if fgdc.subaddresses else ''}{self._places(fgdc.places)}"
            f"{simple}{end}</{outer}{fgdc.address_class}>\n"
        )

    def _make_template(self, names: tuple[str, ...]) -> str:
        return "".join(f"  <{self._inner}{name}>%s</{self._inner}{name}>\n" for name in names)

    def _number(self, parts: Parts) -> str:
        if len(parts) == 1 and parts[0].text.isdigit():
            return self._plain_number % parts[0].text
        return self._group(f"{self._outer}CompleteAddressNumber", parts)

    def _leaf(self, part: Part, indent: str = "    ") -> str:
        name, text, qualifier = part
        attribute = "PlaceNameType" if name == "PlaceName" else "Separator"
        attribute = "" if qualifier is None else f' {attribute}="{escape_attribute(qualifier)}"'
        return f"{indent}<{self._inner}{name}{attribute}>{escape(text)}</{self._inner}{name}>\n"

    def _group(self, tag: str, parts: Parts) -> str:
        return f"  <{tag}>\n{''.join(map(self._leaf, parts))}  </{tag}>\n" if parts else ""

    def _complete_subaddress(self, items: tuple[Subaddress, ...]) -> str:
        lines = []
        for kind, identifier, identifier_first in items:
            order = ' SubaddressComponentOrder="2"' if identifier_first else ""
            parts = [*([Part("SubaddressType", kind)] if kind else []), Part("SubaddressIdentifier", identifier)]
            body = "".join(self._leaf(part, "      ") for part in parts)
            lines.append(f"    <{self._inner}SubaddressElement{order}>\n{body}    </{self._inner}SubaddressElement>\n")
        return f"  <{self._outer}CompleteSubaddress>\n{''.join(lines)}  </{self._outer}CompleteSubaddress>\n"

    def _related(self, target: str, relation: str | None) -> str:
        tag = self._inner + self.version.related
        attribute = f' {self.version.relation}="{relation}"' if self.version.relation else ""
        return f"  <{tag}{attribute}>{escape(target)}</{tag}>\n"
