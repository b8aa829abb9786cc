"""Constraints that a witness meets, each with 1 to 10 % to spare, and floors with less."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
from numpy.random import Generator

from uavbench.draw.witness import GLIDER, Craft, Witness
from uavbench.physics import Vectors, nearest


def point(at: complex, unit: str = "m", height: float | None = None) -> str:
    parts = [at.real, at.imag] + ([] if height is None else [height])
    return f"({', '.join(f'{part:.9f} {unit}' for part in parts)})"


class Limits:
    """Each method yields lines of a constraint set; zones are collected on the way."""

    def __init__(self, random: Generator, witness: Witness) -> None:
        self.random, self.witness = random, witness
        self.zones: list[str] = []

    def flight(self) -> Iterator[str]:
        witness = self.witness
        for craft in witness.fleet:
            yield from self._speeds(craft)
            if witness.acceleration(craft).max() > 1e-6:
                sharpest = self._over(witness.acceleration(craft).max())
                yield f"acceleration({craft.name}) <= {sharpest:.6g} m/s^2"
            if craft.airframe and self._chance(0.8):
                yield f"energy({craft.name}) <= {self._over(witness.energy(craft)) / 1000:.6g} kJ"
            if not craft.level:
                down, up = self._over(craft.climb.min()), self._over(craft.climb.max())
                yield f"{down:.6g} m/s <= climb({craft.name}) <= {up:.6g} m/s"
        gaps = [
            np.hypot(
                abs(witness.path(a) - witness.path(b)), witness.altitudes(a) - witness.altitudes(b)
            ).min()
            for a, b in combinations(witness.fleet, 2)
        ]
        if gaps and min(gaps) > 10 + self._stride():
            yield f"separation >= {self._under(min(gaps) - self._stride()):.6g} m"

    def power(self, budgets: bool) -> Iterator[str]:
        witness = self.witness
        senders = [sender for *_, sender in witness.transmissions()]
        relation = "==" if budgets and self._chance(0.2) else "<="
        often = self.random.choice([0, 0, 1]) * budgets
        for sender, name in enumerate(witness.senders):
            yield f"power({name}) {relation} {witness.power[sender]:g} W"
            spent = senders.count(sender) * witness.power[sender] * witness.slot
            if spent and self._chance(often):
                yield f"radio_energy({name}) <= {self._over(spent):.6g} J"

    def pins(self) -> Iterator[str]:
        slots = self.witness.slots
        often = self.random.choice([0, 0.4, 0.8])
        for craft in self.witness.fleet:
            states = {0: "start", slots: "end"}
            if craft.manner == "loop":
                yield f"closed_loop({craft.name})"
                del states[slots]
            if slots >= 5 and self._sometimes(0.4):
                middle = int(self.random.integers(slots // 5, 4 * slots // 5))
                states[middle] = f"{middle * self.witness.slot:.10g} s"
            for n, time in states.items():
                if self._chance(often):
                    height = None if craft.level or self._chance(0.3) else craft.height[n]
                    place = point(craft.position[n], height=height)
                    yield f"position({craft.name}) == {place} at {time}"
                if self._chance(often / 3):
                    yield f"velocity({craft.name}) == {point(craft.velocity[n], 'm/s')} at {time}"

    def distances(self) -> Iterator[str]:
        witness = self.witness
        for craft in witness.fleet:
            if self._chance(0.15):
                first, last, during = (
                    self._window() if self._sometimes(1) else (0, witness.slots, "")
                )
                path = witness.path(craft, first, last)
                times = witness.slot * np.linspace(first, last, len(path))[:, None]
                tracks = (witness.places + times * witness.drifts).T
                targets = dict(zip(witness.stations, tracks, strict=True))
                others = (other for other in witness.fleet if other is not craft)
                targets |= {other.name: witness.path(other, first, last) for other in others}
                target = str(self.random.choice(list(targets)))
                apart, head = abs(path - targets[target]), f"distance({craft.name}, {target})"
                if apart.min() > 20 + self._stride() and self._chance(0.3):
                    yield f"{head} >= {self._under(apart.min() - self._stride()):.6g} m {during}"
                else:
                    yield f"{head} <= {self._over(apart.max()):.6g} m {during}"

    def areas(self) -> Iterator[str]:
        path = np.concatenate([self.witness.path(craft) for craft in self.witness.fleet])
        low = complex(path.real.min(), path.imag.min())
        high = complex(path.real.max(), path.imag.max())
        for _ in range(self.random.choice([0, 0, 1, 2, 3])):
            centre = low + complex(*(self.random.random(2) * _pair(high - low)))
            if abs(path - centre).min() > 20 + 10 * self._stride():
                yield f"position outside {self._zone(self._obstacle(path, centre))}"
        if self._chance(0.3) and min(_pair(high - low)) > 1:
            middle = (low + high) / 2
            half = self._over(1) * (high - low) / 2
            if self._chance(0.3):
                shape = f"circle({point(middle)}, {self._over(abs(path - middle).max()):.6g} m)"
            else:
                shape = self._field(path, middle - half, middle + half)
            yield f"position inside {self._zone(shape)}"
        for craft in self.witness.fleet:
            if craft.manner == "orbit":
                yield f"position({craft.name}) inside {self._zone(self._strip(craft))}"
            if not craft.level and self._chance(0.5):
                yield f"position({craft.name}) outside {self._zone(self._prism(craft))}"

    def floors(self, always: bool) -> Iterator[str]:
        rates = self.witness.schedule[1]
        often = 1 if always else self.random.choice([0, 0.3, 1])
        least = self.random.choice([0.9, 0.99])
        for k, station in enumerate(self.witness.stations):
            if self._chance(often):
                first, last, during = (
                    self._window() if self._sometimes(0.2) else (0, len(rates), "")
                )
                floor = rates[first:last, k].mean() * self.random.uniform(least, 0.995)
                if floor < 1e-3:
                    continue
                if self._chance(1 if self.witness.free_duration else 0.3):
                    megabits = floor * (last - first) * self.witness.slot
                    yield f"data({station}) >= {megabits:.6g} Mbit {during}".rstrip()
                else:
                    yield f"rate({station}) >= {floor:.6g} bps/Hz {during}".rstrip()

    def _speeds(self, craft: Craft) -> Iterator[str]:
        air, head = craft.velocity - self.witness.wind, f"speed({craft.name})"
        if craft.manner == "straight":
            yield f"{abs(air[0]):.12g} m/s <= {head} <= {abs(air[0]):.12g} m/s"
            return
        yield f"{head} <= {self._over(abs(air).max()):.6g} m/s"
        if craft.airframe is GLIDER:
            yield f"{head} >= {self._under(abs(nearest(air)).min()):.6g} m/s"
        if self._sometimes(0.1):
            first, last, during = self._window()
            yield f"{head} <= {self._over(abs(air[first : last + 1]).max()):.6g} m/s {during}"

    def _stride(self) -> float:
        """The paths are sampled, so a near miss is known only to about this distance."""
        return float(
            max(abs(np.diff(self.witness.path(craft))).max() for craft in self.witness.fleet)
        )

    def _strip(self, craft: Craft) -> str:
        """A lane that is barely wider than the circle that the UAV flies in it."""
        turn = np.exp(2j * np.pi * self.random.random())
        path = self.witness.path(craft) / turn
        middle = complex(path.real.min() + path.real.max(), path.imag.min() + path.imag.max()) / 2
        length = self._over(abs(path.real - middle.real).max() + 0.1) * self.random.choice([1, 5])
        width = self._over(abs(path.imag - middle.imag).max() + 0.1)
        corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
        return _polygon([(middle + complex(x * length, y * width)) * turn for x, y in corners])

    def _prism(self, craft: Craft) -> str:
        """A tower right under the flight's highest point."""
        path, heights = self.witness.path(craft), self.witness.altitudes(craft)
        centre, radius = path[heights.argmax()], self.random.uniform(20, 80)
        top = self._under(heights[abs(path - centre) < radius + self._stride()].min())
        return f"prism(circle({point(centre)}, {radius:.6g} m), {top:.6g} m)"

    def _obstacle(self, path: Vectors, centre: complex) -> str:
        """A disc, a box or an L, grown around the centre until it nearly meets the path."""
        if self._chance(0.5):
            return f"circle({point(centre)}, {self._under(abs(path - centre).min()):.6g} m)"
        turn = np.exp(2j * np.pi * self.random.random())
        local = (path - centre) / turn
        half = self._under(np.maximum(abs(local.real), abs(local.imag)).min())
        corners = [1 + 1j] if self._chance(0.5) else [1, 0, 1j]
        return _polygon([centre + half * turn * c for c in [-1 - 1j, 1 - 1j, *corners, -1 + 1j]])

    def _field(self, path: Vectors, low: complex, high: complex) -> str:
        """A box around the path, less its north-east corner if the path leaves that free."""
        x, y = _pair(high - low)
        free = self._under(np.maximum((high - path).real / x, (high - path).imag / y).min())
        if free < 0.2:
            return f"rectangle({point(low)}, {point(high)})"
        notch = [high - 1j * free * y, high - free * (high - low), high - free * x]
        return _polygon([low, low + x, *notch, low + 1j * y])

    def _zone(self, shape: str) -> str:
        name = f"z{len(self.zones) + 1}"
        self.zones.append(f"zone {name} = {shape}")
        return name

    def _window(self) -> tuple[int, int, str]:
        slots, slot = self.witness.slots, self.witness.slot
        length = int(self.random.integers(max(1, slots // 10), max(2, slots // 2)))
        first = int(self.random.integers(0, slots - length + 1))
        return (
            first,
            first + length,
            f"during {first * slot:.10g} s .. {(first + length) * slot:.10g} s",
        )

    def _sometimes(self, share: float) -> bool:
        """A chance for a line that names a time, which a free duration does not have."""
        return self._chance(share) and not self.witness.free_duration

    def _chance(self, share: float) -> bool:
        return self.random.random() < share

    def _over(self, value: float) -> float:
        return value * self.random.uniform(1.01, 1.1)

    def _under(self, value: float) -> float:
        return value * self.random.uniform(0.9, 0.99)


def _pair(vector: complex) -> tuple[float, float]:
    return vector.real, vector.imag


def _polygon(corners: list[complex]) -> str:
    return f"polygon({', '.join(map(point, corners))})"
