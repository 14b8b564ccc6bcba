//! Chapter 5: wind on the building.

pub mod facade;
mod force;
mod pressure;
mod walls;

#[cfg(test)]
mod tests;

pub use force::{SD, friction};
pub use pressure::{Z, gust, station_speeds};
pub use walls::{NetCoefficients, internal_coefficients};

use self::facade::Facade;
use crate::analysis::horizontal::{Direction, StoreyForce};
use crate::codes::actions::{base_wind, sharing};
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch1_scope::footprints;
use crate::model::lateral::WindMethod;
use crate::text::Label;

pub static RULES: &[&Rule] = &[&PRESSURE, &ON_WALLS, &ON_BUILDING];

/// The wind by whichever method the workbook chooses.
#[derive(Default)]
pub struct WindLoad {
    /// The working of the pressure on each of the façade's bands.
    pub bands: Vec<Calc>,
    /// Along x, then along y.
    pub blows: [Blow; 2],
}

#[derive(Default)]
pub struct Blow {
    pub calc: Calc,
    /// None where `calc` lacks input, or nothing stands in the wind.
    pub forces: Option<Vec<StoreyForce>>,
    /// For each band, what a wall's net coefficient multiplies.
    pub pressures: Vec<f64>,
}

impl WindLoad {
    pub fn of(job: &Job) -> Self {
        let facade = job.shared(Facade::of);
        let mut load = match method(job) {
            _ if facade.bands.is_empty() => return Self::default(),
            WindMethod::Annex => force::by_annex(job, &facade),
            WindMethod::BaseCode => base_wind::load(job, &facade),
        };
        super::other::sent::add_horizontal(job.project, &mut load.blows);
        if footprints(job).directions[0].y.abs() > MOST_TURN.to_radians().sin() {
            for blow in &mut load.blows {
                blow.calc.fail(label(
                    "Most walls lie askew to x and y, so the wind square to the façades is not checked. Turn the coordinates to follow the walls.",
                    "معظم الجدران مائلة على المحورين x و y، فلم يجرِ التحقق من الرياح المتعامدة مع الواجهات. دوّر الإحداثيات لتوازي الجدران.",
                ));
            }
        }
        load
    }
}

/// In degrees. Up to this turn of the plan, wind along x and y misses about 3% of what it does square to a façade.
const MOST_TURN: f64 = 10.0;

pub fn method(job: &Job) -> WindMethod {
    job.project.lateral.wind.method.or(WindMethod::Annex)
}

/// What multiplies [`Blow::pressures`] on a wall. The base code's pressure is already the net one.
pub fn wall_coefficients(calc: &mut Calc, job: &Job, direction: Direction) -> Option<NetCoefficients> {
    match method(job) {
        WindMethod::Annex => walls::net_coefficients(calc, job, direction),
        WindMethod::BaseCode => Some(NetCoefficients { facing: 1.0, side: 1.0, roof: 0.0, is_total: true }),
    }
}

/// Whether the workbook's building is worked by this method. If not, `findings` says why.
pub fn is_by(job: &Job, wanted: WindMethod, findings: &mut Findings) -> bool {
    if job.shared(Facade::of).bands.is_empty() {
        return false;
    }
    if method(job) != wanted {
        findings.not_applicable(label("The other wind method is chosen.", "اختيرت الطريقة الأخرى لحساب الرياح."));
    }
    method(job) == wanted
}

/// Adds a finding for each direction, with the table and the diagrams of the storey forces.
pub fn report_forces(job: &Job, findings: &mut Findings) {
    let (load, cell) = (job.shared(WindLoad::of), job.project.lateral.wind.speed.cell);
    for direction in Direction::BOTH {
        findings.add(sharing::along(direction).cell(cell), load.blows[direction as usize].calc.clone());
    }
    sharing::exhibit(job, sharing::Cause::Wind, findings);
}

pub const NOTHING_ABOVE_GROUND: Label = label("No wall stands above the ground.", "لا توجد جدران فوق سطح الأرض.");

static PRESSURE: Rule = Rule {
    name: "wind-pressure",
    source: Source::Annex1,
    clause: "5-5, 5-6, 5-9",
    chapter: Chapter::Wall(4),
    title: label("Wind speed and pressure", "سرعة الرياح وضغطها"),
    explanation: label(
        "The basic speed, times the factors for topography, roughness and exposure time, gives the dynamic pressure at the top of each storey.",
        "تُضرب السرعة الأساسية بعوامل الطبوغرافية والخشونة ومدة التعرض، ويُحسب منها الضغط الديناميكي عند أعلى كل طابق.",
    ),
    method: Method::Checked {
        run: |job, findings| {
            if is_by(job, WindMethod::Annex, findings) {
                for (band, calc) in job.shared(Facade::of).bands.iter().zip(&job.shared(WindLoad::of).bands) {
                    findings.add(band.subject(), calc.clone());
                }
            }
        },
        idle: NOTHING_ABOVE_GROUND,
    },
    display: Display::Table(&["z", "S2", "Vs", "q"]),
    special_study: false,
};

static ON_WALLS: Rule = Rule {
    name: "wind-wall-coefficients",
    source: Source::Annex1,
    clause: "5-7-2",
    chapter: Chapter::Wall(4),
    title: label("Wind pressure coefficients of the walls", "معاملات ضغط الرياح على الجدران"),
    explanation: label(
        "An external wall carries the difference between the pressures on its two faces, in their worst combination.",
        "يتحمل الجدار الخارجي فرق الضغط بين وجهيه في أسوأ حالات التراكب.",
    ),
    method: Method::Checked {
        run: |job, findings| {
            if is_by(job, WindMethod::Annex, findings) {
                for direction in Direction::BOTH {
                    findings.check(sharing::along(direction), |calc| {
                        wall_coefficients(calc, job, direction);
                    });
                }
            }
        },
        idle: NOTHING_ABOVE_GROUND,
    },
    display: Display::Table(&[
        "Cpe_windward",
        "Cpe_leeward",
        "Cpe_side",
        "Cp_facing",
        "Cp_side",
        "Cp_local",
        "Cp_roof",
    ]),
    special_study: false,
};

static ON_BUILDING: Rule = Rule {
    name: "wind-force",
    source: Source::Annex1,
    clause: "5-7-3, 5-7-4, 5-11, 5-12",
    chapter: Chapter::Wall(4),
    title: label("Wind force on the building", "قوة الرياح على البناء"),
    explanation: label(
        "Each part takes F = Cf Sd q b h, numbered from the lowest. A long building takes friction drag too, and a slender one needs a dynamic factor.",
        "يتلقى كل جزء القوة F = Cf Sd q b h، وترقّم الأجزاء من الأسفل. تضاف قوة السحب بالاحتكاك للبناء الطويل، ويلزم معامل ديناميكي للبناء النحيف.",
    ),
    method: Method::Checked {
        run: |job, findings| {
            if is_by(job, WindMethod::Annex, findings) {
                report_forces(job, findings);
            }
        },
        idle: NOTHING_ABOVE_GROUND,
    },
    display: Display::Table(&["b", "d", "Cf", "F", "F_drag"]),
    special_study: true,
};
