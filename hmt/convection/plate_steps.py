"""The steps from a plate's Re to its Nu, Sh or friction."""

from dataclasses import dataclass

from hmt.convection import plate
from hmt.convection.setting import PlateLaws
from hmt.notation import typeset
from hmt.records import AnyCorrelation
from hmt.working.sheet import Sheet, tagged, traced
from hmt.working.terms import Operand, Step, Term, term


@dataclass(frozen=True)
class PlateSteps:
    """For one `group`, whose `number` is Pr or Sc. Friction is Z, which is Re C_f/2, at a number of 1."""

    sheet: Sheet
    laws: PlateLaws
    reynolds: Step
    number: Operand
    group: str
    tag: str

    @property
    def onset(self) -> Step:
        return self.sheet.given("Re_c", self.laws.onset, "", "where transition starts")

    @property
    def laminar(self) -> AnyCorrelation:
        return plate.LAMINAR_LAWS["pohlhausen" if self.group == "Z" else self.laws.laminar]

    def write(self, title: str, about: str) -> Term:
        """Begin the group's section, write any steps on the way, and return its formula."""
        sheet, laws, reynolds, onset = self.sheet, self.laws, self.reynolds, self.laws.onset
        if reynolds <= onset:
            why = (
                f"{reynolds.symbol} is below the {typeset(onset, trim=True)} of transition, "
                "so the layer is laminar."
            )
            sheet.by(
                title,
                f"{why} The mean is twice the local value at the end." if laws.mean else why,
                self.laminar,
                about=about,
            )
            return traced(self.laminar, reynolds, self.number) * (2 if laws.mean else 1)
        if laws.transition == "gradual" and onset >= plate.EARLIEST_GRADUAL:
            return self._gradual(title, about)
        turbulent = plate.lienhard_turbulent if laws.turbulent == "lienhard" else plate.turbulent_plate
        if not onset:
            sheet.by(
                title,
                "The plate is tripped, so the layer is turbulent from its edge.",
                turbulent,
                about=about,
            )
        elif laws.mean:
            why = f"{reynolds.symbol} is above Re_c, so the mean is over a laminar and then a turbulent part."
            sheet.by(title, why, self.laminar, turbulent, about=about)
        else:
            sheet.by(
                title,
                f"{reynolds.symbol} is above Re_c, so here the layer is turbulent.",
                turbulent,
                about=about,
            )
        return self._lienhard() if laws.turbulent == "lienhard" else self._textbook()

    def _textbook(self) -> Term:
        law, reynolds, number = plate.turbulent_plate, self.reynolds, self.number
        if not self.laws.mean:
            return traced(law, reynolds, number)
        if not self.laws.onset:
            return traced(law, reynolds, number) / 0.8
        whole, skipped = (traced(law, each, 1.0) / 0.8 for each in (reynolds, self.onset))
        if self.laminar is not plate.pohlhausen:
            return self._laminar_part() + (whole - skipped) * term(number) ** (1 / 3)
        lacking = self.sheet.step("A_c", skipped - 2 * traced(self.laminar, self.onset, 1.0))
        return (whole - lacking) * term(number) ** (1 / 3)

    def _lienhard(self) -> Term:
        reynolds, onset = self.reynolds, self.onset
        floor = float(plate.lienhard_floor(term(self.number).value))
        if reynolds > floor and not self.laws.mean:
            return self._local(reynolds, "x")
        total = self._laminar_part() if onset.value else term(0)
        if onset < floor:
            source = "below this, the law is continued as Re_x^(4/5)"
            start = self.sheet.found(self._name("0", "Re"), floor, "", source)
            reached = (reynolds / start) ** 0.8 if reynolds < floor else term(1)
            at_start = self.sheet.step(self._name("0"), self._local(start, "0"))
            if not self.laws.mean:
                return at_start * reached
            total += self.sheet.step(self._name("early"), at_start * (reached - (onset / start) ** 0.8) / 0.8)
        else:
            start = onset
        return total + self._turbulent_part(start) if reynolds > start else total

    def _gradual(self, title: str, about: str) -> Term:
        sheet, reynolds, onset = self.sheet, self.reynolds, self.onset
        end = float(plate.ramp_end(self.laminar, term(self.number).value, onset.value))
        if reynolds > end and not self.laws.mean:
            sheet.by(title, "Here transition is over.", plate.lienhard_turbulent, about=about)
            return self._local(reynolds, "x")
        used = [self.laminar, plate.lienhard_transition] + (
            [plate.lienhard_turbulent] if reynolds > end else []
        )
        why = "From Re_c the local value rises as a power of Re_x, until it meets the turbulent law."
        sheet.by(title, why, *used, about=about)
        at_onset = sheet.step(self._name("c"), traced(self.laminar, onset, self.number))
        steepness = sheet.step("c", plate.steepness(onset))
        if reynolds <= end:
            top = at_onset * (reynolds / onset) ** steepness
            if not self.laws.mean:
                return top
            return 2 * at_onset + (sheet.step(self._name("e"), top) - at_onset) / steepness
        if end <= onset.value:
            return 2 * at_onset + self._turbulent_part(onset)
        meeting = sheet.found(
            self._name("e", "Re"), end, "", "solved: where the two meet", at_onset, steepness
        )
        top = sheet.step(self._name("e"), at_onset * (meeting / onset) ** steepness)
        sheet.check(meeting, self._name("met"), self._local(meeting, "e"), top)
        return 2 * at_onset + (top - at_onset) / steepness + self._turbulent_part(meeting)

    def _laminar_part(self) -> Step:
        return self.sheet.step(self._name("lam"), 2 * traced(self.laminar, self.onset, self.number))

    def _local(self, reynolds: Term, place: str) -> Term:
        half = self.sheet.step(self._name(place, "s"), plate.white_friction(reynolds))
        return plate.lienhard_given_friction(reynolds, self.number, half)

    def _turbulent_part(self, start: Step) -> Step:
        """Lienhard's law has no closed mean. Gauss's rule in Re_x^(1/5), with two points, checks it."""
        sheet, reynolds = self.sheet, self.reynolds
        value = plate.lienhard_integral(start.value, reynolds.value, term(self.number).value)
        source = f"the local value, integrated over ln Re_x from {start.symbol}; two local values check it"
        part = sheet.found(self._name("turb"), value, "", source, start, reynolds)
        span = sheet.step(self._name("span", "Δu"), reynolds**0.2 - start**0.2)
        samples = term(0)
        for place, share in (("a", 0.2113), ("b", 0.7887)):
            at = sheet.step(self._name(place, "Re"), (start**0.2 + share * span) ** 5)
            samples += sheet.step(self._name(place), self._local(at, place)) / at**0.2
        sheet.check(part, self._name("Gauss"), 2.5 * span * samples, part)
        return part

    def _name(self, place: str, symbol: str = "") -> str:
        side = {"Nu": "", "Sh": "m", "Z": "f"}[self.group] if symbol else ""
        return tagged(tagged(f"{symbol or self.group}_{place}", side), self.tag)
