"""What a section returns. A field is a number for one case, and an array for several."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from calcs.symbolic.quantity import Array
from calcs.symbolic.summary import Entry, card, entries_of, summary
from calcs.symbolic.units import factor, fmt

__all__ = ["Failure", "MomentCurvature", "Properties", "State", "Stresses"]


@dataclass(frozen=True, eq=False, repr=False)
class _Record:
    """Read-only arrays, and a summary in the units of display."""

    _shown: ClassVar[dict[str, str]] = {}

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, (np.ndarray, np.generic)) and not value.ndim:
                object.__setattr__(self, name, value.item())
            elif isinstance(value, np.ndarray):
                value.flags.writeable = False

    def __repr__(self) -> str:
        def text(value: Any, unit: str) -> str:
            if isinstance(value, np.ndarray):
                return f"array of {value.size}"
            if isinstance(value, float):
                if np.isinf(value) or (unit == "‰" and value >= 1):  # uniform strain, or stretching without a limit
                    return "unbounded"
                return fmt(0 if abs(value) < 1e-6 * factor(unit) else value, unit)
            return str(value)

        parts = (f"{name} = {text(getattr(self, name), unit)}" for name, unit in self._shown.items())
        return f"{type(self).__name__}({', '.join(parts)})"


@dataclass(frozen=True, eq=False, repr=False)
class Properties(_Record):
    """Area, centroid in the coordinates of the outline, and second moments about that centroid.

    `I` is about the horizontal axis, `I_z` about the vertical one, and `I_yz` is ∫ across·up dA.
    """

    A: float
    across: float
    up: float
    I: float
    I_z: float
    I_yz: float
    W_top: float
    W_bottom: float
    _shown: ClassVar = {"A": "mm²", "across": "mm", "up": "mm", "I": "10⁹ mm⁴", "I_z": "10⁹ mm⁴"}

    _repr_html_ = summary(
        "Properties of the section",
        A=("mm²", "area"),
        across=("mm", "centroid, across", ""),
        up=("mm", "centroid, up", ""),
        I=("10⁹ mm⁴", "second moment, horizontal axis"),
        I_z=("10⁹ mm⁴", "second moment, vertical axis"),
        W_top=("10⁶ mm³", "section modulus, top"),
        W_bottom=("10⁶ mm³", "section modulus, bottom"),
    )


@dataclass(frozen=True, eq=False, repr=False)
class State(_Record):
    """A strain plane and the forces that go with it, about the centroid of the gross concrete.

    The strain is ``eps_0 - curvature*up - curvature_z*across``, measured from that centroid. `M`
    compresses the top and `M_z` the right-hand side. `x` is the depth of the neutral axis below the
    most compressed fibre (infinite for uniform strain), and `eps_c` the strain of that fibre. `N_c`
    and `M_c` are the concrete's share. The last axis of `bar_strain` and `bar_stress` runs over the bars.
    """

    N: Any
    M: Any
    M_z: Any
    eps_0: Any
    curvature: Any
    curvature_z: Any
    x: Any
    eps_c: Any
    N_c: Any
    M_c: Any
    bar_strain: Array
    bar_stress: Array
    _shown: ClassVar = {"N": "kN", "M": "kNm", "x": "mm", "eps_c": "‰", "curvature": "1/km"}

    def _card(self, title: str, **more: tuple[str, ...]) -> str:
        skew = bool(np.any(np.abs(self.M_z) > 1e-6 * np.abs(self.M) + 1))
        plane = {"N": ("kN", "axial force"), "M": ("kNm", "moment")}
        plane |= {"M_z": ("kNm", "moment about the vertical axis")} if skew else {}
        plane |= {"x": ("mm", "depth of the neutral axis"), "eps_c": ("‰", "strain of the compressed edge")}
        entries = entries_of(self, **plane, curvature=("1/km", "curvature", "1/r"), **more)
        if not np.ndim(self.M):
            entries.append(Entry(np.arange(1, self.bar_strain.size + 1), "", "bar"))
            entries += entries_of(
                self, bar_strain=("‰", "strain", r"\varepsilon_s"), bar_stress=("MPa", "stress", r"\sigma_s")
            )
        return card(title, entries)

    def _repr_html_(self) -> str:
        return self._card("State of the section")


@dataclass(frozen=True, eq=False, repr=False)
class Failure(State):
    """A failure. `mode` is "concrete crushes", "bars break", "bars yield" or, without bars, "concrete cracks"."""

    mode: Any
    _shown: ClassVar = State._shown | {"mode": ""}

    @property
    def M_Rd(self) -> Any:
        """The moment of resistance, sagging positive. It holds the partial factors that the laws hold."""
        return self.M

    def _repr_html_(self) -> str:
        return self._card("The section at failure", mode=("", "mode of failure", ""))


@dataclass(frozen=True, eq=False, repr=False)
class MomentCurvature(State):
    """States from no curvature up to failure. `first_yield` is None if no bar starts to yield on the way."""

    first_yield: State | None
    failure: Failure

    def _repr_html_(self) -> str:
        return self._card("Moment and curvature, up to failure")


@dataclass(frozen=True, eq=False, repr=False)
class Stresses(State):
    """A linear state. `sigma_c` is the least stress in the concrete, `sigma_ct` the greatest."""

    sigma_c: Any
    sigma_ct: Any
    _shown: ClassVar = {"N": "kN", "M": "kNm", "x": "mm", "sigma_c": "MPa", "curvature": "1/km"}

    @property
    def sigma_s(self) -> Any:
        """The greatest stress in any bar, or 0 if there is none."""
        return self.bar_stress.max(axis=-1) if self.bar_stress.shape[-1] else 0.0 * self.N

    def _repr_html_(self) -> str:
        return self._card(
            "Stresses in service",
            sigma_c=("MPa", "least stress in the concrete"),
            sigma_ct=("MPa", "greatest stress in the concrete"),
        )
