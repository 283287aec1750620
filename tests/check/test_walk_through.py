"""The commands of docs/submitting.md do what the page says."""

import csv
import re
import shlex
import shutil
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT, save, xml
from typer.testing import CliRunner

from crosswalk.cli.app import app

pytestmark = pytest.mark.usefixtures("folder")

PAGE = (ROOT / "docs" / "submitting.md").read_text("utf-8")


def carry_out(block):
    done = [
        CliRunner().invoke(app, shlex.split(line)[1:], catch_exceptions=False)
        for line in block.replace("\\\n", " ").splitlines()
    ]
    return [it.exit_code for it in done], "".join(it.output for it in done)


def rows(path):
    return list(csv.DictReader(Path(path).read_text("utf-8-sig").splitlines()))


def test_from_points_to_a_submission_and_its_update():
    shutil.copytree(EXAMPLES / "larkspur", ".", dirs_exist_ok=True)
    look, draft, submit, receive, update = re.findall(r"^```sh\n(.*?)^```", PAGE, re.S | re.M)
    statuses, text = carry_out(look)
    assert statuses == [0, 0, 0]
    assert all(it in text for it in ("HNO: HOUSE_NO", "from_left: L_FROM", "A3: NAME"))

    statuses, text = carry_out(draft)
    assert statuses == [0]
    assert re.search(r"`([^`]*% of[^`]*)`", PAGE)[1] in text
    places = {(it["A2"], it["A3"], it["A4"]) for it in rows("draft.csv")}
    assert places == {("Story County", "Larkspur", ""), ("Story County", "", "Wren Hollow")}
    serious = {(it["record"], it["code"]) for it in rows("findings.csv") if it["severity"] != "info"}
    assert serious == {("A3", "road-side"), ("A6", "road-missing")}

    lines = Path("findings.csv").read_text("utf-8").splitlines(keepends=True)
    save("accepted.csv", "".join(it for it in lines if "road-missing" not in it))
    (manifest,) = re.findall(r"^```yaml\n(.*?)^```", PAGE, re.S | re.M)
    save("january.yaml", manifest), save("february.yaml", manifest.replace("january", "february"))
    statuses, text = carry_out(submit + receive)
    assert statuses == [0, 0]
    assert "Conformant." in text

    statuses, text = carry_out(update)
    assert statuses == [0, 1]
    changes = xml(Path("update.xml").read_bytes()).iterchildren("{*}*")
    actions = sorted((it.get("action"), re.search(r"A\d", it.findtext(".//{*}AddressId"))[0]) for it in changes)
    assert actions == [("ADD", "A2"), ("ADD", "A6"), ("ADD", "A7"), ("DELETE", "A2"), ("DELETE", "A6")]
