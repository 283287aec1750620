"""What an FGDC record holds beyond an address of CLDXF-US."""

from collections.abc import Iterable

from attrs import Factory, define

from crosswalk.formats.fgdc.hints import Hints
from crosswalk.formats.nodes import attribute_losses
from crosswalk.formats.xml import Element
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Remainder


@define
class FgdcRemainder(Remainder):
    tables: Tables
    element: Element  # the whole record, in the shape that its schema asks for
    address_class: str
    part_losses: list[Note] = Factory(list)
    unstated: list[Node] = Factory(list)  # the attributes that are not in the statement
    hints: Hints = ()
    excluded: Note | None = None

    def exclusion(self) -> Note | None:
        return self.excluded

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        return [*self.part_losses, *attribute_losses(self.tables, self.unstated, attributes_kept)]
