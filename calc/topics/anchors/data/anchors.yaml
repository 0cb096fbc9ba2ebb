# Steel resistances after 180 minutes of standard fire: forces in kN, moments in Nm.
opinion:
  name: MFPA GS 6.1/20-018-1
  date: 2020-04-06
  sizes: [M8, M10, M12, M16]
  products:
    W-FAZ PRO/S:
      steel: carbon
      tables:
        Table 1: {N_Rk_s_fi: {R180: [0.44, 0.65, 0.86, 1.45]}}
        Table 3: {V_Rk_s_fi: {R180: [0.15, 0.38, 0.76, 1.27]}}
        Table 5: {M0_Rk_s_fi: {R180: [0.15, 0.49, 1.18, 2.70]}}
    W-FAZ PRO/A4: &stainless
      steel: stainless
      tables:
        Table 2: {N_Rk_s_fi: {R180: [0.67, 1.16, 1.86, 3.06]}}
        Table 4: {V_Rk_s_fi: {R180: [1.60, 2.50, 3.65, 5.99]}}
        Table 6: {M0_Rk_s_fi: {R180: [1.63, 3.22, 5.67, 12.71]}}
    W-FAZ PRO/HCR: *stainless

# EN 1992-4, Annex D: steel strength in N/mm² at R30, R60, R90 and R120, from the diameter d
# and the embedment h_ef upwards.
fire_strength:
  - {d: 6, h_ef: 30, carbon: [10, 9, 7, 5], stainless: [10, 9, 7, 5]}
  - {d: 8, h_ef: 30, carbon: [10, 9, 7, 5], stainless: [20, 16, 12, 10]}
  - {d: 10, h_ef: 40, carbon: [15, 13, 10, 8], stainless: [25, 20, 16, 14]}
  - {d: 12, h_ef: 50, carbon: [20, 15, 13, 10], stainless: [30, 25, 20, 16]}

# EN 1992-4, Table 6.1: the largest clearance hole for a diameter, in mm.
clearance_hole:
  {6: 7, 8: 9, 10: 12, 12: 14, 14: 16, 16: 18, 18: 20, 20: 22, 22: 24, 24: 26, 27: 30, 30: 33}

# ISO 261: the coarse pitch of a metric thread, in mm.
pitch:
  {6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5}

# EN 1992-4, Table 4.1.
gamma_c: {persistent: 1.5, accidental: 1.2}

# EN 1992-4, 7.2.1.4 (post-installed anchors), 7.2.1.5, 7.2.1.6, 7.2.1.8 and 7.2.2.5.
k_1: {cracked: 7.7, uncracked: 11.0}
k_2: {cracked: 7.5, uncracked: 10.5}
k_3: {cracked: 7.7, uncracked: 11.0}
k_5: {cracked: 8.7, uncracked: 12.2}
k_9: {cracked: 1.7, uncracked: 2.4}
