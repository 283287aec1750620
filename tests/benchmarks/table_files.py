"""The cost of reading the rows of each kind of table file, before any address is made of them. It needs Linux.

python tests/benchmarks/table_files.py [ROWS]
"""

import csv
import json
import re
import struct
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

HEADER = ["NGUID", "State", "County", "Inc_Muni", "Add_Number", "St_PreDir", "St_Name", "St_PosTyp", "Post_Code"]
WORKBOOK_ROWS = 20_000  # openpyxl is slow to write them


def make(folder, count):
    import numpy
    import openpyxl
    import pyogrio.raw

    rows = [
        (f"P-{n}", "IA", "Story County", "Ames", str(n % 9000 + 1), "North", f"Elm {n // 9000}", "Street", "50010")
        for n in range(count)
    ]
    points = [(-93.6 - n / 7e7, 42.03 + n / 7e7) for n in range(count)]
    with open(folder / "points.csv", "w", newline="") as file:
        csv.writer(file).writerows([[*HEADER, "Long", "Lat"], *(a + b for a, b in zip(rows, points, strict=True))])
    shapes = numpy.array([struct.pack("<BIdd", 1, 1, *it) for it in points], dtype=object)
    columns = [numpy.array(it, dtype=object) for it in zip(*rows, strict=True)]
    for name in ("points.gpkg", "points.shp"):
        options = {"geometry_type": "Point", "crs": "EPSG:4326", "SPATIAL_INDEX": "NO"}
        pyogrio.raw.write(str(folder / name), shapes, columns, HEADER, **options)
    features = (
        {"properties": dict(zip(HEADER, row, strict=True)), "geometry": {"type": "Point", "coordinates": point}}
        for row, point in zip(rows, points, strict=True)
    )
    (folder / "points.geojson").write_text('{"features": [' + ",\n".join(map(json.dumps, features)) + "]}")
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [HEADER, *rows[:WORKBOOK_ROWS]]:
        sheet.append(row)
    book.save(folder / "points.xlsx")


def measure(path):
    from crosswalk.formats.detect import Opened
    from crosswalk.formats.members import sources
    from crosswalk.formats.source import ReadOptions
    from crosswalk.formats.table.opening import open_sheet
    from crosswalk.mapping.tables import compile_tables

    tables, options = compile_tables(), ReadOptions()
    start = time.process_time()
    with ExitStack() as stack:
        sheet = open_sheet(Opened(sources(path, stack, options, tables)[0], options), tables, stack)
        count = sum(1 for _ in sheet.rows)
    each = (time.process_time() - start) / count * 1e6
    peak = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
    print(f"{Path(path).suffix:9} {count:>9,} rows {each:6.1f} µs of CPU a row {peak:5.0f} MiB")


if __name__ == "__main__":
    argument = sys.argv[1] if sys.argv[1:] else "200000"
    if argument.isdigit():
        with tempfile.TemporaryDirectory() as temporary:
            make(Path(temporary), int(argument))
            for suffix in ("csv", "gpkg", "shp", "geojson", "xlsx"):
                subprocess.run([sys.executable, __file__, f"{temporary}/points.{suffix}"], check=True)
    else:
        measure(argument)
