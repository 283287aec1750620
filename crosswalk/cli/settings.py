"""The flag of each argument of `Converter`. A new argument is one entry of SETTINGS."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any, NamedTuple

from crosswalk import Converter, UsageError
from crosswalk.cli.options import FILLING, FINDINGS, READING, REFERENCE, RUNNING, WRITING, flag

# The commands that a flag fits.
READERS = ("convert", "validate", "conform", "diff")
STANDARDIZERS = ("convert", "conform", "diff")
MAPPERS = ("convert", "validate")
WRITERS = ("convert",)


class Setting(NamedTuple):
    commands: tuple[str, ...]
    group: str
    names: str
    help: str
    kind: Any = str | None  # or bool, int | None, or list[str] | None for a flag that repeats
    read: Callable[[Any], Any] = lambda value: value


def _column_pairs(flags: list[str] | None) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for given in flags or ():
        role, _, name = map(str.strip, given.partition("="))
        if not (role and name):
            raise UsageError(f'--column takes ELEMENT=NAME, such as RD=ST_NAME, not "{given}"')
        if pairs.setdefault(role, name) != name:
            raise UsageError(f"--column gives two columns for {role}")
    return pairs


def _boundary_pairs(flags: list[str] | None) -> dict[str, list[str]]:
    pairs: dict[str, list[str]] = {}
    for given in flags or ():
        element, _, path = given.partition("=")
        if not (element and path):
            raise UsageError(f'--boundary takes ELEMENT=FILE, such as A3=towns.shp#NAME, not "{given}"')
        pairs.setdefault(element.strip(), []).append(path)
    return pairs


# fmt: off
SETTINGS = {
    "columns": Setting(
        (*READERS, "inspect"), READING, "--column ELEMENT=NAME", "Map a column of a table. Repeatable.",
        list[str] | None, _column_pairs),
    "leave": Setting(
        (*READERS, "inspect"), READING, "--leave COLUMN",
        "A column of a table that is no part of the address. Repeatable.",
        list[str] | None, lambda names: names or ()),
    "column_file": Setting(
        READERS, READING, "--columns FILE", "A column file, as `crosswalk inspect` writes it."),
    "layer": Setting(
        (*READERS, "inspect"), READING, "--layer NAME", "The GIS layer or the worksheet to read."),
    "crs": Setting(
        READERS, READING, "--crs EPSG:CODE", "The system of x and y columns, or of a layer that has none."),
    "encoding": Setting(
        (*READERS, "inspect"), READING, "--encoding NAME", "The input's encoding, if it is not detected rightly."),
    "mappings": Setting(
        (*READERS, "inspect", "parse", "explain"), READING, "--mappings DIR",
        "Local YAML tables, laid over the defaults."),
    "schemas": Setting(
        READERS, READING, "--schema FILE", "Validate against this XSD in place of ours. Repeatable.",
        list[str] | None, lambda paths: paths or ()),

    "county": Setting(
        STANDARDIZERS, FILLING, "--county NAME", "The county of records that have none."),
    "state": Setting(
        (*STANDARDIZERS, "parse"), FILLING, "--state CODE", "The state of records that have none."),
    "infer_county": Setting(
        STANDARDIZERS, FILLING, "--infer-county", "Take a missing county from the ZIP Code, with a warning.", bool),
    "untyped_place": Setting(
        STANDARDIZERS, FILLING, "--untyped-place ELEMENT", "What a place name with no type is: A2, A3, A4, A5 or PCN."),
    "authority": Setting(
        STANDARDIZERS, FILLING, "--authority NAME", "The address authority of records that have none."),
    "reparse": Setting(
        STANDARDIZERS, FILLING, "--reparse", "Split street names and number suffixes that were left whole.", bool),
    "parse_general": Setting(
        STANDARDIZERS, FILLING, "--parse-general", "Parse FGDC General addresses, which are else excluded.", bool),

    "boundaries": Setting(
        MAPPERS, REFERENCE, "--boundary ELEMENT=FILE[#COLUMN]",
        "Polygons of A1 to A5, PCN or PC, or of the provisioning `area`. FILE:LAYER names a layer. Repeatable.",
        list[str] | None, _boundary_pairs),
    "roads": Setting(
        MAPPERS, REFERENCE, "--roads FILE", "Road centerlines, to check each street, range and side against."),

    "keep_attributes": Setting(
        WRITERS, WRITING, "--keep-attributes", "Carry FGDC's attributes through CLDXF, in crosswalk's namespace.",
        bool),
    "entity_domain": Setting(
        WRITERS, WRITING, "--entity-domain DOMAIN", "For CLDXF: the domain of each new presence's entity."),
    "agency": Setting(
        WRITERS, WRITING, "--agency DOMAIN", "For a table: the agency's domain name, for DiscrpAgID and NGUID."),
    "updated": Setting(
        WRITERS, WRITING, "--updated DATE", "For a table: the DateUpdate of records that have none."),
    "strict": Setting(
        WRITERS, WRITING, "--strict", "Hold back records that have an error or broke their XSD.", bool),

    "accept": Setting(
        READERS, FINDINGS, "--accept FILE",
        "A .csv or .jsonl report of accepted findings. They become info. Repeatable.",
        list[str] | None),

    "jobs": Setting(
        READERS, RUNNING, "--jobs -j N", "Worker processes. The default is one for each core.", int | None),
    "scheduler": Setting(
        READERS, RUNNING, "--scheduler ADDRESS", "Run on the Dask cluster at this address."),
}
# fmt: on


def with_converter(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the flags that fit it, in place of its parameter `converter`."""
    settings = {name: it for name, it in SETTINGS.items() if command.__name__ in it.commands}
    if not settings:
        return command

    @wraps(command)
    def run(**arguments: Any) -> None:
        given = {name: it.read(arguments.pop(name)) for name, it in settings.items()}
        command(converter=Converter(**given), **arguments)

    parameters = [it for it in inspect.signature(command).parameters.values() if it.name != "converter"]
    for name, it in settings.items():
        annotation: Any = Annotated[it.kind, flag(it.group, it.names, it.help)]
        default = False if it.kind is bool else None
        parameters.append(
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)
        )
    run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {it.name: it.annotation for it in parameters}
    return run
