"""FGDC's elements as Node trees, which FGDC's own files and the attributes kept in PIDF-LO both hold."""

from collections.abc import Iterable, Iterator, Mapping

from crosswalk.formats.xml import SCHEMA_INSTANCE, Element, all_text, attributes, escape, escape_attribute, local
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node
from crosswalk.text.clean import printable

GML = "gml:"  # begins the names of geometry, in whichever of its namespaces a source has it
XLINK = "http://www.w3.org/1999/xlink"


def node_of(tables: Tables, element: Element) -> Node:
    name = _name(tables, str(element.tag))
    own = tuple((_name(tables, key), value) for key, value in element.items() if not key.startswith(SCHEMA_INSTANCE))
    children = tuple(node_of(tables, child) for child in element.iterchildren("*"))
    return Node(name, (element.text or "").strip(), own, children)


def _name(tables: Tables, tag: str) -> str:
    namespace, _, name = tag.rpartition("}")
    prefix = GML if "gml" in namespace else "xlink:" if namespace[1:] == XLINK else ""
    return prefix + tables.fgdc.respelled.get(name, name)


def printable_node(node: Node) -> Node:
    return Node(node.name, printable(node.text), node.attributes, tuple(map(printable_node, node.children)))


def key_of(tables: Tables, node: Node) -> str:
    """The text to know a part of an address by. A list of names has none."""
    if (group := tables.fgdc.groups.get(node.name)) is None:
        return node.text
    main = node.find(group.main) if group.main and len(group.parts) > 1 else None
    return main.text if main else ""


def markup(node: Node, prefix: str, inner_prefix: str, indent: str = "  ") -> str:
    """An element a line. A name that has a prefix of its own keeps it."""
    name, text, own, children = node
    tag = name if ":" in name else prefix + name
    start = tag + "".join([f' {key}="{escape_attribute(value)}"' for key, value in own]) if own else tag
    if not children:
        return f"{indent}<{start}>{escape(text)}</{tag}>\n"
    inside = "".join([markup(child, inner_prefix, inner_prefix, indent + "  ") for child in children])
    return f"{indent}<{start}>\n{inside}{indent}</{tag}>\n"


def geometry_prefixes(text: str, gml: str) -> str:
    """The declarations that this markup needs."""
    used = {GML: gml, "xlink:": XLINK}
    return "".join(f' xmlns:{prefix[:-1]}="{uri}"' for prefix, uri in used.items() if prefix in text)


def unread_attributes(element: Element, *read: str) -> list[Note]:
    return [Note("not-carried", *it) for it in attributes(element) if it[0].partition("@")[2] not in read]


def unknown_part(element: Element) -> list[Note]:
    text = all_text(element)
    return (
        [Note("address-part-dropped", local(element.tag), text, ", as FGDC has no such element there")] if text else []
    )


def simple_losses(tables: Tables, texts: Mapping[str, str], kept: bool) -> list[Note]:
    """For FGDC attributes that no element holds. Where they are `kept`, a receiver still cannot see a status."""
    fgdc, notes = tables.fgdc, []
    for name, text in texts.items():
        if name in fgdc.statuses and fold(text) in tables.inactive_statuses:
            notes.append(Note("not-active", name, text))
        elif text and not (kept and name in fgdc.attributes):
            notes.append(Note("not-carried", name, text))
    return notes


def attribute_losses(tables: Tables, nodes: Iterable[Node], kept: bool) -> Iterator[Note]:
    """The same, for attributes of any kind."""
    known = tables.fgdc.attributes
    for node in nodes:
        if not (node.children or node.attributes):
            yield from simple_losses(tables, {node.name: node.text}, kept)
        elif kept and (node.name in known or node.attributes):
            continue
        elif node.name in known and known[node.name].role in ("related", "point"):
            said = ", ".join(" ".join(attribute) for attribute in node.attributes)
            yield Note("not-carried", node.name, node.all_text(), f" ({said})" if said else "")
        else:
            yield from losses_of(node)


def losses_of(node: Node) -> Iterator[Note]:
    """Each value in it."""
    if text := printable(node.text):
        yield Note("not-carried", node.name, text)
    for key, value in node.attributes:
        if value.strip():
            yield Note("not-carried", f"{node.name}/@{key}", value)
    for child in node.children:
        yield from losses_of(child)
