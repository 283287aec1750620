"""What an FGDC record holds beyond an address of CLDXF-US."""

from collections.abc import Callable, Iterable, Iterator

from attrs import define

from crosswalk.formats.fgdc.hints import Hints
from crosswalk.formats.fgdc.named import ORDER
from crosswalk.formats.fgdc.places import TYPE
from crosswalk.formats.fgdc.streets import PRE_TYPE
from crosswalk.formats.nodes import attribute_losses, key_of, simple_losses
from crosswalk.mapping.fgdc import NUMBER_GROUP
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note, Notes
from crosswalk.model.statement import Node, Remainder


@define
class FgdcRemainder(Remainder):
    tables: Tables
    source: Callable[[], Node]  # the whole record, in the shape that its schema asks for
    address_class: str
    # The attributes that are not in the statement: those that are only a text, by name, and the others.
    simple: dict[str, str]
    structured: tuple[Node, ...] = ()
    part_losses: Notes = ()
    hints: Hints = ()
    has_leading_place: bool = False  # a place name stands before the number or the street
    map_position: Node | None = None  # the one that gave the statement its position
    excluded: Note | None = None
    is_parsed: bool = False  # its General text has become another class
    milepost_id: str | None = None  # of the record that was joined to it

    def exclusion(self) -> Note | None:
        return self.excluded

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        notes = simple_losses(self.tables, self.simple, attributes_kept) if self.simple else []
        if self.part_losses:
            notes[:0] = [note for note in self.part_losses if not (attributes_kept and "/@" in (note.element or ""))]
        if self.map_position and not attributes_kept:
            position = self.map_position
            notes.append(Note("not-carried", position.name, position.all_text(), ", but for its point"))
        if self.structured:
            notes += attribute_losses(self.tables, self.structured, attributes_kept)
        return notes

    def fgdc_attributes(self) -> Node | None:
        """Without the ID, the authority and what an element holds. A part of the address that has XML attributes is
        there too, with only the text to know it by."""
        fgdc, source = self.tables.fgdc, self.source()
        stated = {fgdc.with_role["id"], fgdc.with_role["authority"], *fgdc.element_of} - {fgdc.counterparts["PLC"]}
        children: list[Node] = []
        for node in source.children:
            if node.name not in fgdc.attributes:
                children += self._marks(node, "")
            elif node.name in stated:
                stated.remove(node.name)
            elif (node.name, node.text) != (fgdc.with_role["related"], self.milepost_id):
                children.append(node)
        action = (("action", "ADD"),) if source.get("action") else ()
        return Node("attributes", "", action, tuple(children)) if action or children else None

    def _marks(self, node: Node, parent: str) -> Iterator[Node]:
        """Without the attributes that are part of the address: it may be edited on the way."""
        in_address = node.name == PRE_TYPE or parent == NUMBER_GROUP
        own = tuple(
            (key, value)
            for key, value in node.attributes
            if key != TYPE
            and (key, value.strip()) != (ORDER, "2")
            and not (in_address and key == "Separator" and value)
        )
        if own:
            yield Node(node.name, key_of(self.tables, node), own)
        for child in node.children:
            yield from self._marks(child, node.name)
