"""Reads a CBF file into the form that every peer takes."""

import gzip
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
from scipy import sparse

from uavbench import Floats

Cones = list[tuple[str, int]]


@dataclass(frozen=True)
class Program:
    """Minimise c·x with b − A·x in: zeros, then non-negatives, then second-order cones."""

    c: Floats
    a: sparse.csc_matrix
    b: Floats
    zeros: int
    nonnegatives: int
    second_order: list[int]
    sense: float
    offset: float

    def objective(self, x: Floats) -> float:
        """The value that the file's own objective has at x."""
        return self.sense * float(self.c @ x) + self.offset


def read(path: Path) -> Program:
    text = (gzip.decompress if path.suffix == ".gz" else bytes)(path.read_bytes()).decode()
    lines = (line.strip() for line in text.splitlines() if line.strip() and line[0] != "#")
    cones: dict[str, Cones] = {"VAR": [], "CON": []}
    widths = {"OBJACOORD": 2, "ACOORD": 3, "BCOORD": 2}
    tables: dict[str, Floats] = {key: np.empty((0, width)) for key, width in widths.items()}
    scalars = {"VER": "", "OBJSENSE": "MIN", "OBJBCOORD": "0"}
    for key in lines:
        if key in scalars:
            scalars[key] = next(lines)
        elif key in cones:
            count = int(next(lines).split()[1])
            cones[key] = [(kind, int(size)) for kind, size in map(str.split, islice(lines, count))]
        elif key in tables:
            tables[key] = _numbers(lines).reshape(-1, widths[key])
        else:
            raise ValueError(f"{path}: the benchmark does not read {key}")
    columns, rows = (sum(size for _, size in cones[key]) for key in ("VAR", "CON"))
    i, j, value = tables["ACOORD"].T
    matrix = sparse.coo_matrix((value, (i.astype(int), j.astype(int))), shape=(rows, columns))
    pick, zeros, nonnegatives, second_order = _standard_rows(cones["CON"] + cones["VAR"])
    sense = -1.0 if scalars["OBJSENSE"] == "MAX" else 1.0
    a = sparse.csc_matrix(-pick @ sparse.vstack([matrix, sparse.identity(columns)]))
    a.sort_indices()
    b = pick @ _dense(tables["BCOORD"], rows + columns)
    c = sense * _dense(tables["OBJACOORD"], columns)
    return Program(c, a, b, zeros, nonnegatives, second_order, sense, float(scalars["OBJBCOORD"]))


def _numbers(lines: Iterator[str]) -> Floats:
    count = int(next(lines))
    return np.array(" ".join(islice(lines, count)).split(), dtype=np.float64)


def _dense(entries: Floats, size: int) -> Floats:
    vector = np.zeros(size)
    np.add.at(vector, entries[:, 0].astype(int), entries[:, 1])
    return vector


def _standard_rows(cones: Cones) -> tuple[sparse.csr_matrix, int, int, list[int]]:
    """A matrix that sorts rows by cone, flips L− and turns rotated cones; and the sizes."""
    groups: dict[str, list[list[tuple[int, float]]]] = {"L=": [], "L+": [], "Q": [], "F": []}
    second_order: list[int] = []
    first, half = 0, 0.5**0.5
    for kind, size in cones:
        rows = [[(first + i, -1.0 if kind == "L-" else 1.0)] for i in range(size)]
        if kind == "QR":
            rows[:2] = [[(first, half), (first + 1, sign * half)] for sign in (1, -1)]
        groups[{"L-": "L+", "QR": "Q"}.get(kind, kind)] += rows
        if kind in ("Q", "QR"):
            second_order.append(size)
        first += size
    kept = groups["L="] + groups["L+"] + groups["Q"]
    i, j, value = zip(*((i, j, v) for i, row in enumerate(kept) for j, v in row), strict=True)
    pick = sparse.csr_matrix((value, (i, j)), shape=(len(kept), first))
    return pick, len(groups["L="]), len(groups["L+"]), second_order
