"""The sentences of the anchor reports that would stand in the way of the calculation."""

from calc.trace import T

RIGID, ELASTIC = T("rigid", "starr"), T("elastic", "elastisch")
MODULUS = T("Modulus of elasticity of the steel", "Elastizitätsmodul des Stahls")

# Why a check is not needed

NO_TENSION = T(
    "No check is needed: no anchor is in tension.",
    "Kein Nachweis erforderlich: Kein Dübel erhält Zug.",
)
NO_EDGE = T(
    "No check is needed: no edge is near.", "Kein Nachweis erforderlich: Kein Rand liegt nahe."
)
REINFORCED = T(
    "No check is needed: the concrete is taken as cracked, and reinforcement takes the splitting "
    "forces.",
    "Kein Nachweis erforderlich: Der Beton gilt als gerissen, und Bewehrung nimmt die Spaltkräfte "
    "auf.",
)
FAR_ENOUGH = T(
    "No check is needed: the edges are far enough away.",
    "Kein Nachweis erforderlich: Die Ränder liegen weit genug entfernt.",
)
SPARES = T("Edge distance that rules out splitting", "Randabstand, der Spalten ausschließt")
NOT_DECISIVE = T(
    "No check is needed: the approval calls pull-out not decisive.",
    "Kein Nachweis erforderlich: Herausziehen ist laut Bewertung nicht maßgebend.",
)
NO_BLOW_OUT = T(
    "No check is needed: no head in tension lies within 0.5 $h_ef$ of an edge.",
    "Kein Nachweis erforderlich: Kein gezogener Kopf liegt höchstens 0,5 $h_ef$ vom Rand entfernt.",
)
NO_GROUT_FORMULA = T(
    "Eq. (7.36) for shear on grout does not apply, since {why}. The anchors bend on a lever arm.",
    "Gl. (7.36) für Querlast auf Mörtel gilt nicht, da {why}. Die Dübel erhalten Biegung.",
)

# Why a check is not covered

SPLITTING_UNKNOWN = T(
    "near an edge it needs $c_cr_sp$ and $h_min$ from the approval, or reinforcement that takes "
    "the splitting forces",
    "in Randnähe braucht der Nachweis $c_cr_sp$ und $h_min$ aus der Bewertung oder eine Bewehrung "
    "für die Spaltkräfte",
)
HEAD_UNKNOWN = T(
    "$k_1$ is that of a head or an undercut, and an edge lies within 0.5 $h_ef$; give "
    "anchor_type: headed with $d_h$ and $t_h$, or a product file that says anchor_type: mechanical",
    "$k_1$ gehört zu einem Kopf oder Hinterschnitt, und ein Rand liegt innerhalb 0,5 $h_ef$; "
    "anzugeben ist anchor_type: headed mit $d_h$ und $t_h$ oder eine Produktdatei mit "
    "anchor_type: mechanical",
)
BLOW_OUT_BEYOND = T(
    "the standard asks for this check only up to 0.5 $h_ef$ from an edge, but its formula still "
    "gives {eta} here; take a larger head or edge distance",
    "die Norm verlangt den Nachweis nur bis 0,5 $h_ef$ vom Rand, ihre Formel ergibt hier aber noch "
    "{eta}; zu wählen ist ein größerer Kopf oder Randabstand",
)
NO_GAIN_FROM_THICKNESS = T(
    "With $psi_h_sp$ = 1, as some approvals set it",
    "Mit $psi_h_sp$ = 1, wie es manche Bewertungen festlegen",
)
REDUCED_IN_FIRE = T(
    "With the narrow member's $h_ef_prime$ in the factor $h_ef$/200 too",
    "Mit $h_ef_prime$ des schmalen Bauteils auch im Faktor $h_ef$/200",
)
BLOW_OUT_IN_FIRE = T(
    "an edge lies within 0.5 $h_ef$ of a head, and there is no rule for blow-out in fire",
    "ein Rand liegt innerhalb 0,5 $h_ef$ eines Kopfes, und für lokalen Ausbruch im Brandfall "
    "fehlt eine Regel",
)
BUCKLING_NEEDS_A_S = T(
    "the anchors stand free over more than 3 $d$, and their buckling needs $A_s$",
    "die Dübel stehen auf mehr als 3 $d$ frei, und ihr Knicknachweis braucht $A_s$",
)
BUCKLING_IN_FIRE = T(
    "the anchors stand free over more than 3 $d$, and there is no rule for their buckling in fire",
    "die Dübel stehen auf mehr als 3 $d$ frei, und für ihr Knicken im Brandfall fehlt eine Regel",
)
NO_FORMULA = T("the formulas end at 120 minutes", "die Formeln enden bei 120 Minuten")
NO_STEEL = T(
    "no tested value is given for R{t}, and EN 1992-4 has no default strength for this duration "
    "and embedment, or one that this anchor has missed in a shorter test",
    "für R{t} ist kein Versuchswert angegeben, und EN 1992-4 nennt für diese Branddauer und "
    "Verankerungstiefe keine Festigkeit oder eine, die der Dübel in kürzerem Versuch verfehlt hat",
)
NO_BOND_IN_FIRE = T(
    "bond in fire is outside the method, and no $N0_Rk_p_fi$ of the approval is given for R{t}",
    "der Verbund im Brandfall liegt außerhalb des Verfahrens, und für R{t} ist kein $N0_Rk_p_fi$ "
    "der Bewertung angegeben",
)

# What the engineer confirms

OWN_FACTOR = T(
    "EN 1992-4 has no rule for a lever arm near an edge. The factor $psi_b$ = {psi} is the "
    "user's, from: {source}.",
    "EN 1992-4 enthält keine Regel für einen Hebelarm in Randnähe. Der Faktor $psi_b$ = {psi} ist "
    "eine Eingabe, Quelle: {source}.",
)
FIT_FOR_COMPRESSION = T(
    "The anchors can pass compression to the concrete, by their approval or through a nut and "
    "washer, and the concrete behind them does not punch.",
    "Die Dübel können Druck in den Beton einleiten, laut Bewertung oder über Mutter und Scheibe, "
    "und der Beton dahinter stanzt nicht durch.",
)
GOOD_GROUT = T(
    "The grout fills the whole area under the plate, lies on rough concrete, and is at least as "
    "strong as the concrete and as 30 N/mm².",
    "Der Mörtel füllt die ganze Fläche unter der Ankerplatte, liegt auf rauem Beton und ist "
    "mindestens so fest wie der Beton und wie 30 N/mm².",
)
CRACK_REINFORCEMENT = T(
    "Reinforcement takes the splitting forces and keeps cracks to 0.3 mm.",
    "Bewehrung nimmt die Spaltkräfte auf und begrenzt die Rissbreite auf 0,3 mm.",
)
UNCRACKED = T(
    "The concrete is shown to stay uncracked over the whole embedment, restraint included.",
    "Der Beton bleibt nachweislich über die ganze Verankerungstiefe ungerissen, auch unter Zwang.",
)
EDGE_REINFORCEMENT = T(
    "Each edge has a bar of at least Ø 12, and stirrups or mesh no further apart than 100 mm and "
    "2 $c_1$; $h_ef$ is at least 2.5 times the cover.",
    "Jeder Rand hat einen Stab von mindestens Ø 12 sowie Bügel oder Matten im Abstand von "
    "höchstens 100 mm und 2 $c_1$; $h_ef$ beträgt mindestens das 2,5-Fache der Betondeckung.",
)
FIRE = T("Fire.", "Der Brandfall.")

# In fire

COUNTS_AS_C20 = T(
    "The loads are those of the accidental combination for fire. The concrete counts as cracked "
    "C20/25, whatever its class.",
    "Die Lasten gehören zur außergewöhnlichen Kombination für den Brandfall. Der Beton wird "
    "unabhängig von seiner Klasse als gerissener C20/25 angesetzt.",
)
SEVERAL_SIDES = T("Edge distance with fire on several sides", "Randabstand bei mehrseitigem Brand")
ONE_SIDE = T(
    "The fire reaches only the face on which the fixing sits.",
    "Der Brand erreicht nur die Bauteilseite, auf der die Befestigung sitzt.",
)
ONLY_ONE_SIDE = T(
    "This holds for fire on one side only: on several, the edge distance of {c} mm would have to "
    "be {c_req} mm.",
    "Der Nachweis gilt nur für einseitigen Brand: Bei mehrseitigem müsste der Randabstand {c_req} "
    "mm statt {c} mm betragen.",
)
EDGE_IN_FIRE = T("Edge distance in fire", "Randabstand im Brandfall")
MEMBER_IN_FIRE = T(
    "The member is of normal-weight concrete, has at least the same fire resistance, and does not "
    "spall explosively.",
    "Das Bauteil besteht aus Normalbeton, hat mindestens dieselbe Feuerwiderstandsklasse und "
    "platzt nicht explosiv ab.",
)
APPROVED_CRACKED = T(
    "The anchor is approved for cracked concrete, and reinforcement takes the splitting forces.",
    "Der Dübel ist für gerissenen Beton bewertet, und Bewehrung nimmt die Spaltkräfte auf.",
)
WET_CONCRETE = T(
    "In wet concrete, the anchor is set at least 30 mm deeper than $h_ef$.",
    "In feuchtem Beton wird der Dübel mindestens 30 mm tiefer als $h_ef$ gesetzt.",
)
NOT_ABOVE_COLD = T(
    "The steel resistances in fire are not above the cold ones.",
    "Die Stahltragfähigkeiten im Brandfall liegen nicht über den Kaltwerten.",
)
COLD = T(
    "The fixing at ambient temperature, which needs a report of its own.",
    "Die Befestigung bei Normaltemperatur; sie braucht einen eigenen Nachweis.",
)
