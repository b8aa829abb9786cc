import json
from pathlib import Path

import numpy as np

import uavc

STORED = Path(__file__).parents[2] / "report/src/test/resources/choices"


def test_choices_states_and_events_are_at_hand() -> None:
    plan = uavc.load(STORED)
    assert plan.choices["copies"].values.tolist() == [5]
    assert "photo" not in plan.choices
    assert list(plan.states) == ["served(a)", "served(<b>)"]
    serves = plan.choices["serves(u, a)"].values + plan.choices["serves(v, a)"].values
    np.testing.assert_allclose(np.diff(plan.states["served(a)"].values), plan.slot * serves)
    assert plan.events["bell"] == 4
    assert list(plan.events.values()) == sorted(plan.events.values())
    assert plan.variables["photo"].uavs == ("v",)
    assert uavc.verify(STORED / "mission.uav", plan).holds
    assert {"events", "state-served", "variable-serves"} <= plan.figures.keys()


def test_only_states_reach_the_last_row_of_the_table() -> None:
    plan = uavc.load(STORED)
    table = plan.value_table()
    np.testing.assert_array_equal(table["time_s"], plan.times)
    assert list(table.iloc[-1].dropna().index) == ["slot", "time_s", *plan.states]
    assert table["shift[2]"].iloc[0] == plan.choices["shift"].values[0, 1]
    assert "copies" not in table
    events = plan.event_table().set_index("event")
    assert events["slot"]["bell"] == 2
    assert events["uavs"]["visit(a)"] == ("u",)


def test_a_plan_that_names_no_kinds_still_has_its_states() -> None:
    document = json.loads((STORED / "plan.json").read_bytes())
    for values in [*document["variables"], *document["shown"]]:
        values.pop("kind", None)
    plan = uavc.Plan(document)
    assert plan.shown["served(a)"].kind == "state"
    assert not plan.events
    assert list(plan.event_table().columns) == ["event", "slot", "time_s", "uavs"]
