"""The parts of a plan, read from any version of plan.json. All values are in SI units."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Json = Mapping[str, Any]


@dataclass(frozen=True)
class Objective:
    """What a plan delivers, by the verifier."""

    kind: str
    value: float
    unit: str
    bound: float | None = None
    """A proved limit on the value, where there is one."""
    claimed: float | None = None
    """What the paper's method claims, which is not verified."""

    @staticmethod
    def read(json: Json) -> Objective:
        return Objective(
            json["kind"], json["value"], json["unit"], json.get("bound"), json.get("claimed")
        )


@dataclass(frozen=True, eq=False)
class Flight:
    """One UAV's part of a plan with N slots."""

    name: str
    position: Array = field(repr=False)
    """N + 1 by 3, in metres: east, north and up."""
    velocity: Array = field(repr=False)
    """N + 1 by 3, over the ground."""
    acceleration: Array = field(repr=False)
    """N by 3."""
    power: Array = field(repr=False)
    """For each slot, the mean power in watts on this UAV's links."""
    serves: tuple[str | None, ...] = field(repr=False)
    """For each slot, the station with the largest share of it, or None."""
    energy: float | None
    """Propulsion energy in joules, or None without an airframe."""

    @staticmethod
    def read(json: Json, transmissions: list[Json]) -> Flight:
        acceleration = _array(json["acceleration_mps2"]).reshape(-1, 3)
        power = np.zeros(len(acceleration))
        shares: list[dict[str, float]] = [{} for _ in power]
        for link in transmissions:
            if link["uav"] == json["name"]:
                power[link["slot"]] += link["share"] * link["power_w"]
                slot = shares[link["slot"]]
                slot[link["station"]] = slot.get(link["station"], 0) + link["share"]
        serves = tuple(max(slot, key=slot.__getitem__, default=None) for slot in shares)
        position, velocity = _array(json["position_m"]), _array(json["velocity_mps"])
        return Flight(
            json["name"], position, velocity, acceleration, power, serves, json.get("energy_j")
        )


@dataclass(frozen=True, eq=False)
class Station:
    """A station, or a site, which the schedule does not serve."""

    name: str
    position: Array
    """Where it is at the start."""
    track: Array | None = field(repr=False)
    """N + 1 by 3, if it moves."""
    rate: float | None
    """The mean rate in bps/Hz, or None for a site."""
    connected: float | None
    """For how many seconds it is served, or None for a site."""

    @staticmethod
    def read(json: Json) -> Station:
        track = _array(json["track_m"]) if json.get("track_m") else None
        position = _array(json["position_m"])
        return Station(
            json["name"], position, track, json.get("rate_bpshz"), json.get("connected_s")
        )


@dataclass(frozen=True, eq=False)
class Series:
    """The values of a variable, a state, or a formula that the mission shows."""

    name: str
    of: tuple[str, ...]
    """The nodes that it belongs to."""
    unit: str
    values: Array = field(repr=False)
    """One for each slot, or one for the mission, and then an array's axes.

    A state has N + 1. Those of a complex variable have the dtype complex128.
    """
    kind: str = "plain"
    """`choice`, `event`, `state`, or else `plain`."""
    uavs: tuple[str, ...] = ()
    """The UAVs that an event concerns."""
    axes: tuple[tuple[str, ...], ...] = field(default=(), repr=False)
    """The names of the entries along each axis of an array."""

    @property
    def label(self) -> str:
        """The name as a mission writes it, such as `p(source)`."""
        return f"{self.name}({', '.join(self.of)})" if self.of else self.name

    def entries(self) -> dict[str, Array]:
        """Returns the values of each entry, by labels such as `w(a)[2]`. A number has one entry."""
        axes = self.axes or [[str(i + 1) for i in range(size)] for size in self.values.shape[1:]]
        labels = (f"{self.label}[{', '.join(it)}]" if it else self.label for it in product(*axes))
        return dict(zip(labels, self.values.reshape(len(self.values), -1).T, strict=True))

    @staticmethod
    def read(json: Json) -> Series:
        values: NDArray[Any] = _array(json["values"])
        if "imaginary" in json:
            values = values + 1j * _array(json["imaginary"])
        shaped = values.reshape(-1, *json["shape"]) if "shape" in json else values
        kind = json["kind"] if json.get("kind") in ("choice", "event", "state") else "plain"
        uavs = tuple(json.get("uavs", ())) if kind == "event" else ()
        axes = tuple(tuple(axis) for axis in json.get("axes", ()))
        return Series(json["name"], tuple(json["of"]), json["unit"], shaped, kind, uavs, axes)


def read_transmissions(plan: Json) -> list[Json]:
    """Returns the schedule as version 2 writes it. In version 1, each link fills its slot."""
    if "transmissions" in plan:
        return list(plan["transmissions"])
    return [
        {"slot": n, "begin": 0.0, "share": 1.0, "uav": uav["name"], "station": at, "power_w": power}
        for uav in plan["uavs"]
        for n, (at, power) in enumerate(zip(uav["serves"], uav["power_w"], strict=True))
        if at
    ]


def _array(values: object) -> Array:
    array = np.array(values, dtype=np.float64, ndmin=1)
    array.flags.writeable = False
    return array
