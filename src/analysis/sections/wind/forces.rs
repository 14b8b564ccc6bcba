//! The wind's forces on one cut, added to those of the vertical load.

use super::Gusting;
use super::critical_cuts::{WindCut, exposed_width};
use super::face::{self, DYNAMIC, Hold};
use crate::analysis::Analysed;
use crate::analysis::sections::Section;
use crate::analysis::sections::vertical::Live;
use crate::calc::prelude::*;
use crate::findings::{LoadCase, SectionLevel};
use crate::model::Action;
use crate::model::symbols::{Inertia, SECOND_MOMENT, SHEAR};
use crate::plan::WallStorey;

symbols! {
    WALL_SHEAR: Force = FORCE, "V_wall", "Q_w", "the wall's shear from wind", "قص الجدار من الرياح" from Rules(&["wall-share"]);
    WALL_MOMENT: Moment = TOTAL_MOMENT, "M_wall", "M_w", "the wall's overturning moment at this level", "عزم انقلاب الجدار عند هذا المنسوب";
    AT_BASE: Moment = TOTAL_MOMENT, "M_wall_base", "M_w,b", "the wall's overturning moment at its base", "عزم انقلاب الجدار عند قاعدته" from Rules(&["wall-share"]);
    AT_TOP: Moment = TOTAL_MOMENT, "M_wall_top", "M_w,t", "the wall's overturning moment at its top", "عزم انقلاب الجدار عند أعلاه" from Rules(&["wall-share"]);
    pub INERTIA: Inertia = SECOND_MOMENT, "I_net", "I", "inertia of the wall's net section", "عزم عطالة المقطع الصافي للجدار" from Rules(&["wall-share"]);
    pub OFFSET: Length = DISTANCE, "x", "x", "from the net section's centroid", "البعد عن مركز ثقل المقطع الصافي" from Rules(&["wall-share"]);
    pub PIER_SHARE: Number = NUMBER, "pier_share", "μ", "the pier's share, by rigidity", "حصة اللمعة حسب صلابتها" from Rules(&["wall-share"]);
    pub PIER_HEIGHT: Length = DISTANCE, "h_pier", "h_o", "height of the pier", "ارتفاع اللمعة" from Plan;
    IN_PLANE: Force = FORCE, "V_in", "Q_b", "shear in the wall's plane", "القص في مستوي الجدار";
    CHANGE: Force = FORCE, "N_wind", "ΔN", "axial force from wind", "القوة الناظمية من الرياح";
    ROOF_NET: Number = NUMBER, "Cp_roof", "C_p,r", "net coefficient, suction on the roof", "المعامل الصافي للمص على السطح" from Rules(&["wind-wall-coefficients", "wind-on-roof"]);
    ROOF: Area = PLAN_AREA, "A_roof", "A_r", "roof that rests on the strip", "مساحة السطح المستندة على الشريحة" from Plan;
    EAVES: Area = PLAN_AREA, "A_eaves", "A_e", "eaves that rest on the strip", "بروز السطح المستند على الشريحة" from Plan;
    LOCAL: Moment = MOMENT, "M_in_wind", "ΔM_b", "the wind's moment in the wall's plane", "عزم الرياح في مستوي الجدار";
    AXIAL: Force = FORCE, "N", "N'", "axial force with wind", "القوة الناظمية مع الرياح";
    MOMENT_IN: Moment = MOMENT, "M_in", "M'_b", "moment in plane, with wind", "العزم في مستوي الجدار مع الرياح";
}

/// Up to this share of the vertical load's stress, that from torsion is spread over the section.
const TORSION_SLIGHT: f64 = 0.1;

static OVERTURNING: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "Overturning acts on the wall's net section, and a pier also takes its shear times half its height. Wind from the side that presses a section is taken with live load, and from the side that lifts it without; the other pairings lie between these.",
    "يؤثر عزم الانقلاب على المقطع الصافي للجدار، وتأخذ اللمعة إضافة إليه جداء قصها بنصف ارتفاعها. تؤخذ الرياح من الجهة التي تضغط المقطع مع الحمل الحي، ومن الجهة التي ترفعه دونه، وتقع بقية التراكيب بينهما.",
);
static ROOF_SUCTION: Reading = Reading::assumed(
    Source::Annex1,
    "5-7-2",
    "In the lifting case, the worst suction of table 5-8, or of a roof sent to the slab if that is more, is taken off the load of the walls that carry a roof, in that storey only. A roof that is given in Loads lies on its walls as its dead load does.",
    "في حالة الرفع يُطرح أسوأ مص في الجدول 5-8، أو المص على السقف المحمول على البلاطة إن كان أكبر، من حمل الجدران الحاملة للسطح في طابقه فقط. والسطح المعطى في ورقة الأحمال يتوزع على جدرانه كتوزع حمله الميت.",
);
static TORSION_ALONE: Reading = Reading::assumed(
    Source::WallCode,
    "5-7-1",
    "In a wall across the wind, only torsion acts in plane. While its stress at the section's worse end is under a tenth of the vertical load's, that stress is spread over the whole section, so that the tension of 5-7-1 still applies to bending out of plane.",
    "لا يؤثر في مستوي الجدار المتعامد مع الرياح إلا الفتل. فما دام إجهاده عند الطرف الأسوأ أقل من عُشر إجهاد الحمل الشاقولي يُعمَّم هذا الإجهاد على كامل المقطع، ويبقى الشد المسموح في البند 5-7-1 سارياً على الانعطاف العمودي على الجدار.",
);

/// What overturning does to the section's axial force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Pressing,
    Lifting,
}

pub struct Case<'a> {
    pub gusting: &'a Gusting,
    pub sense: Sense,
    pub live: Live,
}

impl Case<'_> {
    /// None unless the strip needs a moment at its base, and has weight to hold one. `span` is its cuts at mid-height
    /// and at the base.
    pub fn hold(&self, job: &Analysed, wall: &WallStorey, [middle, base]: &[WindCut; 2]) -> Option<Hold> {
        let simple = self.section(job, wall, middle, None)?;
        let (moment, at_middle) = (simple.moment_out?.value(), simple.axial.value());
        if at_most(moment, at_middle * wall.thickness / 6.0) {
            return None;
        }
        let unloaded = Case { live: Live::Nowhere, ..*self }.section(job, wall, base, Some(Hold::default()))?;
        Some(Hold { moment, at_middle, at_base: unloaded.axial.value() }).filter(|hold| hold.at_base > 0.0)
    }

    /// None if the wind does nothing there.
    pub fn section(&self, job: &Analysed, wall: &WallStorey, spot: &WindCut, hold: Option<Hold>) -> Option<Section> {
        let (cut, force) = (&spot.place.cut, self.gusting.in_plane);
        let on_face =
            self.gusting.on_face.filter(|_| cut.level != SectionLevel::Head && exposed_width(wall, cut.strip) > 0.0);
        let on_roof = self.gusting.on_roof.filter(|_| spot.roof > 0.0 && self.sense == Sense::Lifting);
        if on_face.is_none() && on_roof.is_none() && force.moment_base == 0.0 {
            return None;
        }
        let has_sides = spot.has_sides(self.gusting);
        let mut section = spot.place.section(job, LoadCase::variant(Action::Wind, self.name(has_sides)), self.live);
        section.calc.relies_on(&OVERTURNING);
        let (is_bowed, across) =
            on_face.map_or((false, None), |on_face| face::bow(&mut section, job, spot, on_face, hold));
        let mut changes = Vec::new();
        let along = self.in_plane(&mut section, &mut changes, wall, spot, is_bowed);
        if let Some((net, pressure)) = on_roof {
            section.calc.relies_on(&ROOF_SUCTION);
            changes.push(ROOF_NET.of(net) * DYNAMIC.of(pressure) * ROOF.of(spot.roof));
            let under_eaves = self.gusting.under_eaves.filter(|_| spot.eaves > 0.0);
            changes.extend(under_eaves.map(|(net, pressure)| {
                crate::loads::wind::walls::UNDER_EAVES.of(net) * DYNAMIC.of(pressure) * EAVES.of(spot.eaves)
            }));
        }
        if !changes.is_empty() {
            let (axial, change) = (section.axial, section.calc.step(&CHANGE, sum(changes)));
            section.axial =
                section.calc.step(&AXIAL, if self.sense == Sense::Pressing { axial + change } else { axial - change });
        }
        section.shear = match (along, across) {
            (Some(along), Some(across)) => Some(section.calc.step(&SHEAR, (along.squared() + across.squared()).root())),
            (along, across) => along.or(across).map(|only| section.calc.step(&SHEAR, only)),
        };
        Some(section)
    }

    fn name(&self, has_sides: bool) -> Text {
        let side = match self.sense {
            Sense::Pressing => label("pressing", "حالة الضغط"),
            Sense::Lifting => label("lifting", "حالة الرفع"),
        };

        let direction = self.gusting.direction.label();
        Text::list([Some(direction), has_sides.then_some(side), self.live.name()].into_iter().flatten())
    }

    /// Adds the moment, lists what changes the axial force, and returns the shear.
    fn in_plane(
        &self,
        section: &mut Section,
        changes: &mut Vec<Expr<typenum::P1, typenum::Z0>>,
        wall: &WallStorey,
        spot: &WindCut,
        is_bowed: bool,
    ) -> Option<Force> {
        let (calc, force) = (&mut section.calc, self.gusting.in_plane);
        let shear = spot.share.filter(|_| force.shear > 0.0).map(|share| match WALL_SHEAR.of(force.shear) {
            whole if share == 1.0 => whole,
            whole => calc.step(&IN_PLANE, PIER_SHARE.of(share) * whole),
        });
        if force.moment_base == 0.0 {
            return shear;
        }
        let (at_base, level) = (AT_BASE.of(force.moment_base), super::face::LEVEL.of(spot.place.cut.height));
        let eased = (level.value() > 0.0).then(|| {
            at_base - (at_base - AT_TOP.of(force.moment_top)) * level / crate::model::symbols::HEIGHT.of(wall.height)
        });
        let overturning = calc.step(&WALL_MOMENT, eased.unwrap_or(at_base.expr()));
        let (length, thickness) = (section.length, section.thickness);
        let inertia = INERTIA.of(spot.net.inertia * thickness.value());

        if spot.offset() > 0.0 {
            changes.push(overturning * length * thickness * OFFSET.of(spot.offset()) / inertia);
        }
        let is_whole = spot.place.cut.section == wall.axis.whole();
        let own = if is_whole {
            overturning.expr()
        } else {
            overturning * thickness * length.squared() * length / (12.0 * inertia)
        };
        let as_pier =
            shear.filter(|_| spot.pier_height > 0.0).map(|shear| shear * PIER_HEIGHT.of(spot.pier_height) / 2.0);
        let local = calc.step(&LOCAL, sum([own].into_iter().chain(as_pier)));

        let at_the_end = 6.0 * local / length;
        let lifted = sum(changes.iter().cloned().chain([at_the_end.clone()])).node().value();
        if is_bowed
            && self.gusting.is_across
            && section.moment_in.is_none()
            && lifted < TORSION_SLIGHT * section.axial.value()
        {
            calc.relies_on(&TORSION_ALONE);
            changes.push(at_the_end);
        } else {
            section.moment_in = Some(calc.step(&MOMENT_IN, sum(section.moment_in.into_iter().chain([local]))));
        }
        shear
    }
}
