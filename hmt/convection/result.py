"""What every convection calculation returns."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from hmt.checks import Numbers, plain, positive
from hmt.convection.setting import Laws, Setting
from hmt.groups import reynolds_number, schmidt_number
from hmt.properties.fluids import Fluid
from hmt.records import AnyCorrelation, Notice, Scatter, gather, warns, widest
from hmt.working.solution import Worked, Working


@dataclass(frozen=True)
class Regimes:
    """The names of a flow's regimes, and the Reynolds numbers up to which each but the last lasts."""

    names: tuple[str, ...]
    limits: tuple[Numbers, ...] = ()

    def at(self, reynolds: Numbers) -> Numbers:
        """The name of the regime, or an array of names."""
        index = sum((reynolds > limit for limit in self.limits), np.zeros(np.shape(reynolds), dtype=int))
        return np.array(self.names)[index] if np.ndim(index) else self.names[index]


@dataclass(frozen=True)
class Convection(Worked):
    """Groups and coefficients of a flow: means over the surface, or local values at stations.

    `friction_coefficient` is Fanning's C_f. It is None for a cylinder or a sphere, whose drag is
    mostly pressure and has no analogue in heat or mass. h is in W/(m²·K) and h_m in m/s.
    For each point, `in_range` tells whether the formulas used there hold or just fail to, and
    `reynolds_in_range` whether Re alone suits them. `scatter_h` is that of Nu and h, and
    `scatter_m` that of Sh and h_m, each the widest over all the points. It is None if a law that gives the
    number has none, or is used outside its range.
    """

    reynolds: Numbers
    prandtl: Numbers
    schmidt: Numbers
    friction_coefficient: Numbers
    nusselt: Numbers
    sherwood: Numbers
    h: Numbers
    h_m: Numbers
    in_range: Numbers
    reynolds_in_range: Numbers
    regimes: Regimes
    correlations: tuple[AnyCorrelation, ...]
    notices: tuple[Notice, ...]
    scatter_h: Scatter | None = None
    scatter_m: Scatter | None = None
    setting: Setting | None = field(default=None, compare=False, repr=False)

    @property
    def scatter(self) -> Scatter | None:
        """The scatter that takes in both heat's and mass's."""
        return widest([self.scatter_h, self.scatter_m])

    def doubted(self, notices: Collection[Notice]) -> "Convection":
        """The same result, less each scatter that a warning among these withdraws."""
        return replace(
            self,
            scatter_h=None if warns(notices, "heat") else self.scatter_h,
            scatter_m=None if warns(notices, "mass") else self.scatter_m,
        )

    @property
    def regime(self) -> Numbers:
        """The name of the regime, or an array of names."""
        return self.regimes.at(self.reynolds)

    @property
    def lewis(self) -> Numbers:
        """Le = Sc/Pr."""
        return self.schmidt / self.prandtl

    @property
    def stanton(self) -> Numbers:
        """St = Nu/(Re Pr); infinite in still fluid."""
        return self._over_reynolds(self.nusselt / self.prandtl)

    @property
    def stanton_m(self) -> Numbers:
        """St_m = Sh/(Re Sc); infinite in still fluid."""
        return self._over_reynolds(self.sherwood / self.schmidt)

    @property
    def j_h(self) -> Numbers:
        """Colburn's j_H = St Pr^(2/3)."""
        return self.stanton * self.prandtl ** (2 / 3)

    @property
    def j_m(self) -> Numbers:
        """Colburn's j_m = St_m Sc^(2/3)."""
        return self.stanton_m * self.schmidt ** (2 / 3)

    @property
    def h_over_h_m(self) -> Numbers:
        """h/h_m, in J/(m³·K)."""
        return self.h / self.h_m

    def _over_reynolds(self, value: Numbers) -> Numbers:
        with np.errstate(divide="ignore"):
            return plain(np.divide(value, self.reynolds))

    @property
    def working(self) -> Working:
        from hmt.convection.steps import convection_working

        return convection_working(self)


class Stream:
    """The checked input and the groups that every shape starts from. `length` is the one in Re and Nu."""

    def __init__(self, fluid: Fluid, diffusivity: Numbers, velocity: Numbers, length: Numbers) -> None:
        self.fluid = fluid
        self.velocity = velocity
        self.length = length
        self.diffusivity = positive("diffusivity", diffusivity)
        self.reynolds = reynolds_number(fluid, velocity=velocity, length=length)
        self.prandtl = positive("the Prandtl number", fluid.prandtl)
        self.schmidt = schmidt_number(fluid, diffusivity=diffusivity)

    def result(
        self,
        laws: Laws,
        friction: Numbers,
        nusselt: Numbers,
        sherwood: Numbers,
        regimes: Regimes,
        used: Iterable[tuple[AnyCorrelation, Numbers]],
        notices: Iterable[Notice] = (),
        in_range: Numbers = np.True_,
        unscattered: Collection[AnyCorrelation] = (),
        wider: tuple[Iterable[Scatter], Iterable[Scatter]] = ((), ()),
        **values: Numbers,
    ) -> Convection:
        """The result, with the ranges checked. `used` pairs each correlation with the points that use it.

        `in_range` is the shape's own judgement of Re.
        Nu and Sh take the scatter of the correlations in use, but for the `unscattered`, and also the
        `wider` ones, which are given for heat and for mass.
        `values` adds range variables, or replaces the stream's own.
        """
        values = {
            "reynolds": self.reynolds,
            "prandtl": self.prandtl,
            "schmidt": self.schmidt,
            "peclet": self.reynolds * self.prandtl,
            "mass_peclet": self.reynolds * self.schmidt,
            **values,
        }
        in_use = [(entry, where) for entry, where in used if np.count_nonzero(where)]
        ranges = [entry.check(where, **{v: values[v] for v in entry.valid}) for entry, where in in_use]
        others: Numbers = np.True_
        missed = set()
        for (entry, where), found in zip(in_use, ranges, strict=True):
            for variable in entry.valid if found else ():
                fine = np.logical_not(where) | entry.nearly_holds(**{variable: values[variable]})
                if not np.all(fine):
                    missed.add((entry, variable))
                if variable in ("reynolds", "peclet", "mass_peclet"):
                    in_range = in_range & fine
                else:
                    others = others & fine
        shape = np.broadcast(nusselt, sherwood).shape

        def spread(value: Numbers, kind: type = float) -> Numbers:
            return np.broadcast_to(value, shape) if shape else kind(value)

        def scatter(more: Iterable[Scatter], *not_its_own: str) -> Scatter | None:
            doubted = {entry for entry, variable in missed if variable not in not_its_own}
            fitted = [entry for entry, _ in in_use if entry not in unscattered]
            return widest([*(None if law in doubted else law.scatter for law in fitted), *more])

        return Convection(
            reynolds=spread(self.reynolds),
            prandtl=spread(self.prandtl),
            schmidt=spread(self.schmidt),
            friction_coefficient=None if friction is None else spread(friction),
            nusselt=spread(nusselt),
            sherwood=spread(sherwood),
            h=spread(nusselt * (self.fluid.conductivity / self.length)),
            h_m=spread(sherwood * (self.diffusivity / self.length)),
            in_range=spread(in_range & others, bool),
            reynolds_in_range=spread(in_range, bool),
            regimes=regimes,
            correlations=tuple(entry for entry, _ in in_use),
            notices=gather(self.fluid.notices, *ranges, notices),
            scatter_h=scatter(wider[0], "schmidt", "mass_peclet"),
            scatter_m=scatter(wider[1], "prandtl", "peclet"),
            setting=Setting(self.fluid, self.diffusivity, self.velocity, self.length, laws),
        )
