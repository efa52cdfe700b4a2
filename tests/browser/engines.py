"""WebKit and Firefox, from Debian's packages, behind the few calls that a comparison of pixels needs."""

import io
import os
import shutil
import subprocess
import time
from contextlib import contextmanager

import numpy as np
import pytest
from PIL import Image, ImageGrab

from benchmarks.server import free_port

WIDTH, HEIGHT = 1366, 768
_STAGE = "[class*=st-key-stage]"
_IDLE = """document.querySelector("[data-test-script-state=notRunning]")
  && !document.querySelector("[data-testid=stSkeleton], [data-stale=true], .hmt-held")"""
_AT_REST = f"""{_IDLE}
  && document.querySelector("{_STAGE} .role-axis-label text")
  && [...document.querySelectorAll("{_STAGE} .vega-embed")].every((each) => each.querySelector("svg.marks"))
  && getComputedStyle(document.querySelector("{_STAGE}")).display === "grid" """
_BOXES = f"""[...document.querySelectorAll(":is({_STAGE}, body > main) svg.marks")]
  .map((chart) => chart.getBoundingClientRect()).map((box) => [box.left, box.top, box.right, box.bottom])"""
# Firefox would otherwise call home.
_QUIET = dict.fromkeys(
    [
        "app.normandy.enabled",
        "app.update.auto",
        "browser.region.update.enabled",
        "datareporting.healthreport.uploadEnabled",
        "datareporting.policy.dataSubmissionEnabled",
        "datareporting.usage.uploadEnabled",
        "dom.push.connection.enabled",
        "extensions.update.enabled",
        "network.captive-portal-service.enabled",
        "network.connectivity-service.enabled",
        "toolkit.telemetry.enabled",
    ],
    False,
) | {"network.dns.disabled": True, "network.proxy.type": 0}


class Engine:
    """A tab. Each kind gives `load`, `js` for one expression, `png`, and `drag` for the first slider."""

    def until(self, test, what):
        deadline = time.monotonic() + 60
        while not self.js(f"!!({test})"):
            if time.monotonic() > deadline:
                pytest.fail(f"{type(self).__name__}: {what}")
            time.sleep(0.05)

    def open(self, url):
        self.load(url)
        self.until("document.body?.dataset.running" if "/slide/" in url else _AT_REST, f"{url} did not open")

    def step_to(self, url, charted=True):
        """To another case of the open app, with no reload. Streamlit then builds its charts in place."""
        before = self.js("document.querySelector('[class*=st-key-stage]').innerText")
        self.js(f"history.pushState({{}}, '', {url!r}) || dispatchEvent(new PopStateEvent('popstate'))")
        self.until(f"document.querySelector('[class*=st-key-stage]')?.innerText !== {before!r}", "no step")
        self.until(_AT_REST if charted else _IDLE, f"{url} did not open")

    def pin_and_drag(self):
        self.js("document.querySelector('.st-key-pin button').click()")
        self.until(f"document.querySelector('.hmt-pinned') && {_AT_REST}", "Pin did nothing")
        link = self.js("location.search")
        self.drag("[data-testid=stSidebar] [data-testid=stSlider] input", 45)
        self.until(f"location.search !== {link!r} && {_AT_REST}", "the drag did nothing")

    def screen(self):
        return Image.open(io.BytesIO(self.png())).convert("RGB")

    def paint(self):
        """For each chart and each of its halves, how many pixels have each of eight hues."""
        screen = self.screen()
        counts = []
        for box in self.js(_BOXES):
            hue, saturation, _ = np.moveaxis(np.asarray(screen.crop(box).convert("HSV"), dtype=int), 2, 0)
            # Shifted so that none of the charts' colours lies on the edge of a bin.
            bins = np.where(saturation > 70, (hue - 4) % 256 // 32, 8)
            counts += [np.bincount(half.ravel(), minlength=9)[:8] for half in np.array_split(bins, 2, axis=1)]
        return np.array(counts)

    def paints_as(self, other, what):
        """A chart may still be settling into its cell, so both are looked at again until they agree."""
        deadline = time.monotonic() + 20
        while True:
            ours, theirs = self.paint(), other.paint()
            # The engines smooth lines and set type a little differently.
            if (
                theirs.sum() > 100
                and ours.shape == theirs.shape
                and np.all(abs(ours - theirs) <= 60 + 0.4 * theirs)
            ):
                return
            if time.monotonic() > deadline:
                pytest.fail(f"{type(self).__name__} paints {what} as\n{ours}\nand Chromium as\n{theirs}")


class Chromium(Engine):
    def __init__(self, page):
        self.page, self.load, self.js, self.png = page, page.goto, page.evaluate, page.screenshot

    def drag(self, selector, pixels):
        box = self.page.locator(selector).first.locator("xpath=../..").bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + pixels, y, steps=3)
        self.page.mouse.up()


class WebKit(Engine):
    def __init__(self, driver, display):
        self.driver, self.load, self.display = driver, driver.get, display
        driver.command_executor.client_config.timeout = 60
        self.resize(WIDTH, HEIGHT)

    def screen(self):
        """Straight from the display, below the window's toolbar. The driver's own screenshot can hang."""
        width, height = self.js("[innerWidth, innerHeight]")
        return ImageGrab.grab((0, self._toolbar, width, self._toolbar + height), xdisplay=self.display)

    def resize(self, width, height):
        self.driver.set_window_size(width, height)
        self.until(f"innerWidth === {width}", "the window keeps its width")
        self._toolbar = height - self.js("innerHeight")
        self.driver.set_window_size(width, height + self._toolbar)

    def js(self, expression):
        return self.driver.execute_script(f"return {expression}")

    def drag(self, selector, pixels):
        from selenium.webdriver import ActionChains

        thumb = self.driver.find_element("css selector", selector).find_element("xpath", "../..")
        moves = ActionChains(self.driver, duration=50).click_and_hold(thumb)
        moves.move_by_offset(pixels // 3, 0).move_by_offset(pixels - pixels // 3, 0).release().perform()


class Firefox(Engine):
    def __init__(self, driver):
        self.driver, self.load = driver, driver.navigate
        driver.set_window_rect(width=WIDTH, height=HEIGHT + self.js("outerHeight - innerHeight"))

    def js(self, expression):
        return self.driver.execute_script(f"return {expression}", sandbox=None)

    def png(self):
        return self.driver.screenshot(format="binary", full=False)

    def drag(self, selector, pixels):
        thumb = self.driver.find_element("css selector", selector).find_element("xpath", "../..")
        mouse = self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(0, 0, origin=thumb).pointer_down()
        mouse.pointer_move(pixels, 0, duration=100, origin="pointer").pointer_up().perform()


def _found(*names):
    paths = [shutil.which(name) for name in names]
    if not all(paths):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"not installed: {' or '.join(names)}")
    return paths


@contextmanager
def webkit():
    driver, xvfb = _found("WebKitWebDriver", "Xvfb")
    os.environ.update(SE_OFFLINE="true", SE_AVOID_STATS="true")
    from selenium import webdriver

    command = [xvfb, "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1000x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as screen:
        try:
            setting = os.environ | {"DISPLAY": f":{screen.stdout.readline().strip()}"}
            setting["WEBKIT_DISABLE_COMPOSITING_MODE"] = "1"  # There is no graphics card to do it.
            service = webdriver.WebKitGTKService(driver, env=setting)
            with webdriver.WebKitGTK(options=webdriver.WebKitGTKOptions(), service=service) as tab:
                yield WebKit(tab, setting["DISPLAY"])
        finally:
            screen.terminate()


@contextmanager
def firefox(folder):
    (binary,) = _found("firefox-esr")
    from marionette_driver.marionette import Marionette

    log = str(folder / "firefox.log")
    tab = Marionette(bin=binary, headless=True, prefs=_QUIET, gecko_log=log, port=free_port())
    try:
        tab.start_session()
        yield Firefox(tab)
    finally:
        tab.quit(in_app=False)
        tab.cleanup()
        tab.instance = None  # Its profile must go before Python does.
