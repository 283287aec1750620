"""The transforms of CompleteAddressNumber: a number with its punctuation, and a milepost (profile 7.3)."""

from crosswalk.formats.fgdc.hints import Hint, Hints, ignored
from crosswalk.mapping.fgdc import NUMBER_GROUP
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.model.statement import Gaps, Node, Statement
from crosswalk.standardize.number import NAMES
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text import number as text
from crosswalk.text.number import Number

HINTED = ("HNC", "MP")
_PARTS = NAMES[:3]


class NumberTransform:
    def __init__(self, standardizer: Standardizer) -> None:
        self.tables = standardizer.tables
        self._numbers = standardizer.numbers
        self._leaves = self.tables.fgdc.groups[NUMBER_GROUP].parts

    def standard(self, elements: Elements, gaps: Gaps) -> Elements:
        return self._numbers.standardize(tuple(map(elements.get, NAMES)), gaps)[0]

    def read_hints(self, stated: Statement, hints: Hints, notes: list[Note]) -> None:
        elements = stated.elements
        prefix, digits, suffix = (elements.get(name, "") for name in _PARTS)
        shown = _without_loose_gaps(Number(prefix, stated.gaps[0], digits, stated.gaps[1], suffix))
        for hint in hints:
            standard = self.standard(elements, stated.gaps)
            if hint.element == "MP" and self._marker(hint.value) == shown:
                stated.elements = elements = {name: it for name, it in elements.items() if name not in _PARTS}
            elif hint.element == "MP" or not self._shows(hint.value, standard, shown):
                notes.append(ignored(hint))
                continue
            elements[hint.element] = hint.value

    @staticmethod
    def _shows(complete: str, elements: Elements, shown: Number) -> bool:
        if "HNO" not in elements or not text.agrees(complete, elements):
            return False
        return _without_loose_gaps(text.locate(elements | {"HNC": complete})) == shown

    def _read_back(self, number: Number) -> Elements:
        parts = zip(_PARTS, (number.prefix, number.digits, number.suffix), strict=True)
        return self.standard({name: it for name, it in parts if it}, (number.gap_before, number.gap_after))

    def write(self, elements: Elements, notes: list[Note]) -> tuple[Node, Hints]:
        """The number of a record that has HNO."""
        complete = elements.get("HNC")
        if complete is None:
            return self._node(elements.get("HNP", ""), None, elements["HNO"], None, elements.get("HNS", "")), ()
        number = _without_loose_gaps(text.locate(elements))
        if self._read_back(number).get("HNC") == complete:
            return self._node(*number), ()
        if text.agrees(complete, elements):
            return self._node(*number), (Hint("HNC", complete),)
        notes.append(Note("address-part-dropped", "HNC", complete, ", as it disagrees with the number"))
        return self._node(*number), ()

    def write_marker(self, marker: str) -> tuple[Node | None, Hints]:
        """There is no node if the marker has no number."""
        if (number := self._marker(marker)) is None:
            return None, ()
        return self._node(*number), () if self._read_back(number) == {"MP": marker} else (Hint("MP", marker),)

    def _marker(self, marker: str) -> Number | None:
        """Word, integer and ".5" (profile 7.3.4)."""
        if not (split := text.split_distance(marker)):
            return None
        word, digits, rest = split
        number = Number(word or self.tables.distance_word, None, digits, " " if rest[:1] == " " else None, rest.strip())
        return _without_loose_gaps(number)

    def _node(self, prefix: str, before: str | None, digits: str, after: str | None, suffix: str) -> Node:
        parts: tuple[Node, ...] = (Node(self._leaves[1], digits),)
        if prefix:
            parts = (Node(self._leaves[0], prefix, () if before is None else (("Separator", before),)), *parts)
        if suffix:
            parts += (Node(self._leaves[2], suffix, () if after is None else (("Separator", after),)),)
        return Node(NUMBER_GROUP, "", (), parts)


def _without_loose_gaps(number: Number) -> Number:
    """A gap is an attribute of the prefix or the suffix, so FGDC has none without them."""
    prefix, before, digits, after, suffix = number
    return Number(prefix, before if prefix else None, digits, after if suffix else None, suffix)
