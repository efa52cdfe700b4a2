"""The Share panel: its link and QR code, and slides that work with no server."""

import io
import re

import psutil
import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from benchmarks.server import serve
from hmt_ui.catalog import PAGES
from tests.browser.steps import (
    CHARTS,
    choose,
    downloaded,
    drag,
    opened,
    settle,
    share,
    until,
)


def words(page, stage):
    """A scene's sentence, numbers, picture and notes, and the words and ticks of its charts."""
    return page.locator(stage).evaluate(
        """stage => {
          const all = (selector) => [...stage.querySelectorAll(selector)].map((each) => each.textContent);
          const curves = stage.querySelectorAll(".mark-line path[d^=M]");
          return {
            answer: all(".hmt-sentence, .hmt-reading"), picture: all(".hmt-sketch text"),
            notes: all(".hmt-box, .hmt-quiet, .hmt-pinned"), curves: curves.length,
            chart: all(".role-mark text, .role-axis-title text, .role-legend-label text").sort(),
          };
        }"""
    )


def marks(page):
    return page.locator("svg.marks .role-mark path").evaluate_all(
        "all => all.map((each) => each.getAttribute('d') + each.getAttribute('transform'))"
    )


def codes(page):
    """The width of each QR code on the screen, by its text."""
    found = zxingcpp.read_barcodes(Image.open(io.BytesIO(page.screenshot())))
    return {code.text: code.position.top_right.x - code.position.top_left.x for code in found}


def step(page, slider):
    """Move one of the app's sliders a stop up. Returns its new value and what the first screen then says."""
    link = page.url
    slider.press("ArrowRight")
    expect(page).not_to_have_url(link)
    expect(page.locator(".hmt-held")).to_have_count(0)
    settle(page)
    return slider.get_attribute("aria-valuetext"), words(page, "[class*=st-key-stage]")


@pytest.fixture
def offline(browser):
    """A tab with no network. Any request but for a file, and any script error, fails the test."""
    with browser.new_context(offline=True, viewport={"width": 1280, "height": 720}) as context:
        tab, faults = context.new_page(), []
        tab.on("pageerror", lambda error: faults.append(str(error)))
        tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
        tab.on("request", lambda r: r.url.startswith("file:") or faults.append(r.url))
        yield tab
    assert not faults


def test_a_slide_of_an_installed_app_shows_its_numbers_with_no_server(page, offline, installed, tmp_path):
    expected = {}
    with serve(command=[str(installed)], folder=tmp_path) as server:
        for slug in ("rates", "lab_data"):  # `test_engines.py` opens the slide of every page.
            opened(page, f"{server.url}/{slug}")
            settle(page)
            share(page)
            (tmp_path / f"{slug}.html").write_bytes(downloaded(page, "Slide (HTML)"))
            page.keyboard.press("Escape")
            expect(page.get_by_test_id("stPopoverBody")).to_be_hidden()
            expected[slug] = step(page, page.get_by_role("slider").first)
        # The script that follows the hand came with the wheel too.
        drag(page, page.get_by_role("slider").first, 30)
        expect(page.locator(".hmt-held").first).to_be_attached()
    assert not psutil.pid_exists(server.pid)
    for slug, (value, said) in expected.items():
        file = tmp_path / f"{slug}.html"
        assert file.stat().st_size < 5e6
        offline.goto(file.as_uri())
        expect(offline.get_by_role("heading")).to_have_text(PAGES[slug].question)
        expect(offline.locator(".role-axis-label text").first).to_be_attached()
        before = words(offline, "main")
        offline.get_by_role("slider").press("ArrowRight")
        expect(offline.locator("output")).to_have_text(value)
        until(offline, lambda said=said: words(offline, "main") == said, f"{slug} differs from the app")
        assert said["answer"] != before["answer"]
        assert said["curves"]


def test_a_slide_of_a_chosen_slider_keeps_its_warnings_in_a_frame_and_on_a_phone(page, offline, tmp_path):
    opened(page, "analogy?shape=pipe&pinned=1&was.shape=pipe")
    settle(page)
    share(page)
    choose(page, "Its slider", "Diameter d")
    expect(page.get_by_role("combobox", name="Its slider")).to_have_value("Diameter d")
    settle(page)
    (tmp_path / "slide.html").write_bytes(downloaded(page, "Slide (HTML)"))
    (tmp_path / "course.html").write_text(
        '<iframe src="slide.html" sandbox="allow-scripts" width="960" height="540"></iframe>'
    )
    offline.goto((tmp_path / "course.html").as_uri())
    slide = offline.frames[1]
    expect(slide.locator("output")).to_have_text("50")
    expect(slide.locator("#fixed")).to_contain_text("Velocity U = 5 m/s")
    expect(slide.locator("#fixed")).not_to_contain_text("Diameter")
    expect(slide.locator(".role-axis-label text").first).to_be_attached()
    before = marks(slide)
    while slide.locator("output").inner_text() != "10":
        slide.get_by_role("slider").press("ArrowLeft")
    expect(slide.locator(".hmt-value").last).to_have_text("3300")  # U d / ν, with ν = 1.516e-5 m²/s
    expect(slide.locator(".hmt-warning")).to_contain_text("Between Re = 2300 and 4000")
    expect(slide.locator(".hmt-pinned")).to_have_text("Pinned: Diameter d = 50 mm")
    assert marks(slide) != before

    offline.set_viewport_size({"width": 390, "height": 844})
    offline.goto((tmp_path / "slide.html").as_uri())
    for part in ("svg.marks", "#slider", ".hmt-sentence"):
        expect(offline.locator(part)).to_be_in_viewport(ratio=0.99)
    assert offline.evaluate("document.documentElement.scrollWidth") == 390


def test_users_words_stay_words_in_a_slide(page, offline, tmp_path):
    opened(page, "diffusion_time?solute=own&name=</script><img src>a_b$x")
    settle(page)
    share(page)
    (tmp_path / "slide.html").write_bytes(downloaded(page, "Slide (HTML)"))
    offline.goto((tmp_path / "slide.html").as_uri())
    offline.get_by_role("slider").press("ArrowRight")
    for part in ("#fixed", ".role-legend", ".hmt-sketch"):
        expect(offline.locator(part)).to_contain_text("</script><img src>a_b$x")
    expect(offline.locator("img")).to_have_count(0)


@pytest.mark.parametrize("url", ["", "rates?shape=pipe&fluid=water&solute=oxygen&units=us&pinned=1"])
def test_a_decoder_reads_the_code_back_to_the_link_small_and_large(page, url):
    page.emulate_media(color_scheme="dark")
    page.goto(url or "/")
    expect(page.locator(CHARTS if url else ".hmt-sketch").first).to_be_visible()
    link = share(page)
    assert link.rstrip("/") == page.url.rstrip("/")
    expect(page.get_by_test_id("stPopoverBody")).to_contain_text("hmt --server.address 0.0.0.0")

    def widths():
        return codes(page).get(link, 0)

    until(page, widths, "the small code cannot be read")
    page.get_by_role("button", name=re.compile("Show large")).first.click()
    until(page, lambda: widths() > 440, "the large code cannot be read")


def test_the_short_address_opens_the_slide_which_leads_on_to_the_case_as_it_was_moved(page, phone):
    opened(page, "rates?length=1&lecture=1")
    share(page)
    short = page.locator(".hmt-short").inner_text()
    page.get_by_role("button", name="Show large").last.click()
    expect(page.get_by_role("dialog", name="The QR code, large")).to_contain_text(short)
    phone.goto(f"http://{short}")
    expect(phone.locator("body")).to_have_attribute("data-running", "5")
    long = phone.url
    until(page, lambda: long in codes(page), "the large code is not that of the long address")
    phone.get_by_role("slider").press("ArrowRight")
    expect(phone.locator("body")).to_have_attribute("data-running", "6")
    said = phone.locator(".hmt-sentence").inner_text()
    phone.get_by_role("link", name="Open this case in the full app").tap()
    expect(phone).to_have_url(re.compile(r"/rates\?velocity=6&length=1$"))
    expect(phone.locator(".hmt-sentence")).to_have_text(said)


def test_a_links_text_is_never_markdown(page):
    opened(page, "diffusion_time?solute=own&name=%0A%0A![](/zz.png)[go](/zz)&pinned=1")
    expect(page.locator(".hmt-sketch")).to_contain_text("![](/zz.png)[go](/zz)")
    expect(page.locator("[src*=zz], a[href$=zz]")).to_have_count(0)
