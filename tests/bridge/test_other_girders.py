"""Girders that have nothing to do with the overpass, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from calcs import materials, prestress
from calcs.bridge import (
    Bearing,
    Bridge,
    Concrete,
    Line,
    Point,
    Prestress,
    Release,
    Step,
    Strain,
    Weight,
    analyse,
    creep_forces,
    losses,
)
from calcs.materials import steel
from calcs.prestress import Profile, Tendon
from calcs.symbolic import InputError

L, E_1, E_2 = 16_000, 36_000, 32_000
WEB, SLAB = [(-200, 0), (200, 0), (200, 800), (-200, 800)], [(-900, 800), (900, 800), (900, 1000), (-900, 1000)]
A, I, G_1, G_2 = 320_000, 400 * 800**3 / 12, 8.0, 9.0
STRANDS = Tendon("strands", Profile.polygon((0, 200), (L, 200)), A_p=1200, sigma_0=1300, bond="pretensioned")


def pour(name="beam", outline=WEB, start=0, end=L, **given):
    return Concrete(name, outline, start, end, **({"cast": 0, "bears": 3, "f_ck": 45, "E": E_1} | given))


def topping(end=L):
    return pour("topping", SLAB, 0, end, cast=30, bears=44, f_ck=30, E=E_2)


def simple(*steps, concrete=None, supports=None, **given):
    return Bridge(concrete or [pour()], supports or [Bearing(0, fixed=True), Bearing(L)], steps, **given)


def transformed(*parts):
    """Area, centroid and second moment in the beam's concrete, of parts (E, A, y, I)."""
    area = sum(E * a for E, a, _, _ in parts) / E_1
    y_c = sum(E * a * y for E, a, y, _ in parts) / E_1 / area
    return area, y_c, sum(E * (i + a * (y - y_c) ** 2) for E, a, y, i in parts) / E_1


BEAM, STEEL, TOP = (E_1, A, 400, I), (195_000, 1200, 200, 0), (E_2, 360_000, 900, 1800 * 200**3 / 12)


def test_pretensioned_beams_with_a_topping_made_continuous():
    gap = 10  # so short that the closed forms for two spans hold to a thousandth
    far = 2 * L + gap
    second = replace(STRANDS, profile=STRANDS.profile.mirrored(far / 2))
    stages = analyse(
        Bridge(
            [
                pour(),
                pour(start=L + gap, end=far),
                pour("joint", start=L, end=L + gap, cast=30, bears=44),
                topping(far),
            ],
            [
                *(Bearing(x) for x in (0, far)),
                *(Bearing(x, fixed=True, until=44) for x in (L, L + gap)),
                Bearing(far / 2, fixed=True, since=44),
            ],
            [
                Step("release", 3, [Prestress(STRANDS), Prestress(second)]),
                Step("own weight", 3, [Weight("beam")]),
                Step("topping", 30, [Line(G_2)]),
                Step("finishes", 60, [Line(12)]),
            ],
        )
    )
    loss = prestress.elastic_shortening(sigma_0=1300, A_p=1200, A_c=A, I_c=I, z_cp=200, E_cm=E_1).Delta_sigma_p
    P = 1200 * (1300 - loss)
    assert stages.tendon_force("strands", "release", [L / 2, far - 1]) == pytest.approx([P, P])
    assert stages.stress("release", L / 2)["beam_bottom"] == pytest.approx(-P / A - P * 200 * 400 / I)
    assert stages.increment("release", L / 2).w == pytest.approx(-P * 200 * L**2 / (8 * E_1 * I))
    (_, y_1, I_1), (_, y_2, I_2) = transformed(BEAM, STEEL), transformed(BEAM, STEEL, TOP)
    assert stages.increment("own weight", L / 2).w == pytest.approx(5 * G_1 * L**4 / (384 * E_1 * I_1))
    assert pytest.approx(-12 * L**2 / 8, rel=1e-3) == stages.increment("finishes", far / 2).M
    early, late = (G_1 + G_2) * L**2 / 8, 12 * L**2 / 16
    found = stages.stress("finishes", L / 2)
    assert found["beam_bottom"] == pytest.approx(
        -P / A - P * 200 * 400 / I + early * y_1 / I_1 + late * y_2 / I_2, abs=3e-3
    )
    assert found["topping_top"] == pytest.approx(-E_2 / E_1 * late * (1000 - y_2) / I_2, rel=2e-3)
    gained = 195_000 / E_1 * (early * (y_1 - 200) / I_1 + late * (y_2 - 200) / I_2)
    assert stages.tendon_force("strands", "finishes", L / 2) == pytest.approx(P + 1200 * gained, rel=1e-5)


def test_a_prop_that_is_struck_hands_its_force_to_the_composite_section():
    prop = Bearing(L / 2, since=10, until=44)
    steps = [Step("wet", 30, [Weight("topping")]), Step("strike", 44, [Release(prop)])]
    stages = analyse(simple(*steps, concrete=[pour(), topping()], supports=[Bearing(0, fixed=True), Bearing(L), prop]))
    assert pytest.approx(5 * G_2 * L / 8) == stages.reactions("wet")[prop].V
    assert pytest.approx(0, abs=1e-6) == stages.reactions("strike", total=True)[prop].V
    assert pytest.approx(G_2 * L**2 / 8) == stages.total("strike", L / 2).M
    _, y_c, I_2 = transformed(BEAM, TOP)
    soffit = -G_2 * L**2 / 32 * 400 / I + 5 * G_2 * L**2 / 32 * y_c / I_2
    assert stages.stress("strike", L / 2)["beam_bottom"] == pytest.approx(soffit)


def test_a_shrinking_topping_stresses_the_section_but_not_the_supports():
    stages = analyse(simple(Step("shrink", 50, [Strain(-2e-4, parts="topping")]), concrete=[pour(), topping()]))
    area, y_c, I_2 = transformed(BEAM, TOP)
    held, found = E_2 * 360_000 * 2e-4, stages.increment("shrink", L / 3)
    assert pytest.approx((0, 0), abs=1e-3) == (found.N, found.M)
    assert found.stress["beam_bottom"] == pytest.approx(-held / area + held * (900 - y_c) * y_c / I_2)
    with pytest.raises(KeyError, match=r"no 'bottom'; it has .*'beam_bottom'"):
        found.stress["bottom"]
    assert found.stress_at("topping", 900) == pytest.approx(
        E_2 * (2e-4 - held / E_1 * (1 / area + (900 - y_c) ** 2 / I_2))
    )


def test_the_secondary_moment_of_two_spans():
    tendon = Tendon("A", Profile.parabola((0, 450), (L, 520), 150).symmetric(), A_p=1000, sigma_0=1000)
    supports = [Bearing(0, fixed=True), Bearing(L), Bearing(2 * L)]
    halves = [Step(name, 5, [Prestress(tendon, 0.5)]) for name in ("first", "second")]
    found = analyse(simple(*halves, concrete=[pour(end=2 * L)], supports=supports)).total("second", L)
    closed = prestress.secondary_moment(P=1e6, e_A=50, e_B=120, f=150)
    assert (found.M, found.M_secondary) == pytest.approx((closed.M_p, closed.M_2), abs=1e-3 * closed.M_1)


@pytest.mark.parametrize("bond", ["grouted", "unbonded"])
def test_with_one_section_and_one_day_the_loss_is_the_eurocodes(bond):
    tendon = replace(STRANDS, bond=bond)
    stages = analyse(simple(Step("stress", 7, [Prestress(tendon)]), RH=60))
    concrete, P = {"f_ck": 45, "h_0": 2 * A / 2400, "RH": 60}, 1200 * 1300
    closed = prestress.time_dependent_loss(
        eps_cs=np.diff(materials.shrinkage(t_s=3, t=[7, 1000], **concrete).eps_cs)[0],
        Delta_sigma_pr=steel.relaxation(sigma_pi=1300, f_pk=1860, t_h=24 * 993).Delta_sigma_pr,
        phi=materials.creep(t_0=7, t=1000, **concrete).phi,
        **{"sigma_c": P / A + P * 200**2 / I, "A_p": 1200, "A_c": A, "I_c": I, "z_cp": 200, "E_cm": E_1},
    )
    assert losses(stages, "strands", 1000).total == pytest.approx(closed.Delta_sigma_p)
    lost = losses(stages, "strands", [5, 7, 1000, np.inf], x=[0, L / 2]).total
    assert lost.shape == (4, 2) and not lost[:2].any() and (lost[3] > lost[2]).all()
    np.testing.assert_allclose(lost[2], closed.Delta_sigma_p)


def test_creep_loads_a_prop_that_comes_late():
    supports = [Bearing(0, fixed=True), Bearing(L), Bearing(L / 2, since=20)]
    stages = analyse(simple(Step("own weight", 7, [Weight("beam")]), supports=supports))
    phi = materials.creep(f_ck=45, h_0=2 * A / 2400, RH=70, t_0=[7, 7, 20], t=[20, 5000, 5000]).phi
    xi = (phi[1] - phi[0]) / (1 + 0.8 * phi[2])
    assert pytest.approx(-xi * 5 * G_1 * L**2 / 32) == creep_forces(stages, 5000, L / 2).M
    assert creep_forces(stages, 20, L / 2).M == 0


LOAD = Step("load", 5, [Line(1)])
HIGH = replace(STRANDS, profile=Profile.polygon((0, 400), (L / 2, 900), (L, 400)))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: simple(LOAD, supports=[Bearing(0), Bearing(L)]), "step load.*mechanism.*horizontally"),
        (lambda: simple(LOAD, supports=[Bearing(0, fixed=True), Bearing(L, since=9)]), "step load.*mechanism.*turn"),
        (
            lambda: simple(Step("P", 5, [Prestress(HIGH)]), concrete=[pour(), topping()]),
            "strands lies outside the girder",
        ),
        (
            lambda: simple(
                Step("P", 5, [Prestress(STRANDS)]),
                concrete=[pour(end=L / 2)],
                supports=[Bearing(0, fixed=True), Bearing(L / 2)],
            ),
            "strands lies outside the girder",
        ),
        (lambda: simple(LOAD, Step("early", 4, [Line(1)])), "out of order: step early on day 4"),
        (lambda: simple(Step("load", 1, [Line(1)])), "not yet cast or hardened"),
        (
            lambda: simple(Step("load", 5, [Point(1, L + 50)]), concrete=[pour(), topping(L + 99)]),
            "not yet cast.*topping.*day 30",
        ),
        (lambda: simple(Step("load", 5, [Weight("topping")]), concrete=[pour(), topping()]), "topping.*not yet cast"),
        (
            lambda: simple(Step("load", 5, [Strain(1e-4, parts=["topping"])]), concrete=[pour(), topping()]),
            "not yet cast",
        ),
        (lambda: simple(Step("load", 5, [Line(1, 0, 2 * L)])), "outside the girder"),
        (lambda: simple(LOAD, LOAD), "more than one step"),
        (lambda: simple(Step("P", 5, [Prestress(STRANDS)] * 2)), "2 times its force"),
        (lambda: simple(Step("P", 5, [STRANDS])), "not a load"),
        (lambda: simple(LOAD, concrete=[pour(), pour(start=100)]), "overlap"),
        (lambda: simple(LOAD, supports=[Bearing(-500)]), "never under the girder"),
        (lambda: simple(LOAD, concrete=[pour(bears=0)]), "concrete beam: it cannot bear"),
        (lambda: simple(LOAD, concrete=[pour(outline=[(0, 0), (0.4, 0), (0.4, 0.8)])]), "check its unit"),
    ],
)
def test_a_fault_is_named(build, words):
    with pytest.raises(InputError, match=words):
        analyse(build())
