"""The lists that a form offers."""

from crosswalk.formats.registry import FORMATS, writers
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import UsageError
from crosswalk.operations.settings import one_of


def choices(tables: Tables, kind: str, of: str | None) -> dict[str, str]:
    kind = one_of("a kind of choice", kind, ("state", "county", "column", "to", "suffix"))
    if kind == "state":
        return dict(sorted(tables.gazetteer.state_names.items(), key=lambda it: it[1]))
    if kind == "county":
        if not (state := tables.gazetteer.state(of or "")):
            raise UsageError(f"counties are listed for a state, not for {of!r}")
        return {name: name for name in sorted(tables.gazetteer.counties(state).values())}
    if kind == "column":
        elements = tables.in_order({name: it.name for name, it in tables.elements.items() if it.group != "unused"})
        return {**tables.columns.roles, **elements}
    if kind == "to":
        return {name: it.title for it in FORMATS for name in it.targets(tables)}
    known = writers(tables)
    return {it: it for it in known[one_of("an output format", of or "", known)].suffixes}
