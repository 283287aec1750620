import sys
from typing import Annotated

from crosswalk import Converter
from crosswalk.cli import options as o
from crosswalk.cli.terminal import conclude, inputs_of, progress_bar

_FORMATS = "cldxf, cldxf-2014, cldxf-2010, fgdc, fgdc-0.4.3, fgdc-2.0, ng911, nad, neris, neris-api, or a local one."
_OUTPUT = "A file; or a folder or .zip, for a document per address. The default is standard output."
_LAYOUTS = "For CLDXF: document, collection, or civic (bare civicAddress elements)."


def convert(
    converter: Converter,
    to: Annotated[str, o.flag(o.OWN, "--to FORMAT", _FORMATS)],
    inputs: o.Inputs = None,
    output: Annotated[str | None, o.flag(o.OWN, "--output -o OUT", _OUTPUT)] = None,
    output_dir: Annotated[str | None, o.flag(o.OWN, "--output-dir DIR", "Write one file for each input here.")] = None,
    input_format: o.From = None,
    manifest: o.Manifest = None,
    layout: Annotated[str | None, o.flag(o.WRITING, "--layout KIND", _LAYOUTS)] = None,
    rejects: Annotated[
        str | None, o.flag(o.WRITING, "--rejects FILE", "Save the records that were not written.")
    ] = None,
    report: o.Report = None,
    quiet: o.Quiet = False,
    version: o.Version = False,
) -> None:
    """Convert addresses to another format, in standard form."""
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
