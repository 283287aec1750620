"""The PIDF-LO around an address: its presence, tuple, device or person, with their rules, methods and shapes."""

from collections.abc import Iterable
from copy import deepcopy

from attrs import Factory, define

from crosswalk.formats.nodes import attribute_losses
from crosswalk.formats.pidf.mend import whole_presence
from crosswalk.formats.xml import Element, all_text, local
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Remainder


@define
class Surroundings(Remainder):
    tables: Tables
    unit: Element | None  # None if it is only what crosswalk itself puts around an address
    address: Element
    point: Element | None = None  # that gave the statement its position
    elsewhere: list[Element] = Factory(list)  # what is left out of those
    lost: list[Note] = Factory(list)
    attributes: Node | None = None
    children: list[Element] | None = None  # those of the unit that go with this address, if not all do

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        if self.attributes is None:
            return self.lost
        return [*self.lost, *attribute_losses(self.tables, self.attributes.children, attributes_kept)]

    def fgdc_attributes(self) -> Node | None:
        return self.attributes

    def around(self, address: Element, has_point: bool, entity: str, key: str, notes: list[Note]) -> Element:
        """A presence with this address in place of the one given.

        `entity` and `key` serve where the source has no entity, or no ID for a tuple.
        """
        assert self.unit is not None
        twin, children = (
            self.unit.makeelement(self.unit.tag, self.unit.attrib, self.unit.nsmap),
            self.children or list(self.unit),
        )
        twin.text = self.unit.text
        twin.extend([deepcopy(child) for child in children])
        twins = dict(zip((it for child in children for it in child.iter()), twin.iterdescendants(), strict=True))
        gone = [*self.elsewhere, *([] if has_point or self.point is None else [self.point])]
        for element in (twins[it] for it in gone if it in twins):
            if (parent := element.getparent()) is not None:
                parent.remove(element)
        parent = twins[self.address].getparent()
        assert parent is not None
        parent.replace(twins[self.address], address)
        return whole_presence(twin, address, self.tables.namespaces, entity, key, notes)


def describe_one_thing(a: Element, b: Element) -> bool:
    """Whether two holders do. The tuples of a presence all describe its presentity (RFC 5491, rule 2)."""
    device = a.findtext("{*}deviceID")
    same_device = local(a.tag) == local(b.tag) == "device" and bool(device) and device == b.findtext("{*}deviceID")
    return a is b or local(a.tag) == local(b.tag) == "tuple" or same_device


def loss(element: Element) -> list[Note]:
    text = all_text(element) or " ".join(element.attrib.values())
    return [Note("not-carried", local(element.tag), text)] if text else []
