"""Exact integrals over a polygon for many strain planes at once, by Green's theorem along its edges.

The axes are turned with each plane: `u` runs along the neutral axis and `v` towards the compressed
side, so that the strain is ``eps_0 - curvature*v``. Then ∫f(v) dA = ∮f(v) u dv. Each edge is cut
where the law changes its branch, and three Gauss points are exact on each piece.
"""

import numpy as np

from calcs.materials.laws import Concrete
from calcs.symbolic.quantity import Array

_NODES = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_WEIGHTS = np.array([5, 8, 5]) / 18
# From the moments ∫f s^k ds, k = 0, 1, 2, to the values at the nodes that have the same moments.
_FROM_MOMENTS = np.linalg.inv(np.vander(_NODES, increasing=True).T * _WEIGHTS)
_S, _W = _NODES[:, None, None, None], _WEIGHTS[:, None, None, None]


def turned(points: Array, angle: Array) -> tuple[Array, Array]:
    """The coordinates (u, v) of points, one row for each angle. At angle 0, v is up; at π/2, it is across."""
    cos, sin = np.cos(angle)[:, None], np.sin(angle)[:, None]
    return points[:, 0] * cos - points[:, 1] * sin, points[:, 0] * sin + points[:, 1] * cos


def _cuts(start: Array, change: Array, strains: list[float]) -> Array:
    """The fractions of each edge at which its shortening passes each of `strains`, and its compressed end."""
    slope = np.where(np.abs(change) < 1e-30, -1e-30, change)
    cuts: Array = np.minimum(np.maximum((np.array([*strains, 1e30])[:, None, None] - start) / slope, 0), 1)
    return cuts


def _power(first: Array, last: Array, n: float) -> Array:
    """Values at the nodes that integrate w^n times any quadratic exactly, for w linear from `first` to `last`."""
    change = last - first
    values: Array = (first + _S[:, 0] * change) ** n
    if n not in (1, 2, 3):
        # The closed form cancels where w hardly changes; there the nodes are exact to rounding anyway.
        steep = np.abs(change) > 0.02 * np.maximum(first, last)
        a, b, step = first[steep], last[steep], change[steep]
        p0, p1, p2 = ((b**k - a**k) / k for k in (n + 1, n + 2, n + 3))
        values[:, steep] = _FROM_MOMENTS @ [
            p0 / step,
            (p1 - a * p0) / step**2,
            (p2 - 2 * a * p1 + a * a * p0) / step**3,
        ]
    return values


def resultants(law: Concrete, edges: Array, eps_0: Array, curvature: Array, *, moments: bool = True) -> Array:
    """∫σ dA for each plane and, with `moments`, ∫σ v dA and ∫σ u dA. Edges start at (u, v) and advance by (du, dv)."""
    u, du, v, dv = edges
    start, change = curvature[:, None] * v - eps_0[:, None], curvature[:, None] * dv
    cuts = _cuts(start, change, [law.eps_start, law.eps_c2])
    length = cuts[1:] - cuts[:-1]
    t = cuts[:-1] + _S * length
    force = _W * (np.abs(length) * dv)
    if law.eps_c2 > law.eps_start:
        rest = (law.eps_c2 - start - cuts[:2] * change) / (law.eps_c2 - law.eps_start)
        rest = np.minimum(np.maximum(rest, 0), 1)
        force[:, 0] *= 1 - _power(rest[0], rest[1], law.n)
    along = u + t * du
    force *= along
    terms = np.array([force, force * (v + t * dv), force * along / 2]) if moments else force[None]
    sums: Array = terms.reshape(len(terms), -1, *start.shape).sum(axis=1) @ np.full(start.shape[1], -law.need("f_c"))
    return sums


def compressed_moments(edges: Array, planes: Array) -> Array:
    """∫g gᵀ dA with g = (1, −up, −across) over the compressed zone of each plane (eps_0, curvature, curvature_z)."""
    angle, curvature = np.arctan2(planes[:, 2], planes[:, 1]), np.hypot(planes[:, 1], planes[:, 2])[:, None]
    (u, v), (du, dv) = turned(edges[:, 0], angle), turned(edges[:, 1] - edges[:, 0], angle)
    first, last = _cuts(curvature * v - planes[:, :1], curvature * dv, [0.0])
    t = first + _S[:, 0] * (last - first)
    u, v = u + t * du, v + t * dv
    area = _W[:, 0] * (np.abs(last - first) * dv) * u
    A, S_v, S_u, I_vv, I_uv, I_uu = ((area * f).sum(axis=(0, 2)) for f in (1, v, u / 2, v * v, u * v / 2, u * u / 3))
    local = np.array([[A, S_v, S_u], [S_v, I_vv, I_uv], [S_u, I_uv, I_uu]])
    cos, sin, zero = np.cos(angle), np.sin(angle), np.zeros_like(angle)
    back = np.array([[zero + 1, zero, zero], [zero, -cos, sin], [zero, -sin, -cos]])
    moments: Array = np.einsum("ikp,klp,jlp->pij", back, local, back)
    return moments


def area_moments(edges: Array) -> Array:
    """The same over the whole polygon."""
    moments: Array = compressed_moments(edges, np.array([[-1.0, 0, 0]]))[0]
    return moments
