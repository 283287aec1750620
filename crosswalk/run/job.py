"""What a worker is asked to do, and what it answers. All of it is plain data, and none of it names a local file."""

from typing import Literal, NamedTuple, TypeAlias

from attrs import Factory, define, frozen

from crosswalk.check.xsd import SchemaFiles
from crosswalk.formats.base import Batch, Frame, Target
from crosswalk.model.address import Elements
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Finding
from crosswalk.report.base import Example
from crosswalk.standardize.options import Assumptions

# "theirs" reads another product's conversion, for comparison.
Mode: TypeAlias = Literal["convert", "validate", "conform", "theirs"]


@frozen(cache_hash=True)
class Job:
    mode: Mode
    overlay: str
    schemas: tuple[SchemaFiles, ...]
    assume: Assumptions
    target: Target | None = None
    strict: bool = False
    edition: str = "cldxf"
    ignore: frozenset[str] = frozenset()
    # What to send back, besides findings.
    documents: bool = False  # each record as a document of its own
    rejects: bool = False
    examples: bool = False
    keys: bool = False
    addresses: bool = False


class Task(NamedTuple):
    job: Job
    scope: int  # the number of its file among those that share an output
    batch: Batch | None  # None ends a file


class Keys(NamedTuple):
    """What it takes to find duplicates: three JSON arrays, with an item for each record."""

    ids: str
    addresses: str
    records: str  # line, label, and whether it has an error


class Converted(NamedTuple):
    """A record, for comparison with another product's."""

    label: str
    line: int | None
    id: str | None
    aliases: list[str]
    elements: Elements
    position: tuple[float, float] | None


@define
class Outcome:
    written: int = 0
    excluded: int = 0
    rejected: int = 0
    with_errors: int = 0
    findings: list[Finding] = Factory(list)
    data: bytes = b""  # the written records, joined by their frame's separator
    documents: list[tuple[str, bytes]] = Factory(list)  # ID and content
    rejects: list[tuple[Frame, str]] = Factory(list)
    examples: list[Example] = Factory(list)
    keys: Keys | None = None
    addresses: list[Converted] = Factory(list)
    failure: InputError | None = None
