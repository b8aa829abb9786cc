"""IPOPT's best objective from eight starts: the known plan, and random routes and levels."""

import casadi
import numpy as np

from uavbench.formulas.draft import ALTITUDE_M
from uavbench.formulas.ingredients import Recipe

STARTS = 8
OPTIONS = {
    "print_time": False,
    "show_eval_warnings": False,
    "ipopt": {"print_level": 0, "sb": "yes", "tol": 1e-6, "max_iter": 300, "bound_relax_factor": 0},
}


def best_objective(seed: int) -> float:
    """Returns the better of that and the known plan's objective."""
    recipe = Recipe(seed, "plain")
    draft, random = recipe.draft, np.random.default_rng([seed, 3])
    x = casadi.vertcat(*(it.symbols for it in draft.unknowns))
    known = np.concatenate([it.known for it in draft.unknowns])
    sizes = [it.known.size for it in draft.unknowns]
    lengths = [row.numel() for row, _, _ in draft.rows]
    bounds = {
        "lbx": np.repeat([it.low for it in draft.unknowns], sizes),
        "ubx": np.repeat([it.high for it in draft.unknowns], sizes),
        "lbg": np.repeat([low for _, low, _ in draft.rows], lengths),
        "ubg": np.repeat([high for _, _, high in draft.rows], lengths),
    }
    costs = [float(casadi.Function("cost", [x], [draft.cost])(known))]
    scale = abs(costs[0]) / draft.slots
    rows = casadi.vertcat(*(row for row, _, _ in draft.rows))
    solver = casadi.nlpsol("peer", "ipopt", {"x": x, "f": draft.cost / scale, "g": rows}, OPTIONS)
    for start in range(STARTS):
        parts = [
            recipe.scene.route(random).ravel(order="F") / ALTITUDE_M
            if it.known.size > draft.slots
            else it.known * random.uniform(0.3, 1)
            for it in draft.unknowns
        ]
        found = solver(x0=np.concatenate(parts) if start else known, **bounds)
        if solver.stats()["success"]:
            costs.append(scale * float(found["f"]))
    return -min(costs) if draft.maximises else min(costs)
