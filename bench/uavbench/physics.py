"""The model, for the peer planner and the random missions. Horizontal vectors are complex."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from uavbench import Floats, Ints

Vectors = NDArray[np.complexfloating[Any, Any]]
GRAVITY = 9.80665
IDLE = -1


@dataclass(frozen=True)
class FixedWing:
    c1: float
    c2: float
    mass: float

    def power(self, speed: Floats, acceleration: Floats) -> Floats:
        return self.c1 * speed**3 + self.c2 / speed * (1 + (acceleration / GRAVITY) ** 2)

    def speed_gain(self, velocity: Vectors) -> float:
        return float(self.mass / 2 * max(0, abs(velocity[-1]) ** 2 - abs(velocity[0]) ** 2))


@dataclass(frozen=True)
class RotaryWing:
    blade_power: float
    induced_power: float
    tip_speed: float
    induced_velocity: float
    drag_ratio: float
    air_density: float
    solidity: float
    disc_area: float

    @property
    def drag(self) -> float:
        return self.drag_ratio * self.air_density * self.solidity * self.disc_area / 2

    def induced(self, speed: Floats) -> Floats:
        """The induced power as a share of that in hover."""
        ratio = (speed / self.induced_velocity) ** 2 / 2
        return np.asarray(1 / np.sqrt(np.sqrt(1 + ratio**2) + ratio))

    def power(self, speed: Floats, acceleration: Floats) -> Floats:
        blades = self.blade_power * (1 + 3 * (speed / self.tip_speed) ** 2)
        return np.asarray(blades + self.induced_power * self.induced(speed) + self.drag * speed**3)

    def speed_gain(self, velocity: Vectors) -> float:
        return 0.0


Airframe = FixedWing | RotaryWing


@dataclass(frozen=True)
class Flights:
    """Positions and velocities, by UAV and state."""

    position: Vectors
    velocity: Vectors

    @staticmethod
    def flown(start: Vectors, velocity: Vectors, slot: float) -> "Flights":
        steps = (velocity[:, 1:] + velocity[:, :-1]) * slot / 2
        return Flights(np.cumsum(np.column_stack([start, steps]), axis=1), velocity)


@dataclass(frozen=True)
class World:
    """A mission without its limits. The noise is divided by the gain at 1 m."""

    slot: float
    noise: float
    uavs: list[str]
    airframes: list[Airframe]
    altitude: Floats
    max_power: Floats
    stations: list[str]
    sites: Vectors
    weight: Floats

    def gains(self, flights: Flights) -> Floats:
        """1/d², by slot, UAV and station."""
        apart = abs(flights.position.T[:-1, :, None] - self.sites)
        return np.asarray(1 / (apart**2 + self.altitude[:, None] ** 2))

    def rates(self, gains: Floats, serves: Ints, power: Floats) -> Floats:
        """Each station's rate in each row, from that row's gains, stations served and powers."""
        heard = power[:, :, None] * gains
        own = serves[:, :, None] == np.arange(len(self.stations))
        signal, rest = (heard * own).sum(axis=1), (heard * ~own).sum(axis=1)
        return np.asarray(np.log2(1 + signal / (rest + self.noise)))

    def energies(self, flights: Flights) -> Floats:
        """By the sampled rule, which the peer planner keeps to."""
        return np.array(
            [
                self.slot * airframe.power(abs(v[:-1]), abs(np.diff(v)) / self.slot).sum()
                + airframe.speed_gain(v)
                for airframe, v in zip(self.airframes, flights.velocity, strict=True)
            ]
        )

    def plan(
        self, flights: Flights, serves: Ints, power: Floats, objective: dict[str, Any]
    ) -> dict[str, Any]:
        """The content of a plan.json, from a schedule by slot and UAV."""
        rates = self.rates(self.gains(flights), serves, power).mean(axis=0)
        uavs = [
            {
                "name": self.uavs[m],
                "energy_j": energy,
                "position_m": _triples(flights.position[m], self.altitude[m]),
                "velocity_mps": _triples(flights.velocity[m]),
                "acceleration_mps2": _triples(np.diff(flights.velocity[m]) / self.slot),
                "power_w": power[:, m].tolist(),
                "serves": [None if k == IDLE else self.stations[k] for k in serves[:, m]],
            }
            for m, energy in enumerate(self.energies(flights))
        ]
        stations = [
            {
                "name": self.stations[k],
                "position_m": site,
                "rate_bpshz": rates[k],
                "connected_s": self.slot * int((serves == k).sum()),
            }
            for k, site in enumerate(_triples(self.sites))
        ]
        head = {"format": "uavc-plan", "version": 1, "status": "converged", "slot_s": self.slot}
        return {**head, "objective": objective, "uavs": uavs, "stations": stations}


def _triples(vectors: Vectors, height: float = 0.0) -> list[list[float]]:
    return [[vector.real, vector.imag, height] for vector in vectors]


def nearest(corners: Vectors) -> Vectors:
    """For each leg of a polyline, its point nearest to zero."""
    first, change = corners[:-1], np.diff(corners)
    when = -(first.conj() * change).real / np.maximum(abs(change) ** 2, 1e-24)
    return np.asarray(first + change * when.clip(0, 1))
