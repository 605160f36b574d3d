// The workshop pack's sheets. Each arrives whole, as SVG at its paper's size.

#import "common.typ": base-style, data, ink, small
#import "setting.typ": setting-sheet

#set document(title: data.title)
#set text(font: data.fonts, lang: data.language)

#for sheet in data.pages {
  page(width: sheet.width * 1pt, height: sheet.height * 1pt, margin: 0pt, {
    place(hide(heading(level: 2, sheet.name))) // for the viewer's list of contents
    place(image(bytes(sheet.svg), format: "svg", width: 100%))
  })
}

#if data.setting != none {
  let stamp = if data.stamp != none { align(center, text(size: 14pt, weight: "bold", fill: ink.bad, data.stamp)) }
  let foot = text(size: 9pt, small[#data.foot.first() #h(1fr) #data.foot.last()])
  page(paper: "a4", margin: (left: 57pt, right: 38pt, y: 46pt), header: stamp, footer: foot, {
    base-style(9pt, setting-sheet(data.setting))
  })
}
