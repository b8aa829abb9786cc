"""Finds Java, and the command that starts uavc on it."""

import functools
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from uavc._errors import JavaNotFoundError

LEAST_VERSION = 17
_DISTRIBUTION = Path(__file__).parent / "_dist"
CLONE = None if _DISTRIBUTION.is_dir() else Path(__file__).resolve().parents[3]
"""The repository whose launcher an editable install runs."""
_HOW_TO_GET_JAVA = (
    "Install one with 'apt install default-jre-headless', 'brew install --cask temurin',"
    " 'winget install EclipseAdoptium.Temurin.21.JRE' or 'conda install -c conda-forge openjdk',"
    " or set JAVA_HOME."
)


def launch_command() -> tuple[list[str], dict[str, str]]:
    """Returns the command that runs uavc, and its environment."""
    java = find_java(os.environ.get("JAVA_HOME", ""), os.environ.get("PATH", os.defpath))
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "uavc"
    environment = {
        "UAVC_PYTHON": sys.executable,
        # Class data that was kept beside the jars would be left behind by `pip uninstall`.
        "UAVC_CACHE": str(cache),
        **os.environ,
        "JAVA_HOME": str(java.parents[1]),
    }
    if CLONE:
        return ["/bin/sh", str(CLONE / "uavc")], environment
    if os.name == "posix":
        return ["/bin/sh", str(_DISTRIBUTION / "bin/uavc")], environment
    # The Windows launcher is a batch file, which would read arguments as shell syntax.
    jars = filter(None, [str(_DISTRIBUTION / "lib" / "*"), os.environ.get("UAVC_CLASSPATH")])
    flags = [f"@{_DISTRIBUTION / 'bin/jvm.options'}", *os.environ.get("JAVA_OPTS", "").split()]
    main = "org.uavc.internal.cli.Main"
    return [str(java), *flags, "-cp", os.pathsep.join(jars), main], environment


@functools.cache
def find_java(java_home: str, path: str) -> Path:
    """Returns the first Java that is new enough: in JAVA_HOME, on the PATH, or beside Python."""
    places = [str(Path(java_home, "bin")) if java_home else "", path, str(Path(sys.prefix, "bin"))]
    too_old = []
    for found in filter(None, (shutil.which("java", path=place) for place in places if place)):
        java = Path(found).resolve()
        version = _version(java)
        if version >= LEAST_VERSION:
            return java
        too_old += [f"{java} is version {version}"] if version else []
    seen = too_old[0] if too_old else "none was found"
    raise JavaNotFoundError(
        f"uavc needs Java {LEAST_VERSION} or later, and {seen}. {_HOW_TO_GET_JAVA}"
    )


def _version(java: Path) -> int:
    """Returns the major version, or 0 if it does not run. Reading a file is quicker than asking."""
    release = java.parents[1] / "release"
    try:
        if release.is_file():
            said = release.read_text(errors="replace")
        else:
            said = subprocess.run([java, "-version"], capture_output=True, text=True).stderr
    except OSError:
        return 0
    found = re.search(r'(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)', said)
    return int(found[1]) if found else 0
