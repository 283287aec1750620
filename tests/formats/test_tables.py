import csv
import io
import struct
import sys
import zipfile

import numpy
import openpyxl
import pyogrio.raw
import pytest
from support import BASE, EXAMPLES, changed, civic, codes, convert, convert_all, read, run, save, written

import crosswalk

HEADER = ["State", "County", "Inc_Muni", "Add_Number", "St_Name", "St_PosTyp", "Post_Code"]
ROW = ["IA", "Story County", "Ames", "12", "Elm", "Street", "50010"]
CLEAN = f"{','.join(HEADER)}\n{','.join(ROW)}\n"


def table(**changes):
    cells = dict(zip(HEADER, ROW, strict=True)) | changes
    text = io.StringIO()
    csv.writer(text).writerows([cells, cells.values()])
    return text.getvalue()


def layer(path, crs="EPSG:26915", name=None, columns=None, **options):
    columns = columns or dict(zip(HEADER, ROW, strict=True))
    point = numpy.array([struct.pack("<BIdd", 1, 1, 449490, 4653410)], dtype=object)
    values = [numpy.array([value], dtype=object if isinstance(value, str) else None) for value in columns.values()]
    pyogrio.raw.write(str(path), point, values, list(columns), geometry_type="Point", crs=crs, layer=name, **options)
    return path


@pytest.mark.parametrize(
    "text",
    [
        "country,a1,a2,a3,add_number,st_name,st_postyp,post_code,row_\nUS,IA,Story,Ames,12,Elm,St,50010,B",
        "State,County,Inc_Muni,Add_Number,StreetName,StN_PosTyp,Zip_Code,Row_\nIA,Story,Ames,12,Elm,St,50010,B",
        "State,County,Inc_Muni,Add_Number,AddNo_Full,St_Name,St_PosTyp,Zip_Code,Row\nIA,Story,Ames,12,12,Elm,St,50010,B",
        (
            "StateName,CountyName,Municipality,AddressNumber,StreetName,StreetNamePostType,ZipCode,"
            "CompleteSubaddress\nIA,Story,Ames,12,Elm,St,50010,Row B"
        ),
        "STATE,COUNTY,MUNI,SITE_ADDRESS,ZIP\nIA,Story,Ames,12 Elm St Row B,50010",
        "STATE,COUNTY,MUNI,ADDRESS,STREET,UNIT,ZIP\nIA,Story,Ames,12,Elm St,Row B,50010",
        "STATE,COUNTY,MUNI,ADDRESS,ST_NAME,ZIP\nIA,Story,Ames,12 Elm St Row B,Elm,50010",
    ],
)
def test_known_layouts_and_sure_names(text):
    assert read(text)[0].address.elements == changed(ROW="B")


def test_the_names_of_model_1():
    address = read(table(Mile_Post="Km 2", Post_Code4="0042", Long="-93.61", Lat="42.03"))[0].address
    assert (address.elements, address.longitude, address.latitude) == (changed(MP="Km 2", PCE="0042"), -93.61, 42.03)


@pytest.mark.parametrize(
    ("cells", "expected", "code"),
    [
        ({"Post_Code": "50010.0"}, {}, "cell-mended"),
        ({"Post_Code": "50,010"}, {}, "cell-mended"),
        ({"Post_Code": "1002"}, {"PC": "01002"}, "cell-mended"),
        ({"Post_Code": "0"}, {"PC": None}, "cell-null"),
        ({"PostCodeEx": "0000"}, {}, "cell-null"),
        ({"PostCodeEx": "42"}, {"PCE": "0042"}, "cell-mended"),
        ({"Add_Number": "1,200"}, {"HNO": "1200"}, "cell-mended"),
        ({"Inc_Muni": "N/A"}, {"A3": None}, "cell-null"),
        ({"St_Name": "<Null>", "Site": "Park"}, {"RD": None, "SITE": "Park"}, "cell-null"),
        ({"St_Name": "Null"}, {"RD": "Null"}, None),
        ({"County": "169"}, {}, "county-from-code"),
        ({"AddNum_Suf": "APT 3"}, {"UNIT_PRETYPE": "Apartment", "UNIT_VALUE": "3"}, "cell-mended"),
        ({"Add_Number": "12B"}, {"HNS": "B"}, None),
        ({"Add_Number": "12.5"}, {"HNS": ".5"}, None),
        ({"Add_Number": "1.200"}, {"HNO": "1", "HNS": ".200"}, "reading-ambiguous"),
        ({"Add_Number": "99999"}, {"HNO": "99999"}, "number-suspect"),
        ({"Add_Number": "-9"}, {"HNO": "-9"}, "number-suspect"),
        ({"Lifecycle": "Retired"}, {}, "not-active"),
        ({"FULLADDR": "12 Elm St #7"}, {"UNIT_VALUE": "7"}, "unit-from-whole"),
    ],
)
def test_what_tables_do_to_data_is_mended_with_a_finding(cells, expected, code):
    (result,) = read(table(**cells))
    assert result.address.elements == changed(**expected)
    assert code in codes(result) if code else not result.findings


PEÑA = CLEAN.replace("Elm", "Peña")


@pytest.mark.parametrize(
    "data",
    [
        PEÑA.encode("utf-8-sig"),
        PEÑA.replace(",", "\t").encode("utf-16"),
        PEÑA.encode("utf-16-be"),
        PEÑA.replace(",", ";").encode("cp1252"),
        f"sep=|\r{PEÑA.replace(',', '|').replace(chr(10), chr(13))}".encode(),
        f"Address points, 2026,,,,,\n\n{PEÑA},,,,,,\n\n".encode(),
        PEÑA.replace(",", " , ").replace("Ames", '"Ames"').encode(),
    ],
)
def test_a_file_as_people_save_it_gives_the_same_address(data):
    assert [result.address.elements for result in read(data)] == [changed(RD="Peña")]


def test_a_bad_row_does_not_stop_the_others_and_can_be_mended(folder):
    save("in.csv", CLEAN + 'IA,Story,Ames,1,4,Oak,St,50010\nIA,Story,"Am"es,3,Oak,St,50010\n' + CLEAN)
    summary = crosswalk.Converter().convert("in.csv", "out.xml", rejects="bad.csv")
    assert (summary.written, summary.rejected, summary.excluded) == (2, 2, 1)
    mended = (folder / "bad.csv").read_text("utf-8").replace("1,4", "14").replace('"Am"es', "Ames")
    assert [result.address["HNO"] for result in read(mended) if result.address] == ["14", "3"]


@pytest.mark.parametrize("end", ['IA,Story,"Ames,14\n', "IA,Story,Ames,14,Oa"])
def test_a_truncated_table_is_refused(end):
    with pytest.raises(crosswalk.InputError, match=r"line 3: .*truncated"):
        read(CLEAN + end)


def test_values_settle_an_ambiguous_name():
    (result,) = read("HOUSE_NO,ST_NAME,SUFFIX,ST,OWNER\n12,Elm,Ave,IA,Smith\n")
    assert result.address.elements == {"country": "US", "HNO": "12", "RD": "Elm", "STS": "Avenue", "A1": "IA"}
    named = {finding.code: finding.value for finding in result.findings}
    assert (named["columns-inferred"], named["columns-left"]) == ("SUFFIX, ST", "OWNER")


@pytest.mark.parametrize(("values", "roles"), [("Ave,IA", ["STS", "A1"]), ("NW,Rd", ["POD", "STS"])])
def test_inspect_proposes_from_the_values(converter, values, roles):
    found = converter.inspect(f"ST_NAME,SUFFIX,ST\nElm,{values}\n".encode())
    assert [column.role for column in found.columns if column.sure] == ["RD", *roles]


def test_a_table_with_no_street_points_to_inspect(folder):
    done = run("convert", save("in.csv", "A,B\n1,2\n"), "--to", "cldxf")
    assert (done.returncode, "crosswalk inspect" in done.stderr) == (2, True)


def test_columns_are_mapped_by_name():
    columns = {"address": "a", "A3": "B", "pc": "C"}
    assert (
        read("A,B,C\n12 Elm St,Ames,50010\n", columns=columns, state="IA", county="Story")[0].address.elements == BASE
    )
    with pytest.raises(crosswalk.InputError, match=r'no column "Stret".*Did you mean "Street"'):
        read("Street,B\nElm,1\n", columns={"RD": "Stret"})


def test_from_a_shapefile_to_a_conformant_submission(folder):
    shapefile = EXAMPLES / "address-points.zip"
    assert "its values settle" in run("inspect", shapefile, "-o", "columns.yaml").stdout
    assert run("inspect", shapefile, "-o", "columns.yaml").returncode == 2
    save("columns.yaml", (folder / "columns.yaml").read_text("utf-8").replace("place: TOWN", "A3: TOWN"))
    flags = ["--columns", "columns.yaml", "--state", "IA", "--county", "Story"]
    assert run("convert", shapefile, *flags, "--to", "cldxf", "-o", "out.xml").returncode == 0
    assert run("validate", "out.xml", "--fail-on", "warning").returncode == 0
    first = changed(HNO="412", PRD="North", RD="Larkspur", STS="Lane", UNIT_PRETYPE="Apartment", UNIT_VALUE="2B")
    assert written((folder / "out.xml").read_bytes())[0] == first


def test_x_and_y_need_their_system():
    text = table(X="449490", Y="4653410")
    (unknown,), (known,) = read(text), read(text, crs="EPSG:26915")
    assert (unknown.address.longitude, codes(unknown)) == (None, {"coordinates-dropped", "columns-left"})
    assert (known.address.longitude, known.address.latitude) == pytest.approx((-93.610, 42.031), abs=1e-3)


@pytest.mark.parametrize("name", ["points.shp", "points.gpkg", "points.geojson", "points.gdb", "points.gdb.zip"])
def test_gis_files_are_read_and_reprojected(folder, converter, name):
    columns = dict(zip(HEADER, ROW, strict=True)) | {"Add_Number": 12.0}
    path = layer(folder / name.removesuffix(".zip"), columns=columns, driver="OpenFileGDB" if ".gdb" in name else None)
    if name.endswith(".zip"):
        with zipfile.ZipFile(name, "w") as archive:
            for file in path.iterdir():
                archive.write(file, f"export/points.gdb/{file.name}")
    (result,) = converter.read(name)
    assert (result.address.elements, result.findings) == (BASE, ())
    assert (result.address.longitude, result.address.latitude) == pytest.approx((-93.610, 42.031), abs=1e-3)


@pytest.mark.filterwarnings("ignore:'crs' was not provided")
def test_a_layer_with_no_system_has_no_coordinates(folder, converter):
    (result,) = converter.read(layer(folder / "points.shp", crs=None))
    assert (result.address.longitude, codes(result)) == (None, {"coordinates-dropped"})


def test_a_cut_shapefile_is_refused(folder, converter):
    path = layer(folder / "points.shp")
    save("points.dbf", (folder / "points.dbf").read_bytes()[:-100])
    with pytest.raises(crosswalk.InputError, match="truncated"):
        list(converter.read(path))


def test_the_address_layer_is_picked_or_asked_for(folder, converter):
    path = layer(layer(folder / "county.gpkg", name="Hydrants"), name="Sirens", append=True)
    with pytest.raises(crosswalk.InputError, match="--layer: Hydrants, Sirens"):
        list(converter.read(path))
    assert crosswalk.Converter(layer="sirens").inspect(path).layer == "Sirens"
    assert converter.inspect(layer(path, name="AddressPoints", append=True)).layer == "AddressPoints"


def test_a_workbook(folder, converter):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Points")
    for row in (["Address points"], [], HEADER, [*ROW[:3], 12, *ROW[4:6], 50010.0], [*ROW[:3], "x", *ROW[4:]]):
        sheet.append(row)
    book.save("points.xlsx")
    first, second = converter.read("points.xlsx")
    assert (first.address.elements, second.findings[0].line) == (BASE, 5)


@pytest.mark.parametrize(
    ("module", "name", "extra"), [("pyogrio", "a.gdb", "gis"), ("pyproj", "a.shp", "gis"), ("xlrd", "a.xls", "excel")]
)
def test_a_missing_extra_gives_the_install_command(folder, converter, monkeypatch, module, name, extra):
    save("a.xls", b"\xd0\xcf\x11\xe0"), save("a.gdb/gdb", ""), layer("a.shp", crs="EPSG:26914")
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(crosswalk.InputError, match=rf"pip install .*\[{extra}\]"):
        converter.inspect(name)


def test_ng911_text_is_never_a_formula_and_is_never_cut():
    result = convert(civic(SITE="=SUM(A1)", FLR="-1", HNP="A" * 16), to="ng911")
    (row,) = csv.DictReader(io.StringIO(result.output))
    assert (row["Site"], row["Floor"], row["AddNum_Pre"]) == ("'=SUM(A1)", "'-1", "A" * 16)
    assert "field-overflow" in codes(result, "warning")


def test_gis_fields_are_carried_from_model_2_to_model_3():
    (row,) = csv.DictReader(io.StringIO(convert_all(table(ESN="042", Unit="Apt 3"), "ng911")[1].decode()))
    assert (row["ESN"], row["A2"], row["UnitValue"]) == ("042", "Story County", "3")


def test_a_geopackage_has_points_and_reads_back(folder, converter):
    converter.convert(EXAMPLES / "story-county.xml", "out.gpkg", to="ng911")
    info = pyogrio.read_info("out.gpkg")
    assert (info["layer_name"], info["geometry_type"], info["crs"]) == (
        "SiteStructureAddressPoint",
        "Point",
        "EPSG:4326",
    )
    expected = [result.address for result in converter.read(EXAMPLES / "story-county.xml") if result.address]
    assert [result.address for result in converter.read("out.gpkg")] == expected
    assert [path.name for path in folder.iterdir()] == ["out.gpkg"]


def test_the_owners_address_is_not_taken_for_the_sites():
    header, row = "SITUS_ADDR,MAIL_ADDR,CITY,STATE,ZIP", "12 Elm Street,4 Oak St,Austin,TX,78701"
    both = convert(f"{header},SITUS_CITY,SITUS_ZIP\n{row},Ames,50010\n", state="IA", county="Story")
    assert both.address.elements == changed(A3=None, PCN="Ames")
    owners_only = convert(f"{header}\n{row}\n", state="IA", county="Story")
    assert owners_only.address.elements == changed(A3=None, PC=None)
    assert "columns-unsure" in codes(owners_only, "warning")


@pytest.mark.parametrize(
    ("whole", "warns"),
    [("12 N Elm St", True), ("12 Elm St B", True), ("12 Elm St 4", True), ("12 ELM ST, Ames, IA", False)],
)
def test_what_only_the_whole_address_holds_is_reported(whole, warns):
    assert ("address-part-dropped" in codes(convert(table(FULLADDR=whole)))) == warns


def test_columns_with_the_names_of_cldxf():
    result = convert("A1,A2,A3,HNO,STP,RD,STS,PC\nIA,Story,Ames,12,Old,Elm,St,50010\n")
    assert result.address.elements == changed(STP="Old")


def test_a_column_of_types_is_kept_with_its_local_abbreviations():
    results = read("HOUSE_NO,ST_NAME,STREETTYPE\n1,Elm,ST\n2,Oak,CI\n3,Ash,PY\n")
    assert [result.address["STS"] for result in results] == ["Street", "Circle", "Parkway"]


@pytest.mark.parametrize(("longitude", "warns"), [("93.6", True), ("-93.6", False), ("144.8", False)])
def test_a_position_far_from_the_country_is_flagged(longitude, warns):
    result = convert(table(Longitude=longitude, Latitude="42"))
    assert (result.address.longitude, "position-outside-us" in codes(result)) == (float(longitude), warns)
