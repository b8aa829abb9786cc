"""Finds a command's results in its output folder."""

from pathlib import Path


def result_file(folder: Path, name: str) -> Path:
    """Returns the newest of NAME and plan-NAME, which uavc writes where the mission reads NAME."""
    found = [it for it in folder.glob(f"*{name}") if it.name.replace("plan-", "") == name]
    return max(found, key=lambda it: it.stat().st_mtime_ns, default=folder / name)
