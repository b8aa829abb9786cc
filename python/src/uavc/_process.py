"""Runs one uavc command, and turns its failure into an exception."""

import json
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from uavc._errors import (
    Diagnostic,
    InputError,
    Interrupted,
    MissionWarning,
    NoPlanError,
    SolverError,
)
from uavc._java import launch_command

FAILED, BAD_INPUT, NO_PLAN = 1, 2, 3

# After Ctrl-C the solver verifies and writes its best plan. A second Ctrl-C does not wait for it.
_PATIENCE_SECONDS = 60

Argument = str | os.PathLike[str]


@dataclass(frozen=True)
class Outcome:
    """How a command ended."""

    code: int
    output: str
    errors: str
    diagnostics: tuple[Diagnostic, ...]
    no_plan_reason: str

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
    command, environment = launch_command()
    with tempfile.TemporaryDirectory(prefix="uavc-") as scratch:
        log, output = Path(scratch, "messages"), Path(scratch, "output")
        log.touch()
        environment["UAVC_MESSAGE_LOG"] = str(log)
        with output.open("wb") as results:
            code, errors = _wait([*command, *arguments], environment, results.fileno(), echo)
        entries = [json.loads(line) for line in log.read_bytes().splitlines()]
        printed = output.read_text(encoding="utf-8")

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
        for entry in entries
        if entry["kind"] == "diagnostic"
    )
    reasons = (entry["reason"] for entry in entries if entry["kind"] == "no_plan")
    return Outcome(code, printed, rename(errors), diagnostics, next(reasons, "none_found"))


def _wait(
    command: Sequence[Argument], environment: Mapping[str, str], output: int, echo: bool
) -> tuple[int, str]:
    process = subprocess.Popen(
        command,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=output,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    )
    lines = []
    with process:
        try:
            for line in process.stderr or ():
                lines.append(line)
                if echo:
                    sys.stderr.write(line)
            return process.wait(), "".join(lines).strip().removeprefix("uavc: error: ")
        except KeyboardInterrupt:
            process.terminate()
            try:
                process.communicate(timeout=_PATIENCE_SECONDS)
            finally:
                raise Interrupted from None
        finally:
            process.kill()
