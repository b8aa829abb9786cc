"""Scores a learned planner's path with uavc's verifier, beside the optimised baseline.

Replace `rollout` with your own policy. Run: python score_learned_path.py
"""

import numpy as np
from numpy.typing import NDArray

import uavc

SLOTS = 60
MISSION = f"""
horizon {{ duration = {SLOTS} s; slot = 1 s }}
channel free_space {{ gain_at_1m = -60 dB; noise = -110 dBm }}
uav agent {{ altitude = 100 m }}
constraints flight {{
  speed <= 30 m/s
  acceleration <= 5 m/s^2
  power <= 0.1 W
}}
maximize min(rate)
"""


def rollout(stations: NDArray[np.float64]) -> NDArray[np.float64]:
    """Stands in for a trained policy: it steers at each station in turn, from west to east."""
    goals = stations[np.argsort(stations[:, 0])]
    path, velocity = [goals[0]], np.zeros(2)
    for slot in range(SLOTS):
        offset = goals[slot * len(goals) // SLOTS] - path[-1]
        velocity += 0.08 * (25 * offset / max(float(np.linalg.norm(offset)), 100) - velocity)
        path.append(path[-1] + velocity)
    return np.array(path)


def main() -> None:
    stations = np.random.default_rng(seed=1).uniform(0, 1200, size=(5, 2))

    # uavc holds the path, finds the best schedule and powers for it, and verifies the whole.
    learned = uavc.score(MISSION, {"agent": rollout(stations)}, stations=stations)
    optimised = uavc.solve(MISSION, stations=stations)

    for name, plan in (("learned", learned), ("optimised", optimised)):
        print(f"{name:10} {plan.objective.value:.4f} {plan.objective.unit}")
    print(f"The policy reaches {learned.objective.value / optimised.objective.value:.1%}.")
    for margin in learned.margin_table().query("not holds").itertuples():
        print(f"It breaks {margin.quantity} {margin.relation} {margin.limit} with {margin.worst}.")


if __name__ == "__main__":
    main()
