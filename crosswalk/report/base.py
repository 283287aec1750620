"""The shape of a report, and the wording that all reports share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from operator import attrgetter
from pathlib import Path
from typing import IO, ClassVar, NamedTuple, TypeAlias

from attrs import fields, frozen

from crosswalk.model.address import Elements
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import ONCE, Explanation, Finding, Severity
from crosswalk.model.summary import Summary, wording_of

Explain: TypeAlias = Callable[[str], Explanation]

EXAMPLES = 25  # for each code, in the reports that do not list every finding
GIVEN = 6000  # characters of a record's source, in those that do
KEYS = [field.name for field in fields(Finding)]
values_of = attrgetter(*KEYS)


class Example(NamedTuple):
    """A record as it was given and as it came out."""

    findings: tuple[Finding, ...]
    source: str
    result: Elements | None
    position: tuple[float, float] | None = None  # longitude and latitude


class Point(NamedTuple):
    """A record that has a position."""

    longitude: float
    latitude: float
    severity: Severity | None  # of its gravest finding
    record: str
    address: str | None


class Bounds(NamedTuple):
    west: float
    south: float
    east: float
    north: float


class Outline(NamedTuple):
    """A road, or the edge of a polygon, in degrees."""

    kind: str  # roads or boundary
    name: str
    lines: list[list[list[float]]]


class Kind(NamedTuple):
    """All the findings of one code and severity."""

    number: int
    example: Finding
    about: Explanation
    effects: tuple["Kind", ...] = ()  # kinds that it seems to cause


@frozen
class Run:
    explain: Explain
    fail_on: Severity = "error"
    failing: frozenset[str] | None = None  # the only codes that fail the run
    outlines: Callable[[Bounds], list[Outline]] = lambda _: []


class Report(ABC):
    examples: ClassVar[int | None] = 0  # how many records of each code it shows; None for all
    maps: ClassVar[bool] = False  # it wants every record's point

    def __init__(self, file: IO[bytes], run: Run) -> None:
        self.file = file
        self.run = run

    @classmethod  # noqa: B027
    def check(cls, path: Path) -> None:
        """Refuse, at the start, a report that cannot be written."""

    @abstractmethod
    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None: ...

    def add_points(self, points: Sequence[Point]) -> None:  # noqa: B027
        """Of a batch."""

    @abstractmethod
    def end_file(self, keep: bool) -> None:
        """Keep or forget what was added since the last call. An unreadable input leaves none of its findings."""

    def finish(self, summary: Summary) -> None:  # noqa: B027
        """Write what has to wait for the end."""

    def close(self) -> None:  # noqa: B027
        """Free what it holds, whether or not the run has finished."""


def with_records(findings: Sequence[Finding], examples: Sequence[Example]) -> Iterator[tuple[Finding, Example | None]]:
    records = {id(finding): example for example in examples for finding in example.findings}
    return ((finding, records.get(id(finding))) for finding in findings)


def kinds(summary: Summary, explain: Explain) -> list[Kind]:
    """The gravest first, but each cause before its effects."""
    return [it for cause in causes(summary, explain) for it in (cause, *cause.effects)]


def causes(summary: Summary, explain: Explain) -> list[Kind]:
    """The kinds that no other explains, each with those that it does. A cause ranks as high as its gravest effect."""

    def about(finding: Finding) -> Explanation:
        try:
            return explain(finding.code)
        except UsageError:  # a rule that only one file of a manifest has
            return Explanation(
                finding.code, finding.severity, "A local rule", finding.clause, "See the file's mappings."
            )

    found = [Kind(group.count, group.example, about(group.example)) for group in summary.groups()]
    families: dict[int, list[Kind]] = {}
    for at in range(len(found)):
        line = [at]
        while (up := next((n for n, it in enumerate(found) if _explains(it, found[line[-1]])), at)) not in line:
            line.append(up)
        families.setdefault(line[-1], []).extend([found[at]] if len(line) > 1 else [])
    return [found[at]._replace(effects=tuple(effects)) for at, effects in families.items()]


def _explains(cause: Kind, effect: Kind) -> bool:
    """What is said of a few records does not explain what is said of many more."""
    wide = cause.example.record is None or cause.example.message.endswith(ONCE)
    is_named = effect.example.code in cause.about.effects and cause.example.severity != "info"
    return is_named and (wide or 2 * cause.number > effect.number)


def where(finding: Finding) -> str:
    parts = (finding.source, finding.line and f"line {finding.line}", finding.record and f"record {finding.record}")
    return ", ".join(str(part) for part in parts if part)


def visible(text: str) -> str:
    """Show what would not print, so that a value cannot steer a terminal or break a page."""
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def counts_line(summary: Summary) -> str:
    left_out = f"{summary.excluded:,} excluded, {summary.rejected:,} rejected"
    return f"{summary.read:,} read: {summary.written:,} {wording_of(summary).done}, {left_out}"
