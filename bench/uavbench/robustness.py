"""Solves random missions that are known to be feasible, and lists each that falls short."""

from pathlib import Path
from statistics import median

from uavbench import markdown, product
from uavbench.draw import files

COUNTS = {"harsh": 500, "wide": 300}


def solve(work: Path, family: str, count: int | None) -> None:
    count = count or COUNTS[family]
    markdown.progress(f"drawing {count} missions into {work / family}")
    missions = [files.write(work / family, family, seed) for seed in range(1, count + 1)]
    times, verified, faults = [], 0, []
    for file, outcome, seconds, detail, *_ in product.harness("SolveAll", *missions):
        markdown.progress(f"{Path(file).stem}: {outcome} after {float(seconds):.1f} s")
        times.append(float(seconds))
        verified += outcome.startswith("plan")
        if outcome != "plan":
            faults.append([Path(file).stem, outcome, detail])
    headers = ["Missions", "Verified plans", "With no fault", "Median (s)", "Longest (s)"]
    row = [count, verified, count - len(faults), *map(markdown.figure, (median(times), max(times)))]
    markdown.section(f"Random missions: {family}", headers, [row])
    if faults:
        markdown.section("Faults", ["Mission", "Outcome", "Detail"], sorted(faults))
