"""Wind and temperature on a concrete bridge deck. Values of the Austrian annexes are cited after Zweng (2016)."""

from calcs import quantities as q
from calcs.symbolic import Limit, Model, Step
from calcs.symbolic import Quantity as Q

length = q.L.but(meaning="loaded length", german="belastete Länge", usual=(10_000, 300_000))

wind = Model(
    "Wind force on a bridge",
    "EN 1991-1-4:2005, 8.3.2; terrain category II of the Austrian annex",
    inputs=[
        Q("v_b", "m/s", "basic wind speed", "Basiswindgeschwindigkeit", (5, 70), (18, 32)),
        Q("z_e", "mm", "height above the ground", "Bezugshöhe", (1000, 200_000), (2000, 40_000), shown="m"),
        Q("d_tot", "mm", "width that the wind meets", "Windangriffsbreite", (100, 60_000), (800, 5000), shown="m"),
        length,
        Q(
            "c_f_0",
            "",
            "force coefficient of a level deck",
            "Grundkraftbeiwert",
            (0.1, 4),
            (0.9, 2.4),
            default=1.3,
            national="EN 1991-1-4 8.3.1(1):c_f_0",
        ),
        Q("beta", "°", "crossfall of the deck", "Querneigung", (0, 30), (0, 10), default=0),
        Q(
            "rho",
            "kg/m³",
            "density of air",
            "Luftdichte",
            (0.5, 2),
            (1.1, 1.3),
            default=1.25,
            national="EN 1991-1-4 4.5(1):rho",
        ),
        Q(
            "c_e_10",
            "",
            "exposure factor at a height of 10 m",
            "Geländefaktor in 10 m Höhe",
            (0.5, 5),
            (1.2, 2.6),
            default=2.1,
            national="EN 1991-1-4 4.5(1):c_e_10",
            default_from="Austrian annex",
        ),
        Q(
            "k_z",
            "",
            "exponent of the profile",
            "Profilexponent",
            (0.05, 0.6),
            (0.19, 0.4),
            default=0.24,
            national="EN 1991-1-4 4.5(1):k_z",
            default_from="Austrian annex",
        ),
        Q(
            "z_min",
            "mm",
            "height below which the profile is constant",
            "Mindesthöhe",
            (1000, 30_000),
            (2000, 15_000),
            shown="m",
            default=5000,
            national="EN 1991-1-4 4.5(1):z_min",
            default_from="Austrian annex",
        ),
        Q(
            "k_y",
            "",
            "share of the force that acts along the bridge",
            "Anteil in Längsrichtung",
            (0, 1),
            (0.25, 0.5),
            default=0.25,
            national="EN 1991-1-4 8.3.4(1):k_y",
        ),
    ],
    steps=[
        Step(
            Q("q_b", "MPa", "basic velocity pressure", "Basisgeschwindigkeitsdruck", shown="kN/m²"),
            "1/2*rho*v_b**2*10**(-6)",
        ),
        Step(Q("c_e", "", "exposure factor", "Geländefaktor"), "c_e_10*(max(z_e, z_min)/10_000)**k_z"),
        Step(Q("c_f", "", "force coefficient", "Kraftbeiwert"), "c_f_0*(1 + min(0.03*beta, 0.25))"),
        Step(Q("F_w", "N", "wind force", "Windkraft"), "q_b*c_e*c_f*d_tot*L", "(8.2)"),
        Step(Q("F_w_y", "N", "wind force along the bridge", "Windkraft in Längsrichtung"), "k_y*F_w", "8.3.4"),
    ],
    omits=[
        "the standard's own logarithmic profile: the constants of ours are Austrian unless given",
        "hills, dynamic response and spans above 200 m",
        "the choice of the force coefficient, which exceeds 1.3 for a deep and narrow deck",
        "a check of the equation and clause numbers, which are recalled",
    ],
)

_DECK = Q("T_e", "°C", "temperature of the deck", "Bauwerkstemperatur", (-60, 80))
_AIR = Q("T_min", "°C", "lowest air temperature", "minimale Außenlufttemperatur", (-60, 15), (-32, -15))

temperature = Model(
    "Uniform temperature of a concrete deck",
    "EN 1991-1-5:2003, 6.1.3; air temperatures of the Austrian annex",
    inputs=[
        Q("H", "mm", "altitude of the site", "Seehöhe", (10_000, 4e6), (1e5, 1.5e6), shown="m", zero=True),
        _AIR,
        Q(
            "T_0",
            "°C",
            "temperature at which the frame is closed",
            "Aufstelltemperatur",
            (-10, 35),
            (5, 15),
            default=10,
            national="EN 1991-1-5 A.1(3):T_0",
        ),
        Q(
            "T_max_0",
            "°C",
            "highest air temperature at sea level",
            "maximale Außenlufttemperatur auf Meereshöhe",
            (15, 60),
            (30, 45),
            default=39,
            national="EN 1991-1-5 6.1.3.2(1):T_max_0",
            default_from="Austrian annex",
        ),
        Q(
            "Delta_T_H",
            "K",
            "its fall in 1000 m of altitude",
            "Abnahme je 1000 m Seehöhe",
            (0, 15),
            (5, 10),
            symbol=r"\Delta T_{\mathrm{km}}",
            default=6,
            national="EN 1991-1-5 A.1(1):Delta_T_H",
            default_from="Austrian annex",
        ),
    ],
    steps=[
        Step(
            Q("T_max", "°C", "highest air temperature", "maximale Außenlufttemperatur"), "T_max_0 - Delta_T_H*H/10**6"
        ),
        Step(
            _DECK.but(
                name="T_e_min",
                meaning="lowest temperature of the deck",
                german="minimale Bauwerkstemperatur",
                national="EN 1991-1-5 6.1.3.1(4):T_e_min",
            ),
            "T_min + 8",
        ),
        Step(
            _DECK.but(
                name="T_e_max",
                meaning="highest temperature of the deck",
                german="maximale Bauwerkstemperatur",
                national="EN 1991-1-5 6.1.3.1(4):T_e_max",
            ),
            "T_max + 2",
        ),
        Step(Q("Delta_T_N_con", "K", "greatest cooling", "größte Abkühlung"), "T_0 - T_e_min", "(6.1)"),
        Step(Q("Delta_T_N_exp", "K", "greatest warming", "größte Erwärmung"), "T_e_max - T_0", "(6.2)"),
    ],
    valid=[Limit("T_e_min <= T_0 <= T_e_max", "the frame is closed at a temperature that the deck never has")],
    omits=[
        "other countries' air temperatures: the highest and its fall with altitude are Austrian unless given",
        "the wider range for bearings and joints",
        "a check of the equation and clause numbers, which are recalled",
    ],
)


def _tabled(name: str, unit: str, meaning: str, german: str, most: float) -> Q:
    return Q(name, unit, meaning, german, (0, most), national=f"EN 1991-1-5 6.1.4.1(1):{name}")


gradient = Model(
    "Temperature difference over the depth of a concrete deck",
    "EN 1991-1-5:2003, 6.1.4.1, tables 6.1 and 6.2",
    inputs=[
        Q(
            "deck",
            "",
            "kind of deck",
            "Art des Überbaus",
            symbol=r"\mathrm{deck}",
            choices={"beam": 0, "slab": 1, "box": 2},
            default="beam",
        ),
        Q("t_s", "mm", "thickness of the surfacing", "Belagsdicke", (5, 1000), (50, 160), zero=True),
    ],
    steps=[
        Step(
            _tabled(
                "Delta_T_heat_50", "K", "top warmer, under 50 mm of surfacing", "Oberseite wärmer bei 50 mm Belag", 40
            ),
            "10 if deck == 'box' else 15",
            "table 6.1",
            ("a box girder", "a beam or slab"),
        ),
        Step(
            _tabled(
                "Delta_T_cool_50", "K", "top cooler, under 50 mm of surfacing", "Unterseite wärmer bei 50 mm Belag", 40
            ),
            "5 if deck == 'box' else 8",
            "table 6.1",
            ("a box girder", "a beam or slab"),
        ),
        Step(
            _tabled("k_sur_heat", "", "factor for the surfacing, top warmer", "Belagsbeiwert bei Erwärmung", 2),
            "0.8 if t_s == 0 else max(1 - 0.3*(t_s - 50)/50, 0.7 - 0.2*(t_s - 100)/50, 0.5)",
            "table 6.2",
            ("bare concrete", "interpolated"),
        ),
        Step(
            _tabled("k_sur_cool", "", "factor for the surfacing, top cooler", "Belagsbeiwert bei Abkühlung", 2),
            "1.1 if t_s == 0 else 1",
            "table 6.2",
            ("bare concrete", "surfaced"),
        ),
        Step(
            Q(
                "dT_M_heat",
                "K",
                "difference with the top warmer",
                "Oberseite wärmer",
                symbol=r"\Delta T_{M,\mathrm{heat}}",
            ),
            "k_sur_heat*Delta_T_heat_50",
        ),
        Step(
            Q(
                "dT_M_cool",
                "K",
                "difference with the top cooler",
                "Unterseite wärmer",
                symbol=r"\Delta T_{M,\mathrm{cool}}",
            ),
            "k_sur_cool*Delta_T_cool_50",
        ),
    ],
    valid=[Limit("t_s == 0 or 50 <= t_s <= 150", "table 6.2 covers surfacing from 50 to 150 mm")],
    omits=["decks that are only waterproofed, or ballasted", "the non-linear part of the profile, 6.1.4.2"],
)
