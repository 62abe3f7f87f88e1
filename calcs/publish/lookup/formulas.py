"""The formula index: every model by topic, and again by the clauses of the standards."""

import re
from collections import defaultdict
from html import escape

from calcs import catalogue
from calcs.publish.lookup import filtering
from calcs.publish.lookup.chapters import Place
from calcs.symbolic import Model, Quantity
from calcs.symbolic.program import Line
from calcs.symbolic.sheet import Sheet

_STANDARD = re.compile(r"((?:Fpr)?EN \d+(?:-\d+)*(?::\d+)?),? ((?:(?!EN \d).)*)")
_CLAUSE = re.compile(r"(?<![\w(.])(?:(?:Table|Annex) )?(?:\d+|[A-Z]\d?)(?:\.\d+)+N?|Annex [A-Z]\d?")
_FILTER = filtering.box(".formula, .clause", "crack width, 6.2.2, V_Rd,c")


def anchor(name: str) -> str:
    """The id of a model's entry."""
    return f"formula-{name}"


def own_lines(model: Model) -> list[Line]:
    """The steps that a model does not take over from another."""
    return [line for line in model.program.lines if line.origin is None] or list(model.program.lines[-1:])


def _symbols(sheet: Sheet) -> str:
    """The meaning, unit and default of all that the equations take from outside."""
    model, rows = sheet.model, []
    used = {name for line in sheet.lines for name in line.args} - {line.name for line in sheet.lines}
    origins = {line.name: line.origin for line in model.program.lines}
    for name, quantity in model.program.quantities.items():
        if name in used:
            origin = origins.get(name)
            source = "" if origin is None or name in sheet.premises else f" · from “{escape(origin.title)}”"
            tex = sheet.premises.get(name, quantity.symbol)
            rows.append(
                f'<dt data-tex="{escape(tex)}"></dt><dd>{escape(_meaning(quantity))}{source} · <code>{name}</code></dd>'
            )
    for name in filter(model.program.constants.__contains__, sheet.premises):
        meaning = _meaning(model.program.constants[name])
        rows.append(f'<dt data-tex="{escape(sheet.premises[name])}"></dt><dd>{escape(meaning)}</dd>')
    return f'<dl class="formula-symbols">{"".join(rows)}</dl>' if rows else ""


def _meaning(quantity: Quantity) -> str:
    if quantity.choices:
        return f"{quantity.meaning}: " + ", ".join(f"{value:g} for {key}" for key, value in quantity.choices.items())
    return f"{quantity.meaning}, in {quantity.unit}" if quantity.unit else quantity.meaning


def _entry(name: str, model: Model, places: list[Place]) -> str:
    sheet = Sheet(model, own_lines(model))
    rows = [
        f"<div><small>{' · '.join(filter(None, [escape(_meaning(line.quantity)), escape(sheet.clause(line))]))} · "
        f"<code>{line.name}</code></small>"
        f'<div class="sheet-math" data-tex="{escape(" ".join(sheet.parts(line)))}"></div></div>'
        for line in sheet.lines
    ]
    where = [f"{'Derived' if place.derived else 'Used'} in {place.link()}" for place in places[:1]]
    where += [f"also {', '.join(place.link() for place in places[1:])}"] if places[1:] else []
    words = escape(" ".join(line.quantity.german for line in sheet.lines))
    return (
        f'<div class="formula" id="{anchor(name)}" data-words="{words}">'
        f'<a class="formula-title" href="#{anchor(name)}">{escape(model.title)}</a> '
        f"<small>{escape(model.reference)}</small><br><small>{'; '.join(where)}</small><br>"
        f'<a class="formula-calculate" href="calculator.html#model={name}&amp;v=1">Calculate</a> '
        f"<code>calcs.{name.replace('.', '.<wbr>')}</code>"
        f"<details><summary>Equations and symbols</summary>{''.join(rows)}{_symbols(sheet)}</details></div>"
    )


def clauses(model: Model) -> list[tuple[str, str]]:
    """The Eurocodes and their clauses that a model's reference names."""
    found = _STANDARD.findall(model.reference)
    return [(standard, clause) for standard, rest in found for clause in dict.fromkeys(_CLAUSE.findall(rest))]


def _order(clause: str) -> list[tuple[bool, str]]:
    return [(not piece.isdigit(), piece.zfill(3)) for piece in re.findall(r"\d+|[A-Z]", clause.split()[-1])]


def _by_clause() -> str:
    found: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for name, model in catalogue.models().items():
        for standard, clause in clauses(model):
            found[standard][clause].append(f'<a href="#{anchor(name)}">{escape(model.title)}</a>')
    blocks = ["## By clause"]
    for standard in sorted(found, key=lambda standard: (-len(found[standard]), standard)):
        rows = (
            f'<div class="clause"><strong>{clause}</strong><span>{" · ".join(found[standard][clause])}</span></div>'
            for clause in sorted(found[standard], key=_order)
        )
        blocks.append(f"### {standard}\n\n{''.join(rows)}")
    return "\n\n".join(blocks)


def text(taught: dict[str, list[Place]]) -> str:
    """The index as Markdown."""
    topics = [
        f"## {topic}\n\n{''.join(_entry(name, model, taught[name]) for name, model in models.items())}"
        for topic, models in catalogue.by_topic().items()
    ]
    return "\n\n".join([_FILTER, *topics, _by_clause()])
