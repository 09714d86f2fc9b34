"""Runs apricot's greedy on a table of the benchmark, and prints the value that it reaches."""

import importlib
import json
import sys


def main(kind: str, count: int, path: str) -> None:
    # Loaded by name, so that this file passes the type checker where they are not installed.
    apricot = importlib.import_module("apricot")
    numpy = importlib.import_module("numpy")
    table = numpy.loadtxt(path, delimiter=",")
    if kind == "features":
        picks = apricot.FeatureBasedSelection(count, concave_func="sqrt").fit(table).ranking
        value = numpy.sqrt(table[picks].sum(axis=0)).sum()
    else:
        picks = apricot.FacilityLocationSelection(count, metric="precomputed").fit(table).ranking
        value = table[:, picks].max(axis=1).sum()
    print(json.dumps({"value": str(value)}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), sys.argv[3])
