"""Find the type word and the identifier in a subaddress or a landmark's name (section 3.4)."""

import re

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Subaddress

ORDINAL = re.compile(r"([0-9]+)(?:st|nd|rd|th|er|ro|ra|do|da|to|ta|mo|ma|vo|va|no|na|º|ª)", re.IGNORECASE)
_GLUED = re.compile(r"^([^\W\d_]{2,}\.?)[-#]?(?=[0-9])|^([^\W\d_]{2,}\.?)#")
_LONGEST_TYPE = 3  # "Low Water Crossing"


def is_identifier(text: str) -> bool:
    """Whether a word reads as a label (12, 3B, AA, C-4), and not as a name."""
    return " " not in text and (any(map(str.isdigit, text)) or 0 < len(text.strip("#.")) <= 2)


def integer(tables: Tables, text: str) -> str | None:
    """ "2" for Second, 2nd and Two."""
    if match := ORDINAL.fullmatch(text):
        return match[1]
    match [tables.number_words.get(word) for word in fold(text).split()]:
        case [int(value)]:
            return str(value)
        case [int(tens), int(ones)] if tens >= 20 and ones < 10:
            return str(tens + ones)
    return None


def is_label(tables: Tables, text: str) -> bool:
    """An identifier, a number in words, or short identifiers such as "1 A"."""
    return bool(text) and (all(map(is_identifier, text.split())) or integer(tables, text) is not None)


def unglued(tables: Tables, text: str) -> str:
    """Part a type word from its identifier: "UNIT#9", "Apt12"."""
    if (match := _GLUED.match(text)) and tables.subaddress_type(word := match[1] or match[2]):
        # "PH2" and "SP12" are as likely to be the whole identifier.
        if len(word) > 2 or "#" in match[0]:
            return f"{word} {text[match.end() :]}".strip()
    return text


def split_subaddress(tables: Tables, text: str) -> Subaddress:
    """Find the type word at either end. One before a label wins, then a final one, then one before a name."""
    words = unglued(tables, text).split()
    if tables.subaddress_type(text):
        return Subaddress("", text)
    lengths = range(min(_LONGEST_TYPE, len(words) - 1), 0, -1)
    firsts = (Subaddress(" ".join(words[:n]), " ".join(words[n:])) for n in lengths)
    lasts = (Subaddress(" ".join(words[-n:]), " ".join(words[:-n]), True) for n in lengths)
    first, last = (next((it for it in found if tables.subaddress_type(it.type)), None) for found in (firsts, lasts))
    if first and is_label(tables, first.identifier):
        return first
    return last or first or Subaddress("", text)


def landmark_kind(tables: Tables, name: str) -> str | None:
    """BLD, PN or SITE, if a type word in the name says so."""
    words = fold(name).split()
    # The "St" of "Church St" is no label.
    core = [word for word in words if not is_identifier(word) or (len(word) > 1 and tables.street_types.find(word))]
    core = core[:-1] if core[-1:] and core[-1] in tables.parsing.number_labels else core
    for length in range(_LONGEST_TYPE, 0, -1):
        ending = " ".join(core[-length:])
        known = tables.subaddress_type(ending)
        if kind := tables.landmark_words.get(ending) or (known and known.element == "PN" and "PN"):
            return kind
    for length in range(_LONGEST_TYPE, 0, -1):
        start = " ".join(words[:length])
        known = tables.subaddress_type(start)
        labelled = known and known.element == "PN" and is_identifier("".join(words[length : length + 1]))
        if kind := tables.landmark_first_words.get(start) or (labelled and "PN"):
            return kind
    return None


def is_unit(tables: Tables, suffix: str) -> bool:
    """Whether a number suffix is really a subaddress: "UNIT#9", "#5", "Lot A"."""
    return len(suffix) > 1 and (suffix.startswith("#") or bool(split_subaddress(tables, suffix).type))
