//! No floor goes missing: all that the walls close in has a slab, is given as loads, or is marked open.

use crate::codes::prelude::*;
use crate::plan::slabs::{BareFloor, Bareness};

pub static RULE: Check = Rule {
    name: "floor-cover",
    source: Source::WallCode,
    clause: "4-5",
    chapter: Chapter::Wall(4),
    title: label("Every room has its ceiling", "تغطية جميع الغرف بالأسقف"),
    explanation: label(
        "Each area that walls and beams close in has a slab over it, is marked open, or has its load given on its walls.",
        "كل مساحة تحصرها الجدران والجوائز تعلوها بلاطة، أو أُدخلت مكشوفة، أو أُدخل حملها على جدرانها.",
    ),
    display: table![COVERED, OPEN, BARE],
}
.checked_by(run, super::NO_WALLS);

symbols! {
    COVERED: Area = PLAN_AREA, "A_slabs", "A_s", "area of the slabs", "مساحة البلاطات" from Plan;
    OPEN: Area = PLAN_AREA, "A_open", "A_o", "area that is marked open", "المساحة المكشوفة" from Plan;
    BARE: Area = PLAN_AREA, "A_bare", "A_b", "area that no slab covers", "المساحة التي لا تغطيها بلاطة" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    let structure = job.structure;
    for storey in (0..job.project.storeys.len()).filter(|&storey| !structure.in_storey(storey).is_empty()) {
        let slabs = structure.slabs_in(storey);
        let bare = structure.bare_floors.iter().filter(|bare| bare.storey == storey);
        let told = bare.filter(|bare| bare.why != Bareness::GivenAsLoads || !slabs.is_empty());
        for bare in told.clone() {
            let point = job.project.point(bare.outline.inner_point());
            let subject = storey_subject(job, storey).part(Part::Named(text!("at {point}", "عند {point}", point)));
            findings.check(subject, |calc| tell(calc, job, bare, point));
        }
        if !told.clone().any(BareFloor::is_missing) {
            findings.check(storey_subject(job, storey), |calc| {
                calc.carry(COVERED.of(slabs.iter().map(|slab| slab.outline.area()).sum()));
                calc.carry(OPEN.of(structure.voids[storey].iter().map(|void| void.area()).sum()));
                let mut given = job.project.line_loads.iter().filter(|load| load.storeys.contains(storey));
if slabs.is_empty() && !given.any(|load| load.live > 0.0) {
calc.warn(label("The storey has no slab, and no line load with live load. If it has a ceiling, give that in Slabs or Loads.", "لا توجد في الطابق بلاطة ولا حمل خطي فيه حمل حي. فإن كان له سقف فأدخله في ورقة البلاطات أو الأحمال."));
} else { calc.pass(label("No room is left without its ceiling.", "لا توجد غرفة بلا سقف.")); }
            });
        }
    }
}

fn tell(calc: &mut Calc, job: &Job, bare: &BareFloor, point: Text) {
    let area = (calc.carry(BARE.of(bare.outline.area())).value() * 100.0).round() / 100.0;
    let what = match bare.why {
        Bareness::GivenAsLoads => {
            return calc.warn(label(
                "No slab covers it. The rows of Loads on its walls are taken to hold its load.",
                "لا تغطيها بلاطة، وقد عُدّ حملها داخلاً في أسطر ورقة الأحمال على جدرانها.",
            ));
        }
        Bareness::Yard => {
            return calc.warn(label(
                "A wall that is free at its top closes it, so it is taken as a yard. If it is roofed, give it a row of Slabs.",
                "يحصرها جدار حر من الأعلى، فعُدّت فناءً. فإن كانت مسقوفة فأدخل لها سطراً في ورقة البلاطات.",
            ));
        }
        Bareness::Uncovered => text!(
            "a slab over the {area} m² at {point}, or a row whose span is “open”",
            "بلاطة فوق مساحة {area} m² عند {point}، أو سطر اتجاه عمله «مكشوف»",
            area,
            point
        ),
        Bareness::Unsupported => text!(
            "a row of its own for the {area} m² at {point}, which lacks a support that the typical slab needs",
            "سطر خاص لمساحة {area} m² عند {point}، إذ ينقصها مسند تحتاج إليه البلاطة النموذجية",
            area,
            point
        ),
        Bareness::Unclosed(end) => text!(
            "a wall or beam that closes the {area} m² at {point} from {end}, or a row that gives its corners as a slab or as “open”",
            "جدار أو جائز يغلق مساحة {area} m² عند {point} بدءاً من {end}، أو سطر يعطي زواياها بلاطةً أو «مكشوف»",
            area,
            point,
            end = job.project.point(end)
        ),
    };
    calc.lacks(Cell::of_sheet(&sheet_names::SLABS), what);
}
