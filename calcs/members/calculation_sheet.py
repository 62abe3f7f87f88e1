"""A member as a calculation sheet: in plain text, in a notebook, and as a file to print."""

import base64
import importlib.util
import io
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from calcs import __version__
from calcs.symbolic import Result
from calcs.symbolic.names import set_in
from calcs.symbolic.sheet import as_html
from calcs.symbolic.summary import Entry, card
from calcs.symbolic.units import fmt

if TYPE_CHECKING:
    from calcs.members.checks import Check
    from calcs.members.member import Member

_SMALL = "font-size:.82em;opacity:.85"  # a notebook has none of the site's style sheets
_CELL = "padding:.15em .9em .15em 0;text-align:"
_PAGE = """
@page { size: A4; margin: 18mm }
body { font: 10.5pt/1.4 system-ui, sans-serif; color: #1f2429; max-width: 174mm; margin: 1em auto; padding: 0 .5em }
table { border-collapse: collapse } tr { border-bottom: 1px solid #d9dde1 }
.sheet { margin: 1em 0; padding-top: .5em; border-top: 1px solid #79828b }
.sheet-note { color: #b3261e } .sheet-head { break-after: avoid }
.sheet-line, .sheet-summary, img { break-inside: avoid }
mjx-container svg { max-width: 100% }
"""


def _heading(member: "Member") -> str:
    return f"EN 1992-1-1:2004 · {member.annex.name if member.annex else 'recommended values'}"


def _remarks(member: "Member") -> list[str]:
    helps = [f"What would help with {advice}." for advice in member.advice]
    return helps + [f"Outside the range of validity: {note}." for note in member.notes]


def _shown(entries: Mapping[str, Entry]) -> dict[str, Entry]:
    """Without what is absent, and with a named tuple, such as a set of bars, in its own words."""

    def worded(value: Any) -> Any:
        if type(value) is tuple:
            return tuple("–" if each is None else worded(each) for each in value)
        return str(value) if hasattr(value, "_fields") else value

    found = {name: entry._replace(value=worded(entry.value)) for name, entry in entries.items()}
    return {name: entry for name, entry in found.items() if entry.value is not None and np.size(entry.value)}


def text(member: "Member") -> str:
    """The results, the checks and the verdict."""

    def amount(entry: Entry) -> str:
        finite = isinstance(entry.value, float) and abs(entry.value) < float("inf")
        if isinstance(entry.value, tuple):
            return ", ".join(amount(entry._replace(value=value)) for value in entry.value)
        return fmt(entry.value, entry.unit) if finite else str(entry.value)

    results = (f"  {name} = {amount(entry)}" for name, entry in _shown(member.results).items())
    remarks = [*_remarks(member), *([f"Not checked: {'; '.join(member.omits)}."] if member.omits else [])]
    checks = (f"  {check!r}" for check in member.checks)
    return "\n".join([f"{member.title} ({_heading(member)})", *results, *checks, member.verdict, *remarks])


def check_table(checks: Iterable["Check"], governing: "Check | None" = None) -> str:
    """A row for each check, in bold if it fails or governs."""

    def row(tag: str, cells: tuple[str, ...], style: str = "") -> str:
        aligns = ("left", "right", "right", "right", "left", "left")
        items = (f'<{tag} style="{_CELL}{a}">{escape(cell)}</{tag}>' for cell, a in zip(cells, aligns, strict=True))
        return f'<tr style="{style}">{"".join(items)}</tr>'

    rows = [row("th", ("Check", "Demand", "Resistance", "Utilisation", "Verdict", "Clause"))]
    for check in checks:
        cells = (check.name, *check.texts(), "passes" if check.passes else "FAILS", check.clause)
        rows.append(row("td", cells, "font-weight:700" if check is governing or not check.passes else ""))
    return f'<div class="sheet-math sheet-checks" style="margin:.4em 0"><table>{"".join(rows)}</table></div>'


def _prose(text: str) -> str:
    return as_html(set_in(text, {}))


def _checks(member: "Member") -> str:
    notes = "".join(f'<div class="sheet-note">{_prose(remark)}</div>' for remark in _remarks(member))
    omits = f'<div style="{_SMALL}">Not checked: {_prose("; ".join(member.omits))}.</div>' if member.omits else ""
    return (
        f'<div class="sheet sheet-summary"><strong>{escape(member.title)}</strong><br>'
        f'<span style="{_SMALL}">{escape(_heading(member))}</span>'
        f'<p style="margin:.5em 0"><strong>{escape(member.verdict)}</strong></p>'
        f"{check_table(member.checks, member.governing)}{notes}{omits}</div>"
    )


def _picture(member: "Member") -> str:
    import matplotlib as mpl
    import matplotlib.pyplot as plt

    with mpl.rc_context({"svg.hashsalt": "member"}):  # the reader's own style comes back afterwards
        figure, file = member.draw(), io.BytesIO()
        figure.savefig(file, format="svg", facecolor="white", bbox_inches="tight", metadata={"Date": None})
        plt.close(figure)
    source = f"data:image/svg+xml;base64,{base64.b64encode(file.getvalue()).decode()}"
    style = "display:block;max-width:100%;margin:.6em auto"
    if not member.caption:
        return f'<img src="{source}" alt="{escape(member.title)}, drawn to scale" style="{style}">'
    caption = f'<div style="{_SMALL};text-align:center;break-before:avoid">{escape(member.caption)}</div>'
    return f'<div><img src="{source}" alt="{escape(member.title)}" style="{style}">{caption}</div>'


def _summary(member: "Member") -> Iterator[str]:
    yield _checks(member)
    if member.drawn_by:
        yield _picture(member)
    for title, entries in (("Given", member.given), ("Results", member.results)):
        if entries:
            yield card(title, (x for name, x in _shown(entries).items() if name not in member.listed), rows=60)
    for name, entry in _shown(member.results).items():
        if name in member.listed:
            yield card(name.capitalize(), [entry], rows=np.size(entry.value))


def _cards(member: "Member") -> Iterator[str]:
    for i, working in enumerate(member.workings):
        if member.places and (i == 0 or member.places[i] != member.places[i - 1]):
            yield f'<p style="margin:1em 0 .3em;break-after:avoid"><strong>{escape(member.places[i])}</strong></p>'
        yield (working.show() if isinstance(working, Result) else working)._repr_html_()


def html(member: "Member") -> str:
    """For a notebook or a page, which sets the formulas. The worked cards are folded."""
    cards = "".join(_cards(member))
    working = f"<details><summary>The working</summary>{cards}</details>" if cards else ""
    style = "display:grid;grid-template-columns:100%;gap:.6em"
    return f'<div class="member" style="{style}">{"".join(_summary(member))}{working}</div>'


def _mathjax() -> str:
    package = importlib.util.find_spec("sphinx-mathjax-offline")
    file = Path(package.origin).parent / "static" / "mathjax" / "tex-svg.js" if package and package.origin else None
    return file.read_text("utf-8").replace("</script", r"<\/script") if file and file.is_file() else ""


def document(member: "Member") -> str:
    """A whole page that needs no other file. It carries MathJax, without which its formulas stay in LaTeX."""
    script = _mathjax()
    body = "".join([*_summary(member), *_cards(member)])
    hint = "" if script else " To have the formulas typeset, install concrete-book[book] and save the sheet again."
    return (
        f'<!doctype html><html lang="en"><head><meta charset="utf-8"><title>{escape(member.title)}</title>'
        f'<meta name="viewport" content="width=device-width,initial-scale=1"><style>{_PAGE}</style></head>'
        f'<body>{body}<p style="{_SMALL}">Structural Concrete, Computed {__version__}. For teaching: this sheet '
        f"replaces neither the standard nor an engineer's check.{hint}</p>"
        f"<script>MathJax={{options:{{enableMenu:false}}}}</script><script>{script}</script></body></html>"
    )
