"""The transforms of CompleteLandmarkName and CompleteSubaddress (profile 7.4 and 7.5)."""

from functools import lru_cache, partial
from typing import NamedTuple

from crosswalk.formats.fgdc.hints import Hints, ignored, needed_hints
from crosswalk.mapping.fgdc import LANDMARK, SUBADDRESS, UNIT_PARTS
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Statement
from crosswalk.standardize.named import NAMES
from crosswalk.standardize.named_forms import as_subaddresses
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.subaddress import is_identifier

ORDER = "SubaddressComponentOrder"


class Written(NamedTuple):
    landmarks: tuple[Node, ...]
    subaddresses: tuple[Node, ...]
    hints: Hints


def subaddress_node(item: Subaddress) -> Node:
    parts = (Node(UNIT_PARTS[0], item.type), Node(UNIT_PARTS[1], item.identifier))
    return Node(SUBADDRESS, "", ((ORDER, "2"),) if item.identifier_first else (), parts if item.type else parts[1:])


def subaddress_of(node: Node) -> Subaddress:
    kind, identifier = (leaf.text if (leaf := node.find(name)) else "" for name in UNIT_PARTS)
    return Subaddress(kind, identifier, (node.get(ORDER) or "").strip() == "2")


class NamedTransform:
    def __init__(self, standardizer: Standardizer) -> None:
        tables = standardizer.tables
        self._named = standardizer.named
        shared = tables.fgdc.sharing(LANDMARK, SUBADDRESS, *UNIT_PARTS)
        local = tuple(name for name in shared if name not in NAMES)
        self.names = (*(name for name in NAMES if name in shared), *local)  # from large to small
        self.landmarks = tuple(name for name in reversed(self.names) if tables.fgdc.counterparts[name] == LANDMARK)
        self.local_types = {word: name for word, name in tables.local_types.items() if name in local}
        self._as_subaddresses = lru_cache(CACHE_SIZE // 4)(partial(as_subaddresses, tables))
        self.write = lru_cache(CACHE_SIZE // 4)(self._write)

    def read(self, stated: Statement, hints: Hints, notes: list[Note]) -> None:
        """Give their elements to the names and the subaddresses that have a hint or a local type."""
        elements, names, items = stated.elements, list(stated.landmarks), list(stated.subaddresses)
        pre_type = dict(hints).get("UNIT_PRETYPE", "")
        for hint in (hint for hint in hints if hint.element != "UNIT_PRETYPE"):
            element, value = hint
            wanted = self._as_subaddresses(element, value, pre_type if element == "UNIT_VALUE" else "")
            listed = all(items.count(item) >= wanted.count(item) for item in wanted)
            named = value in names and element in self.landmarks
            if element in elements or not (named or listed):
                notes.append(ignored(hint))
            elif named and (not listed or self._is_landmark(element, value)):
                elements[element] = names.pop(names.index(value))
            else:
                for item in wanted:
                    items.remove(item)
                elements[element] = value
                if pre_type and element == "UNIT_VALUE":
                    elements["UNIT_PRETYPE"] = pre_type
        for item in list(items):
            if (local := self.local_types.get(fold(item.type))) and local not in elements and item.identifier:
                elements[local] = items.pop(items.index(item)).identifier
        stated.landmarks, stated.subaddresses = tuple(names), tuple(items)

    def _is_landmark(self, element: str, value: str) -> bool:
        """A name is a landmark. A type word with a label ("Building 4", "Lot 44") is a subaddress."""
        item = self._as_subaddresses(element, value, "")[0]
        labelled = item.type and not item.identifier_first and is_identifier(item.identifier.split()[0])
        return not (labelled and element in ("SUBSITE", "BLD", "PN"))

    def _write(self, values: tuple[str | None, ...], own_name: str | None, needed: bool, numbered: bool) -> Written:
        """`values` are those of `names`. `own_name` is the element that names a community, and `needed` says that
        the class cannot do without a landmark."""
        elements = {name: value for name, value in zip(self.names, values, strict=True) if value}
        site = {"SITE": elements.pop("SITE")} if own_name == "SITE" else {}
        if "UNIT_VALUE" not in elements and "UNIT_PRETYPE" in elements:  # section 3.4.9.8, note 1
            elements["UNIT_VALUE"] = elements.pop("UNIT_PRETYPE")
        # A community that is named by a place name has no room for a landmark.
        named = [name for name in self.landmarks if name in elements and (site or not own_name)]
        chosen = [name for name in named if self._is_landmark(name, elements[name])] or (named[-1:] if needed else [])
        landmarks = tuple(elements[name] for name in chosen)
        pre_type = elements.get("UNIT_PRETYPE", "")
        subaddresses = tuple(
            item
            for name, value in elements.items()
            if name not in chosen and name != "UNIT_PRETYPE"
            for item in self._as_subaddresses(name, value, pre_type if name == "UNIT_VALUE" else "")
        )

        def read(hints: Hints) -> Elements:
            stated = Statement(dict(site), landmarks=landmarks, subaddresses=subaddresses)
            self.read(stated, hints, [])
            given = tuple(map(stated.elements.get, NAMES))
            found = stated.elements | self._named.standardize(given, stated.landmarks, stated.subaddresses, numbered)[0]
            return {name: value for name, value in found.items() if (name, value) not in site.items()}

        names = tuple(Node(LANDMARK, name) for name in (*landmarks, *site.values()))
        return Written(names, tuple(map(subaddress_node, subaddresses)), needed_hints(elements, read))
