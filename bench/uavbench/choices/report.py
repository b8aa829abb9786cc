"""Solves random missions with at most 12 binaries, and compares each with its enumeration."""

from collections import defaultdict
from pathlib import Path
from statistics import median

import numpy as np

from uavbench import markdown, product
from uavbench.choices.families import FAMILIES

COUNT = 200
EQUAL = 1e-3


def write(folder: Path, first: int, count: int) -> dict[str, float]:
    """Returns the optimum of each mission that it has written."""
    folder.mkdir(parents=True, exist_ok=True)
    optima = {}
    for seed in range(first, first + count):
        rng, family = np.random.default_rng(seed), FAMILIES[seed % len(FAMILIES)]
        case = family(rng, int(rng.integers(5, 13)))
        mission = folder / f"{family.__name__}-{seed}.uav"
        mission.write_text(case.text, encoding="utf-8")
        optima[str(mission)] = case.optimum()
    return optima


def solve(work: Path, first: int, count: int | None) -> None:
    optima = write(work / "choices", first, count or COUNT)
    runs, misses = defaultdict(list), []
    for file, outcome, seconds, detail, *figures in product.harness("SolveAll", *optima):
        name, best = Path(file).stem, optima[file]
        markdown.progress(f"{name}: {outcome} after {float(seconds):.1f} s")
        equal = outcome == "plan" and abs(float(figures[0]) - best) <= EQUAL * abs(best)
        runs[name.partition("-")[0]].append((equal, float(seconds)))
        if not equal:
            misses.append([name, best, figures[0] if figures else detail])
    rows = []
    for family, own in sorted(runs.items()):
        equals, times = zip(*own, strict=True)
        rows.append(
            [family, len(own), sum(equals), *map(markdown.figure, (median(times), max(times)))]
        )
    headers = ["Family", "Missions", "Within 0.1 %", "Median (s)", "Longest (s)"]
    markdown.section("Random missions with choices, against enumeration", headers, rows)
    if misses:
        markdown.section("Misses", ["Mission", "Enumeration", "uavc"], sorted(misses))
