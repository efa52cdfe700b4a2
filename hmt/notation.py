"""Numbers as people read them."""

import math

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def typeset(value: float, figures: int = 4, *, trim: bool = False) -> str:
    """A number to so many significant figures; `trim` drops the zeros at its end.

    >>> typeset(164931.5), typeset(0.011714), typeset(12), typeset(5e5, trim=True)
    ('1.649 × 10⁵', '0.01171', '12.00', '5 × 10⁵')
    """
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if value == 0:
        return "0"
    mantissa, _, power = f"{value:.{figures - 1}e}".partition("e")
    exponent = int(power)
    suffix = ""
    if -3 <= exponent < 5:
        mantissa = f"{float(f'{mantissa}e{power}'):.{max(figures - 1 - exponent, 0)}f}"
    else:
        suffix = f" × 10{str(exponent).translate(_SUPERSCRIPTS)}"
    if trim and "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    return mantissa.replace("-", "−") + suffix


def percent(fraction: float, *, signed: bool = False) -> str:
    """A fraction as a percentage: to two figures below 10 %, and whole above."""
    size = abs(100 * fraction)
    digits = "0" if size < 1e-7 else typeset(size, 2 if size < 99.5 else 3, trim=True)
    sign = "−" if fraction < 0 else "+" if signed else ""
    return f"{sign if digits != '0' else ''}{digits} %"


def against(ratio: float) -> str:
    """One value against another, from their ratio.

    >>> against(1.29), against(0.6), against(3.62), against(0.02)
    ('29 % higher', '40 % lower', '3.6 times as high', '50 times lower')
    """
    if ratio <= 0:
        return "of the other sign" if ratio else "zero"
    if abs(ratio - 1) < 0.005:
        return "the same"
    if ratio >= 1.95:
        return f"{typeset(ratio, 2, trim=True)} times as high"
    if ratio <= 0.2:
        return f"{typeset(1 / ratio, 2, trim=True)} times lower"
    return f"{percent(abs(ratio - 1))} {'higher' if ratio > 1 else 'lower'}"
