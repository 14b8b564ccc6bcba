// Fonts, colours and the setting of wording.
//
// A wording is data from the program: `(text: str, arabic: bool)`. A text of the book is an array of
// one or two wordings, English first.

#let accent = rgb(26, 58, 96)
#let quiet = luma(70)
#let shade = luma(236)
#let frame-line = 0.5pt + luma(60)

#let latin-fonts = ("Libertinus Serif", "Noto Naskh Arabic", "New Computer Modern Math")
// Digits and stops come from the Latin font in both languages, so that numbers look alike.
#let arabic-fonts = ((name: "Noto Naskh Arabic", covers: regex("[^!-~]")),) + latin-fonts


// Edges are lengths, so that Arabic and Latin text share a baseline.
#let say(wording, size: 9pt, ..style) = text(
  font: if wording.arabic { arabic-fonts } else { latin-fonts },
  lang: if wording.arabic { "ar" } else { "en" },
  size: size,
  top-edge: 0.95 * size,
  bottom-edge: -0.4 * size,
  fallback: false,
  overhang: false,
  // The one glyph for لله is extracted with its letters reversed, and could not be searched for.
  ligatures: "ل" not in wording.text,
  ..style,
  wording.text,
)

// A wording as a paragraph that runs in its own direction.
#let passage(wording, ..style) = block(spacing: 0pt, {
  set par(leading: 0pt)
  set text(dir: if wording.arabic { rtl } else { ltr })
  say(wording, ..style)
})

// Arabic over English.
#let stacked(wordings, ..style) = for wording in wordings.rev() { passage(wording, ..style) }

// English at the left edge and Arabic at the right one.
#let facing(wordings, show-one, widths: (auto, 1fr), is-arabic: wording => wording.arabic) = grid(
  columns: if wordings.len() == 1 { (1fr,) } else { widths },
  column-gutter: 12pt,
  ..wordings.map(one => grid.cell(align: if is-arabic(one) { right } else { left }, show-one(one))),
)

// Cells in the order of reading.
#let in-order(cells, rtl) = if rtl { cells.rev() } else { cells }
