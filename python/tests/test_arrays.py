from pathlib import Path

import numpy as np
import pytest

import uavc

MISSION = """
horizon { duration = 2 s; slot = 1 s }
uav u { altitude = 100 m }
index antennas = 1 .. 3
given h[antennas] per slot
variable w[antennas] per slot in disc(1)
constraints all { speed <= 10 m/s; norm(w) <= 1 }
maximize mean(abs(inner(h, w))^2)
"""
CHANNEL = np.array([[1 + 2j, 0.5], [-1j, 2], [0.25, 1 - 1j]])


def test_data_goes_in_and_a_matched_beam_comes_out(tmp_path: Path) -> None:
    plan = uavc.solve(MISSION, data={"h": CHANNEL})
    beams = plan.variables["w"].values
    assert beams.shape == (2, 3) and np.iscomplexobj(beams)
    heard = np.abs(np.sum(CHANNEL.T.conj() * beams, axis=1))
    np.testing.assert_allclose(heard, np.linalg.norm(CHANNEL, axis=0), rtol=1e-4)
    np.save(tmp_path / "h.npy", CHANNEL)
    assert uavc.verify(MISSION, plan, data={"h": tmp_path / "h.npy"}).holds
    assert not uavc.verify(MISSION, plan, data={"h": CHANNEL.conj()}).holds


def test_bad_data_is_named_as_the_caller_named_it() -> None:
    with pytest.raises(uavc.InputError, match=r'3 x 2, but data\["h"\] holds a matrix of 2 x 3'):
        uavc.check(MISSION, data={"h": CHANNEL.T})
    with pytest.raises(uavc.InputError, match="no array of numbers"):
        uavc.check(MISSION, data={"h": [[1, 2], [3]]})
