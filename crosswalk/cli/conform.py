from typing import Annotated

import typer
from typer import Option

from crosswalk import Converter
from crosswalk.cli import options as o
from crosswalk.cli.terminal import conclude, inputs_of, progress_bar


def conform(
    inputs: o.Inputs = None,
    against: Annotated[str | None, Option(metavar="THEIRS", help="Another product's conversion of the input.")] = None,
    export_suite: Annotated[str | None, Option(metavar="DIR", help="Write test cases for other products here.")] = None,
    ignore: o.Ignore = None,
    fail_on: o.FailOn = "error",
    report: o.Report = None,
    input_format: o.From = None,
    county: o.County = None,
    state: o.State = None,
    infer_county: o.InferCounty = False,
    untyped_place: o.UntypedPlace = None,
    reparse: o.Reparse = False,
    parse_general: o.ParseGeneral = False,
    mappings: o.Mappings = None,
    schema: o.Schema = None,
    column: o.Column = None,
    columns: o.Columns = None,
    layer: o.Layer = None,
    jobs: o.Jobs = None,
    quiet: o.Quiet = False,
) -> None:
    """Prove a conversion by a round trip, or judge another product's."""
    converter = Converter(
        county=county,
        state=state,
        infer_county=infer_county,
        untyped_place=untyped_place,
        reparse=reparse,
        parse_general=parse_general,
        mappings=mappings,
        schemas=schema or (),
        columns=o.column_pairs(column),
        column_file=columns,
        layer=layer,
        jobs=jobs,
    )
    if export_suite is not None:
        converter.export_suite(export_suite)
        if not quiet:
            typer.echo(f"Wrote the suite to {export_suite}. Its manifest.json lists the cases.", err=True)
        if not inputs:
            return
    with progress_bar(quiet) as progress:
        summary = converter.conform(
            inputs_of(inputs),
            against=inputs_of([against]) if against else None,
            input_format=input_format,
            ignore=ignore or (),
            fail_on=fail_on,
            reports=report or (),
            progress=progress,
        )
    conclude(converter, summary, quiet)
