"""Logs in the layouts of real instruments, and the same faults under other names and in another order."""

import json
from pathlib import Path

import numpy as np
import pytest

from hmt.checks import InputError
from hmt.lab.oxygen_log import (
    OXYGEN_ROLES,
    OxygenUnknownError,
    oxygen_log,
    oxygen_logs,
    read_oxygen_log,
    read_oxygen_logs,
)
from hmt.lab.reading.columns import Choice, guess_columns
from hmt.lab.reading.decode import ENCODINGS
from hmt.lab.reading.reader import read_table, read_tables

FILES = Path(__file__).parent / "files"
EXPECTED = json.loads((FILES / "expected.json").read_text(encoding="utf-8"))["files"]
# Where the expected results describe a column, this is its name.
NAMES = {
    "Ch1 (5th column, under “Oxygen”)": "Oxygen Ch1",
    "Rugged DO (milligrams/L)": "Rugged DO",
    "pO2_2 Value (6th column)": "pO2_2 Value",
}
OXYGEN = np.array([0.5, 3.1, 4.9, 6.2, 7.1, 7.7])


def text(header, row, start=0, rows=6):
    """A header above rows in which t is the time, c the oxygen, p its percentage and w a temperature."""
    lines = [
        row.format(
            t=10 * (n + start), m=(n + start) / 6, c=c, p=10 * c, w=round(12 + n / 10, 1), n=n, half=c / 2
        )
        for n, c in enumerate(OXYGEN[:rows].tolist())
    ]
    return "\n".join([header, *lines, ""]).lstrip("\n").encode()


def columns(logs):
    return [log.choices["concentration"].column for log in logs]


@pytest.mark.parametrize("name", EXPECTED)
def test_stand_ins(name):
    expected, data = EXPECTED[name], (FILES / name).read_bytes()
    logs = read_oxygen_logs(data)
    first, last = logs[0], logs[name.startswith("04")]
    if first is last:
        assert (len(first.time), first.time[-1]) == pytest.approx((expected["rows"], expected["duration_s"]))
    else:
        assert (len(first.time), len(last.time), first.time[-1]) == (10, 5, 90)
    for end, log, row in (("first", first, 0), ("last", last, -1)):
        if f"{end}_mg_l" in expected:
            assert 1e3 * log.concentration[row] == pytest.approx(expected[f"{end}_mg_l"])
        if f"{end}_percent" in expected:
            percent = 100 * log.concentration[row] / log.saturation
            assert percent == pytest.approx(expected[f"{end}_percent"], abs=0.01)
    for role, key in (("time", "time_column"), ("concentration", "oxygen_column")):
        if key in expected:
            assert first.choices[role].column == NAMES.get(expected[key], expected[key])
    assert guess_columns(read_table(data, roles=OXYGEN_ROLES), OXYGEN_ROLES) == first.choices
    assert len(logs) == {"01": 4, "02": 4, "04": 2, "13": 2, "17": 2}.get(name[:2], 1)


LAYOUTS = {
    "group above channels": (
        ",Temperature (°C),,O2 (mg/L),\nTime (s),Ch 1,Ch 2,Ch 1,Ch 2",
        "{t},{w},{w},{c},---",
    ),
    "spread group name": (",Water,Temp.,(°C),Oxygen (mg/L)\nt (s),Ch1,Ch2,Ch3,Ch1", "{t},{w},{w},{w},{c}"),
    "unit in the next column": ("Cal O2;Unit;Reading;Unit;Time;Unit", "100;%a.s.;{c};mg/L;{m};min"),
    "spelled units": (
        "Elapsed,LDO,LDO,Temp\nminutes,Percent Saturation,milligrams per liter,Celsius",
        "{m},{p},{c},{w}",
    ),
    "three rows": ("Age;DO;;Temp\n;SP;PV;PV\nmin;ppm;ppm;°C", "{m};{n};{c};{w}"),
    "sampling row": ("TIMESTAMP,RECORD,DO\ns,-,mg/L\n,Smp,Avg", "{t},{n},{c}"),
    "stray left of the header": ("7,Time/min,Oxygen/mg/L,Phase/°", "{n},{m},{c},27"),
    "stray beside two names": ("Time/min,Oxygen/mg/L,,4.2", "{m},{c},,{n}"),
    "tags": ("Time (s) [Probe B],Temp [Probe B],O2 (mg/L) [Probe B]", "{t},{w},{c}"),
    "percentage first": ("Time (s),DO %,RDO Saturation (%Sat),RDO Concentration (mg/L)", "{t},{p},{p},{c}"),
    "constant first": ("Time (s),O2 (mg/L),Oxygen (mg/L)", "{t},9.1,{c}"),
    "set point first": ("Time (s),DO setpoint (mg/L),DO (mg/L)", "{t},{n},{c}"),
    "constant time": ("Time (s),Run duration (min),DO (mg/L)", "10,{m},{c}"),
    "empty time": ("Time,Logged (min),DO (mg/L)", ",{m},{c}"),
    "off-gas": ("Time (s),O2 (%),pO2 (mg/L)", "{t},{w},{c}"),
    "month first": ("Time [DD.MM.YYYY],DO (mg/L)", "12/25/2024 10:00:{n}0,{c}"),
    "day first": ("Time (mm/dd/yyyy),DO (mg/L)", "25/12/2024 10:00:{n}0,{c}"),
    "note below the header": ("Time (min),DO (mg/L)\nair on,valve open", "{m},{c}"),
    "flow in the name": ("Time (s),DO at high flow (mg/L)", "{t},{c}"),
    "no header": ("", "{t},{w},{c},7"),
    "unknown name": ("Time (s),Temp (°C),Tank (mg/L)", "{t},{w},{c}"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_kind_of_fault_in_another_form(layout):
    (log,) = read_oxygen_logs(text(*LAYOUTS[layout]))
    assert log.time == pytest.approx(10 * np.arange(6))
    assert 1e3 * log.concentration == pytest.approx(OXYGEN)
    assert guess_columns(log.table, OXYGEN_ROLES) == log.choices


@pytest.mark.parametrize(
    ("unit", "full"),
    [("% air saturation", 100), ("%O2", 20.95), ("hPa", 207.4), ("Torr", 155.5), ("mbar", 207.4)],
)
def test_relative_units(unit, full):
    data = f"Time (s),Pressure (hPa),pO2 ({unit})\n0,1013,0\n9,1012,{full}\n".encode()
    log = read_oxygen_log(data, saturation=8e-3)
    assert (log.relative, log.saturation) == (True, 8e-3)
    assert log.concentration[-1] == pytest.approx(8e-3, rel=1e-3)


def test_each_probe_has_its_own_time_and_temperature():
    header = "Time 1 (s),DO1 (%),DO1 (mg/L),T1 (°C),Time 2 (s),DO2 (%),T2 (°F),Case temp (°C)"
    one, two = read_oxygen_logs(text(header, "{t},{p},{c},{w},{n},{p},41,30"))
    assert columns([one, two]) == ["DO1 (mg/L)", "DO2 (%)"]
    assert (one.time[-1], one.temperature[0], one.relative, one.saturation) == (50, 285.15, False, None)
    assert (two.time[-1], two.temperature[0]) == pytest.approx((5, 278.15))
    assert two.saturation == pytest.approx(12.77e-3, rel=1e-3)
    assert columns(oxygen_logs(one.table, {"concentration": Choice("DO1 (%)")})) == ["DO1 (%)"]
    assert [log.time[-1] for log in oxygen_logs(one.table, {"time": Choice("Time 2 (s)")})] == [5, 5]


@pytest.mark.parametrize("placeholder", ["0.0", "-300", "999", "---", ""])
def test_an_absent_thermometer(placeholder):
    assert read_oxygen_log(text("t (s),DO (%),Temp (°C)", "{t},{p}," + placeholder)).temperature is None


@pytest.mark.parametrize("header", ["Time (s),A,B", ""])
def test_a_guess_is_a_question(header):
    table = read_table(text(header, "{t},{c},{half}"))
    with pytest.raises(OxygenUnknownError) as asked:
        oxygen_log(table)
    assert list(asked.value.candidates) == list(table.columns[1:])
    assert asked.value.candidates[table.columns[1]] == pytest.approx(OXYGEN)
    assert guess_columns(table, OXYGEN_ROLES)["concentration"] == Choice()
    assert oxygen_log(table, {"concentration": Choice(table.columns[2])}).time[-1] == 50


@pytest.mark.parametrize("other", ["Temperature", "T (°C)", "TDS (mg/L)", "DO setpoint (%)"])
def test_another_quantity_is_never_the_oxygen(other):
    with pytest.raises(InputError, match="Dissolved oxygen"):
        read_oxygen_log(text(f"Time (s),{other}", "{t},{w}"))


def test_a_unit_that_changes_down_its_column_is_followed():
    data = text("Time (s),Oxygen,Unit", "{t},{c},mg/L") + text("", "{t},{p},%a.s.", 6)
    log = read_oxygen_log(data, saturation=0.01)
    assert 1e3 * log.concentration == pytest.approx([*OXYGEN, *OXYGEN])
    assert "join only if C* is right" in " ".join(log.notices)


@pytest.mark.parametrize("header", [",DO (% sat)", "s,%"])
def test_a_short_header_starts_a_block_too(header):
    logs = read_oxygen_logs(text("Time (s),DO (mg/L)", "{t},{c}") + text(header, "{t},{p}", 6))
    assert [(len(log.time), log.relative) for log in logs] == [(6, False), (6, True)]


def test_a_controller_does_not_stand_in_for_a_level_probe():
    with pytest.raises(OxygenUnknownError):
        read_oxygen_log(text("Time (s),DO.PV (%),DO.Out (%)", "{t},0,{p}"))


def test_a_spreadsheet_clock_saved_as_text():
    log = read_oxygen_log(b"Time,DO (mg/L)\n23:59:55,1\n1900-01-01 00:00:05,2\n1900-01-01 00:00:15,3\n")
    assert log.time.tolist() == [0, 10, 20]


def test_blocks():
    first = text("Time (s),DO (mg/L)", "{t},{c}")
    other = text("Time (s),Flow,Valve", "{t},{w},1")
    swapped = text("Vessel,B\nInterval,10\nDO,Time\nµg/L,min", "{c},{m}")
    logs = read_oxygen_logs(other + first + swapped + first)
    assert [log.table.part for log in logs] == ["block 2", "block 3", "block 4"]
    assert [log.time[-1] for log in logs] == pytest.approx([50] * 3)
    assert [log.concentration[0] for log in logs] == pytest.approx([5e-4, 5e-7, 5e-4])
    assert len(read_tables(first + first)) == 2


@pytest.mark.parametrize(
    "between",
    ["Time (s),DO (mg/L)", "Page 2\nTime (s),DO (mg/L)", "air on,valve open", "Err,Err", "paused,by,hand"],
)
def test_a_page_break_or_a_remark_starts_no_block(between):
    (log,) = read_oxygen_logs(text("Time (s),DO (mg/L)", "{t},{c}") + text(between, "{t},{c}", 6))
    assert (len(log.time), log.table.part) == (12, "")
    assert "8" in " ".join(log.notices)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_chosen_encoding(encoding):
    name = next(
        word
        for word in ("Кислород", "Oxygène", "Oxygén", "酸素")
        if "?" not in word.encode(encoding, "replace").decode(encoding)
    )
    table = read_table(f"Time,{name}\n0,1\n".encode(encoding), encoding=encoding)
    assert (table.columns[1], table.encoding) == (name, encoding)


@pytest.mark.parametrize("encoding", ["utf-8", "klingon", "hex"])
def test_a_wrong_encoding(encoding):
    with pytest.raises(InputError, match="encoding"):
        read_table("Time,Oxygène\n0,1\n".encode("cp1252"), encoding=encoding)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Time A (s),DO A (mg/L),Time B (s),DO B (mg/L)", "{a},{c},{b},{c}"),
        ("Run 1: Time (min),Run 1: DO (mg/L),Run 2: Time (s),Run 2: DO (mg/L)", "{n},{c},{b},{c}"),
        ("DO (mg/L),Time (s),DO (mg/L),Time (s)", "{c},{a},{c},{b}"),
        ("Time A (s),Time B (s),DO A (mg/L),DO B (mg/L)", "{a},{b},{c},{c}"),
    ],
)
def test_two_probes_with_two_clocks(header, row):
    rows = (row.format(n=n, a=60 * n, b=20 * n, c=9 - 8 / 2**n) for n in range(6))
    logs = read_oxygen_logs("\n".join([header, *rows]).encode())
    assert [log.time[-1] for log in logs] == [300, 100]


def test_minutes_and_seconds_that_a_spreadsheet_took_for_hours_and_minutes():
    (log,) = read_oxygen_logs(b"Time (mm:ss),DO (mg/L)\n14:50:00,1\n15:00:00,5\n15:10:00,7\n")
    assert log.time.tolist() == [0, 10, 20]
