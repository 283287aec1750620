"""What is known of address tables: the roles of columns, their names, and the layouts of other standards."""

from collections.abc import Mapping, Sequence

from attrs import frozen

from crosswalk.mapping.shape import LIST, TEXT, Data, Fields, MapOf, OneOf, Shapes

ROLE = OneOf(tables=("elements", "column_roles"))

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
}


@frozen
class Layout:
    marks: Sequence[str]
    needs: Sequence[str]
    roles: Mapping[str, str | None]  # by column name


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
        self.site_prefixes: Sequence[str] = data["site_prefixes"]
        self.mailing_prefixes: Sequence[str] = data["mailing_prefixes"]
        self.null_marks = frozenset(map(str.casefold, data["null_marks"]))
        self.null_words = frozenset(map(str.casefold, data["null_words"]))
        self.suspect_numbers = frozenset[str](data["suspect_numbers"])
