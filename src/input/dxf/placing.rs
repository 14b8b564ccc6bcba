//! Puts each block where it is inserted.

use std::collections::HashMap;
use std::rc::Rc;

use super::entities::{Item, items};
use super::records::{Record, Sections, number};
use super::shapes::{Frame, Shape};
use super::{Caption, Curve, Drawing, LINES, Layer, Line, NESTING, Origin, too_large};
use crate::geometry::Point;
use crate::text::spelling::quoted;
use crate::text::{Text, text};

/// Past it, a coordinate is a fault of the file.
const FARTHEST: f64 = 1e12;
/// What a block has on this layer takes the layer of its insert.
const LAYER_ZERO: usize = 0;

/// A block's records, and its items once they are read.
type Content<'a> = (&'a [Record<'a>], Option<Rc<[Item]>>);

struct Placer<'a> {
    sections: &'a Sections<'a>,
    drawing: Drawing,
    /// By their names in capitals.
    layers: HashMap<String, usize>,
    blocks: HashMap<String, usize>,
    /// Each block's records, its header first, and its items once it has been inserted.
    contents: Vec<Content<'a>>,
    /// The blocks that are being placed, from the outermost in.
    open: Vec<usize>,
    count: usize,
}

pub fn place(sections: &Sections) -> Result<Drawing, Text> {
    const FROZEN: i32 = 1;
    let mut placer = Placer {
        sections,
        drawing: Drawing { unit_code: sections.unit_code, ..Drawing::default() },
        layers: HashMap::new(),
        blocks: HashMap::new(),
        contents: Vec::new(),
        open: Vec::new(),
        count: 0,
    };
    placer.layer(b"0");
    for record in &sections.layers {
        let layer = placer.layer(record.bytes(2));
        placer.drawing.layers[layer].is_hidden = record.whole(70) & FROZEN != 0 || record.whole(62) < 0;
    }
    for records in sections.blocks.chunk_by(|_, next| next.kind != b"BLOCK") {
        let name = sections.decoder.text(records[0].bytes(2));
        placer.blocks.insert(name.to_uppercase(), placer.contents.len());
        placer.drawing.blocks.push(name);
        placer.contents.push((records, None));
    }
    let all = placer.items(&sections.entities)?;
    placer.place(&all, &Frame::SAME, LAYER_ZERO)?;
    Ok(placer.drawing)
}

impl Placer<'_> {
    fn layer(&mut self, name: &[u8]) -> usize {
        let name = Some(self.sections.decoder.text(name)).filter(|name| !name.is_empty()).unwrap_or_else(|| "0".into());
        *self.layers.entry(name.to_uppercase()).or_insert_with(|| {
            self.drawing.layers.push(Layer { name, is_hidden: false });
            self.drawing.layers.len() - 1
        })
    }

    fn items(&mut self, records: &[Record]) -> Result<Rc<[Item]>, Text> {
        let mut known: HashMap<Vec<u8>, usize> = HashMap::new();
        let decoder = self.sections.decoder;
        let layer = |name: &[u8]| *known.entry(name.to_vec()).or_insert_with(|| self.layer(name));
        Ok(items(records, decoder, layer)?.into())
    }

    fn count(&mut self, more: usize) -> Result<(), Text> {
        self.count += more;
        LINES.check(self.count).map_err(too_large)
    }

    fn place(&mut self, items: &[Item], by: &Frame, inherited: usize) -> Result<(), Text> {
        for item in items {
            let layer = if item.layer == LAYER_ZERO { inherited } else { item.layer };
            let origin = Origin { layer, block: self.open.last().copied(), is_dashed: item.is_dashed };
            let mut shape = item.shape.placed(by);
            if !shape.points().iter().all(|point| point.x.abs() < FARTHEST && point.y.abs() < FARTHEST) {
                shape = Shape::Unread("NaN".into());
            }
            self.count(match &shape {
                Shape::Caption { text, .. } | Shape::Insert { name: text, .. } | Shape::Unread(text) => {
                    text.len() / 32 + 1
                }
                _ => shape.points().len() - 1,
            })?;
            match shape {
                Shape::Line { ends, width, bounds_a_fill } if ends[0] != ends[1] => {
                    self.drawing.lines.push(Line { origin, ends, width, bounds_a_fill });
                }
                Shape::Curve { points, centre } => {
                    let centre = centre.filter(|centre| centre.length() < FARTHEST);
                    self.drawing.curves.push(Curve { origin, points, centre });
                }
                Shape::Caption { at, text } if at.length() < FARTHEST => {
                    self.drawing.captions.push(Caption { at, text })
                }
                Shape::Insert { name, frame, steps } => self.insert(&name, frame, steps, layer)?,
                Shape::Unread(kind) => *self.drawing.unread.entry((layer, kind)).or_default() += 1,
                Shape::Line { .. } | Shape::Caption { .. } => {}
            }
        }
        Ok(())
    }

    fn insert(&mut self, name: &str, frame: Frame, steps: [(Point, usize); 2], layer: usize) -> Result<(), Text> {
        const EXTERNAL: i32 = 4;
        let block = self.blocks.get(&name.to_uppercase()).copied();
        let Some(block) = block.filter(|&block| self.contents[block].0[0].whole(70) & EXTERNAL == 0) else {
            *self.drawing.unread.entry((layer, format!("XREF {name}"))).or_default() += 1;
            return Ok(());
        };
        if self.open.contains(&block) {
            return Err(text!(
                "Block {name} holds itself. Mend the drawing in the CAD program (AUDIT), and save it again as DXF.",
                "البلوك {name} يحتوي على نفسه. أصلح الرسم في برنامج الرسم (بالأمر AUDIT) ثم احفظه من جديد بصيغة DXF.",
                name = quoted(name)
            ));
        }
        self.open.push(block);
        NESTING.check(self.open.len()).map_err(too_large)?;
        let (records, known) = self.contents[block].clone();
        let own = &records
            [1..records.iter().skip(1).position(|record| record.kind == b"ENDBLK").map_or(records.len(), |at| at + 1)];
        let items = known.map_or_else(|| self.items(own), Ok)?;
        self.contents[block] = (&records[..1], Some(items.clone()));
        let [x, y] = [10, 20].map(|code| number(&records[0].pairs, code).unwrap_or(0.0));
        let [(across, columns), (up, rows)] = steps;
        self.count(columns * rows - 1)?;
        for copy in 0..columns * rows {
            let origin =
                frame.point(Point { x: -x, y: -y }) + across * (copy % columns) as f64 + up * (copy / columns) as f64;
            self.place(&items, &Frame { origin, ..frame }, layer)?;
        }
        self.open.pop();
        Ok(())
    }
}
