"""Dates as tables spell them."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta

_CLOCK = re.compile(
    r"(.*?),?[ T:]([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})([.,][0-9]+)?)? ?(?:([AP])\.?M\.?)? ?"
    r"(?:Z|UTC|GMT)?([+-][0-9]{2}(?::?[0-9]{2})?)?"
)
_MONTHS = "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER"
_ISO = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}([T ].*)?")
_UNIX = datetime(1970, 1, 1, tzinfo=UTC)
_SPREADSHEET = datetime(1899, 12, 30, tzinfo=UTC)
_PIVOT = 69  # POSIX: a two-digit year from here on is of the 1900s


def read_date(text: str) -> datetime | None:
    """In figures, the month comes before the day. A time with no zone is taken as UTC."""
    with suppress(ValueError, OverflowError):
        found = _read(text.strip().upper())
        found = found if found.tzinfo else found.replace(tzinfo=UTC)
        return found if found.astimezone(UTC).year >= 1000 else None
    return None


def is_iso(text: str) -> bool:
    return bool(_ISO.fullmatch(text))


def iso_text(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds" if moment.microsecond else "seconds").replace("+00:00", "Z")


def _read(text: str) -> datetime:
    if re.fullmatch(r"[0-9]{12,13}", text) and not text.startswith(("19", "20")):  # ArcGIS counts milliseconds
        return _UNIX + timedelta(milliseconds=int(text))
    if re.fullmatch(r"[2-6][0-9]{4}(\.[0-9]+)?", text):  # a spreadsheet counts days
        return _SPREADSHEET + timedelta(seconds=round(float(text) * 86400))
    if match := re.fullmatch(r"([0-9]{8})T?([0-9]{4}(?:[0-9]{2})?)?(Z|\.0+)?", text):
        return datetime.fromisoformat(f"{match[1]}T{match[2] or '00'}")
    if not (match := _CLOCK.fullmatch(text)):
        return _day(re.sub(r"(?<=^.{10})(Z|[+-][0-9]{2}:[0-9]{2})$", "", text))
    day, hour, minute, second, fraction, half, zone = match.groups("")
    if half and not 0 < int(hour) <= 12:
        raise ValueError(text)
    hours = int(hour) % 12 + 12 * (half == "P") if half else int(hour)
    return datetime.fromisoformat(f"{_day(day).date()}T{hours:02}:{minute}:{second or '00'}{fraction}{zone}")


def _day(text: str) -> datetime:
    first, second, third = re.split(r"[ ,./-]+", re.sub(r"^[A-Z]{3,9}, |(?<=[0-9])(ST|ND|RD|TH)\b", "", text))
    if len(first) == 4 and first.isdigit():
        year, month, day = first, second, third
    elif second.isalpha():
        day, month, year = first, second, third
    else:
        month, day, year = first, second, third
    named = [at for at, name in enumerate(_MONTHS.split(), 1) if len(month) > 2 and name.startswith(month)]
    century = 0 if len(year) != 2 else 1900 if int(year) >= _PIVOT else 2000
    return datetime(century + int(year), named[0] if named else int(month), int(day))
