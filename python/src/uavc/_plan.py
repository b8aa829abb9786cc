"""A plan, as plan.json holds it."""

from __future__ import annotations

import functools
import json
import os
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from uavc._errors import InputError
from uavc._process import run
from uavc._records import Array, Flight, Json, Objective, Series, Station, read_transmissions

if TYPE_CHECKING:
    import pandas as pd

VERSIONS = (1, 2, 3)


class Plan:
    """A plan of N slots. In a notebook it draws its map."""

    def __init__(self, document: Json) -> None:
        """Reads the content of a plan.json file."""
        if not isinstance(document, dict) or document.get("format") != "uavc-plan":
            raise InputError('this is not a plan: it lacks "format": "uavc-plan"')
        if document.get("version") not in VERSIONS:
            raise InputError(f"a plan of version {document.get('version')} needs a newer uavc")
        self.json: dict[str, Any] = document
        """Every field of the file."""
        try:
            self.status: str = document["status"]
            self.slot: float = document["slot_s"]
            """The length of a slot in seconds."""
            self.objective = Objective.read(document["objective"])
            self._transmissions = read_transmissions(document)
            self.uavs = {
                it["name"]: Flight.read(it, self._transmissions) for it in document["uavs"]
            }
            self.stations = {it["name"]: Station.read(it) for it in document.get("stations", [])}
            self.sites = {it["name"]: Station.read(it) for it in document.get("sites", [])}
            self.variables = _by_label(document.get("variables", []))
            """The mission's own variables, by labels such as `p(source)`."""
            self.shown = _by_label(document.get("shown", []))
            """The formulas that the mission names with `show`, and its states."""
            self.times: Array = self.slot * np.arange(len(document["uavs"][0]["position_m"]))
            """The times of the N + 1 states."""
            self.choices = {k: it for k, it in self.variables.items() if it.kind == "choice"}
            """The discrete variables, other than the events."""
            self.states = {
                label: replace(it, kind="state")
                for label, it in self.shown.items()
                if it.values.shape == self.times.shape
            }
            """The mission's own states, with a value at each of `times`."""
            self.shown |= self.states
            self.events = {label: time for label, time, _ in self._events()}
            """The time of each event in seconds, the earliest first."""
        except (LookupError, TypeError, ValueError) as fault:
            raise InputError(f"the plan has a missing or malformed field: {fault}") from fault

    def __repr__(self) -> str:
        goal = self.objective
        return (
            f"<Plan: {goal.kind} {goal.value:.5g} {goal.unit}, {self.status};"
            f" UAVs {', '.join(self.uavs)}; {len(self.times) - 1} slots of {self.slot:g} s>"
        )

    def trajectory_table(self) -> pd.DataFrame:
        """Returns a row for each UAV and state."""
        from uavc import _tables

        return _tables.trajectories(self.uavs.values(), self.times)

    def station_table(self) -> pd.DataFrame:
        """Returns a row for each station, with what it receives."""
        from uavc import _tables

        return _tables.stations(self.json.get("stations", []))

    def transmission_table(self) -> pd.DataFrame:
        """Returns a row for each link in each slot."""
        from uavc import _tables

        columns = ["slot", "begin", "share", "uav", "station", "power_w"]
        return _tables.records(self._transmissions, columns)

    def value_table(self) -> pd.DataFrame:
        """Returns a row for each of the N + 1 states, and a column for each value over time.

        The last state begins no slot, so only the columns of `states` have a value there.
        """
        from uavc import _tables

        slots = len(self.times) - 1
        named = [*self.variables.values(), *self.shown.values()]
        over_time = [it for it in named if len(it.values) >= slots and it.kind != "event"]
        return _tables.values(over_time, self.times)

    def event_table(self) -> pd.DataFrame:
        """Returns a row for each event, the earliest first."""
        from uavc import _tables

        rows = (
            {"event": label, "slot": round(time / self.slot), "time_s": time, "uavs": uavs}
            for label, time, uavs in self._events()
        )
        return _tables.records(rows, ["event", "slot", "time_s", "uavs"])

    def _events(self) -> list[tuple[str, float, tuple[str, ...]]]:
        events = (
            (label, float(values[0]), series.uavs)
            for series in self.variables.values()
            if series.kind == "event"
            for label, values in series.entries().items()
        )
        return sorted(events, key=lambda event: event[1])

    def margin_table(self) -> pd.DataFrame:
        """Returns a row for each constraint, with how close the plan comes to it."""
        from uavc import _tables

        return _tables.margins(self.json.get("margins", []))

    def history_table(self) -> pd.DataFrame:
        """Returns a row for each iteration of the search. Its values are claims, not verified."""
        from uavc import _tables

        history = (self.json.get("run") or {}).get("history", [])
        return _tables.records(history, ["start", "iteration", "phase", "claimed", "time_s"])

    @functools.cached_property
    def figures(self) -> dict[str, str]:
        """The report's figures as SVG text, by names such as `trajectories` and `rates`."""
        with tempfile.TemporaryDirectory(prefix="uavc-") as scratch:
            folder = Path(scratch, "report")
            run(["report", self.save(Path(scratch, "plan.json")), "-o", folder]).require_success()
            return {it.stem: it.read_text(encoding="utf-8") for it in sorted(folder.rglob("*.svg"))}

    def _repr_svg_(self) -> str | None:
        return self.figures.get("trajectories")

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Writes the plan as a plan.json file, and returns its path."""
        Path(path).write_text(json.dumps(self.json, ensure_ascii=False), encoding="utf-8")
        return Path(path)


def load(path: str | os.PathLike[str]) -> Plan:
    """Reads a plan.json file of any version, or the one in an output folder."""
    file = Path(path, "plan.json") if Path(path).is_dir() else Path(path)
    try:
        return Plan(json.loads(file.read_bytes()))
    except (OSError, ValueError, InputError) as fault:
        raise InputError(f"cannot read {file}: {fault}") from fault


def _by_label(records: list[Json]) -> dict[str, Series]:
    return {series.label: series for series in map(Series.read, records)}
