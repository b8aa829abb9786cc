"""Solves one mission from eight starts, and writes the best plan for uavc verify."""

import json
import sys
from pathlib import Path

import numpy as np

from uavbench.ipopt.missions import PROBLEMS
from uavbench.ipopt.problem import ALTITUDE_M, SLOT_S, SLOTS, Array, Problem

STARTS = 8


def routes(problem: Problem) -> list[Array]:
    """The straight line from end to end, and lines by way of random points around the sites."""
    sites = np.array(problem.sites, dtype=float)
    first, last = np.array(problem.pins or (sites[0], sites[-1]), dtype=float)
    low, high = sites.min(axis=0) - 2 * ALTITUDE_M, sites.max(axis=0) + 2 * ALTITUDE_M
    middles = [(first + last) / 2, *np.random.default_rng(1).uniform(low, high, (STARTS - 1, 2))]
    along = np.linspace(0, 2, SLOTS + 2)
    return [
        np.column_stack([np.interp(along, range(3), axis) for axis in np.c_[first, middle, last]])
        for middle in middles
    ]


def main(name: str, target: str) -> None:
    problem = PROBLEMS[name]()
    level, powers = problem.best_of(routes(problem))
    points = np.c_[level, np.full(len(level), ALTITUDE_M)]
    flight = {
        "name": "u",
        "position_m": ((points[:-1] + points[1:]) / 2).tolist(),
        "velocity_mps": (np.diff(points, axis=0) / SLOT_S).tolist(),
        "acceleration_mps2": (np.diff(points, 2, axis=0) / SLOT_S**2).tolist(),
    }
    variables = [
        {"name": "p", "of": power.of, "unit": "W", "values": values.tolist()}
        for power, values in zip(problem.powers, powers, strict=True)
    ]
    plan = {"format": "uavc-plan", "version": 2, "slot_s": SLOT_S, "uavs": [flight]}
    plan |= {"transmissions": [], "variables": variables}
    Path(target).write_text(json.dumps(plan), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
