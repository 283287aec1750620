"""Tell whether two texts have the same words, however each abbreviates, pads or punctuates them."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold

# A fraction, a number with its ordinal ending or a spreadsheet's ".0", a word, or the sign of a unit.
_WORD = re.compile(
    r"[0-9]/[0-9]+|[¼-¾⅐-⅞]|([0-9]+)(?:(?:st|nd|rd|th)\b|\.0+\b)?|[^\W\d_¼-¾⅐-⅞]+(?:['’][^\W\d_]+)?|#", re.IGNORECASE
)
_PHRASE = 5  # words
_CACHE = 8192


class Word(NamedTuple):
    meaning: str  # "street" for ST, "6" for 06TH and Sixth
    text: str  # folded
    start: int


class Wording:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        lists = (tables.subaddress_words, tables.street_types, tables.travel_directions, tables.directionals)
        self._meanings = {short: fold(word).replace(" ", "") for it in lists for short, word in it.all.items()}
        self._meanings |= {word: str(number) for word, number in tables.number_words.items()}
        self.words = lru_cache(_CACHE)(self._words)
        self.spaced = lru_cache(_CACHE)(self._spaced)

    def _words(self, text: str) -> tuple[Word, ...]:
        found = []
        for match in _WORD.finditer(text):
            if match[1]:
                word = match[1].lstrip("0") or "0"
            else:
                word = fold(unicodedata.normalize("NFKC", match[0])).replace("'", "").replace("⁄", "/")
            found.append(Word(self._meanings.get(word, word), word, match.start()))
        return tuple(found)

    def _spaced(self, text: str) -> str:
        """The meanings, with a space on each side of each, so that `in` finds whole words."""
        return f" {' '.join(word.meaning for word in self._words(text))} "

    def differences(self, ours: Sequence[Word], theirs: Sequence[Word]) -> Iterator[tuple[range, range]]:
        """The places of the words that one has and the other lacks, or has otherwise."""
        a, b = [it.meaning for it in ours], [it.meaning for it in theirs]
        if a == b[: len(a)]:
            blocks = [("insert", len(a), len(a), len(a), len(b))] if len(b) > len(a) else []
        else:
            blocks = list(SequenceMatcher(None, a, b, autojunk=False).get_opcodes())
        for kind, start, end, other_start, other_end in blocks:
            if kind == "equal":
                continue
            # The last words may be the same in another spelling, with a unit or a town after them.
            stops = range(other_end, other_start, -1) if end == len(a) else [other_end]
            same = (stop for stop in stops if self._alike(ours[start:end], theirs[other_start:stop]))
            if (stop := next(same, None)) is None:
                yield range(start, end), range(other_start, other_end)
            elif stop < other_end:
                yield range(end, end), range(stop, other_end)

    def _alike(self, ours: Sequence[Word], theirs: Sequence[Word]) -> bool:
        """MC DONALD and McDonald, a county's own LA and Lane, CR and County Road, ST and Saint."""
        a, b = "".join(it.text for it in ours), "".join(it.text for it in theirs)
        if not (a.isalpha() and b.isalpha()):
            return False
        if a == b or "".join(it.meaning for it in ours) == "".join(it.meaning for it in theirs):
            return True
        if 1 < len(ours) <= _PHRASE and 1 < len(theirs) <= _PHRASE:
            cuts = product(range(1, len(ours)), range(1, len(theirs)))
            return any(self._alike(ours[:i], theirs[:j]) and self._alike(ours[i:], theirs[j:]) for i, j in cuts)
        return self._abbreviates(a, theirs) or self._abbreviates(b, ours)

    def _abbreviates(self, short: str, words: Sequence[Word]) -> bool:
        tables, text = self.tables, " ".join(it.text for it in words)
        if tables.gazetteer.key(short) == tables.gazetteer.key(text) or tables.gazetteer.state(text) == short.upper():
            return True
        full = "".join(it.meaning for it in words)
        letters = iter(full)
        if not (1 < len(short) <= 4 and short[0] == full[0] and all(letter in letters for letter in short)):
            return False
        is_type = tables.street_types.find(text) or tables.street_types.find(words[-1].text)
        return bool(is_type) and (short not in self._meanings or len(words) > 1)


@lru_cache(maxsize=4)
def wording_of(tables: Tables) -> Wording:
    return Wording(tables)
