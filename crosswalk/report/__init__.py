"""Findings to the console, JSON Lines, CSV, JUnit and HTML."""

from crosswalk.report.base import Report
from crosswalk.report.html import HtmlReport
from crosswalk.report.junit import JunitReport
from crosswalk.report.lines import CsvReport, JsonLinesReport

REPORTS: dict[str, type[Report]] = {
    ".jsonl": JsonLinesReport,
    ".csv": CsvReport,
    ".xml": JunitReport,
    ".html": HtmlReport,
}
