"""The commands that take one mission."""

from __future__ import annotations

import csv
import json
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from uavc._errors import InputError, Interrupted
from uavc._mission import (
    Data,
    Mission,
    MissionFile,
    Params,
    Stations,
    as_argument,
    mission_file,
    positions,
)
from uavc._options import SearchOptions, flags
from uavc._plan import Plan
from uavc._process import FAILED, run, run_until_interrupted
from uavc._records import Json, Objective
from uavc._verdict import Verdict

if TYPE_CHECKING:
    from typing_extensions import Unpack

_GIVEN_PATHS = "Given paths"


def solve(
    mission: Mission,
    params: Params | None = None,
    *,
    stations: Stations | None = None,
    data: Data | None = None,
    scheme: str | None = None,
    start_from: Plan | str | os.PathLike[str] | None = None,
    output: str | os.PathLike[str] | None = None,
    progress: bool = False,
    **options: Unpack[SearchOptions],
) -> Plan:
    """Solves a mission, and returns its verified plan.

    `stations` are added to the mission's own, and `data` has the values of its `given` names.
    `output` is a folder for the report, figures and tables; without it nothing is kept on disk.
    Raises InputError, NoPlanError or SolverError.
    """
    words = flags(options, progress) + ([] if scheme is None else [f"--scheme={scheme}"])
    with mission_file(mission, params, stations, data) as file, _scratch() as scratch:
        if start_from is not None:
            words.append(f"--start-from={_plan_file(start_from, Path(scratch))}")
        return _search(file, words, output, progress)


def score(
    mission: Mission,
    paths: Mapping[str, ArrayLike],
    params: Params | None = None,
    *,
    times: ArrayLike | None = None,
    stations: Stations | None = None,
    data: Data | None = None,
    output: str | os.PathLike[str] | None = None,
    progress: bool = False,
    **options: Unpack[SearchOptions],
) -> Plan:
    """Returns the verified plan that flies the given paths, with all else optimised.

    `paths` has rows of two or three coordinates for each UAV, at `times` or else evenly spread
    over the mission. Each UAV follows the nearest flyable spline. A constraint that the paths
    break by themselves is waived, and `margin_table()` shows by how much.
    """
    if times is None:
        resolved = check(mission, params, stations=stations, data=data)
        if resolved.get("slot_s") is None:
            raise InputError("the mission's duration is free, so the paths need their `times`")
        duration = resolved["slots"] * resolved["slot_s"]
    with _scratch() as scratch:
        table = Path(scratch, "paths.csv")
        with table.open("w", newline="", encoding="utf-8") as text:
            rows = {name: positions(path, f"the path of {name}") for name, path in paths.items()}
            axes = min((path.shape[1] for path in rows.values()), default=2)
            writer = csv.writer(text)
            writer.writerow(["uav", "time_s", "x_m", "y_m", "z_m"][: 2 + axes])
            for name, path in rows.items():
                at = np.linspace(0, duration, len(path)) if times is None else np.ravel(times)
                if len(at) != len(path):
                    raise InputError(f"{name} has {len(path)} positions for {len(at)} times")
                writer.writerows([name, *row] for row in np.c_[at, path[:, :axes]].tolist())
        held = f'scheme "{_GIVEN_PATHS}" {{ path = file("{table.as_posix()}") }}\n'
        words = [*flags(options, progress), f"--scheme={_GIVEN_PATHS}"]
        with mission_file(mission, params, stations, data, held) as file:
            return _search(file, words, output, progress)


def check(
    mission: Mission,
    params: Params | None = None,
    *,
    stations: Stations | None = None,
    data: Data | None = None,
) -> dict[str, Any]:
    """Returns the resolved mission in SI units without solving it, or raises InputError."""
    with mission_file(mission, params, stations, data) as file:
        outcome = run(["check", *file.arguments, "--json"], file.aliases)
    outcome.require_success()
    resolved: dict[str, Any] = json.loads(outcome.output)
    return resolved


def verify(
    mission: Mission,
    plan: Plan | Json | str | os.PathLike[str],
    params: Params | None = None,
    *,
    stations: Stations | None = None,
    data: Data | None = None,
) -> Verdict:
    """Checks any plan against a mission. A broken constraint is a verdict, not an exception.

    The plan may be a Plan, a file, or a dictionary with plan.json's fields and NumPy arrays.
    """
    with mission_file(mission, params, stations, data) as file, _scratch() as scratch:
        stated = as_argument(_plan_file(plan, Path(scratch)))
        outcome = run(["verify", *file.arguments, stated, "--json"], file.aliases)
    if outcome.code != FAILED or not outcome.output:
        outcome.require_success()
    found = json.loads(outcome.output)
    objective = Objective.read(found["objective"]) if found.get("objective") else None
    faults = tuple(it for it in outcome.diagnostics if it.severity == "error")
    return Verdict(found["holds"], objective, faults, found)


def _search(
    file: MissionFile, words: list[str], output: str | os.PathLike[str] | None, progress: bool
) -> Plan:
    folder = [f"--output={Path(output)}"] if output else []
    command = ["compile-and-solve", *file.arguments, "--print-plan", *folder, *words]
    outcome = run_until_interrupted(command, file.aliases, progress)
    if outcome.interrupted:
        stop = Interrupted()
        stop.plan = Plan(json.loads(outcome.output)) if outcome.code == 0 else None
        raise stop
    outcome.require_success()
    return Plan(json.loads(outcome.output))


def _plan_file(plan: Plan | Json | str | os.PathLike[str], scratch: Path) -> Path:
    if isinstance(plan, str | os.PathLike):
        return Path(plan, "plan.json") if Path(plan).is_dir() else Path(plan)
    document = plan.json if isinstance(plan, Plan) else dict(plan)
    file = scratch / "plan.json"
    file.write_text(json.dumps(document, default=lambda array: array.tolist()), encoding="utf-8")
    return file


def _scratch() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="uavc-")
