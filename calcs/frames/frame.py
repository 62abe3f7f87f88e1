"""A frame of members, solved for its joints by the stiffness method."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from calcs.frames import flexibility
from calcs.frames.joints import Joints
from calcs.frames.loads import Load
from calcs.frames.members import Forces, Member, Movement, Support
from calcs.frames.stations import CLOSE, HAIR, POSITION, Array, number, shaped, sides
from calcs.symbolic import InputError
from calcs.symbolic.summary import Entry, card, summary

__all__ = ["Frame", "Reaction", "Solution"]


@dataclass(frozen=True)
class Reaction:
    """What a support exerts on the frame: to the right, upwards and anticlockwise."""

    H: float
    V: float
    M: float

    _repr_html_ = summary("Reaction", H=("kN", "to the right"), V=("kN", "upwards"), M=("kNm", "anticlockwise"))


def _positions(member: Member, s: Any, side: str | None) -> tuple[Array, Array, tuple[int, ...]]:
    """Checked positions as a row, the probe beside each, and their shape. The ends read inwards."""
    given = POSITION.checked(s)
    flat = given.ravel()
    off = (flat < -CLOSE) | (flat > member.length + CLOSE)
    if off.any():
        raise InputError(f"s = {flat[off][0]:g} mm lies off the member's length of {member.length:g} mm")
    flat = np.clip(flat, 0, member.length)
    return flat, np.clip(flat + np.where(sides(flat, side) > 0, HAIR, -HAIR), HAIR, member.length - HAIR), given.shape


class Frame:
    """Members and supports. The matrix is factorised once, and serves any number of load cases.

    Members are joined only where their ends meet, to within 0.001 mm. A loose end that touches another member is
    refused, and members that cross, overlap or nearly meet get a warning. `check_joints=False` accepts them all.
    """

    def __init__(self, members: Sequence[Member], supports: Sequence[Support], *, check_joints: bool = True) -> None:
        if not members:
            raise InputError("a frame needs at least one member")
        self.members, self.supports = tuple(members), tuple(dict.fromkeys(supports))
        self._index = {member: i for i, member in enumerate(self.members)}
        if len(self._index) < len(self.members):
            raise InputError("a member is listed twice")
        self._joints = joints = Joints(self.members, self.supports)
        if check_joints:
            joints.check()
        held = np.zeros((len(joints.points), 3), bool)
        for support in supports:
            held[joints.of[support]] |= np.array([support.x, support.y, support.rotation], bool)
        joints.refuse_mechanism(held)

        self._freedoms = (3 * joints.ends[:, :, None] + np.arange(3)).reshape(-1, 6)
        self._free = np.flatnonzero(~held.ravel())
        self._A = np.array([flexibility.compatibility(member) for member in members])
        self._k = np.array([flexibility.stiffness(member) for member in members])
        blocks = self._A.transpose(0, 2, 1) @ self._k @ self._A
        place = np.full(held.size, -1)
        place[self._free] = np.arange(len(self._free))
        rows, columns = np.broadcast_arrays(place[self._freedoms][:, :, None], place[self._freedoms][:, None, :])
        kept = (rows >= 0) & (columns >= 0)
        rows, columns, entries = rows[kept], columns[kept], blocks[kept]
        size = len(self._free)
        self._scale = 1 / np.sqrt(np.bincount(rows[rows == columns], entries[rows == columns], size))
        matrix = sparse.csc_array((entries * self._scale[rows] * self._scale[columns], (rows, columns)), (size, size))
        self._factors = splu(matrix) if size else None

    def index(self, member: Member) -> int:
        """The member's place in the frame."""
        if member not in self._index:
            raise InputError(f"{member!r} is not part of this frame")
        return self._index[member]

    def solve(self, loads: Load | Iterable[Load], settlements: Mapping[Support, float] | None = None) -> "Solution":
        """The frame under one load case. `settlements` lowers supports that hold it vertically, in mm."""
        imposed = np.zeros(3 * len(self._joints.points))
        for support, w in (settlements or {}).items():
            if support not in self.supports or not support.y:
                raise InputError(f"{support!r} does not hold this frame vertically, so it cannot settle")
            imposed[3 * self._joints.of[support] + 1] = -number("the settlement", w, "mm")
        by_member: dict[int, list[Load]] = {}
        for load in loads if isinstance(loads, Iterable) else [loads]:
            if not isinstance(load, Load):
                raise InputError(f"loads must be a list of loads such as LineLoad or PointLoad, not {load!r:.60}")
            by_member.setdefault(self.index(load.member), []).append(load)
        gaps, direct = np.zeros((len(self.members), 3)), np.zeros((len(self.members), 6))
        for i, own in by_member.items():
            member = self.members[i]
            gaps[i] = flexibility.deformations(member, own, np.zeros(3), np.array([member.length]))[:, 0]
            direct[i, 3:] = flexibility.passed_on(member, own)
        return self._close(by_member, gaps, direct, imposed)

    def _close(self, loads: Mapping[int, Sequence[Load]], gaps: Array, direct: Array, imposed: Any = 0.0) -> "Solution":
        """Find the displacements and the forces that close the `gaps` which the loads open in the members."""

        def unbalanced(start: Array) -> Array:
            at_ends = direct - np.einsum("mij,mi->mj", self._A, start)
            return np.bincount(self._freedoms.ravel(), at_ends.ravel(), 3 * len(self._joints.points)).astype(float)

        moved = np.zeros(3 * len(self._joints.points)) + imposed
        start = np.einsum("mij,mj->mi", self._k, np.einsum("mjk,mk->mj", self._A, moved[self._freedoms]) - gaps)
        for _ in range(2):  # the second pass removes the rounding error of very stiff members
            change = np.zeros_like(moved)
            if self._factors is not None:
                change[self._free] = self._scale * self._factors.solve(self._scale * unbalanced(start)[self._free])
            moved += change
            start += np.einsum("mij,mjk,mk->mi", self._k, self._A, change[self._freedoms])
        taken = -unbalanced(start).reshape(-1, 3)
        reactions = {}
        for support in self.supports:
            row = taken[self._joints.of[support]]
            share = row * np.array([support.x, support.y, support.rotation], bool)
            reactions[support] = Reaction(*(float(value) + 0.0 for value in share))
            row -= share
        return Solution(self, loads, start, moved[self._freedoms[:, :3]], reactions)

    def influence(self, force: str, member: Member, s: Any, loaded: Member, at: Any, side: str | None = None) -> Any:
        """N, V or M at `s` on `member`, caused by a unit load at `at` on `loaded` that points down, against "across".

        For arrays the result has a row for each `s` and a column for each `at`. By Müller-Breslau's
        principle three solutions give them all: each is the deflection after a unit gap in `member`.
        """
        s, probe, rows = _positions(member, s, side)
        at, _, columns = _positions(loaded, at, None)
        return shaped(self.lines(force, member, s, probe, loaded, at).ravel(), rows + columns)

    def lines(self, force: str, member: Member, s: Array, probe: Array, loaded: Member, at: Array) -> Array:
        """The matrix of `influence`, for positions that are known to lie on their members."""
        if force not in ("N", "V", "M"):
            raise InputError(f"force must be 'N', 'V' or 'M', not {force!r}")
        lines = []
        for gap in np.eye(3):
            gaps = np.zeros((len(self.members), 3))
            gaps[self.index(member)] = gap
            opened = self._close({}, gaps, np.zeros((len(self.members), 6)))
            lines.append(-opened.movement(loaded, at).across)
        N, V, M = lines
        # The gaps open at the member's far end, so a load between there and the section acts on it directly.
        beyond = (at > probe[:, None]) * float(loaded is member)
        if force == "N":
            found: Array = np.tile(N, (len(s), 1))
        elif force == "V":
            found = V + beyond
        else:
            offset = member.offset[member.piece(probe)]
            found = M + np.outer(s, V) + np.outer(offset, N) + beyond * (s[:, None] - at)
        return found


@dataclass(frozen=True, eq=False)
class Solution:
    """A frame under one load case. Results are exact at any position, whatever the pieces of a member.

    At a jump a position reads its left side, unless `side` says otherwise or it is given twice in a row.
    """

    frame: Frame
    _loads: Mapping[int, Sequence[Load]]
    _start: Array
    _moved: Array
    reactions: Mapping[Support, Reaction]

    def forces(self, member: Member, s: Any, side: str | None = None) -> Forces:
        """N, V and M along a member."""
        s, probe, shape = _positions(member, s, side)
        return Forces(*(shaped(row, shape) for row in self.rows(member, s, probe)))

    def rows(self, member: Member, s: Array, probe: Array) -> Array:
        """N, V and M as rows, for positions that are known to lie on the member."""
        i = self.frame.index(member)
        return flexibility.forces(member, self._loads.get(i, ()), self._start[i], s, probe)

    def movement(self, member: Member, s: Any) -> Movement:
        """The displacements along a member, in its own axes."""
        i = self.frame.index(member)
        s, _, shape = _positions(member, s, None)
        x, y, rotation = self._moved[i]
        longer, moment, turned = flexibility.deformations(member, self._loads.get(i, ()), self._start[i], s)
        along = x * member.cos + y * member.sin + longer
        across = y * member.cos - x * member.sin + (rotation + turned) * s - moment
        return Movement(*(shaped(row, shape) for row in (along, across, rotation + turned)))

    def _repr_html_(self) -> str:
        x, y, H, V, M = np.transpose([(*held.at, r.H, r.V, r.M) for held, r in self.reactions.items()])
        places = [Entry(x, "m", "support at", "x"), Entry(y, "m", "height", "y")]
        forces = [Entry(H, "kN", "to the right", "H"), Entry(V, "kN", "upwards", "V")]
        return card("Reactions of the frame", [*places, *forces, Entry(M, "kNm", "anticlockwise", "M")])
