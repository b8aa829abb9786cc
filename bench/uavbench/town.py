"""The time of one flight as the town around it grows."""

import json
import statistics
import time
from pathlib import Path

from uavbench import markdown, product

# Half the town's side in metres, at 400 buildings a square kilometre.
REACHES = [500, 1600, 5000]


def measure(work: Path, repeats: int) -> None:
    markdown.progress("town")
    mission, out = product.mission("growing-town"), work / "town"
    seconds: dict[int, list[float]] = {reach: [] for reach in REACHES}
    rates = {}
    for _ in range(repeats):
        for reach in REACHES:
            began = time.perf_counter()
            product.uavc("compile-and-solve", mission, "--set", f"reach={reach} m", "-o", out, "-q")
            seconds[reach].append(time.perf_counter() - began)
            plan = json.loads((out / "plan.json").read_text(encoding="utf-8"))
            rates[reach] = plan["objective"]["value"]
    medians = {reach: statistics.median(times) for reach, times in seconds.items()}
    rows = [
        [
            f"{(2 * reach // 50) ** 2:,}",
            markdown.figure(medians[reach]),
            f"{medians[reach] / medians[REACHES[0]]:.2f}×",
            markdown.figure(rates[reach]),
        ]
        for reach in REACHES
    ]
    headings = ["Buildings", "Whole process (s)", "Over the first", "Least rate (bps/Hz)"]
    markdown.section("A flight in a growing town", headings, rows)
