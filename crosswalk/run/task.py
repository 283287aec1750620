"""What a worker is asked to do, and what it answers. All of it is plain data, and none of it names a local file."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol

from attrs import Factory, define

from crosswalk.formats.base import Batch
from crosswalk.model.address import Elements
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Finding, Note
from crosswalk.model.parcel import NotSentError
from crosswalk.model.summary import Summary
from crosswalk.output.base import Rendered
from crosswalk.report.base import Example, Point


@define
class Outcome:
    summary: Summary = Factory(Summary)  # of this batch alone
    findings: list[Finding] = Factory(list)  # only if a report lists them
    examples: list[Example] = Factory(list)
    points: list[Point] = Factory(list)  # only if a report has a map
    rendered: Rendered = Factory(Rendered)
    gathered: list[Any] = Factory(list)  # a share for each of the run's gatherers
    failure: InputError | None = None
    unsent: bool = False  # the job was light, and this worker needs all of it


class Subject(NamedTuple):
    """What a report shows of a record that is no longer at hand."""

    address: str | None = None
    position: tuple[float, float] | None = None
    given: str = ""
    result: Elements | None = None


class Job(Protocol):
    def run(self, batch: Batch, scope: int) -> Outcome: ...

    def light(self) -> "Job | None":
        """If it is heavy, the same job for a worker that has run it before."""

    def late(self, notes: Sequence[Note], source: str, record: str | None, subject: Subject | None) -> Outcome:
        """Word what the main process has found."""


class Task(NamedTuple):
    job: Job
    scope: int  # the number of its file among those that share an output
    batch: Batch | None  # None ends a file

    def light(self) -> "Task":
        return self._replace(job=self.job.light() or self.job)


def work(task: Task) -> Outcome:
    """All that a worker runs."""
    try:
        return task.job.run(task.batch, task.scope) if task.batch else Outcome()
    except InputError as error:
        return Outcome(failure=error)
    except NotSentError:
        return Outcome(unsent=True)


class Late(NamedTuple):
    """What can be said of a record, or of a file, only when all have been read."""

    file: int
    record: str | None
    note: Note
    sound: bool = False  # the record was written, and has no error so far
    subject: Subject | None = None


class Gatherer(ABC):
    """A check that needs the whole run. It lives in the main process, and gets a share of each batch, in order."""

    @abstractmethod
    def add(self, file: int, share: Any) -> None: ...

    def amend(self, file: int, share: Any, rendered: Rendered) -> None:  # noqa: B027
        """Change what was rendered of a batch, before the outputs get it."""

    def forget(self, file: int) -> None:  # noqa: B027
        """The file that was added last has proved unreadable. An essential file ends the run instead."""

    @abstractmethod
    def found(self, names: Sequence[str]) -> Iterator[Late]:
        """`names` are those of the run's files."""

    def written(self) -> Iterator[Rendered]:
        """What it adds to the outputs, after `found`."""
        return iter(())

    def close(self) -> None:  # noqa: B027
        """Free what it holds."""
