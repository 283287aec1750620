from typing import Annotated

from typer import Option

from crosswalk import Converter
from crosswalk.cli import options as o
from crosswalk.cli.terminal import conclude, inputs_of, progress_bar


def validate(
    inputs: o.Inputs = None,
    edition: Annotated[
        str,
        Option(metavar="YEAR", help="The edition of CLDXF to judge by: 2024, 2014, 2010, or one of local mappings."),
    ] = "2024",
    ignore: o.Ignore = None,
    fail_on: o.FailOn = "error",
    report: o.Report = None,
    input_format: o.From = None,
    manifest: o.Manifest = None,
    mappings: o.Mappings = None,
    schema: o.Schema = None,
    column: o.Column = None,
    columns: o.Columns = None,
    layer: o.Layer = None,
    crs: o.Crs = None,
    encoding: o.Encoding = None,
    jobs: o.Jobs = None,
    scheduler: o.Scheduler = None,
    quiet: o.Quiet = False,
) -> None:
    """Judge files as they stand, and change nothing."""
    converter = Converter(
        mappings=mappings,
        schemas=schema or (),
        columns=o.column_pairs(column),
        column_file=columns,
        layer=layer,
        crs=crs,
        encoding=encoding,
        jobs=jobs,
        scheduler=scheduler,
    )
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
