"""FGDC's attributes, apart from their record: to carry through another format, and to put back."""

from collections.abc import Iterator

from crosswalk.formats.fgdc.compose import FgdcRecord
from crosswalk.formats.nodes import key_of, losses_of
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node


def with_kept_attributes(tables: Tables, record: FgdcRecord, kept: Node, notes: list[Note]) -> FgdcRecord:
    """What the address says now wins, since it may have been edited on the way."""
    known = tables.fgdc.attributes
    carried = [node for node in kept.children if node.name in known]
    own = [node for node in record.attributes if not any(_says_the_same(tables, node, it) for it in carried)]
    replaced = {node.name for node in own if not known[node.name].repeats}
    marks = [node for node in kept.children if node.name not in known]
    parts, place = (list(_marked(tables, nodes, marks)) for nodes in (record.parts, record.place))
    for mark in marks:
        reason = f': the address no longer has "{mark.text}"'
        notes += [note._replace(detail=reason) for note in losses_of(mark._replace(text=""))]
    attributes = own + [node for node in carried if node.name not in replaced]
    action = "ADD" if kept.get("action") == "ADD" else None
    return record._replace(parts=parts, place=tuple(place), attributes=attributes, action=action)


def _says_the_same(tables: Tables, own: Node, carried: Node) -> bool:
    if own.name != carried.name:
        return False
    if tables.fgdc.element_of.get(own.name) == "PLC":
        return tables.place_types.find(carried.text) == own.text
    try:
        return own.text == carried.text or (
            own.name in tables.fgdc.coordinates and float(own.text) == float(carried.text)
        )
    except ValueError:
        return False


def _marked(tables: Tables, nodes: list[Node] | tuple[Node, ...], marks: list[Node]) -> Iterator[Node]:
    """Give each part its XML attributes, and take them off the list. A county may have gained its type word."""
    for node in nodes:
        key = f"{fold(key_of(tables, node))} "
        mark = next((it for it in marks if it.name == node.name and key.startswith(f"{fold(it.text)} ")), None)
        attributes = dict(marks.pop(marks.index(mark)).attributes if mark else ()) | dict(node.attributes)
        yield Node(node.name, node.text, tuple(attributes.items()), tuple(_marked(tables, node.children, marks)))
