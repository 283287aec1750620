"""Cut a whole address line into its number, street, subaddresses, landmarks and places.

Each way that the line may end is tried with each way to read the rest. The costs of the parts add up, so whole
readings are weighed against each other, and against the ZIP Code and the state that are known.
"""

import re
from operator import itemgetter

from attrs import Factory, define

from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements, Unsorted
from crosswalk.model.finding import Note
from crosswalk.text import not_civic
from crosswalk.text.delivery import Delivery, DeliveryParser
from crosswalk.text.doubts import line_doubts
from crosswalk.text.labels import Labels
from crosswalk.text.last_line import Ending, LastLine, Segments
from crosswalk.text.place import final_state
from crosswalk.text.segments import Segmenter
from crosswalk.text.street import StreetParser
from crosswalk.text.subaddress import is_identifier, landmark_kind

_MOST_READINGS = 6
_GLUED_NUMBER = re.compile("([0-9]+)[A-Za-z]{4,}")
_NO_DELIVERY = Delivery(0, {})


@define
class Line:
    """One reading. `number` and `street` are in the text's own words."""

    number: str = ""
    street: Elements = Factory(dict)
    elements: Elements = Factory(dict)
    unsorted: Unsorted = Factory(Unsorted)
    notes: list[Note] = Factory(list)
    civic: bool = True

    def leave(self, text: str) -> None:
        self.notes.append(Note("text-unplaced", "LOC", text, ", and went to Additional Location Information"))
        self.elements["LOC"] = "; ".join(filter(None, [self.elements.get("LOC"), text]))


def refused(note: Note) -> Line:
    return Line(notes=[note], civic=False)


class LineParser:
    def __init__(self, streets: StreetParser) -> None:
        self.tables = streets.tables
        self.streets = streets
        self.weights = streets.weights
        self.labels = Labels(streets.lexicon)
        self.last_line = LastLine(streets.lexicon, self.labels)
        self.delivery = DeliveryParser(streets, self.labels, self.last_line)
        self.segmenter = Segmenter(self.delivery)

    def parse(self, text: str, state: str | None = None, has_places: bool = True) -> list[Line]:
        """The likeliest reading, then those that are nearly as likely.

        `state` is the record's, if known. Without `has_places`, the text is only the address's first line.
        """
        elements: Elements = {}
        notes: list[Note] = []
        rest = self.segmenter.unbracketed(text)
        if glued := _GLUED_NUMBER.match(rest):
            rest = f"{glued[1]} {rest[glued.end(1) :]}"
            notes.append(Note("reading-ambiguous", "HNO", glued[0], "a number and a word that lack a space"))
        if has_places:
            rest = self.last_line.without_country_and_zip(rest, elements, notes)
        segments, boxes = not_civic.without_mail(self.streets.lexicon, self.segmenter.split(rest))
        if has_places and elements.get("country", "US") == "US":
            endings = self.last_line.endings(segments, elements.get("PC"), state)
        else:
            endings = [Ending(0, segments, None, None, None, False)]
        found = []
        for ending in endings:
            segments = self.segmenter.mended(ending.segments) if len(ending.segments) > 1 else [*ending.segments]
            at = self.segmenter.street(segments, ending, bool(boxes))
            found += self._weigh(segments, at, ending, has_places)
        found.sort(key=itemgetter(0))
        best, _, segments, at, _ = found[0]
        if reason := not_civic.reason(self.streets, segments[at]):
            return [refused(Note("not-civic", None, text, reason))]
        lines = []
        for cost, ending, segments, at, delivery in found[:_MOST_READINGS]:
            if cost < best + self.weights.margin:
                line = Line(delivery.number, delivery.street, {**elements}, Unsorted([], [], [], []), notes + boxes)
                self._fill(line, segments, at, ending, delivery, has_places)
                lines.append(self._with_local_elements(line) if self.tables.local_types else line)
        line, unsorted = lines[0], lines[0].unsorted
        line.notes += line_doubts(self.streets, line.number, line.street, line.elements, bool(unsorted.places))
        if not (line.number or line.street or unsorted.landmarks or unsorted.subaddresses):
            if boxes or not (line.elements or unsorted.places or unsorted.communities):
                return [
                    refused(boxes[0]._replace(value=text) if boxes else Note("not-civic", None, text, "no address"))
                ]
        return lines

    def _weigh(
        self, segments: Segments, at: int, ending: Ending, has_places: bool
    ) -> list[tuple[float, Ending, Segments, int, Delivery]]:
        cost, is_last = ending.cost, at == len(segments) - 1
        if not is_last:
            cost += self._last_cost(segments[-1], ending)
        deliveries = [_NO_DELIVERY]
        if segments[at]:
            deliveries = self.delivery.parse(segments[at], ending if has_places and is_last else None)
        return [(cost + delivery.cost, ending, segments, at, delivery) for delivery in deliveries]

    def _last_cost(self, words: list[str], ending: Ending) -> float:
        """Of the last segment, which is all that differs from one ending to another after the street."""
        labels, town = self._labels_and_town(words, ending)
        if not town:
            return self.weights.subaddress
        if (known := self.last_line.town_cost(town, ending)) is not None:
            return known + self.weights.subaddress * bool(labels)
        is_state = not ending.state and final_state(self.tables.gazetteer, town)
        return self.weights.unplaced_state * bool(is_state) + self.weights.subaddress * bool(labels)

    def _labels_and_town(self, words: list[str], ending: Ending) -> tuple[list[str], list[str]]:
        """Cut the last segment where a comma is missing: "Apt 4 Ames"."""
        if ending.expects_town and self.last_line.town_cost(words, ending) is not None:
            return [], words
        labels, end = self.labels.run(words)
        if labels and end < len(words):
            if self.last_line.town_cost(words[end:], ending) is not None:
                return words[:end], words[end:]
            if ending.expects_town and labels[-1].sure and not self.labels.named(words[end:]):
                return words[:end], words[end:]
        if ending.state and not any(map(is_identifier, words)) and end < len(words):
            return [], words  # "Round Rock", whatever else its words may mean
        return (words, []) if self._has_labels(words) else ([], words)

    def _has_labels(self, words: list[str]) -> bool:
        marker, rest = self.labels.distance(words)
        return bool((marker and not rest) or self.labels.segment(words))

    def _fill(
        self, line: Line, segments: Segments, at: int, ending: Ending, delivery: Delivery, has_places: bool
    ) -> None:
        if ending.state:
            line.elements["A1"] = ending.state
        for words in segments[:at]:
            self._sort_leading(words, line)
        after = delivery.after
        line.notes += after.notes
        line.unsorted.subaddresses += delivery.before + after.subaddresses
        if delivery.marker and line.elements.setdefault("MP", delivery.marker) != delivery.marker:
            line.leave(delivery.marker)
        for text in after.unplaced:
            line.leave(text)
        if after.town:
            line.unsorted.places.append(after.town)
        if trailing := segments[at + 1 :]:
            labels, town = self._labels_and_town(trailing[-1], ending)
            trailing = [*trailing[:-1], *filter(None, [labels])]
            is_town = bool(town) and has_places and ending.expects_town and self._may_be_place(town)
            for words in trailing if is_town or not town else [*trailing, town]:
                self._sort_trailing(words, line, ending, has_places, is_town)
            line.unsorted.places += [" ".join(town)] if is_town else []

    def _with_local_elements(self, line: Line) -> Line:
        for item in list(line.unsorted.subaddresses):
            if (name := self.tables.local_types.get(fold(item.type))) and name not in line.elements:
                line.elements[name] = item.identifier
                line.unsorted.subaddresses.remove(item)
        return line

    def _sort_leading(self, words: list[str], line: Line) -> None:
        text = " ".join(words)
        if self._take_labels(words, line):
            return
        if self._is_care_of(words):
            line.leave(text)
        elif fold(words[0]) in self.tables.parsing.community_words:
            line.unsorted.communities.append(text)
        elif line.number and len(words) > 2 and words[0].isdigit():
            line.leave(text)  # a second address
        else:
            line.unsorted.landmarks.insert(0, text)  # text runs from large to small (section 3.4.3.4)

    def _sort_trailing(self, words: list[str], line: Line, ending: Ending, has_places: bool, has_town: bool) -> None:
        text = " ".join(words)
        if has_places and not any(map(is_identifier, words)) and self.last_line.is_place(words, ending):
            line.unsorted.places.append(text)
        elif self._take_labels(words, line):
            return
        elif landmark_kind(self.tables, text):
            line.unsorted.landmarks.insert(0, text)
        elif not has_places or not self._may_be_place(words) or self._is_spot(words):
            line.leave(text)
        else:
            line.unsorted.places.append(text)
            if has_town:
                detail = "a community, but may be a spot on the site"
                line.notes.append(Note("reading-ambiguous", "PlaceName", text, detail))

    def _may_be_place(self, words: list[str]) -> bool:
        """Not "A", "Suites 100-110", "12 Oak St" or "c/o Ann Lee"."""
        lone_letter = len(words) == 1 == len(words[0])
        numbered = any(map(str.isdigit, words[0] + words[-1]))
        return not (lone_letter or numbered or self.labels.several(words, 0) or self._is_care_of(words))

    def _is_spot(self, words: list[str]) -> bool:
        known = [self.streets.word(word) for word in words]
        if len(known) > 1 and known[-1].ends_street:  # a second street
            return True
        ends_in_type = self.tables.subaddress_type(words[-1]) and not known[-1].rank
        return bool(ends_in_type) or any(word.key in self.tables.parsing.spot_words for word in known)

    def _is_care_of(self, words: list[str]) -> bool:
        return fold(words[0]).rstrip(":") in self.tables.parsing.care_of

    def _take_labels(self, words: list[str], line: Line) -> bool:
        """Take a segment that is a distance marker or subaddresses."""
        marker, rest = self.labels.distance(words)
        if marker and not rest and "MP" not in line.elements:
            line.elements["MP"] = marker
            return True
        subaddresses = self.labels.segment(words)
        line.unsorted.subaddresses += subaddresses
        return bool(subaddresses)
