"""Only the named output, and what crosswalk can prove that it wrote, is replaced; and all of it or none."""

import csv
import io
import itertools
import json
import os
import re
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import civic, collection, fgdc, many, record, save, written

import crosswalk
from crosswalk.output import moves

FIVE, TWO = many(5).encode(), collection(record(id="A-0", number="77"), record(id="B")).encode()


def tree():
    return {path.as_posix(): path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def refused(action, words):
    before = tree()
    with pytest.raises(crosswalk.CrosswalkError, match=words):
        action()
    assert tree() == before


def unread(*_):
    pytest.fail("the targets are tested before a record is read")


@pytest.mark.parametrize("to", ["cldxf", "fgdc", "neris", "ng911"])
def test_a_folder_loses_its_earlier_documents_and_nothing_else(folder, converter, to):
    converter.convert(FIVE, "first/", to=to)
    shutil.copytree("first", "out")  # the proof travels with the documents
    first = min(Path("out").iterdir())
    mine = {"20240115.csv": b"mine", "01152024_story.xml": b"mine", f"20240116{first.suffix}": first.read_bytes()}
    for name, content in mine.items():
        save(f"out/{name}", content)
    summary = converter.convert(TWO, "out/", to=to)
    assert summary.remarks[0] == "Removed 5 earlier documents from out"
    assert summary.remarks[1].startswith("Left 3 files")
    assert all(Path("out", name).read_bytes() == content for name, content in mine.items())
    ours = sorted(it for it in Path("out").iterdir() if it.name not in mine)
    assert [it.address["HNO"] for it in converter.read(ours)] == ["77", "12"]


def test_a_receiver_finds_only_plain_documents(folder, converter):
    for to in ("cldxf", "neris", "ng911"):
        converter.convert(TWO, f"{to}/", to=to)
    texts = {to: [it.read_text("utf-8-sig") for it in sorted(Path(to).iterdir())] for to in os.listdir()}
    assert [written(it)[0]["HNO"] for it in texts["cldxf"]] == ["77", "12"]
    assert [json.loads(it)["an_number"] for it in texts["neris"]] == [77, 12]
    assert [row["Add_Number"] for it in texts["ng911"] for row in csv.DictReader(io.StringIO(it))] == ["77", "12"]


@pytest.mark.parametrize("to", ["cldxf", "neris", "ng911"])
def test_an_edited_document_stops_the_run(folder, converter, to):
    converter.convert(FIVE, "out/", to=to)
    last = max(Path("out").iterdir())
    save(last, last.read_bytes().replace(b"Elm", b"Oak"))
    refused(lambda: converter.convert(TWO, "out/", to=to, progress=unread), f"{last.name} was changed")


def unseal(paths):
    for path in paths:
        save(path, re.sub(rb"<!-- crosswalk .*\n", b"", path.read_bytes()))


def test_a_document_that_lost_its_seal_is_the_users(folder, converter):
    converter.convert(FIVE, "out/")
    unseal([last := max(Path("out").iterdir())])
    assert last.name in converter.convert(TWO, "out/").remarks[1]
    refused(lambda: converter.convert(FIVE, "out/"), "would pass for a document of this run")


def test_folders_of_version_0_1_are_replaced_or_named(folder, converter):
    for to in ("cldxf", "fgdc"):
        converter.convert(FIVE, f"{to}/", to=to)
        unseal(Path(to).iterdir())
    converter.convert(TWO, "cldxf/")
    assert sorted(os.listdir("cldxf")) == ["00000001_A-0.xml", "00000002_B.xml"]
    refused(lambda: converter.convert(TWO, "fgdc/", to="fgdc", progress=unread), "an earlier version's")


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("out.xml", {"output": "out.xml"}),
        ("out.zip", {"output": "out.zip"}),
        ("r.csv", {"output": "new/", "reports": "r.csv"}),
        ("held.xml", {"output_dir": "new/deep", "rejects": "held.xml"}),
        ("all/in.xml", {"output_dir": "all"}),
    ],
)
def test_a_read_only_target_is_refused_at_the_start(folder, converter, name, arguments):
    save("in.xml", fgdc())
    save(name, "mine").chmod(0o444)
    refused(lambda: converter.convert("in.xml", progress=unread, **arguments), "read-only")


def test_a_report_that_is_held_open_on_windows_is_refused_at_the_start(folder, converter, monkeypatch):
    def opened(path, mode="r", *more, real=Path.open, **options):
        if path.name == "r.csv" and "+" in mode:
            raise PermissionError(13, "Permission denied")
        return real(path, mode, *more, **options)

    converter.convert(FIVE, "out/", reports="r.csv")
    monkeypatch.setattr(moves, "WINDOWS", True)
    monkeypatch.setattr(Path, "open", opened)
    refused(lambda: converter.convert(TWO, "out/", reports="r.csv", progress=unread), "close any program")


def at_move(monkeypatch, number, action):
    calls, replace = itertools.count(), os.replace
    monkeypatch.setattr(os, "replace", lambda *names: (next(calls) == number and action(), replace(*names)))


@pytest.mark.parametrize("windows", [False, True])
@pytest.mark.parametrize("fault", [PermissionError(13, "in use"), KeyboardInterrupt()], ids=["held", "raised"])
def test_a_fault_at_any_move_changes_nothing(folder, converter, monkeypatch, fault, windows):
    def fail():
        raise fault

    converter.convert(FIVE, "out/", reports=["r.csv"])
    before = tree()
    for number in itertools.count():
        with monkeypatch.context() as patch:
            patch.setattr(moves, "WINDOWS", windows)
            at_move(patch, number, fail)
            try:
                converter.convert(TWO, "out/", reports=["r.csv", "r.jsonl"])
                break
            except (crosswalk.OutputError, KeyboardInterrupt):
                assert tree() == before
    assert (number >= 8, len(os.listdir("out"))) == (True, 2)


def test_no_file_is_deleted_if_the_moves_cannot_be_taken_back(folder, converter, monkeypatch):
    def replace(*names, calls=itertools.count(), real=os.replace):  # noqa: B008
        if next(calls) > 3:
            raise OSError(5, "Input/output error")
        real(*names)

    converter.convert(FIVE, "out/")
    before = set(tree().values())
    monkeypatch.setattr(os, "replace", replace)
    with pytest.raises(crosswalk.OutputError, match="could not be taken back"):
        converter.convert(TWO, "out/")
    assert before <= set(tree().values())


def test_ctrl_c_in_the_last_step_waits_for_its_end(folder, converter, monkeypatch):
    converter.convert(FIVE, "out/")
    at_move(monkeypatch, 1, lambda: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        converter.convert(TWO, "out/")
    assert sorted(os.listdir("out")) == ["00000001_A-0.xml", "00000002_B.xml"]


def test_the_command_says_what_it_did_when_ctrl_c_came_too_late(folder, converter):
    converter.convert(FIVE, "out/")
    script = (
        "import os, signal; from crosswalk.cli import main; real = os.replace\n"
        "os.replace = lambda *names: ('.xml' in str(names[1]) and signal.raise_signal(signal.SIGINT), real(*names))\n"
        "main()"
    )
    command = [sys.executable, "-c", script, "convert", save("in.xml", TWO), "--to", "cldxf", "-o", "out/"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.returncode, len(os.listdir("out"))) == (0, 2)
    assert "Removed 5 earlier documents from out." in done.stderr


def test_two_runs_into_one_folder_leave_the_later_one_whole(folder, converter, monkeypatch):
    converter.convert(fgdc().encode(), "out/")
    with ThreadPoolExecutor(1) as pool:
        later = []

        def start_another():
            later.append(pool.submit(converter.convert, TWO, "out/"))
            with pytest.raises(TimeoutError):
                later[0].result(0.7)

        at_move(monkeypatch, 2, start_another)
        converter.convert(FIVE, "out/")
        assert later[0].result().remarks == ["Removed 5 earlier documents from out"]
    assert sorted(os.listdir("out")) == ["00000001_A-0.xml", "00000002_B.xml"]


def test_nothing_changes_until_the_run_is_complete(folder, converter):
    def look(*_):
        seen.append({name: content for name, content in tree().items() if ".crosswalk-" not in name})

    save("r.csv", "earlier")
    seen = []
    converter.convert(FIVE, "out/", reports="r.csv", rejects="held.xml", progress=look)
    assert seen[-1] == {"r.csv": b"earlier"}


def test_standard_output_is_incomplete_after_a_failure(converter):
    stream = io.BytesIO()
    with pytest.raises(crosswalk.InputError):
        converter.convert(many(2000)[:-100].encode(), stream)
    assert stream.getvalue().rstrip().endswith(b"</presence>")


def test_empty_rejects_replace_earlier_ones_and_are_not_announced(folder, converter):
    save("held.xml", "earlier")
    assert converter.convert(FIVE, "out.xml", rejects="held.xml").outputs == ["out.xml"]
    assert Path("held.xml").read_bytes() == b""


def test_a_second_file_of_rejects_takes_a_free_name(folder):
    save("held-2.json", "mine")
    inputs = [civic(A2=None).encode(), b'{"street": "Elm", "number": 3}']
    summary = crosswalk.Converter(strict=True).convert(inputs, "out.xml", rejects="held.xml")
    assert (summary.outputs, Path("held-2.json").read_text()) == (["held.xml", "held-3.json"], "mine")


@pytest.mark.parametrize("content", ["not JSON", "[]", '{"version": 1, "note": "mine", "cases": []}'])
def test_the_suite_leaves_a_users_manifest(folder, converter, content):
    save("site/manifest.json", content)
    refused(lambda: converter.export_suite("site"), "manifest.json is not as crosswalk wrote it")


def test_the_suite_replaces_its_own_files_unless_they_were_edited(folder, converter):
    converter.export_suite("suite")
    listing = json.loads(Path("suite/manifest.json").read_bytes())
    del listing["checksum"], listing["checksums"]  # as version 0.1 wrote it, with a case that has gone since
    listing["cases"].append({"input": "fgdc-to-cldxf/input/99-gone.xml", "expected": None})
    gone = save("suite/fgdc-to-cldxf/input/99-gone.xml", fgdc())
    save("suite/manifest.json", json.dumps(listing))
    converter.export_suite("suite")
    converter.export_suite("suite")
    assert not gone.exists()
    save(Path("suite", listing["cases"][0]["input"]), "edited")
    refused(lambda: converter.export_suite("suite"), "is not as crosswalk wrote it")
