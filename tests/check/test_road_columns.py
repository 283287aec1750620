"""The columns of a road layer are worked out from their names and values."""

import pytest
from maps import Checked, door, layer, road, square
from support import save

import crosswalk
from crosswalk import Converter

pytestmark = pytest.mark.usefixtures("folder")

ENDS = ("from_left", "to_left", "from_right", "to_right")
WHOLE = ["N Larkspur Ln", "Main St", "Canyon Creek Rd", "Broadway"]
PRD, RD, STS = ["N", "", "", ""], ["Larkspur", "Main", "Canyon Creek", "Broadway"], ["Ln", "St", "Rd", ""]


def roles(**columns):
    rows = [dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True)]
    found = Converter().inspect(layer("roads.geojson", *((it, *road()[1:]) for it in rows)))
    assert found.reference == "roads"
    return {it.role: it.name for it in found.columns if it.role}


@pytest.mark.parametrize(
    "names",
    [
        "FromAddr_L ToAddr_L FromAddr_R ToAddr_R",
        "LFROMADD LTOADD RFROMADD RTOADD",
        "LFROMHN LTOHN RFROMHN RTOHN",
        "FRADDL TOADDL FRADDR TOADDR",
        "LF_FADD LF_TADD RT_FADD RT_TADD",
        "L_F_ADD L_T_ADD R_F_ADD R_T_ADD",
        "LF_ADDR LT_ADDR RF_ADDR RT_ADDR",
        "LeftLow LeftHigh RightLow RightHigh",
        "fromleft toleft fromright toright",
        "ADDR_FL ADDR_TL ADDR_FR ADDR_TR",
        "L_ADD_FROM L_ADD_TO R_ADD_FROM R_ADD_TO",
        "LLO LHI RLO RHI",
        "L_LADD L_HADD R_LADD R_HADD",
        "LEFTADD1 LEFTADD2 RGTADD1 RGTADD2",
        "LEFTFROMAD LEFTTOADDR RIGHTFROMA RIGHTTOADD",
        "Actual_Left_Min Actual_Left_Max Actual_Right_Min Actual_Right_Max",
    ],
)
def test_ranges(names):
    others = {"FromNode": [1], "ToNode": [2], "TFIDL": [3], "TFIDR": [4], "FROM_ST": ["Oak St"], "TO_ST": ["Elm St"]}
    found = roles(**others, FULLNAME=WHOLE[:1], **{it: [400] for it in names.split()})
    assert found == dict(zip(ENDS, names.split(), strict=True)) | {"street": "FULLNAME"}


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"St_PreDir": PRD, "St_Name": RD, "St_PosTyp": STS, "LSt_Name": RD, "LSt_Type": STS}, "PRD RD STS - -"),
        ({"FEDIRP": PRD, "FENAME": RD, "FETYPE": STS}, "PRD RD STS"),
        ({"PREFIX": PRD, "NAME": RD, "SUFFIX": STS}, "PRD RD STS"),
        ({"DIR": PRD, "STREET": RD, "TYPE": STS, "LABEL": WHOLE}, "PRD RD STS street"),
        ({"PD": PRD, "SN": RD, "ST": STS, "PRIMARYNAME": WHOLE}, "PRD RD STS street"),
        ({"NAME": WHOLE, "TYPE": ["Street", "Street", "Highway", "Ramp"]}, "street -"),
        ({"STREETNAME": WHOLE, "ST_TYPE": STS}, "street -"),
        ({"F3": WHOLE[:3], "OWNER": ["City"] * 3}, "street -"),
    ],
)
def test_names(columns, expected):
    assert roles(**columns) == {role: name for role, name in zip(expected.split(), columns, strict=True) if role != "-"}


def test_places_and_parity():
    columns = {"PARITYL": ["E"], "PARITYR": ["O"], "IncMuni_L": ["Ames"], "IncMuni_R": ["Ames"], "ZIP": ["50010"]}
    found = roles(NAME=WHOLE[:1], **columns)
    assert list(found) == ["street", "parity_left", "parity_right", "A3_left", "A3_right", "PC"]


def test_a_column_file_settles_the_rest():
    cells = {"NAME": "Larkspur Ln", "A": 400, "B": 498, "C": 401, "D": 499}
    path = layer("roads.geojson", (cells, *road()[1:]))
    text = Converter().inspect(path).column_file()
    for role, name in zip(ENDS, "ABCD", strict=True):
        text = text.replace(f"# ?: {name} ", f"{role}: {name} ")
    save("roads.yaml", text)
    assert Checked(door(), door(0, -20), roads=f"{path}#roads.yaml").codes == ["road-side"]
    save("roads.yaml", "columns: {street: NAME, from_lft: A}")
    with pytest.raises(crosswalk.UsageError, match="from_left"):
        Converter(roads=f"{path}#roads.yaml")


def test_a_table_of_ranges_serves_without_lines():
    save("ranges.csv", "STREET,LOW,HIGH,PARITY\nLarkspur Ln,400,498,E\nElm St,1,x,O\n")
    done = Checked(door(), door(Add_Number="413"), roads="ranges.csv")
    assert done.by_record == {2: "road-side"}
    assert "a range is no pair of numbers" in done.text


@pytest.mark.parametrize(
    ("feature", "words"), [(square("Ames"), "no lines"), (({"X": 1}, *road()[1:]), "name of a road")]
)
def test_a_layer_that_holds_no_roads_is_refused(feature, words):
    with pytest.raises(crosswalk.InputError, match=words):
        Converter(roads=layer("roads.geojson", feature))
