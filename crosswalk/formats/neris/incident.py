"""What an incident says of a location in it: which incident that is, and the location's role."""

from typing import Any, NamedTuple

from crosswalk.model.finding import Note

_IDS = ("neris_id", "incident_neris_id", "incident_number", "incident_internal_id", "dispatch_internal_id")
_MODULES = ("base", "dispatch")  # the API has the incident's number in these


class Step(NamedTuple):
    """From an object or an array to what it holds."""

    holder: Any
    key: str | int


def role_notes(paths: list[tuple[Step, ...]]) -> list[Note]:
    """For one location, with each place where it stands."""
    incident = _incident(paths[0])
    if not incident and not (paths[0] and isinstance(paths[0][-1].key, str)):
        return []
    roles = (
        "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for _, key in path).lstrip(".") for path in paths
    )
    role = " and ".join(roles)
    return [Note("incident-not-carried", role, incident or role, f' of the incident "{incident}"' if incident else "")]


def are_one(first: tuple[Step, ...], second: tuple[Step, ...]) -> bool:
    """Whether two equal locations are one record. Two incidents at one address are two."""
    return _incident(first) == _incident(second)


def _incident(path: tuple[Step, ...]) -> str | None:
    return next(filter(None, (_id_of(step.holder) for step in path)), None)


def _id_of(holder: Any) -> str | None:
    if not isinstance(holder, dict):
        return None
    objects = [holder, *(holder[it] for it in _MODULES if isinstance(holder.get(it), dict))]
    found = (it.get(key) for key in _IDS for it in objects)
    return next((str(it) for it in found if isinstance(it, str | int) and it != ""), None)
