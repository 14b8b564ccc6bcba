//! 5-7: the tension that a section may take.

use std::collections::HashMap;

use super::grades::Binder;
use crate::analysis::sections::Section;
use crate::calc::Line;
use crate::calc::prelude::*;
use crate::model::{Action, Material, MaterialKind, WITH_WIND};
use crate::resistance::walls::Checked;

symbols! {
    pub TENSION: Stress = STRESS, "sigma_tension", "σ_t", "tensile stress", "إجهاد الشد";
    pub TENSION_ALLOW: Stress = STRESS, "sigma_tension_allow", "σ_t,p", "allowable tension", "إجهاد الشد المسموح";
}

static QUARTER: Reading = Reading::of(
    Source::WallCode,
    "5-7-1",
    "Masonry takes tension only out of its plane, in coursed units of 150 kgf/cm² or more, and under vertical load alone only up to e = t/4.",
    "لا يتحمل الجدار المبني الشد إلا من عزم عمودي على مستويه، وبأحجار منتظمة المداميك لا تقل مقاومتها عن 150 kgf/cm²، وتحت الأحمال الشاقولية وحدها حتى e = t/4 فقط.",
);
static JOINTS: Reading = Reading::assumed(
    Source::WallCode,
    "5-7-2",
    "A concrete wall has casting joints at each floor and under each slab. They take no tension unless it has dowels.",
    "للجدار الخرساني فواصل صب عند كل أرضية وتحت كل بلاطة، ولا تتحمل الشد ما لم تكن فيها تشاريك.",
);

/// 5-7-1, by grade of mortar, in kgf/cm².
const IN_MORTAR: [f64; 4] = [0.5, 1.0, 1.5, 2.0];
const WEAKEST_UNIT: f64 = 150.0;

/// None, with the reason noted, where the section may take no tension.
pub fn allowable(calc: &mut Calc, section: &Section, material: &Material, binder: Binder) -> Option<Stress> {
    let mortar = match binder {
        Binder::Concrete(_) if section.is_casting_joint => {
            calc.relies_on(&JOINTS);
            calc.note(label("A casting joint with no dowels takes no tension.", "فاصل الصب دون تشاريك لا يتحمل الشد."));
            return None;
        }
        Binder::Concrete(fc) => return Some(in_concrete(calc, material.kind, fc, section.action)),
        Binder::Mortar(mortar) => mortar,
    };
    calc.relies_on(&QUARTER);
    let is_fit =
        material.kind != MaterialKind::Rubble && at_least(material.strength.value / KGF_PER_CM2.scale, WEAKEST_UNIT);
    let within_a_quarter =
        |calc: &mut Calc, moment: Moment| calc.branch(moment, AtMost, section.axial * section.thickness / 4.0);
    let takes_tension = is_fit
        && section.moment_in.is_none()
        && section
            .moment_out
            .is_some_and(|moment| section.action != Action::Vertical || within_a_quarter(calc, moment));
    if !takes_tension {
        calc.note(label(
            "By 5-7-1 this masonry section takes no tension.",
            "لا يتحمل هذا المقطع المبني الشد وفق البند 5-7-1.",
        ));
        return None;
    }
    let place = text!("5-7-1, {mortar} mortar", "البند 5-7-1، صنف المونة: {mortar}", mortar);
    Some(calc.cite(&TENSION_ALLOW, IN_MORTAR[mortar as usize] * KGF_PER_CM2.scale, place))
}

/// 5-7-2.
pub fn in_concrete(calc: &mut Calc, kind: MaterialKind, fc: Stress, action: Action) -> Stress {
    let factor = match (kind == MaterialKind::PlainConcrete, action.has_earth()) {
        (true, false) => 0.48,
        (true, true) => 0.72,
        (false, false) => 0.40,
        (false, true) => 0.60,
    };
    let basic = factor * fc.in_unit(KGF_PER_CM2).root();
    calc.step(&TENSION_ALLOW, if action.has_wind() { WITH_WIND * basic } else { basic }.with_unit(KGF_PER_CM2))
}

/// 5-7-1-b advises masonry to keep its resultant in the middle third of its thickness.
pub fn advise_middle_third(calc: &mut Calc, section: &Section, binder: Binder) {
    if let (Binder::Mortar(_), Some(moment)) = (binder, section.moment_out) {
        calc.compare(Role::Advice, moment, AtMost, section.axial * section.thickness / 6.0);
    }
}

/// Of one wall's sections that leave the middle third under one action, only the worst keeps its warning.
pub fn advise_once(all: &mut [Checked]) {
    let breach = |line: &Line| match line {
        Line::Compare(advice) if advice.role == Role::Advice && !advice.holds => {
            Some(advice.ratio().unwrap_or(f64::INFINITY))
        }
        _ => None,
    };
    let mut by_wall: HashMap<_, Vec<(f64, &mut Calc)>> = HashMap::new();
    for Checked { subject, cracked_depth, tension, .. } in all {
        let kind = (subject.id(), subject.case.as_ref().map(|case| case.action));
        for calc in [cracked_depth, tension].into_iter().flatten() {
            if let Some(ratio) = calc.lines.iter().find_map(breach).filter(|_| calc.status() == Status::Warn) {
                by_wall.entry(kind).or_default().push((ratio, calc));
            }
        }
    }
    for mut calcs in by_wall.into_values() {
        calcs.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (_, calc) in &mut calcs[1..] {
            calc.lines.retain(|line| breach(line).is_none());
            calc.note(label(
                "The resultant leaves the middle third. The wall's worst section has the warning of 5-7-1-b.",
                "تخرج المحصلة من الثلث المركزي. يرد تنبيه البند 5-7-1-ب عند أسوأ مقاطع الجدار.",
            ));
        }
    }
}
