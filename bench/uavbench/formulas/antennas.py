"""Complex arrays in a random mission: uavc's text beside their parts for IPOPT."""

from dataclasses import dataclass

import casadi
import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from uavbench.formulas.draft import Draft, Unknown
from uavbench.formulas.terms import Term, number

Complexes = NDArray[np.complex128]


@dataclass(frozen=True)
class Vector:
    """A complex vector over the index `antennas`, with the two parts of each entry."""

    text: str
    entries: list[tuple[Term, Term]]

    def known(self) -> Complexes:
        """Returns its values in the known plan, with a row for each state."""
        return np.hstack([re.known.full() + 1j * im.known.full() for re, im in self.entries])

    def power(self) -> Term:
        squares = [re**2 + im**2 for re, im in self.entries]
        return sum(squares[1:], squares[0]).map(f"(norm({self.text})^2)", lambda x: x)

    def inner(self, other: "Vector") -> tuple[Term, Term]:
        real = imaginary = number(0)
        for (a, b), (c, d) in zip(self.entries, other.entries, strict=True):
            real, imaginary = real + a * c + b * d, imaginary + a * d - b * c
        return real, imaginary

    def heard(self, other: "Vector") -> Term:
        """Returns the squared modulus of the inner product."""
        real, imaginary = self.inner(other)
        text = f"(abs(inner({self.text}, {other.text}))^2)"
        return (real**2 + imaginary**2).map(text, lambda x: x)


def steering(cosine: Term, count: int) -> Vector:
    """Returns a line of antennas' response, half a wavelength apart."""
    text = f"[n in antennas: cis(pi * n * {cosine.text})]"
    return Vector(text, [_cis(cosine * (np.pi * n)) for n in range(count)])


def beam(draft: Draft, name: str, known: Complexes, watts: float) -> Vector:
    """Declares a beam, whose entries the limits keep well under that power."""
    radius = draft.amount((1000 if draft.form == "wide" else 1) * watts, "W")
    draft.declarations.append(f"variable {name}[antennas] per slot in disc(sqrt({radius.text}))")
    _record(draft, name, known)
    scale = float(np.abs(known).max())
    return Vector(
        name, [(_part(draft, it.real, scale), _part(draft, it.imag, scale)) for it in known.T]
    )


def phases(draft: Draft, name: str, random: Generator, count: int) -> Vector:
    """Declares entries of modulus 1. One form writes them by their angles."""
    angles = random.uniform(0, 2 * np.pi, (draft.slots, count))
    entries = [_cis(_part(draft, it, 1)) for it in angles.T]
    if draft.form == "restated":
        draft.declarations.append(f"variable {name}[antennas] per slot in 0 .. 2 * pi")
        draft.values.append({"name": name, "of": [], "shape": [count], "values": angles.tolist()})
        return Vector(f"cis({name})", entries)
    draft.declarations.append(f"variable {name}[antennas] per slot in phases")
    _record(draft, name, np.exp(1j * angles))
    return Vector(name, entries)


def _cis(angle: Term) -> tuple[Term, Term]:
    return angle.map("", casadi.cos), angle.map("", casadi.sin)


def _part(draft: Draft, known: NDArray[np.float64], scale: float) -> Term:
    symbols = casadi.SX.sym("part", known.size)
    draft.unknowns.append(Unknown(symbols, -np.inf, np.inf, known / scale))
    return Term("", scale * symbols, casadi.DM(known))


def _record(draft: Draft, name: str, known: Complexes) -> None:
    parts = {"values": known.real.tolist(), "imaginary": known.imag.tolist()}
    draft.values.append({"name": name, "of": [], "shape": [known.shape[1]], **parts})
