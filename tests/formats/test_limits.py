"""The sizes and the encodings of docs/limits.md."""

import gzip
import io
import json
import random
import tracemalloc
import zipfile

import pytest
import shapely
from made_files import csv_text, feature, features, findings, layer, results, row, values, workbook, zipped
from support import civic, collection, fgdc, record, save

import crosswalk
from crosswalk.model import limits

pytestmark = pytest.mark.usefixtures("folder")
MIB = 2**20
NERIS = {"number": 12, "street": "Elm", "street_postfix": "Street", "state": "IA", "county": "Story County"}


def refused(source, words="over the limit", **options):
    with pytest.raises(crosswalk.InputError, match=words):
        results(source.encode() if isinstance(source, str) else source, **options)


@pytest.mark.parametrize(
    "make",
    [
        lambda text: fgdc(after=f"<a>{text}</a>"),
        lambda text: f'<a b="{text}">{civic()}</a>',
        lambda text: collection(f"<!--{text}-->", record()),
        lambda text: csv_text(row(WKT=text)),
        lambda text: csv_text(row(WKT=f'"{text[: len(text) // 2]}\n{text[len(text) // 2 :]}"')),
        lambda text: json.dumps(NERIS | {"note": text}),
    ],
    ids=["record", "tag", "comment", "line", "row", "json"],
)
def test_a_record_tag_comment_row_or_line(make):
    assert len(results(make("x" * (4 * MIB - 2000)).encode())) == 1
    refused(make("x" * (4 * MIB + 1)), "limit of 4 MiB")


@pytest.mark.parametrize("name", ["in.geojson", "in.gpkg"])
def test_a_feature(monkeypatch, name):
    monkeypatch.setattr(limits, "FEATURE_BYTES", MIB)
    assert values(layer(f"a/{name}", row(WKT="x" * (MIB - 2000))), "HNO") == ["12"]
    refused(layer(f"b/{name}", row(WKT="x" * (MIB + 1))), "limit of 1 MiB")


def test_a_shapefiles_shape(monkeypatch):
    monkeypatch.setattr(limits, "FEATURE_BYTES", MIB)

    def county(name, corners):
        shape = shapely.box(-94, 42, -93, 43).segmentize(4 / corners).wkb
        return {"A2": layer(name, {"NAME": "Story County"}, shape=shape, kind="Polygon")}

    points = features(feature(County="")).encode()
    assert values(points, "A2", boundaries=county("a.shp", 60_000)) == ["Story County"]
    with pytest.raises(crosswalk.CrosswalkError, match="limit of 1 MiB"):
        results(points, boundaries=county("b.shp", 70_000))


def test_the_stated_size_of_a_feature():
    assert limits.FEATURE_BYTES == 64 * MIB


def test_a_workbooks_row():
    data = io.BytesIO()
    workbook(Points=[row(Note="?")]).save(data)
    archive = zipfile.ZipFile(data)
    refused(
        zipped(
            {it: archive.read(it).replace(b">?<", b">%b<" % ((b"x" * MIB + b"<a/>") * 17)) for it in archive.namelist()}
        )
    )


def test_the_fields_of_features():
    refused(features(*(feature(**{f"F{n}": 1}) for n in range(2000))), "limit of 2,000")


@pytest.mark.parametrize(
    "make",
    [lambda it: civic(LOC=it), lambda it: csv_text(row(Addtl_Loc=it)), lambda it: json.dumps(NERIS | {"street": it})],
    ids=["xml", "table", "json"],
)
def test_a_value(make):
    assert [results(make("x" * size).encode())[0].status for size in (2000, 2001)] == ["accepted", "rejected"]


def test_a_long_cell_that_is_not_used_does_no_harm():
    wkt, data = "1 2;" * 50_000, io.BytesIO()
    workbook(Points=[row(WKT=wkt)]).save(data)
    for source in (csv_text(row(WKT=wkt)).encode(), features(feature(WKT=wkt)).encode(), data.getvalue()):
        assert values(source, "HNO") == ["12"]


@pytest.mark.parametrize("name", ["in.xml", "in.json", "in.csv", "in.geojson", "in.gpkg", "in.xlsx"])
def test_memory_does_not_grow_with_the_file(monkeypatch, name):
    monkeypatch.setattr("crosswalk.formats.xml_split._AHEAD", MIB)  # so that a small file fills it
    monkeypatch.setattr(limits, "RECORD_BYTES", MIB // 4)

    def peak(count):
        notes = [random.Random(n).randbytes(15_000).hex() for n in range(count)]
        rows = [row(Note=it) for it in notes]
        path = save(f"{count}/{name}", "")
        if name == "in.xml":
            save(path, collection(*(f"<!--{it}-->{record()}" for it in notes)))
        elif name == "in.json":
            save(path, json.dumps([NERIS | {"note": it} for it in notes]))
        elif name == "in.csv":
            save(path, csv_text(*rows))
        elif name == "in.xlsx":
            workbook(Points=[row(Note=notes[0])] * count).save(path)  # its distinct texts are held
        else:
            path.unlink()
            layer(path, *rows)
        tracemalloc.start()
        try:
            assert sum(1 for _ in crosswalk.Converter().read(path)) == count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    peak(1)
    assert peak(800) - peak(200) < 6 * MIB  # the file grows by 17 MiB


def test_a_line_to_parse():
    lines = [f"12 {'x' * (size - 6)} St" for size in (1000, 1001)]
    found = crosswalk.Converter().read("\n".join(lines).encode(), input_format="text")
    assert [it.status for it in found] == ["accepted", "rejected"]


@pytest.mark.parametrize(
    "make",
    [
        lambda depth: "<a>" * (depth - 2) + civic() + "</a>" * (depth - 2),
        lambda depth: fgdc(after="<a>" * (depth - 2) + "</a>" * (depth - 2)),
        lambda depth: civic().replace("Elm", "<a>" * (depth - 2) + "Elm" + "</a>" * (depth - 2)),
        lambda depth: json.dumps([NERIS | {"a": "[" * 200, "b": 0}]).replace(
            "0", "[" * (depth - 2) + "]" * (depth - 2)
        ),
        lambda depth: features(feature(Note="?")).replace('"?"', "[" * (depth - 4) + "]" * (depth - 4)),
    ],
    ids=["around", "in a record", "in a value", "neris", "geojson"],
)
def test_nesting(make):
    assert len(results(make(100).encode())) == 1
    refused(make(101))
    refused(make(5000))


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a.csv": data})], ids=["gz", "zip"])
@pytest.mark.parametrize("line", [b"\n", b",,\n"])
def test_a_bomb_is_refused(pack, line):
    data = pack(csv_text(row()).encode() + line * (33 * MIB // len(line)))
    with pytest.raises(crosswalk.InputError, match="expands more than 400 times"):
        next(crosswalk.Converter().read(data))


def test_blank_space_is_limited_except_at_the_end():
    text = csv_text(row()) + " " * 5 * MIB
    assert values(text.encode(), "HNO") == ["12"]
    refused(text + "x", "blank space is over the limit")


def test_a_small_file_may_expand_any_number_of_times():
    assert values(gzip.compress(csv_text(row(Note="x" * 2 * MIB)).encode()), "HNO") == ["12"]


def test_archives_in_archives():
    data = zipped({"a.zip": zipped({"b.zip": zipped({"c.csv": csv_text(row())})})})
    assert values(data, "HNO") == ["12"]
    refused(zipped({"d.zip": data}), "nested more than 3")


def test_a_yaml_file():
    aliases = "".join(f"k{n}: &k{n} [{', '.join([f'*k{n - 1}' if n else 'x'] * 10)}]\n" for n in range(7))
    for text in (aliases, "#" * (32 * MIB + 1)):
        with pytest.raises(crosswalk.UsageError, match=r"2,000,000 values|32 MiB"):
            crosswalk.Converter(mappings=save("local/a.yaml", text).parent)


TEXTS = [
    civic(RD="Peña’s"),
    csv_text(row(St_Name="Peña’s")),
    json.dumps(NERIS | {"street": "Peña’s"}, ensure_ascii=False),
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_each_encoding_gives_the_same_result(encoding):
    for text in TEXTS:
        data = text.replace("\n", "\r\n").encode(encoding)
        assert (values(data, "RD"), "encoding-assumed" in findings(data)) == (["Peña’s"], encoding == "cp1252")
    save("columns.yaml", "columns:\r\n  RD: Dirección\r\n".encode(encoding))
    assert values("Dirección,B\nElm,1\n".encode(), "RD", column_file="columns.yaml") == ["Elm"]


def test_another_code_page_is_given():
    assert values(civic(RD="Peña").encode("cp850"), "RD", encoding="cp850") == ["Peña"]


@pytest.mark.parametrize(("declared", "actual"), [("UTF-8", "cp1252"), ("windows-1252", "utf-8")])
def test_a_false_declaration_is_overruled(declared, actual):
    data = f'<?xml version="1.0" encoding="{declared}"?>{TEXTS[0]}'.encode(actual)
    assert (values(data, "RD"), findings(data)["encoding-assumed"].severity) == (["Peña’s"], "warning")


@pytest.mark.parametrize("encodings", [("utf-8", "cp1252"), ("cp1252", "utf-8")])
@pytest.mark.parametrize("between", [0, 200])
def test_two_encodings_in_one_file_are_refused_with_the_line(encodings, between):
    header, line = csv_text(row(St_Name="Peña", Note="")).splitlines(keepends=True)
    filler = line.replace("ñ", "n").replace("\n", "x" * 5000 + "\n") * between
    refused((header + line + filler).encode(encodings[0]) + line.encode(encodings[1]), r"line \d+: .*(mixes|not valid)")


def test_nan_in_json_is_no_value():
    nan = float("nan")
    for text in (json.dumps(NERIS | {"floor": nan}), features(feature((nan, nan), Floor=nan))):
        (result,) = results(text.encode())
        assert ("FLR" in result.address.elements, result.address.latitude) == (False, None)
