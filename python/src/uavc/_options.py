"""The search's options, as keywords and as flags."""

from collections.abc import Mapping
from typing import TypedDict


class SearchOptions(TypedDict, total=False):
    """The search flags of the command line. Each wins over the mission's `solve` block."""

    method: str
    backend: str
    lp_backend: str
    convex_backend: str
    seed: int
    starts: int
    tolerance: float
    time_limit: float | str
    """Seconds, or a time with its unit such as `5min`."""
    threads: int
    energy_rule: str


def flags(options: Mapping[str, object], progress: bool) -> list[str]:
    """Returns the options as flags, leaving out those that are None."""
    words = [] if progress else ["--quiet"]
    for name, value in options.items():
        if name not in SearchOptions.__annotations__:
            known = ", ".join(SearchOptions.__annotations__)
            raise TypeError(f"there is no option {name!r}; there are {known}")
        if value is not None:
            unit = "s" if name == "time_limit" and not isinstance(value, str) else ""
            words.append(f"--{name.replace('_', '-')}={value}{unit}")
    return words
