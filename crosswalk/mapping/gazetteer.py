"""Countries, states, counties and ZIP Codes. Each package is imported when it is first needed."""

import re
from functools import cache, cached_property, lru_cache
from typing import Any

from crosswalk.mapping.shape import LIST, TEXT, WORDS, Checked, Data, Fields, MapOf, Shapes
from crosswalk.mapping.words import Words, fold, folded
from crosswalk.mapping.zip_index import towns, zip_entry

SHAPES: Shapes = {
    "states": MapOf(TEXT, Checked(re.compile("[A-Z]{2}").fullmatch, "a state code")),
    "counties": MapOf(MapOf(TEXT, Checked(re.compile("[0-9]{5}").fullmatch, "a five-digit FIPS code"))),
    **dict.fromkeys(("place_words", "country_names"), WORDS),
    **dict.fromkeys(("county_words", "no_municipality", "hyphen_places"), LIST),
    "municipal_types": Fields({"before": LIST, "after": LIST}),
}


class Gazetteer:
    def __init__(self, tables: Data) -> None:
        self._tables = tables
        self.no_municipality = folded(tables["no_municipality"])
        self.hyphen_places = folded(tables["hyphen_places"])
        self._municipal_starts = tuple(f"{fold(it)} " for it in tables["municipal_types"]["before"])
        self._municipal_ends = tuple(f" {fold(it)}" for it in tables["municipal_types"]["after"])
        self._place_words = Words(tables["place_words"])
        self._country_names = Words(tables["country_names"])
        self._county_words = [fold(word) for word in tables["county_words"]]
        self._county_index = cache(self._index_counties)
        self._towns = cache(self._index_towns)

    def key(self, name: str) -> str:
        """The form in which place names are compared: "St. Mary's" equals "SAINT MARYS", "De Kalb" "DeKalb"."""
        words = fold(name).replace("'", "").split()
        return "".join(self._place_words.all.get(word, word) for word in words).casefold()

    def spell_postal_name(self, code: str | None, name: str) -> str:
        """Without abbreviations: the USPS's own for that ZIP Code ("Colo Spgs"), and those of `place_words`."""
        entry, key = zip_entry((code or "")[:5]), self.key(name)
        full = (full for short, full in entry.abbreviations.items() if self.key(short) == key) if entry else iter(())
        name = next((it for it in full if self.key(it) != key), name)
        return " ".join(map(self._place_words.spell, name.split())) if " " in name else name

    def has_municipal_type(self, name: str) -> bool:
        """The Census Bureau's "Ames city" has one too, in lower case. "Iowa City" has none."""
        plain, census = fold(name), name[0].isupper() and name.endswith((" city", " town", " village"))
        return census or plain.startswith(self._municipal_starts) or plain.endswith(self._municipal_ends)

    def country(self, text: str) -> str | None:
        if fold(text) == "united states":
            return "US"
        if code := self._country_names.find(text):
            return code
        import pycountry

        try:
            return str(pycountry.countries.lookup(text).alpha_2)
        except LookupError:
            return None

    @staticmethod
    @lru_cache(maxsize=512)
    def country_name(code: str) -> str:
        import pycountry

        country = pycountry.countries.get(alpha_2=code)
        return str(country.name) if country else code

    @cached_property
    def state_names(self) -> dict[str, str]:
        """By USPS code."""
        return {code: state.name for code, state in _us_states().items()} | dict(self._tables["states"])

    @cached_property
    def _states(self) -> dict[str, str]:
        names = {fold(state.name): code for code, state in _us_states().items()}
        names |= {fold(name): code for code, name in self.state_names.items()}
        return names | {spelling.lower(): code for code in self.state_names for spelling in (code, " ".join(code))}

    @cached_property
    def state_endings(self) -> set[str]:
        """The last word of each spelling of a state."""
        return {spelling.rpartition(" ")[2] for spelling in self._states}

    def state(self, text: str) -> str | None:
        return self._states.get(fold(text))

    def counties(self, state: str) -> dict[str, str]:
        """Census names by FIPS code."""
        known = _us_states().get(state)
        names = {county.fips: county.name for county in known.counties} if known else {}
        return names | dict(self._tables["counties"].get(state, {}))

    def county(self, state: str, name: str) -> str | None:
        """The Census spelling of a full county name."""
        return self._county_index(state)[0].get(self.key(name))

    def county_candidates(self, state: str, name: str) -> list[str]:
        """The counties that a name may mean, with or without its type word."""
        kind, of, rest = fold(name).partition(" of ")
        full = self.county(state, name) or (self.county(state, f"{rest} {kind}") if of else None)
        return [full] if full else self._county_index(state)[1].get(self.key(name), [])

    def _index_counties(self, state: str) -> tuple[dict[str, str], dict[str, list[str]]]:
        names = self.counties(state).values()
        short: dict[str, list[str]] = {}
        for name in names:
            plain = fold(name)
            word = next((word for word in self._county_words if plain.endswith(f" {word}")), "")
            short.setdefault(self.key(plain.removesuffix(word)), []).append(name)
        return {self.key(name): name for name in names}, short

    def is_town(self, state: str, name: str) -> bool:
        """Whether it is the main USPS name of some ZIP Code of the state."""
        return self.key(name) in self._towns(state)

    def _index_towns(self, state: str) -> set[str]:
        return set(map(self.key, towns(state)))

    @staticmethod
    def is_press_abbreviation(state: str, text: str) -> bool:
        """Calif., Fla."""
        return fold(text) == fold(getattr(_us_states().get(state), "ap_abbr", None) or state)

    def usps_name(self, code: str | None, name: str) -> str | None:
        """The USPS spelling of a name, if it is one of that ZIP Code's."""
        area, key = zip_entry(code), self.key(name)
        return next((known for known in area.names if self.key(known) == key), None) if area else None


@cache
def _us_states() -> dict[str, Any]:
    import us

    return {state.abbr: state for state in [*us.STATES_AND_TERRITORIES, us.states.DC]}
