"""Word lists that are looked up without regard to case, accents or periods."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

_PLAIN = str.maketrans({".": " ", "’": "'", "-": " ", "_": " "})


@lru_cache(maxsize=16384)
def fold(text: str) -> str:
    """The form in which words are compared: "Ranch-to-Market Rd." is "ranch to market rd"."""
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    return " ".join(text.translate(_PLAIN).casefold().split())


def folded(words: Iterable[str]) -> frozenset[str]:
    return frozenset(map(fold, words))


class Words:
    """Full words, each with the other spellings that stand for it. Later entries win."""

    def __init__(self, table: Mapping[str, Sequence[str]]) -> None:
        self.spellings = table
        self.full = {fold(word): word for word in table}
        self.all = {fold(short): word for word, shorts in table.items() for short in shorts} | self.full

    def find(self, text: str) -> str | None:
        return self.all.get(fold(text))

    def spell(self, text: str) -> str:
        """Spell an abbreviation out. Any other text keeps its case."""
        word = self.find(text)
        return text if word is None or (fold(text) in self.full and "." not in text) else word
