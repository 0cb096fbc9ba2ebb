"""What the report says about the base plate."""

from calc.trace import T

BENDING = T("Base plate in bending", "Biegung der Ankerplatte")
BEARING = T("Concrete under the plate", "Betonpressung unter der Ankerplatte")
STRESS = T("Largest von Mises stress in the plate", "Größte Vergleichsspannung der Platte")
PRESSURE = T("Largest pressure under the plate", "Größte Pressung unter der Platte")
ELASTIC_FORCE = T(
    "Largest anchor tension, elastic plate", "Größte Dübelzugkraft, elastische Platte"
)
RIGID_FORCE = T("Largest anchor tension, rigid plate", "Größte Dübelzugkraft, starre Platte")
SIDE = T(
    "Length of the plate on the concrete, along {axis}",
    "Aufliegende Länge der Platte in {axis}-Richtung",
)
TO_THE_EDGE = T(
    "From the plate to the edge that governs", "Abstand der Platte vom maßgebenden Rand"
)
ACROSS_THE_EDGE = T(
    "Length of the plate on the concrete, across that edge",
    "Aufliegende Länge der Platte quer zu diesem Rand",
)

PLATE = T(
    "The base plate is a linear elastic thin plate without holes or stiffeners: $E$ = {E} N/mm², "
    "$nu$ = {nu}, {n_x} × {n_y} cubic finite elements.",
    "Die Ankerplatte ist eine linear elastische, schubstarre Platte ohne Löcher und Steifen: "
    "$E$ = {E} N/mm², $nu$ = {nu}, {n_x} × {n_y} kubische finite Elemente.",
)
PROFILE = T(
    "The profile has its centre where the load acts, and is welded on over its whole section, with "
    "sharp corners. Its walls are elastic, and its section stays plane {size} mm above the plate.",
    "Das Profil steht mittig im Lastangriffspunkt und ist mit dem ganzen, scharfkantigen "
    "Querschnitt angeschweißt. Seine Wände sind elastisch; der Querschnitt bleibt {size} mm über "
    "der Platte eben.",
)
SPRINGS = T(
    "Each anchor is a spring of $E$ $A_s$/$L_b$ = {k} kN/mm that takes tension only, without slip "
    "or preload, on a square of {nut} mm. The concrete is a bed of {E} N/mm²/$L_b$ = {k_c} N/mm³ "
    "that takes compression only.",
    "Jeder Dübel ist eine Zugfeder mit $E$ $A_s$/$L_b$ = {k} kN/mm, ohne Schlupf und Vorspannung, "
    "auf einem Quadrat von {nut} mm. Der Beton ist eine Bettung mit {E} N/mm²/$L_b$ = {k_c} N/mm³, "
    "die nur Druck aufnimmt.",
)
STANDING_OFF = T(
    "Each anchor is a spring of $E$ $A_s$/$L_b$ = {k} kN/mm in tension and compression, without "
    "slip, on a square of {nut} mm. The plate does not touch the concrete.",
    "Jeder Dübel ist eine Zug- und Druckfeder mit $E$ $A_s$/$L_b$ = {k} kN/mm, ohne Schlupf, auf "
    "einem Quadrat von {nut} mm. Die Platte berührt den Beton nicht.",
)
AVERAGING = T(
    "The plate's bending moments are averaged over 2 $t_plate$ along a section and 0.5 $t_plate$ "
    "across it, its twisting moments over a square of $t_plate$. No plastic reserve is used.",
    "Die Biegemomente der Platte sind über 2 $t_plate$ längs und 0,5 $t_plate$ quer zum Schnitt "
    "gemittelt, die Drillmomente über ein Quadrat von $t_plate$. Plastische Reserven bleiben "
    "ungenutzt.",
)
BEDDED = T(
    "The plate bears on its whole area. Any grout has at least 0.2 times the concrete's strength, "
    "and is no thicker than 0.2 times the plate's smaller side; above 50 mm it is as strong as the "
    "concrete. Reinforcement takes the transverse tension under the plate.",
    "Die Platte liegt vollflächig auf. Ein Mörtel hat mindestens die 0,2-fache Betonfestigkeit und "
    "ist höchstens 0,2-mal so dick, wie die Platte breit ist; über 50 mm ist er so fest wie der "
    "Beton. Bewehrung nimmt den Querzug unter der Platte auf.",
)
GROUT = T("Grout under the plate", "Mörtel unter der Ankerplatte")
GROUT_TOO_THICK = T(
    "the bearing strength holds for grout of up to 0.2 times the plate's smaller side",
    "die Fugenfestigkeit gilt für Mörtel bis zum 0,2-Fachen der kleineren Plattenseite",
)
NOT_CHECKED = T(
    "The profile and its welds. In the base plate: shear, bearing in the holes, punching, forces "
    "in its plane, and the moments of anchors that are clamped in it.",
    "Das Profil und seine Schweißnähte. In der Ankerplatte: Querkraft, Lochleibung, Durchstanzen, "
    "Kräfte in Plattenebene und die Momente eingespannter Dübel.",
)

CRITERION = T(
    "The plate may count as rigid if it stays elastic and hardly deforms ({basis}). The standard "
    "gives no figure. Here the excess $Delta_N$ over the rigid plate may be {limit} %: for each "
    "anchor, of the largest force, and for all tension together.",
    "Die Platte darf als starr gelten, wenn sie elastisch bleibt und sich kaum verformt ({basis}). "
    "Die Norm nennt keinen Zahlenwert. Hier darf der Mehrbetrag $Delta_N$ gegenüber der starren "
    "Platte {limit} % betragen: je Dübel, bezogen auf die größte Kraft, und für die Summe der "
    "Zugkräfte.",
)
IS_RIGID = T(
    "The base plate may count as rigid.",
    "Die Ankerplatte darf als starr gelten.",
)
IS_NOT_RIGID = T(
    "The base plate does not count as rigid. The anchors are verified with the forces of the "
    "elastic plate too, and the worse result counts.",
    "Die Ankerplatte darf nicht als starr gelten. Die Dübel sind auch mit den Kräften der "
    "elastischen Platte nachgewiesen; das ungünstigere Ergebnis zählt.",
)
FORCES = T("Anchor forces of the rigid and the elastic plate", "Dübelkräfte, starr und elastisch")
LOAD_CASES = T("Largest values of the plate analysis", "Größtwerte der Plattenberechnung")
BOTH = (
    T("$N$, rigid [kN]", "$N$, starr [kN]"),
    T("$N$, elastic [kN]", "$N$, elastisch [kN]"),
)
RESULTS = (
    T("$Delta_N$ [%]"),
    T("$sigma_Ed$ [N/mm²]"),
    T("$sigma_c_Ed$ [N/mm²]"),
    T("Rigid", "Starr"),
)
FIGURE = T(
    "The elastic base plate, with the profile and the anchors. A diamond marks the largest value.",
    "Die elastische Ankerplatte mit Profil und Dübeln. Eine Raute zeigt den Größtwert.",
)
