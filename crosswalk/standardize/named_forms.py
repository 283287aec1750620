"""The form that one named location takes in CLDXF-US and in FGDC (sections 3.4.4 to 3.4.15)."""

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.vocabulary import SubaddressType
from crosswalk.model.address import Elements, Subaddress
from crosswalk.text.damage import damage
from crosswalk.text.subaddress import integer, is_identifier, is_label, split_subaddress

_COUNTED = ("FLR", "SECTION", "ROW")  # their ordinals become integers


def without_sign(identifier: str) -> str:
    bare = identifier.lstrip("# ")
    return bare if bare and not (bare != identifier and damage(identifier)) else identifier  # "#REF!"


def typed_value(tables: Tables, known: SubaddressType, item: Subaddress) -> Elements:
    """The CLDXF-US form of a subaddress whose type word is known."""
    item = item._replace(type=tables.subaddress_words.spell(item.type))
    if known.element == "UNIT":
        if item.identifier_first or (known.alone == "UNIT" and not is_label(tables, item.identifier)):
            return {"UNIT_VALUE": item.text}
        return {"UNIT_PRETYPE": item.type, "UNIT_VALUE": without_sign(item.identifier)}
    if known.drop:
        if known.element in _COUNTED and (number := integer(tables, item.identifier)):
            return {known.element: number}
        label = without_sign(item.identifier)
        lettered_row = known.element == "ROW" and is_identifier(label)  # section 3.4.12.8, note 1
        if not item.identifier_first or lettered_row or (known.element in _COUNTED and label.isdigit()):
            return {known.element: label}
    return {known.element: item.text}


def standard_value(tables: Tables, element: str, value: str) -> Elements:
    """The standard form of a value that already has its element. It never moves to another kind."""
    kind = "UNIT" if element == "UNIT_VALUE" else element
    if kind in ("SITE", "SUBSITE", "PN", "LOC"):
        return {element: value}
    if (lone := tables.subaddress_type(value)) and lone.alone and len(value) > 2:
        return {element: tables.subaddress_words.spell(value)}
    if kind in _COUNTED and (number := integer(tables, value)):
        return {element: number}
    item = split_subaddress(tables, value)
    known = tables.subaddress_type(item.type)
    if known and known.element == kind and is_label(tables, item.identifier) and known.alone != "UNIT":
        return typed_value(tables, known, item)
    return {element: without_sign(value) if kind == "UNIT" else value}


def standard_unit(tables: Tables, pre_type: str | None, value: str | None) -> Elements:
    pre_type = (pre_type or "").strip("# ")
    if not pre_type:
        return standard_value(tables, "UNIT_VALUE", value) if value else {}
    unit = {"UNIT_PRETYPE": tables.subaddress_words.spell(pre_type)}
    if not value:
        return unit
    inner = standard_value(tables, "UNIT_VALUE", value)
    repeats_type = inner.get("UNIT_PRETYPE", "").casefold() == unit["UNIT_PRETYPE"].casefold()
    return unit | {"UNIT_VALUE": inner["UNIT_VALUE"] if repeats_type else without_sign(value)}


def as_subaddresses(tables: Tables, element: str, value: str, pre_type: str = "") -> list[Subaddress]:
    """A value as FGDC's subaddress elements, with real type words."""
    if element == "LOC":
        pieces = [(piece, *piece.rpartition(" ")[::2]) for piece in value.split("; ")]
        return [
            Subaddress(kind, last) if kind and is_identifier(last) else Subaddress("", it) for it, kind, last in pieces
        ]
    if pre_type:
        return [Subaddress(pre_type, value)]
    item = split_subaddress(tables, value)
    known = tables.subaddress_type(item.type or value)
    if known and (known.element == element.removesuffix("_VALUE")) and item.text == value:
        return [item]
    if element == "BLD" and is_identifier(value):
        return [Subaddress("Building", value)]
    return [Subaddress(tables.elements[element].type_word, value)]
