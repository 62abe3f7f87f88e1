"""Stress-strain laws of concrete and of bars, as the section solver takes them. Tension is positive."""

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

__all__ = [
    "Concrete",
    "Reinforcement",
    "ec2_concrete",
    "ec2_steel",
    "ec2_tendon",
    "frp",
    "linear_concrete",
    "linear_steel",
    "sia_concrete",
    "sia_steel",
]

eps_cu = Q("eps_cu", "", "crushing strain", "Bruchstauchung", (5e-4, 0.05), (0.0025, 0.005), shown="‰")
eps_u = Q("eps_u", "", "strain at which the bars break", "Gleichmaßdehnung", (1e-3, 0.5), (0.025, 0.1), shown="‰")
f_t = q.f_y.but(name="f_t", meaning="tensile strength of the bars", german="Zugfestigkeit", range=(100, 8000))

# As the arguments of the laws name them.
_EPS_CU, _EPS_U, _F_T = eps_cu, eps_u, f_t
_F_C = q.f_c.but(range=(2, 250))
_F_P01K = q.f_y.but(name="f_p01k", meaning="characteristic 0.1 % proof stress")
_E_F = q.E_s.but(name="E_f")
_F_FU = f_t.but(name="f_fu", range=(20, 8000))
_EPS_UD = eps_u.but(name="eps_ud")
_STRAIN = Q("strain", "", "strain, tension positive", "Dehnung", (-10, 10))

# Without the limits of the classes, of which the design strength already warns.
_shape = Model(
    "Shape of the parabola-rectangle",
    concrete.strain_limits.reference,
    inputs=[q.f_ck],
    steps=[
        Use(concrete.strain_limits, only=("eps_c2", "eps_cu2", "n"), limits=False),
        Use(concrete.properties, only=("E_cm",), limits=False),
    ],
)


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
        shortening = -_STRAIN.checked(strain)
        if self.f_c is None:
            return -self.need("E_c") * np.maximum(shortening, 0)
        if self.eps_c2 == self.eps_start:
            return np.where(shortening > self.eps_start, -self.f_c, 0.0)
        rest = np.clip((self.eps_c2 - shortening) / (self.eps_c2 - self.eps_start), 0, 1)
        return self.f_c * (rest**self.n - 1)

    def need(self, name: str) -> float:
        """The value of `f_c`, `E_c` or `f_ct`, or an error if the law was made without it."""
        value: float | None = getattr(self, name)
        if value is None:
            raise InputError(f"this needs {getattr(q, name)}: give it when you make the concrete law")
        return value

    _repr_html_ = summary(
        "Law of the concrete",
        f_c=("MPa", "strength"),
        eps_c2=("‰", "strain at the peak"),
        eps_cu=("‰", "crushing strain"),
        n=("", "degree of the parabola"),
        E_c=("GPa", "modulus in service"),
        f_ct=("MPa", "tensile strength"),
    )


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
        return self.f_y / self.E

    def stress(self, strain: ArrayLike) -> Array:
        """The stress at a strain. The last branch runs on past `eps_u`."""
        return bilinear(_STRAIN.checked(strain), self.E, self.eps_y, self.E_h, -math.inf if self.compression else 0)

    _repr_html_ = summary(
        "Law of the reinforcement",
        E=("GPa", "modulus"),
        f_y=("MPa", "yield strength"),
        E_h=("MPa", "slope after yield"),
        eps_u=("‰", "strain at rupture"),
        compression=("", "carries compression", ""),
    )


def bilinear(strain: Array, E: Array | float, eps_y: Array | float, E_h: Array | float, least: Array | float) -> Array:
    """The law of `Reinforcement` for many bars at once. Strain below `least` brings no more stress."""
    strain = np.maximum(strain, least)
    stress: Array = (E - E_h) * np.minimum(np.maximum(strain, -eps_y), eps_y) + E_h * strain
    return stress


def _optional(quantity: Q, value: float | None) -> float | None:
    return None if value is None else quantity.scalar(value)


def _factors(**given: float | None) -> dict[str, float]:
    return {name: getattr(q, name).scalar(value) for name, value in given.items() if value is not None}


def _choice(law: str, options: dict[str, tuple[float, float, float]]) -> tuple[float, float, float]:
    if not isinstance(law, str) or law not in options:
        raise InputError(f"law must be one of {', '.join(map(repr, options))}, not {law!r}")
    return options[law]


def ec2_concrete(
    *, f_ck: float, gamma_c: float | None = None, alpha_cc: float | None = None, annex: Annex | None = None
) -> Concrete:
    """The design parabola-rectangle of EN 1992-1-1:2004 for C12 to C90, with E_cm and f_ctm for service.

    A factor that is left out is that of `annex`, or the recommended one: 1.5 and 1.
    """
    strength = q.f_ck.scalar(f_ck)
    if strength > 90:
        raise InputError(f"{q.f_ck} is {strength:g}, but EN 1992-1-1 gives its law only up to 90 MPa")
    design = concrete.design_strength(f_ck=strength, annex=annex, **_factors(gamma_c=gamma_c, alpha_cc=alpha_cc))
    shape = _shape(f_ck=strength)
    peak = min(shape.eps_c2, shape.eps_cu2)  # at C90 the two formulas overlap by a rounding
    return Concrete(
        f_c=design.f_cd, eps_c2=peak, eps_cu=shape.eps_cu2, n=shape.n, pivot=True, E_c=shape.E_cm, f_ct=design.f_ctm
    )


def sia_concrete(
    *,
    f_c: float,
    law: str = "parabola-rectangle",
    eps_cu: float = 0.0035,
    E_c: float | None = None,
    f_ct: float | None = None,
) -> Concrete:
    """A law of Bachmann's lecture (1991) with the strength `f_c` as given, free of any partial factor.

    "parabola-rectangle" (SIA 162) and "bilinear" reach f_c at 2 ‰; "triangle", "parabola" and "cubic"
    reach it at `eps_cu`; "rectangle" is rigid-plastic; "block" is so over 0.8 of the compression zone.
    """
    last = _EPS_CU.scalar(eps_cu)
    start, peak, n = _choice(
        law,
        {
            "parabola-rectangle": (0, 0.002, 2),
            "bilinear": (0, 0.002, 1),
            "triangle": (0, last, 1),
            "parabola": (0, last, 2),
            "cubic": (0, last, 3),
            "rectangle": (0, 0, 1),
            "block": (0.2 * last, 0.2 * last, 1),
        },
    )
    if peak > last:
        raise InputError(f"{_EPS_CU} is {last:g}, but the law {law!r} reaches its strength only at {peak:g}")
    modulus, tension = _optional(q.E_c, E_c), _optional(q.f_ct, f_ct)
    return Concrete(f_c=_F_C.scalar(f_c), eps_c2=peak, eps_cu=last, n=n, eps_start=start, E_c=modulus, f_ct=tension)


def linear_concrete(*, E_c: float, f_ct: float | None = None, f_c: float | None = None) -> Concrete:
    """Linear in compression, for service. It has a resistance only if `f_c` is given."""
    modulus, strength = q.E_c.scalar(E_c), _optional(_F_C, f_c)
    last = math.inf if strength is None else strength / modulus
    return Concrete(f_c=strength, eps_c2=last, eps_cu=last, n=1, E_c=modulus, f_ct=_optional(q.f_ct, f_ct))


def _steel(E: float, f_y: float, strength: float | None, limit: float | None) -> Reinforcement:
    if limit is None:
        if strength is not None:
            raise InputError(f"a hardening law needs {eps_u}")
        return Reinforcement(E=E, f_y=f_y)
    if limit <= f_y / E:
        raise InputError(f"the strain limit of the steel is {limit:g}, but must exceed the yield strain of {f_y / E:g}")
    slope = 0 if strength is None else (strength - f_y) / (limit - f_y / E)
    if not 0 <= slope < E:
        raise InputError(f"{f_t} must be at least the yield strength, and below the elastic line")
    return Reinforcement(E=E, f_y=f_y, E_h=slope, eps_u=limit)


def ec2_steel(
    *,
    f_yk: float,
    gamma_s: float | None = None,
    E_s: float = 200_000,
    eps_ud: float | None = None,
    annex: Annex | None = None,
) -> Reinforcement:
    """The design law of EN 1992-1-1:2004, 3.2.7: a horizontal top branch, with no strain limit unless given.

    Left out, `gamma_s` is that of `annex`, or the recommended 1.15.
    """
    limit = _optional(_EPS_UD, eps_ud)
    design = steel.design_yield_strength(f_yk=q.f_yk.scalar(f_yk), annex=annex, **_factors(gamma_s=gamma_s))
    return _steel(q.E_s.scalar(E_s), design.f_yd, None, limit)


def ec2_tendon(
    *, f_p01k: float, gamma_s: float | None = None, E_p: float = 195_000, annex: Annex | None = None
) -> Reinforcement:
    """The design law of EN 1992-1-1:2004, 3.3.6, with a horizontal top branch. The prestrain belongs to the `Bar`."""
    with outside_validity():  # the factor is that of the bars, but their range of strengths is not
        design = steel.design_yield_strength(f_yk=_F_P01K.scalar(f_p01k), annex=annex, **_factors(gamma_s=gamma_s))
    return _steel(q.E_p.scalar(E_p), design.f_yd, None, None)


def sia_steel(
    *, f_y: float, E_s: float = 210_000, eps_u: float | None = None, f_t: float | None = None
) -> Reinforcement:
    """Steel with its strengths as given. It breaks at `eps_u`, and hardens up to `f_t` there if that is given."""
    return _steel(q.E_s.scalar(E_s), q.f_y.scalar(f_y), _optional(_F_T, f_t), _optional(_EPS_U, eps_u))


def linear_steel(*, E_s: float) -> Reinforcement:
    """Linear without end, for service."""
    return Reinforcement(E=q.E_s.scalar(E_s))


def frp(*, E_f: float, f_fu: float, compression: bool = False) -> Reinforcement:
    """A fibre-reinforced polymer bar, linear up to rupture at `f_fu`. By default it carries no compression."""
    if not isinstance(compression, bool | np.bool_):
        raise InputError(f"compression must be True or False, not {compression!r:.60}")
    modulus = _E_F.scalar(E_f)
    return Reinforcement(E=modulus, eps_u=_F_FU.scalar(f_fu) / modulus, compression=bool(compression))
