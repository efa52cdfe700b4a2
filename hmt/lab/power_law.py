"""A power law of the Reynolds number, fitted to measurements."""

from dataclasses import dataclass

import numpy as np

from hmt.assumptions import Assumption, judged, warnings_of
from hmt.checks import Array, InputError, Numbers, broadcasts, plain, positive
from hmt.lab.regression import Estimate, LinearFit, fit_line, fit_linear
from hmt.notation import percent
from hmt.records import AnyCorrelation, Notice, correlation
from hmt.working.solution import Worked, Working


@dataclass(frozen=True)
class PowerLaw(Worked):
    """values = C Re^m × factor, by least squares on the logarithms.

    In an analysis the factor is Pr^(1/3) or Sc^(1/3), so C does not include it; `lumped_coefficient` does.
    `residuals` are ln(measured/fitted), close to the relative error, and R² is that of the logarithms.
    """

    coefficient: Estimate
    exponent: Estimate
    lumped_coefficient: Estimate
    factor: float
    reynolds: Array
    values: Array
    fitted: Array
    residuals: Array
    r_squared: float | None
    line: LinearFit
    correlations: tuple[AnyCorrelation, ...]
    notices: tuple[Notice, ...]
    assumptions: tuple[Assumption, ...] = ()

    def at(self, reynolds: Numbers) -> Numbers:
        """The fitted Nu or Sh at any Re."""
        intercept, slope = self.line.coefficients
        return plain(np.exp(intercept.value + slope.value * np.log(positive("reynolds", reynolds))))

    def j_at(self, reynolds: Numbers) -> Numbers:
        """The fitted j = C Re^(m−1) at any Re."""
        return self.at(reynolds) / self.factor / reynolds

    @property
    def working(self) -> Working:
        from hmt.lab.steps import power_law_working

        return power_law_working(self)


@correlation("Fitted power law", equation=r"Nu = C\,Re^m Pr^{1/3}, \quad Sh = C\,Re^m Sc^{1/3}")
def power_law(reynolds: Array, values: Array) -> LinearFit:
    """A straight line through ln Nu or ln Sh against ln Re. The exponent 1/3 is assumed, not fitted."""
    return fit_line(np.log(reynolds), np.log(values))


def can_fit(reynolds: Array) -> bool:
    """Whether there are enough runs, far enough apart, for a slope with an interval."""
    return reynolds.size >= 3 and bool(reynolds.max() / 1.01 >= reynolds.min())


@broadcasts
def fit_power_law(reynolds: Numbers, values: Numbers, *, factor: float = 1.0) -> PowerLaw:
    """Fit values = C Re^m × factor to three or more points.

    >>> fit = fit_power_law([1e2, 1e4, 1e6], [5, 50, 500])
    >>> round(fit.coefficient.value, 6), round(fit.exponent.value, 6)
    (0.5, 0.5)
    """
    reynolds, values = positive("reynolds", reynolds), positive("values", values)
    factor = float(positive("factor", factor))
    if reynolds.ndim != 1 or reynolds.shape != values.shape:
        raise InputError("reynolds and values must be columns of the same length.")
    if not can_fit(reynolds):
        raise InputError("reynolds must hold at least three runs, and at least two values 1 % apart.")
    line = power_law(reynolds, values)
    intercept, slope = line.coefficients
    lumped = intercept.exp()
    straight = _one_power(np.log(reynolds), np.log(values))
    notices = warnings_of([straight])
    if reynolds.max() < 2 * reynolds.min():
        notices.append(
            Notice("Re varies by less than a factor of 2, which fixes C and m poorly. Do not extrapolate.")
        )
    return PowerLaw(
        Estimate(lumped.value / factor, lumped.low / factor, lumped.high / factor),
        slope,
        lumped,
        factor,
        reynolds,
        values,
        np.exp(line.fitted),
        line.residuals,
        line.r_squared,
        line,
        (power_law,),
        tuple(notices),
        (straight,),
    )


def _one_power(x: Array, y: Array) -> Assumption:
    """Whether the logarithms bend away from a line: by over 5 %, and by more than their scatter explains."""
    claim, centred = "One power of Re fits all the runs", (2 * x - x.max() - x.min()) / np.ptp(x)
    try:
        bend = fit_linear(np.vander(centred, 3), y).coefficients[0]
    except InputError:
        return Assumption(claim, "That takes four runs, at three values of Re.")
    test = f"The middle of the runs lies {percent(abs(bend.value))} off the line through their ends"
    return judged(
        "bend",
        claim,
        f"{test}, give or take {percent(bend.half_width)}.",
        holds=abs(bend.value) < 0.05 or bend.covers(0),
        warning=f"{test}. One power law does not fit them, so m is only their mean slope.",
    )
