"""A random world, and a flight and schedule in it that prove its mission feasible."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.random import Generator

from uavbench import Floats, Ints
from uavbench.draw import flights
from uavbench.draw.radio import Radio
from uavbench.physics import GRAVITY, IDLE, Airframe, FixedWing, Flights, RotaryWing, Vectors

GLIDER = FixedWing(9.26e-4, 2250, 10)
QUAD = RotaryWing(79.86, 88.63, 120, 4.03, 0.6, 1.225, 0.05, 0.503)
QUAD_MASS = 2.04
SAMPLES = 32


@dataclass(frozen=True)
class Craft:
    """One UAV and its flight. The manner is wander, loop, straight or orbit."""

    name: str
    airframe: Airframe | None
    manner: str
    position: Vectors
    velocity: Vectors
    height: Floats
    climb: Floats

    @property
    def level(self) -> bool:
        return not self.climb.any()


@dataclass(frozen=True)
class Witness:
    """The powers are by sender. Each station has a place, a height and a drift."""

    size: float
    slot: float
    free_duration: bool
    wind: complex
    radio: Radio
    fleet: list[Craft]
    places: Vectors
    heights: Floats
    drifts: Vectors
    weight: Floats
    power: Floats

    @property
    def slots(self) -> int:
        return len(self.fleet[0].position) - 1

    @property
    def stations(self) -> list[str]:
        return [f"g{k + 1}" for k in range(len(self.places))]

    @property
    def senders(self) -> list[str]:
        return self.stations if self.radio.uplink else [craft.name for craft in self.fleet]

    def path(self, craft: Craft, first: int = 0, last: int | None = None) -> Vectors:
        """A UAV's positions between two states, sampled finely."""
        states = slice(first, (self.slots if last is None else last) + 1)
        return self._sampled(craft.position[states], craft.velocity[states])

    def altitudes(self, craft: Craft) -> Floats:
        return self._sampled(craft.height + 0j, craft.climb + 0j).real

    def acceleration(self, craft: Craft) -> Floats:
        return np.asarray(np.hypot(abs(np.diff(craft.velocity)), np.diff(craft.climb)) / self.slot)

    def energy(self, craft: Craft) -> float:
        """The integral along the path, by Gauss's rule in each slot."""
        assert craft.airframe
        nodes, weights = np.polynomial.legendre.leggauss(SAMPLES)
        air = craft.velocity - self.wind
        speed = abs(air[:-1, None] + np.diff(air)[:, None] * (nodes + 1) / 2)
        power = craft.airframe.power(speed, self.acceleration(craft)[:, None])
        mass = GLIDER.mass if craft.airframe is GLIDER else QUAD_MASS
        lift = mass * GRAVITY * np.diff(craft.height).clip(0).sum()
        return float(
            self.slot * (power @ weights).sum() / 2 + craft.airframe.speed_gain(air) + lift
        )

    @cached_property
    def schedule(self) -> tuple[Ints, Floats]:
        """The station served, by slot and UAV; and the rates, by slot and station."""
        ground = self.places + self.slot * np.arange(self.slots)[:, None] * self.drifts
        position = np.array([craft.position[:-1] for craft in self.fleet]).T
        height = np.array([craft.height[:-1] for craft in self.fleet]).T
        distance = abs(position[:, :, None] - ground[:, None, :])
        gains = self.radio.gains(distance, height[:, :, None] - self.heights)
        power = self.power if self.radio.uplink else self.power[:, None]
        return self.radio.schedule(gains * power, self.weight)

    def transmissions(self) -> list[tuple[int, int, int, int]]:
        """The slot, the UAV, the station and the sender of each."""
        links = [(n, m, int(k)) for (n, m), k in np.ndenumerate(self.schedule[0]) if k != IDLE]
        return [(n, m, k, k if self.radio.uplink else m) for n, m, k in links]

    def plan(self) -> dict[str, Any]:
        """What a plan.json needs to say: the decisions alone."""
        uavs = [
            {
                "name": craft.name,
                "position_m": _triples(craft.position, craft.height),
                "velocity_mps": _triples(craft.velocity, craft.climb),
                "acceleration_mps2": _triples(
                    np.diff(craft.velocity) / self.slot, np.diff(craft.climb) / self.slot
                ),
            }
            for craft in self.fleet
        ]
        sent = [
            {"slot": n, "begin": 0, "share": 1, "uav": self.fleet[m].name}
            | {"station": f"g{k + 1}", "power_w": self.power[sender]}
            for n, m, k, sender in self.transmissions()
        ]
        head = {"format": "uavc-plan", "version": 2, "energy_rule": "integral"}
        return head | {"slot_s": self.slot, "uavs": uavs, "transmissions": sent}

    def _sampled(self, q: Vectors, v: Vectors) -> Vectors:
        t = np.arange(SAMPLES) / SAMPLES
        moved = self.slot * (v[:-1, None] * t + np.diff(v)[:, None] * t**2 / 2)
        return np.append(q[:-1, None] + moved, q[-1])


def harsh(random: Generator) -> Witness:
    """The plain model at its edges: of slots, of stations for each slot, and of weights."""
    slots = int(2001 ** random.random())
    count = int(random.integers(1, 1 + np.clip(1200 // slots, 1, 6)))
    slot = float(random.choice([0.05, 0.2, 0.5, 1, 1, 2, 4, 15, 60]))
    crowded = slots <= 60 and random.random() < 0.4
    stations = int(
        random.integers(slots + 1, 2 * slots + 4) if crowded else random.integers(1, 2 * count + 5)
    )
    size = 200 * 100 ** random.random()
    fleet = _fleet(random, count, slots, slot, size, wide=False)
    spread = random.choice([0, 0, 0.6, 4])
    weight = np.array([float(f"{10 ** (spread * random.random()):.3g}") for _ in range(stations)])
    still, power = np.zeros(stations), random.choice([0.05, 0.1, 0.1, 0.2, 1], count)
    places = _places(random, stations, size)
    return Witness(size, slot, False, 0, Radio(), fleet, places, still, still + 0j, weight, power)


def wide(random: Generator) -> Witness:
    """Any mix of the channels, the uplink, altitude, wind, moving stations and a free duration."""
    count, slots = int(random.choice([1, 1, 2, 2, 3])), int(random.integers(20, 101))
    size, slot = 200 * 15 ** random.random(), float(random.choice([0.5, 1, 2]))
    stations, radio = int(random.integers(1, 2 * count + 4)), Radio.draw(random)
    fleet = _fleet(random, count, slots, slot, size, wide=True)
    gliding = [abs(craft.velocity).min() for craft in fleet if craft.airframe is GLIDER]
    wind = 0.4 * min([20, *gliding]) * _within_unit_disc(random, 1)[0] * (random.random() < 0.4)
    moving, raised = random.random(2) < 0.35
    return Witness(
        size,
        slot,
        random.random() < 0.3,
        complex(np.round(wind, 2)),
        radio,
        fleet,
        _places(random, stations, size),
        raised * random.choice([0.0, 10, 25], stations),
        moving * np.round(6 * _within_unit_disc(random, stations), 2),
        random.choice([1] if random.random() < 0.7 else [0.5, 1, 2], stations).astype(float),
        random.choice([0.05, 0.1, 0.1, 0.2, 1], stations if radio.uplink else count),
    )


def _fleet(
    random: Generator, count: int, slots: int, slot: float, size: float, wide: bool
) -> list[Craft]:
    fixed_share = random.choice([0, 0.5, 1])
    levels = [100] if random.random() < 0.5 else [80, 100, 120, 150]
    manners = ["wander"] * 10 + ["loop"] * 6 * (slots >= 2 * flights.SHORTEST_LAP)
    manners += ["straight", "orbit"] * 2 * (not wide)
    fleet = []
    for m in range(count):
        airframe: Airframe | None = GLIDER if random.random() < fixed_share else QUAD
        airframe = None if wide and random.random() < 0.3 else airframe
        start = size * complex(*random.uniform(0.1, 0.9, 2))
        speed, manner = (
            flights.speeds(random, slots, size, airframe is GLIDER),
            random.choice(manners),
        )
        if manner == "wander":
            velocity = flights.wander(random, speed, slot, size, start)
        elif manner == "loop":
            velocity = flights.loop(random, speed, slot, size)
        elif manner == "orbit":
            velocity = flights.orbit(random, speed, slot)
        else:
            velocity = flights.straight(random, speed)
        planned = wide and random.random() < 0.4
        climb = flights.climbs(random, slots, slot, 40) if planned else np.zeros(slots + 1)
        starts = np.array([start, random.choice(levels)])
        position, height = Flights.flown(starts, np.array([velocity, climb]), slot).position
        fleet.append(Craft(f"u{m + 1}", airframe, manner, position, velocity, height.real, climb))
    return fleet


def _places(random: Generator, count: int, size: float) -> Vectors:
    return np.round(size * (random.random(count) + 1j * random.random(count)))


def _within_unit_disc(random: Generator, count: int) -> Vectors:
    return np.asarray(random.random(count) * np.exp(2j * np.pi * random.random(count)))


def _triples(horizontal: Vectors, vertical: Floats) -> list[list[float]]:
    return [[xy.real, xy.imag, z] for xy, z in zip(horizontal, vertical, strict=True)]
