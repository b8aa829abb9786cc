"""Runs uavc: the command as users have it, and the harness in bench/jvm."""

import os
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

BENCH = Path(__file__).resolve().parent.parent
UAVC = os.environ.get("UAVC", str(BENCH.parent / "uavc"))


def mission(name: str) -> Path:
    return BENCH / "missions" / f"{name}.uav"


def uavc(*arguments: object) -> str:
    """Returns what the command prints, and raises if it fails."""
    command = [UAVC, *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def java(main: str, *arguments: object) -> list[str]:
    """The command for a main class, under the launcher's collector."""
    # Without the second flag, a full collection leaves dead objects that would count as live.
    flags = ["-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0"]
    flags += os.environ.get("JAVA_OPTS", "").split()
    return ["java", *flags, "-cp", _classpath(), main, *map(str, arguments)]


def harness(name: str, *arguments: object) -> Iterator[list[str]]:
    """Yields the fields of each line as a class of the harness prints it."""
    command = java(f"org.uavc.internal.bench.{name}", *arguments)
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        yield from (line.rstrip("\n").split("\t") for line in process.stdout or ())
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, name)


@cache
def _classpath() -> str:
    build = ["mvn", "-B", "-q", "-pl", "jvm", "-am", "compile"]
    subprocess.run(build, cwd=BENCH, check=True, stdout=sys.stderr)
    target = BENCH / "jvm" / "target"
    return f"{target / 'classes'}{os.pathsep}{(target / 'classpath').read_text(encoding='utf-8')}"
