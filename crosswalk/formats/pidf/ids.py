"""An xs:ID must be unique in its file, but presences from different documents often share one."""

import re

# The text is lxml's own, so "<" always starts a tag, and each value is in double quotes with ">" escaped.
_ID = re.compile(
    rb'(<(?:[\w.-]+:)?(?:tuple|device|person)(?: [^>]*?)? id="'
    rb'|<(?:[\w.-]+:)?(?:Point|Polygon|LinearRing|Circle|Ellipse|ArcBand|Sphere|Ellipsoid|Prism) [^>]*?:id=")([^"]*)'
)
_REMEMBERED = 100_000  # past that, every ID is numbered, so that memory stays flat


class UniqueIds:
    """Numbers each ID that a collection already has: the second "t1" may become "t1-2"."""

    def __init__(self) -> None:
        self._taken: set[bytes] = set()
        self._count = 1

    def applied(self, presences: bytes) -> bytes:
        # Only a presence that was given declares a namespace. Those made here have unique IDs.
        return _ID.sub(self._unique, presences) if b" xmlns" in presences else presences

    def _unique(self, match: re.Match[bytes]) -> bytes:
        name, is_full = match[2], len(self._taken) >= _REMEMBERED
        while name in self._taken or (is_full and name == match[2]):
            self._count += 1
            name = b"%b-%d" % (match[2], self._count)
        if not is_full:
            self._taken.add(name)
        return match[1] + name
