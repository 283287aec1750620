"""Findings to the console, JSON Lines, CSV, JUnit, HTML, points and SQLite."""

from crosswalk.report.base import Report
from crosswalk.report.database import DatabaseReport
from crosswalk.report.html import HtmlReport
from crosswalk.report.junit import JunitReport
from crosswalk.report.lines import CsvReport, JsonLinesReport
from crosswalk.report.points import GeoJsonReport, GeoPackageReport

REPORTS: dict[str, type[Report]] = {
    ".jsonl": JsonLinesReport,
    ".csv": CsvReport,
    ".xml": JunitReport,
    ".html": HtmlReport,
    ".geojson": GeoJsonReport,
    ".gpkg": GeoPackageReport,
    ".sqlite": DatabaseReport,
}
