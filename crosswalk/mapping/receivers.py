"""The layouts of the tables that are written."""

from attrs import frozen

from crosswalk.mapping.columns import ROLE
from crosswalk.mapping.shape import FLAG, NUMBER, Data, Fields, MapOf, OneOf, Shapes, is_set

SHAPES: Shapes = {
    "ng911_fields": MapOf(
        Fields({"role": ROLE, "width": NUMBER, "required": FLAG, "type": OneOf(("integer", "real"))}), ordered=True
    ),
}


@frozen
class GisField:
    role: str | None
    width: int
    type: str | None
    required: bool


class Receivers:
    def __init__(self, data: Data) -> None:
        self.ng911_fields = {
            name: GisField(it.get("role"), int(it.get("width", 0)), it.get("type"), is_set(it.get("required")))
            for name, it in data["ng911_fields"].items()
        }
