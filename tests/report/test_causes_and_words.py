"""The summary names a cause once, before its effects, and lists each word once."""

import io
from pathlib import Path

import pytest
import yaml
from lxml import html
from support import collection, convert_all, read, record, report, run, save

import crosswalk

HEADER = "Add_Number,St_PreDir,St_PreTyp,St_Name,St_PosTyp,Unit,State,County,Post_Code"


def table(*rows, header=HEADER):
    return "\n".join([header, *(f"{n},{row}" for n, row in enumerate(rows, 1))]) + "\n"


def streets(*rows):
    return table(*(f"{row},IA,Story,50010" for row in rows))


WORDS = streets("N,,Elm,ST,", "n.,,Elm,St,Apt 2", ",,Oak,TR,", ",,Oak,TR,", ",,Ash,Stret,", ",SR,4,,", ",,Fir,Lane,")


def test_each_word_is_listed_once_with_its_count():
    words = convert_all(WORDS)[0].words()
    assert [(it.text, it.element, it.spelled, it.count, it.meanings[:2]) for it in words] == [
        ("TR", "STS", None, 2, ("Trail", "Terrace")),
        ("SR", "STP", "State Route", 1, ("State Route", "State Road")),
        ("STRET", "STS", None, 1, ("Street", "Streets")),
        ("N", "PRD", "North", 2, ()),
        ("ST", "STS", "Street", 2, ()),
        ("APT", "UNIT_PRETYPE", "Apartment", 1, ()),
    ]


def test_the_words_of_a_line_are_counted_too():
    summary, _ = convert_all("12 N St Olaf Ave Apt 3, Ames, IA 50010\n", input_format="text")
    assert {(it.text, it.element) for it in summary.words()} == {("N", "PRD"), ("AVE", "STS"), ("APT", "UNIT_PRETYPE")}


@pytest.mark.parametrize("choice", [0, -1])
def test_a_words_mapping_settles_it(folder, choice):
    for at, word in enumerate(it for it in convert_all(WORDS)[0].words() if it.meanings):
        save(f"local/{at}.yaml", yaml.safe_dump({"version": 1, **word.mapping(word.meanings[choice])}))
    summary, _ = convert_all(WORDS, converter=crosswalk.Converter(mappings="local"))
    assert (summary.count("warning"), [it for it in summary.words() if it.meanings]) == (0, [])


def test_the_snippet_loads_as_it_is_and_guesses_nothing(folder):
    shown = run("convert", save("in.csv", WORDS), "--to", "cldxf", "-o", "out.xml", "--report", "r.html", "-j1").stderr
    (snippet,) = html.parse("r.html").xpath("//*[@id='snippet']")
    assert all(line in shown for line in snippet.text_content().splitlines())
    assert "ST=Street (2)" in shown
    converter = crosswalk.Converter(mappings=save("local.yaml", snippet.text_content()))
    assert convert_all(WORDS, converter=converter)[1] == Path("out.xml").read_bytes()


def test_the_list_of_words_is_bounded():
    summary, _ = convert_all(
        collection(*(record(street={"": "Elm", "PostType": f"Q{n}"}, id=str(n)) for n in range(300)))
    )
    assert len(summary.words()) == 250


def test_an_unused_county_code_is_one_finding_in_each_file(folder):
    document = table(*[",,Elm,Street,,IA,85,50010"] * 4500)
    converter = crosswalk.Converter(county="Story")
    summary = converter.convert([save("a.csv", document), save("b.csv", document)], output_dir="out", reports="f.jsonl")
    found = [(it["source"], it["line"]) for it in report("f.jsonl") if it["code"] == "county-code-unused"]
    assert (found, summary.counts["county-code-unused"]) == ([("a.csv", 2), ("b.csv", 2)], 2)
    lazily = [it for result in converter.read("a.csv") for it in result.findings if it.code == "county-code-unused"]
    assert lazily == [summary.examples["county-code-unused"]]


def test_a_file_with_no_zip_codes_is_one_finding_and_a_gap_is_one_each(converter):
    def towns(*codes):
        places = ((f"Town {chr(65 + n)}", ("Story County", "County")) for n in range(len(codes)))
        return collection(*(record(places=it, zip=code, id=it[0]) for it, code in zip(places, codes, strict=True)))

    assert convert_all(towns("", "", ""))[0].counts["place-guessed"] == 1
    assert converter.validate(towns("", "", "").encode()).counts["postal-code-missing"] == 1
    assert converter.validate(towns("", "50010", "").encode()).counts["postal-code-missing"] == 2


def test_the_summary_leads_with_the_cause(folder):
    source = save("in.csv", table(*[",,Elm,Street,,IA,85,50010"] * 3))
    shown = run("convert", source, "--to", "cldxf", "-o", "out.xml", "-j1").stderr
    assert shown.index("[county-code-unused") < shown.index("Probably from this, error x 3: The county is missing")


def test_read_and_convert_find_the_same_repeats(converter, folder):
    document = collection(record(id="A"), record(id="B"), record(id="A", number="14"))
    summary = converter.convert(document.encode(), io.BytesIO(), reports="f.jsonl")
    assert (summary.counts, summary.exit_status) == ({"id-duplicate": 1, "address-duplicate": 1}, 1)
    assert {it.code: it for result in read(document) for it in result.findings} == summary.examples
