from typing import Annotated

import typer

from crosswalk import Converter
from crosswalk.cli import options as o
from crosswalk.cli.terminal import conclude, inputs_of, progress_bar
from crosswalk.output import interrupts


def conform(
    converter: Converter,
    inputs: o.Inputs = None,
    against: Annotated[
        str | None, o.flag(o.OWN, "--against THEIRS", "Another product's conversion of the input.")
    ] = None,
    export_suite: Annotated[
        str | None, o.flag(o.OWN, "--export-suite DIR", "Write test cases for other products here.")
    ] = None,
    every_record: Annotated[
        bool, o.flag(o.OWN, "--every-record", "Have the second validator check each record, not each structure.")
    ] = False,
    input_format: o.From = None,
    manifest: o.Manifest = None,
    ignore: o.Ignore = None,
    fail_on: o.FailOn = "error",
    report: o.Report = None,
    quiet: o.Quiet = False,
) -> None:
    """Prove a conversion by a round trip, or judge another product's."""
    if export_suite is not None:
        converter.export_suite(export_suite)
        if not quiet:
            typer.echo(f"Wrote the suite to {export_suite}. Its manifest.json lists the cases.", err=True)
        if not inputs and not manifest:
            return
        interrupts.listen()  # the suite is in place, but the run that follows can be stopped
    with progress_bar(quiet) as progress:
        summary = converter.conform(
            inputs_of(inputs),
            against=inputs_of([against]) if against else None,
            every_record=every_record,
            input_format=input_format,
            manifest=manifest,
            ignore=ignore or (),
            fail_on=fail_on,
            reports=report or (),
            progress=progress,
        )
    conclude(converter, summary, quiet)
