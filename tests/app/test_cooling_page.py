"""The lab page's cooling analysis, and the way from one analysis to another."""

import ht
import numpy as np
import pytest

from hmt.lab.regression import Estimate
from hmt_ui.topics.lab_data import estimates
from hmt_ui.topics.lab_data.cooling_views import CONSTANT
from hmt_ui.units import Units
from tests.app.driver import Visitor, column
from tests.app.independent import At
from tests.app.test_lab_page import LOG, klas, upload
from tests.lab.test_cooling import csv
from tests.lab.test_layouts import FILES

COOLING = "lab_data?analysis=cooling"
H = "h (W/(m²·K))"


def stand_in(name, address=COOLING):
    return upload(Visitor(address, unfold=True), **{name: (FILES / name).read_bytes()})


def numbers(visitor, head):
    return [float(cell) for cell in column(visitor.rows("fits"), head)]


def rod_in_air(speed):
    """A 12 mm copper rod, whose h is Churchill and Bernstein's."""
    air, time = At(305), np.linspace(0, 400, 81)
    h = ht.Nu_cylinder_Churchill_Bernstein(speed * 0.012 / air.nu, air.pr) * air.k / 0.012
    return csv("Time (s),Rod (°C),Air (°C)", time, 20 + 50 * np.exp(-h * time / (8933 * 384 * 0.003)), 20)


def test_the_time_constant_needs_no_input_and_the_example_lends_no_body():
    visitor = stand_in("sphere_in_a_bath.txt")
    assert "warms towards 60 °C (from the file), with a time constant of 35.5 s" in visitor.sentence
    assert list(visitor.readings) == ["Time constant τ", "Ambient T_∞"]
    assert "Describe the body" in visitor.sentence
    assert "Give its material" in visitor.set("Body", "sphere").sentence
    visitor.set("Material", "own")
    visitor.set("Conductivity", "15").set("Density", "7900").set("Heat capacity", "480")
    assert numbers(visitor, H) == pytest.approx([900], rel=0.015)
    assert numbers(visitor, "Lumped h (W/(m²·K))") == pytest.approx(
        [0.0282 * 7900 * 480 * 0.04 / 6], rel=0.01
    )
    assert not visitor.warnings


def test_a_drink_is_no_solid_and_is_told_so():
    visitor = stand_in("cup_with_no_header.dat").set("Body", "cylinder").set("Material", "water")
    assert "A liquid stirs itself" in visitor.set("Diameter", "80").warnings
    assert "with a time constant of 11.7 min" in visitor.sentence
    visitor.set("Body", "uniform").set("Surface", "0.025")
    assert numbers(visitor, H) == pytest.approx([0.001429 * 4190 * 0.25 / 0.025], rel=0.015)


def test_a_curve_that_cannot_fix_h_shows_no_h():
    visitor = Visitor(f"{COOLING}&size=0.072")
    assert visitor.readings["Measured h"] == "not fixed"
    assert "cannot fix h" in visitor.warnings
    assert column(visitor.rows("fits"), H) == [""]


def test_runs_at_three_speeds_go_on_to_the_convection_fit():
    speeds = {"a.csv": 4, "b.csv": 8, "c.csv": 16}
    visitor = upload(Visitor(COOLING), **{name: rod_in_air(speed) for name, speed in speeds.items()})
    visitor.set("Body", "cylinder").set("Material", "copper").set("Diameter", "12").set("Fluid around", "air")
    assert "the correlation for still air" in visitor.sentence
    visitor.set("Emissivity", "0")
    for number, (name, speed) in enumerate(speeds.items(), 1):
        visitor.set("File on show", f"{number}. {name}").set("This run's speed", str(speed))
    found = numbers(visitor, H)
    assert found == pytest.approx(numbers(visitor, "Correlation's h (W/(m²·K))"), rel=0.02)
    air = At(305)
    lewis = air.nu / air.pr / air.d
    assert numbers(visitor, "h_m (m/s)") == pytest.approx(
        [h / (air.rho * air.cp * lewis ** (2 / 3)) for h in found], rel=0.02
    )
    visitor.click("Fit Nu against Re to these 3 runs")
    assert visitor.sentence.startswith("These runs give Nu = ")
    assert float(visitor.readings["Heat: exponent m"]) == pytest.approx(
        np.log(found[2] / found[0]) / np.log(4), abs=0.005
    )
    assert float(column(visitor.rows("rows"), "Re")[0]) == pytest.approx(4 * 0.012 / air.nu, rel=0.02)


def test_a_moved_window_is_fitted_as_it_is_and_warns_of_the_early_time():
    visitor = Visitor(COOLING).set("Window of this run", ("26", "100"))
    assert numbers(visitor, "From (s)") + numbers(visitor, "To (s)") == [26, 100]
    assert "The early time lasts into the fit" in visitor.warnings
    assert not visitor.click("Back to the window found").warnings


def test_each_dip_is_a_run_and_the_way_back_has_its_ambient_fitted():
    time = np.arange(0, 600.0, 2)
    warming = 80 - 60 * np.exp(-(time - 200) / 30)
    readings = np.select(
        [time < 200, time < 400],
        [20 + 60 * np.exp(-time / 25), warming],
        20 + 60 * np.exp(-(time - 400) / 35),
    )
    visitor = upload(Visitor(COOLING), **{"a.csv": csv("Time (s),Ball (°C),Bath (°C)", time, readings, 20)})
    assert numbers(visitor, "Time constant (s)") == pytest.approx([25, 30, 35], rel=0.01)
    assert column(visitor.rows("fits"), "The ambient is") == ["from the file", "fitted", "from the file"]
    assert "so its own is fitted" in visitor.set("Run on show", "curve 2").text


@pytest.mark.parametrize(
    ("estimate", "value", "interval"),
    [((182.2, 182.1, 182.3), "182 s", "±0.1"), ((14.76, 14.74, 14.79), "14.8 s", "14.7 to 14.8")],
)
def test_a_headline_number_lies_within_its_printed_interval(estimate, value, interval):
    shown = estimates.reading(CONSTANT, Estimate(*estimate), Units())
    assert (shown.text(Units()), shown.remark) == (value, f"95 %: {interval}")


def test_a_sensors_own_warming_is_not_the_run_on_show():
    time = np.arange(0, 2400.0, 5)
    readings = 22 + 60 * np.exp(-time / 1500) * (1 - np.exp(-time / 10))
    visitor = upload(Visitor(COOLING), **{"a.csv": csv("Time (s),Tea (°C)", time, readings)})
    assert (
        "Run 2 of 2: the body cools towards 22 °C (fitted), with a time constant of 25 min"
        in visitor.sentence
    )


@pytest.mark.parametrize("name", ["cup_with_no_header.dat", "sphere_in_a_bath.txt"])
def test_a_cooling_curve_gets_no_kla_and_is_pointed_on(name):
    visitor = stand_in(name, "lab_data")
    assert "Least-squares kLa" not in visitor.readings
    assert "looks like a cooling or heating curve" in visitor.text
    assert "with a time constant of" in visitor.click("Analyse it as that").sentence
    assert "looks like" not in visitor.text


def test_oxygen_and_runs_are_pointed_on_too():
    visitor = upload(Visitor(COOLING), **{"a.csv": LOG})
    assert klas(visitor.click("Analyse it as that")) == pytest.approx([np.log(2) / 60])
    visitor = upload(Visitor(COOLING), **{"a.csv": b"Re,Nu\n1e4,60\n4e4,120\n16e4,240\n"})
    assert visitor.click("Analyse it as that").readings["Heat: exponent m"] == "0.500"


def test_each_well_is_a_run():
    assert klas(stand_in("wells_in_long_format.csv", "lab_data")) == pytest.approx(
        [0.004, 0.01, 0.02, 0.04], rel=0.02
    )
