"""The gallery's ingredients, combined at random. Each limit lies near the known plan's value."""

import numpy as np
from numpy.random import Generator

from uavbench import Floats
from uavbench.formulas import antennas
from uavbench.formulas.draft import Draft
from uavbench.formulas.scene import Scene
from uavbench.formulas.terms import Term, capacity, exp, falling_step, ln, number, previous

ONE = number(1)
# From this seed on, the channel is shared by means of complex arrays.
FIRST_WITH_ARRAYS = 100_001


class Recipe:
    """Draws one mission: a way to share the channel, a few limits, and an objective."""

    def __init__(self, seed: int, form: str) -> None:
        self.random: Generator = np.random.default_rng([seed, 2])
        slots, slot_s = (
            int(self.random.choice([16, 24, 30, 48])),
            float(self.random.choice([1, 2, 4])),
        )
        self.draft = Draft(form, slots, slot_s)
        self.scene = Scene(self.draft, self.random)
        self.uav = self.scene.uav("u")
        self.watts = self.scene.power_for(10 ** self.random.uniform(0.5, 3))
        self.slot = number(slot_s, "slot")
        self.spent: list[Term] = []
        accesses = [self.time_division, self.bands, self.frequency_division, self.interference]
        if seed >= FIRST_WITH_ARRAYS:
            accesses = [self.beamforming, self.phased_array]
        limits = [self.backhaul, self.harvesting, self.primary_user, self.drag, self.slow_zone]
        goals = [self.fairness, self.throughput, self.utility, self.thrift, self.efficiency]
        goals += [self.secrecy, self.backlog, self.freshness, self.outage, self.threshold]
        chosen = [
            limits[i] for i in self.random.permutation(len(limits))[: self.random.integers(3)]
        ]
        access = accesses[self.random.integers(len(accesses))]
        goal = goals[self.random.integers(len(goals))]
        self.names = [part.__name__ for part in (access, *chosen, goal)]
        self.rates = access()
        for part in (*chosen, goal):
            part()

    def levels(self) -> Floats:
        return self.random.uniform(0.3, 1, self.draft.slots)

    def at_most(self, term: Term, unit: str = "") -> None:
        limit = self.draft.amount(term.peak * self.random.uniform(1.02, 1.4), unit)
        self.draft.require(term, "<=", limit)

    def floors(self) -> None:
        for rate in map(self.draft.mean, self.rates):
            self.draft.require(
                rate, ">=", self.draft.amount(rate.peak * self.random.uniform(0.6, 0.98))
            )

    def power(self, name: str) -> Term:
        """Returns a power whose mean has a budget, which also keeps it under its range's end."""
        known = self.watts * self.levels()
        power = self.draft.variable(name, known, (0, 1.5 * self.draft.slots * self.watts), "W")
        self.at_most(self.draft.mean(power), "W")
        if self.random.random() < 0.5:
            self.draft.require(power, "<=", self.draft.amount(3 * self.watts, "W"))
        return power

    def shares(self, name: str, least: float) -> list[Term]:
        count = len(self.scene.users)
        shares = [
            self.draft.variable(f"{name}{k}", self.levels() / count, (least, 1))
            for k in range(count)
        ]
        self.draft.require(self.draft.add(shares), "<=", ONE)
        return shares

    def snr(self, power: Term, site: str) -> Term:
        return power * self.scene.gain(self.uav, site) / self.scene.noise

    def time_division(self) -> list[Term]:
        shares, users = self.shares("share", 0), self.scene.users
        fixed = self.random.random() < 0.5
        powers = [
            self.draft.amount(self.watts, "W") if fixed else self.power(f"p_{k}") for k in users
        ]
        self.spent = [share * power for share, power in zip(shares, powers, strict=True)]
        return [a * capacity(self.snr(p, k)) for a, p, k in zip(shares, powers, users, strict=True)]

    def bands(self) -> list[Term]:
        self.spent = [self.power(f"p_{k}") for k in self.scene.users]
        self.at_most(self.draft.add(self.spent), "W")
        return [capacity(self.snr(p, k)) for p, k in zip(self.spent, self.scene.users, strict=True)]

    def frequency_division(self) -> list[Term]:
        bands, users = self.shares("band", 0.001), self.scene.users
        self.spent = [self.power(f"p_{k}") for k in users]
        return [
            b * capacity(self.snr(p, k) / b)
            for b, p, k in zip(bands, self.spent, users, strict=True)
        ]

    def responses(self, count: int) -> list[antennas.Vector]:
        self.draft.declarations.append(f"index antennas = 0 .. {count - 1}")
        return [antennas.steering(self.scene.cosine(self.uav, k), count) for k in self.scene.users]

    def beamforming(self) -> list[Term]:
        """All users at once, each with a beam. The known ones are regularised zero-forcing."""
        draft, users = self.draft, self.scene.users
        responses = self.responses(count := int(self.random.integers(2, 5)))
        channels = np.array([it.known()[: draft.slots] for it in responses]).transpose(1, 2, 0)
        gram = channels.conj().transpose(0, 2, 1) @ channels + np.eye(len(users))
        known = channels @ np.linalg.inv(gram)
        known *= np.sqrt(self.watts) / np.linalg.norm(known, axis=1, keepdims=True)
        most = 1.5 * draft.slots * count * self.watts
        beams = [antennas.beam(draft, f"w_{k}", known[..., i], most) for i, k in enumerate(users)]
        self.spent = [it.power() for it in beams]
        total = draft.add(self.spent)
        self.at_most(total if self.random.random() < 0.5 else draft.mean(total), "W")
        rates = []
        for own, response, k in zip(beams, responses, users, strict=True):
            others = [self.snr(response.heard(it), k) for it in beams if it is not own]
            rates.append(capacity(self.snr(response.heard(own), k) / draft.add([ONE, *others])))
        return rates

    def phased_array(self) -> list[Term]:
        """One set of phases for all users, each of whom has a band."""
        users = self.scene.users
        responses = self.responses(count := int(self.random.integers(3, 9)))
        shifts = antennas.phases(self.draft, "shift", self.random, count)
        self.spent = [self.power(f"p_{k}") for k in users]
        return [
            capacity(self.snr(p * response.heard(shifts) / count, k))
            for p, response, k in zip(self.spent, responses, users, strict=True)
        ]

    def interference(self) -> list[Term]:
        self.spent = [self.power(f"p_{k}") for k in self.scene.users]
        heard = [self.snr(p, k) for p, k in zip(self.spent, self.scene.users, strict=True)]
        return [
            capacity(own / self.draft.add([ONE, *heard[:k], *heard[k + 1 :]]))
            for k, own in enumerate(heard)
        ]

    def backhaul(self) -> None:
        """Nothing is forwarded before it has arrived, but for what is on board at first."""
        draft = self.draft
        hop = capacity(self.snr(draft.amount(10 * self.watts, "W"), self.scene.site("tower")))
        sent, arrived = draft.running(draft.add(self.rates)), previous(draft.running(hop))
        stored = draft.amount(1.1 * max((sent - arrived).known.full().max(), 0.05 * sent.peak), "s")
        draft.require(sent, "<=", arrived + stored)

    def harvesting(self) -> None:
        """Each user spends what it gets from the UAV's beacon."""
        for spent, user in zip(self.spent, self.scene.users, strict=True):
            need, gain = self.draft.mean(spent), self.draft.mean(self.scene.gain(self.uav, user))
            beacon = self.draft.amount(self.random.uniform(1.05, 2) * need.peak / gain.peak, "W")
            self.draft.require(need, "<=", beacon * gain)

    def primary_user(self) -> None:
        leak = self.draft.add(self.spent) * self.scene.gain(self.uav, self.scene.site("primary"))
        self.at_most(leak if self.random.random() < 0.5 else self.draft.mean(leak), "W")

    def drag(self) -> None:
        self.at_most(self.draft.mean((self.uav.speed / number(10, "(10 m/s)")) ** 3))

    def slow_zone(self) -> None:
        beyond = self.scene.distance(self.uav, self.scene.site("school")) - self.draft.amount(
            150, "m"
        )
        near = falling_step(beyond / self.draft.amount(40, "m"))
        self.at_most(self.uav.speed * (ONE + near * 2), "m/s")

    def fairness(self) -> None:
        self.draft.optimise("maximize", self.draft.least([*map(self.draft.mean, self.rates)]))

    def throughput(self) -> None:
        self.floors()
        weighted = [rate * round(self.random.uniform(0.5, 2), 2) for rate in self.rates]
        self.draft.optimise("maximize", self.draft.mean(self.draft.add(weighted)))

    def utility(self) -> None:
        means = [*map(self.draft.mean, self.rates)]
        logs = [ln(ONE + mean / self.draft.amount(0.1 * mean.peak)) for mean in means]
        self.draft.optimise("maximize", self.draft.add(logs))

    def thrift(self) -> None:
        self.floors()
        self.draft.optimise("minimize", self.draft.mean(self.draft.add(self.spent)), "W")

    def efficiency(self) -> None:
        self.floors()
        draft = self.draft
        cost = draft.mean(draft.add(self.spent)) / draft.amount(self.watts, "W") + 0.5
        draft.optimise("maximize", draft.mean(draft.add(self.rates)) / cost)

    def secrecy(self) -> None:
        """A second UAV jams a listener."""
        jammer, spy = self.scene.uav("jammer"), self.scene.site("spy")
        jamming = self.power("jam") * self.scene.gain(jammer, spy) / self.scene.noise
        leak = capacity(self.snr(self.draft.add(self.spent), spy) / (ONE + jamming))
        self.draft.optimise("maximize", self.draft.mean(self.draft.add(self.rates) - leak * 0.5))

    def backlog(self) -> None:
        """Queues, written as equalities. What a link carries beyond its queue is wasted."""
        draft, queues = self.draft, []
        for k, rate in enumerate(self.rates):
            carried = rate.known.full().ravel()[: draft.slots]
            arriving = draft.amount(self.random.uniform(2, 6) * carried.mean())
            served = np.minimum(0.9 * carried, 0.9 * arriving.peak)
            sent = draft.variable(f"sent{k}", served, (0, 30))
            known = np.cumsum(arriving.peak - served) * draft.slot_s
            queue = draft.variable(
                f"queue{k}", known, (0, 2 * arriving.peak * draft.slots * draft.slot_s), "s"
            )
            draft.require(sent, "<=", rate)
            draft.require(queue, "==", previous(queue) + self.slot * (arriving - sent))
            queues.append(draft.mean(queue))
        draft.optimise("minimize", draft.add(queues), "s")

    def freshness(self) -> None:
        """The age of information, as variables that are bounded from below."""
        draft, ages = self.draft, []
        for k, rate in enumerate(self.rates):
            missed = exp(number(0) - rate / draft.amount(self.random.uniform(1, 3) * rate.peak))
            known = np.zeros(draft.slots + 1)
            for n, chance in enumerate(missed.known.full().ravel()[: draft.slots]):
                known[n + 1] = chance * (known[n] + draft.slot_s)
            age = draft.variable(f"age{k}", known[1:], (0, 2 * draft.slots * draft.slot_s), "s")
            draft.require(age, ">=", missed * (previous(age) + self.slot))
            ages.append(draft.mean(age))
        draft.optimise("minimize", draft.add(ages), "s")

    def outage(self) -> None:
        chances = [exp(number(0) - rate / self.draft.amount(rate.peak)) for rate in self.rates]
        self.draft.optimise("minimize", self.draft.mean(self.draft.add(chances)))

    def threshold(self) -> None:
        """A slot is worth something only once its rate passes a steep curve."""
        steps = [
            falling_step((ONE - rate / self.draft.amount(1.5 * rate.peak)) * 6)
            for rate in self.rates
        ]
        self.draft.optimise("maximize", self.draft.mean(self.draft.add(steps)))
