"""Polygons as arrays of directed edges, with the concrete on their left, and the checks on them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcs.symbolic import InputError
from calcs.symbolic.quantity import Array

# An array of edges has the shape (edges, 2 ends, 2 coordinates).

_AROUND = np.array([[1, 0.6], [-0.6, 1], [-1, -0.6], [0.6, -1]])


def ring(points: Any, what: str) -> Array:
    """The edges of a simple polygon, anticlockwise. `what` names it in an error."""
    try:
        corners = np.asarray(points)
    except ValueError:
        corners = np.empty(0)
    if corners.dtype.kind not in "iuf" or corners.ndim != 2 or corners.shape[1] != 2:
        raise InputError(f"{what} must be a list of corners, each a pair of numbers (across, up) in mm")
    if not np.isfinite(corners).all():
        raise InputError(f"{what} has a corner that is not a finite number in mm")
    edges = np.empty((len(corners), 2, 2))
    edges[:, 0], edges[:-1, 1], edges[-1:, 1] = corners, corners[1:], corners[:1]
    start, end = edges.view(complex).reshape(-1, 2).T
    if not (steps := end - start).all():
        edges, start, steps = (each[steps != 0] for each in (edges, start, steps))
    if len(edges) < 3:
        raise InputError(f"{what} needs at least three different corners")
    area = np.vdot(start - start[0], steps).imag / 2
    if area < 0:
        edges, steps = edges[::-1, ::-1], steps[::-1]
    if not (_is_convex(steps) or covers_once(edges)):
        raise InputError(f"{what} crosses itself; list its corners in order along the boundary")
    if abs(area) <= 1e-9 * size_of(edges) ** 2:
        raise InputError(f"{what} encloses no area")
    return np.ascontiguousarray(edges)


def size_of(edges: Array) -> float:
    """The longer side of the box round the edges."""
    if len(edges) <= 50:
        return float(max(max(values) - min(values) for values in edges[:, 0].T.tolist()))
    return float(np.ptp(edges[:, 0], axis=0).max())


def _is_convex(steps: NDArray[np.complex128]) -> bool:
    """Whether the boundary always turns left and goes round once, which is quicker to tell than `covers_once`."""
    ratios = np.concatenate([steps[1:], steps[:1]]) / steps
    turns = np.arctan2(ratios.imag, ratios.real).tolist()
    return bool(min(turns) > 0 and max(turns) < 3 and sum(turns) < 7)


def _cross(edges: Array) -> Array:
    cross: Array = edges[:, 0, 0] * edges[:, 1, 1] - edges[:, 1, 0] * edges[:, 0, 1]
    return cross


def area_of(edges: Array) -> float:
    """The area to the left of the edges."""
    return float(_cross(edges).sum() / 2)


def centroid_of(edges: Array) -> Array:
    """The centroid of that area."""
    near = edges - edges[0, 0]
    cross = _cross(near)
    centroid: Array = edges[0, 0] + cross @ near.sum(axis=1) / (3 * cross.sum())
    return centroid


def _pairs(first: NDArray[np.intp], last: NDArray[np.intp]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Every pair (i, j) with first[i] <= j < last[i]."""
    counts = last - first
    i = np.repeat(np.arange(len(counts)), counts)
    return i, np.arange(len(i)) + (last - np.cumsum(counts))[i]


def _across(edges: Array, level: Array) -> Array:
    """Where each edge passes its level."""
    start, step = edges[:, 0], edges[:, 1] - edges[:, 0]
    across: Array = start[:, 0] + step[:, 0] * ((level - start[:, 1]) / step[:, 1])
    return across


def covers_once(edges: Array) -> bool:
    """Whether no edges cross, and no point is enclosed twice or the wrong way round. Edges may touch.

    Between two neighbouring levels of corners, the edges must keep their order from left to right,
    and must enter and leave the concrete in turn.
    """
    tolerance = 1e-9 * size_of(edges)
    slabs = []
    for view in (edges, edges[:, ::-1, ::-1]):  # cut in the direction that gives fewer pieces
        levels = np.unique(view[:, 0, 1])
        ends = np.sort(np.searchsorted(levels, view[:, :, 1]), axis=1)
        slabs.append(((ends[:, 1] - ends[:, 0]).sum(), view, levels, ends))
        if slabs[0][0] <= 4 * len(edges):
            break
    _, view, levels, ends = min(slabs, key=lambda found: found[0])
    edge, slab = _pairs(ends[:, 0], ends[:, 1])
    thick = np.diff(levels)[slab] > tolerance
    pieces, slab = view[edge[thick]], slab[thick]
    below, above = _across(pieces, levels[slab]), _across(pieces, levels[slab + 1])
    order = np.lexsort((below + above, slab))
    within = np.diff(slab[order]) == 0
    gap_below, gap_above = np.diff(below[order]), np.diff(above[order])
    if (within & (np.minimum(gap_below, gap_above) < -tolerance)).any():
        return False
    winding = np.cumsum(np.sign(pieces[:, 0, 1] - pieces[:, 1, 1])[order])[:-1]
    return not (within & (gap_below + gap_above > 2 * tolerance) & (winding != 0) & (winding != 1)).any()


def inside(edges: Array, points: Array) -> NDArray[np.bool_]:
    """Which points lie within the concrete. A joint between two parts is within; a free face is not."""
    size = size_of(edges)
    if len(edges) * len(points) <= 500:  # a point well to the left of every edge is within, as in any convex outline
        start, step = edges[:, 0, :, None], (edges[:, 1] - edges[:, 0])[:, :, None]
        offset = points.T - start
        if (step[:, 0] * offset[:, 1] - step[:, 1] * offset[:, 0] > 1e-6 * size**2).all():
            return np.ones(len(points), bool)
    nudge = 1e-7 * size * _AROUND
    probes = (points[:, None] + nudge).reshape(-1, 2)
    order = np.argsort(probes[:, 1])
    ends = np.sort(np.searchsorted(probes[order, 1], edges[:, :, 1]), axis=1)
    edge, rank = _pairs(ends[:, 0], ends[:, 1])
    probe = order[rank]
    passed = _across(edges[edge], probes[probe, 1]) < probes[probe, 0]
    entering = np.sign(edges[edge, 0, 1] - edges[edge, 1, 1])
    return np.asarray((np.bincount(probe, passed * entering, len(probes)).reshape(-1, 4) > 0).all(axis=1))
