"""Quotation marks in delimited text."""

import pytest
from made_files import csv_text, findings, row, values


def table(count, **notes):
    return csv_text(*(row(Add_Number=str(n), Note=notes.get(f"n{n}", "")) for n in range(1, count + 1))).encode()


@pytest.mark.parametrize("last", [5, 6, 890])
def test_stray_quotation_marks_swallow_no_row(last):
    data = table(900, n4='"old sign', **{f"n{last}": 'culvert 12"'})
    assert values(data, "HNO") == [str(n) for n in range(1, 901)]
    stray = findings(data)["quotes-stray"]
    assert (stray.severity, stray.line) == ("warning", 5)


def test_stray_quotation_marks_in_the_middle_of_rows():
    data = table(4).replace(b"2,Elm", b'2,"Elm').replace(b"4,Elm", b'4,Elm"')
    assert (values(data, "HNO"), "quotes-stray" in findings(data)) == (list("1234"), True)


@pytest.mark.parametrize("note", ['"Gate code 12\nDog, large"', '"a, b\n\nc, d, e\nf"'])
def test_a_cell_may_have_line_breaks(note):
    data = table(3, n2=note)
    assert (values(data, "HNO"), "quotes-stray" in findings(data)) == (list("123"), False)


def test_an_address_of_two_lines_is_one_cell():
    data = b'ID,FULL_ADDRESS\n1,"12 Elm St\nAmes, IA 50010"\n'
    assert (values(data, "PC"), "quotes-stray" in findings(data)) == (["50010"], False)


def test_a_cell_of_very_many_lines_is_kept_with_a_warning():
    data = table(2, n1='"' + "line\n" * 30 + '"')
    assert (values(data, "HNO"), findings(data)["quotes-stray"].severity) == (["1", "2"], "warning")


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("12 Elm St, Ames, IA 50010\n14 Oak St, Ames, IA 50010\n", {}),
        ("Addresses of May\n12,Elm,Street,Unit\n14,Oak,Street,Unit\n", {"HNO": "column 1", "RD": "column 2"}),
        ("Elm,12,50010\nOak,14,50010\n", {"HNO": "column 2", "RD": "column 1"}),
    ],
)
def test_a_table_with_no_header_keeps_its_first_row(text, columns):
    assert values(text.encode(), "HNO", columns=columns) == ["12", "14"]
    assert findings(text.encode(), columns=columns)["header-missing"].severity == "warning"


@pytest.mark.parametrize("header", ["Street,2019,2020", "0,1,2", "F1,F2,F3", "Street,,"])
def test_a_header_may_have_numbers(header):
    data = f"{header}\nElm,12,5\nOak,14,6\n".encode()
    assert values(data, "HNO", columns={"RD": "column 1", "HNO": "column 2"}) == ["12", "14"]


@pytest.mark.parametrize("last", [",Subtotal for Ames,2", "2,Ames Total,", "(2 rows affected),,"])
def test_a_groups_total_is_no_address(last):
    assert values(f"Add_Number,St_Name,Units\n1,Oak,1\n2,Elm,1\n{last}\n".encode(), "RD") == ["Oak", "Elm", None]


@pytest.mark.parametrize("mark", ["Not\xa0stated", "<Null>\u200b"])
def test_a_null_mark_may_have_an_odd_space(mark):
    assert values(csv_text(row(Post_Comm=mark)).encode(), "PCN") == [None]
