"""What the Share panel offers: addresses, slides and images."""

import io
import json
import re
import subprocess
import sys
import zlib
from base64 import b64decode
from types import SimpleNamespace
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from benchmarks.server import ROOT
from hmt_ui.frame import address
from hmt_ui.share import convert, slide
from tests.app.driver import VIEWS, Visitor, plain
from tests.app.driver import address as address_of_view

LOG = b"Time (s),DO (mg/L)\n0,1\n10,5\n20,7\n30,8\n"


def film(file):
    return json.loads(zlib.decompress(b64decode(re.search(rb'id="film"[^>]*>(.*?)<', file)[1])))


def texts(svg):
    """Each piece of an image's text, and whether it is set small."""
    root = ElementTree.fromstring(svg)
    pieces = [each for each in root.iter() if each.tag.endswith(("text", "tspan"))]
    return [(each.text or "", each.get("font-size") == "75%") for each in pieces]


@pytest.fixture
def quickly(monkeypatch):
    monkeypatch.setattr(convert, "runtime", str)


@pytest.mark.parametrize(
    ("opened", "listening", "named", "link", "obstacle"),
    [
        ("http://localhost:8501", "127.0.0.1", "localhost", "http://localhost:8501", "--server.address"),
        ("http://[::1]:8501", "::1", "localhost", "http://[::1]:8501", "--server.address"),
        ("https://lab.example/hmt", "127.0.0.1", "localhost", "https://lab.example/hmt", ""),
        ("http://localhost:8080", "127.0.0.1", "localhost", "http://localhost:8080", "public address"),
        ("http://localhost:8501", "0.0.0.0", "localhost", "http://192.0.2.7:8501", ""),
        ("http://0.0.0.0:8501", "0.0.0.0", "lectern.example", "http://lectern.example:8501", ""),
        ("http://192.0.2.9:8501", "0.0.0.0", "localhost", "http://192.0.2.9:8501", ""),
    ],
)
def test_the_link_has_the_address_that_others_can_reach(
    monkeypatch, opened, listening, named, link, obstacle
):
    options = {"server.port": 8501, "server.address": listening, "browser.serverAddress": named}
    browser = SimpleNamespace(url=f"{opened}/rates")
    monkeypatch.setattr(address, "st", SimpleNamespace(get_option=options.get, context=browser))
    monkeypatch.setattr(address.net_util, "get_internal_ip", lambda: "192.0.2.7")
    found = address.address_of("rates", {"velocity": "1e+20", "name": "a&b"})
    assert found.link == f"{link}/rates?velocity=1e%2B20&name=a%26b"
    assert obstacle in found.obstacle
    assert bool(found.obstacle) == bool(obstacle)


@pytest.mark.parametrize(("slug", "view"), VIEWS)
def test_every_view_has_a_slide_that_opens_on_its_own_case(quickly, slug, view):
    visitor = Visitor(address_of_view(slug, view), sharing=True)
    made = film(visitor.shared["Slide (HTML)"]())
    frames, sliders = dict(made["frames"]), visitor.app.sidebar.select_slider
    assert list(frames) == (sliders[0].options if sliders else [""])
    answer = plain(frames[made["at"]][0])
    assert [value for value in [visitor.sentence, *visitor.readings.values()] if value not in answer] == []


def test_a_slide_has_its_slider_while_values_are_typed_and_starts_between_stops(quickly):
    visitor = Visitor("analogy?velocity=7.77", sharing=True).set("Type exact", True)
    made = film(visitor.shared["Slide (HTML)"]())
    assert made["at"] == "7.77"
    assert "17.3 W/(m²·K)" in dict(made["frames"])["10"][0]  # √2 times the wet plate's 12.214


def test_a_slide_ends_at_the_first_impossible_stop_and_says_why(quickly):
    visitor = Visitor("scale_up?study=exchanger&difference=counter", sharing=True)
    frames = film(visitor.set("Its slider", "Hot stream out").shared["Slide (HTML)"]())["frames"]
    refused = ["hmt-error" in parts[0] for _, parts in frames]
    assert refused == [True, *[False] * (len(frames) - 2), True]
    assert 15 <= float(frames[0][0]) <= 20  # The cold stream comes in at 20 °C.


def test_a_slide_that_would_be_too_large_keeps_fewer_stops_over_the_whole_span(quickly, monkeypatch):
    make = Visitor("local_profile", sharing=True).shared["Slide (HTML)"]
    whole = dict(film(make())["frames"])
    monkeypatch.setattr(slide, "_MOST_BYTES", 50_000)
    file = make()
    labels = list(dict(film(file)["frames"]))
    assert len(file) < 50_000 + 30_000  # The rest is words, style and script.
    assert 4 < len(labels) < len(whole)
    assert {"0.01", "5", "100"} <= set(labels)


@pytest.mark.parametrize("only_pinned", [False, True])
def test_a_slide_holds_uploaded_data_only_if_the_user_says_so(quickly, only_pinned):
    visitor = Visitor("lab_data")
    visitor.app.file_uploader[0].set_value([("<b>my_log.csv", LOG, "text/csv")])
    visitor.run()
    if only_pinned:
        visitor.click("Pin").click("Back to the synthetic example")
    visitor.sharing = True
    assert "Slide (HTML)" not in visitor.run().shared
    file = visitor.set("Put my uploaded data", True).shared["Slide (HTML)"]().decode()
    assert "&lt;b&gt;my_\u200blog.csv" in file
    assert "<b>my_" not in file


def test_an_image_is_on_white_with_its_picture_caption_warning_and_subscripts():
    shared = Visitor("analogy?shape=pipe&velocity=1&pinned=1&was.shape=pipe", sharing=True).shared
    svg = shared["SVG"]().decode()
    pieces = texts(svg)
    said = "".join(text for text, _ in pieces).replace("\xa0", " ")
    for words in (
        "d = 50 mm",
        "Reynolds number",
        "Velocity U = 1 m/s",
        "(faint): Velocity U = 5",
        "Re = 2300",
    ):
        assert words in said
    assert {("H", True), ("m", True), ("−5", True)} <= set(pieces)
    assert not re.search("currentColor|Canvas|NaN", svg)
    assert not re.search("[_^⁰⁴-⁻\u2060]", said)  # The font has no ⁰, ⁶, ⁹ or ⁻.
    pixels = np.asarray(Image.open(io.BytesIO(shared["PNG"]())).convert("RGBA")).reshape(-1, 4)
    assert 0.7 < (pixels == 255).all(axis=1).mean() < 0.97
    assert (pixels == (0xD5, 0x5E, 0, 255)).all(axis=1).sum() > 1000  # heat's colour


def test_a_further_chart_has_an_image_and_users_words_stay_words_in_it():
    visitor = Visitor("diffusion_time?solute=own&name=<i>a_b%26%00^2&sweep=1", sharing=True)
    visitor.set("Of", visitor.widget("Of").options[1])
    said = "".join(text for text, _ in texts(visitor.shared["SVG"]()))
    assert "<i>a_b&^2" in said
    assert "Glucose" not in said  # as the main chart's legend has


def test_an_impossible_case_still_has_its_link():
    visitor = Visitor("analogy?fluid=water&temperature=400", sharing=True)
    assert visitor.error
    assert visitor.marked("address")[0].endswith("/analogy?fluid=water&temperature=400")


def test_the_converter_is_not_loaded_and_coolprop_prints_nothing():
    script = (
        "import sys; from tests.app.driver import Visitor; Visitor('evaporation', sharing=True); "
        "print(*{'vl_convert', 'CoolProp'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True) == "CoolProp\n"
