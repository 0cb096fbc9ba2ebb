"""Shear in the joint between the existing concrete and the new."""

from math import cos, pi, sin

from calc.topics.common.standards import EC2
from calc.trace import T, Value, lookup, rule
from calc.trace.citations import GEOMETRY
from calc.trace.units import N_mm2, Ratio, degrees, kN, mm, mm2

JOINT = EC2.at("6.2.5")
_RESISTANCE = EC2.at(eq="6.25")
_HIGHEST_F_CK = 50
"""Up to which the tensile strength follows `f_ctd`. A stronger concrete counts as this one."""


def f_ck(*concretes: str) -> Value:
    """Of the weakest of some classes."""
    least = min(int(concrete[1:].split("/")[0]) for concrete in concretes)
    meaning = T("Strength of the weaker concrete", "Druckfestigkeit des schwächeren Betons")
    return lookup("f_ck", min(least, _HIGHEST_F_CK), "N/mm²", meaning, EC2.at("Table 3.1"))


def gamma_C() -> Value:
    meaning = T(
        "Partial factor for concrete at normal temperature",
        "Teilsicherheitsbeiwert für Beton bei Normaltemperatur",
    )
    return lookup("gamma_C", 1.5, "", meaning, EC2.at("Table 2.1N"))


@rule(EC2.at("3.1.6"), T("Design compressive strength", "Bemessungswert der Druckfestigkeit"))
def f_cd(alpha_cc: Ratio, f_ck: N_mm2, gamma_C: Ratio) -> N_mm2:
    return alpha_cc * f_ck / gamma_C


@rule(EC2.at("3.1.6"), T("Design tensile strength", "Bemessungswert der Zugfestigkeit"))
def f_ctd(alpha_ct: Ratio, f_ck: N_mm2, gamma_C: Ratio) -> N_mm2:
    return alpha_ct * 0.21 * f_ck ** (2 / 3) / gamma_C  # type: ignore[no-any-return]


@rule(EC2.at(eq="6.24"), T("Shear stress in the joint", "Schubspannung in der Fuge"))
def v_Edi(beta: Ratio, V_Ed: kN, z: mm, b_i: mm) -> N_mm2:
    return beta * V_Ed * 1000 / (z * b_i)


@rule(JOINT, T("Limit of the pressure on the joint", "Grenze des Drucks auf die Fuge"))
def sigma_n_max(f_cd: N_mm2) -> N_mm2:
    return 0.6 * f_cd


@rule(_RESISTANCE, T("Share of adhesion and friction", "Anteil aus Adhäsion und Reibung"))
def v_Rdi_c(sigma_n: N_mm2, c_j: Ratio, f_ctd: N_mm2, mu: Ratio) -> N_mm2:
    if sigma_n >= 0:
        return c_j * f_ctd + mu * sigma_n
    return mu * sigma_n


@rule(JOINT, T("Reinforcement ratio of the joint", "Bewehrungsgrad der Fuge"))
def rho_i(n: Ratio, A_s: mm2, A_i: mm2) -> Ratio:
    return n * A_s / A_i


@rule(GEOMETRY, T("Least width of the joint's face", "Kleinste Abmessung der Fugenfläche"))
def w_i(z: mm, b_i: mm) -> mm:
    return min(z, b_i)


@rule(GEOMETRY, T("Least area that holds these bars", "Kleinste Fläche für diese Stäbe"))
def A_i_min(n: Ratio, s: mm, w_i: mm) -> mm2:
    """A bar in a corner has a quarter of its mesh. A strip has at least two rows, on its edges."""
    return max(n * s * min(s, w_i) / 4, (n / (max(w_i / s, 1) + 1) - 1) * s * w_i)


@rule(
    JOINT,
    T(
        "Steel strength that the axial force leaves for shear",
        "Stahlfestigkeit, die neben der Längskraft für Schub bleibt",
    ),
)
def f_yd_v(f_yd: N_mm2, sigma_sd: N_mm2) -> N_mm2:
    return max(f_yd - sigma_sd, 0)


@rule(_RESISTANCE, T("Share of the bars", "Anteil der Bewehrung"))
def v_Rdi_s(rho_i: Ratio, f_yd_v: N_mm2, k_mu: Ratio, mu: Ratio, alpha: degrees) -> N_mm2:
    return rho_i * f_yd_v * (k_mu * mu * sin(alpha * pi / 180) + cos(alpha * pi / 180))


@rule(JOINT, T("Strength reduction factor", "Abminderungsbeiwert der Festigkeit"))
def nu(f_ck: N_mm2) -> Ratio:
    return 0.6 * (1 - f_ck / 250)


@rule(_RESISTANCE, T("Upper limit of the shear resistance", "Obergrenze der Schubtragfähigkeit"))
def v_Rdi_max(nu: Ratio, f_cd: N_mm2) -> N_mm2:
    return 0.5 * nu * f_cd


_V_RDI = T("Shear resistance of the joint", "Schubtragfähigkeit der Fuge")


@rule(_RESISTANCE, _V_RDI)
def v_Rdi(v_Rdi_c: N_mm2, v_Rdi_s: N_mm2, v_Rdi_max: N_mm2) -> N_mm2:
    return min(v_Rdi_c + v_Rdi_s, v_Rdi_max)


@rule(_RESISTANCE, _V_RDI, name="v_Rdi")
def v_Rdi_plain(v_Rdi_c: N_mm2, v_Rdi_max: N_mm2) -> N_mm2:
    return min(v_Rdi_c, v_Rdi_max)


@rule(JOINT, T("Utilisation of the joint", "Ausnutzung der Fuge"))
def eta_v(v_Edi: N_mm2, v_Rdi: N_mm2) -> Ratio:
    return v_Edi / v_Rdi
