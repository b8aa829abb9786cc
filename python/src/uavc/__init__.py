"""Plans and verifies UAV communication missions.

plan = uavc.solve("mission.uav", params={"budget": "30 kJ"})
plan.objective.value
plan.uavs["u1"].position
"""

from uavc._commands import check, score, solve, verify
from uavc._errors import (
    Diagnostic,
    InputError,
    Interrupted,
    JavaNotFoundError,
    MissionWarning,
    NoPlanError,
    SolverError,
    UavcError,
)
from uavc._plan import Plan, load
from uavc._records import Flight, Objective, Series, Station
from uavc._sweep import Sweep, sweep
from uavc._verdict import Verdict

__version__ = "2.0.0"

__all__ = [
    "Diagnostic",
    "Flight",
    "InputError",
    "Interrupted",
    "JavaNotFoundError",
    "MissionWarning",
    "NoPlanError",
    "Objective",
    "Plan",
    "Series",
    "SolverError",
    "Station",
    "Sweep",
    "UavcError",
    "Verdict",
    "check",
    "load",
    "score",
    "solve",
    "sweep",
    "verify",
]
