"""Sort the children of one FGDC record (profile 9.1), by the counterparts and the attributes of the tables.

Where a value goes depends here only on where it stands, so that it can be learned once for each markup of record.
"""

import html
import re
from typing import NamedTuple

from attrs import Factory, define

from crosswalk.formats.fgdc import places
from crosswalk.formats.fgdc.groups import Found, Groups
from crosswalk.formats.fgdc.hints import Hint, Hints
from crosswalk.formats.fgdc.streets import no_counterpart
from crosswalk.formats.nodes import node_of, unread_attributes
from crosswalk.formats.xml import Element, all_text, local
from crosswalk.mapping.fgdc import (
    GENERAL,
    LANDMARK_GROUP,
    LAST_LINE,
    NUMBER_GROUP,
    PLACE_GROUP,
    PLACE_VALUES,
    STREET_GROUP,
    SUBADDRESS_GROUP,
)
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note, Notes
from crosswalk.model.statement import Node, Statement
from crosswalk.standardize.places import fill_communities
from crosswalk.text.clean import cleaned, printable

_HINT = re.compile(r'([\w.-]+)="([^"]*)"')
_STATED_ROLES = ("id", "authority", "longitude", "latitude", "county_code")


class Unstated(NamedTuple):
    """The fields of FgdcRemainder that come from the record's children."""

    simple: dict[str, str]
    structured: tuple[Node, ...]
    part_losses: Notes
    hints: Hints
    has_leading_place: bool


@define
class _Reading:
    """One record, part of the way through."""

    address_class: str
    found: Found
    stated: Statement
    values: dict[str, str] = Factory(dict)  # the first text of each simple element
    structured: list[Node] = Factory(list)
    hints: list[Hint] = Factory(list)
    number: Elements = Factory(dict)
    street: Elements = Factory(dict)
    before: places.Names | None = None  # the place name before the number or the street
    place: places.Names | None = None


class Walker:
    def __init__(self, transform: places.PlaceTransform) -> None:
        self.tables = transform.tables
        self.fgdc = fgdc = transform.tables.fgdc
        self.groups = Groups(transform)
        attributes = (name for name, it in fgdc.attributes.items() if name not in fgdc.groups and it.role != "related")
        self.simple = {*attributes, *PLACE_VALUES, *fgdc.classes[GENERAL].slots[0].names}
        self._communities = {
            name for name, it in fgdc.classes.items() if it.has(NUMBER_GROUP) and not it.has(STREET_GROUP)
        }

    def name_of(self, element: Element) -> str:
        name = local(element.tag)
        return self.fgdc.respelled.get(name, name.removesuffix("_type"))

    def walk(self, element: Element, notes: list[Note]) -> tuple[Statement, Unstated]:
        reading = _Reading(self.name_of(element), Found(notes, []), Statement({}))
        for child in element:
            self._read(child, self.name_of(child), reading)
        reading.found.losses.extend(unread_attributes(element, "action"))
        reading.stated.elements = reading.number | reading.street
        simple = self._state_values(reading)
        self._state_names(reading)
        rest = tuple(reading.structured), tuple(reading.found.losses), tuple(reading.hints)
        return reading.stated, Unstated(simple, *rest, reading.before is not None)

    def _read(self, child: Element, name: str, reading: _Reading) -> None:
        stated, found = reading.stated, reading.found
        if name in self.simple and name not in reading.values:
            if text := cleaned(name, child.text or "", found.faults if self._is_stated(name) else []):
                reading.values[name] = text
            found.losses.extend(unread_attributes(child))
        elif name == STREET_GROUP and not reading.street:
            reading.street = self.groups.street(child, found)
        elif name == NUMBER_GROUP and not reading.number:
            reading.number, stated.gaps = self.groups.number(child, found)
        elif name == PLACE_GROUP:
            self._read_places(child, reading)
        elif name == SUBADDRESS_GROUP:
            stated.subaddresses += self.groups.subaddresses(child, found)
        elif name == LANDMARK_GROUP:
            stated.landmarks += self.groups.landmarks(child, found)
        elif name == LAST_LINE and not reading.place and stated.last_line is None:
            stated.last_line = cleaned(name, child.text or "", found.faults)
        elif name == "?":
            pairs = _HINT.findall(child.text or "")
            reading.hints += [Hint(element, printable(html.unescape(value))) for element, value in pairs]
        else:
            self._read_again(child, name, reading)

    def _read_again(self, child: Element, name: str, reading: _Reading) -> None:
        """An element that the record has already, or an attribute that is more than a text."""
        found, text = reading.found, printable(all_text(child))
        if name in (STREET_GROUP, NUMBER_GROUP):
            if not self.fgdc.classes[reading.address_class].excluded:
                first = " ".join((reading.street if name == STREET_GROUP else reading.number).values())
                found.faults.append(Note("values-conflict", name, text, f'"{first}"'))
        elif name == LAST_LINE or name in PLACE_VALUES:
            if text != reading.values.get(name, reading.stated.last_line or ""):
                found.losses.append(Note("address-part-dropped", name, text, ", as the record has its place already"))
        elif self.fgdc.element_of.get(name) == "PLC":
            reading.stated.feature_types += (text,) if text else ()
            found.losses.extend(unread_attributes(child))
        else:
            reading.structured.append(node_of(self.tables, child))

    def _read_places(self, child: Element, reading: _Reading) -> None:
        if reading.place or reading.stated.last_line is not None:
            reason = ", as it is a second one"
            reading.found.losses.append(Note("address-part-dropped", PLACE_GROUP, all_text(child), reason))
            # The schema lets the place, state and ZIP Code repeat. The ZIP Code of one must not go with another.
            for sibling in child.itersiblings(*(f"{{*}}{name}" for name in PLACE_VALUES)):
                reading.values.setdefault(local(sibling.tag), "")
            return
        names, kind = self.groups.places(child, reading.found), reading.address_class
        following = local(getattr(next(child.itersiblings("*"), None), "tag", ""))
        may_lead = not (reading.street or reading.before) and self.fgdc.classes[kind].has(PLACE_GROUP)
        is_name = kind in self._communities and not reading.stated.landmarks and following != PLACE_VALUES[0]
        if may_lead and (following.startswith(("Complete", "CornerOf")) or is_name):
            reading.before = names
        else:
            reading.place = names

    def _is_stated(self, name: str) -> bool:
        known = self.fgdc.attributes.get(name)
        return known is None or name in self.fgdc.element_of or known.role in _STATED_ROLES

    def _state_values(self, reading: _Reading) -> dict[str, str]:
        """Put the simple elements into the statement, and return those that it has no place for."""
        stated, left = reading.stated, {}
        said: dict[str, str] = {}
        for name, text in reading.values.items():
            element, known = self.fgdc.element_of.get(name), self.fgdc.attributes.get(name)
            if element == "PLC":
                stated.feature_types = (text, *stated.feature_types)
            elif element and text:
                stated.elements[element] = text
            if known and known.role in _STATED_ROLES and known.role not in said:
                said[known.role] = text
            elif name in PLACE_VALUES and text and not element:
                reading.found.losses.append(no_counterpart(name, text))
            elif text and (not element or name in self.fgdc.statuses):
                left[name] = text
        stated.id, stated.authority, stated.county_code = said.get("id"), said.get("authority"), said.get("county_code")
        if "longitude" in said or "latitude" in said:
            stated.position = said.get("longitude"), said.get("latitude")
        return left

    def _state_names(self, reading: _Reading) -> None:
        stated, place, before = reading.stated, reading.place, reading.before
        elements, losses = stated.elements, reading.found.losses
        if not reading.street and reading.address_class in self._communities:  # as in Publication 28, I21.3
            if stated.landmarks:
                elements["RD"] = elements["SITE"] = stated.landmarks[-1]
                stated.landmarks = stated.landmarks[:-1]
            elif before and any(before):
                elements["A4"], before = places.without_last(before)
                elements["RD"] = elements["A4"]
        for names in (it for it in (place, before) if it is not None):
            for element, name in names.elements.items():
                places.add_name(elements, element, name, losses)
            fill_communities(elements, [name for name in names.communities if name != elements.get("A4")], losses)
        stated.places, stated.communities = place.untyped if place else (), before.untyped if before else ()
