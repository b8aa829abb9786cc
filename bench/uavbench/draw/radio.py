"""A random channel and way of access, and a greedy schedule under them."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from uavbench import Floats, Ints
from uavbench.physics import IDLE

GAIN_OVER_NOISE = 1e8  # -60 dB at 1 m, over -110 dBm
CITY_A, CITY_B, CLEAR_LOSS, BLOCKED_LOSS = 9.61, 0.16, 1, 20  # the losses are in dB


@dataclass(frozen=True)
class Radio:
    exponent: float = 2
    city: bool = False
    gap: float = 0
    uplink: bool = False
    separate_bands: bool = False
    shared_slots: bool = False

    @staticmethod
    def draw(random: Generator) -> "Radio":
        exponent, gap = random.choice([2, 2, 2.3, 2.8]), random.choice([0, 0, 6])
        city, uplink, separate, shared = map(bool, random.random(4) < [0.25, 0.5, 0.3, 0.5])
        return Radio(float(exponent), city, float(gap), uplink, separate, shared)

    def declarations(self) -> list[str]:
        model, fields = "free_space", ["gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz"]
        if self.exponent != 2:
            model = "path_loss"
            fields.append(f"exponent = {self.exponent:g}")
        if self.city:
            model = "air_to_ground"
            fields.append(f"a = {CITY_A}; b = {CITY_B}")
            fields.append(f"los_loss = {CLEAR_LOSS} dB; nlos_loss = {BLOCKED_LOSS} dB")
        if self.gap:
            fields.append(f"gap = {self.gap:g} dB")
        chosen = {
            "direction = uplink": self.uplink,
            "bands = separate": self.separate_bands,
            "schedule = shared": self.shared_slots,
        }
        access = "; ".join(field for field, used in chosen.items() if used)
        return [f"channel {model} {{ {'; '.join(fields)} }}"] + [f"access {{ {access} }}"] * bool(
            access
        )

    def gains(self, distance: Floats, rise: Floats) -> Floats:
        """What one watt gives, over the noise."""
        gain = GAIN_OVER_NOISE * np.hypot(distance, rise) ** -self.exponent
        if self.city:
            degrees = np.degrees(np.arctan2(abs(rise), distance))
            clear = 1 / (1 + CITY_A * np.exp(-CITY_B * (degrees - CITY_A)))
            gain *= 10 ** (-(clear * CLEAR_LOSS + (1 - clear) * BLOCKED_LOSS) / 10)
        return np.asarray(gain)

    def rates(self, received: Floats, links: list[tuple[int, int]]) -> Floats:
        """Each link's rate, from what each pair of UAV and station hears of the other."""
        uavs, stations = zip(*links, strict=True)
        heard = received[np.ix_(uavs, stations)]
        signal = heard.diagonal()
        others = 0 if self.separate_bands else heard.sum(axis=int(self.uplink)) - signal
        return np.asarray(np.log2(1 + signal / (1 + others) / 10 ** (self.gap / 10)))

    def schedule(self, received: Floats, weight: Floats) -> tuple[Ints, Floats]:
        """Proportionally fair, at full power: the stations served, and the stations' rates."""
        slots, count, stations = received.shape
        serves, rates = np.full((slots, count), IDLE), np.zeros((slots, stations))
        delivered = np.full(stations, 1e-6)
        for n in range(slots):
            price = weight / (delivered + 1e-6 * weight)
            appeal = np.log2(1 + received[n]) * price
            links: list[tuple[int, int]] = []
            for _ in range(min(count, stations)):
                m, k = divmod(int(appeal.argmax()), stations)
                appeal[m], appeal[:, k] = -1, -1
                tried = np.zeros(stations)
                tried[[link[1] for link in links] + [k]] = self.rates(received[n], [*links, (m, k)])
                if tried @ price > rates[n] @ price:
                    links.append((m, k))
                    serves[n, m], rates[n] = k, tried
            delivered += rates[n]
        return serves, rates
