"""A rig's convection runs: a power law for heat and for mass, and the analogy between the two."""

from dataclasses import dataclass, replace

import numpy as np

from hmt.assumptions import Assumption
from hmt.checks import Array, InputError, Numbers, between, broadcasts, one_of, positive
from hmt.convection.bodies import cylinder_flow, ranz_marshall, sphere_flow
from hmt.convection.pipe import pipe_flow
from hmt.convection.plate import plate_flow
from hmt.convection.result import Convection
from hmt.groups import schmidt_number
from hmt.lab.power_law import PowerLaw, can_fit, fit_power_law, power_law
from hmt.lab.regression import Estimate, fit_line, fit_linear
from hmt.lab.runs import Flag, flag_notices, flags_where, name_runs, run_columns
from hmt.properties.fluids import Fluid
from hmt.records import AnyCorrelation, Notice, correlation, gather
from hmt.working.solution import Worked, Working

SHAPES = ("plate", "pipe", "cylinder", "sphere")

# The rig of the synthetic runs: air at 20 °C over a wet plate.
EXAMPLE_FLUID = Fluid(1.204, 1.825e-5, 0.02514, 1007)
EXAMPLE_DIFFUSIVITY = 2.6e-5
EXAMPLE_SIZE = 0.5

# No measured Re, Nu or Sh lies outside these, and within them nothing overflows.
_SMALLEST, _LARGEST = 1e-12, 1e12


@dataclass(frozen=True)
class ConvectionRuns(Worked):
    """One value for each run, NaN where a cell was empty or is flagged, and what was fitted to them.

    `built_in` is the shape's correlation over the runs' range of Re, and `j_ratio` the measured j_H/j_m.
    """

    reynolds: Array
    nusselt: Array
    sherwood: Array
    j_h: Array
    j_m: Array
    prandtl: float
    schmidt: float
    flags: tuple[Flag, ...]
    heat: PowerLaw | None
    mass: PowerLaw | None
    j_ratio: Estimate | None
    built_in: Convection
    correlations: tuple[AnyCorrelation, ...]
    notices: tuple[Notice, ...]

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        of_fits = [
            replace(each, claim=f"{each.claim} for {name}")
            for name, fit in (("heat", self.heat), ("mass", self.mass))
            for each in (fit.assumptions if fit else ())
        ]
        return (
            Assumption("One fluid and one size for all the runs"),
            Assumption(
                "The errors are independent, and of one relative size",
                "No interval knows of a bias in the rig.",
            ),
            *of_fits,
        )

    @property
    def exponents_differ(self) -> bool:
        """Whether heat and mass follow Re differently, by more than their scatter explains."""
        if self.heat is None or self.mass is None:
            return False
        heat, mass = self.heat.exponent, self.mass.exponent
        return bool(abs(heat.value - mass.value) > np.hypot(heat.half_width, mass.half_width) + 1e-6)

    @property
    def working(self) -> Working:
        from hmt.lab.steps import convection_runs_working

        return convection_runs_working(self)


@correlation(
    "Colburn's j factors",
    equation=r"j_H = \frac{Nu}{Re\,Pr^{1/3}}, \quad j_m = \frac{Sh}{Re\,Sc^{1/3}}",
    exact=True,
)
def j_factor(nusselt: Numbers, reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """j_H; given Sh and Sc, j_m. The analogy says that they are equal."""
    return nusselt / (reynolds * np.cbrt(prandtl))


@broadcasts
def analyse_convection_runs(
    fluid: Fluid,
    *,
    diffusivity: float,
    size: float,
    shape: str = "plate",
    reynolds: Numbers = None,
    velocity: Numbers = None,
    nusselt: Numbers = None,
    sherwood: Numbers = None,
    h: Numbers = None,
    h_m: Numbers = None,
    pipe_length: float | None = None,
) -> ConvectionRuns:
    """Fit a rig's runs and test the analogy on them. `size` is the length or diameter in Re, Nu and Sh.

    NaN is an empty cell. Where a run has both a group and its dimensional form, the group is used.
    Without `pipe_length`, a pipe's built-in correlation is that of developed flow.
    """
    one_of("shape", shape, SHAPES)
    size, prandtl, schmidt = (
        positive("size", size),
        fluid.prandtl,
        schmidt_number(fluid, diffusivity=diffusivity),
    )
    if np.ndim(size) or np.ndim(prandtl) or np.ndim(schmidt):
        raise InputError("fluid, diffusivity and size must each be one value for all the runs.")
    if reynolds is None and velocity is None:
        raise InputError("Either reynolds or velocity must be given.")
    if all(column is None for column in (nusselt, sherwood, h, h_m)):
        raise InputError("At least one of nusselt, sherwood, h and h_m must be given.")
    given = {"Re": reynolds, "velocity": velocity, "Nu": nusselt, "h": h, "Sh": sherwood, "h_m": h_m}
    columns = run_columns(given)
    re, re_notices = _group(columns, "Re", "velocity", size / fluid.kinematic_viscosity)
    nu, nu_notices = _group(columns, "Nu", "h", size / fluid.conductivity)
    sh, sh_notices = _group(columns, "Sh", "h_m", size / diffusivity)
    re, nu, sh, flags = _screen(re, nu, sh)
    used = ~np.isnan(nu) | ~np.isnan(sh)
    if not used.any():
        raise InputError(f"No run can be used. {' '.join(flag_notices(flags))}")

    heat, heat_notices = _fit(re, nu, prandtl, "heat")
    mass, mass_notices = _fit(re, sh, schmidt, "mass")
    j_h, j_m = j_factor(nu, re, prandtl), j_factor(sh, re, schmidt)
    j_ratio, ratio_notices = _j_ratio(re, j_h, j_m)
    span = np.geomspace(re[used].min(), re[used].max(), 60)
    built_in = _built_in(shape, fluid, diffusivity, float(size), span, pipe_length)
    regimes = list(dict.fromkeys(built_in.regimes.at(np.sort(re[used])).tolist()))
    if len(regimes) > 1 and (heat or mass):
        ratio_notices.append(
            Notice(f"The runs span several regimes ({', '.join(regimes)}). One power law may not fit them.")
        )
    return ConvectionRuns(
        re,
        nu,
        sh,
        j_h,
        j_m,
        prandtl,
        schmidt,
        tuple(flags),
        heat,
        mass,
        j_ratio,
        built_in,
        (power_law, j_factor, *built_in.correlations),
        gather(
            flag_notices(flags),
            re_notices + nu_notices + sh_notices,
            heat_notices + mass_notices + ratio_notices,
            built_in.notices,
        ),
    )


def synthetic_convection_runs(runs: int = 12, noise: float = 0.04, seed: int = 1) -> dict[str, Array]:
    """Synthetic velocity, h and h_m, not measured: the laminar law on the example plate, with scatter.

    So C = 0.664 and m = 0.5 for both heat and mass. `noise` is the relative standard deviation.
    """
    velocity = np.geomspace(0.8, 12, int(between("runs", runs, 1, 5000)))
    exact = plate_flow(EXAMPLE_FLUID, diffusivity=EXAMPLE_DIFFUSIVITY, velocity=velocity, length=EXAMPLE_SIZE)
    scatter = np.random.default_rng(seed).lognormal(0, between("noise", noise, 0, 1), (2, velocity.size))
    return {"velocity": velocity, "h": exact.h * scatter[0], "h_m": exact.h_m * scatter[1]}


def _group(columns: dict[str, Array], name: str, source: str, scale: float) -> tuple[Array, list[Notice]]:
    """A group from its own column, or else from its dimensional one."""
    with np.errstate(over="ignore", invalid="ignore"):
        given, derived = columns[name], columns[source] * scale
        clash = np.flatnonzero(np.abs(derived - given) > 0.05 * np.abs(given)).tolist()
    notice = Notice(
        f"{name_runs(clash)}: {name} differs by over 5 % from what {source} gives with this fluid and size. "
        f"The {name} column is used."
    )
    return np.where(np.isnan(given), derived, given), [notice] if clash else []


def _screen(reynolds: Array, nusselt: Array, sherwood: Array) -> tuple[Array, Array, Array, list[Flag]]:
    """The three with NaN in place of every value that cannot be used, and the reasons."""
    flags = flags_where(np.isnan(reynolds), "Re or velocity is missing, so the run is left out")
    flags += flags_where(
        ~np.isnan(reynolds) & np.isnan(nusselt) & np.isnan(sherwood),
        "there is no Nu, Sh, h or h_m, so the run is left out",
    )
    kept = []
    for values, name, outcome in (
        (reynolds, "Re or velocity", "the run is left out"),
        (nusselt, "Nu or h", "it is left out of the heat results"),
        (sherwood, "Sh or h_m", "it is left out of the mass results"),
    ):
        sensible = (values >= _SMALLEST) & (values <= _LARGEST)
        flags += flags_where(values <= 0, f"{name} is not above zero, so {outcome}")
        flags += flags_where((values > 0) & ~sensible, f"{name} is beyond any real value, so {outcome}")
        kept.append(np.where(sensible, values, np.nan))
    for values in kept[1:]:
        values[np.isnan(kept[0])] = np.nan
    return kept[0], kept[1], kept[2], sorted(flags, key=lambda flag: flag.index)


def _fit(reynolds: Array, values: Array, prandtl: float, what: str) -> tuple[PowerLaw | None, list[Notice]]:
    known = ~np.isnan(values)
    if not known.any():
        return None, []
    if not can_fit(reynolds[known]):
        return None, [Notice(f"There is no {what} fit: it needs three runs or more, not all at one Re.")]
    fit = fit_power_law(reynolds[known], values[known], factor=np.cbrt(prandtl))
    return fit, list(fit.notices)


def _j_ratio(reynolds: Array, j_h: Array, j_m: Array) -> tuple[Estimate | None, list[Notice]]:
    """The geometric mean over runs that measured both, or else the gap between two parallel lines."""
    heat, mass = ~np.isnan(j_h), ~np.isnan(j_m)
    if not (heat.any() and mass.any()):
        return None, []
    both = heat & mass
    if both.sum() >= 3 or (both.sum() == 2 and np.array_equal(heat, mass)):
        logs, notices = np.log(j_h[both] / j_m[both]), []
        if not np.array_equal(heat, mass):
            notices.append(Notice(f"j_H/j_m is from the {both.sum()} runs that measured both.", quiet=True))
        if np.ptp(logs) < 1e-3:
            notices.append(
                Notice(
                    "j_H/j_m is the same in every run. If one coefficient was computed from the other, "
                    "their agreement verifies nothing."
                )
            )
        elif can_fit(reynolds[both]) and not fit_line(np.log(reynolds[both]), logs).coefficients[1].covers(0):
            notices.append(
                Notice("j_H/j_m drifts with Re, so its mean tells only part of the story.", quiet=True)
            )
        return fit_linear(np.ones((logs.size, 1)), logs).coefficients[0].exp(), notices
    at_heat, at_mass = reynolds[heat], reynolds[mass]
    overlap = max(at_heat.min(), at_mass.min()) <= min(at_heat.max(), at_mass.max())
    if not (overlap and can_fit(at_heat) and can_fit(at_mass)):
        return None, [
            Notice(
                "There is no j_H/j_m: it needs runs that measured both, or three runs of each kind over "
                "ranges of Re that overlap."
            )
        ]
    logs = np.log(np.concatenate([at_heat, at_mass]))
    columns = np.column_stack([np.ones_like(logs), logs, np.arange(logs.size) < at_heat.size])
    gap = fit_linear(columns, np.log(np.concatenate([j_h[heat], j_m[mass]]))).coefficients[2]
    text = "Heat and mass come from separate runs, so j_H/j_m is the gap between two lines of one slope."
    return gap.exp(), [Notice(text, quiet=True)]


def _built_in(
    shape: str, fluid: Fluid, diffusivity: float, size: float, reynolds: Array, pipe_length: float | None
) -> Convection:
    flow: dict[str, Numbers] = {
        "diffusivity": diffusivity,
        "velocity": reynolds * fluid.kinematic_viscosity / size,
    }
    if shape == "plate":
        return plate_flow(fluid, length=size, **flow)
    if shape == "pipe":
        return pipe_flow(fluid, diameter=size, length=pipe_length, **flow)
    if shape == "cylinder":
        return cylinder_flow(fluid, diameter=size, **flow)
    law = "ranz_marshall" if ranz_marshall.holds(reynolds=reynolds.max()) else "whitaker"
    return sphere_flow(fluid, diameter=size, correlation=law, **flow)
