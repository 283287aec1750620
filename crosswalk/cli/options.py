"""The flags that commands share."""

from typing import Annotated

import typer
from typer import Option

from crosswalk import UsageError, __version__


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"crosswalk {__version__}")
        raise typer.Exit


Version = Annotated[bool, Option("--version", callback=_print_version, is_eager=True, help="Print the version.")]
Inputs = Annotated[
    list[str] | None,
    typer.Argument(metavar="INPUT...", help="Files, folders, .zip or .gz archives, or - for standard input."),
]
From = Annotated[
    str | None,
    Option("--from", metavar="FORMAT", help="fgdc, cldxf, table, neris or text. All but text are detected."),
]
Manifest = Annotated[str | None, Option(metavar="FILE", help="A YAML list of inputs, each with its own settings.")]

County = Annotated[str | None, Option(metavar="NAME", help="The county of records that have none.")]
State = Annotated[str | None, Option(metavar="CODE", help="The state of records that have none.")]
InferCounty = Annotated[bool, Option("--infer-county", help="Take a missing county from the ZIP Code, with a warning.")]
UntypedPlace = Annotated[
    str | None, Option(metavar="ELEMENT", help="What a place name with no type is: A2, A3, A4, A5 or PCN.")
]
Authority = Annotated[str | None, Option(metavar="NAME", help="The address authority of records that have none.")]
Reparse = Annotated[bool, Option("--reparse", help="Split street names and number suffixes that were left whole.")]
ParseGeneral = Annotated[bool, Option("--parse-general", help="Parse FGDC General addresses, which are else excluded.")]

Mappings = Annotated[str | None, Option(metavar="DIR", help="Local YAML tables, laid over the defaults.")]
Schema = Annotated[
    list[str] | None, Option(metavar="FILE", help="Validate against this XSD in place of ours. Repeatable.")
]

Column = Annotated[list[str] | None, Option(metavar="ELEMENT=NAME", help="Map a column of a table. Repeatable.")]
Columns = Annotated[str | None, Option(metavar="FILE", help="A column file, as `crosswalk inspect` writes it.")]
Layer = Annotated[str | None, Option(metavar="NAME", help="The GIS layer or the worksheet to read.")]
Crs = Annotated[
    str | None, Option(metavar="EPSG:CODE", help="The system of x and y columns, or of a layer that has none.")
]
Encoding = Annotated[str | None, Option(metavar="NAME", help="The input's encoding, if it is not detected rightly.")]

Report = Annotated[
    list[str] | None,
    Option(metavar="FILE", help="Write the findings as .jsonl, .csv, .html or JUnit .xml. Repeatable."),
]
Ignore = Annotated[list[str] | None, Option(metavar="CODE", help="Leave out the findings of this code. Repeatable.")]
FailOn = Annotated[str, Option(metavar="SEVERITY", help="The least severity that fails: error or warning.")]
Quiet = Annotated[bool, Option("--quiet", "-q", help="Show no progress and no summary.")]

Jobs = Annotated[
    int | None, Option("--jobs", "-j", metavar="N", help="Worker processes. The default is one for each core.")
]
Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Run on the Dask cluster at this address.")]


def column_pairs(flags: list[str] | None) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for flag in flags or ():
        role, _, name = map(str.strip, flag.partition("="))
        if not (role and name):
            raise UsageError(f'--column takes ELEMENT=NAME, such as RD=ST_NAME, not "{flag}"')
        if pairs.setdefault(role, name) != name:
            raise UsageError(f"--column gives two columns for {role}")
    return pairs
