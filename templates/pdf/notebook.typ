// Parts that only a user's notebook needs. They are included in code mode, after parts.typ.

// What cannot break is made smaller, so that nothing leaves the page.
let fitted(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else {
    scale(room.width / width * 100%, reflow: true, box(width: width, body))
  }
})

// A formula that is too wide breaks at its operators, unless it is a table of lines.
let displayed(breaks, body) = block(width: 100%, spacing: 1.1em, layout(room => {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  if breaks and measure(body).width > room.width { par(leading: 0.7em, body) } else {
    align(center, fitted(box(body)))
  }
}))

let sized(path, width, height, alt) = layout(room => {
  let factor = calc.min(1, room.width / (width * 1pt), 200mm / (height * 1pt))
  image(path, width: factor * width * 1pt, alt: alt)
})

// There is no fixed-width font, so each character of aligned text gets a box of one width.
let listed(aligned, ..lines) = block(width: 100%, fill: tint, inset: 6pt, layout(room => {
  let longest = calc.max(1, ..lines.pos().map(line => line.clusters().len()))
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

let calculation(id, number, formula, comment, reasons, sticky) = block(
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

let any-table(columns, title, head, body) = block(spacing: 1.2em, breakable: body.len() > 12 * columns, {
  set text(size: text-size * if columns > 8 { 0.82 } else { 0.92 })
  if title != [] { block(sticky: true, below: 0.5em, bold(title)) }
  let make(widths) = table(
    columns: widths,
    inset: (x: 5pt, y: 4.2pt),
    stroke: (bottom: 0.4pt + rule, rest: none),
    ..if head != () { (table.header(..head, table.hline(stroke: 0.7pt + ink)),) },
    ..body,
  )
  // Words wrap within their columns; numbers cannot, so a table of them gets smaller type.
  layout(room => {
    let wordy = body.any(cell => measure(cell.body).width > 45mm)
    let factor = calc.min(1, room.width / measure(make(columns)).width)
    set text(size: 1em * if wordy and columns <= 8 { 1 } else { calc.max(0.35, 0.97 * factor * factor, 1.6 * factor - 0.6) })
    make(columns)
  })
})
