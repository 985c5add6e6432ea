"""How soon Compare shows its first chart and its last method, eight tabs at once, and a closed tab.

Run from the project's folder: python -m benchmarks.compare
"""

import random
import time
from statistics import median

import psutil
from playwright.sync_api import Browser, Page, expect

import revdesign
from tests.browser.comparing import chart, compared, table_rows
from tests.browser.running import SCREEN, running_app, running_chromium
from tests.browser.synthesize_page import button, finished

RUNS, TABS = 5, 8
READING_SECONDS = 6
IDLE_PERCENT = 10


def minterms(seed: int) -> str:
    """Half the minterms of five inputs: a new function each time, so that no cache helps."""
    return ",".join(map(str, sorted(random.Random(seed).sample(range(32), 16))))


def open_tab(browser: Browser, url: str) -> Page:
    page = browser.new_context(viewport=SCREEN).new_page()
    page.goto(url, wait_until="commit")
    return page


def seconds_to_compare(page: Page, pause: float) -> tuple[float, float]:
    """From a click on Compare, after a pause on Synthesize, to the first chart and to the last method."""
    finished(page)
    page.wait_for_timeout(1000 * pause)
    started = time.perf_counter()
    page.get_by_role("link", name="Compare").click()
    page.wait_for_function("document.querySelector('.st-key-chart-bars .bars path')")
    first = time.perf_counter() - started
    page.wait_for_function(
        "document.querySelector('.st-key-compare-toolbar .stDownloadButton button:enabled')"
    )
    last = time.perf_counter() - started
    page.context.close()
    return first, last


def one_tab(browser: Browser, address: str) -> None:
    """Each run has a new browser context, in which plotly is not yet loaded."""
    for pause in (READING_SECONDS, 0):
        seeds = range(RUNS * pause, RUNS * (pause + 1))
        urls = (f"{address}?minterms={minterms(seed)}&inputs=5&method=epoem1-star" for seed in seeds)
        runs = [seconds_to_compare(open_tab(browser, url), pause) for url in urls]
        for name, seconds in zip(("First chart", "All methods"), zip(*runs, strict=True), strict=True):
            print(
                f"{name}, clicked after {pause} s: median {median(seconds):.1f} s, most {max(seconds):.1f} s"
            )


def many_tabs(browser: Browser, address: str, app: psutil.Process) -> None:
    functions = [minterms(100 + tab) for tab in range(TABS)]
    started, threads = time.perf_counter(), 0
    pages = [open_tab(browser, f"{address}Compare?minterms={text}&inputs=5") for text in functions]
    for page in pages:
        while not (button(page, "Report").count() and button(page, "Report").is_enabled()):
            threads = max(threads, app.num_threads())
            page.wait_for_timeout(100)
    seconds, memory, right = time.perf_counter() - started, app.memory_info().rss / 2**20, 0
    for page, text in zip(pages, functions, strict=True):
        compared(page)
        shown = next(row["cost"] for row in table_rows(page, "comparison") if row["method"] == "best")
        right += int(shown) == revdesign.synthesize(minterms=text, inputs=5).costs.cost
        page.context.close()
    print(f"{TABS} tabs at once: {seconds:.0f} s, {right} right, {threads} threads, {memory:.0f} MB")


def closed_tab(browser: Browser, address: str, app: psutil.Process) -> None:
    page = open_tab(browser, f"{address}Compare?example=rd84&effort=deep")
    expect(chart(page, "bars")).to_contain_text("Search")
    busy = app.cpu_percent(1)
    page.context.close()
    closed = time.perf_counter()
    while app.cpu_percent(0.25) > IDLE_PERCENT:
        pass
    print(f"A closed tab: from {busy:.0f} % of a core to idle in {time.perf_counter() - closed:.1f} s")


def main() -> None:
    expect.set_options(timeout=120_000)
    revdesign.compare(minterms=minterms(99), inputs=5)  # The kernels are compiled once, and kept on disk.
    with running_app(warm_up=True) as running, running_chromium() as browser:
        app = psutil.Process(running.process.pid)
        one_tab(browser, running.address)
        many_tabs(browser, running.address, app)
        closed_tab(browser, running.address, app)


if __name__ == "__main__":
    main()
