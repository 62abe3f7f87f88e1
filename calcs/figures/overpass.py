"""The overpass as it stands in a step: elevation and cross-section, for figures and explorers alike."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon

from calcs.bridge import Bearing, Bridge, Concrete, Leg, Overpass, Prestress
from calcs.figures.parts import SUPPORTS
from calcs.figures.style import COLOURS
from calcs.prestress import Tendon

__all__ = ["cross_section", "deck_outline", "elevation", "legend_handles"]

Outline = list[tuple[float, float]]

# What each kind of shape is called, its colour and its opacity, in the order of drawing.
KINDS = {
    "open": ("open trough", "concrete", 1.0),
    "hard": ("hardened on site", "grey", 0.6),
    "wet": ("wet concrete", "sky", 0.7),
}


@dataclass(frozen=True)
class Standing:
    """What there is of a bridge in a step, or at the end of a day."""

    bridge: Bridge
    when: str | float

    @property
    def day(self) -> float:
        return self.bridge.day(self.when)

    def _steps(self) -> list[Any]:
        steps = list(self.bridge.steps)
        if isinstance(self.when, str):
            return steps[: steps.index(self.bridge.step(self.when)) + 1]
        return [step for step in steps if step.day <= self.day]

    def kind(self, pour: Concrete) -> str:
        """A key of `KINDS`, or nothing before it is cast. Tendons are stressed before the pour of their day."""
        if pour.bears <= self.day:
            return "open" if pour.cast == self.bridge.concrete[0].cast else "hard"
        stressing = isinstance(self.when, str) and all(isinstance(x, Prestress) for x in self._steps()[-1].loads)
        return "wet" if pour.cast < self.day or (pour.cast == self.day and not stressing) else ""

    def tendons(self) -> list[Tendon]:
        """Those that are stressed."""
        return [load.tendon for step in self._steps() for load in step.loads if isinstance(load, Prestress)]

    def bearings(self, *, fixed: bool) -> list[float]:
        """Where the bearings stand that take load."""
        active = [s for s in self.bridge.supports if isinstance(s, Bearing) and s.since <= self.day < s.until]
        return [bearing.x for bearing in active if bearing.fixed == fixed]

    def legs(self) -> Iterator[tuple[Leg, bool]]:
        """Each leg, and whether it is built into the girder."""
        bearing = [pour for pour in self.bridge.concrete if pour.bears <= self.day]
        for leg in (support for support in self.bridge.supports if isinstance(support, Leg)):
            yield leg, leg.since <= self.day and any(pour.start <= leg.x <= pour.end for pour in bearing)

    def elevation(self) -> dict[str, list[tuple[float, float, float, float]]]:
        """Rectangles (x0, y0, x1, y1) by kind. A pour hides behind a deeper one of its own day and length."""
        found: dict[str, list[tuple[float, float, float, float]]] = {kind: [] for kind in KINDS}
        for pour in self.bridge.concrete:
            alike = [p for p in self.bridge.concrete if (p.cast, p.start, p.end) == (pour.cast, pour.start, pour.end)]
            if self.kind(pour) and not any(p.bottom < pour.bottom and p.top >= pour.top for p in alike):
                under = [p.top for p in self.bridge.concrete if p.bears < pour.bears and pour.bottom < p.top < pour.top]
                found[self.kind(pour)].append((pour.start, max([pour.bottom, *under]), pour.end, pour.top))
        return found

    def section(self, x: float) -> dict[str, list[Outline]]:
        """The outlines at `x` by kind."""
        found: dict[str, list[Outline]] = {kind: [] for kind in KINDS}
        for pour in self.bridge.concrete:
            if pour.start < x <= pour.end and self.kind(pour):
                found[self.kind(pour)].append(list(pour.outline))
        return found

    def ducts(self, x: float) -> list[tuple[float, float]]:
        """The tendons at `x` as (across, y). The overpass's T3 and T6 are pairs."""
        here = [tendon for tendon in self.tendons() if tendon.profile.start <= x <= tendon.profile.end]
        pairs = ("T3", "T6") if isinstance(self.bridge, Overpass) else ()
        return [(a, float(t.profile.y(x))) for t in here for a in ((-260.0, 260.0) if t.name in pairs else (0.0,))]


def deck_outline(bridge: Overpass) -> Outline:
    """The whole deck over one web, with the cantilever on the left, and not only its effective width."""
    d = bridge.dimensions
    web, top, under = d.web_width / 2, d.total_depth, d.total_depth - d.slab_thickness
    tip, middle = -web - d.cantilever, web + d.clear_web_spacing / 2
    lower = [(tip, top - d.slab_edge_thickness), (-web, under), (-web, d.trough_depth), (web, d.trough_depth)]
    return [*lower, (web, under), (middle, under), (middle, top), (tip, top)]


def _fill(ax: Axes, outline: Any, kind: str, edge: bool = True) -> None:
    _, colour, opacity = KINDS[kind]
    points = np.asarray(outline, float) / 1e3
    ax.add_patch(Polygon(points, fc=(COLOURS[colour], opacity), ec=COLOURS["ink"] if edge else "none", lw=0.6))


def elevation(
    ax: Axes, bridge: Bridge, when: str | float, legs: float = 1500, *, thick: Collection[Tendon] | None = None
) -> None:
    """The girder in metres with its tendons, bearings, and the top `legs` mm of its legs; dotted ones stand apart.

    If `thick` is given, those tendons stand out, and the others are thin.
    """
    now = Standing(bridge, when)
    for kind, rectangles in now.elevation().items():
        for x0, y0, x1, y1 in rectangles:
            _fill(ax, [(x0, y0), (x1, y0), (x1, y1), (x0, y1)], kind)
    for tendon in now.tendons():
        x = tendon.profile.grid(12)
        width = 1.3 if thick is None else 2.2 if tendon in thick else 0.6
        ax.plot(x / 1e3, tendon.profile.y(x) / 1e3, color=COLOURS["tendon"], lw=width)
    for leg, joined in now.legs():
        style: dict[str, Any] = (
            {"lw": 3, "color": COLOURS["ink"]} if joined else {"lw": 1.2, "ls": ":", "color": COLOURS["grey"]}
        )
        ax.plot([leg.x / 1e3] * 2, [0, -legs / 1e3], solid_capstyle="butt", **style)
    for fixed in (True, False):
        at, marker = np.array(now.bearings(fixed=fixed)) / 1e3, SUPPORTS["pin" if fixed else "roller"]
        ax.plot(at, 0 * at, ls="", marker=marker, ms=13, mfc=COLOURS["paper"], mec=COLOURS["ink"], mew=0.8)
    ax.autoscale_view()


def cross_section(ax: Axes, bridge: Bridge, when: str | float, x: float) -> None:
    """The section at `x` in metres. Of the overpass's deck, what does not count in the section is left pale."""
    now = Standing(bridge, when)
    shapes = now.section(x)
    if isinstance(bridge, Overpass):
        d, deck = bridge.dimensions, deck_outline(bridge)
        if now.day >= d.day_finishes:
            ax.add_patch(Polygon(np.array(deck) / 1e3, fc=COLOURS["paper"], ec=COLOURS["grey"], lw=0.6))
        elif now.day >= d.day_deck:
            shapes["wet"] = [*(o for o in shapes["wet"] if max(y for _, y in o) < d.total_depth), deck]
        if d.day_planks <= now.day < d.day_finishes and when != "P45":
            for plank in (deck[:2], deck[4:6]):
                ax.plot(*np.array(plank).T / 1e3, color=COLOURS["ink"], lw=1.5, solid_capstyle="butt")
    for kind, outlines in shapes.items():
        for outline in outlines:
            _fill(ax, outline, kind)
    ax.plot(*np.array(now.ducts(x)).reshape(-1, 2).T / 1e3, "o", ms=2.6, color=COLOURS["tendon"])
    ax.autoscale_view()


def legend_handles() -> list[Any]:
    """For a legend of the drawings above."""
    fills = [
        Patch(fc=(COLOURS[c], opacity), ec=COLOURS["ink"], lw=0.6, label=text) for text, c, opacity in KINDS.values()
    ]
    return [*fills, Line2D([], [], color=COLOURS["tendon"], label="stressed tendon")]
