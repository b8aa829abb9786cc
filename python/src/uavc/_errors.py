"""What goes wrong, as exceptions with fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from uavc._plan import Plan


@dataclass(frozen=True)
class Diagnostic:
    """One thing that is wrong with an input, or worth knowing about it."""

    severity: str
    """`error`, `warning` or `note`."""
    code: str
    """A stable name for the kind of fault, such as `missing-unit`."""
    message: str
    help: str | None
    file: str
    line: int
    """Counted from 1. It is 0 for what concerns the whole file."""
    column: int
    text: str
    """The diagnostic as the command line prints it."""

    def __str__(self) -> str:
        return self.text


class UavcError(Exception):
    """The base of uavc's exceptions."""

    def __init__(self, message: str, diagnostics: Sequence[Diagnostic] = ()) -> None:
        super().__init__(message)
        self.diagnostics = tuple(diagnostics)


class InputError(UavcError):
    """A mission, a plan file or an argument is wrong."""


class NoPlanError(UavcError):
    """There is no feasible plan. The diagnostics name the constraints."""

    def __init__(
        self, message: str, diagnostics: Sequence[Diagnostic] = (), reason: str = "none_found"
    ) -> None:
        super().__init__(message, diagnostics)
        self.reason = reason
        """`proved_impossible`, `none_found` or `time_limit`."""


class SolverError(UavcError):
    """A solver, the disk or uavc itself failed."""


class JavaNotFoundError(UavcError):
    """There is no Java to run uavc on. The message says how to get one."""


class MissionWarning(UserWarning):
    """A warning about a mission that could still be used."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped the solver."""

    plan: Plan | None = None
    """The best verified plan until then, if there was one."""
