# At R180 only the steel can be checked, so the verdict is "incomplete". The steel resistances
# are those of the MFPA opinion. The values below "made up" are not the real anchor's.
report: anchor_fire
language: en
project: Example house
project_number: 26-014
position: A-02
title: Hanger at R180 (made-up cold values)
client: Example housing association
revision: A
date: 2026-12-21

product: W-FAZ PRO/A4
size: M12
duration: 180
concrete: C30/37
h: 250
N_Ed: 1.2
V_Ed_y: -0.9

# made up
h_ef: 70
d_nom: 12
N_Rk_p: 20
k_8: 2.5
