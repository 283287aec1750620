"""Convert and validate addresses between FGDC XML, NENA's CLDXF-US PIDF-LO, GIS tables and NERIS.

What this module exports is the public API. Everything else is private, and may change.
"""

from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import CrosswalkError, InputError, OutputError, UsageError, WorkerError
from crosswalk.model.finding import Explanation, Finding, ParsedAddress, Result
from crosswalk.model.summary import FindingGroup, Summary
from crosswalk.operations.converter import Converter
from crosswalk.operations.inspect import Inspection

__version__ = "0.1.0"

__all__ = [
    "CivicAddress",
    "Converter",
    "CrosswalkError",
    "Explanation",
    "Finding",
    "FindingGroup",
    "InputError",
    "Inspection",
    "OutputError",
    "ParsedAddress",
    "Result",
    "Summary",
    "UsageError",
    "WorkerError",
]
