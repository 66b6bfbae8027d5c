import pytest
from hypothesis import HealthCheck, settings

from tests.judges import SAMPLES

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(params=["kinetic", "signalling", "notation"])
def sample(request):
    return SAMPLES[request.param]
