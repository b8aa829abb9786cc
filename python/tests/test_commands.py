import copy
import os
import pickle
import runpy
from pathlib import Path

import numpy as np
import pytest

import uavc
from uavc._java import find_java


def test_a_plan_has_arrays_that_obey_the_motion(plan: uavc.Plan) -> None:
    flight = plan.uavs["u"]
    assert flight.position.shape == (9, 3)
    steps = flight.velocity[:-1] * plan.slot + flight.acceleration * plan.slot**2 / 2
    np.testing.assert_allclose(np.diff(flight.position, axis=0), steps, atol=1e-6)
    assert plan.objective.value == pytest.approx(4.521, abs=0.01)
    assert plan.objective.value == plan.station_table()["rate_bpshz"].min()


def test_a_plan_draws_itself(plan: uavc.Plan) -> None:
    picture = plan._repr_svg_()
    assert picture is not None and "<svg" in picture and "school" in picture


def test_text_takes_stations_from_an_array(without_stations: str) -> None:
    resolved = uavc.check(without_stations, stations=np.array([[1e-7, -2.5], [300, 4]]))
    assert [(it["name"], it["position_m"]) for it in resolved["stations"]] == [
        ("g1", [1e-7, -2.5, 0]),
        ("g2", [300, 4, 0]),
    ]


def test_added_stations_keep_the_files_imports(without_stations: str, tmp_path: Path) -> None:
    (tmp_path / "part.uav").write_text("param spare = 1 m")
    (tmp_path / "main.uav").write_text(f'import "part.uav"\n{without_stations}')
    resolved = uavc.check(tmp_path / "main.uav", {"spare": "2 m"}, stations={"North gate": (1, 2)})
    assert resolved["stations"][0]["name"] == "North gate"
    assert sorted(it.name for it in tmp_path.iterdir()) == ["main.uav", "part.uav"]


@pytest.mark.parametrize("stations", [[1, 2], [[1, np.nan]], {'a"b': (1, 2)}])
def test_bad_stations_are_named(without_stations: str, stations: list[float]) -> None:
    with pytest.raises(uavc.InputError, match="station"):
        uavc.check(without_stations, stations=stations)


def test_a_diagnostic_has_its_fields(small: Path) -> None:
    with pytest.raises(uavc.InputError) as caught:
        uavc.solve(small.read_text().replace("30 m/s", "30 m"))
    (fault,) = caught.value.diagnostics
    assert (fault.code, fault.file, fault.line) == ("wrong-dimension", "<mission>", 15)
    assert str(caught.value).startswith("<mission>:15:")


def test_no_plan_says_why_also_from_another_process(small: Path) -> None:
    with pytest.raises(uavc.NoPlanError) as caught:
        uavc.solve(small.read_text().replace("power <=", "energy <= 1 kJ; power <="))
    sent = pickle.loads(pickle.dumps(caught.value))
    assert sent.reason == "proved_impossible"
    assert sent.diagnostics[0].line == 17


def test_an_unknown_option_is_named(small: Path) -> None:
    with pytest.raises(TypeError, match="strats"):
        uavc.solve(small, strats=2)  # type: ignore[call-arg]


def test_verify_judges_a_changed_plan(small: Path, plan: uavc.Plan) -> None:
    verdict = uavc.verify(small, plan)
    assert verdict and verdict.objective and verdict.objective.value == plan.objective.value
    loud = copy.deepcopy(plan.json)
    loud.pop("transmissions", None)
    loud["uavs"][0]["power_w"] = 2 * plan.uavs["u"].power
    verdict = uavc.verify(small, loud)
    assert not verdict
    assert 17 in [fault.line for fault in verdict.faults]


def test_a_sweep_has_a_row_for_each_point(small: Path) -> None:
    mission = small.read_text().replace("power <=", "energy <= budget; power <=")
    found = uavc.sweep(f"{mission}\nparam budget = 9 kJ", {"budget": ["1 kJ", "20 kJ"]}, starts=1)
    assert found.plans[0] is None
    assert found.plans[1] is not None
    assert found.plans[1].objective.value == pytest.approx(found.table["objective_bpshz"][1])


def test_an_external_solver_runs_in_this_python(small: Path, plan: uavc.Plan) -> None:
    other = uavc.solve(small, backend="external:CLARABEL", starts=2)
    assert other.json["run"]["convex"]["backend"] == "external:CLARABEL"
    assert other.objective.value == pytest.approx(plan.objective.value, rel=0.01)


def test_the_example_scores_a_path(capsys: pytest.CaptureFixture[str]) -> None:
    example = Path(__file__).parents[1] / "examples/score_learned_path.py"
    runpy.run_path(str(example), run_name="__main__")
    learned, optimised = (float(it.split()[1]) for it in capsys.readouterr().out.splitlines()[:2])
    assert 0 < learned < optimised


def test_an_old_java_is_named_with_a_way_to_get_another(tmp_path: Path) -> None:
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").touch(mode=0o755)
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_392"')
    with pytest.raises(uavc.JavaNotFoundError, match="is version 8.*apt install"):
        find_java(str(tmp_path), os.devnull)


def test_results_are_found_beside_inputs_that_have_their_names(
    without_stations: str, tmp_path: Path
) -> None:
    mission = tmp_path / "plan.json"
    mission.write_text(without_stations + '\nstations from "summary.csv"\n')
    (tmp_path / "summary.csv").write_text("name,x,y\nwell,0,0\n")

    assert list(uavc.solve(mission, output=tmp_path, starts=1).stations) == ["well"]
    assert "method" in uavc.sweep(mission, seeds=[1], output=tmp_path, starts=1).summary
