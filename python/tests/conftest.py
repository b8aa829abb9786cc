from pathlib import Path

import pytest

import uavc

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="session")
def small() -> Path:
    return EXAMPLES / "small.uav"


@pytest.fixture(scope="session")
def plan(small: Path) -> uavc.Plan:
    return uavc.solve(small, starts=2)


@pytest.fixture
def without_stations(small: Path) -> str:
    lines = small.read_text().splitlines()
    return "\n".join(line for line in lines if not line.startswith("station"))
