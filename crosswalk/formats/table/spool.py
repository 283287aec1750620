"""Read something twice that can be read only once, without holding it in memory."""

import marshal
import tempfile
import weakref
from collections.abc import Iterator
from typing import Generic, TypeVar

from crosswalk.model.errors import OutputError

_IN_MEMORY = 4 * 2**20

_Block = TypeVar("_Block")


class Spool(Generic[_Block]):
    """Blocks of plain values, kept in a nameless temporary file. Loading one is cheaper than parsing it again."""

    def __init__(self, blocks: Iterator[_Block]) -> None:
        self._blocks = blocks
        self._sizes: list[int] = []
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def read(self, last: bool = False) -> Iterator[_Block]:
        """From the start. The `last` reading keeps nothing more."""
        number = offset = 0
        while True:
            if number < len(self._sizes):
                self._file.seek(offset)
                block = marshal.loads(self._file.read(self._sizes[number]))
            elif last:
                yield from self._blocks
                return
            elif (block := next(self._blocks, None)) is None:
                return
            else:
                self._keep(marshal.dumps(block), offset)  # type: ignore[arg-type]
            number, offset = number + 1, offset + self._sizes[number]
            yield block

    def _keep(self, data: bytes, offset: int) -> None:
        try:
            self._file.seek(offset)
            self._file.write(data)
            self._file.flush()  # so that a forked worker inherits nothing to write
        except OSError as error:
            raise OutputError(f"a temporary file in {tempfile.gettempdir()}: {error.strerror}") from None
        self._sizes.append(len(data))
