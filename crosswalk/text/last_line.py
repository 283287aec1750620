"""The ways in which a line may end: with a town, a state, a ZIP Code and a country, or without."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from crosswalk.mapping.words import fold
from crosswalk.mapping.zip_index import zip_entry
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.text.labels import Labels
from crosswalk.text.lexicon import Lexicon
from crosswalk.text.place import FINAL_ZIP, final_country, final_state
from crosswalk.text.subaddress import is_identifier

Segments = list[list[str]]  # the words between commas

LONGEST_TOWN = 5  # words in a USPS name
_SHORT_ZIP = re.compile(r"[ ,]([A-Z]{2}) ([0-9]{4})$")  # a spreadsheet took its zero


class Ending(NamedTuple):
    cost: float
    segments: Segments  # without the state
    state: str | None  # as the line gives it
    stated: str | None  # as a flag or the record gives it
    zip_code: str | None
    firm: bool  # it is surely a last line, so a town is likely to stand before it

    @property
    def expects_town(self) -> bool:
        return bool(self.state or self.zip_code)


class LastLine:
    def __init__(self, lexicon: Lexicon, labels: Labels) -> None:
        self.lexicon = lexicon
        self.labels = labels
        self.tables = lexicon.tables
        self.gazetteer = lexicon.tables.gazetteer
        self.weights = lexicon.lists.weights

    def without_country_and_zip(self, text: str, elements: Elements, notes: list[Note]) -> str:
        text, country = final_country(self.gazetteer, text.rstrip(" ,."))
        if country:
            elements["country"] = country
        if country not in (None, "US") or not text[-1:].isdigit():
            return text
        if (match := FINAL_ZIP.search(text)) and match.start():
            before = text[: match.start() + 1]
            if before.rstrip().endswith(",") or not self._needs_label(before.split()):
                elements |= {"PC": match[1], "PCE": match[2]} if match[2] else {"PC": match[1]}
                return before
        if "," in text and (match := _SHORT_ZIP.search(text)):
            if (area := zip_entry(code := f"0{match[2]}")) and area.state == match[1]:
                elements["PC"] = code
                notes.append(Note("cell-mended", "PC", match[2], f'"{code}"'))
                return text[: match.end(1)]
        return text

    def _needs_label(self, texts: list[str]) -> bool:
        """Whether five digits after these words are a route, a box or a unit: "100 County Road 12345"."""
        if not texts or (len(texts[-1]) == 2 and self.gazetteer.state(texts[-1])):
            return False
        words = [self.lexicon.word(text) for text in texts]
        start = self.lexicon.route_start(words)
        if start is not None and all(word.direction or word.label for word in words[:start]) and start < 3:
            return not (start and words[start - 1].direction) or len(words) - start > 1
        known = self.tables.subaddress_type(texts[-1])
        return texts[-1] == "#" or words[-1].key == "box" or bool(known and not known.alone and not words[-1].rank)

    def endings(self, segments: Segments, code: str | None, stated: str | None) -> list[Ending]:
        """ "CT" may be a court, "NE" a quadrant, "FL" a floor, "Washington" a town and "Virginia" a street."""
        without = Ending(0, segments, None, stated, code, bool(code))
        found = final_state(self.gazetteer, segments[-1]) if segments else None
        area = zip_entry(code)
        if (
            not found
            and area
            and len(segments) > 1
            and self.gazetteer.is_press_abbreviation(area.state, segments[-1][-1])
        ):
            found = area.state, 1  # "Fresno, Calif. 93721"
        if not found:
            return [without]
        (state, length), weights = found, self.weights
        before, word = segments[-1][:-length], self.lexicon.word(segments[-1][-1])
        abbreviated = len(word.key.replace(" ", "")) == 2
        cost = weights.state + weights.spelled_state * (not abbreviated)
        if area:
            cost += weights.state_of_zip if area.state == state else weights.state_against_zip
        if stated and not (area and area.state == state):
            cost += weights.state_stated if stated == state else weights.state_against_stated
        street_word = bool(word.rank or word.direction or word.opens)
        if set_off := self._is_set_off(segments, before, abbreviated and (word.text.isupper() or not street_word)):
            cost += weights.state_after_town
        rest = [*segments[:-1], before] if before else segments[:-1]
        firm = bool(code) or set_off or not before or (abbreviated and not (word.rank or word.direction))
        unread = weights.state_unread * (abbreviated and not street_word and word.text.isupper())
        return [without._replace(cost=unread), Ending(cost, rest, state, stated, code, firm)]

    def _is_set_off(self, segments: Segments, before: list[str], is_code: bool) -> bool:
        """Whether commas show a town before the state."""
        if len(segments) < (2 if before else 3) or (before and not is_code):
            return False
        town = before or segments[-2]
        return not (
            town[0][0].isdigit() or is_identifier(town[-1]) or self.labels.segment(segments[-1 if before else -2])
        )

    def town_cost(self, words: Sequence[str], ending: Ending) -> float | None:
        """The cost of these words as the town, if it is known to be one."""
        if len(words) > LONGEST_TOWN or words[-1][-1].isdigit():
            return None
        name, area = " ".join(words), zip_entry(ending.zip_code)
        if area and (known := self.gazetteer.usps_name(ending.zip_code, name)):
            return self.weights.main_usps_name if known == area.names[0] else self.weights.usps_name
        state = ending.state or (area.state if area else ending.stated)
        if fold(name) in self.lexicon.habits.towns or (state and self.gazetteer.is_town(state, name)):
            # "W Des Moines" is as likely as a street's "W" before Des Moines.
            return self.weights.known_town + self.weights.short_directional * bool(
                self.lexicon.word(words[0]).direction
            )
        return None

    def is_place(self, words: Sequence[str], ending: Ending) -> bool:
        """Whether a name between the street and the town is known as a place, or says that it is one."""
        kinds, state = self.lexicon.lists.place_kinds, ending.state or ending.stated or ""
        if fold(words[0]) in self.lexicon.lists.community_words or not kinds.isdisjoint(
            map(fold, (words[0], words[-1]))
        ):
            return True
        return self.town_cost(words, ending) is not None or bool(self.gazetteer.county(state, " ".join(words)))
