"""The inputs for what the surface gives off, and for its concentration there and in the stream."""

from dataclasses import replace

import hmt
from hmt.rates.driving_force import SATURATED, can_saturate
from hmt_ui import units as u
from hmt_ui.cases import medium, typed_fluid
from hmt_ui.scene.fields import Choice, Field, Flag, Number, Values
from hmt_ui.units import Quantity

# For each basis: its symbol, unit, defaults at the surface and in the stream, slider's top, and limit.
_BASES = {
    "humidity": ("Relative humidity", "φ", u.PERCENT, (1.0, 0.5), 1, 1),
    "mass": ("Mass per volume", "C", u.CONCENTRATION, (0.009, 0.0), 0.05, 1e4),
    "moles": ("Moles per volume", "c", u.MOLAR_DENSITY, (1.0, 0.0), 50, 1e6),
    "fraction": ("Mole fraction", "y", u.NONE, (0.02, 0.0), 0.5, 1),
    "pressure": ("Partial pressure", "p", u.PRESSURE, (2000.0, 0.0), 5e4, 1e8),
}
_NUMBERS = tuple(
    Number(
        f"{place}_{basis}",
        Quantity(f"{label} {'humidity' if basis == 'humidity' else 'solute'}", f"{symbol}{mark}", unit),
        default,
        (0, top),
        (0, limit),
        step=top / unit.scale / 50 if basis == "humidity" else 1e-5,
    )
    for basis, (_, symbol, unit, defaults, top, limit) in _BASES.items()
    for place, label, mark, default in zip(
        ("surface", "stream"), ("Surface's", "Fluid's"), ("_s", ""), defaults, strict=True
    )
)
INPUTS: tuple[Field, ...] = (
    Flag("heat_only", "Heat only", help="A dry surface, which gives off nothing and takes up nothing."),
    Choice(
        "vapour", "The vapour", {"water": "Water", "naphthalene": "Naphthalene", "other": "Another"}, "water"
    ),
    Choice(
        "basis",
        "Concentrations given as",
        {key: entry[0] for key, entry in _BASES.items()} | {"humidity": "Relative humidity, or else mass"},
        "humidity",
        "A humidity is for water or naphthalene in a gas, beside a surface of known temperature.",
        clerical=True,
    ),
    Flag("saturated", "The surface is saturated", True, "Its vapour pressure follows from its temperature."),
    *_NUMBERS,
    Number("molar_mass", Quantity("Solute's molar mass", "M", u.MOLAR_MASS), 0.032, (0.002, 1), (1e-3, 1e3)),
    Number(
        "gas_molar_mass", Quantity("Gas's molar mass", "M_B", u.MOLAR_MASS), 0.02897, (0.002, 0.2), (1e-3, 1)
    ),
    Number(
        "liquid_molar_mass",
        Quantity("Liquid's molar mass", "M_B", u.MOLAR_MASS),
        0.018015,
        (0.01, 1),
        (1e-3, 1e3),
    ),
)


def has_solute(values: Values) -> bool:
    """Heat alone needs one only to turn a typed h_m into h."""
    return not values["heat_only"] or values["coefficients"] == "h_m"


def medium_of(values: Values) -> hmt.Medium:
    """The shared case's medium, with what only this page asks for."""
    base = medium.read(values)
    solute = base.solute
    assert solute is not None
    if medium.is_typed(values):
        known = base.is_gas and values["vapour"] != "other"
        solute = (
            replace(solute, name=values["vapour"])
            if known
            else replace(solute, molar_mass=values["molar_mass"])
        )
    return replace(
        base,
        solute=replace(solute, densening=values["densening"]) if has_solute(values) else None,
        expansion=values["expansion"] or None,
        viscosity_ratio=None if values["viscosity_ratio"] == 1 else values["viscosity_ratio"],
        molar_mass=values[_carrier_key(base)],
    )


def concentrations(values: Values) -> tuple[hmt.Concentration, hmt.Concentration]:
    """At the surface and in the stream."""
    basis = _basis(values)
    if basis == "pressure" and not medium.read(values).is_gas and not values["heat_only"]:
        raise hmt.InputError(
            "A partial pressure is for a gas. Under More inputs, give the concentrations in another way."
        )
    surface = SATURATED if _saturated(values) else hmt.Concentration(values[f"surface_{basis}"], basis)
    return surface, hmt.Concentration(values[f"stream_{basis}"], basis)


def sliders(values: Values) -> list[str]:
    if values["heat_only"]:
        return []
    places = ["stream"] if _saturated(values) else ["surface", "stream"]
    return [f"{place}_{_basis(values)}" for place in places]


def folded(values: Values) -> list[str]:
    """The solute's inputs, and then the fluid's properties."""
    found, keys = medium_of(values), []
    if not values["heat_only"]:
        assert found.solute is not None
        wanted = {
            "vapour": found.is_gas and medium.is_typed(values),
            "basis": True,
            "saturated": _can_saturate(values),
            "molar_mass": found.solute.molar_mass is not None,
            _carrier_key(found): found.typed,
            "pressure": found.typed and found.is_gas,
        }
        keys = [key for key, on in wanted.items() if on]
    keys += typed_fluid.keys(values) if found.typed else ["pressure"]
    if has_solute(values) and medium.is_typed(values):
        keys += ["solute_as", typed_fluid.solute_key(values)]
    return keys


def _carrier_key(found: hmt.Medium) -> str:
    return "gas_molar_mass" if found.is_gas else "liquid_molar_mass"


def _can_saturate(values: Values) -> bool:
    """The temperature of a duct's wall is not known beforehand under a flux, or with a wall in series."""
    unknown = values["wall"] == "flux" or (values["series"] and values["section"] != "bed")
    return can_saturate(medium_of(values)) and not (values["shape"] == "pipe" and unknown)


def _saturated(values: Values) -> bool:
    return bool(values["saturated"]) and _can_saturate(values)


def _basis(values: Values) -> str:
    return "mass" if values["basis"] == "humidity" and not _can_saturate(values) else str(values["basis"])
