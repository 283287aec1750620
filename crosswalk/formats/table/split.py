"""Open a table, settle what its columns mean, and cut it into batches."""

import shlex
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from typing import NamedTuple

from crosswalk.formats.base import Batch, batched
from crosswalk.formats.detect import Opened
from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.columns import assign
from crosswalk.formats.table.crs import to_degrees
from crosswalk.formats.table.doubts import doubt
from crosswalk.formats.table.evidence import GIVEN, INSIDE, LAYOUT, STREET, Evidence, Slot
from crosswalk.formats.table.names import column_names, key
from crosswalk.formats.table.opening import open_sheet
from crosswalk.formats.table.sheet import GEOMETRY, Sheet
from crosswalk.formats.table.survey import Survey
from crosswalk.formats.table.witnesses import Witness, witnesses
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note
from crosswalk.model.statement import NO_HABITS, Habits
from crosswalk.model.summary import counted
from crosswalk.text.habits import learn_habits

_ALSO_CARRIED = (None, "status", "PLC", "id")  # roles whose own words an address does not keep
_OPTIONAL = {*INSIDE, *STREET, "HNP", "HNS", "MP"} - {"RD"}
_HABIT = 0.02  # of the rows
_LOCATING = {"RD", "street", "address", "SITE", "BLD", "LMK", "LMKP", "PN"}


class Plan(NamedTuple):
    """How to read a row."""

    header: tuple[str, ...]
    roles: tuple[tuple[int, str], ...]
    witnesses: tuple[Witness, ...]
    fields: tuple[tuple[int, str], ...]  # GIS fields that are carried to the output
    crs: str | None
    keeps_complete_number: bool
    placeholders: tuple[tuple[str, frozenset[str]], ...]  # by role, what stands for no value
    habits: frozenset[str] | None  # the words that start many names; None if RD is stated to be only the name
    has_directionals: bool
    line_habits: Habits = NO_HABITS  # of the column that is parsed


class Understood(NamedTuple):
    table: Evidence
    layout: str | None
    witnesses: list[Witness]


def understand(sheet: Sheet, source: str, options: ReadOptions, tables: Tables) -> Understood:
    """Read the whole table once, and work out its columns."""
    names = column_names(tables)
    keys = [at for at, hint in enumerate(names.hints(sheet.header)) if hint.of("id")]
    survey = Survey(len(sheet.header), sheet.scan(), tables.columns, keys)
    table = Evidence(tables, sheet.header, survey)
    layout = assign(table, source, options)
    found = witnesses(table)
    if not options.only_columns:
        doubt(table, sheet.scan(), layout is not None)
    return Understood(table, layout, found)


def split(opened: Opened, tables: Tables) -> Iterator[Batch]:
    with ExitStack() as stack:
        sheet, source = open_sheet(opened, tables, stack), opened.source
        understood = understand(sheet, opened.name, opened.options, tables)
        source.notes += sheet.notes
        plan = _plan(opened.name, opened.options, understood, source.notes)
        if parsed := [at for wanted in ("street", "address") for at, role in plan.roles if role == wanted]:
            texts = (cells[parsed[0]] for _, cells in sheet.scan() if parsed[0] < len(cells))
            plan = plan._replace(line_habits=learn_habits(tables, texts))
        for first, rows in batched((len("".join(row[1])), row) for row in sheet.rows):
            source.consumed = source.size * first // understood.table.survey.count  # the first pass has used it up
            yield Batch("table", opened.name, rows, first, context=plan)


def _plan(source: str, options: ReadOptions, understood: Understood, notes: list[Note]) -> Plan:
    table, checks = understood.table, tuple(understood.witnesses)
    roles = {it.at: it.role for it in table.slots if it.settled and it.role}
    if not _LOCATING & set(roles.values()):
        flags = " ".join(_flag(table, it) for it in table.slots if it.role and it.doubt == "error")
        advice = "Run `crosswalk inspect` on it to map its columns. For one address a line, give --from text"
        advice = f"The values suggest {flags}. {advice}" if flags else advice
        raise InputError(source, f"no column is known to hold a street or a site. {advice}")
    if options.crs:
        to_degrees(options.crs)
    elif axes := table.used("x", "y"):
        names = ", ".join(it.name for it in axes)
        notes.append(Note("coordinates-dropped", names, names, "the coordinate system of these columns is not known"))
    if not table.first("longitude", "x") and any(it.name in GEOMETRY and it.reason for it in table.slots):
        notes.append(Note("coordinates-dropped", "geometry", "of every row", "no point is on the earth"))
    roles = {at: role for at, role in roles.items() if options.crs or role not in ("x", "y")}
    gis_fields = {key(name): name for name in options.carried}
    spare = (it for it in table.slots if roles.get(it.at) in _ALSO_CARRIED)
    fields = {it.at: gis_fields[key(it.name)] for it in spare if key(it.name) in gis_fields}
    notes += _notes(table, {*roles, *fields}, checks)
    # The geometry goes before the columns of a layout, which serve in the rows that have none.
    order = sorted(roles.keys() - {it.at for it in checks}, key=lambda at: (table.slots[at].name not in GEOMETRY, at))
    header = tuple(it.name for it in table.slots)
    read = tuple((at, roles[at]) for at in order if not table.slots[at].profile.is_blank)
    padded = [it for it in table.slots if it.profile.placeholders and roles.get(it.at) in _OPTIONAL]
    notes += [Note("cell-null", f"In {it.label},", min(it.profile.placeholders)) for it in padded]
    return Plan(
        header,
        read,
        checks,
        tuple(fields.items()),
        options.crs,
        keeps_complete_number="addnumcmp" in map(key, header),
        placeholders=tuple((roles[it.at], it.profile.placeholders) for it in padded),
        habits=_habits(table),
        has_directionals=bool(table.first("PRD")),
    )


def _habits(table: Evidence) -> frozenset[str] | None:
    name = table.first("RD")
    if name is None or name.reason in (GIVEN, LAYOUT):
        return None
    starts = Counter(cells[name.at].partition(" ")[0] for cells in table.survey.spread)
    return frozenset(word for word, count in starts.items() if count >= _HABIT * starts.total())


def _notes(table: Evidence, used: set[int], checks: tuple[Witness, ...]) -> Iterator[Note]:
    for slot in (it for it in table.slots if it.doubt == "error"):
        examples = ", ".join(value[:30] for value, _ in slot.profile.common[:4])
        leave = f"--leave {shlex.quote(_name(table, slot))}"
        flags = f"{_flag(table, slot)} to read it, or {leave} if it is no part of the address"
        rows = f"{counted(slot.filled, 'row')} of {table.survey.count:,}"
        yield Note(
            "column-left-out", None, slot.label, f"{slot.reason} ({examples}). This affects {rows}. Give {flags}"
        )
    if unsure := [it for it in table.slots if it.doubt == "warning"]:
        names = "; ".join(f"{it.label} ({f'perhaps {it.role}: ' if it.role else ''}{it.reason})" for it in unsure)
        yield Note("columns-unsure", None, ", ".join(it.label for it in unsure), names)
    twins = Counter(it.name.casefold() for it in table.slots if it.name)
    for slot in (it for it in table.slots if twins[it.name.casefold()] > 1 and it.at in used):
        places = " and ".join(str(it.at + 1) for it in table.slots if it.name.casefold() == slot.name.casefold())
        if slot.reason != GIVEN:
            yield Note("columns-same-name", None, slot.name, f"{places}. Column {slot.at + 1} is read, as {slot.role}")
    inferred = [it for it in table.slots if it.at in used and it.role and it.is_inferred]
    if inferred:
        names = "; ".join(f"{it.label} as {it.role} ({it.reason})" for it in inferred)
        yield Note("columns-inferred", None, ", ".join(it.label for it in inferred), names)
    left = [it for it in table.slots if it.at not in used and not it.doubt and it.name not in GEOMETRY]
    labels = [
        f"{it.label} ({it.reason})" if it.settled and it.reason not in ("", LAYOUT) and not it.role else it.label
        for it in left
        if it.name or it.filled
    ]
    labels += [f"{table.slots[it.at].label} (compared with the parts)" for it in checks]
    if labels:
        yield Note("columns-left", None, ", ".join(labels), ", ".join(labels))


def _name(table: Evidence, slot: Slot) -> str:
    is_shared = sum(it.name.casefold() == slot.name.casefold() for it in table.slots) > 1
    return f"column {slot.at + 1}" if is_shared else slot.label


def _flag(table: Evidence, slot: Slot) -> str:
    return "--column " + shlex.quote(f"{slot.role or 'ELEMENT'}={_name(table, slot)}")
