"""Numbers from outside our code: a published calculator, course cases, exact solutions and textbooks."""

import json
from decimal import Decimal
from pathlib import Path

import pytest


def _load(name):
    return json.loads((Path(__file__).parent / f"{name}.json").read_text(encoding="utf-8"))


WET_PLATE = _load("wet_plate")
COURSE = _load("course_cases")
EXACT = _load("exact")
TURBULENT = _load("turbulent")
TEXTBOOK = {problem["id"]: problem for problem in _load("textbook_problems")["problems"]}
RESISTANCES = {problem["id"]: problem for problem in _load("resistance_problems")["problems"]}


def printed(value):
    """Equal to whatever rounds to a printed number. Zeros at the end of a whole number count as rounding."""
    last_digit = Decimal(repr(value)).normalize().as_tuple().exponent
    return pytest.approx(value, rel=0, abs=0.5001 * 10.0**last_digit)
