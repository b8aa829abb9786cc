import json
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import uavc

RELEASED = Path(__file__).parents[2] / "report/src/test/resources/version-1/plan.json"


def version_2() -> dict[str, Any]:
    link = {"slot": 0, "uav": "u"}
    return {
        "format": "uavc-plan",
        "version": 2,
        "status": "converged",
        "slot_s": 1.5,
        "objective": {"kind": "max_formula", "value": 3.0, "unit": "bps/Hz", "bound": None},
        "uavs": [
            {
                "name": "u",
                "energy_j": None,
                "position_m": [[0, 0, 50]] * 3,
                "velocity_mps": [[0, 0, 0]] * 3,
                "acceleration_mps2": [[0, 0, 0]] * 2,
            }
        ],
        "stations": [{"name": "a", "position_m": [1, 2, 0], "track_m": [[1, 2, 0]] * 3}],
        "sites": [{"name": "source", "position_m": [0, 0, 0]}],
        "transmissions": [
            link | {"begin": 0, "share": 0.25, "station": "b", "power_w": 0.4},
            link | {"begin": 0.25, "share": 0.5, "station": "a", "power_w": 0.1},
        ],
        "variables": [{"name": "p", "of": ["source"], "unit": "W", "values": [0.1, 0.2]}],
    }


def test_version_1_opens_whole() -> None:
    plan, stored = uavc.load(RELEASED), json.loads(RELEASED.read_bytes())
    for uav in stored["uavs"]:
        flight = plan.uavs[uav["name"]]
        assert flight.position.tolist() == uav["position_m"]
        assert (flight.power.tolist(), list(flight.serves)) == (uav["power_w"], uav["serves"])
    assert len(plan.trajectory_table()) == len(plan.uavs) * len(plan.times)
    assert len(plan.margin_table()) == len(stored["margins"])
    assert len(plan.history_table()) == len(stored["run"]["history"])


def test_version_2_has_shared_slots_and_variables() -> None:
    plan = uavc.Plan(version_2())
    np.testing.assert_allclose(plan.uavs["u"].power, [0.15, 0])
    assert plan.uavs["u"].serves == ("a", None)
    assert plan.uavs["u"].energy is None
    assert plan.variables["p(source)"].values.tolist() == [0.1, 0.2]
    assert plan.times.tolist() == [0, 1.5, 3]
    assert plan.sites["source"].rate is None
    assert plan.transmission_table()["share"].sum() == 0.75
    assert plan.history_table().empty


def test_a_saved_plan_loads_from_its_folder(tmp_path: Path) -> None:
    uavc.Plan(version_2()).save(tmp_path / "plan.json")
    assert uavc.load(tmp_path).json == version_2()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("{", "line 1"),
        ("[]", "not a plan"),
        (json.dumps(version_2() | {"version": 4}), "newer uavc"),
        (json.dumps(version_2() | {"objective": {}}), "kind"),
    ],
)
def test_a_bad_file_is_named(tmp_path: Path, content: str, cause: str) -> None:
    (tmp_path / "plan.json").write_text(content)
    with pytest.raises(uavc.InputError, match=f"plan.json.*{cause}"):
        uavc.load(tmp_path)
