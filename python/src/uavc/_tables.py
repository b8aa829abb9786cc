"""A plan's tables as data frames. Loading pandas is slow, so this module is imported on demand."""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from uavc._records import Array, Flight, Json, Series


def records(rows: Iterable[Json], first_columns: Sequence[str]) -> pd.DataFrame:
    """Returns a row for each record. The first columns exist even if there is no row."""
    table = pd.json_normalize([dict(row) for row in rows], sep="_")
    others = [column for column in table.columns if column not in first_columns]
    return table.reindex(columns=[*first_columns, *others])


def margins(rows: Iterable[Json]) -> pd.DataFrame:
    return records(rows, ["quantity", "subjects", "relation", "limit", "worst", "slack", "unit"])


def trajectories(flights: Iterable[Flight], times: Array) -> pd.DataFrame:
    """Returns a row for each UAV and state. The last state begins no slot, so it has gaps."""
    tables = []
    for flight in flights:
        acceleration = np.vstack([flight.acceleration, np.full(3, np.nan)])
        columns: dict[str, object] = {"uav": flight.name, "slot": range(len(times))}
        columns["time_s"] = times
        for name, vectors in (
            ("{}_m", flight.position),
            ("v{}_mps", flight.velocity),
            ("a{}_mps2", acceleration),
        ):
            columns |= {name.format(axis): vectors[:, k] for k, axis in enumerate("xyz")}
        columns |= {"power_w": [*flight.power, np.nan], "serves": [*flight.serves, None]}
        tables.append(pd.DataFrame(columns))
    return pd.concat(tables, ignore_index=True)


def values(named: Iterable[Series], times: Array) -> pd.DataFrame:
    """Returns a column for each entry. One that is shorter than the times ends in a gap."""
    table = pd.DataFrame({"slot": range(len(times)), "time_s": times})
    columns = [
        pd.DataFrame({label: entry}) for it in named for label, entry in it.entries().items()
    ]
    return pd.concat([table, *columns], axis="columns")


def stations(rows: Sequence[Json]) -> pd.DataFrame:
    flat = (
        {"station": row["name"]}
        | dict(zip(("x_m", "y_m", "z_m"), row["position_m"], strict=False))
        | {key: value for key, value in row.items() if key != "name" and np.isscalar(value)}
        for row in rows
    )
    return records(flat, ["station", "x_m", "y_m", "z_m"])
