"""Layers, two films, fins and catalysts, against limits and independent numerics."""

import math

import ht
import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp
from scipy.linalg import expm

import hmt
from hmt.resistances import film_laws
from hmt.resistances.effectiveness import remaining
from hmt.resistances.fin import Catalyst, Fin
from hmt.resistances.heat_wall import HeatWall, Layer, solve_heat_wall
from hmt.resistances.henry import FORMS, IN_WATER, Conditions
from hmt.resistances.interface import FallingFilm, Interface, Stated, solve_interface
from hmt.resistances.path import Shell
from hmt.resistances.solute_wall import Barrier, SoluteWall, solve_solute_wall
from hmt.resistances.stagnant import StagnantGas, solve_stagnant

AREAS = {
    "plane": lambda r: 2.0,
    "cylinder": lambda r: 4 * math.pi * r,
    "sphere": lambda r: 4 * math.pi * r**2,
}


@pytest.mark.parametrize("shape", AREAS)
def test_seeded_walls_against_fouriers_law_integrated(shape):
    chance, area = np.random.default_rng(1), AREAS[shape]
    for count in [*range(6)] * 5:
        thicknesses, conductivities = 10 ** chance.uniform(-3, -1, count), 10 ** chance.uniform(-2, 2, count)
        radius, inner, outer = 10 ** chance.uniform(-3, 0), *10 ** chance.uniform(0, 3, 2)
        radii = radius + np.r_[0, np.cumsum(thicknesses)]
        parts = [quad(lambda r: 1 / area(r), *radii[n : n + 2])[0] / k for n, k in enumerate(conductivities)]
        parts = [1 / (inner * area(radii[0])), *parts, 1 / (outer * area(radii[-1]))]
        sides = {"inside": 400, "outside": 290, "inner_film": inner, "outer_film": outer}
        found = hmt.through_layers(shape, thicknesses, conductivities, radius=radius, extent=2, **sides)
        assert found.resistances == pytest.approx(parts)
        assert found.rate == pytest.approx(110 / sum(parts))
        assert found.faces == pytest.approx(400 - found.rate * np.cumsum(parts)[:-1])


def test_a_lagged_pipe_against_ht():
    theirs = ht.cylindrical_heat_transfer(453, 301, 1e4, 22.7, 0.078, [0.0054, 0.05], [56, 0.06])
    sides = {"inside": 453, "outside": 301, "inner_film": 1e4, "outer_film": 22.7}
    ours = hmt.through_layers("cylinder", [0.0054, 0.05], [56, 0.06], radius=0.039, **sides)
    assert ours.rate == pytest.approx(theirs["Q"])


def test_no_layer_is_a_film_alone_and_no_film_either_is_refused():
    bare = hmt.through_layers("sphere", [], [], inside=1, outside=3, radius=0.5, outer_film=10)
    assert (bare.rate, *bare.faces) == pytest.approx((-20 * math.pi, 1))
    with pytest.raises(hmt.InputError, match="Nothing resists"):
        hmt.through_layers("plane", [], [], inside=1, outside=0)


@pytest.mark.parametrize("shape", ["cylinder", "sphere"])
def test_a_thin_shell_is_a_plane(shape):
    ends = {"inside": 1, "outside": 0}
    shell = hmt.through_layers(shape, [1e-6], [3], radius=1, extent=2, **ends)
    assert shell.rate == pytest.approx(
        hmt.through_layers("plane", [1e-6], [3], extent=4 * math.pi, **ends).rate, 1e-5
    )


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"shape": "cone"}, "shape"),
        ({"shape": "sphere"}, "radius"),
        ({"thicknesses": [-1]}, "thicknesses"),
        ({"thicknesses": 0.1}, "thicknesses"),
        ({"conductivities": [1, 2]}, "one value for each layer"),
        ({"conductivities": [0]}, "conductivities"),
        ({"inner_film": 0}, "inner_film"),
        ({"outer_film": math.nan}, "outer_film"),
    ],
)
def test_impossible_layers_are_named(change, named):
    case = {"shape": "plane", "thicknesses": [0.1], "conductivities": [1], "inside": 1, "outside": 0}
    with pytest.raises(hmt.InputError, match=named):
        hmt.through_layers(**case | change)


@pytest.mark.parametrize("film", [12.0, hmt.Surroundings("air", emissivity=0.9), hmt.Surroundings("air", 2)])
@pytest.mark.parametrize("shape", ["cylinder", "sphere"])
def test_the_rate_peaks_at_the_critical_radius(shape, film):
    wall = HeatWall(
        shell=Shell(shape, 5e-4), layers=(Layer(1e-3, 0.2),), inside=340, outside=295, outer_film=film
    )
    coats = np.geomspace(1e-4, 0.3, 200)
    best = 5e-4 + coats[np.argmax([solve_heat_wall(wall.coated(each)).rate for each in coats])]
    assert solve_heat_wall(wall).critical_radius == pytest.approx(best, rel=0.03)


@pytest.mark.parametrize("seed", range(12))
def test_no_coat_in_air_passes_more_than_one_that_ends_at_the_critical_radius(seed):
    chance = np.random.default_rng(seed)
    radius, lining, conductivity = 10 ** chance.uniform([-3.5, -4, -1.5], [-1.5, -2, 0.3])
    wall = HeatWall(
        shell=Shell(("cylinder", "sphere")[seed % 2], radius),
        layers=(Layer(lining, 1.0), Layer(0.01, conductivity)),
        inside=(250, 340, 800)[seed % 3],
        outside=295,
        inner_film=10 ** chance.uniform(1.5, 3.5),
        outer_film=hmt.Surroundings("air", chance.choice([0, 3]), chance.random()),
    )
    start = radius + lining
    peak = solve_heat_wall(wall).critical_radius or start
    tried = [peak, *(max(peak * factor, start) for factor in (0.3, 0.8, 0.93, 1.07, 1.25, 3))]
    rates = [abs(solve_heat_wall(wall.coated(each - start)).rate) for each in tried]
    assert rates[0] == pytest.approx(max(rates), rel=1e-4)


def test_an_air_gap_warns_only_when_it_would_circulate():
    def kinds(gap):
        layers = (Layer(0.004, "glass"), Layer(gap, "air"), Layer(0.004, "glass"))
        wall = HeatWall(shell=Shell(), layers=layers, inside=293, outside=273, inner_film=8, outer_film=25)
        return {each.kind for each in solve_heat_wall(wall).notices}

    assert kinds(0.006) == {"gap_radiation"}
    assert kinds(0.02) == {"gap", "gap_radiation"}


def test_heat_and_mass_agree_when_their_numbers_do():
    sides = {
        "shell": Shell("cylinder", 0.01, 3),
        "inside": 350,
        "outside": 300,
        "inner_film": 40,
        "outer_film": 7,
    }
    heat = solve_heat_wall(HeatWall(layers=(Layer(0.01, 0.6), Layer(0.02, 0.05)), **sides))
    barriers = (
        Barrier(thickness=0.01, diffusivity=0.2, partition=3),
        Barrier(thickness=0.02, diffusivity=0.5, porosity=0.4, tortuosity=4),
    )
    mass = solve_solute_wall(SoluteWall(layers=barriers, **sides))
    assert (mass.rate, *mass.path.series.faces) == pytest.approx((heat.rate, *heat.faces))
    fin = Fin(length=0.1, thickness=0.004, conductivity=200, h=50, base=301, fluid=300, tip=False)
    slab = Catalyst(shape="slab", size=0.1, diffusivity=200, rate_constant=4 * 50 / 0.004, surface=1)
    assert (slab.flux * fin.section, slab.centre) == pytest.approx((fin.rate, fin.tip_temperature - 300))


def test_a_stagnant_gas_against_ficks_law_with_bulk_flow_integrated():
    state = {"temperature": 300, "pressure": 1e5}
    flux = hmt.stagnant_flux(2e-5, 0.1, near_fraction=0.8, far_fraction=0.1, **state)
    assert flux == pytest.approx(1e5 / (8.314463 * 300) * 2e-4 * quad(lambda y: 1 / (1 - y), 0.1, 0.8)[0])
    assert hmt.stagnant_flux(2e-5, 0.1, near_fraction=0.1, far_fraction=0.8, **state) == pytest.approx(-flux)
    with pytest.raises(hmt.InputError, match="near_fraction"):
        hmt.stagnant_flux(2e-5, 0.1, near_fraction=1, far_fraction=0, **state)


@pytest.mark.parametrize(("radius", "stirred"), [(0.005, False), (0.05, True)])
def test_water_vapour_overturns_the_air_of_a_wide_tube(radius, stirred):
    gas = StagnantGas(shell=Shell("tube", radius), thickness=0.2, temperature=303, humidity=0)
    assert bool(solve_stagnant(gas).notices) == stirred


def test_seeded_two_films_carry_one_flux_through_an_interface_in_equilibrium():
    chance = np.random.default_rng(2)
    k_y, k_x, slope = 10 ** chance.uniform(-2, 3, (3, 200))
    y, x = chance.uniform(0, 0.05, (2, 200))
    found = hmt.two_films(k_y, k_x, slope=slope, gas_fraction=y, liquid_fraction=x)
    assert found.interface_y == pytest.approx(slope * found.interface_x)
    for flux in (
        k_y * (y - found.interface_y),
        k_x * (found.interface_x - x),
        found.overall_k_x * (y / slope - x),
    ):
        assert flux == pytest.approx(found.flux)
    assert found.gas_share == pytest.approx((y - found.interface_y) / (y - slope * x))


def test_henrys_forms_for_oxygen():
    """Sander (2015), table 2, at 25 °C: 1.3e-5 mol/(m³·Pa) is 2.38e-5 for each atm, and 0.0322 as c_L/c_G."""
    conditions = Conditions(101325, 298.15, 55345)
    given = {"solubility": 1.3e-5, "volatility": 1 / 1.3e-5, "ratio": 1 / 0.03223, "slope": 1 / 2.38e-5}
    given["pressure"] = 101325 / 2.38e-5
    assert {form: conditions.constant(form, 1 / 2.38e-5) for form in FORMS} == pytest.approx(given, rel=1e-3)


@pytest.mark.parametrize("height", [0.01, 0.5, 1, 5, 50])
def test_a_falling_film_against_finite_volumes(height):
    film, edges = FallingFilm(0.05, height), np.linspace(0, 1, 121) ** 2
    carried, links = np.diff(edges - edges**3 / 3), 1 / np.diff(np.r_[0, (edges[1:] + edges[:-1]) / 2])
    matrix = np.diag(links[1:], 1) + np.diag(links[1:], -1) - np.diag(links + np.r_[links[1:], 0])
    left = expm(matrix / carried[:, None] * film.fourier(2e-9)).sum(axis=1) @ carried / carried.sum()
    case = Interface(
        henry=Stated("solubility", 3e-4), gas_film=Stated("none"), liquid_film=film, gas_fraction=1
    )
    assert solve_interface(case).uptake == pytest.approx(0.05 / 997 * 3e-4 * 101325 * (1 - left), rel=0.02)


def test_renewal_is_penetration_averaged_over_random_ages():
    mean, _ = quad(lambda age: math.sqrt(2e-9 / (math.pi * age)) * 3 * math.exp(-3 * age), 0, 20)
    assert film_laws.renewal(2e-9, 3) == pytest.approx(mean, rel=1e-4)


@pytest.mark.parametrize("modulus", [0.3, 2, 9])
@pytest.mark.parametrize(("shape", "bend"), [("slab", 0), ("cylinder", 1), ("sphere", 2)])
def test_effectiveness_and_profile_against_the_equation_solved(shape, bend, modulus):
    x = np.linspace(0, 1, 41)
    solved = solve_bvp(
        lambda x, y: np.array([y[1], modulus**2 * y[0]]),
        lambda centre, rim: np.array([centre[1], rim[0] - 1]),
        x,
        np.ones((2, x.size)),
        S=np.diag([0, -bend]),
        tol=1e-7,
    ).sol
    assert hmt.effectiveness(shape, modulus) == pytest.approx(
        (bend + 1) * solved(1)[1] / modulus**2, rel=1e-5
    )
    assert remaining(shape, modulus, 1 - x) == pytest.approx(solved(x)[0], abs=1e-5)


@pytest.mark.parametrize(("shape", "dimensions"), [("slab", 1), ("cylinder", 2), ("sphere", 3)])
def test_a_very_small_and_a_very_large_modulus(shape, dimensions):
    assert hmt.effectiveness(shape, [0, 1e-300, 1e-9, 1e-5]) == pytest.approx(1, abs=1e-10)
    large = np.array([1e7, 1e15, 1e200])
    assert hmt.effectiveness(shape, large) * large == pytest.approx(dimensions)
    assert np.all(np.diff(hmt.effectiveness(shape, np.geomspace(1e-4, 1e4, 400))) < 0)


def test_a_convecting_tip_against_the_exact_fin():
    fin = Fin(length=0.03, thickness=0.01, conductivity=50, h=100, base=400, fluid=300)
    m = math.sqrt(4 * 100 / (50 * 0.01))
    tip, sinh, cosh = 100 / (m * 50), math.sinh(m * 0.03), math.cosh(m * 0.03)
    assert fin.rate == pytest.approx(
        50 * fin.section * m * 100 * (sinh + tip * cosh) / (cosh + tip * sinh), 1e-3
    )
    assert fin.tip_temperature == pytest.approx(300 + 100 / (cosh + tip * sinh), abs=0.02)


def test_the_listed_solubilities_agree_with_another_compilation():
    """ChemSep's Henry constants for water at 25 °C, as c/p in mol/(m³·Pa)."""
    chemsep = {"O₂": 1.25e-5, "CO₂": 3.42e-4, "H₂S": 1.01e-3, "SO₂": 1.39e-2, "NH₃": 0.592}
    assert {gas.formula: gas.solubility for gas in IN_WATER.values()} == pytest.approx(chemsep, rel=0.07)
