# Written by scripts/write_stubs.py.
from typing import Any as _Any
from calcs.symbolic import Model as _Model, Result as _Result
import math
from dataclasses import dataclass
import numpy as np
from numpy.typing import ArrayLike
from calcs import quantities as q
from calcs.materials import concrete, steel
from calcs.symbolic import InputError, Model, Use, outside_validity
from calcs.symbolic import Quantity as Q
from calcs.symbolic.annex import Annex
from calcs.symbolic.quantity import Array
from calcs.symbolic.summary import summary
__all__ = ['Concrete', 'Reinforcement', 'ec2_concrete', 'ec2_steel', 'ec2_tendon', 'frp', 'linear_concrete', 'linear_steel', 'sia_concrete', 'sia_steel']
eps_cu: _Any
eps_u: _Any
f_t: _Any
_EPS_CU, _EPS_U, _F_T = (eps_cu, eps_u, f_t)
class __shape_Result(_Result):
    f_ck: _Any
    eps_c2: _Any; 'strain at the end of the parabola'
    eps_cu2: _Any; 'crushing strain'
    n: _Any; 'exponent of the parabola'
    f_cm: _Any; 'mean cylinder strength, in MPa'
    E_cm: _Any; 'secant modulus of the concrete, in MPa'
class __shape_Model(_Model):
    def __call__(self, *, f_ck: _Any, annex: _Any = ...) -> __shape_Result:  # type: ignore[override]
        'Shape of the parabola-rectangle'
    def on(self, table: _Any, **changes: _Any) -> __shape_Result: ...
_shape: __shape_Model
@dataclass(frozen=True, kw_only=True)
class Concrete:
    """A law without tension. Make one with `ec2_concrete`, `sia_concrete` or `linear_concrete`.

    The strains are magnitudes. The stress is 0 up to `eps_start`, rises along a parabola of degree
    `n` to `f_c` at `eps_c2`, and stays there up to `eps_cu`. With `pivot`, a section wholly in
    compression may reach only `eps_c2` on average (EN 1992-1-1:2004, Figure 6.1). `E_c` and `f_ct`
    serve for service stresses and cracking alone.
    """
    f_c: float | None
    eps_c2: float
    eps_cu: float
    n: float = 2
    eps_start: float = 0
    pivot: bool = False
    E_c: float | None = None
    f_ct: float | None = None

    def stress(self, strain: ArrayLike) -> Array:
        """The stress at a strain, both negative in compression. The plateau runs on past `eps_cu`."""

    def need(self, name: str) -> float:
        """The value of `f_c`, `E_c` or `f_ct`, or an error if the law was made without it."""
    _repr_html_ = summary('Law of the concrete', f_c=('MPa', 'strength'), eps_c2=('‰', 'strain at the peak'), eps_cu=('‰', 'crushing strain'), n=('', 'degree of the parabola'), E_c=('GPa', 'modulus in service'), f_ct=('MPa', 'tensile strength'))
@dataclass(frozen=True, kw_only=True)
class Reinforcement:
    """A bilinear law of a bar or tendon: slope `E` up to `f_y`, then slope `E_h`.

    It breaks in tension at `eps_u`. A bar that never yields or never breaks has infinity there.
    Without `compression` it carries tension only.
    """
    E: float
    f_y: float = math.inf
    E_h: float = 0
    eps_u: float = math.inf
    compression: bool = True

    @property
    def eps_y(self) -> float:
        """The yield strain."""

    def stress(self, strain: ArrayLike) -> Array:
        """The stress at a strain. The last branch runs on past `eps_u`."""
    _repr_html_ = summary('Law of the reinforcement', E=('GPa', 'modulus'), f_y=('MPa', 'yield strength'), E_h=('MPa', 'slope after yield'), eps_u=('‰', 'strain at rupture'), compression=('', 'carries compression', ''))
def bilinear(strain: Array, E: Array | float, eps_y: Array | float, E_h: Array | float, least: Array | float) -> Array:
    """The law of `Reinforcement` for many bars at once. Strain below `least` brings no more stress."""
def _optional(quantity: Q, value: float | None) -> float | None:
    ...
def _factors(**given: float | None) -> dict[str, float]:
    ...
def _choice(law: str, options: dict[str, tuple[float, float, float]]) -> tuple[float, float, float]:
    ...
def ec2_concrete(*, f_ck: float, gamma_c: float | None=None, alpha_cc: float | None=None, annex: Annex | None=None) -> Concrete:
    """The design parabola-rectangle of EN 1992-1-1:2004 for C12 to C90, with E_cm and f_ctm for service.

    A factor that is left out is that of `annex`, or the recommended one: 1.5 and 1.
    """
def sia_concrete(*, f_c: float, law: str='parabola-rectangle', eps_cu: float=0.0035, E_c: float | None=None, f_ct: float | None=None) -> Concrete:
    """A law of Bachmann's lecture (1991) with the strength `f_c` as given, free of any partial factor.

    "parabola-rectangle" (SIA 162) and "bilinear" reach f_c at 2 ‰; "triangle", "parabola" and "cubic"
    reach it at `eps_cu`; "rectangle" is rigid-plastic; "block" is so over 0.8 of the compression zone.
    """
def linear_concrete(*, E_c: float, f_ct: float | None=None, f_c: float | None=None) -> Concrete:
    """Linear in compression, for service. It has a resistance only if `f_c` is given."""
def _steel(E: float, f_y: float, strength: float | None, limit: float | None) -> Reinforcement:
    ...
def ec2_steel(*, f_yk: float, gamma_s: float | None=None, E_s: float=200000, eps_ud: float | None=None, annex: Annex | None=None) -> Reinforcement:
    """The design law of EN 1992-1-1:2004, 3.2.7: a horizontal top branch, with no strain limit unless given.

    Left out, `gamma_s` is that of `annex`, or the recommended 1.15.
    """
def ec2_tendon(*, f_p01k: float, gamma_s: float | None=None, E_p: float=195000, annex: Annex | None=None) -> Reinforcement:
    """The design law of EN 1992-1-1:2004, 3.3.6, with a horizontal top branch. The prestrain belongs to the `Bar`."""
def sia_steel(*, f_y: float, E_s: float=210000, eps_u: float | None=None, f_t: float | None=None) -> Reinforcement:
    """Steel with its strengths as given. It breaks at `eps_u`, and hardens up to `f_t` there if that is given."""
def linear_steel(*, E_s: float) -> Reinforcement:
    """Linear without end, for service."""
def frp(*, E_f: float, f_fu: float, compression: bool=False) -> Reinforcement:
    """A fibre-reinforced polymer bar, linear up to rupture at `f_fu`. By default it carries no compression."""
