"""Solves the random missions in each form, and compares them with IPOPT and each other."""

import json
import multiprocessing
import os
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from statistics import geometric_mean, median

from uavbench import markdown, product
from uavbench.formulas import peer
from uavbench.formulas.draft import FORMS
from uavbench.formulas.ingredients import Recipe

COUNT = 300
CLOSE = 0.99


@dataclass
class Case:
    """A mission, with the objective that uavc reached in each form that gave a plan."""

    seed: int
    ingredients: str
    maximises: bool
    reference: float = 0.0
    found: dict[str, float] = field(default_factory=dict)

    def share(self, form: str) -> float:
        value = self.found.get(form)
        if value is None or value * self.reference <= 0:
            return float(value is not None and (value > self.reference) == self.maximises)
        return value / self.reference if self.maximises == (value > 0) else self.reference / value


def write(folder: Path, seed: int, form: str) -> tuple[Path, Recipe]:
    recipe = Recipe(seed, form)
    mission = folder / f"{seed}-{form}.uav"
    mission.write_text(f"// {', '.join(recipe.names)}\n{recipe.draft.text()}", encoding="utf-8")
    known = json.dumps(recipe.scene.plan())
    mission.with_suffix(".witness.json").write_text(known, encoding="utf-8")
    return mission, recipe


def solve(work: Path, first: int, count: int | None, forms: list[str] | None) -> None:
    folder, forms = work / "formulas", forms or list(FORMS)
    folder.mkdir(parents=True, exist_ok=True)
    cases: dict[int, Case] = {}
    missions: dict[str, tuple[Case, str, float]] = {}
    for seed in range(first, first + (count or COUNT)):
        for form in forms:
            mission, recipe = write(folder, seed, form)
            case = cases.setdefault(
                seed, Case(seed, ", ".join(recipe.names), recipe.draft.maximises)
            )
            missions[str(mission)] = case, form, recipe.draft.factor
    markdown.progress(f"IPOPT solves {len(cases)} missions")
    # There is a process for each core already, and each reads this as it starts.
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("spawn")) as pool:
        for case, reference in zip(
            cases.values(), pool.map(peer.best_objective, cases), strict=True
        ):
            case.reference = reference
    times, wins = [], Counter[str]()
    for file, outcome, seconds, _, *result in product.harness("SolveAll", *missions):
        markdown.progress(f"{Path(file).stem}: {outcome} after {float(seconds):.1f} s")
        times.append(float(seconds))
        if result:
            case, form, factor = missions[file]
            case.found[form] = float(result[0]) / factor
            wins.update(result[1].split())
    summarise(list(cases.values()), forms, times)
    markdown.section("What led to the best plan", ["Start or move", "Plans"], wins.most_common())


def summarise(cases: list[Case], forms: list[str], times: list[float]) -> None:
    markdown.section(
        f"Random missions with formulas: {len(cases)}",
        ["Form", "Plans", f"At {CLOSE} of IPOPT", "Mean share", f"Within 1 % of {forms[0]}"],
        [
            [
                form,
                sum(form in case.found for case in cases),
                sum(case.share(form) >= CLOSE for case in cases),
                f"{geometric_mean(case.share(form) for case in cases if case.share(form)):.4f}",
                sum(_agree(case, [forms[0], form]) for case in cases),
            ]
            for form in forms
        ],
    )
    markdown.paragraph(
        f"All forms agree within 1 % on {sum(_agree(case, forms) for case in cases)} missions."
        f" A solve takes {median(times):.2f} s in the median, and at most {max(times):.1f} s."
    )
    short = [case for case in cases if min(map(case.share, forms)) < CLOSE]
    rows = [[it.seed, it.ingredients, *(f"{it.share(form):.3f}" for form in forms)] for it in short]
    markdown.section("Shares of those that fall short", ["Seed", "Ingredients", *forms], rows)


def _agree(case: Case, forms: list[str]) -> bool:
    shares = [case.share(form) for form in forms]
    return min(shares) > 0 and min(shares) >= CLOSE * max(shares)
