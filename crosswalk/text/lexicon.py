"""What each word of a line could be."""

import re
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.statement import Habits
from crosswalk.text.spelling import LONGEST_PHRASE
from crosswalk.text.subaddress import ORDINAL, is_identifier

_GLUED_ROUTE = re.compile(r"([A-Za-z]{1,4})-?([0-9]+[A-Za-z]?)")
_ELISION = re.compile(r"([dl]['’])(\w.+)", re.IGNORECASE)
_CODE = re.compile(r"[a-z][b-df-hj-np-tv-z]{0,2}[b-df-hj-np-tv-z]")


class Rank(IntEnum):
    """How surely a word is a street type. mappings/parsing.yaml explains the ranks."""

    NONE = 0
    EVERYDAY = 1
    COMMON = 2
    THOROUGHFARE = 3


class Word(NamedTuple):
    text: str
    key: str
    type: str = ""  # spelled out and folded
    rank: Rank = Rank.NONE
    direction: str = ""
    short: bool = False  # an abbreviated type or directional
    label: bool = False  # could be a route's number or letter
    at_edge: bool = False  # could end a head or begin a tail
    code: bool = False  # a county's own code for a post type, which is another word anywhere else: LA, AL
    ends_street: bool = False  # a sure type or an abbreviated one: "Court" and "Xing", but not "Ridge"
    opens: bool = False  # could begin a subaddress
    mail: bool = False  # could begin a box or a postal route
    plain: bool = False  # it means nothing but itself


class Lexicon:
    def __init__(self, tables: Tables, habits: Habits) -> None:
        self.tables = tables
        self.habits = habits
        self.lists = lists = tables.parsing
        self.word = lru_cache(maxsize=32768)(self._word)
        self.separator_ends = {separator.split()[-1] for separator in tables.separators}
        self.separator_starts = {separator.split()[0] for separator in tables.separators}
        self.route_ends = {phrase.split()[-1] for phrase in lists.route_types}
        self.compound_starts = {phrase.split()[0] for phrase in lists.compound_types}
        self._edges = self.separator_ends | self.route_ends | self.compound_starts | lists.post_directionals
        self._known = {*self._edges, *tables.street_types.all, *tables.directionals.all, *tables.number_words}
        self._known |= {*tables.type_codes, *habits.types, *tables.subaddress_starts, *tables.postal_starts}
        self._known |= {*tables.travel_directions.all, *(f"{word}s" for word in tables.subaddress_starts)}
        self._known |= tables.local_types.keys()
        self.could_be_code = lru_cache(maxsize=1024)(self._could_be_code)

    def words(self, texts: Sequence[str]) -> list[Word]:
        """With "I-80" and "d'Armour" as two words."""
        words: list[Word] = []
        for text in texts:
            if text.isalpha() or text.isdigit():
                words.append(self.word(text))
            elif (words and (match := _ELISION.fullmatch(text)) and (words[-1].rank or words[-1].key == "de")) or (
                (match := _GLUED_ROUTE.fullmatch(text)) and self.is_route(match[1])
            ):
                words += [self.word(match[1]), self.word(match[2])]
            else:
                words.append(self.word(text))
        return words

    def is_route(self, text: str) -> bool:
        """Whether it is, or begins with, a route type: "CR", "I-80"."""
        return self.word(re.split("[^A-Za-z]", text)[0]).type in self.lists.route_types

    def signature(self, texts: Sequence[str]) -> tuple[str, ...]:
        """The same for "W Virginia Ave" and "West Virginia Avenue"."""
        spelled = [word.direction.casefold() or word.type or word.key for word in self.words(texts)]
        return tuple(" ".join(spelled).split())

    def _word(self, text: str) -> Word:
        key, tables, lists = fold(text), self.tables, self.lists
        if len(key) > 2 and key not in self._known and key.isalpha():
            return Word(text, key, opens=not text.isalpha(), plain=True)
        kind = fold(tables.street_types.all.get(key, ""))
        direction = tables.directionals.all.get(key, "")
        if fold(direction) not in lists.directionals:
            direction = ""
        code = key in tables.type_codes
        if code and not kind:
            meanings = tables.type_codes[key]
            kind, rank = fold(meanings[0]) if len(meanings) == 1 else key, Rank.EVERYDAY
        elif key in self.habits.types:
            kind, rank = kind or key, Rank.COMMON
        elif kind in lists.thoroughfare_types:
            rank = Rank.THOROUGHFARE
        else:
            rank = Rank.COMMON if kind in lists.common_types else Rank.EVERYDAY if kind else Rank.NONE
        short = code or (bool(kind or direction) and key != (kind or direction.casefold()))
        label = (is_identifier(text) and not ORDINAL.fullmatch(text)) or key in tables.number_words
        label = label and key not in lists.particles and (len(key) == 1 or not (kind or direction))
        label = label and key not in tables.travel_directions.all
        ends = rank > Rank.EVERYDAY or code or bool(rank and short and len(key) > 1 and key not in lists.before_titles)
        ends = ends and (code or key not in tables.route_forms)
        opens = not text.isalpha() or not tables.subaddress_starts.isdisjoint((key, key.removesuffix("s")))
        opens = opens or key in tables.local_types
        edge = bool(kind or direction or key in self._edges)
        mail = key.partition(" ")[0].rstrip("0123456789#") in tables.postal_starts
        return Word(text, key, kind, rank, direction, short, label, edge, code, ends, opens, mail)

    def _could_be_code(self, word: Word) -> bool:
        """Whether an unknown word abbreviates a type as codes do, by leaving letters out: PG for Passage."""
        key = word.key
        if word.rank or word.direction or not _CODE.fullmatch(key) or key in self.lists.initials:
            return False
        if word.opens or self.tables.gazetteer.state(key) or self.tables.travel_directions.find(key):
            return False
        pattern = re.compile("[a-z]*".join(key))
        return any(map(pattern.match, self.tables.registered_types))

    def route_start(self, words: Sequence[Word]) -> int | None:
        """Where the route type that ends these words begins."""
        if words and (words[-1].rank or words[-1].key in self.route_ends):
            routes = self.lists.route_types
            for start in range(max(0, len(words) - LONGEST_PHRASE), len(words)):
                written = " ".join([word.key for word in words[start:]])
                spelled = " ".join([word.type or word.key for word in words[start:]])
                if spelled in routes or fold(self.tables.street_types.all.get(written, "")) in routes:
                    return start
        return None

    def is_cut_short(self, words: Sequence[Word], at: int) -> bool:
        """Whether a word inside a name is an abbreviated type, and no "St" of a saint or "Dr" of a doctor."""
        word, before = words[at], words[at - 1]
        if not (word.short and word.rank > Rank.EVERYDAY) or word.code:
            return False
        titled = before.key in self.lists.before_titles or before.direction or before.key in self.lists.particles
        return not (word.key in ("st", "dr") and titled)


def join(words: Sequence[Word]) -> str:
    if len(words) == 1:
        return words[0].text
    return "".join([word.text if word.key in ("d'", "l'") else f"{word.text} " for word in words]).rstrip()
