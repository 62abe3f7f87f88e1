"""What post-tensioned tendons lose when they are stressed one after another."""

from calcs import quantities as q
from calcs.materials import concrete
from calcs.symbolic import Limit, Model, Step
from calcs.symbolic import Quantity as Q

__all__ = ["sequential_loss"]

sequential_loss = Model(
    "Elastic loss of tendons that are stressed in turn",
    f"{concrete.EN}, 5.10.5.1(2)",
    inputs=[
        Q("n", "", "number of equal tendons", "Anzahl der Spannglieder", (1, 1000), (2, 8)),
        Q(
            "Delta_sigma_c",
            "MPa",
            "compression at the tendons from stressing all of them",
            "Betondruckspannung in Höhe der Spannglieder",
            (0, 100),
            (3, 15),
        ),
        concrete.E_cm.but(name="E_cm_t", symbol="E_{cm}(t)", meaning="modulus of the concrete at transfer"),
        q.E_p.optional(195_000),
    ],
    steps=[
        Step(Q("j", "", "mean share of the shortening that a tendon feels", "Beiwert der Spannfolge"), "(n - 1)/(2*n)"),
        Step(
            Q("Delta_sigma_el", "MPa", "mean elastic loss", "Verlust aus elastischer Verkürzung"),
            "E_p*j*Delta_sigma_c/E_cm_t",
            "(5.44)",
        ),
    ],
    requires=[Limit("n == floor(n)", "the number of tendons must be a whole number")],
    omits=["permanent loads that come after the stressing, which count with j = 1", "tendons of unequal size"],
)
