//! Slabs, beams and columns.

use std::collections::HashMap;

use super::foundations::pad_levels;
use super::{Kind, Section, Solid, Substance, Works};
use crate::findings::{Cage, ColumnCage, Mark};
use crate::geometry::{Point, Polygon, Rectangle, Stretch};
use crate::model::layout::FloorKind;
use crate::model::{Breadth, narrowest};
use crate::plan::frame::{BeamStorey, ColumnStorey};

pub fn add(works: &mut Works) {
    let (project, structure) = (&works.results.project, &works.results.structure);
    for slab in &structure.slabs {
        let floor = narrowest(&project.layout.floors, |row| {
            row.storeys.contains(slab.storey).then(|| Breadth::default().over_storeys(row.storeys))
        });
        let substance = match floor {
            Some((_, floor)) if floor.kind.value != FloorKind::CastInPlace => Substance::Deck,
            _ if slab.detail.has_blocks() => Substance::Ribbed,
            _ => Substance::REINFORCED,
        };
        let levels = hanging(works, slab.storey, slab.thickness.value);
        works.solids.push(Solid {
            substance,
            ..Solid::new(Kind::Slab, slab.name(), slab.storey, slab.outline.clone(), levels)
        });
    }
    let mut spans: HashMap<(&str, usize), Vec<(Stretch, Cage)>> = HashMap::new();
    let mut cages = HashMap::new();
    for mark in works.results.marks() {
        match mark {
            Mark::SpanCage { beam, storey, stretch, cage } => {
                spans.entry((beam, *storey)).or_default().push((*stretch, *cage));
            }
            Mark::ColumnCage { column, cage } => _ = cages.insert(*column, *cage),
            _ => {}
        }
    }
    for beam in &structure.beams {
        add_beam(works, beam, &spans.remove(&(beam.row.id.as_str(), beam.storey)).unwrap_or_default());
    }
    structure.columns.iter().for_each(|column| add_column(works, column, cages.get(&column.index).copied()));
}

/// The levels of what hangs from the top of a storey.
fn hanging(works: &Works, storey: usize, depth: f64) -> Stretch {
    let top = works.levels(storey).to;
    Stretch { from: top - depth, to: top }
}

/// Span by span, since each has its own bars.
fn add_beam(works: &mut Works, beam: &BeamStorey, spans: &[(Stretch, Cage)]) {
    let size = Point { x: beam.row.width.value, y: beam.row.depth.value };
    let whole = beam.axis.whole().joined(beam.supported());
    for stretch in whole.cut_at(spans.iter().skip(1).map(|(stretch, _)| stretch.from)) {
        let cage = spans.iter().find(|(span, _)| span.contains(stretch.middle())).map(|(_, cage)| *cage);
        let outline = Polygon::band(&beam.axis, stretch, Stretch::around(0.0, size.x));
        let solid = Solid::new(Kind::Beam, &beam.row.id, beam.storey, outline, hanging(works, beam.storey, size.y));
        let solid = Solid { axis: Some(beam.axis.part(stretch)), ..solid };
        works.add_reinforced(solid, Section::of_beam(size, cage), stretch.length());
    }
}

fn add_column(works: &mut Works, column: &ColumnStorey, cage: Option<ColumnCage>) {
    let (project, levels) = (&works.results.project, works.levels(column.storey));
    let diameter = project.concrete.columns[column.row].diameter.value;
    let size = diameter.map_or(column.size, |diameter| Point { x: diameter, y: diameter });
    let outline = match diameter {
        Some(diameter) => Polygon::circle(column.at, diameter / 2.0),
        None => Polygon::of(Rectangle::centred(column.at, size).corners()),
    };
    let solid = Solid { source: column.index, ..Solid::new(Kind::Column, &column.id, column.storey, outline, levels) };
    let section = Section::of_column(size, diameter.is_some(), cage);
    if let Some((_, pad)) = pad_levels(project, column) {
        let neck = Stretch { from: pad.to, to: levels.from };
        works.add_reinforced(Solid { levels: neck, ..solid.clone() }.in_ground(), section, neck.length());
    }
    works.add_reinforced(solid, section, levels.length());
}
