"""JUnit XML: a suite for each file, and a case for each kind of finding in it."""

from collections.abc import Sequence
from typing import IO

from lxml import etree

from crosswalk.model.finding import SEVERITIES, Finding
from crosswalk.model.summary import Summary, counted, wording_of
from crosswalk.report.base import EXAMPLES, Example, Report, Run, counts_line, kinds, visible, where


class JunitReport(Report):
    def __init__(self, file: IO[bytes], run: Run) -> None:
        super().__init__(file, run)
        self._kept: dict[tuple[str | None, str], list[Finding]] = {}
        self._pending: dict[tuple[str | None, str], list[Finding]] = {}

    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        for finding in findings:
            shown = self._pending.setdefault((finding.source, finding.code), [])
            if len(shown) < EXAMPLES:
                shown.append(finding)

    def end_file(self, keep: bool) -> None:
        self._kept |= self._pending if keep else {}
        self._pending = {}

    def finish(self, summary: Summary) -> None:
        root = etree.Element("testsuites", name=f"crosswalk {wording_of(summary).command}")
        for file in summary.files:
            self._suite(root, file)
        if not summary.ok and root.find(".//failure") is None and root.find(".//error") is None:
            etree.SubElement(root[0][0], "failure", message=summary.verdict)
        for element in (root, *root):
            for name, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
                element.set(name, str(sum(1 for _ in element.iter(tag))))
        self.file.write(etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True))

    def _suite(self, root: etree._Element, file: Summary) -> None:
        name = visible(file.source or "")
        suite = etree.SubElement(root, "testsuite", name=name)
        case = etree.SubElement(suite, "testcase", classname=name, name="records are read")
        etree.SubElement(case, "system-out").text = counts_line(file)
        for count, example, about, _ in kinds(file, self.run.explain):
            case = etree.SubElement(suite, "testcase", classname=name, name=about.code)
            shown = self._kept.get((file.source, about.code), [])
            lines = [f"{where(finding)}: {finding.message}" for finding in shown]
            lines += [f"... and {count - len(shown):,} more"] if count > len(shown) else []
            message = visible(f"{about.title} ({counted(count, example.severity)})")
            grave = SEVERITIES.index(example.severity) >= SEVERITIES.index(self.run.fail_on)
            if grave and (self.run.failing is None or about.code in self.run.failing):
                body = etree.SubElement(case, "error" if file.failure else "failure", type=about.code, message=message)
            else:
                body, lines = etree.SubElement(case, "system-out"), [message, *lines]
            body.text = "\n".join(map(visible, [*lines, about.remedy]))
