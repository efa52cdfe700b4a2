"""Film coefficients of a pipe or a plate whose every length grows by the factor S."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from hmt.assumptions import Assumption, warnings_of
from hmt.checks import Numbers, broadcasts, non_negative, one_of, plain, positive
from hmt.convection.assumptions import flow_assumptions, smooth_wall
from hmt.convection.pipe import TURBULENT_LAWS, pipe_flow, pipe_friction
from hmt.convection.plate import TRANSITION_REYNOLDS, plate_flow, pohlhausen, turbulent_plate
from hmt.convection.result import Convection
from hmt.equipment.base_case import at_scale_1
from hmt.equipment.broadcasting import alike
from hmt.properties.fluids import Fluid
from hmt.properties.medium import ROOM, Medium
from hmt.records import AnyCorrelation, Notice, correlation, gather
from hmt.working.solution import Worked, Working

FILM_SHAPES = ("pipe", "plate")
FILM_RULES = {
    "velocity": "constant velocity",
    "reynolds": "constant Reynolds number",
    "power": "constant power per volume",
}

# The textbook's m and n in Nu ∝ Re^m and C_f ∝ Re^−n.
_LAMINAR = {"pipe": (0.0, 1.0), "plate": (0.5, 0.5)}
_TURBULENT = (0.8, 0.2)


@correlation(
    "Scale-up of a film coefficient",
    equation=r"Nu \propto Re^m,\; u \propto S^p \;\Rightarrow\; h,\,h_m \propto S^{\,m(p+1)-1}",
    exact=True,
)
def film_exponent(reynolds_exponent: Numbers, velocity_exponent: Numbers) -> Numbers:
    """The power of the scale factor that h and h_m follow while the regime stays the same."""
    return reynolds_exponent * (velocity_exponent + 1) - 1


@correlation(
    "Constant power per volume",
    equation=r"\frac{P}{V} \propto \frac{C_f\,u^3}{L} = \text{const}, \quad "
    r"C_f \propto Re^{-n} \;\Rightarrow\; u \propto S^{(1+n)/(3-n)}",
    exact=True,
)
def power_rule_exponent(friction_exponent: Numbers) -> Numbers:
    """The power of the scale factor that the velocity follows when friction takes the same power per volume.

    L is a pipe's diameter or a plate's length.
    """
    return (1 + friction_exponent) / (3 - friction_exponent)


@correlation(
    "Growth of heat flows with size",
    equation=r"Q_\text{cond} \propto S, \quad Q_\text{conv} \propto h\,S^2, \quad "
    r"Q_\text{rad} \propto S^2, \quad Q_\text{load} \propto S^3",
    exact=True,
)
def heat_paths(scale: Numbers, h_ratio: Numbers) -> tuple[Numbers, Numbers, Numbers, Numbers]:
    """Conduction, convection, radiation and a volumetric load at fixed temperatures, relative to S = 1."""
    return scale, h_ratio * scale**2, scale**2, scale**3


@dataclass(frozen=True)
class RegimeChange:
    """The scale at which a growing flow passes from one regime to the next."""

    scale: Numbers
    reynolds: Numbers
    before: str
    after: str


@dataclass(frozen=True)
class FilmScaling(Worked):
    """The flow at each scale, beside the power law through the `base` case (scale 1).

    The law is h, h_m ∝ S^`exponent` with u ∝ S^`velocity_exponent`. `h_ratio` and `h_m_ratio` are the
    computed values over the base case's. `regime_changes` lie between 1 and the scales asked for.
    Only a single case has its `assumptions` tested.
    """

    scale: Numbers
    velocity: Numbers
    size: Numbers
    flow: Convection
    base: Convection
    h_ratio: Numbers
    h_m_ratio: Numbers
    exponent: Numbers
    velocity_exponent: Numbers
    power_law_h: Numbers
    power_law_h_m: Numbers
    regime_changes: tuple[RegimeChange, ...]
    correlations: tuple[AnyCorrelation, ...]
    notices: tuple[Notice, ...]
    assumptions: tuple[Assumption, ...] = ()
    rule: str = "velocity"

    @property
    def working(self) -> Working:
        from hmt.equipment.film_steps import film_working

        return film_working(self)


@dataclass(frozen=True)
class HeatPaths:
    """Each heat flow over its value at scale 1."""

    conduction: Numbers
    convection: Numbers
    radiation: Numbers
    load: Numbers
    correlations: tuple[AnyCorrelation, ...] = (heat_paths,)
    notices: tuple[Notice, ...] = ()


@broadcasts
def scale_film(
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    size: Numbers,
    scale: Numbers,
    shape: str = "pipe",
    rule: str = "velocity",
    correlation: str = "gnielinski",
    transition_reynolds: Numbers = TRANSITION_REYNOLDS,
) -> FilmScaling:
    """Scale a developed pipe flow (`size` is its diameter) or a plate (its length) by one of `FILM_RULES`.

    `correlation` matters to the pipe, and `transition_reynolds` to the plate.

    >>> water = Fluid(998.2, 1.002e-3, 0.598, 4182)
    >>> film = scale_film(water, diffusivity=2.1e-9, velocity=0.1, size=0.01, scale=10)
    >>> film.exponent, [(round(change.scale, 2), change.after) for change in film.regime_changes]
    (-1.0, [(2.31, 'transitional'), (4.02, 'turbulent')])
    """
    velocity, size, scale = positive("velocity", velocity), positive("size", size), positive("scale", scale)
    one_of("rule", rule, FILM_RULES)
    one_of("correlation", correlation, TURBULENT_LAWS)
    onset = non_negative("transition_reynolds", transition_reynolds)
    in_pipe = one_of("shape", shape, FILM_SHAPES) == "pipe"
    friction = pipe_friction if in_pipe else partial(_plate_friction, onset=onset)

    def flow_at(speed: Numbers, length: Numbers) -> Convection:
        if in_pipe:
            return pipe_flow(
                fluid, diffusivity=diffusivity, velocity=speed, diameter=length, correlation=correlation
            )
        return plate_flow(
            fluid, diffusivity=diffusivity, velocity=speed, length=length, transition_reynolds=onset
        )

    base = flow_at(velocity, size)
    laminar = base.reynolds <= base.regimes.limits[0]
    m, n = (np.where(laminar, *pair) for pair in zip(_LAMINAR[shape], _TURBULENT, strict=True))
    if rule == "power":
        velocity_exponent = power_rule_exponent(n)
        scaled_velocity = velocity * _reynolds_growth(friction, base.reynolds, scale) / scale
    else:
        velocity_exponent = np.full(m.shape, 0.0 if rule == "velocity" else -1.0)
        scaled_velocity = velocity * scale**velocity_exponent
    flow = flow_at(scaled_velocity, size * scale)
    exponent = film_exponent(m, velocity_exponent)
    changes = _regime_changes(friction, base, scale, rule)
    rules = (film_exponent, power_rule_exponent) if rule == "power" else (film_exponent,)
    assumed = (
        () if np.ndim(flow.h) else tuple(_assumptions(fluid, flow, scaled_velocity, size * scale, in_pipe))
    )
    return FilmScaling(
        **alike(
            scale=scale,
            velocity=scaled_velocity,
            size=size * scale,
            h_ratio=flow.h / base.h,
            h_m_ratio=flow.h_m / base.h_m,
            power_law_h=base.h * scale**exponent,
            power_law_h_m=base.h_m * scale**exponent,
        ),
        flow=flow,
        base=base,
        exponent=plain(exponent),
        velocity_exponent=plain(velocity_exponent),
        regime_changes=changes,
        correlations=tuple(dict.fromkeys((*base.correlations, *flow.correlations, *rules))),
        notices=gather(
            flow.notices,
            () if np.any(scale == 1) else at_scale_1(base.notices, flow.notices),
            _notices(base, flow, shape, rule, bool(changes), scale**exponent),
            warnings_of(assumed),
        ),
        assumptions=assumed,
        rule=rule,
    )


@broadcasts
def heat_path_growth(scale: Numbers, *, h_ratio: Numbers = None) -> HeatPaths:
    """How each path of heat grows with size. `h_ratio` is h over its value at scale 1, from `scale_film`.

    Without it, h is that of turbulent flow at constant velocity, S^−0.2.

    >>> heat_path_growth(10, h_ratio=0.5).convection
    50.0
    """
    scale = positive("scale", scale)
    h_ratio = scale ** film_exponent(_TURBULENT[0], 0) if h_ratio is None else positive("h_ratio", h_ratio)
    conduction, convection, radiation, load = heat_paths(scale, h_ratio)
    return HeatPaths(**alike(conduction=conduction, convection=convection, radiation=radiation, load=load))


def _assumptions(
    fluid: Fluid, flow: Convection, velocity: float, size: float, in_pipe: bool
) -> Iterator[Assumption]:
    yield Assumption("Geometric similarity, with the same fluid and temperatures")
    medium = Medium(fluid)
    yield from flow_assumptions(medium, medium.at(ROOM), velocity, size)
    if in_pipe:
        yield Assumption(
            "The flow is developed", "That takes a pipe of ten diameters or more, if it is turbulent."
        )
    if in_pipe and flow.regime != "laminar":
        yield smooth_wall(flow, size)


def _plate_friction(reynolds: Numbers, onset: Numbers) -> Numbers:
    """The mean C_f of `plate_flow`, without the cost of a whole result at each step of the solver."""
    laminar_end = np.minimum(reynolds, onset)
    turbulent_part = (turbulent_plate(reynolds, 1.0) - turbulent_plate(laminar_end, 1.0)) / 0.8
    return 2 * (2 * pohlhausen(laminar_end, 1.0) + turbulent_part) / reynolds


def _reynolds_growth(friction: Callable[[Numbers], Numbers], reynolds: Numbers, scale: Numbers) -> Numbers:
    """Re over its base value at constant C_f u³/L, that is where C_f Re³ has grown by S⁴.

    The secant method in logarithms, where the law is close to a line of slope 2 or more.
    """
    at_base, target = friction(reynolds), 4 * np.log(scale)
    rise, gap, slope = np.zeros_like(target), -target, np.full_like(target, 2.8)
    for _ in range(60):
        step = -gap / slope
        rise = rise + step
        previous, gap = gap, np.log(friction(reynolds * np.exp(rise)) / at_base) + 3 * rise - target
        if np.abs(gap).max(initial=0) < 1e-12:
            break
        moved = np.abs(step) > 1e-13
        slope = np.where(moved, (gap - previous) / np.where(moved, step, 1), slope)
    return np.exp(rise)


def _regime_changes(
    friction: Callable[[Numbers], Numbers], base: Convection, scale: Numbers, rule: str
) -> tuple[RegimeChange, ...]:
    if rule == "reynolds":
        return ()
    changes = []
    names = base.regimes.names
    for before, after, limit in zip(names, names[1:], base.regimes.limits, strict=False):
        if not np.all((limit > 0) & np.isfinite(limit)):
            continue
        at = limit / base.reynolds
        if rule == "power":
            at = (friction(limit) / base.friction_coefficient) ** 0.25 * at**0.75
        if np.any((at >= np.minimum(scale, 1)) & (at < np.maximum(scale, 1))):
            changes.append(RegimeChange(plain(at), plain(limit), before, after))
    return tuple(changes)


def _notices(
    base: Convection, flow: Convection, shape: str, rule: str, changes: bool, law_ratio: Numbers
) -> list[Notice]:
    texts = []
    if changes:
        texts.append("The regime changes on the way, and past that size the power law does not hold.")
    drift = np.abs([flow.h / base.h / law_ratio - 1, flow.h_m / base.h_m / law_ratio - 1]).max(initial=0)
    if drift > 0.1 and not changes:
        texts.append(
            f"The computed values depart from the power law by up to {100 * drift:.0f} %, because Nu and Sh "
            "are not simple powers of Re here."
        )
    if rule != "reynolds" and np.any((base.regime != "laminar") & (base.regime != "turbulent")):
        texts.append(
            "The base case is neither wholly laminar nor wholly turbulent, so it has no power law of its "
            "own. The one given is that of turbulent flow."
        )
    if shape == "pipe" and np.any(flow.reynolds <= flow.regimes.limits[0]):
        texts.append(
            "Laminar values are for a very long pipe, with developed profiles. A real pipe gives more, "
            "above all for mass transfer in a liquid."
        )
    if shape == "plate" and rule == "power":
        texts.append(
            "For a plate, power per volume is taken as drag times velocity over a volume that grows as S³: "
            "the mean C_f u³/L is held constant."
        )
    return [Notice(text, quiet=True) for text in texts]
