"""Geometry and values that are not what was meant are refused or warned of, with their place."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import ConvexHull, HalfspaceIntersection

from calcs.bridge import Bearing, Bridge, Concrete, Line, Prestress, Step, Weight, analyse, overpass
from calcs.bridge.fit import common_area
from calcs.prestress import Profile, Tendon
from calcs.sections.solver.polygon import ring
from calcs.symbolic import InputError, ValidityWarning

L = 20_000
TENDON = Tendon("A", Profile.parabola((0, 500), (L, 500), 300), A_p=1500, sigma_0=1400)


def pour(name="web", b=400, low=0, high=1000, start=0, end=L, **given):
    outline = [(-b / 2, low), (b / 2, low), (b / 2, high), (-b / 2, high)]
    return Concrete(name, outline, start, end, **({"cast": 0, "bears": 7, "f_ck": 35} | given))


def solved(*loads, concrete=None, at=(L,)):
    supports = [Bearing(0, fixed=True), *map(Bearing, at)]
    return analyse(Bridge(concrete or [pour()], supports, [Step("load", 7, loads or [Line(5)])]))


@pytest.mark.parametrize(
    ("other", "words"),
    [
        (pour("slab", 1200, 800, 1000), "web and slab overlap from x = 0 to 20000 mm.*80000 mm²"),
        (pour("core", 200, 200, 800, 5000, 6000, cast=20, bears=30), "from x = 5000 to 6000 mm.*120000 mm²"),
        (pour("twin"), "400000 mm²"),
        (pour("next", start=L - 1, end=2 * L), "from x = 19999 to 20000"),
    ],
)
def test_pours_that_fill_the_same_space_are_refused(other, words):
    with pytest.raises(InputError, match=words):
        solved(concrete=[pour(), other])


@pytest.mark.parametrize("seed", range(10))
def test_the_common_area_is_that_of_the_intersected_half_planes(seed):
    rng = np.random.default_rng(seed)
    hulls = [ConvexHull(rng.uniform(-1, 1, (25, 2)) * rng.uniform(100, 900, 2)) for _ in range(2)]
    corners = HalfspaceIntersection(np.vstack([hull.equations for hull in hulls]), np.zeros(2)).intersections
    one, other = (ring(hull.points[hull.vertices], "a hull") for hull in hulls)
    assert common_area(one, other) == pytest.approx(ConvexHull(corners).volume)
    assert common_area(one, other + np.array([2000, 0])) == pytest.approx(0, abs=1e-6)


def test_a_sloping_joint_with_rounded_corners_is_no_overlap():
    lower = replace(pour(), outline=[(0, 0), (400, 0), (400, 1000 / 3), (0, 800)])
    upper = replace(pour("cap"), outline=[(0, 800), (400, 333.33), (400, 1000), (0, 1000)])
    assert pytest.approx(400_000, rel=1e-5) == solved(concrete=[lower, upper]).section("load", L / 2).A


@pytest.mark.parametrize("slip", [-5e-4, 5e-4])
def test_ends_within_the_tolerance_are_one(slip):
    stages = solved(concrete=[pour(end=L / 2), pour(start=L / 2 + slip)])
    np.testing.assert_allclose(stages.section("load").A, 400_000)
    assert stages.stress("load", L / 2, "right")["web_bottom"] == pytest.approx(5 * L**2 / 8 * 6 / 400e6)


def coupled(gap):
    ends = ((0, L / 2), (L / 2 + gap, L))
    return [Prestress(replace(TENDON, profile=Profile.polygon((a, 400), (b, 400)))) for a, b in ends]


@pytest.mark.parametrize("slip", [-5e-4, 5e-4])
def test_anchors_within_the_tolerance_are_one(slip):
    stages = solved(*coupled(slip))
    np.testing.assert_allclose(stages.total("load").N, -2.1e6)
    np.testing.assert_allclose(stages.tendon_force("A", "load", [L / 2, L / 2, L / 2 + slip]), 2.1e6)


def test_the_edge_of_a_part_follows_its_depth():
    stages = solved(concrete=[pour(end=5000, low=-500), pour(start=5000)])
    assert stages.stress("load", L / 2)["web_bottom"] == pytest.approx(5 * L**2 / 8 * 6 / 400e6)


def late_joint():
    concrete = [pour(end=15_000), pour("joint", start=15_000, cast=20, bears=30)]
    return solved(concrete=concrete, at=(10_000, 15_002))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (
            lambda: Bridge([pour(end=1e4 / 3), pour(start=3333.34)], [Bearing(0)], [Step("none", 7, [])]),
            "gap of 0.0067 mm",
        ),
        (lambda: solved(concrete=[pour(), pour("slab", 1200, 1200, 1400)]), "slab begins at y = 1200.*ends at 1000"),
        (lambda: solved(at=(10_000, 10_000.5, L)), "10000 and 10000.5 mm are so close that they clamp"),
        (lambda: solved(at=(L, L)), "two supports stand at x = 20000"),
        (late_joint, "support at x = 15002 mm carries nothing yet"),
        (lambda: solved(Weight("web"), Weight("web", cast=0)), "weight of the web.*more than once"),
        (lambda: solved(*coupled(3)), "starts at 10003 mm.*force of neither"),
        (lambda: solved(*coupled(-3)), "starts at 9997 mm.*force of both"),
        (lambda: solved(Prestress(TENDON, -0.5)), "add up to -0.5, so it pushes"),
        (lambda: solved(Prestress(replace(TENDON, duct=90, ducts=5))), "5 × 90 mm.*only 400 mm wide"),
        (
            lambda: solved(
                Prestress(replace(TENDON, duct=90)), concrete=[pour("flange", high=300), pour(b=80, low=300)]
            ),
            "1 × 90 mm.*only 80 mm wide",
        ),
        (lambda: solved(concrete=[pour(end=L / 2), pour("next", 400, 1000, 2000, L / 2)]), "no height in common"),
        (lambda: Line(10, 0, 20), "in metres"),
        (lambda: solved(Line(15_000)), "on day 7 the stress in the web is -?11250 MPa at x = 10000"),
        (lambda: solved().apply(Line(15_000)), "11250 MPa"),
        (lambda: solved(Prestress(replace(TENDON, A_p=15_000))), "-147 MPa"),
        (lambda: solved(Prestress(replace(TENDON, profile=Profile.polygon((0, 0.3), (L, 0.3))))), "no cover"),
        (lambda: replace(TENDON, sigma_0=1850), "0.99 f_pk"),
        (lambda: replace(TENDON, sigma_0=140), "check its unit"),
        (lambda: replace(TENDON, profile=Profile.polygon((0, 300), (20, 300))), "in metres"),
        (lambda: Profile.parabola((0, 500), (L, 500), 0.45), "sag of 0.45 mm"),
        (lambda: overpass("heavy", strands_T45=120), "T45: 18000 mm² of steel do not fit"),
    ],
)
def test_a_likely_slip_is_warned_of(build, words):
    with pytest.warns(ValidityWarning, match=words):
        build()


@pytest.mark.parametrize("given", [{"ducts": 4}, {"ducts": 5, "bond": "unbonded"}])
def test_ducts_that_fit_or_run_outside_are_not_doubted(given):
    stages = solved(Prestress(replace(TENDON, duct=90, **given)))
    assert pytest.approx(-2.1e6 * 300) == stages.total("load", L / 2).M


def test_the_stages_name_each_pour_whose_weight_is_in_no_step():
    pours = [pour(end=L / 2), pour(start=L / 2, cast=1)]
    card = solved(Weight("web", cast=0), concrete=pours)._repr_html_()
    assert card.count("is in no step") == 1 and "web from x = 10000 mm" in card
    assert not solved(Weight("web"), concrete=pours).bridge.missing_weights()
    assert not solved(Line(10), concrete=[pour(unit_weight=0)]).bridge.missing_weights()
    assert not overpass("heavy").missing_weights()


def test_simple_spans_side_by_side_may_have_a_narrow_joint():
    supports = [Bearing(0, fixed=True), Bearing(9800), Bearing(10_200, fixed=True), Bearing(L)]
    stages = analyse(Bridge([pour(end=9990), pour(start=10_010)], supports, [Step("load", 7, [Line(5, 0, 9800)])]))
    assert pytest.approx(5 * 9800**2 / 8) == stages.total("load", 4900).M
