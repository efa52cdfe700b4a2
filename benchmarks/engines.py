"""How closely Chromium, WebKit and Firefox follow a slider. Give addresses to measure only those."""

import sys
import tempfile
import time
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from benchmarks.drag import LEAST_DRAWN, SECONDS
from benchmarks.server import launch_chromium, serve

ADDRESSES = ("analogy", "resistances", "resistances?view=films", "resistances?view=fin")
# A held arrow key moves the thumb as a drag does, and every engine takes it from a script.
_SWEEP = """((milliseconds) => {
  const slider = document.querySelector("[data-testid=stSidebar] [data-testid=stSlider] input");
  const [now, last] = [Number(slider.value), Number(slider.max)];
  const [key, stops] = now < last / 2 ? ["ArrowRight", last - now] : ["ArrowLeft", now];
  const press = () => slider.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const painted = new Set();
  const note = () => {
    const stop = document.querySelector("[data-following]")?.dataset.following;
    if (stop) painted.add(stop);
    if (window.drawn === undefined) requestAnimationFrame(note);
  };
  note();
  // The thumb keeps to the clock, and skips the stops for which a busy page has no time.
  const begun = performance.now();
  let made = 0;
  const timer = setInterval(() => {
    const due = Math.min(1 + Math.floor(((performance.now() - begun) * last) / milliseconds), stops);
    if (made === stops) {
      clearInterval(timer);
      setTimeout(() => (window.drawn = painted.size / stops), 100);
    }
    if (made < due) {
      const value = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
      value.set.call(slider, now + (key === "ArrowRight" ? due - 1 : 1 - due));
      press();
      made = due;
    }
  }, 4);
})"""


def drawn(tab: Any, url: str) -> float:
    """The share of the first slider's stops that is painted, with its frames at hand."""
    tab.open(url)
    time.sleep(3)
    tab.js(f"{_SWEEP}({1000 * SECONDS})")
    tab.until("window.drawn !== undefined", "the sweep did not end")
    return float(tab.js("window.drawn"))


def main(addresses: Sequence[str] = ADDRESSES) -> bool:
    engines = import_module("tests.browser.engines")
    print(f"Stops drawn in a sweep of {SECONDS:g} s (at least {LEAST_DRAWN:.0%}): {', '.join(addresses)}")

    def measure(name: str, tab: Any, server: str) -> bool:
        shares = [drawn(tab, f"{server}/{address}") for address in addresses]
        print(f"  {name:10}{''.join(f'{share:7.0%}' for share in shares)}")
        return min(shares) >= LEAST_DRAWN

    with serve() as app, tempfile.TemporaryDirectory() as folder:
        with sync_playwright() as playwright, launch_chromium(playwright) as browser:
            page = browser.new_page(viewport={"width": engines.WIDTH, "height": engines.HEIGHT})
            met = measure("Chromium", engines.Chromium(page), app.url)
        with engines.webkit() as tab:
            met &= measure("WebKit", tab, app.url)
        with engines.firefox(Path(folder)) as tab:
            met &= measure("Firefox", tab, app.url)
    return met


if __name__ == "__main__":
    sys.exit(not main(sys.argv[1:] or ADDRESSES))
