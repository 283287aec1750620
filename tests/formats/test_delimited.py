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
