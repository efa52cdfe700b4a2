"""Phones, old phones and zoomed laptops."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks.server import ROOT, serve
from hmt_ui.catalog import PAGES
from tests.browser.conftest import PHONE, tab_in
from tests.browser.steps import READINGS, Network, drag, opened, settle, share, until


def test_a_phone_shows_which_page_and_view_are_open_and_has_every_page_in_one_menu(phone):
    opened(phone, "diffusion_time?view=soaking")
    settle(phone)
    expect(phone.get_by_role("radio", name="Heating, cooling and soaking")).to_be_in_viewport(ratio=1)
    phone.get_by_text("Pages: Diffusion time").tap()
    for title in ("Home", *(entry.title for entry in PAGES.values())):
        expect(phone.get_by_role("link", name=title, exact=True)).to_be_in_viewport(ratio=1)
    phone.get_by_role("link", name="Bubble column").tap()
    expect(phone.get_by_text("Pages: Bubble column")).to_be_in_viewport(ratio=1)
    expect(phone.get_by_role("link", name="Home")).to_be_hidden()


def test_at_double_zoom_the_answer_is_above_the_dock_and_tab_stays_in_sight(page):
    page.set_viewport_size({"width": 683, "height": 330})  # What a browser leaves of 1366 × 768.
    opened(page, "evaporation")
    settle(page)
    dock, last = (
        page.locator("[class*=-docked]").bounding_box(),
        page.locator(".hmt-value").last.bounding_box(),
    )
    assert last["y"] + last["height"] <= dock["y"]
    seen = """() => {
      const { activeElement: active } = document;
      const focused = active.closest("[data-testid=stSlider], label") ?? active;
      const { left, right, top, bottom } = focused.getBoundingClientRect();
      return right > 0 && left < innerWidth && bottom > 0 && top < innerHeight;
    }"""
    for _ in range(16):
        page.keyboard.press("Tab")
        until(page, lambda: page.evaluate(seen), "Tab went out of sight")


def test_nothing_needs_a_safari_newer_than_16_4():
    newer = (
        r"light-dark\(|popovertarget|(?<!-webkit-user-select: all; "
        r")(?<!-)user-select|text-decoration: \w+ [#\w]"
    )
    for file in (ROOT / "hmt_ui").rglob("*.*"):
        if file.suffix in (".css", ".html", ".js", ".py"):
            assert not re.findall(newer, file.read_text(encoding="utf-8")), file


@pytest.mark.parametrize(
    "options", [{"java_script_enabled": False}, {"lacks": "DecompressionStream"}, {"lacks": "ResizeObserver"}]
)
def test_a_slide_that_cannot_run_says_so_and_still_has_its_answer(browser, server, options):
    lacks = options.pop("lacks", None)
    with browser.new_context(**options) as context:
        page = context.new_page()
        page.add_init_script(f"delete window.{lacks}; delete window.Response" if lacks else "")
        page.goto(f"{server.url}/slide/rates")
        expect(page.get_by_text("This slide cannot run here")).to_be_visible()
        expect(page.locator(".hmt-sentence")).to_contain_text("Held at 35")


def test_the_link_is_copied_with_no_clipboard_as_over_plain_http(page):
    opened(page, "rates?velocity=2")
    settle(page)
    page.evaluate("Object.defineProperty(navigator, 'clipboard', { value: undefined })")
    link = share(page)
    page.get_by_role("button", name="Copy link").first.click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    page.evaluate("document.querySelector('.hmt-link').append(document.createElement('textarea'))")
    page.locator(".hmt-link textarea").press("ControlOrMeta+v")
    expect(page.locator(".hmt-link textarea")).to_have_value(link)


def test_the_first_drag_counts_after_a_lock_that_outlasted_the_session(browser):
    with (
        serve(flags=["--server.disconnectedSessionTTL", "0"]) as server,
        tab_in(browser, server, **PHONE) as (phone, _),
    ):
        network = Network(phone)
        opened(phone, "analogy?length=1")
        settle(phone)
        before = phone.locator(READINGS).first.inner_text()
        sessions = network.drop()
        until(phone, lambda: len(network.sessions) > sessions, "no new session was started")
        settle(phone)
        drag(phone, phone.locator("[class*=-docked] input"), -40)
        phone.mouse.up()
        expect(phone).to_have_url(re.compile(r"velocity=[\d.]+&length=1$"))
        expect(phone.locator(READINGS).first).not_to_have_text(before)
