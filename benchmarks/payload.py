"""The bytes that a new browser takes in until its first chart, and then on opening Share."""

import sys
from typing import Any

from playwright.sync_api import sync_playwright

from benchmarks.server import launch_chromium, serve
from hmt_ui.catalog import PAGES

FIRST_CHART, SHARE = 2_000_000, 100_000


def weigh(browser: Any, url: str) -> tuple[int, int]:
    """Over HTTP and the websocket together. The first count goes on to the page's end."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, sizes = context.new_page(), []
        wire = context.new_cdp_session(page)
        wire.send("Network.enable")
        wire.on("Network.loadingFinished", lambda event: sizes.append(event["encodedDataLength"]))
        page.on(
            "websocket", lambda socket: socket.on("framereceived", lambda frame: sizes.append(len(frame)))
        )
        page.goto(url)
        page.wait_for_selector(".role-axis-label text", state="attached")
        page.wait_for_timeout(2000)
        opened = sum(sizes)
        page.get_by_role("button", name="Share").click()
        page.wait_for_selector(".hmt-short")
        page.wait_for_timeout(1000)
        return round(opened), round(sum(sizes) - opened)


def main() -> bool:
    print(f"Bytes to a whole page (limit {FIRST_CHART / 1e6:g} MB), and for Share (limit {SHARE / 1e3:g} kB)")
    met = True
    with serve() as server, sync_playwright() as playwright, launch_chromium(playwright) as browser:
        for slug in PAGES:
            opened, shared = weigh(browser, f"{server.url}/{slug}")
            print(f"  {slug:32}{opened / 1e6:5.2f} MB {shared / 1e3:5.0f} kB")
            met &= opened <= FIRST_CHART and shared <= SHARE
    return met


if __name__ == "__main__":
    sys.exit(not main())
