"""Writes random missions, each with the plan that proves it feasible."""

import json
from pathlib import Path

import numpy as np
from numpy.random import Generator

from uavbench.draw import witness as witnesses
from uavbench.draw.limits import Limits, point
from uavbench.draw.witness import GLIDER, Witness

FAMILIES = {"harsh": witnesses.harsh, "wide": witnesses.wide}
# The constants here are those of witness.py.
AIRFRAMES = """airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
airframe quad: rotary_wing {
  blade_power = 79.86 W; induced_power = 88.63 W; tip_speed = 120 m/s; induced_velocity = 4.03 m/s
  drag_ratio = 0.6; air_density = 1.225 kg/m^3; solidity = 0.05; disc_area = 0.503 m^2
  mass = 2.04 kg
}"""


def write(folder: Path, family: str, seed: int) -> Path:
    """Writes FAMILY-SEED.uav and FAMILY-SEED.witness.json, and returns the first."""
    random = np.random.default_rng([seed, list(FAMILIES).index(family)])
    witness = FAMILIES[family](random)
    goal = _goal(random, witness, family == "wide")
    limits = Limits(random, witness)
    lines = [*limits.flight(), *limits.power(budgets=family == "wide"), *limits.pins()]
    lines += [*limits.distances(), *limits.areas()]
    # Without floors, the least energy would be that of a flight which serves nobody.
    lines += limits.floors(always=goal.startswith("minimize"))
    text = [f'mission "Random mission {seed}, {witness.size:.0f} m across"']
    text += [*_declarations(witness), *limits.zones, "constraints all {"]
    text += [*(f"  {line}" for line in lines), "}", goal, ""]
    mission = folder / f"{family}-{seed:03}.uav"
    folder.mkdir(parents=True, exist_ok=True)
    mission.write_text("\n".join(text), encoding="utf-8")
    mission.with_suffix(".witness.json").write_text(json.dumps(witness.plan()), encoding="utf-8")
    return mission


def _goal(random: Generator, witness: Witness, wide: bool) -> str:
    goals = ["maximize min(rate)"] * 3 + ["maximize sum(rate)"]
    if any(craft.airframe for craft in witness.fleet):
        goals += ["minimize sum(energy)", "minimize max(energy)", "maximize efficiency"]
    goals += ["minimize duration"] * 5 * witness.free_duration
    goals += ["minimize max(radio_energy)"] * wide
    return str(random.choice(goals))


def _declarations(witness: Witness) -> list[str]:
    duration = witness.slots * witness.slot
    horizon = f"duration = {duration:.10g} s; slot = {witness.slot:g} s"
    if witness.free_duration:
        horizon = f"duration = {duration / 4:g} s .. {duration * 2:g} s; slots = {witness.slots}"
    lines = [f"horizon {{ {horizon} }}", *witness.radio.declarations(), AIRFRAMES]
    if witness.wind:
        lines.append(f"wind {point(witness.wind, 'm/s')}")
    for craft in witness.fleet:
        frame = ": glider" if craft.airframe is GLIDER else ": quad" if craft.airframe else ""
        altitude = f"{craft.height[0]:g} m" if craft.level else "35 m .. 250 m"
        lines.append(f"uav {craft.name}{frame} {{ altitude = {altitude} }}")
    for k, name in enumerate(witness.stations):
        place = point(witness.places[k], height=witness.heights[k] or None)
        drift = f"; velocity = {point(witness.drifts[k], 'm/s')}" if witness.drifts[k] else ""
        lines.append(f"station {name} at {place} {{ weight = {witness.weight[k]:g}{drift} }}")
    return lines
