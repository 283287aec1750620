"""What is known of address tables: the roles of columns, their names, and the layouts of other standards."""

from collections.abc import Mapping, Sequence

from attrs import frozen

from crosswalk.mapping.shape import LIST, TEXT, WORDS, Data, Fields, ListOf, MapOf, OneOf, Place, Shapes, Text

ROLE = OneOf(tables=("elements", "column_roles"))


class _Phrase(Text):
    def merge(self, old: object, new: object, place: Place) -> str:
        phrase: str = super().merge(old, new, place)
        for word in phrase.split():
            OneOf(tables=("column_words",)).merge(None, word, place)
        return phrase


SHAPES: Shapes = {
    "column_roles": MapOf(TEXT, ordered=True),
    "layouts": MapOf(
        Fields(
            {"like": OneOf(("ng911", "fgdc", "cldxf")), "marks": LIST, "needs": LIST, "columns": MapOf(ROLE)},
            ("marks",),
        )
    ),
    **dict.fromkeys(("site_prefixes", "mailing_prefixes", "null_marks", "null_words", "suspect_numbers"), LIST),
    **dict.fromkeys(("column_names", "unsure_column_names"), MapOf(LIST, ROLE)),
    "column_words": WORDS,
    "column_initials": MapOf(LIST, OneOf(tables=("column_words",))),
    **dict.fromkeys(("column_phrases", "unsure_column_phrases"), MapOf(ListOf(_Phrase()), ROLE)),
    **dict.fromkeys(("total_words", "placeholder_words", "suspect_names"), LIST),
}


@frozen
class Layout:
    marks: Sequence[str]
    needs: Sequence[str]
    roles: Mapping[str, str | None]  # by column name


class ColumnWords:
    """column-words.yaml explains each."""

    def __init__(self, data: Data) -> None:
        self.meanings = {it.casefold(): word for word, spellings in data["column_words"].items() for it in spellings}
        self.meanings |= {it.casefold(): "site" for it in data["site_prefixes"]}
        self.meanings |= {it.casefold(): "mailing" for it in data["mailing_prefixes"]}
        self.initials = {it.casefold(): word for word, letters in data["column_initials"].items() for it in letters}
        self.phrases = _roles_by_words(data["column_phrases"])
        self.unsure_phrases = _roles_by_words(data["unsure_column_phrases"])
        self.totals = frozenset(map(str.casefold, data["total_words"]))


def _roles_by_words(table: Mapping[str, Sequence[str]]) -> dict[frozenset[str], list[str]]:
    roles: dict[frozenset[str], list[str]] = {}
    for role, phrases in table.items():
        for phrase in phrases:
            roles.setdefault(frozenset(phrase.split()), []).append(role)
    return roles


class ColumnTables:
    """tables.yaml explains each."""

    def __init__(self, data: Data) -> None:
        self.roles: Mapping[str, str] = data["column_roles"]
        inherited: dict[str | None, Mapping[str, str | None]] = {
            None: {},
            "ng911": {name: it.get("role") for name, it in data["ng911_fields"].items()},
            "cldxf": {name: name for name, it in data["elements"].items() if it["group"] != "unused"},
            "fgdc": {it["fgdc"]: name for name, it in data["elements"].items() if "fgdc" in it},
        }
        self.layouts = {
            name: Layout(it["marks"], it.get("needs", ()), {**inherited[it.get("like")], **it.get("columns", {})})
            for name, it in data["layouts"].items()
        }
        self.names: Mapping[str, Sequence[str]] = data["column_names"]
        self.unsure_names: Mapping[str, Sequence[str]] = data["unsure_column_names"]
        self.words = ColumnWords(data)
        self.null_marks = frozenset(map(str.casefold, data["null_marks"]))
        self.null_words = frozenset(map(str.casefold, data["null_words"]))
        self.placeholders = frozenset(map(str.casefold, data["placeholder_words"]))
        self.suspect_numbers = frozenset[str](data["suspect_numbers"])
        self.suspect_names = frozenset(map(str.casefold, data["suspect_names"]))
