// The calculation report: the summary, then each design in full.

#import "parts.typ": *
#import "setting.typ": chosen, setting-sheet

#let title-block = data.title_block
#let in-full = "inputs" in data.designs.first()
#let (top-margin, bottom-margin) = (46pt, 42pt)
#let anchor(design) = label("design-" + design.number)

#let running-head(name) = small[#data.short_title #h(1fr) #name]

#let running-foot = context small({
  let (before, between, after) = words.page_of
  [#data.footer #h(1fr) #before#here().page()#between#counter(page).final().first()#after]
})

#set document(title: data.title, author: title-block.author.value)
#set page(
  paper: data.paper,
  margin: (x: 50% - data.width * 0.5pt, top: top-margin, bottom: bottom-margin),
  header: context if here().page() > 1 { running-head(words.summary) },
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
  let to-sign(label) = field(label, v(0.9em))
  grid(
    columns: (1.5fr, 1.5fr, 1fr),
    inset: 0.65em,
    stroke: 0.5pt + ink.muted,
    field(
      words.report,
      text(size: if data.title.clusters().len() > 70 { 1.33em } else { 2.1em }, weight: "bold", typed(data.title)),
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
  breakable: design.name.len() > 400,
  spacing: 0.9em,
  inset: (left: 9pt, top: 0.55em, bottom: 0.3em),
  stroke: (left: 2.5pt + ink.at(design.verdict.first()), top: hairline),
  {
    let about = {
      grid(
        columns: (1fr, auto),
        column-gutter: 6pt,
        align(horizon, text(size: 1.28em, weight: "bold")[#design.number#h(0.6em)#typed(design.name)]),
        badge(design.verdict),
      )
      block(above: 0.45em, small({
        design.kind
        if in-full { context link(anchor(design))[ · #words.page.join(str(locate(anchor(design)).page()))] }
      }))
      block(spacing: 0.8em, design.reason)
      uncovered(design)
    }
    block(below: 0.6em, grid(columns: (1fr, 1.2fr), column-gutter: 12pt, about, headlines(design)))
    if design.setting != none { chosen(design.setting) }
    messages(design)
  },
)

#let section(title) = heading(level: 2, title)
#let side-by-side(left, right) = block(above: 8pt, grid(columns: (59%, 38%), column-gutter: 3%, left, right))

// Each design starts a page, so that its sheets can go to the workshop alone.
#let details(design) = {
  set page(header: running-head(design.number + "  " + design.short_name))
  block(sticky: true, below: 7pt, inset: (top: 7pt), stroke: (top: 1.2pt + ink.text), grid(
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
  block(above: 10pt, figure-of(design.drawing))

  side-by-side(
    { section(words.inputs); input-table(design); small(design.input_legend) },
    { section(words.limits); text(size: 0.95em, list(..design.limits)) },
  )

  for (index, calculation) in design.calculations.enumerate() {
    section(calculation.title)
    block(sticky: true, below: 2pt, calculation.method)
    if index == 0 { block(sticky: true, above: 0.8em, below: 2pt, small(design.legend)) }
    for line in calculation.lines { step(line, data.sides) }
  }

  block(above: 14pt, grid(
    columns: (1fr, data.checks_width * 1pt),
    column-gutter: data.gap * 1pt,
    {
      section(design.results_title)
      result-table(design)
      if design.plot_beside != none { messages(design) }
    },
    {
      section(words.checks)
      if design.checks != () { check-table(design); par(small(words.check_legend)) }
      block(spacing: 0.9em, design.reason)
      uncovered(design)
      if design.plot_beside != none { section(words.plots); figure-of(design.plot_beside) }
    },
  ))
  if design.plot_beside == none { block(above: 8pt, messages(design)); section(words.plots) }
  for row in design.plots { figure-row(row) }
  for study in design.studies {
    section(study.title)
    for paragraph in study.paragraphs { block(sticky: study.table != none or study.svg != none, paragraph) }
    if study.table != none { plain-table(study.table) }
    if study.svg != none { picture(study.svg) }
  }
  if design.setting != none { pagebreak(weak: true); setting-sheet(design.setting) }
}

#let summary(size) = {
  set text(size: size)
  cover
  heading(level: 1, words.summary)
  if data.tally != "" { block(sticky: true, data.tally) }
  for design in data.designs { card(design) }
  let basis = text(size: 0.9em, data.basis.join(" "))
  block(width: 100%, above: 1em, inset: 0.7em, fill: ink.stripe, breakable: false, basis)
}

// The summary is set a little smaller if that keeps it to one page, and gets no second page for the drawing's sake.
#context {
  let fits(body) = measure(body, width: data.width * 1pt).height <= page.height - top-margin - bottom-margin
  let sizes = if data.designs.len() <= 8 { (9pt, 8.3pt, 7.7pt, 7.2pt) } else { () }
  let size = sizes.find(size => fits(summary(size)))
  let body = summary(if size == none { 9pt } else { size })
  body
  if data.drawing != none {
    let drawing = block(above: 14pt, figure-of(data.drawing))
    if fits(body + drawing) { drawing }
  }
}
#if in-full { data.designs.map(details).join() }
