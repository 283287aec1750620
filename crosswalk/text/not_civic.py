"""Recognize what is no civic address: boxes, postal routes, intersections and ranges (profile 8.2)."""

import re

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.text.street import Rank, StreetParser
from crosswalk.text.subaddress import ORDINAL, is_identifier

_POSTAL = {
    "postal_boxes": "a post office box (PO Box)",
    "postal_routes": "a postal route",
    "general_delivery": "general delivery",
}
_RANGE = re.compile(r"([0-9]+)[A-Z]?( ?[-–] ?| (?:to|thru|through|&|and) )([0-9]+)[A-Z]? ", re.IGNORECASE)
_BLOCK = re.compile(r"[0-9]*00 (?:blk|block of) ", re.IGNORECASE)
_JOINS = re.compile(r"[&@/]| (?:and|at|y|esq\.?|esquina) |^(?:corner|intersection) of ", re.IGNORECASE)
_WIDEST_RANGE = 200  # a block has 100 numbers; Hawaii's "94-1234" is no range


def postal(tables: Tables, words: list[str]) -> tuple[int, str] | None:
    """Where a mailing address begins in these words, and its kind."""
    for start in range(len(words)):
        if fold(words[start]).partition(" ")[0].rstrip("0123456789#") not in tables.postal_starts:
            continue
        # "HC2" and "Box#12" are read as two words.
        ahead = re.sub(r"(?<=[a-z])#?(?=[0-9])| #(?= )", " ", fold(" ".join(words[start : start + 5]))).split()
        for length in (3, 2, 1):
            phrase, after = " ".join(ahead[:length]), ahead[length:]
            for name, kind in _POSTAL.items():
                if phrase in getattr(tables.parsing, name) and _is_mail(tables, words[:start], name, phrase, after):
                    return start, kind
    return None


def _is_mail(tables: Tables, before: list[str], name: str, phrase: str, after: list[str]) -> bool:
    """Not "Call Box 12", "12 Box Elder Road" or "100 RR 620"."""
    if name == "general_delivery":
        return not before
    if before and tables.subaddress_type(f"{before[-1]} {phrase}"):
        return False
    if name == "postal_routes" and before:
        return False
    return is_identifier(after[0]) if after else " " in phrase


def reason(streets: StreetParser, texts: list[str], state: str | None) -> str | None:
    """What a number and street are instead of one address, if they are not one."""
    text = " ".join(texts)
    if _BLOCK.match(text):
        return "a range of addresses"
    if "/" in text or "&" in text:
        texts = re.sub(r"(?<=[A-Za-z.]{2})([/&])(?=\w)", r" \1 ", text).split()
    if match := _RANGE.match(text):
        if match[2].strip() not in ("-", "–") or is_range(streets.tables, match[1], match[3], state):
            return "a range of addresses"
    if len(texts) > 2 and _JOINS.search(text) and not (streets.listed and streets.signature(texts) in streets.listed):
        if _is_intersection(streets, texts):
            return "an intersection"
    return None


def is_range(tables: Tables, low: str, high: str, state: str | None) -> bool:
    """Outside the states that hyphenate, rising numbers close together are a range. 37-42 is likelier Queens."""
    if fold(state or "") in tables.parsing.hyphen_states or high.startswith("0") or len(high) > 6:
        return False
    rising = len(low) <= len(high) and 0 < int(high) - int(low) <= _WIDEST_RANGE
    return rising and (bool(state) or len(low) > 2)


def _is_intersection(streets: StreetParser, texts: list[str]) -> bool:
    words = [streets.word(text) for text in texts]
    if words[0].key in ("corner", "intersection") and words[1].key == "of":
        return True
    numbered = texts[0].isdigit()
    for at, word in enumerate(words[1:-1], 1):
        if word.key not in ("&", "@", "/", "and", "at", "y", "esq", "esquina"):
            continue
        left, right = words[numbered:at], words[at + 1 :]
        left = left[:-1] if len(left) > 2 and left[-1].direction else left
        if not left or any(streets.tables.subaddress_type(it.text) and not it.rank for it in left[1:]):
            continue  # "Suites 1 and 2"
        if len(left) > 1 and (left[-1].rank > Rank.EVERYDAY or (left[-1].label and left[-2].rank)):
            return True
        if not numbered and word.key not in ("at", "y"):
            ordinal = any(ORDINAL.fullmatch(it.text) for it in (*left, *right))
            plural = right[-1].type in ("streets", "roads")
            if word.key != "and" or ordinal or plural or (len(left) == 1 and left[0].rank) or not right[-1].rank:
                return True
    return False
