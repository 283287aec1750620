"""Read a YAML file with every value as a string, so that N, NO, on and 007 stay as they were typed."""

from pathlib import Path
from typing import Any

import yaml

from crosswalk.model import limits
from crosswalk.model.encoding import Decoder
from crosswalk.model.errors import InputError, UsageError

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_yaml(path: Path) -> Any:
    try:
        with path.open("rb") as file:
            data = file.read(limits.YAML_BYTES + 1)
        if len(data) > limits.YAML_BYTES:
            raise UsageError(f"{path}: the file is over the limit of {limits.YAML_BYTES >> 20} MiB")
        return _build(b"".join(Decoder(str(path), [data], None, lambda _: None)).decode(), path)
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise UsageError(str(error)) from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        hint = " (YAML is indented with spaces, not tabs)" if b"\t" in data else ""
        raise UsageError(f"{path}, line {line}: not valid YAML: {error.problem}{hint}") from None
    except yaml.YAMLError as error:
        raise UsageError(f"{path}: not valid YAML: {' '.join(str(error).split())}") from None


def _build(text: str, path: Path) -> Any:
    """Build from events: PyYAML's own builder lets a repeated key win in silence, and has no limits."""
    documents: list[Any] = []
    open_nodes: list[tuple[Any, list[Any], int]] = [(None, documents, 0)]
    anchors: dict[str, tuple[Any, int]] = {}
    size = 0
    event: Any
    for event in yaml.parse(text, _LOADER):
        if type(event) is yaml.ScalarEvent and not event.anchor and size < limits.YAML_VALUES:  # most are
            open_nodes[-1][1].append(event.value)
            size += 1
            continue
        where = f"{path}, line {event.start_mark.line + 1}"
        start, began, size = event, size, size + 1
        value: Any
        if isinstance(event, yaml.CollectionStartEvent):
            open_nodes.append((event, [], began))
            if len(open_nodes) > limits.NESTING:
                raise UsageError(f"{where}: nested more than {limits.NESTING} deep")
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            start, value, began = open_nodes.pop()
            if isinstance(event, yaml.MappingEndEvent):
                value = _mapping(value, f"{path}, line {start.start_mark.line + 1}")
        elif isinstance(event, yaml.ScalarEvent):
            value = event.value
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                raise UsageError(f"{where}: the alias {event.anchor} is not defined")
            value, weight = anchors[event.anchor]
            size += weight
        else:
            continue
        if size > limits.YAML_VALUES:
            raise UsageError(f"{where}: more than {limits.YAML_VALUES:,} values")
        if start.anchor and not isinstance(event, yaml.AliasEvent):
            anchors[start.anchor] = (value, size - began)
        open_nodes[-1][1].append(value)
    filled = [document for document in documents if document != ""]
    if len(filled) > 1:
        raise UsageError(f"{path}: the file holds several YAML documents; join them into one")
    return filled[0] if filled else ""


def _mapping(items: list[Any], where: str) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, str):
            raise UsageError(f"{where}: a key must be plain text")
        if key in mapping:
            raise UsageError(f'{where}: the key "{key}" occurs twice')
        mapping[key] = value
    return mapping
