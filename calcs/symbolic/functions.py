"""The functions that a formula may use, each in SymPy, NumPy, JavaScript and LaTeX.

A comparison has the value 1 or 0. The functions ending in d take or give degrees. Those marked
`whole` act on an array as a whole, and serve explorers only.
"""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
import sympy as sp

_FALSE, _TRUE = np.float64(0), np.float64(1)


@dataclass(frozen=True)
class Function:
    """`javascript` and `latex` are templates: {0} is the first argument, {all} the list of them."""

    arity: int | None  # None: two or more
    sympy: Callable[..., Any]
    numpy: Callable[..., Any]
    javascript: str
    latex: str = ""
    whole: bool = False


def _truth(value: Any) -> Any:
    return sp.Ne(value, 0) if isinstance(value, sp.Expr) else value


def _erfc(x: Any) -> Any:
    return np.asarray(np.frompyfunc(math.erfc, 1, 1)(x), float)[()]


def _choose(test: Any, a: Any, b: Any) -> Any:
    if type(test) is type(a) is type(b) is np.float64:
        return a if test else b
    return np.where(test, a, b)[()]


def _plain(name: str, latex: str = "") -> Function:
    numpy = getattr(np, name)
    return Function(1, getattr(sp, name), numpy, f"Math.{name}({{0}})", latex or f"\\{name}")


def _comparison(sympy: Callable[..., Any], plain: Callable[..., Any], sign: str, latex: str) -> Function:
    def compare(a: Any, b: Any) -> Any:
        if type(a) is type(b) is np.float64:  # NumPy takes ten times as long over single numbers
            return _TRUE if plain(a, b) else _FALSE
        return plain(np.asarray(a), b) * 1.0

    return Function(2, sympy, compare, f"(+({{0}}{sign}{{1}}))", latex)


def _whole(arity: int | None, name: str, numpy: Callable[..., Any]) -> tuple[str, Function]:
    return name, Function(arity, sp.Function(name), numpy, f"lib.{name}({{all}})", whole=True)


def _running_integral(y: Any, x: Any) -> Any:
    y, x = np.broadcast_arrays(y, x)
    return np.concatenate([[0.0], np.cumsum(np.diff(x) * (y[1:] + y[:-1]) / 2)])


def _pick(values: Any, index: Any) -> Any:
    values, index = np.atleast_1d(values), np.floor(np.asarray(index) + 0.5)
    inside = (index >= 0) & (index < len(values))
    return np.where(inside, values[np.where(inside, index, 0).astype(int)], np.nan)[()]


_RAD = "Math.PI/180*"

FUNCTIONS: dict[str, Function] = {
    "sqrt": _plain("sqrt"),
    "exp": _plain("exp"),
    "log": _plain("log", r"\ln"),
    "sin": _plain("sin"),
    "cos": _plain("cos"),
    "tan": _plain("tan"),
    "sinh": _plain("sinh"),
    "cosh": _plain("cosh"),
    "tanh": _plain("tanh"),
    "sign": _plain("sign", r"\operatorname{sgn}"),
    "floor": Function(1, sp.floor, np.floor, "Math.floor({0})"),
    "ceil": Function(1, sp.ceiling, np.ceil, "Math.ceil({0})"),
    "abs": Function(1, sp.Abs, np.abs, "Math.abs({0})"),
    "log10": Function(1, lambda x: sp.log(x, 10), np.log10, "Math.log10({0})", r"\log_{10}"),
    "cot": Function(1, sp.cot, lambda x: 1 / np.tan(x), "(1/Math.tan({0}))", r"\cot"),
    "asin": Function(1, sp.asin, np.arcsin, "Math.asin({0})", r"\arcsin"),
    "acos": Function(1, sp.acos, np.arccos, "Math.acos({0})", r"\arccos"),
    "atan": Function(1, sp.atan, np.arctan, "Math.atan({0})", r"\arctan"),
    "atan2": Function(2, sp.atan2, np.arctan2, "Math.atan2({all})", r"\operatorname{atan2}"),
    "sind": Function(
        1, lambda x: sp.sin(sp.rad(x)), lambda x: np.sin(np.radians(x)), f"Math.sin({_RAD}{{0}})", r"\sin"
    ),
    "cosd": Function(
        1, lambda x: sp.cos(sp.rad(x)), lambda x: np.cos(np.radians(x)), f"Math.cos({_RAD}{{0}})", r"\cos"
    ),
    "tand": Function(
        1, lambda x: sp.tan(sp.rad(x)), lambda x: np.tan(np.radians(x)), f"Math.tan({_RAD}{{0}})", r"\tan"
    ),
    "cotd": Function(
        1, lambda x: sp.cot(sp.rad(x)), lambda x: 1 / np.tan(np.radians(x)), f"(1/Math.tan({_RAD}{{0}}))", r"\cot"
    ),
    "atand": Function(
        1, lambda x: sp.deg(sp.atan(x)), lambda x: np.degrees(np.arctan(x)), "(Math.atan({0})*180/Math.PI)", r"\arctan"
    ),
    "normal_cdf": Function(
        1, lambda x: sp.erfc(-x / sp.sqrt(2)) / 2, lambda x: _erfc(-x / math.sqrt(2)) / 2, "lib.normalCdf({0})", r"\Phi"
    ),
    "min": Function(None, sp.Min, lambda *a: reduce(np.minimum, a), "Math.min({all})", r"\min"),
    "max": Function(None, sp.Max, lambda *a: reduce(np.maximum, a), "Math.max({all})", r"\max"),
    "lt": _comparison(sp.Lt, operator.lt, "<", "<"),
    "le": _comparison(sp.Le, operator.le, "<=", r"\le"),
    "gt": _comparison(sp.Gt, operator.gt, ">", ">"),
    "ge": _comparison(sp.Ge, operator.ge, ">=", r"\ge"),
    "eq": _comparison(sp.Eq, operator.eq, "===", "="),
    "ne": _comparison(sp.Ne, operator.ne, "!==", r"\ne"),
    "and": Function(
        None,
        lambda *a: sp.And(*map(_truth, a)),
        lambda *a: reduce(np.logical_and, a) * 1.0,
        "(+[{all}].every((v)=>v!==0))",
    ),
    "or": Function(
        None,
        lambda *a: sp.Or(*map(_truth, a)),
        lambda *a: reduce(np.logical_or, a) * 1.0,
        "(+[{all}].some((v)=>v!==0))",
    ),
    "not": Function(1, lambda a: sp.Not(_truth(a)), lambda a: np.logical_not(a) * 1.0, "(+({0}===0))"),
    "if": Function(
        3,
        lambda test, a, b: sp.Piecewise((a, _truth(test)), (b, True)),
        _choose,
        "({0}!==0?{1}:{2})",
    ),
} | dict(
    [
        _whole(3, "span", lambda low, high, count: np.linspace(low, high, int(count))),
        _whole(None, "join", lambda *parts: np.concatenate([np.atleast_1d(part) for part in parts])),
        _whole(1, "reverse", lambda values: np.atleast_1d(values)[::-1]),
        _whole(1, "total", np.sum),
        _whole(1, "mean", np.mean),
        _whole(1, "largest", np.max),
        _whole(1, "smallest", np.min),
        _whole(1, "argmax", lambda values: np.float64(np.argmax(values))),
        _whole(1, "argmin", lambda values: np.float64(np.argmin(values))),
        _whole(2, "pick", _pick),
        _whole(3, "interp", np.interp),
        _whole(2, "integral", _running_integral),
    ]
)
