// The first page. The attachments hang on it.

#import "style.typ": *

#let logo(picture) = image(
  picture.pixels,
  format: (encoding: "rgba8", width: picture.width, height: picture.height),
  width: 60mm,
  height: 22mm,
  fit: "contain",
)

// A line for each fact: its English label, its value, its Arabic label.
#let facts(data) = {
  let label(wording) = grid.cell(align: if wording.arabic { right } else { left }, passage(wording, size: 10pt, fill: quiet))
  let is-bilingual = data.title.len() > 1
  let side = if is-bilingual { center } else if data.rtl { right } else { left }
  grid(
    columns: if is-bilingual { (95pt, 1fr, 95pt) } else { in-order((110pt, 1fr), data.rtl) },
    inset: (x: 4pt, y: 3pt),
    stroke: (bottom: 0.3pt + luma(170)),
    ..for fact in data.facts {
      let value = grid.cell(align: side, stacked(fact.value, size: 10.5pt))
      let cells = (label(fact.label.first()), value) + fact.label.slice(1).map(label)
      in-order(cells, data.rtl and not is-bilingual)
    },
  )
}

#let revisions(data) = grid(
  columns: in-order((48pt, 60pt, 2.4fr, 1fr, 1fr), data.rtl),
  inset: (x: 3pt, y: 1.5pt),
  align: center + horizon,
  stroke: frame-line,
  fill: (_, row) => if row == 0 { shade },
  ..in-order(data.revision-headings.map(heading => stacked(heading, size: 9pt)), data.rtl),
  ..for revision in data.revisions {
    in-order(revision.map(cell => if cell == () { v(11pt) } else { stacked(cell, size: 9pt) }), data.rtl)
  },
)

#let seals(data) = grid(
  columns: (1fr,) * data.seals.len(),
  rows: 34mm,
  inset: 3pt,
  align: center,
  stroke: frame-line,
  ..in-order(data.seals.map(seal => stacked(seal, size: 9pt, fill: quiet)), data.rtl),
)

#let cover(data) = block(width: 100%, height: 100%, {
  for file in data.attachments {
    pdf.attach(file.name, file.bytes, relationship: file.role, mime-type: file.kind, description: file.description)
  }
  set block(spacing: 8pt)
  set align(center)
  if data.logo != none { logo(data.logo) }
  stacked(data.office, size: 13pt, fill: accent)
  v(2fr)
  line(length: 100%, stroke: 1.5pt + accent)
  stacked(data.title, size: 26pt, weight: "bold", fill: accent)
  v(6pt)
  stacked(data.subtitle, size: 10.5pt, fill: quiet)
  line(length: 100%, stroke: 0.5pt + accent)
  v(1fr)
  stacked(data.project, size: 18pt, weight: "bold")
  v(1fr)
  facts(data)
  v(1fr)
  block(inset: (x: 24pt, y: 5pt), stroke: 1.2pt + data.fill, stacked(
    data.verdict,
    size: 12pt,
    weight: "bold",
    fill: data.fill,
  ))
  v(1fr)
  seals(data)
  revisions(data)
})
