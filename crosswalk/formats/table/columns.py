"""Propose a role for each column, from its name and its values."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from attrs import define

from crosswalk.formats.table.fits import Fits
from crosswalk.formats.table.sheet import GEOMETRY
from crosswalk.mapping.tables import Tables

_SHAPEFILE_WIDTH = 10
_BY_VALUES = ("address", "STS", "A1", "PRD", "POD", "PC", "A2", "street")
_LAST_LINE = ("place", "PCN", "A1", "PC", "PCE")
_WELL_KNOWN = 8  # a layout that knows this many columns leaves nothing to guess


@define
class Column:
    """A column of a table, and what it seems to hold. `convert` uses only the sure ones."""

    name: str
    samples: list[str]
    role: str | None = None
    sure: bool = False
    reason: str = ""


def key(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()


class ColumnNames:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.layouts = {name: layout.roles for name, layout in tables.columns.layouts.items()}
        self.sure = _roles_by_name(tables.columns.names)
        self.unsure = _roles_by_name(tables.columns.unsure_names)
        self._site = tuple(map(key, tables.columns.site_prefixes))
        self._mailing = tuple(map(key, tables.columns.mailing_prefixes))
        # SITUS_ZIP is a ZIP Code, and goes before a plain ZIP.
        self.sure |= {
            prefix + name: dict.fromkeys(roles, -1)
            for prefix in self._site
            for name, roles in self.sure.items()
            if not roles.keys().isdisjoint(_LAST_LINE)
        }
        self._known = {*self.sure, *self.unsure, *(key(it) for layout in self.layouts.values() for it in layout)}
        self._nulls = tables.columns.null_marks | tables.columns.null_words

    def is_known(self, name: str) -> bool:
        return key(name) in self._known

    def _layout(self, header: Sequence[str]) -> tuple[str | None, dict[str, str | None]]:
        """The layout that knows most of the columns, and its roles by key."""
        keys = set(map(key, header))
        best: tuple[str | None, dict[str, str | None]] = (None, {})
        for name, columns in self.layouts.items():
            cuts = [key(column[:_SHAPEFILE_WIDTH]) for column in columns]
            roles = {cut: role for cut, role in zip(cuts, columns.values(), strict=True) if cuts.count(cut) == 1}
            roles = {
                it: role for it, role in (roles | {key(it): role for it, role in columns.items()}).items() if it in keys
            }
            entry = self.tables.columns.layouts[name]
            marked = any(keys & {key(mark), key(mark[:_SHAPEFILE_WIDTH])} for mark in entry.marks)
            marked = marked and all(key(need) in keys for need in entry.needs)
            if marked and len(roles) > len(best[1]) and (len(roles) >= _WELL_KNOWN or 2 * len(roles) >= len(keys)):
                best = (name, roles)
        return best

    def propose(
        self, header: Sequence[str], rows: Sequence[Sequence[str]], is_all: bool
    ) -> tuple[str | None, list[Column]]:
        """The layout, if the header is a known one, and the columns. `is_all`: the table has no more rows."""
        columns = [Column(name, self._values(rows, at)) for at, name in enumerate(header)]
        layout, roles = self._layout(header)
        fits = Fits(self.tables)
        clashing = _clashing(header)
        for column in columns:
            if column.name in GEOMETRY:
                column.role, column.sure, column.reason = (
                    ("longitude", "latitude")[GEOMETRY.index(column.name)],
                    True,
                    "geometry",
                )
            elif key(column.name) in roles and column.name not in clashing:
                column.role, column.sure, column.reason = roles[key(column.name)], True, "layout"
        free = [column for column in columns if not column.sure]
        self._by_names(columns, [it for it in free if it.name not in clashing], self.sure, fits, sure=True)
        if len(roles) < _WELL_KNOWN or clashing:
            self._by_names(
                columns,
                [it for it in free if not it.sure and (it.samples or not is_all)],
                self.unsure,
                fits,
                sure=False,
            )
            self._by_values(columns, clashing, fits)
        if layout is None:
            self._doubt_mailing(columns)
        return layout, columns

    def _doubt_mailing(self, columns: list[Column]) -> None:
        """In a parcel table, a plain CITY or ZIP beside MAIL_ADDR is often the owner's."""
        mailing = [key(column.name) for column in columns if key(column.name).startswith(self._mailing)]
        if any("add" in name for name in mailing) and not any("zip" in name or "city" in name for name in mailing):
            for column in columns:
                if column.sure and column.role in _LAST_LINE and not key(column.name).startswith(self._site):
                    column.sure, column.reason = False, "it may be part of the mailing address"

    def _values(self, rows: Sequence[Sequence[str]], at: int) -> list[str]:
        cells = (" ".join(row[at].split()) for row in rows if at < len(row))
        return [cell[:200] for cell in cells if cell and cell.casefold() not in self._nulls]

    def _by_names(
        self, columns: list[Column], free: list[Column], names: Mapping[str, dict[str, int]], fits: Fits, sure: bool
    ) -> None:
        """A column with values goes before an empty one, and then the commoner name before the rarer."""
        named = [column for column in free if key(column.name) in names]
        named.sort(key=lambda column: (not column.samples, min(names[key(column.name)].values())))
        for column in named:
            taken = {other.role for other in columns}
            roles = list(self._fitting(column, list(names[key(column.name)]), columns, fits))
            if not roles:
                column.reason = column.reason or "its values do not fit its name"
            elif not sure and not column.samples:
                column.reason = "empty in the first rows"
            elif role := next((role for role in roles[: 1 if sure else None] if role not in taken), None):
                column.role, column.sure, column.reason = (
                    role,
                    sure,
                    "name and values" if sure else "the name is ambiguous",
                )

    @staticmethod
    def _fitting(column: Column, roles: list[str], columns: list[Column], fits: Fits) -> Iterator[str]:
        only_types = roles == ["STS"] and fits.local_types(column.samples)
        roles = [role for role in roles if only_types or fits(role, column.samples)]
        # Beside a filled column of types, "Old Mill Lane" is a name.
        has_types = any(other.samples and fits("STS", other.samples) and other is not column for other in columns)
        if "street" in roles and ("RD" not in roles or (column.samples and not has_types)):
            yield "street"
        yield from (role for role in roles if role != "street")

    @staticmethod
    def _by_values(columns: list[Column], clashing: set[str], fits: Fits) -> None:
        for role in (*_BY_VALUES, "HNO", "RD"):
            taken = {column.role for column in columns}
            if role in taken or (role in ("address", "street") and taken & {"RD", "street"}):
                continue
            name_at = next((at for at, column in enumerate(columns) if column.role == "RD"), len(columns))
            for at, column in enumerate(columns):
                allowed = (role in _BY_VALUES or column.name in clashing) and (role != "PRD" or at < name_at)
                if allowed and column.role is None and not column.sure and fits.surely(role, column.samples):
                    column.role, column.reason = role, "values only"
                    break


def _roles_by_name(table: Mapping[str, Sequence[str]]) -> dict[str, dict[str, int]]:
    """Each name's roles, with the name's rank among those of the role."""
    roles: dict[str, dict[str, int]] = {}
    for role, names in table.items():
        for rank, name in enumerate(names):
            roles.setdefault(key(name), {}).setdefault(role, rank)
    return roles


def _clashing(header: Sequence[str]) -> set[str]:
    """Long names that a shapefile has cut to the same letters: StreetName, StreetNa_1. Which was which is lost."""
    stems = {name[:8] for name in header if re.fullmatch(r".{8}_[1-9]", name) and not name[:8].isupper()}
    clash = {name for name in header if len(name) == _SHAPEFILE_WIDTH and name[:8] in stems}
    return clash if len(clash) > 1 else set()


@lru_cache(maxsize=4)
def column_names(tables: Tables) -> ColumnNames:
    return ColumnNames(tables)
