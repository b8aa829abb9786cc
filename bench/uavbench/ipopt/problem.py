"""One UAV's level flight with transmit powers, as a nonlinear program."""

from collections.abc import Sequence
from dataclasses import dataclass

import casadi
import numpy as np
from numpy.typing import NDArray

# What the missions share. Lengths are in units of the altitude, so that IPOPT sees numbers near 1.
SLOTS = 120
SLOT_S = 1.0
ALTITUDE_M = 100.0
SNR_AT_1M_PER_W = 1e8

# Limits are tightened by this share, which is more than IPOPT may break them by.
MARGIN = 1e-6

Point = tuple[float, float]
Array = NDArray[np.float64]


@dataclass(frozen=True)
class Power:
    """A variable of the mission, as shares of its largest value."""

    of: list[str]
    largest_w: float
    shares: casadi.SX


class Problem:
    """The unknowns are a quadratic spline's control points, so the motion holds by construction."""

    def __init__(self, top_speed: float, pins: tuple[Point, Point] | None = None) -> None:
        self.points = casadi.SX.sym("points", SLOTS + 2, 2)
        self.position = (self.points[:-1, :] + self.points[1:, :]) / 2
        self.pins = pins
        self.powers: list[Power] = []
        self.sites: list[Point] = []
        self.objective = casadi.SX(0)
        self._unknowns = [(casadi.vec(self.points), -np.inf, np.inf)]
        self._rows: list[tuple[casadi.SX, float, float]] = []
        steps = casadi.diff(self.points) * ALTITUDE_M / (top_speed * SLOT_S)
        self.at_most_one(casadi.sum2(steps**2))
        for state, pin in zip((0, SLOTS), pins or (), strict=False):
            self.require(self.position[state, :].T - np.array(pin) / ALTITUDE_M, 0, 0)

    def require(self, rows: casadi.SX, low: float, high: float) -> None:
        self._rows.append((rows, low, high))

    def at_most_one(self, rows: casadi.SX) -> None:
        self.require(rows, -np.inf, 1 - MARGIN)

    def helper(self) -> casadi.SX:
        """Returns a non-negative unknown for each slot, which is no part of the plan."""
        values = casadi.SX.sym("helper", SLOTS)
        self._unknowns.append((values, 0, np.inf))
        return values

    def power(self, largest_w: float, of: Sequence[str] = ()) -> casadi.SX:
        """Returns the mission's variable p, in watts for each slot."""
        shares = casadi.SX.sym("p", SLOTS)
        self.powers.append(Power(list(of), largest_w, shares))
        self._unknowns.append((shares, 0, 1))
        return largest_w * shares

    def snr(self, power: casadi.SX, site: Point) -> casadi.SX:
        self.sites.append(site)
        east, north = (self.position[:-1, k] - site[k] / ALTITUDE_M for k in range(2))
        return power * SNR_AT_1M_PER_W / ALTITUDE_M**2 / (1 + east**2 + north**2)

    def best_of(self, routes: Sequence[Array]) -> tuple[Array, list[Array]]:
        """Returns the control points in metres and the powers in watts, from the best start."""
        x, x_low, x_high = _stacked(self._unknowns)
        g, g_low, g_high = _stacked(self._rows)
        quiet = {"print_time": False, "ipopt.print_level": 0, "ipopt.sb": "yes"}
        options = quiet | {"ipopt.tol": 1e-6, "ipopt.honor_original_bounds": "yes"}
        solver = casadi.nlpsol("plan", "ipopt", {"x": x, "f": -self.objective, "g": g}, options)
        answers = []
        for route in routes:
            start = np.full(x.numel(), 0.1)
            start[: route.size] = route.ravel(order="F") / ALTITUDE_M
            found = solver(x0=start, lbx=x_low, ubx=x_high, lbg=g_low, ubg=g_high)
            if solver.stats()["success"]:
                answers.append(found)
        if not answers:
            raise SystemExit("IPOPT found no plan")
        best = min(answers, key=lambda found: float(found["f"]))
        outputs = [ALTITUDE_M * self.points, *(it.largest_w * it.shares for it in self.powers)]
        points, *powers = map(np.array, casadi.Function("read", [x], outputs)(best["x"]))
        return points, [values.ravel() for values in powers]


def _stacked(blocks: Sequence[tuple[casadi.SX, float, float]]) -> tuple[casadi.SX, Array, Array]:
    symbols, lows, highs = zip(*blocks, strict=True)
    sizes = [block.numel() for block in symbols]
    return casadi.vertcat(*symbols), np.repeat(lows, sizes), np.repeat(highs, sizes)
