"""The working of a step, as an engineer would write it: symbols, numbers put in, result.

calculator/web/working.js does the same to the same trees, and a test holds the two together.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

import numpy as np

from calcs.symbolic.code import Values, to_numpy
from calcs.symbolic.errors import InputError
from calcs.symbolic.formula import Expr, shape
from calcs.symbolic.latex import as_printed, number_latex, to_latex, unit_latex
from calcs.symbolic.names import unbraced
from calcs.symbolic.program import Line
from calcs.symbolic.quantity import Quantity
from calcs.symbolic.tree import Node
from calcs.symbolic.units import factor

if TYPE_CHECKING:
    from calcs.symbolic.model import Model

DIGITS = 4  # of a result, and of the numbers put in unless the line would then not add up
_CAPS = ("min", "max")
_OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt"}
_TIDIED: WeakKeyDictionary[Line, Node] = WeakKeyDictionary()


def _value(expr: Expr, values: Values) -> Any:
    with np.errstate(all="ignore"):
        return to_numpy(expr)(values)


def alternative(expr: Expr, values: Values) -> Any:
    """The index of the argument of a `min` or `max`, or of the branch, that governs."""
    kind, args = shape(expr)
    if kind in _CAPS:
        options = np.broadcast_arrays(*(_value(arg, values) for arg in args))
        return (np.argmin if kind == "min" else np.argmax)(options, axis=0)
    if kind != "if":
        raise InputError("this step has no cap and no branches")
    later = alternative(args[2], values) if shape(args[2])[0] == "if" else 0
    return np.where(_value(args[0], values), 0, 1 + later)


def _signed(node: Node) -> Node:
    """A node without a factor of 1 or -1, and without a minus that follows a sign or stands between bars."""
    kind, args = node.kind, node.args
    if kind in ("*", "/"):
        for one, other in (args[::-1], args) if kind == "*" else (args[::-1],):
            if one.is_number(1):
                return other
            if one.kind == "neg" and one.args[0].is_number(1):
                return _signed(Node("neg", (other,)))
    if kind in ("+", "-", "neg", "abs") and args[-1].kind == "neg":
        inner = args[-1].args[0]
        return inner if kind == "neg" else Node({"+": "-", "-": "+"}.get(kind, kind), (*args[:-1], inner))
    return node


def _tidy(node: Node) -> Node:
    kind, args = node.kind, node.args
    if kind in ("+", "-") and args[1].is_number(0):
        return args[0]
    if kind in ("+", "-") and args[0].is_number(0):
        return args[1] if kind == "+" else _signed(Node("neg", args[1:]))
    if (
        (kind == "*" and any(arg.is_number(0) for arg in args))
        or (kind in ("/", "neg", "abs") and args[0].is_number(0))
        or (kind == "**" and args[0].is_number(0) and not args[1].args)
    ):
        return Node("number")
    if kind == "if" and not args[0].names():
        return args[1] if _value(args[0], {}) else args[2]
    return _signed(node)


def tidied(line: Line) -> Node:
    """A line without what a constant given to `Use` leaves behind: a factor of 1, a term of 0, a decided branch."""
    if line not in _TIDIED:
        _TIDIED[line] = Node.of(line.expr if line.named is None else line.named).changed(_tidy)
    return _TIDIED[line]


def equation_latex(line: Line, quantities: Mapping[str, Quantity]) -> str:
    """The equation of one step."""
    text = to_latex(tidied(line), quantities)
    return text if line.bracket else f"{line.quantity.symbol} = {text}"


def may_be_absent(quantity: Quantity) -> bool:
    """Whether 0 means that the part or action is not there."""
    return not quantity.choices and (quantity.zero or quantity.default == 0)


def inner_unit(quantity: Quantity) -> str | None:
    """The unit that the arithmetic gives, where the result is shown in another."""
    plain = factor(quantity.shown) == 1 or quantity.shown in ("%", "‰") or quantity.shown.startswith("10")
    return None if plain else unit_latex(quantity.unit)


@dataclass(frozen=True)
class Working:
    """The values of one scalar evaluation and of the constants, and the lines that lead to them."""

    model: "Model"
    values: Values

    @cached_property
    def formulas(self) -> dict[str, Node]:
        """Each step as it applies here: the branches taken, and no guards or terms that play no part."""
        return self._applied[0]

    @cached_property
    def absent(self) -> set[str]:
        """The inputs that are not there, and the steps that are zero for that reason."""
        return self._applied[1]

    @cached_property
    def _applied(self) -> tuple[dict[str, Node], set[str]]:
        values = self.values
        absent = {name for name, quantity in self.model.inputs.items() if may_be_absent(quantity) and values[name] == 0}

        def vanishes(node: Node) -> bool:
            return node.is_number(0) or (not absent.isdisjoint(node.names()) and _value(node, values) == 0)

        def apply(node: Node) -> Node:
            kind, args = node.kind, node.args
            if kind == "if":
                return args[1] if _value(args[0], values) else args[2]
            if kind in ("+", "-") and vanishes(args[1]):
                return args[0]
            if kind in ("+", "-") and vanishes(args[0]):
                return args[1] if kind == "+" else _signed(Node("neg", args[1:]))
            if kind in _CAPS:
                result = _value(node, values)
                kept = tuple(a for a in args if not (a.kind == "number" and a.number <= 1e-6 and a.number != result))
                return Node(kind, kept) if len(kept) > 1 else kept[0] if kept else node
            return _signed(node)

        formulas = {}
        for line in self.model.program.lines:
            formulas[line.name] = tidied(line).changed(apply)
            if not line.bracket and values[line.name] == 0 and not absent.isdisjoint(formulas[line.name].names()):
                absent.add(line.name)
        return formulas, absent

    def _digits(self, name: str, digits: int) -> int:
        """An input keeps the digits with which it was given, if they are no more than six."""
        value = self.values[name]
        given = name in self.model.inputs or name in self.model.program.constants
        return max(digits, 6) if given and abs(as_printed(value, 6) - value) <= 1e-12 * abs(value) else digits

    def _put_in(self, name: str) -> dict[str, int]:
        """The fewest digits for the numbers in a step with which a calculator gives its result."""
        formula, result = self.formulas[name], self.values[name]
        for digits in range(DIGITS, 10):
            each = {other: self._digits(other, digits) for other in formula.names()}
            printed = {other: np.float64(as_printed(self.values[other], n)) for other, n in each.items()}
            if abs(_value(formula, printed) - result) <= 1.001e-3 * abs(result):
                return each
        return {other: self._digits(other, DIGITS) for other in formula.names()}

    def amount(self, name: str) -> str:
        """A value with its unit, or the option of a switch."""
        quantity, value = self.model.program.printed[name], self.values[name]
        if quantity.choices and value in quantity.choices.values():
            return rf"\text{{{quantity.label(value)}}}"
        return number_latex(value / factor(quantity.shown), self._digits(name, DIGITS)) + unit_latex(quantity.shown)

    def parts(self, line: Line) -> list[str]:
        """The pieces of one line in LaTeX."""
        quantities, formula, value = self.model.program.printed, self.formulas[line.name], self.values[line.name]
        symbol, result = line.quantity.symbol, self.amount(line.name)
        if line.bracket:
            return [f"{symbol} = {result}", rf"\ \text{{solves}}\quad {to_latex(formula, quantities)}"]
        forms = [to_latex(formula, quantities)]
        if formula.args:
            forms.append(to_latex(formula, quantities, self.values, self._put_in(line.name)))
        if formula.kind in ("+", "-") and abs(value) < 1e-9 * abs(_value(formula.args[1], self.values)):
            return [f"{symbol} = {forms[0]}", "{} = 0"]  # its terms balance, but for round-off
        if formula.kind in _CAPS and any(arg.args for arg in formula.args):
            numbers = r",\ ".join(number_latex(_value(arg, self.values), DIGITS) for arg in formula.args)
            forms.append(rf"\{formula.kind}\left\{{{numbers}\right\}}")
        plain = number_latex(value, DIGITS)
        forms = [form for form in dict.fromkeys(forms) if form != plain and unbraced(form) != unbraced(symbol)]
        if formula.args and forms and value != 0 and (unit := inner_unit(line.quantity)) is not None:
            forms.append(plain + unit)
        first, *rest = [result] if formula.kind == "number" else [*forms, result]
        return [f"{symbol} = {first}", *(f"{{}} = {form}" for form in rest)]

    def remark(self, line: Line) -> list[str]:
        """Which cap or branch governs: words, and perhaps a condition in LaTeX and more words."""
        node = Node.of(line.expr)
        if line.bracket or node.kind not in (*_CAPS, "if"):
            return []
        index = int(alternative(node, self.values))
        if node.kind != "if":
            if self.formulas[line.name].kind != node.kind:  # its other side was a guard
                return []
            if line.cases:
                return [f"governs: {line.cases[index]}"]
            return [f"the {'upper' if node.kind == 'min' else 'lower'} limit governs"] if index else []
        if line.cases:
            return [line.cases[index]]
        tests = []
        while node.kind == "if":
            tests.append(node.args[0])
            node = node.args[2]
        if not tests[0].names():
            return []
        test, holds = tests[min(index, len(tests) - 1)], index < len(tests)
        if not holds and test.kind in _OPPOSITE:
            test, holds = Node(_OPPOSITE[test.kind], test.args), True
        return ["since ", to_latex(test, self.model.program.printed), "" if holds else " does not hold"]

    def idle(self, shown: list[str]) -> list[str]:
        """Those of the steps `shown` that only carry an absent part on to others, which have dropped it."""
        passed_on = {name for line in self.model.program.lines for name in line.args}
        needed: set[str] = set()
        idle = []
        for name in reversed(shown):
            if name in self.absent and name in passed_on and name not in needed:
                idle.append(name)
            else:
                needed.update(self.formulas[name].names())
        return idle
