// The lines of a calculation. Only `math` and `equation` are evaluated, and no user's text reaches them.

#import "common.typ": *

#let notation = (
  frac: (top, bottom) => math.display(math.frac(top, bottom)), // a checker must be able to read a nested one
  opening: math.stretch(sym.paren.l, size: 2em),
  closing: math.stretch(sym.paren.r, size: 2em),
  result: string => text(font: "Roboto", weight: "bold", size: 0.92em, string),
)

#let formula(source, block: true) = math.equation(block: block, eval(source, mode: "math", scope: notation).body)

#let math-style(size, body) = {
  show math.equation: set text(size: size)
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): set block(spacing: 0.5em)
  show math.equation.where(block: true): set par(leading: 0.6em)
  body
}

#let working(line) = {
  if line.kind == "stated" and line.equation == "" and line.remark != "" {
    formula(line.math, block: false) + h(1.2em) + small(line.remark)
  } else {
    if line.math != "" { formula(line.math) }
    if line.remark != "" { block(spacing: 0.6em, small(line.remark)) }
    if line.equation != "" { formula(line.equation) }
  }
}

#let origin(line) = {
  small(line.source)
  if line.outcome != none { h(0.6em) + marked(..line.outcome) }
}

// With the values and the checks beneath it that the other method has printed.
#let subheading(line) = {
  text(weight: "bold", fill: ink.accent, line.label)
  let shared = line.at("shared", default: none)
  if shared != none {
    let symbols = shared.symbols.map(symbol => formula(symbol, block: false)).join(", ")
    let named = (symbols, ..shared.checks).filter(part => part != none).join("; ")
    if line.label != "" { h(1.2em, weak: true) + " " }
    small(shared.words)
    if named != none [#small(":") #named]
  }
}

#let case(line) = text(style: "italic", fill: ink.muted, line.label)

// The name, the working and its source side by side, or where the page is narrow the name above.
#let step(line, sides) = block(
  width: 100%,
  spacing: 0pt,
  breakable: false,
  sticky: line.kind in ("heading", "remark") and not line.at("alone", default: false),
  inset: if line.kind == "heading" { (top: 0.85em, bottom: 0.45em) } else { (y: 0.34em) },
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
    if line.outcome != none { source += data.outcome_width * data.math_size }
    across(
      ((name - 8) * 1pt, horizon, line.label),
      (8pt, horizon, none),
      (100% - (name + source) * 1pt, horizon, working(line)),
      (source * 1pt, right + horizon, origin(line)),
    )
  },
)
