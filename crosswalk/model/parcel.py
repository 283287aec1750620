"""Large plain data that many tasks need. It is packed and hashed once, and sent only to a worker that lacks it."""

import hashlib
import pickle
from typing import Generic, TypeVar

from attrs import field, frozen

_Content = TypeVar("_Content")


class NotSentError(Exception):
    """A worker got only the label of a parcel that it has never had."""


@frozen
class Parcel(Generic[_Content]):
    digest: str
    data: bytes | None = field(default=None, eq=False, repr=False)

    @classmethod
    def of(cls, content: _Content) -> "Parcel[_Content]":
        data = pickle.dumps(content)
        return cls(hashlib.sha256(data).hexdigest(), data)

    def label(self) -> "Parcel[_Content]":
        """It equals this one, and weighs nothing."""
        return Parcel(self.digest)

    def open(self) -> _Content:
        if self.data is None:
            raise NotSentError
        content: _Content = pickle.loads(self.data)
        return content
