"""The whole process beside the CVXPY planner and IPOPT. uavc verify judges every plan."""

import json
import os
import resource
import subprocess
import sys
from pathlib import Path
from statistics import median
from time import perf_counter

from uavbench import markdown, product

MISSIONS = ["wide-2x6", "patrol-2x8", "wide-4x16"]
FORMULA_MISSIONS = ["buffered-relay", "two-listeners", "shared-band"]


def race(work: Path, repeats: int, peer_repeats: int, solver: str, only: list[str] | None) -> None:
    rows = []
    for name in (name for name in MISSIONS if only is None or name in only):
        markdown.progress(f"whole process: {name}")
        mission, folder = product.mission(name), work / name
        facts, theirs = work / f"{name}.json", work / f"{name}.cvxpy.json"
        # The peer gets its mission already parsed; this call also builds uavc if that is due.
        facts.write_text(product.uavc("check", mission, "--json"), encoding="utf-8")
        own = _time([product.UAVC, "compile-and-solve", mission, "--quiet", "-o", folder], repeats)
        peer = _time(
            [sys.executable, "-m", "uavbench.planner", facts, theirs, solver], peer_repeats
        )
        rows.append(_row(name, own, peer, [folder / "plan.json", theirs]))
    markdown.section("The whole process", _headers("CVXPY"), rows)
    markdown.paragraph(f"uavc runs on every core; the CVXPY planner, with {solver}, on one.")


def race_ipopt(work: Path, repeats: int) -> None:
    product.uavc("--version")  # Builds uavc, if that is due.
    one_thread = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    rows = []
    for name in FORMULA_MISSIONS:
        markdown.progress(f"beside IPOPT: {name}")
        folder, theirs = work / name, work / f"{name}.ipopt.json"
        solve = [product.UAVC, "compile-and-solve", product.mission(name)]
        own = _time([*solve, "--threads", 1, "--quiet", "-o", folder], repeats)
        peer = _time([sys.executable, "-m", "uavbench.ipopt", name, theirs], repeats, one_thread)
        rows.append(_row(name, own, peer, [folder / "plan.json", theirs]))
    markdown.section("Missions with formulas", _headers("IPOPT"), rows)
    markdown.paragraph("Each searches on one thread. IPOPT runs under CasADi, from eight starts.")


def _headers(peer: str) -> list[str]:
    times = ["uavc (s)", f"{peer} (s)", "Speed", "Speed by CPU time"]
    return ["Mission", *times, "uavc (bps/Hz)", f"{peer} (bps/Hz)"]


def _row(
    name: str, own: tuple[float, float], peer: tuple[float, float], plans: list[Path]
) -> list[str]:
    return [
        name,
        *map(markdown.figure, (own[0], peer[0])),
        *(f"{slow / fast:.1f}×" for slow, fast in zip(peer, own, strict=True)),
        *(_verified(product.mission(name), plan) for plan in plans),
    ]


def _time(
    command: list[object], repeats: int, environment: dict[str, str] | None = None
) -> tuple[float, float]:
    """The medians of the wall time and the CPU time."""

    def clocks() -> tuple[float, float]:
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        return perf_counter(), used.ru_utime + used.ru_stime

    walls, cpus = [], []
    for _ in range(repeats):
        wall, cpu = clocks()
        subprocess.run(
            list(map(str, command)),
            check=True,
            env=os.environ | (environment or {}),
            stdout=subprocess.DEVNULL,
        )
        after = clocks()
        walls.append(after[0] - wall)
        cpus.append(after[1] - cpu)
    return median(walls), median(cpus)


def _verified(mission: Path, plan: Path) -> str:
    try:
        verdict = product.uavc("verify", mission, plan, "--json")
    except subprocess.CalledProcessError:
        return "invalid"
    return f"{json.loads(verdict)['objective']['value']:.4f}"
