"""A Java process that is kept: under --watch, and behind the Python package."""

import importlib
import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import IO, Any

from uavbench import markdown, product

EXAMPLES = product.BENCH.parent / "examples"
SUMMARY, WAITING = "Verified plan", "Watching "
COUNTS = [100, 1000]


def watch(work: Path, repeats: int) -> None:
    product.uavc("--version")  # Builds uavc, if that is due.
    gallery = shutil.copytree(EXAMPLES, work / "watch", dirs_exist_ok=True) / "literature"
    times = {}
    for mission in sorted(gallery.glob("*.uav")):
        markdown.progress(f"watch: {mission.stem}")
        solve = [product.UAVC, "compile-and-solve", str(mission), "-q", "-o", str(gallery / "out")]
        fresh = median(_fresh(solve) for _ in range(repeats))
        times[mission.stem] = [fresh, *_saves(solve, mission, repeats)]
    times["Median"] = [median(column) for column in zip(*times.values(), strict=True)]
    headers = ["Mission", "A new process", "First save", "Later saves", "Their report"]
    rows = [[name, *map(markdown.figure, row)] for name, row in times.items()]
    markdown.section("From a save to its summary under --watch (s)", headers, rows)
    markdown.paragraph("The last column counts from the save until all the files are written.")


def _fresh(solve: list[str]) -> float:
    began = perf_counter()
    subprocess.run(solve, check=True, stdout=subprocess.DEVNULL)
    return perf_counter() - began


def _saves(solve: list[str], mission: Path, repeats: int) -> list[float]:
    text, summaries, reports = mission.read_text(encoding="utf-8"), [], []
    with subprocess.Popen(
        [*solve, "--watch"], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
    ) as watcher:
        try:
            assert watcher.stdout
            _solved(watcher.stdout)
            for number in range(1 + repeats):
                began = perf_counter()
                mission.write_text(f"{text}\n// Save {number}\n", encoding="utf-8")
                summary, report = _solved(watcher.stdout)
                summaries.append(summary - began)
                reports.append(report - began)
        finally:
            watcher.terminate()
    return [summaries[0], median(summaries[1:]), median(reports[1:])]


def _solved(lines: IO[str]) -> tuple[float, float]:
    """Returns when the next summary came, and when its files had been written."""
    summary = None
    for line in lines:
        if line.startswith(SUMMARY):
            summary = perf_counter()
        elif line.startswith(WAITING):
            if summary is not None:
                return summary, perf_counter()
            break
    sys.exit("bench: --watch gave no plan")


def python() -> None:
    """Measures this clone's package. The sizes come from Linux's /proc."""
    sys.path.insert(0, str(product.BENCH.parent / "python/src"))
    uavc: Any = importlib.import_module("uavc")
    rows = []
    for mission in [EXAMPLES / "small.uav", EXAMPLES / "literature/secrecy.uav"]:
        markdown.progress(f"python: {mission.stem}")
        uavc._pool.stop_idle()
        times: list[float] = []
        for count in COUNTS:
            while len(times) < count:
                began = perf_counter()
                uavc.solve(mission, starts=1)
                times.append(1e3 * (perf_counter() - began))
            (server,) = uavc._pool._idle
            latest = markdown.figure(median(times[-50:]))
            rows.append([mission.stem, f"{count:,}", latest, *_size(server.process.pid)])
    headers = ["Mission", "Solves", "A solve (ms)", "Resident memory (MiB)", "Threads"]
    markdown.section("Many solves from one Python", headers, rows)
    markdown.paragraph("Each has one start. The time is the median of the last 50 calls.")


def _size(pid: int) -> list[str]:
    lines = Path(f"/proc/{pid}/status").read_text(encoding="utf-8").splitlines()
    status = {name: values for name, *values in map(str.split, lines)}
    return [markdown.figure(int(status["VmRSS:"][0]) / 1024), status["Threads:"][0]]
