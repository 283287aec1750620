"""The second validator, xmlschema, which knows enough about a failure to explain it in plain words."""

import re
import tempfile
import warnings
from pathlib import Path
from typing import Any

from lxml import etree

from crosswalk.check.xsd import Schemas
from crosswalk.mapping.catalogue import quoted
from crosswalk.model.finding import Note

_REMEMBERED = 4096
_PATTERNS = {
    "[0-9]{5}": "five digits",
    "[0-9]{4}": "four digits",
    "[0-9]+": "digits only",
    "[A-Z]{2}": "two upper-case letters",
    "[012|][0-9]{3}[01|]?[0-9]?[0-3|]?[0-9]?": "a date, as 20251231",
    ".*": "text on one line",
    ".+": "text on one line, and not empty",
    r"[^\n\r]*": "text on one line",
    r"[^\n\r]+": "text on one line, and not empty",
}
_TYPES = {
    **dict.fromkeys(("double", "float", "decimal"), "a number"),
    **dict.fromkeys(("integer", "int", "long", "short"), "a whole number"),
    **dict.fromkeys(("ID", "NCName"), "a name that starts with a letter, with no space or colon"),
    "positiveInteger": "a whole number above zero",
    "boolean": "true or false",
    "date": "a date, as 2025-12-31",
    "dateTime": "a date and a time, as 2025-12-31T10:00:00Z",
    "language": "a language tag, as en-US",
    "anyURI": "a URI",
}
_FACETS = {
    "length": "{} characters long",
    "minLength": "at least {} characters long",
    "maxLength": "at most {} characters long",
    "minInclusive": "at least {}",
    "maxInclusive": "at most {}",
}
_XS, _XML = "{http://www.w3.org/2001/XMLSchema}", "http://www.w3.org/XML/1998/namespace"
_ATTRIBUTE = re.compile(
    r"attribute (?P<wrong>[^\s=]+)=|missing required attribute '(?P<missing>[^']+)'"
    r"|(?:attribute )?'(?P<unwanted>[^']+)' (?:attribute )?not allowed"
)


class Explainer:
    def __init__(self, schemas: Schemas) -> None:
        self.schemas = schemas
        self._compiled: dict[str, Any] = {}
        self._known: dict[object, list[tuple[int, Note]]] = {}

    def explained(self, kind: str, root: etree._Element, terse: list[Note]) -> list[Note]:
        """Plain words for what libxml2 found. xmlschema is slow, and a file's faults repeat, so they are kept."""
        elements = list(root.iter("*"))
        key = (kind, tuple(note.detail for note in terse), tuple(element.tag for element in elements))
        if key not in self._known:
            if len(self._known) > _REMEMBERED:
                self._known.clear()
            self._known[key] = [(elements.index(at), note) for at, note in self.violations(kind, root)]
        return [note._replace(line=elements[at].sourceline) for at, note in self._known[key]] or terse

    def violations(self, kind: str, root: etree._Element) -> list[tuple[etree._Element, Note]]:
        import xmlschema

        etree.strip_tags(root, etree.ProcessingInstruction)
        found: dict[tuple[etree._Element, str], Note] = {}
        try:
            for error in self._schema(kind).iter_errors(root, use_location_hints=False):
                at, note = _in_words(error, root)
                about = _ATTRIBUTE.match(str(error.reason or ""))
                found.setdefault(
                    (at, about[0] if about else ""), note
                )  # one for an element, and one for each attribute
        except xmlschema.XMLSchemaException:  # such as an xsi:type that it does not know
            detail = f"{_local(root.tag)} names a type or an element that its schema does not have."
            found.setdefault((root, ""), Note("schema-violation", _local(root.tag), None, detail))
        return [(at, note) for (at, _), note in found.items()]

    def _schema(self, kind: str) -> Any:
        import xmlschema

        if kind not in self._compiled:
            with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
                warnings.simplefilter("ignore")
                for number, content in enumerate(self.schemas.files(kind).files):
                    Path(folder, f"{number}.xsd").write_bytes(content)
                self._compiled[kind] = xmlschema.XMLSchema(Path(folder, "0.xsd"), validation="lax", allow="local")
        return self._compiled[kind]


def _local(name: Any) -> str:
    return str(name).rpartition("}")[2]


def _in_words(error: Any, root: etree._Element) -> tuple[etree._Element, Note]:
    import xmlschema

    element = error.elem if error.elem is not None else root
    name = _local(element.tag)
    if isinstance(error, xmlschema.XMLSchemaChildrenValidationError):
        return _misplaced(error, element, name)
    reason = " ".join(str(error.reason or "").split())
    about = _ATTRIBUTE.match(reason)
    attribute = about and next(filter(None, about.groups()))
    shown = attribute and (_local(attribute.replace(f"{{{_XML}}}", "xml:")))
    subject = f"The attribute {shown} of {name}" if attribute else name
    value = _value_of(element, attribute) if attribute else (element.text or "").strip()
    if about and about["missing"]:
        return element, Note("schema-violation", name, None, f"{name} lacks the attribute {shown}.")
    if about and about["unwanted"]:
        reason = f"{name} cannot have the attribute {shown}"
    elif "character data" in reason:
        value = " ".join("".join([element.text or "", *(it.tail or "" for it in element)]).split())
        reason = f"{name} cannot have text of its own, but has {quoted(value)}"
    elif "child elements" in reason:
        reason = f"{name} must be plain text, but holds other elements"
    elif "is not an element of the schema" in reason:
        reason = f"The schema has no {name} in the namespace {quoted(etree.QName(element).namespace or '')}"
    elif "duplicated" in reason:
        given = re.search("'([^']*)'", reason)
        value = given[1] if given else value
        reason = f"In {name}, the attribute id has the value {quoted(value)} a second time"
    elif wanted := _TYPES["language"] if shown == "xml:lang" else _wanted(error.validator):
        reason = f"{subject} is {quoted(value)}, but must be {wanted}"
    else:
        reason = f"{subject} cannot be {quoted(value)}"
    return element, Note("schema-violation", name, value or None, f"{reason}.")


def _value_of(element: etree._Element, attribute: str) -> str:
    name = re.split("[:}]", attribute)[-1]
    return next((value for key, value in element.items() if _local(key) == name), "")


def _wanted(validator: Any) -> str | None:
    """What a type or one of its facets takes. xmlschema's own reason would quote Python's."""
    if choices := getattr(validator, "enumeration", None):
        return f"one of: {', '.join(map(str, choices))}"
    facet = _local(getattr(getattr(validator, "elem", None), "tag", ""))
    if facet in _FACETS:
        return _FACETS[facet].format(validator.value)
    for kind in (validator, getattr(validator, "parent", None)):
        while kind is not None:
            if str(getattr(kind, "name", "")).startswith(_XS) and (words := _TYPES.get(kind.local_name)):
                return words
            if patterns := getattr(kind, "regexps", None):
                if not str(getattr(kind.parent, "name", "")).startswith(_XS):
                    return _PATTERNS.get(patterns[0], f"of the form {patterns[0]}")
                break
            kind = getattr(kind, "base_type", None) or next(iter(getattr(kind, "member_types", None) or ()), None)
    return None


def _optional_after(model: Any, previous: str | None) -> str:
    """xmlschema lists nothing as expected where all that may follow is optional."""
    names = [_local(it.name) if it.name else "an extension" for it in model.iter_elements()]
    start = len(names) - names[::-1].index(previous) if previous in names else -1 if previous else 0
    return ", ".join(names[start:][:12]) or "nothing"


def _misplaced(error: Any, parent: etree._Element, name: str) -> tuple[etree._Element, Note]:
    names = [_local(it.name) if it.name else "an element of another namespace" for it in error.expected or ()]
    expected = ", ".join(list(dict.fromkeys(names))[:12])
    if error.index >= len(parent):
        return parent, Note("schema-violation", name, None, f"{name} ends too early. Expected next: {expected}.")
    child = parent[error.index]
    found = _local(child.tag)
    if found in names:
        wanted = next(it.name for it in error.expected if it.name and _local(it.name) == found)
        namespace = etree.QName(wanted).namespace
        detail = f"{found} must be in {f'the namespace {namespace}' if namespace else 'no namespace'}."
    else:
        previous = _local(parent[error.index - 1].tag) if error.index else None
        expected = expected or _optional_after(error.validator, previous)
        detail = f"{found} cannot come {f'after {previous}' if previous else 'first'} in {name}."
        detail += (
            f" Expected there: {expected}, or the end of {name}." if not names else f" Expected there: {expected}."
        )
    return child, Note("schema-violation", found, (child.text or "").strip() or None, detail)
