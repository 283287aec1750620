"""Cut a whole address line into its number, street, subaddresses, landmarks and places."""

import re
from collections.abc import Sequence

from attrs import Factory, define

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements, Unsorted
from crosswalk.model.finding import Note
from crosswalk.text import not_civic
from crosswalk.text.delivery import Delivery, DeliveryParser
from crosswalk.text.doubts import doubts
from crosswalk.text.place import FINAL_ZIP, final_country, final_state
from crosswalk.text.street import Rank, StreetParser
from crosswalk.text.subaddress import is_identifier, landmark_kind

_SHORT_ZIP = re.compile(r"[ ,]([A-Z]{2}) ([0-9]{4})$")  # a spreadsheet took its zero
_BRACKETED = re.compile(r"\(([^(),;]+)\)")
_LONGEST_PLACE = 5  # words in a USPS name


@define
class Line:
    """`readings` are the number and street, likeliest first; `elements` and `unsorted` are common to all."""

    readings: list[Elements] = Factory(list)
    elements: Elements = Factory(dict)
    unsorted: Unsorted = Factory(Unsorted)
    notes: list[Note] = Factory(list)
    civic: bool = True


class LineParser:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.streets = StreetParser(tables)
        self.delivery = DeliveryParser(tables, self.streets)

    def parse(self, text: str, state: str | None = None, has_places: bool = True) -> Line:
        """`state` is the record's, if known. Without `has_places`, the text is only the address's first line."""
        line = Line()
        rest = _BRACKETED.sub(self._unbracketed, text) if "(" in text else text
        if has_places:
            rest = self._take_country_and_zip(rest, line)
        segments = [words for part in re.split("[,;]", rest) for words in self._segments(part.split())]
        places_follow = has_places and self._take_last_line(segments, line)
        state = line.elements.get("A1", state)
        segments = [words for words in segments if not self._is_postal(words, line)]
        at = self._street_segment(segments, line)
        for words in segments[:at]:
            self._sort_leading(words, line)
        if at < len(segments):
            if reason := not_civic.reason(self.streets, segments[at], state):
                return Line(notes=[Note("not-civic", None, text, reason)], civic=False)
            needs_place = places_follow and not line.unsorted.places and at == len(segments) - 1
            self._take_delivery(self.delivery.parse(segments[at], state, needs_place), line)
        self._sort_trailing(segments[at + 1 :], line, has_places)
        line.notes += doubts(self.streets, line.readings, line.elements) if line.readings else ()
        if not (line.readings or line.unsorted.landmarks or line.unsorted.subaddresses):
            boxes = [note._replace(value=text) for note in line.notes if note.code == "not-civic"]
            if boxes or not (line.elements or line.unsorted.places or line.unsorted.communities):
                return Line(notes=boxes[:1] or [Note("not-civic", None, text, "no address")], civic=False)
        return line

    def _unbracketed(self, match: re.Match[str]) -> str:
        """ "(Apt 4)" and "(rear)" are subaddresses like any other."""
        words = match[1].split()
        after_number = match.string[: match.start()].strip().isdigit()  # a comma would part it from its street
        if after_number or not any(map(self.tables.subaddress_type, words)):
            return match[0]
        return f",{match[1]}," if self.delivery.subaddress_segment(words) else match[0]

    def _segments(self, words: list[str]) -> list[list[str]]:
        """Cut where a comma was left out: "Main St - Apt 4", "Mercy Hospital 100 Main St"."""
        for at, word in enumerate(words[1:-1], 1):
            if word in ("-", "–") and (words[at + 1][0] == "#" or self.tables.subaddress_type(words[at + 1])):
                return [words[:at], words[at + 1 :]]
        at = next((at for at, word in enumerate(words) if word[0].isdigit()), 0)
        if at > 1 and words[at].isdigit() and len(words) > at + 2 and not self.tables.subaddress_type(words[at - 1]):
            is_community = fold(words[0]) in self.tables.parsing.community_words
            is_landmark = not self.streets.word(words[at - 1]).rank and landmark_kind(self.tables, " ".join(words[:at]))
            if is_community or is_landmark:
                return [words[:at], words[at:]]
        return [words] if words else []

    def _take_country_and_zip(self, text: str, line: Line) -> str:
        text, country = final_country(self.tables.gazetteer, text.rstrip(" ,."))
        if country:
            line.elements["country"] = country
        if country in (None, "US") and (match := FINAL_ZIP.search(text)) and match.start():
            before = text[: match.start() + 1]
            if before.rstrip().endswith(",") or not self._needs_label(before.split()):
                line.elements |= {"PC": match[1], "PCE": match[2]} if match[2] else {"PC": match[1]}
                return before
        if country in (None, "US") and "," in text and (match := _SHORT_ZIP.search(text)):
            if (area := self.tables.gazetteer.zip_area(code := f"0{match[2]}")) and area.state == match[1]:
                line.elements["PC"] = code
                line.notes.append(Note("cell-mended", "PC", match[2], f'"{code}"'))
                return text[: match.end(1)]
        return text

    def _needs_label(self, texts: list[str]) -> bool:
        """Whether five digits after these words are a route, a box or a unit: "100 County Road 12345"."""
        if not texts or (len(texts[-1]) == 2 and self.tables.gazetteer.state(texts[-1])):
            return False
        words = [self.streets.word(text) for text in texts]
        start = self.streets.lexicon.route_start(words)
        if start is not None and all(word.direction or word.label for word in words[:start]) and start < 3:
            return not (start and words[start - 1].direction) or len(words) - start > 1
        known = self.tables.subaddress_type(texts[-1])
        return texts[-1] == "#" or words[-1].key == "box" or bool(known and not known.alone and not words[-1].rank)

    def _take_last_line(self, segments: list[list[str]], line: Line) -> bool:
        """Take the state, and a USPS name that no comma sets off. True if a place name is to be expected."""
        if not segments or line.elements.get("country", "US") != "US":
            return False
        words, code = segments[-1], line.elements.get("PC")
        found = final_state(self.tables.gazetteer, words) or self._press_state(segments, code)
        if found and self._is_state(found, segments, code):
            line.elements["A1"] = found[0]
            del words[-found[1] :]
            if not words:
                segments.pop()
        elif found and not code and len(segments) == 1:
            self._take_town(words, found[0], line)
        elif found and code and len(words[-1]) == 2 and (area := self.tables.gazetteer.zip_area(code)):
            if area.state == found[0]:
                line.notes.append(
                    Note("reading-ambiguous", "A1", words[-1], "part of the street, but may be the state")
                )
        if segments and code and (len(segments) == 1 or any(map(is_identifier, segments[-1]))):
            if length := self._usps_name_length(segments[-1], code):
                line.unsorted.places.append(" ".join(segments[-1][-length:]))
                del segments[-1][-length:]
        return bool(line.elements)

    def _press_state(self, segments: list[list[str]], code: str | None) -> tuple[str, int] | None:
        """ "Fresno, Calif. 93721"."""
        if code and len(segments) > 1 and (area := self.tables.gazetteer.zip_area(code)):
            if self.tables.gazetteer.is_press_abbreviation(area.state, segments[-1][-1]):
                return area.state, 1
        return None

    def _take_town(self, words: list[str], state: str, line: Line) -> None:
        """A town before a state code, where no type shows the street's end: "4 Broadway Denver CO"."""
        if len(words) < 4 or words[-1] != state or not words[0][0].isdigit():
            return
        before, last = map(self.streets.word, words[-2:])
        usual_in_streets = last.direction or last.rank > Rank.EVERYDAY  # CT and NE
        # "Curry Road AL", "Pine Valley NE", "MOUNT VERNON CT"
        if before.rank > Rank.EVERYDAY or (usual_in_streets and (before.rank or before.text.isupper())):
            return
        if not (length := self._town_length(words, state)):
            return
        text = " ".join(words[-length - 1 :])
        if usual_in_streets:
            line.notes.append(Note("reading-ambiguous", None, text, "part of the street, but may be a town and state"))
            return
        line.notes.append(Note("reading-ambiguous", None, text, "a town and state, but may be part of the street"))
        line.elements["A1"] = state
        line.unsorted.places.append(" ".join(words[-length - 1 : -1]))
        del words[-length - 1 :]

    def _town_length(self, words: list[str], state: str) -> int:
        for length in range(min(_LONGEST_PLACE, len(words) - 3), 0, -1):
            named = any(not self.streets.word(word).direction for word in words[1 : -length - 1])
            if named and self.tables.gazetteer.is_town(state, " ".join(words[-length - 1 : -1])):
                return length
        return 0

    def _is_state(self, found: tuple[str, int], segments: list[list[str]], code: str | None) -> bool:
        """ "CT" may be a court, "NE" a quadrant, "Washington" a town and "Virginia" a street."""
        state, length = found
        words = segments[-1]
        before, word = words[:-length], self.streets.word(words[-1])
        abbreviated = len(word.key.replace(" ", "")) == 2
        if not abbreviated and (area := self.tables.gazetteer.zip_area(code)):
            return area.state == state and bool(len(segments) > 1 or self._usps_name_length(before, code))
        if len(segments) > 1:
            if before and (known := self.tables.subaddress_type(before[-1])) and not known.alone:
                return bool(code) or self.streets.word(before[-1]).rank > Rank.NONE
            if before and before[0][0].isdigit():
                return self._is_state(found, [words], code)
            return abbreviated or (len(segments) > 2 and not before) or bool(code)
        if code and self._usps_name_length(before, code):
            return True
        if self.delivery.street_end(before) < len(before) and not self.tables.subaddress_type(before[-1]):
            return not word.direction or bool(code) or self.streets.word(before[-1]).rank < Rank.COMMON
        if not (abbreviated and code and len(before) > 1):
            return False
        # "100 Main St CT 06101" has its type already; "100 Oak CT 06101" needs it.
        area = self.tables.gazetteer.zip_area(code)
        has_type = self.streets.word(before[-1]).rank > Rank.EVERYDAY
        return not (word.rank or word.direction) or bool(word.rank and has_type and area and area.state == state)

    def _usps_name_length(self, words: list[str], code: str | None) -> int:
        kept = 2 if words and words[0][0].isdigit() else 1
        for length in range(min(_LONGEST_PLACE, len(words) - kept), 0, -1):
            if self.tables.gazetteer.usps_name(code, " ".join(words[-length:])):
                return length
        return 0

    def _is_postal(self, words: list[str], line: Line) -> bool:
        """Cut a box or a postal route out of these words. True if nothing else is left."""
        if found := not_civic.postal(self.tables, words):
            start, reason = found
            line.notes.append(Note("not-civic", None, " ".join(words[start:]), reason))
            del words[start:]
        return not words

    def _street_segment(self, segments: list[list[str]], line: Line) -> int:
        """The index of the segment with the street. Where there is none, an empty one is put in its place."""
        has_box = any(note.code == "not-civic" for note in line.notes)
        if has_box and not any(words[0][0].isdigit() for words in segments):
            segments.insert(0, [])  # only a box, and the place of its post office
            return 0
        if len(segments) > 1 and len(segments[0]) == 1 and segments[0][0].isdigit():
            segments[:2] = [segments[0] + segments[1]]  # "100, Main Street"
        if len(segments) == 1:
            first = self.streets.word(segments[0][0])
            if first.text[0].isdigit() or (first.direction and first.short and not line.elements):  # "W South Temple"
                return 0
        scores = [self.delivery.likeness(words) for words in segments]
        if scores and max(scores) > 1:
            return scores.index(max(scores))
        named = [bool(landmark_kind(self.tables, " ".join(words))) for words in segments]
        # One plain name before a state or a ZIP Code is the town.
        only_town = scores == [1] and not line.unsorted.places and bool(line.elements)
        if 1 in scores and not any(named) and not only_town:
            return scores.index(1)
        at = next((at for at in range(len(segments), 0, -1) if named[at - 1]), 0)
        at += not at and bool(segments) and not only_town
        segments.insert(at, [])
        return at

    def _sort_leading(self, words: list[str], line: Line) -> None:
        text = " ".join(words)
        if self._take_labels(words, line):
            return
        if self._is_care_of(words):
            self._leave(text, line)
        elif fold(words[0]) in self.tables.parsing.community_words:
            line.unsorted.communities.append(text)
        else:
            line.unsorted.landmarks.insert(0, text)  # text runs from large to small (section 3.4.3.4)

    def _sort_trailing(self, segments: Sequence[list[str]], line: Line, has_places: bool) -> None:
        places = []
        for number, words in enumerate(segments, 1):
            text = " ".join(words)
            is_town = number == len(segments) and not line.unsorted.places and "A1" in line.elements
            if (not is_town or any(map(is_identifier, words))) and self._take_labels(words, line):
                continue
            if not is_town and landmark_kind(self.tables, text):
                line.unsorted.landmarks.insert(0, text)
            elif has_places and (is_town or self._may_be_place(words)):
                places.append(text)
            else:
                self._leave(text, line)
        line.unsorted.places[:0] = places

    def _may_be_place(self, words: list[str]) -> bool:
        """Not "A", "Suites 100-110" or "c/o Ann Lee"."""
        return not (len(words) == 1 == len(words[0]) or self.delivery.several(words, 0) or self._is_care_of(words))

    def _is_care_of(self, words: list[str]) -> bool:
        return fold(words[0]).rstrip(":") in self.tables.parsing.care_of

    def _take_labels(self, words: list[str], line: Line) -> bool:
        """Take a segment that is a distance marker or subaddresses."""
        marker, rest = self.delivery.distance(words)
        if marker and not rest and "MP" not in line.elements:
            line.elements["MP"] = marker
            return True
        if subaddresses := self.delivery.subaddress_segment(words):
            line.unsorted.subaddresses += subaddresses
        return bool(subaddresses)

    def _take_delivery(self, delivery: Delivery, line: Line) -> None:
        line.readings = delivery.readings
        line.notes += delivery.notes
        line.unsorted.subaddresses += delivery.subaddresses
        if delivery.marker and line.elements.setdefault("MP", delivery.marker) != delivery.marker:
            self._leave(delivery.marker, line)
        if delivery.place:
            line.unsorted.places.append(delivery.place)
        for text in delivery.unplaced:
            self._leave(text, line)

    @staticmethod
    def _leave(text: str, line: Line) -> None:
        line.notes.append(Note("text-unplaced", "LOC", text, ", and went to Additional Location Information"))
        line.elements["LOC"] = "; ".join(filter(None, [line.elements.get("LOC"), text]))
