"""The frame solver against closed forms that SymPy derives, against anaStruct, and against itself."""

import numpy as np
import pytest
import sympy as sp
from anastruct import SystemElements
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.frames import Distortion, Frame, LineLoad, Member, PointLoad, SelfStress, Support
from calcs.symbolic import InputError

EA, EI, L = 4e9, 3e14, 10_000
x = sp.symbols("x")
CLAMP = {"rotation": True}


def span(left=None, right=None, **section):
    member = Member((0, 0), (L, 0), **({"EA": EA, "EI": EI} | section))
    supports = [Support((0, 0), **(left or {})), Support((L, 0), **({"x": False} if right is None else right))]
    return Frame([member], supports), member, supports


def test_a_value_exactly_at_a_support():
    frame, member, _ = span()
    solved = frame.solve([PointLoad(member, L / 2, across=-100e3)])
    assert pytest.approx(50e3) == solved.forces(member, 0).V
    assert pytest.approx(-50e3) == solved.forces(member, L).V
    assert solved.movement(member, 0).rotation == pytest.approx(-0.002083, abs=5e-7)
    np.testing.assert_allclose(solved.forces(member, [L / 2, L / 2]).V, [50e3, -50e3])
    assert pytest.approx(-50e3) == solved.forces(member, L / 2, side="right").V


def test_a_load_on_a_support_goes_straight_into_it():
    frame, member, supports = span()
    solved = frame.solve([PointLoad(member, 0, across=-3.0), PointLoad(member, L, across=-5.0)])
    np.testing.assert_allclose(solved.forces(member, [0, L / 2, L]).V, 0, atol=1e-12)
    assert [solved.reactions[support].V for support in supports] == pytest.approx([3, 5])


@pytest.mark.parametrize("far_end", ["pinned", "clamped"])
def test_a_trapezoid_on_a_clamped_beam_solves_the_differential_equation(far_end):
    c = sp.symbols("c:4")
    w = sp.integrate(-(5 + 20 * x / L) / sp.Integer(int(EI)), x, x, x, x) + sum(c[i] * x**i for i in range(4))
    ends = [w.subs(x, 0), w.diff(x).subs(x, 0), w.subs(x, L), w.diff(x, 2 if far_end == "pinned" else 1).subs(x, L)]
    w = w.subs(sp.solve(ends, c))
    frame, member, _ = span(CLAMP, None if far_end == "pinned" else CLAMP)
    solved, s = frame.solve([LineLoad(member, (-5, -25))]), np.linspace(0, L, 9)
    exact = sp.lambdify(x, [w, w.diff(x), EI * w.diff(x, 2), EI * w.diff(x, 3)])(s)
    moved, forces = solved.movement(member, s), solved.forces(member, s)
    for ours, theirs in zip((moved.across, moved.rotation, forces.M, forces.V), exact, strict=True):
        np.testing.assert_allclose(ours, theirs, atol=1e-10 * abs(theirs).max())


def test_a_centroid_offset_between_two_pins_makes_an_arch():
    """The middle half is raised by e and half as stiff. The thrust H follows from the force method."""
    H, e, g = sp.Symbol("H"), 200, 10
    M = g * x * (L - x) / 2
    gap = sp.integrate((M - H * e) * -e / (EI / 2), (x, L / 4, 3 * L / 4)) + H * L / EA
    thrust = float(sp.solve(gap, H)[0])
    frame, member, _ = span({}, {}, EI=[EI, EI / 2, EI], offset=[0, e, 0], changes=[L / 4, 3 * L / 4])
    forces = frame.solve([LineLoad(member, -g)]).forces(member, [L / 4, L / 4])
    np.testing.assert_allclose(forces.N, -thrust)
    np.testing.assert_allclose(forces.M, float(M.subs(x, L / 4)) - np.array([0, thrust * e]))


def test_imposed_strain_and_curvature_when_free_and_when_held():
    frame, member, _ = span()
    free = frame.solve([Distortion(member, 1e-4, 2e-7)])
    assert pytest.approx(0, abs=1e-4) == free.forces(member, L / 3).M
    assert free.movement(member, L).along == pytest.approx(1e-4 * L)
    assert free.movement(member, L / 2).across == pytest.approx(-2e-7 * L**2 / 8)
    frame, member, _ = span(CLAMP, CLAMP, offset=150)
    held = frame.solve([Distortion(member, 1e-4, 2e-7)]).forces(member, L / 3)
    assert pytest.approx((-EA * 1e-4, -EI * 2e-7)) == (held.N, held.M)


def test_a_straight_tendon_between_clamps_leaves_the_concrete_unstressed():
    frame, member, _ = span(CLAMP, CLAMP)
    tendon = SelfStress(member, lambda s: (-1e6 + 0 * s, 0 * s, -2e8 + 0 * s))
    forces = frame.solve([tendon]).forces(member, 1234)
    assert pytest.approx((0, 0), abs=1e-5) == (forces.N, forces.M)


def gable():
    points = [(0, 0), (0, 4000), (5000, 6000), (12_000, 4000), (12_000, -1000)]
    stiffness = [(3e9, 5e13), (2e9, 8e13), (2e9, 3e13), (4e9, 9e13)]
    members = [Member(a, b, EA=s[0], EI=s[1]) for a, b, s in zip(points, points[1:], stiffness, strict=False)]
    return points, stiffness, members, [Support(points[0], **CLAMP), Support(points[-1])]


def test_a_gable_frame_agrees_with_anastruct():
    points, stiffness, members, supports = gable()
    peer = SystemElements(mesh=21)
    for a, b, (axial, bending) in zip(points, points[1:], stiffness, strict=False):
        peer.add_element([np.divide(a, 1e3).tolist(), np.divide(b, 1e3).tolist()], EA=axial / 1e3, EI=bending / 1e9)
    peer.add_support_fixed(1)
    peer.add_support_hinged(5)
    peer.q_load(q=-12, element_id=2)
    peer.point_load(2, Fx=30)
    peer.solve()
    ours = Frame(members, supports).solve([LineLoad(members[1], -12), PointLoad(members[0], 4000, across=-30e3)])
    for number, member in enumerate(members, 1):
        theirs, forces = (
            peer.get_element_results(number, verbose=True),
            ours.forces(member, np.linspace(0, member.length, 21)),
        )
        np.testing.assert_allclose(forces.M / 1e6, -theirs["M"], atol=2e-3)
        np.testing.assert_allclose(abs(forces.N) / 1e3, abs(theirs["N"]), atol=2e-3)
    assert -ours.movement(members[0], 4000).across == pytest.approx(
        abs(peer.get_node_displacements(2)["ux"]) * 1e3, rel=1e-4
    )


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(0, 3), st.floats(0, 1), st.lists(st.floats(-9, 9), min_size=6, max_size=6))
def test_reactions_balance_any_load(index, share, sizes):
    _, _, members, supports = gable()
    member, (across, along, moment, first, last, traction) = members[index], sizes
    loads = [PointLoad(member, share * member.length, across * 1e3, along * 1e3, moment * 1e6)]
    loads.append(LineLoad(member, (first, last), traction, height=100))
    reactions = Frame(members, supports).solve(loads).reactions
    t, n, l = np.array([member.cos, member.sin]), np.array([-member.sin, member.cos]), member.length
    forces = [
        (member.start + t * share * l, 1e3 * (across * n + along * t)),
        (member.start + t * l / 3, first * l / 2 * n),
        (member.start + t * 2 * l / 3, last * l / 2 * n),
        (member.start + 100 * n, traction * l * t),
        *((np.array(support.at), np.array([r.H, r.V])) for support, r in reactions.items()),
    ]
    np.testing.assert_allclose(sum(force for _, force in forces), 0, atol=1e-6)
    turning = sum(p[0] * f[1] - p[1] * f[0] for p, f in forces) + moment * 1e6 + sum(r.M for r in reactions.values())
    assert turning == pytest.approx(0, abs=1e-2)


@pytest.mark.parametrize("force", "NVM")
def test_influence_lines_equal_a_moving_load(force):
    _, _, members, supports = gable()
    members[1] = Member((0, 4000), (5000, 6000), EA=2e9, EI=[8e13, 2e13], offset=[50, -80], changes=[2000])
    frame, s, at = Frame(members, supports), [0, 1500, 4000], [700, 1500, 3000, 5000]
    for loaded in members[1:3]:
        moved = [getattr(frame.solve([PointLoad(loaded, a, -1.0)]).forces(members[1], s), force) for a in at]
        np.testing.assert_allclose(frame.influence(force, members[1], s, loaded, at), np.transpose(moved), atol=1e-8)


def test_many_pieces_and_many_members_lose_no_accuracy():
    frame, member, _ = span(CLAMP, changes=np.linspace(0, L, 20_001)[1:-1])
    assert pytest.approx(-(L**2) / 8, rel=1e-11) == frame.solve([LineLoad(member, -1)]).forces(member, 0).M
    members = [Member((i * L, 0), ((i + 1) * L, 0), EA=EA, EI=EI) for i in range(200)]
    frame = Frame(members, [Support((i * L, 0), x=i == 0) for i in range(201)])
    solved = frame.solve([LineLoad(member, -1) for member in members])
    assert pytest.approx(-(L**2) / 12, rel=1e-11) == solved.forces(members[100], 0).M


@pytest.mark.parametrize(
    ("supports", "words"),
    [
        ([], "vertically"),
        ([Support((0, 0), x=False), Support((L, 0), x=False)], "horizontally"),
        ([Support((L, 0))], "turn about x = 10000"),
        ([Support((0, 0)), Support((L, 0), y=False)], "turn about x = 0"),
    ],
)
def test_a_mechanism_is_named(supports, words):
    with pytest.raises(InputError, match=f"mechanism.*{words}"):
        Frame([Member((0, 0), (L, 0), EA=EA, EI=EI)], supports)


def test_one_load_needs_no_list():
    frame, member, _ = span()
    assert pytest.approx(20 * L**2 / 8) == frame.solve(LineLoad(member, -20)).forces(member, L / 2).M


def test_bad_input_is_named():
    frame, member, _ = span()
    for attempt, words in [
        (lambda: Member((0, 0), (0, 0), EA=1, EI=1), "no length"),
        (lambda: Member((0, 0), (L, 0), EA=1, EI=-1), "EI"),
        (lambda: Member((0, 0), (L, 0), EA=[1, 2], EI=1), "each of the 1 pieces"),
        (lambda: Member((0, 0), (L, 0), EA=1, EI=1, changes=[2 * L]), "changes"),
        (lambda: PointLoad(member, 2 * L, 1), "off the member"),
        (lambda: PointLoad(member, 0, np.nan), "across"),
        (lambda: LineLoad(member, "heavy"), "across"),
        (lambda: Frame([member], [Support((5, 5))]), "no end of a member"),
        (lambda: frame.solve([LineLoad(span()[1], 1)]), "not part of this frame"),
        (lambda: frame.solve([-30]), "list of loads"),
        (lambda: frame.solve(-30), "list of loads"),
        (lambda: frame.solve([]).forces(member, -5), "off the member"),
        (lambda: frame.influence("T", member, 0, member, 0), "force must be"),
    ]:
        with pytest.raises(InputError, match=words):
            attempt()
