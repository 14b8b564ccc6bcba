//! Carries load through a beam or a column to what it rests on.

use super::{Concentrated, PointSource, Takedown};
use crate::calc::at_least;
use crate::geometry::Trapezoid;
use crate::loads::{Load, REINFORCED_CONCRETE};
use crate::model::Project;
use crate::plan::Structure;
use crate::plan::frame::{BeamStorey, ColumnStorey, Contact, Rest};

impl Takedown {
    /// `slabs` holds the load on each square metre of each slab.
    pub fn carry_beam(&mut self, project: &Project, structure: &Structure, beam: &BeamStorey, slabs: &[Load]) {
        let (row, loads) = (&beam.row, &mut self.beams[beam.index]);
        let weight = |depth: f64| REINFORCED_CONCRETE * row.width.value * depth;
        // The depth that lies within the slab is in the slab's weight too.
        let shared = beam.slabs.iter().map(|share| structure.slabs[share.slab].thickness.value).fold(0.0, f64::max);
        let own = Load {
            doubtful: weight(shared.min(row.depth.value)),
            ..Load::typed(weight(row.depth.value) + row.dead, row.live, project.is_for_storage())
        };
        loads.own = own * beam.axis.length;
        loads.loading.spread.push((Trapezoid::even(beam.axis.whole(), 1.0), own));
        for share in &beam.slabs {
            loads.loading.spread.push((share.shape, slabs[share.slab].as_share(share.kind)));
        }
        loads.solve(beam);
        for (support, load) in beam.supports.iter().zip(loads.reactions.clone()) {
            match support.on {
                Rest::Column(column) => self.columns[column].floor = self.columns[column].floor + load,
                Rest::Beam { beam, at } => self.beams[beam].loading.points.push((at, load)),
                Rest::Wall(contact) => self.put_on_wall(contact, load, PointSource::Beam(beam.index, contact)),
            }
        }
    }

    pub fn carry_column(&mut self, project: &Project, structure: &Structure, column: &ColumnStorey) {
        let (row, loads) = (&project.concrete.columns[column.row], &mut self.columns[column.index]);
        loads.floor = loads.floor + Load::typed(row.dead.or(0.0), row.live.or(0.0), project.is_for_storage());
        loads.own = Load::given(REINFORCED_CONCRETE * column.size.x * column.size.y * column.height, 0.0);
        let load = loads.total();
        // What the engineer's analysis puts on it beyond that goes down too, unless the column below is given as much.
        let given = given_force(project, column);
        let is_given_below = matches!(column.stands_on, Some(Rest::Column(below)) if at_least(given_force(project, &structure.columns[below]), given));
        let more = if is_given_below { 0.0 } else { (given - load.total()).max(0.0) };
        let load = load + Load::given(more, 0.0).as_surcharge();
        match column.stands_on {
            None => {}
            Some(Rest::Column(below)) => self.columns[below].above = self.columns[below].above + load,
            Some(Rest::Beam { beam, at }) => self.beams[beam].loading.points.push((at, load)),
            Some(Rest::Wall(contact)) => self.put_on_wall(contact, load, PointSource::Column(column.index, contact)),
        }
    }

    fn put_on_wall(&mut self, contact: Contact, load: Load, source: PointSource) {
        let Contact { wall, at, along: width, eccentricity, .. } = contact;
        self.walls[wall].contacts.push(Concentrated { at, width, load, eccentricity, source });
    }
}

/// A column's greatest force from the engineer's analysis, brought back to service: no combination has under 1.2 on
/// its loads, and wind raises the wall's stress by 1.25 (5-6).
fn given_force(project: &Project, column: &ColumnStorey) -> f64 {
    let rows = project.concrete.forces.iter().filter(|row| row.acts_on(&column.id, column.storey));
    rows.map(|row| row.axial.value / 1.5).fold(0.0, f64::max)
}
