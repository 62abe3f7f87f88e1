# Written by scripts/write_stubs.py.
from typing import Any as _Any
from calcs.symbolic import Model as _Model, Result as _Result
from calcs import quantities as q
from calcs.materials import concrete
from calcs.symbolic import Limit, Model, Step
from calcs.symbolic import Quantity as Q
__all__ = ['sequential_loss']
class _sequential_loss_Result(_Result):
    n: _Any; Delta_sigma_c: _Any; E_cm_t: _Any; E_p: _Any
    j: _Any; 'mean share of the shortening that a tendon feels'
    Delta_sigma_el: _Any; 'mean elastic loss, in MPa'
class _sequential_loss_Model(_Model):
    def __call__(self, *, n: _Any, Delta_sigma_c: _Any, E_cm_t: _Any, E_p: _Any = ..., annex: _Any = ...) -> _sequential_loss_Result:  # type: ignore[override]
        'Elastic loss of tendons that are stressed in turn'
    def on(self, table: _Any, **changes: _Any) -> _sequential_loss_Result: ...
sequential_loss: _sequential_loss_Model
