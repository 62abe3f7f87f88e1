"""Strength and creep in a web of two ages."""

from calcs.bridge import overpass
from calcs.bridge.motorway.ages import notional_sizes
from calcs.explorers import (
    Axis,
    Choice,
    Explorer,
    Label,
    Let,
    Line,
    Plot,
    Points,
    Readout,
    Rect,
    Sketch,
    Slider,
    VLine,
)
from calcs.materials import ageing
from calcs.symbolic import Quantity as Q
from calcs.symbolic import Use


def ages_in_one_section() -> Explorer:
    """The trough and its infill in the span as the days pass, and how fast each section creeps."""
    bridge = overpass("light")
    d, sizes = bridge.dimensions, notional_sizes(bridge)
    web, inner = d.web_width / 2, d.web_width / 2 - d.trough_wall
    calendar, loaded = {"day": "span(0.5, 60, 239)"}, {"duration": "10**span(0, 4, 80)"}
    creep = {"t_0": "phase", "t": "phase + duration"}
    return Explorer(
        "ages-in-one-section",
        "One section, two ages",
        "The trough and its infill with their ages, their strengths against the calendar, and the creep "
        "coefficients of the thin trough and of the filled web against the duration of the load.",
        controls=[
            Slider(
                Q("day", "days", "day of the calendar", "Kalendertag", (0, 100), symbol="t"),
                3,
                60,
                20,
                step=1,
                play=True,
            ),
            Slider(
                Q("phase", "days", "length of a phase", "Phasendauer", (1, 30), symbol=r"\Delta t"), 3, 12, 5, step=1
            ),
            Slider(ageing.RH, 40, 100, d.RH, step=1),
            Choice(ageing.cement, "cement", {"slow (S)": "S", "normal (N)": "N", "rapid (R)": "R"}, "R"),
        ],
        constants={"f_ck": d.f_ck, "duration": 10, "share": sizes["trough"].A_c / sizes["solid"].A_c},
        steps=[
            Let("infill_age", "day - 3*phase"),
            Let("bears", "day >= 4*phase"),
            Use(ageing.strength_with_age, {"t": "day"}, suffix="_trough", limits=False),
            Use(ageing.strength_with_age, {"t": "max(infill_age, 0.1)"}, suffix="_infill", limits=False),
            Let("f_mean", "share*f_ck_t_trough + (1 - share)*f_ck_t_infill if bears else f_ck_t_trough"),
            Let("mean_age", "share*day + (1 - share)*infill_age if bears else day"),
            Use(ageing.creep, creep | {"h_0": sizes["trough"].h_0}, suffix="_thin"),
            Use(ageing.creep, creep | {"h_0": sizes["solid"].h_0}, suffix="_solid"),
        ],
        panels=[
            Sketch(
                (-560, 560),
                (-220, 1560),
                [
                    Rect(-web, 0, web, d.trough_depth, edge="ink"),
                    Rect(-inner, d.trough_floor, inner, d.trough_depth, colour="paper", edge="ink"),
                    Rect(-inner, d.trough_floor, inner, d.trough_depth, colour="sky", when="0 <= infill_age < phase"),
                    Rect(-inner, d.trough_floor, inner, d.trough_depth, colour="grey", opacity=0.45, when="bears"),
                    Label(0, 850, "infill", side="centre", when="infill_age >= 0"),
                    Label(0, 680, "{infill_age:days:0}", side="centre", when="infill_age >= 0"),
                    Label(0, 0, "trough {day:days:0}", side="below"),
                    Label(0, d.trough_depth, "not yet bearing", when="0 <= infill_age < phase"),
                ],
                share=0.3,
            ),
            Plot(
                Axis("day", "", 0, 60),
                Axis("strength $f_{ck}(t)$", "MPa", 0, 60),
                [
                    Line("day", "f_ck_t_trough", over=calendar, colour="grey", label="trough"),
                    Line("day", "f_ck_t_infill", over=calendar, when="infill_age > 0", colour="sky", label="infill"),
                    Line("day", "f_mean", over=calendar, dashed=True, label="mean of what bears"),
                    VLine("day", colour="grey", width=1),
                    Points("day", "f_mean"),
                ],
                share=0.7,
            ),
            Plot(
                Axis("time under load", "days", 1, 10_000, log=True),
                Axis("creep coefficient $\\varphi$", "", 0, 3.5),
                [
                    Line("duration", "phi_thin", over=loaded, colour="red", label="open trough"),
                    Line("duration", "phi_solid", over=loaded, colour="blue", dashed=True, label="filled web"),
                ],
                title="both loaded when {phase:days:0} old",
                height=230,
            ),
        ],
        readouts=[
            Readout("mean age of what bears", "{mean_age:days:1}"),
            Readout("mean $f_{ck}(t)$", "{f_mean:MPa:1}"),
            Readout(
                "$\\varphi$ of the trough, after 10 days under load and final",
                "{phi_thin} and {phi_0_thin}",
                colour="red",
            ),
            Readout("$\\varphi$ of the filled web, likewise", "{phi_solid} and {phi_0_solid}", colour="blue"),
        ],
    )
