// Colours and fonts. An office copies this file to pdf/theme.typ in its own folder and edits it.
#let accent = rgb("#17466b")
#let ink = rgb("#1b232b")
#let muted = rgb("#566370")
#let rule = rgb("#c6ced6")
#let tint = rgb("#f1f4f7")
#let colours = (
  pass: rgb("#1c6b3c"),
  fail: rgb("#9c1616"),
  not_covered: rgb("#7a4a00"),
  incomplete: rgb("#7a4a00"),
)
#let text-font = "Inter"
#let math-font = "STIX Two Math"
#let text-size = 9pt
// Formulas are broken for a text width of 170 mm, so the side margins add up to 40 mm at most.
#let margins = (left: 24mm, right: 16mm, top: 25mm, bottom: 21mm)
