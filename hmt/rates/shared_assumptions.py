"""The assumptions that a body and a duct have in common."""

import math
from collections.abc import Iterator

from hmt.assumptions import Assumption, counted, judged, tolerable
from hmt.checks import InputError
from hmt.notation import against, typeset
from hmt.properties.fluids import celsius, fluid_at
from hmt.properties.medium import Medium, Properties
from hmt.rates.driving_force import Ends

# Of a liquid whose own is not known, in 1/K: water's near 55 °C. Oils and solvents have up to twice as much.
USUAL_EXPANSION = 5e-4
# The solute's own bulk flow earns a warning once it would add this much.
DILUTE = 1.1


def no_frictional_heat(rise: float, difference: float) -> Assumption:
    """`rise` is what friction adds to the fluid's temperature. It must be small against `difference`."""
    way = "less heat leaves the surface" if difference > 0 else "more heat enters the surface"
    return judged(
        "friction",
        "Friction makes no heat",
        f"It warms the fluid by {typeset(rise, 2)} K, "
        f"against a driving difference of {typeset(abs(difference), 3)} K.",
        holds=rise < max(0.1, 0.2 * abs(difference)),
        warning=f"Friction warms the fluid by about {typeset(rise, 2)} K, against a driving difference of "
        f"{typeset(abs(difference), 2)} K. That is left out, so {way} than this says.",
        about="heat",
    )


def one_phase(medium: Medium, *temperatures: float) -> Assumption:
    """At the surface and in the stream."""
    name, claim = medium.substance, "The fluid neither boils, freezes nor condenses"
    if name is None:
        return Assumption(claim, "That is not known of a typed fluid.")
    phase, fault = "gas" if medium.is_gas else "liquid", ""
    try:
        for each in temperatures:
            fluid_at(name, each, medium.pressure)
    except InputError as error:
        fault = f"The {name} would not stay a {phase} at the wall, which is left out. {error}"
    span = " and ".join(dict.fromkeys(map(celsius, (min(temperatures), max(temperatures)))))
    return judged("phase", claim, f"The {name} must be a {phase} at {span}.", holds=not fault, warning=fault)


def properties_follow(found: Properties, name: str) -> Assumption:
    """For a named fluid. `name` is that of the temperature at which its law takes them."""
    where = f"They are taken at the {name} temperature, {celsius(found.temperature)}."
    return counted("properties", "The properties are the same everywhere", where)


def typed_properties_suit(medium: Medium, temperature: float, ratios: dict[str, float]) -> Assumption:
    """`ratios` has each result with the named fluid, over that with the typed one. Empty if none is known."""
    claim = f"The typed properties are those at {celsius(temperature)}"
    if not ratios:
        return Assumption(claim)
    name, ratio = max(ratios.items(), key=lambda pair: abs(math.log(max(pair[1], 1e-300))))
    test = (
        f"They are those of {medium.substance} at 20 °C. "
        f"With properties that follow the temperature, {name} is {against(ratio)}."
    )
    warning = f"The typed properties{test.removeprefix('They')}"
    return judged("properties", claim, test, holds=tolerable(ratio), warning=warning)


def one_diffusivity(medium: Medium, found: Properties, surface: float) -> Iterator[Assumption]:
    """In a liquid the solute's layer is so thin that all of it has the surface's temperature."""
    if medium.is_gas or medium.typed:
        return
    try:
        thinning = found.fluid.viscosity / medium.fluid_at(surface).viscosity
    except InputError:  # A wall that boils has its own warning.
        return
    ratio = (thinning * surface / found.temperature) ** (2 / 3)
    test = (
        f"The solute's thin layer is at {celsius(surface)}, and not at {celsius(found.temperature)}. "
        f"With the diffusivity there, h_m is about {against(ratio)}."
    )
    yield judged(
        "diffusivity", "One diffusivity", test, holds=tolerable(ratio, 1.3), warning=test, about="mass"
    )


def dilute(ends: Ends, *, is_counted: bool) -> Assumption:
    claim, factor = "The solute is dilute", ends.bulk_flow
    test = f"Its own bulk flow multiplies the mass rate by 1/y_BM = {typeset(factor, 3)}."
    if is_counted:
        return counted("bulk_flow", claim, test, "mass")
    cause = "The solute is not dilute"
    if abs(ends.surface.fraction - ends.stream.fraction) > 0.05:
        cause = "The transfer rate is high, and the solute is not dilute"
    return judged(
        "bulk_flow",
        claim,
        test,
        holds=factor <= DILUTE or ends.surface.fraction == ends.stream.fraction,
        warning=f"{cause}: with its own bulk flow, the mass rate is {against(factor)}.",
        about="mass",
    )


def one_molar_density(ends: Ends, temperature: float) -> Assumption:
    """For a gas whose two concentrations are each taken at their own temperature."""
    (near, far), (own_near, own_far) = ends.at(temperature), ends.own()
    true, used = near - far, own_near - own_far
    if max(abs(true), abs(used)) <= 1e-9 * near:
        true = used = 1.0
    effect = f"the mass rate is {against(true / used)}" if used else "the mass rate is not zero"
    test = f"A gas diffuses down its mole fraction. With both densities at {celsius(temperature)}, {effect}."
    return judged(
        "per_volume" if ends.per_volume else "own_temperatures",
        "Densities at two temperatures can be compared",
        test,
        holds=bool(used) and tolerable(true / used),
        warning=f"Each concentration is taken at its own temperature, which misleads here. {test}",
        about="mass",
    )
