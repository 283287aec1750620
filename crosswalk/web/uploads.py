"""The files of one tab. On disk they have numbers, and their names are only kept beside them."""

import re
import zipfile
from collections.abc import AsyncIterator, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path, PurePosixPath

from starlette.exceptions import HTTPException

from crosswalk import UsageError

LIMIT = 4 * 2**30  # bytes, of all a tab's files
LIMIT_TEXT = "4 GiB"
_FILES, _DEPTH = 5000, 8
_NOT_A_NAME = re.compile(r"[/\\:\x00-\x1f\x7f]|^[. ]*$|(?i:^(con|prn|aux|nul|com\d|lpt\d)(\.|$))")
_BESIDE = re.compile(r"(?i)(.+?)\.(dbf|shx|prj|cpg|sbn|sbx|qix|qmd|qpj|shp\.xml|gpkg-wal|gpkg-shm)")


def path_of(names: Sequence[str]) -> str:
    """A file's name, after those of the dropped folders that hold it. None can lead out of a folder."""
    if not 0 < len(names) <= _DEPTH:
        raise UsageError(f"a file needs a name, and may lie {_DEPTH - 1} folders deep at most")
    for name in names:
        if _NOT_A_NAME.search(name) or len(name.encode(errors="replace")) > 200:
            raise UsageError(f'"{name[:80]}" cannot be the name of a file here. Rename it')
    return "/".join(names)


class Uploads:
    def __init__(self, folder: Path) -> None:
        self.files: dict[str, Path] = {}
        self._folder, self._numbers = folder, count()
        self._sizes: dict[Path, int] = {}

    async def receive(self, chunks: AsyncIterator[bytes], announced: int) -> Path:
        path = self._reserve(announced)
        try:
            with path.open("wb") as file:
                async for chunk in chunks:
                    self._grow(path, max(announced, file.tell() + len(chunk)))
                    file.write(chunk)
        except BaseException:
            self.discard(path)
            raise
        return path

    def store(self, data: bytes) -> Path:
        (path := self._reserve(len(data))).write_bytes(data)
        return path

    def _reserve(self, size: int) -> Path:
        if len(self._sizes) >= _FILES:
            raise HTTPException(413, f"The page takes {_FILES:,} files at most. Put them in a zip.")
        self._grow(path := self._folder / f"upload-{next(self._numbers)}", size)
        return path

    def _grow(self, path: Path, size: int) -> None:
        if sum(self._sizes.values()) - self._sizes.get(path, 0) + size > LIMIT:
            raise HTTPException(413, f"The page takes {LIMIT_TEXT} of files at most. Zip them, or use the command.")
        self._sizes[path] = size

    def discard(self, path: Path) -> None:
        del self._sizes[path]
        path.unlink(missing_ok=True)

    def put(self, name: str, path: Path) -> None:
        """It replaces what has its name, in any case, since Windows and macOS know no difference."""
        own = f"{name}/".casefold()
        for other in list(self.files):
            if own.startswith(theirs := f"{other}/".casefold()) or theirs.startswith(own):
                self.discard(self.files.pop(other))
        self.files[name] = path

    def remove(self, item: str) -> None:
        for name in self.items().get(item, {}):
            self.discard(self.files.pop(name))

    def items(self) -> dict[str, dict[str, Path]]:
        """What a user would name on the command line, with its files: a folder, a shapefile or one file."""
        mains = {it.rpartition(".")[0].casefold(): it for it in self.files if it.lower().endswith((".shp", ".gpkg"))}
        items: dict[str, dict[str, Path]] = {}
        for name, path in self.files.items():
            item = name.partition("/")[0]
            if part := _BESIDE.fullmatch(item):
                item = mains.get(part[1].casefold(), item)
            items.setdefault(item, {})[name] = path
        return items

    def shapefiles(self, item: str) -> list[str]:
        """The layers of a folder or an archive."""
        names = list(self.items()[item])
        if item.lower().endswith(".zip") and item in self.files:
            with suppress(zipfile.BadZipFile, OSError, ValueError), zipfile.ZipFile(self.files[item]) as archive:
                names = archive.namelist()
        paths = (PurePosixPath(it) for it in names if it.lower().endswith(".shp"))
        return sorted(it.stem for it in paths if not it.name.startswith("."))
