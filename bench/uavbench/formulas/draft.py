"""A mission in the making: its text in one form, its nonlinear program, and its known plan."""

import functools
import operator
from collections.abc import Sequence
from dataclasses import dataclass, field

import casadi
import numpy as np

from uavbench import Floats
from uavbench.formulas.terms import Term, number

# "restated" has other units, its sums and lines reversed, and its objective times a constant.
FORMS = ("plain", "restated", "wide", "slack")
OTHER_UNITS = {"W": ("mW", 1e-3), "m": ("km", 1e3), "s": ("ms", 1e-3), "J": ("kJ", 1e3)}
ALTITUDE_M = 100.0


@dataclass(frozen=True)
class Unknown:
    """Some of IPOPT's unknowns, scaled to be about 1."""

    symbols: casadi.SX
    low: float
    high: float
    known: Floats


@dataclass
class Draft:
    form: str
    slots: int
    slot_s: float
    declarations: list[str] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)
    unknowns: list[Unknown] = field(default_factory=list)
    rows: list[tuple[casadi.SX, float, float]] = field(default_factory=list)
    values: list[dict[str, object]] = field(default_factory=list)
    goal: str = ""
    cost: casadi.SX = field(default_factory=casadi.SX)
    maximises: bool = False
    factor: float = 1.0

    def amount(self, value: float, unit: str = "") -> Term:
        """Returns a constant, rounded so that every form states the same number."""
        value = float(f"{value:.6g}")
        other, size = OTHER_UNITS.get(unit, (unit, 1.0)) if self.form == "restated" else (unit, 1.0)
        return number(value, f"({value / size:.12g} {other})")

    def variable(self, name: str, known: Floats, ends: tuple[float, float], unit: str = "") -> Term:
        """Declares a variable. Its upper end must not bind, since one form moves it."""
        low, high = ends
        declared = self.amount(1000 * high if self.form == "wide" else high, unit)
        per_slot = "per slot " if known.size > 1 else ""
        self.declarations.append(
            f"variable {name} {per_slot}in {self.amount(low, unit).text} .. {declared.text}"
        )
        self.values.append({"name": name, "of": [], "values": known.tolist()})
        scale = float(np.abs(known).max()) or high
        symbols = casadi.SX.sym(name, known.size)
        self.unknowns.append(Unknown(symbols, low / scale, high / scale, known / scale))
        return Term(name, scale * symbols, casadi.DM(known))

    def add(self, terms: Sequence[Term]) -> Term:
        return functools.reduce(operator.add, terms[::-1] if self.form == "restated" else terms)

    def mean(self, term: Term) -> Term:
        return term.map("mean({})", lambda x: casadi.sum1(x[: self.slots]) / self.slots)

    def running(self, term: Term) -> Term:
        return term.map("running({})", lambda x: self.slot_s * casadi.cumsum(x[: self.slots]))

    def least(self, terms: Sequence[Term]) -> Term:
        """Returns the least of some values for the mission, where it should be large."""
        known = min(float(term.known) for term in terms)
        scale = max(term.peak for term in terms)
        helper = casadi.SX.sym("least")
        self.unknowns.append(Unknown(helper, -np.inf, np.inf, np.array([known / scale])))
        self.rows += [(helper - term.symbols / scale, -np.inf, 0) for term in terms]
        texts = [term.text for term in (terms[::-1] if self.form == "restated" else terms)]
        return Term(f"min({', '.join(texts)})", scale * helper, casadi.DM(known))

    def require(self, left: Term, relation: str, right: Term) -> None:
        self.lines.append(f"{left.text} {relation} {right.text}")
        gap = (left - right).symbols / max(left.peak, right.peak)
        self.rows.append(
            (gap, -np.inf if relation == "<=" else 0, np.inf if relation == ">=" else 0)
        )

    def optimise(self, sense: str, objective: Term, unit: str = "") -> None:
        self.maximises = sense == "maximize"
        self.cost = -objective.symbols if self.maximises else objective.symbols
        self.factor = 1e4 if self.form == "restated" else 1.0
        text = f"{self.factor:g} * {objective.text}" if self.form == "restated" else objective.text
        if self.form == "slack":
            end = self.amount(1e4 * objective.peak, unit).text
            self.declarations.append(f"variable level in -{end} .. {end}")
            self.values.append({"name": "level", "of": [], "values": [float(objective.known)]})
            self.lines.append(f"level {'<=' if self.maximises else '>='} {text}")
            text = "level"
        self.goal = f"{sense} {text}"

    def text(self) -> str:
        horizon = f"horizon {{ duration = {self.slots * self.slot_s:g} s; slots = {self.slots} }}"
        lines = self.lines[::-1] if self.form == "restated" else self.lines
        rules = ["constraints all {", *(f"  {line}" for line in lines), "}"]
        return "\n".join([horizon, *self.declarations, *rules, self.goal, ""])
