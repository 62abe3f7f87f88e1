"""How a result that is not a model's working shows in a notebook: as a card of symbols, values and units.

It is plain HTML, so a solver needs no library for display. In the result's class:

    _repr_html_ = summary("Section forces", N=("kN", "axial force"), eps_c=("‰", "strain at the edge"))

Each keyword is an attribute with its unit and meaning, and a LaTeX symbol if the name does not give it.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple, NoReturn

import numpy as np

from calcs.symbolic.names import symbol_of
from calcs.symbolic.units import factor, fmt, suffix

_SMALL = "font-size:.82em;opacity:.85"  # a notebook has none of the site's style sheets
_CELL = "padding:.15em .9em .15em 0;text-align:"


class Entry(NamedTuple):
    """A number, a word or an array of them, in the units of `calcs`."""

    value: Any
    unit: str
    meaning: str
    symbol: str = ""


def _math(latex: str) -> str:
    return rf'<span class="math notranslate nohighlight">\({escape(latex, quote=False)}\)</span>' if latex else ""


def _text(value: Any, unit: str, *, bare: bool = False, largest: float = 0) -> str:
    """A value as HTML. What is round-off beside the `largest` of its column shows as 0."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return escape(str(value))
    if math.isnan(value):
        return "–"
    if math.isinf(value) or (unit == "‰" and value >= 1):  # uniform strain, or stretching without a limit
        return "unbounded"
    whole = isinstance(value, int) and factor(unit) == 1
    noise = 1e-9 * largest if largest else 1e-7 * factor(unit) if unit else 0
    text = fmt(0 if abs(value) < noise else value, unit, 0 if whole else None)
    return text.removesuffix(suffix(unit)) if bare else text


def _table(rows: Iterable[Sequence[str]], aligns: Sequence[str], head: Sequence[str] = ()) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        items = (f'<{tag} style="{_CELL}{align}">{cell}</{tag}>' for cell, align in zip(cells, aligns, strict=True))
        return f"<tr>{''.join(items)}</tr>"

    body = (row(head, "th") if head else "") + "".join(row(cells, "td") for cells in rows)
    return f'<div class="sheet-math" style="margin:.4em 0"><table>{body}</table></div>'


def _columns(entries: Sequence[Entry], rows: int) -> str:
    """Arrays of one shape side by side."""
    size = np.size(entries[0].value)
    shown = range(size) if size <= rows else [*range(rows // 2), None, *range(size - rows // 2 + 1, size)]
    heads, columns = [], []
    for value, unit, meaning, symbol in entries:
        flat = np.ravel(value)
        largest = np.abs(flat[np.isfinite(flat)]).max(initial=0) if flat.dtype.kind == "f" else 0
        largest = max(largest, 100 * factor(unit) if unit else 0)
        columns.append(["…" if i is None else _text(flat.item(i), unit, bare=True, largest=largest) for i in shown])
        heads.append(
            f'<div style="{_SMALL};font-weight:400">{escape(meaning)}</div>{_math(symbol)}{unit and f" ({unit})"}'
        )
    note = f'<div style="{_SMALL}">The first and last of {size} rows.</div>' if size > rows else ""
    return _table(zip(*columns, strict=True), ["right"] * len(entries), heads) + note


def _flat(entries: Iterable[Entry]) -> Iterator[Entry]:
    for entry in entries:
        if isinstance(entry.value, Mapping):
            yield from (
                Entry(value, entry.unit, f"{entry.meaning} {key}".strip()) for key, value in entry.value.items()
            )
        elif entry.value is not None and np.size(entry.value):
            yield entry


def card(title: str, entries: Iterable[Entry], notes: Iterable[str] = (), rows: int = 12) -> str:
    """Single values in a list, and arrays in a table for each shape, which shows the ends of more than `rows` rows.

    A mapping gives an entry for each key, and None gives none.
    """
    shapes: dict[tuple[int, ...], list[Entry]] = {}
    for entry in _flat(entries):
        shapes.setdefault(np.shape(entry.value), []).append(entry)
    single = [
        [escape(e.meaning), _math(e.symbol), _text(np.asarray(e.value).item(), e.unit)] for e in shapes.pop((), [])
    ]
    parts = [_table(single, ["left", "left", "right"])] if single else []
    parts += [_columns(group, rows) for group in shapes.values()]
    parts += [f'<div class="sheet-note">{escape(note)}</div>' for note in notes]
    return f'<div class="sheet sheet-summary"><strong>{escape(title)}</strong>{"".join(parts)}</div>'


def entries_of(result: Any, **fields: tuple[str, ...]) -> list[Entry]:
    """The named attributes of a result, each given as (unit, meaning) or (unit, meaning, symbol)."""
    return [
        Entry(getattr(result, name), unit, meaning, *(symbol or [symbol_of(name)]))
        for name, (unit, meaning, *symbol) in fields.items()
    ]


def summary(title: str, /, **fields: tuple[str, ...]) -> Callable[[Any], str]:
    """A `_repr_html_` that shows these attributes."""
    return lambda result: card(title, entries_of(result, **fields))


class Amounts(dict[str, Any]):
    """A dict of values in one unit, which shows as a card."""

    def __init__(self, values: Any = (), title: str = "", unit: str = "") -> None:
        super().__init__(values)
        self.title, self.unit = title, unit

    def __missing__(self, key: str) -> NoReturn:
        raise KeyError(f"{self.title} has no {key!r}; it has {', '.join(map(repr, self))}")

    def _repr_html_(self) -> str:
        return card(self.title, [Entry(self, self.unit, "")])
