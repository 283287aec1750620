"""Work out the columns of a road layer from their names and their values."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from crosswalk.formats.reference.layer import Features
from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.names import AMBIGUOUS, SURE, column_names, key
from crosswalk.mapping.reference import OF_A_SIDE, SIDES, STREET_PARTS
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.text.lexicon import Word
from crosswalk.text.street import StreetParser

# 400, 400.0, 400A, N400 and Queens's 194-03.
RANGE_END = re.compile(r"(?:([0-9]+)-|([A-Za-z]+(?:[0-9]+ ?[A-Za-z]+)?) ?)?([0-9]{1,18})(?:\.0*| ?[A-Za-z]| 1/2)?")
_PIECES = re.compile(r"[A-Z]?[a-z]+[0-9]?|[A-Z]+(?![a-z])[0-9]?|[0-9]+")
_SAMPLE = 300  # rows, spread over the layer
_MOST, _SOME = 0.8, 0.5
_LONGEST = 40


class RoadColumns:
    def __init__(self, features: Features, tables: Tables) -> None:
        self.tables, self.header, self.columns = tables, features.sheet.header, features.columns
        self.features = features
        self.parser = StreetParser(tables, streets=())
        step = max(1, len(features.numbers) // _SAMPLE)
        self._rows = range(0, len(features.numbers), step)
        self._samples = [list(dict.fromkeys(filter(None, it))) for it in self.columns]
        self._samples = [it[:: max(1, len(it) // _SAMPLE)] for it in self._samples]
        self._hints = column_names(tables).hints(self.header)

    def roles(self, options: ReadOptions) -> dict[str, int]:
        """Each role's column."""
        if options.only_columns:
            roles = {role: self.features.find(name) for role, name in options.columns}
        else:
            roles = self._of_sides()
            taken = {*roles.values(), *map(self.features.find, options.leave)}
            roles = {role: at for role, at in roles.items() if self.header[at] not in options.leave}
            roles |= self._of_street([at for at in range(len(self.header)) if at not in taken])
            if options.columns:  # the whole name's
                roles = {role: at for role, at in roles.items() if role not in STREET_PARTS}
            roles |= {role: self.features.find(name) for role, name in options.columns}
        return roles

    def _of_sides(self) -> dict[str, int]:
        """The fewer unknown words a name has, the better: L_From goes before Potential_L_From."""
        found: dict[str, list[tuple[int, int]]] = {}
        for at, name in enumerate(self.header):
            for role, unknown in self._readings(name) if len(name) <= _LONGEST else ():
                if self._fits(role.partition("_")[0], at):
                    found.setdefault(role, []).append((unknown, at))
        best = {role: min(options)[1] for role, options in found.items()}
        roles: dict[str, int] = {}
        for role in OF_A_SIDE:
            left, right = (best.get(f"{role}_{side}") for side in SIDES)
            # TOADDR is the right side's only beside TOADDL.
            if left is not None and right is not None and left != right:
                roles |= {f"{role}_left": left, f"{role}_right": right}
            elif role in best and not min(found[role])[0]:
                roles[role] = best[role]
        ends = {role for role in roles if role.startswith(("from", "to"))}
        if ends not in ({"from", "to"}, {f"{end}_{side}" for end in ("from", "to") for side in SIDES}):
            roles = {role: at for role, at in roles.items() if role not in ends}
        return roles

    def _readings(self, name: str) -> Iterator[tuple[str, int]]:
        """The roles that a name may give, each with the number of its words that are not known."""
        words = self.tables.reference.road_words
        pieces = [_spellings(piece.casefold(), words) for piece in _PIECES.findall(name)[:6]]
        ways = [(it, 0) for it in _spellings(key(name), words)]
        ways += [(sum(it, ()), pieces.count(set())) for it in product(*filter(None, pieces))]
        for meanings, unknown in ways:
            sides, roles = [it for it in meanings if it in SIDES], [it for it in meanings if it in OF_A_SIDE]
            if len(roles) == 1 and len(sides) < 2:
                yield "_".join([*roles, *sides]), unknown

    def _fits(self, role: str, at: int) -> bool:
        values = self._samples[at]
        if role in ("from", "to"):
            return not values or _share(values, lambda it: bool(RANGE_END.fullmatch(it.removeprefix("-")))) >= _SOME
        if role == "parity":
            return not values or any(fold(it) in self.tables.reference.parities or it == "Z" for it in values)
        return role != "PC" or not values or any(it[:5].isdigit() and len(it) > 3 for it in values)

    def _strength(self, role: str, at: int) -> float:
        names = [key(it) for it in self.tables.reference.road_columns.get(role, ())]
        hint, own = self._hints[at], key(self.header[at])
        if own in names:
            return max(hint.of(role), (SURE + 1 if "_" in self.header[at] else AMBIGUOUS) - names.index(own) / 100)
        return 0 if hint.about not in ("", "legacy") else hint.of(role) / (2 if hint.about else 1)

    def _of_street(self, free: list[int]) -> dict[str, int]:
        roles = {}
        for role in ("one_way", "is_road", "id"):
            names = [key(it) for it in self.tables.reference.road_columns[role]]
            if known := [at for name in names for at in free if key(self.header[at]) == name and self._samples[at]]:
                roles[role] = known[0]
        worded = [at for at in free if _share(self._samples[at], lambda it: any(map(str.isalpha, it))) >= _SOME]
        typed = {at: _share(self._samples[at], self._has_type) for at in free}
        named = {at: max(self._strength("street", at), self._strength("RD", at)) for at in free}
        wholes = [at for at in worded if typed[at] >= (_SOME if named[at] else _MOST) and not self._hints[at].about]
        whole = max(wholes, key=lambda at: (named[at] >= AMBIGUOUS, self._filled(at), named[at]), default=None)
        bases = [
            at for at in free if named[at] and self._samples[at] and (at in worded or named[at] >= SURE) and at != whole
        ]
        for name in sorted(bases, key=lambda at: (-self._strength("RD", at), -named[at])):
            parts = self._parts(name, [at for at in free if at not in (name, whole)])
            if whole is None or self._rebuild(parts, whole):
                if len(parts) > 1 or whole is None:
                    roles |= parts if len(parts) > 1 else {"street": name}
                break
        else:
            # A name such as "Canyon Creek" ends in a type too, and the column beside it then has the real one.
            parts = self._parts(whole, [at for at in free if at != whole]) if whole is not None else {}
            if len(parts) > 1 and not any(self._is_repeated(parts["RD"], at) for at in list(parts.values())[1:]):
                return roles | parts
        return roles if whole is None else roles | {"street": whole}

    def _parts(self, name: int, free: list[int]) -> dict[str, int]:
        """The name's column, and those that hold the words around it."""
        word, tables = self.parser.word, self.tables

        def is_type(text: str) -> bool:
            return bool(tables.street_types.find(text) or any(map(_is_type, map(word, text.split()))))

        tests: dict[str, Callable[[str], bool]] = {
            **dict.fromkeys(("PRD", "POD"), lambda it: bool(tables.directionals.find(it))),
            **dict.fromkeys(("STS", "STP"), is_type),
            "STPS": lambda it: fold(it) in tables.separators,
        }
        options = []
        for role, at in product((it for it in STREET_PARTS if it != "RD"), free):
            strength = self._strength(role, at)
            values = [it for it in self.columns[at][:: self._rows.step] if it] or self._samples[at]
            if strength and (_share(values, tests[role]) >= _SOME if role in tests and values else strength >= SURE):
                is_in_place = (at < name) == (STREET_PARTS.index(role) < STREET_PARTS.index("RD"))
                options.append((not values, -round(strength), not is_in_place, -strength, role, at))
        parts = {"RD": name}
        for *_, role, at in sorted(options):
            if role not in parts and at not in parts.values():
                parts[role] = at
        return parts

    def _has_type(self, text: str) -> bool:
        words = [self.parser.word(it) for it in text.split()]
        return len(words) > 1 and any(map(_is_type, (*words[1:], *words[: words[-1].text.isdigit()])))

    def _filled(self, at: int) -> float:
        return round(_share(self.columns[at], bool), 1)

    def _is_repeated(self, whole: int, part: int) -> bool:
        """Whether one column's words are in the other's already, or it is no part of a name but a class of road."""
        signature, cells = self.parser.signature, self.columns
        rows = [(cells[whole][at].split(), cells[part][at].split()) for at in self._rows if cells[part][at]]
        repeats = sum(set(signature(own)) <= set(signature(text)) for text, own in rows)
        return 4 * repeats >= max(len(rows), 1) or max(self._strength(it, part) for it in STREET_PARTS) < SURE

    def _rebuild(self, parts: dict[str, int], whole: int) -> bool:
        signature, cells = self.parser.signature, self.columns
        order = [parts[it] for it in STREET_PARTS if it in parts]
        rows = [at for at in self._rows if cells[whole][at]]
        alike = sum(
            signature(" ".join(cells[it][at] for it in order).split()) == signature(cells[whole][at].split())
            for at in rows
        )
        return alike >= _MOST * len(rows)


def _is_type(word: Word) -> bool:
    return bool(word.type or word.code)


def _share(values: Sequence[str], test: Callable[[str], bool]) -> float:
    return sum(map(test, values)) / len(values) if values else 0


def _spellings(text: str, words: Mapping[str, str]) -> set[tuple[str, ...]]:
    """The meanings of each row of known words that spells the text, less the plain ones. A role has two at most."""
    ways: list[set[tuple[str, ...]]] = [{()}]
    for end in range(1, len(text) + 1):
        found = ((start, words.get(text[start:end])) for start in range(end))
        grown = {way if it == "plain" else (*way, it) for start, it in found if it for way in ways[start]}
        ways.append({way for way in grown if len(way) < 3})
    return ways[-1]
