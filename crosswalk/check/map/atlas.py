"""All the layers of a run, indexed."""

from collections.abc import Sequence

from crosswalk.check.map.boundaries import Boundaries, Located
from crosswalk.check.map.layers import BoundaryLayer, RoadLayer, Trial
from crosswalk.check.map.names import PlaceNames
from crosswalk.check.map.plane import points_at
from crosswalk.check.map.roads import Roads
from crosswalk.mapping.tables import Tables
from crosswalk.model.record import Record
from crosswalk.standardize.mapped import NOWHERE


class Atlas:
    def __init__(self, layers: Sequence[BoundaryLayer | RoadLayer], tables: Tables) -> None:
        names = PlaceNames(tables)
        polygons = [it for it in layers if isinstance(it, BoundaryLayer)]
        self.boundaries = Boundaries(polygons, tables, names) if polygons else None
        self.roads = next((Roads(it, tables, names) for it in layers if isinstance(it, RoadLayer)), None)

    def locate(self, records: Sequence[Record]) -> Located:
        """Before the records are standardized, since their polygons tell what their places are."""
        points = points_at([it.statement.position for it in records])
        return self.boundaries.locate(points) if self.boundaries else Located(points, [], [NOWHERE] * len(records))

    def check(self, records: Sequence[Record], located: Located, validating: bool) -> list[Trial]:
        located.points.forget([not it.address or it.address.longitude is None for it in records])
        trials = self.boundaries.check(records, located, validating) if self.boundaries else []
        return trials + (self.roads.check(records, located.points) if self.roads else [])
