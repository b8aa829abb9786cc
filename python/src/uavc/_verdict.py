"""What the verifier found."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from uavc._errors import Diagnostic
from uavc._records import Json, Objective

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Verdict:
    """A plan's check against a mission. It is true if the plan holds."""

    holds: bool
    objective: Objective | None
    """What the plan delivers, or None if it is too malformed to be measured."""
    faults: tuple[Diagnostic, ...]
    """Each broken constraint, with when and by how much."""
    json: Json = field(repr=False)
    """All that `uavc verify --json` prints."""

    def __bool__(self) -> bool:
        return self.holds

    def margin_table(self) -> pd.DataFrame:
        """Returns a row for each constraint, with how close the plan comes to it."""
        from uavc import _tables

        return _tables.margins(self.json.get("margins", []))
