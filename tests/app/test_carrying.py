"""A measurement on a model, carried to another size, speed or fluid."""

import random
from contextlib import suppress

import ht
import pytest

from hmt import InputError
from tests.app.driver import TOPICS, Visitor
from tests.app.independent import At
from tests.app.test_working import checked, shaken, start

CARRY = "analogy?more=measurement&carry=1"


def test_at_equal_reynolds_numbers_no_exponent_matters():
    """Twice the size at half the speed: Nu is the same, so h halves."""
    case = f"{CARRY}&measured_h=400&length=1&velocity=100&real_size=2&real_velocity=50"
    visitor, found = Visitor(case), Visitor(f"{case}&exponent=0.9").listed("results")
    assert "The two Re are equal" in visitor.sentence
    assert visitor.listed("results")["h"] == pytest.approx(200) == found["h"]
    assert found["h_m"] == pytest.approx(200 / (1.204 * 1007) * (0.731 / 0.583) ** (2 / 3), rel=1e-3)


def test_another_reynolds_number_says_what_it_assumes():
    assert "1.6 times the model's" in Visitor(CARRY).sentence
    assert "a guess" in Visitor(CARRY).sentence
    assert not Visitor(CARRY).warnings
    assert "only a guess" in Visitor(f"{CARRY}&real_velocity=10").warnings
    given = Visitor(f"{CARRY}&real_velocity=10&exponent=0.8")
    assert ("yours" in given.sentence, given.warnings) == (True, "")
    assert given.listed("results")["h"] == pytest.approx(12 * 8**0.8 / 4)


def test_heat_on_a_cylinder_in_air_gives_oxygen_on_one_in_water():
    air, water = At(293.15), At(293.15, "Water")
    h = ht.Nu_cylinder_Churchill_Bernstein(3 * 0.02 / air.nu, air.pr) * air.k / 0.02
    model = f"model_shape=cylinder&fluid=air&solute=water&velocity=3&diameter=0.02&measured_h={h}"
    visitor = Visitor(f"{CARRY}&{model}&real_fluid=water&real_solute=oxygen&real_size=0.1&real_velocity=0.2")
    sherwood = ht.Nu_cylinder_Churchill_Bernstein(0.2 * 0.1 / water.nu, water.nu / 2.1e-9)
    # That law has Pr in more than its cube root, which is worth 14 % between air and a liquid.
    assert visitor.listed("results")["h_m"] * 1.14 == pytest.approx(sherwood * 2.1e-9 / 0.1, rel=0.02)
    assert "its law's" in visitor.sentence


@pytest.mark.parametrize(
    ("case", "said"),
    [
        ("real_fluid=sodium&real_temperature=673&real_size=0.05&real_velocity=1", "does not give h."),
        ("model_shape=sphere&real_velocity=30", "above the range of Whitaker"),
        ("velocity=0.01&length=0.001&real_velocity=0.01&real_size=0.002", "plain conduction"),
        (
            "model_shape=pipe&developed=1&velocity=0.1&real_velocity=0.1&real_size=0.05&diffusivity=2e-6",
            "own laws",
        ),
    ],
)
def test_where_the_cube_root_fails_it_warns(case, said):
    assert said in Visitor(f"{CARRY}&{case}").warnings


def test_any_shape_is_held_to_no_correlation():
    assert not Visitor(f"{CARRY}&measured_h=10000&shape=pipe").warnings


def test_seeded_workings():
    chance, solved = random.Random(4), 0
    for _ in range(150):
        with suppress(InputError):
            checked("analogy", shaken(TOPICS["analogy"], start("analogy", "measurement", carry=True), chance))
            solved += 1
    assert solved > 75
