// What was chosen, for the summary, and the fitter's setting sheet. `setting` is what setting_sheet.py gives.

#import "common.typ": *

#let entries(rows) = grid(
  columns: (auto, 1fr),
  column-gutter: 0.7em,
  row-gutter: 0.8em,
  ..rows.map(((name, value)) => (strong(name), value)).flatten(),
)

#let chosen(setting) = block(width: 100%, spacing: 0.7em, inset: (y: 0.6em), stroke: (y: hairline), grid(
  columns: (1fr, 1.12fr),
  column-gutter: 12pt,
  entries(setting.parts), entries(setting.figures),
))

#let blanks(boxes) = grid(
  columns: boxes.map(_ => 1fr),
  column-gutter: 6pt,
  ..boxes.map(((name, unit)) => block(width: 100%, height: 2.9em, inset: 3pt, stroke: 0.7pt + ink.text, {
    text(size: 0.85em, fill: ink.muted, name)
    place(bottom + right, small(unit))
  })),
)

// The first row is looked up and the last is read off.
#let look-up(rows) = table(
  columns: (auto, ..rows.first().slice(1).map(_ => 1fr)),
  align: (x, y) => horizon + if x == 0 { left } else { center },
  inset: (x, y) => (x: if x == 0 { 4pt } else { 1pt }, y: 0.4em),
  stroke: 0.4pt + ink.muted,
  fill: (x, y) => if y == 0 or y == rows.len() - 1 { ink.stripe },
  ..rows.enumerate().map(((y, row)) => if y in (0, rows.len() - 1) { row.map(strong) } else { row }).flatten(),
)

#let task(number, step) = grid(
  columns: (1.6em, 1fr),
  strong[#number],
  {
    [#strong(step.title) #step.text]
    if step.blanks != () { block(above: 0.7em, blanks(step.blanks)) }
    if step.table != () and step.table.first().len() > 1 { block(above: 0.7em, look-up(step.table)) }
  },
)

#let banner(kind, body) = block(width: 100%, spacing: 0.8em, inset: 0.6em, fill: ink.at(kind + "_fill"), {
  mark(kind) + h(0.5em) + strong(body)
})

#let sheet-body(setting, size) = {
  set text(size: size)
  block(below: 0.8em, inset: (top: 7pt), stroke: (top: 1.2pt + ink.text), grid(
    columns: (auto, 1fr),
    column-gutter: 12pt,
    align: (left + bottom, right + bottom),
    heading(level: 2, text(size: 13pt, setting.title)), text(size: 1.2em, typed(setting.name)),
  ))
  if setting.refusal != "" { banner("bad", setting.refusal) }
  grid(columns: setting.headlines.map(_ => 1fr), ..setting.headlines.map(((name, main, detail)) => {
    block(below: 0.5em, small(name))
    [#text(size: 1.3em, weight: "bold", main) #h(0.3em) #box(small(detail))]
  }))
  chosen(setting)
  banner("warn", setting.warning)
  for (index, step) in setting.tasks.enumerate() { block(spacing: 0.9em, task(index + 1, step)) }
}

// Exactly one page: the drawing takes the room that the words leave, if that is enough to read it.
#let setting-sheet(setting) = layout(page => {
  let left(size) = page.height - measure(sheet-body(setting, size), width: page.width).height
  let size = (9.4pt, 8.8pt, 8.2pt).find(size => left(size) > 190pt)
  if size == none { size = 7.6pt }
  block(spacing: 0pt, sheet-body(setting, size))
  if left(size) > 140pt {
    let height = calc.min(left(size) - 10pt, 0.45 * page.width)
    block(above: 8pt, below: 0pt, width: 100%, align(center, image(bytes(setting.drawing), format: "svg", height: height)))
  }
})
