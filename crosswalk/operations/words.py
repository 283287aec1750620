"""Count the words of a batch that were spelled out or are in doubt. Each distinct value is looked at once."""

from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import lru_cache

from crosswalk.formats.base import Toolkit
from crosswalk.mapping.words import Words, fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.word import Word
from crosswalk.text.spelling import open_code, spell

_STREET = ("PRD", "STP", "STS", "POD")
_PLACES = ("postal-community-spelled", "postal-community-guessed")
_NOTED = {"type-code-ambiguous", "abbreviation-unsure", "street-type-unregistered", "directional-invalid", *_PLACES}
_LONGEST = 40  # characters; a longer value is no word


class WordCounter:
    def __init__(self, kit: Toolkit) -> None:
        self.tables = kit.tables
        self._noted = lru_cache(maxsize=1024)(self._word_of)
        self._spellings = lru_cache(maxsize=8192)(self._find_spellings)
        self._expansion = lru_cache(maxsize=1024)(self._expanded)

    def count(self, records: Sequence[Record], standardized: bool) -> Counter[Word]:
        doubts = [(id(it), note) for it in records for note in it.notes if note.code in _NOTED]
        noted = Counter(note for _, note in set(doubts))
        words: Counter[Word] = Counter()
        for note, count in sorted(noted.items(), key=lambda item: item[0][:4]):
            if note.value and len(note.value) <= _LONGEST:
                words[self._noted(note._replace(line=None))] += count
        doubtful = {(word.text, word.element) for word in words}
        for (text, element, spelled), count in self._expansions(records).items() if standardized else ():
            word = Word(_shown(text), element, spelled, (), None)
            if (word.text, element) not in doubtful:
                words[word] += count
        return words

    def _expansions(self, records: Sequence[Record]) -> Counter[tuple[str, str, str]]:
        pairs = [(it.statement, it.address.elements) for it in records if it.address and it.status == "accepted"]
        found: Counter[tuple[str, str, str]] = Counter()
        for name in (*_STREET, "UNIT_PRETYPE"):
            values = Counter([(it.elements[name], made.get(name)) for it, made in pairs if name in it.elements])
            for (text, spelled), count in values.items():
                if spelled and self._expansion(text, spelled):
                    found[text, name, spelled] += count
        for stated, made in pairs:
            if whole := stated.line or stated.street:
                found.update(self._in_text(whole, made, stated.elements))
            for item in stated.units + stated.subaddresses:
                if " " in (text := item.type or item.identifier) or self._spellings(text):
                    found.update(self._in_text(text, made, stated.elements))
        return found

    @staticmethod
    def _expanded(text: str, spelled: str) -> bool:
        return fold(text) != fold(spelled) and len(text) < len(spelled) <= _LONGEST and "|" not in text

    def _in_text(self, text: str, made: Elements, given: Elements) -> Iterator[tuple[str, str, str]]:
        """The abbreviations of a text whose full words are in the address, each element counted once."""
        taken = []
        for word in reversed(text.split()):
            for name, spelled in self._spellings(word) if not word.isdigit() else ():
                if name not in given and name not in taken and spelled in made.get(name, ""):
                    taken.append(name)
                    yield word.rstrip(","), name, spelled
                    break

    def _find_spellings(self, word: str) -> tuple[tuple[str, str], ...]:
        """Each element in which the word would be an abbreviation, with its full form there."""
        word, known = word.rstrip(","), self.tables.subaddress_type(word.rstrip(","))
        found = [(name, spell(self.tables, name, word)) for name in ("POD", "PRD", "STS", "STP")] if word else []
        found += [("UNIT_PRETYPE" if known.element == "UNIT" else known.element, known.word)] if known else []
        return tuple(it for it in found if self._expanded(word, it[1]))

    def _word_of(self, note: Note) -> Word:
        tables, element, value = self.tables, note.element or "", note.value or ""
        if note.code in _PLACES:
            return Word(_shown(value), element, note.detail, (), None)
        table = "directionals" if element in ("PRD", "POD") else "street_types"
        table = "type_codes" if element == "STS" and " " not in value else table
        if note.code == "abbreviation-unsure":
            spelled, other = spell(tables, element, value), tables.unsure.get(fold(value))
            if other is None or element == "DT":
                return Word(_shown(value), element, note.detail.partition(",")[0], (), None)
            return Word(_shown(value), element, spelled, (spelled, other), table)
        if note.code == "type-code-ambiguous" and (code := open_code(tables, element, value, "Name")):
            return Word(_shown(code[0]), element, None, code[1], "type_codes" if element == "STS" else table)
        known = tables.directionals if table == "directionals" else tables.street_types
        return Word(_shown(value), element, None, (*_near(value, known), value.title()), table)


def _shown(text: str) -> str:
    return text.upper().removesuffix(".")


def _near(value: str, known: Words) -> list[str]:
    near = (known.all[it] for it in get_close_matches(fold(value), known.all, 5, 0.75))
    return [it for it in dict.fromkeys(near) if fold(it) != fold(value)][:3]
