"""Code that was written against a release still runs. Never edit a kept file."""

from pathlib import Path

from api_facts import facts

HERE = Path(__file__).parent


def test_all_of_release_two_is_still_there() -> None:
    promised = set((HERE / "api/release-2.txt").read_text(encoding="utf-8").splitlines())
    assert len(promised) > 300
    assert sorted(promised - facts()) == []


def test_the_matlab_function_keeps_its_signature_and_its_errors() -> None:
    source = (HERE / "../../matlab/uavc_solve.m").read_text(encoding="utf-8")
    assert source.startswith("function plan = uavc_solve(mission, varargin)\n")
    for name in (
        "params",
        "output",
        "uavc:badInput",
        "uavc:noPlan",
        "uavc:failed",
        "uavc:notFound",
    ):
        assert f"'{name}'" in "".join(it for it in source.splitlines() if not it.startswith("%"))
