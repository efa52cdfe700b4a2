"""A script's results show their working, and each step is the core's own arithmetic."""

import pickle
import random

import numpy as np
import pytest

import hmt
from hmt.lab.aeration import synthetic_readings
from hmt.records import CORRELATIONS, correlation
from hmt.working import writing
from hmt.working.sheet import Sheet, traced
from tests.app import calculator

AIR, WATER = hmt.Fluid(1.204, 1.825e-5, 0.02514, 1007), hmt.Fluid(998.2, 1.002e-3, 0.598, 4182)
STREAM = {"diffusivity": 2.6e-5, "velocity": 2.0}
TUBE = {"diffusivity": 2e-9, "mass_flow": 0.3, "diameter": 0.025, "length": 6, "inlet_temperature": 288.15}
WARM = {
    "surface_temperature": 320,
    "stream_temperature": 290,
    "expansion": 1 / 305,
    "surface_concentration": 0.03,
}


@pytest.mark.parametrize(
    ("solve", "answers"),
    [
        (lambda: hmt.plate_flow(AIR, length=9, **STREAM), {"h": "h", "C_f": "friction_coefficient"}),
        (lambda: hmt.plate_local(AIR, position=0.3, **STREAM), {"h": "h", "h_m": "h_m"}),
        (lambda: hmt.pipe_local(AIR, diameter=0.01, position=0.1, **STREAM), {"h": "h", "h_m": "h_m"}),
        (
            lambda: hmt.sphere_flow(AIR, diameter=0.01, correlation="whitaker", viscosity_ratio=2, **STREAM),
            {"h": "h"},
        ),
        (
            lambda: hmt.body_rates("cylinder", AIR, size=0.2, **STREAM, **WARM),
            {"q": "heat_rate", "n": "mass_rate"},
        ),
        (
            lambda: hmt.duct_rates(
                WATER, wall_temperature=350, resistance=1e-3, wall_concentration=0.01, **TUBE
            ),
            {"T_out": "outlet_temperature", "n": "mass_rate", "Δp": "pressure_drop"},
        ),
        (lambda: hmt.total_from_mass(0.02, film_temperature=303.15, exponent=0.6), {"h_t": "h_t"}),
        (
            lambda: hmt.bubble_column(
                WATER, diffusivity=2e-9, surface_tension=0.07, gas_velocity=0.05, diameter=2
            ),
            {"kLa": "kla", "k_L": "k_l"},
        ),
        (lambda: hmt.fit_kla(*synthetic_readings()), {"kLa": "kla", "C*": "saturation"}),
        (lambda: hmt.fit_kla_log_linear(*synthetic_readings(), saturation=9.1e-3), {"kLa_line": "kla"}),
    ],
)
def test_a_result_prints_and_typesets_its_working(solve, answers):
    result = pickle.loads(pickle.dumps(solve()))
    found = calculator.redo(str(result.working))
    assert {symbol: found[symbol] for symbol in answers} == pytest.approx(
        {symbol: getattr(result, name) for symbol, name in answers.items()}, rel=1e-3
    )
    assert "<math>" in result._repr_html_()


def test_many_cases_at_once_have_no_working_and_say_so():
    many = hmt.plate_flow(AIR, length=np.array([1, 2]), **STREAM)
    with pytest.raises(hmt.InputError, match="single case"):
        str(many.working)
    assert many._repr_html_() is None


def test_a_new_law_brings_its_own_step():
    @correlation("Made up", equation="")
    def made_up(reynolds, prandtl):
        return np.where(reynolds > 40, 0.683 * reynolds**0.466 * np.cbrt(prandtl), 1.0)

    CORRELATIONS.remove(made_up)
    sheet = Sheet()
    formula = traced(made_up, sheet.given("Re", 100, "", "given"), sheet.given("Pr", 8, "", "given"))
    sheet.section("Law")
    line = "Nu = 0.683 Re^0.466 Pr^(1/3) = 0.683*100^0.466*8^(1/3) = 11.68"
    assert line in str(sheet.finish(sheet.step("Nu", formula)))


def test_any_expression_is_written_so_that_it_reads_back_the_same():
    chance = random.Random(1)
    operations = ["{}+{}", "{}-{}", "{}*{}", "{}/{}", "{}**2*{}", "-{}*{}", "0.3*{}/{}", "{}/7-{}"]

    def expression(depth):
        if not depth:
            return chance.choice("abc")
        parts = (f"({expression(chance.randrange(depth))})" for _ in range(2))
        return chance.choice(operations).format(*parts)

    for _ in range(300):
        values = {name: round(chance.uniform(-9, 9), 3) for name in "abc"}
        steps = {name: Sheet().given(name, value, "", "given") for name, value in values.items()}
        text = expression(4)
        try:
            wanted = pytest.approx(eval(text, dict(values)), rel=1e-4, abs=1e-4)
        except ZeroDivisionError:
            continue
        whole = eval(text, dict(steps))
        assert calculator.evaluate(writing.numbers(whole, dict.fromkeys(steps.values(), 6))) == wanted, text
        assert calculator.from_formula(writing.formula(whole), values) == wanted, text
