import os
import warnings

import pytest
from hypothesis import settings

from jetrotor import RangeWarning

settings.register_profile("quick", max_examples=60, derandomize=True, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture
def out_of_range_allowed():
    """For a test that roams beyond a model's validity on purpose."""
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        yield


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("JETROTOR_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"JETROTOR_NO_SKIPS is set, and this test was skipped: {report.longrepr}"
    return report
