"""The workings of a body that heats, cools, soaks or leaches."""

from typing import NamedTuple

from hmt.exact import transient
from hmt.exact.series_steps import Series
from hmt.working.sheet import Sheet
from hmt.working.solution import Working
from hmt.working.terms import Step, term

_LEFT = "θ is the share of the whole change that is yet to come."


class Transient(NamedTuple):
    """`length` is a half-thickness, a radius or a depth. With `heat`, the diffusivity is α."""

    shape: str
    length: float
    diffusivity: float
    time: float
    heat: bool


def uptake_working(case: Transient, biot: float | None) -> Working:
    """The mean uptake, and the times to 50 and 90 %. A deep body has its change at depth L."""
    sheet = Sheet()
    _, _, scale, fourier = _fourier_steps(sheet, case)
    series = Series(sheet, case.shape, None if biot is None else sheet.given("Bi", biot, "", "Biot number"))
    series.write_roots()
    place = term(1) if case.shape == "semi_infinite" else None
    sheet.section("Change at depth L" if place else "Mean uptake", _LEFT)
    answers = [sheet.step("F", 1 - series.left_step(fourier, place, "now"), name="share of the change made")]
    for share in (0.5, 0.9):
        tag, film = f"{100 * share:.0f}", biot or float("inf")
        sheet.section(f"Time to {tag} %")
        if place:
            value = transient.semi_infinite_fourier_to_reach(share, biot=film)
        else:
            value = transient.fourier_to_reach(case.shape, share, biot=film)
        reached = sheet.found(f"Fo_{tag}", value, "", f"solved: where θ is {1 - share:.1f}")
        if (left := series.left(reached, place, tag)) is not None:
            sheet.check(reached, f"θ_{tag}", left, round(1 - share, 1))
        answers.append(sheet.step(f"t_{tag}", reached * scale, "s", f"time to {tag} %"))
    return sheet.finish(*answers, scale)


def point_working(
    case: Transient, place: float, start: float, outside: float, film: tuple[float, float] | None
) -> Working:
    """The value at a `place`, at the surface and on average. A `film` is h and k, or h_m and D."""
    sheet, deep = Sheet(), case.shape == "semi_infinite"
    symbol, unit = ("T", "K") if case.heat else ("C", "kg/m³")
    first = sheet.given(f"{symbol}_0", start, unit, "at the start")
    last = sheet.given(f"{symbol}_∞", outside, unit, "outside")
    length, spread, _, fourier = _fourier_steps(sheet, case)
    biot = None
    if film and case.heat:
        h = sheet.given("h", film[0], "W/(m²·K)", "heat transfer coefficient")
        biot = sheet.step(
            "Bi", h * length / sheet.given("k", film[1], "W/(m·K)", "conductivity"), name="Biot number"
        )
    elif film:
        h_m = sheet.given("h_m", film[0], "m/s", "mass transfer coefficient")
        biot = sheet.step("Bi", h_m * length / spread, name="Biot number")
    series = Series(sheet, case.shape, biot)
    series.write_roots()
    point = term(1) if deep else sheet.given("ξ", place, "", "the place's share of the way out")
    places = [
        ("p", "at the place", point),
        ("s", "at the surface", term(not deep)),
        ("m", "on average", None),
    ]
    answers = []
    for tag, where, at in places[:2] if deep else places:
        sheet.section(where.capitalize(), _LEFT if tag == "p" else "")
        if biot is None and at is not None and at.value == (not deep):
            answers.append(
                sheet.found(
                    f"{symbol}_{tag}",
                    outside,
                    unit,
                    "with no resistance, the value outside",
                    last,
                    name=where,
                )
            )
            continue
        left = series.left_step(fourier, at, tag)
        answers.append(sheet.step(f"{symbol}_{tag}", last + (first - last) * left, unit, where))
    return sheet.finish(*answers, biot)


def _fourier_steps(sheet: Sheet, case: Transient) -> tuple[Step, Step, Step, Step]:
    size = {"slab": "half-thickness", "semi_infinite": "depth"}.get(case.shape, "radius")
    length = sheet.given("L", case.length, "m", size)
    spread = sheet.given("α" if case.heat else "D", case.diffusivity, "m²/s", "diffusivity")
    time = sheet.given("t", case.time, "s", "time")
    sheet.section("Groups")
    scale = sheet.step("τ", length**2 / spread, "s", "time scale")
    return length, spread, scale, sheet.step("Fo", time / scale)
