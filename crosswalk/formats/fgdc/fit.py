"""Give an element the form that one version of FGDC's schema has for it."""

import re

from crosswalk.formats.nodes import GML, losses_of
from crosswalk.mapping.fgdc import FgdcTables, Version
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node

# A time of day or a zone says nothing more about a date of record.
_DATE = re.compile(
    r"([0-9]{4})(?:([-/]?)([0-9]{2})(?:\2([0-9]{2})(?:[T ]00:00(?::00)?)?(?:Z|[+-][0-9]{2}:[0-9]{2})?)?)?"
)
_POINT = f"{GML}Point"


class Fitter:
    def __init__(self, fgdc: FgdcTables, version: Version) -> None:
        self.fgdc = fgdc
        self.version = version
        self.dates = {name for name, it in fgdc.attributes.items() if it.is_date}
        self._changing = {*version.lacks, *version.spells, *self.dates}
        self._lacking = f": FGDC {version.version} has no place for it"

    def fit(self, node: Node, notes: list[Note]) -> Node | None:
        """None, with a note, if the version lacks it."""
        name, text, attributes, children = node
        if not (attributes or children or name in self._changing) or name.startswith(GML):
            return node
        version = self.version
        if name in version.lacks:
            if node.all_text():
                notes.append(Note("not-carried", name, node.all_text(), self._lacking))
            return None
        lacking = tuple(it for it in attributes if f"{name}/@{it[0]}" in version.lacks)
        notes += [note._replace(detail=self._lacking) for note in losses_of(Node(name, "", lacking))]
        attributes = tuple((version.spells.get(key, key), it) for key, it in attributes if (key, it) not in lacking)
        if name in self.fgdc.groups:
            children = tuple(filter(None, (self.fit(child, notes) for child in self._in_order(node, notes))))
        fitted = Node(
            version.spells.get(name, name), self.date(text) if name in self.dates else text, attributes, children
        )
        return fitted if name in self.fgdc.groups else self._with_point(fitted)

    def _in_order(self, group: Node, notes: list[Note]) -> list[Node]:
        parts = self.fgdc.groups[group.name].parts
        for child in group.children:
            notes += losses_of(child) if child.name not in parts else ()
        return sorted((it for it in group.children if it.name in parts), key=lambda it: parts.index(it.name))

    def date(self, text: str) -> str:
        if not (match := _DATE.fullmatch(text)):
            return text
        return ("-" if self.version.dashed_dates else "").join(filter(None, (match[1], match[3], match[4])))

    def _with_point(self, node: Node) -> Node:
        names = [child.name for child in node.children]
        if self.version.bare_points and names == [_POINT]:
            return node.children[0]._replace(name=node.name)
        if not self.version.bare_points and {f"{GML}pos", f"{GML}coordinates"}.intersection(names):
            return Node(node.name, children=(node._replace(name=_POINT),))
        return node
