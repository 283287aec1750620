"""Where PIDF-LO's own elements stand: their namespaces and their order."""

from crosswalk.formats.xml import Element, local

LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
LANDMARK_PART = "LMKP"  # NENA's schema gives it no text, but the attributes `name` and `order`
# With the prefix of each one's namespace in mappings/elements.yaml.
WRAPPERS = {
    **dict.fromkeys(("presence", "tuple", "status"), "pidf"),
    **dict.fromkeys(("geopriv", "location-info", "usage-rules"), "gp"),
    **dict.fromkeys(("device", "person"), "dm"),
}
SHAPES = {
    **dict.fromkeys(("Point", "Polygon"), "gml"),
    **dict.fromkeys(("Circle", "Ellipse", "ArcBand", "Sphere", "Ellipsoid", "Prism"), "gs"),
}
# The children of each wrapper, in the order of RFC 3863 and RFC 4119. "*" is any extension.
ORDER = {
    "presence": ("tuple", "note", "*"),
    "tuple": ("status", "*", "contact", "note", "timestamp"),
    "status": ("basic", "*"),
    "geopriv": ("location-info", "usage-rules", "method", "provided-by", "*"),
    "usage-rules": ("retransmission-allowed", "retention-expiry", "external-ruleset", "note-well", "*"),
}
# An address in one of these is the provider's, or the point that an offset starts from (RFC 7035).
NOT_THE_LOCATION = ("provided-by", "relative-location")


def namespace_of(element: Element) -> str:
    return str(element.tag).rpartition("}")[0][1:]


def is_wrapper(element: Element) -> bool:
    """For one in another namespace than its own. An extension may well have a `status` or a `person`."""
    name = local(element.tag)
    if name in ("status", "device", "person"):
        return next(element.iter("{*}geopriv", "{*}civicAddress"), None) is not None
    return name in WRAPPERS


def holder_of(element: Element, unit: Element) -> Element:
    """The tuple, device or person that an element describes."""
    if local(unit.tag) != "presence":
        return unit
    return next((it for it in (element, *element.iterancestors()) if it.getparent() is unit), unit)
