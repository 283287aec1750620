"""Spell out the words of one street element."""

from collections.abc import Iterator

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import Words, fold

LONGEST_PHRASE = 5  # "United States Forest Service Road"


def spell(tables: Tables, element: str, value: str) -> str:
    match tables.elements[element].words:
        case "directionals":
            return tables.directionals.spell(value)
        case "travel_directions":
            return tables.travel_directions.find(value) or value
        case "street_types":
            rest, phrases = trailing_phrases(value.split(), tables.street_types)
            return " ".join([*rest, *map(tables.street_types.spell, phrases)])
        case "pre_types":
            return _spell_pre_type(tables, value)
    return value


def _spell_pre_type(tables: Tables, value: str) -> str:
    """Only the type words and the jurisdiction: the "St." of "St. Louis County Rd" is a saint."""
    if tables.street_types.find(value):
        return tables.street_types.spell(value)
    words = value.split()
    state = tables.gazetteer.state_names.get(words[0].replace(".", "").upper()) if len(words) > 1 else None
    rest, phrases = trailing_phrases(words[1:] if state else words, tables.street_types, tables.jurisdictions)
    # The "La" of "La Avenida" is no state.
    if state and (rest or fold(tables.street_types.spell(words[-1])) in tables.parsing["leading_types"]):
        rest.insert(0, words[0])
    elif state:
        rest.append(state)
    spelled = (tables.street_types.spell(tables.jurisdictions.spell(phrase)) for phrase in phrases)
    return " ".join([*rest, *spelled])


def trailing_phrases(words: list[str], *lists: Words) -> tuple[list[str], list[str]]:
    """The words before a final run of listed phrases, and those phrases."""
    end, phrases = len(words), list[str]()
    while found := next((it for it in _endings(words, end) if any(known.find(it[1]) for known in lists)), None):
        end = found[0]
        phrases.insert(0, found[1])
    return words[:end], phrases


def _endings(words: list[str], end: int) -> Iterator[tuple[int, str]]:
    for start in range(max(0, end - LONGEST_PHRASE), end):
        yield start, " ".join(words[start:end])


def is_registered_type(tables: Tables, element: str, value: str) -> bool:
    """A post type is made of registered types; a pre type need only end in one (section 3.2.4.8, note 6)."""
    words = fold(spell(tables, element, value)).split()
    end = len(words)
    while end:
        start = next((at for at, phrase in _endings(words, end) if phrase in tables.registered_types), None)
        if start is None or element == "STP":
            return start is not None
        end = start
    return bool(words)
