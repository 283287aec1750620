"""IDs for records that have none (profile 9.2). They are the same in every run."""

import uuid

from crosswalk.model.address import Elements

# Changing this would change every generated ID.
_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_URL, "urn:x-fgdc-cldxf-crosswalk:1")


def generated_id(elements: Elements, position: str) -> str:
    """The position keeps repeated addresses apart."""
    content = "\n".join([f"{name}={elements[name]}" for name in sorted(elements)])
    return str(uuid.uuid5(_NAMESPACE, f"{position}\n{content}"))


def milepost_id(address_id: str | None) -> str:
    return str(uuid.uuid5(_NAMESPACE, f"milepost of {address_id}"))
