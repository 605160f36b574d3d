// The lines of a calculation. Only `math` and `equation` are evaluated, and no user's text reaches them.

#import "common.typ": *

#let notation = (
  frac: (top, bottom) => math.display(math.frac(top, bottom)), // a checker must be able to read a nested one
  opening: math.stretch(sym.paren.l, size: 2em),
  closing: math.stretch(sym.paren.r, size: 2em),
  result: string => text(font: "Roboto", weight: "bold", size: 0.92em, string),
)

#let formula(source) = math.equation(block: true, eval(source, mode: "math", scope: notation).body)

#let math-style(size, body) = {
  show math.equation: set align(left)
  show math.equation: set block(spacing: 0.5em)
  show math.equation: set text(size: size, weight: 450)
  show math.equation: set par(leading: 0.6em)
  body
}

#let working(line) = {
  if line.kind == "stated" and line.equation == "" {
    grid(columns: (auto, 1fr), column-gutter: 1.2em, align: horizon, formula(line.math), small(line.remark))
  } else {
    if line.math != "" { formula(line.math) }
    if line.remark != "" { block(spacing: 0.6em, small(line.remark)) }
    if line.equation != "" { formula(line.equation) }
  }
}

#let origin(line) = {
  if line.outcome != none { marked(..line.outcome) }
  if line.outcome != none and line.source != "" { linebreak() }
  small(line.source)
}

#let subheading(line) = text(weight: "bold", fill: ink.accent, line.label)
#let case(line) = text(style: "italic", fill: ink.muted, line.label)

// The name, the working and its source side by side, or where the page is narrow the name above.
#let step(line, sides) = block(
  width: 100%,
  spacing: 0pt,
  breakable: false,
  sticky: line.kind in ("heading", "remark"),
  inset: if line.kind == "heading" { (top: 1em, bottom: 0.45em) } else { (y: 0.42em) },
  stroke: (bottom: hairline),
  if line.kind == "heading" {
    subheading(line)
  } else if line.kind == "remark" {
    case(line)
  } else if sides == none {
    grid(columns: (1fr, auto), column-gutter: 1em, align: (left, right), line.label, origin(line))
    block(above: 0.6em, inset: (left: 1em), working(line))
  } else {
    let (name, source) = sides
    grid(
      columns: (name * 1pt, 1fr, source * 1pt),
      align: (left + horizon, left + horizon, right + horizon),
      pad(right: 0.8em, line.label), working(line), origin(line),
    )
  },
)
