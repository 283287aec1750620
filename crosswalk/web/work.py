"""What is asked of the library, in a process of its own, so that it can be cancelled and cannot stop the server."""

import pickle
import sys
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from attrs import evolve

from crosswalk import Converter, CrosswalkError, Explanation, Finding, Inspection, Result, Summary, UsageError

_LOOKED_AT = 1500  # records, for the preview
_SHOWN = 6


class Preview(NamedTuple):
    results: list[Result]  # the first of each different shape
    looked_at: int
    counts: Counter[str]  # findings by code
    general: list[Finding]  # the warnings and errors about a whole file
    has_positions: bool


class Finished(NamedTuple):
    summary: Summary
    explanations: dict[str, Explanation]


def inspect(names: Mapping[str, Sequence[str]], options: dict[str, Any]) -> list[Inspection | str | None]:
    """Of each file, given with its shapefiles: what it is, why it is unreadable, or None if the preview must tell."""
    converter = Converter(**options)

    def one(name: str) -> Inspection | str | None:
        try:
            return converter.inspect(name)
        except UsageError:
            return _undecided(name, names[name], options)
        except CrosswalkError as error:
            parts = str(error).partition(" with --layer: ")[2].split(", ")
            # A name may hold a comma too.
            layers = [", ".join(parts[at:end]) for at in range(len(parts)) for end in range(at + 1, len(parts) + 1)[:3]]
            return _undecided(name, list(filter(None, layers)), options) or str(error)

    return [one(name) for name in names]


def _undecided(name: str, layers: Sequence[str], options: dict[str, Any]) -> Inspection | None:
    """A file whose layer the user must choose. It is a `reference` only if all these layers are."""
    seen = None
    for layer in layers:
        with suppress(CrosswalkError):
            seen = Converter(**options, layer=layer).inspect(name)
            if not seen.reference:
                break
    return seen and evolve(seen, layer=None, columns=())


def preview(inputs: Sequence[str], options: dict[str, Any], input_format: str | None) -> Preview:
    results = list(islice(Converter(**options).read(inputs, input_format=input_format), _LOOKED_AT))
    shapes: dict[frozenset[str], Result] = {}
    for result in results:
        shapes.setdefault(frozenset(result.address.elements if result.address else ()), result)
    # One address of each shape shows what each column does. The first few would all be alike.
    shown = list({id(it): it for it in (*shapes.values(), *results[:_SHOWN])}.values())[:_SHOWN]
    findings = [finding for result in results for finding in result.findings if finding.severity != "info"]
    return Preview(
        shown,
        len(results),
        Counter(it.code for it in findings),
        [it for it in findings if it.record is None][:_SHOWN],
        any(it.address and it.address.longitude is not None for it in results),
    )


def run(operation: str, options: dict[str, Any], arguments: dict[str, Any]) -> Finished:
    converter = Converter(**options, jobs=None)
    summary = getattr(converter, operation)(**arguments, progress=lambda *state: _send("progress", state))
    return Finished(summary, {code: converter.explain(code) for code in summary.counts})


def _send(kind: str, content: object) -> None:
    data = pickle.dumps((kind, content))
    sys.stdout.buffer.write(len(data).to_bytes(8) + data)
    sys.stdout.buffer.flush()


def main() -> None:
    function: Callable[..., object]
    function, arguments = pickle.load(sys.stdin.buffer)
    try:
        _send("result", function(*arguments))
    except BrokenPipeError:  # the server has gone
        return
    except (CrosswalkError, OSError) as error:
        _send("error", str(error))
    except MemoryError:
        _send("error", "out of memory")
