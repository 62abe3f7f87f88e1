"""Combinations, resistance and the verdict for girders other than the overpass, against statics."""

from dataclasses import replace

import numpy as np
import pytest

from calcs import bridge, materials, sections
from calcs.bridge import Bearing, Bridge, Concrete, Imposed, Line, Prestress, Step, Weight, analyse
from calcs.bridge.checking.shapes import shapes
from calcs.bridge.combinations import MEAN_PRESTRESS
from calcs.prestress import Profile, Tendon
from calcs.symbolic import InputError, ValidityWarning

L, G = 20_000, 22.5
TEE = sections.tee_outline(b_f=2000, b_w=500, h=1200, h_f=200)
STEEL = {"bars": (1500, 2600), "a_sw": 1.0}


def two_spans(*, A_p=2250, crest=1000, outline=TEE, **more):
    profile = Profile.draped((0, 750), (8000, 250), (L, crest), radius=8000).symmetric()
    own = {"sigma_0": 1400, "mu": 0.19, "k": 7e-6, "wedge_set": 6, "jacked": "both", "duct": 90} | more
    steps = [
        Step("transfer", 14, [Weight("beam"), Prestress(Tendon("T", profile, A_p=A_p, **own))]),
        Step("finishes", 60, [Line(15)]),
    ]
    supports = [Bearing(0, fixed=True), Bearing(L), Bearing(2 * L)]
    return Bridge([Concrete("beam", outline, 0, 2 * L, cast=0, bears=7, f_ck=40)], supports, steps)


@pytest.fixture(scope="module")
def stages():
    return analyse(two_spans(), elements=80)


@pytest.fixture(scope="module")
def verdict(stages):
    return bridge.check(stages, actions=Imposed(20), **STEEL)


def test_an_imposed_load_stands_where_it_is_worst(stages):
    state = bridge.in_service(stages, [7 * L / 16, L], actions=Imposed(20), long_term=False)
    assert state.worst("design", "M", 1).parts["imposed load"]["M"][0] == pytest.approx(
        1.5 * 49 / 512 * 20 * L**2, 1e-4
    )
    for kind, share in (("design", 1.5), ("characteristic", 1), ("frequent", 0.5), ("quasi-permanent", 0.3)):
        assert state.worst(kind, "M", -1).parts["imposed load"]["M"][1] == pytest.approx(-share * 20 * L**2 / 8, 1e-4)


def test_each_variable_action_leads_in_turn(stages):
    snow = bridge.Variable("snow", [Line(10)], psi=(0.5, 0.2, 0))
    state = bridge.in_service(stages, [L], actions=[Imposed(4), snow], long_term=False)
    for kind, load in (("characteristic", 10 + 0.7 * 4), ("frequent", 0.2 * 10 + 0.3 * 4), ("quasi-permanent", 1.2)):
        parts = state.worst(kind, "M", -1).parts
        assert parts["snow"]["M"] + parts["imposed load"]["M"] == pytest.approx(-load * L**2 / 8, 1e-4)


def test_a_tandem_on_a_simple_span():
    beam = Concrete("beam", TEE, 0, L, cast=0, bears=7, f_ck=40)
    simple = analyse(Bridge([beam], [Bearing(0, fixed=True), Bearing(L)], [Step("g", 14, [Weight("beam")])]))
    state = bridge.in_service(simple, [0, L / 2], actions=bridge.Traffic(10, 600e3), long_term=False)
    assert state.effects["tandems"].cases["M"][:, 1].max() == pytest.approx(300e3 * (L / 2 - 600), 1e-5)
    assert state.effects["tandems"].cases["V"][:, 0].max() == pytest.approx(300e3 * (2 - 1200 / L), 1e-5)


@pytest.mark.parametrize("day", [100, np.inf])
def test_the_lasting_actions_add_up_to_the_history(stages, day):
    x, history = [8000, L], bridge.through_time(stages)
    found = bridge.in_service(stages, x, day=day).worst("quasi-permanent", "M", 1, MEAN_PRESTRESS)
    assert found["M"] == pytest.approx(history.forces(day, x).M)
    assert found["beam_bottom"] == pytest.approx(history.stress(day, x)["beam_bottom"])
    # One pour on one system: creep moves no moment, and all losses belong to the prestress.
    assert found.parts["self-weight"]["M"][1] == pytest.approx(-G * L**2 / 8)
    assert found.parts["shrinkage"]["M"] == pytest.approx(0, abs=1)


def test_only_the_secondary_moment_of_a_bonded_tendon_is_an_action(stages):
    found = bridge.bending(bridge.in_service(stages, [L], actions=Imposed(20), day=61), (1500, 2600))
    history = bridge.through_time(stages)
    secondary = stages.total("finishes", L).M_secondary + history.restraint(61, L).M
    assert found.M_min == pytest.approx(-(1.35 * (G + 15) + 1.5 * 20) * L**2 / 8 + secondary, 1e-4)
    # Tendon and bars yield, and the web alone is compressed.
    forces = np.array([2250 * 0.88 * 1860 / 1.15, 2600 * 500 / 1.15])
    x = (forces.sum() - 1500 * 500 / 1.15) / (17 / 21 * 500 * 40 / 1.5)
    M_Rd = forces @ (np.array([1000, 1140]) - 99 / 238 * x) + 1500 * 500 / 1.15 * (99 / 238 * x - 60)
    assert found.M_Rd_min == pytest.approx(-M_Rd, 1e-4)


def test_the_ultimate_moment_of_a_published_pretensioned_beam():
    """Mosley, Bungey and Hulse, 7th edition, example 11.10: 43.1 kNm with a rectangular block."""
    beam = Concrete("beam", sections.rectangle_outline(b=120, h=300), 0, 4000, cast=0, bears=7, f_ck=35)
    wire = {"A_p": 98, "sigma_0": 0.9 * 0.7 * 1120, "E_p": 205_000, "f_p01k": 1600, "bond": "pretensioned"}
    wires = [Prestress(Tendon(f"at {y}", Profile.polygon((0, y), (4000, y)), **wire)) for y in (25, 125)]
    girder = Bridge([beam], [Bearing(0, fixed=True), Bearing(4000)], [Step("release", 28, [Weight("beam"), *wires])])
    found = bridge.bending(bridge.in_service(analyse(girder), [2000], long_term=False), alpha_cc=0.85)
    assert found.M_Rd_max == pytest.approx(43.1e6, rel=0.01)
    assert found.M_max == pytest.approx(1.35 * 0.9 * 4000**2 / 8)


def test_the_verdict_warns_of_a_forgotten_weight(verdict):
    beam = Concrete("beam", TEE, 0, 8000, cast=0, bears=7, f_ck=40)
    bare = analyse(Bridge([beam], [Bearing(0, fixed=True), Bearing(8000)], [Step("g", 14, [Line(5)])]), elements=8)
    with pytest.warns(ValidityWarning, match="own weight of the beam from x = 0 mm is in no step"):
        found = bridge.check(bare, bars=(2600, 2600), a_sw=1.0)
    assert "own weight" in repr(found) and not found.verdict.startswith("Passes.")
    assert not verdict.notes


def test_a_beam_passes_and_its_checks_are_those_of_statics(stages, verdict):
    assert verdict.passes, verdict
    at, s = stages.increment("transfer", x := np.linspace(0, L, 2001)), stages.section("transfer")
    weight = stages.apply(Weight("beam")).at(x).stress["beam_bottom"]
    soffit = weight + 1.1 * (at.stress["beam_bottom"] - weight)
    assert verdict.checks["compression during construction"].demand == pytest.approx(-soffit.min(), 0.002)
    assert verdict.checks["tension during construction"].demand == pytest.approx(soffit.max(), abs=0.03)
    assert verdict.checks["shear"].resistance == pytest.approx(1.0 * 0.9 * 1140 * 500 / 1.15 * 2.5)
    b_t = (2000 * 200 + 500 * (1000 - s.y_c[0])) / (1200 - s.y_c[0])
    assert verdict.checks["least bars"].demand == pytest.approx(0.26 * 0.3 * 40 ** (2 / 3) / 500 * b_t * 1140)
    for check in verdict.checks:
        assert verdict.along[check.name][1].max() == pytest.approx(check.utilisation)
    sheet = verdict._repr_html_()
    assert "data:image/svg+xml" in sheet and "the utilisation along it" in sheet


@pytest.mark.parametrize(
    ("girder", "given", "failing"),
    [
        ({"A_p": 900}, {}, {"decompression", "sagging"}),
        ({"A_p": 3600, "duct": 110}, {}, {"tension during construction"}),
        ({"sigma_0": 1485, "wedge_set": 0}, {"a_sw": 0.4}, {"tendon after lock-off", "shear", "least stirrups"}),
        ({"A_p": 1200, "bond": "unbonded", "duct": 0}, {"bars": (0, 0)}, {"crack width", "least bars", "hogging"}),
    ],
)
@pytest.mark.slow
def test_a_fault_fails_its_check(girder, given, failing):
    found = bridge.check(analyse(two_spans(**girder), elements=20), actions=Imposed(20), **STEEL | given)
    assert failing <= {check.name for check in found.checks if not check.passes}


def test_the_rules_for_bridges_are_stricter(stages, verdict):
    road = bridge.check(stages, actions=Imposed(20), standard="EN 1992-2", exposure="XD3", **STEEL)
    assert road.checks["hogging"].resistance < verdict.checks["hogging"].resistance
    assert road.checks["decompression"].utilisation > verdict.checks["decompression"].utilisation
    assert "deflection" not in road.along


def test_the_deflection_of_a_plain_span_creeps():
    beam = Concrete("beam", TEE, 0, 8000, cast=0, bears=7, f_ck=40)
    simple = analyse(Bridge([beam], [Bearing(0, fixed=True), Bearing(8000)], [Step("g", 14, [Weight("beam")])]))
    found = bridge.deflection(simple, (1000, 0))
    assert found.total == pytest.approx(5 / 384 * G * 8000**4 / (beam.E * beam.I) * (1 + found.phi), 1e-3)


def test_a_box_is_a_web_with_two_flanges():
    cell = [(-800, 150), (800, 150), (800, 1000), (-800, 1000)]
    box = Concrete("beam", sections.rectangle_outline(b=2000, h=1200), 0, 2 * L, cast=0, bears=7, f_ck=40)
    box = replace(box, outline=[(-1000, 0), (1000, 0), (1000, 1200), (-1000, 1200)], holes=[cell])
    assert pytest.approx(2000 * 1200 - 1600 * 850) == box.A
    assert (
        pytest.approx(
            sections.Section(outline=box.outline, holes=[cell], concrete=materials.ec2_concrete(f_ck=40)).properties().I
        )
        == box.I
    )
    state = bridge.in_service(analyse(replace(two_spans(), concrete=[box], fibres={})), [8000, L], long_term=False)
    shape = shapes(state)
    assert [shape["b_w"][0], shape["top"]["h_f"][0], shape["bottom"]["h_f"][0]] == pytest.approx([400, 200, 150])
    assert bridge.design(state).a_sw.min() == pytest.approx(0.08 * 40**0.5 / 500 * 400)
    with pytest.raises(InputError, match="a hole reaches outside"):
        replace(box, holes=[[(-800, 150), (1800, 150), (800, 1000)]])


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"bars": 1500}, r"\(bottom, top\)"),
        ({"a_sw": 900}, "a_sw"),
        ({"exposure": "XF2"}, "exposure must be one of"),
        ({"actions": Line(20)}, "no variable action"),
        ({"actions": [Imposed(2), Imposed(3)]}, "two actions are called"),
        ({"d_1": 700}, "do not fit"),
    ],
)
def test_bad_input_is_named(stages, given, words):
    with pytest.raises(InputError, match=words):
        bridge.check(stages, **STEEL | given)
