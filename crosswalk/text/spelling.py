"""Spell out the words of one street element."""

from collections.abc import Iterator

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import Words, fold

LONGEST_PHRASE = 5  # "United States Forest Service Road"


def spell(tables: Tables, element: str, value: str, name: str | None = None) -> str:
    """`name` is the street's name, where it is known."""
    match tables.elements[element].words:
        case "directionals":
            return tables.directionals.spell(value)
        case "travel_directions":
            return tables.travel_directions.find(value) or value
        case "street_types":
            return _spell_post_type(tables, value.split())
        case "pre_types":
            return value if is_stray_route_form(tables, value, name) else _spell_pre_type(tables, value)
    return value


def _spell_post_type(tables: Tables, words: list[str]) -> str:
    key = fold(words[-1]) if words else ""
    if key in tables.type_codes or key in tables.route_forms:
        meanings = tables.type_codes.get(key, ())
        return f"{_spell_post_type(tables, words[:-1])} {meanings[0] if len(meanings) == 1 else words[-1]}".lstrip()
    start = next((at for at, phrase in _endings(words, len(words)) if tables.street_types.find(phrase)), None)
    if start is None:
        return " ".join(words)
    return f"{_spell_post_type(tables, words[:start])} {tables.street_types.spell(' '.join(words[start:]))}".lstrip()


def is_stray_route_form(tables: Tables, pre_type: str, name: str | None) -> bool:
    """The "CR" of "CR Smith", where no route's number or letter follows."""
    if name is None or (key := fold(pre_type)) not in tables.route_forms or key in tables.settled_routes:
        return False
    first = fold(name).partition(" ")[0]
    return not (len(first) <= 2 or len(set(first)) == 1 or first in tables.number_words or any(map(str.isdigit, name)))


def open_code(tables: Tables, element: str, value: str, name: str | None) -> tuple[str, tuple[str, ...]] | None:
    """A code in a street type that is not spelled out for doubt, with what it may mean."""
    if element == "STP":
        return (value, (_spell_pre_type(tables, value),)) if is_stray_route_form(tables, value, name) else None
    codes = ((word, tables.type_codes.get(fold(word), ())) for word in value.split())
    return next((code for code in codes if len(code[1]) > 1), None)


def _spell_pre_type(tables: Tables, value: str) -> str:
    """Only the type words and the jurisdiction: the "St." of "St. Louis County Rd" is a saint."""
    if tables.street_types.find(value):
        return tables.street_types.spell(value)
    words = value.split()
    state = tables.gazetteer.state_names.get(words[0].replace(".", "").upper()) if len(words) > 1 else None
    rest, phrases = trailing_phrases(words[1:] if state else words, tables.street_types, tables.jurisdictions)
    # The "La" of "La Avenida" is no state.
    if state and (rest or fold(tables.street_types.spell(words[-1])) in tables.parsing.leading_types):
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
