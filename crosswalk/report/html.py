"""One self-contained page. It holds a few examples of each kind of finding, so it stays small."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any

from crosswalk.model.finding import SEVERITIES, Finding
from crosswalk.model.summary import Summary, counted, wording_of
from crosswalk.report.base import EXAMPLES, Example, Report, Run, kinds, visible, where
from crosswalk.report.words import snippet

_FILES = 200
_SOURCE_LINES = 80
_LINE_LENGTH = 300
_COMMANDS = re.compile(r"(`[^`]+`|--[a-z][a-z-]+)")


class HtmlReport(Report):
    examples = EXAMPLES

    def __init__(self, file: IO[bytes], run: Run) -> None:
        super().__init__(file, run)
        self._examples: list[Example] = []
        self._kept = 0
        self._shown: Counter[str] = Counter()

    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        covered = {finding for example in examples for finding in example.findings}
        bare = (Example((it,), "", None) for it in findings if self._shown[it.code] < EXAMPLES and it not in covered)
        for group in (examples, bare):
            for example in group:
                if any(self._shown[finding.code] < EXAMPLES for finding in example.findings):
                    self._examples.append(example)
                    self._shown.update(finding.code for finding in example.findings)

    def end_file(self, keep: bool) -> None:
        if not keep:
            del self._examples[self._kept :]
            self._shown = Counter(finding.code for example in self._examples for finding in example.findings)
        self._kept = len(self._examples)

    def finish(self, summary: Summary) -> None:
        import jinja2

        environment = jinja2.Environment(
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            finalize=lambda value: visible(value) if type(value) is str else value,
        )
        environment.filters |= {"number": "{:,}".format, "counted": counted, "where": where, "pieces": _COMMANDS.split}
        template = environment.from_string(Path(__file__).with_name("page.html").read_text("utf-8"))
        examples = sorted(
            self._examples, key=lambda it: -max(SEVERITIES.index(finding.severity) for finding in it.findings)
        )
        page = template.render(
            wording=wording_of(summary),
            summary=summary,
            words=summary.words(),
            snippet=snippet(summary.words()),
            verdict=summary.verdict,
            kinds=kinds(summary, self.run.explain),
            files=sorted(summary.files, key=lambda file: (not file.failure, -file.count("error")))[:_FILES],
            records=[self._record(example) for example in examples],
            shown=self._shown,
            cap=EXAMPLES,
        )
        self.file.write(page.encode(errors="replace"))

    def _record(self, example: Example) -> dict[str, Any]:
        findings = sorted(example.findings, key=lambda finding: -SEVERITIES.index(finding.severity))
        # Mark what is wrong. Only a record with nothing wrong has its notes marked.
        marked = [it for it in findings if it.severity != "info"] or findings
        elements = {finding.element for finding in marked if finding.element}
        lines = example.source.splitlines()
        source = [(line[:_LINE_LENGTH], any(_is_about(line, it) for it in marked)) for line in lines[:_SOURCE_LINES]]
        source += [(f"... {len(lines) - _SOURCE_LINES} more lines", False)] if len(lines) > _SOURCE_LINES else []
        result = None
        if example.result is not None:
            missing = [
                it.element
                for it in marked
                if it.element and it.code.endswith("-missing") and it.element not in example.result
            ]
            rows = {**example.result, **dict.fromkeys(missing, "(missing)")}
            result = [(name, value, name in elements) for name, value in rows.items()]
        return {"findings": findings, "source": source, "result": result}


def _is_about(line: str, finding: Finding) -> bool:
    """Whether a line of XML, JSON or "column: cell" holds the finding's value or element."""
    value = re.escape((finding.value or "").replace("&", "&amp;") if "<" in line else finding.value or "")
    name = re.escape((finding.element or "").partition("/")[0])
    whole_value = value and re.search(rf'(?:^|[>"]|: )\s*{value}\s*(?:$|[<",])', line)
    # A record has several PlaceName elements, so only the value tells which is meant.
    return bool(whole_value or (name not in ("", "PlaceName") and re.search(rf"<(?:[\w.-]+:)?{name}[\s/>]", line)))
