"""The missions of the same names in bench/missions. uavc verify catches any difference."""

import math

import casadi

from uavbench.ipopt.problem import SLOTS, Problem


def capacity(snr: casadi.SX) -> casadi.SX:
    return casadi.log1p(snr) / math.log(2)


def mean(values: casadi.SX) -> casadi.SX:
    return casadi.sum1(values) / SLOTS


def buffered_relay() -> Problem:
    problem = Problem(top_speed=30)
    hops = []
    for name, site in (("source", (0, 0)), ("sink", (1800, 300))):
        power = problem.power(0.1, of=[name])
        problem.at_most_one(mean(power) / 0.02)
        hops.append(capacity(problem.snr(power, site)))
    # What is left in the buffer after each slot's sending. Running sums would fill the Jacobian.
    left = problem.helper()
    arrived = casadi.vertcat(0, (left + hops[0])[:-1])
    problem.require(arrived - hops[1] - left, 0, math.inf)
    problem.objective = mean(hops[1])
    return problem


def two_listeners() -> Problem:
    problem = Problem(top_speed=15, pins=((-700, 0), (700, 0)))
    power = problem.power(0.004)
    problem.at_most_one(mean(power) / 0.001)
    leaked = problem.helper()
    for site in ((150, 100), (-100, -300)):
        problem.require(leaked - capacity(problem.snr(power, site)), 0, math.inf)
    problem.objective = mean(capacity(problem.snr(power, (0, 0))) - leaked)
    return problem


def shared_band() -> Problem:
    problem = Problem(top_speed=25, pins=((-1100, 300), (1100, -300)))
    power = problem.power(0.1)
    for site in ((-600, 100), (-100, 350), (450, -200)):
        problem.at_most_one(problem.snr(power, site) / 5)
    problem.objective = mean(capacity(problem.snr(power, (0, 0))))
    return problem


PROBLEMS = {
    "buffered-relay": buffered_relay,
    "two-listeners": two_listeners,
    "shared-band": shared_band,
}
