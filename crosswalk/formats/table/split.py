"""Open a table, settle what its columns mean, and cut it into batches."""

from collections.abc import Iterator
from contextlib import ExitStack
from itertools import chain, islice
from typing import NamedTuple

from crosswalk.formats.base import Batch, batched
from crosswalk.formats.detect import Opened
from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.columns import Column, column_names, key
from crosswalk.formats.table.delimited import open_delimited
from crosswalk.formats.table.excel import open_workbook
from crosswalk.formats.table.gis import open_layer, to_degrees
from crosswalk.formats.table.sheet import GEOMETRY, Sheet
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import InputError, suggestion
from crosswalk.model.finding import Note

SAMPLE_ROWS = 1000
_LOCATING = {"RD", "street", "address", "SITE", "BLD", "LMK", "LMKP", "PN"}
_STREET_PARTS = {"PRM", "PRD", "STP", "STPS", "RD", "STS", "POD", "POM"}
_WHOLE = {"street", "address"}
_HARMLESS = {None, "address", "street", "LMK", "id", "status"}


class Plan(NamedTuple):
    """How to read a row."""

    header: tuple[str, ...]
    roles: tuple[tuple[int, str], ...]
    fields: tuple[tuple[int, str], ...]  # GIS fields that are carried to the output
    crs: str | None
    keeps_complete_number: bool


def open_sheet(opened: Opened, tables: Tables, stack: ExitStack) -> tuple[Sheet, str | None, list[Column]]:
    """The table, its layout and its proposed columns."""
    names = column_names(tables)
    given = {key(column) for _, column in opened.options.columns}

    def is_known(name: str) -> bool:
        return names.is_known(name) or key(name) in given

    if opened.kind in ("xml", "json"):
        raise InputError(opened.name, f"the file is {opened.kind.upper()}, not a table")
    if opened.kind == "delimited":
        sheet = open_delimited(opened, is_known)
    elif opened.kind == "xlsx":
        sheet = open_workbook(opened, stack.enter_context(opened.local()), is_known)
    else:
        sheet = open_layer(opened, stack.enter_context(opened.local()), stack)
    sample = list(islice(sheet.rows, SAMPLE_ROWS))
    sheet.rows = chain(sample, sheet.rows)
    return sheet, *names.propose(sheet.header, [cells for _, cells in sample], len(sample) < SAMPLE_ROWS)


def split(opened: Opened, tables: Tables) -> Iterator[Batch]:
    with ExitStack() as stack:
        sheet, _, columns = open_sheet(opened, tables, stack)
        notes = opened.source.notes
        notes += sheet.notes
        plan = _plan(opened.name, opened.options, tables, columns, notes)
        for first, rows in batched((sum(map(len, row[1])), row) for row in sheet.rows):
            yield Batch("table", opened.name, rows, first, context=plan)


def _plan(source: str, options: ReadOptions, tables: Tables, columns: list[Column], notes: list[Note]) -> Plan:
    roles = _chosen(source, options, columns)
    used = set(roles.values())
    unsure = [] if options.only_columns else _unsure(columns, roles)
    if _prefers_whole(options, used, unsure):
        roles = {at: role for at, role in roles.items() if role not in _STREET_PARTS}
        unsure = [column for column in unsure if column.role not in _STREET_PARTS]
    if not used & _LOCATING:
        advice = "Run `crosswalk inspect` on it to map its columns. For one address a line, give --from text"
        raise InputError(source, f"no column is known to hold a street or a site. {advice}")
    if options.crs:
        to_degrees(options.crs)
    elif "x" in used and "longitude" not in used:
        names = ", ".join(columns[at].name for at, role in roles.items() if role in ("x", "y"))
        notes.append(Note("coordinates-dropped", names, names, "the coordinate system of these columns is not known"))
    roles = {at: role for at, role in roles.items() if options.crs or role not in ("x", "y")}
    gis_fields = {key(name): name for name in options.carried}
    fields = {
        at: gis_fields[key(it.name)] for at, it in enumerate(columns) if key(it.name) in gis_fields and at not in roles
    }
    if unsure:
        names = ", ".join(f"{it.name} ({f'perhaps {it.role}' if it.role else it.reason})" for it in unsure)
        notes.append(Note("columns-unsure", None, ", ".join(it.name for it in unsure), names))
    left = [
        it.name or f"column {at + 1}"
        for at, it in enumerate(columns)
        if at not in roles | fields and it not in unsure and (it.name or it.samples)
    ]
    if "RD" in roles.values():
        labels = (columns[at].name for at, role in roles.items() if role in _WHOLE)
        left += [f"{name} (used only in rows with no street name)" for name in labels]
    if left:
        notes.append(Note("columns-left", None, ", ".join(left), ", ".join(left)))
    header = tuple(column.name for column in columns)
    keeps = "addnumcmp" in map(key, header)
    return Plan(header, tuple(roles.items()), tuple(fields.items()), options.crs, keeps)


def _prefers_whole(options: ReadOptions, used: set[str], unsure: list[Column]) -> bool:
    """A whole street or address is safer than parts of which some are missing, unless the user chose the parts."""
    if not used & _WHOLE or "RD" not in used:
        return False
    if "address" in used and not used & {"HNO", "HNC", "MP"}:
        return True
    chosen = any(role in _STREET_PARTS for role, _ in options.columns)
    return not chosen and ("STS" not in used or any(column.role in _STREET_PARTS for column in unsure))


def _chosen(source: str, options: ReadOptions, columns: list[Column]) -> dict[int, str]:
    """The user's columns, and then the sure ones."""
    roles = {at: it.role for at, it in enumerate(columns) if it.name in GEOMETRY and it.role}
    names = [column.name for column in columns]
    for role, name in options.columns:
        exact = [at for at, it in enumerate(names) if it == name]
        found = exact or [at for at, it in enumerate(names) if it.casefold() == name.casefold()]
        if len(found) != 1:
            problem = "two columns are named" if found else "there is no column"
            raise InputError(
                source, f'{problem} "{name}" (for {role}). {"" if found else suggestion(name, names)}'.strip()
            )
        if roles.get(found[0], role) != role:
            raise InputError(source, f'the column "{name}" is given as both {roles[found[0]]} and {role}')
        roles = {at: it for at, it in roles.items() if it != role or names[at] not in GEOMETRY} | {found[0]: role}
    given = {role for role, _ in options.columns}
    if given & {"street", "address"} and "RD" not in given:
        given |= _STREET_PARTS
    if not options.only_columns:
        roles |= {
            at: it.role
            for at, it in enumerate(columns)
            if it.sure and it.role and it.role not in given and at not in roles
        }
    return roles


def _unsure(columns: list[Column], roles: dict[int, str]) -> list[Column]:
    """Columns that are left, and may be a part of the address that no other column gives."""
    used = set(roles.values())
    harmless = _HARMLESS | used | ({"place"} if used & {"A3", "PCN"} else set())
    harmless |= {"A2"} if "county_code" in used else set()
    if "RD" not in used:
        harmless |= _STREET_PARTS if used & {"street", "address"} else set()
    left = (column for at, column in enumerate(columns) if at not in roles and not column.sure)
    return [it for it in left if it.role not in harmless or (it.role is None and it.reason)]
