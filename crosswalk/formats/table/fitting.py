"""Find a layout's field for each column of a table that exists."""

from collections.abc import Sequence

from attrs import evolve

from crosswalk.formats.table.names import key
from crosswalk.mapping.receivers import GisField, TableLayout
from crosswalk.mapping.tables import Tables


def fitted(tables: Tables, layout: TableLayout, names: Sequence[str]) -> list[GisField | None]:
    """By its name, or else by the role that an older model gives that name: State is A1. Each has its column's name."""
    keys = list(map(key, names))
    by_name = {key(it.name): it for it in layout.fields}
    known = ({key(name): role for name, role in it.roles.items()} for it in tables.columns.layouts.values())
    roles = max(known, key=lambda it: len(it.keys() & keys), default={})
    spare = [it for it in reversed(layout.fields) if key(it.name) not in keys]
    by_name = {key(source): it for it in spare for source in it.sources} | by_name
    by_role = {it.role: it for it in spare}
    found: list[GisField | None] = []
    for name, plain in zip(names, keys, strict=True):
        field = by_name.get(plain)
        if field is None and (role := roles.get(plain)):
            field = by_role.get(role) or GisField(name, role)
        found.append(field and evolve(field, name=name))
    return found
