"""The staged analysis: each step is solved on the system and the sections of its own day, and the results are added."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np

from calcs.bridge.cases import Case, Effects, Reactions, SectionValues, positions, summed
from calcs.bridge.fit import check_supports
from calcs.bridge.girder import Girder
from calcs.bridge.loads import Horizontal, Load, Point, Prestress, Release
from calcs.bridge.mesh import blurs, mesh
from calcs.bridge.overstress import check_stresses
from calcs.bridge.parts import Bearing, named
from calcs.bridge.plan import Bridge, Step, listed
from calcs.bridge.system import System
from calcs.frames import Reaction
from calcs.frames.stations import CLOSE, HAIR, Array, distinct, number, shaped, sides
from calcs.prestress import Tendon
from calcs.symbolic import InputError
from calcs.symbolic.summary import Entry, card

__all__ = ["Stages", "analyse"]

Choice = Callable[[str, Load], bool]  # whether a load of the named case counts


def handed_over(bearing: Bearing, held: Reaction, sign: float = 1) -> list[Load]:
    """The loads that take a bearing's force off the girder, or with `sign` −1 those that stand for it."""
    return [Point(sign * held.V, bearing.x), Horizontal(-sign * held.H, bearing.x)]


def steel_stress(tendon: Tendon, cases: Sequence[Case], x: Array, side: str | None = None) -> Array:
    """The stress in one tendon after these cases, without time-dependent losses."""
    loads = (load for case in cases for load in case.loads)
    shares = [load.share for load in loads if isinstance(load, Prestress) and load.tendon is tendon]
    if not shares:
        return 0 * x
    full = tendon.stress(cases[-1].system.girder.probes(x, side))
    bonded = [case.read(x, side) for case in cases if tendon in case.system.girder.strands]
    strain = sum(reading.strain(tendon.name, tendon.profile.y(x)) for reading in bonded)
    found: Array = sum(shares) * full + tendon.E_p * strain * (full > 0)
    return found


class Stages:
    """The results of `analyse`.

    `x` may be one position or an array; left out, it is `stages.x`. At a jump a position reads the left
    side, unless the girder begins there, `side` says otherwise, or it is given twice in a row.
    """

    def __init__(self, bridge: Bridge, elements: int) -> None:
        self.bridge, self.x = bridge, mesh(bridge, elements)
        self._blurs = blurs(bridge)
        self._systems: dict[Any, System] = {}
        self.cases: dict[str, Case] = {}
        self.kept: dict[Any, Any] = {}  # what the checks have worked out from these stages
        for step in bridge.steps:
            with named(f"step {step.name} on day {step.day:g}"):
                for name, loads in step.cases.items():
                    self.cases[name] = self._solve(step, loads, self.cases)
                    self.cases[name].tendons_alone = partial(self._prestress_of, name)
        check_stresses(list(self.cases.values()), self.x)

    @property
    def steps(self) -> list[str]:
        """The names of the steps, in order."""
        return [step.name for step in self.bridge.steps]

    def girder(self, day: float) -> Girder:
        """What bears on a day."""
        released = [load.tendon for step, load in self.bridge.stressings() if step.day <= day]
        strands = [tendon for tendon in dict.fromkeys(released) if tendon.bond == "pretensioned"]
        return Girder([pour for pour in self.bridge.concrete if pour.bears <= day], strands, self._blurs)

    def system(self, day: float) -> System:
        """The static system of a day."""
        girder = self.girder(day)
        if not girder.pours:
            first = min(self.bridge.concrete, key=lambda pour: pour.bears)
            raise InputError(
                f"the concrete is not yet cast or hardened: the first, the {first.name}, "
                f"is cast on day {first.cast:g} and bears from day {first.bears:g}"
            )
        standing = [s for s in self.bridge.supports if s.since <= day < s.until]
        supports = [s for s in standing if girder.first_gap(s.x, s.x) is None]
        key = (*girder.pours, *girder.strands, *supports)
        if key not in self._systems:
            check_supports(girder.runs, standing)
            self._systems[key] = System(self.bridge, girder, supports, distinct(self.x))
        return self._systems[key]

    def _solve(self, step: Step, loads: Sequence[Load], earlier: dict[str, Case]) -> Case:
        plain = [load for load in loads if not isinstance(load, Release)]
        given_up: Reactions = {}
        for bearing in dict.fromkeys(load.bearing for load in loads if isinstance(load, Release)):
            if bearing not in self.bridge.supports:
                raise InputError(f"the bearing at x = {bearing.x:g} mm is not one of the bridge's supports")
            if bearing.until > step.day:
                raise InputError(f"the bearing at x = {bearing.x:g} mm still bears; give it until={step.day:g}")
            held = summed([case.reactions for case in earlier.values()]).get(bearing, Reaction(0, 0, 0))
            plain += handed_over(bearing, held)
            given_up[bearing] = Reaction(-held.H, -held.V, 0.0)
        case = Case(self.system(step.day), plain, step.day, self.x)
        case.reactions |= given_up
        return case

    def due_to(self, chosen: Choice) -> dict[str, Case]:
        """The cases with only some of their loads. A struck prop hands over the force that those had put in it."""
        found: dict[str, Case] = {}
        for step in self.bridge.steps:
            for name, loads in step.cases.items():
                own = [load for load in loads if isinstance(load, Release) or chosen(name, load)]
                same = len(own) == len(loads) and not any(isinstance(load, Release) for load in own)
                if own:
                    found[name] = self.cases[name] if same else self._solve(step, own, found)
        return found

    @cached_property
    def _prestress(self) -> dict[str, Case]:
        return self.due_to(lambda _, load: isinstance(load, Prestress))

    def _prestress_of(self, name: str) -> Case:
        case = self.cases[name]
        return self._prestress.get(name) or Case(case.system, [], case.day, self.x)

    def _own(self, name: str) -> list[Case]:
        step = self.bridge.step(name)
        return [self.cases[case] for case in (step.cases if name == step.name else [name])]

    def _upto(self, name: str) -> list[Case]:
        cases = list(self.cases.values())
        return cases[: cases.index(self._own(name)[-1]) + 1]

    def increment(self, step: str, x: Any = None, side: str | None = None) -> Effects:
        """What one step, or one named load case, adds."""
        return Effects(self.bridge, self._own(step), self.x if x is None else x, side)

    def total(self, step: str, x: Any = None, side: str | None = None) -> Effects:
        """The sum up to and including a step."""
        return Effects(self.bridge, self._upto(step), self.x if x is None else x, side)

    def stress(self, step: str, x: Any = None, side: str | None = None) -> dict[str, Any]:
        """The stress in each fibre, accumulated up to and including a step; 0 in a fibre that does not bear yet."""
        return self.total(step, x, side).stress

    def reactions(self, step: str, *, total: bool = False) -> Reactions:
        """What each support exerts in one step, or with `total` up to and including it. A leg's acts at its foot."""
        return summed([case.reactions for case in (self._upto(step) if total else self._own(step))])

    def _row(self, x: Any) -> tuple[Array, tuple[int, ...]]:
        return positions(self.bridge, self.x if x is None else x)

    def section(self, when: str | float, x: Any = None, side: str | None = None) -> SectionValues:
        """The section that bears on a day or in a step."""
        row, shape = self._row(x)
        return SectionValues.of(self.girder(self.bridge.day(when)), self.bridge.concrete[0].E, row, side, shape)

    def _by_fibre(self, when: str | float, x: Any, side: str | None, value: Any) -> dict[str, Any]:
        day, (row, shape) = self.bridge.day(when), self._row(x)
        girder = self.girder(day)
        present = zip(girder.pours, girder.present(girder.probes(row, side)), strict=True)
        values = {pour: value(pour, day - pour.cast) * there for pour, there in present}
        return {
            name: shaped(sum((values[pour] for pour in values if pour.name == fibre.part), 0 * row), shape)
            for name, fibre in self.bridge.fibres.items()
        }

    def ages(self, when: str | float, x: Any = None, side: str | None = None) -> dict[str, Any]:
        """The age of each fibre on a day or in a step; 0 where it does not bear."""
        return self._by_fibre(when, x, side, lambda pour, age: age)

    def strength(self, name: str, when: str | float, x: Any = None, side: str | None = None) -> dict[str, Any]:
        """Each fibre's "f_ck", "f_cm", "f_ctm" or "E_cm" at its own age, up to 28 days; 0 where it does not bear."""
        if name not in ("f_ck", "f_cm", "f_ctm", "E_cm"):
            raise InputError(f"name must be 'f_ck', 'f_cm', 'f_ctm' or 'E_cm', not {name!r}")
        return self._by_fibre(when, x, side, lambda pour, age: pour.strength(age)[name])

    def tendon_force(self, name: str, step: str, x: Any = None, side: str | None = None) -> Any:
        """The force in the tendons of one name after a step, without time-dependent losses; 0 beyond their anchors.

        A post-tensioned tendon keeps its force after lock-off. A pretensioned one follows the concrete's strain.
        """
        self.bridge.tendon(name)
        (row, shape), cases = self._row(x), self._upto(step)
        tendons = [tendon for tendon in self.bridge.tendons if tendon.name == name]
        return shaped(sum((each.A_p * steel_stress(each, cases, row, side) for each in tendons), 0 * row), shape)

    @property
    def finished(self) -> float:
        """The day of the last step or change."""
        changes = [day for s in self.bridge.supports for day in (s.since, s.until) if np.isfinite(day)]
        return max(self.bridge.steps[-1].day, *(pour.bears for pour in self.bridge.concrete), *changes)

    def _day(self, when: str | float | None) -> float:
        return self.finished if when is None else self.bridge.day(when)

    def apply(self, loads: Load | Sequence[Load], when: str | float | None = None) -> Case:
        """A further load case on the finished bridge, or on that of a day or step. The stages are not changed."""
        day = self._day(when)
        with named(f"on day {day:g}"):
            case = Case(self.system(day), listed(loads), day, self.x)
        check_stresses([case], self.x)
        return case

    def influence(
        self, force: str, x: Any, at: Any = None, when: str | float | None = None, side: str | None = None
    ) -> Any:
        """The force "N", "V" or "M" at `x` (rows) from a unit weight at `at` (columns)."""
        system = self.system(self._day(when))
        (x, rows), (at, columns) = self._row(x), self._row(at)
        probe, beside = system.girder.probes(x, side), system.girder.probes(at, None)
        found = np.zeros((len(x), len(at)))
        at = at + 10 * HAIR * sides(at, None)  # given twice, a load stands just left and just right of its place
        for span, own, s, near in system.locate(x, probe):
            for loaded, under, there, _ in system.locate(at, beside):
                found[np.ix_(own, under)] = system.frame.lines(force, span, s, near, loaded, there)
        return shaped(found.ravel(), rows + columns)

    def _repr_html_(self) -> str:
        moments = np.array([self.total(step).M for step in self.steps])
        entries = [Entry(self.steps, "", "step"), Entry([step.day for step in self.bridge.steps], "", "day")]
        entries.append(Entry(moments.min(axis=1), "kNm", "least total moment", r"M_{\min}"))
        entries.append(Entry(moments.max(axis=1), "kNm", "greatest total moment", r"M_{\max}"))
        notes = [f"Note: {remark}." for remark in self.bridge.missing_weights()]
        return card("Stages of construction", entries, notes, rows=len(self.steps))


def analyse(bridge: Bridge, *, elements: int = 200) -> Stages:
    """Solve every step of a bridge. `elements` sets the fineness of `stages.x`, not the accuracy."""
    if not isinstance(bridge, Bridge):
        raise InputError(f"analyse takes a Bridge, such as overpass('heavy'), not {bridge!r:.60}")
    if number("elements", elements, "", 1, 1e6) > (bridge.end - bridge.start) / (100 * CLOSE):
        raise InputError(f"{elements} elements are too many for a girder of {bridge.end - bridge.start:g} mm")
    return Stages(bridge, elements)
