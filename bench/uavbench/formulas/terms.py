"""Formulas that are three things at once: uavc's text, IPOPT's symbols and a plan's values."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import casadi


@dataclass(frozen=True)
class Term:
    """A column with one entry, one for each slot, or one for each state. It is in SI units."""

    text: str
    symbols: casadi.SX
    known: casadi.DM

    def map(self, text: str, function: Callable[[Any], Any]) -> Term:
        """Returns a function of this term, whose text stands for the braces."""
        return Term(text.format(self.text), function(self.symbols), function(self.known))

    def join(self, text: str, function: Callable[[Any, Any], Any], other: Term | float) -> Term:
        right = other if isinstance(other, Term) else number(other)
        return Term(
            text.format(self.text, right.text),
            function(*_aligned(self.symbols, right.symbols)),
            function(*_aligned(self.known, right.known)),
        )

    def __add__(self, other: Term | float) -> Term:
        return self.join("({} + {})", operator.add, other)

    def __sub__(self, other: Term | float) -> Term:
        return self.join("({} - {})", operator.sub, other)

    def __mul__(self, other: Term | float) -> Term:
        return self.join("({} * {})", operator.mul, other)

    def __truediv__(self, other: Term | float) -> Term:
        return self.join("({} / {})", operator.truediv, other)

    def __pow__(self, exponent: float) -> Term:
        return self.map(f"({{}}^{exponent})", lambda x: x**exponent)

    @property
    def peak(self) -> float:
        """The largest size that it has in the known plan."""
        return float(casadi.mmax(casadi.fabs(self.known)))


def number(value: float, text: str | None = None) -> Term:
    return Term(text or f"{value:.12g}", casadi.SX(value), casadi.DM(value))


def capacity(snr: Term) -> Term:
    return snr.map("(capacity({}) / 1 bps/Hz)", lambda x: casadi.log1p(x) / math.log(2))


def exp(term: Term) -> Term:
    return term.map("exp({})", casadi.exp)


def ln(term: Term) -> Term:
    return term.map("ln({})", casadi.log)


def previous(term: Term) -> Term:
    return term.map("previous({})", lambda x: casadi.vertcat(0, x[:-1]))


def falling_step(term: Term) -> Term:
    """A smooth step from 1 to 0, written as papers do. The tanh spares IPOPT an overflow."""
    return term.map("(1 / (1 + exp({})))", lambda x: (1 - casadi.tanh(x / 2)) / 2)


def _aligned(left: casadi.SX, right: casadi.SX) -> tuple[casadi.SX, casadi.SX]:
    """A value for each state loses its last one where it meets a value for each slot."""
    length = min(left.numel(), right.numel())
    return (left, right) if length == 1 else (left[:length], right[:length])
