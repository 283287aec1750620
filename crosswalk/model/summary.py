"""The outcome of a run."""

from collections import Counter
from collections.abc import Hashable
from typing import NamedTuple

from attrs import Factory, define, evolve, field

from crosswalk.model.finding import SEVERITIES, Finding, Severity
from crosswalk.model.word import Word

_WORDS = 250  # in doubt, and as many that are not


class Wording(NamedTuple):
    """How an operation speaks of its outcome."""

    command: str
    done: str = "checked"  # what became of the records that were not left out
    passed: str = "Conformant"
    nothing: str = "There is no address to check"
    result: str = "Result"  # the heading of a record's elements in a report
    refused: frozenset[str] = frozenset()  # codes that fail no run, but leave its output unfit for its receiver


@define
class FindingGroup:
    """All the findings of one code and severity."""

    count: int
    example: Finding  # the first


@define
class Summary:
    """The outcome of a run, or of one of its files. read = written + excluded + rejected.

    Under `validate` and `conform`, `written` counts the records that were judged.
    """

    source: str | None = None
    written: int = 0
    excluded: int = 0
    rejected: int = 0
    with_errors: int = 0  # written records that have an error
    counts: Counter[str] = Factory(Counter)  # findings by code
    examples: dict[str, Finding] = Factory(dict)  # the first finding of each code
    files: list["Summary"] = Factory(list)
    failure: str | None = None  # why this file could not be read
    outputs: list[str] = Factory(list)  # every file that the run wrote
    exit_status: int = field(default=0)
    verdict: str = ""  # in one sentence
    remarks: list[str] = Factory(list)  # sentences about the run as a whole
    accepted: int = 0  # findings that became `info` because a reviewer has accepted them
    lapsed: int = 0  # accepted findings that no longer occur
    roads_checked: int = 0  # addresses with a street that were held against the roads
    roads_matched: int = 0  # those of them with no warning about their road
    _met: set[Hashable] = field(factory=set, init=False, repr=False)  # the accepted ones that do
    _groups: dict[tuple[str, Severity], FindingGroup] = field(factory=dict, init=False, repr=False)
    _words: Counter[Word] = field(factory=Counter, init=False, repr=False)
    _wording: Wording = field(default=Wording(""), init=False, repr=False)

    @property
    def read(self) -> int:
        return self.written + self.excluded + self.rejected

    @property
    def ok(self) -> bool:
        return self.exit_status == 0

    @property
    def road_share(self) -> float | None:
        """From 0 to 1, or None if no address was held against roads."""
        return self.roads_matched / self.roads_checked if self.roads_checked else None

    def count(self, severity: Severity) -> int:
        return sum(group.count for group in self.groups() if group.example.severity == severity)

    def groups(self) -> list[FindingGroup]:
        """The gravest first. Among those, what is about a whole file, and then the commonest."""
        groups = self._groups.values() or [FindingGroup(count, self.examples[it]) for it, count in self.counts.items()]
        return sorted(groups, key=_rank)

    def words(self) -> list[Word]:
        """Each distinct word that is in doubt, and then each that was spelled out; the commonest first."""
        words = (evolve(word, count=count) for word, count in self._words.items())
        return sorted(words, key=lambda it: (not it.meanings, -it.count, it.text, it.element))


def _rank(group: FindingGroup) -> tuple[int, bool, int, str]:
    example = group.example
    return -SEVERITIES.index(example.severity), example.record is not None, -group.count, example.code


def add_words(summary: Summary, words: Counter[Word]) -> None:
    for word, count in words.items():
        if word in summary._words or sum(bool(it.meanings) == bool(word.meanings) for it in summary._words) < _WORDS:
            summary._words[word] += count


def add_findings(summary: Summary, example: Finding, count: int = 1) -> None:
    summary.counts[example.code] += count
    summary.examples.setdefault(example.code, example)
    summary._groups.setdefault((example.code, example.severity), FindingGroup(0, example)).count += count


def add_summary(total: Summary, part: Summary, with_records: bool = True) -> None:
    for group in part._groups.values():
        add_findings(total, group.example, group.count)
    total.accepted += part.accepted
    total._met |= part._met
    if with_records:
        add_words(total, part._words)
        total.written += part.written
        total.excluded += part.excluded
        total.rejected += part.rejected
        total.with_errors += part.with_errors
        total.roads_checked += part.roads_checked
        total.roads_matched += part.roads_matched


def conclude(summary: Summary, wording: Wording, fail_on: Severity, empty: bool) -> None:
    """Set the exit status and the verdict. `empty` says that the operation had nothing to work on."""
    failures = sum(file.failure is not None for file in summary.files or [summary])
    failed = any(summary.count(severity) for severity in SEVERITIES[SEVERITIES.index(fail_on) :])
    errors, warnings = summary.count("error"), summary.count("warning")
    summary._wording = wording
    summary.exit_status = 2 if failures else int(failed or empty)
    if failures:
        summary.verdict = f"{counted(failures, 'file')} of {len(summary.files) or 1:,} could not be read"
    elif empty:
        summary.verdict = wording.nothing
    elif faulty := summary.with_errors + summary.rejected if errors else 0:
        have = "has an error" if faulty == 1 else "have errors"
        summary.verdict = f"{faulty:,} of {counted(summary.read, 'record')} {have}"
    elif failed:
        summary.verdict = f"Not accepted: {counted(errors, 'error')}, {counted(warnings, 'warning')}"
    elif any(summary.counts[code] for code in wording.refused):
        summary.verdict = "Written, but not yet as its receiver demands"
    else:
        summary.verdict = f"{wording.passed}, with {counted(warnings, 'warning')}" if warnings else wording.passed


def wording_of(summary: Summary) -> Wording:
    return summary._wording


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
