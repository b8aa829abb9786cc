#!/usr/bin/env python3
"""Reruns every experiment of the paper, with its method and with ours, and prints the tables.

Each run's plan and report go to a folder of their own. The figures are then drawn as SVG and PDF
by `uavc report` and `uavc sweep`. Every method sums energy at the states, as the paper does.
"""

import argparse
import itertools
import json
import shutil
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

Plan = dict[str, Any]

HERE = Path(__file__).resolve().parent
FIRST = "square-2x6"
MISSIONS = (FIRST, "square-4x9", "wide-2x6")
METHODS = ("paper", "joint")
SAME_RULE = ("--energy-rule", "sampled", "--quiet")
NO_FEASIBLE_PLAN = 3


class Runs:
    """Solves each experiment once."""

    def __init__(self, uavc: str, folder: Path) -> None:
        self.uavc = uavc
        self.folder = folder
        self.plans: dict[str, Plan | None] = {}

    def run(self, *words: str | Path) -> bool:
        """Runs a command of uavc, and tells whether there was a feasible plan."""
        code = subprocess.run([self.uavc, *words], stdout=subprocess.DEVNULL, check=False)
        if code.returncode not in (0, NO_FEASIBLE_PLAN):
            sys.exit(code.returncode)
        return code.returncode == 0

    def attempt(self, mission: str, method: str, share: float = 1) -> Plan | None:
        """Returns the plan on a share of the energy used without it, or None if there is none."""
        name = f"{mission}-{method}" + (f"-energy-{share}" if share < 1 else "")
        if name not in self.plans:
            flags = ["--method", method, *SAME_RULE, "-o", str(self.folder / name)]
            if share < 1:
                flags += ["--set", f"budget={share * energy(self.plan(mission, method)):.0f}J"]
            print(f"solving {name}", file=sys.stderr)
            found = self.run("compile-and-solve", HERE / f"{mission}.uav", *flags)
            file = self.folder / name / "plan.json"
            self.plans[name] = json.loads(file.read_text(encoding="utf-8")) if found else None
        return self.plans[name]

    def plan(self, mission: str, method: str) -> Plan:
        return self.attempt(mission, method) or sys.exit(f"{mission} has no plan by {method}")


def energy(plan: Plan) -> float:
    return float(max(uav["energy_j"] for uav in plan["uavs"]))


def rate(plan: Plan | None, key: str = "value") -> str:
    return f"{plan['objective'][key]:.3f}" if plan else "no plan"


def table(title: str, head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    lines = ["| " + " | ".join(row) + " |" for row in [head, *rows]]
    print(f"### {title}\n", lines[0], "|---" * len(head) + "|", *lines[1:], "", sep="\n")


def least_rates(runs: Runs) -> None:
    def row(mission: str) -> list[str]:
        paper = runs.plan(mission, "paper")
        baselines = {it["name"]: f"{it['value']:.3f}" for it in paper["run"]["baselines"]}
        return [
            f"`{mission}`",
            baselines["static"],
            baselines["circle"],
            rate(runs.plan(mission, "circle")),
            rate(paper, "claimed"),
            rate(paper),
            rate(runs.plan(mission, "joint")),
            rate(paper, "bound"),
        ]

    head = ["Mission", "Static", "Circles, shared slots", "`circle`", "`paper` claims"]
    head += ["`paper` delivers", "`joint` delivers", "Proved bound"]
    table("Least rate (bps/Hz)", head, map(row, MISSIONS))


def convergence(runs: Runs) -> None:
    shown = (1, 2, 3, 4, 8, 9, 10, 11)

    def row(method: str) -> list[str]:
        run = runs.plan(FIRST, method)["run"]
        steps = [it for it in run["history"] if it["start"] == run["winner"]]
        steps = [it for it in steps if it["phase"] != "polish"]
        gains = {
            after["iteration"]: f"{after['claimed'] - before['claimed']:.3f}"
            for before, after in itertools.pairwise(steps)
        }
        return [f"`{method}`", *(gains.get(r, "") for r in shown), str(steps[-1]["iteration"])]

    head = ["Iteration", *map(str, shown), "Last"]
    table("Gain in the claim per iteration (bps/Hz)", head, map(row, METHODS))


def stations(runs: Runs) -> None:
    rows = []
    for method in METHODS:
        served = runs.plan(FIRST, method)["stations"]
        rows.append([f"`{method}`, bps/Hz", *(f"{it['rate_bpshz']:.3f}" for it in served)])
        rows.append([f"`{method}`, s", *(f"{it['connected_s']:.0f}" for it in served)])
    table("Rate and time connected per station", ["", *(it["name"] for it in served)], rows)


def budgets(runs: Runs) -> None:
    def row(share: float) -> list[str]:
        paper, joint = (runs.attempt(FIRST, method, share) for method in METHODS)
        spent = [f"{share * energy(runs.plan(FIRST, method)) / 1000:.1f}" for method in METHODS]
        return [f"{share:g}", spent[0], rate(paper, "claimed"), rate(paper), spent[1], rate(joint)]

    head = ["Share", "`paper`, kJ", "claims", "delivers", "`joint`, kJ", "delivers"]
    table("Least rate (bps/Hz) on a share of the energy used", head, map(row, (1, 0.9, 0.6, 0.3)))


def figures(runs: Runs) -> None:
    methods = ("joint", "paper", "circle")
    rows = []

    def draw(name: str, shows: str, *command: str | Path) -> None:
        print(f"drawing {name}", file=sys.stderr)
        runs.run(*command, "-o", runs.folder / name)
        rows.append([f"`{runs.folder / name / 'figures'}`", shows])

    for mission in MISSIONS:
        plans = [runs.folder / f"{mission}-{method}" for method in methods]
        draw(f"{mission}-map", "The three methods' paths and speeds", "report", *plans)
    for method, shows in (
        ("circle", "The k-means start"),
        ("paper", "The paper's paths, speeds, powers, schedule and convergence"),
    ):
        draw(f"{FIRST}-{method}-figures", shows, "report", runs.folder / f"{FIRST}-{method}")
    sweep = ["--vary", "budget=15kJ,20kJ..100kJ:20kJ", "--methods", ",".join(methods), *SAME_RULE]
    draw("budget", "The least rate against the energy", "sweep", HERE / f"{FIRST}.uav", *sweep)
    table("Figures", ["Folder", "Shows"], rows)


def main() -> None:
    root = HERE.parent.parent
    beside = [str(path) for path in (root / "uavc", root / "bin" / "uavc") if path.is_file()]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", type=Path, default=Path("out/paper"), help="the folder")
    parser.add_argument("--uavc", default=next(iter(beside), "uavc"), help="the command to run")
    options = parser.parse_args()
    uavc = shutil.which(options.uavc) or parser.error(f"cannot run {options.uavc}")
    runs = Runs(uavc, options.output)
    for experiment in (least_rates, convergence, stations, budgets, figures):
        experiment(runs)


if __name__ == "__main__":
    main()
