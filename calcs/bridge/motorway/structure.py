"""The two-span motorway overpass of Zweng (2016): one web with half the deck, from abutment to abutment."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from calcs.bridge.loads import Line, Load, Prestress, Weight
from calcs.bridge.motorway import geometry
from calcs.bridge.motorway.dimensions import TENDONS, Dimensions, tendon_table
from calcs.bridge.parts import Bearing, Concrete, Fibre, Leg, named
from calcs.bridge.plan import Bridge, Step
from calcs.materials import ageing
from calcs.prestress import Profile, Tendon
from calcs.sections import ec2_2004
from calcs.symbolic import InputError, Result

if TYPE_CHECKING:
    from calcs.bridge.checking.site import Site
    from calcs.bridge.stages import Stages

__all__ = ["Overpass", "overpass"]

Outline = list[tuple[float, float]]


@dataclass(frozen=True, eq=False, kw_only=True)
class Overpass(Bridge):
    """A `Bridge` that knows what it was made from.

    `loads` is the result of `phase_loads`, and `widths` that of `effective_width` for the "abutment",
    the "span" and the "pier".
    """

    variant: str
    close_ends: str
    dimensions: Dimensions
    loads: Result
    widths: Mapping[str, Result]

    @property
    def as_published(self) -> bool:
        """Whether this is the source's bridge, to which its printed results belong."""
        return not self.departures

    def missing_weights(self) -> list[str]:
        """None: its weights are the line loads of `loads`, which count the whole deck and not its effective width."""
        return []

    def site(self, stages: "Stages") -> "Site":
        """What the checks know of this bridge: its actions, its bars and its joint."""
        from calcs.bridge.motorway.load_states import OverpassSite

        return OverpassSite(stages)

    @cached_property
    def departures(self) -> list[str]:
        """What differs from the source's bridge, whether by a keyword of `overpass` or by `dataclasses.replace`."""
        found = [*self.dimensions.changed, *["close_ends"] * (self.close_ends != _CLOSING[self.variant])]
        return found or [name for name, own in _content(self).items() if own != _published(self.variant)[name]]


_CLOSING = {"light": "early", "heavy": "late"}


def _plain(value: Any) -> str:
    """A text that is the same for equal parts and loads, whatever their load case is called."""
    if is_dataclass(value):
        given = [getattr(value, field.name) for field in fields(value) if field.init and field.name != "case"]
        return type(value).__name__ + _plain(given)
    if isinstance(value, list | tuple | np.ndarray):
        return f"({', '.join(map(_plain, value))})"
    return f"{value + 0.0:.8g}" if isinstance(value, int | float) else str(value)


def _content(bridge: Bridge) -> dict[str, list[str]]:
    """All that decides a bridge's forces."""
    found: dict[str, Any] = {"concrete": bridge.concrete, "supports": bridge.supports}
    found["steps"] = [(step.day, load) for step in bridge.steps for load in step.loads]
    found |= {name: [getattr(bridge, name)] for name in ("axis", "RH", "drying_from", "chi")}
    return {name: sorted(map(_plain, items)) for name, items in found.items()}


@cache
def _published(variant: str) -> dict[str, list[str]]:
    return _content(overpass(variant))


def _mirror(half: Outline) -> Outline:
    return [*half, *((-across, y) for across, y in reversed(half))]


def _concrete(d: Dimensions, widths: Mapping[str, Result], early: bool, cement: str) -> list[Concrete]:
    web, inner, floor, depth = d.web_width / 2, d.web_width / 2 - d.trough_wall, d.trough_floor, d.trough_depth
    walls = _mirror([(web, 0), (web, depth), (inner, depth), (inner, floor)])
    core = _mirror([(inner, floor), (inner, depth)])
    pier, left = d.x_pier_axis, d.x_abutment_axis
    pours: list[Concrete] = []

    def cast(name: str, outline: Outline, start: float, end: float, days: tuple[float, float]) -> None:
        ranges = [(start, 2 * pier - start)] if end == pier else [(start, end), (2 * pier - end, 2 * pier - start)]
        material: dict[str, Any] = {"f_ck": d.f_ck, "E": d.E_cm, "cement": cement, "unit_weight": d.concrete_weight}
        material["f_ctm"] = d.f_ctm
        pours.extend(Concrete(name, outline, *ends, cast=days[0], bears=days[1], **material) for ends in ranges)

    joints, infill, deck = (d.day_joints, d.day_infill), (d.day_infill, d.day_planks), (d.day_deck, d.day_finishes)
    cast("trough", walls, 0, d.span_simple, (0, d.day_transport))
    # Over the supports the whole web is cast on site; its outer part continues the trough's fibres.
    for name, outline in (("trough", walls), ("infill", core)):
        cast(name, outline, d.span_simple, pier, joints)
        cast(name, outline, left, 0, joints if early else deck)
    if d.span_simple - d.x_pier_block_start >= 10:
        cast("infill", core, d.x_pier_block_start, d.span_simple, joints)
    if early:
        cast("infill", core, 0, d.x_end_block_end, joints)
    filled_to = d.x_pier_block_start if d.span_simple - d.x_pier_block_start >= 10 else d.span_simple
    cast("infill", core, d.x_end_block_end if early else 0, filled_to, infill)
    changes, under = (left, d.x_beff_change_abutment, d.x_beff_change_pier, pier), d.total_depth - d.slab_thickness
    for zone, start, end in zip(("abutment", "span", "pier"), changes, changes[1:], strict=False):
        half = float(widths[zone].b_eff) / 2
        cast("deck", _mirror([(web, depth), (web, under), (half, under), (half, d.total_depth)]), start, end, deck)
    return pours


def _supports(d: Dimensions, axis: float, early: bool) -> list[Bearing | Leg]:
    far, closed = 2 * d.x_pier_axis, d.day_infill if early else d.day_finishes
    rib: dict[str, Any] = {"length": d.equivalent_leg_length, "I": d.web_width * d.abutment_top_thickness**3 / 12}
    return [
        *(Bearing(x, until=closed) for x in (0, far)),
        *(Bearing(x, fixed=True, until=d.day_infill) for x in (d.span_simple, far - d.span_simple)),
        Leg("left", d.x_abutment_axis, E=d.E_cm, foot="pinned", **rib),
        Leg("pier", d.x_pier_axis, length=d.pier_height + axis, I=d.pier_side**4 / 12, E=d.E_cm),
        Leg("right", far - d.x_abutment_axis, E=d.E_cm, foot="pinned", **rib),
    ]


def _stress(d: Dimensions, name: str, centroid: float) -> list[Load]:
    """The stressing of one group of tendons, which is left out if it has no strands."""
    if not d[f"strands_{name}"]:
        return []
    pier, low, row = d.x_pier_axis, (d[f"x_low_{name}"], d[f"y_low_{name}"]), tendon_table()[name]
    with named(f"tendon {name}"):
        if name == "T1":
            profile = Profile.polygon((0, centroid), low, (d.span_simple - low[0], low[1]), (d.span_simple, centroid))
        elif name == "T3":
            profile = Profile.polygon((0, centroid), low, (pier, d.y_pier_T3)).symmetric()
        else:
            anchor = (d.x_abutment_axis if name == "T6" else 0, d[f"y_anchor_{name}"])
            profile = Profile.draped(anchor, low, (pier, d[f"y_pier_{name}"]), d.pier_radius).symmetric()
    tendon = Tendon(
        name,
        profile,
        A_p=d[f"strands_{name}"] * d.strand_area,
        sigma_0=d.jacking_stress,
        mu=d[f"mu_{name}"],
        k=d[f"k_{name}"],
        wedge_set=d.wedge_set,
        jacked="start" if name == "T1" else "both",
        bond=row["bond"],
        duct=row["duct_mm"],
        ducts=row["count"],
        E_p=d.E_p,
        f_pk=d.f_pk,
        f_p01k=min(d.f_p01k, d.f_pk),
        rho_1000=d.rho_1000,
    )
    twins = [replace(tendon, profile=profile.mirrored(pier), jacked="end")] if name == "T1" else []
    return [Prestress(each) for each in (tendon, *twins)]


def _steps(d: Dimensions, loads: Result, heavy: bool, centroid: float) -> list[Step]:
    far = 2 * d.x_pier_axis

    def on_troughs(q: float, start: float, case: str, *, construction: bool = False) -> list[Load]:
        if d.span_simple - start < 10:
            return []
        stretches = (start, d.span_simple), (far - d.span_simple, far - start)
        return [Line(q, *ends, case=case, construction=construction) for ends in stretches]

    def stressing(step: str, day: float, name: str) -> list[Step]:
        return [Step(step, day, _stress(d, name, centroid), f"stress {name}")] if heavy or name == "T1" else []

    finishes = [Line(loads.g_surfacing, case="surfacing"), Line(loads.g_edge, case="edge beam")]
    workers = on_troughs(loads.q, 0, "q", construction=True)
    return [
        Step("g1+q", d.day_transport, on_troughs(loads.g_1, 0, "g1") + workers, "lift the troughs"),
        *stressing("P1", d.day_transport, "T1"),
        Step("g2", d.day_joints, on_troughs(loads.g_3, d.x_pier_block_start, ""), "cast the support blocks"),
        *stressing("P3", d.day_infill, "T3"),
        Step("g3", d.day_infill, [Weight("infill", cast=d.day_infill)], "fill the troughs"),
        *stressing("P45", d.day_planks, "T45"),
        Step("g4", d.day_planks, [Line(loads.g_4)], "place the planks"),
        Step("g5", d.day_deck, [Line(loads.g_5)], "cast the deck"),
        *stressing("P6", d.day_finishes, "T6"),
        Step("g6", d.day_finishes, finishes, "add the finishes"),
    ]


def overpass(variant: str, *, close_ends: str | None = None, cement: Any = "R", **dimensions: float) -> Overpass:
    """The "light" or the "heavy" variant, with any of its dimensions changed (in N, mm, MPa and days).

    `close_ends` says when the girder is built into the abutments: "early" with the block over the pier,
    or "late" with the deck. By default the light variant closes early and the heavy one late.
    `cement` is the class "S", "N" or "R" of all pours.
    """
    if not isinstance(variant, str) or variant not in _CLOSING:
        raise InputError(f"variant must be 'light' or 'heavy', not {variant!r}")
    if close_ends not in (None, "early", "late"):
        raise InputError(f"close_ends must be 'early' or 'late', not {close_ends!r}")
    ageing.cement.scalar(cement)
    d, closing = Dimensions(**dimensions), close_ends or _CLOSING[variant]
    absent = [name for name in dimensions if name.endswith(TENDONS[1:]) or name == "pier_radius"]
    if variant == "light" and absent:
        raise InputError(f"{absent[0]} belongs to the heavy variant; the light one has only the tendon T1")
    early, axis = closing == "early", d.trough_depth / 2
    shape = {"b_w": d.web_width, "h": d.trough_depth, "t_w": d.trough_wall, "t_f": d.trough_floor}
    flange = {"b_1": d.cantilever, "b_2": d.clear_web_spacing / 2}
    shares = {"abutment": 0.15, "span": 0.7, "pier": 0.3}
    widths = {z: ec2_2004.effective_width(b_w=d.web_width, l_0=s * d.span_frame, **flange) for z, s in shares.items()}
    loads = geometry.phase_loads(
        **(shape | flange),
        **{"h_top": d.total_depth - d.trough_depth, "h_f": d.slab_thickness, "h_e": d.slab_edge_thickness},
        **{"t_p": d.plank_thickness, "t_s": d.surfacing_thickness, "A_e": d.edge_beam_area, "g_r": d.railing},
        **{"q_ca": d.construction_load, "gamma": d.concrete_weight, "gamma_a": d.surfacing_weight},
    )
    concrete = _concrete(d, widths, early, cement)
    steps = _steps(d, loads, variant == "heavy", concrete[0].y_c)
    if early:
        far, block = 2 * d.x_pier_axis, d.x_end_block_end
        ends = [Line(loads.g_3, 0, block), Line(loads.g_3, far - block, far)]
        steps = [replace(step, loads=[*step.loads, *ends]) if step.name == "g2" else step for step in steps]
    fibres = {
        "soffit": Fibre("trough", 0),
        "wall_top": Fibre("trough", d.trough_depth),
        "infill_top": Fibre("infill", d.trough_depth),
        "deck_top": Fibre("deck", d.total_depth),
    }
    made_from: dict[str, Any] = {
        "variant": variant,
        "close_ends": closing,
        "dimensions": d,
        "loads": loads,
        "widths": widths,
    }
    made_from |= {"RH": d.RH, "drying_from": d.day_deck + d.curing, "chi": d.ageing_coefficient}
    return Overpass(concrete, _supports(d, axis, early), steps, fibres=fibres, axis=axis, **made_from)
