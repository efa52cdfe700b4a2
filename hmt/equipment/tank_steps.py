"""The steps of a stirred tank that is scaled up."""

from hmt.equipment import stirred_tank as laws
from hmt.equipment.stirred_tank import TANK_RULES, TankScaling
from hmt.working.sheet import Sheet, traced
from hmt.working.solution import Working
from hmt.working.terms import PI

_RULES = (
    "Each rule is a power of S for the speed: −2/3 holds the power per volume, −1 the tip speed, "
    "−2 the Reynolds "
    "number, and 0 the mixing time."
)


def tank_working(tank: TankScaling) -> Working:
    sheet, setting = Sheet(), tank.setting
    assert setting is not None
    rule, scale = TANK_RULES[setting.rule], sheet.given("S", tank.scale, "", "scale")
    first = sheet.given("d_1", setting.impeller_diameter, "m", "the first impeller's diameter")
    speed = sheet.given("N_1", setting.speed, "rev/s", "its speed")
    ratio = sheet.given("r_T", setting.tank_ratio, "", "tank over impeller")
    number = sheet.given("Po", setting.power_number, "", "power number")
    density = sheet.given("ρ", setting.density, "kg/m³", "density")

    sheet.section(f"The new size and speed, at {rule.label}", _RULES)
    diameter = sheet.step("d", scale * first, "m")
    if rule.exponent:
        speed = sheet.step("N", speed * scale**rule.exponent, "rev/s")
    volume = sheet.step("V", PI * (ratio * diameter) ** 3 / 4, "m³", "volume")
    sheet.by("Power", "In a turbulent baffled tank, Po is constant.", laws.impeller_power)
    viscosity = sheet.given("μ", setting.viscosity, "Pa·s", "viscosity")
    reynolds = sheet.step("Re", density * speed * diameter**2 / viscosity, name="Reynolds number")
    power = sheet.step("P", traced(laws.impeller_power, number, density, speed, diameter), "W")
    per_volume = gassed = sheet.step("P_V", power / volume, "W/m³", "power per volume")
    sheet.by("Mixing time", "", laws.grenville)
    mixing = sheet.step("t_95", traced(laws.grenville, number, ratio) / speed, "s", "mixing time")
    sheet.by("Oxygen transfer", "For a salt solution." if setting.salt else "For water.", laws.van_t_riet)
    if setting.gassed_fraction != 1:
        share = sheet.given("f_g", setting.gassed_fraction, "", "power with gas over that without")
        gassed = sheet.step("P_V,g", share * per_volume, "W/m³")
    gas = sheet.given("u_g", setting.gas_velocity, "m/s", "superficial gas velocity")
    kla = sheet.step("kLa", traced(laws.van_t_riet, gassed, gas, setting.salt), "1/s", "oxygen transfer")
    return sheet.finish(reynolds, volume, per_volume, mixing, kla, assumptions=tank.assumptions)
