// The report's tables, cards and figures.

#import "steps.typ": *

#let symbol(source) = if source != "" { formula(source, block: false) }
#let picture(svg) = image(bytes(svg), format: "svg", width: 100%)

#let ruled(columns, aligns, heads, cells) = table(
  columns: columns,
  align: (x, y) => aligns.at(x) + horizon,
  inset: (x: 4pt, y: 2.6pt),
  stroke: (x, y) => (bottom: if y == 0 { 0.6pt + ink.muted } else { hairline }),
  fill: (x, y) => if y == 0 { ink.stripe },
  table.header(..heads.map(head => text(size: 0.92em, weight: "bold", head))),
  ..cells.flatten(),
)

#let badge(verdict) = box(
  fill: ink.at(verdict.first() + "_fill"),
  radius: 2pt,
  inset: (x: 0.65em, y: 0.45em),
  text(size: 1.08em, marked(..verdict)),
)

// A fault or a warning has a line of its own. Plain notes run on.
#let messages(design) = {
  for (kind, word, message) in design.messages {
    block(spacing: 0.7em)[#marked(kind, word) #h(0.2em) #typed(message)]
  }
  if design.remarks != () {
    let remark(message) = text(fill: ink.muted)[•~] + typed(message)
    block(spacing: 0.7em, text(size: 0.92em, design.remarks.map(remark).join(h(0.4em) + " ")))
  }
}

#let uncovered(design) = {
  if design.unchecked != () {
    block(spacing: 0.7em)[#marked("warn", words.unchecked) #h(0.2em) #design.unchecked.join(". ").]
  }
  block(spacing: 0.7em, small(design.never_checked))
}

// The chosen method's column is in heavier type.
#let by-method(design, cells) = cells.zip(design.chosen).map(((cell, chosen)) => if chosen { strong(cell) } else { cell })

#let headlines(design) = grid(
  columns: (1fr, ..design.methods.map(_ => auto)),
  align: (x, y) => horizon + if x == 0 { left } else { right },
  inset: (x, y) => (y: 0.36em, left: if x > 0 { 8pt } else { 0pt }),
  stroke: (x, y) => if y > 0 { (top: hairline) },
  [],
  ..by-method(design, design.methods.map(small)).map(head => block(width: 7em, head)), // the least width
  ..for (label, figures) in design.headlines {
    (label, ..figures.map(((main, detail)) => {
      text(size: 1.25em, weight: "bold", main)
      if detail != "" { block(above: 0.36em, small(detail)) }
    }))
  },
)

#let input-table(design) = ruled(
  (1fr, auto, auto, auto),
  (left, center, right, left),
  (words.input, "", words.value, words.origin),
  design.inputs.map(row => (
    { row.label; if row.pick != "" { block(above: 3pt, small(typed(row.pick))) } },
    symbol(row.symbol),
    {
      if row.typed { strong(row.value) } else { row.value }
      if row.tolerance != "" { block(above: 3pt, row.tolerance) }
    },
    small(row.origin),
  )),
)

#let result-table(design) = ruled(
  (1fr, auto, ..design.methods.map(_ => auto), auto),
  (left, center, ..design.methods.map(_ => right), left),
  (words.result, "", ..design.methods, words.unit),
  design.results.map(row => (row.label, symbol(row.symbol), by-method(design, row.values), small(row.unit))),
)

#let check-cell(cell) = if cell == none { small(words.not_made) } else {
  let (kind, word) = cell.outcome
  if kind == "good" and cell.used != "" { box[#cell.used#h(0.5em)#mark(kind)] } else [#cell.used #marked(kind, word)]
}

#let check-table(design) = ruled(
  (1fr, ..design.methods.map(_ => auto)),
  (left, ..design.methods.map(_ => right)),
  (words.check, ..design.methods),
  design.checks.map(row => (row.label, row.cells.map(check-cell))),
)

#let plain-table((heads, ..rows)) = ruled(
  (1.6fr, ..heads.slice(1).map(_ => 1fr)),
  range(heads.len()).map(x => if x == 0 { left } else { right }),
  heads,
  rows,
)

#let figure-of(figure) = block(breakable: false, spacing: 0pt, {
  block(below: 4pt, text(weight: "bold", size: 0.95em, figure.title))
  picture(figure.svg)
})

#let figure-row(figures) = block(breakable: false, spacing: 9pt, {
  let width = (data.width + data.gap) / figures.len() - data.gap
  across(..figures.map(figure => (width * 1pt, top, figure-of(figure))).intersperse((data.gap * 1pt, top, none)))
})

#let field(label, value, ..style) = grid.cell(..style, {
  block(below: 0.55em, text(size: 7pt, fill: ink.muted, label))
  value
})
