// The calculation report: the summary, then each design in full.

#import "parts.typ": *

#let title-block = data.title_block
#let anchor(design) = label("design-" + design.number)

// Names the designs that a page carries.
#let running-head = context if here().page() > 1 {
  let this = here().page()
  let pages = data.designs.filter(design => "inputs" in design).map(design => locate(anchor(design)))
  let first = pages.filter(at => at.page() < this or at.page() == this and at.position().y < 90pt).len()
  let last = pages.filter(at => at.page() <= this).len()
  let names = data.designs.slice(calc.max(first - 1, 0), last).map(design => design.number + "  " + design.short_name)
  small[#data.short_title #h(1fr) #names.join("   |   ")]
}

#let running-foot = context small({
  let (before, between, after) = words.page_of
  [#data.footer #h(1fr) #before#here().page()#between#counter(page).final().first()#after]
})

#set document(title: data.title, author: title-block.author.value)
#set page(
  paper: data.paper,
  margin: (x: 50% - data.width * 0.5pt, top: 50pt, bottom: 46pt),
  header: running-head,
  footer: running-foot,
)
#show: base-style.with(8.3pt)
#show: math-style.with(data.math_size * 1pt)
#set list(marker: text(fill: ink.muted)[•], spacing: 0.7em, body-indent: 0.5em)
#show heading: it => block(sticky: true, above: 13pt, below: 6pt, it.body)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 10pt)

#let cover = {
  let entry(key, ..style) = field(title-block.at(key).label, typed(title-block.at(key).value), ..style)
  let to-sign(label) = field(label, v(8pt))
  grid(
    columns: (1.5fr, 1.5fr, 1fr),
    inset: 5pt,
    stroke: 0.5pt + ink.muted,
    field(
      words.report,
      text(size: if data.title.clusters().len() > 70 { 12pt } else { 17pt }, weight: "bold", typed(data.title)),
      colspan: 2,
      fill: ink.stripe,
    ),
    field(words.printed, data.date, fill: ink.stripe),
    entry("company"), entry("document_number"), entry("revision"),
    entry("author"), to-sign(words.signature), to-sign(words.date),
    entry("checked_by"), to-sign(words.signature), to-sign(words.date),
    ..if title-block.notes.value != "" { (entry("notes", colspan: 3),) },
  )
}

#let card(design) = block(
  width: 100%,
  breakable: false,
  spacing: 7pt,
  inset: (left: 9pt, top: 5pt, bottom: 2pt),
  stroke: (left: 2.5pt + ink.at(design.verdict.first()), top: hairline),
  grid(
    columns: (1fr, 252pt),
    column-gutter: 14pt,
    {
      grid(
        columns: (1fr, auto),
        column-gutter: 6pt,
        {
          text(size: 10.5pt, weight: "bold")[#design.number#h(0.6em)#typed(design.name)]
          block(above: 4pt, small({
            design.kind
            if "inputs" in design {
              context link(anchor(design))[ · #words.page.join(str(locate(anchor(design)).page()))]
            }
          }))
        },
        badge(design.verdict),
      )
      block(spacing: 0.8em, design.reason)
      messages(design.messages)
      v(3pt)
    },
    headlines(design),
  ),
)

#let section(title) = heading(level: 2, title)
#let side-by-side(left, right) = block(above: 13pt, grid(columns: (1.45fr, 1fr), column-gutter: 14pt, left, right))

#let details(design) = {
  block(sticky: true, above: 20pt, below: 7pt, inset: (top: 7pt), stroke: (top: 1.2pt + ink.text), grid(
    columns: (1fr, auto),
    column-gutter: 10pt,
    [
      #heading(level: 1)[#design.number#h(0.6em)#typed(design.name)] #anchor(design)
      #small(design.kind)
    ],
    badge(design.verdict),
  ))
  block(sticky: true, strong(design.reason))
  if design.notes != "" { par[#strong(title-block.notes.label) #h(0.4em) #typed(design.notes)] }
  par(design.how_it_works)
  par(small(design.source))

  side-by-side(
    { section(words.inputs); input-table(design); small(design.input_legend) },
    { section(words.limits); text(size: 0.95em, list(..design.limits)) },
  )
  // Floating, so that the steps fill the page where the drawing no longer fits.
  place(bottom, float: true, clearance: 10pt, figure-of(design.drawing))

  for calculation in design.calculations {
    section(calculation.title)
    block(sticky: true, below: 2pt, calculation.method)
    for line in calculation.lines { step(line, data.sides) }
  }
  block(above: 6pt, small(design.legend))

  block(breakable: false, side-by-side(
    { section(design.results_title); result-table(design) },
    {
      section(words.checks)
      if design.checks.len() > 0 { check-table(design); par(small(words.check_legend)) } else { par(design.reason) }
      messages(design.messages)
    },
  ))

  section(words.plots)
  for row in design.plots {
    block(breakable: false, below: 9pt, grid(columns: row.map(_ => 1fr), column-gutter: data.gap * 1pt, ..row.map(figure-of)))
  }
  for study in design.studies {
    section(study.title)
    for paragraph in study.paragraphs { par(paragraph) }
    if study.table != none { plain-table(study.table) }
    if study.svg != none { picture(study.svg) }
  }
}

#cover
#heading(level: 1, words.summary)
#if data.tally != "" { block(sticky: true, data.tally) }
#for design in data.designs {
  card(design)
  if "summary_drawing" in design { picture(design.summary_drawing) }
}
#block(width: 100%, above: 9pt, inset: 7pt, fill: ink.stripe, breakable: false, {
  set text(size: 0.92em)
  list(spacing: 0.6em, ..data.basis)
})

#for (index, design) in data.designs.filter(design => "inputs" in design).enumerate() {
  if index == 0 and data.details_on_new_page { pagebreak() }
  details(design)
}
