"""A run, as a call of the library and as the command that does the same."""

import os
import shlex
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from attrs import frozen

from crosswalk import UsageError
from crosswalk.web.choices import FILLING, LAYERS, SWITCHES, WRITING, Choices, dumped
from crosswalk.web.settings import MANIFEST, MAPPINGS

_FLAGS = {"column_file": "--columns", "input_format": "--from", "output": "-o", "reports": "--report"}
_POSITIONAL = ("old", "new", "inputs")


@frozen
class Plan:
    operation: str
    options: dict[str, Any]  # of `Converter`
    arguments: dict[str, Any]  # of its method
    data: dict[str, Path]
    settings: dict[str, Path | str]

    @property
    def files(self) -> dict[str, Path | str]:
        return {**self.data, **self.settings}

    def command(self) -> str:
        words = ["crosswalk", self.operation, *self._words()]
        return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)

    def _words(self) -> Iterator[str]:
        for name, given in (self.arguments | self.options).items():
            if name == "boundaries":
                name, given = "boundary", [f"{element}={layer}" for element, layer in given.items()]
            for value in given if isinstance(given, list) else [given]:
                flag = _FLAGS.get(name, f"--{name.replace('_', '-')}")
                yield from [value] if name in _POSITIONAL else [flag] if value is True else [flag, value]


class Planner:
    def __init__(self, choices: Choices, data: Mapping[str, Path], kept: Mapping[str, Path]) -> None:
        """`kept` are the local mappings and accepted findings that were dropped."""
        self._choices, self._data = choices, dict(data)
        self._settings: dict[str, Path | str] = dict(kept)
        self._accepted = [as_argument(it) for it in kept if "/" not in it]
        self._column_file = self._add("columns.yaml", choices.column_file())
        if choices.words:
            self._add(f"{MAPPINGS}/words.yaml", choices.words_file())
        if choices.accepted:
            self._accepted.append(self._add("accepted.jsonl", choices.accepted_file()))

    def inspection(self) -> Plan:
        """It has all that decides how the columns are read."""
        has_mappings = any("/" in name for name in self._settings)
        options = {"column_file": self._column_file, "mappings": MAPPINGS if has_mappings else None}
        own = {name: it for name, it in self._settings.items() if "/" in name or name == self._column_file}
        return Plan("inspect", _given(options), {}, self._data, own)

    def preview(self, inputs: Sequence[str]) -> Plan:
        if not inputs:
            raise UsageError("none of the files is used for addresses")
        filling = {} if self._choices.values["operation"] == "validate" else self._values(FILLING)
        options = filling | self.inspection().options | self._layers() | {"accept": self._accepted}
        arguments = {"inputs": [as_argument(it) for it in inputs], **self._values(["input_format"])}
        return Plan("read", _given(options), arguments, self._data, dict(self._settings))

    def run(self, inputs: Sequence[str], previous: Sequence[str], alike: bool) -> Plan:
        """`alike` says that the last submission has the same columns."""
        operation, read = self._choices.values["operation"], self.preview(inputs)
        options, arguments = read.options, read.arguments
        stem = inputs[0].lstrip("-.").partition(".")[0][:100] if len(inputs) == 1 else "addresses"
        if operation == "convert":
            to, _, suffix = self._choices.values["target"].rpartition(".")
            is_table = suffix in ("csv", "gpkg")
            options |= self._values([it for it in WRITING if is_table or it not in ("agency", "updated")])
            arguments |= {"to": to, "output": self._free(f"{stem}-{to}.{suffix}")}
        elif operation == "diff":
            arguments = self._sides(inputs, previous, alike, options) | {"to": "fgdc"}
            arguments["output"] = self._free(f"{stem}-update.xml")
        arguments["reports"] = [self._free("report.html"), self._free("findings.csv")]
        return Plan(operation, options, arguments, self._data, dict(self._settings))

    def _sides(self, new: Sequence[str], old: Sequence[str], alike: bool, options: dict[str, Any]) -> dict[str, str]:
        """Only a manifest can give the two sides different columns, and fill them from boundaries."""
        if len(old) != 1 or len(new) != 1:
            raise UsageError("to compare, use one file or zip for addresses, and one as the last submission")
        own = {"columns": options.pop("column_file"), "from": self._choices.values.get("input_format")}
        files = [_given({"path": old[0], **(own if alike else {})}), _given({"path": new[0], **own})]
        defaults = {name: options.pop(name) for name in ("boundaries", "roads") if name in options}
        manifest = self._add(MANIFEST, dumped({"defaults": defaults, "files": files}))
        return {"old": as_argument(old[0]), "new": as_argument(new[0]), "manifest": manifest}

    def _values(self, names: Sequence[str]) -> dict[str, Any]:
        values = self._choices.values
        return {name: True if name in SWITCHES else values[name] for name in names if name in values}

    def _layers(self) -> dict[str, Any]:
        layers = {name: as_argument(layer) for name, layer in self._values(LAYERS).items()}
        return {"roads": layers.pop("roads", None), "boundaries": layers}

    def _add(self, name: str, text: str) -> str:
        self._settings[name := self._free(name)] = text
        return name

    def _free(self, name: str) -> str:
        taken = {part.casefold() for it in (*self._data, *self._settings) for part in (it, it.partition("/")[0])}
        stem, _, suffix = name.rpartition(".")
        names = (f"{stem}-{number}.{suffix}" if number > 1 else name for number in count(1))
        return next(it for it in names if it.casefold() not in taken)


def as_argument(name: str) -> str:
    """So that the command does not take it for a flag."""
    return f"./{name}" if name.startswith("-") else name


def _given(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value}
