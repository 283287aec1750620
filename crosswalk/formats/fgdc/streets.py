"""The transforms of CompleteStreetName: the separator, and the direction of travel (profile 7.2)."""

from collections.abc import Iterable

from crosswalk.mapping.fgdc import SEPARATOR, STREET_GROUP
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node

PRE_TYPE = "StreetNamePreType"  # its Separator attribute passes all three XSDs, as a SeparatorElement does not


def read_street(tables: Tables, leaves: Iterable[Node], losses: list[Note]) -> Elements:
    texts = {}
    for leaf in leaves:
        texts[leaf.name] = leaf.text
        separator = (leaf.get("Separator") or "").strip()
        if leaf.name == PRE_TYPE and any(map(str.isalpha, separator)):
            texts[SEPARATOR] = separator
        elif separator:
            losses.append(Note("not-carried", f"{leaf.name}/@Separator", separator))
    return by_element(tables, texts, losses)


def by_element(tables: Tables, texts: dict[str, str], losses: list[Note]) -> Elements:
    """Values that are keyed by their FGDC names."""
    element_of = tables.fgdc.element_of
    losses += [no_counterpart(name, text) for name, text in texts.items() if text and name not in element_of]
    return {element_of[name]: text for name, text in texts.items() if text and name in element_of}


def no_counterpart(name: str, text: str) -> Note:
    return Note("address-part-dropped", name, text, ", as the mappings give it no counterpart")


def with_travel_direction(tables: Tables, elements: Elements, notes: list[Note]) -> Elements:
    """FGDC has no element for DT, which ends the post modifier."""
    elements = dict(elements)
    travel = elements.pop("DT")
    if tables.travel_directions.find(travel):
        elements["POM"] = f"{elements.get('POM', '')} {travel}".lstrip()
    else:
        notes.append(Note("address-part-dropped", "DT", travel, ", as it would read as a modifier"))
    return elements


def write_street(tables: Tables, elements: Elements) -> Node:
    texts = {tables.fgdc.counterparts.get(name): value for name, value in elements.items()}
    leaves = []
    for name in tables.fgdc.groups[STREET_GROUP].parts:
        if name == PRE_TYPE and SEPARATOR in texts:
            leaves.append(Node(name, texts.get(name, ""), (("Separator", texts[SEPARATOR]),)))
        elif name in texts:
            leaves.append(Node(name, texts[name]))
    return Node(STREET_GROUP, "", (), tuple(leaves))
