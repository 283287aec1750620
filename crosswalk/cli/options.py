"""The flags that commands share, and hand to a method of `Converter`. Those of its constructor are in settings.py."""

from typing import Annotated, Any

import typer

from crosswalk import __version__

# The headings of --help, in order.
GROUPS = OWN, READING, FILLING, REFERENCE, WRITING, FINDINGS, RUNNING = (
    "Options",
    "Reading",
    "Filling gaps",
    "Checking against the map",
    "Writing",
    "Findings",
    "Running",
)


def flag(group: str, names: str, help: str, **more: Any) -> Any:
    """`names` is as the help shows it: "--jobs -j N"."""
    words = names.split()
    metavar = None if words[-1].startswith("-") else words.pop()
    return typer.Option(*words, metavar=metavar, help=help, rich_help_panel=group, **more)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"crosswalk {__version__}")
        raise typer.Exit


Version = Annotated[bool, flag(RUNNING, "--version", "Print the version.", callback=_print_version, is_eager=True)]
Inputs = Annotated[
    list[str] | None,
    typer.Argument(metavar="INPUT...", help="Files, folders, .zip or .gz archives, or - for standard input."),
]
From = Annotated[
    str | None, flag(READING, "--from FORMAT", "fgdc, cldxf, table, neris or text. All but text are detected.")
]
Manifest = Annotated[str | None, flag(READING, "--manifest FILE", "A YAML list of inputs, each with its own settings.")]
Report = Annotated[
    list[str] | None,
    flag(
        FINDINGS,
        "--report FILE",
        "Write the findings: .jsonl, .csv, .html, JUnit .xml, .gpkg, .geojson, .sqlite. Repeatable.",
    ),
]
Ignore = Annotated[
    list[str] | None, flag(FINDINGS, "--ignore CODE", "Leave out the findings of this code. Repeatable.")
]
FailOn = Annotated[str, flag(FINDINGS, "--fail-on SEVERITY", "The least severity that fails: error or warning.")]
Quiet = Annotated[bool, flag(RUNNING, "--quiet -q", "Show no progress and no summary.")]
