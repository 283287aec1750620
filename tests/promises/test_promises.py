"""Programs written for a release keep working, and the files that it stored keep opening."""

import inspect
import operator
import re
from pathlib import Path

import pytest
import yaml
from support import ROOT, run, written

import crosswalk

STORED = Path(__file__).with_name("stored")
RELEASED = yaml.safe_load(Path(__file__).with_name("released.yaml").read_text("utf-8"))


def test_each_name_keeps_its_arguments_in_their_order():
    for name, arguments in RELEASED["names"].items():
        member = operator.attrgetter(name)(crosswalk)
        if arguments:
            now = inspect.signature(member).parameters
            positional = [it for it in now if now[it].kind is now[it].POSITIONAL_OR_KEYWORD]
            kept = [it for it in arguments.split() if it in positional]
            assert set(arguments.split()) <= now.keys() and positional[: len(kept)] == kept, name


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_each_command_keeps_its_flags(command):
    assert set(RELEASED["flags"][command].split()) <= set(re.findall(r"--?[a-z-]+", run(command, "--help").stdout))


def test_each_finding_code_is_still_known(converter):
    assert [converter.explain(code).code for code in RELEASED["codes"].split()] == RELEASED["codes"].split()


@pytest.mark.parametrize("name", RELEASED["stored"])
def test_a_stored_file_opens_whole(converter, name):
    addresses = [result.address for result in converter.read(STORED / name)]
    assert [{key: getattr(it, key) for key in RELEASED["stored"][name][0]} for it in addresses] == RELEASED["stored"][
        name
    ]


def test_a_stored_manifest_runs_with_its_column_file_and_mappings(converter, folder):
    assert converter.convert(output="out.xml", manifest=STORED / "manifest.yaml").ok
    expected = {"RD": "Sedge", "STS": "Trace Way", "UNIT_PRETYPE": "Stall", "A2": "Story County", "A3": "Gilbert"}
    assert expected.items() <= written((folder / "out.xml").read_bytes())[0].items()


def test_a_copy_of_the_default_tables_opens_as_local_mappings():
    assert crosswalk.Converter(mappings=ROOT / "mappings").parse("9 Elm St").elements["STS"] == "Street"


def test_a_local_element_may_have_a_type_word_and_no_counterpart(folder):
    element = "{name: Pad, clause: local, ns: ia, group: named, type_word: Pad}"
    (folder / "local.yaml").write_text(f"namespaces: {{ia: 'urn:example:ia'}}\nelements: {{PAD: {element}}}")
    assert crosswalk.Converter(mappings="local.yaml").parse("9 Elm St Pad 4").elements["PAD"] == "4"
