"""Turns a mission, given as a file or as text, into a file that the command can read."""

import contextlib
import os
import re
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from uavc._errors import InputError

Mission = str | os.PathLike[str]
"""The path of a `.uav` file, or a mission's text."""
Params = Mapping[str, str | float]
"""Values for a mission's `param`s. A physical value is a string with its unit."""
Stations = ArrayLike | Mapping[str, ArrayLike]
"""Positions in metres, with two or three coordinates each: by name, or as the rows g1, g2, …"""
Data = Mapping[str, ArrayLike | os.PathLike[str]]
"""Values for a mission's `given` data: each an array of real or complex numbers, or a file."""

TEXT_NAME = "<mission>"


@dataclass(frozen=True)
class MissionFile:
    """A mission on disk, and the command line's words for it."""

    arguments: list[str]
    aliases: dict[str, str]


@contextlib.contextmanager
def mission_file(
    mission: Mission,
    params: Params | None,
    stations: Stations | None,
    data: Data | None,
    extra: str = "",
) -> Iterator[MissionFile]:
    """Yields the mission's own file, or a copy with the stations and `extra` at its end."""
    flags = [f"--set={name}={value}" for name, value in (params or {}).items()]
    extra += "" if stations is None else _declarations(stations)
    with _data_files(data or {}) as given, _own_or_copy(mission, extra) as file:
        yield MissionFile([*file.arguments, *flags, *given.arguments], file.aliases | given.aliases)


@contextlib.contextmanager
def _data_files(data: Data) -> Iterator[MissionFile]:
    """Saves each array for the command, under a name by which messages call it `data["h"]`."""
    with contextlib.ExitStack() as stack:
        flags: list[str] = []
        aliases: dict[str, str] = {}
        for name, values in data.items():
            if isinstance(values, str | os.PathLike):
                file = Path(values).absolute()
            else:
                file = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="uavc-")))
                file /= f"data-{len(flags)}.npy"
                try:
                    np.save(file, np.asarray(values), allow_pickle=False)
                except ValueError as fault:
                    raise InputError(f"the data {name} is no array of numbers") from fault
                aliases |= dict.fromkeys([str(file), file.name], f'data["{name}"]')
            flags.append(f"--data={name}={file}")
        yield MissionFile(flags, aliases)


@contextlib.contextmanager
def _own_or_copy(mission: Mission, extra: str) -> Iterator[MissionFile]:
    if isinstance(mission, str) and re.search(r"[\n{]", mission):
        text, name, folder = mission, TEXT_NAME, Path.cwd()
    elif not extra:
        yield MissionFile([as_argument(mission)], {})
        return
    else:
        text, name, folder = _read(Path(mission)), os.fspath(mission), Path(mission).parent
    # A mission finds the files that it names from its own folder, so then the copy must lie there.
    names_files = re.search(r"\b(import|from|file)\b", text)
    handle, copy = tempfile.mkstemp(".uav", ".uavc-", folder if names_files else None)
    try:
        with os.fdopen(handle, "w", encoding="utf-8") as file:
            file.write(f"{text}\n{extra}")
        yield MissionFile([copy], {copy: name, Path(copy).name: Path(name).name})
    finally:
        Path(copy).unlink()


def as_argument(path: str | os.PathLike[str]) -> str:
    """Returns a path in a form that cannot be taken for a flag or a file of arguments."""
    text = os.fspath(path)
    return str(Path(text).absolute()) if text.startswith(("-", "@")) else text


def positions(values: ArrayLike, what: str) -> NDArray[np.float64]:
    """Returns rows of two or three finite coordinates, or says what is wrong with them."""
    rows = np.asarray(values, dtype=np.float64)
    if rows.ndim != 2 or rows.shape[1] not in (2, 3):
        raise InputError(f"{what} must be rows of 2 or 3 coordinates, not of shape {rows.shape}")
    if not np.isfinite(rows).all():
        row = np.flatnonzero(~np.isfinite(rows).all(axis=1))[0]
        raise InputError(f"row {row} of {what} holds a number that is not finite")
    return rows


def _read(path: Path) -> str:
    try:
        content = path.read_bytes()
        return content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except (OSError, UnicodeError) as fault:
        raise InputError(f"cannot read {path}: {fault}") from fault


def _declarations(stations: Stations) -> str:
    if isinstance(stations, Mapping):
        named = {
            str(name): positions(np.ravel(at)[None], f"station {name}")[0]
            for name, at in stations.items()
        }
    else:
        named = {f"g{k}": row for k, row in enumerate(positions(stations, "stations"), start=1)}
    lines = []
    for name, position in named.items():
        if re.search('["“”\\\\\n\r]', name):
            raise InputError(f"a station's name cannot hold quotes or line breaks: {name!r}")
        coordinates = ", ".join(f"{float(value)!r} m" for value in position)
        lines.append(f'station "{name}" at ({coordinates})\n')
    return "".join(lines)
