"""What the HTML report and the page share: the macros of parts.html, look.css, and a record beside its source."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from crosswalk.model.address import Elements
from crosswalk.model.finding import SEVERITIES, Finding
from crosswalk.model.summary import counted, wording_of
from crosswalk.report.base import kinds, visible, where

if TYPE_CHECKING:
    import jinja2

LOOK = Path(__file__).with_name("look.css")
_SOURCE_LINES = 80
_LINE_LENGTH = 300
_COMMANDS = re.compile(r"(`[^`]+`|--[a-z][a-z-]+)")


def templates(*folders: Path) -> "jinja2.Environment":
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([*folders, LOOK.parent]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: visible(value) if type(value) is str else value,
    )
    environment.filters |= {"number": "{:,}".format, "counted": counted, "where": where, "pieces": _COMMANDS.split}
    environment.globals |= {"kinds_of": kinds, "wording_of": wording_of, "sides_of": sides_of}
    return environment


class Sides(NamedTuple):
    """Each line and each element says whether a finding is about it."""

    findings: list[Finding]
    source: list[tuple[str, bool]]
    result: list[tuple[str, str, bool]] | None


def sides_of(findings: Sequence[Finding], given: str, elements: Elements | None) -> Sides:
    findings = sorted(findings, key=lambda finding: -SEVERITIES.index(finding.severity))
    # Mark what is wrong. Only a record with nothing wrong has its notes marked.
    marked = [it for it in findings if it.severity != "info"] or findings
    lines = given.splitlines()
    source = [(line[:_LINE_LENGTH], any(_is_about(line, it) for it in marked)) for line in lines[:_SOURCE_LINES]]
    source += [(f"... {len(lines) - _SOURCE_LINES} more lines", False)] if len(lines) > _SOURCE_LINES else []
    if elements is None:
        return Sides(findings, source, None)
    missing = [it.element for it in marked if it.element and it.code.endswith("-missing")]
    rows = elements | {name: "(missing)" for name in missing if name not in elements}
    named = {finding.element for finding in marked}
    return Sides(findings, source, [(name, value, name in named) for name, value in rows.items()])


def _is_about(line: str, finding: Finding) -> bool:
    """Whether a line of XML, JSON or "column: cell" holds the finding's value or element."""
    value = re.escape((finding.value or "").replace("&", "&amp;") if "<" in line else finding.value or "")
    name = re.escape((finding.element or "").partition("/")[0])
    whole_value = value and re.search(rf'(?:^|[>"]|: )\s*{value}\s*(?:$|[<",])', line)
    # A record has several PlaceName elements, so only the value tells which is meant.
    return bool(whole_value or (name not in ("", "PlaceName") and re.search(rf"<(?:[\w.-]+:)?{name}[\s/>]", line)))
