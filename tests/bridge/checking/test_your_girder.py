"""The open cells of the chapter "Your own girder" run by themselves, and give what its text says."""

import re

import pytest

from calcs.locations import book_root
from calcs.publish import project
from calcs.publish.outputs import code_cells, parse

PAGE = "book/prestress/your-girder"


def names_of(*changes):
    cells = code_cells(parse(project.source(book_root(), PAGE)))
    code = "\n".join([cell.source for cell in cells if not cell.metadata.get("tags")][:4])
    for old, new in changes:
        assert code.count(old) == 1
        code = code.replace(old, new)
    names = {}
    exec(code, names)
    return names


def run(*changes):
    return names_of(*changes)["verdict"]


def test_the_table_of_calls_gives_the_values_found_by_hand():
    text = (book_root() / f"{PAGE}.md").read_text(encoding="utf-8")
    calls = re.findall(r"`(.+)`", text.split("| For | ask |")[1].split("\n\n")[0])
    names = names_of()
    section, finishes, weight, force, reach, secondary, stresses, loss, M_Rd = (eval(call, names) for call in calls)
    assert section == pytest.approx((0.9e6, 766.7, 123e9), rel=1e-3)
    assert (finishes, weight, force) == pytest.approx((-750e6, -1125e6, 2856e3), rel=1e-3)
    assert (secondary, stresses["beam_top"], M_Rd) == pytest.approx((989e6, -5.04, 3944e6), rel=5e-3)
    assert reach == pytest.approx(15_200, rel=0.03)  # by hand the friction is taken as even
    assert loss == pytest.approx(111.3, rel=0.02)


def test_unequal_spans_jacked_at_one_end_agree_with_the_force_method():
    """The expected values are from a separate integration of friction, wedge set and compatibility."""
    names = names_of(
        ("b_f=2000, h_f=200, b_w=500, h=1200", "b_f=1600, h_f=180, b_w=400, h=1000"),
        ("0, 40_000, cast", "0, 34_000, cast"),
        ("(0, 750), (8000, 250), (20_000, 1000), radius=8000", "(0, 620), (6400, 200), (16_000, 840), radius=7000"),
        ("span.symmetric()", "span.then(Profile.draped((0, 620), (7200, 150), (18_000, 840), 7000).mirrored(17_000))"),
        ("A_p=15", "A_p=12"),
        ("sigma_0=1400", "sigma_0=1380"),
        ("mu=0.19", "mu=0.2"),
        ("k=7e-6", "k=5e-6"),
        ("wedge_set=6", "wedge_set=5"),
        ('"both"', '"start"'),
        ("Bearing(40_000)", "Bearing(34_000)"),
        ("Bearing(20_000)", "Bearing(16_000)"),
    )
    transfer = names["stages"].increment("transfer", 16_000)
    assert transfer.M_secondary == pytest.approx(698.7e6, rel=2e-3)
    assert (transfer.stress["beam_bottom"], transfer.stress["beam_top"]) == pytest.approx((2.83, -7.26), abs=0.02)


@pytest.mark.slow
def test_the_heavier_floor_needs_sixteen_strands():
    heavier = ("Line(15)", "Line(22)"), ("a_sw=1.0", "a_sw=1.2")
    assert [check.name for check in run(*heavier).checks if not check.passes] == ["decompression"]
    assert run(*heavier, ("A_p=15", "A_p=16")).passes


@pytest.mark.slow
def test_a_settlement_moves_the_governing_check_into_the_spans():
    sinks = 'bridge.Line(15)]), bridge.Step("settlement", 90, [bridge.Settlement(middle, 10)]),'
    verdict = run(("bridge.Line(15)]),", sinks))
    assert verdict.passes and verdict.governing.name == "decompression"
    assert "under T" in verdict.governing.clause
