"""What the rates of a body take for granted. Most are tested by solving again with what was left out."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from hmt.assumptions import Assumption, counted, judged, tolerable
from hmt.checks import InputError
from hmt.convection.assumptions import incompressible, recovery_rise
from hmt.convection.free import AT_REST
from hmt.groups import GRAVITY
from hmt.notation import against, percent, typeset
from hmt.properties.fluids import celsius
from hmt.properties.medium import ROOM
from hmt.rates import shared_assumptions as shared
from hmt.rates.body import DULL, BodyRates, radiation_coefficient
from hmt.rates.body_problem import Layer, layer_of

_NO_BUOYANCY = "Buoyancy does not move the fluid"
# Below this Gr/Re², buoyancy adds under 2 % on any body, and is not worked out.
_NEGLIGIBLE = 0.002
_STEAM_HEAT_CAPACITY = 1880  # J/(kg·K)
MEAN_FREE_PATH = 6.7e-3  # m·Pa, of air near room temperature


def body_assumptions(layer: Layer, rates: BodyRates) -> Iterator[Assumption]:
    body, ends = layer.body, layer.ends
    excess = body.surface_temperature - body.stream_temperature
    yield Assumption("A steady state, a uniform surface, and a body alone in a wide stream")
    if body.computed:
        yield from _properties(layer, rates)
        yield _buoyancy(layer, rates)
        if body.buoyancy and buoyancy_gain(rates) > 1.04:
            yield from _how_buoyancy_acts(layer, rates)
        yield from _continuum(layer)
    if body.shape == "cylinder":
        yield _long_cylinder(body.size, body.width)
    if body.medium.is_gas:
        yield _radiation(layer, rates)
    if body.velocity:
        yield from incompressible(body.medium, layer.film, body.velocity)
        yield shared.no_frictional_heat(recovery_rise(layer.film, body.velocity), excess)
    yield shared.one_phase(body.medium, body.surface_temperature, body.stream_temperature)
    if ends is None:
        return
    yield shared.dilute(ends, is_counted=body.bulk_flow)
    if body.bulk_flow and rates.mass_rate and rates.h:
        yield _no_blowing(layer, rates)
    if body.medium.is_gas and (body.own_temperatures or ends.per_volume) and not body.bulk_flow:
        yield shared.one_molar_density(ends, body.film_temperature)
    if body.h_m is None:
        yield from shared.one_diffusivity(body.medium, layer.film, body.surface_temperature)
    if ends.frozen:
        test = (
            f"At {celsius(body.surface_temperature)} it is ice, with ice's vapour pressure and latent heat."
        )
        yield counted("frost", "The surface's water is liquid", test, "mass")


def grashof(layer: Layer) -> float:
    """On the body's size, as Re is, and whether or not buoyancy is counted."""
    return float(
        GRAVITY * abs(layer.lightness) * layer.body.size**3 / layer.film.fluid.kinematic_viscosity**2
    )


def richardson(layer: Layer) -> float:
    """Gr/Re², both on the body's size."""
    body = layer.body
    return GRAVITY * abs(layer.lightness) * body.size / body.velocity**2 if body.velocity else math.inf


def buoyancy_gain(rates: BodyRates) -> float:
    """The larger of h and h_m, each over its value from the stream alone."""
    return float(max(rates.h / rates.forced.h, rates.h_m / rates.forced.h_m))


def _effect(layer: Layer, ours: BodyRates, truer: BodyRates) -> tuple[float, str]:
    """The ratio of the coefficient that is further off, and that in words."""
    ratios = {"h": truer.h / max(ours.h, 1e-300)}
    if layer.ends:
        ratios["h_m"] = truer.h_m / max(ours.h_m, 1e-300)
    name = max(ratios, key=lambda each: abs(math.log(max(ratios[each], 1e-300))))
    if not ours.h:
        return (math.inf, "h is not zero") if truer.h else (1.0, "nothing changes")
    return ratios[name], f"{name} is {against(ratios[name])}"


def _properties(layer: Layer, rates: BodyRates) -> Iterator[Assumption]:
    body, medium = layer.body, layer.body.medium
    if not medium.typed:
        yield shared.properties_follow(layer.forced, "stream's" if body.by_whitaker else "film")
    else:
        ratios = {}
        if (
            medium.substance
            and max(abs(body.surface_temperature - ROOM), abs(body.stream_temperature - ROOM)) > 20
        ):
            ratios = _with_named_fluid(layer, rates)
        yield shared.typed_properties_suit(medium, layer.forced.temperature, ratios)
    if body.by_whitaker:
        claim = "One viscosity"
        if layer.viscosity_ratio is None:
            yield Assumption(claim, "Whitaker's law would count μ/μ_s, if it were typed.")
        else:
            yield counted(
                "viscosity", claim, f"Whitaker's law takes μ/μ_s = {typeset(layer.viscosity_ratio, 3)}."
            )


def _with_named_fluid(layer: Layer, rates: BodyRates) -> dict[str, float]:
    """Buoyancy has its own test, so it is left as it is."""
    body = layer.body
    buoyant = body.buoyancy and layer.thermal_lightness is not None
    try:
        named = layer_of(replace(body, medium=body.medium.named(), buoyancy=buoyant)).rates()
    except InputError:  # It would boil or freeze, which has its own warning.
        return {}
    if not rates.h or not named.h:
        return {}
    return {"h": named.h / rates.h} | ({"h_m": named.h_m / rates.h_m} if layer.ends else {})


def _buoyancy(layer: Layer, rates: BodyRates) -> Assumption:
    body = layer.body
    if layer.thermal_lightness is None:
        return _unknown_expansion(layer, rates)
    test = f"Gr/Re² = {typeset(richardson(layer), 2)}" if body.velocity else "The fluid is still"
    if not layer.lightness or richardson(layer) < _NEGLIGIBLE:
        return Assumption(_NO_BUOYANCY, f"{test}.", "holds", kind="buoyancy")
    if body.buoyancy:
        adds = f", and it adds {percent(rates.h / rates.forced.h - 1)} to h" if body.velocity else ""
        return counted("buoyancy", _NO_BUOYANCY, f"{test}{adds}.")
    ratio, effect = _effect(
        layer, rates, layer.with_lightness(layer.thermal_lightness, layer.solute_lightness)
    )
    if body.orientation is None and body.shape == "plate":
        effect = effect.replace(" is ", " is up to ")
    warning = f"Free convection matters here, and is left out. With it, {effect}."
    return judged(
        "buoyancy", _NO_BUOYANCY, f"{test}. With it, {effect}.", holds=tolerable(ratio), warning=warning
    )


def _unknown_expansion(layer: Layer, rates: BodyRates) -> Assumption:
    body, medium = layer.body, layer.body.medium
    whose = "a liquid's usual β, 5 × 10⁻⁴ 1/K"
    guess = shared.USUAL_EXPANSION * (body.surface_temperature - body.stream_temperature)
    if medium.substance:
        with suppress(InputError):  # It would boil or freeze, which has its own warning.
            guess = medium.named().lightness(body.surface_temperature, body.stream_temperature) or 0.0
            whose = f"the β of {medium.substance}"
    ratio, effect = _effect(layer, rates, layer.with_lightness(guess, layer.solute_lightness))
    return judged(
        "expansion",
        _NO_BUOYANCY,
        f"The liquid's expansion β is not given. With {whose}, {effect}.",
        holds=tolerable(ratio),
        warning=f"Buoyancy is left out, since the liquid's expansion β is not given. With {whose}, {effect}.",
    )


def _how_buoyancy_acts(layer: Layer, rates: BodyRates) -> Iterator[Assumption]:
    body = layer.body
    if body.velocity and rates.free_share < 0.9:
        yield Assumption("The stream goes with the buoyant flow or across it, and not against it")
    if body.medium.substance == "water":
        yield judged(
            "density_turns",
            "The density falls steadily with the temperature",
            "Water is densest at 4 °C, and the layer must lie on one side of that.",
            holds=not body.medium.density_turns(body.surface_temperature, body.stream_temperature),
            warning="Water is densest at 4 °C, so part of this layer rises and part sinks. The largest "
            "difference in density is used. That is within about 15 % where one flow dominates, "
            "and reads high where the two balance.",
        )
    if layer.ends:
        yield _one_grashof(layer, rates)


def _one_grashof(layer: Layer, rates: BodyRates) -> Assumption:
    """Our own estimate, from the scaling of two laminar layers of unlike thickness.

    The thin layer's weight moves the thick one 1/Le as well as the thick one's own weight does.
    The thick layer's flow thins the other as any shear does, by the cube root of Le.
    """
    claim, lewis = "One Grashof number serves heat and mass", float(rates.flow.lewis)
    apart, thermal, solutal = max(lewis, 1 / lewis), layer.thermal_lightness or 0.0, layer.solute_lightness
    if apart < 2:
        return Assumption(claim, f"Le = {typeset(lewis, 2)}, so the two layers are alike.", "holds")
    rest, flow = AT_REST[layer.body.shape], rates.flow
    if lewis > 1:
        heat = layer.with_lightness(0.0, thermal + solutal / apart).flow.nusselt
        carried = rest + (layer.with_lightness(thermal, 0.0).flow.nusselt - rest) * apart ** (1 / 3)
        ratios = {"h": heat / flow.nusselt, "h_m": max(carried / flow.sherwood, 1.0)}
    else:
        mass = layer.with_lightness(0.0, solutal + thermal / apart).flow.sherwood
        carried = rest + (layer.with_lightness(0.0, solutal).flow.sherwood - rest) * apart ** (1 / 3)
        ratios = {"h": max(carried / flow.nusselt, 1.0), "h_m": mass / flow.sherwood}
    if layer.body.surface_temperature == layer.body.stream_temperature:
        del ratios["h"]  # No heat crosses.
    off = {name: ratio for name, ratio in ratios.items() if not tolerable(ratio, 1.25)}
    effects = " and ".join(f"{name} is about {against(ratio)}" for name, ratio in (off or ratios).items())
    return judged(
        "one_grashof",
        claim,
        f"Le = {typeset(lewis, 2)}. With each layer driven by its own weight, {effects}.",
        holds=not off,
        warning=f"Heat and the solute have layers of unlike thickness (Le = {typeset(lewis, 2)}), but one "
        f"buoyant flow is taken to carry both. In truth {effects}.",
    )


def _no_blowing(layer: Layer, rates: BodyRates) -> Assumption:
    """By Ackermann's film theory, a flux through the surface multiplies a coefficient by φ/(e^φ − 1)."""
    body, flux = layer.body, rates.mass_rate / rates.area
    watery = layer.ends is not None and layer.ends.name == "water"
    blowing = {"h": flux * (_STEAM_HEAT_CAPACITY if watery else layer.film.fluid.heat_capacity) / rates.h}
    if body.surface_temperature == body.stream_temperature:
        blowing.clear()  # No heat crosses.
    if rates.drag and body.computed:
        blowing["the drag"] = rates.mass_rate * body.velocity / rates.drag
    ratios = {name: phi / math.expm1(min(phi, 50)) for name, phi in blowing.items()}
    effects = " and ".join(f"{name} is about {against(ratio)}" for name, ratio in ratios.items())
    test = f"With that, {effects}." if ratios else ""
    return judged(
        "blowing",
        "The solute's flow does not thicken or thin the other layers",
        test,
        holds=all(map(tolerable, ratios.values())),
        warning=f"The solute's bulk flow is counted in the mass rate, but not in the other layers. {test}",
        about="heat",
    )


def _continuum(layer: Layer) -> Iterator[Assumption]:
    body = layer.body
    if body.medium.is_gas and (paths := body.size * body.medium.pressure / MEAN_FREE_PATH) < 1e4:
        yield judged(
            "continuum",
            "The gas is a continuum",
            f"The body spans {typeset(paths, 2)} mean free paths, against a limit of 40.",
            holds=paths >= 40,
            warning="The body is not much larger than the gas's mean free path, so transfer is slower.",
        )


def _long_cylinder(diameter: float, length: float) -> Assumption:
    ends = diameter / (2 * length)
    return judged(
        "ends",
        "The cylinder's ends pass nothing",
        f"They would add {percent(ends)} to the area.",
        holds=ends <= 0.25,
        warning="The cylinder is short. "
        f"Its two ends are left out, and would add {percent(ends)} to the area.",
    )


def _radiation(layer: Layer, rates: BodyRates) -> Assumption:
    """It never warns, since the answer is said to be for convection."""
    body, claim = layer.body, "Nothing is radiated"
    if body.emissivity:
        test = (
            f"The emissivity is {body.emissivity:g}, "
            f"and the surroundings are at {celsius(body.surroundings)}."
        )
        return counted("radiation", claim, test, "heat")
    added = radiation_coefficient(DULL, body.surface_temperature, body.stream_temperature)
    test = f"A dull surface would add {typeset(added, 2)} W/(m²·K) to h = {typeset(rates.h, 2)} W/(m²·K)."
    return Assumption(
        claim, test, "holds" if added < 0.1 * rates.h else "untested", kind="radiation", about="heat"
    )
