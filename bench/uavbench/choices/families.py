"""Each family writes a mission, and says in NumPy what any values of its binaries are worth.

The continuous part has a closed form in each, so the worth is exact and owes nothing to uavc.
"""

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
STILL = "horizon { duration = 1 s; slots = 1 }\nuav u { altitude = 100 m }\n"


@dataclass
class Case:
    """`worth` is the best objective under some binaries, or NaN if they allow no plan."""

    text: str
    binaries: int
    maximises: bool
    worth: Callable[[Array], float]

    def optimum(self) -> float:
        values = [
            self.worth(np.array(x)) for x in itertools.product((0.0, 1.0), repeat=self.binaries)
        ]
        return float(np.nanmax(values) if self.maximises else np.nanmin(values))


def draw(rng: np.random.Generator, low: float, high: float, *shape: int) -> Array:
    """Three decimals, so that the mission's text holds the very same numbers."""
    return np.round(rng.uniform(low, high, shape), 3)


def sites(places: Array, **fields: Array) -> str:
    text = ""
    for k, (x, y) in enumerate(places):
        own = "; ".join(f"{name} = {values[k]}" for name, values in fields.items())
        text += f"site k{k} at ({x} m, {y} m) {{ {own} }}\n"
    return text


def binary(rng: np.random.Generator, layout: str = "(sites)") -> str:
    """Declares `x`, or else writes it by hand in one of two ways."""
    loop, x = ("for k in sites: ", "x(k)") if "sites" in layout else ("", "x")
    rule = rng.choice(["", "", f"{x} * (1 - {x}) <= 0", f"{x}^2 == {x}"])
    if not rule:
        return f"variable x{layout} in {{0, 1}}\n"
    return f"variable x{layout} in 0 .. 1\nconstraints binary {{ {loop}{rule} }}\n"


def limits(*lines: str) -> str:
    return (
        "constraints all {\n"
        + "".join(f"  {line}\n" for line in ("speed <= 0 m/s", *lines))
        + "}\n"
    )


def knapsack(rng: np.random.Generator, count: int) -> Case:
    """Two budgets, and pairs that help or harm each other."""
    value, mass, cost, mood = draw(rng, 1, 9, 4, count)
    mood = np.round(mood - 5, 3)
    room, funds = (
        round(float(each.sum() * rng.uniform(0.3, 0.6)), 2) + 0.0005 for each in (mass, cost)
    )
    text = (
        STILL
        + sites(draw(rng, 0, 500, count, 2), value=value, mass=mass, cost=cost, mood=mood)
        + binary(rng)
        + limits(
            f"sum(k in sites: mass(k) * x(k)) <= {room}",
            f"sum(k in sites: cost(k) * x(k)) <= {funds}",
        )
        + "maximize sum(k in sites: value(k) * x(k)) + 0.1 * sum(k in sites: mood(k) * x(k))^2\n"
    )
    return Case(
        text,
        count,
        True,
        lambda x: (
            float(value @ x + 0.1 * (mood @ x) ** 2)
            if mass @ x <= room and cost @ x <= funds
            else np.nan
        ),
    )


def filling(rng: np.random.Generator, count: int) -> Case:
    """Water-filling over links that each cost power to switch on, by a big M or by a product."""
    snr, circuit = draw(rng, 1, 40, count), draw(rng, 0.05, 0.5, count)
    budget, big = float(draw(rng, 1, 3)), rng.choice([0, 3, 1000])

    def worth(x: Array) -> float:
        spare, floors = budget - circuit @ x, np.sort(1 / snr[x > 0])
        if spare < 0 or not floors.size:
            return np.nan if spare < 0 else 0.0
        level = ((spare + floors.cumsum()) / np.arange(1, floors.size + 1)).min()
        return float(np.log2(np.maximum(level / floors, 1)).sum())

    power = "p(k)" if big else "x(k) * p(k)"
    text = (
        STILL
        + sites(draw(rng, 0, 500, count, 2), snr=snr, circuit=circuit)
        + binary(rng)
        + "variable p(sites) in 0 .. 3\n"
        + limits(
            f"sum(k in sites: {power} + circuit(k) * x(k)) <= {budget}",
            *[f"for k in sites: p(k) <= {big} * x(k)"] * bool(big),
        )
        + f"maximize sum(k in sites: log2(1 + snr(k) * {power}))\n"
    )
    return Case(text, count, True, worth)


def offloading(rng: np.random.Generator, count: int) -> Case:
    """Tasks run at home, or share a server's clock."""
    work, home, upload = draw(rng, 1, 5, count), draw(rng, 2, 9, count), draw(rng, 0.1, 2, count)
    clock = float(draw(rng, 3, 12))
    text = (
        STILL
        + sites(draw(rng, 0, 500, count, 2), work=work, home=home, upload=upload)
        + binary(rng)
        + "variable f(sites) in 0.001 .. 20\n"
        + limits(f"sum(k in sites: x(k) * f(k)) <= {clock}")
        + "minimize sum(k in sites: x(k) * (upload(k) + work(k) / f(k)) + (1 - x(k)) * home(k))\n"
    )
    return Case(
        text,
        count,
        False,
        lambda x: float(upload @ x + (np.sqrt(work) @ x) ** 2 / clock + home @ (1 - x)),
    )


def coverage(rng: np.random.Generator, count: int) -> Case:
    """A hovering UAV serves a few of the sites within its reach."""
    places, value = draw(rng, 0, 1000, count, 2), draw(rng, 1, 9, count)
    reach, most = float(draw(rng, 150, 400)), int(rng.integers(3, 7))
    # If a disc covers some sites, so does one on a site or with two of them on its rim.
    centres = list(places)
    for a, b in itertools.permutations(places, 2):
        half = (b - a) / 2
        if half @ half <= reach**2:
            centres.append(
                a + half + np.array([-half[1], half[0]]) * np.sqrt(reach**2 / (half @ half) - 1)
            )
    covers = np.linalg.norm(np.array(centres)[:, None] - places, axis=2) <= reach + 1e-6
    near = rng.choice(
        [f"distance(u, k) <= {reach} m + (1 - x(k)) * 5 km", f"x(k) * distance(u, k) <= {reach} m"]
    )
    text = (
        STILL
        + sites(places, value=value)
        + binary(rng)
        + limits(f"for k in sites: {near}", f"sum(k in sites: x(k)) <= {most}")
        + "maximize sum(k in sites: value(k) * x(k))\n"
    )
    return Case(
        text,
        count,
        True,
        lambda x: (
            float(value @ x) if x.sum() <= most and covers[:, x > 0].all(axis=1).any() else np.nan
        ),
    )


def clusters(rng: np.random.Generator, count: int) -> Case:
    """Each site joins one of two hovering UAVs, and pays its squared distance."""
    places, load = draw(rng, 0, 1000, count, 2), draw(rng, 1, 4, count)
    most = int(rng.integers((count + 1) // 2, count))

    def spread(weights: Array) -> float:
        return float(weights @ ((places - weights @ places / weights.sum()) ** 2).sum(axis=1))

    text = (
        STILL
        + "uav v { altitude = 100 m }\n"
        + sites(places, load=load)
        + binary(rng)
        + limits(f"{count - most} <= sum(k in sites: x(k)) <= {most}")
        + "let spread(k) = x(k) * distance(u, k)^2 + (1 - x(k)) * distance(v, k)^2\n"
        + "minimize sum(k in sites: load(k) * mean(spread(k)))\n"
    )
    return Case(
        text,
        count,
        False,
        lambda x: (
            spread(load * x) + spread(load * (1 - x)) if count - most <= x.sum() <= most else np.nan
        ),
    )


def harvesting(rng: np.random.Generator, count: int) -> Case:
    """A sensor spends harvested energy on updates, to keep its age low."""
    income, price, pace = (
        float(draw(rng, 0.4, 1.2)),
        float(draw(rng, 1.5, 3)) + 0.0005,
        float(draw(rng, 0.3, 1.5)),
    )

    def worth(x: Array) -> float:
        store, age, total = 2.0, 1.0, 0.0
        for n, sends in enumerate(x):
            total += age**1.5 * (2 + np.sin(pace * n))
            store, age = min(store + income - price * sends, 4), (1 - sends) * age + 1
            if store < 0:
                return np.nan
        return total / count

    text = (
        f"horizon {{ duration = {count} s; slot = 1 s }}\nuav u {{ altitude = 100 m }}\n"
        + binary(rng, " per slot")
        + f"state store {{ start = 2; next = min(store + {income} - {price} * x, 4) }}\n"
        + "state age { start = 1; next = (1 - x) * age + 1 }\n"
        + limits("store >= 0")
        + f"minimize mean(age^1.5 * (2 + sin({pace} * time / 1 s)))\n"
    )
    return Case(text, count, False, worth)


FAMILIES = [knapsack, filling, offloading, coverage, clusters, harvesting]
