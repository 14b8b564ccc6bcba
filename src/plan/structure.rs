//! The building as it is found from the coordinates.

use super::faults;
use super::frame::{self, BeamStorey, ColumnStorey};
use super::junctions::{self, Junction};
use super::rooms::{self, Exposure};
use super::slab_supports::{self, Reaction};
use super::stacking::{self, BeamSeat, Footing};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Axis, Point, Stretch, TOLERANCE, tidy};
use crate::model::{Project, Wall, WallRole};
use crate::text::text;

#[derive(Clone, Debug, Default)]
pub struct Structure {
    /// By storey from the lowest, then in the workbook's order.
    pub walls: Vec<WallStorey>,
    /// For each storey, the spaces that its walls' centre lines close, with corners anticlockwise.
    pub rooms: Vec<Vec<Vec<Point>>>,
    pub reactions: Vec<Reaction>,
    /// By storey from the lowest; within one, each comes after those that it rests on.
    pub beams: Vec<BeamStorey>,
    /// Those that are placed in the plan, by storey from the lowest.
    pub columns: Vec<ColumnStorey>,
}

/// One wall over one storey. Places along it are measured from its row's first point.
#[derive(Clone, Debug)]
pub struct WallStorey {
    /// Its place in [`Structure::walls`].
    pub index: usize,
    pub row: Wall,
    pub storey: usize,
    pub axis: Axis,
    pub thickness: f64,
    /// Floor to floor.
    pub height: f64,
    /// Less the thickest slab over the storey.
    pub clear_height: f64,
    /// In order along the wall.
    pub openings: Vec<Hole>,
    /// In order along the wall.
    pub junctions: Vec<Junction>,
    /// The wall that carries on in line from its first and from its last point.
    pub continued: [Option<usize>; 2],
    /// Its faces that are out of doors. None for an internal wall.
    pub exposed: Vec<Exposure>,
    pub footing: Footing,
    /// The beams that carry it where no wall does.
    pub on_beams: Vec<BeamSeat>,
}

#[derive(Clone, Copy, Debug)]
pub struct Hole {
    /// Index into the project's openings.
    pub opening: usize,
    pub stretch: Stretch,
    pub sill: f64,
    pub height: f64,
}

impl Hole {
    pub fn is_door(&self) -> bool {
        self.sill <= TOLERANCE
    }
}

impl Structure {
    /// Reports every fault of the plan. Those that a dropped row could cause wait until `plan_is_whole`.
    pub fn find(project: &Project, plan_is_whole: bool, diagnostics: &mut Diagnostics) -> Self {
        let mut structure = Self::default();
        for storey in 0..project.storeys.len() {
            let first = structure.walls.len();
            for row in project.walls.iter().filter(|row| row.storeys.contains(storey)) {
                let wall = WallStorey::new(project, row, storey, structure.walls.len(), diagnostics);
                structure.walls.push(wall);
            }
            junctions::find(&mut structure.walls[first..]);
            structure.rooms.push(rooms::find(project, &mut structure.walls[first..]));
        }
        faults::overlaps(project, &structure, diagnostics);
        if plan_is_whole {
            frame::find(project, &mut structure, diagnostics);
            stacking::find(project, &mut structure, diagnostics);
            slab_supports::find(project, &mut structure, diagnostics);
            faults::doubts(project, &structure, diagnostics);
        }
        structure
    }

    pub fn in_storey(&self, storey: usize) -> &[WallStorey] {
        let first_from = |storey: usize| self.walls.partition_point(|wall| wall.storey < storey);
        &self.walls[first_from(storey)..first_from(storey + 1)]
    }

    pub fn named(&self, id: &str, storey: usize) -> Option<&WallStorey> {
        self.in_storey(storey).iter().find(|wall| wall.row.id == id)
    }
}

impl WallStorey {
    fn new(project: &Project, row: &Wall, storey: usize, index: usize, diagnostics: &mut Diagnostics) -> Self {
        let height = project.storeys[storey].height.value;
        let slabs = project.slabs_in(storey);
        let mut wall = Self {
            index,
            row: row.clone(),
            storey,
            axis: Axis::between(row.start, row.end),
            thickness: row.thickness.value,
            height,
            clear_height: height - slabs.map(|slab| slab.thickness.value).fold(0.0, f64::max),
            openings: Vec::new(),
            junctions: Vec::new(),
            continued: [None; 2],
            exposed: Vec::new(),
            footing: Footing::Ground,
            on_beams: Vec::new(),
        };
        wall.add_openings(project, diagnostics);
        wall
    }

    fn add_openings(&mut self, project: &Project, diagnostics: &mut Diagnostics) {
        let id = &self.row.id;
        for (index, opening) in project.openings.iter().enumerate() {
            if opening.wall != *id || !opening.storeys.contains(self.storey) {
                continue;
            }
            let stretch =
                Stretch { from: opening.position.value, to: tidy(opening.position.value + opening.width.value) };
            let top = opening.sill + opening.height.value;
            if top > self.height + TOLERANCE {
                diagnostics.error(
                    opening.height.cell,
                    text!(
                        "The opening's top is {top} m above the floor, in a storey of {height} m.",
                        "أعلى الفتحة يرتفع {top} m عن الأرضية، وارتفاع الطابق {height} m.",
                        top,
                        height = self.height
                    ),
                    text!("Check its height and its sill.", "دقّق ارتفاع الفتحة وجلستها."),
                );
            }
            if stretch.to > self.axis.length + TOLERANCE {
                diagnostics.error(
                    opening.position.cell,
                    text!(
                        "The opening ends {end} m along wall {id}, which is {length} m long.",
                        "تنتهي الفتحة على بعد {end} m من بداية الجدار {id} وطوله {length} m.",
                        end = stretch.to,
                        id,
                        length = self.axis.length
                    ),
                    text!(
                        "Measure its position from the wall's first point (X1, Y1) to its near edge.",
                        "قِس الموضع من النقطة الأولى للجدار (X1, Y1) إلى الحافة القريبة للفتحة."
                    ),
                );
            } else if let Some(other) = self.openings.iter().find(|other| other.stretch.within(stretch).length() > 1e-6)
            {
                diagnostics.error(
                    opening.position.cell,
                    text!(
                        "The opening overlaps, in plan, the one at {place}.",
                        "تتداخل الفتحة في المسقط مع الفتحة المدخلة في {place}.",
                        place = project.place(project.openings[other.opening].cell)
                    ),
                    text!(
                        "Move it, or give the two as one opening that takes in both.",
                        "غيّر موضعها، أو أدخل الفتحتين فتحةً واحدة تشملهما."
                    ),
                );
            } else {
                let sill = if opening.sill <= TOLERANCE { 0.0 } else { opening.sill };
                let height = opening.height.value.min(self.height - sill);
                self.openings.push(Hole { opening: index, stretch: stretch.within(self.axis.whole()), sill, height });
            }
        }
        self.openings.sort_by(|a, b| a.stretch.from.total_cmp(&b.stretch.from));
    }

    pub fn is_bearing(&self) -> bool {
        self.row.role == WallRole::Bearing
    }

    pub fn is_on_ground(&self) -> bool {
        matches!(self.footing, Footing::Ground)
    }

    pub fn is_external(&self) -> bool {
        !self.exposed.is_empty()
    }

    /// Its own length, and on to the centre line of a cross wall at whose face it was drawn to stop.
    pub fn reach(&self) -> Stretch {
        let places = || self.junctions.iter().map(|junction| junction.at);
        Stretch { from: places().fold(0.0, f64::min), to: places().fold(self.axis.length, f64::max) }
    }

    /// The area of its face over `stretch` and above `level`, less the openings.
    pub fn face_area(&self, stretch: Stretch, level: f64) -> f64 {
        let hole_area = |hole: &Hole| {
            hole.stretch.within(stretch).length() * (hole.sill + hole.height - hole.sill.max(level)).max(0.0)
        };
        stretch.length() * (self.height - level) - self.openings.iter().map(hole_area).sum::<f64>()
    }
}
