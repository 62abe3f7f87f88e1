"""A bridge with the order of its construction, checked before anything is solved."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from itertools import pairwise
from math import inf
from types import MappingProxyType

from calcs.bridge.fit import check_pours, check_tendons, doubt
from calcs.bridge.loads import Load, Prestress, Weight
from calcs.bridge.parts import Bearing, Concrete, Fibre, Leg, named
from calcs.frames.stations import CLOSE, number
from calcs.materials import ageing
from calcs.prestress import Tendon, formulas
from calcs.symbolic import InputError

__all__ = ["Bridge", "Step"]


@dataclass(frozen=True, eq=False)
class Step:
    """Loads that act together, on the structure of the given day."""

    name: str
    day: float
    loads: Sequence[Load]
    title: str = ""

    def __post_init__(self) -> None:
        with named(f"step {self.name}"):
            number("day", self.day, "days")
            object.__setattr__(self, "loads", listed(self.loads))

    @property
    def cases(self) -> dict[str, list[Load]]:
        """Its loads by the name of their case, which is the step's own unless they bear another."""
        found: dict[str, list[Load]] = {} if self.loads else {self.name: []}
        for load in self.loads:
            found.setdefault(load.case or self.name, []).append(load)
        return found


def listed(loads: Load | Sequence[Load]) -> tuple[Load, ...]:
    """One load or several, as a tuple."""
    found = tuple(loads) if isinstance(loads, Sequence) else (loads,)
    for load in found:
        if not isinstance(load, Load):
            raise InputError(f"{load!r:.60} is not a load; a tendon is stressed by Prestress(tendon)")
    return found


@dataclass(frozen=True, eq=False)
class Bridge:
    """A girder of any number of pours on bearings and legs, and the steps in which it is loaded.

    `fibres` names the places at which stresses are followed; the default is the bottom and the top of
    each part, wherever they lie. Bearings and legs meet the girder at the height `axis`.

    The rest serves the long-term estimates: the humidity, the day on which drying starts (by default when
    each pour begins to bear), and the ageing coefficient.
    """

    concrete: Sequence[Concrete]
    supports: Sequence[Bearing | Leg]
    steps: Sequence[Step]
    _: KW_ONLY
    fibres: Mapping[str, Fibre] = field(default_factory=dict)
    axis: float = 0.0
    RH: float = 70.0
    drying_from: float | None = None
    chi: float = 0.8

    def __post_init__(self) -> None:
        for name, kinds in (("concrete", Concrete), ("supports", Bearing | Leg), ("steps", Step)):
            given = getattr(self, name)
            if not isinstance(given, Sequence) or not given or not all(isinstance(item, kinds) for item in given):
                raise InputError(f"{name} must be a list of one or more {getattr(kinds, '__name__', 'Bearing or Leg')}")
            object.__setattr__(self, name, tuple(given))
        number("axis", self.axis, "mm")
        ageing.RH.scalar(self.RH)
        formulas.chi.scalar(self.chi)
        if self.drying_from is not None:
            number("drying_from", self.drying_from, "days")
        object.__setattr__(self, "fibres", MappingProxyType(dict(self.fibres) or self._edges()))
        self._check_steps()
        self._check_places()
        self._check_weights()

    def _edges(self) -> dict[str, Fibre]:
        found = {}
        for part in self.parts:
            pours = self.pours(part)
            found[f"{part}_bottom"] = Fibre(part, min(pour.bottom for pour in pours))
            found[f"{part}_top"] = Fibre(part, max(pour.top for pour in pours))
        return found

    def _check_steps(self) -> None:
        for before, after in pairwise(self.steps):
            if after.day < before.day:
                raise InputError(
                    f"the phases are out of order: step {after.name} on day {after.day:g} "
                    f"follows step {before.name} on day {before.day:g}"
                )
        names = [name for step in self.steps for name in {step.name, *step.cases}]
        for name in names:
            if names.count(name) > 1:
                raise InputError(f"the name {name} is given to more than one step or load case")
        for tendon in self.tendons:
            share = max(self.share(tendon, step.day) for step in self.steps)
            if share > 1 + 1e-9:
                raise InputError(f"tendon {tendon.name} is stressed to {share:g} times its force")
            if (least := min(self.share(tendon, step.day) for step in self.steps)) < -1e-9:
                doubt(f"the shares of tendon {tendon.name} add up to {least:g}, so it pushes where it should pull")
            if tendon.name in self.parts:
                raise InputError(f"{tendon.name} names both a tendon and a part of the concrete")

    def _times_weighed(self, pour: Concrete) -> int:
        weights = [load for step in self.steps for load in step.loads if isinstance(load, Weight)]
        return sum(load.part == pour.name and load.cast in (None, pour.cast) for load in weights)

    def _check_weights(self) -> None:
        for pour in self.concrete:
            if self._times_weighed(pour) > 1:
                doubt(f"the weight of the {pour.name} from x = {pour.start:g} mm is applied more than once")

    def missing_weights(self) -> list[str]:
        """A remark on each pour whose `Weight` is in no step. That is no fault in a study of single loads."""
        return [
            f"the own weight of the {pour.name} from x = {pour.start:g} mm is in no step; "
            "add its Weight, or give the pour a unit weight of 0 if another load stands for it"
            for pour in self.concrete
            if pour.unit_weight and not self._times_weighed(pour)
        ]

    def _check_places(self) -> None:
        check_pours(self.concrete, self.supports)
        check_tendons(self.tendons, self.concrete)
        for support in self.supports:
            if not any(pour.start - CLOSE <= support.x <= pour.end + CLOSE for pour in self.concrete):
                raise InputError(f"the support at x = {support.x:g} mm is never under the girder")
        legs = [support.name for support in self.supports if isinstance(support, Leg)]
        if len(set(legs)) < len(legs):
            raise InputError(f"each leg needs a name of its own, not {', '.join(legs)}")
        for name, fibre in self.fibres.items():
            with named(f"fibre {name}"):
                y = number("y", fibre.y, "mm")
                if not any(pour.bottom - CLOSE <= y <= pour.top + CLOSE for pour in self.pours(fibre.part)):
                    raise InputError(f"y = {y:g} mm lies outside the {fibre.part}")

    @property
    def start(self) -> float:
        """The left end of the finished girder."""
        return min(pour.start for pour in self.concrete)

    @property
    def end(self) -> float:
        """The right end of the finished girder."""
        return max(pour.end for pour in self.concrete)

    @property
    def parts(self) -> list[str]:
        """The names of the concrete's parts."""
        return list(dict.fromkeys(pour.name for pour in self.concrete))

    def pours(self, part: str) -> list[Concrete]:
        """The pours of one name."""
        if part not in self.parts:
            raise InputError(f"there is no concrete named {part!r}; there are {', '.join(self.parts)}")
        return [pour for pour in self.concrete if pour.name == part]

    def stressings(self) -> list[tuple[Step, Prestress]]:
        """Each stressing of a tendon, with its step."""
        return [(step, load) for step in self.steps for load in step.loads if isinstance(load, Prestress)]

    @property
    def tendons(self) -> list[Tendon]:
        """All tendons, in the order in which they are stressed."""
        return list(dict.fromkeys(load.tendon for _, load in self.stressings()))

    def share(self, tendon: Tendon, day: float = inf) -> float:
        """The share of its force to which a tendon has been stressed by the end of a day."""
        return sum(load.share for step, load in self.stressings() if load.tendon is tendon and step.day <= day)

    def tendon(self, name: str) -> Tendon:
        """The first tendon of that name."""
        for tendon in self.tendons:
            if tendon.name == name:
                return tendon
        known = ", ".join(dict.fromkeys(tendon.name for tendon in self.tendons)) or "none"
        raise InputError(f"there is no tendon {name!r}; the bridge has {known}")

    def step(self, name: str) -> Step:
        """The step of that name, or the one to which the load case of that name belongs."""
        for step in self.steps:
            if name == step.name or name in step.cases:
                return step
        raise InputError(f"there is no step {name!r}; the steps are {', '.join(step.name for step in self.steps)}")

    def day(self, when: str | float) -> float:
        """A day, given as such or by the name of a step."""
        return self.step(when).day if isinstance(when, str) else number("day", when, "days")
