"""All that one tab has: its files, its choices, what the library makes of them, and its last run."""

import asyncio
import shutil
from collections.abc import Callable, Iterable
from copy import deepcopy
from pathlib import Path
from typing import Any, NamedTuple

from crosswalk import Converter, CrosswalkError, Inspection, UsageError
from crosswalk.web import example, settings, work
from crosswalk.web.choices import LAYERS, Choices
from crosswalk.web.plan import Plan, Planner, as_argument
from crosswalk.web.process import call, clear_away, lay_out
from crosswalk.web.run import Run
from crosswalk.web.uploads import Uploads, path_of

PREVIOUS = "previous"  # the folder of the last submission, which may have the name of the new one


class Item(NamedTuple):
    name: str
    files: dict[str, Path]
    inspection: Inspection | None
    problem: str | None
    use: str
    sheets: list[str]  # or layers or shapefiles, of which --layer chooses
    layers: list[str]  # as --roads and --boundary name them


class Desk:
    def __init__(self, folder: Path) -> None:
        folder.mkdir()
        self.folder, self.uploads, self.choices = folder, Uploads(folder), Choices()
        self.kept: dict[str, Path] = {}  # settings that stay files
        self.is_example = False
        self.run: Run | None = None
        self.lock = asyncio.Lock()  # for starting and stopping a run
        self.preview: work.Preview | None = None  # the latest, which may be out of date
        self._seen: dict[tuple[Path, ...], Inspection | str | None] = {}
        self._asked: dict[str, tuple[object, asyncio.Task[Any]]] = {}

    def add(self, name: str, path: Path) -> None:
        self._end_example(name)
        if not settings.is_settings(name, path):
            self.uploads.put(name, path)
            return
        choices, kept = deepcopy(self.choices), {}  # nothing is taken of settings that have a mistake
        try:
            for member, data in settings.unpacked(name, path):
                if own := settings.take(choices, path_of([member]), data):
                    kept[own] = data
        finally:
            self.uploads.discard(path)
        self.choices = choices
        self.kept |= {own: self.uploads.store(data) for own, data in kept.items()}

    def make_way(self, item: str) -> None:
        """For a new copy of a folder or a shapefile, which must not inherit the old one's parts. Its choices stay."""
        self._end_example(item)
        self.uploads.remove(item)

    def try_example(self) -> None:
        if not self.is_example and (self.uploads.files or self.kept):
            raise UsageError('the example would mix with your files. Press "Start again" first')
        self.choices, self.is_example = Choices(), True
        for name, (purpose, data) in example.files().items():
            self.uploads.put(name, self.uploads.store(data))
            self.choices.values |= {purpose: name} if purpose else {}
        self.choices.values |= example.CHOICES

    def _end_example(self, coming: str) -> None:
        """Its made-up addresses and its county must not get into a user's own submission."""
        if self.is_example and coming.partition("/")[0] != PREVIOUS:
            for item in self.uploads.items():
                self.uploads.remove(item)
            self.choices, self.preview, self.is_example = Choices(), None, False

    def remove(self, name: str) -> None:
        if name in self.kept:
            self.uploads.discard(self.kept.pop(name))
            return
        values, was_main = self.choices.values, name in self.named("addresses")[:1]
        for purpose in [it for it in LAYERS if values.get(it, "").partition(":")[0] == name]:
            del values[purpose]
        self.uploads.remove(name)
        self.choices.uses.pop(name, None)
        self.preview = None if was_main else self.preview

    def items(self) -> list[Item]:
        found = []
        chosen = {self.choices.values.get(it) for it in LAYERS}
        for name, files in self.uploads.items().items():
            seen = self._seen.get(tuple(files.values()))
            inspection, problem = (None, seen) if isinstance(seen, str) else (seen, None)
            shapefiles = self.uploads.shapefiles(name)
            sheets = max(list(inspection.layers if inspection else ()), shapefiles, key=len)
            inner = sheets if inspection and inspection.crs else shapefiles
            is_map = name in chosen or (inspection and inspection.reference)
            use = self.choices.uses.get(name) or ("previous" if name == PREVIOUS else "map" if is_map else "addresses")
            layers = [f"{name}:{it}" for it in inner] if len(inner) > 1 else [name] if use == "map" else []
            found.append(Item(name, files, inspection, problem, use, sheets, layers if use != "previous" else []))
        return found

    def named(self, use: str) -> list[str]:
        return [it.name for it in self.items() if it.use == use]

    def _planner(self) -> Planner:
        return Planner(self.choices, self.uploads.files, self.kept)

    def _check_layers(self) -> None:
        """So no choice can name a file that was not uploaded."""
        known = {layer for item in self.items() for layer in item.layers}
        for purpose in LAYERS:
            if (layer := self.choices.values.get(purpose)) and layer not in known:
                raise UsageError(f'the layer "{layer}" is chosen, but not here. Add its file, or choose another')

    def plan(self) -> Plan:
        self._check_layers()
        headers = {it.use: [column.name for column in it.inspection.columns] for it in self.items() if it.inspection}
        alike = headers.get("previous") == headers.get("addresses")
        return self._planner().run(self.named("addresses"), self.named("previous"), alike)

    def converter(self) -> Converter:
        """For its lists, which local mappings can add to."""
        plan = self._planner().inspection()
        if "mappings" not in plan.options:
            return Converter()
        folder = lay_out(self.folder, plan.settings)
        try:
            return Converter(mappings=folder / settings.MAPPINGS)
        except CrosswalkError:  # the preview says why
            return Converter()
        finally:
            clear_away(folder)

    async def survey(self) -> None:
        """See what each new file is. New lines are the roads, unless some are chosen."""
        items = {name: tuple(it.values()) for name, it in self.uploads.items().items()}
        if new := {name: files for name, files in items.items() if files not in self._seen}:
            plan = Plan("inspect", {}, {}, dict(self.uploads.files), {})
            found = await self._ask("survey", plan, work.inspect, self._with_shapefiles(new), {})
            for (name, files), seen in zip(new.items(), found, strict=True):
                self._seen[files] = seen
                is_lines = isinstance(seen, Inspection) and seen.reference == "roads"
                if is_lines and any(it.layers == [name] for it in self.items()):
                    self.choices.values.setdefault("roads", name)

    def _with_shapefiles(self, names: Iterable[str]) -> dict[str, list[str]]:
        return {as_argument(it): self.uploads.shapefiles(it) for it in names}

    async def inspection(self) -> Inspection | None:
        """Of the first file of addresses, with the user's corrections."""
        if not (main := next((it for it in self.items() if it.use == "addresses"), None)):
            return None
        plan = self._planner().inspection()
        if list(plan.settings.values()) == [Choices().column_file()]:
            return main.inspection
        (seen,) = await self._ask("inspection", plan, work.inspect, {as_argument(main.name): []}, plan.options)
        return seen if isinstance(seen, Inspection) else main.inspection

    async def refresh_preview(self) -> None:
        try:
            self._check_layers()
            plan = self._planner().preview(self.named("addresses"))
            arguments = plan.arguments["inputs"], plan.options, plan.arguments.get("input_format")
            self.preview = await self._ask("preview", plan, work.preview, *arguments)
        except CrosswalkError:
            self.preview = None
            raise

    async def _ask(self, slot: str, plan: Plan, function: Callable[..., Any], *arguments: object) -> Any:
        """The same question gets the same answer. A new one cancels the one before it."""
        question, (earlier, task) = (plan, arguments), self._asked.get(slot, (None, None))
        if task is None or earlier != question or task.cancelled():
            if task:
                task.cancel()
            folder = lay_out(self.folder, plan.files)
            task = asyncio.create_task(call(folder, function, *arguments))
            task.add_done_callback(lambda _: clear_away(folder))
            self._asked[slot] = question, task
        await asyncio.wait([task])
        if task.cancelled():
            raise OutdatedError
        return task.result()

    async def start(self) -> None:
        async with self.lock:
            plan = self.plan()
            if earlier := self._asked.get("preview"):
                earlier[1].cancel()
            if self.run:
                await self.run.close()
            self.run = Run(plan, self.choices.choices_file(), self.folder)

    def is_outdated(self) -> bool:
        """Whether the last run lacks something that has been chosen since."""
        try:
            return self.run is None or self.run.plan != self.plan()
        except UsageError:
            return True

    async def close(self) -> None:
        tasks = [task for _, task in self._asked.values()]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, *([self.run.close()] if self.run else []), return_exceptions=True)
        shutil.rmtree(self.folder, ignore_errors=True)


class OutdatedError(Exception):
    """A later request has changed what this one asked about."""
