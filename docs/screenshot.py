"""Take the screenshot that opens the README. From the checkout: python -m docs.screenshot"""

from pathlib import Path

from playwright.sync_api import expect

from tests.browser.running import SCREEN, running_app, running_chromium

PICTURE = Path(__file__).with_name("screenshot.png")
EXAMPLE = "?minterms=5-15&inputs=4&method=epoem1-star&cost=exponential"


def main() -> None:
    expect.set_options(timeout=60_000)
    with running_app() as app, running_chromium() as browser:
        page = browser.new_page(viewport=SCREEN, device_scale_factor=1.5)
        page.goto(app.address + EXAMPLE)
        expect(page.get_by_role("img", name="A circuit of")).to_be_visible()
        expect(page.locator(".st-key-step .katex").first).to_be_visible()
        page.evaluate("document.fonts.ready")
        page.wait_for_timeout(1000)  # Fading in.
        page.screenshot(path=PICTURE)
    print(PICTURE)


if __name__ == "__main__":
    main()
