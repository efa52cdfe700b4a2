"""A measured h beside a correlation's, and the h_m that follows from it."""

import math
from dataclasses import dataclass
from functools import cached_property

from hmt.checks import one_of
from hmt.convection.analogies import h_m_from_h
from hmt.lab.specimen import Measured
from hmt.notation import typeset
from hmt.properties.medium import Medium, Solute
from hmt.rates.body_answer import BodyAnswer, solve_body
from hmt.rates.body_problem import Body
from hmt.records import Notice
from hmt.unsteady.problem import Surroundings

# The solute whose h_m is given, in each fluid.
SOLUTES = {"air": "water", "water": "oxygen"}


@dataclass(frozen=True)
class Comparison:
    """A slab stands, with this `height` along the stream. A uniform body counts as the sphere of its area."""

    measured: Measured
    around: Surroundings
    height: float = 0.1

    @cached_property
    def by_law(self) -> BodyAnswer:
        specimen, fit, fluid = (
            self.measured.specimen,
            self.measured.fit,
            one_of("fluid", self.around.fluid, SOLUTES),
        )
        shape, size = {
            "slab": ("plate", self.height),
            "uniform": ("sphere", math.sqrt(specimen.area / math.pi)),
        }.get(specimen.shape, (specimen.shape, specimen.size))
        return solve_body(
            Body(
                shape=shape,
                medium=Medium(fluid, Solute(SOLUTES[fluid])),
                heat_only=True,
                velocity=self.around.velocity,
                size=size,
                surface_temperature=fit.ambient + (fit.typical - fit.ambient) * self.measured.surface_share,
                stream_temperature=fit.ambient,
                emissivity=self.around.emissivity if fluid == "air" else 0.0,
            )
        )

    @property
    def radiation(self) -> float:
        """Its part of h."""
        return self.by_law.body.radiation_h

    @property
    def predicted(self) -> float:
        """Convection and radiation together, as the measurement has them."""
        return self.by_law.h + self.radiation

    @property
    def convection(self) -> float | None:
        """The measured h less radiation, if that leaves any."""
        left = self.measured.h.value - self.radiation
        return left if left > 0 else None

    @property
    def h_m(self) -> float | None:
        film = self.by_law.layer.film
        return self.convection and float(
            h_m_from_h(self.convection, film.fluid, diffusivity=film.diffusivity)
        )

    @property
    def notices(self) -> list[Notice]:
        notices = [each for each in self.by_law.rates.notices if each.about != "mass"]
        ratio = self.measured.h.value / self.predicted
        if not 0.5 < ratio < 2:
            text = (
                f"The measured h is {typeset(ratio, 2)} times the correlation's. "
                "Check the body, the fluid and its speed."
            )
            if self.measured.specimen.liquid and ratio > 1:
                text += " An open drink also loses heat by evaporation, which the correlation does not count."
            notices.insert(0, Notice(text, kind="far"))
        if self.by_law.rates.free_share > 0.5:
            text = (
                "Here the body's own heat moves the fluid, "
                "so h_m holds only while the body is this warm or cold."
            )
            notices.append(Notice(text, quiet=True))
        return notices
