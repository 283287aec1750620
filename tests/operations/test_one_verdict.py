"""What `convert` calls conformant, `validate` passes, and what it faults, `validate` faults."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import changed, civic, collection, convert_all, record

# For each element: NENA's column, and values that are sound, untidy or wrong.
VALUES = {
    "HNO": ("Add_Number", ["14", "012", "12B", "916-918", "2,4,6", "12-Oct", "twelve", None]),
    "HNS": ("AddNum_Suf", ["1/2", "2-Jan", "APT 4", "-A"]),
    "PRD": ("St_PreDir", ["N", "NB", "Up", "SO"]),
    "STP": ("St_PreTyp", ["CR", "SR", "Ave", "Co Hwy"]),
    "RD": ("St_Name", ["4", "MAIN ST APT 4", "<Null> Oak", None]),
    "STS": ("St_PosTyp", ["LA", "CR", "St Ext", "Glimmer", "US", None]),
    "POM": ("St_PosMod", ["Ext", "northbound", "Rd"]),
    "UNIT_PRETYPE": ("UnitPreTyp", ["Lot", "Apt", "Floor", "#", "Bldg"]),
    "UNIT_VALUE": ("UnitValue", ["44", "Apt 4", "3:00 AM", "NULL", "Tennis Courts"]),
    "PCN": ("Post_Comm", ["Port St. Lucie", "Colorado Spgs", "Ames", "Ft Dodge"]),
    "PC": ("Post_Code", ["34952", "80903", "50010-1234", "5OO1O", None]),
    "A1": ("State", ["Iowa", "FL", "ZZ", None]),
    "A2": ("County", ["Story", "85", "169", "Lee", "Nowhere", None]),
    "A3": ("Inc_Muni", ["Unincorporated", "City of Ames", None]),
}
changes = st.lists(st.sampled_from([(name, it) for name, (_, values) in VALUES.items() for it in values]), max_size=3)
records = st.lists(st.tuples(st.sampled_from("ABCDEF"), changes.map(dict)), min_size=1, max_size=2)


def as_table(rows):
    text = io.StringIO()
    cells = ([key, *map(changed(**it).get, VALUES)] for key, it in rows)
    csv.writer(text).writerows([["NGUID", *(column for column, _ in VALUES.values())], *cells])
    return text.getvalue()


def as_pidf(rows):
    return f"<list>{''.join(civic(**it) for _, it in rows)}</list>"


def as_fgdc(rows):
    def one(key, it):
        street = {"PreDirectional": "PRD", "PreType": "STP", "": "RD", "PostType": "STS", "PostModifier": "POM"}
        places = {"A3": "MunicipalJurisdiction", "PCN": "USPSCommunity", "A2": "County"}
        return record(
            id=key,
            number={part: it[name] for part, name in (("", "HNO"), ("Suffix", "HNS")) if name in it},
            street={part: it[name] for part, name in street.items() if name in it},
            sub=[(it.get("UNIT_PRETYPE"), it["UNIT_VALUE"])] if "UNIT_VALUE" in it else (),
            places=[(it[name], kind) for name, kind in places.items() if name in it],
            state=it.get("A1"),
            zip=it.get("PC"),
        )

    return collection(*(one(key, changed(**it)) for key, it in rows))


@pytest.mark.parametrize("to", ["cldxf", "fgdc"])
@given(rows=records, form=st.sampled_from([as_table, as_pidf, as_fgdc]))
def test_convert_and_validate_give_one_verdict(converter, to, rows, form):
    summary, output = convert_all(form(rows), to)
    if summary.written:
        judged = converter.validate(output)
        if judged.excluded or summary.rejected:  # a General address or a rejected record is not there to be judged
            assert not (summary.ok and judged.count("error")), judged.groups()
        else:
            assert judged.exit_status == summary.exit_status, (summary.groups(), judged.groups())
