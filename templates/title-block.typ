// The strip at the foot of every page.

#import "style.typ": *

#let sheet-width = 62pt
#let inset = (x: 3pt, y: 1pt)
#let label-size = 6.5pt
#let value-size = 9pt

#let field(one, rtl, ..style) = grid.cell(align: if rtl { right } else { left }, {
  block(spacing: 0pt, facing(one.label, wording => passage(wording, size: label-size, fill: quiet)))
  stacked(one.value, size: value-size, ..style)
})

#let title-block(data) = {
  let row(widths, cells) = grid(
    columns: in-order(widths, data.rtl),
    rows: auto,
    inset: inset,
    stroke: frame-line,
    ..in-order(cells, data.rtl),
  )
  let plain(one) = field(one, data.rtl)
  let verdict = grid.cell(
    align: center + horizon,
    stacked(data.verdict, size: 9pt, weight: "bold", fill: data.fill),
  )
  stack(
    row(
      (3fr, 2fr, 66pt, sheet-width),
      (field(data.project, data.rtl, weight: "bold"), ..(data.office, data.revision, data.sheet).map(plain)),
    ),
    row(
      (1fr, 1fr, 108pt, 54pt, 138pt),
      (..(data.engineer, data.checked-by, data.fingerprint, data.date).map(plain), verdict),
    ),
  )
}

// Laid over the title block, which is then drawn only once.
#let sheet-number(data) = block(width: 100%, inset: (top: inset.y + 1.35 * label-size), align(
  if data.rtl { left } else { right },
  block(width: sheet-width, align(center, passage(data.sheet, size: value-size, weight: "bold"))),
))
