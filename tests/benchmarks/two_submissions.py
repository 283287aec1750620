"""Time `diff` and `conform --against` on two large files, and watch their memory.

Usage, on Linux or macOS: python tests/benchmarks/two_submissions.py [--records N] [--jobs N]
The default of 1,000,000 records takes 5 GB of disk.
"""

import argparse
import csv
import random
import tempfile
import uuid
from pathlib import Path

from generate import RECORDS_A_STREET, TOWNS
from scale import CROSSWALK, measure

HEADER = "NGUID Add_Number St_Name St_PosTyp Inc_Muni County State Post_Code Longitude Latitude".split()
STRIDE = 7919  # a prime, which shuffles the new file


def row(number, new, stable):
    """Of each 100 old records, one is removed, one changed and one moved. None for one that is gone."""
    street = random.Random(number // RECORDS_A_STREET)
    name = "".join(street.choice("bcdfghlmnprstvw") + street.choice("aeiou") for _ in range(5)).title()
    place, fate = number % RECORDS_A_STREET, number % 100 if new else None
    x, y = -93.7 + street.random() * 0.4, 41.9 + street.random() * 0.3 + place * 1e-4 + (fate == 2) * 5e-4
    identifier = uuid.uuid5(uuid.NAMESPACE_OID, f"{number} {new and not stable}")
    return (
        None if fate == 0 else [identifier, 2 * place + 2 + (fate == 1), name, "St", *TOWNS[0], f"{x:.6f}", f"{y:.6f}"]
    )


def write(path, count, new=False, stable=True):
    numbers = (at * STRIDE % count for at in range(count)) if new else range(count)
    added = range(count, count + count // 100) if new else ()
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER)
        writer.writerows(filter(None, (row(it, new, stable) for part in (numbers, added) for it in part)))


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--records", type=int, default=1_000_000)
    arguments.add_argument("--jobs", type=int, default=2)
    options = arguments.parse_args()
    runs = {
        "convert": ["convert", "old.csv", "--to", "cldxf", "-o", "old.xml"],
        "diff": ["diff", "old.csv", "new.csv", "--report", "changes.csv"],
        "diff, with an update": ["diff", "old.csv", "new.csv", "--to", "fgdc", "-o", "update.xml"],
        "diff, with unstable IDs": ["diff", "old.csv", "unstable.csv"],
        "conform --against": ["conform", "old.csv", "--against", "old.xml"],
    }
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write(folder / "old.csv", options.records)
        write(folder / "new.csv", options.records, new=True)
        write(folder / "unstable.csv", options.records, new=True, stable=False)
        for title, command in runs.items():
            seconds, memory = measure([*CROSSWALK, *command, "-q", "--jobs", options.jobs], folder)
            print(f"{title:24} {options.records:,} records: {seconds:6.1f} s {memory:5.0f} MiB", flush=True)


if __name__ == "__main__":
    main()
