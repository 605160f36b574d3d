// The window's Calculation view: a page for each line, so that it draws only those in sight.

#import "steps.typ": *

#set page(width: data.width * 1pt, height: auto, margin: (bottom: 0.5pt, rest: 0pt), fill: none)
#show: base-style.with(data.text_size * 1pt)
#show: math-style.with(data.math_size * 1pt)

#for line in data.lines {
  step(line, data.sides)
  pagebreak()
}
#block(inset: (y: 1em), small(data.legend))
