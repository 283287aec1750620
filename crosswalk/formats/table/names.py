"""What a column's name says of it."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from crosswalk.mapping.tables import Tables

# How surely a name gives a role. The fractions that are added only put one name before another.
SURE, AMBIGUOUS, FAINT = 3.0, 2.0, 1.0

_SHAPEFILE_WIDTH = 10
_WELL_KNOWN = 8  # a layout that knows this many columns is the table's, whatever else that has
_LONGEST = 64
_SHARED = 3  # columns, to make a beginning that they share a prefix
_ELSEWHERE = ("mailing", "former", "plat", "other", "range", "legacy")
_PARTS = frozenset(["direction", "before", "after", "modifier", "fraction"])
_PIECES = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+")
_NUMBERED = re.compile(r"(f|col|column|field)[0-9]{1,3}")
_NAMELESS = re.compile(r"(f|c|v|col|column|field|fld|var|attr|attribute|unnamed)?[0-9]*|[a-w]{1,2}")


class Hint(NamedTuple):
    roles: Mapping[str, float]
    about: str = ""  # what it tells of, if not the site's address: one of _ELSEWHERE
    of_site: bool = False
    nameless: bool = False  # F7
    of_plat: bool = False  # BLOCK, SECTION
    words: frozenset[str] = frozenset()  # the meanings of its known words

    def of(self, role: str) -> float:
        return self.roles.get(role, 0.0)

    def ranked(self, least: float) -> list[str]:
        """The roles that it gives at least so surely, the surest first."""
        return sorted((role for role, it in self.roles.items() if it >= least), key=lambda role: -self.of(role))


def key(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()


class ColumnNames:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.words = tables.columns.words
        self._sure = _roles_by_name(tables.columns.names, SURE)
        self._unsure = _roles_by_name(tables.columns.unsure_names, AMBIGUOUS)
        in_layouts = (key(it) for layout in tables.columns.layouts.values() for it in layout.roles)
        self._known = {*self._sure, *self._unsure, *in_layouts}
        self._compounds = {words for words in self.words.phrases if len(words) > 1}
        self.hint = lru_cache(maxsize=2048)(self._hint)

    def is_known(self, name: str) -> bool:
        """Whether a cell reads as a header. ST, APT and Y may as well be values."""
        tables = self.tables
        if len(name) < 2 or (len(name) < 4 and (tables.street_types.find(name) or tables.subaddress_type(name))):
            return False
        if key(name) in self._known or _NUMBERED.fullmatch(key(name)):
            return True
        return " " not in name and len(name) <= _LONGEST and frozenset(self._meanings(name)) in self._compounds

    def layout(self, header: Sequence[str]) -> tuple[str | None, dict[str, str | None]]:
        """The layout that knows most of the columns, and its roles by key."""
        keys = set(map(key, header))
        best: tuple[str | None, dict[str, str | None]] = (None, {})
        for name, entry in self.tables.columns.layouts.items():
            columns = entry.roles
            cuts = [key(column[:_SHAPEFILE_WIDTH]) for column in columns]
            roles = {cut: role for cut, role in zip(cuts, columns.values(), strict=True) if cuts.count(cut) == 1}
            roles |= {key(it): role for it, role in columns.items()}
            roles = {it: role for it, role in roles.items() if it in keys}
            marked = any(keys & {key(mark), key(mark[:_SHAPEFILE_WIDTH])} for mark in entry.marks)
            marked = marked and all(key(need) in keys for need in entry.needs)
            if marked and len(roles) > len(best[1]) and (len(roles) >= _WELL_KNOWN or 2 * len(roles) >= len(keys)):
                best = (name, roles)
        return best

    def hints(self, header: Sequence[str]) -> list[Hint]:
        """A shapefile cuts long names to the same letters: StreetName, StreetNa_1. Which was which is then lost."""
        stems = {name[:8] for name in header if re.fullmatch(r".{8}_[1-9]", name) and not name[:8].isupper()}
        clash = {name for name in header if len(name) == _SHAPEFILE_WIDTH and name[:8] in stems}
        clash = {name for name in clash if len(clash) > 1 and name[:8].casefold().startswith(("street", "address"))}
        hints = [Hint({}, nameless=True) if name in clash else self.hint(name[:_LONGEST]) for name in header]
        if not _has_street(hints):
            hints = next(filter(_has_street, self._without_prefixes(header, hints)), hints)
        if any(it.about == "mailing" for it in hints):  # alone, MAILCITY is often the site's postal city
            marked = ["mailing" in self._meanings(name[:_LONGEST]) for name in header]
            hints = [
                it._replace(about="mailing") if is_marked else it for it, is_marked in zip(hints, marked, strict=True)
            ]
        return hints

    def _without_prefixes(self, header: Sequence[str], hints: list[Hint]) -> Iterator[list[Hint]]:
        """RES_ST_NM and RES_HSE_NO: an unknown beginning that several names share says nothing of any one."""
        names = [name[:_LONGEST] for name, hint in zip(header, hints, strict=True) if not hint.about]
        starts = Counter(name[:length] for name in names for length in range(2, len(name) - 1))
        shared = [it for it, count in starts.items() if count >= _SHARED]
        for start in sorted(shared, key=lambda it: (-starts[it], -len(it)))[:_LONGEST]:
            yield [
                self.hint(name[len(start) : _LONGEST]) if name.startswith(start) and not hint.about else hint
                for name, hint in zip(header, hints, strict=True)
            ]

    def _hint(self, name: str) -> Hint:
        name = name.replace("#", " No ").strip()
        if len(key(name)) == 1 and key(name) not in self._known:
            return Hint({}, nameless=True)
        meanings = self._meanings(name)
        of_site = "site" in meanings
        words = self._phrase(frozenset(meanings) - {"site", "plain", "?", *_ELSEWHERE})
        if "second" in words and not {words} & {*self.words.phrases, *self.words.unsure_phrases}:
            words, meanings = self._phrase(words - {"second"}), [*meanings, "?"]
        if not words and of_site and "?" not in meanings:
            words = frozenset(["address"])
        roles = dict.fromkeys(self.words.unsure_phrases.get(words, ()), AMBIGUOUS)
        # HOUSE_NO says more than NUMBER.
        roles |= dict.fromkeys(self.words.phrases.get(words, ()), SURE + 0.2 * (len(words) > 1))
        if "?" in meanings:
            roles = {role: FAINT + 0.5 * (it >= SURE) for role, it in roles.items()}
        listed = {**self._unsure.get(key(name), {}), **self._sure.get(key(name), {})}
        if key(name) in self._unsure and key(name) not in self._sure and not of_site:
            roles = {role: min(it, AMBIGUOUS) for role, it in roles.items()}
        for role, it in listed.items():
            roles[role] = max(it + 0.2 * (len(words) != 1), roles.get(role, 0) if of_site else 0)
        if of_site and words not in ({"name"}, {"type"}, {"address", "id"}):
            roles = {role: it + 0.5 for role, it in roles.items()}
        about = next((it for it in _ELSEWHERE if it in meanings and (it == "legacy" or not listed)), "")
        about = "other" if (of_plat := about == "plat") else about
        if of_site and about == "other" and words & {"address", "street", "city", "zip"} and "?" not in meanings:
            about = ""
        if about == "range" and words == {"unit"}:  # the postal name of a unit's number
            about = ""
        return Hint(roles, about, of_site, not listed and bool(_NAMELESS.fullmatch(key(name))), of_plat, words)

    def _meanings(self, name: str) -> list[str]:
        """Of its words, with "?" for a piece that is not made of known ones."""
        pieces = [piece.casefold() for piece in _PIECES.findall(name)]
        if "".join(pieces[:2]) in self.words.meanings:  # LSt_Name
            pieces[:2] = ["".join(pieces[:2])] if pieces else []
        found: list[str] = []
        for at, piece in enumerate(pieces, 1):
            is_cut = len(name) == _SHAPEFILE_WIDTH and at == len(pieces)
            words = self._segments(piece, is_cut)
            if words is None and at == 1 and (initial := self.words.initials.get(piece[0])):
                if rest := self._segments(piece[1:], is_cut) if len(piece) > 3 else None:
                    words = [initial, *rest]
                elif len(piece) == 1 and len(pieces) > 1:
                    words = [initial]
            if words is None and len(piece) > 3:
                words = ["?", *(self._segments(piece[1:], is_cut) or ())]
                words += ["mailing"] * piece.startswith(("mail", "own"))
            found += words or ["?"]
        return found

    def _phrase(self, words: frozenset[str]) -> frozenset[str]:
        """STR_SFX_CD and HSE_DIR say what STR_SFX and DIR do."""
        shorter = (words - {"code"}, words - {"address"}, words - {"house", "code"}, words - {"address", "code"})
        known = (it for it in (words, *shorter) if it in self.words.phrases or it in self.words.unsure_phrases)
        # What is left must still say which part it is: STREET_CODE is no street.
        return next((it for it in known if it is words or it & _PARTS), words)

    def _segments(self, piece: str, is_cut: bool) -> list[str] | None:
        """The meanings of the fewest known words that spell it."""
        meanings = self.words.meanings
        if piece in meanings:
            return [meanings[piece]]
        best: dict[int, list[str]] = {0: []}
        for end in range(1, len(piece) + 1):
            ways = []
            for start, before in best.items():
                word = piece[start:end]
                meaning = meanings.get(word)
                if meaning is None and is_cut and end == len(piece) and len(word) > 2:
                    meaning = next((it for full, it in meanings.items() if full.startswith(word)), None)
                # Too many names hold "to", "lo" or "n" by chance.
                if meaning and (len(word) > 2 or (meaning not in _ELSEWHERE and word != "n")):
                    ways.append([*before, meaning])
            if ways:
                best[end] = min(ways, key=len)
        return best.get(len(piece))


def _has_street(hints: list[Hint]) -> bool:
    """Whether the names give a whole address, or a number and a street."""
    roles = {role for it in hints if not it.about for role in it.ranked(AMBIGUOUS)}
    return any(it.of("address") >= SURE and not it.about for it in hints) or {"HNO", "RD"} <= roles


def _roles_by_name(table: Mapping[str, Sequence[str]], strength: float) -> dict[str, dict[str, float]]:
    """Each name's roles. The commoner name of a role is a little stronger than the rarer."""
    roles: dict[str, dict[str, float]] = {}
    for role, names in table.items():
        for rank, name in enumerate(names):
            roles.setdefault(key(name), {}).setdefault(role, strength + 0.05 / (rank + 1))
    return roles


@lru_cache(maxsize=4)
def column_names(tables: Tables) -> ColumnNames:
    return ColumnNames(tables)
