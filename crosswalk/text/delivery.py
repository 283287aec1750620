"""The part of a line with no commas in it: a number, a street, subaddresses and perhaps the town."""

import re
from itertools import takewhile

from attrs import Factory, define

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note
from crosswalk.text.number import FRACTION, is_digits, is_distance, split_number, whole_number
from crosswalk.text.street import Rank, Reading, StreetParser
from crosswalk.text.subaddress import ORDINAL, integer, is_identifier, landmark_kind, split_subaddress, unglued

_DISTANCE = re.compile(r"[0-9]+(\.[0-9]+)?")
_TWO_WORD_GRID = re.compile(r"[NSEW][0-9]+ [NSEW][0-9]+|[NSEW][0-9]+[NSEW] [0-9]+", re.IGNORECASE)
_IN_LIST = re.compile(r"#?[A-Z]?-?[0-9]\S*|[A-Z]([-&/][A-Z])*|[-–&]|and|thru|through|to", re.IGNORECASE)
_LONGEST_STREET = 12  # words, for the look-up in an authority's list


@define
class Delivery:
    readings: list[Elements] = Factory(list)
    marker: str | None = None
    subaddresses: list[Subaddress] = Factory(list)
    place: str | None = None
    unplaced: list[str] = Factory(list)
    notes: list[Note] = Factory(list)


class DeliveryParser:
    def __init__(self, tables: Tables, streets: StreetParser) -> None:
        self.tables = tables
        self.streets = streets

    def likeness(self, words: list[str]) -> int:
        """How like the street a segment is: 3 with a number, 2 with a sure type, 1 if it could be, else 0."""
        marker, words = self.distance(words)
        if not words or self.subaddress_segment(words):
            return 0
        words = self._after_leading_subaddresses(words, Delivery())
        if marker or (len(words) > 1 and self._numbers(words)[0][0]):
            return 3
        if landmark_kind(self.tables, " ".join(words)) or fold(words[0]) in self.tables.parsing.community_words:
            return 0
        return 2 if self.streets.readings(words)[0].cost <= -3 else 1

    def parse(self, words: list[str], state: str | None = None, needs_place: bool = False) -> Delivery:
        """With `needs_place`, words after the street are the town."""
        delivery = Delivery()
        delivery.marker, words = self.distance(words)
        if not words:
            return delivery
        words = self._without_several(self._after_leading_subaddresses(words, delivery), delivery)
        options = self._numbers(words)
        if known := self._listed(words, options):
            (start, end), options = known, [(known[0], 0.0)]
        else:
            start = options[0][0]
            end = self._subaddress_start(words, start)
        rest = self._take_subaddresses(words, delivery, end)
        if needs_place and not rest and end == len(words) and not known:
            end = start + self.street_end(words[start:])
            if rest := words[end:]:
                detail = f'the place name, after the street "{" ".join(words[start:end])}"'
                delivery.notes.append(Note("reading-ambiguous", None, " ".join(rest), detail))
        if rest and needs_place:
            delivery.place = " ".join(rest)
        elif rest:
            delivery.unplaced.append(" ".join(rest))
        elif end == len(words) and not known and self._ends_in_bare_unit(words[start:], numbered=start > 0):
            end -= 1
            delivery.subaddresses.append(Subaddress("", words[end]))
            delivery.notes.append(Note("reading-ambiguous", "UNIT_VALUE", words[end], "a unit, but has no type word"))
        delivery.readings = self._readings(words[:end], options)
        self._doubt_hyphen(delivery, state)
        best = delivery.readings[0]
        if "HNO" not in best and " and " in best.get("RD", "").casefold() and not known:
            detail = "one street, but may be an intersection"
            delivery.notes.append(Note("reading-ambiguous", "RD", " ".join(words[:end]), detail))
        return delivery

    def _after_leading_subaddresses(self, words: list[str], delivery: Delivery) -> list[str]:
        """Only a number after them shows that they are no part of the street: "Suite 200 100 Main Street"."""
        if words[0][0].isdigit():
            return words
        leading = Delivery()
        rest = self._take_subaddresses(words, leading)
        if len(rest) < 2 or not rest[0].isdigit():
            return words
        delivery.subaddresses += leading.subaddresses
        return rest

    def several(self, words: list[str], at: int) -> int:
        """How many words from here name several subaddresses, which no element holds: "Suites 100 and 110"."""
        if words[at][-1] not in "sS" or not self.tables.subaddress_type(words[at][:-1]):
            return 0
        labels = takewhile(_IN_LIST.fullmatch, words[at + 1 :])
        return count + 1 if (count := len(list(labels))) else 0

    def _without_several(self, words: list[str], delivery: Delivery) -> list[str]:
        for at in range(3, len(words)):
            if (length := self.several(words, at)) and self.street_end(words[1:]) < at:
                delivery.unplaced.append(" ".join(words[at : at + length]))
                return words[:at] + words[at + length :]
        return words

    def _readings(self, words: list[str], options: list[tuple[int, float]]) -> list[Elements]:
        readings = []
        for length, cost in options:
            elements = whole_number(" ".join(words[:length]))
            streets = self.streets.readings(words[length:]) if words[length:] else [Reading(0, {})]
            readings += [Reading(cost + street.cost, elements | street.elements) for street in streets]
        readings.sort(key=lambda reading: reading.cost)
        return [
            reading.elements for reading in readings if reading.cost < readings[0].cost + self.streets.weights.margin
        ]

    def _doubt_hyphen(self, delivery: Delivery, state: str | None) -> None:
        best = delivery.readings[0]
        if best.get("HNP", "").isdigit() and fold(state or "") not in self.tables.parsing.hyphen_states:
            low, high = best["HNP"], best["HNO"]
            if state or (len(low) == len(high) and low < high):
                detail = "one hyphenated number, but may be a range or a number with a unit"
                delivery.notes.append(Note("reading-ambiguous", "HNC", best.get("HNC"), detail))

    def distance(self, words: list[str]) -> tuple[str | None, list[str]]:
        """A distance marker at either end, and the other words."""
        if not words or (words[0][0].isdigit() and not words[-1][-1].isdigit()):
            return None, words
        for length in (3, 2, 1):
            for text, rest in ((words[:length], words[length:]), (words[-length:], words[:-length])):
                if len(text) == length and text[-1][-1].isdigit() and not text[0][0].isdigit():
                    marker = " ".join(text)
                    numeric = _DISTANCE.fullmatch(text[-1]) or length == 1
                    if numeric and is_distance(marker, self.tables.distance_words):
                        return marker, rest
        return None, words

    def _numbers(self, words: list[str]) -> list[tuple[int, float]]:
        """How many words the number may take, each way with its cost; the likeliest is first."""
        first, two = words[0], " ".join(words[:2])
        if len(words) > 2 and is_digits(first) and len(words[1]) > 1 and words[1].isalpha():
            return [(1, 0)]
        third = self.streets.word(words[2]) if len(words) > 2 else None
        if _TWO_WORD_GRID.fullmatch(two):
            length = 2
        elif third and re.fullmatch(r"[A-Za-z] [0-9]+", two) and third.type in self.tables.parsing.leading_types:
            length = 2  # Puerto Rico's "A 19 Calle 11"
        elif (
            (ORDINAL.fullmatch(first) and len(first.lstrip("0123456789")) > 1)
            or not split_number(first)
            or self._is_route(first)
        ):
            return [(0, 0)]
        else:
            length = 1
        if (
            len(words) > length + 1
            and FRACTION.fullmatch(words[length])
            and split_number(" ".join(words[: length + 1]))
        ):
            following = self.streets.word(words[length + 1])
            length += not (following.rank > Rank.COMMON and len(words) == length + 2)  # "100 1/2 Street"
        if len(words) == 2 == length + 1 and first.isdigit() and self.streets.word(words[1]).rank > Rank.COMMON:
            return [(0, 0), (1, -5)] if len(first) <= 2 else [(1, -9), (0, 0)]  # "3 Street", "100 Boulevard"
        if len(words) > length + 1 and self._may_be_suffix(words[length:]):
            if split_number(" ".join(words[: length + 1])):
                # A later letter is more often an initial: "J Edgar Hoover Road".
                return (
                    [(length + 1, -0.25), (length, 0)]
                    if words[length].upper() <= "D"
                    else [(length, 0), (length + 1, 0.25)]
                )
        return [(length, 0)]

    def _is_route(self, word: str) -> bool:
        return self.streets.word(re.split("[^A-Za-z]", word)[0]).type in self.tables.parsing.route_types

    def _may_be_suffix(self, words: list[str]) -> bool:
        """The "A" of "123 A Main Street", but not of "123 A Street" or "123 M L King Drive"."""
        letter, following = self.streets.word(words[0]), self.streets.word(words[1])
        if (
            len(words[0]) != 1
            or not words[0].isalpha()
            or letter.direction
            or (letter.key, following.key) == ("u", "s")
        ):
            return False
        if following.key in ("&", "and") or (len(following.key) == 1 and not following.direction):
            return False
        rest = [self.streets.word(word) for word in words[2:]]
        return not following.rank or any(word.rank > Rank.EVERYDAY or word.label for word in rest[:2])

    def _listed(self, words: list[str], options: list[tuple[int, float]]) -> tuple[int, int] | None:
        """Where the longest street of the authority's list stands, unless more of a street follows it."""
        if not self.streets.listed:
            return None
        for start in sorted({0, *(length for length, _ in options)}):
            for end in range(min(len(words), start + _LONGEST_STREET), start, -1):
                if self.streets.signature(words[start:end]) in self.streets.listed:
                    if (
                        end == len(words)
                        or self._subaddress_at(words, end)
                        or self.street_end(words[start:]) == end - start
                    ):
                        travel = end < len(words) and self.tables.travel_directions.find(words[end])
                        return start, end + bool(travel)
        return None

    def street_end(self, texts: list[str]) -> int:
        """How many of these words are the street, when a town may follow with no comma."""
        words = [self.streets.word(text) for text in texts]
        named = False
        for at, word in enumerate(words):
            numbered = word.label and at > 0 and self.streets.lexicon.route_start(words[:at]) is not None
            if numbered or (named and word.ends_street):
                end = at + 1
                while end < len(words) and self._continues(words[end].text, last=end == len(words) - 1):
                    end += 1
                return end
            named = named or at > 0 or not (word.direction or word.label) or len(words) > 1
        return len(words)

    def _continues(self, text: str, last: bool) -> bool:
        word = self.streets.word(text)
        if word.direction:
            return word.short or last  # "North Canton" is a town
        if word.key == "st":
            return last  # and so is "St Louis"
        modifier = word.key in self.tables.parsing.post_modifiers or self.tables.travel_directions.find(text)
        return word.rank > Rank.EVERYDAY or bool(modifier) or text[0].isdigit()

    def _subaddress_start(self, words: list[str], start: int) -> int:
        for at in range(start + 1, len(words)):
            if found := self._subaddress_at(words, at):
                before = [self.streets.word(word) for word in words[start:at]]
                has_type = any(word.rank > Rank.EVERYDAY for word in before[1:])
                after = words[at + found[1] :]
                if after and self.streets.word(after[0]).rank > Rank.EVERYDAY and not has_type:
                    continue  # "Old Pier 1 Road", "West Front Street"
                # "Cannery Row N" and "Ocean Front" need their last words.
                if has_type or before[-1].label or not (self.streets.word(words[at]).rank or not found[0].type):
                    return at
                if words[at].startswith("#") or (len(before) > 1 and before[-1].rank):
                    return at
        return len(words)

    def _subaddress_at(self, words: list[str], at: int) -> tuple[Subaddress, int] | None:
        """The subaddress that starts at a word, and how many words it takes."""
        word, ahead = words[at], words[at + 1 : at + 3]
        if word.isalpha() and not self._starts_one(word) and not (ahead and self._starts_one(ahead[0])):
            return None
        if word.startswith("#"):
            return (Subaddress("", word), 1) if len(word) > 1 else (Subaddress("", ahead[0]), 2) if ahead else None
        if (parted := unglued(self.tables, word)) != word:
            return Subaddress("", parted), 1
        for length in (3, 2, 1) if self._starts_one(word) else ():
            kind = " ".join(words[at : at + length])
            if at + length <= len(words) and (known := self.tables.subaddress_type(kind)):
                after = words[at + length : at + length + 2]
                if len(after) == 2 and (after[0] == "#" or fold(after[0]) in self.tables.parsing.number_labels):
                    return Subaddress(kind, after[1]), length + 2
                if after and self._is_value(after[0], known.alone is not None):
                    return Subaddress(kind, after[0]), length + 1
                if known.alone and not (after and after[0].isalpha() and not self._starts_one(after[0])):
                    return Subaddress("", kind), length
                if (
                    not known.alone
                    and self._follows_street(words, at)
                    and not self.streets.word(kind).rank
                    and len(after) < 2
                ):
                    if known.element in ("UNIT", "ROOM", "BLD") and not (after and self.streets.word(after[0]).rank):
                        return Subaddress(kind, "".join(after)), length + len(after)  # "Main Street Suite Lilac"
        if ahead and (known := self.tables.subaddress_type(ahead[0])) and known.element in ("FLR", "WING"):
            labelled = len(ahead) > 1 and is_identifier(ahead[1]) and not ahead[1].startswith("#")
            here = self.streets.word(word)
            fits = here.direction and not here.short if known.element == "WING" else integer(self.tables, word)
            if not labelled and (fits or here.key in ("ground", "top", "main", "lower", "upper")) and not known.alone:
                return Subaddress(ahead[0], word, True), 2
        return None

    def _starts_one(self, word: str) -> bool:
        return fold(word).partition(" ")[0] in self.tables.subaddress_starts

    def _follows_street(self, words: list[str], at: int) -> bool:
        return at > 1 and self.streets.word(words[at - 1]).rank == Rank.THOROUGHFARE

    def _is_value(self, text: str, optional: bool) -> bool:
        word, known = self.streets.word(text), self.tables.subaddress_type(text)
        if optional:
            return is_identifier(text) and word.label and not text.startswith("#")
        if known:
            return known.alone is not None  # "Unit Rear"
        return (is_identifier(text) and word.rank < Rank.COMMON) or integer(self.tables, text) is not None

    def _take_subaddresses(self, words: list[str], delivery: Delivery, at: int = 0) -> list[str]:
        while at < len(words) and (found := self._subaddress_at(words, at)):
            delivery.subaddresses.append(found[0])
            at += found[1]
            last = delivery.subaddresses[-1]
            if at < len(words) and len(words[at]) == 1 and words[at].isalpha() and last.identifier.isdigit():
                delivery.subaddresses[-1] = last._replace(identifier=f"{last.identifier} {words[at]}")  # "Apt 1 A"
                at += 1
        return words[at:]

    def subaddress_segment(self, words: list[str]) -> list[Subaddress]:
        """The subaddresses that are all of a segment between commas."""
        delivery = Delivery()
        if not self._take_subaddresses(words, delivery):
            return delivery.subaddresses
        text = " ".join(words)
        if len(words) == 2 and fold(words[0]) in self.tables.parsing.number_labels and is_identifier(words[1]):
            return [Subaddress("", words[1])]
        if len(words) == 1 and any(map(str.isdigit, text)) and not self._is_route(text):
            return [Subaddress("", text)]
        found = split_subaddress(self.tables, text)
        known = self.tables.subaddress_type(found.type)
        # "Lilac Suite" and "Empire Room", but not "Upper Darby", "North Side" or "Lot 4 Road".
        if known and not known.alone and (known.element != "BLD" or not found.identifier_first):
            numbered = words[0].isdigit() and len(words) > 2
            if not numbered and not any(self.streets.word(word).rank for word in (words[-1], found.type)):
                return [found]
        return []

    def _ends_in_bare_unit(self, texts: list[str], numbered: bool) -> bool:
        """ "Main Street 4B" and "Oak Court A", but not "County Road 4B" or "Old Avenue A"."""
        if len(texts) < 3 or ORDINAL.fullmatch(texts[-1]):
            return False
        is_letter = len(texts[-1]) == 1 and texts[-1].isalpha() and not self.streets.word(texts[-1]).direction
        if not ((is_letter and numbered) or any(map(str.isdigit, texts[-1]))):
            return False
        words = [self.streets.word(text) for text in texts[:-1]]
        words = words[:-1] if words[-1].direction and len(words) > 2 else words
        modifiers = self.tables.parsing.pre_modifiers if is_letter else ()
        if not words[-1].ends_street or all(word.direction or word.key in modifiers for word in words[:-1]):
            return False
        start = self.streets.lexicon.route_start(words)
        mixed = not (is_letter or texts[-1].isdigit())  # "Curry Road D" and "Curry Road 4" are county roads
        return start is None or (start == len(words) - 1 and words[-1].type == "road" and mixed)
