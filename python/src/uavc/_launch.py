"""All that a Java process takes from its start, and cannot change later."""

from __future__ import annotations

import functools
import os
import time
from dataclasses import dataclass
from pathlib import Path

from uavc._java import CLONE, launch_command

# What a clone's launcher builds from.
_SOURCES = [
    "pom.xml",
    "*/pom.xml",
    "*/src/main/**/*",
    "backends/*/pom.xml",
    "backends/*/src/main/**/*",
]


@dataclass(frozen=True)
class Launch:
    """A kept process serves a call only if a new one would be launched alike."""

    command: list[str]
    environment: dict[str, str]
    folder: tuple[str, int] | None
    """The current folder's name and identity, or None if it has been removed."""
    code_changed: int

    @staticmethod
    def now() -> Launch:
        command, environment = launch_command()
        # It changes with each test, and means nothing to uavc.
        environment.pop("PYTEST_CURRENT_TEST", None)
        try:
            folder = (str(Path.cwd()), Path().stat().st_ino)
        except OSError:
            folder = None
        changed = _code_changed(environment.get("UAVC_CLASSPATH", ""), int(time.monotonic()))
        return Launch(command, environment, folder, changed)


@functools.lru_cache(maxsize=1)
def _code_changed(classpath: str, second: int) -> int:
    """Returns when a clone's sources or the user's jars last changed. It looks once a second."""
    files: list[Path] = []
    for entry in map(Path, filter(None, classpath.split(os.pathsep))):
        if entry.name == "*":
            files += entry.parent.glob("*.jar")
        else:
            files += entry.rglob("*.class") if entry.is_dir() else [entry]
    if CLONE:
        files += [file for pattern in _SOURCES for file in CLONE.glob(pattern)]
    return max(map(_modified, files), default=0)


def _modified(file: Path) -> int:
    try:
        return file.stat().st_mtime_ns
    except OSError:
        return 0
