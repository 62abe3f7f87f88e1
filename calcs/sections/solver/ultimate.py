"""Strain planes under the non-linear laws: their forces, and those among them at which a section fails."""

from functools import reduce
from typing import Any

import numpy as np

from calcs.sections.solver.integrate import resultants, turned
from calcs.sections.solver.layout import Layout
from calcs.sections.solver.results import Failure, MomentCurvature, State
from calcs.sections.solver.roots import first_root, interpolated_root
from calcs.symbolic import InputError
from calcs.symbolic.quantity import Array
from calcs.symbolic.units import fmt

_BATCH = 4000  # planes times edges in one pass, so that the work stays in the processor's cache
_ENDLESS = 10.0  # stands in for the strain limit of steel that has none
_SCAN = np.concatenate([np.linspace(-1, 0, 5), np.geomspace(1e-4, 0.02, 5), np.linspace(0.04, 0.6, 29), [0.7, 0.85, 1]])
_MODES = np.array(["concrete crushes", "bars break", "bars yield", "concrete cracks"])


class View:
    """A section turned so that its compressed side is up: by one angle, or by one for each plane."""

    def __init__(self, layout: Layout, angle: Array) -> None:
        self.layout, self.angle = layout, angle
        self.parts, tops, bottoms = [], [], []
        for edges, law in layout.parts:
            law.need("f_c")
            u, v = (both.reshape(len(angle), len(edges), 2) for both in turned(edges.reshape(-1, 2), angle))
            u, du, v, dv = u[..., 0], u[..., 1] - u[..., 0], v[..., 0], v[..., 1] - v[..., 0]
            self.parts.append((law, np.array([u, du, v, dv])))
            tops.append(v.max(axis=1))
            bottoms.append(v.min(axis=1))
        self.tops, self.top, self.bottom = tops, reduce(np.maximum, tops), reduce(np.minimum, bottoms)
        self.bar_u, self.bar_v = turned(layout.bar_at, angle)
        strength = sum(law.need("f_c") for _, law in layout.parts) / len(layout.parts)
        self.tolerance = 1e-12 * strength * layout.area

    def concrete(self, eps_0: Array, curvature: Array, *, moments: bool = True) -> Array:
        """∫σ dA of the concrete and, with `moments`, ∫σ v dA and ∫σ u dA."""
        total = np.zeros((3 if moments else 1, len(eps_0)))
        for law, edges in self.parts:
            step = max(1, _BATCH // edges.shape[2])
            for start in range(0, len(eps_0), step):
                rows = slice(start, start + step)
                turned_edges = edges[:, rows] if len(self.angle) > 1 else edges
                total[:, rows] += resultants(law, turned_edges, eps_0[rows], curvature[rows], moments=moments)
        return total

    def bar_strain(self, eps_0: Array, curvature: Array) -> Array:
        """The strain of each bar at a crack."""
        return self.layout.bar_strain(eps_0[:, None] - curvature[:, None] * self.bar_v)

    def axial(self, eps_0: Array, curvature: Array) -> Array:
        """The axial force of each plane."""
        bars = self.layout.bar_stress(self.bar_strain(eps_0, curvature)) @ self.layout.bar_area
        force: Array = self.concrete(eps_0, curvature, moments=False)[0] + bars
        return force

    def fields(self, eps_0: Array, curvature: Array, shape: tuple[int, ...]) -> dict[str, Any]:
        """The fields of a `State`, in the section's own axes."""
        N_c, about_u, about_v = self.concrete(eps_0, curvature)
        strain = self.bar_strain(eps_0, curvature)
        stress = self.layout.bar_stress(strain)
        forces = stress * self.layout.bar_area
        cos, sin = np.cos(self.angle), np.sin(self.angle).round(15)
        M_c = about_v * sin - about_u * cos
        eps_c = eps_0 - curvature * self.top
        values = {
            "N": N_c + forces.sum(axis=1),
            "M": M_c - forces @ self.layout.bar_at[:, 1],
            "M_z": -about_v * cos - about_u * sin - forces @ self.layout.bar_at[:, 0],
            "eps_0": eps_0,
            "curvature": curvature * cos,
            "curvature_z": curvature * sin,
            "x": zone_depth(eps_c, curvature),
            "eps_c": eps_c,
            "N_c": N_c,
            "M_c": M_c,
            "bar_strain": strain,
            "bar_stress": stress,
        }
        return {name: value.reshape(shape + value.shape[1:]) for name, value in values.items()}


def zone_depth(eps_c: Array, curvature: Array) -> Array:
    """The depth of the neutral axis below the most compressed fibre."""
    depth: Array = np.divide(-eps_c, curvature, out=np.where(eps_c < 0, np.inf, -np.inf), where=curvature > 1e-18)
    return depth


class Path(View):
    """The planes that just reach a strain limit, from uniform tension at t = −1 to uniform compression at t = 1.

    The strain at the depth ζh is proportional to ζ(1 − |t|) − t, so that x = 0 at t = 0 and x = h at
    t = 1/2. The first limit that is reached sets the scale. `yields` adds the yield strain of the
    bars as a limit, for each of the signs that it lists.
    """

    def __init__(self, layout: Layout, angle: Array, yields: tuple[int, ...] = ()) -> None:
        super().__init__(layout, angle)
        self.height = self.top - self.bottom
        depths, limits = [], []
        for (_, law), top in zip(layout.parts, self.tops, strict=True):
            depths.append((self.top - top) / self.height)
            limits.append(-law.eps_cu)
            if law.pivot:
                depths.append(1 - (1 - depths[-1]) * law.eps_c2 / law.eps_cu)
                limits.append(-law.eps_c2)
        self.bar_depth = (self.top[:, None] - self.bar_v) / self.height[:, None]
        endless = (np.ones((len(angle), 1)), np.array([_ENDLESS]), 2 if layout.bar_area.any() else 3)
        groups = [(np.array(depths).T, np.array(limits), 0), endless]
        breaking = [(1, layout.eps_u, 1)] if min(layout.eps_u.tolist(), default=np.inf) < np.inf else []
        for sign, strain, mode in [*breaking, *((sign, layout.eps_y, 2) for sign in yields)]:
            limit = layout.mean_strain(sign * strain)
            counts = np.isfinite(limit) & (sign * limit > 0) & (layout.bar_area > 0)
            groups.append((self.bar_depth[:, counts], limit[counts], mode))
        self.depths = np.concatenate([depth for depth, _, _ in groups], axis=1)
        self.limits = np.concatenate([limit for _, limit, _ in groups])
        self.modes = np.array([mode for _, limit, mode in groups for _ in range(len(limit))])

    def _use(self, t: Array) -> Array:
        """How much of each limit the unscaled strain takes."""
        return np.asarray((self.depths * (1 - np.abs(t))[:, None] - t[:, None]) / self.limits, float)

    def plane(self, t: Array, use: Array | None = None) -> tuple[Array, Array]:
        """The strain at the centroid, and the curvature."""
        most = (self._use(t) if use is None else use).max(axis=1)
        curvature = (1 - np.abs(t)) / (most * self.height)
        return curvature * self.top - t / most, curvature

    def force(self, t: Array) -> Array:
        """The axial force."""
        return self.axial(*self.plane(t))

    def scan(self) -> tuple[Array, Array]:
        """Nodes along the path and the axial force at them, in one row for each angle."""
        if len(self.angle) == 1:
            return _SCAN, self.force(_SCAN)[None]
        nodes = np.array([-1, 0, 0.02, 0.1, 0.25, 0.5, 1])
        return nodes, np.transpose([self.force(np.full(len(self.angle), t)) for t in nodes])

    def solve(self, N: Array, scan: tuple[Array, Array] | None = None) -> Array:
        """The t at which each axial force is reached."""
        nodes, forces = scan or self.scan()
        tension, compression = forces[0, 0], forces[0, -1]
        for beyond, limit, kind in ((N - tension, tension, "tension"), (compression - N, compression, "compression")):
            if (beyond > self.tolerance / 2).any():
                raise InputError(
                    f"the axial force N = {fmt(N[np.argmax(beyond)], 'kN')} lies beyond the capacity of the section "
                    f"in {kind}, which is {fmt(limit, 'kN', 1)} (N is in newtons, tension positive)"
                )
        return first_root(lambda t: self.force(t) - N, nodes, forces - N[:, None], self.tolerance)

    def under(self, N: Array, shape: tuple[int, ...]) -> Failure:
        """The failure under each axial force. For a single one, an interpolated root mostly proves exact."""
        scan = nodes, forces = self.scan()
        if len(N) == len(self.angle) == 1:
            t = interpolated_root(lambda t: self.force(t) - N, nodes, forces[0] - N, self.tolerance)
            if t is not None and abs((found := self.fields_at(np.array([t]), shape))["N"] - N[0]) <= self.tolerance:
                return Failure(**found)
        return self.failure(self.solve(N, scan), shape)

    def failure(self, t: Array, shape: tuple[int, ...]) -> Failure:
        """The states at these places on the path."""
        return Failure(**self.fields_at(t, shape))

    def fields_at(self, t: Array, shape: tuple[int, ...]) -> dict[str, Any]:
        """Their fields."""
        use = self._use(t)
        mode = _MODES[self.modes[use.argmax(axis=1)]]
        return self.fields(*self.plane(t, use), shape) | {"mode": mode.reshape(shape)}

    def branch(self, points: int) -> dict[str, Any]:
        """The fields of `points` failures from end to end, at about even steps of N.

        Any t is an exact failure, so no root is needed, unless a point strays beyond the capacity of uniform strain.
        """
        nodes, forces = self.scan()
        N = np.linspace(forces[0, 0], forces[0, -1], points)
        found = self.fields_at(self._pinned(np.interp(-N, np.maximum.accumulate(-forces[0]), nodes)), N.shape)
        if found["N"].min() < N[-1] - self.tolerance / 2 or found["N"].max() > N[0] + self.tolerance / 2:
            found = self.fields_at(self._pinned(self.solve(N, (nodes, forces))), N.shape)
        return found

    def _pinned(self, t: Array) -> Array:
        """Put the ends at uniform strain, and the nearest point at the corner where the deepest bar yields."""
        t[0], t[-1] = -1, 1
        if len(self.layout.E) and len(t) > 4:
            bar = self.bar_depth[0].argmax()
            strain, crushing = self.layout.mean_strain(self.layout.eps_y)[bar], -self.limits[0]
            if 0 < strain < np.inf:
                share = self.bar_depth[0, bar] * crushing / (crushing + strain)
                corner = share / (1 + share)
                t[1 + np.abs(t[1:-1] - corner).argmin()] = corner
        return t


def moment_curvature(layout: Layout, angle: Array, N: Array, points: int) -> MomentCurvature:
    """States in equilibrium with one axial force. If a bar yields, half the points lie on each side of that."""
    if any(law.eps_c2 == law.eps_start for _, law in layout.parts):
        raise InputError("a rigid-plastic concrete law holds at failure only, and gives no moment-curvature curve")
    path = Path(layout, angle)
    failure = path.under(N, ())
    if failure.mode == "concrete cracks":
        raise InputError("without bars, a section carries a moment only under compression; give bars or a negative N")
    last = abs(failure.curvature)
    curvature, first_yield = np.linspace(0, last, points), None
    elastic = Path(layout, angle, yields=(1,))
    scan = elastic.scan()
    if N[0] < scan[1][0, 0]:
        t = elastic.solve(N, scan)
        eps_0, knee = elastic.plane(t)
        if 0 < knee[0] < last * (1 - 1e-9):
            first_yield = State(**elastic.fields(eps_0, knee, ()))
            if points > 2:
                before = np.linspace(0, knee[0], points // 2, endpoint=False)
                curvature = np.concatenate([before, np.linspace(knee[0], last, points - len(before))])

    # The unknown is the strain of the top fibre, which lies between endless stretching and crushing.
    crushing = max(law.eps_cu for _, law in layout.parts)
    nodes = np.concatenate([[_ENDLESS, 0.1, 0.01], np.linspace(0.5, -1, 7) * crushing])
    shift = curvature * path.top
    forces = path.axial((nodes + shift[:, None]).ravel(), np.repeat(curvature, len(nodes))).reshape(points, -1) - N
    eps_0 = shift + first_root(lambda top: path.axial(top + shift, curvature) - N, nodes, forces, path.tolerance)
    eps_0[-1] = failure.eps_0
    if N[0] == 0 and not layout.prestrain.any():
        eps_0[0] = 0  # without bars in compression any stretching would do as well
    return MomentCurvature(**path.fields(eps_0, curvature, (points,)), first_yield=first_yield, failure=failure)


def towards(layout: Layout, N: Array, direction: float, yields: tuple[int, ...]) -> Failure:
    """The failure under a moment of given direction: the neutral axis turns until the moments are parallel."""

    def at(angle: Array) -> Failure:
        path = Path(layout, angle, yields)
        return path.failure(path.solve(np.broadcast_to(N, angle.shape)), angle.shape)

    def lag(state: Failure) -> Array:
        angle: Array = (direction - np.arctan2(state.M_z, state.M) + np.pi) % (2 * np.pi) - np.pi
        return angle

    angles = direction + np.linspace(-np.pi, np.pi, 73)
    lags = lag(at(angles))
    turns = np.unwrap(lags)
    falls = np.flatnonzero((lags[:-1] > 0) & (lags[1:] <= 0) & (lags[:-1] - lags[1:] < np.pi))
    if abs(turns[-1] - turns[0]) < np.pi or not len(falls):
        raise InputError(f"the section cannot carry N = {fmt(N[0], 'kN')} without a moment; see its biaxial contour")
    pair = slice(falls[0], falls[0] + 2)
    path = Path(layout, first_root(lambda angle: lag(at(angle)), angles[pair], lags[None, pair], 1e-9), yields)
    return path.under(N, ())
