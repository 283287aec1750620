"""One of each shape of RFC 5491."""


def _shape(name, srs, content, prefix="gs"):
    namespaces = 'xmlns:gml="http://www.opengis.net/gml" xmlns:gs="http://www.opengis.net/pidflo/1.0"'
    return f'<{prefix}:{name} {namespaces} srsName="urn:ogc:def:crs:EPSG::{srs}">{content}</{prefix}:{name}>'


def _measures(unit, names):
    return "".join(f'<gs:{it} uom="urn:ogc:def:uom:EPSG::{unit}">25</gs:{it}>' for it in names.split())


def _ring(content):
    return f"<gml:exterior><gml:LinearRing>{content}</gml:LinearRing></gml:exterior>"


_FLAT, _HIGH = "<gml:pos>42.03 -93.61</gml:pos>", "<gml:pos>42.03 -93.61 280</gml:pos>"
_CORNERS = ["42.03 -93.61", "42.03 -93.6", "42.04 -93.6", "42.04 -93.61", "42.03 -93.61"]
_BASE = _ring(f"<gml:posList>{' 280 '.join(_CORNERS)} 280</gml:posList>")
_AXES, _TURN = _measures(9001, "semiMajorAxis semiMinorAxis"), _measures(9102, "orientation")
_BAND = _measures(9001, "innerRadius outerRadius") + _measures(9102, "startAngle openingAngle")
SHAPES = {
    "Point": _shape("Point", 4326, _FLAT, "gml"),
    "Polygon": _shape("Polygon", 4326, _ring("".join(f"<gml:pos>{it}</gml:pos>" for it in _CORNERS)), "gml"),
    "Circle": _shape("Circle", 4326, _FLAT + _measures(9001, "radius")),
    "Ellipse": _shape("Ellipse", 4326, _FLAT + _AXES + _TURN),
    "ArcBand": _shape("ArcBand", 4326, _FLAT + _BAND),
    "Sphere": _shape("Sphere", 4979, _HIGH + _measures(9001, "radius")),
    "Ellipsoid": _shape("Ellipsoid", 4979, _HIGH + _AXES + _measures(9001, "verticalAxis") + _TURN),
    "Prism": _shape("Prism", 4979, f"<gs:base><gml:Polygon>{_BASE}</gml:Polygon></gs:base>{_measures(9001, 'height')}"),
}
