"""The page and the command that it prints do the same."""

import io
import shlex
import zipfile
from pathlib import Path

import openpyxl
import pyogrio.raw
import pytest
from lxml import html
from maps import door, layer, road, square
from support import ROOT, run, save, written

PLACE = {"state": "IA", "county": "Story County"}
STORED = ROOT / "tests" / "promises" / "stored"


def table(*rows, header="ADDRESS_ID,HOUSE_NO,STREET,ZIP,Q"):
    return "\n".join([header, *rows]).encode()


def contents(*names):
    return {name: Path(name).read_bytes() for name in names}


def repeated(desk, **downloads):
    """Run the settings' command here, and compare what it writes with the downloads."""
    assert '"done"' in (state := desk.run()), state
    zipfile.ZipFile(io.BytesIO(desk.ask("GET", "download/settings").data)).extractall()
    done = run(*shlex.split(Path("command.txt").read_text("utf-8"))[1:])
    for kind, name in {"findings": "findings.csv", **downloads}.items():
        assert desk.ask("GET", f"download/{kind}").data == Path(name).read_bytes()
    return done.stderr + done.stdout


def form(desk):
    return html.fromstring(desk.ask("GET", "confirm", {"preview": "yes"}).text)


def test_a_table_for_a_receiver_with_boundaries_and_roads(server, folder):
    names = layer("-doors.geojson", door(Inc_Muni="")), layer("r.geojson", road()), layer("t.geojson", square("Ames"))
    values = {"target": "ng911.csv", "agency": "story.ia.example", "updated": "2026-01-05", "A3": "t.geojson"}
    desk = server.desk(contents(*names), **PLACE, **values)
    assert "100% of the addresses match" in repeated(desk, output="doors-ng911.csv")
    assert ",Ames," in Path("doors-ng911.csv").read_text("utf-8")


def test_validating_fills_nothing_in(server, folder):
    desk = server.desk(contents(save("in.csv", table("A,12,Elm Street,50010,x")).name), operation="validate", **PLACE)
    assert "county-missing" in repeated(desk)
    assert desk.ask("GET", "download/output").status == 404


def test_comparing_with_a_submission_of_the_same_name_and_other_columns(server, folder):
    old = table("A,12,Elm,Street,Wren,50010", header="NGUID,Add_Number,St_Name,St_PosTyp,Uninc_Comm,Post_Code")
    new = table("A,12,Elm St,50010,Wren", "B,14,Elm St,50010,Wren")
    save("previous/in.csv", old), save("in.csv", new)
    desk = server.desk({("previous", "in.csv"): old, "in.csv": new}, operation="diff", **PLACE)
    desk.choose("column", "Q", "A4")
    assert "Changes: 1 added." in repeated(desk, output="in-update.xml")
    assert "14 Elm Street" in desk.ask("GET", "rows", {"show": "warning"}).text


def test_an_upload_keeps_a_name_that_the_page_would_use(server, folder):
    desk = server.desk(contents(save("findings.csv", table("A,12,Elm St,50010,x")).name), **PLACE)
    repeated(desk, findings="findings-2.csv", output="findings-cldxf.xml")


def test_settings_files_are_known_by_their_content(server, folder):
    files = {
        "in.csv": table("A,12,Elm Glmr,5x,Wren"),
        "a.yaml": b"version: 1\ncolumns: {id: ADDRESS_ID, HNO: HOUSE_NO, street: STREET, PC: ZIP, A4: Q}",
        "b.yaml": b"street_types: {Glimmer: [GLMR]}",
        "c.csv": b"code;record;value\npostal-code-invalid;A;5x\n",
    }
    save("in.csv", files["in.csv"])
    assert "Accepted 1 finding" in repeated(server.desk(files, **PLACE), output="in-cldxf.xml")
    assert {"STS": "Glimmer", "A4": "Wren"}.items() <= written(Path("in-cldxf.xml").read_bytes())[0].items()


def test_all_findings_of_a_kind_are_accepted_at_once(server, folder):
    rows = [f"A{n},{n},Elm St,{50010 if n % 3 else '5x'}," for n in range(1, 181)]
    desk = server.desk(contents(save("in.csv", table(*rows)).name), **PLACE)
    desk.run()
    wanted = {"show": "code:postal-code-invalid"}
    assert "51 to 60 of 60" in desk.ask("GET", "rows", wanted | {"start": 50}).text
    desk.ask("POST", "accepted", wanted)
    assert "Accepted 60 findings" in repeated(desk)


def test_the_pages_own_report_accepts_nothing_by_a_slip(server):
    desk = server.desk({"in.csv": table("A,12,Elm St,5x,", "B,14,Elm St,50010,")}, **PLACE)
    desk.run()
    response = desk.upload("findings (1).csv", desk.ask("GET", "download/findings").data)
    assert (response.status, "this is a report" in response.text) == (400, True)
    desk.run()
    assert "1 of 2 records has an error" in desk.ask("GET", "result").text


def test_stored_choices_open(server):
    page = form(server.desk({"in.csv": table("A,12,Elm St,50010,x"), "c.yaml": (STORED / "choices.yaml").read_bytes()}))
    chosen = [page.get_element_by_id(it).value for it in ("state", "county", "target", "agency")]
    assert chosen == ["IA", "Story County", "nad.csv", "story.ia.example"]


@pytest.mark.parametrize("text", ["page: [", "version: 2\npage: {}", "version: 1\npage: {hue: red}", "columns: [a]"])
def test_settings_with_a_mistake_are_refused_by_name(server, text):
    response = server.desk().upload("mine.yaml", text.encode())
    assert (response.status, response.text.startswith("mine.yaml: ")) == (400, True)


def test_only_what_the_file_leaves_open_is_asked(server):
    def asked(content):
        return [
            it.get("id").removeprefix("label-") for it in form(server.desk({"in.csv": content})).find_class("asked")
        ]

    assert asked(table("12,Elm St,Story,IA", header="HOUSE_NO,STREET,COUNTY,STATE")) == []
    assert asked(table("12,Elm St,449000,4653000", header="HOUSE_NO,STREET,X,Y")) == ["state", "county", "crs"]


def test_polygons_are_not_used_until_the_user_says_what_they_are(server, folder):
    desk = server.desk(contents(layer("d.geojson", door(Inc_Muni="")), layer("t.geojson", square("Wren"))), **PLACE)
    page = form(desk)
    assert ("t.geojson show?" in page.text_content(), "Wren" in page.text_content()) == (True, False)
    desk.choose("layer", "t.geojson", "A4")
    assert "Wren" in form(desk).get_element_by_id("preview").text_content()


def add_layers(path, **features):
    for name, feature in features.items():
        about, _, shapes, cells = pyogrio.raw.read(layer(f"{name}.geojson", feature))
        own = {key: about[key] for key in ("fields", "geometry_type", "crs")}
        pyogrio.raw.write(path.format(name), shapes, cells, layer=name, append=Path(path).exists(), **own)


def test_the_layers_of_one_geopackage_serve_as_addresses_and_roads(server, folder):
    add_layers("all.gpkg", points=door(), streets=road())
    desk = server.desk(contents("all.gpkg"), roads="all.gpkg:streets", layer="points", **PLACE)
    assert "100% of the addresses match" in repeated(desk, output="all-cldxf.xml")


def test_a_geopackage_of_polygons_is_not_taken_for_addresses(server, folder):
    add_layers("areas.gpkg", towns=square("Ames"), zones=square("Wren"))
    desk = server.desk(contents("areas.gpkg", layer("d.geojson", door(Inc_Muni=""))), **PLACE)
    assert "What does areas.gpkg:zones show?" in form(desk).text_content()
    desk.choose("layer", "areas.gpkg:zones", "A4")
    repeated(desk, output="d-cldxf.xml")
    assert written(Path("d-cldxf.xml").read_bytes())[0]["A4"] == "Wren"


def test_a_sheet_or_a_shapefile_is_chosen_from_a_menu(server, folder):
    book = openpyxl.Workbook()
    for name in ("Jan 5, 2026", "Feb 2, 2026"):
        for row in (["HOUSE_NO", "STREET"], [412, "Larkspur Ln"]):
            (book[name] if name in book else book.create_sheet(name)).append(row)
    book.save("book.xlsx")
    add_layers("{}.shp", points=door(), towns=square("Ames"))
    parts = {("all", it.name): it.read_bytes() for it in Path().iterdir() if it.suffix in (".shp", ".shx", ".dbf")}
    for files, name in ((contents("book.xlsx"), "Feb 2, 2026"), (parts, "points")):
        desk = server.desk(files)
        assert name in form(desk).get_element_by_id("layer").value_options
        desk.choose("value", "layer", name)
        assert "Larkspur" in form(desk).get_element_by_id("columns").text_content()


def test_the_example_never_mixes_with_a_users_own_file(server):
    desk = server.desk()
    desk.ask("POST", "example")
    desk.upload("in.csv", table("A,12,Elm St,50010,x"))
    page = form(desk)
    assert (page.xpath("//*[@id='files']//b/text()"), page.get_element_by_id("county").value) == (["in.csv"], "")
    assert desk.ask("POST", "example").status == 400


def test_unpacked_settings_open_without_last_months_date(server):
    chosen = b"version: 1\npage: {target: ng911.csv, agency: story.ia.example, updated: 2026-01-05}"
    own = {"choices.yaml": chosen, "command.txt": b"crosswalk convert", "manifest.yaml": b"files: []"}
    files = {("crosswalk-settings (1)", name): content for name, content in own.items()}
    page = form(server.desk(files | {"in.csv": table("A,12,Elm St,50010,x")}))
    assert page.xpath("//*[@id='files']//b/text()") == ["in.csv"]
    assert [page.get_element_by_id(it).value for it in ("agency", "updated")] == ["story.ia.example", ""]
