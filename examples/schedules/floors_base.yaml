# What the positions in floors.csv have in common:
#   calcreport check examples/schedules/floors.csv --base examples/schedules/floors_base.yaml
report: clt_diaphragm
project: Example house
project_number: 26-014
client: Example housing association
revision: A
date: 2026-12-21

layers: [40, 20, 20, 20, 40]
f_c_0_k: 21
k_mod: 0.9
gamma_M: 1.3
connector_positions: [500, 1500, 2500, 3500, 4500, 5500]
y_pivot: 500
