"""Workbooks of each kind give the same cells."""

import datetime
import gzip
import io
import zipfile

import pytest
import xlwt
from made_files import ROW, cells, findings, results, row, values, workbook, zipped
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from support import BASE, save

import crosswalk

pytestmark = pytest.mark.usefixtures("folder")
TYPED = row(St_Name="Peña’s", Add_Number=12, Post_Code=50010.0) | {
    "Day": datetime.date(2024, 1, 2),
    "Time": datetime.time(3),
    "Both": datetime.datetime(2024, 1, 2, 3, 4, 5),
    "Error": "#REF!",
    "Amount": 12.5,
    "Flag": True,
}
TEXTS = ["2024-01-02", "03:00:00", "2024-01-02 03:04:05", "#REF!", "12.5", "True"]


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def xlsx_1904():
    book = workbook(Points=[TYPED])
    book.epoch = CALENDAR_MAC_1904
    book["Points"]["E2"] = CellRichText("Pe", "ña’s")
    return saved(book)


def xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Points")
    formats = {"Day": "d-mmm", "Time": "h:mm AM/PM", "Both": "m/d/yy h:mm", "Add_Number": '0 "days"'}
    for at, (name, value) in enumerate(TYPED.items()):
        sheet.write(0, at, name)
        if name == "Error":
            sheet.row(1).set_cell_error(at, value)
        else:
            sheet.write(1, at, value, xlwt.easyxf(num_format_str=formats.get(name, "General")))
    return saved(book)


def ods(more=""):
    def cell(text, attributes='o:value-type="string"'):
        return f"<table-cell {attributes}><t:p>{text}</t:p><o:annotation><t:p>Note</t:p></o:annotation></table-cell>"

    typed = {
        "County": cell("Story<t:s/><t:span>County</t:span>"),
        "Post_Code": cell("50,010", 'o:value-type="float" o:value="50010"'),
        "Day": cell("2-Jan", 'o:value-type="date" o:date-value="2024-01-02"'),
        "Time": cell("3 AM", 'o:value-type="time" o:time-value="PT03H00M00S"'),
        "Both": cell("", 'o:value-type="date" o:date-value="2024-01-02T03:04:05"'),
        "Flag": cell("TRUE", 'o:value-type="boolean" o:boolean-value="true"'),
    }
    urn = "urn:oasis:names:tc:opendocument:xmlns"
    rows = ("".join(map(cell, TYPED)), "".join(typed.get(name) or cell(value) for name, value in TYPED.items()))
    content = (
        f'<o:document-content xmlns:o="{urn}:office:1.0" xmlns:t="{urn}:text:1.0" xmlns="{urn}:table:1.0"'
        f' xmlns:a="{urn}:table:1.0"><table a:name="Empty"/><table a:name="Points">'
        + "".join(f'<table-row>{it}<table-cell a:number-columns-repeated="16000"/></table-row>' for it in rows)
        + f'<table-row a:number-rows-repeated="1048000">{more}</table-row></table></o:document-content>'
    )
    return zipped({"META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xlsx():
    return saved(workbook(Points=[TYPED]))


@pytest.mark.parametrize(
    ("name", "make"), [("a.xlsx", xlsx), ("a.xlsm", xlsx), ("a.xlsx", xlsx_1904), ("a.xls", xls), ("a.ods", ods)]
)
def test_dates_times_and_errors_arrive_as_text(name, make):
    data = make()
    assert list(cells(save(name, data)).values())[len(ROW) :] == [[it] for it in TEXTS]
    for source in (name, data, gzip.compress(data), zipped({name: data})):
        assert [it.address.elements for it in results(source)] == [BASE | {"RD": "Peña’s"}]


@pytest.mark.parametrize("make", [xlsx, xls, ods])
def test_a_cut_workbook_is_refused(make):
    with pytest.raises(crosswalk.InputError, match="truncated or damaged"):
        results(make()[:600])


def test_a_formula_that_was_never_calculated_is_not_an_empty_cell():
    assert cells(saved(workbook(Points=[row(Sum="=1+1")])))["Sum"] == ["#NOT_CALCULATED!"]


def test_other_sheets_of_addresses_are_named():
    data = saved(workbook(Ames=[row()], Addresses=[row(Add_Number="7")], Counts=[{"County": "Story", "State": "IA"}]))
    left = [(it.value, it.severity) for it in results(data)[0].findings if it.code == "layer-left"]
    assert (values(data, "HNO"), left) == (["7"], [("Ames", "warning")])


def test_a_stray_cell_far_out_makes_no_rows_and_no_columns():
    book = workbook(Points=[row(), row(Add_Number="7", St_Name="Oak", Post_Code=None)])
    book["Points"]["A1048576"], book["Points"]["XFD3"] = " ", "x"
    data = saved(book)
    assert (values(data, "HNO"), len(cells(data)), "row-short" in findings(data)) == (["12", "7"], len(ROW) + 1, False)


def test_cells_that_repeat_without_end_are_refused():
    with pytest.raises(crosswalk.InputError, match="over the limit"):
        results(ods('<table-cell a:number-columns-repeated="16000"><t:p>x</t:p></table-cell>'))


def test_a_doctype_in_a_workbook_is_refused():
    archive = zipfile.ZipFile(io.BytesIO(xlsx()))
    members = {name: archive.read(name) for name in archive.namelist()}
    members["xl/worksheets/sheet1.xml"] = b'<!DOCTYPE a [<!ENTITY e "x">]>' + members["xl/worksheets/sheet1.xml"]
    with pytest.raises(crosswalk.InputError, match="DOCTYPE"):
        results(zipped(members))
