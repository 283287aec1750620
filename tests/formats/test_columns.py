"""A county's own table is read rightly with no set-up, or the run says what it left."""

import csv
import gzip
import io
import random

import pytest
from support import civic, codes, read, run, save

import crosswalk

STORY = {"state": "IA", "county": "Story"}
STREETS = [
    ("N", "MAIN", "ST", ""),
    ("S", "MAIN", "ST", ""),
    ("", "OLD MILL", "LN", ""),
    ("E", "5TH", "AVE", ""),
    ("", "LINCOLN", "WAY", "NW"),
    ("", "BROADWAY", "", ""),
    ("W", "HAYWARD", "CT", ""),
    ("", "DUFF", "BLVD", "SE"),
]
FULL = {"N": "NORTH", "S": "SOUTH", "E": "EAST", "W": "WEST", "NW": "NORTHWEST", "SE": "SOUTHEAST", "": ""}
FULL |= {"ST": "STREET", "LN": "LANE", "AVE": "AVENUE", "WAY": "WAY", "CT": "COURT", "BLVD": "BOULEVARD"}
DOOR = ("HNO", "HNS", "PRD", "RD", "STS", "POD", "UNIT_VALUE")


def joined(*parts):
    return " ".join(filter(None, parts))


def points(count=48):
    """Made-up rows, with each value in the forms that tables hold it in."""
    chance, rows = random.Random(1), []
    for at in range(count):
        pre, name, kind, post = STREETS[at % len(STREETS)]
        number, suffix = str(100 + at * 37 % 900), {5: "A", 17: "B", 30: "A"}.get(at, "")
        street = joined(pre, name, kind, post)
        owner = f"{chance.randrange(1, 999)} PECAN DR" if at % 3 else f"{number}{suffix} {street}"
        for unit in ("1", "2", "3") if at % 10 == 3 else ("",):
            typed = unit and f"APT {unit}"
            row = {"num": number, "suf": suffix, "pre": pre, "name": name, "type": kind, "post": post, "unit": unit}
            row |= {"street": street, "line": f"{number}{suffix} {street}", "typed": typed, "kind": unit and "APT"}
            row |= {"city": "AMES", "zip": "50010", "state": "IA", "id": str(len(rows) + 1), "none": ""}
            row |= {"named": joined(name, kind), "whole number": number + suffix, "padded": number.zfill(5)}
            row |= {"with unit": joined(row["line"], typed), "all": f"{joined(row['line'], typed)} AMES IA 50010"}
            row |= {"owner": owner, "far city": "AUSTIN", "far zip": "78701", "far state": "TX", "zeros": unit or "0"}
            row |= {"flag": chance.choice("YN"), "side": chance.choice("NSEW"), "ward": str(chance.randrange(1, 6))}
            row |= {"alias": "COUNTY LINE RD", "source": "Story County", "surface": chance.choice(["PVT", "PUB"])}
            row |= {"mixed": post or kind, "one": "1", "code": chance.choice(["AM", "NV", "HX"]), "high": number + "4"}
            row |= {"dashes": suffix or "-", "nones": unit or "NONE", "lodger": owner if at % 3 == 1 else row["line"]}
            lone = {4: "B", 9: "2", 22: "101", 35: "A", 41: "3"}.get(at, "")
            row |= {"lone": lone, "end": str(int(number) + 4) if at == 7 else number}
            row |= {"pre code": pre and str("NSEW".index(pre) + 1), "type code": kind and str(len(kind))}
            row |= {"box": f"PO BOX {at}" if at % 6 == 1 else owner, "after": joined(name, kind, post)}
            row |= {"lot": str(at % 7 + 1) * (at % 3 > 0), "quad": ("NE", "SW", "NW")[at % 3]}
            rows.append(row)
    return rows


def as_csv(spec, rows=None):
    """`spec` gives each column's header and its key in `points`: "HSE=num, DIR=pre"."""
    columns = [it.strip().split("=") for it in spec.split(",")]
    text = io.StringIO()
    csv.writer(text).writerows(
        [[it for it, _ in columns], *([row[it] for _, it in columns] for row in rows or points())]
    )
    return text.getvalue()


def doors(results):
    return [tuple(it.address.elements.get(name, "").upper() for name in DOOR) for it in results]


def expected(rows=None):
    keys = ("num", "suf", "pre", "name", "type", "post", "unit")
    spelled = ("pre", "type", "post")
    return [tuple(FULL[row[it]] if it in spelled else row[it] for it in keys) for row in rows or points()]


def of_file(results, least="warning"):
    wanted = ("error", "warning") if least == "warning" else (least,)
    return {it.value: it for result in results for it in result.findings if not it.record and it.severity in wanted}


PARTS = "HOUSE_NO=num, NUM_SUF=suf, PREDIR=pre, ST_NAME=name, ST_TYPE=type, POSTDIR=post"
RIGHT = [
    "HSE_NBR=num, HSE_FRAC=suf, HSE_DIR_CD=pre, STR_NM=name, STR_SFX_CD=type, STR_SFX_DIR_CD=post, APTNUM=unit",
    "SADDNO=padded, SADDNOSUF=suf, SADDPREF=pre, SADDSTR=name, SADDSTTYP=type, SADDSTSUF=post, SUNIT=unit",
    "NUMBER=num, EXT=suf, DIR=pre, NAME=name, SUFFIX=type, QUAD=post, UNIT=zeros, ST=state",
    "ADDRESS=whole number, FULLNAME=street, UNIT_TYPE=kind, APT_LOT=typed",
    "HOUSE_NO=whole number, HOUSE_SUF=suf, PREDIR=pre, ST_NAME=named, POSTDIR=post, UNIT=unit",
    "HOUSE_NO=whole number, PREDIR=pre, STREET=street, ST_TYPE=type, UNIT=unit",
    "ADDRESS1=line, ADDRESS2=typed, CITY=city, ZIP=zip",
    "ADDRESS=with unit, UNIT=unit, CITY=city",
    "ADDRESS=all, HOUSE_NO=num, ST_NAME=name, CITY=city, ZIP=zip",
    "HOUSE=num, HSE_SUF=dashes, PREDIR=pre, STREET=name, ST_TYPE=type, QD=post, APT=nones",
    "ADDRESS=line, NUMBER=num, PREDIR=pre, ST_TYPE=type, UNIT=unit",
    "Add_Number=whole number, St_Name=name, St_PosTyp=none, LSt_PreDir=pre, LSt_Name=name, LSt_Typ=type, "
    "LSt_PosDir=post, Unit=unit",
    "ADDR1=lodger, LOC_NO=whole number, LOC_STREET=street, LOC_UNIT=unit",
    # The whole address settles what the names do not, and outweighs them.
    "F1=id, F2=type, F3=all, F4=post, F5=unit, F6=name, F7=pre, F8=suf, F9=num, F10=city, F11=zip, F12=flag",
    "NUMBER=id, Q=num, XTRA=suf, POSTDIR=pre, K=name, J=type, PREDIR=post, UNIT=unit, LABEL=line",
    f"{PARTS}, FULLADDR=with unit, ZIP=zip",
    f"{PARTS}, UNIT=unit, FULLADDR=all, FULLNAME=street, ADDNUM_FULL=whole number",
    # Values, places and other columns settle what the names leave open.
    "PARID=id, ADRNO=whole number, ADRDIR=pre, ADRSTR=name, ADRSUF=type, ADRSUF2=post, UNITDESC=kind, UNITNO=unit",
    "Vtr_Hse_No=num, Vtr_Frac=suf, Vtr_Pre_Dir=pre, Vtr_St_Nm=name, Vtr_St_Typ=type, Vtr_Post_Dir=post, Vtr_Apt=unit",
    "St #=whole number, St Name=street, Suite #=unit",
    "HOUSE_NO=whole number, FULLNAME=street, REMARK=typed",
    "HOUSE_NO=whole number, FULLNAME=street, OCC_ID=unit, OCC_KIND=kind",
    "ADDRESS_LOW=whole number, FULLNAME=street, UNIT=unit",
    "HOUSE_NO=whole number, STREET=after, DIR=pre, MAIL_ADDR=owner, UNIT=unit",
    "HOUSE_NO=whole number, LST_PREDIR=pre, ST_NAME=name, LST_TYPE=type, LST_POSDIR=post, UNIT=unit",
    # Columns that only look like parts.
    f"{PARTS}, UNIT=unit, SUBDIV=alias, BLOCK=suf, LOT=lot, SEC=ward, QTR=quad",
    "HOUSE_NO=whole number, PREDIR=pre, STREET=after, UNIT=unit, FACE=side, UNIT_DESC=surface, UN_NO=ward",
    f"NUM=id, {PARTS}, UNIT=unit, DIR=flag, SIDE=side, WARD=ward, SOURCE=source, ALT_STREET=alias, NUM_UNITS=one",
    f"{PARTS}, UNIT=unit, LSt_Name=alias, MAIL_ADDR=owner, MAIL_CITY=far city, MAIL_ZIP=far zip, ROAD_CLASS=surface",
]


@pytest.mark.parametrize("spec", RIGHT)
def test_a_table_is_read_rightly_and_without_alarm(spec):
    results = read(as_csv(spec), **STORY)
    assert doors(results) == expected()
    alarms = [it for result in results for it in result.findings if it.severity != "info"]
    assert [it.message for it in alarms if not it.code.startswith(("place", "zip", "no-"))] == []


@pytest.mark.parametrize(
    ("spec", "column"),
    [
        ("HOUSE_NO=whole number, ST_NAME=name, ST_TYPE=type, DIR=pre, UNIT=unit", "DIR"),
        ("HOUSE_NO=whole number, ST_NAME=name, SUFFIX=mixed, UNIT=unit", "SUFFIX"),
        ("HOUSE_NO=whole number, ST_NAME=name, ROADTYPE=surface, UNIT=unit", "ROADTYPE"),
        ("FULLNAME=street, WARD=ward, Q=num, UNIT=unit", "Q"),
        ("HOUSE_NO=whole number, FULLNAME=street, DWELLING=unit", "DWELLING"),
        ("HOUSE_NO=whole number, FULLNAME=street, OWNER_ADDR=owner, REMARK=typed", "REMARK"),
        ("HOUSE_NO=num, FULLNAME=street, UNIT=unit, F9=suf", "F9"),
        ("HOUSE_NO=whole number, FULLNAME=street, UNIT=one", "UNIT"),
        ("F1=line, F2=owner", "F2"),
        ("HOUSE_NO=whole number, ST_NAME=name, UNIT=unit, ROAD_CLASS=type", "ROAD_CLASS"),
        ("HOUSE_NO=num, XTRA=suf, FULLNAME=street, UNIT=unit", "XTRA"),
        ("ADDRESS=owner, PARCEL_ADDRESS=line", "PARCEL_ADDRESS"),
        ("HOUSE_NO=num, FULLNAME=street, HOUSE_NO=high", "HOUSE_NO"),
        ("HOUSE_NO=whole number, FULLNAME=street, CITY=city, XTRA=lone", "XTRA"),
        ("ADDRESS=line, SPACE=lone", "SPACE"),
        ("HOUSE_NO=num, FULLNAME=street, UNIT=unit, CITY=city, XTRA=suf", "XTRA"),
        ("HOUSE_NO=whole number, DIR_CODE=pre code, ST_NAME=name, ST_TYPE=type, UNIT=unit", "DIR_CODE"),
        ("HOUSE_NO=whole number, ST_NAME=name, TYPE_CODE=type code, UNIT=unit", "TYPE_CODE"),
        ("HOUSE_NO=whole number, ST_NAME=name, ST_TYPE=type, GRID_DIR=pre, UNIT=unit", "GRID_DIR"),
        ("ADDRESS=box, LEGAL=line", "LEGAL"),
        ("ADDRESS_LOW=num, ADDRESS_HIGH=high, FULLNAME=street", "ADDRESS_LOW"),
        ("HOUSE_NO=whole number, FULLNAME=street, SUBDIV=alias, UNIT=lot, BLOCK=ward", "UNIT"),
    ],
)
def test_a_column_that_is_left_out_is_an_error_about_the_file(spec, column):
    assert column in of_file(read(as_csv(spec), **STORY), "error")


@pytest.mark.parametrize("seed", range(12))
def test_renamed_and_shuffled_columns_are_right_or_fail(seed):
    chance = random.Random(seed)
    keys = ["num", "suf", "pre", "name", "type", "post", "unit"]
    keys += chance.sample(["line", "street", "all", "city", "zip", "id", "flag", "ward"], 4)
    chance.shuffle(keys)
    try:
        results = read(as_csv(", ".join(f"F{at}={it}" for at, it in enumerate(keys, 1))), **STORY)
    except crosswalk.InputError as error:
        assert "--column" in str(error)
    else:
        assert of_file(results, "error") or doors(results) == expected()


LEFT = "HOUSE_NO=whole number, ST_NAME=name, ST_TYPE=type, WHICH WAY=pre"


def test_the_error_counts_its_rows_and_names_the_flags_that_settle_it(folder):
    rows = sum(bool(row["pre"]) for row in points())
    message = of_file(read(as_csv(LEFT), **STORY), "error")["WHICH WAY"].message
    assert f"{rows} rows of {len(points())}" in message
    assert "--column 'PRD=WHICH WAY'" in message
    assert "--leave 'WHICH WAY'" in message
    assert read(as_csv(LEFT), columns={"PRD": "WHICH WAY"}, **STORY)[0].address["PRD"] == "North"


def test_a_column_is_left_by_flag_by_column_file_or_by_manifest(folder):
    save("in.csv", as_csv(LEFT))
    save("columns.yaml", "version: 1\nleave: [which way]\n")
    save("manifest.yaml", "version: 1\nfiles:\n  - {path: in.csv, leave: WHICH WAY}\n")
    failing = crosswalk.Converter(**STORY).convert("in.csv", "out.xml")
    assert (failing.exit_status, failing.groups()[0].example.code) == (1, "column-left-out")
    summaries = [
        crosswalk.Converter(column_file="columns.yaml", **STORY).convert("in.csv", "out.xml"),
        crosswalk.Converter(**STORY).convert(None, "out.xml", manifest="manifest.yaml"),
    ]
    assert [it.counts["column-left-out"] for it in summaries] == [0, 0]
    done = run("convert", "in.csv", "--to", "cldxf", "-o", "out.xml", "--leave", "WHICH WAY", "--leave", "Stret")
    assert (done.returncode, 'no column "Stret"' in done.stderr) == (2, True)


def test_a_column_that_is_filled_only_at_the_end_of_a_stream_is_found():
    rows = [{**row, "suf": "", "line": f"{row['num']} {row['street']}"} for row in points(1500)]
    rows[-1] |= {"suf": "B", "line": f"{rows[-1]['num']}B {rows[-1]['street']}"}
    text = as_csv("F1=num, F2=suf, F3=pre, F4=name, F5=type, F6=post, UNIT=unit, F8=line", rows)
    *_, last = crosswalk.Converter(**STORY).read(io.BytesIO(gzip.compress(text.encode())))
    assert last.address["HNS"] == "B"


def test_a_few_odd_values_flag_their_rows_and_keep_their_column():
    results = read("HOUSE_NO,ST_NAME,ST_TYPE\n12,Oak,St\nTBD,Oak,St\n14,Oak,St\n", **STORY)
    assert [results[at].address["HNO"] for at in (0, 2)] == ["12", "14"]
    assert any(it.value == "TBD" and it.severity != "info" for it in results[1].findings)


@pytest.mark.parametrize(("key", "kept"), [("id", True), ("ward", False)])
def test_an_id_that_repeats_is_no_id(key, kept):
    assert (read(as_csv(f"ADDRESS_ID={key}, ADDRESS=line"), **STORY)[0].address.id == "1") == kept


def test_an_id_that_repeats_far_apart_is_no_id(converter):
    text = "ADDRESS_ID,ADDRESS\n" + "".join(f"{at % 6000},{at + 1} Oak St\n" for at in range(9000))
    assert converter.inspect(text.encode()).columns[0].role is None


@pytest.mark.parametrize("names", ["X,Y", "GPSX,GPSY", "POINT_X,POINT_Y", "LON_DD,LAT_DD"])
def test_plain_degrees_are_a_position(names):
    (result,) = read(f"ADDRESS,{names}\n12 Oak St,-93.61,42.03\n", **STORY)
    assert (result.address.longitude, result.address.latitude) == (-93.61, 42.03)


@pytest.mark.parametrize("has_columns", [True, False])
def test_a_polygon_layer_takes_its_position_from_its_columns(folder, converter, has_columns):
    ring = '{"type": "Polygon", "coordinates": [[[-93.6, 42], [-93.7, 42], [-93.6, 42.1], [-93.6, 42]]]}'
    more = ', "LON": -93.61, "LAT": 42.03' * has_columns
    feature = f'{{"type": "Feature", "geometry": {ring}, "properties": {{"ADDRESS": "12 Oak St"{more}}}}}'
    save("parcels.geojson", f'{{"type": "FeatureCollection", "features": [{feature}, {feature}]}}')
    results = list(converter.read("parcels.geojson"))
    assert results[1].address.longitude == (-93.61 if has_columns else None)
    assert not codes(results[1]) & {"coordinates-dropped", "geometry-unused"}


@pytest.mark.parametrize("site", ["SITUS", "LOCATION"])
def test_an_unmarked_owners_address_does_not_give_the_city(site):
    spec = f"OWNER=alias, ADDRESS1=owner, ADDRESS2=typed, CITY=far city, STATE=far state, ZIP=far zip, {site}=line"
    results = read(as_csv(spec), **STORY)
    assert {it.address["A1"] for it in results} == {"IA"}
    assert not any(it.address.elements.keys() & {"PC", "UNIT_VALUE"} for it in results)
    assert "ADDRESS1, CITY, STATE, ZIP" in of_file(results)


@pytest.mark.parametrize(("more", "column"), [("CITY=code", "CITY"), ("ADDR_NUM_HI=high", "ADDR_NUM_HI")])
def test_city_codes_and_range_ends_are_one_warning(more, column):
    results = read(as_csv(f"{PARTS}, UNIT=unit, {more}"), **STORY)
    assert (doors(results), of_file(results)[column].code) == (expected(), "columns-unsure")


def test_the_low_end_is_the_number_and_one_range_among_many_warns():
    results = read(as_csv("FROM_ADDR=num, TO_ADDR=end, FULLNAME=street, UNIT=unit"), **STORY)
    assert [it.address["HNO"] for it in results] == [row["num"] for row in points()]
    assert of_file(results)["TO_ADDR"].code == "columns-unsure"


def test_an_extension_that_ends_a_range_does_not_push_the_suffix_out():
    rows = [row | {"end": "18" * (at % 9 == 0)} for at, row in enumerate(points())]
    results = read(as_csv("HOUSE_NUMBER=num, SUFFIX=suf, HOUSE_EXTENSION=end, STREET=street, UNIT=unit", rows), **STORY)
    assert (doors(results), list(of_file(results))) == (expected(), ["HOUSE_EXTENSION"])


def test_a_number_that_each_street_has_one_of_is_no_address_number():
    rows = "".join(f"{at % 12 + 1},{at * 37 % 900 + 100},{at % 12 + 4}th St\n" for at in range(60))
    results = read(f"ROAD_NO,ADDRESS,ROAD_NAME\n{rows}", **STORY)
    assert (results[0].address["HNO"], of_file(results)) == ("100", {})


@pytest.mark.parametrize("number", ["0", "7"])
def test_a_number_that_the_whole_addresses_lack_is_not_read(number):
    text = "NUMBER,ADDRESS\n" + "".join(f"{number},{at} Oak St\n" for at in range(10, 30))
    assert read(text, **STORY)[0].address["HNO"] == "10"


def test_fractions_after_the_number_and_types_before_the_name_need_no_name():
    text = "SAN,MOD2,PRX,ST_NAME,STS\n12,1/2,,Oak,St\n14,A,,Elm,Ave\n16,,Hwy,30,\n18,,,Ash,Rd\n20,,,Oak,St\n"
    results = read(text, **STORY)
    assert (results[0].address["HNS"], results[2].address["STP"]) == ("½", "Highway")


@pytest.mark.parametrize(
    ("names", "cells"),
    [("LON,LAT", "42.03,-93.61"), ("X,Y", "42.03,-93.61"), ("X,Y,POINT_X,POINT_Y", "4890000.5,3470000.5,-93.61,42.03")],
)
def test_the_values_choose_the_axes(names, cells):
    (result,) = read(f"ADDRESS,{names}\n12 Oak St,{cells}\n", **STORY)
    assert (result.address.longitude, result.address.latitude) == (-93.61, 42.03)


def test_a_route_in_the_name_column_is_split():
    results = read("HOUSE_NO,ST_NAME,ST_TYPE\n1,Oak,St\n2,County Road 12,\n3,Hidden Valley,\n", **STORY)
    assert [(it.address.elements.get("STP"), it.address["RD"]) for it in results[1:]] == [
        ("County Road", "12"),
        (None, "Hidden Valley"),
    ]


@pytest.mark.parametrize("last", ["Total,3,,", ",3,TOTAL:,", ",Grand Total,3,", ",,3 records,", "Count: 3,,,"])
def test_a_row_of_totals_is_no_address(last):
    results = read(f"ID,HOUSE_NO,ST_NAME,ST_TYPE\na,1,Oak,St\nb,2,Total,Rd\nc,3,Oak,St\n{last}\n", **STORY)
    assert [it.status for it in results] == ["accepted"] * 3 + ["excluded"]


def test_two_columns_with_one_name_warn_and_are_chosen_by_place():
    text = "ADDRESS,CITY,CITY\n12 Oak St,Ames,Nevada\n"
    assert of_file(read(text, **STORY))["CITY"].code == "columns-same-name"
    assert read(text, columns={"A3": "column 3"}, leave="column 2", **STORY)[0].address["A3"] == "Nevada"


@pytest.mark.parametrize("spec", [*RIGHT[:3], *RIGHT[8:25:2], "ADDRESS=line, A\x7f\x85\x01😀B=typed"])
def test_the_column_file_of_inspect_reads_the_same_addresses(folder, converter, spec):
    save("columns.yaml", converter.inspect(as_csv(spec).encode()).column_file())
    assert doors(read(as_csv(spec), column_file="columns.yaml", **STORY)) == expected()


def test_two_unit_columns_are_both_read(folder, converter):
    text = "ADDRESS,APT,SUITE\n12 Oak St,4,\n14 Oak St,,200\n"
    save("columns.yaml", converter.inspect(text.encode()).column_file())
    for results in (read(text, **STORY), read(text, column_file="columns.yaml", **STORY)):
        assert [it.address["UNIT_VALUE"] for it in results] == ["4", "200"]


def test_inspect_tells_doubtful_columns_from_sure_and_unrelated_ones(converter):
    columns = converter.inspect(as_csv(f"{LEFT}, WARD=ward").encode()).columns
    assert [(it.role, it.sure, bool(it.reason)) for it in columns[2:]] == [
        ("STS", True, True),
        ("PRD", False, True),
        (None, False, False),
    ]


def test_inspect_of_xml_says_that_it_wrote_nothing(folder):
    done = run("inspect", save("in.xml", civic()), "-o", "columns.yaml")
    assert ("Nothing was written" in done.stdout, (folder / "columns.yaml").exists()) == (True, False)


def test_read_gives_the_findings_of_a_run(folder):
    rows = [row for row in points() if not row["unit"]]
    rows[4]["line"] = "9 ELSEWHERE RD"
    save("in.csv", as_csv(f"{PARTS}, FULLADDR=line, CITY=code, ZIP=zip, F9=typed, F10=ward", rows))
    converter = crosswalk.Converter(**STORY)
    converter.convert("in.csv", "out.xml", reports="found.csv")
    with (folder / "found.csv").open(encoding="utf-8-sig") as file:
        reported = sorted(it["message"] for it in csv.DictReader(file))
    assert sorted(it.message for result in converter.read("in.csv") for it in result.findings) == reported
    assert any("ELSEWHERE" in it for it in reported)


def test_a_row_of_values_is_not_taken_for_the_header():
    results = read("A,B,C,D,E\n12,Oak,Street,Unit,12 Oak Street\n14,Elm,Road,,14 Elm Road\n", **STORY)
    assert [it.address["HNO"] for it in results] == ["12", "14"]


@pytest.mark.parametrize(
    ("name", "prefix", "read_as"), [("PREFIX", "W204N", "W204N"), ("PREFIX", "W", None), ("GRID", "W204N", None)]
)
def test_a_grid_prefix_is_no_directional(name, prefix, read_as):
    results = read(f"{name},NUMBER,ROAD\n{prefix},1211,Oak Dr\nN,88,Elm Rd\n", state="WI", county="Dane")
    elements = results[0].address.elements
    assert (elements.get("HNP"), elements.get("PRD"), name in of_file(results, "error")) == (read_as, None, not read_as)


def test_a_grids_streets_are_no_whole_addresses():
    results = read("NUMBER,STREET\n12,200 EAST\n14,1300 SOUTH\n", state="UT", county="Utah")
    assert [(it.address["HNO"], it.address["RD"]) for it in results] == [("12", "200"), ("14", "1300")]
