"""What all members share: results by name, checks, a verdict and a calculation sheet."""

import importlib
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, ClassVar

from calcs.members import calculation_sheet
from calcs.members.checks import Check, Checks, governing
from calcs.symbolic import InputError, Result, ValidityWarning
from calcs.symbolic.annex import Annex
from calcs.symbolic.sheet import Sheet
from calcs.symbolic.summary import Entry


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Member:
    """A member that has been checked or designed. It shows as a calculation sheet.

    Its attributes are `given`, `results`, and then every input and step of the `workings`, of which the first
    to have a name gives it. `notes` say where it lies outside a rule, and `omits` what is not checked.
    """

    # The function of the member that draws it, as "module.function" within calcs.figures.members.
    drawn_by: ClassVar[str] = ""
    # What the sheet says under a drawing that does not explain itself.
    caption: ClassVar[str] = ""
    # Results that are lists of their own, and no columns of a table.
    listed: ClassVar[tuple[str, ...]] = ()

    title: str
    checks: Sequence[Check]
    given: Mapping[str, Entry] = field(default_factory=dict)
    results: Mapping[str, Entry] = field(default_factory=dict)
    workings: Sequence[Result | Sheet] = ()
    places: Sequence[str] = ()  # where on the member each of the workings belongs, if that needs saying
    notes: Sequence[str] = ()
    omits: Sequence[str] = ()
    annex: Annex | None = None

    def __post_init__(self) -> None:
        if not self.checks:
            raise ValueError(f"{self.title} needs a check")
        inherited = [note for working in self.workings for note in working.notes]
        if any(note.endswith("is in N") for note in inherited):  # one doubt of the unit is enough
            inherited = [note for note in inherited if not note.endswith("is it in kN?")]
        object.__setattr__(self, "checks", Checks(self.checks))
        object.__setattr__(self, "workings", tuple(self.workings))
        object.__setattr__(self, "notes", tuple(dict.fromkeys([*self.notes, *inherited])))

    def _named(self) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for working in reversed(self.workings):
            found = working.as_dict() if isinstance(working, Result) else working.values or {}
            values |= {name: float(value) for name, value in found.items()}
        return values | {name: entry.value for name, entry in {**self.given, **self.results}.items()}

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or "workings" not in vars(self):
            raise AttributeError(name)
        if entry := self.results.get(name, self.given.get(name)):
            return entry.value
        values = self._named()
        if name not in values:
            raise AttributeError(f"{self.title} has no {name}; it has {', '.join(values)}")
        return values[name]

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._named()})

    @property
    def passes(self) -> bool:
        """Whether every check passes."""
        return all(check.passes for check in self.checks)

    @property
    def governing(self) -> Check:
        """The check that fails by most; if all pass, the most used one that is no rule of detailing."""
        return governing(self.checks)

    @property
    def utilisation(self) -> float:
        """That of the governing check."""
        return self.governing.utilisation

    @property
    def advice(self) -> tuple[str, ...]:
        """For each check that fails, the worst first, what would help."""
        failed = sorted((check for check in self.checks if not check.passes), key=lambda check: -check.utilisation)
        return tuple(f"{check.name}: {check.remedy}" if check.remedy else check.name for check in failed)

    @property
    def verdict(self) -> str:
        """The outcome in a sentence."""
        check, outcome = self.governing, "Passes" if self.passes else "Fails"
        if self.passes and self.notes:
            outcome = "Passes its checks, but lies outside a rule"
        return f"{outcome}. Governing: {check.name}, with a utilisation of {check.texts()[2]}."

    def draw(self) -> Any:
        """The drawing to scale, as a Matplotlib figure."""
        if not self.drawn_by:
            raise InputError(f"{self.title} has no drawing")
        module, _, function = self.drawn_by.rpartition(".")
        return getattr(importlib.import_module(f"calcs.figures.members.{module}"), function)(self)

    def save(self, path: str | PathLike[str]) -> Path:
        """Write the calculation sheet as one HTML file, which opens without a network and prints from a browser."""
        target = Path(path)
        if target.suffix.lower() not in (".html", ".htm"):
            raise InputError(
                f"a calculation sheet is saved as .html, not as {target.name!r}; a browser prints it to PDF"
            )
        if not target.parent.is_dir():
            raise InputError(f"there is no folder {str(target.parent)!r} to save the sheet in")
        target.write_text(calculation_sheet.document(self), "utf-8")
        return target

    def __repr__(self) -> str:
        return calculation_sheet.text(self)

    def _repr_html_(self) -> str:
        return calculation_sheet.html(self)


def entries(result: Result, names: Iterable[str] | str) -> dict[str, Entry]:
    """Inputs or steps of a model's result, for a member's `given` or `results`."""
    found = {}
    for name in names.split() if isinstance(names, str) else names:
        quantity, value = result.model.program.quantities[name], getattr(result, name)
        value = quantity.option(value) if quantity.choices else value
        found[name] = Entry(value, quantity.shown, quantity.meaning, quantity.symbol)
    return found


def warn_of(member: Member) -> None:
    """Warn the caller of a member's function of each note, once. Its models run within `outside_validity()`."""
    for note in member.notes:
        warnings.warn(f"{member.title}: {note}", ValidityWarning, stacklevel=3)


def one_case(**arguments: Any) -> dict[str, Any]:
    """The arguments that are given, that is not None. A member is one case, so an array is an error."""
    for name, value in arguments.items():
        if isinstance(value, list | tuple) or getattr(value, "shape", ()) != ():
            raise InputError(f"{name} must be a single value: a member is one case, while its models take arrays")
    return {name: value for name, value in arguments.items() if value is not None}
