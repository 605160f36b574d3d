// A page for each character, to find those that no font has.

#set page(width: 12pt, height: 12pt, margin: 0pt)
#set text(font: "Roboto")
#for character in sys.inputs.data.codepoints() { page(character) }
