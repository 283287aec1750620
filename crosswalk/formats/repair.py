"""Make a document pass its XSD at the least cost: mend a value that has one meaning, or else leave it out."""

import re
from collections.abc import Callable

from crosswalk.check.xsd import Schemas, plain_message
from crosswalk.formats.xml import Element, all_text, local
from crosswalk.model.finding import Note

_ATTRIBUTE = re.compile(r"^Element '[^']*', attribute '([^']*)'")
_CHOICES = re.compile(r"is not an element of the set \{(.*)\}")
_BOOLEANS = {"yes": "true", "no": "false", "true": "true", "false": "false"}  # RFC 4119's own examples say yes and no
_MOST_FAULTS = 200


def repair(schemas: Schemas, kind: str, root: Element, essential: Callable[[Element], bool], notes: list[Note]) -> bool:
    """False if an `essential` element is at fault. `notes` is then as it was."""
    schema, found = schemas.compiled(kind), list[Note]()
    for _ in range(_MOST_FAULTS):
        if schema.validate(root):
            notes += found
            return True
        error, tree = schema.error_log[0], root.getroottree()
        element = next((it for it in root.iter("*") if tree.getpath(it) == error.path), root)
        reason = plain_message(error.message).partition(": ")[2]
        if (attribute := _ATTRIBUTE.match(error.message)) and attribute[1] in element.attrib:
            value = element.attrib.pop(attribute[1])
            if mended := _mended(value, error.message):
                element.set(attribute[1], mended)
            elif value.strip():
                found.append(Note("value-not-valid", f"{local(element.tag)}/@{local(attribute[1])}", value, reason))
        elif not len(element) and (mended := _mended(element.text or "", error.message)):
            element.text = mended
        elif (parent := element.getparent()) is None or essential(element):
            return False
        else:
            parent.remove(element)
            if text := all_text(element):
                found.append(Note("value-not-valid", local(element.tag), text, reason))
    return False


def _mended(value: str, message: str) -> str | None:
    """Another spelling of the same value, if there is one left to try."""
    mended = " ".join(value.split())
    if choices := _CHOICES.search(message):
        spellings = {it.casefold().replace(" ", ""): it for it in re.findall("'([^']*)'", choices[1])}
        mended = spellings.get(mended.casefold().replace(" ", ""), mended)
    elif "xs:boolean" in message:
        mended = _BOOLEANS.get(mended.casefold(), mended)
    return mended if mended != value else None
