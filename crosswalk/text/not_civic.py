"""Recognize what is no civic address: boxes, postal routes, intersections and blocks (profile 8.2)."""

import re

from crosswalk.mapping.words import fold
from crosswalk.model.finding import Note
from crosswalk.text.lexicon import Lexicon, Rank
from crosswalk.text.street import StreetParser
from crosswalk.text.subaddress import ORDINAL, is_identifier

_BLOCK = re.compile(r"[0-9]*00 (?:blk|block of) ", re.IGNORECASE)
_JOINS = re.compile(r"[&@/]| (?:and|at|y|esq\.?|esquina) |^(?:corner|intersection) of ", re.IGNORECASE)
_GLUED = re.compile(r"(?<=[a-z])#?(?=[0-9])")  # "HC2" and "Box#12" are two words
_LONGEST_PHRASE = 3


def without_mail(lexicon: Lexicon, segments: list[list[str]]) -> tuple[list[list[str]], list[Note]]:
    """The segments without their boxes and postal routes, and a note of each."""
    kept, notes = [], []
    for words in segments:
        start = 0
        for at, word in enumerate(map(lexicon.word, words)):
            if word.mail and at >= start and (found := _mail(lexicon, words[start:], at - start)):
                end, kind = start + found[0], found[1]
                notes.append(Note("not-civic", None, " ".join(words[at:end]), kind))
                kept += [words[start:at]] if at > start else []
                start = end
        kept += [words[start:]] if start < len(words) else []
    return kept, notes


def _mail(lexicon: Lexicon, words: list[str], start: int) -> tuple[int, str] | None:
    """The end and the kind of a mailing address that starts here. Not "Call Box 12", "Salt Box Rd" or "100 RR 620"."""
    lists = lexicon.lists
    ahead = [
        (part, at)
        for at, word in enumerate(words[start : start + 6], start)
        for part in _GLUED.sub(" ", fold(word)).split()
        if part != "#" and part not in lists.number_labels
    ]
    for length in range(min(_LONGEST_PHRASE, len(ahead)), 0, -1):
        phrase, end = " ".join(part for part, _ in ahead[:length]), ahead[length - 1][1] + 1
        if phrase in lists.general_delivery and not start:
            return end, "general delivery"
        is_box = phrase in lists.postal_boxes
        if not (is_box or (phrase in lists.postal_routes and not start)):
            continue
        if start and lexicon.tables.subaddress_type(f"{words[start - 1]} {phrase}"):
            return None
        kind = "a post office box (PO Box)" if is_box else "a postal route"
        after = [lexicon.word(part) for part, _ in ahead[length : length + 2]]
        if " " in phrase and not (after and after[0].label):
            return None if after and after[0].rank else (end, kind)
        if after and is_identifier(after[0].text) and after[0].label:
            in_street = " " not in phrase and start > 0 and after[-1].rank > Rank.EVERYDAY and after[-1].key != "st"
            return None if in_street else (ahead[length][1] + 1, kind)
    return None


def reason(streets: StreetParser, texts: list[str]) -> str | None:
    """What a number and street are instead of one address, if they are not one."""
    text = " ".join(texts)
    if _BLOCK.match(text):
        return "a range of addresses"
    if not _JOINS.search(text) or (streets.listed and streets.find_listed(texts)):
        return None
    texts = re.sub(r"(?<=[A-Za-z.]{2})([/&])(?=\w)", r" \1 ", text).split()
    return "an intersection" if len(texts) > 2 and _is_intersection(streets, texts) else None


def _is_intersection(streets: StreetParser, texts: list[str]) -> bool:
    words = [streets.word(text) for text in texts]
    if words[0].key in ("corner", "intersection") and words[1].key == "of":
        return True
    numbered = texts[0][0].isdigit() and not ORDINAL.fullmatch(texts[0])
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
