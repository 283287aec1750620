from typing import Annotated

from crosswalk import Converter
from crosswalk.cli import options as o
from crosswalk.cli.terminal import conclude, inputs_of, progress_bar

_EDITIONS = "The edition of CLDXF to judge by: 2024, 2014, 2010, or one of local mappings."


def validate(
    converter: Converter,
    inputs: o.Inputs = None,
    edition: Annotated[str, o.flag(o.OWN, "--edition YEAR", _EDITIONS)] = "2024",
    input_format: o.From = None,
    manifest: o.Manifest = None,
    ignore: o.Ignore = None,
    fail_on: o.FailOn = "error",
    report: o.Report = None,
    quiet: o.Quiet = False,
) -> None:
    """Judge files as they stand, and change nothing."""
    with progress_bar(quiet) as progress:
        summary = converter.validate(
            inputs_of(inputs),
            edition=edition,
            input_format=input_format,
            manifest=manifest,
            ignore=ignore or (),
            fail_on=fail_on,
            reports=report or (),
            progress=progress,
        )
    conclude(converter, summary, quiet)
