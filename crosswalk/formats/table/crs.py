"""Coordinate systems. PROJ can fetch grids and read files that a definition names, and here it does neither."""

import re
from functools import lru_cache
from typing import Any

from crosswalk.model.errors import UsageError, missing_extra

WGS_84 = "EPSG:4326"
_CODE = re.compile(r"(EPSG|ESRI)[:/](?:[\d.]*[:/])?(\d{1,9})", re.IGNORECASE)  # also in a URN or a URL
_OGC = {"CRS84": WGS_84, "CRS84H": WGS_84, "CRS83": "EPSG:4269", "CRS27": "EPSG:4267"}
_WKT = re.compile(r"[A-Z_]+\s*\[", re.IGNORECASE)
_OWN_CODE = re.compile(r'(?:AUTHORITY|ID)\["(EPSG|ESRI)",\s*"?(\d{1,9})"?\]\s*\]$')
# The ways in which well-known text can hold a PROJ string or the name of a grid.
_POINTS_ELSEWHERE = re.compile(r"=|(PARAMETERFILE|EXTENSION|GEOIDMODEL|BOUNDCRS|DERIVINGCONVERSION)\s*[\[(]", re.I)


def _pyproj() -> Any:
    try:
        import pyproj
    except ImportError:
        raise UsageError(missing_extra("gis", "Reprojecting coordinates")) from None
    return pyproj


def _offline(action: Any, *arguments: Any, **options: Any) -> Any:
    """PROJ_NETWORK, or the calling program, may have turned downloads on."""
    network = _pyproj().network
    if not network.is_network_enabled():
        return action(*arguments, **options)
    network.set_network_enabled(False)
    try:
        return action(*arguments, **options)
    finally:
        network.set_network_enabled(True)


class ToDegrees:
    """From x and y, or lists of them, to longitude and latitude."""

    def __init__(self, crs: str) -> None:
        self._transformer = None
        if crs != WGS_84:
            pyproj = _pyproj()
            try:
                self._transformer = _offline(pyproj.Transformer.from_crs, crs, WGS_84, always_xy=True)
            except pyproj.exceptions.ProjError:
                raise UsageError(
                    f'"{crs[:60]}" is not a known coordinate system. Give one such as EPSG:26913'
                ) from None

    def transform(self, x: Any, y: Any) -> Any:
        return _offline(self._transformer.transform, x, y) if self._transformer else (x, y)


to_degrees = lru_cache(maxsize=8)(ToDegrees)


@lru_cache(maxsize=8)
def stated_crs(text: str) -> str | None:
    """The system that a file states, if it is a code or a self-contained definition, and is on the earth."""
    text = text.strip()
    if not _WKT.match(text):
        code = _CODE.search(text)
        text = f"{code[1].upper()}:{code[2]}" if code else _OGC.get(re.split("[:/]", text)[-1].upper(), "")
    elif _POINTS_ELSEWHERE.search(text):
        code = _OWN_CODE.search(text)
        text = f"{code[1]}:{code[2]}" if code else ""
    if text in ("", WGS_84) or "Undefined" in text:
        return WGS_84 if text == WGS_84 else None
    pyproj = _pyproj()
    try:
        crs = pyproj.CRS.from_wkt(text) if _WKT.match(text) else pyproj.CRS(text)
        text = ":".join(crs.to_authority() or ()) or text
        to_degrees(text)
    except (pyproj.exceptions.ProjError, UsageError, ValueError):
        return None
    return text


def is_in_degrees(crs: str) -> bool:
    return crs == WGS_84 or bool(_pyproj().CRS(crs).is_geographic)


def metres_in_z(crs: str) -> float | None:
    """None for a system in feet with no vertical axis, whose heights may be in either unit."""
    if crs == WGS_84:
        return 1.0
    system = _pyproj().CRS(crs)
    axes = system.axis_info
    if len(axes) > 2:
        return float(axes[2].unit_conversion_factor)
    return 1.0 if system.is_geographic or axes[0].unit_conversion_factor == 1 else None
