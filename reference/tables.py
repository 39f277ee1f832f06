"""Writes a generator's tables. Its arguments are OUTPUT_DIR and perhaps SEED."""

import csv
import random
import sys
from collections.abc import Callable, Iterable
from pathlib import Path


def write(tables: dict[Callable[[random.Random], Iterable], str], cell: Callable[[object], object]) -> None:
    """Each key yields the rows of the table that it names, and each value is that table's header."""
    seed = int(sys.argv[2]) if len(sys.argv) > 2 else 1
    for table, header in tables.items():
        with (Path(sys.argv[1]) / f"{table.__name__}.csv").open("w", newline="") as out:
            writer = csv.writer(out, lineterminator="\n")
            writer.writerow(header.split())
            for row in table(random.Random(seed)):
                writer.writerow(map(cell, row))
