"""Records in standard form, for property tests."""

from hypothesis import strategies as st

one = st.sampled_from
DIRECTIONS = ["North", "South", "East", "West", "Northeast", "Southwest"]
# Names with markup, quotes and accents in them, and names that are also type words or counties.
names = st.one_of(
    one(
        ["Elm", "O'Neil & Sons", "Peña", '<Old> "Mill"', "N", "St. Anns", "50%s", "?>", "=1+1", "Ames", "Story County"]
    ),
    one(["Bluestem Hall", "Prairie College", "Lot 9", "Call Box 4", "Food Court", "Upper Deck", "Tower 2", "Rear"]),
    st.from_regex(r"[B-DF-HJ-MP-TV-Z][aeiouñé]{2}[a-z]{3,5}( [A-Z]q[a-z]{3})?", fullmatch=True),
)
postal_names = names.filter(lambda name: name != "St. Anns")  # in standard form, it is spelled out
labels = st.from_regex(r"[1-9][0-9]{0,2}[A-F]?|[A-D]|[A-D]-[1-9]", fullmatch=True)


def some(**elements):
    return st.fixed_dictionaries({}, optional=elements)


@st.composite
def numbers(draw):
    digits = str(draw(st.integers(0, 99999)))
    prefix, suffix = draw(one(["", "", "A", "194", "N89W"])), draw(one(["", "", "B", "½", ".5", "2"]))
    elements = {name: value for name, value in (("HNP", prefix), ("HNO", digits), ("HNS", suffix)) if value}
    if draw(st.booleans()):
        before = draw(one(["-", " "] if prefix.isdigit() else ["", "-", " "])) if prefix else ""
        after = draw(one(["-", " "] if suffix.isdigit() else ["", "-", " "])) if suffix else ""
        elements["HNC"] = f"{prefix}{before}{draw(one(['', '0']))}{digits}{after}{suffix}"
    return elements


@st.composite
def streets(draw):
    elements = {"RD": draw(names)} | draw(
        some(
            PRD=one(DIRECTIONS),
            STP=one(["Avenue", "County Road", "Rhode Island Route", "Calle", "Alameda"]),
            STS=one(["Street", "Road", "Street Bypass", "Glimmer"]),
            POD=one(DIRECTIONS),
            DT=one(["northbound", "westbound"]),
        )
    )
    if "STP" in elements:
        elements |= draw(some(STPS=one(["of the", "de las", "d'"])))
    if elements.keys() & {"PRD", "STP"}:
        elements |= draw(some(PRM=one(["Old", "Alternate", "Northwest"])))
    if elements.keys() & {"STS", "POD"}:
        elements |= draw(some(POM=one(["Extended", "Extension", "Number 2", "Southeast"])))
    return elements


@st.composite
def addresses(draw):
    elements = {"country": "US", "A1": "IA", "A2": "Story County"}
    elements |= draw(some(A3=names, A4=names, A5=names, PCN=postal_names, PC=one(["50010", "00001"])))
    if "PC" in elements:
        elements |= draw(some(PCE=one(["0001", "1234"])))
    form = draw(one(["numbered", "numbered", "milepost", "both", "landmark", "community"]))
    if form == "landmark":
        elements["BLD"] = draw(names)
    elif form == "community":
        elements["RD"] = elements[draw(one(["A4", "SITE"]))] = draw(names)
    else:
        elements |= draw(streets())
    if form in ("numbered", "both", "community"):
        elements |= draw(numbers())
    if form in ("milepost", "both"):
        elements["MP"] = draw(one(["Milepost 12", "Km 2.7", "248", "Mile Marker 3B", "Exit 5 ramp", "MP12"]))
    inside = some(
        **dict.fromkeys(("SITE", "SUBSITE", "PN"), names),
        **dict.fromkeys(
            ("BLD", "WING", "FLR", "UNIT_VALUE", "ROOM", "SECTION", "ROW", "SEAT"), st.one_of(labels, names)
        ),
        LOC=st.one_of(names, one(["Stairwell C", "Stairwell C; Door 2", "Suite 75; Suite 75"])),
        PLC=one(["residence", "bus-station", "campground"]),
    )
    elements = draw(inside) | elements
    if "SUBSITE" in elements and form == "landmark":
        elements.setdefault("SITE", "Prairie College")
    if "UNIT_VALUE" in elements:
        elements |= draw(some(UNIT_PRETYPE=one(["Apartment", "Suite", "Room", "Gate", "Pod"])))
    return elements
