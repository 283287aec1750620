"""The shape of every format: a splitter that cuts a file into batches, a reader of batches, and a writer."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, TypeVar

from attrs import frozen

from crosswalk.check.as_given import Judge
from crosswalk.check.explain import Explainer
from crosswalk.check.xsd import Schemas
from crosswalk.mapping.tables import Tables
from crosswalk.model import limits
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Remainder
from crosswalk.standardize.standardizer import Standardizer

# Small enough to stay in the processor's cache, large enough to hide the cost of sending it to a worker.
BATCH_BYTES = 256 * 1024
BATCH_ROWS = 500

_Item = TypeVar("_Item")


@frozen
class Batch:
    """A piece of a file that can be read without the rest. It can be sent to another process or machine."""

    family: str  # its reader's name in the registry
    source: str
    data: Any
    first: int = 1  # the number of its first record
    line: int = 1
    context: Any = None


class Frame(NamedTuple):
    """What goes around and between records to make a file of them."""

    suffix: str
    head: str = ""
    separator: str = ""
    tail: str = ""


@frozen
class Toolkit:
    """What readers and writers work with. One thread uses it."""

    tables: Tables
    schemas: Schemas
    standardizer: Standardizer
    explainer: Explainer
    validating: bool


class Reader(ABC):
    """It says what each record states, and decides nothing."""

    remainder: ClassVar[type[Remainder] | None] = None
    states_country: ClassVar[bool] = False  # the format demands it, so its absence does not mean US

    def __init__(self, kit: Toolkit) -> None:
        self.kit = kit

    @abstractmethod
    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        """The batch's records. What concerns the file as a whole is added to `notes`."""

    @abstractmethod
    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        """The record as it was given, and the frame that makes a file of it again."""

    def shown(self, batch: Batch, record: Record) -> str:
        """The record as it was given, laid out for a report."""
        return self.original(batch, record)[1]

    def joined(self, records: list[Record]) -> list[Record]:
        """With the records that are one address to another format made into one."""
        return records

    def judge(self, judge: Judge, record: Record) -> None:
        """Check the record as it stands."""
        judge.as_parts(record)

    def facts(self, record: Record) -> Elements:
        """The values as they are given, to compare with those after a round trip."""
        return record.statement.elements

    def aliases(self, record: Record) -> list[str]:
        """Where another product may have put the record's ID."""
        return []


@frozen
class Target:
    format: str
    layout: str | None = None
    suffix: str = ""  # of the output file
    keep_attributes: bool = False
    entity_domain: str | None = None
    agency: str | None = None
    updated: str | None = None
    existing: Hashable = None  # what `Writer.aimed` has found of the output file


class Writer(ABC):
    needs_id: ClassVar[bool] = True
    remainder: type[Remainder] | None = None  # the kind that it puts back
    adopts: ClassVar[bool] = False  # it has its own `adopt`
    keeps_attributes = False  # it takes FGDC's attributes from any remainder
    suffixes: ClassVar[tuple[str, ...]]
    layouts: ClassVar[tuple[str, ...]] = ()  # that --layout takes
    carried: tuple[str, ...] = ()  # the fields of a table that it takes as they are
    is_table: ClassVar[bool] = False  # it renders a line of CSV for each record
    id_column: int | None = None  # of such a line
    packs = False  # what it renders is only the input of `pack`
    fills_template = False  # the output exists, and has an empty place for the records
    frame: Frame

    def __init__(self, kit: Toolkit, target: Target) -> None:
        self.kit = kit
        self.target = target

    @classmethod
    def aimed(cls, tables: Tables, target: Target, path: Path) -> Target:
        """The target, with what the writer must know of the file that it will write into."""
        return target

    def adopt(self, record: Record, notes: list[Note]) -> list[Note]:
        """Those of the standardizer's and the rules' notes that hold in this format."""
        return notes

    @abstractmethod
    def render(self, address: CivicAddress, remainder: Remainder | None, key: str, notes: list[Note]) -> str | None:
        """The record's text, or None with a note if it has none. `key` is unique in the output."""

    def invalid(self, texts: Sequence[bytes]) -> dict[int, str]:
        """Why any of these rendered records breaks the format's schema, by index."""
        return {}

    def repaired(self, address: CivicAddress, remainder: Remainder | None, text: str, notes: list[Note]) -> str | None:
        """A valid form of a text that `invalid` has named, if there is one."""
        return None

    def pack(self, lines: Iterable[str], path: Path) -> None:
        """Make the output, which is no text, from all that was rendered."""
        raise NotImplementedError

    def joiner(self) -> Callable[[bytes], bytes]:
        """For one output file: what is done to its rendered records, in order, so that they can stand together."""
        return lambda data: data

    def alone(self, text: str) -> str:
        """One rendered record as a document of its own."""
        return f"{self.frame.head}{text}{self.frame.tail}"

    def document(self, text: str) -> str:
        """The whole of an output that has only this record."""
        return self.alone(text)


def language_losses(address: CivicAddress) -> list[Note]:
    """For a format that has no xml:lang."""
    if not (address.language or address._languages):
        return []
    tags = [address.language, *(address._languages or {}).values()]
    return [Note("not-carried", "xml:lang", tag) for tag in dict.fromkeys(tags) if tag]


def too_long(record: Record, values: Iterable[tuple[str, str]]) -> bool:
    """Refuse a record with a value over the limit, before any cache can hold on to it."""
    for name, value in values:
        if len(value) > limits.VALUE_LENGTH:
            record.refuse("rejected", Note("value-too-long", name, value[:100], f"{limits.VALUE_LENGTH:,}"))
            return True
    return False


def batched(items: Iterable[tuple[int, _Item]]) -> Iterator[tuple[int, list[_Item]]]:
    """Group items, each given with its size, and yield each group with the number of its first item."""
    group: list[_Item] = []
    first, weight = 1, 0
    for size, item in items:
        group.append(item)
        weight += size
        if len(group) == BATCH_ROWS or weight > 4 * BATCH_BYTES:
            yield first, group
            first, group, weight = first + len(group), [], 0
    if group:
        yield first, group
