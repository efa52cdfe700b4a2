"""Linear least squares with 95 % intervals, which assume independent errors of equal spread."""

import math
from dataclasses import dataclass

import numpy as np

from hmt.assumptions import Assumption, judged
from hmt.checks import Array, InputError, Numbers, finite, positive


@dataclass(frozen=True)
class Estimate:
    """A fitted value and its 95 % confidence interval."""

    value: float
    low: float
    high: float

    @property
    def half_width(self) -> float:
        """Half the length of the interval."""
        return (self.high - self.low) / 2

    def covers(self, value: float) -> bool:
        """Whether the interval contains the value."""
        return self.low <= value <= self.high

    def exp(self) -> "Estimate":
        """The estimate of a quantity whose natural logarithm this is. A limit may be infinite."""
        with np.errstate(over="ignore"):
            return Estimate(*np.exp([self.value, self.low, self.high]).tolist())


@dataclass(frozen=True)
class LinearFit:
    """One coefficient for each column. `scatter` is the standard deviation of the errors."""

    coefficients: tuple[Estimate, ...]
    fitted: Array
    residuals: Array
    scatter: float
    degrees_of_freedom: int
    r_squared: float | None


def student_t(degrees_of_freedom: float) -> float:
    """How many standard errors a 95 % interval reaches to either side.

    >>> round(student_t(10), 3)
    2.228
    """
    from scipy.special import stdtrit

    return float(stdtrit(positive("degrees_of_freedom", degrees_of_freedom), 0.975))


def estimate(value: float, standard_error: float, degrees_of_freedom: float) -> Estimate:
    """A value with Student's 95 % interval around it."""
    reach = student_t(degrees_of_freedom) * standard_error
    return Estimate(float(value), float(value - reach), float(value + reach))


def r_squared(measured: Numbers, predicted: Numbers) -> float | None:
    """1 − SS_residual/SS_total: negative if the mean predicts better, None if the measurements do not vary.

    >>> r_squared([1, 2, 3], [1, 2, 4])
    0.5
    """
    measured, predicted = finite("measured", measured), finite("predicted", predicted)
    if measured.shape != predicted.shape:
        raise InputError("measured and predicted must have the same length.")
    if measured.size < 2 or np.ptp(measured) <= 1e-12 * np.abs(measured).max():
        return None
    scale = 2.0 ** np.floor(np.log2(np.abs(measured).max()))
    measured, predicted = measured / scale, predicted / scale
    return float(1 - np.sum((measured - predicted) ** 2) / np.sum((measured - measured.mean()) ** 2))


def autocorrelation(residuals: Array) -> float:
    """Between each residual and the next."""
    return min(float(residuals[1:] @ residuals[:-1]) / (float(residuals @ residuals) or 1), 1 - 1e-9)


def streak_factor(neighbours: float) -> float:
    """By how much errors with this autocorrelation widen an interval."""
    return math.sqrt((1 + neighbours) / (1 - neighbours))


def independent_errors(residuals: Array, values: Array) -> Assumption:
    """Whether the residuals of a fit to these values, in the order of measurement, run in streaks."""
    claim, squares = "The errors are independent", float(residuals @ residuals)
    if squares / len(residuals) <= 1e-10 * np.var(values):
        return Assumption(claim, "The residuals are only rounding.")
    neighbours = autocorrelation(residuals)
    limit = max(0.4, 1.5 / math.sqrt(len(residuals)))
    return judged(
        "streaks",
        claim,
        f"The autocorrelation of the residuals is {neighbours:.2f}, against a limit of {limit:.2f}.",
        holds=neighbours <= limit,
        warning=f"The residuals run in streaks (autocorrelation {neighbours:.2f}), so the intervals are too "
        f"narrow, by a factor of about {streak_factor(neighbours):.2g} or more.",
    )


def fit_linear(columns: Numbers, values: Numbers) -> LinearFit:
    """Least squares of values ≈ columns @ coefficients. For an intercept, include a column of ones."""
    columns, values = finite("columns", columns), finite("values", values)
    if columns.ndim != 2 or values.shape != columns.shape[:1]:
        raise InputError("columns must be a table with one row for each of the values.")
    points, unknowns = columns.shape
    freedom = points - unknowns
    if freedom < 1:
        raise InputError(f"values must hold at least {unknowns + 1} points for this fit; got {points}.")
    # Scaled columns make the test for dependence indifferent to their units.
    scale = np.abs(columns).max(axis=0)
    left, singular, right = np.linalg.svd(columns / np.where(scale > 0, scale, 1), full_matrices=False)
    if singular[-1] <= 1e-11 * singular[0]:
        raise InputError("columns must vary independently of each other, or the fit has no single answer.")
    inverse = right.T / singular / scale[:, None]
    coefficients = inverse @ (left.T @ values)
    fitted = columns @ coefficients
    residuals = values - fitted
    scatter = math.sqrt(residuals @ residuals / freedom)
    covariance = scatter**2 * inverse @ inverse.T
    errors = np.sqrt(np.diag(covariance))
    return LinearFit(
        tuple(estimate(value, error, freedom) for value, error in zip(coefficients, errors, strict=True)),
        fitted,
        residuals,
        scatter,
        freedom,
        r_squared(values, fitted),
    )


def fit_line(x: Numbers, y: Numbers) -> LinearFit:
    """A straight line. Its coefficients are the intercept and the slope.

    >>> intercept, slope = fit_line([0, 1, 2, 3], [1.1, 2.9, 5.1, 6.9]).coefficients
    >>> round(slope.value, 2), slope.covers(2)
    (1.96, True)
    """
    x = finite("x", x)
    return fit_linear(np.column_stack([np.ones_like(x), x]), y)
