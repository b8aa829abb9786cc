"""The sites, the channel, and UAVs whose limits on flight lie around a known route."""

from dataclasses import dataclass

import casadi
import numpy as np
from numpy.random import Generator

from uavbench import Floats
from uavbench.formulas.draft import ALTITUDE_M, Draft, Unknown
from uavbench.formulas.terms import Term, number

GAIN_AT_1M = 1e-6
NOISE_W = 1e-14
UNEVEN_STRIDES = (0.5, 1.0)


@dataclass(frozen=True)
class Flight:
    """A level flight. Its terms have a value at each state."""

    name: str
    east: Term
    north: Term
    speed: Term
    points: Floats


class Scene:
    def __init__(self, draft: Draft, random: Generator) -> None:
        self.draft = draft
        self.random = random
        self.size = float(random.uniform(300, 1200))
        self.exponent = float(random.choice([2, 2, 2.3, 2.8]))
        self.noise = number(NOISE_W, "noise")
        self.places: dict[str, Floats] = {}
        self.flights: list[Flight] = []
        draft.declarations.append(
            f"channel path_loss {{ exponent = {self.exponent};"
            " gain_at_1m = -60 dB; noise = -110 dBm }"
        )
        self.users = [self.site(f"user{k}") for k in range(random.integers(2, 5))]

    def site(self, name: str) -> str:
        self.places[name] = np.round(self.random.uniform(0, self.size, 2))
        self.draft.declarations.append(f"site {name} at {self._point(self.places[name])}")
        return name

    def route(self, random: Generator) -> Floats:
        """Returns the control points of a flight by way of some sites and random places."""
        places = [*self.places.values(), *random.uniform(0, self.size, (2, 2))]
        corners = random.permutation(np.array(places))[: random.integers(2, 5)]
        lengths = np.linalg.norm(np.diff(corners, axis=0), axis=1)
        times = np.r_[0, np.cumsum(lengths / random.uniform(*UNEVEN_STRIDES, len(lengths)))]
        along = np.linspace(0, times[-1], self.draft.slots + 2)
        return np.column_stack([np.interp(along, times, axis) for axis in corners.T])

    def uav(self, name: str) -> Flight:
        draft, points = self.draft, self.route(self.random)
        draft.declarations.append(f"uav {name} {{ altitude = {ALTITUDE_M:g} m }}")
        symbols = casadi.SX.sym(name, draft.slots + 2, 2)
        scaled = points.ravel(order="F") / ALTITUDE_M
        draft.unknowns.append(Unknown(casadi.vec(symbols), -np.inf, np.inf, scaled))
        control = Term(name, ALTITUDE_M * symbols, casadi.DM(points))
        east = control.map("east({})", lambda x: (x[:-1, 0] + x[1:, 0]) / 2)
        north = control.map("north({})", lambda x: (x[:-1, 1] + x[1:, 1]) / 2)
        squares = control.map("{}", lambda x: casadi.sum2(casadi.diff(x) ** 2) / draft.slot_s**2)
        # The root has no derivative at rest, so IPOPT gets one that is rounded there.
        speed = squares.map("speed({})", lambda x: casadi.sqrt(x + 1e-10))
        top = draft.amount(speed.peak * self.random.uniform(1.05, 1.8), "m/s")
        draft.lines.append(f"speed({name}) <= {top.text}")
        draft.rows.append((squares.symbols / top.peak**2, -np.inf, 1))
        for state, when in ((0, "start"), (draft.slots, "end")):
            if self.random.random() < 0.6:
                pin = (points[state] + points[state + 1]) / 2
                draft.lines.append(
                    f"position({name}) == ({pin[0]:.9f} m, {pin[1]:.9f} m) at {when}"
                )
                miss = casadi.vertcat(east.symbols[state], north.symbols[state]) - pin
                draft.rows.append((miss / ALTITUDE_M, 0, 0))
        self.flights.append(Flight(name, east, north, speed, points))
        return self.flights[-1]

    def distance(self, flight: Flight, site: str) -> Term:
        return self._squared_distance(flight, site).map(
            f"distance({flight.name}, {site})", lambda x: casadi.sqrt(x + 1e-4)
        )

    def gain(self, flight: Flight, site: str) -> Term:
        return self._squared_distance(flight, site).map(
            f"gain({flight.name}, {site})",
            lambda x: GAIN_AT_1M * (x + ALTITUDE_M**2) ** (-self.exponent / 2),
        )

    def cosine(self, flight: Flight, site: str) -> Term:
        """Returns the eastward part of the direction from a UAV to a site."""
        reach = (self._squared_distance(flight, site) + ALTITUDE_M**2) ** 0.5
        east = (number(float(self.places[site][0])) - flight.east) / reach
        return east.map(f"direction({flight.name}, {site})[1]", lambda x: x)

    def power_for(self, snr: float) -> float:
        """Returns the power that gives an SNR from straight above."""
        return float(snr * NOISE_W * ALTITUDE_M**self.exponent / GAIN_AT_1M)

    def plan(self) -> dict[str, object]:
        """Returns the known plan, as uavc verify reads it."""
        uavs = [
            {
                "name": flight.name,
                "position_m": ((flight.points[:-1] + flight.points[1:]) / 2).tolist(),
                "velocity_mps": (np.diff(flight.points, axis=0) / self.draft.slot_s).tolist(),
            }
            for flight in self.flights
        ]
        return {"uavs": uavs, "variables": self.draft.values}

    def _squared_distance(self, flight: Flight, site: str) -> Term:
        x, y = map(float, self.places[site])
        return (flight.east - x) ** 2 + (flight.north - y) ** 2

    def _point(self, place: Floats) -> str:
        return f"({', '.join(self.draft.amount(part, 'm').text for part in place)})"
