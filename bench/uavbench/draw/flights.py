"""Random ways to fly, each as a velocity at every state."""

import numpy as np
from numpy.random import Generator

from uavbench import Floats
from uavbench.physics import Vectors

SHORTEST_LAP = 12  # slots


def wave_of(random: Generator, slots: int) -> Floats:
    """A smooth signal within ±1 that ends as it begins."""
    phase = 2 * np.pi * np.arange(slots + 1) / slots
    wave = sum(random.normal() * np.sin(k * phase + random.uniform(0, 7)) for k in range(1, 5))
    return np.asarray(wave / np.max(np.abs(wave)))


def speeds(random: Generator, slots: int, size: float, fixed_wing: bool) -> Floats:
    cruise = min(random.uniform(12, 40) if fixed_wing else random.uniform(3, 20), size**0.5)
    swing = random.uniform(0.05, 0.35 if fixed_wing else 0.9)
    return np.asarray(cruise * (1 + swing * wave_of(random, slots)))


def loop(random: Generator, speed: Floats, slot: float, size: float) -> Vectors:
    slots = len(speed) - 1
    laps = np.ceil(speed.mean() * slots * slot / (size * random.uniform(1, 2.5)))
    laps = min(laps, slots // SHORTEST_LAP)
    turns = random.choice([-1, 1]) * laps * np.arange(slots + 1) / slots + random.random()
    velocity = speed * np.exp(1j * (2 * np.pi * turns + 0.4 * wave_of(random, slots)))
    return np.asarray(velocity - velocity[:-1].mean())


def wander(random: Generator, speed: Floats, slot: float, size: float, at: complex) -> Vectors:
    """Turns at random, and back towards the middle when it has left the area."""
    sharpest = min(random.uniform(2, 6) * slot / speed.max(), 0.4)
    heading, velocity = np.exp(2j * np.pi * random.random()), []
    bends = wave_of(random, len(speed) - 1) * sharpest * random.uniform(0.1, 0.8)
    for now, bend in zip(speed, bends, strict=True):
        velocity.append(now * heading)
        at += now * heading * slot
        home = size * (0.5 + 0.5j) - at
        turn = np.angle(home / heading) if abs(home) > 0.45 * size else bend
        heading *= np.exp(1j * np.clip(turn, -sharpest, sharpest))
    return np.array(velocity)


def straight(random: Generator, speed: Floats) -> Vectors:
    """Velocity is linear within a slot, so only a straight line keeps one speed throughout."""
    return np.full(len(speed), speed.mean() * np.exp(2j * np.pi * random.random()))


def orbit(random: Generator, speed: Floats, slot: float) -> Vectors:
    """Circles as tightly as an ordinary acceleration allows."""
    turn = min(random.uniform(2, 6) * slot / speed.mean(), 2 * np.pi / SHORTEST_LAP)
    angles = random.choice([-1, 1]) * turn * np.arange(len(speed)) + random.uniform(0, 7)
    return np.asarray(speed.mean() * np.exp(1j * angles))


def climbs(random: Generator, slots: int, slot: float, swing: float) -> Floats:
    """Climb rates whose heights end as they begin, and stay within the swing of the first."""
    climb = wave_of(random, slots)
    climb -= climb[:-1].mean()
    reach = abs(np.cumsum(climb[1:] + climb[:-1])).max() * slot / 2
    return np.asarray(climb * min(random.uniform(1, 5), swing / max(reach, 1e-9)))
