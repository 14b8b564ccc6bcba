//! Where the rows of tie columns and ring beams put them (3-4).

use super::stacking::Footing;
use super::structure::{Structure, WallStorey};
use crate::calc::at_most;
use crate::geometry::{Point, Stretch, TOLERANCE};
use crate::model::layout::{RingBeam, RingLevel, TieColumn};
use crate::model::{MaterialKind, Project, narrowest};

/// 3-4-1-a, in metres.
pub const TIE_SPACING: f64 = 5.0;
/// 3-4-1: the length of a lap or an anchorage, in diameters of the bar.
pub const LAP: f64 = 60.0;
/// Bars can be cranked from one tie column to another that is this near in plan, in metres.
const SAME_COLUMN: f64 = 0.1;

#[derive(Clone, Debug, Default)]
pub struct Ties {
    /// By storey.
    pub columns: Vec<Vec<PlacedTie>>,
    /// For each of the structure's walls, the tie columns in its masonry, in order along it.
    pub on_wall: Vec<Vec<TieOnWall>>,
}

#[derive(Clone, Copy, Debug)]
pub struct PlacedTie {
    /// Index into the layout's tie columns.
    pub row: usize,
    pub at: Point,
    /// The structure's wall that it was placed on. At a junction it serves the other too.
    pub wall: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct TieOnWall {
    /// Index into the layout's tie columns.
    pub row: usize,
    /// From the wall's first point.
    pub at: f64,
}

/// Whether the wall code's ties apply: reinforced concrete walls follow their own code (1-4-2).
pub fn takes_ties(project: &Project, wall: &WallStorey) -> bool {
    wall.is_bearing()
        && !wall.is_outside
        && project.materials[wall.row.material.value].kind != MaterialKind::ReinforcedConcrete
}

/// A wall's ring beam at one level.
pub fn ring_beam<'a>(project: &'a Project, wall: &WallStorey, level: RingLevel) -> Option<&'a RingBeam> {
    let breadth = |beam: &RingBeam| {
        let fits = (beam.reach.wall.is_some() || wall.is_bearing())
            && beam.level.map_or(level != RingLevel::MidHeight, |own| own == level)
            && (level != RingLevel::Footing || wall.is_on_ground());
        Some(beam.reach.over(&wall.row.id, wall.storey).filter(|_| fits)?.names_a_place(beam.level.is_some()))
    };
    narrowest(&project.layout.ring_beams, breadth).map(|(_, beam)| beam)
}

/// The places on a wall where 3-4-1-a asks for a tie column: its junctions and its free ends.
pub fn sites(wall: &WallStorey) -> Vec<f64> {
    let junctions = || wall.junctions.iter().map(|junction| junction.at);
    let ends = [0.0, wall.axis.length].into_iter().zip(wall.continued);
    let is_free = |(end, next): &(f64, Option<usize>)| {
        next.is_none()
            && wall.reach().widened(-TOLERANCE).distance(*end) > 0.0
            && junctions().all(|at| (at - end).abs() > wall.thickness)
    };
    junctions().chain(ends.filter(is_free).map(|(end, _)| end)).filter(|&at| !wall.is_open_at(at)).collect()
}

impl Ties {
    /// From the top down, so that each column that a typical row places runs on to the footing.
    pub fn place(project: &Project, structure: &Structure) -> Self {
        let mut ties =
            Self { columns: vec![Vec::new(); project.storeys.len()], on_wall: vec![Vec::new(); structure.walls.len()] };
        for storey in (0..project.storeys.len()).rev() {
            for (row, tie) in project.layout.tie_columns.iter().enumerate() {
                let wall = tie
                    .reach
                    .wall
                    .as_ref()
                    .and_then(|id| structure.named(id, storey).and_then(|wall| Some((wall, wall.part(id)?))));
                if let (Some((wall, part)), Some(at), true) =
                    (wall, tie.position.value, tie.reach.storeys.contains(storey))
                {
                    ties.put(structure, wall, wall.reach().clamp(part.place(at)), row);
                }
            }
            let typical = typical_rows(project, structure.in_storey(storey));
            for &(wall, row) in &typical {
                let above = ties.columns.get(storey + 1).into_iter().flatten();
                let carried = above.filter_map(|tie| wall.place_of(tie.at)).collect::<Vec<f64>>();
                let wanted = carried.into_iter().map(|at| (at, SAME_COLUMN / 2.0));
                for (at, near) in wanted.chain(sites(wall).into_iter().map(|at| (at, wall.thickness))) {
                    if !ties.has_near(wall, at, near) {
                        ties.put(structure, wall, at, row);
                    }
                }
            }
            for &(wall, row) in &typical {
                ties.fill_gaps(structure, wall, row, project.layout.tie_columns[row].width.value);
            }
        }
        ties
    }

    pub fn has_near(&self, wall: &WallStorey, at: f64, distance: f64) -> bool {
        self.on_wall[wall.index].iter().any(|tie| at_most((tie.at - at).abs(), distance))
    }

    /// The stretches between neighbouring tie columns that touch a wall. They run on through walls in
    /// line with it, and out to an end that has none.
    pub fn gaps(&self, structure: &Structure, wall: &WallStorey) -> Vec<Stretch> {
        let line = &structure.line_of(wall, WallStorey::is_bearing);
        let on_part =
            |part: usize| self.on_wall[part].iter().map(move |tie| line.place(&structure.walls[part], tie.at));
        let places: Vec<f64> = line.parts.iter().flat_map(|part| on_part(part.index)).collect();
        let whole = places.iter().fold(line.whole(), |a, &at| a.joined(Stretch::around(at, 0.0)));
        let mut gaps = whole.cut_at(places);
        gaps.retain(|gap| gap.within(wall.axis.whole()).length() > 0.0);
        gaps
    }

    /// Whether a tie column has another under it, or a footing, frame or reinforced wall to anchor in.
    pub fn runs_down(&self, project: &Project, structure: &Structure, tie: &PlacedTie) -> bool {
        let wall = &structure.walls[tie.wall];
        let at = wall.axis.along(tie.at);
        match &wall.footing {
            _ if wall.on_ground.iter().any(|stretch| stretch.distance(at) <= TOLERANCE) => true,
            _ if wall.on_beams.iter().any(|seat| seat.on_frame && seat.stretch.distance(at) <= wall.thickness) => true,
            Footing::Walls(seats) => seats.iter().any(|seat| {
                let below = &structure.walls[seat.wall];
                let is_reinforced = below.is_bearing() && !takes_ties(project, below);
                (is_reinforced && below.place_of(tie.at).is_some())
                    || self.has_near(below, below.axis.along(tie.at), SAME_COLUMN)
            }),
            other => !matches!(other, Footing::Slabs(_)),
        }
    }

    fn put(&mut self, structure: &Structure, wall: &WallStorey, at: f64, row: usize) {
        let point = wall.axis.at(at);
        self.columns[wall.storey].push(PlacedTie { row, at: point, wall: wall.index });
        let met = wall.junctions.iter().map(|junction| junction.other).chain(wall.continued.into_iter().flatten());
        for index in met.chain([wall.index]) {
            // A column at a junction may be listed by both walls.
            let other = &structure.walls[index];
            if let Some(at) = other.place_of(point).filter(|&at| !self.has_near(other, at, SAME_COLUMN / 2.0)) {
                let list = &mut self.on_wall[index];
                list.insert(list.partition_point(|tie| tie.at < at), TieOnWall { row, at });
            }
        }
    }

    /// Divides each long gap as evenly as the openings, here and in the storeys below, allow.
    fn fill_gaps(&mut self, structure: &Structure, wall: &WallStorey, row: usize, width: f64) {
        let mut gaps = self.gaps(structure, wall);
        gaps.retain(|gap| !at_most(gap.length(), TIE_SPACING));
        if gaps.is_empty() {
            return;
        }
        let mut holes = Vec::new();
        for below in (0..=wall.storey).filter_map(|storey| structure.named(&wall.row.id, storey)) {
            let moved = |hole: Stretch| wall.axis.shadow(&below.axis, hole).widened(width / 2.0);
            holes.extend(below.openings.iter().map(|hole| moved(hole.stretch)));
        }
        let piers = wall.axis.whole().without(&holes);
        for mut gap in gaps {
            while !at_most(gap.length(), TIE_SPACING) {
                let even = gap.from + gap.length() / (gap.length() / TIE_SPACING - 1e-9).ceil();
                let room = gap.widened(-width);
                let places = piers.iter().map(|pier| pier.within(room)).filter(|pier| pier.length() > 0.0);
                let cost = |at: &f64| (!at_most(at - gap.from, TIE_SPACING), (at - even).abs());
                let best = places.map(|pier| pier.clamp(even)).reduce(|a, b| if cost(&b) < cost(&a) { b } else { a });
                let Some(at) = best else { break };
                self.put(structure, wall, at, row);
                gap.from = at;
            }
        }
    }
}

/// Each wall with the typical row that holds for it; those with a row of their own come first.
fn typical_rows<'a>(project: &Project, walls: &'a [WallStorey]) -> Vec<(&'a WallStorey, usize)> {
    let rows = &project.layout.tie_columns;
    let row_of = |wall: &'a WallStorey| {
        let fits =
            |tie: &TieColumn| tie.position.value.is_none() && (tie.reach.wall.is_some() || takes_ties(project, wall));
        Some((wall, narrowest(rows, |tie| tie.reach.over(&wall.row.id, wall.storey).filter(|_| fits(tie)))?.0))
    };
    let mut typical: Vec<(&WallStorey, usize)> = walls.iter().filter_map(row_of).collect();
    typical.sort_by_key(|&(_, row)| rows[row].reach.wall.is_none());
    typical
}
