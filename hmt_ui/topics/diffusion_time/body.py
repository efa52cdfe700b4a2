"""From the page's inputs to a body in new surroundings."""

from dataclasses import dataclass

import hmt
from hmt.unsteady.answer import ImmersedAnswer
from hmt.unsteady.materials import MATERIALS, material_with
from hmt_ui.scene.fields import Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.topics.diffusion_time import case as shared
from hmt_ui.topics.diffusion_time.case import INPUTS, Diffusion

EGG: Values = {
    "body": "sphere",
    "length": 0.025,
    "start_temperature": 278.15,
    "thermal_diffusivity": 1.51e-7,
    "film": True,
    "h": 1200.0,
    "conductivity": 0.627,
    "elapsed": 600.0,
}
_HEAT_PRESETS: dict[str, Values] = {"A thin slab of water, heated": {}, "An egg in hot water": EGG}
_MASS_PRESETS: dict[str, Values] = {"A thin slab of water, soaking": {}}
_TRANSFERS = {"Heat": "heating", "A solute": "soaking"}
_OWN = "Your own, under More inputs"
_SIZES = {"slab": "Half-thickness", "semi_infinite": "Depth"}


@dataclass(frozen=True)
class Soak:
    inputs: Diffusion
    answer: ImmersedAnswer

    @property
    def heat(self) -> bool:
        return self.inputs.heat


def _film_key(values: Values, heat: bool) -> str:
    """That of the input which gives the surface's resistance; "" if there is none."""
    if not values["film"] and values["body"] != "uniform":
        return ""
    if values["view"] == "profiles" and values["body"] != "uniform":  # Those links give Bi itself.
        return "biot"
    if not heat:
        return "h_m"
    return "h" if values["film_from"] == "typed" else "stream_velocity"


def ends(heat: bool) -> list[str]:
    return [f"{end}_{'temperature' if heat else 'concentration'}" for end in ("start", "outside")]


def solve(values: Values) -> Soak:
    case = shared.solve(values)
    key, (start, outside) = _film_key(values, case.heat), ends(case.heat)
    film: float | hmt.Surroundings | None = values.get(key)
    if key == "stream_velocity":
        film = hmt.Surroundings(values["film_from"], values[key], values["emissivity"])
    elif key == "biot":
        inside = values["conductivity"] if case.heat else values["partition"] * case.diffusivity
        film = values[key] * inside / values["length"]
    body = hmt.Immersed(
        shape=values["body"],
        diffusivity=case.diffusivity,
        conductivity=values["conductivity"] if case.heat else None,
        start=values[start],
        outside=values[outside],
        film=film,
        partition=values["partition"],
        size=values["length"],
        height=values["height"],
        volume=values["volume"],
        area=values["area"] or None,
        liquid=values["liquid"],
    )
    return Soak(case, hmt.solve_immersed(body, values["elapsed"] or None, values["place"]))


def sidebar(inputs: Inputs) -> None:
    values, heat = inputs.values, shared.solve(inputs.values).heat
    shape, film = values["body"], _film_key(values, heat)
    inputs.presets(_HEAT_PRESETS if heat else _MASS_PRESETS, INPUTS)
    _choose(inputs, heat)
    _slide_time(inputs)
    if shape == "uniform":
        inputs.slider("volume", *ends(heat))
    else:
        inputs.rename("length", _SIZES.get(shape, "Radius"))
        inputs.slider("length", *(["height"] if shape == "short_cylinder" else []), *ends(heat))
        inputs.ask("film")
    if film in ("h", "stream_velocity"):
        inputs.ask("film_from")
    if film:
        inputs.slider(film)
    around = film == "stream_velocity"
    if around and values["film_from"] == "air":
        inputs.slider("emissivity")
    wanted = {
        "place": shape not in ("uniform", "semi_infinite"),
        "height": around and shape in _SIZES,
        "area": shape == "uniform",
        "liquid": shape == "uniform",
        "thermal_diffusivity": heat,
        "conductivity": heat,
        "diffusivity": not heat and values["solute"] == "own",
        "partition": not heat,
    }
    inputs.more(*(key for key, used in wanted.items() if used))


def _choose(inputs: Inputs, heat: bool) -> None:
    values = inputs.values

    def transfer(label: str | None) -> None:
        values["view"] = _TRANSFERS.get(label or "", values["view"])

    def material(name: str | None) -> None:
        if name in MATERIALS:
            values.update(
                conductivity=MATERIALS[name].conductivity, thermal_diffusivity=MATERIALS[name].diffusivity
            )

    inputs.menu("What diffuses", "transfer", list(_TRANSFERS), "Heat" if heat else "A solute", transfer)
    inputs.ask("body")
    if heat:
        shown = material_with(values["conductivity"], values["thermal_diffusivity"]) or _OWN
        inputs.menu("Material", "material", list(dict.fromkeys([*MATERIALS, shown])), shown, material)
    else:
        shared.choose_solute(inputs)


def _slide_time(inputs: Inputs) -> None:
    """Over the body's own course. Surroundings that are impossible leave the slider its widest span."""
    try:
        answer = solve(inputs.values).answer
        first, last = answer.course.fourier[[0, -1]] * answer.body.time_scale
        inputs.slider("elapsed", span=(first, last), start=answer.time)
    except hmt.InputError:
        inputs.slider("elapsed", start=60.0)
