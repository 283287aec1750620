"""The shape of a report, and the wording that all reports share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import IO, ClassVar, NamedTuple, TypeAlias

from attrs import frozen

from crosswalk.model.address import Elements
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import SEVERITIES, Explanation, Finding, Summary

Explain: TypeAlias = Callable[[str], Explanation]

EXAMPLES = 25  # for each code, in the reports that do not list every finding


class Example(NamedTuple):
    """A record as it was given and as it came out."""

    findings: tuple[Finding, ...]
    source: str
    result: Elements | None


class Kind(NamedTuple):
    """All the findings of one code."""

    number: int
    example: Finding
    about: Explanation


@frozen
class Run:
    command: str
    explain: Explain
    fail_on: str = "error"


class Report(ABC):
    wants_examples: ClassVar[bool] = False

    def __init__(self, file: IO[bytes], run: Run) -> None:
        self.file = file
        self.run = run

    @abstractmethod
    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None: ...

    @abstractmethod
    def end_file(self, keep: bool) -> None:
        """Keep or forget what was added since the last call. An unreadable input leaves none of its findings."""

    def finish(self, summary: Summary) -> None:  # noqa: B027
        """Write what has to wait for the end."""


def kinds(summary: Summary, explain: Explain) -> list[Kind]:
    """The gravest first, and then the commonest."""

    def about(finding: Finding) -> Explanation:
        try:
            return explain(finding.code)
        except UsageError:  # a rule that only one file of a manifest has
            return Explanation(
                finding.code, finding.severity, "A local rule", finding.clause, "See the file's mappings."
            )

    found = [
        Kind(count, summary.examples[code], about(summary.examples[code])) for code, count in summary.counts.items()
    ]
    return sorted(found, key=lambda kind: (-SEVERITIES.index(kind.example.severity), -kind.number, kind.about.code))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def where(finding: Finding) -> str:
    parts = (finding.source, finding.line and f"line {finding.line}", finding.record and f"record {finding.record}")
    return ", ".join(str(part) for part in parts if part)


def visible(text: str) -> str:
    """Show what would not print, so that a value cannot steer a terminal or break a page."""
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def counts_line(summary: Summary, command: str) -> str:
    done = "written" if command == "convert" else "checked"
    left_out = f"{summary.excluded:,} excluded, {summary.rejected:,} rejected"
    return f"{summary.read:,} read: {summary.written:,} {done}, {left_out}"


def verdict(summary: Summary, command: str) -> str:
    failures = sum(file.failure is not None for file in summary.files)
    errors, warnings = summary.count("error"), summary.count("warning")
    if failures:
        return f"{counted(failures, 'file')} of {len(summary.files):,} could not be read"
    if not summary.written and (command != "validate" or not summary.read):
        return "No address was written" if command == "convert" else "There is no address to check"
    if faulty := summary.with_errors + summary.rejected if errors else 0:
        return f"{faulty:,} of {counted(summary.read, 'record')} {'has an error' if faulty == 1 else 'have errors'}"
    if errors or not summary.ok:
        return f"Not accepted: {counted(errors, 'error')}, {counted(warnings, 'warning')}"
    subject = "All written records conform" if command == "convert" else "Conformant"
    return f"{subject}, with {counted(warnings, 'warning')}" if warnings else subject
