"""A solute through a wall of layers: membranes, wrappings, porous plates and still fluid."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hmt.assumptions import Assumption, judged, warnings_of
from hmt.checks import InputError, between, non_negative, one_of, positive
from hmt.notation import typeset
from hmt.properties.fluids import celsius
from hmt.properties.humid_air import single
from hmt.rates.concentration import GAS_CONSTANT
from hmt.records import AnyCorrelation, Notice
from hmt.resistances.materials import POLYMERS, STANDARD_VOLUMES, Polymer
from hmt.resistances.path import Path, Shell, names_of
from hmt.working.solution import Worked, Working


@dataclass(frozen=True, kw_only=True)
class Barrier:
    """A layer with its `diffusivity`, or else with only a `permeability`, in mol/(m·s·Pa).

    It holds `partition` times the fluid's concentration, or `solubility` mol/m³ for each Pa of a gas.
    If it is porous, the diffusivity is that in the fluid of its pores.
    """

    thickness: float
    diffusivity: float | None = None
    partition: float = 1.0
    solubility: float | None = None
    permeability: float | None = None
    porosity: float = 1.0
    tortuosity: float = 1.0
    name: str = ""
    listed: Polymer | None = None

    def __post_init__(self) -> None:
        if (self.diffusivity is None) == (self.permeability is None):
            raise InputError("Give a layer either its diffusivity or its permeability.")
        for name in ("diffusivity", "partition", "solubility", "permeability", "porosity", "tortuosity"):
            if getattr(self, name) is not None:
                single(name, positive(name, getattr(self, name)))
        between("porosity", self.porosity, 0, 1)

    @classmethod
    def of(cls, polymer: str, gas: str, thickness: float) -> "Barrier":
        """One of `POLYMERS`."""
        listed = POLYMERS[one_of("polymer", polymer, POLYMERS)]
        if gas not in listed.gases:
            raise InputError(
                f"The values for {listed.name} are for {', '.join(listed.gases)}. "
                "Choose one of these gases, or type the layer's own values."
            )
        diffusivity, volumes = listed.gases[gas]
        return cls(
            thickness=thickness,
            diffusivity=diffusivity,
            solubility=volumes * STANDARD_VOLUMES,
            name=listed.name,
            listed=listed,
        )

    def holds(self, in_fluid: float) -> float | None:
        """Its concentration for each unit of the drive, given the fluid's. A porous one's is in its pores."""
        return None if self.permeability else self.solubility or self.partition * in_fluid

    def conductivity(self, in_fluid: float) -> float:
        if self.diffusivity is None:
            return self.permeability or 0.0
        return self.diffusivity * self.porosity / self.tortuosity * (self.holds(in_fluid) or 0.0)


@dataclass(frozen=True, kw_only=True)
class SoluteWall:
    """The same fluid on both sides, with `inside` and `outside` in mol/m³ and each film's h_m in m/s.

    With a `temperature` the fluid is a gas, and the two are partial pressures, in Pa.
    """

    shell: Shell
    layers: tuple[Barrier, ...]
    inside: float
    outside: float
    inner_film: float | None = None
    outer_film: float | None = None
    temperature: float | None = None
    molar_mass: float | None = None

    def __post_init__(self) -> None:
        for name in ("inside", "outside"):
            single(name, non_negative(name, getattr(self, name)))
        for name in ("inner_film", "outer_film", "temperature", "molar_mass"):
            if getattr(self, name) is not None:
                single(name, positive(name, getattr(self, name)))
        for number, layer in enumerate(self.layers, 1):
            if not self.gas and (layer.solubility or layer.permeability):
                raise InputError(
                    f"Layer {number} has values for a gas, by its pressure. "
                    "In a liquid, give it D and a partition."
                )

    @property
    def gas(self) -> bool:
        return self.temperature is not None

    @property
    def in_fluid(self) -> float:
        """The fluid's concentration for each unit of the drive."""
        return 1 / (GAS_CONSTANT * self.temperature) if self.temperature else 1.0


@dataclass(frozen=True)
class SoluteWallAnswer(Worked):
    """The rate is in mol/s, positive outwards. The path's faces are values of the drive."""

    wall: SoluteWall
    path: Path

    @property
    def rate(self) -> float:
        return float(self.path.series.rate)

    @property
    def mass_rate(self) -> float | None:
        return None if self.wall.molar_mass is None else self.rate * self.wall.molar_mass

    @property
    def holds(self) -> list[float] | None:
        """For each layer, what turns the drive into its concentration. A permeability does not say."""
        every = [layer.holds(self.wall.in_fluid) for layer in self.wall.layers]
        return None if None in every else [each or 0.0 for each in every]

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        return tuple(_assumptions(self))

    @property
    def notices(self) -> tuple[Notice, ...]:
        return (*warnings_of(self.assumptions), *self.path.series.notices)

    @property
    def correlations(self) -> tuple[AnyCorrelation, ...]:
        return self.path.correlations

    @property
    def working(self) -> Working:
        from hmt.resistances.wall_steps import solute_working

        return solute_working(self)


def solve_solute_wall(wall: SoluteWall) -> SoluteWallAnswer:
    """The rate, the faces, and each resistance's share.

    >>> sheet = Barrier(thickness=3e-4, diffusivity=8.7e-8, solubility=1.5e-5)
    >>> wall = SoluteWall(shell=Shell(), layers=(sheet,), inside=3e5, outside=1e5, temperature=298)
    >>> round(solve_solute_wall(wall).rate, 6)
    0.00087
    """
    inner, outer = (film and film * wall.in_fluid for film in (wall.inner_film, wall.outer_film))
    series = wall.shell.through(
        [layer.thickness for layer in wall.layers],
        [layer.conductivity(wall.in_fluid) for layer in wall.layers],
        (wall.inside, wall.outside),
        (inner, outer),
    )
    names = names_of([layer.name for layer in wall.layers])
    return SoluteWallAnswer(wall, Path(wall.shell, names, wall.inside, wall.outside, series))


def _assumptions(answer: SoluteWallAnswer) -> Iterator[Assumption]:
    wall = answer.wall
    lags = [
        layer.thickness**2 * layer.tortuosity / (6 * layer.diffusivity)
        for layer in wall.layers
        if layer.diffusivity
    ]
    slowest = f"The slowest layer lags by L²/(6D) = {typeset(max(lags), 2)} s." if lags else ""
    yield Assumption("A steady state, with no reaction", slowest)
    yield Assumption("Each face is in equilibrium with its neighbour, in proportion to the concentration")
    yield Assumption(
        "Nothing flows in bulk",
        "In a fluid or in pores, the solute is dilute, or another swaps places with it.",
    )
    for name, layer in zip(answer.path.names, wall.layers, strict=True):
        if layer.listed and wall.temperature:
            test = (
                f"They are for {celsius(layer.listed.temperature)}, and it is at {celsius(wall.temperature)}."
            )
            yield judged(
                "material",
                f"The listed values suit {name}",
                test,
                holds=abs(wall.temperature - layer.listed.temperature)
                <= (15 if layer.name == "silicone" else 5),
                warning=f"The listed values do not suit {name}. "
                f"{test} Most polymers pass half as much again for each 10 K.",
            )
