// The parts of a page. The Jinja templates call these in code mode, with text as string literals.
#import "theme.typ": *

#let small(body) = text(size: 0.85 * text-size, fill: muted, body)
#let bold(body) = text(weight: 600, body)
#let code(body) = highlight(fill: tint, extent: 1pt, body)
#let anchor(id) = [#metadata(none)#label(id)]
#let to(id, body) = link(label(id), body)

#let styled(body) = {
  set page(paper: "a4", margin: margins, header-ascent: 25%, footer-descent: 35%)
  set text(font: (text-font, math-font), size: text-size, fill: ink, hyphenate: false)
  set par(leading: 0.6em, spacing: 0.9em)
  set strong(delta: 200)
  set list(indent: 0.2em, spacing: 0.75em)
  show math.equation: set text(font: (math-font, text-font), size: 1.14em, weight: 400)
  show heading: set text(fill: accent, weight: 600, size: text-size)
  body
}

// A bundle puts its own number in place of what lies between the two marks, too small to be seen.
#let page-number(page-word, number, of-word, all) = box({
  let mark = place(top + right, square(size: 0.0123pt, fill: white))
  mark + page-word + " " + str(number) + " " + of-word + " " + str(all) + mark
})

// Header and footer of every page. In a bundle, `pages` is (pages before these, pages in all).
#let frame(left-head, right-head, left-foot, page-word, of-word, language, pages: none, body) = {
  // Typst reuses the layout of an earlier report only under equal styles, so these hold no text.
  let own() = query(<frame>).filter(x => x.location().page() <= here().page()).last().value
  set text(lang: language)
  set page(
    header: block(width: 100%, stroke: (bottom: 0.5pt + rule), inset: (bottom: 5pt), small(context {
      let (left-head, right-head, _) = own()
      set par(leading: 0.4em)
      if measure(left-head + right-head).width < 260mm {
        grid(columns: (1fr, auto), column-gutter: 2em, align: bottom, left-head, right-head)
      } else { text(size: 0.8em)[#left-head #h(1fr) #box(right-head)] }
    })),
    footer: context block(stroke: (top: 0.5pt + rule), inset: (top: 6pt), small(grid(
      columns: (1fr, auto),
      own().last(),
      {
        let (before, all) = if pages == none { (0, counter(page).final().first()) } else { pages }
        page-number(page-word, before + here().page(), of-word, all)
      },
    ))),
  )
  [#metadata((left-head, right-head, left-foot))<frame>]
  body
}

// `depth` is 1 in a report of its own and 2 in a bundle, where the position is the top bookmark.
#let section(depth, number, body) = {
  show heading: set text(size: 1.28 * text-size)
  show heading: set block(above: 1.7em, below: 0.8em)
  heading(level: depth, if number == none { body } else [#number#h(0.7em)#body])
}
#let subsection(depth, body) = {
  show heading: set block(above: 1.4em, below: 0.8em)
  heading(level: depth + 1, body)
}
#let bookmark(depth, body) = {
  show heading: none
  heading(level: depth, body)
}

#let masthead(kind, title, summary, logo) = grid(
  columns: (1fr, auto),
  column-gutter: 1.5em,
  {
    set par(spacing: 0.75em)
    par(text(fill: accent, weight: 600, tracking: 0.03em, kind))
    block(above: 1em, below: 1em, par(leading: 0.4em, text(size: 2 * text-size, weight: 600, title)))
    par(text(fill: muted, summary))
  },
  if logo != none { box(width: 42mm, align(right, image(logo, height: 16mm, fit: "contain"))) },
)

// Each entry is (columns spanned of 4, label, text).
#let title-block(..entries) = block(above: 1.3em, below: 1.3em, table(
  columns: (1fr,) * 4,
  stroke: 0.5pt + rule,
  inset: (x: 6pt, y: 5pt),
  ..entries.pos().map(((span, name, body)) => table.cell(colspan: span, {
    block(below: 0.55em, text(size: 0.75 * text-size, fill: muted, name))
    if body == [] [–] else { body }
  })),
))

#let stripes(colour) = tiling(size: (6pt, 6pt), {
  for shift in (-6pt, 0pt, 6pt) {
    place(line(start: (shift - 1pt, 7pt), end: (shift + 7pt, -1pt), stroke: 2pt + colour))
  }
})
#let sign = (pass: "✓", fail: "✗", not_covered: "?", incomplete: "?")

// In black and white: a pass is a thin frame, a fail a solid bar, an incomplete report striped.
#let verdict(kind, word, sentence, figure) = {
  let colour = colours.at(kind)
  let solid = kind == "fail"
  let content = {
    set text(fill: if solid { white } else { colour })
    grid(
      columns: (auto, 1fr, auto),
      column-gutter: 1.4em,
      align: horizon,
      text(size: 1.9 * text-size, weight: 600)[#sign.at(kind)#h(0.35em)#word],
      text(fill: if solid { white } else { ink }, sentence),
      text(size: 1.5 * text-size, weight: 600, figure),
    )
  }
  let panel(..style) = block(width: 100%, inset: (x: 11pt, y: 11pt), ..style, content)
  block(breakable: false, below: 1.2em, if kind == "incomplete" {
    block(fill: stripes(colour), stroke: 1pt + colour, inset: 5pt, panel(fill: white))
  } else if solid { panel(fill: colour) } else {
    panel(fill: colour.lighten(94%), stroke: 0.8pt + colour)
  })
}

#let status(kind, word) = if kind == "pass" {
  text(fill: colours.pass)[#sign.pass~#word]
} else {
  box(fill: colours.at(kind), inset: (x: 3pt), outset: (y: 2.5pt), text(
    fill: white, weight: 600, size: 0.85 * text-size,
  )[#sign.at(kind)~#word])
}

// The mark stands at a utilisation of 1; the bar ends at 1.25.
#let bar(eta, kind, strong: false) = box(width: 100%, height: 6.5pt, {
  let colour = if kind == "fail" { colours.fail } else if strong { accent } else { accent.lighten(50%) }
  place(rect(width: 80%, height: 100%, fill: rule.lighten(50%)))
  place(rect(width: 80% * calc.min(eta, 1.25), height: 100%, fill: colour))
  place(dx: 80%, dy: -1.5pt, line(angle: 90deg, length: 9.5pt, stroke: 0.8pt + ink))
})

#let listing(columns, align: left, marked: (), head, ..cells) = table(
  columns: columns,
  align: align,
  inset: (x: 4pt, y: 4.2pt),
  stroke: (_, y) => (bottom: if y == 0 { 0.7pt + ink } else { 0.4pt + rule }),
  fill: (_, y) => if y - 1 in marked { accent.lighten(88%) },
  table.header(..head.map(cell => text(size: 0.88 * text-size, weight: 600, cell))),
  ..cells,
)

#let caption(name, body) = text(size: 0.92 * text-size)[#if name != "" [#bold(name)#h(0.7em)]#body]

// The arguments of a listing whose first three rows stay on one page: a cell of no width spans them.
// With `after`, the last two stay with an empty row of that height.
#let kept(columns, align: (left,), after: 0pt, head, ..cells) = {
  let rows = cells.pos().chunks(head.len())
  let filler(..style) = table.cell(inset: 0pt, ..style, [])
  let tail = rows.len() - if after > 0pt { 2 } else { 0 }
  arguments(columns + (0pt,), align: align, head + ([],), ..rows.enumerate().map(((y, row)) => {
    if y in (0, tail) { row + (filler(rowspan: calc.min(3, rows.len()), breakable: false),) }
    else if y < 3 or y > tail { row } else { row + (filler(),) }
  }).flatten(), ..if after > 0pt { (table.cell(colspan: head.len(), stroke: (bottom: none), inset: (top: after), []),) })
}

// Under a caption, columns share the spare width. Many columns get smaller type, down to a size that is legible.
// A long one ends on a page that has the height `after` left.
#let data-table(name, title, numeric, marked, after: 0pt, head, ..cells) = block(above: 1.3em, below: 1.3em, {
  set text(size: text-size * if head.len() > 8 { 0.82 } else { 0.92 })
  layout(room => {
    let all = head + cells.pos()
    let widths = range(head.len()).map(i => 9pt + measure(stack(
      bold(head.at(i)), ..range(i + head.len(), all.len(), step: head.len()).map(j => all.at(j)),
    )).width)
    let spare = (room.width - widths.sum()) / head.len()
    if name == "" and title == [] { spare = calc.min(spare, 12pt) }
    let long = cells.pos().len() > 12 * head.len()
    let columns = if spare >= 0pt { widths.map(width => width + spare) } else { (auto,) * head.len() }
    let given = arguments(columns, align: numeric.map(n => if n { right } else { left }), head, ..cells)
    let body = listing(marked: marked, ..if long and (spare >= 0pt or after > 0pt) { kept(after: after, ..given) } else { given })
    block(breakable: long or spare < 0pt and measure(body, width: room.width).height > 120mm, {
      if name != "" or title != [] { block(sticky: true, below: 0.5em, caption(name, title)) }
      body
    })
    if long { v(-after) }
  })
})

#let picture(name, title, svg) = block(breakable: false, above: 1.3em, below: 1.3em, {
  block(below: 0.6em, image(bytes(svg), format: "svg", width: 100%, alt: name))
  caption(name, title)
})

#let changed(mark, body) = if mark {
  block(width: 100%, stroke: (left: 2.5pt + ink), outset: (left: 9pt, y: 2pt), body)
} else { body }
#let changed-row(mark) = if mark { place(dx: -14pt, dy: -3pt, rect(width: 2.5pt, height: 13pt, fill: ink)) }

#let gutter = 2.5em
#let headed(number, title, basis) = grid(
  columns: (gutter, 1fr, auto),
  small(number),
  pad(right: 1em, title),
  context align(right, box(width: calc.min(measure(small(basis)).width + 1pt, 80mm), small(basis))),
)

// Each side of the equation is a box, so that a line breaks at "=" before it breaks inside a side.
#let equation(first, ..sides) = pad(left: gutter + 1.6em, par(leading: 0.65em, {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  h(-1.6em)
  first
  sides.pos().map(box).join()
}))

#let step(id, number, title, basis, mark, sticky, formula, ..reasons) = block(
  above: 1.25em,
  below: 1em,
  breakable: false,
  sticky: sticky,
  changed(mark, {
    set block(spacing: 0.8em)
    anchor(id)
    headed([(#number)], title, basis)
    formula
    show math.equation: set text(bottom-edge: "bounds")
    for reason in reasons.pos() {
      pad(left: gutter + 1.6em, par(leading: 0.85em, text(size: 0.9em, fill: muted, reason)))
    }
  }),
)

// A value with no formula stands on the line of its meaning.
#let stated(id, number, title, basis, mark, value) = block(above: 1.1em, below: 1em, breakable: false, changed(mark, {
  anchor(id)
  headed([(#number)], [#title#h(0.9em, weak: true)#box(value)], basis)
}))

#let outcome(kind, word, mark, body, figure) = block(above: 1em, below: 1.3em, changed(mark, block(
  width: 100%,
  breakable: false,
  inset: (x: 8pt, y: 7pt),
  fill: colours.at(kind).lighten(94%),
  stroke: (left: 2pt + colours.at(kind)),
  grid(columns: (1fr, auto, auto), column-gutter: 1.2em, body, bold(figure), status(kind, word)),
)))

#let notice(kind, word, body) = block(
  width: 100%,
  spacing: 0.7em,
  inset: (x: 8pt, y: 5pt),
  stroke: (left: 2.5pt + colours.at(kind)),
  [#text(fill: colours.at(kind), weight: 600)[#word:] #body],
)

#let ticked(..items) = list(marker: box(square(size: 6.5pt, stroke: 0.6pt + ink)), ..items)

// Two entries to a row; each entry is (symbol, meaning and unit, link to its definition).
#let glossary(..entries) = {
  set text(size: 0.85 * text-size)
  table(
    columns: (auto, 1fr, auto) * 2,
    column-gutter: (0pt, 0pt, 1.5em, 0pt, 0pt),
    inset: (x: 3pt, y: 2.8pt),
    align: (left, left, right) * 2,
    stroke: (bottom: 0.4pt + rule, rest: none),
    ..entries.pos().flatten(),
  )
}

#let split(body) = {
  show regex("\S{13,}"): word => word.text.clusters().map(box).join()
  body
}

#let narrow(body) = context block(width: calc.min(measure(body).width + 1pt, 30mm), body)

#let signatures(hint, ..people) = grid(
  columns: (1fr, 1fr),
  column-gutter: 2.5em,
  row-gutter: (15mm, 4pt),
  ..people.pos().map(((role, name)) => [#bold(role)#h(0.8em)#name]),
  ..people.pos().map(_ => line(length: 100%, stroke: 0.6pt + ink)),
  ..people.pos().map(_ => small(hint)),
)

// A bundle's reports are typeset apart. When they are joined, these become links to their pages.
#let to-page(number, body) = link("page:" + str(number), body)
#let page-of(id) = context to(id, str(locate(label(id)).page()))
#let lines(..items) = items.pos().join(linebreak())
#let contents-line(body, number) = block(spacing: 0.8em, {
  body
  box(width: 1fr, inset: (x: 4pt), line(length: 100%, stroke: (paint: muted, thickness: 0.5pt, dash: "dotted")))
  number
})

// What cannot break is made smaller, so that nothing leaves the page.
#let fitted(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else {
    scale(room.width / width * 100%, reflow: true, box(width: width, body))
  }
})

// A formula that is too wide breaks at its operators, unless it is a table of lines.
#let displayed(breaks, body) = block(width: 100%, spacing: 1.1em, layout(room => {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  if breaks and measure(body).width > room.width { par(leading: 0.7em, body) } else {
    align(center, fitted(box(body)))
  }
}))

#let sized(path, width, height, alt) = layout(room => {
  let factor = calc.min(1, room.width / (width * 1pt), 200mm / (height * 1pt))
  image(path, width: factor * width * 1pt, alt: if alt == "" { "picture" } else { alt })
})

// There is no fixed-width font, so each character of aligned text gets a box of one width.
#let listed(aligned, widest: 1, ..lines) = block(width: 100%, fill: tint, inset: 6pt, layout(room => {
  let longest = calc.max(1, widest, ..lines.pos().map(line => line.clusters().len()))
  let pitch = calc.max(3.6pt, calc.min(0.6 * text-size, room.width / longest - 0.01pt))
  set text(size: if aligned { pitch / 0.64 } else { 0.94 * text-size })
  set par(leading: 0.55em)
  lines.pos().map(line => if aligned {
    line.clusters().map(c => box(width: pitch, align(center, c))).join()
  } else {
    show regex("\S{40,}"): word => word.text.clusters().map(box).join()
    line
  }).join(linebreak())
}))

// An office's copy of the two may lack `after` and `widest`.
#let (last-table, last-listed) = (data-table, listed)

#let calculation(id, number, formula, comment, reasons, sticky) = block(
  spacing: 1.15em,
  sticky: sticky,
  breakable: false,
  layout(room => {
    let beside = measure(formula).width + measure(small(comment)).width + 12pt < room.width - 2.5 * text-size
    set block(spacing: 0.7em)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    anchor(id)
    if not beside and comment != [] { pad(left: gutter, small(comment)) }
    pad(left: gutter + 1.6em, par(leading: 0.65em, {
      h(-1.6em - gutter)
      box(width: gutter, small[(#number)])
      formula
      if beside { h(1fr) + small(comment) }
    }))
    for reason in reasons {
      pad(left: gutter + 1.6em, par(leading: 0.85em, text(size: 0.9em, fill: muted, reason)))
    }
  }),
)
