"""An instructor's variants: a sheet to print, and its key."""

from collections.abc import Sequence
from html import escape

from hmt_ui import turns
from hmt_ui import units as u
from hmt_ui.practice.marking import Marker
from hmt_ui.practice.variants import NOT_FOR_EXAMS, Variant
from hmt_ui.scene.tables import Table
from hmt_ui.text import escaped
from hmt_ui.units import Quantity, Units

MOST_VARIANTS = 300
_STYLE = (
    "body { max-width: 46rem; margin: 1rem auto; padding: 0 1rem; font: 11pt/1.4 Arial, Helvetica, "
    "sans-serif; }"
    "section { break-inside: avoid; border-top: 1px dashed #888; padding: 0.6rem 0; } p { margin: 0.3rem 0; }"
)


def sheet(variants: Sequence[Variant]) -> bytes:
    """Each variant is a slip that can be cut off. It holds no answer."""
    problem = variants[0].problem
    slips = "".join(
        f"<section><b>{escape(problem.title)}</b> Seed {each.seed}<p>{escaped(each.statement)}</p>"
        "<p>Name: ____________________ Answer: ____________</p>"
        "<p><small>To check it, add this to the address of your course's HMT Lab: "
        f"/practice?problem={problem.key}&amp;seed={each.seed}"
        "</small></p></section>"
        for each in variants
    )
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(problem.title)}</title><style>{_STYLE}</style><p>{NOT_FOR_EXAMS}</p>{slips}</html>"
    ).encode()


def key(variants: Sequence[Variant]) -> bytes:
    """A row for each seed, with its numbers, its answer, and the limits of what counts as right."""
    posed, answers = variants[0].posed, []
    with turns.in_background():
        for each in variants:
            turns.give_way()
            answers.append(Marker(each).answer)
    unit = u.SECOND if posed.wanted.unit is u.DURATION else posed.wanted.unit
    blanks = [
        (
            Quantity(posed.quantity_of(name).name, "", posed.quantity_of(name).unit),
            [each.values[name] for each in variants],
        )
        for name in posed.problem.blanks
    ]
    limits = [
        (Quantity(label, "", unit), [float(f"{getattr(each, part):.6g}") for each in answers])
        for label, part in (("Answer", "value"), ("Right from", "low"), ("Right up to", "high"))
    ]
    return Table([("Seed", [each.seed for each in variants]), *blanks, *limits]).csv(Units())
