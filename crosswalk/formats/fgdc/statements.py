"""Say what one FGDC record states (profile 9.1), by the counterparts and the attributes of the tables."""

import html
import re
from functools import lru_cache

from crosswalk.formats.fgdc import numbers, places
from crosswalk.formats.fgdc.groups import Found, Groups
from crosswalk.formats.fgdc.hints import Hint, ignored
from crosswalk.formats.fgdc.named import NamedTransform
from crosswalk.formats.fgdc.position import check_datum, take_map_position
from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.fgdc.streets import no_counterpart
from crosswalk.formats.nodes import node_of, unread_attributes
from crosswalk.formats.xml import ByTag, Element, all_text, local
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
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Node, Statement
from crosswalk.standardize.places import fill_communities
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.clean import cleaned, printable

_HINT = re.compile(r'([\w.-]+)="([^"]*)"')
_STATED_ROLES = ("id", "authority", "longitude", "latitude", "county_code")


class _Reading:
    """One record, part of the way through."""

    __slots__ = ("before", "found", "number", "place", "remainder", "stated", "street", "values")

    def __init__(self, stated: Statement, remainder: FgdcRemainder, found: Found) -> None:
        self.stated, self.remainder, self.found = stated, remainder, found
        self.values: dict[str, str] = {}  # the first text of each simple element
        self.number: dict[str, str] = {}
        self.street: dict[str, str] = {}
        self.before: places.Names | None = None  # the place name before the number or the street
        self.place: places.Names | None = None


class Statements:
    def __init__(self, standardizer: Standardizer) -> None:
        self.tables = tables = standardizer.tables
        self.fgdc = fgdc = tables.fgdc
        self.standardizer = standardizer
        self.numbers = numbers.NumberTransform(standardizer)
        self.places = places.PlaceTransform(standardizer)
        self.named = NamedTransform(standardizer)
        self.groups = Groups(self.places)
        self.names = ByTag(lambda tag: fgdc.respelled.get(local(tag), local(tag).removesuffix("_type")))
        self._lines = fgdc.classes[GENERAL].slots[0].names
        attributes = (name for name, it in fgdc.attributes.items() if name not in fgdc.groups and it.role != "related")
        self.simple = {*attributes, *PLACE_VALUES, *self._lines}
        self._communities = {
            name for name, it in fgdc.classes.items() if it.has(NUMBER_GROUP) and not it.has(STREET_GROUP)
        }
        self._plan = lru_cache(maxsize=1024)(self._make_plan)

    def read(self, element: Element, address_class: str, record: Record) -> None:
        stated, notes = record.statement, record.notes
        remainder = stated.remainder = FgdcRemainder(self.tables, element, address_class)
        found = Found(notes, remainder.part_losses)
        reading = _Reading(stated, remainder, found)
        names, simple, groups, values = self.names, self.simple, self.groups, reading.values
        # The usual elements are read in line: this loop is a quarter of a conversion's time.
        for child in element[:]:
            name = names[child.tag]
            if name in simple and name not in values:
                text = child.text
                if text and (" " in text or not text.isprintable()):
                    text = cleaned(name, text, notes if name in PLACE_VALUES or self._is_stated(name) else [])
                if text:
                    values[name] = text
                if child.keys():
                    found.losses.extend(unread_attributes(child))
            elif name == STREET_GROUP and not reading.street:
                reading.street = groups.street(child, found)
            elif name == NUMBER_GROUP and not reading.number:
                reading.number, stated.gaps = groups.number(child, found)
            elif name == PLACE_GROUP and reading.street and not reading.place and not values:
                reading.place = groups.places(child, found)
            elif name == SUBADDRESS_GROUP:
                stated.subaddresses += groups.subaddresses(child, found)
            else:
                self._read_rare(child, name, reading)
        stated.elements = reading.number | reading.street
        self._state_values(reading)
        self._state_names(reading)
        if remainder.hints or self.named.local_types:
            self._read_hints(stated, remainder, notes)
        if notes and any(note.code == "values-conflict" for note in notes):
            record.status = "rejected"
        if element.keys() or self.fgdc.classes[address_class].excluded:
            self._settle_class(record, reading)

    def _is_stated(self, name: str) -> bool:
        known = self.fgdc.attributes.get(name)
        return known is None or name in self.fgdc.element_of or known.role in _STATED_ROLES

    def _make_plan(self, names: tuple[str, ...]) -> tuple[list[tuple[str, str]], dict[str, str], list[str]]:
        """For records with these simple elements: those that are elements, those with a role, and the others."""
        elements = [(name, self.fgdc.element_of[name]) for name in names if name in self.fgdc.element_of]
        roles: dict[str, str] = {}
        for name, attribute in self.fgdc.attributes.items():
            if name in names and attribute.role in _STATED_ROLES:
                roles.setdefault(attribute.role, name)
        taken = {*roles.values(), *(name for name, _ in elements if name not in self.fgdc.statuses)}
        return elements, roles, [name for name in names if name not in taken]

    def _state_values(self, reading: _Reading) -> None:
        stated, remainder, values = reading.stated, reading.remainder, reading.values
        elements, roles, others = self._plan(tuple(values))
        for name, element in elements:
            if element == "PLC":
                stated.feature_types = (values[name], *stated.feature_types)
            elif values[name]:
                stated.elements[element] = values[name]
        said = {role: values[name] for role, name in roles.items()}
        stated.id, stated.authority, stated.county_code = said.get("id"), said.get("authority"), said.get("county_code")
        if "longitude" in said or "latitude" in said:
            stated.position = said.get("longitude"), said.get("latitude")
        structured = remainder.unstated
        remainder.unstated = []
        for name in others:
            if name in PLACE_VALUES:
                remainder.part_losses += [no_counterpart(name, values[name])] if values[name] else []
            elif values[name] != stated.id or self.fgdc.attributes.get(name) != self.fgdc.attributes[roles["id"]]:
                remainder.unstated.append(Node(name, values[name]))
        if structured:
            remainder.unstated += structured
            self._settle_position(stated, remainder)

    def _settle_position(self, stated: Statement, remainder: FgdcRemainder) -> None:
        given = stated.position
        for node in list(remainder.unstated):
            if node.name == self.fgdc.with_role["datum"] and given:
                check_datum(stated, remainder, node)
            elif node.name == self.fgdc.with_role["point"] and not given:
                take_map_position(stated, remainder, node)

    def _state_names(self, reading: _Reading) -> None:
        stated, place, before = reading.stated, reading.place, reading.before
        elements, losses = stated.elements, reading.found.losses
        if not reading.street and reading.remainder.address_class in self._communities:  # as in Publication 28, I21.3
            if stated.landmarks:
                elements["RD"] = elements["SITE"] = stated.landmarks[-1]
                stated.landmarks = stated.landmarks[:-1]
            elif before and (own := (*before.elements.values(), *before.communities, *before.untyped)):
                elements["RD"] = elements["A4"] = own[-1]
                before = places.without(before, own[-1])
        for names in (place, before):
            if names is None:
                continue
            if elements.keys().isdisjoint(names.elements):
                elements |= names.elements
            else:
                for element, name in names.elements.items():
                    places.add_name(elements, element, name, losses)
            if names.communities:
                fill_communities(elements, [name for name in names.communities if name != elements.get("A4")], losses)
        stated.places, stated.communities = place.untyped if place else (), before.untyped if before else ()

    def _read_hints(self, stated: Statement, remainder: FgdcRemainder, notes: list[Note]) -> None:
        groups = (self.places.names, numbers.HINTED, self.named.names)
        notes += [ignored(hint) for hint in remainder.hints if not any(hint.element in group for group in groups)]
        place, number, named = (tuple(hint for hint in remainder.hints if hint.element in it) for it in groups)
        stated.places = places.read_hints(stated.elements, stated.places, place, notes)
        self.numbers.read_hints(stated, number, notes)
        self.named.read(stated, named, notes)

    def _read_rare(self, child: Element, name: str, reading: _Reading) -> None:
        stated, remainder, found = reading.stated, reading.remainder, reading.found
        if name == "?":
            pairs = _HINT.findall(child.text or "")
            remainder.hints += tuple(Hint(element, printable(html.unescape(value))) for element, value in pairs)
        elif name == PLACE_GROUP:
            self._read_places(child, reading)
        elif name == LANDMARK_GROUP:
            stated.landmarks += self.groups.landmarks(child, found)
        elif name in (STREET_GROUP, NUMBER_GROUP):
            if not self.fgdc.classes[remainder.address_class].excluded:
                first = " ".join((reading.street if name == STREET_GROUP else reading.number).values())
                found.faults.append(Note("values-conflict", name, printable(all_text(child)), f'"{first}"'))
        elif name == LAST_LINE and not reading.place and stated.last_line is None:
            stated.last_line = cleaned(name, child.text or "", found.faults)
        elif name == LAST_LINE or name in PLACE_VALUES:
            if (text := printable(all_text(child))) != reading.values.get(name, stated.last_line or ""):
                found.losses.append(Note("address-part-dropped", name, text, ", as the record has its place already"))
        elif self.fgdc.element_of.get(name) == "PLC":
            stated.feature_types += (text,) if (text := printable(all_text(child))) else ()
            found.losses.extend(unread_attributes(child))
        else:
            remainder.unstated.append(node_of(self.tables, child))

    def _read_places(self, child: Element, reading: _Reading) -> None:
        if reading.place or reading.stated.last_line is not None:
            reason = ", as it is a second one"
            reading.found.losses.append(Note("address-part-dropped", PLACE_GROUP, all_text(child), reason))
            # The schema lets the place, state and ZIP Code repeat. The ZIP Code of one must not go with another.
            for sibling in child.itersiblings(*(f"{{*}}{name}" for name in PLACE_VALUES)):
                reading.values.setdefault(local(sibling.tag), "")
            return
        names, kind = self.groups.places(child, reading.found), reading.remainder.address_class
        following = local(getattr(next(child.itersiblings("*"), None), "tag", ""))
        may_lead = not (reading.street or reading.before) and self.fgdc.classes[kind].has(PLACE_GROUP)
        is_name = kind in self._communities and not reading.stated.landmarks and following != PLACE_VALUES[0]
        if may_lead and (following.startswith(("Complete", "CornerOf")) or is_name):
            reading.before, reading.remainder.has_leading_place = names, True
        else:
            reading.place = names

    def _settle_class(self, record: Record, reading: _Reading) -> None:
        """Say why other formats cannot hold the record, if they cannot."""
        remainder = reading.remainder
        kind, element = remainder.address_class, remainder.element
        remainder.part_losses += unread_attributes(element, "action")
        action = (element.get("action") or "ADD").strip().upper()
        if action not in ("ADD", "DELETE"):
            detail = f"The action {action} is neither ADD nor DELETE."
            record.refuse("rejected", Note("record-unreadable", "action", action, detail))
        reason = self.fgdc.classes[kind].excluded
        if kind == GENERAL and self.standardizer.assume.parse_general:
            self._state_line(reading)
        elif reason:
            code = "general-address-excluded" if kind == GENERAL else "class-excluded"
            remainder.excluded = Note(code, kind, printable(all_text(element)), reason)
        if action == "DELETE":
            remainder.excluded = Note("deletion-excluded", "action", f"DELETE {printable(all_text(element))}")

    def _state_line(self, reading: _Reading) -> None:
        stated, remainder = reading.stated, reading.remainder
        if line := next((node for node in remainder.unstated if node.name in self._lines), None):
            remainder.unstated.remove(line)
            stated.line = line.text
            stated.line_has_places = "A1" not in stated.elements and not stated.last_line
