"""Changes as FGDC's own transaction: records whose `action` is DELETE, and then those whose `action` is ADD."""

import json
import re
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby

from attrs import evolve, frozen

from crosswalk.formats.base import Target
from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.xml import all_text, local, parse
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Node, Remainder
from crosswalk.operations.base import Work
from crosswalk.operations.convert import write
from crosswalk.output.base import Rendered
from crosswalk.standardize.identity import milepost_id

_FGDC = Target("fgdc")
_ACTIONS = ("DELETE", "ADD")  # for the old side, and for the new
_TABLES = (
    "CREATE TABLE texts (side, start, packed, PRIMARY KEY (side, start))",
    "CREATE TABLE chosen (side, n, PRIMARY KEY (side, n)) WITHOUT ROWID",
    "CREATE TABLE unwritten (side, n, PRIMARY KEY (side, n)) WITHOUT ROWID",
)
_START = "SELECT MAX(start) FROM texts WHERE texts.side = chosen.side AND start <= n"


@frozen
class _Attributes(Remainder):
    """Of a milepost pair, which was joined to be compared, and is split again."""

    node: Node | None
    milepost_id: str

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        return ()

    def fgdc_attributes(self) -> Node | None:
        return self.node


def rendered(work: Work, records: Sequence[Record], target: Target | None, scope: int) -> list[str | None]:
    """Each record as `convert` would write it. With no target, only FGDC's other classes, which are compared so."""
    writer, copies = work.engine.writer(target or _FGDC), {}
    for at, record in enumerate(records):
        rest, civic = record.statement.remainder, record.status == "accepted"
        other_class = record.status == "excluded" and isinstance(rest, FgdcRemainder)
        if not (other_class or (civic and target)):
            continue
        copy = evolve(record, notes=list(record.notes), statement=evolve(record.statement), status="accepted")
        if isinstance(rest, FgdcRemainder) and rest.milepost_id:
            copy.statement.remainder = _Attributes(rest.fgdc_attributes(), rest.milepost_id)
        if record.address:
            copy.address = evolve(record.address, elements=dict(record.address.elements))
        else:
            work.engine.standardizer.standardize(copy)
        writer.adopt(copy, copy.notes)
        copies[at] = copy
    written = write(Work(work.engine, work.reader, list(copies.values()), [], scope), writer)
    texts = {id(copy): text.decode() for copy, text in written}
    found = [texts.get(id(copies[at])) if at in copies else None for at in range(len(records))]
    for at, copy in copies.items():
        if isinstance(rest := copy.statement.remainder, _Attributes) and (text := found[at]):
            found[at] = text.replace(milepost_id(copy.statement.id), escape(rest.milepost_id))
    return found


def address_text(work: Work, text: str) -> str:
    """The words of a rendered record, without its attributes, and the same in any version."""
    fgdc = work.engine.tables.fgdc
    record = parse(f'<a xmlns:addr="a" xmlns:addr_type="b">{text}</a>'.encode())[0]
    names = ((fgdc.respelled.get(local(part.tag), local(part.tag)), part) for part in record.iterchildren("*"))
    return " ".join(all_text(part) for name, part in names if name not in fgdc.attributes)


def packed(texts: list[str | None]) -> tuple[bytes, list[int]]:
    """The texts of a batch, and the places of the records that have none."""
    return zlib.compress(json.dumps(texts).encode(), 1), [at for at, text in enumerate(texts) if text is None]


class Update:
    """Every record's text waits on disk, since which are needed shows only at the end."""

    def __init__(self, tables: Tables, database: sqlite3.Connection) -> None:
        self._database = database
        for table in _TABLES:
            database.execute(table)
        classes = "|".join(tables.fgdc.classes)
        self._start_tag = re.compile(
            rf'^(<(?:addr:)?(?:{classes})\b[^>]*?)(?: action="\w*"([^>]*))?(?=>)', re.MULTILINE
        )

    def add(self, side: int, start: int, texts: bytes, missing: list[int]) -> None:
        self._database.execute("INSERT OR REPLACE INTO texts VALUES (?, ?, ?)", (side, start, texts))
        self._database.executemany("INSERT INTO unwritten VALUES (?, ?)", [(side, start + at) for at in missing])

    def choose(self, side: int, n: int) -> bool:
        """Whether the record has a form in FGDC."""
        if self._database.execute("SELECT 1 FROM unwritten WHERE side = ? AND n = ?", (side, n)).fetchone():
            return False
        self._database.execute("INSERT INTO chosen VALUES (?, ?)", (side, n))
        return True

    def written(self) -> Iterator[Rendered]:
        """With no change it is an empty collection, so that an earlier update does not pass for this one."""
        chosen = self._database.execute(f"SELECT side, ({_START}), n FROM chosen ORDER BY side, n")
        empty = True
        for (side, start), rows in groupby(chosen, lambda row: row[:2]):
            query = "SELECT packed FROM texts WHERE side = ? AND start = ?"
            texts = json.loads(zlib.decompress(self._database.execute(query, (side, start)).fetchone()[0]))
            records = [self._with_action(texts[n - start], _ACTIONS[side]) for _, _, n in rows]
            yield Rendered("".join(records).encode(), len(records))
            empty = False
        if empty:
            yield Rendered(b"", 1)

    def _with_action(self, text: str, action: str) -> str:
        return self._start_tag.sub(rf'\1\2 action="{action}"', text)
