"""Files that hold no oxygen, several clocks, or several logs in one column; and each fault in other forms."""

import json
from pathlib import Path

import numpy as np
import pytest

import hmt
from hmt.lab.oxygen_log import OxygenUnknownError
from tests.lab.test_instruments import OXYGEN, columns, text

FILES = Path(__file__).parent / "layouts"
EXPECTED = json.loads((FILES / "expected.json").read_text(encoding="utf-8"))["files"]


def logs_of(name):
    return hmt.read_oxygen_logs((FILES / name).read_bytes())


def warnings(log):
    return " ".join(notice for notice in log.notices if not notice.quiet)


@pytest.mark.parametrize("name", [name for name, each in EXPECTED.items() if "kla" in each])
def test_stand_ins(name):
    expected, logs = EXPECTED[name], logs_of(name)
    klas = expected["kla"] if isinstance(expected["kla"], dict) else {"": expected["kla"]}
    for log, (part, kla) in zip(logs, klas.items(), strict=True):
        assert (len(log.time), log.time[-1]) == pytest.approx((expected["rows"], expected["seconds"]))
        shown = log.concentration * (100 / log.saturation if expected["unit"] == "%" else 1e3)
        assert (shown[0], shown[-1]) == pytest.approx((expected["first"], expected.get("last", shown[-1])))
        assert hmt.fit_kla(log.time, log.concentration).kla == pytest.approx(kla, rel=0.02)
        assert part in log.table.part
    if "temperature_C" in expected:
        assert logs[0].temperature == pytest.approx(expected["temperature_C"] + 273.15, abs=0.05)


@pytest.mark.parametrize("name", ["optical_density_and_offgas.csv", "cup_with_no_header.dat"])
def test_with_no_evidence_of_oxygen_a_stand_in_is_asked_about(name):
    with pytest.raises(OxygenUnknownError):
        logs_of(name)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Time (s),OD", "{t},{c}"),
        ("Time (s),OD 600", "{t},{half}"),
        ("Time (s),Offgas O2 (%)", "{t},{w}"),
        ("Time (s),CO2 (%),O2 (%)", "{t},{half},{w}"),
        ("Time (s),Oxygen (%)", "{t},20.{n}"),
        ("Time (s),Outlet O2 (%)", "{t},{c}"),
        ("Time (s),C", "{t},{p}"),
        ("Time (s),Weight", "{t},{c}"),
        ("", "{t},{p}"),
        ("", "{t},{w}"),
    ],
)
def test_other_quantities_are_asked_about(header, row):
    with pytest.raises(OxygenUnknownError):
        hmt.read_oxygen_logs(text(header, row))


@pytest.mark.parametrize(
    "header", ["Tiempo (s),OD (mg/L),CO2", "t (s),DO (mg/L),CO2", "t (s),O2 (mg/L),CO2 (%)"]
)
def test_a_unit_of_dissolved_oxygen_is_evidence(header):
    assert columns(hmt.read_oxygen_logs(text(header, "{t},{c},{w}"))) == [header.split(",")[1]]


def test_one_column_lacks_a_time_and_not_oxygen():
    with pytest.raises(hmt.InputError, match="no time column"):
        logs_of("one_column_with_settings.dtm")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Response time (s),Logged (min),DO (mg/L)", "{c},{m},{c}"),
        ("Time left (s),Minutes,DO (mg/L)", "9{n}0,{m},{c}"),
        ("Time (s),Stamp,DO (mg/L)", "0.0{n},10:00:{n}0,{c}"),
        ("Run time (s),Clock,DO (mg/L)", "7,10:00:{n}0,{c}"),
        ("ElapsedSeconds,DOValue", "{t},{c}"),
    ],
)
def test_the_real_clock_wins(header, row):
    (log,) = hmt.read_oxygen_logs(text(header, row))
    assert log.time == pytest.approx(10 * np.arange(6))


def test_a_clock_that_starts_late_loses_no_rows():
    data = text("Elapsed time (s),Logged (min),DO (mg/L)", ",{m},{c}", rows=2) + text(
        "", "{t},{m},{c}", start=2
    )
    assert len(hmt.read_oxygen_log(data).time) == 8


def test_only_clocks_that_disagree_are_named():
    (log,) = logs_of("two_clocks_that_disagree.csv")
    assert "“Time (hh:mm:ss)” counts 9.1 % less time than “Logtime (min)”, which is taken" in warnings(log)
    assert not warnings(hmt.read_oxygen_log(text("Time,Logtime (min),DO (mg/L)", "23:59:{n}0,{m:.2f},{c}")))


def long(header, row, labels, interleaved):
    order = [(label, n) for label in range(len(labels)) for n in range(6)]
    order.sort(key=lambda pair: pair[::-1] if interleaved else pair)
    rows = (
        row.format(
            label=labels[label],
            t=10 * n,
            on=5 * number,
            c=OXYGEN[n] / (1 + label),
            first=labels[label] * (n == 0),
        )
        for number, (label, n) in enumerate(order)
    )
    return "\n".join([header, *rows]).encode()


@pytest.mark.parametrize(
    ("header", "row", "labels", "interleaved"),
    [
        ("Time (s),Probe,DO (mg/L)", "{t},{label},{c}", "12", True),
        ("Run,Time (s),DO (mg/L)", "{label},{t},{c}", "12", False),
        ("Sensor ID,Time (s),DO (mg/L)", "{label},{on},{c}", ["x7", "x9"], True),
        ("Time (s),DO (mg/L),Strain", "{t},{c},{label}", ["wild", "mutant"], True),
        ("Time (s),DO (mg/L),rpm setting", "{t},{c},{label}", ["200", "400"], False),
        ("rpm,Time (s),DO (mg/L)", "{label},{t},{c}", ["200", "400"], False),
        ("Run,Time (s),DO (mg/L)", "{first},{t},{c}", "12", False),
    ],
)
def test_a_column_of_labels_splits_the_log(header, row, labels, interleaved):
    one, other = hmt.read_oxygen_logs(long(header, row, labels, interleaved))
    assert one.time.tolist() == other.time.tolist() == [0, 10, 20, 30, 40, 50]
    assert [*1e3 * one.concentration, *2e3 * other.concentration] == pytest.approx([*OXYGEN, *OXYGEN])
    assert labels[1] in other.table.part


@pytest.mark.parametrize("name", ["Phase", "Run"])
def test_a_state_that_comes_and_goes_splits_nothing(name):
    data = (
        text(f"Time (s),{name},DO (mg/L)", "{t},on,{c}")
        + text("", "{t},off,{c}", 6)
        + text("", "{t},on,{c}", 12)
    )
    assert len(hmt.read_oxygen_logs(data)) == 1


def test_a_table_of_variables_gives_its_oxygen():
    rows = (f"{10 * n},DO,{c},mg/L\n{10 * n},Temperature,20.{n},°C\n" for n, c in enumerate(OXYGEN))
    (log,) = hmt.read_oxygen_logs(f"Time (s),Variable,Value,Unit\n{''.join(rows)}".encode())
    assert 1e3 * log.concentration == pytest.approx(OXYGEN)


@pytest.mark.parametrize(
    "header",
    [
        *("Temp (°F)".encode(encoding) for encoding in ("mac_roman", "cp850", "cp1252")),
        *(f"Temp ({sign}F)".encode() for sign in ("¡", "Â°", "?", "\ufffd", "ï¿½", "¬∞", "ø")),
        b"WaterTempF",
    ],
)
def test_a_mangled_degree_sign(header):
    log = hmt.read_oxygen_log(b"Time (s),DO (mg/L)," + header + b"\n0,1,50\n9,2,50\n")
    assert log.temperature == pytest.approx(283.15)


@pytest.mark.parametrize(
    ("header", "value"), [("Temp (grad)", "12"), ("Temperature", "68"), ("Temp (°C)", "295")]
)
def test_a_temperature_that_cannot_be_read_is_named(header, value):
    log = hmt.read_oxygen_log(text(f"Time (s),DO (mg/L),{header}", "{t},{c}," + value))
    assert log.temperature is None
    assert f"“{header}” looks like the water's temperature" in warnings(log)


@pytest.mark.parametrize("name", ["Oxygen uptake (mg/L)", "Cs-DO (mg/L)", "BOD (mg/L)", "Ozone (mg/L)"])
def test_another_solute_or_a_derived_column_is_refused(name):
    with pytest.raises(hmt.InputError, match="No column was found"):
        hmt.read_oxygen_logs(text(f"Time (s),{name}", "{t},{c}"))


@pytest.mark.parametrize(
    "header",
    [
        "DO level (%),Heater temp (°C),Reactor temp (°C)",
        "DO (%),Temp (°C),Water temp (°C)",
        "Ch1 DO (%),Flow,Ch2 Temp (°C)",
        "DO (%),Flow,T",
        "DO (%),Lab temp,T_water",
    ],
)
def test_the_waters_temperature_is_found_among_others(header):
    assert hmt.read_oxygen_log(text(f"Time (s),{header}", "{t},{p},40,30")).temperature == pytest.approx(
        303.15
    )
