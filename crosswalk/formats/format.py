"""What the registry knows of a format."""

from collections.abc import Callable, Iterable, Iterator

from attrs import frozen

from crosswalk.formats.base import Batch, Reader, Toolkit, Writer
from crosswalk.formats.detect import Opened
from crosswalk.formats.xml_split import Vocabulary
from crosswalk.mapping.tables import Tables


@frozen
class Format:
    name: str  # that its batches carry
    title: str
    reader: Callable[[Toolkit], Reader]
    aliases: tuple[str, ...]  # that --from takes, beside its targets
    # A format has a splitter and a test for its files, or else words for the splitter that all XML shares.
    split: Callable[[Opened, Tables], Iterator[Batch]] | None = None
    detects: Callable[[Opened], bool] = lambda _: False
    vocabulary: Callable[[Tables], Vocabulary] | None = None
    binary: bool = False  # it reads files that are not text
    writer: type[Writer] | None = None
    targets: Callable[[Tables], Iterable[str]] = lambda _: ()  # that --to takes
