"""Write the conformance suite: inputs, expected outputs, and a manifest that ties each to a clause."""

import json
import re
from pathlib import Path
from typing import Any

from lxml import etree

from crosswalk.formats.base import Target, Toolkit
from crosswalk.formats.registry import writers
from crosswalk.formats.xml import indented, parse
from crosswalk.mapping.fgdc import Version
from crosswalk.mapping.load import DATA
from crosswalk.mapping.yaml_file import read_yaml
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import OutputError
from crosswalk.output.seal import checksum
from crosswalk.output.staging import Stage, writing

_MANIFEST = "manifest.json"
_CASE = re.compile(r"[a-z]+-to-[a-z]+/(input|expected)/[0-9]+-[\w-]+\.xml")
# The children of a class that are in its own namespace. All else is in that of the inner elements.
_OUTER = {
    "CompleteLandmarkName",
    "CompleteAddressNumber",
    "CompleteStreetName",
    "CompleteSubaddress",
    "USPSBox",
    "SeparatorElement",
}


def export_suite(folder: Path, kit: Toolkit, stage: Stage) -> None:
    suite = read_yaml(DATA / "mappings" / "suite" / "cases.yaml")
    fgdc, cldxf = (writers(kit.tables)[name](kit, Target(name)) for name in ("fgdc", "cldxf"))
    files: dict[str, str] = {}
    manifest = []
    for number, (name, case) in enumerate(suite["cases"].items(), 1):
        identifier = f"suite-{number}"
        source = fgdc.alone(_record(case, suite["place"], identifier, kit.tables.fgdc.versions["fgdc"]))
        tests: dict[str, tuple[str, str | None]] = {"fgdc-to-cldxf": (source, None)}
        if "cldxf" in case:
            elements = {key: value for key, value in (suite["cldxf"] | case["cldxf"]).items() if value}
            address = CivicAddress(elements, identifier)
            civic = cldxf.alone(cldxf.render(address, None, "1", []) or "")
            tests = {
                "fgdc-to-cldxf": (source, civic),
                "cldxf-to-fgdc": (civic, fgdc.alone(fgdc.render(address, None, "1", []) or "")),
            }
        for direction, (given, expected) in tests.items():
            paths = [f"{direction}/{kind}/{number:02}-{name}.xml" for kind in ("input", "expected")]
            files |= {path: text for path, text in zip(paths, (given, expected), strict=True) if text}
            entry = {"name": name, "direction": direction, "clause": case["clause"], "about": case["about"]}
            manifest.append(entry | {"input": paths[0], "expected": expected and paths[1]})
    sums = {name: checksum(name, text.encode()) for name, text in files.items()}
    listing = {"version": 1, "note": suite["note"], "cases": manifest, "checksums": sums}
    files[_MANIFEST] = json.dumps(listing | {"checksum": _sum_of(listing)}, indent=2, ensure_ascii=False) + "\n"
    with writing(folder):
        earlier = _earlier(folder)
        for name, text in reversed(files.items()):
            path = folder / name
            if name not in earlier and path.exists() and path.read_bytes() != text.encode():
                raise OutputError(f"{path} is not as crosswalk wrote it, so it is kept. Give another folder")
    for name, text in files.items():
        stage.make_folder((folder / name).parent)
        file = stage.open(folder / name)
        with writing(folder / name):
            file.write(text.encode())
        stage.close(file)
    stage.stale += [folder / name for name in earlier - files.keys()]


def _sum_of(listing: dict[str, Any]) -> str:
    return checksum(_MANIFEST, json.dumps(listing, sort_keys=True).encode())


def _earlier(folder: Path) -> set[str]:
    """The files of an earlier export that are unchanged. Version 0.1 wrote no checksums, so no edit shows there."""
    try:
        listing = json.loads((folder / _MANIFEST).read_bytes())
        given, sums = listing.pop("checksum", None), listing.get("checksums")
        if "`crosswalk conform" not in listing["note"] or (sums is not None and given != _sum_of(listing)):
            return set()
        names = {case[key] for case in listing["cases"] for key in ("input", "expected") if case[key]}
        there = {name for name in names if _CASE.fullmatch(name) and (folder / name).is_file()}
        whole = {name for name in there if sums is None or sums[name] == checksum(name, (folder / name).read_bytes())}
    except (FileNotFoundError, ValueError, LookupError, TypeError, AttributeError):
        return set()
    return whole | {_MANIFEST}


def _record(case: dict[str, Any], place: str, identifier: str, version: Version) -> str:
    """The cases are written without namespaces."""
    kind, action = (
        case.get("class", "NumberedThoroughfareAddress"),
        f' action="{case["action"]}"' if "action" in case else "",
    )
    declarations = f'xmlns:addr="{version.namespace}" xmlns:addr_type="{version.inner}"'
    body = f"{case['fgdc']}{case.get('place', place)}<AddressId>{identifier}</AddressId>{case.get('attributes', '')}"
    record = parse(f"<addr:{kind} {declarations}{action}>{body}</addr:{kind}>".encode())
    for element in list(record.iterdescendants()):
        leads = element.tag == "CompletePlaceName" and getattr(element.getnext(), "tag", "") != "StateName"
        outer = element.getparent() is record and (element.tag in _OUTER or leads)
        element.tag = etree.QName(version.namespace if outer else version.inner, str(element.tag)).text
    return indented(record)
