"""One mission over a grid of params."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from uavc._mission import Data, Mission, Params, Stations, mission_file
from uavc._options import SearchOptions, flags
from uavc._plan import Plan, load
from uavc._process import NO_PLAN, run

if TYPE_CHECKING:
    import pandas as pd
    from typing_extensions import Unpack

Values = str | Iterable[object]
"""A list of values, or the command line's own text such as `20kJ..60kJ:10kJ`."""


@dataclass(frozen=True, eq=False)
class Sweep:
    """A sweep's results. In a notebook it draws its curves."""

    table: pd.DataFrame
    """A row for each point, as in sweep.csv."""
    summary: pd.DataFrame = field(repr=False)
    """The mean and the range over seeds and layouts, as in summary.csv."""
    plans: list[Plan | None] = field(repr=False)
    """The plan of each row of `table`, or None where there is none."""
    figures: dict[str, str] = field(repr=False)
    """SVG text, by name."""

    def _repr_svg_(self) -> str | None:
        return self.figures.get("objective")


def sweep(
    mission: Mission,
    vary: Mapping[str, Values] | None = None,
    params: Params | None = None,
    *,
    methods: Values | None = None,
    schemes: Values | None = None,
    seeds: Values | None = None,
    layouts: Values | None = None,
    stations: Stations | None = None,
    data: Data | None = None,
    output: str | os.PathLike[str] | None = None,
    progress: bool = False,
    **options: Unpack[SearchOptions],
) -> Sweep:
    """Solves a mission at every combination of the values. A point without a plan is a row too.

    With an `output` folder the results are kept, and the same call resumes a stopped sweep.
    """
    words = flags(options, progress)
    words += [f"--vary={name}={_listed(values)}" for name, values in (vary or {}).items()]
    axes = {"methods": methods, "schemes": schemes, "seeds": seeds, "layouts": layouts}
    words += [f"--{name}={_listed(values)}" for name, values in axes.items() if values is not None]
    with (
        mission_file(mission, params, stations, data) as file,
        tempfile.TemporaryDirectory(prefix="uavc-") as scratch,
    ):
        folder = Path(output or Path(scratch, "out"))
        command = ["sweep", *file.arguments, f"--output={folder}", *words]
        outcome = run(command, file.aliases, echo=progress)
        if outcome.code != NO_PLAN:
            outcome.require_success()
        return _read(folder)


def _listed(values: Values) -> str:
    return values if isinstance(values, str) else ",".join(map(str, values))


def _read(folder: Path) -> Sweep:
    import pandas as pd

    table = pd.read_csv(_result_file(folder, "sweep.csv"))
    summary = pd.read_csv(_result_file(folder, "summary.csv"))
    plans = [load(folder / file) if isinstance(file, str) else None for file in table["plan"]]
    figures = {it.stem: it.read_text(encoding="utf-8") for it in folder.glob("figures/*.svg")}
    return Sweep(table, summary, plans, figures)


def _result_file(folder: Path, name: str) -> Path:
    """Returns the newest of NAME and plan-NAME, which uavc writes where the mission reads NAME."""
    found = [it for it in folder.glob(f"*{name}") if it.name.replace("plan-", "") == name]
    return max(found, key=lambda it: it.stat().st_mtime_ns, default=folder / name)
