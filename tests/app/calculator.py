"""Redo a working from its printed text alone, as a student with a calculator would."""

import math
import re
from typing import NamedTuple

NUMBER = r"(?<![\w.])\d+(?:\.\d+)?(?:e[+-]\d+)?"
FUNCTIONS = {name: getattr(math, name) for name in dir(math)} | {"ln": math.log, "__builtins__": {}}


class Line(NamedTuple):
    section: str
    symbol: str
    value: float
    formula: str = ""
    numbers: str = ""
    remark: str = ""


def lines_of(text):
    """The steps. A note has no symbol and number at its start."""
    section = ""
    for line in text.splitlines():
        if not line.startswith(" "):
            section = line
        elif match := re.fullmatch(rf"  (\S+) = (?:(.+) = (.+) = )?(-?{NUMBER})( .*)?", line):
            symbol, formula, numbers, value, remark = match.groups("")
            yield Line(section, symbol, float(value), formula, numbers, remark)


def evaluate(numbers):
    assert re.fullmatch(r"[\w.+\-*/^() ]+", numbers, re.ASCII), numbers
    return eval(numbers.replace("^", "**"), FUNCTIONS)


def from_formula(formula, known):
    """Put earlier results into the formula, which is written as in a book."""
    symbols = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    names = r"log10|ln|exp|sinh|sin|cosh|cos|tanh|tan|erfc|erf"
    pieces = re.findall(rf"(?:{names})(?=\()|{symbols}|{NUMBER}|[²³⁴⁵]|.", formula)
    raised = {"²": "**2", "³": "**3", "⁴": "**4", "⁵": "**5", "−": "-", "^": "**"}
    text = "".join(f"({known[each]!r})" if each in known else raised.get(each, each) for each in pieces)
    text = (
        re.sub(r"\|([^|]*)\|", r"fabs(\1)", text).replace(" × ", "*").replace(" + ", "+").replace(" - ", "-")
    )
    return eval(text.replace(" ", "*"), FUNCTIONS)


def redo(text):
    """Check every line, and return the answers by their symbols."""
    known, answers = {}, {}
    for line in lines_of(text):
        if line.section == "Answer":
            assert known[line.symbol] == line.value, line
            answers[line.symbol] = line.value
            continue
        assert line.symbol not in known, f"{line.symbol} is written twice"
        if line.numbers:
            result = evaluate(line.numbers)
            assert math.isclose(result, line.value, rel_tol=5e-3, abs_tol=1e-300), (line, result)
            # So each number of the line is one of the formula's own, or an earlier result as it was printed.
            assert math.isclose(from_formula(line.formula, known), result, rel_tol=1e-9, abs_tol=1e-300), line
            assert not re.search(r"[+-] \(?0\)?(?![.\d])", line.numbers), line
        else:
            assert line.remark.endswith(")"), f"{line} names no source"
        known[line.symbol] = line.value
    return answers
