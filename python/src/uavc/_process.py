"""Runs one uavc command, and turns its failure into an exception."""

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from uavc import _pool
from uavc._errors import (
    Diagnostic,
    InputError,
    Interrupted,
    MissionWarning,
    NoPlanError,
    SolverError,
)

FAILED, BAD_INPUT, NO_PLAN = 1, 2, 3

Argument = str | os.PathLike[str]


@dataclass(frozen=True)
class Outcome:
    """How a command ended."""

    code: int
    output: str
    errors: str
    diagnostics: tuple[Diagnostic, ...]
    no_plan_reason: str
    interrupted: bool

    def require_success(self) -> None:
        """Raises what the exit code stands for, or passes on the warnings of a good run."""
        if self.code == BAD_INPUT:
            raise InputError(self.errors, self.diagnostics)
        if self.code == NO_PLAN:
            raise NoPlanError(self.errors, self.diagnostics, self.no_plan_reason)
        if self.code != 0:
            message = self.errors or f"uavc ended with exit code {self.code}"
            raise SolverError(message, self.diagnostics)
        for diagnostic in self.diagnostics:
            if diagnostic.severity == "warning":
                warnings.warn(diagnostic.text, MissionWarning, stacklevel=3)


def run(
    arguments: Sequence[Argument], aliases: Mapping[str, str] | None = None, echo: bool = False
) -> Outcome:
    """Runs uavc. In its messages, `aliases` replace the names of temporary files."""
    outcome = run_until_interrupted(arguments, aliases, echo)
    if outcome.interrupted:
        raise Interrupted
    return outcome


def run_until_interrupted(
    arguments: Sequence[Argument], aliases: Mapping[str, str] | None, echo: bool
) -> Outcome:
    """Like `run`, but after Ctrl-C it returns what the command had to show by then."""
    reply = _pool.ask([os.fspath(word) for word in arguments], echo)

    def rename(text: str) -> str:
        for temporary, name in (aliases or {}).items():
            text = text.replace(temporary, name)
        return text

    diagnostics = tuple(
        Diagnostic(
            severity=entry["severity"],
            code=entry["code"],
            message=rename(entry["message"]),
            help=entry["help"],
            file=rename(entry["file"]),
            line=entry["line"],
            column=entry["column"],
            text=rename(entry["text"]),
        )
        for entry in reply.of_kind("diagnostic")
    )
    code = next((entry["code"] for entry in reply.of_kind("ended")), FAILED)
    reason = next((entry["reason"] for entry in reply.of_kind("no_plan")), "none_found")
    errors = rename(reply.text("err").strip().removeprefix("uavc: error: "))
    return Outcome(code, reply.text("out"), errors, diagnostics, reason, reply.interrupted)
