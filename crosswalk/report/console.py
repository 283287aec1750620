"""The summary that ends a command, as lines of text, each with the severity that colours it."""

import textwrap
from collections.abc import Iterator

from crosswalk.model.summary import Summary, counted
from crosswalk.report.base import Explain, causes, counts_line, visible, where
from crosswalk.report.words import snippet

_FILES = 120  # more than a state's counties, bar a few
_DOUBTS = 20


def summary_lines(summary: Summary, explain: Explain, width: int) -> Iterator[tuple[str, str]]:
    def wrapped(text: str) -> str:
        indent = " " * 4
        return textwrap.fill(
            visible(text),
            width,
            initial_indent=indent,
            subsequent_indent=indent + "  ",
            break_on_hyphens=False,
            break_long_words=False,
        )

    yield "plain", counts_line(summary)
    if len(summary.files) > 1:
        files = summary.files
        if len(files) > _FILES:
            files = sorted(files, key=lambda file: (not file.failure, -file.count("error")))[:_FILES]
        for file in files:
            findings = f"{counted(file.count('error'), 'error')}, {counted(file.count('warning'), 'warning')}"
            outcome = "not read" if file.failure else f"{counts_line(file)}; {findings}"
            yield "plain", visible(f"  {file.source}: {outcome}")
        if len(files) < len(summary.files):
            yield "plain", f"  ... and {len(summary.files) - len(files):,} more files"
    for count, example, about, effects in causes(summary, explain):
        clause = f", {example.clause}" if example.clause else ""
        yield example.severity, f"\n{example.severity} x {count:,}: {about.title} [{about.code}{clause}]"
        yield "plain", wrapped(f"{where(example)}: {example.message}")
        if about.remedy != "Nothing.":
            yield "plain", wrapped(f"To do: {about.remedy}")
        for it in effects:
            effect = f"{it.example.severity} x {it.number:,}: {it.about.title} [{it.about.code}]"
            yield it.example.severity, wrapped(f"Probably from this, {effect}")
    words = summary.words()
    if spelled := [it for it in words if not it.meanings]:
        yield "plain", "\nSpelled out:"
        yield "plain", wrapped(", ".join(f"{it.text}={it.spelled} ({it.count:,})" for it in spelled))
    if doubtful := [it for it in words if it.meanings]:
        yield "warning", "\nWords in doubt:"
        for word in doubtful[:_DOUBTS]:
            made = f"read as {word.spelled}" if word.spelled else "kept"
            meanings = " or ".join(word.meanings)
            yield "plain", wrapped(f"{word.text} ({word.count:,}), {made} in {word.element}: {meanings}?")
        if len(doubtful) > _DOUBTS:
            yield "plain", wrapped(f"... and {len(doubtful) - _DOUBTS:,} more, which an .html report lists")
        yield "plain", "To settle them, save this as local.yaml, choose, and run with --mappings local.yaml:"
        yield from (("plain", visible(f"    {line}")) for line in snippet(doubtful[:_DOUBTS]))
    if summary.counts or words:
        yield "plain", ""
    for remark in summary.remarks:
        yield "plain", visible(f"{remark}.")
    if summary.outputs:
        more = f" and {len(summary.outputs) - 5:,} more" if len(summary.outputs) > 5 else ""
        yield "plain", visible(f"Wrote {', '.join(summary.outputs[:5])}{more}")
    yield "ok" if summary.ok else "error", f"{summary.verdict}."
