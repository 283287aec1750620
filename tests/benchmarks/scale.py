"""Time whole commands beside the XSLT baseline. Prints the first table of docs/performance.md.

Usage, on Linux or macOS: python tests/benchmarks/scale.py [--rounds N] [--records N]
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
CROSSWALK = [sys.executable, "-m", "crosswalk"]


def measure(command, folder):
    """Seconds, and the most MiB that any one process held. Watching from outside would take time from the workers."""
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command], cwd=folder)
    _, status, usage = os.wait4(process.pid, 0)  # the peak includes the workers, which the command has waited for
    process.returncode = status = os.waitstatus_to_exitcode(status)
    if status not in (0, 1) or (status and not {"validate", "diff"} & {*command}):  # they have something to find
        sys.exit(f"{command} ended with status {status}")
    return time.perf_counter() - start, usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)


def generate(folder, count, name, *flags):
    """In a process of its own, since a child's peak memory starts at its parent's."""
    measure([sys.executable, HERE / "generate.py", count, name, *flags], folder)


def crosswalk(line, jobs):
    return [*CROSSWALK, *line.split(), "-q", "--jobs", jobs]


def runs():
    """Each with the run that it is compared with, which comes shortly before it."""
    for kind in ("bare", "full"):
        yield f"{kind}, XSLT", [sys.executable, HERE / "field_copy.py", f"{kind}.xml", "out.xml"], None
        for jobs in (2, 1):
            command = crosswalk(f"convert {kind}.xml --to cldxf -o cldxf.xml", jobs)
            yield f"{kind}, {jobs} job(s)", command, f"{kind}, XSLT"
    others = {
        "the way back": "convert cldxf.xml --to fgdc -o out.xml",
        "CSV": "convert full.csv --to cldxf -o out.xml",
        "GeoPackage": "convert full.gpkg --to cldxf -o out.xml",
        "conform": "conform full.xml",
    }
    yield from ((name, crosswalk(line, 1), "full, 1 job(s)") for name, line in others.items())


def spread(values):
    return f"{statistics.median(values):.2f} ({min(values):.2f} to {max(values):.2f})"


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--rounds", type=int, default=3)
    arguments.add_argument("--records", type=int, default=100_000)
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for file in (["bare.xml", "--bare"], ["full.xml"], ["full.csv"], ["full.gpkg"]):
            generate(folder, options.records, *file)
        generate(folder, 1, "one.xml")
        for _, command, _ in list(runs())[3:5]:  # to warm the machine
            measure(command, folder)
        one = [measure(crosswalk("convert one.xml --to cldxf -o out.xml", 1), folder)[0] for _ in range(9)]
        print(f"One record: {spread(one)} s", flush=True)
        rounds = [{name: measure(command, folder) for name, command, _ in runs()} for _ in range(options.rounds)]
    for name, _, base in runs():
        ratio = f"{spread([it[name][0] / it[base][0] for it in rounds])} of {base}" if base else ""
        seconds, memory = spread([it[name][0] for it in rounds]), max(it[name][1] for it in rounds)
        print(f"{name:16} {seconds:>24} s {memory:5.0f} MiB  {ratio}")


if __name__ == "__main__":
    main()
