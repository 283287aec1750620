"""Write NERIS civic locations."""

import json
from typing import Any

from crosswalk.formats.base import Frame, Target, Toolkit, Writer, language_losses
from crosswalk.formats.neris import cross_streets
from crosswalk.formats.neris.codes import ATTRIBUTES, OURS, Codes, joined
from crosswalk.formats.neris.remainder import OtherKeys
from crosswalk.model.address import CivicAddress
from crosswalk.model.finding import Note
from crosswalk.model.statement import Remainder

ARRAY = Frame(".json", "[\n", ",\n", "\n]\n")
LINES = Frame(".jsonl", "", "\n", "\n")


class NerisWriter(Writer):
    needs_id = False
    remainder = OtherKeys
    suffixes = (".json", ".jsonl")

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        self.frame = LINES if target.suffix == ".jsonl" else ARRAY
        self.codes = Codes(kit.tables)

    def alone(self, text: str) -> str:
        return f"{text}\n"

    def document(self, text: str) -> str:
        return super().alone(text)

    def render(self, address: CivicAddress, remainder: Remainder | None, key: str, notes: list[Note]) -> str:
        elements, names = address.elements, self.target.format
        street = self.codes.folded_street(elements)
        kept: dict[str, Any] = dict(street)
        location: dict[str, Any] = {}
        for name, field in self.codes.fields.items():
            if name in elements and (name == "RD" or name not in street):
                code = self.codes.encode(name, joined(street) if name == "RD" and street else elements[name])
                if code is not None:
                    location[field.keys[names]] = code
                else:
                    kept[name] = elements[name]
        kept |= {name: value for name, value in elements.items() if name not in self.codes.fields}
        for name, value in kept.items():
            if name not in street or name not in self.codes.fields or self.codes.encode(name, value) is None:
                readable = f', and the street is written as "{joined(street)}"' if name in street else ""
                notes.append(Note("neris-value-outside-set", name, value, readable))
        identity = {
            "id": address.id,
            "authority": address.authority,
            "longitude": address.longitude,
            "latitude": address.latitude,
        }
        kept |= {name: value for name, value in identity.items() if value is not None}

        extras = dict(remainder.values) if isinstance(remainder, OtherKeys) else {}
        attributes = extras.pop(ATTRIBUTES, {})
        location |= cross_streets.carried(extras, names, kept, self.codes)
        notes += OtherKeys({key: it for key, it in extras.items() if key not in cross_streets.KEYS}).losses(False)
        notes += language_losses(address)
        if kept:
            attributes = attributes | {OURS: kept}
        if attributes:
            location[ATTRIBUTES] = attributes
        return json.dumps(location, ensure_ascii=False)
