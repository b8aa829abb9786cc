"""The Java process that is kept between calls."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import uavc
from uavc import _launch, _pool

# A solve that goes on until it is stopped.
ENDLESS = "uavc.solve(mission.with_name('two-aircraft.uav'), starts=5000, progress=True)"


@pytest.fixture(autouse=True)
def at_most_one_process() -> Iterator[None]:
    yield
    if len(_pool._idle) > 1:
        _pool.stop_idle()


def java() -> int:
    (server,) = _pool._servers
    return server.process.pid


def solve_and_name_java(mission: Path) -> tuple[float, int]:
    return uavc.solve(mission, starts=2).objective.value, java()


def is_running(pid: int) -> bool:
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True)
    return state.stdout.strip()[:1] not in ("", "Z")


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def python(mission: Path, script: str) -> subprocess.Popen[str]:
    """Starts a script in a process group of its own, as a terminal does. It has a warm Java."""
    opening = f"""
import os, pathlib, signal, sys, uavc
signal.signal(signal.SIGINT, signal.default_int_handler)
mission = pathlib.Path({str(mission)!r})
def java():
    uavc.check(mission)
    print(uavc._pool._idle[0].process.pid, flush=True)
java()
"""
    pipe = subprocess.PIPE
    command = [sys.executable, "-c", opening + script]
    return subprocess.Popen(
        command, stdin=pipe, stdout=pipe, stderr=pipe, text=True, start_new_session=True
    )


def wait_for_a_plan(child: subprocess.Popen[str]) -> None:
    assert any("relaxed" in line for line in child.stderr or ())


def test_one_process_serves_every_call_and_gives_the_same_plan(
    small: Path, plan: uavc.Plan
) -> None:
    uavc.check(small)
    first = java()
    with pytest.raises(uavc.InputError):
        uavc.check("horizon {")
    assert uavc.verify(small, plan)
    assert uavc.solve(small, starts=2).json["uavs"] == plan.json["uavs"]
    assert java() == first


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_solves_leave_no_threads_or_open_files_behind(small: Path) -> None:
    def held() -> int:
        return sum(len(list(Path(f"/proc/{java()}", it).iterdir())) for it in ("task", "fd"))

    uavc.solve(small, starts=2, threads=2)
    before = held()
    for _ in range(40):
        uavc.solve(small, starts=2, threads=2)
    # Java starts and ends a few compiler threads by itself.
    assert held() < before + 20


def test_relative_paths_follow_the_current_folder(
    small: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    for name in ("north", "south"):
        folder = tmp_path / name
        folder.mkdir()
        (folder / "m.uav").write_text(small.read_text().replace("school", name))
        monkeypatch.chdir(folder)
        found = uavc.solve("m.uav", starts=1)
        assert name in found.stations
        assert str(tmp_path) not in str(found.json)
        assert [it.name for it in folder.iterdir()] == ["m.uav"]
    saved = uavc.solve("m.uav", starts=1, output="results")
    assert uavc.load(folder / "results").json == saved.json


def test_a_changed_environment_counts_from_the_next_call(
    small: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    uavc.check(small)
    monkeypatch.setenv("JAVA_OPTS", "-XX:+NoSuchFlag")
    with pytest.raises(uavc.SolverError, match="NoSuchFlag"):
        uavc.check(small)
    # Java prints these among the answers.
    monkeypatch.setenv("JAVA_OPTS", "-showversion -XX:+PrintCommandLineFlags")
    assert uavc.check(small)["slots"] == 8


def test_rebuilt_code_is_noticed(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    source, jar = tmp_path / "driver/src/main/java/A.java", tmp_path / "lib/own.jar"
    monkeypatch.setattr(_launch, "CLONE", tmp_path)
    monkeypatch.setenv("UAVC_CLASSPATH", str(jar.with_name("*")))
    for year, file in enumerate([source, jar], start=100):
        before = _launch.Launch.now()
        file.parent.mkdir(parents=True)
        file.touch()
        os.utime(file, (year * 3e7, year * 3e7))
        _launch._code_changed.cache_clear()
        assert _launch.Launch.now() != before


def test_each_call_has_its_own_warnings(small: Path, tmp_path: Path) -> None:
    old = tmp_path / "old.uav"
    old.write_bytes(small.read_text().replace("school", '"école"').encode("cp1252", "replace"))
    for _ in range(2):
        with pytest.warns(uavc.MissionWarning) as caught:
            uavc.check(old)
        assert len(caught) == 1


def test_a_time_limit_ends_its_own_call_only(small: Path, plan: uavc.Plan) -> None:
    stopped = uavc.solve(small.with_name("two-aircraft.uav"), starts=5000, time_limit=3)
    assert stopped.status == "time_limit"
    assert uavc.solve(small, starts=2).json["uavs"] == plan.json["uavs"]


def test_a_missing_solver_is_looked_for_anew(small: Path) -> None:
    uavc.check(small)
    first = java()
    with pytest.raises(uavc.InputError, match="pip install"):
        uavc.solve(small, backend="external:MOSEK")
    uavc.check(small)
    assert java() != first


def test_a_process_that_died_while_idle_is_replaced_unnoticed(small: Path) -> None:
    uavc.check(small)
    os.kill(java(), signal.SIGKILL)
    assert uavc.check(small)["slots"] == 8


def test_a_long_solve_holds_up_no_other_call_and_its_crash_is_its_own(
    small: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    uavc.check(small)
    busy, searching = java(), threading.Event()
    monkeypatch.setattr(sys.stderr, "write", lambda text: searching.set())
    with ThreadPoolExecutor() as threads:
        endless = threads.submit(
            uavc.solve, small.with_name("two-aircraft.uav"), starts=5000, progress=True
        )
        try:
            wait_until(searching.is_set)
            assert uavc.check(small)["slots"] == 8
        finally:
            os.kill(busy, signal.SIGKILL)
        with pytest.raises(uavc.SolverError, match="exit code -9"):
            endless.result()
    assert uavc.solve(small, starts=1).objective.value > 0


def test_a_full_heap_is_an_error_after_which_a_new_process_serves(
    small: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("JAVA_OPTS", "-Xmx16m")
    uavc.check(small)
    first = java()
    with pytest.raises(uavc.SolverError, match="out of memory"):
        uavc.solve(small.parents[1] / "bench/missions/swarm-16x100.uav")
    assert uavc.check(small)["slots"] == 8
    assert java() != first


def test_threads_get_their_own_answers(without_stations: str) -> None:
    def east(x: int) -> float:
        return float(
            uavc.check(without_stations, stations=[[x, 0]])["stations"][0]["position_m"][0]
        )

    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(east, range(60))) == list(range(60))


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_child_process_has_a_java_of_its_own_which_ends_with_it(method: str, small: Path) -> None:
    value, ours = solve_and_name_java(small)
    with multiprocessing.get_context(method).Pool(1) as children:
        same_value, theirs = children.apply(solve_and_name_java, [small])
    assert same_value == value and theirs != ours
    wait_until(lambda: not is_running(theirs))
    assert solve_and_name_java(small) == (value, ours)


def test_java_ends_with_a_killed_python_although_a_forked_child_lives_on(small: Path) -> None:
    script = f"if os.fork() == 0:\n    sys.stdin.read()\n    os._exit(0)\n{ENDLESS}"
    with python(small, script) as child:
        assert child.stdout
        pid = int(child.stdout.readline())
        wait_for_a_plan(child)
        child.kill()
        wait_until(lambda: not is_running(pid))


def test_ctrl_c_at_a_terminal_gives_the_best_plan_and_keeps_the_process(small: Path) -> None:
    script = f"""
try:
    {ENDLESS}
except uavc.Interrupted as stop:
    print(stop.plan.status)
java()
"""
    with python(small, script) as child:
        wait_for_a_plan(child)
        os.killpg(child.pid, signal.SIGINT)
        before, status, after = child.communicate(timeout=120)[0].split()
    assert (status, after) == ("interrupted", before)
    assert not is_running(int(after))


def test_a_second_ctrl_c_does_not_wait(small: Path) -> None:
    # Java is frozen, so it never answers the first.
    script = f"""
send = uavc._server.Server._send
def send_and_tell(server, request):
    if request == "interrupt":
        server.process.send_signal(signal.SIGSTOP)
        print("asked", flush=True)
    send(server, request)
uavc._server.Server._send = send_and_tell
uavc._server._PATIENCE_SECONDS = 1e6
try:
    {ENDLESS}
except uavc.Interrupted as stop:
    print(stop.plan)
java()
"""
    with python(small, script) as child:
        assert child.stdout
        before = child.stdout.readline().strip()
        wait_for_a_plan(child)
        child.send_signal(signal.SIGINT)
        assert child.stdout.readline() == "asked\n"
        child.send_signal(signal.SIGINT)
        plan, after = child.communicate(timeout=120)[0].split()
    assert plan == "None" and after != before
