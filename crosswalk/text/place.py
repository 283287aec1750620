"""The last line of an address: place names, state, ZIP Code and country."""

import re
from typing import NamedTuple

from crosswalk.mapping.gazetteer import Gazetteer
from crosswalk.mapping.words import fold
from crosswalk.mapping.zip_index import zip_entry

_ZIP = re.compile(r"([0-9]{5})(?:[ -]{0,3}([0-9]{4}))?")
FINAL_ZIP = re.compile(rf"(?:^|[ ,]){_ZIP.pattern}$")
LONGEST_STATE = 5  # "United States Minor Outlying Islands"


class PlaceLine(NamedTuple):
    names: list[str]
    state: str | None
    zip_code: str | None
    zip_plus_4: str | None
    country: str | None


def split_zip(text: str) -> tuple[str, str | None] | None:
    match = _ZIP.fullmatch(text)
    return (match[1], match[2]) if match else None


def final_state(gazetteer: Gazetteer, words: list[str]) -> tuple[str, int] | None:
    """The state that ends these words, and how many of them it takes."""
    ends_one = bool(words) and fold(words[-1]).rpartition(" ")[2] in gazetteer.state_endings
    for length in range(min(LONGEST_STATE, len(words)), 0, -1) if ends_one else ():
        text = " ".join(words[-length:])
        # Two lone letters are initials or directionals, as in "N E".
        if (state := gazetteer.state(text)) and (length == 1 or len(text) > 5):
            return state, length
    return None


def final_country(gazetteer: Gazetteer, text: str) -> tuple[str, str | None]:
    """The text without a country at its end, and that country. Only after a state or a ZIP Code is it no town."""
    if "," not in text and text[-2:].lower() not in ("sa", ".a", "es", "ca", "us", ".s", "a.", "s."):
        return text, None
    if match := re.search(r"[ ,]+(U\.?S\.?A\.?|United States(?: of America)?)$", text, re.IGNORECASE):
        return text[: match.start()], "US"
    if match := re.search(r"(?:(?<=[0-9]{4})[ ,]|,) ?U\.?S\.?$", text, re.IGNORECASE):
        return text[: match.start()], "US"
    rest, _, last = (part.strip() for part in text.rpartition(","))
    if "," in rest and not final_state(gazetteer, last.split()) and not re.search("[0-9]", last):
        before = rest.rpartition(",")[2]
        # A bare number before it is a unit, and the last word then a town: "Apt 1, Lebanon".
        is_town = re.search(r"[ #][0-9]{1,4}[A-Z]?$|^ ?#|\b(?:Apt|Suite|Ste|Unit)\b", before, re.IGNORECASE)
        if not is_town and (len(last) > 3 or last.upper() == "UK") and (country := gazetteer.country(last)):
            return rest, country
    return text, None


def split_place_line(gazetteer: Gazetteer, text: str) -> PlaceLine:
    """Split FGDC's PlaceStateZip."""
    text, country = final_country(gazetteer, text)
    code = plus_4 = state = None
    if match := FINAL_ZIP.search(text):
        text, code, plus_4 = text[: match.start()], match[1], match[2]
    names = [name.strip() for name in text.split(",") if name.strip()]
    if names and country in (None, "US") and (found := final_state(gazetteer, words := names[-1].split())):
        rest, area = " ".join(words[: -found[1]]), zip_entry(code) if len(words[-1]) > 2 else None
        # "Port Washington 11050" has no state, and nor has "Washington 20001".
        if len(names) > 1 or area is None or area.state == found[0]:
            state, names = found[0], [*names[:-1], rest] if rest else names[:-1]
    return PlaceLine(names, state, code, plus_4, country)
