"""Time whole commands beside the XSLT baseline, and watch their memory. Prints the figures of docs/performance.md.

Usage, on Linux or macOS: python tests/benchmarks/scale.py [--rounds N] [--million]
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from generate import generate

RECORDS = 100_000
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


def commands(size, jobs):
    def convert(source, to, target):
        return [*CROSSWALK, "convert", f"{size}.{source}", "--to", to, "-o", f"{size}.{target}", "-q", "--jobs", jobs]

    return {
        "FGDC to CLDXF-US": convert("fgdc.xml", "cldxf", "cldxf.xml"),
        "CLDXF-US to FGDC": convert("cldxf.xml", "fgdc", "back.xml"),
        "validate": [*CROSSWALK, "validate", f"{size}.fgdc.xml", "-q", "--report", "findings.jsonl", "--jobs", jobs],
        "CSV to CLDXF-US": convert("csv", "cldxf", "back.xml"),
    }


def speed(folder, rounds):
    """Each round runs every command once, and ratios are taken within a round, since a machine's speed drifts."""
    runs = {
        "XSLT": [sys.executable, Path(__file__).resolve().with_name("field_copy.py"), f"{RECORDS}.fgdc.xml", "xslt.xml"]
    }
    for jobs in (1, 2):
        runs |= {f"{name}, {jobs} job(s)": it for name, it in list(commands(RECORDS, jobs).items())[:2]}
    results = [{name: measure(command, folder) for name, command in runs.items()} for _ in range(rounds)]
    for name in runs:
        base = name.replace("CLDXF-US to FGDC", "FGDC to CLDXF-US") if name.startswith("CLDXF") else "XSLT"
        ratios = [result[name][0] / result[base][0] for result in results]
        seconds, memory = statistics.median(it[name][0] for it in results), max(it[name][1] for it in results)
        spread = f"{statistics.median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})"
        print(f"{name:28} {seconds:5.1f} s {memory:5.0f} MiB  {spread} of {base}", flush=True)


def growth(folder):
    small, large = RECORDS, 10 * RECORDS
    generate(large, folder / f"{large}.fgdc.xml")
    for size in (small, large):
        measure([*CROSSWALK, "convert", f"{size}.fgdc.xml", "--to", "ng911", "-o", f"{size}.csv", "-q"], folder)
    for jobs in (1, 2):
        for name in commands(small, jobs):
            before, (seconds, memory), after = (
                measure(commands(it, jobs)[name], folder) for it in (small, large, small)
            )
            ratio = seconds / 10 / statistics.mean([before[0], after[0]])
            print(
                f"{name}, {jobs} job(s), {large:,}: {seconds:.0f} s, {memory:.0f} MiB, {ratio:.2f} a record", flush=True
            )


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--rounds", type=int, default=5)
    arguments.add_argument("--million", action="store_true", help="also run 1,000,000 records (4 GB of disk)")
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        generate(RECORDS, folder / f"{RECORDS}.fgdc.xml")
        generate(1, folder / "1.fgdc.xml")
        one = statistics.median(measure(commands(1, 1)["FGDC to CLDXF-US"], folder)[0] for _ in range(5))
        print(f"One record: {one:.2f} s")
        speed(folder, options.rounds)
        if options.million:
            growth(folder)


if __name__ == "__main__":
    main()
