"""Magnel's range against the edge stresses themselves."""

import numpy as np
import pytest

from calcs import prestress
from calcs.symbolic import InputError, ValidityWarning, outside_validity

BEAM = {"A_c": 70e3, "W_top": 3.5e6, "W_bottom": 4.5e6, "M_min": 20e6, "remaining": 0.8}
LIMITS = {"sigma_c0": 16, "sigma_t0": 1, "sigma_c": 18, "sigma_t": 0.5}


@pytest.mark.parametrize("M_max", [25e6, 50e6, 70e6])
@pytest.mark.parametrize("e", [-20, 0, 30, 50, 75, 140])
def test_exactly_the_forces_in_the_range_keep_the_limits(e, M_max):
    with outside_validity():
        found = prestress.magnel(**BEAM, **LIMITS, e=e, M_max=M_max)
    P = np.linspace(1.1e3, 3e6, 1501)
    top, soffit = P / 70e3 - P * e / 3.5e6, P / 70e3 + P * e / 4.5e6
    fine = (top + 20 / 3.5 >= -1) & (soffit - 20 / 4.5 <= 16)
    fine &= (0.8 * top + M_max / 3.5e6 <= 18) & (0.8 * soffit - M_max / 4.5e6 >= -0.5)
    assert bool(found.notes) == (not fine.any())
    assert found.notes or np.array_equal(fine, (found.P_min <= P) & (found.P_max >= P))


def test_a_section_that_is_too_small_says_so():
    with pytest.warns(ValidityWarning, match="no prestress meets"):
        prestress.magnel(**BEAM, **LIMITS, e=75, M_max=120e6)


def test_tendons_that_are_stressed_in_turn_are_counted_whole():
    given = {"Delta_sigma_c": 10, "E_cm_t": 32_500}
    assert prestress.sequential_loss(n=[1, 2, 3], **given).Delta_sigma_el == pytest.approx([0, 15, 20])
    with pytest.raises(InputError, match="number of tendons must be a whole number"):
        prestress.sequential_loss(n=2.5, **given)
