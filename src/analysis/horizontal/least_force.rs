//! 3-1-2-c: the least horizontal force on a frame under bearing walls, which counts as wind.

use crate::analysis::system::System;
use crate::analysis::weights::carried;
use crate::analysis::{Analysed, Carried};
use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::loads::{Load, StoreyForce};

pub const SHARE_OF_LOAD: f64 = 0.05;

static AS_WIND: Reading = Reading::assumed(
    Source::WallCode,
    "3-1-2",
    "In each storey under walls on a frame, the wind's shear is raised to 5% of all dead and live load from that storey's floor up, through the centre of that load. Every check under wind then holds it.",
    "في كل طابق تحت جدران محمولة على هيكل يُرفع قص الرياح إلى 5% من جميع الأحمال الميتة والحية من أرضية ذلك الطابق فما فوق، مطبقاً في مركز ثقلها، فيدخل بذلك في جميع تحقيقات الرياح.",
);

symbols! {
    LOAD: Force = TOTAL_FORCE, "W", "W", "dead and live load from this floor up", "الأحمال الميتة والحية من أرضية الطابق فما فوق" from TAKEDOWN;
    LEAST: Force = TOTAL_FORCE, "H_min", "H_min", "least horizontal force", "القوة الأفقية الدنيا";
}

pub fn show(calc: &mut Calc, job: &Analysed, storey: usize) {
    if job.system.under_walls.contains(&storey) {
        calc.step(&LEAST, SHARE_OF_LOAD * LOAD.of(carried(job, storey, Load::real).weight));
    }
}

/// Adds to the wind what each storey under walls lacks of its least force.
pub fn raise_wind(
    basis: &mut Calc,
    job: &Carried,
    system: &System,
    direction: Direction,
    forces: &mut Vec<StoreyForce>,
) {
    for storey in system.under_walls.clone().rev() {
        let load = carried(job, storey, Load::real);
        let above = || forces.iter().filter(|one| one.storey >= storey);
        let force = SHARE_OF_LOAD * load.weight - above().map(|one| one.force).sum::<f64>();
        basis.lacks_all(&job.missing_loads);
        let Some(at) = load.centre().filter(|_| force > 1e-6) else { continue };
        basis.relies_on(&AS_WIND);
        // The wind's own torque may ease a wall, so the range reaches back to a force through the centre alone.
        let torque: f64 = above().map(|one| one.force * (one.at - at).cross(direction.unit())).sum();
        let height = job.project.storeys[storey].height.value;
        forces.push(StoreyForce { storey, force, at, height, accidental: torque.abs() / force });
    }
}
