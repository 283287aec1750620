"""One self-contained page. It holds a few examples of each kind of finding, so it stays small."""

from collections import Counter
from collections.abc import Sequence
from typing import IO

from crosswalk.model.finding import SEVERITIES, Finding
from crosswalk.model.summary import Summary
from crosswalk.report.base import EXAMPLES, Example, Run
from crosswalk.report.parts import templates
from crosswalk.report.scatter import MapReport
from crosswalk.report.sketch import HEIGHT, WIDTH, sketch
from crosswalk.report.words import snippet

_FILES = 200


class HtmlReport(MapReport):
    examples = EXAMPLES

    def __init__(self, file: IO[bytes], run: Run) -> None:
        super().__init__(file, run)
        self._examples: list[Example] = []
        self._kept = 0
        self._shown: Counter[str] = Counter()

    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        super().add(findings, examples)
        covered = {finding for example in examples for finding in example.findings}
        bare = (Example((it,), "", None) for it in findings if self._shown[it.code] < EXAMPLES and it not in covered)
        for group in (examples, bare):
            for example in group:
                if any(self._shown[finding.code] < EXAMPLES for finding in example.findings):
                    self._examples.append(example)
                    self._shown.update(finding.code for finding in example.findings)

    def end_file(self, keep: bool) -> None:
        super().end_file(keep)
        if not keep:
            del self._examples[self._kept :]
            self._shown = Counter(finding.code for example in self._examples for finding in example.findings)
        self._kept = len(self._examples)

    def finish(self, summary: Summary) -> None:
        def gravity(example: Example) -> int:
            return max(SEVERITIES.index(finding.severity) for finding in example.findings)

        examples = sorted(self._examples, key=gravity, reverse=True)
        template = templates().get_template("page.html")
        page = template.render(
            summary=summary,
            explain=self.run.explain,
            words=summary.words(),
            snippet=snippet(summary.words()),
            files=sorted(summary.files, key=lambda file: (not file.failure, -file.count("error")))[:_FILES],
            examples=examples,
            sketch=sketch(self.scatter, self.run.outlines, [it.position if gravity(it) else None for it in examples]),
            size=(WIDTH, HEIGHT),
            shown=self._shown,
            cap=EXAMPLES,
        )
        self.file.write(page.encode(errors="replace"))
