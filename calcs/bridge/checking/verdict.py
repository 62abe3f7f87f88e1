"""One call that checks a girder from its first step to the end of creep."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from calcs import quantities as q
from calcs.bridge.checking import criteria
from calcs.bridge.checking.criteria import CRACK_RULES, STANDARDS, Given, Row
from calcs.bridge.checking.deflection import two_faces
from calcs.bridge.checking.site import Site, site_of
from calcs.bridge.checking.states import State, blank, built, opened, variable_effects
from calcs.bridge.checking.variable import Action, Imposed, as_list
from calcs.bridge.combinations import STANDARD, Factors
from calcs.bridge.factors import chosen
from calcs.bridge.stages import Stages
from calcs.frames.stations import Array, number
from calcs.members.checks import Check
from calcs.members.member import Member, warn_of
from calcs.symbolic import InputError, outside_validity
from calcs.symbolic.annex import Annex, checked
from calcs.symbolic.summary import Entry

__all__ = ["CheckedGirder", "check"]

_WORKS = " during construction"
_LARGER = "enlarge the section or take a stronger concrete"
# The clause, the unit and the remedy of each check, in the order of the sheet.
_CHECKS: Mapping[str, tuple[str, str, str]] = {
    "tendon at the jack": ("(5.41)", "MPa", "lower sigma_0"),
    "tendon after lock-off": ("(5.43)", "MPa", "lower sigma_0"),
    "compression" + _WORKS: ("(5.42)", "MPa", f"stress later or in shares, or {_LARGER}"),
    "tension" + _WORKS: ("7.1(2)", "MPa", "move the tendons or change their force: the analysis is uncracked"),
    "characteristic compression": ("7.2(2)", "MPa", _LARGER),
    "quasi-permanent compression": ("7.2(3)", "MPa", _LARGER),
    "decompression": ("table 7.1N", "MPa", "add prestress, or move it towards this place"),
    "crack width": ("7.3.4", "mm", "add bars or prestress, or take thinner bars"),
    "stress in the bars": ("7.2(5)", "MPa", "add bars"),
    "deflection": ("7.4.1(4)", "mm", "change the prestress, or deepen the girder"),
    **{
        name + when: about
        for when in (_WORKS, "")
        for name, about in {
            "sagging": ("6.1", "kNm", "add bottom bars or tendons"),
            "hogging": ("6.1", "kNm", "add top bars or tendons"),
            "shear": ("6.2", "kN", "add stirrups"),
            "struts": ("(6.9)", "kN", "widen the web"),
        }.items()
    },
    "casting joint": ("6.2.5", "MPa", "add steel across it, or widen it"),
    "least bars": ("9.2.1.1", "mm²", "add bars at that face"),
    "least stirrups": ("9.2.2(5)", "mm²/m", "add stirrups"),
}
_OMITS = (
    "anchorage zones and transmission lengths, torsion, fatigue, lateral buckling, flange shear and the supports",
    "whether the bars fit, and where they may stop: they run the whole length, at the faces of each day's section",
    "the stress of the tendons in service, and the least bars of 7.3.2",
)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class CheckedGirder(Member):
    """What `check` returns. `along[name]` gives positions and the greatest utilisation of a check at each."""

    drawn_by = "girders.girder"
    caption = (
        "Above, the girder and its tendons, with heights enlarged. Below, the utilisation along it of the five checks "
        "that are used most, each at its worst time, without those of the tendons' stress and the least steel. "
        "A check fails where its curve rises above 1."
    )

    stages: Stages
    along: Mapping[str, tuple[Array, Array]]


def _blank(site: Site, day: float, given: Given) -> State:
    x = site.clear()
    return criteria.with_points(blank(site.stages, day, x[site.stages.section(day, x).A > 0]), given.standard)


def _works(site: Site, given: Given) -> Iterator[tuple[str, Row]]:
    """A girder is stressed before it is lifted, so of the first day only the last step counts."""
    steps = site.bridge.steps
    for step, following in zip(steps, [*steps[1:], None], strict=True):
        if not (following and following.day == steps[0].day):
            state = built(_blank(site, step.day, given), step.name)
            for row in (*criteria.stresses_of_the_works(state, given), *criteria.ultimate(state, given, _WORKS)):
                yield f"step {step.name}", row


def _service(site: Site, given: Given, actions: list[Action]) -> Iterator[tuple[str, Row]]:
    state = _blank(site, site.day_open, given)
    variable = variable_effects(state, actions)
    states: dict[str, State] = {
        when: opened(state, variable, day)
        for when, day in (("at the opening", site.day_open + 1), ("at the end", np.inf))
    }
    cracked = criteria.cracked_faces(list(states.values()), given)
    yield from (("", row) for row in criteria.tendon_stresses(state, given))
    for when, now in states.items():
        rows = [*criteria.stresses_in_service(now, given), *criteria.decompression(now, given)]
        yield from (
            (when, row) for row in (*rows, *criteria.cracks(now, given, cracked), *criteria.ultimate(now, given))
        )
    if given.standard == "EN 1992-1-1":
        whole = opened(blank(site.stages, site.day_open, site.stages.x), {}, np.inf)
        yield from (("", row) for row in criteria.sag(whole, given, [a for a in actions if isinstance(a, Imposed)]))


def _worst(name: str, rows: Sequence[tuple[str, Row]]) -> Check:
    when, row = max(rows, key=lambda each: each[1].used.max())
    i, (clause, unit, remedy) = int(np.argmax(row.used)), _CHECKS[name]
    demand, resistance = (float(np.broadcast_to(values, row.x.shape)[i]) for values in (row.demand, row.resistance))
    if 0 < row.used[i] < 1e-6:  # round-off, such as the hogging moment at the end of a simple span
        demand = 0.0
    place = ", ".join(filter(None, [row.where, f"x = {row.x[i] / 1e3:z.1f} m", when]))
    about = f"{clause}; {place}" if demand > 0 else clause
    minor = name.startswith(("least", "tendon"))
    return Check(name, max(demand, 0), max(resistance, 0), about, unit, remedy, minor)


def _envelope(rows: Sequence[tuple[str, Row]]) -> tuple[Array, Array]:
    x = np.unique(np.concatenate([row.x for _, row in rows]))
    used = np.zeros(len(x))
    for _, row in rows:
        own = np.minimum(row.used, 1e6)
        used = np.maximum(used, np.interp(x, row.x, own, left=0, right=0))
        np.maximum.at(used, np.searchsorted(x, row.x), own)
    return x, used


def _one_of(name: str, value: Any, options: Mapping[str, Any]) -> str:
    if not isinstance(value, str) or value not in options:
        raise InputError(f"{name} must be one of {', '.join(options)}, not {value!r:.60}")
    return value


def check(
    stages: Stages,
    *,
    bars: tuple[float, float],
    a_sw: float,
    actions: Action | Sequence[Action] = (),
    exposure: str = "XC3",
    dia: float = 20,
    d_1: float | None = None,
    f_yk: float | None = None,
    standard: str | None = None,
    factors: Factors = STANDARD,
    alpha_cc: float | None = None,
    annex: Annex | None = None,
) -> CheckedGirder:
    """Check an analysed girder after each step, on its first day in service and at the end of creep.

    `bars` are the areas (bottom, top) in mm², of the diameter `dia` and `d_1` from each face (by default 60 mm, and
    B500). `a_sw` are the stirrups in mm²/mm. `actions` are the variable ones, and `exposure` chooses the crack rule.
    `standard="EN 1992-2"`, the default for the overpass, brings α_cc = 0.85 unless an annex sets it, 100 mm of
    compressed concrete round the ducts in place of 25, and no limit on the deflection.
    It warns of a pour whose `Weight` is in no step.
    """
    site = site_of(stages)
    standard = _one_of("standard", site.standard if standard is None else standard, STANDARDS)
    if standard == "EN 1992-2" and alpha_cc is None and (annex is None or checked(annex).value(q.alpha_cc) is None):
        alpha_cc = 0.85
    given = Given(
        bars=two_faces(bars),
        a_sw=number("a_sw", a_sw, "mm²/mm", 0, 50),
        dia=q.dia.scalar(dia),
        d_1=d_1,
        f_yk=q.f_yk.scalar(site.f_yk if f_yk is None else f_yk),
        exposure=_one_of("exposure", exposure, CRACK_RULES),
        standard=standard,
        factors=chosen(factors, annex),
        alpha_cc=alpha_cc,
        annex=annex,
    )
    with outside_validity():
        rows = [*_works(site, given), *_service(site, given, as_list(actions))]
    by_name = {name: own for name in _CHECKS if (own := [each for each in rows if each[1].name == name])}
    weak = [pour.name for pour in site.bridge.concrete if not 12 <= pour.f_ck <= 90]
    member = CheckedGirder(
        title=f"Girder of {(site.bridge.end - site.bridge.start) / 1e3:.4g} m, by {standard}",
        checks=[_worst(name, own) for name, own in by_name.items()],
        given={
            "bars": Entry(given.bars, "mm²", "bars at the bottom and at the top", "A_s"),
            "a_sw": Entry(given.a_sw, "mm²/m", "stirrups", "a_{sw}"),
            "exposure": Entry(given.exposure, "", "exposure class"),
        },
        notes=[*(f"the {name} is outside the classes C12 to C90" for name in weak), *site.bridge.missing_weights()],
        omits=_OMITS,
        annex=annex,
        stages=stages,
        along={name: _envelope(own) for name, own in by_name.items()},
    )
    warn_of(member)
    return member
