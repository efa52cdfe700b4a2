"""The lab page, from an upload to its table of results."""

import gc
import io
import json
import weakref
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from benchmarks.cycles import cycles
from hmt_ui.units import Units
from tests.app.driver import TOPICS, Visitor, column

LOG = b"Minutes,DO (mg/L)\n0,1\n1,5\n2,7\n3,8\n4,8.5\n"  # The deficit from 9 mg/L halves each minute.
FILES = Path(__file__).resolve().parents[1] / "lab" / "files"
EXPECTED = json.loads((FILES / "expected.json").read_text(encoding="utf-8"))["files"]


def upload(visitor, **files):
    visitor.app.file_uploader[0].set_value([(name, data, "text/plain") for name, data in files.items()])
    return visitor.run()


def klas(visitor):
    return [float(cell) if cell else None for cell in column(visitor.rows("fits"), "Least-squares kLa (1/s)")]


def stand_in(number, **more):
    (path,) = FILES.glob(f"{number}_*")
    return upload(Visitor("lab_data", **more), **{path.name: path.read_bytes()})


@pytest.mark.parametrize("analysis", ["kla", "cooling", "convection", "crossflow"])
def test_examples_are_labelled_synthetic_and_read_back(analysis):
    visitor = Visitor(f"lab_data?analysis={analysis}", unfold=True)
    first = visitor.readings
    for text in (
        visitor.text,
        visitor.report,
        *(visitor.files[f"lab_data_{name}.csv"].decode() for name in ("fits", "rows")),
    ):
        assert "Synthetic example" in text
    example, template = visitor.files[f"{analysis}_synthetic.csv"], visitor.files[f"{analysis}_template.csv"]
    assert len(template.splitlines()) == 1
    visitor.app.text_area[0].set_value(example.decode("utf-8-sig"))
    assert visitor.click("Use the pasted table").readings == first
    assert "Pasted table" in visitor.report
    assert "Synthetic example, not measurements" in visitor.text


def test_several_logs_give_one_table_and_a_bad_one_spoils_nothing():
    visitor = upload(
        Visitor("lab_data?saturation_from=given&saturation=0.009"),
        **{"junk.txt": b"no numbers", "=cmd().csv": LOG},
    )
    rows = visitor.rows("fits")
    assert column(rows, "File") == ["junk.txt", "'=cmd().csv"]
    for method in ("Least-squares", "Log-linear"):
        assert float(column(rows, f"{method} kLa (1/s)")[1]) == pytest.approx(np.log(2) / 60)
    assert "junk.txt" in visitor.warnings
    assert "Synthetic example, not" not in visitor.text


def test_an_upload_outlives_a_page_change_and_is_not_seen_by_others():
    visitor = upload(Visitor("lab_data"), **{"mine.csv": LOG})
    assert visitor.link == {"window": "rises", "saturation_from": "auto"}
    assert column(Visitor("lab_data").rows("fits"), "File") == ["Synthetic example"]
    assert column(visitor.go("analogy").go("lab_data").rows("fits"), "File") == ["mine.csv"]


def test_the_sheet_column_and_unit_can_be_changed():
    book = openpyxl.Workbook()
    for sheet, step in ((book.active, 1), (book.create_sheet("Slow"), 2)):
        for row in [
            ("Time (min)", "DO (mg/L)", "Spare"),
            *((step * n, 9 - 8 / 2**n, 9 - 8 / 4**n) for n in range(5)),
        ]:
            sheet.append(row)
    book.save(file := io.BytesIO())
    visitor = upload(
        Visitor("lab_data?saturation_from=given&saturation=0.009", unfold=True), **{"a.xlsx": file.getvalue()}
    )

    def halving_time():
        return np.log(2) / float(visitor.readings["Least-squares kLa"].split()[0])

    assert halving_time() == pytest.approx(60, rel=5e-3)
    for label, value, seconds in (
        ("Sheet", "sheet “Slow”", 120),
        ("Dissolved oxygen", "3. Spare", 60),
        ("Unit of Time", "s", 1),
    ):
        visitor.set(label, value)
        assert halving_time() == pytest.approx(seconds, rel=5e-3)


def test_the_real_logs_load_with_no_choices_and_give_the_reports_values(measurements):
    logs = {path.name: path.read_bytes() for path in sorted((measurements / "oxygen_logs").glob("[0-9]*"))}
    rows = upload(Visitor("lab_data?saturation_from=fitted"), **logs).set("Rows to fit", "all").rows("fits")
    assert all(1e-4 < float(kla) < 0.02 for kla in column(rows, "Least-squares kLa (1/s)"))
    assert [name for name, basis in zip(logs, column(rows, "C* is"), strict=True) if basis == "fitted"] == [
        "550.tsv"
    ]
    report = "lab_data?saturation_from=given&saturation=0.008894&window=level&drop_last=1"
    found = dict(
        zip(logs, column(upload(Visitor(report), **logs).rows("fits"), "Log-linear kLa (1/s)"), strict=True)
    )
    expected = {"100.xls": 0.00272, "500.xls": 0.00715, "850.xls": 0.00998, "950.xls": 0.01142}
    assert {name: round(float(found[name]), 5) for name in expected} == expected


@pytest.mark.parametrize("name", EXPECTED)
def test_each_stand_in_gives_its_kla_with_no_choice_to_make(name):
    expected, found = EXPECTED[name], klas(stand_in(name[:2]))
    right = [cycle["kla_per_s"] for cycle in expected.get("cycles", [expected])]
    right = list(right[0].values()) if isinstance(right[0], dict) else right
    right += [expected["second_block_kla_per_s"]] if "second_block_kla_per_s" in expected else []
    # Two files have four like channels. In another, the unit changes for a short block that is nearly level.
    right = {"01": right * 4, "02": right * 4, "04": [*right, 0]}.get(name[:2], right)
    assert [kla or 0 for kla in found] == pytest.approx(right, rel=0.02)


def test_a_window_is_moved_for_its_run_alone_and_can_be_put_back():
    visitor = stand_in(15).set("Run on show", "rise 2")
    found = visitor.rows("fits")
    moved = visitor.set("Window of this run", ("220", "270")).rows("fits")
    assert moved[1] == found[1]
    assert [column(moved, head)[1] for head in ("From (s)", "To (s)", "Rows fitted")] == ["220", "270", "6"]
    assert "at least 3 rows" in visitor.set("Window of this run", ("220", "230")).warnings
    assert visitor.click("Back to the window found").rows("fits") == found
    assert len(visitor.app.get("vega_lite_chart")) == 2  # The second compares the runs.


def test_the_window_by_level_gives_a_run_for_each_cycle():
    assert klas(stand_in(15).set("Rows to fit", "level").set("Up to", "8")) == pytest.approx(
        [0.02, 0.035], rel=0.02
    )


def test_a_falling_log_gives_no_kla_and_says_why():
    visitor = upload(Visitor("lab_data"), **{"a.csv": b"Minutes,DO (mg/L)\n0,8\n1,4\n2,2\n3,1\n4,0.5\n"})
    assert visitor.sentence == "This log holds no re-aeration, so there is no kLa."
    assert klas(visitor) == [None]


def test_a_guess_is_asked_about_and_the_answer_holds_for_all_files_with_that_header():
    def log(minutes):
        rows = (f"{n * minutes},{9 - 8 / 2**n},{7 - 5 / 1.5**n}\n" for n in range(12))
        return f"Time (min),Ch A,Ch B\n{''.join(rows)}".encode()

    visitor = upload(Visitor("lab_data"), **{"a.csv": log(1), "b.csv": log(2)})
    assert klas(visitor) == [None, None]
    assert visitor.picture.count("<svg") == 2
    assert klas(visitor.click("Use “Ch A”")) == pytest.approx([np.log(2) / 60, np.log(2) / 120])


def test_the_water_temperature_comes_from_the_log_unless_the_user_overrides_it():
    rows = "".join(f"{n},{7.5 - 7 / 2**n},30.0\n" for n in range(8))
    visitor = upload(
        Visitor("lab_data", unfold=True),
        **{"a.csv": f"Time (min),DO (mg/L),Temperature (°C)\n{rows}".encode()},
    )

    def at_20():
        return float(column(visitor.rows("fits"), "Least-squares kLa at 20 °C (1/s)")[0]) * 60 / np.log(2)

    assert "30 °C, as the log has it" in visitor.sentence
    assert at_20() == pytest.approx(1.024**-10)
    visitor.set("Use it in place", True)
    assert at_20() == pytest.approx(1)


def test_the_encoding_can_be_chosen():
    log = LOG.decode().replace("DO", "Кислород").encode("cp1251")
    visitor = upload(Visitor("lab_data", unfold=True), **{"a.csv": log})
    assert "Кислород" not in visitor.set("Encoding", "cp1252").text
    assert "Кислород" in visitor.set("Encoding", "cp1251").text


def test_nothing_outside_a_session_keeps_its_upload():
    visitor = upload(Visitor("lab_data"), **{"mine.csv": LOG}).click("Pin")
    table = weakref.ref(visitor.app.session_state["visit"].desks["lab_data"].values["kla"].shown.table)
    del visitor
    Visitor("analogy")  # The test runner itself remembers its last run.
    gc.collect()
    assert table() is None


def test_the_curve_of_a_short_run_that_is_not_on_show_has_all_its_points():
    visitor = upload(Visitor("lab_data"), two=(FILES / "15_two_cycles.csv").read_bytes())
    values = visitor.app.session_state["visit"].desks["lab_data"].values
    view = TOPICS["lab_data"].view_of(values)
    case = view.solve(values)
    curves = [mark for mark in view.chart(case, Units()).panels[0].marks if mark.name == "Least squares"]
    assert [len(curve.x) for curve in curves] == [len(run.rows) for run in case.runs]


def test_a_blank_line_in_a_header_does_not_turn_it_into_markdown():
    visitor = Visitor("lab_data", unfold=True)
    rows = "".join(f"{n},{9 - 8 / 2**n},{8 - 7 / 2**n}\n" for n in range(6))
    visitor.app.text_area[0].set_value(f'Time (s),"a\n\n![](/zz.png)",b\n{rows}')
    visitor.click("Use the pasted table")
    drawn = [each.value for each in visitor.app.markdown if "<svg" in each.value]
    assert any("zz.png" in each for each in drawn)
    assert not any("\n" in each for each in drawn)


def test_a_long_log_keeps_each_row_once_draws_some_runs_and_downloads_all():
    visitor = upload(Visitor("lab_data"), **{"week.csv": cycles(80)}).set("Run on show", "rise 50")
    assert klas(visitor) == pytest.approx([0.03] * 80, rel=0.03)
    assert "draws and lists the 30 runs around this one. The CSV has all 80" in visitor.text
    assert ("50. week.csv" in visitor.text, "20. week.csv" in visitor.text) == (True, False)
    values = visitor.app.session_state["visit"].desks["lab_data"].values
    view = TOPICS["lab_data"].view_of(values)
    case = view.solve(values)
    assert sum(len(run.rows) for run in case.runs) < len(case.shown.log.time)
    assert case.shown.direct is view.solve(values).shown.direct
    assert sum(mark.kind == "shade" for mark in view.chart(case, Units()).panels[0].marks) == 30
