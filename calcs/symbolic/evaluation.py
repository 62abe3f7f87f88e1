"""Runs a model's lines on numbers and arrays, and finds where its limits fail."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from calcs.symbolic.errors import InputError
from calcs.symbolic.formula import names_in
from calcs.symbolic.program import Check, Line, needed, reason
from calcs.symbolic.quantity import position
from calcs.symbolic.result import Result, Rows

if TYPE_CHECKING:
    from calcs.symbolic.model import Model

Mask = NDArray[np.bool_]
Shape = tuple[int, ...]

_TINY = {"N": 3000, "Nmm": 20_000}
_CHUNK = 15_000  # rows whose intermediate arrays stay in the cache


def result(model: "Model", arguments: Mapping[str, Any]) -> Result:
    """The result for arguments whose names are right, or an `InputError`."""
    given = {name: model.inputs[name].checked(value, copy=False) for name, value in arguments.items()}
    size = _size(model, given)
    if _is_long(size) and not any(line.bracket for line in model.program.lines):
        values = _OnDemand(model, given, size[0])
        if (notes := values.first_pass()) is not None:
            return Result(model, values, size, notes, tuple(arguments))
    everything, found = _all_steps(model, given, size), {}
    for failed, cause in _faults(model, everything, size) if size or not _is_sound(model, everything) else ():
        if isinstance(cause, Line) or cause.fatal:
            first = int(np.argmax(failed))
            raise InputError(
                f"{model.title}: {_explain(model, cause, everything, size, first)}{position(failed, first)}"
            )
        found[cause.message] = cause
    slips = () if any(message.endswith("is in N") for message in found) else _slips(model, given)
    return Result(model, everything, size, (*found, *slips), tuple(arguments))


def _slips(model: "Model", given: Mapping[str, Any]) -> Iterator[str]:
    """A design force or moment may be near zero, so no range refuses one in kN or kNm. A tiny round number is doubted.

    A unit load and a computed value are not. The site asks for kN and kNm, and so needs no such warning.
    """
    for name, value in given.items():
        quantity = model.inputs[name]
        if quantity.unit in _TINY and "_Ed" in name and np.ndim(value) == 0:
            size, larger = abs(float(value)), "k" + quantity.unit.replace("mm", "m")
            if 1 < size < _TINY[quantity.unit] and size == round(size, 1) and np.abs(quantity.range or 0).max() >= 1e7:
                yield f"{name} = {float(value):g} {quantity.unit} is next to nothing; is it in {larger}?"


def rows(model: "Model", arguments: Mapping[str, Any]) -> Rows:
    """The same for the columns of a table, where a row that fails gets NaN and its reason."""
    given = {name: np.atleast_1d(model.inputs[name].numbers(value)) for name, value in arguments.items()}
    size = _size(model, given)
    values = _all_steps(model, given, size)
    errors, notes = np.full(size, "", dtype=object), np.full(size, "", dtype=object)
    failed = np.zeros(size, bool)
    for name in given:
        column = np.broadcast_to(values[name], size)
        fresh = ~model.inputs[name].possible(column) & ~failed
        distinct, index = np.unique(column[fresh], return_inverse=True)
        errors[fresh] = np.array([model.inputs[name].complaint(value) for value in distinct], object)[index]
        failed |= fresh
    noted: dict[str, Mask] = {}
    for mask, cause in _faults(model, values, size):
        if isinstance(cause, Line) or cause.fatal:
            errors[mask & ~failed] = reason(cause)
            failed |= mask
        else:
            noted[cause.message] = mask | noted.get(cause.message, False)
    for message, mask in noted.items():
        mask = mask & ~failed
        notes[mask] = np.where(notes[mask] == "", message, notes[mask] + f"; {message}")
    return Rows({name: np.where(failed, np.nan, value) for name, value in values.items()}, errors, notes, model)


def _size(model: "Model", given: Mapping[str, Any]) -> Shape:
    shapes = {value.shape for value in given.values()}
    try:
        return shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
    except ValueError:
        each = ", ".join(f"{name} {value.shape}" for name, value in given.items() if value.ndim)
        raise InputError(f"{model.title}: the arrays do not fit together: {each}") from None


def _is_long(size: Shape) -> bool:
    return len(size) == 1 and size[0] > _CHUNK


def _steps(model: "Model", given: Mapping[str, Any], lines: Sequence[Line]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    with np.errstate(all="ignore"):
        for name in model.inputs:
            values[name] = given[name][()] if name in given else model.default_functions[name](values)
        for line in lines:
            values[line.name] = line.evaluate(values)
    return values


def _chunks(
    model: "Model", given: Mapping[str, Any], length: int, lines: Sequence[Line]
) -> Iterator[tuple[slice, Any]]:
    whole = {name: np.broadcast_to(value, length) if value.ndim else value.copy() for name, value in given.items()}
    for start in range(0, length, _CHUNK):
        part = slice(start, start + _CHUNK)
        yield part, _steps(model, {name: value[part] if value.ndim else value for name, value in whole.items()}, lines)


def _gather(into: dict[str, Any], names: Sequence[str], part: slice, values: Mapping[str, Any], length: int) -> None:
    """Put one chunk's values into their whole arrays, which the first chunk makes in one block."""
    arrays = [name for name in names if np.ndim(values[name])]
    if not part.start:
        into.update(
            {name: values[name] for name in names} | dict(zip(arrays, np.empty((len(arrays), length)), strict=True))
        )
    for name in arrays:
        into[name][part] = values[name]


def _all_steps(model: "Model", given: Mapping[str, Any], size: Shape) -> dict[str, Any]:
    lines = model.program.lines
    if not _is_long(size):
        return _steps(model, {name: value.copy() for name, value in given.items()}, lines)
    found: dict[str, Any] = {}
    for part, values in _chunks(model, given, size[0], lines):
        _gather(found, list(values), part, values, size[0])
    return found


class _OnDemand(Mapping[str, Any]):
    """The values of long arrays cost more to keep than to compute, so a step before the last is made when read."""

    def __init__(self, model: "Model", given: Mapping[str, Any], length: int) -> None:
        self.model, self.given, self.length = model, given, length
        self.kept: dict[str, Any] = {}
        self.asked = False

    def first_pass(self) -> tuple[str, ...] | None:
        """Check every row, and keep the inputs and the last step. Returns the warnings, or None if a row is refused."""
        program, failing = self.model.program, set()
        for part, values in _chunks(self.model, self.given, self.length, program.lines):
            for _, cause in _faults(self.model, values, None):
                if isinstance(cause, Line) or cause.fatal:
                    return None
                failing.add(cause)
            _gather(self.kept, [*self.given, program.lines[-1].name], part, values, self.length)
        self.given = {name: np.asarray(self.kept[name]) for name in self.given}  # the caller may change the originals
        return tuple(dict.fromkeys(check.message for check in program.checks if check in failing))

    def __getitem__(self, name: str) -> Any:
        if name not in self.kept and name in self:
            names = [other for other in self if other not in self.kept] if self.asked else [name]
            found: dict[str, Any] = {}
            for part, values in _chunks(self.model, self.given, self.length, needed(self.model.program.lines, names)):
                _gather(found, names, part, values, self.length)
            self.kept, self.asked = self.kept | found, True
        return self.kept[name]

    def __contains__(self, name: object) -> bool:
        return name in self.model.program.quantities

    def __iter__(self) -> Iterator[str]:
        return iter([*self.model.inputs, *(line.name for line in self.model.program.lines)])

    def __len__(self) -> int:
        return len(self.model.program.quantities)


def _is_sound(model: "Model", values: Mapping[str, Any]) -> bool:
    """Whether a single case has no fault, which is quicker to tell than which fault it has."""
    with np.errstate(all="ignore"):
        return all(map(math.isfinite, values.values())) and all(x.holds(values) for x in model.program.checks)


def _faults(model: "Model", values: Mapping[str, Any], size: Shape | None) -> Iterator[tuple[Mask, Check | Line]]:
    """Where each limit fails and each step has no value, causes before their consequences."""
    program, found = model.program, list[tuple[Mask, Check | Line]]()
    with np.errstate(all="ignore"):
        for check in sorted(program.checks, key=lambda check: not check.fatal):
            if not _all(holds := check.holds(values)):
                failed = ~holds
                for name in names_in(check.expr):
                    failed = failed & ~np.isnan(values[name])
                found += [(failed, check)] if failed.any() else []
    for line in program.lines:
        if not _all(finite := np.isfinite(values[line.name])):
            found.append((~finite, line))
    return ((mask if size is None else np.broadcast_to(mask, size), cause) for mask, cause in found)


def _all(values: Any) -> bool:
    return bool(values.all() if values.ndim else values)


def _explain(model: "Model", cause: Check | Line, values: Mapping[str, Any], size: Shape, index: int) -> str:
    names = cause.args if isinstance(cause, Line) else names_in(cause.expr)
    units = {name: model.program.quantities[name].unit for name in names}
    facts = [f"{n} = {np.broadcast_to(values[n], size).flat[index]:g} {units[n]}".rstrip() for n in names]
    return f"{reason(cause)} ({', '.join(facts)})"
