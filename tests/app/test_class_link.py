"""The routes that the `hmt` command adds, on a real server."""

import gzip
import re
import threading
from http.client import HTTPConnection

import pytest

from benchmarks.server import ROOT, serve
from hmt_ui.kept import Kept
from hmt_ui.share import class_link
from tests.app.driver import Visitor, plain
from tests.app.test_share import LOG, film


@pytest.fixture(scope="module")
def server():
    with serve(flags=["--server.baseUrlPath", "lab"]) as running:
        yield running


def get(server, path, **headers):
    connection = HTTPConnection("127.0.0.1", server.port, timeout=120)
    connection.request(
        "GET", path, headers={name.replace("_", "-"): value for name, value in headers.items()}
    )
    with connection.getresponse() as answer:
        return answer.status, answer.headers, answer.read()


def test_a_slide_is_made_from_its_address_alone_and_leads_on_to_the_app(server):
    case = "velocity=2&length=1&units=us&pinned=1"
    status, headers, body = get(server, f"/lab/slide/rates?{case}&slider=length", Accept_Encoding="gzip")
    assert (status, headers["Content-Encoding"]) == (200, "gzip")
    assert len(body) < 450_000
    page = gzip.decompress(body)
    made, visitor = film(page), Visitor(f"rates?{case}")
    assert [label for label, _ in made["frames"]] == visitor.widget("Length").options
    assert visitor.sentence in plain(dict(made["frames"])[made["at"]][0])
    assert f'href="../rates?{case.replace("&", "&amp;")}"'.encode() in page

    respelled = (
        "/lab/slide/rates?slider=length&pinned=true&units=us&length=1.0&velocity=2&lecture=1&utm_source=x"
    )
    assert get(server, respelled)[2] == page
    assert get(server, respelled, If_None_Match=headers["ETag"])[0] == 304


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("slide/nowhere", 404, "no such page"),
        ("slide/rates/more", 404, "no such page"),
        ("slide/rates?velocity=<b>", 400, "Velocity U must be a number"),
        ("slide/rates?speed=3", 400, "no such input"),
        ("slide/rates?slider=nothing", 400, "no slider"),
        ("slide/rates?slider=diameter", 400, "It has: velocity, length"),
        ("slide/lab_data?kla=mine.csv", 400, "no such input"),
        ("slide/evaporation?velocity=0", 400, "still air"),
        ("s/zzzz", 404, "short address"),
    ],
)
def test_a_bad_address_gets_a_plain_message(server, path, status, words):
    got, headers, body = get(server, f"/lab/{path}")
    assert (got, headers["Content-Type"]) == (status, "text/plain; charset=utf-8")
    assert words in body.decode()


def test_a_browser_gets_that_message_in_readable_letters_and_as_text(server):
    status, _, body = get(server, "/lab/slide/rates?slider=%3Cb%3E", Accept="text/html")
    assert status == 400
    assert b'name="viewport"' in body
    assert "no slider “&lt;b&gt;”" in body.decode()
    assert get(server, "/lab/S/2222/")[0] == 404


def test_streamlits_scripts_come_compressed_and_whole(server):
    script = "/lab/" + re.search(r'src="\./(static/js/[^"]+)"', get(server, "/lab/")[2].decode())[1]
    whole, (_, headers, small) = get(server, script)[2], get(server, script, Accept_Encoding="gzip, br")
    assert gzip.decompress(small) == whole
    assert headers["Content-Type"].startswith("text/javascript")
    assert get(server, script, Accept_Encoding="gzip;q=0")[2] == whole
    assert (
        "javascript" not in get(server, "/lab/static/js/none.js", Accept_Encoding="gzip")[1]["Content-Type"]
    )


def test_plain_streamlit_run_has_the_app_without_the_routes():
    with serve(ROOT / "streamlit_app.py") as running:
        assert b"hmt-sentence" not in get(running, "/slide/rates")[2]
        assert get(running, "/_stcore/health")[0] == 200
    assert "Class link" not in Visitor("rates", sharing=True).text


def test_only_a_few_slides_wait_and_one_that_is_waited_for_is_made_once(monkeypatch):
    go, made = threading.Event(), []
    monkeypatch.setattr(
        class_link, "_make", lambda address: go.wait(60) and (made.append(address) or b"slide")
    )
    monkeypatch.setattr(class_link, "_slides", Kept(1000))
    addresses = [
        class_link.read_address("rates", f"velocity={n}") for n in range(class_link.MOST_WAITING + 1)
    ]
    waiting = [class_link.gzipped(address) for address in addresses[:-1] * 3]
    with pytest.raises(class_link.BusyError):
        class_link.gzipped(addresses[-1])
    go.set()
    assert {gzip.decompress(each.result(60)) for each in waiting} == {b"slide"}
    class_link.gzipped(addresses[-1]).result(60)
    assert made == addresses


def test_what_is_kept_is_bounded():
    kept = Kept(100)
    for number in range(50):
        kept.put(number, bytes(30))
        kept.get(0)
    assert sorted(kept.names()) == [0, 48, 49]


def test_share_offers_a_short_address_for_the_case_but_never_for_an_upload(monkeypatch):
    monkeypatch.setattr(class_link, "served", True)
    visitor = Visitor("rates?velocity=2&lecture=1&units=us", sharing=True)
    (short,), (_, long) = visitor.marked("short"), visitor.marked("address")
    assert re.fullmatch(r"localhost:8501/s/\w{4}", short)
    assert long == "http://localhost:8501/slide/rates?velocity=2&units=us&slider=velocity"
    assert long.endswith(class_link.path_for(short[-4:].upper()))

    lab = Visitor("lab_data", unfold=True, sharing=True)
    assert lab.marked("short")
    lab.app.text_area[0].set_value(LOG.decode())
    assert not lab.click("Use the pasted table").marked("short")
