"""The steps from a pipe's or a duct's Re to its Nu, Sh and friction."""

from dataclasses import dataclass

from hmt.convection import ducts, pipe
from hmt.convection.setting import DuctLaws
from hmt.records import AnyCorrelation
from hmt.working.sheet import Sheet, tagged, traced
from hmt.working.terms import Operand, Step, Term, term

_BETWEEN = "lies between 2300 and 4000, so the value is interpolated between those at the two ends."


@dataclass(frozen=True)
class DuctSteps:
    """`span` is the length over the diameter."""

    sheet: Sheet
    laws: DuctLaws
    reynolds: Step
    span: Term | None
    aspect: Term | None
    viscosity_ratio: Operand
    tag: str

    @property
    def slow(self) -> Term:
        return min(self.reynolds, term(pipe.LAMINAR_LIMIT))

    @property
    def fast(self) -> Term:
        return max(self.reynolds, term(pipe.TURBULENT_LIMIT))

    def friction(self) -> tuple[Step, Term]:
        """Fanning's C_f, and the turbulent one that Gnielinski's law takes."""
        sheet, symbol = self.sheet, tagged("C_f", self.tag)
        law = pipe.poiseuille if self.aspect is None else ducts.rectangle_friction
        self._begin("Friction, as Fanning's C_f", "", [law], [pipe.petukhov])
        laminar = traced(law, self.slow) if self.aspect is None else self._rectangle() / self.slow
        turbulent = traced(pipe.petukhov, self.fast)
        if self.reynolds >= pipe.TURBULENT_LIMIT:
            friction = sheet.step(symbol, turbulent, name="Fanning's friction coefficient")
            return friction, friction
        turbulent = sheet.found("C_f,turb", turbulent.value, "", "Petukhov's law at Re 4000")
        return sheet.step(symbol, self._blend("C_f", laminar, turbulent)), turbulent

    def write(self, title: str, about: str, group: str, number: Step, friction: Term) -> Term:
        """Begin the group's section, write any steps on the way, and return its formula."""
        laws, heat = self.laws, about == "heat"
        ratio = term(self.viscosity_ratio if heat else 1.0)
        slow, fast = self._laminar_law(heat), self._turbulent_law(heat)
        thins = laws.laminar_viscosity and ratio.value != 1
        enters = laws.entry and self.span is not None
        self._begin(
            title,
            about,
            [slow, ducts.sieder_tate_factor] if thins else [slow],
            [fast, pipe.hausen_entry] if enters else [fast],
        )
        laminar = self._laminar(slow, heat, number)
        if thins:
            laminar = self.sheet.step(tagged(f"{group}_0", self.tag), laminar) * traced(
                ducts.sieder_tate_factor, ratio
            )
        turbulent = traced(
            fast,
            reynolds=self.fast,
            prandtl=number,
            schmidt=number,
            peclet=self.fast * number,
            friction=friction,
            heating=laws.heating,
            viscosity_ratio=ratio,
        )
        if enters:
            developed = self.sheet.step(tagged(f"{group}_∞", self.tag), turbulent)
            turbulent = developed * traced(pipe.hausen_entry, self.span, laws.mean)
        return self._blend(group, laminar, turbulent)

    def _begin(self, title: str, about: str, slow: list[AnyCorrelation], fast: list[AnyCorrelation]) -> None:
        if self.reynolds <= pipe.LAMINAR_LIMIT:
            self.sheet.by(
                title, f"{self.reynolds.symbol} is at most 2300, so the flow is laminar.", *slow, about=about
            )
        elif self.reynolds >= pipe.TURBULENT_LIMIT:
            self.sheet.by(
                title,
                f"{self.reynolds.symbol} is at least 4000, so the flow is turbulent.",
                *fast,
                about=about,
            )
        else:
            self.sheet.by(title, f"{self.reynolds.symbol} {_BETWEEN}", *slow, *fast, about=about)

    def _blend(self, group: str, laminar: Term, turbulent: Term) -> Term:
        if not pipe.LAMINAR_LIMIT < self.reynolds < pipe.TURBULENT_LIMIT:
            return laminar if self.reynolds <= pipe.LAMINAR_LIMIT else turbulent
        ends = [
            each if isinstance(each, Step) else self.sheet.step(tagged(tagged(group, end), self.tag), each)
            for end, each in (("lam", laminar), ("turb", turbulent))
        ]
        return traced(pipe.transition_blend, self.reynolds, *ends)

    def _laminar_law(self, heat: bool) -> AnyCorrelation:
        if self.span is None:
            return pipe.developed_laminar
        if self.aspect is not None:
            return ducts.rectangle_laminar
        if self.laws.flux and heat:
            return ducts.shah_flux
        return pipe.baehr_stephan if self.laws.mean else pipe.shah_local

    def _turbulent_law(self, heat: bool) -> AnyCorrelation:
        name = self.laws.correlation
        if name == "liquid_metal":
            metal = ducts.lubarsky_kaufman if self.laws.flux else ducts.seban_shimazaki
            return metal if heat else ducts.colburn_mass
        if name == "dittus_boelter" and not heat:
            return pipe.colburn
        return ducts.sieder_tate if name == "sieder_tate" else pipe.TURBULENT_LAWS[name]

    def _laminar(self, law: AnyCorrelation, heat: bool, number: Step) -> Term:
        if self.span is None:
            return traced(law)
        symbol = tagged("x*" if heat else "x*_m", self.tag)
        x_star = self.sheet.step(symbol, self.span / (self.slow * number))
        if self.aspect is None:
            return traced(law, x_star)
        flux = self.laws.flux and heat
        developed = self.sheet.step(
            "Nu_dev" if heat else "Sh_dev", ducts.rectangle_developed(self.aspect, flux)
        )
        return ducts.with_inlet(developed, self._rectangle(), x_star, self.laws.mean, flux)

    def _rectangle(self) -> Step:
        return self.sheet.step("Po", traced(ducts.rectangle_friction, self.aspect))
