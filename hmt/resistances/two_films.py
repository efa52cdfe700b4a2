"""A gas film and a liquid film in series, with Henry's law between them."""

from dataclasses import dataclass

import numpy as np

from hmt.checks import InputError, Numbers, between, broadcasts, plain, positive
from hmt.records import correlation
from hmt.resistances.series import film_or_none, film_resistance, in_series


@correlation(
    "Two films (Lewis and Whitman 1924)",
    equation=r"\frac{1}{K_y} = \frac{1}{k_y} + \frac{m}{k_x}, \quad K_x = m K_y, \quad N = K_y\,(y - m x)",
    exact=True,
)
def overall_gas_side(k_y: Numbers, k_x: Numbers, slope: Numbers) -> Numbers:
    """The overall coefficient on the gas's mole fractions, where y = m x at the interface."""
    return in_series(film_resistance(k_y), slope / k_x)


@dataclass(frozen=True)
class TwoFilms:
    """The `flux` is from the gas to the liquid. It and the coefficients are in mol/(m²·s).

    `gas_share` is the gas film's part of the resistance.
    """

    flux: Numbers
    overall_k_y: Numbers
    overall_k_x: Numbers
    interface_x: Numbers
    interface_y: Numbers
    gas_share: Numbers


@broadcasts
def two_films(
    k_y: Numbers, k_x: Numbers, *, slope: Numbers, gas_fraction: Numbers, liquid_fraction: Numbers
) -> TwoFilms:
    """For a dilute solute with y = `slope` x in equilibrium. A side with no film has an infinite coefficient.

    >>> found = two_films(1.0, 2.0, slope=2, gas_fraction=0.04, liquid_fraction=0)
    >>> found.flux, found.interface_y, found.gas_share
    (0.02, 0.02, 0.5)
    """
    k_y, k_x, slope = film_or_none("k_y", k_y), film_or_none("k_x", k_x), positive("slope", slope)
    gas, liquid = (
        between("gas_fraction", gas_fraction, 0, 1),
        between("liquid_fraction", liquid_fraction, 0, 1),
    )
    if np.any(np.isinf(k_y) & np.isinf(k_x)):
        raise InputError("k_y and k_x must not both be infinite: nothing would resist.")
    overall = overall_gas_side(k_y, k_x, slope)
    # As a weighted mean, which loses no digits where one film has nearly all the resistance.
    interface = overall * (gas * slope / k_x + slope * liquid / k_y)
    return TwoFilms(
        flux=plain(overall * (gas - slope * liquid)),
        overall_k_y=plain(overall),
        overall_k_x=plain(slope * overall),
        interface_x=plain(interface / slope),
        interface_y=plain(interface),
        gas_share=plain(overall / k_y),
    )
