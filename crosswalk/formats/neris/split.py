"""Cut NERIS JSON into batches, and refuse JSON that holds no location."""

from collections.abc import Iterator

from crosswalk.formats.base import Batch, batched
from crosswalk.formats.detect import Opened
from crosswalk.formats.json_values import JsonValues
from crosswalk.formats.neris.reader import Keys
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import InputError

_PROBE = 1000  # values that may pass before a location is found


def split(opened: Opened, tables: Tables) -> Iterator[Batch]:
    values, keys, recognized, first = JsonValues(opened, keeps_bad_lines=True), Keys(tables), False, 0

    def sized() -> Iterator[tuple[int, tuple[int, str]]]:
        nonlocal recognized
        for line, text, value in values:
            recognized = recognized or any(keys.locations(value))
            yield len(text), (line, text)

    for first, group in batched(sized()):
        if not recognized and first > _PROBE:
            break
        yield Batch("neris", opened.name, group, first, context=values.by_line)
    if not recognized and (first or not values.in_array):
        raise InputError(opened.name, "not recognized: the JSON holds no features, NERIS location or address XML")
