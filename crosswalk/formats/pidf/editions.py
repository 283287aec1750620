"""Write a 2024 record as an older edition, as mappings/editions.yaml describes it."""

from crosswalk.mapping.elements import Edition
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.text.number import Number, locate, number_elements


def downgrade(tables: Tables, edition: Edition, standard: Elements, notes: list[Note]) -> list[tuple[str, str]]:
    """The elements in the order of the schema. One may repeat."""
    elements = dict(standard)
    if not elements.keys() & {"RD", "SITE", "SUBSITE"}:  # without a street, these editions need a landmark
        if landmark := elements.pop("BLD", None) or elements.pop("PN", None):
            elements["SITE"] = landmark
    if edition.punctuate and "HNC" in elements:
        _punctuate(elements, notes)
    for name in edition.abbreviate:
        words = tables.words_of(name)
        if words and (word := words.find(elements.get(name, ""))) and words.spellings[word]:
            elements[name] = words.spellings[word][0]
    for name in filter(elements.__contains__, edition.to_loc):
        value, word = elements.pop(name), tables.elements[name].type_word
        text = value if word.casefold() in value.casefold() else f"{word} {value}"
        elements["LOC"] = "; ".join(filter(None, [elements.get("LOC"), text]))
        notes.append(Note("moved-for-edition", name, value))
    parts = [(name, elements[it]) for name, of in edition.parts.items() for it in of if it in elements]
    for name, join in edition.join.items():
        if values := [elements.pop(part) for part in join.of if part in elements]:
            elements[name] = join.between.join(values)
    order = list(tables.elements)
    return sorted([*elements.items(), *parts], key=lambda item: order.index(item[0]))


def _punctuate(elements: Elements, notes: list[Note]) -> None:
    """Appendix A3's form, "194-0" and "3". A space at the end of a token cannot be kept."""
    if "HNO" in elements:
        number = locate(elements)
        zeros = number.digits.removesuffix(elements["HNO"])
        prefix = f"{number.prefix}{number.gap_before or ''}{zeros}".strip()
        suffix = f"{number.gap_after or ''}{number.suffix}".strip()
        back = number_elements(Number(prefix, None, elements["HNO"], None, suffix))
        if all(back.get(name) == elements.get(name) for name in ("HNP", "HNO", "HNS", "HNC")):
            elements |= {name: value for name, value in (("HNP", prefix), ("HNS", suffix)) if value}
            del elements["HNC"]
            return
    notes.append(Note("not-carried", "HNC", elements.pop("HNC"), ": the edition has only the number's parts", "2.4"))
