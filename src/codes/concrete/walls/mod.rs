//! Bearing and shear walls of reinforced concrete (5-8), whether they stand alone or are placed in the plan.

mod panel;
mod placed;
pub mod size;
pub mod steel;
pub mod strength;

use self::panel::{LENGTH, Panel, THICKNESS};
use super::given::{acting, in_one_plane};
use super::slender::BUCKLING_LENGTH;
use super::symbols::{AXIAL, SHEAR};
use crate::analysis::WallStorey;
use crate::codes::prelude::*;
use crate::model::concrete::{FrameCase, SingleWall, WallSteel};
use crate::model::{MaterialKind, Project};
use crate::text::Label;

const NO_WALL: Label = label("There is no reinforced concrete wall.", "لا يوجد جدار من الخرسانة المسلحة.");

symbols! {
    MOMENT_IN: Moment = TOTAL_MOMENT, "Mu_in", "M_u,in", "Factored moment in the wall's plane", "العزم الحدي في مستوي الجدار";
    MOMENT_OUT: Moment = TOTAL_MOMENT, "Mu_out", "M_u,out", "Factored moment across the wall", "العزم الحدي العمودي على الجدار";
    SHEAR_OUT: Force = TOTAL_FORCE, "Vu_out", "V_u,out", "Factored shear across the wall", "القص الحدي العمودي على الجدار";
}

/// One factored combination. Moments and shears are sizes, and None where there are none.
#[derive(Clone, Copy)]
struct Forces {
    axial: Force,
    moment_in: Option<Moment>,
    moment_out: Option<Moment>,
    shear_in: Option<Force>,
    shear_out: Option<Force>,
    earthquake: bool,
}

struct Case {
    subject: Subject,
    /// The piece's own working, and then how the forces come about.
    calc: Calc,
    forces: Forces,
}

/// A wall that stands alone or, over one storey, a solid wall or one pier of a wall with openings.
struct Piece {
    subject: Subject,
    /// Its section, and all that it lacks.
    calc: Calc,
    /// None where input lacks; it then has no cases either.
    panel: Option<Panel>,
    cases: Vec<Case>,
    is_shear_wall: bool,
}

/// `job.shared(Pieces::of)`
struct Pieces(Vec<Piece>);

impl Pieces {
    fn of(job: &Job) -> Self {
        let singles = job.project.concrete.single_walls.iter().map(|row| single(job.project, row));
        Self(reinforced(job).flat_map(|wall| placed::pieces(job, wall)).chain(singles).collect())
    }
}

fn reinforced<'a>(job: &'a Job) -> impl Iterator<Item = &'a WallStorey> {
    job.structure.walls.iter().filter(|wall| job.material(wall).kind == MaterialKind::ReinforcedConcrete)
}

/// The row of `Wall steel` that serves a wall.
fn steel_of<'a>(project: &'a Project, wall: &WallStorey) -> Option<&'a WallSteel> {
    let rows = project.concrete.wall_steel.iter().filter(|row| row.reach.takes_in(&wall.row.id, wall.storey));
    rows.min_by_key(|row| row.reach.breadth()).map(|row| &row.steel)
}

impl SingleWall {
    fn subject(&self) -> Subject {
        Subject::element(&self.id, self.thickness.cell)
    }

    fn is_shear_wall(&self) -> bool {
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
        let forces = Forces {
            axial,
            moment_in,
            moment_out: acting(&mut calc, &MOMENT_OUT, row.moment_out),
            shear_in,
            shear_out: acting(&mut calc, &SHEAR_OUT, row.shear_out),
            earthquake: row.case == FrameCase::Earthquake,
        };
        Case { subject: row.subject(), calc, forces }
    };
    let cases = panel.iter().map(case).collect();
    Piece { subject: row.subject(), calc, panel, cases, is_shear_wall: row.is_shear_wall() }
}

/// Adds, for each piece, the worst of the workings that `work` makes of its cases.
fn check_each(job: &Job, findings: &mut Findings, work: impl Fn(&Piece, &Panel, &Case) -> Calc) {
    for piece in &job.shared(Pieces::of).0 {
        match &piece.panel {
            Some(panel) => super::report::add_worst(
                findings,
                piece.cases.iter().map(|case| (case.subject.clone(), work(piece, panel, case))),
            ),
            None => _ = findings.add(piece.subject.clone(), piece.calc.clone()),
        }
    }
}
