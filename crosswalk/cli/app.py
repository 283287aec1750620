"""The commands, their help, and what Windows leaves to a program: wildcards."""

import glob
import io
import os
import sys
from collections.abc import Iterable
from typing import Any

import typer
from typer.core import TyperCommand

from crosswalk.cli import conform, convert, diff, explain, inspect, options, parse, serve, validate
from crosswalk.cli.settings import with_converter
from crosswalk.cli.terminal import guarded
from crosswalk.run.workers import tune_collector

COMMANDS = (
    convert.convert,
    validate.validate,
    conform.conform,
    diff.diff,
    parse.parse,
    inspect.inspect,
    explain.explain,
    serve.serve,
)


class _Grouped(TyperCommand):
    """Typer groups flags only in its Rich help, which is slow to start and cuts long flags short."""

    def format_options(self, ctx: Any, formatter: Any) -> None:
        groups: dict[str, list[tuple[str, str]]] = {title: [] for title in ("Arguments", *options.GROUPS)}
        for parameter in self.get_params(ctx):
            if (row := parameter.get_help_record(ctx)) is None:
                continue
            if parameter.param_type_name == "argument":
                groups["Arguments"].append((parameter.metavar or row[0], row[1]))
            else:
                default = options.RUNNING if parameter.name == "help" and groups[options.RUNNING] else options.OWN
                groups[getattr(parameter, "rich_help_panel", None) or default].append(row)
        for title, rows in groups.items():
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)


app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)
for command in COMMANDS:
    app.command(cls=_Grouped)(guarded(with_converter(command)))


@app.callback()
def _crosswalk(version: options.Version = False) -> None:
    """Convert and validate addresses: FGDC XML, NENA CLDXF-US PIDF-LO, GIS tables and NERIS."""


def expanded(arguments: Iterable[str]) -> list[str]:
    """Only * and ? are wildcards on Windows. Click's own expansion would read own1.csv for own[1].csv."""
    found = []
    for given in arguments:
        name = given if os.path.lexists(given) else os.path.expandvars(os.path.expanduser(given))
        matches = glob.glob(name.replace("[", "[[]"), recursive=True) if "*" in name or "?" in name else []
        found += sorted(matches) or [name]
    return found


def run() -> None:
    # Data is UTF-8 on every system. A message must never fail on a console that lacks a character.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    tune_collector()
    app(expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:], prog_name="crosswalk")
