"""Call a function of work.py in a new process, in a folder that looks as the user's own would."""

import asyncio
import os
import pickle
import shutil
import signal
import sys
import tempfile
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from crosswalk import CrosswalkError, WorkerError

_Result = TypeVar("_Result")
# -P keeps the folder, which holds uploads, off the path of imports.
_COMMAND = (sys.executable, "-P", "-c", "from crosswalk.web.work import main; main()")


def lay_out(parent: Path, files: Mapping[str, Path | str]) -> Path:
    """A new folder with each file under its own name, so that messages and reports are those of the command."""
    folder = Path(tempfile.mkdtemp(dir=parent), "files")
    for name, content in files.items():
        (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            path.write_bytes(content.encode())
            continue
        try:
            os.link(content, path)
        except OSError:  # FAT has no links
            shutil.copyfile(content, path)
    folder.mkdir(exist_ok=True)
    return folder


def clear_away(folder: Path) -> None:
    shutil.rmtree(folder.parent, ignore_errors=True)


async def call(
    folder: Path,
    function: Callable[..., _Result],
    *arguments: object,
    progress: Callable[[int, float | None], None] | None = None,
) -> _Result:
    """If this is cancelled, the process is killed. Its temporary files lie beside `folder`, and go with it."""
    paths = os.pathsep.join(map(os.path.abspath, sys.path))
    process = await asyncio.create_subprocess_exec(
        *_COMMAND,
        stdin=asyncio.subprocess.PIPE,
        stdout=asyncio.subprocess.PIPE,
        cwd=folder,
        env=os.environ | {"PYTHONPATH": paths} | dict.fromkeys(("TMPDIR", "SQLITE_TMPDIR"), str(folder.parent)),
        start_new_session=True,
    )
    assert process.stdin and process.stdout
    try:
        process.stdin.write(pickle.dumps((function, arguments)))
        process.stdin.close()
        while True:
            size = int.from_bytes(await process.stdout.readexactly(8))
            content: Any
            kind, content = pickle.loads(await process.stdout.readexactly(size))
            if kind == "error":
                raise CrosswalkError(content)
            if kind == "result":
                return content  # type: ignore[no-any-return]
            if progress:
                progress(*content)
    except asyncio.IncompleteReadError:
        raise WorkerError("the work stopped early. The window that runs `crosswalk serve` may say why") from None
    finally:
        with suppress(ProcessLookupError, PermissionError):
            process.kill() if sys.platform == "win32" else os.killpg(process.pid, signal.SIGKILL)
        await asyncio.shield(process.wait())
