"""What the reader of each GIS format gives."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias

from attrs import Factory, define

from crosswalk.formats.table.domains import Domain

Point: TypeAlias = tuple[float, float, float]  # z is NaN if there is none
# Well-known binary, or a geometry of GeoJSON or ArcGIS JSON. UNREAD stands for a line or an area that is not wanted.
Shape: TypeAlias = Point | bytes | dict[str, Any] | None
Kind: TypeAlias = Literal["point", "line", "area"]

UNREAD = b""


class Block(NamedTuple):
    numbers: Sequence[int]  # of the rows in the file
    rows: list[list[str]]
    shapes: Sequence[Shape]  # empty if the layer has no geometry


@define
class Layer:
    format: str
    fields: list[str]
    blocks: Iterator[Block]
    kind: Kind | None = None
    crs: str | None = None  # as the file states it, not yet trusted
    has_z: bool = False
    encoding: str | None = None
    domains: list[Domain] = Factory(list)
    name: str | None = None
    names: list[str] = Factory(list)  # of all the file's layers


def kind_of(geometry_type: str | None) -> Kind | None:
    name = (geometry_type or "").lower()
    if "polygon" in name or "surface" in name:
        return "area"
    return "line" if "line" in name or "curve" in name else "point" if name else None


def mend_column(rows: list[list[Any]], at: int, mend: Callable[[Any], str]) -> None:
    for row in rows:
        row[at] = mend(row[at])


def sql_name(name: str) -> str:
    """Of a GeoPackage's table or column."""
    return '"' + name.replace('"', '""') + '"'
