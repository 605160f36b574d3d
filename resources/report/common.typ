// What the report and the window's Calculation view share. Every word arrives in `data`, as plain text.

#let data = json(bytes(sys.inputs.data))
#let words = data.words
#let ink = data.colours.pairs().map(((name, colour)) => (name, rgb(colour))).to-dict()
#let hairline = 0.4pt + ink.line

#let base-style(size, body) = {
  set text(font: data.fonts, size: size, fill: ink.text, lang: data.language, ligatures: false)
  set par(leading: 0.55em, spacing: 0.8em)
  body
}

#let small(body) = text(size: 0.88em, fill: ink.muted, body)

// A user's text, which may break anywhere inside a word that is too long for a line.
#let typed(string) = {
  show regex("[^ \n]{24,}"): word => word.text.clusters().chunks(4).map(chunk => box(chunk.join())).join()
  string
}

// Blocks side by side, each given as (width, alignment, content). A grid would lay each out several times over.
#let across(..cells) = stack(dir: ltr, ..cells.pos().map(((width, at, body)) => align(at, block(width: width, body))))

// Drawn, since the fonts have no such marks.
#let mark(kind) = {
  let stroke = (paint: ink.at(kind), thickness: 0.15em, cap: "round", join: "round")
  let path(..points) = {
    let (first, ..rest) = points.pos().map(((x, y)) => (x * 0.072em, y * 0.072em))
    place(curve(stroke: stroke, curve.move(first), ..rest.map(curve.line)))
  }
  box(width: 0.72em, height: 0.72em, {
    if kind == "good" {
      path((0, 5.5), (3.5, 9), (10, 1))
    } else if kind == "bad" {
      path((1, 1), (9, 9))
      path((9, 1), (1, 9))
    } else {
      path((5, 0.5), (10, 9.5), (0, 9.5), (5, 0.5))
    }
  })
}

#let marked(kind, word) = box[#mark(kind)#h(0.35em)#text(fill: ink.at(kind), weight: "bold", word)]
