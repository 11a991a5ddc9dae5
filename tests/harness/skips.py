"""A pytest plugin. In CI a skipped browser test fails, so a missing browser cannot hide."""

import os

import pytest


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and os.environ.get("CI") and _needs_browser(item):
        report.outcome = "failed"
        report.longrepr = f"A browser test may not be skipped in CI: {report.longrepr}"
    return report


def _needs_browser(item: pytest.Item) -> bool:
    ancestors = getattr(getattr(item, "cls", None), "__mro__", ())
    is_http_case = any(ancestor.__name__ == "HttpCase" for ancestor in ancestors)
    return is_http_case or "chromium" in getattr(item, "fixturenames", ())
