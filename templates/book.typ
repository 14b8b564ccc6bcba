// The functions that the program calls. Each takes one dictionary of data and gives content, which the
// program places on the page.

#import "style.typ": *
#import "cover.typ": cover
#import "title-block.typ": sheet-number, title-block

// Text of a paragraph or a cell. The program takes its lines apart, and aligns them itself.
#let running-text(data) = {
  set text(dir: if data.wording.arabic { rtl } else { ltr })
  set par(leading: 0pt)
  say(
    data.wording,
    size: data.size,
    fill: data.fill,
    weight: if data.bold { "bold" } else { "regular" },
    top-edge: data.pitch / 2,
    bottom-edge: -data.pitch / 2,
  )
}

#let numbered-heading(data) = {
  let is-chapter = data.level == 1
  let size = if is-chapter { 14pt } else { 11.5pt }
  let one(wording) = block({
    set par(leading: 0pt)
    set text(dir: if wording.title.arabic { rtl } else { ltr }, fill: accent, weight: "bold")
    if wording.number.text != "" {
      say(wording.number, size: size * 0.9, weight: "regular")
      if is-chapter and data.wordings.len() > 1 { linebreak() } else { h(0.6em) }
    }
    say(wording.title, size: size)
  })
  let body = block(
    width: 100%,
    inset: (bottom: if is-chapter { 2pt } else { 0pt }),
    stroke: (bottom: if is-chapter { 1pt + accent }),
    facing(data.wordings, one, widths: if is-chapter { (1fr, 1.1fr) } else { (auto, 1fr) }, is-arabic: wording => wording.title.arabic),
  )
  // The heading itself gives the PDF its bookmark.
  show heading: body
  heading(level: data.level, data.bookmark)
}

#let verdict(data) = block(
  width: 100%,
  inset: (x: 10pt, y: 5pt),
  stroke: 1.2pt + data.fill,
  facing(data.verdict, wording => passage(wording, size: 13pt, weight: "bold", fill: data.fill)),
)
