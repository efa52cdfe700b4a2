"""h from the decay of a body's temperature, by the first term of its series."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hmt.assumptions import Assumption, judged, warnings_of
from hmt.checks import InputError, Numbers, broadcasts, one_of, plain, positive
from hmt.lab.cooling import CoolingFit
from hmt.lab.regression import Estimate
from hmt.notation import against, typeset
from hmt.properties.humid_air import single
from hmt.records import Notice, correlation
from hmt.resistances.effectiveness import DIMENSIONS

# λ₁ at an infinite Bi.
LIMITS = {"slab": math.pi / 2, "cylinder": 2.404825557695773, "sphere": math.pi}
# The Fo from which the first term is the whole series.
SETTLED = 0.2
# Below this Bi, the later terms are small from the start.
_NO_EARLY_TIME = 0.1


@correlation(
    "First term of the series",
    equation=r"b = \frac{\lambda_1^2 \alpha}{R^2}, \quad Bi = \lambda_1 \tan \lambda_1,\;"
    r"\lambda_1 \frac{J_1(\lambda_1)}{J_0(\lambda_1)} \text{ or } 1 - \lambda_1 \cot \lambda_1",
    exact=True,
)
def first_term(shape: str, root: Numbers) -> Numbers:
    """Bi of a slab, a cylinder or a sphere, from the decay b of its temperature once Fo is above 0.2."""
    from scipy.special import j0, j1, spherical_jn

    if shape == "slab":
        return root * np.tan(root)
    if shape == "cylinder":
        return root * j1(root) / j0(root)
    return root * spherical_jn(1, root) / spherical_jn(0, root)  # It loses no digits at a small root.


@broadcasts
def h_from_decay(
    shape: str,
    decay: Numbers,
    *,
    size: Numbers,
    conductivity: Numbers,
    density: Numbers,
    heat_capacity: Numbers,
) -> Numbers:
    """h in W/(m²·K), for a "slab", a long "cylinder" or a "sphere" of this diameter or whole thickness.

    >>> round(h_from_decay("sphere", 0.0282, size=0.04, conductivity=15, density=7900, heat_capacity=480))
    900
    """
    one_of("shape", shape, LIMITS)
    radius, conductivity = positive("size", size) / 2, positive("conductivity", conductivity)
    capacity = positive("density", density) * positive("heat_capacity", heat_capacity)
    root = radius * np.sqrt(positive("decay", decay) * capacity / conductivity)
    if np.any(root >= LIMITS[shape]):
        raise InputError(_too_fast(float(np.max(root / LIMITS[shape]) ** 2)))
    return plain(first_term(shape, root) * conductivity / radius)


def _too_fast(ratio: float) -> str:
    return (
        "The curve cannot fix h: "
        f"its decay is {typeset(ratio, 3)} times the fastest that conduction in this body "
        "allows. Check the size and the material. A liquid stirs itself, and is a uniform body."
    )


@dataclass(frozen=True, kw_only=True)
class Specimen:
    """A "slab", "cylinder" or "sphere" of this diameter or whole thickness, or a "uniform" body.

    A cylinder with a `length` also cools through its ends. A uniform body has a `volume` and an `area`.
    """

    shape: str
    conductivity: float
    density: float
    heat_capacity: float
    size: float = 1.0
    length: float | None = None
    volume: float = 1.0
    area: float = 1.0
    liquid: bool = False

    def __post_init__(self) -> None:
        one_of("shape", self.shape, (*LIMITS, "uniform"))
        for name in ("conductivity", "density", "heat_capacity", "size", "length", "volume", "area"):
            if getattr(self, name) is not None:
                single(name, positive(name, getattr(self, name)))

    @property
    def diffusivity(self) -> float:
        return self.conductivity / (self.density * self.heat_capacity)

    @property
    def has_ends(self) -> bool:
        return self.shape == "cylinder" and self.length is not None

    @property
    def depth(self) -> float:
        """The volume over the surface."""
        if self.shape == "uniform":
            return self.volume / self.area
        return 1 / (2 * DIMENSIONS[self.shape] / self.size + (2 / (self.length or 1) if self.has_ends else 0))

    @property
    def radius(self) -> float:
        """The length in Bi."""
        return self.depth if self.shape == "uniform" else self.size / 2

    def settling(self, decay: float) -> float:
        """How long its early time lasts, if that matters at about this decay."""
        biot = self.h(decay / 1.1) * self.radius / self.conductivity
        if self.shape == "uniform" or not _NO_EARLY_TIME < biot < math.inf:
            return 0.0
        longest = max(self.radius, (self.length or 0) / 2 if self.has_ends else 0)
        return SETTLED * longest**2 / self.diffusivity

    @property
    def fastest(self) -> float:
        """The decay at an infinite h."""
        return math.inf if self.shape == "uniform" else self._decay(LIMITS[self.shape], LIMITS["slab"])

    def lumped(self, decay: float) -> float:
        """h, if the body were the same throughout."""
        return decay * self.density * self.heat_capacity * self.depth

    def h(self, decay: float) -> float:
        """Infinite for a decay that conduction does not allow."""
        if decay <= 0 or self.shape == "uniform":
            return max(self.lumped(decay), 0.0)
        if decay >= self.fastest * (1 - 1e-9):
            return math.inf
        return float(first_term(self.shape, self.roots(decay)[0])) * self.conductivity / self.radius

    def roots(self, decay: float) -> tuple[float, float]:
        """λ₁ across the body, and that along a cylinder with ends. Both have the same h."""
        from scipy.optimize import brentq

        whole = self.radius * math.sqrt(decay / self.diffusivity)
        if not self.has_ends or self.length is None:
            return whole, 0.0
        tall = self.length / self.size

        def along(root: float) -> float:
            biot = tall * float(first_term("cylinder", root))
            return float(
                brentq(lambda end: end * math.sin(end) - biot * math.cos(end), 0, math.pi / 2, xtol=1e-300)
            )

        most = min(whole, LIMITS["cylinder"] * (1 - 1e-12))
        root = brentq(lambda root: self._decay(root, along(root)) / decay - 1, 0, most, xtol=1e-300)
        return root, along(root)

    def _decay(self, across: float, along: float) -> float:
        ends = (2 * along / (self.length or 1)) ** 2 if self.has_ends else 0.0
        return self.diffusivity * ((across / self.radius) ** 2 + ends)


@dataclass(frozen=True)
class Measured:
    """What a fitted curve says of a specimen's h. The interval knows only the scatter of the readings."""

    specimen: Specimen
    fit: CoolingFit

    def __post_init__(self) -> None:
        if math.isinf(self.h.value):
            raise InputError(_too_fast(self.fit.decay / self.specimen.fastest))

    @cached_property
    def h(self) -> Estimate:
        decay = self.fit.decay_interval
        return Estimate(*map(self.specimen.h, (decay.value, decay.low, decay.high)))

    @property
    def lumped(self) -> float:
        return self.specimen.lumped(self.fit.decay)

    @property
    def biot(self) -> float:
        return self.h.value * self.specimen.radius / self.specimen.conductivity

    @property
    def leverage(self) -> float:
        """The factor on h for a decay that is 5 % faster, or an α that is as much lower."""
        return self.specimen.h(1.05 * self.fit.decay) / self.h.value

    @property
    def is_fixed(self) -> bool:
        return self.leverage < 1.5 and math.isfinite(self.h.high)

    @property
    def least(self) -> float:
        """What h is above, even if α is a tenth higher than it is taken to be."""
        return self.specimen.h(self.fit.decay_interval.low / 1.1)

    @property
    def surface_share(self) -> float:
        """The surface's excess over that of the centre, where the sensor is taken to be."""
        from scipy.special import j0

        shape = self.specimen.shape
        if shape == "uniform":
            return 1.0
        root = self.specimen.roots(self.fit.decay)[0]
        return float({"slab": math.cos(root), "cylinder": j0(root), "sphere": np.sinc(root / math.pi)}[shape])

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        return tuple(_assumptions(self))

    @property
    def notices(self) -> tuple[Notice, ...]:
        return tuple(warnings_of(self.assumptions))


def _assumptions(measured: Measured) -> Iterator[Assumption]:
    specimen, fit = measured.specimen, measured.fit
    yield Assumption("One h all over, and no heat through a support or the sensor's wire")
    if specimen.shape == "uniform":
        claim = "The body is the same throughout"
        if specimen.liquid:
            yield Assumption(
                claim,
                "The liquid stirs itself. h is the overall one, with its vessel's wall and any evaporation.",
            )
            return
        test = f"Bi = {typeset(measured.biot, 2)} on V/A, against a limit of 0.1."
        warning = f"The inside lags behind the surface, so the real h is higher. {test} Choose its shape."
        yield judged("uniform", claim, test, holds=measured.biot <= 0.1, warning=warning)
        return
    faster = measured.leverage
    test = (
        "With an α that is 5 % lower, "
        + ("no h fits" if math.isinf(faster) else f"h/k is {against(faster)}")
        + "."
    )
    warning = (
        f"The curve {'fixes h only roughly' if measured.is_fixed else 'cannot fix h'}: "
        "conduction in the body sets its pace. "
        f"{test} Use a smaller body, or a better conductor."
    )
    yield judged(
        "insensitive",
        "The surface sets the pace",
        test,
        holds=faster < 1.2 and math.isfinite(measured.h.high),
        warning=warning,
    )
    fourier = fit.skipped * specimen.diffusivity / specimen.radius**2
    test = f"The fit starts at Fo = {typeset(fourier, 2)} after the dip, against a limit of {SETTLED}."
    # The sensor sees the dip late.
    holds = fourier > 0.6 * SETTLED or measured.biot < 2 * _NO_EARLY_TIME
    warning = f"The early time lasts into the fit, so h can be off by a fifth or more. {test}"
    yield judged("early", "The first term of the series is all of it", test, holds=holds, warning=warning)
