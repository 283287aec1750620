"""What a NERIS location holds beyond an address of CLDXF-US."""

import json
from collections.abc import Iterable
from typing import Any, ClassVar

from attrs import frozen

from crosswalk.model.finding import Note
from crosswalk.model.statement import Remainder


@frozen
class OtherKeys(Remainder):
    """Cross streets, aliases, additional attributes, and keys that NERIS does not have."""

    travels: ClassVar[bool] = True
    values: dict[str, Any]

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        for name, value in self.values.items():
            yield Note("not-carried", name, value if isinstance(value, str) else json.dumps(value, ensure_ascii=False))
