"""The commands get their flags from one place."""

import inspect
import re

import pytest
from support import save
from typer.testing import CliRunner

import crosswalk
from crosswalk.cli.app import app, expanded
from crosswalk.cli.settings import SETTINGS


def groups(command):
    text = CliRunner().invoke(app, [command, "--help"]).output
    parts = re.split(r"^([A-Z][a-z ]+):$", text, flags=re.M)[1:]
    return {
        title: re.findall(r"^  (?:-\w, )?(--[a-z-]+)", rows, re.M)
        for title, rows in zip(parts[::2], parts[1::2], strict=True)
    }


def test_each_argument_of_the_converter_has_a_flag():
    assert inspect.signature(crosswalk.Converter).parameters.keys() - SETTINGS.keys() == {"executor"}


@pytest.mark.parametrize("command", ["validate", "conform"])
def test_the_commands_read_alike(command):
    assert groups(command)["Reading"] == groups("convert")["Reading"]
    assert {"--encoding", "--crs", "--manifest", "--from"} <= set(groups(command)["Reading"])


def test_conform_reads_a_manifest_and_an_encoding(folder):
    save("in.csv", "Add_Number,St_Name,St_PosTyp,Inc_Muni\n12,Peña,Street,Ames\n".encode("cp850"))
    save("all.yaml", "files: [{path: in.csv, county: Story, state: IA}]")
    save("theirs.csv", "Add_Number,St_Name,St_PosTyp,Inc_Muni,County,State\n12,Peña,Street,Ames,Story County,IA\n")
    flags = ["--manifest", "all.yaml", "--encoding", "cp850", "--authority", "Story", "--against", "theirs.csv"]
    assert CliRunner().invoke(app, ["conform", *flags]).exit_code == 0


def test_only_a_star_and_a_question_mark_are_wildcards_on_windows(folder):
    for name in ("own[1].csv", "own1.csv", "own2.csv", "a[b]/x.csv", "ab/y.csv"):
        save(name, "")
    assert expanded(["own[1].csv", "own[2].csv", "none*.csv"]) == ["own[1].csv", "own[2].csv", "none*.csv"]
    assert expanded(["own?.csv", "own[*"]) == ["own1.csv", "own2.csv", "own[1].csv"]
    assert [name[-5:] for name in expanded(["a[b]/*.csv"])] == ["x.csv"]


def test_a_missing_argument_is_a_usage_error():
    result = CliRunner().invoke(app, ["explain"])
    assert (result.exit_code, "Missing argument" in result.output) == (2, True)
