//! Reinforced walls and their piers, each with its section and its factored combinations.

pub mod panel;
pub mod placed;

use super::given_forces::in_one_plane;
use super::slender::BUCKLING_LENGTH;
use super::symbols::{AXIAL, SHEAR};
use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::findings::Subject;
use crate::model::concrete::{FrameCase, SingleWall, WallSteel};
use crate::model::{MaterialKind, Project, narrowest};
use crate::plan::WallStorey;
use panel::{LENGTH, Panel, THICKNESS};

symbols! {
    MOMENT_IN: Moment = TOTAL_MOMENT, "Mu_in", "M_u,in", "Factored moment in the wall's plane", "العزم الحدي في مستوي الجدار";
    MOMENT_OUT: Moment = TOTAL_MOMENT, "Mu_out", "M_u,out", "Factored moment across the wall", "العزم الحدي العمودي على الجدار";
    SHEAR_OUT: Force = TOTAL_FORCE, "Vu_out", "V_u,out", "Factored shear across the wall", "القص الحدي العمودي على الجدار";
}

/// One factored combination. Moments and shears are sizes, and None where there are none.
#[derive(Clone, Copy)]
pub struct Forces {
    pub axial: Force,
    pub moment_in: Option<Moment>,
    pub moment_out: Option<Moment>,
    pub shear_in: Option<Force>,
    pub shear_out: Option<Force>,
    pub earthquake: bool,
}

pub struct Case {
    pub subject: Subject,
    /// The piece's own working, and then how the forces come about.
    pub calc: Calc,
    pub forces: Forces,
}

/// A wall that stands alone or, over one storey, a solid wall or one pier of a wall with openings.
pub struct Piece {
    pub subject: Subject,
    /// Its section, and all that it lacks.
    pub calc: Calc,
    /// None where input lacks; it then has no cases either.
    pub panel: Option<Panel>,
    pub cases: Vec<Case>,
    pub is_shear_wall: bool,
}

pub fn pieces(job: &Analysed) -> Vec<Piece> {
    let singles = job.project.concrete.single_walls.iter().map(|row| single(job.project, row));
    reinforced(job).flat_map(|wall| placed::pieces(job, wall)).chain(singles).collect()
}

pub fn reinforced<'a>(job: &'a Analysed) -> impl Iterator<Item = &'a WallStorey> {
    job.structure.walls.iter().filter(|wall| job.material(wall).kind == MaterialKind::ReinforcedConcrete)
}

/// The row of `Wall steel` that serves a wall.
pub fn steel_of<'a>(project: &'a Project, wall: &WallStorey) -> Option<&'a WallSteel> {
    narrowest(&project.concrete.wall_steel, |row| row.reach.over(&wall.row.id, wall.storey)).map(|(_, row)| &row.steel)
}

impl SingleWall {
    pub fn subject(&self) -> Subject {
        Subject::element(&self.id, self.thickness.cell)
    }

    pub fn is_shear_wall(&self) -> bool {
        self.shear.or(0.0) > 0.0 || (self.case != FrameCase::Vertical && self.moment_in.or(0.0) > 0.0)
    }
}

fn single(project: &Project, row: &SingleWall) -> Piece {
    let mut calc = Calc::new();
    let sizes = [
        calc.input(&LENGTH, row.length),
        calc.input(&THICKNESS, row.thickness),
        calc.input(&BUCKLING_LENGTH, row.buckling_length),
    ];
    let panel = Panel::of(&mut calc, project, sizes, row.concrete, &row.steel);
    let case = |_| {
        let mut calc = calc.clone();
        let axial = calc.input(&AXIAL, row.axial);
        let (moment_in, shear_in) = in_one_plane(&mut calc, row.case, (&MOMENT_IN, row.moment_in), (&SHEAR, row.shear));
        let (moment_out, shear_out) =
            (calc.above_zero(&MOMENT_OUT, row.moment_out), calc.above_zero(&SHEAR_OUT, row.shear_out));
        // A shear bends the wall somewhere in its height: by half of it in plane, and across by no less than a quarter.
        let forces = Forces {
            axial,
            moment_in: moment_in.or_else(|| Some(calc.step(&MOMENT_IN, shear_in? * sizes[2] / 2.0))),
            moment_out: moment_out.or_else(|| Some(calc.step(&MOMENT_OUT, shear_out? * sizes[2] / 4.0))),
            shear_in,
            shear_out,
            earthquake: row.case == FrameCase::Earthquake,
        };
        Case { subject: row.subject(), calc, forces }
    };
    let cases = panel.iter().map(case).collect();
    Piece { subject: row.subject(), calc, panel, cases, is_shear_wall: row.is_shear_wall() }
}
