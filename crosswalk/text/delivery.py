"""The part of a line with no commas in it: a number, a street, subaddresses and perhaps the town.

Every way to cut it into those parts gets a cost, which adds up those of the parts.
"""

from collections.abc import Iterator
from typing import NamedTuple

from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note, Notes
from crosswalk.text.house_number import numbers
from crosswalk.text.labels import Label, Labels
from crosswalk.text.last_line import Ending, LastLine
from crosswalk.text.lexicon import Rank, Word, join
from crosswalk.text.street import Reading, StreetParser
from crosswalk.text.subaddress import ORDINAL, is_identifier

_LONGEST_STREET = 14  # words, where something follows it
_NO_STREET = [Reading(0, {})]


class Beside(NamedTuple):
    """What stands before or after the street."""

    cost: float = 0
    subaddresses: tuple[Subaddress, ...] = ()
    town: str | None = None
    unplaced: tuple[str, ...] = ()
    notes: Notes = ()


class Delivery(NamedTuple):
    cost: float
    street: Elements  # in the text's own words
    number: str = ""
    marker: str | None = None
    before: tuple[Subaddress, ...] = ()
    after: Beside = Beside()


class _Cut(NamedTuple):
    """A place where the street may end."""

    texts: list[str]
    words: list[Word]
    start: int
    end: int
    closed: bool  # the words before it look like a whole street
    typed: bool  # they end in an everyday type, and have no other: "Oak Ridge"
    ending: Ending | None


_NOTHING = Beside()


class DeliveryParser:
    def __init__(self, streets: StreetParser, labels: Labels, last_line: LastLine) -> None:
        self.streets = streets
        self.lexicon = streets.lexicon
        self.labels = labels
        self.last_line = last_line
        self.lists = streets.lists
        self.weights = streets.weights

    def parse(self, texts: list[str], ending: Ending | None) -> list[Delivery]:
        """With an `ending`, words after the street may be the town."""
        marker, texts = self.labels.distance(texts)
        if not texts:
            return [Delivery(0, {}, marker=marker)]
        leading, texts = self.before_number(texts)
        words = [self.lexicon.word(text) for text in texts]
        found = []
        for number in numbers(self.lexicon, texts):
            for start, between in self._starts(texts, words, number.length):
                for end, after in self._ends(texts, words, start, ending):
                    cost, before = number.cost + between.cost + after.cost, leading + between.subaddresses
                    for street in self.streets.splits(tuple(texts[start:end])) if start < end else _NO_STREET:
                        found.append(Delivery(cost + street.cost, street.elements, number.text, marker, before, after))
        return found

    def before_number(self, texts: list[str]) -> tuple[tuple[Subaddress, ...], list[str]]:
        """Only a number after them shows that subaddresses are no part of the street: "Suite 200 100 Main Street"."""
        if texts[0].isdigit():
            return (), texts
        labels, end = self.labels.run(texts, before_street=True)
        end += 0 < end < len(texts) and texts[end] in ("-", "–")
        if not labels or len(texts) - end < 2 or not numbers(self.lexicon, texts[end:])[-1].length:
            return (), texts
        return tuple(label.subaddress for label in labels), texts[end:]

    def _starts(self, texts: list[str], words: list[Word], at: int) -> Iterator[tuple[int, Beside]]:
        """Where the street may start: after the number, or after subaddresses that follow it."""
        yield at, _NOTHING
        if not at or at + 1 >= len(words) or not (words[at].opens or words[at + 1].opens):
            return
        labels, _ = self.labels.run(texts, at, before_street=True)
        cost, found = 0.0, list[Subaddress]()
        for label in labels:
            known = self.streets.tables.subaddress_type(label.subaddress.type or label.subaddress.identifier)
            alone = words[at].key in self.lists.units_before_street
            if not (label.sure or label.subaddress.type or alone) or at + label.length >= len(words):
                return
            indoors = not known or known.element in ("UNIT", "FLR", "ROOM", "BLD")
            sure = alone or (label.sure and indoors)
            cost += self.weights.subaddress if sure else self.weights.doubtful_subaddress_before_street
            at += label.length
            found.append(label.subaddress)
            if not all(word.rank > Rank.EVERYDAY or word.direction for word in words[at:]) or len(words) - at > 1:
                yield at + (texts[at] == "-" and at + 1 < len(words)), Beside(cost, tuple(found))

    def _ends(
        self, texts: list[str], words: list[Word], start: int, ending: Ending | None
    ) -> Iterator[tuple[int, Beside]]:
        """Where the street may end, each with the reading of what follows."""
        count, closed, was_closed = len(words), False, False
        yield count, _NOTHING
        for end in range(start + 1, min(count, start + _LONGEST_STREET)):
            word, closed = words[end], self._closes(words, start, end, closed)
            was_closed |= closed
            opens = word.opens or (end + 1 < count and words[end + 1].opens)
            typed = not was_closed and end - start > 1 and bool(words[end - 1].rank)
            if not (
                closed or opens or (ending and (ending.firm or (typed and ending.state))) or (typed and word.label)
            ):
                continue
            if closed and end + 1 == count and word.direction and not (ending and ending.expects_town):
                continue
            listed = bool(self.streets.listed) and self.streets.find_listed(texts[start:end]) is not None
            if after := self._after(_Cut(texts, words, start, end, closed or (listed and opens), typed, ending)):
                yield end, after

    def _closes(self, words: list[Word], start: int, end: int, closed: bool) -> bool:
        """Whether the words so far look like a whole street. `closed` is the answer without the last of them."""
        last = words[end - 1]
        if last.plain or end - start == 1:
            if closed and last.key in self.lists.post_modifiers:
                return True
            return last.key in self.lists.whole_names and all(it.direction for it in words[start : end - 1])
        before = words[end - 2]
        if last.direction or last.key in self.streets.tables.travel_directions.all:
            return closed or before.label or before.key in self.lists.whole_names  # "East 400 South"
        if last.label and (before.rank or before.key in self.lexicon.route_ends):  # "Highway 9", "Avenue C"
            typed = all(it.direction for it in words[start : end - 2])
            return typed or self.lexicon.route_start(words[start : end - 1]) is not None
        return last.ends_street or (closed and last.key in self.lists.post_modifiers) or self._is_glued_route(last)

    def _is_glued_route(self, word: Word) -> bool:
        return word.label and word.text[0].isalpha() and len(self.lexicon.words([word.text])) > 1

    def _after(self, cut: _Cut) -> Beside | None:
        """The reading of what follows the street, unless nothing speaks for a cut here."""
        texts, words, weights = cut.texts, cut.words, self.weights
        labels, at = self.labels.run(texts, cut.end)
        if labels and self._begins_town(labels[-1], cut, at):
            labels, at = labels[:-1], at - 1
        found, notes, unplaced = [label.subaddress for label in labels], list[Note](), list[str]()
        cost = weights.subaddress * len(labels)
        if labels and not (cut.closed or labels[0].sure):
            cost = weights.bare_unit if cut.typed and not words[cut.end].rank else weights.doubtful_subaddress
        if at < len(texts) and (labels or cut.closed) and (length := self.labels.several(texts, at)):
            unplaced.append(" ".join(texts[at : at + length]))
            cost, at = cost + weights.subaddress, at + length
        may_be_unit = at < len(texts) and (labels or cut.closed or cut.typed)
        if may_be_unit and (length := self._bare_unit(words, cut.start, at, bool(labels))):
            unit = " ".join(texts[at : at + length])
            if not (self.lexicon.habits.bare_units and cut.start):
                notes.append(Note("reading-ambiguous", "UNIT_VALUE", unit, "a unit, but has no type word"))
            more, at = self.labels.run(texts, at + length)
            found += [Subaddress("", unit), *(label.subaddress for label in more)]
            cost += weights.bare_unit + weights.subaddress * len(more)
        if (rest := self._rest(cut, at) if at < len(texts) else _NOTHING) is None:
            return None
        found += rest.subaddresses
        return Beside(cost + rest.cost, tuple(found), rest.town, (*unplaced, *rest.unplaced), (*notes, *rest.notes))

    def _begins_town(self, label: Label, cut: _Cut, at: int) -> bool:
        """ "Front Royal" and "Upper Darby" have no unit."""
        if label.sure or label.length > 1 or at == len(cut.texts) or not cut.ending:
            return False
        if self.last_line.town_cost(cut.texts[at - 1 :], cut.ending) is not None:
            return True
        is_name = cut.words[at - 1].key not in self.lists.units_before_street
        return is_name and self.last_line.town_cost(cut.texts[at:], cut.ending) is None

    def _rest(self, cut: _Cut, at: int) -> Beside | None:
        """The last words: the town, a named subaddress, or words that fit nothing."""
        rest, words, ending, weights = cut.texts[at:], cut.words, cut.ending, self.weights
        text, street, after_labels = " ".join(rest), words[cut.start : cut.end], at > cut.end
        settled = cut.closed or after_labels
        doubt = Note("reading-ambiguous", None, text, f'the place name, after the street "{join(street)}"')
        if ending and (settled or cut.typed or (ending.firm and not all(word.direction for word in street))):
            if (known := self.last_line.town_cost(rest, ending)) is not None:
                return Beside(known, town=text, notes=() if settled or cut.typed or ending.state else (doubt,))
        if settled and (named := self.labels.named(rest)):
            return Beside(weights.named_subaddress, (named,))
        first, last = words[at], words[-1]
        if ending and ending.expects_town and (settled or cut.typed) and not is_identifier(last.text):
            spelled = words[at - 1].direction and not words[at - 1].short
            cost = weights.unknown_town + weights.directional_before_unknown_town * bool(spelled)
            of_street = bool(first.direction and first.short) or (first.ends_street and first.key != "st")
            cost += weights.unplaced_street_word * (of_street or last.ends_street)
            return Beside(cost, town=text, notes=() if after_labels else (doubt,))
        if not settled or (first.label and not after_labels and self.lexicon.route_start(street) is not None):
            return None
        of_street = bool(first.direction) or first.ends_street or last.ends_street
        return Beside(weights.unplaced + weights.unplaced_street_word * of_street, unplaced=(text,))

    def _bare_unit(self, words: list[Word], start: int, at: int, follows_label: bool) -> int:
        """The length of a unit with no type word: "Main Street 4B", "Oak Court A 2", but not "County Road 4B"."""
        length = 0
        while at + length < len(words) and length < 2 and self._is_unit(words[at + length], start > 0):
            length += 1
        if not length or follows_label:
            return length
        street = words[start:at]
        if len(street) > 1 and street[-1].direction and street[-2].label:  # "West 400 South"
            return length
        street = street[:-1] if street[-1].direction and len(street) > 2 else street
        if all(word.direction or word.key in self.lists.pre_modifiers for word in street[:-1]):
            return length if street[-1].key in self.lists.whole_names else 0  # "Old Avenue A"
        route = self.lexicon.route_start(street)
        if route is None or words[at - 1].direction:
            return length
        if route < len(street) - 1 or street[-1].type in self.lists.pre_types:
            return 0
        # "Curry Road D" and "Curry Road 4" are county roads.
        mixed = not (words[at].text.isalpha() or words[at].text.isdigit())
        return length if mixed or street[-1].key != "road" or self.lexicon.habits.bare_units else 0

    def _is_unit(self, word: Word, numbered: bool) -> bool:
        if any(map(str.isdigit, word.text)):
            return not ORDINAL.fullmatch(word.text) and word.text[0].isalnum()
        letters = word.key.replace(" ", "")  # "B", "AA", "A-D"
        short = len(letters) == 1 or (len(letters) == 2 and (letters[0] == letters[1] or "-" in word.text))
        return numbered and short and letters.isalpha() and not word.direction
