"""The `crosswalk` command. It parses arguments, calls the library, and prints."""

import io
import signal
import sys

import typer

from crosswalk.cli import conform, convert, explain, inspect, options, parse, validate
from crosswalk.cli.terminal import guarded
from crosswalk.run.workers import tune_collector

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (convert.convert, validate.validate, conform.conform, parse.parse, inspect.inspect, explain.explain):
    app.command()(guarded(command))


@app.callback()
def _crosswalk(version: options.Version = False) -> None:
    """Convert and validate addresses: FGDC XML, NENA CLDXF-US PIDF-LO, GIS tables and NERIS."""


def main() -> None:
    # Data is UTF-8 on every system. A message must never fail on a console that lacks a character.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    tune_collector()
    app(prog_name="crosswalk")
