"""CSV that a spreadsheet shows as it is."""

import re
from collections.abc import Iterable

BOM = "\ufeff"  # without it, Excel reads UTF-8 as the local code page
# Also text that already looks guarded, so that taking the guard off is exact.
_FORMULA = re.compile(r"'*\s*[=+\-@\t\r]")


def guarded(text: str) -> str:
    """An apostrophe keeps a cell from being read as a formula (OWASP, "CSV Injection")."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def csv_line(cells: Iterable[str]) -> str:
    # A semicolon is quoted too: in some locales Excel splits there, and would find a formula after it.
    return ",".join(['"' + it.replace('"', '""') + '"' if it and _QUOTED(it) else it for it in cells]) + "\r\n"


_QUOTED = re.compile(r'[",;\t\r\n]').search
