"""The docs stay true: generated pages are current, links lead somewhere, and the examples run."""

import inspect
import re
import shlex
import shutil

import pytest
from reference_pages import DATA, DOCS, PAGES, TABLES
from support import ROOT, run

import crosswalk

MANUAL = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (DOCS / page).read_text("utf-8"), re.S | re.M)


@pytest.fixture
def examples(tmp_path, monkeypatch):
    shutil.copytree(DOCS / "examples", tmp_path / "docs" / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("name", PAGES)
def test_a_generated_page_is_current(name):
    assert (DOCS / name).read_text("utf-8") == PAGES[name](), "run: python tests/reference_pages.py"


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if heading:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert heading in [re.sub(r"[^\w -]", "", it).lower().replace(" ", "-") for it in headings]


def test_the_catalogue_and_the_source_have_the_same_codes():
    source = "".join(file.read_text("utf-8") for file in (ROOT / "crosswalk").rglob("*.py"))
    assert set(re.findall(r'Note\(\s*"([a-z-]+)"', source)) <= TABLES.catalogue.entries.keys()
    assert [code for code in DATA["findings"] if f'"{code}"' not in source] == []


def test_the_library_page_names_the_whole_api():
    page = (DOCS / "library.md").read_text("utf-8")
    methods = [name for name in vars(crosswalk.Converter) if not name.startswith("_")]
    names = [*crosswalk.__all__, *methods, *inspect.signature(crosswalk.Converter).parameters]
    assert [name for name in names if f"`{name}" not in page] == []


def test_the_library_examples_run(examples, capsys):
    names = {}
    for block in blocks("library.md", "python"):
        exec(block, names)
    assert names["summary"].written == 3
    assert "Larkspur" in capsys.readouterr().out


def test_the_walk_through_ends_in_a_conformant_submission(examples):
    first, *rest = [shlex.split(it)[1:] for block in blocks("tables.md", "sh")[:2] for it in block.splitlines()]
    assert run(*first).returncode == 0
    columns = examples / "columns.yaml"
    columns.write_text(columns.read_text("utf-8").replace("place: TOWN", "A3: TOWN"), "utf-8")
    done = [run(*command) for command in rest]
    assert [it.returncode for it in done] == [0, 0]
    assert "Conformant." in done[-1].stdout + done[-1].stderr
    assert "<ca:A3>Story City</ca:A3>" in (examples / "submission.xml").read_text("utf-8")


def test_each_local_mapping_of_the_docs_loads(examples):
    for number, block in enumerate(blocks("mappings.md", "yaml")):
        (examples / f"{number}.yaml").write_text(block, "utf-8")
    parsed = crosswalk.Converter(mappings=examples).parse("9 Elm Glmr Pod 4").elements
    assert (parsed["STS"], parsed["UNIT_PRETYPE"]) == ("Glimmer", "Pod")
