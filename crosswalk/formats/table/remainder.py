"""What a row holds beyond an address of CLDXF-US."""

from collections.abc import Iterable

from attrs import frozen

from crosswalk.model.finding import Note
from crosswalk.model.statement import Remainder


@frozen
class GisFields(Remainder):
    """Only the fields that the output has room for. The columns that are left get one finding for the file."""

    values: dict[str, str]

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        return [Note("not-carried", name, value) for name, value in self.values.items()]
