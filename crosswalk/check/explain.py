"""The second validator, xmlschema, which knows enough about a failure to explain it in plain words."""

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
    ".*": "text on one line",
    ".+": "text on one line, and not empty",
}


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
        found: dict[etree._Element, Note] = {}
        try:
            for error in self._schema(kind).iter_errors(root, use_location_hints=False):
                at, note = _in_words(error, root)
                found.setdefault(at, note)
        except xmlschema.XMLSchemaException as error:  # such as an xsi:type that it does not know
            found.setdefault(root, Note("schema-violation", _local(root.tag), None, " ".join(str(error).split())))
        return list(found.items())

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
    reason = " ".join(str(error.reason or error.message).split())
    value = error.obj if isinstance(error.obj, str) else None
    subject = (
        f"The {reason.split()[1].partition('=')[0]} of {name}" if reason.startswith("attribute ") and value else name
    )
    if choices := getattr(error.validator, "enumeration", None):
        reason = f"{subject} is {quoted(str(error.obj))}, but must be one of: {', '.join(map(str, choices))}"
    elif patterns := getattr(error.validator, "regexps", None):
        reason = f"{subject} is {quoted(value)}, but must be {_PATTERNS.get(patterns[0], f'of the form {patterns[0]}')}"
    else:
        reason = f"In {name}: {reason}"
    return element, Note("schema-violation", name, value, f"{reason}.")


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
