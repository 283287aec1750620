import sys
from typing import Annotated

import typer

from crosswalk import Converter
from crosswalk.cli import options as o
from crosswalk.cli.terminal import conclude, inputs_of, progress_bar

_FORMATS = "Write the changes as an update: fgdc, fgdc-0.4.3 or fgdc-2.0."


def diff(
    converter: Converter,
    old: Annotated[str, typer.Argument(metavar="OLD", help="The earlier submission: a file, a folder or an archive.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The later one, in any format.")],
    moved: Annotated[float, o.flag(o.OWN, "--moved METERS", "A point has moved if it is farther than this.")] = 5,
    to: Annotated[str | None, o.flag(o.OWN, "--to FORMAT", _FORMATS)] = None,
    output: Annotated[
        str | None, o.flag(o.OWN, "--output -o FILE", "The update's file. With --to alone, standard output.")
    ] = None,
    input_format: o.From = None,
    manifest: o.Manifest = None,
    ignore: o.Ignore = None,
    report: o.Report = None,
    quiet: o.Quiet = False,
) -> None:
    """Tell which addresses were added, removed, changed or moved."""
    piped = output == "-" or (output is None and to is not None)
    with progress_bar(quiet or (piped and sys.stdout.isatty())) as progress:
        summary = converter.diff(
            inputs_of([old]),
            inputs_of([new]),
            sys.stdout.buffer if piped else output,
            to=to or "fgdc",
            moved=moved,
            input_format=input_format,
            manifest=manifest,
            ignore=ignore or (),
            reports=report or (),
            progress=progress,
        )
    conclude(converter, summary, quiet)
