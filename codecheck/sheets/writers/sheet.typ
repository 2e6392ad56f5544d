// The look of a PDF sheet. The writer defines the colours before this, and calls these functions after it.

#let strong-text(body) = text(weight: 600, body)
#let quiet-text(body) = text(fill: quiet-colour, body)
#let assumed-text(body) = text(weight: 600, fill: tones.warn.first(), body)
#let anchor(number) = [#metadata(none)#label("step-" + str(number))]
#let hairline = 0.4pt + rule-colour

#let badge(tone, body) = box(
  fill: tones.at(tone).last(), inset: (x: 3.5pt), outset: (y: 2.2pt), radius: 2pt,
  text(size: 7.4pt, weight: 600, fill: tones.at(tone).first(), body),
)

#let gauge(tone, share, body) = {
  box(width: 46%, height: 3.6pt, baseline: -1pt, fill: rgb("E6E9EC"), {
    place(left, rect(width: share, height: 100%, fill: tones.at(tone).first()))
  })
  box(width: 50%, body)
}

#let title-block(title, subtitle, fields, logo, first-page) = {
  let field(name, value) = stack(spacing: 3pt, quiet-text(text(6pt, name)), text(7.6pt, value + "\u{200B}"))
  let pages = context if first-page > 0 { str(here().page() + first-page - 1) } else [#here().page() of #counter(page).final().first()]
  let cells = fields.map(each => field(..each)) + (field("Checker's initials", ""), field("Page", pages))
  block(stroke: 0.6pt + ink-colour, inset: 0.3pt, width: 100%, {
    set block(spacing: 0pt)
    grid(
      columns: (1fr, auto), inset: (x: 7pt, y: 5pt), align: horizon,
      text(if title.len() > 70 { 9pt } else { 12.5pt }, weight: 600, title) + h(8pt) + box(quiet-text(subtitle)),
      if logo != none { box(width: 34mm, align(right, image(logo, format: "svg", width: 100%, height: 7mm, fit: "contain"))) },
    )
    grid(
      columns: (2.6fr,) + (1.1fr,) * calc.max(cells.len() - 3, 0) + (auto, 17mm).slice(calc.max(3 - cells.len(), 0)),
      inset: (x: 7pt, y: 3pt),
      stroke: (x, y) => (top: hairline, left: if x > 0 { hairline }),
      ..cells,
    )
  })
}

#let sheet(name: "", title: "", subtitle: "", fields: (), footer: "", logo: none, paper: "a4", landscape: false, first-page: 0, body) = {
  set document(title: name, date: none)
  set text(font: ("Inter", "STIX Two Math"), size: 8pt, fill: ink-colour, lang: "en")
  set par(leading: 0.5em, spacing: 0.7em)
  show math.equation: set text(font: ("STIX Two Math", "Inter"), size: 1.14em)
  show heading: it => it.body
  set page(paper: paper, flipped: landscape)
  context {
    let head = title-block(title, subtitle, fields, logo, first-page)
    // Long names make the title block taller, and the margin grows to hold it.
    let across = if landscape { page.height } else { page.width }
    let tall = measure(head, width: across - 26mm).height
    set page(
      margin: (left: 16mm, right: 10mm, bottom: 13mm, top: 9mm + tall + 3mm),
      header: head, header-ascent: 3mm, footer: quiet-text(text(6.5pt, footer)),
    )
    body
  }
}

#let section(level, title, aside, status) = {
  let body = heading(level: level, title)
  let marked(body) = grid(columns: (auto, 1fr, auto), align: bottom, column-gutter: 7pt,
    body, quiet-text(text(7.5pt, aside)), if status != none { badge(..status) })
  if level == 1 {
    show heading: set text(10.4pt, weight: 600, fill: accent-colour)
    block(sticky: true, width: 100%, above: 11pt, below: 5pt, inset: (bottom: 3.5pt), stroke: (bottom: 0.6pt + accent-colour), marked(body))
  } else if level == 2 {
    show heading: set text(8.6pt, weight: 600, fill: accent-colour)
    block(sticky: true, width: 100%, above: 7.5pt, below: 3.2pt, marked(body))
  } else {
    show heading: set text(8pt, weight: 600, fill: quiet-colour)
    block(sticky: true, above: 5pt, below: 2.5pt, body)
  }
}

#let paragraph(body, status, leads) = block(
  sticky: leads, above: 5.5pt, below: 5.5pt, width: 100%,
  ..if status != none { (inset: (left: 6pt, y: 1pt), stroke: (left: 1.5pt + tones.at(status.first()).first())) },
  text(7.8pt, [#body]),
)

#let verdict(tone, words, detail) = {
  let (ink, ground) = tones.at(tone)
  block(width: 100%, fill: ground, stroke: (left: 3pt + ink), inset: 9pt, below: 8pt, {
    text(12.5pt, weight: 600, fill: ink, words)
    if words.len() + detail.len() / 1.6 > 70 { linebreak() } else { h(1fr) }
    detail
  })
}

#let drawing(svg, width, title, captioned) = block(breakable: false, width: 100%, above: 6pt, below: 6pt, align(center, {
  image(svg, format: "svg", width: width / 100% * 178mm, alt: title)
  if captioned { block(above: 1pt, quiet-text(text(7.4pt, title))) }
}))

#let listing(title, widths, aligns, head, cells, gap) = {
  set par(leading: 0.4em)
  set text(7.5pt)
  set table.cell(breakable: false)
  if title != "" { block(sticky: true, above: 10pt, below: 3pt, strong-text(title)) }
  block(above: 4pt, below: 6pt, table(
    columns: widths, align: aligns, inset: aligns.map(side => (left: 3.5pt, right: if side == right { 4.5pt } else { 3.5pt }, y: gap)),
    stroke: (x, y) => (bottom: if y == 0 and head != () { 0.5pt + quiet-colour } else { 0.4pt + rgb("E6E9EC") }),
    ..if head != () { (table.header(..head.map(each => strong-text(quiet-text(each)))),) },
    ..cells,
  ))
}

#let formula(line) = box({
  set text(top-edge: "bounds", bottom-edge: "bounds")
  math.equation(block: true, line.body)
})

// Lines are broken by estimated widths. One that may still be too wide is measured, and shrunk if it is.
#let fitted(line) = context {
  let (room, wide) = (page.width - 97.5mm, measure(formula(line)).width)
  if wide > room { scale(room / wide * 100%, reflow: true, formula(line)) } else { formula(line) }
}

#let step(number, title, equations, margin, remark, status) = {
  let lines = equations.map(((first, ..rest)) => (first, ..rest.map(pad.with(left: 4mm)))).flatten()
  let work = stack(spacing: 3.8pt, ..lines, ..if remark != none { (quiet-text(text(6.6pt, remark)),) })
  let marked = if status != none {
    let (ink, ground) = tones.at(status.first())
    (fill: ground, stroke: (left: 1.5pt + ink), inset: (y: 1.5pt), above: 3pt, below: 3pt)
  }
  set par(leading: 0.42em)
  block(breakable: false, spacing: 0pt, width: 100%, ..marked, grid(
    columns: (6mm, 34mm, 1fr, 24mm),
    inset: (x, y) => (y: 3.7pt, left: (0pt, 5pt, 7pt, 5pt).at(x), right: if x == 2 { 3pt } else { 0pt }),
    stroke: (x, y) => (left: if x == 3 { hairline }, top: if status == none { 0.3pt + rgb("E6E9EC") }),
    align: (right + horizon, horizon, horizon, horizon),
    anchor(number) + quiet-text(text(6.6pt, str(number))),
    text(6.9pt, [#title]) + if status != none { block(above: 4.5pt, text(8.5pt, weight: 600, fill: tones.at(status.first()).first(), status.last())) },
    work,
    quiet-text(text(6.3pt, margin.join(linebreak()) + [])),
  ))
}

// A compact sheet writes its formulas as running text. It has no links, which would take a third of its time.
#let maths(body) = text(font: ("STIX Two Math", "Inter"), size: 1.14em, top-edge: 0.66em, [#body])
#let down(body) = sub(typographic: false, size: 0.7em, baseline: 0.22em, body)
#let up(body) = super(typographic: false, size: 0.7em, baseline: -0.5em, body)

#let short-step(number, title, work, margin, remark, status) = {
  let marked = if status != none {
    let (ink, ground) = tones.at(status.first())
    (fill: ground, stroke: (left: 1.5pt + ink), inset: (y: 0.6pt))
  } else { (stroke: (top: 0.3pt + rgb("E6E9EC"))) }
  let verdict = if status != none { h(5pt) + text(weight: 600, fill: tones.at(status.first()).first(), status.last()) }
  block(breakable: false, spacing: 0pt, width: 100%, ..marked, grid(
    columns: (5mm, 39mm, 1fr, if margin == none { 0pt } else { 23mm }), column-gutter: 4pt, inset: (y: 2.9pt),
    align: (right + horizon, horizon, horizon, right + horizon),
    text(6.6pt, fill: quiet-colour, str(number)),
    par(leading: 2.6pt, text(6.9pt, [#title])),
    par(leading: 4.4pt, hanging-indent: 3mm, maths(work) + verdict + text(6.6pt, fill: quiet-colour, [ #remark])),
    if margin != none { par(leading: 2.6pt, text(6.3pt, fill: quiet-colour, margin)) },
  ))
}
