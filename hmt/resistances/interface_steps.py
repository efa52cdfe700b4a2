"""The working of two films."""

from hmt.resistances import film_laws as laws
from hmt.resistances.henry import FORMS, Conditions
from hmt.resistances.interface import THEORIES, FallingFilm, InterfaceAnswer, gas_side, liquid_side
from hmt.resistances.two_films import overall_gas_side
from hmt.working.sheet import Sheet, traced
from hmt.working.solution import Working
from hmt.working.terms import Step, term

_MOLAR = "mol/(m²·s)"
# Each form's symbol, unit and name.
_GAS = {
    "k_c": ("k_c", "m/s", "the gas film"),
    "k_y": ("k_y", _MOLAR, "the gas film"),
    "k_G": ("k_G", "mol/(m²·s·Pa)", "the gas film"),
    "thickness": ("δ_G", "m", "the gas film's thickness"),
}
_LIQUID = {
    "k_L": ("k_L", "m/s", "the liquid film"),
    "k_x": ("k_x,0", _MOLAR, "the liquid film"),
    "thickness": ("δ_L", "m", "the liquid film's thickness"),
    "contact_time": ("t", "s", "contact time"),
    "renewal_rate": ("s", "1/s", "renewal rate"),
}


def interface_working(answer: InterfaceAnswer) -> Working:
    sheet, given = Sheet(), answer.interface
    gas = sheet.given("y", given.gas_fraction, "", "mole fraction in the gas")
    liquid = sheet.given("x", given.liquid_fraction, "", "mole fraction in the liquid")
    conditions = Conditions(
        sheet.given("p", given.pressure, "Pa", "pressure"),
        sheet.given("T", given.temperature, "K", "temperature"),
        sheet.given("c", given.molar_density, "mol/m³", "the liquid's molar density"),
    )
    form, (definition, unit) = given.henry.form, FORMS[given.henry.form]
    name = f"Henry's constant, as {definition.replace(' = ', ' is ')}"
    constant = sheet.given("m" if form == "slope" else "H", given.henry.value, unit, name)
    sheet.section("Equilibrium", "At the interface, y is m times x.")
    slope = sheet.step("m", conditions.slope(form, constant))

    k_l = _liquid_steps(sheet, answer, conditions.molar_density)
    k_x = sheet.step("k_x", conditions.molar_density * k_l, _MOLAR)
    k_y = None
    if given.gas_film.form != "none":
        sheet.by("The gas film", "", *([laws.still_film] if given.gas_film.form == "thickness" else []))
        symbol, unit, name = _GAS[given.gas_film.form]
        stated = sheet.given(symbol, given.gas_film.value, unit, name)
        spread = sheet.given("D_G", given.gas_diffusivity, "m²/s", "diffusivity in the gas")
        k_y = sheet.step("k_y", gas_side(given.gas_film.form, stated, conditions, spread), _MOLAR)

    sheet.by("In series", "", overall_gas_side)
    formula = traced(overall_gas_side, k_y, k_x, slope) if k_y else k_x / slope
    overall = sheet.step("K_y", formula, _MOLAR, "overall, on the gas's side")
    other = sheet.step("K_x", slope * overall, _MOLAR, "overall, on the liquid's side")
    share = k_y and sheet.step("s_G", overall / k_y, name="the gas film's share")
    sheet.section("Flux and interface", "The flux is positive into the liquid.")
    flux = sheet.step("N", overall * (gas - slope * liquid), _MOLAR, "flux")
    wet = sheet.step("x_i", liquid + flux / k_x, name="in the liquid at the interface")
    dry = sheet.step("y_i", slope * wet, name="in the gas at the interface")
    uptake = None
    if isinstance(given.liquid_film, FallingFilm):
        height = sheet.given("L", given.liquid_film.height, "m", "the wall's height")
        uptake = sheet.step("n", flux * height, "mol/(m·s)", "taken up, for each metre of width")
    return sheet.finish(flux, uptake, overall, other, share, wet, dry, k_l, assumptions=answer.assumptions)


def _liquid_steps(sheet: Sheet, answer: InterfaceAnswer, molar_density: Step) -> Step:
    given, film = answer.interface, answer.interface.liquid_film
    spread = sheet.given("D_L", given.liquid_diffusivity, "m²/s", "diffusivity in the liquid")
    if isinstance(film, FallingFilm):
        k_l = _falling_steps(sheet, film, spread, given.reaches_wall)
    else:
        sheet.by("The liquid film", "", *([THEORIES[film.form]] if film.form in THEORIES else []))
        symbol, unit, name = _LIQUID[film.form]
        stated = sheet.given(symbol, film.value, unit, name)
        k_l = sheet.step(
            "k_L", liquid_side(film.form, stated, molar_density, spread), "m/s", "the liquid film"
        )
    if not given.rate_constant:
        return k_l
    sheet.by("Reaction in the film", "", laws.enhancement)
    constant = sheet.given("k_r", given.rate_constant, "1/s", "rate constant")
    hatta = sheet.step("Ha", (constant * spread) ** 0.5 / k_l)
    return sheet.step("k_L,r", sheet.step("E", traced(laws.enhancement, hatta)) * k_l, "m/s", "with reaction")


def _falling_steps(sheet: Sheet, film: FallingFilm, spread: Step, reaches_wall: bool) -> Step:
    flow = sheet.given("Γ", film.flow, "kg/(m·s)", "flow for each metre of width")
    height = sheet.given("L", film.height, "m", "the wall's height")
    density = sheet.given("ρ", film.density, "kg/m³", "the liquid's density")
    viscosity = sheet.given("μ", film.viscosity, "Pa·s", "its viscosity")
    sheet.by("The falling film", "", laws.falling_thickness)
    thickness = sheet.step("δ", traced(laws.falling_thickness, flow, density, viscosity), "m")
    speed = sheet.step("u_s", term(laws.surface_speed(flow, density, thickness)), "m/s")
    time = sheet.step("t", height / speed, "s")
    note = "k_L is the mean over the wall, on the driving force at its top."
    sheet.by("The liquid film", note, laws.falling_fill if reaches_wall else laws.penetration)
    if reaches_wall:
        fill = sheet.step("F", traced(laws.falling_fill, sheet.step("Fo", spread * time / thickness**2)))
        formula = fill * flow / (density * height)
    else:
        formula = traced(laws.penetration, spread, time)
    return sheet.step("k_L", formula, "m/s", "the liquid film")
