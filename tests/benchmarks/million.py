"""Watch the memory of each command on a million full records in each format, and how its time a record grows.

Usage, on Linux or macOS: python tests/benchmarks/million.py [--records N] [--jobs N] [SUFFIX...]
"""

import argparse
import statistics
import tempfile

from scale import crosswalk, generate, measure


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("suffixes", nargs="*", default=["xml", "csv", "gpkg", "shp", "geojson"])
    arguments.add_argument("--records", type=int, default=1_000_000)
    arguments.add_argument("--jobs", type=int, default=2)
    options = arguments.parse_args()
    for suffix in options.suffixes:
        with tempfile.TemporaryDirectory() as folder:
            small, large = f"small.{suffix}", f"large.{suffix}"
            generate(folder, options.records // 10, small)
            generate(folder, options.records, large)
            before, (seconds, memory), after = (
                measure(crosswalk(f"convert {it} --to cldxf -o {it}.out.xml", options.jobs), folder)
                for it in (small, large, small)
            )
            growth = seconds / 10 / statistics.mean([before[0], after[0]])
            print(f"{suffix:8} convert  {seconds:4.0f} s {memory:4.0f} MiB  {growth:.2f} a record", flush=True)
            for line in (f"validate {large}", f"conform {large} --against {large}.out.xml"):
                seconds, memory = measure(crosswalk(line, options.jobs), folder)
                print(f"{suffix:8} {line.split()[0]:8} {seconds:4.0f} s {memory:4.0f} MiB", flush=True)


if __name__ == "__main__":
    main()
