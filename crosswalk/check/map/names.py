"""When two names of a place, or of a street, are the same."""

import re
from collections import Counter
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.text.street import StreetParser

_ORDINAL = re.compile(r"0*([0-9]+)(st|nd|rd|th|d)?")
_ALIKE = 0.75  # difflib's ratio
_SHORTLIST = 10


class PlaceNames:
    def __init__(self, tables: Tables) -> None:
        self.gazetteer = tables.gazetteer
        self.words = tables.reference
        self.split = lru_cache(CACHE_SIZE)(self._split)

    def same(self, element: str, one: str, other: str) -> bool:
        """ "City of Ames" is "Ames" and "Ames city", but "Town of Essex" is not "Village of Essex"."""
        (name, kind), (other_name, other_kind) = self.split(element, one), self.split(element, other)
        if name == other_name:
            return kind == other_kind or not (kind and other_kind)
        return name + kind == other_name or name == other_name + other_kind  # "Rock Island County" and "Rock Island"

    def _split(self, element: str, text: str) -> tuple[str, str]:
        """The name's key, and its legal type."""
        if element == "A1":
            return self.gazetteer.state(text) or fold(text), ""
        if element == "PC":
            return text[:5], ""
        plain, key = fold(text), self.gazetteer.key
        if element == "A2":
            after = self.words.county_words
            before = frozenset(f"{it} of" for it in after)
        else:
            before, after = self.words.legal_types_before, self.words.legal_types_after
            after = after | {plain.rpartition(" ")[2]} if self.gazetteer.has_municipal_type(text) else after
        if start := max((it for it in before if plain.startswith(f"{it} ")), key=len, default=""):
            return key(plain[len(start) :]), self._kind(start.removesuffix(" of"))
        if end := max((it for it in after if plain.endswith(f" {it}")), key=len, default=""):
            return key(plain[: -len(end)]), self._kind(end)
        return key(plain), ""

    def _kind(self, word: str) -> str:
        return self.gazetteer.key(self.words.legal_types.find(word) or word)


class StreetNames:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.parser = StreetParser(tables, streets=())
        self._word = lru_cache(CACHE_SIZE)(self._standard_word)

    def keys(self, name: str) -> list[str]:
        """The same for "06TH ST" and "Sixth Street". A type code of several meanings gives a key for each."""
        texts = name.split()
        if len(texts) > 1 and self.tables.travel_directions.find(texts[-1]):
            texts.pop()
        if any(it[-1].isdigit() or fold(it) in self.tables.route_forms for it in texts):
            parts = self.parser.readings(texts)[0].elements  # only the parser knows "CR 12" from "Oak CR"
            texts = " ".join(parts[it] for it in self.tables.street_order if it in parts).split()
        at = len(texts) - 1 - (len(texts) > 2 and bool(self.parser.word(texts[-1]).direction))
        meanings = self.tables.type_codes.get(fold(texts[at]), ()) if at > 0 else ()
        return [self._key(it) for it in (texts, *([*texts[:at], word, *texts[at + 1 :]] for word in meanings))]

    def _key(self, texts: list[str]) -> str:
        return " ".join(map(self._word, texts)).replace("mc ", "mc")

    def _standard_word(self, text: str) -> str:
        plain = fold(text).replace("'", "")
        if number := _ORDINAL.fullmatch(plain):
            return number[1]
        if plain in self.tables.number_words:
            return str(self.tables.number_words[plain])
        # "St" may be Saint or Street, so both become what it does.
        return " ".join(self.parser.signature([self.tables.reference.place_words.get(plain, plain) or text]))


class Spellings:
    """Finds the key that is most like another. Shared runs of three letters make the shortlist."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._by_run: dict[str, list[str]] = {}
        for key in keys:
            for run in _runs(key):
                self._by_run.setdefault(run, []).append(key)

    def nearest(self, key: str) -> str | None:
        shared: Counter[str] = Counter()
        # The rarer half, since the runs of "street" tell nothing.
        lists = sorted(filter(None, map(self._by_run.get, _runs(key))), key=len)
        for keys in lists[: len(lists) // 2 + 2]:
            shared.update(keys)
        return most_alike(key, [it for it, _ in shared.most_common(_SHORTLIST)])


def most_alike(key: str, others: Iterable[str]) -> str | None:
    """A shared type is no likeness: "Elm Street" is not nearly "Oak Street", but is nearly "Elm Avenue"."""
    scored = [(_likeness(key.split(), it.split()), it) for it in others if it != key]
    score, best = max(scored, default=(0, ""))
    return best if score >= _ALIKE else None


def _likeness(one: list[str], other: list[str]) -> float:
    whole = SequenceMatcher(None, " ".join(one), " ".join(other)).ratio()
    if one[:-1] in (other, other[:-1] or None) or one in (other[:-1], other[1:]) or one[1:] == other:
        return max(whole, _ALIKE)
    if len(one) > 1 and len(other) > 1 and one[-1] == other[-1]:
        return SequenceMatcher(None, " ".join(one[:-1]), " ".join(other[:-1])).ratio()
    return whole


def _runs(key: str) -> list[str]:
    padded = f" {key} "
    return list(dict.fromkeys(padded[at : at + 3] for at in range(len(key))))
