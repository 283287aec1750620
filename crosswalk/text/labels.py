"""Find subaddresses and distance markers among the words of a line (sections 3.3.6 and 3.4)."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from crosswalk.mapping.vocabulary import SubaddressType
from crosswalk.mapping.words import fold
from crosswalk.model.address import Subaddress
from crosswalk.text.lexicon import Lexicon, Rank
from crosswalk.text.number import is_distance
from crosswalk.text.subaddress import ORDINAL, integer, is_identifier, split_subaddress, unglued

_DISTANCE = re.compile(r"[0-9]+(\.[0-9]+)?")
_IN_LIST = re.compile(r"#?[A-Z]?-?[0-9]\S*|[A-Z]([-&/][A-Z])*|[-–&]|and|thru|through|to", re.IGNORECASE)
_LONGEST_TYPE = 3
_MOST_LABELS = 8  # in a row. It keeps the number of readings small for any line


class Label(NamedTuple):
    subaddress: Subaddress
    length: int  # in words
    sure: bool  # it could not be the end of a street's name


class Labels:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.tables = lexicon.tables
        self.word = lexicon.word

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

    def several(self, words: Sequence[str], at: int) -> int:
        """How many words from here name several subaddresses, which no element holds: "Suites 100 and 110"."""
        if words[at][-1] not in "sS" or not self.tables.subaddress_type(words[at][:-1]):
            return 0
        labels = takewhile(_IN_LIST.fullmatch, words[at + 1 :])
        return count + 1 if (count := len(list(labels))) else 0

    def run(self, words: Sequence[str], at: int = 0, before_street: bool = False) -> tuple[list[Label], int]:
        """The subaddresses that follow each other from a word, and where they end."""
        found: list[Label] = []
        while at < len(words) and len(found) < _MOST_LABELS and (label := self.at(words, at)):
            label = label if before_street else self._with_more(label, words[at + label.length :])
            found.append(label)
            at += label.length
        return found, at

    def _with_more(self, label: Label, after: Sequence[str]) -> Label:
        """An identifier may have a second word: "Apt 1 A", "Unit B 12", "Unit 4 NE", "Apt 1st Fl"."""
        item = label.subaddress
        if not after or item.identifier_first or not is_identifier(item.identifier):
            return label
        word, last = self.word(after[0]), len(after) == 1 or bool(self.at(after, 1))
        if item.identifier.lstrip("#").isalpha():
            joins = word.text.isdigit() and not self.at(after, 0)
        elif ORDINAL.fullmatch(item.identifier):
            known = self.tables.subaddress_type(word.text)
            joins = bool(known and known.element == "FLR") and last
        else:
            joins = (word.short and last) if word.direction else len(word.key) == 1 and word.key.isalpha()
        if not joins:
            return label
        return Label(item._replace(identifier=f"{item.identifier} {word.text}"), label.length + 1, label.sure)

    def at(self, words: Sequence[str], at: int) -> Label | None:
        """The subaddress that starts at a word."""
        text, following = words[at], words[at + 1] if at + 1 < len(words) else ""
        if text[0] == "#":
            return self._after_number_sign(words, at)
        if (word := self.word(text)).opens:
            if word.key in self.tables.local_types and following and self._is_value(following, False):
                return Label(Subaddress(text, following), 2, not word.rank)
            if (parted := unglued(self.tables, text)) != text:
                return Label(Subaddress("", parted), 1, True)
            if fold(text).partition(" ")[0] in self.tables.subaddress_starts:
                for length in range(min(_LONGEST_TYPE, len(words) - at), 0, -1):
                    known = self.tables.subaddress_type(" ".join(words[at : at + length]))
                    if known and (label := self._typed(words, at, length, known)):
                        return label
        return self._type_last(words, at) if following and self.word(following).opens else None

    def _after_number_sign(self, words: Sequence[str], at: int) -> Label | None:
        rest = [*filter(None, [words[at].lstrip("#")]), *words[at + 1 : at + 5]]
        alone = not words[at].lstrip("#")
        if not rest:
            return None
        if len(rest) > 1 and rest[0][0] != "#" and (inner := self.at(rest, 0)) and inner.subaddress.type:
            return Label(inner.subaddress, inner.length + alone, True)  # "#Apt 4"
        return Label(Subaddress("", rest[0] if alone else f"#{rest[0]}"), 1 + alone, True)

    def _typed(self, words: Sequence[str], at: int, length: int, known: SubaddressType) -> Label | None:
        kind, after = " ".join(words[at : at + length]), words[at + length : at + length + 2]
        sure = not self.word(kind).rank
        if len(after) == 2 and (after[0] == "#" or fold(after[0]) in self.tables.parsing.number_labels):
            return Label(Subaddress(kind, after[1]), length + 2, sure)
        if after and self._is_value(after[0], known.alone is not None):
            return Label(Subaddress(kind, after[0]), length + 1, sure and not (known.alone or self.word(after[0]).rank))
        if known.alone:
            if self._type_last(words, at):  # "Upper Level"
                return None
            return Label(Subaddress("", kind), length, False)
        follows_street = at > 1 and self.word(words[at - 1]).rank == Rank.THOROUGHFARE
        if follows_street and sure and len(after) < 2 and known.element in ("UNIT", "ROOM", "BLD"):
            if not (after and self.word(after[0]).rank):
                return Label(Subaddress(kind, "".join(after)), length + len(after), False)  # "Main Street Suite Lilac"
        return None

    def _type_last(self, words: Sequence[str], at: int) -> Label | None:
        """ "3rd Floor", "East Wing"."""
        ahead, here = words[at + 1 : at + 3], self.word(words[at])
        known = self.tables.subaddress_type(ahead[0]) if ahead else None
        if not known or known.alone or known.element not in ("FLR", "WING"):
            return None
        ordinal = known.element == "FLR" and integer(self.tables, here.text) is not None
        if len(ahead) > 1 and is_identifier(ahead[1]) and not ahead[1].startswith("#") and not ordinal:
            return None
        if known.element == "WING":
            fits = bool(here.direction) and not here.short
        else:
            fits = (
                ordinal
                or (here.text.isdigit() and len(here.text) < 3 and at > 0)
                or (len(words) == 2 and here.text.isdigit())
            )
        if fits or here.key in self.tables.parsing.floor_names:
            return Label(Subaddress(ahead[0], here.text, True), 2, ordinal)
        return None

    def _is_value(self, text: str, optional: bool) -> bool:
        word, known = self.word(text), self.tables.subaddress_type(text)
        if optional:
            return is_identifier(text) and word.label and not text.startswith("#")
        if known:
            return known.alone is not None  # "Unit Rear"
        return (is_identifier(text) and word.rank < Rank.COMMON) or integer(self.tables, text) is not None

    def segment(self, words: Sequence[str]) -> list[Subaddress]:
        """The subaddresses that are all of a segment between commas."""
        labels, end = self.run(words)
        found = [label.subaddress for label in labels]
        if end == len(words):
            return found
        if labels and labels[-1].sure and (named := self.named(words[end:])):  # "3rd Floor Conference Room"
            return [*found, named]
        if len(words) == 2 and fold(words[0]) in self.tables.parsing.number_labels and is_identifier(words[1]):
            return [Subaddress("", words[1])]
        if len(words) == 1 and any(map(str.isdigit, words[0])) and not self.lexicon.is_route(words[0]):
            return [Subaddress("", words[0])]
        return [named] if not (labels and labels[0].sure) and (named := self.named(words)) else []

    def named(self, words: Sequence[str]) -> Subaddress | None:
        """ "Lilac Suite" and "Main Loading Dock", but not "Upper Darby", "North Side", "Lot 4 Road" or "Naples FL"."""
        if len(words) < 2 or (words[0][0].isdigit() and len(words) > 2):
            return None
        if not any(self.word(it).opens for it in (words[0], *words[-_LONGEST_TYPE:])):
            return None
        found = split_subaddress(self.tables, " ".join(words))
        known = self.tables.subaddress_type(found.type)
        if not known or known.alone or self.word(found.type).rank:
            return None
        if found.identifier_first:
            return found if known.element != "BLD" and not self.tables.gazetteer.state(found.type) else None
        return None if self.word(words[-1]).rank else found
