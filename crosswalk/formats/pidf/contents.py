"""Sort what a presence holds, and see what is out of place. Its schema cannot: extensions may stand anywhere."""

from collections.abc import Iterable, Mapping

from attrs import define

from crosswalk.formats.pidf.structure import (
    LANGUAGE,
    NOT_THE_LOCATION,
    SHAPES,
    WRAPPERS,
    is_wrapper,
    namespace_of,
)
from crosswalk.formats.xml import ByTag, Element, local
from crosswalk.model.finding import Note


@define
class Contents:
    addresses: list[Element]
    points: list[Element]
    other: list[Element]
    misplaced: list[tuple[Element, Note]]


class Sorter:
    def __init__(self, namespaces: Mapping[str, str]) -> None:
        self._namespaces = namespaces
        self._id = f"{{{namespaces['cw']}}}id"
        self._wrappers: dict[object, str] = {f"{{{namespaces[it]}}}{name}": name for name, it in WRAPPERS.items()}
        self._point = f"{{{namespaces['gml']}}}Point"
        self._local = ByTag(local)

    def contents(self, unit: Element) -> Contents:
        contents = Contents([], [], [], [])
        # What is given without its presence or its geopriv is not out of place for that.
        self._gather((unit,), "geopriv" if self._local[unit.tag] == "location-info" else "location-info", contents)
        return contents

    def _gather(self, elements: Iterable[Element], parent: str, contents: Contents) -> None:
        for element in elements:
            tag = element.tag
            if name := self._wrappers.get(tag) or self._misnamed_wrapper(element, contents):
                if children := element[:]:
                    is_astray = (
                        parent != "geopriv" if name == "location-info" else name == "geopriv" and parent == "presence"
                    )
                    self._gather(children, f"{parent}/{name}" if is_astray else name, contents)
                continue
            name = self._local[tag]
            if name == "civicAddress":
                contents.addresses.append(element)
                if parent != "location-info":
                    contents.misplaced.append((element, Note("address-outside-geopriv", parent)))
            elif tag == self._point:
                contents.points.append(element)
            elif name not in NOT_THE_LOCATION and element.find(".//{*}civicAddress") is not None:
                self._gather(element, name, contents)
            elif name != "?":
                (contents.points if name == "Point" else contents.other).append(element)
                if name in SHAPES and parent == "location-info":
                    self._check_namespace(element, SHAPES[name], contents)

    def _misnamed_wrapper(self, element: Element, contents: Contents) -> str | None:
        name: str = self._local[element.tag]
        if name not in WRAPPERS or not is_wrapper(element):
            return None
        self._check_namespace(element, WRAPPERS[name], contents)
        return name

    def _check_namespace(self, element: Element, prefix: str, contents: Contents) -> None:
        """One wrong declaration is one finding."""
        given, right = namespace_of(element), self._namespaces[prefix]
        if given != right and not any((it.value, it.detail) == (given, right) for _, it in contents.misplaced):
            contents.misplaced.append((element, Note("namespace-wrong", local(element.tag), given, right)))

    def places(self, addresses: list[Element]) -> list[list[Element]]:
        """Group the translations and the copies of each address, with the one to read first."""
        if len(addresses) < 2:
            return [addresses] if addresses else []
        groups: dict[object, list[Element]] = {}
        for address in addresses:
            parent = address.getparent()
            siblings = [] if parent is None else parent.findall(str(address.tag))
            languages = {it.get(LANGUAGE, "").lower() for it in siblings[:16]}
            translated = len(siblings) > 1 and len(languages) == len(siblings) and _one_number(siblings)
            content = tuple((child.tag, child.text) for child in address), address.get(self._id)
            groups.setdefault(parent if translated else content, []).append(address)
        return [sorted(group, key=_preference) for group in groups.values()]


def _preference(address: Element) -> int:
    language = address.get(LANGUAGE, "").lower().partition("-")[0]
    return {"en": 0, "": 1}.get(language, 2)


def _one_number(addresses: list[Element]) -> bool:
    """Different house numbers are different addresses, whatever their languages."""
    return len({number.strip() for it in addresses if (number := it.findtext("{*}HNO"))}) < 2
