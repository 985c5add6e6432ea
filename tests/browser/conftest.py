"""One app and one Chromium for all browser tests. Without Chromium they are skipped, but not in CI."""

import os
import re

import pytest
from playwright.sync_api import expect

from tests.browser.running import CHROMIUM, SCREEN, running_app, running_chromium

WAIT_MS = 90_000  # A first run compiles the kernels.


@pytest.fixture(scope="session")
def browser():
    if CHROMIUM is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no Chromium on the PATH")
    expect.set_options(timeout=WAIT_MS)
    with running_chromium() as chromium:
        yield chromium


@pytest.fixture(scope="session")
def app(browser):
    with running_app() as running:
        yield running


@pytest.fixture(scope="session")
def address(app):
    return app.address


@pytest.fixture
def new_page(browser, address):
    """Opens a tab of its own. The test fails if a tab ends on a traceback or asks for anything elsewhere."""
    pages, outside = [], []

    def refuse(route):
        outside.append(route.request.url)
        route.abort()

    def open_tab(**options):
        context = browser.new_context(**{"viewport": SCREEN, "base_url": address, **options})
        context.set_default_timeout(WAIT_MS)
        context.route(re.compile(r"^https?://(?!127\.0\.0\.1:)"), refuse)
        pages.append(context.new_page())
        return pages[-1]

    yield open_tab
    still_open = [page for page in pages if not page.is_closed()]
    tracebacks = [
        text for page in still_open for text in page.get_by_test_id("stException").all_inner_texts()
    ]
    for page in pages:
        page.context.close()
    assert not tracebacks
    assert not outside


@pytest.fixture
def page(new_page):
    return new_page()
