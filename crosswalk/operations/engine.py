"""The tools that operations work with: compiled schemas, readers, writers and their caches."""

import gc
import threading
from collections.abc import Callable, Hashable
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import Factory, evolve, frozen

from crosswalk.check.explain import Explainer
from crosswalk.check.map.layers import RoadLayer
from crosswalk.check.rules import Rules
from crosswalk.check.xsd import SchemaFiles, Schemas
from crosswalk.formats import registry
from crosswalk.formats.base import Reader, Target, Toolkit, Writer
from crosswalk.mapping.tables import compile_tables
from crosswalk.model.parcel import Parcel
from crosswalk.standardize.options import Assumptions
from crosswalk.standardize.standardizer import Standardizer

if TYPE_CHECKING:
    from crosswalk.check.map.atlas import Atlas

_Tool = TypeVar("_Tool")
_ENGINES = 32
_LIGHT_USE = 5000  # records read from files
_local = threading.local()


@frozen(cache_hash=True)
class Setup:
    """All that an engine is built from."""

    overlay: str = "[]"
    schemas: tuple[SchemaFiles, ...] = ()
    assume: Assumptions = Factory(Assumptions)
    validating: bool = False
    accepted: bytes = b""  # the findings that a reviewer has accepted, packed
    layers: tuple[Parcel[Any], ...] = ()  # boundaries and roads

    def light(self) -> "Setup":
        """It equals this one, and serves a thread that has this one's engine."""
        return evolve(self, layers=tuple(it.label() for it in self.layers))


class Engine:
    """It serves one thread."""

    def __init__(self, setup: Setup) -> None:
        self._layers = [it.open() for it in setup.layers]
        self.tables = tables = compile_tables(setup.overlay)
        schemas = Schemas(tables, setup.schemas)
        splits = next((it.splits for it in self._layers if isinstance(it, RoadLayer)), ())
        self.standardizer = Standardizer(tables, setup.assume, splits)
        self.kit = Toolkit(tables, schemas, self.standardizer, Explainer(schemas), setup.validating)
        self.rules = Rules(tables)
        self.records = 0
        self._tools: dict[Hashable, Any] = {}

    @cached_property
    def atlas(self) -> "Atlas | None":
        if not self._layers:
            return None
        from crosswalk.check.map.atlas import Atlas

        return Atlas(self._layers, self.tables)

    def tool(self, make: Callable[..., _Tool], *arguments: Hashable) -> _Tool:
        """`make(kit, *arguments)`, which is called once."""
        if (key := (make, *arguments)) not in self._tools:
            self._tools[key] = make(self.kit, *arguments)
        tool: _Tool = self._tools[key]
        return tool

    def reader(self, format_name: str) -> Reader:
        return self.tool(registry.reader_of(format_name))

    def writer(self, target: Target) -> Writer:
        return self.tool(registry.writers(self.tables)[target.format], target)


def engine_for(setup: Setup) -> Engine:
    """Each thread keeps a few. One with full caches goes when another is needed, as a manifest has a setup a file."""
    engines: dict[Setup, Engine] = _local.__dict__.setdefault("engines", {})
    if (engine := engines.get(setup)) is None:
        spent = [key for key, it in engines.items() if it.records > _LIGHT_USE] or list(engines)[:-_ENGINES]
        for key in spent:
            del engines[key]
        if spent:
            gc.collect()  # an engine's caches refer to it
        engine = engines[setup] = Engine(setup)
    return engine
