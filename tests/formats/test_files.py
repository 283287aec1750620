"""Inputs and outputs, through the command and the library."""

import gzip
import io
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from support import (
    BASE,
    COMMAND,
    EXAMPLES,
    ROOT,
    changed,
    civic,
    collection,
    convert_all,
    fgdc,
    many,
    read,
    record,
    report,
    run,
    save,
    written,
)

import crosswalk
from crosswalk import CivicAddress


def zipped(**members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return data.getvalue()


def numbers(data):
    return [address["HNO"] for address in written(data)]


def test_data_goes_to_standard_output_and_the_summary_to_standard_error():
    done = run("convert", EXAMPLES / "story-county.xml", "--to", "cldxf")
    assert (done.returncode, len(written(done.stdout))) == (0, 3)
    assert done.stderr.startswith("4 read: 3 written, 1 excluded, 0 rejected")


def test_the_summary_groups_findings_with_an_example_and_a_remedy(folder):
    done = run(
        "convert",
        save("in.xml", many(300).replace('<PlaceName PlaceNameType="County">Story County</PlaceName>', "")),
        "--to",
        "cldxf",
        "-o",
        "out.xml",
    )
    assert (done.returncode, done.stdout) == (1, "")
    assert "error x 300: The county is missing" in done.stderr
    assert (done.stderr.count("line 2, record A-0"), done.stderr.count("To do:")) == (1, 1)


def test_quiet_and_version(folder):
    assert run("convert", "-", "--to", "fgdc", "--quiet", stdin=civic().encode()).stderr == ""
    assert run("--version").stdout.split() == ["crosswalk", crosswalk.__version__]


def test_output_is_utf_8_whatever_the_console():
    done = run(
        "convert",
        "-",
        "--to",
        "cldxf",
        stdin=civic(STS="Ŝtrato", HNS="½").encode(),
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert written(done.stdout) == [changed(STS="Ŝtrato", HNS="½")]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(folder):
    import pty

    ours, theirs = pty.openpty()
    command = [*COMMAND, "convert", save("in.xml", many(3)), "--to", "cldxf", "-o", "out.xml"]
    subprocess.run(command, stderr=theirs, check=True, timeout=60, env=os.environ | {"TERM": "xterm"})
    assert b"3 records" in os.read(ours, 65536)


def test_folders_archives_and_streams_are_read(folder, converter):
    save("in/a.xml", fgdc(number="1"))
    save("in/z/c.xml.gz", gzip.compress(civic(HNO="3").encode()))
    save("in/d.zip", zipped(**{"x/e.xml": civic(HNO="2"), "notes.pdf": "%PDF"}))
    streams = [io.StringIO(civic(HNO="4")), io.BytesIO(zipped(**{"f.xml": civic(HNO="5")}))]
    summary, output = convert_all(["in", *streams], converter=converter)
    assert numbers(output) == ["1", "2", "3", "4", "5"]
    assert summary.counts == {"file-skipped": 1}


@pytest.mark.parametrize("output", ["out/", "out.zip"])
def test_a_folder_or_archive_has_a_document_for_each_address_under_a_safe_name(folder, converter, output):
    converter.convert(many(5).encode(), output)
    converter.convert(collection(record(id="../../x"), record(id="CON"), record(id="con")).encode(), output)
    names = zipfile.ZipFile(output).namelist() if output.endswith("zip") else sorted(os.listdir(output))
    assert names == ["00000001_x.xml", "00000002_CON.xml", "00000003_con.xml"]
    assert [result.address.id for result in converter.read(output)] == ["../../x", "CON", "con"]
    assert os.listdir() == [output.rstrip("/")]


def test_gzip_and_text_streams_are_written(folder, converter):
    text = io.StringIO()
    for output in ("out.xml.gz", text):
        converter.convert(many(2).encode(), output)
    assert gzip.decompress((folder / "out.xml.gz").read_bytes()).decode() == text.getvalue()


def test_strict_holds_back_and_rejects_are_ready_to_run_again(folder):
    save(
        "in.xml",
        collection(record(), record(number="14", places=["Ames"]), record(number="16", zip="50010-0042", id="A-3")),
    )
    done = run("convert", "in.xml", "--to", "cldxf", "-o", "out.xml", "--strict", "--rejects", "held.xml")
    assert (done.returncode, numbers((folder / "out.xml").read_bytes())) == (1, ["12"])
    again = run("convert", "held.xml", "--to", "cldxf", "--county", "Story")
    assert (again.returncode, numbers(again.stdout)) == (0, ["14", "16"])


def test_rejects_of_each_format_have_a_file_of_their_own(folder):
    inputs = [civic(A2=None).encode(), b'{"street": "Elm", "number": 3}']
    converter = crosswalk.Converter(strict=True)
    summary = converter.convert(inputs, "out.xml", rejects="held.xml")
    assert (summary.outputs, summary.exit_status) == (["held.xml", "held-2.json"], 1)
    assert [result.address["HNO"] for result in crosswalk.Converter().read(summary.outputs)] == ["12", "3"]


@pytest.mark.parametrize(
    "flags", [["-o", "./in.xml"], ["--report", "in.xml"], ["--rejects", "link.xml"], ["--output-dir", "."]]
)
def test_an_input_is_never_overwritten(folder, flags):
    os.link(save("in.xml", fgdc()), "link.xml")
    done = run("convert", "in.xml", "--to", "cldxf", *flags)
    assert (done.returncode, "is an input" in done.stderr, (folder / "in.xml").read_text()) == (2, True, fgdc())


@pytest.mark.parametrize("name", ["out.gdb", "out.xls", "out.dbf", "out.shp"])
def test_no_output_is_named_for_a_format_that_is_only_read(folder, converter, name):
    with pytest.raises(crosswalk.UsageError, match=r"written as \.csv or \.gpkg"):
        converter.convert(fgdc().encode(), name, to="ng911")


def test_an_unreadable_file_is_named_and_none_of_it_is_written(folder):
    save("a.xml", fgdc(number="1"))
    save("b.xml", many(2000).replace("Story County", "Nowhere")[:-200])
    save("d.xml", fgdc(number="2", id="A-2"))
    for flags in ([], ["-o", "out.xml"]):
        done = run("convert", "a.xml", "b.xml", "c.xml", "d.xml", "--to", "cldxf", "--report", "r.jsonl", *flags)
        assert (done.returncode, numbers(done.stdout or (folder / "out.xml").read_bytes())) == (2, ["1", "2"])
        assert [(it["code"], it["source"]) for it in report("r.jsonl")] == [
            ("file-unreadable", "b.xml"),
            ("file-unreadable", "c.xml"),
        ]
        assert all(words in done.stderr for words in ("2 read: 2 written", "a.xml: 1 read", "b.xml, line"))


def test_a_manifest_gives_each_file_its_own_settings_and_output(folder):
    save("state/a/points.csv", "N,S\n12,Elm Glmr\n")
    save("state/b/points.xml", fgdc(places=["Ames"]))
    save("state/local/words.yaml", "street_types: {Glimmer: [Glmr]}")
    files = (
        "- {path: a/points.csv, county: Polk, mappings: local, columns: {HNO: N, street: S}}\n- {path: b/points.xml}"
    )
    save("state/all.yaml", f"version: 1\ndefaults: {{state: IA, county: Story}}\nfiles:\n{files}\n")
    assert run("convert", "--manifest", "state/all.yaml", "--to", "cldxf", "--output-dir", "out").returncode == 0
    first, second = (written((folder / "out" / name).read_bytes())[0] for name in ("points.xml", "points-2.xml"))
    assert (first["A2"], first["STS"], second["A2"]) == ("Polk County", "Glimmer", "Story County")


def test_a_users_schema_is_used_in_place_of_ours(folder):
    shutil.copytree(ROOT / "xsd", "xsd")
    for name in ("fgdc/values.xsd", "pidf-lo/civic-address.xsd"):
        save(
            f"xsd/{name}",
            (folder / "xsd" / name).read_text().replace("[0-9]{5}", "9[0-9]{4}").replace("[A-Z]{2}", "CA"),
        )
    summary, _ = convert_all(fgdc(), converter=crosswalk.Converter(schemas="xsd/fgdc/2.0/addr.xsd"))
    assert (summary.written, summary.counts) == (1, {"schema-violation": 1})
    summary, _ = convert_all(fgdc(), converter=crosswalk.Converter(schemas="xsd/pidf-lo/collection.xsd"))
    assert (summary.rejected, summary.counts) == (1, {"output-invalid": 1})


def test_a_schema_that_points_to_a_url_is_refused(folder):
    save(
        "a.xsd",
        '<schema xmlns="http://www.w3.org/2001/XMLSchema"><import schemaLocation="http://schemas.invalid/b.xsd"/></schema>',
    )
    with pytest.raises(crosswalk.UsageError, match="Nothing is loaded from a URL"):
        crosswalk.Converter(schemas="a.xsd")


def test_reading_is_lazy(converter):
    stream = io.BytesIO(collection(record() * 50_000).encode())
    assert next(converter.read(stream)).address.elements == BASE
    assert stream.tell() < len(stream.getvalue())


def test_a_single_record_is_converted_without_changing_it_or_printing(converter, capsys):
    address = CivicAddress(changed(STS="St"))
    assert converter.convert_record(address).address["STS"] == "Street"
    assert (address, capsys.readouterr()) == (CivicAddress(changed(STS="St")), ("", ""))


@pytest.mark.parametrize(
    "action",
    [
        lambda it: it.convert("missing.xml", "out.xml"),
        lambda it: it.convert(fgdc().encode(), "no/such/folder/out.xml"),
        lambda it: it.convert(fgdc().encode(), "out.xml", to="cldfx"),
        lambda it: it.convert(fgdc().encode(), "out.csv"),
        lambda it: it.convert(fgdc().encode(), "out.xml", input_format="cldxf"),
        lambda it: it.convert([], "out.xml"),
        lambda it: it.convert_record(CivicAddress({"STREET": "Elm"})),
        lambda it: it.convert_record(many(2)),
        lambda _: crosswalk.Converter(state="Atlantis"),
        lambda _: crosswalk.Converter(mappings="missing"),
        lambda _: crosswalk.Converter(encoding="klingon"),
        lambda _: crosswalk.Converter(jobs=0),
    ],
)
def test_the_library_raises_only_its_own_exceptions(folder, converter, action):
    with pytest.raises(crosswalk.CrosswalkError):
        action(converter)
    assert os.listdir() == []


PEÑA = fgdc(street={"": "Peña’s", "PostType": "Street"})


@pytest.mark.parametrize(
    "data",
    [
        PEÑA.encode("utf-8-sig"),
        f'<?xml version="1.0" encoding="UTF-8"?>{PEÑA}'.encode("utf-16"),
        f'<?xml version="1.0" encoding="UTF-16"?>{PEÑA}'.encode(),
        f'<?xml version="1.0" encoding="windows-1252"?>{PEÑA}'.encode("cp1252"),
        f'<?xml version="1.0" encoding="ISO-8859-1"?>{PEÑA}'.encode(),
        f'\r\n  <?xml version="1.0" encoding="UTF-8"?>\r\n{PEÑA}'.replace("\n", "\r\n").encode("cp1252"),
        PEÑA.replace("Peña", "<![CDATA[Pe]]><!-- </NumberedThoroughfareAddress> -->ñ<?x y?>&#97;").encode(),
        PEÑA.replace("addr:", "x:").replace(":addr", ":x").encode(),
    ],
    ids=range(8),
)
def test_xml_as_people_save_it_gives_the_same_address(data):
    assert [result.address.elements for result in read(data)] == [changed(RD="Peña’s")]
