import sys
from collections.abc import Iterator
from typing import Annotated

import attrs
import typer

from crosswalk import Converter, ParsedAddress
from crosswalk.formats.detect import Opened
from crosswalk.formats.source import ReadOptions, Source
from crosswalk.mapping.tables import Tables
from crosswalk.report.base import visible
from crosswalk.report.lines import json_line


def parse(
    converter: Converter,
    texts: Annotated[
        list[str] | None,
        typer.Argument(metavar="TEXT...", help="Addresses or street names; else lines of standard input."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")] = False,
) -> None:
    """Split street names and whole addresses into CLDXF-US elements."""
    failed, tables = False, converter._settings.tables
    if texts and _is_one_address(texts, tables):
        hint = f'each word was parsed apart. For one address, put it in quotation marks: "{" ".join(texts)}"'
        sys.stderr.write(visible(f"hint: {hint}") + "\n")
    for text in _lines() if not texts or texts == ["-"] else texts:
        parsed = converter.parse(text)
        failed |= not parsed.elements
        sys.stdout.write(json_line(attrs.asdict(parsed)) if as_json else _table(parsed, tables))
    sys.stdout.flush()
    raise typer.Exit(int(failed))


def _is_one_address(texts: list[str], tables: Tables) -> bool:
    """Whether the shell seems to have cut one address into words. "Broadway Bowery" may be two streets."""
    parts = (it for it in texts if " " not in it.strip())
    words = (tables.street_types, tables.directionals)
    return len(texts) > 1 and any(it[:1].isdigit() or any(known.find(it.strip(",")) for known in words) for it in parts)


def _lines() -> Iterator[str]:
    if sys.stdin.isatty():
        lines: Iterator[str] = iter(sys.stdin)
    elif sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        lines = Opened(Source.of_stream(sys.stdin.buffer), ReadOptions(format="text")).lines()
    else:
        return
    yield from (line.strip() for line in lines if line.strip())


def _table(parsed: ParsedAddress, tables: Tables) -> str:
    """A row for each element, and a column for each reading."""
    known, readings = tables.elements, (parsed.elements, *parsed.alternatives)
    names = tables.in_order({name: "" for reading in readings for name in reading})
    rows = [[name, known[name].name, *(reading.get(name, "") for reading in readings)] for name in names]
    if parsed.alternatives:
        rows.insert(0, ["", "", "(likeliest)", *["(or)"] * len(parsed.alternatives)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    lines += [f"  {finding.severity}: {finding.message}" for finding in parsed.findings]
    return "\n".join(map(visible, [parsed.text[:200], *lines])) + "\n\n"
