import csv
import os
import subprocess

import pytest
from lxml import etree, html
from support import chromium, civic, collection, record, report, save

import crosswalk

HOSTILE = '=cmd|<script>document.title="taken"</script><img src=x>'
KEYS = ["code", "severity", "source", "line", "record", "element", "value", "message", "clause", "address"]


@pytest.fixture
def reports(folder):
    records = [record(id=f"A-{n}", number=str(n), places=["Ames"]) for n in range(1, 41)]
    save("in.xml", collection(*records, record(id=HOSTILE, street={"": "Peña", "PostType": HOSTILE})))
    return crosswalk.Converter().convert("in.xml", "out.xml", reports=["r.jsonl", "r.csv", "r.xml", "r.html"])


def test_json_lines_have_every_finding_with_its_place(reports):
    lines = report("r.jsonl")
    assert (len(lines), list(lines[0])) == (reports.counts.total(), KEYS)
    assert [lines[1][key] for key in KEYS[:6]] == ["county-missing", "error", "in.xml", 5, "A-2", "A2"]


def test_csv_opens_in_excel_with_no_formula(reports, folder):
    assert (folder / "r.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    with open("r.csv", encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert (len(rows), rows[-1]["value"]) == (41, f"'{HOSTILE}")
    assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row.values())


def test_junit_fails_for_errors_and_not_for_warnings(reports):
    root = etree.parse("r.xml").getroot()
    assert (root.get("tests"), root.get("failures")) == ("3", "1")
    assert "15 more" in root.find(".//testcase[@name='county-missing']/failure").text


def test_the_page_leads_with_the_verdict_and_says_that_it_is_capped(reports, folder):
    page = html.fromstring((folder / "r.html").read_bytes())
    assert page.findtext(".//h1") == "40 of 41 records have errors"
    assert "--county" in page.find_class("first")[0].text_content()
    assert "26 of 41 findings" in page.get_element_by_id("capped").text_content()
    assert len(page.find_class("record")) == 26
    assert not page.xpath("//*[@src or (@href and not(starts-with(@href, '#')))]")
    assert [mark.text.strip() for mark in page.find_class("record")[-1].iter("mark")][-1] == HOSTILE


def test_the_page_works_in_a_browser(reports, folder):
    browser = chromium()
    steps = """<script>
    const shown = () => document.querySelectorAll(".record:not([hidden])").length, seen = [shown()];
    document.querySelector("[data-show=county-missing]").click(); seen.push(shown());
    kind.value = ""; text.value = "PEÑA"; text.dispatchEvent(new Event("input", {bubbles: true})); seen.push(shown());
    const controls = [...document.querySelectorAll("a, input, select")];
    seen.push(controls.every(control => { control.focus(); return document.activeElement === control; }));
    document.body.dataset.seen = seen.join();
    </script></body>"""
    page = save("driven.html", (folder / "r.html").read_text("utf-8").replace("</body>", steps))
    flags = (
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
        "--disable-component-update --disable-sync"
    )
    command = [browser, *flags.split(), f"--user-data-dir={folder / 'profile'}", "--dump-dom", page.resolve().as_uri()]
    command += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    dom = html.fromstring(subprocess.run(command, capture_output=True, check=True, timeout=90).stdout)
    assert dom.find("body").get("data-seen") == "26,25,1,true"
    assert "taken" not in dom.findtext(".//title")
    assert HOSTILE in dom.find(".//main").text_content()


def test_each_command_writes_each_report(folder, converter):
    for action in (converter.validate, converter.conform):
        summary = action(civic(A2=None).encode(), reports=["r.jsonl", "r.csv", "r.xml", "r.html"])
        assert ["county-missing" in (folder / name).read_text("utf-8") for name in summary.outputs] == [True] * 4


def test_an_unknown_kind_of_report_is_refused(folder, converter):
    with pytest.raises(crosswalk.UsageError, match=r"\.jsonl"):
        converter.validate(civic().encode(), reports="r.json")
