"""The shape of an output."""

from abc import ABC, abstractmethod

from attrs import Factory, define

from crosswalk.formats.base import Frame


@define
class Rendered:
    """What a worker made of one batch."""

    data: bytes = b""  # the written records, joined by their frame's separator
    count: int = 0  # of the records in `data`
    documents: list[tuple[str, bytes]] = Factory(list)  # ID and content, where each record is a document of its own
    rejects: list[tuple[Frame, str]] = Factory(list)  # the records that were not written, as they were given


class Output(ABC):
    """It creates nothing if no record is written."""

    @abstractmethod
    def add(self, rendered: Rendered) -> None: ...

    @abstractmethod
    def end_file(self, keep: bool) -> None:
        """Keep or take back the records of the input that has just ended."""

    @abstractmethod
    def finish(self) -> None: ...
