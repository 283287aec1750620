"""Load the default tables, and lay local files over them."""

from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from crosswalk.mapping import catalogue, columns, elements, fgdc, gazetteer, neris, receivers, reference, vocabulary
from crosswalk.mapping.shape import Anything, Data, Fields, OneOf, Place, Shapes
from crosswalk.mapping.yaml_file import read_yaml
from crosswalk.model.errors import UsageError

Overlay: TypeAlias = list[tuple[str, Any]]  # file names and contents

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds mappings/ and xsd/ inside the package; a checkout holds them beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

FORMAT_VERSION = OneOf(("1",))

# In this order, since a table may refer to those before it.
_TABLES: Shapes = {
    "version": FORMAT_VERSION,
    **elements.SHAPES,
    **gazetteer.SHAPES,
    **vocabulary.SHAPES,
    **catalogue.SHAPES,
    **elements.EDITION_SHAPES,
    **fgdc.SHAPES,
    **columns.SHAPES,
    **receivers.SHAPES,
    **neris.SHAPES,
    **reference.SHAPES,
}


def read_overlay(path: Path) -> Overlay:
    """The YAML files of a folder, in order of name, or one file."""
    files = sorted(file for file in path.iterdir() if file.suffix in (".yaml", ".yml")) if path.is_dir() else [path]
    if not files:
        raise UsageError(f"{path}: the mappings folder holds no .yaml file")
    return [(str(file), read_yaml(file)) for file in files]


@cache
def default_tables() -> Data:
    return _lay({}, read_overlay(DATA / "mappings") + read_overlay(DATA / "mappings" / "findings"))


def load_tables(overlay: Overlay) -> Data:
    return _lay(default_tables(), overlay)


def _lay(base: Data, overlay: Overlay) -> Data:
    tables = dict(base)
    names = Fields(dict.fromkeys(_TABLES, Anything()))
    files = [(file, names.merge(None, content, Place(file, tables))) for file, content in overlay]
    for name, shape in _TABLES.items():
        for file, content in files:
            if name in content:
                tables[name] = shape.merge(tables.get(name), content[name], Place(file, tables, (name,)))
    return tables
