import sys
from typing import Annotated

from typer import Option

from crosswalk import Converter
from crosswalk.cli import options as o
from crosswalk.cli.terminal import conclude, inputs_of, progress_bar

_FORMATS = "cldxf, cldxf-2014, cldxf-2010, fgdc, fgdc-0.4.3, fgdc-2.0, ng911, neris, neris-api, or a local edition."
_OUTPUT = "A file; or a folder or .zip, for a document per address. The default is standard output."
_LAYOUTS = "For CLDXF: document, collection, or civic (bare civicAddress elements)."


def convert(
    to: Annotated[str, Option(metavar="FORMAT", help=_FORMATS)],
    inputs: o.Inputs = None,
    output: Annotated[str | None, Option("--output", "-o", metavar="OUT", help=_OUTPUT)] = None,
    output_dir: Annotated[str | None, Option(metavar="DIR", help="Write one file for each input here.")] = None,
    input_format: o.From = None,
    manifest: o.Manifest = None,
    county: o.County = None,
    state: o.State = None,
    infer_county: o.InferCounty = False,
    untyped_place: o.UntypedPlace = None,
    authority: o.Authority = None,
    reparse: o.Reparse = False,
    parse_general: o.ParseGeneral = False,
    layout: Annotated[str | None, Option(metavar="KIND", help=_LAYOUTS)] = None,
    keep_attributes: Annotated[
        bool, Option("--keep-attributes", help="Carry FGDC's attributes through CLDXF, in crosswalk's namespace.")
    ] = False,
    entity_domain: Annotated[
        str | None, Option(metavar="DOMAIN", help="For CLDXF: the domain of each new presence's entity.")
    ] = None,
    strict: Annotated[
        bool, Option("--strict", help="Hold back records that have an error or broke their XSD.")
    ] = False,
    rejects: Annotated[str | None, Option(metavar="FILE", help="Save the records that were not written.")] = None,
    report: o.Report = None,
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
    version: o.Version = False,
) -> None:
    """Convert addresses to another format, in standard form."""
    converter = Converter(
        county=county,
        state=state,
        infer_county=infer_county,
        untyped_place=untyped_place,
        authority=authority,
        reparse=reparse,
        parse_general=parse_general,
        strict=strict,
        mappings=mappings,
        schemas=schema or (),
        columns=o.column_pairs(column),
        column_file=columns,
        layer=layer,
        crs=crs,
        encoding=encoding,
        jobs=jobs,
        scheduler=scheduler,
        keep_attributes=keep_attributes,
        entity_domain=entity_domain,
    )
    piped = output == "-" or (output is None and output_dir is None)
    with progress_bar(quiet or (piped and sys.stdout.isatty())) as progress:
        summary = converter.convert(
            inputs_of(inputs),
            sys.stdout.buffer if piped else output,
            to=to,
            input_format=input_format,
            layout=layout,
            output_dir=output_dir,
            manifest=manifest,
            reports=report or (),
            rejects=rejects,
            progress=progress,
        )
    conclude(converter, summary, quiet)
