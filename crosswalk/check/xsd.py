"""XSD validation with libxml2, against our schemas or a user's copies. Nothing is loaded from the network."""

import re
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from attrs import frozen
from lxml import etree

from crosswalk.mapping.load import DATA
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import OutputError, UsageError
from crosswalk.model.finding import Note

PIDF = "pidf-lo"
_XS = "{http://www.w3.org/2001/XMLSchema}"
_LINKS = (f"{_XS}import", f"{_XS}include", f"{_XS}redefine")
_NAMESPACE = re.compile(r"\{[^{}' ]*[a-z:][^{}' ]*\}")


@frozen
class SchemaFiles:
    """A schema with all that it imports, as bytes, so that a worker needs no access to the files."""

    name: str
    files: tuple[bytes, ...]  # the first is the main one; each refers to the others as "0.xsd", "1.xsd", ...
    namespaces: tuple[str, ...]


def safe_parser(**options: Any) -> etree.XMLParser:
    parser: etree.XMLParser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True, **options)
    return parser


def plain_message(message: str) -> str:
    """One of libxml2's, without its namespaces."""
    return " ".join(_NAMESPACE.sub("", message).split())


def read_schema(path: Path) -> SchemaFiles:
    paths, files, namespaces = [path.resolve()], [], []
    for file in paths:  # grows as imports are found
        try:
            root = etree.fromstring(file.read_bytes(), safe_parser())
        except OSError as error:
            raise UsageError(f"{file}: {error.strerror}") from None
        except etree.XMLSyntaxError as error:
            raise UsageError(f"{file}: not an XML schema: {error.msg}") from None
        for link in root.iter(*_LINKS):
            if location := link.get("schemaLocation"):
                if len(urlsplit(location).scheme) > 1 or location.startswith(("//", "\\\\")):
                    raise UsageError(
                        f"{file} refers to {location}. Nothing is loaded from a URL: point it to a local copy"
                    )
                target = (file.parent / unquote(location)).resolve()
                paths += [] if target in paths else [target]
                link.set("schemaLocation", f"{paths.index(target)}.xsd")
        files.append(etree.tostring(root))
        namespaces.append(root.get("targetNamespace", ""))
    return SchemaFiles(str(path), tuple(files), tuple(namespaces))


def _compile(path: Path, name: str) -> etree.XMLSchema:
    try:
        return etree.XMLSchema(etree.fromstring(path.read_bytes(), safe_parser(), base_url=path.as_uri()))
    except etree.XMLSchemaParseError as error:
        raise UsageError(f"{name}: not a valid XML schema: {error}") from None


def _compile_copy(schema: SchemaFiles) -> etree.XMLSchema:
    """From files, since an lxml resolver rests on one hook for the process, which any thread's parse may reset."""
    try:
        with tempfile.TemporaryDirectory() as folder:
            for at, data in enumerate(schema.files):
                Path(folder, f"{at}.xsd").write_bytes(data)
            return _compile(Path(folder, "0.xsd"), schema.name)
    except OSError as error:
        raise OutputError(f"a temporary file: {error.strerror}") from None


class Schemas:
    """By kind: PIDF, or the name of an FGDC format. Not to be shared between threads."""

    def __init__(self, tables: Tables, copies: tuple[SchemaFiles, ...] = ()) -> None:
        self._versions = tables.fgdc.versions
        kinds = {it.namespace: name for name, it in self._versions.items()} | {tables.namespaces["ca"]: PIDF}
        self.copies: dict[str, SchemaFiles] = {}
        self._compiled: dict[str, etree.XMLSchema] = {}
        for copy in copies:
            found = [kinds[namespace] for namespace in copy.namespaces if namespace in kinds]
            if not found:
                raise UsageError(f"{copy.name} defines neither FGDC's AddressCollection nor PIDF-LO's civicAddress")
            self.copies |= dict.fromkeys(found, copy)
            self.compiled(found[0])

    def _own(self, kind: str) -> Path:
        name = "pidf-lo/collection.xsd" if kind == PIDF else f"fgdc/{self._versions[kind].version}/addr.xsd"
        return DATA / "xsd" / name

    def files(self, kind: str) -> SchemaFiles:
        return self.copies.get(kind) or read_schema(self._own(kind))

    def compiled(self, kind: str) -> etree.XMLSchema:
        if kind not in self._compiled:
            copy = self.copies.get(kind)
            self._compiled[kind] = _compile_copy(copy) if copy else _compile(self._own(kind), kind)
        return self._compiled[kind]

    def is_valid(self, kind: str, element: etree._Element) -> bool:
        return bool(self.compiled(kind).validate(element))

    def violations(self, kind: str, element: etree._Element) -> list[Note]:
        schema = self.compiled(kind)
        if schema.validate(element):
            return []
        notes = []
        for error in schema.error_log:
            message = plain_message(error.message)
            name = re.match(r"Element '([^']+)'", message)
            if name and name[1] in re.split(r"[ ,]", message.partition("Expected is")[2]):
                message = f"Element '{name[1]}' is in the wrong namespace."
            notes.append(Note("schema-violation", name[1] if name else None, None, message, line=error.line))
        return list({note.detail: note for note in reversed(notes)}.values())[::-1]
