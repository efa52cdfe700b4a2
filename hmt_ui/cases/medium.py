"""The inputs for a fluid and its solute, each named or typed."""

from contextlib import suppress

import hmt
from hmt.properties.diffusivity import solutes_in
from hmt.properties.fluids import FLUIDS
from hmt.properties.medium import Properties
from hmt_ui import quantities as q
from hmt_ui.cases import typed_fluid
from hmt_ui.scene.fields import Choice, Field, Number, Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.units import Units

TYPED = "typed"

_FLUID_NAMES = {"oil": "Oil (Therminol 66)", "sodium": "Liquid sodium"}
_SOLUTES = {solute: solute[0].upper() + solute[1:] for fluid in FLUIDS for solute in solutes_in(fluid)}
# The temperature slider of each fluid, in K.
_TEMPERATURES = {
    "water": (273.15, 372.15),
    "ethanol": (253.15, 350.15),
    "toluene": (253.15, 383.15),
    "oil": (273.15, 573.15),
    "sodium": (403.15, 1123.15),
}
_GAS_TEMPERATURES = (253.15, 573.15)


def _fluid(values: Values) -> hmt.Fluid:
    return read(values).fluid_at(values["temperature"])


def is_typed(values: Values) -> bool:
    """Whether the solute's diffusivity, or its Sc, is typed."""
    return TYPED in (values["fluid"], values["solute"])


def read(values: Values) -> hmt.Medium:
    solute = hmt.Solute(values["solute"])
    if is_typed(values) and values["solute_as"] == "schmidt":
        solute = hmt.Solute(schmidt=values["fluid_schmidt"])
    elif is_typed(values):
        solute = hmt.Solute(diffusivity=values["diffusivity"])
    fluid = typed_fluid.read(values) if values["fluid"] == TYPED else values["fluid"]
    return hmt.Medium(fluid, solute, values["pressure"])


def solve(values: Values) -> Properties:
    return read(values).at(values["temperature"])


def _typed(diffusivity: float) -> Values:
    return {"solute": TYPED, "solute_as": "diffusivity", "diffusivity": diffusivity}


def _follow_fluid(values: Values, fluid: str) -> Values:
    """Typed properties start from the last fluid's. A named fluid gets a fitting solute and temperature."""
    if fluid == TYPED:
        with suppress(hmt.InputError):
            last = solve(values)
            return typed_fluid.as_values(last.fluid) | _typed(last.diffusivity) | {"given_as": "properties"}
        return {"solute": TYPED}
    solutes = solutes_in(fluid)
    low, high = _TEMPERATURES.get(fluid, _GAS_TEMPERATURES)
    changes: Values = {} if low <= values["temperature"] <= high else {"temperature": max(low, 293.15)}
    if not solutes:
        return changes | _typed(1e-9)
    return changes if values["solute"] in solutes else changes | {"solute": solutes[0]}


def _follow_solute(values: Values, solute: str) -> Values:
    """A typed diffusivity starts from the last solute's."""
    with suppress(hmt.InputError):
        return _typed(solve(values).diffusivity) if solute == TYPED else {}
    return {}


INPUTS: tuple[Field, ...] = (
    Choice(
        "fluid",
        "Fluid",
        {TYPED: "Your own fluid"} | {name: _FLUID_NAMES.get(name, name.capitalize()) for name in FLUIDS},
        TYPED,
        "The first has fixed properties, which you can type under More inputs. "
        "The others' come from CoolProp.",
        then=_follow_fluid,
    ),
    Choice("solute", "Solute", {TYPED: "Typed diffusivity"} | _SOLUTES, TYPED, then=_follow_solute),
    Number("temperature", q.TEMPERATURE, 293.15, _GAS_TEMPERATURES, (10, 2500), step=1),
    Number("pressure", q.PRESSURE, 101325.0, (1e4, 1e6), (100, 1e8)),
    *typed_fluid.solute_fields(2.6e-5, fluid_of=_fluid),
    *typed_fluid.fields(typed_fluid.AIR),
)


def ask(inputs: Inputs, *, solute: bool = True) -> None:
    fluid = inputs.values["fluid"]
    inputs.ask("fluid", named={TYPED: typed_fluid.name(inputs.values)})
    if solute and fluid != TYPED and (solutes_in(fluid) or inputs.values["solute"] != TYPED):
        inputs.ask("solute", options=[*solutes_in(fluid), TYPED])


def fluid_name(values: Values, units: Units) -> str:
    """The fluid and its state, in a few words."""
    if (fluid := values["fluid"]) == TYPED:
        return typed_fluid.name(values)
    return (
        f"{_FLUID_NAMES.get(fluid, fluid.capitalize())} at "
        f"{units.rough(q.TEMPERATURE, values['temperature'])}"
    )


def sliders(values: Values) -> list[str]:
    keys = [] if values["fluid"] == TYPED else ["temperature"]
    return [*keys, typed_fluid.solute_key(values)] if is_typed(values) else keys


def folded(values: Values) -> list[str]:
    keys = typed_fluid.keys(values) if values["fluid"] == TYPED else ["pressure"]
    return [*keys, "solute_as"] if is_typed(values) else keys


def span_of(key: str, values: Values) -> tuple[float, float] | None:
    """A slider's span, where it depends on the fluid."""
    return _TEMPERATURES.get(values["fluid"]) if key == "temperature" else None
