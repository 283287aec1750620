"""Findings, and the results that carry them."""

from typing import Literal, NamedTuple, TypeAlias

from attrs import frozen

from crosswalk.model.address import CivicAddress, Elements

Severity: TypeAlias = Literal["info", "warning", "error"]
Status: TypeAlias = Literal["accepted", "excluded", "rejected"]
SEVERITIES: tuple[Severity, ...] = ("info", "warning", "error")
ONCE = "Later records of the file with this cause are not listed."


class Note(NamedTuple):
    """A finding before it has a place and a message, so that it can be cached with the values that cause it."""

    code: str
    element: str | None = None
    value: str | None = None
    detail: str = ""
    clause: str | None = None
    line: int | None = None
    severity: Severity | None = None  # in place of its code's
    once: bool = False  # it stands for the later records of its file too


Notes: TypeAlias = tuple[Note, ...]


@frozen
class Finding:
    """One thing worth knowing about one record or file. The fields are the keys of a report line."""

    code: str
    severity: Severity
    source: str | None
    line: int | None
    record: str | None  # the record's ID, or "#7" for the seventh record of its file
    element: str | None
    value: str | None
    message: str
    clause: str | None
    address: str | None = None  # the record's, in one line. It tells a record that has no ID


@frozen
class Explanation:
    """What a finding code means, and what to do about it."""

    code: str
    severity: Severity
    title: str
    clause: str | None
    remedy: str
    effects: tuple[str, ...] = ()  # codes that this one tends to cause


@frozen
class Result:
    """One record. `address` is None unless it was accepted; `output` is set by `Converter.convert_record`."""

    status: Status
    address: CivicAddress | None
    findings: tuple[Finding, ...]
    output: str | None = None


@frozen
class ParsedAddress:
    """The likeliest reading of a line of text, and the other possible ones."""

    text: str
    elements: Elements
    alternatives: tuple[Elements, ...]
    findings: tuple[Finding, ...]
