"""Units as annotations: `def M_d(w_d: kN_m, x: mm) -> kNm`. The numbers stay plain floats.

A rule refuses a traced argument in another unit. A parameter annotated `float` takes any unit.
A result annotated `float` has the unit of the rule's first argument.
"""

from typing import Annotated

Ratio = Annotated[float, ""]
percent = Annotated[float, "%"]
degrees = Annotated[float, "°"]
celsius = Annotated[float, "°C"]
minutes = Annotated[float, "min"]
m = Annotated[float, "m"]
m2 = Annotated[float, "m²"]
m_s = Annotated[float, "m/s"]
mm = Annotated[float, "mm"]
mm2 = Annotated[float, "mm²"]
mm3 = Annotated[float, "mm³"]
mm_min = Annotated[float, "mm/min"]
kN = Annotated[float, "kN"]
kNm = Annotated[float, "kNm"]
Nm = Annotated[float, "Nm"]
kN_m = Annotated[float, "kN/m"]
kN_m2 = Annotated[float, "kN/m²"]
kN_m3 = Annotated[float, "kN/m³"]
N_mm2 = Annotated[float, "N/mm²"]
