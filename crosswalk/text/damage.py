"""Values that a spreadsheet has turned into a date, a time, a power of ten or an error, or has garbled."""

import re

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = "|".join(_MONTHS)
_DAMAGED = re.compile(
    rf"""(?:^|(?<=[ ]))(?:
        (?P<day>[0-9]{{1,2}})-(?P<month>{_MONTH})(?:-[0-9]{{2,4}})?
      | (?P<month_of_year>{_MONTH})-(?P<year>[0-9]{{1,4}})
      | [12][0-9]{{3}}-(?P<iso_month>[01][0-9])-(?P<iso_day>[0-3][0-9])(?:[T ]00:00(?::00)?)?
      | (?P<us_month>[01]?[0-9])/(?P<us_day>[0-3]?[0-9])/[12][0-9]{{3}}(?:[ ](?:0?0:00(?::00)?|12:00(?::00)?[ ]AM))?
      | (?:1899-12-3[01][T ])?(?P<hour>[0-9]{{1,2}}):00(?::00)?(?:[ ]?(?P<half>[AP])M)?
      | (?P<digits>[0-9](?:[.,][0-9]+)?)E\+(?P<power>[0-9]{{2,3}})
      | \#(?:REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|\#\#\#+)
    )$""",
    re.IGNORECASE | re.VERBOSE,
)


def damage(text: str) -> str | None:
    """What a spreadsheet seems to have done to the end of a value, and what it probably was."""
    if not text.isascii() and (garbled := _garbled(text)):
        return garbled
    match = _DAMAGED.search(text) if len(text) > 3 and not text.isdigit() else None
    if match is None:
        return None
    if month := match["month"] or match["month_of_year"]:
        return _date(_MONTHS.index(month.lower()) + 1, int(match["day"] or match["year"]))
    if month := match["iso_month"] or match["us_month"]:
        return _date(int(month), int(match["iso_day"] or match["us_day"]))
    if match["hour"]:
        hour = int(match["hour"])
        return f'a time. It probably was "{hour % 12 or 12}{(match["half"] or "AP"[hour > 11]).upper()}"'
    if match["power"]:
        digits = re.sub("[.,]", "", match["digits"]).rstrip("0") or "0"
        power = int(match["power"]) - len(digits) + 1
        return f'a power of ten. It probably was "{digits}E{power}", or a long number'
    return "an error, and what it was is lost"


def _garbled(text: str) -> str | None:
    """UTF-8 that was opened as Windows-1252, and saved again."""
    if "\ufffd" in text:
        return "unreadable, and a letter is lost"
    try:
        was = text.encode("cp1252").decode()
    except UnicodeError:
        return None
    is_latin = any(lead in text for lead in "ÂÃâ")  # the "É’" of JOSÉ’S is UTF-8 only by chance
    return f'garbled, by opening it in another encoding. It probably was "{was}"' if is_latin else None


def _date(month: int, day: int) -> str:
    fraction = f'"{month}/{day}" or ' if month < day <= 8 else ""
    return f'a date. It probably was {fraction}"{month}-{day}"' + ("" if fraction else f' or "{day}-{month}"')
