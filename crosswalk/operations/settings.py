"""Check what the user asks for, and read the small files that say more: mappings, column files and manifests."""

import json
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, TypeAlias

from attrs import Factory, evolve, frozen

from crosswalk.check.xsd import SchemaFiles, read_schema
from crosswalk.formats.registry import readable
from crosswalk.formats.source import ReadOptions
from crosswalk.mapping.columns import ROLE
from crosswalk.mapping.load import FORMAT_VERSION, read_overlay
from crosswalk.mapping.reference import AREA, BOUNDED, ROADS
from crosswalk.mapping.shape import FLAG, LIST, TEXT, Anything, Fields, ListOf, MapOf, Place, is_set
from crosswalk.mapping.tables import Tables, compile_tables
from crosswalk.mapping.yaml_file import read_yaml
from crosswalk.model.encoding import is_text_encoding
from crosswalk.model.errors import UsageError, suggestion
from crosswalk.model.finding import Note
from crosswalk.operations.accepted import read_accepted
from crosswalk.operations.engine import Setup
from crosswalk.operations.map_settings import BoundaryPaths, LayerPath, Loaded, load
from crosswalk.standardize.options import Assumptions
from crosswalk.text.clean import printable

PathLike: TypeAlias = str | os.PathLike[str]

_PLACES = {"county": "A2", "municipality": "A3", "community": "A4", "neighborhood": "A5", "postal": "PCN"}
_READING = ("layer", "crs", "encoding")
_TEXTS = ("county", "state", "authority", "untyped_place")
_FLAGS = ("infer_county", "reparse", "parse_general")
_COLUMN_FILE = Fields(
    {
        "version": FORMAT_VERSION,
        "columns": MapOf(LIST, ROLE),
        "leave": LIST,
        "infer_rest": FLAG,
        **dict.fromkeys(_READING, TEXT),
    }
)
_ENTRY = {
    **dict.fromkeys((*_TEXTS, *_READING, "mappings", "from", "roads"), TEXT),
    **dict.fromkeys(_FLAGS, FLAG),
    "columns": Anything(),
    "leave": LIST,
    "accept": LIST,
    "boundaries": MapOf(LIST),
}
_MANIFEST = Fields(
    {
        "version": FORMAT_VERSION,
        "defaults": Fields(_ENTRY),
        "files": ListOf(Fields({"path": TEXT, **_ENTRY}, ("path",))),
    },
    ("files",),
)


def one_of(what: str, value: str, valid: Iterable[str]) -> str:
    """The valid word that differs from `value` only in case."""
    choices = {word.casefold(): word for word in valid}
    if str(value).casefold() not in choices:
        raise UsageError(f'"{value}" is not {what}. {suggestion(str(value), choices.values())}')
    return choices[str(value).casefold()]


def domain_name(flag: str, text: str | None) -> str | None:
    if text is not None and not re.fullmatch(r"(?=.{1,253}$)((?!-)[A-Za-z0-9-]{1,63}(?<!-)(\.(?!$)|$))+", text):
        raise UsageError(f'{flag} takes a domain name, such as story.ia.example, not "{text}"')
    return text


@frozen
class Settings:
    """All that decides how one file is read and converted."""

    overlay: str = "[]"
    schemas: tuple[SchemaFiles, ...] = ()
    assume: Assumptions = Factory(Assumptions)
    reading: ReadOptions = Factory(ReadOptions)
    files: tuple[Path, ...] = ()  # that these came from; they must not be overwritten
    accepted: bytes = b""
    layers: tuple[Loaded, ...] = ()  # boundaries and roads

    @property
    def tables(self) -> Tables:
        return compile_tables(self.overlay)

    @property
    def layer_notes(self) -> list[Note]:
        return [note for it in self.layers for note in it.notes]

    def setup(self, validating: bool = False) -> Setup:
        """A file that is validated is judged as it stands, so nothing is filled in."""
        assume, layers = Assumptions() if validating else self.assume, tuple(it.parcel for it in self.layers)
        return Setup(self.overlay, self.schemas, assume, validating, self.accepted, layers)

    def with_map(self, boundaries: BoundaryPaths | None, roads: LayerPath | None, folder: Path = Path()) -> "Settings":
        """Each takes the place of the layer that these settings have for its element."""
        if not isinstance(boundaries or {}, Mapping):
            raise UsageError('boundaries takes a file for each element, such as {"A3": "towns.shp"}')
        wanted: dict[str, list[LayerPath]] = {}
        for name, paths in (boundaries or {}).items():
            word = one_of("an element that a boundary gives", name, [*BOUNDED, AREA, *_PLACES])
            wanted.setdefault(_PLACES.get(word, word), []).extend(
                [paths] if isinstance(paths, str | os.PathLike) else paths
            )
        if roads is not None:
            wanted[ROADS] = [roads]
        loaded = [load(purpose, paths, folder, self.tables) for purpose, paths in wanted.items()]
        layers = (*(it for it in self.layers if it.purpose not in wanted), *loaded)
        return evolve(self, layers=layers, files=(*self.files, *(path for it in loaded for path in it.files)))

    def with_mappings(self, path: PathLike | None) -> "Settings":
        if path is None:
            return self
        layers = read_overlay(Path(path))
        overlay = json.dumps([*json.loads(self.overlay), *layers])
        compile_tables(overlay)
        return evolve(self, overlay=overlay, files=(*self.files, *(Path(name) for name, _ in layers)))

    def with_schemas(self, paths: Iterable[PathLike]) -> "Settings":
        paths = [Path(path) for path in paths]
        return evolve(
            self, schemas=tuple(read_schema(Path(it)) for it in paths), files=(*self.files, *map(Path, paths))
        )

    def accepting(self, given: Iterable[PathLike]) -> "Settings":
        if not (paths := [Path(it) for it in given]):
            return self
        return evolve(self, accepted=read_accepted(paths), files=(*self.files, *paths))

    def assuming(self, **given: Any) -> "Settings":
        changes: dict[str, Any] = {
            name: printable(it) or None if isinstance(it, str) else it for name, it in given.items() if it is not None
        }
        if state := changes.get("state"):
            gazetteer = self.tables.gazetteer
            if not (code := gazetteer.state(state)):
                raise UsageError(f'"{state}" is not a state. {suggestion(state, gazetteer.state_names.values())}')
            changes["state"] = code
        if place := changes.get("untyped_place"):
            word = one_of("a kind of place", place, [*_PLACES.values(), *_PLACES])
            changes["untyped_place"] = _PLACES.get(word, word)
        return evolve(self, assume=evolve(self.assume, **changes))

    def reading_with(self, format: str | None = None, **given: str | None) -> "Settings":
        changes: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
        if format is not None:
            changes["format"] = one_of("an input format", format, readable(self.tables))
        if "encoding" in changes and not is_text_encoding(changes["encoding"]):
            raise UsageError(f'"{changes["encoding"]}" is not an encoding. Try utf-8, cp1252 or utf-16')
        return evolve(self, reading=evolve(self.reading, **changes))

    def with_columns(self, columns: Mapping[str, str] | None) -> "Settings":
        roles = [*self.tables.columns.roles, *self.tables.elements]
        given = {one_of("an element or a column role", role, roles): name for role, name in (columns or {}).items()}
        kept = [(role, name) for role, name in self.reading.columns if role not in given and name not in given.values()]
        return evolve(self, reading=evolve(self.reading, columns=(*kept, *given.items())))

    def leaving(self, names: Iterable[str]) -> "Settings":
        """A column that is left loses the role that a column file or a manifest's defaults gave it."""
        names = tuple(names)
        kept = tuple(it for it in self.reading.columns if it[1].casefold() not in map(str.casefold, names))
        return evolve(self, reading=evolve(self.reading, columns=kept, leave=(*self.reading.leave, *names)))

    def with_column_file(self, path: PathLike | None) -> "Settings":
        if path is None:
            return self
        content = read_yaml(Path(path))
        if isinstance(content, dict) and content and not content.keys() & _COLUMN_FILE.fields.keys():
            content = {"columns": content}
        content = _COLUMN_FILE.merge(None, content, self.tables.place(os.fspath(path)))
        columns = tuple((role, name) for role, names in content.get("columns", {}).items() for name in names)
        infers = is_set(content.get("infer_rest", "false"))
        if not (columns or infers) and ("columns" in content or not content.get("leave")):
            raise UsageError(f'{path}: there is no column under "columns"')
        reading = evolve(self.reading, columns=columns, only_columns=not infers) if columns else self.reading
        settings = evolve(self, reading=reading, files=(*self.files, Path(path))).leaving(content.get("leave", ()))
        return settings.reading_with(**{name: content.get(name) for name in _READING})

    def manifest(self, path: PathLike) -> list[tuple[Path, "Settings"]]:
        """Each file of a manifest, with its own settings over these. Paths are relative to the manifest."""
        folder, place = Path(path).parent, self.tables.place(os.fspath(path))
        content = _MANIFEST.merge(None, read_yaml(Path(path)), place)
        base = evolve(self, files=(*self.files, Path(path)))._entry(
            content.get("defaults", {}), folder, place.at("defaults")
        )
        return [(folder / it["path"], base._entry(it, folder, place.at(it["path"]))) for it in content["files"]]

    def _entry(self, entry: dict[str, Any], folder: Path, place: Place) -> "Settings":
        columns = entry.get("columns")
        inline = (
            None
            if columns is None or isinstance(columns, str)
            else MapOf(TEXT, ROLE).merge(None, columns, place.at("columns"))
        )
        try:
            settings = self.with_mappings(folder / entry["mappings"] if "mappings" in entry else None)
            settings = settings.with_column_file(folder / columns if isinstance(columns, str) else None)
            settings = settings.leaving(entry.get("leave", ())).with_columns(inline)
            settings = settings.accepting(folder / it for it in entry.get("accept", ()))
            settings = settings.with_map(entry.get("boundaries"), entry.get("roads"), folder)
            flags = {name: is_set(entry[name]) for name in _FLAGS if name in entry}
            settings = settings.assuming(**{name: entry.get(name) for name in _TEXTS}, **flags)
            return settings.reading_with(entry.get("from"), **{name: entry.get(name) for name in _READING})
        except UsageError as error:
            raise place.error(str(error)) from None
