"""Cut a line at its commas, mend those that are missing or misplaced, and find the segment with the street."""

import re
from itertools import islice

from crosswalk.mapping.words import fold
from crosswalk.text.delivery import DeliveryParser
from crosswalk.text.house_number import numbers
from crosswalk.text.last_line import Ending, Segments
from crosswalk.text.lexicon import Rank
from crosswalk.text.subaddress import landmark_kind

_BRACKETED = re.compile(r"\(([^(),;]+)\)")
_NUMBER_LIST = re.compile(r"[0-9]+[A-Z]?(?: ?, ?[0-9]+[A-Z]?(?=[ ,]))+", re.IGNORECASE)
_DASHES = ("-", "–", "—")
_MOST_BEFORE_STREET = 8  # segments
_QUADRANTS = ("Northeast", "Northwest", "Southeast", "Southwest")


class Segmenter:
    def __init__(self, delivery: DeliveryParser) -> None:
        self.delivery = delivery
        self.labels = delivery.labels
        self.lexicon = delivery.lexicon
        self.tables = delivery.streets.tables

    def unbracketed(self, text: str) -> str:
        """ "(Apt 4)" and "(rear)" are subaddresses like any other."""

        def replace(match: re.Match[str]) -> str:
            words = match[1].split()
            typed = any(self.tables.subaddress_type(word) or word[0] == "#" for word in words)
            following = match.string[match.end() :].split()
            if len(following) == 1 and self.lexicon.word(following[0]).ends_street:  # it is inside the street
                return match[0]
            return f",{match[1]}," if typed and self.labels.segment(words) else match[0]

        return _BRACKETED.sub(replace, text) if "(" in text else text

    def split(self, text: str) -> Segments:
        if "," not in text and ";" not in text:
            return self._parted(text.split())
        parts = re.split("[,;]", text)
        if (match := _NUMBER_LIST.match(text)) and not self._is_numbered_street(text[match.end() :].split(",")[0]):
            parts = re.split("[,;]", text[match.end() :])  # "916, 918 Elm St"
            parts[0] = match[0].replace(" ", "") + parts[0]
        return [words for part in parts for words in self._parted(part.split())]

    def _is_numbered_street(self, rest: str) -> bool:
        words = [self.lexicon.word(text) for text in rest.split()]
        return all(word.direction or word.rank == Rank.THOROUGHFARE for word in words)  # "100, 5 Ave"

    def _parted(self, words: list[str]) -> Segments:
        """Cut where a comma was left out: "Main St - Apt 4", "Mercy Hospital 100 Main St"."""
        for at in range(2, len(words) - 1):
            if words[at] in _DASHES and not words[at - 1][0].isdigit():
                if self.labels.at(words, at + 1) or self.lexicon.word(words[at - 1]).ends_street:
                    return [*self._parted(words[:at]), words[at + 1 :]]
        if words and not words[0][0].isdigit():
            at = next((at for at, word in enumerate(words) if word[0].isdigit()), 0)
            if (
                at > 1
                and words[at].isdigit()
                and len(words) > at + 2
                and not self.tables.subaddress_type(words[at - 1])
            ):
                is_community = fold(words[0]) in self.lexicon.lists.community_words
                named = not self.lexicon.word(words[at - 1]).rank and landmark_kind(self.tables, " ".join(words[:at]))
                if is_community or named:
                    return [words[:at], words[at:]]
        return [words] if words else []

    def mended(self, segments: Segments) -> Segments:
        """Without the commas inside a street: "414, Apt 2, Elm St", "King, Jr. Blvd", "Main St, NW"."""
        segments = list(segments)
        for at, words in enumerate(islice(segments, _MOST_BEFORE_STREET)):
            if len(words) == 1 and words[0][0].isdigit() and numbers(self.lexicon, words)[0].length:
                street = next((it for it in range(at + 1, len(segments)) if not self.labels.segment(segments[it])), 0)
                if street and all(map(self.labels.segment, segments[:at])):
                    if not numbers(self.lexicon, segments[street])[0].length:
                        segments[at : street + 1] = [words + segments[street], *segments[at + 1 : street]]
            if at + 1 < len(segments) and words[0][0].isdigit():
                following = segments[at + 1]
                first = self.lexicon.word(following[0])
                if first.key in self.lexicon.lists.initials and len(following) > 1:
                    segments[at : at + 2] = [segments[at] + following]
                elif first.direction and (len(following) == 1 or (first.short and first.direction in _QUADRANTS)):
                    if self.lexicon.word(segments[at][-1]).ends_street:
                        segments[at : at + 2] = filter(None, [[*segments[at], first.text], following[1:]])
        return segments

    def street(self, segments: Segments, ending: Ending, has_box: bool) -> int:
        """The index of the segment with the street. Where there is none, an empty one is put in its place."""
        if has_box and not any(words[0][0].isdigit() for words in segments):
            segments.insert(0, [])  # only a box, and the place of its post office
            return 0
        if len(segments) == 1:
            first = self.lexicon.word(segments[0][0])
            if first.text[0].isdigit() or (first.direction and first.short and not ending.expects_town):
                return 0
        scores = [self._likeness(words) for words in segments]
        named = [bool(landmark_kind(self.tables, " ".join(words))) for words in segments] if 4 not in scores else []
        if scores and ending.expects_town and scores[-1] < 4:
            known = self.delivery.last_line.town_cost(segments[-1], ending) is not None
            scores[-1] = 0 if known else scores[-1]
            # One plain name before a state or a ZIP Code is the town.
            if len(scores) == 1 and (known or scores == [1]):
                segments.insert(0, [])
                return 0
        # After a landmark, "Food Court" is no street.
        if scores and max(scores) > (2 if any(named) and self._names_spot(segments, scores) else 1):
            return scores.index(max(scores))
        if 1 in scores and not any(named):
            return scores.index(1)
        at = next((at for at in range(len(segments), 0, -1) if named[at - 1]), 0)
        at += not at and bool(segments)
        segments.insert(at, [])
        return at

    def _names_spot(self, segments: Segments, scores: list[int]) -> bool:
        words = segments[scores.index(max(scores))]
        return not self.lexicon.lists.spot_words.isdisjoint(map(fold, words))

    def _likeness(self, words: list[str]) -> int:
        """How like the street a segment is: 4 with a number, 3 or 2 with a type, 1 if it could be, else 0."""
        marker, words = self.labels.distance(words)
        if not words or self.labels.segment(words):
            return 0
        words = self.delivery.before_number(words)[1]
        if marker or (len(words) > 1 and numbers(self.lexicon, words)[0].length):
            return 4
        if landmark_kind(self.tables, " ".join(words)) or fold(words[0]) in self.lexicon.lists.community_words:
            return 0
        known = [self.lexicon.word(word) for word in words]
        if any(word.rank == Rank.THOROUGHFARE for word in known[1:]):
            return 3
        return 2 if self.delivery.streets.splits(tuple(words))[0].cost <= self.delivery.weights.leading_type else 1
