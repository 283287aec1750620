"""The public names. Import them from `crosswalk` itself."""

from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import CrosswalkError, InputError, OutputError, UsageError, WorkerError
from crosswalk.model.finding import Explanation, Finding, ParsedAddress, Result
from crosswalk.model.summary import FindingGroup, Summary
from crosswalk.model.word import Word
from crosswalk.operations.converter import Converter
from crosswalk.operations.inspect import Inspection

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
    "Word",
    "WorkerError",
]
