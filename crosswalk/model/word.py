"""The words of a run that an administrator reviews once, and not once for each record."""

from attrs import field, frozen


@frozen
class Word:
    """A word that was spelled out, or is in doubt, with the number of times that it stood in an element."""

    text: str
    element: str
    spelled: str | None  # what it became; None if it stays as it is
    meanings: tuple[str, ...]  # what it may mean, if it is in doubt
    table: str | None  # the table of the mappings that settles it
    count: int = field(default=0, eq=False)

    def mapping(self, meaning: str) -> dict[str, dict[str, list[str]]]:
        """The tables to add to local mappings, so that the word has this meaning and is in no more doubt."""
        if self.table is None:
            return {}
        if meaning.casefold() == self.text.casefold():
            return {"street_types" if self.table == "type_codes" else self.table: {meaning: []}}
        return {self.table: {self.text: [meaning]} if self.table == "type_codes" else {meaning: [self.text]}}
