"""Learn from a file's rows how it writes its streets, for what one line alone leaves in doubt."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

from crosswalk.mapping.tables import Tables
from crosswalk.model import limits
from crosswalk.model.statement import NO_HABITS, Habits
from crosswalk.text.clean import printable
from crosswalk.text.labels import Labels
from crosswalk.text.last_line import LONGEST_TOWN
from crosswalk.text.lexicon import Lexicon, Word
from crosswalk.text.place import FINAL_ZIP

_SURE_SHARE = 0.8  # of the streets with a directional


def learn_habits(tables: Tables, texts: Iterable[str]) -> Habits:
    """`texts` are a file's whole addresses or whole streets, in its order. Only the first ones are looked at."""
    learning = tables.parsing.learning
    distinct = dict.fromkeys(map(_without_number, islice(texts, learning.rows)))
    if len(distinct) < learning.fewest_streets:
        return NO_HABITS
    census = _Census(Lexicon(tables, NO_HABITS))
    for text in distinct:
        if len(census.streets) < learning.streets and len(text) <= limits.LINE_LENGTH:
            census.add(printable(text))
    return census.habits()


def _without_number(text: str) -> str:
    first, _, rest = text.partition(" ")
    return rest if first[:1].isdigit() and not first[-2:].isalpha() else text


class _Census:
    """Each feature, with the distinct streets that show it."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.labels = Labels(lexicon)
        self.streets: set[tuple[str, ...]] = set()
        self.last_words: defaultdict[str, set[tuple[str, ...]]] = defaultdict(set)
        self.after_type: defaultdict[str, set[tuple[str, ...]]] = defaultdict(set)
        self.with_bare_unit: set[tuple[str, ...]] = set()
        self.directionals: Counter[bool] = Counter()  # by whether it is abbreviated

    def add(self, text: str) -> None:
        words = [self.lexicon.word(it) for it in self._first_line(text)]
        end = next((at + 1 for at, it in enumerate(words) if at and it.ends_street), 0)
        while 0 < end < len(words) and (words[end].ends_street or (words[end].direction and words[end].short)):
            end += 1
        keys = [word.key for word in words]
        street = tuple(keys[: end or None])
        if not street:
            return
        if street not in self.streets and end > 2 and words[0].direction:
            self.directionals[words[0].short] += 1
        self.streets.add(street)
        if not end:
            self._add_untyped(words, street)
        elif rest := words[end:]:
            if len(rest) == 1 and rest[0].label and words[end - 1].type not in self.lexicon.lists.route_types:
                self.with_bare_unit.add(street)
            elif len(rest) <= LONGEST_TOWN and not any(it.label or it.opens for it in rest):
                self.after_type[" ".join(keys[end:])].add(street)

    def _add_untyped(self, words: list[Word], street: tuple[str, ...]) -> None:
        words = words[:-1] if words[-1].direction else words
        named = sum(not word.direction for word in words) > 1
        if named and words[-1].key.isalpha() and len(words[-1].key) > 1:
            if words[0].type not in self.lexicon.lists.leading_types and self.lexicon.route_start(words[:-1]) is None:
                self.last_words[words[-1].key].add(street)

    def _first_line(self, text: str) -> list[str]:
        """The words before the first comma, subaddress, or state and ZIP Code."""
        text = text.partition(",")[0]
        match = FINAL_ZIP.search(text) if text[-1:].isdigit() else None
        words = text[: match.start() if match else None].split()
        last = self.lexicon.word(words[-1]) if words else None
        if (
            last
            and len(last.key) == 2
            and (match or not last.at_edge)
            and self.lexicon.tables.gazetteer.state(last.text)
        ):
            words.pop()
        ends = (at for at in range(2, len(words)) if (label := self.labels.at(words, at)) and label.sure)
        return words[: next(ends, None)]

    def _frequent(self, words: dict[str, set[tuple[str, ...]]]) -> Iterator[str]:
        learning = self.lexicon.lists.learning
        enough = min(learning.word_streets, max(learning.fewest_streets, learning.word_share * len(self.streets)))
        return (word for word, streets in words.items() if len(streets) >= enough)

    def _towns(self) -> frozenset[str]:
        """Only where most streets have words after them. Else those are remarks or units: "Elm St COM"."""
        followed = set[tuple[str, ...]]().union(*self.after_type.values())
        return frozenset(self._frequent(self.after_type) if 2 * len(followed) > len(self.streets) else ())

    def _lettered(self) -> frozenset[str]:
        """An initial is always there. A suffix comes and goes."""
        lettered = (
            it for it in self.streets if len(it) > 2 and len(it[0]) == 1 and not self.lexicon.word(it[0]).direction
        )
        letters = Counter(street[1:] for street in lettered)
        return frozenset(street[0] for street, count in letters.items() if count > 1 or street in self.streets)

    def _names_directionals(self) -> bool | None:
        learning, count = self.lexicon.lists.learning, len(self.streets)
        short, spelled = self.directionals[True], self.directionals[False]
        enough = max(learning.fewest_streets, _SURE_SHARE * (short + spelled))
        if short >= enough or (count >= learning.word_streets and spelled < learning.rare_share * count):
            return True
        return False if spelled >= enough else None

    def habits(self) -> Habits:
        lists = self.lexicon.lists
        modifiers = lists.post_modifiers | lists.directionals | self.lexicon.tables.travel_directions.all.keys()
        towns = self._towns() - modifiers
        types = frozenset(self._frequent(self.last_words)) - {town.rpartition(" ")[2] for town in towns} - modifiers
        bare_units = len(self.with_bare_unit) >= lists.learning.fewest_streets
        return Habits(types, towns, self._lettered(), self._names_directionals(), bare_units)
