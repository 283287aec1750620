"""What the user lets conversion assume."""

from attrs import frozen

CACHE_SIZE = 32768  # streets or places; a large county has 20,000 streets


@frozen
class Assumptions:
    county: str | None = None
    state: str | None = None
    infer_county: bool = False
    untyped_place: str | None = None
    authority: str | None = None
    reparse: bool = False
    parse_general: bool = False
