"""Tell dropped settings from addresses, by their content."""

import json
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any

import yaml

from crosswalk import UsageError
from crosswalk.web.choices import Choices

CHOICES, COMMAND, MANIFEST, MAPPINGS = "choices.yaml", "command.txt", "manifest.yaml", "mappings"
ARCHIVE = "crosswalk-settings"
_LARGEST = 256 * 2**20  # bytes of settings, which are read whole
_LARGEST_YAML = 8 * 2**20
_REPORT_HEADER = re.compile(r'(?is)(sep=.\s+)?"?code"?[,;\t][^\n]*\brecord\b[^\n]*\bvalue\b')


def is_settings(name: str, path: Path) -> bool:
    suffix, (folder, _, inner) = PurePosixPath(name).suffix.lower(), name.casefold().partition("/")
    if inner or folder == MAPPINGS:  # some browsers unpack a zip as they save it
        return folder == MAPPINGS or folder.startswith(ARCHIVE)
    if suffix == ".zip":
        try:
            with zipfile.ZipFile(path) as archive:
                return CHOICES in archive.namelist()
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
            return False  # the library will say what is wrong with it
    with path.open("rb") as file:
        start = file.read(1000).decode("utf-8-sig", "replace")
    is_report = _REPORT_HEADER.match(start) if suffix == ".csv" else suffix == ".jsonl" and start.startswith('{"code":')
    return bool(is_report) or suffix in (".yaml", ".yml") or (name == COMMAND and start.startswith("crosswalk "))


def unpacked(name: str, path: Path) -> Iterator[tuple[str, bytes]]:
    too_large = UsageError(f"{name}: settings may take {_LARGEST // 2**20} MiB at most")
    if path.stat().st_size > _LARGEST:
        raise too_large
    if not name.lower().endswith(".zip"):
        if _is_taken(name):
            yield PurePosixPath(name).name, path.read_bytes()
        return
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(it.file_size for it in archive.infolist()) > _LARGEST:
                raise too_large
            for member in archive.infolist():
                if _is_taken(f"{ARCHIVE}/{member.filename}"):
                    yield PurePosixPath(member.filename).name, archive.read(member)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise UsageError(f"{name}: the archive is damaged: {error}") from None


def _is_taken(name: str) -> bool:
    """The page writes its own command and manifest anew."""
    own = PurePosixPath(name)
    is_ours = own.name == MANIFEST and own.parent.name.startswith(ARCHIVE)
    return own.suffix.lower() in (".yaml", ".yml", ".csv", ".jsonl") and not is_ours


def take(choices: Choices, name: str, data: bytes) -> str | None:
    """What the page can show goes into `choices`. Of any other file, the name to keep it under is returned."""
    try:
        if name.lower().endswith((".csv", ".jsonl")) and name.lower().startswith("findings"):
            # Dropped by a slip, with the other downloads, it would accept every finding.
            raise UsageError('this is a report. To accept findings, keep only their rows, and name it "accepted"')
        if name.lower().endswith(".csv"):
            return name
        if name.lower().endswith(".jsonl"):
            choices.accept([dict(json.loads(line)) for line in data.splitlines() if line.strip()])
            return None
        if len(data) > _LARGEST_YAML:
            raise UsageError("it is too large for settings")
        content: Any = yaml.load(data, yaml.BaseLoader)  # all values stay text, as the library reads them
        keys = content.keys() if isinstance(content, dict) else set()
        if "files" in keys:
            raise UsageError("a manifest names paths, so only the command takes it. Drop its files here")
        if "page" in keys:
            choices.open_choices_file(content)
        elif keys & {"columns", "leave", "infer_rest"}:
            choices.open_column_file(content)
        elif keys and all(isinstance(it, str) for it in content.values()) and "version" not in keys:
            choices.open_column_file({"columns": content})
        else:
            return f"{MAPPINGS}/{name}"
    except (UsageError, yaml.YAMLError, ValueError, TypeError, RecursionError) as error:
        raise UsageError(f"{name}: {' '.join(str(error).split())}") from None
    return None
