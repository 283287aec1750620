"""Read NERIS civic locations, alone or inside an incident."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from crosswalk.formats.base import Batch, Frame, Reader, Toolkit, too_long
from crosswalk.formats.neris import cross_streets
from crosswalk.formats.neris.codes import ATTRIBUTES, OURS, Codes, joined
from crosswalk.formats.neris.incident import Step, are_one, role_notes
from crosswalk.formats.neris.remainder import OtherKeys
from crosswalk.formats.neris.writer import ARRAY, LINES
from crosswalk.mapping.tables import Tables
from crosswalk.model import limits
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.text.clean import cleaned, token

# One of these shows an object to be a location. "state", "number" and "site" alone do not.
_TELLING = ("RD", "A3", "A4", "A5", "PCN", "PC", "HNC", "MP", "BLD", "SUBSITE", "PN")
_GROUPS = ("cldxf_", "neris_addition")  # the data dictionary's groups of fields


class Keys:
    def __init__(self, tables: Tables) -> None:
        fields = tables.neris.fields
        self.elements = {key: name for name, it in fields.items() for key in (*it.keys.values(), *it.also)}
        self._telling = {
            key for key, name in self.elements.items() if name in _TELLING or key[:3] in ("nl_", "an_", "sn_", "cso")
        }

    def locations(self, value: Any, path: tuple[Step, ...] = ()) -> Iterator[tuple[dict[str, Any], tuple[Step, ...]]]:
        """Each location in a JSON value, with the way to it."""
        if len(path) > limits.NESTING:
            raise RecursionError
        if isinstance(value, dict):
            flat = _flat(value)
            plain = {key for key, it in flat.items() if key in self.elements and not isinstance(it, dict | list)}
            holds_one = any(isinstance(value.get(key), dict) for key in ("location", "base"))
            if not holds_one and (plain & self._telling or len(plain) > 2 or (plain and len(plain) == len(flat))):
                yield flat, path
                return
        for key, child in (
            value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
        ):
            if isinstance(child, dict | list):
                yield from self.locations(child, (*path, Step(value, key)))


def _flat(location: dict[str, Any]) -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in location.items():
        flat |= _flat(value) if key.startswith(_GROUPS) and isinstance(value, dict) else {key: value}
    return flat


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if found.setdefault(key, value) != value:
            raise ValueError(f'the key "{key}" has two values')
    return found


def _loads(text: str) -> Any:
    value = json.loads(text, object_pairs_hook=_no_repeats, parse_constant=lambda _: None)
    if "\\ud" in text.lower():
        json.dumps(value, ensure_ascii=False).encode()  # half a surrogate pair cannot be written
    return value


class NerisReader(Reader):
    remainder = OtherKeys

    def __init__(self, kit: Toolkit) -> None:
        super().__init__(kit)
        self.keys = Keys(kit.tables)
        self.codes = Codes(kit.tables)

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        records = []
        for number, (line, text) in enumerate(batch.data, batch.first):
            whole = Record(number, line, [], text, Statement({}))
            found: list[tuple[dict[str, Any], list[tuple[Step, ...]]]] = []
            try:
                for location, path in self.keys.locations(_loads(text)):
                    if same := [paths for other, paths in found[-8:] if other == location and are_one(paths[0], path)]:
                        same[0].append(path)  # an incident repeats its location
                    else:
                        found.append((location, [path]))
            except (ValueError, RecursionError) as error:
                detail = f"The JSON is not valid: {getattr(error, 'msg', None) or error or 'it is nested too deep'}."
                whole.refuse("rejected", Note("record-unreadable", None, text, detail))
                found = []
            if not found:
                if whole.status == "accepted":
                    whole.refuse("excluded", Note("no-civic-address", None, text))
                records.append(whole)
            for at, (location, paths) in enumerate(found):
                origin = text if not paths[0] else json.dumps(location, ensure_ascii=False)
                records.append(
                    record := Record(f"{number}.{at + 1}" if at else number, line, [], origin, Statement({}))
                )
                self._read(record, location, [path[-1].holder for path in paths if path])
                record.notes += role_notes(paths)
        return records

    def _read(self, record: Record, location: dict[str, Any], parents: list[Any]) -> None:
        stated = record.statement
        extras: dict[str, Any] = {}
        for key, value in location.items():
            name = self.keys.elements.get(key)
            if value is None or value in ("", [], {}):
                continue
            if name is None:
                extras[key] = value
            elif isinstance(value, bool | dict | list):
                record.refuse(
                    "rejected", Note("record-unreadable", key, json.dumps(value), f"{key} is not text or a number.")
                )
            elif (text := self._text(name, value, record)) and stated.elements.setdefault(name, text) != text:
                stated.repeats += ((name, text),)
        self._restore(record, stated, extras)
        stated.remainder = OtherKeys(extras) if extras else None
        too_long(record, stated.elements.items())
        for point in (it.get("point") for it in parents if isinstance(it, dict)):
            if isinstance(point, dict) and stated.position is None:
                self._read_point(point, stated, record)

    def _text(self, name: str, value: str | float, record: Record) -> str:
        if isinstance(value, str):
            return self.codes.decode(name, token(value))
        text = str(value).removesuffix(".0")
        if len(text) < (width := {"PC": 5, "PCE": 4}.get(name, 0)):  # a JSON number has no leading zeros
            record.notes.append(Note("cell-mended", name, text, f'"{text.zfill(width)}"'))
        return text.zfill(width)

    def _restore(self, record: Record, stated: Statement, extras: dict[str, Any]) -> None:
        """Take back what crosswalk kept in additional_attributes, unless the location has since been edited."""
        attributes = extras.pop(ATTRIBUTES, {})
        if isinstance(attributes, str):
            with suppress(ValueError, RecursionError):
                attributes = _loads(attributes)
        if not isinstance(attributes, dict):
            attributes = {ATTRIBUTES: attributes}
        kept = attributes.pop(OURS) if isinstance(attributes.get(OURS), dict) else {}
        if attributes:
            extras[ATTRIBUTES] = attributes
        elements, notes = stated.elements, record.notes
        names = self.kit.tables.elements
        exact: Elements = {
            name: token(it) for name, it in kept.items() if name in names and isinstance(it, str) and token(it)
        }
        street: Elements = (
            {name: exact.pop(name) for name in ("STP", "STPS", "RD", "STS") if name in exact} if "RD" in exact else {}
        )
        if (
            street
            and elements.get("RD", joined(street)) == joined(street)
            and elements.keys() & street.keys() <= {"RD"}
        ):
            elements |= street
        else:
            notes += [Note("hint-ignored", name, value) for name, value in street.items()]
        notes += [Note("hint-ignored", name, it) for name, it in exact.items() if elements.setdefault(name, it) != it]
        stated.id, stated.authority = (
            cleaned(it, str(kept.get(it) or ""), notes) or None for it in ("id", "authority")
        )
        if kept.keys() & {"longitude", "latitude"}:
            stated.position = kept.get("longitude"), kept.get("latitude")
        other = {key: kept[key] for key in cross_streets.KEYS if key in kept}
        for names_of in ("neris", "neris-api") if other else ():
            shown = cross_streets.translated(other, names_of, self.codes)
            if shown and all(extras.get(key) == value for key, value in shown.items()):
                extras |= dict.fromkeys(shown)
        for key, value in (other | extras).items():
            extras[key] = value
            if value is None:
                del extras[key]

    @staticmethod
    def _read_point(point: dict[str, Any], stated: Statement, record: Record) -> None:
        geometry = point.get("geometry")
        position = geometry.get("coordinates") if isinstance(geometry, dict) else None
        if str(point.get("crs") or 4326).endswith("4326") and isinstance(position, list) and len(position) >= 2:
            stated.position = position[0], position[1]
        else:
            record.notes.append(Note("coordinates-dropped", "point", json.dumps(point), "it is not a point in WGS 84"))

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        return LINES if batch.context else ARRAY, record.origin

    def shown(self, batch: Batch, record: Record) -> str:
        return str(record.origin).replace(', "', ',\n "')
