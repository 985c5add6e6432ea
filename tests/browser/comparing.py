"""What a user sees and does on the Compare and Benchmarks pages: for the browser tests and the benchmark."""

import csv
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.synthesize_page import button


def part(page, key):
    return page.locator(f".st-key-{key}")


def chart(page, key):
    """While a chart is redrawn, the one before it is on the page too."""
    return part(page, f"chart-{key}").locator(".stPlotlyChart > .js-plotly-plot").last


def settled(page):
    expect(page.get_by_role("progressbar")).to_have_count(0)
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def compared(page):
    """Wait until every method has ended."""
    expect(button(page, "Report")).to_be_enabled()
    settled(page)


def saved(page, place, label):
    """The file behind a button inside `place`."""
    with page.expect_download() as started:
        button(place, label).click()
    return Path(started.value.path()).read_bytes()


def table_rows(page, key):
    return list(csv.DictReader(saved(page, part(page, f"downloads-{key}"), "CSV").decode().splitlines()))


def chart_files(page, key, width):
    button(part(page, f"heading-{key}"), "Download").click()
    files = {label: saved(page, part(page, f"{key}-{width}"), label) for label in ("SVG", "PNG", "PDF")}
    page.keyboard.press("Escape")
    return files
