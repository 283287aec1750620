"""Address numbers and distance markers (section 3.3)."""

import re
import unicodedata
from collections.abc import Container
from typing import NamedTuple

from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements

_GLYPHS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"
_GLYPH_OF = {unicodedata.normalize("NFKD", glyph).replace("⁄", "/"): glyph for glyph in _GLYPHS}
_SLASHED = re.compile(r"(?<![0-9])([1-9])[/⁄]([0-9]{1,2})(?![0-9])")
FRACTION = re.compile(rf"[{_GLYPHS}]|[1-9][/⁄][0-9]{{1,2}}")
_SUFFIX = rf"(?:[ -]?[{_GLYPHS}]|[ -][0-9]/[0-9]{{1,2}}|\.[0-9]+)?(?:[ -]?[A-Z][A-Z0-9]{{0,3}})?"
_GRID = r"[NSEW] ?[0-9]+[ -]?[NSEW]|[0-9]+[NSEW]"  # Wisconsin and Illinois
_PREFIXES = (_GRID, "", r"[A-Z]{0,2}[0-9]+[A-Z]?(?=-)", r"[A-Z]{1,3}")
_FORMS = [re.compile(rf"({prefix})([ -]?)([0-9]+)({_SUFFIX})", re.IGNORECASE) for prefix in _PREFIXES]
# Appendix A3 leaves these digits in the prefix. Section 3.3.2 puts them in the number.
_DIGITS_OF_NUMBER = re.compile(rf"({_GRID})([0-9]+)|(|.*[ -])(0+)", re.IGNORECASE)
_DISTANCE = re.compile(r"([^0-9]*?) ?([0-9]+)(.*)")


class Number(NamedTuple):
    """A complete address number as it is shown. A gap is None where the source does not say."""

    prefix: str
    gap_before: str | None
    digits: str
    gap_after: str | None
    suffix: str


def is_digits(text: str) -> bool:
    return text.isascii() and text.isdigit()


def ungrouped(text: str) -> str:
    """ "12,345" is one number. "916,918" is two, as address numbers of six digits are far rarer than lists."""
    return text.replace(",", "") if re.fullmatch("[1-9][0-9]?,[0-9]{3}", text) else text


def with_glyphs(text: str) -> str:
    return _SLASHED.sub(lambda match: _GLYPH_OF.get(f"{match[1]}/{match[2]}", match[0]), text)


def bare(text: str) -> str:
    """A prefix or suffix without separators. A decimal point and the slash of a fraction are none."""
    return re.sub(r"[^\w./]|_|\.(?![0-9])|(?<![0-9])/|/(?![0-9])", "", text)


def split_number(text: str) -> Number | None:
    text = with_glyphs(text)
    if FRACTION.fullmatch(text):
        return Number("", "", "", "", text)
    for form in _FORMS:
        if (match := form.fullmatch(text)) and (match[1] or not match[2]):
            suffix = match[4].lstrip(" -")
            return Number(match[1], match[2], match[3], match[4].removesuffix(suffix), suffix)
    return None


def shown(number: Number) -> str:
    """The number as text. An unknown gap is closed, unless that would run two numbers together."""
    prefix, before, digits, after, suffix = number
    if before is None:
        before = " " if prefix[-1:].isdigit() and not _DIGITS_OF_NUMBER.fullmatch(prefix) else ""
    if after is None:
        after = " " if is_digits(suffix[:1]) else ""
    return " ".join(f"{prefix}{before if prefix else ''}{digits}{after if suffix else ''}{suffix}".split())


def number_elements(number: Number) -> Elements:
    number = number._replace(suffix=with_glyphs(number.suffix))
    prefix, digits = number.prefix, number.digits
    if match := _DIGITS_OF_NUMBER.fullmatch(prefix):
        prefix, digits = match[1] or match[3] or "", (match[2] or match[4]) + digits
    parts = {"HNP": bare(prefix), "HNO": digits.lstrip("0") or "0", "HNS": bare(number.suffix)}  # 3.3.3.8, note 5
    closed = number._replace(gap_before=number.gap_before or "", gap_after=number.gap_after or "")
    if shown(closed) != "".join(parts.values()):
        parts["HNC"] = shown(number)
    return {name: value for name, value in parts.items() if value}


def whole_number(text: str) -> Elements:
    """The elements of a complete address number, or none if it is not one."""
    if is_digits(text) and text[0] != "0":
        return {"HNO": text}
    number = split_number(text)
    return number_elements(number) if number else {}


def agrees(complete: str, elements: Elements) -> bool:
    """Whether a complete number shows these parts (section 3.3.5.2)."""

    def plain(text: str) -> str:
        return "".join(filter(str.isalnum, with_glyphs(text))).casefold()

    prefix, digits, suffix = (plain(elements.get(name, "")) for name in ("HNP", "HNO", "HNS"))
    whole = plain(complete)
    if not (digits and whole.startswith(prefix) and whole[len(prefix) :].endswith(suffix)):
        return False
    middle = whole[len(prefix) : len(whole) - len(suffix)]
    # "12-3" has the characters of 123, but is another number.
    unbroken = middle in re.findall("[0-9]+", with_glyphs(complete)) or not is_digits(middle) or bool(prefix or suffix)
    return middle.lstrip("0") == digits.lstrip("0") and unbroken


def locate(elements: Elements) -> Number:
    """Cut HNC around the number that HNO holds; without an HNC that fits, give the plain parts."""
    complete = elements.get("HNC", "")
    for match in re.finditer("[0-9]+", complete):
        before, after = complete[: match.start()], complete[match.end() :]
        prefix, suffix = before.rstrip(" -"), after.lstrip(" -")
        number = Number(prefix, before[len(prefix) :], match[0], after.removesuffix(suffix), suffix)
        found = number_elements(number)
        if all(found.get(name) == elements.get(name) for name in ("HNP", "HNO", "HNS")):
            return number
    return Number(elements.get("HNP", ""), None, elements["HNO"], None, elements.get("HNS", ""))


def split_distance(text: str) -> tuple[str, str, str] | None:
    """A distance marker's word, integer and rest: ("Km", "2", ".7")."""
    match = _DISTANCE.fullmatch(text)
    return (match[1], match[2], match[3]) if match else None


def is_distance(text: str, distance_words: Container[str]) -> bool:
    parts = split_distance(text)
    return parts is not None and fold(parts[0]) in distance_words
