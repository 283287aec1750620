"""Choose the kind of output from what the user names."""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any, TypeAlias

from crosswalk.formats.base import Writer
from crosswalk.model.errors import UsageError
from crosswalk.output.base import Output
from crosswalk.output.documents import DocumentsOutput
from crosswalk.output.staging import Stage, is_special, writing
from crosswalk.output.targets import FileOutput, OutputForEach, StreamOutput, names_for

Destination: TypeAlias = str | os.PathLike[str] | IO[bytes] | IO[str]


def one_output(output: Destination, writer: Writer, stage: Stage, stack: ExitStack, several_inputs: bool) -> Output:
    stream: Any = output
    if isinstance(output, str | os.PathLike):
        path = Path(output)
        if not is_special(path):
            if writer.fills_template:
                stage.templates.add(path)
            stage.claim(path)
            if not _holds_documents(output, writer):
                return FileOutput(path, writer, stage)
            if writer.target.layout == "collection":
                raise UsageError(
                    f"{path} would hold a document for each address; --layout collection needs an .xml file"
                )
            return DocumentsOutput(path, writer, stage)
        with writing(path):
            stream = stack.enter_context(path.open("ab", buffering=0 if path.is_char_device() else -1))
    return StreamOutput(stream, writer, stage.spool(None) if several_inputs else None)


def _holds_documents(output: str | os.PathLike[str], writer: Writer) -> bool:
    path = Path(output)
    unnamed = not path.suffix and not path.exists() and "document" in writer.layouts
    return path.is_dir() or os.fspath(output).endswith(("/", os.sep)) or unnamed or path.suffix.lower() == ".zip"


def output_for_each(folder: Path, sources: Sequence[str], writer: Writer, stage: Stage) -> Output:
    stage.make_folder(folder)
    paths = names_for(sources, folder, writer.frame.suffix)
    for path in paths:
        stage.claim(path)
        if path.is_dir():
            raise UsageError(f"{path} is a folder")
    return OutputForEach(paths, lambda path: FileOutput(path, writer, stage))
