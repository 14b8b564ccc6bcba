//! The wind's forces on one cut, added to those of the vertical load.

use super::Gusting;
use super::critical_cuts::{WindCut, exposed_width};
use crate::analysis::Analysed;
use crate::analysis::sections::Section;
use crate::analysis::sections::vertical::Live;
use crate::calc::prelude::*;
use crate::findings::{LoadCase, SectionLevel};
use crate::model::Action;
use crate::model::symbols::{HEIGHT, Inertia, SECOND_MOMENT, SHEAR};
use crate::plan::WallStorey;

symbols! {
    WALL_SHEAR: Force = FORCE, "V_wall", "Q_w", "the wall's shear from wind", "قص الجدار من الرياح";
    WALL_MOMENT: Moment = TOTAL_MOMENT, "M_wall", "M_w", "the wall's overturning moment at this level", "عزم انقلاب الجدار عند هذا المنسوب";
    INERTIA: Inertia = SECOND_MOMENT, "I_net", "I", "inertia of the wall's net section", "عزم عطالة المقطع الصافي للجدار";
    OFFSET: Length = DISTANCE, "x", "x", "from the net section's centroid", "البعد عن مركز ثقل المقطع الصافي";
    PIER_SHARE: Number = NUMBER, "pier_share", "μ", "the pier's share, by rigidity", "حصة اللمعة حسب صلابتها";
    PIER_HEIGHT: Length = DISTANCE, "h_pier", "h_o", "height of the pier", "ارتفاع اللمعة";
    IN_PLANE: Force = FORCE, "V_in", "Q_b", "shear in the wall's plane", "القص في مستوي الجدار";
    ACROSS: Force = FORCE, "V_out", "Q_t", "shear across the wall", "القص العمودي على الجدار";
    CHANGE: Force = FORCE, "N_wind", "ΔN", "axial force from wind", "القوة الناظمية من الرياح";
    ROOF_NET: Number = NUMBER, "Cp_roof", "C_p,r", "net coefficient, suction on the roof", "المعامل الصافي للمص على السطح";
    ROOF: Area = PLAN_AREA, "A_roof", "A_r", "roof that rests on the strip", "مساحة السطح المستندة على الشريحة";
    LOCAL: Moment = MOMENT, "M_in_wind", "ΔM_b", "the wind's moment in the wall's plane", "عزم الرياح في مستوي الجدار";
    NET: Number = NUMBER, "Cp", "C_p", "net pressure coefficient", "معامل الضغط الصافي";
    DYNAMIC: Stress = AREA_LOAD, "q", "q", "wind pressure in this storey", "ضغط الرياح في هذا الطابق";
    EXPOSED: Length = DISTANCE, "b_wind", "b_w", "width that collects wind", "العرض المعرض للرياح";
    ON_STRIP: LineLoad = LINE_LOAD, "w", "w", "wind on the strip", "حمل الرياح على الشريحة";
    SPAN_FACTOR: Number = NUMBER, "k_span", "k", "wind moment coefficient", "معامل عزم الرياح";
    LEVEL: Length = DISTANCE, "z", "z", "height of the section above the floor", "ارتفاع المقطع فوق الأرضية";
    BOWING: Moment = MOMENT, "M_out_wind", "ΔM_t", "the wind's moment out of plane", "عزم الرياح العمودي على الجدار";
    AXIAL: Force = FORCE, "N", "N'", "axial force with wind", "القوة الناظمية مع الرياح";
    MOMENT_OUT: Moment = MOMENT, "M_out", "M'_t", "moment out of plane, with wind", "العزم العمودي على الجدار مع الرياح";
    MOMENT_IN: Moment = MOMENT, "M_in", "M'_b", "moment in plane, with wind", "العزم في مستوي الجدار مع الرياح";
}

pub const SIMPLE_SPAN: f64 = 0.125;
/// Up to this share of the vertical load's stress, that from torsion is spread over the section.
const TORSION_SLIGHT: f64 = 0.1;

static OVERTURNING: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "Overturning acts on the wall's net section, and a pier also takes its shear times half its height. Wind from the side that presses a section is taken with live load, and from the side that lifts it without; the other pairings lie between these.",
    "يؤثر عزم الانقلاب على المقطع الصافي للجدار، وتأخذ اللمعة إضافة إليه جداء قصها بنصف ارتفاعها. تؤخذ الرياح من الجهة التي تضغط المقطع مع الحمل الحي، ومن الجهة التي ترفعه دونه، وتقع بقية التراكيب بينهما.",
);
static SPANS_VERTICALLY: Reading = Reading::assumed(
    Source::WallCode,
    "4-6",
    "An external wall spans from floor to floor, and its piers take the wind on the openings too. The wind's moment always adds to the slab's, which is halved at mid-height.",
    "يعمل الجدار الخارجي بين سقفين، وتحمل لمعاته الرياح على الفتحات أيضاً. يضاف عزم الرياح دائماً إلى عزم البلاطة الذي يؤخذ نصفه عند منتصف الارتفاع.",
);
static CANTILEVERS: Reading = Reading::assumed(
    Source::WallCode,
    "5-3-1",
    "A wall with H0 = 2H is free at its top, so the wind bends it as a cantilever. With no floor or wall on it, it takes no share of the building's horizontal force.",
    "الجدار الذي فيه H0 = 2H حر من أعلاه، فيعمل ظفراً تحت ضغط الرياح. وإذا لم يعلُه سقف أو جدار فلا يأخذ حصة من القوى الأفقية على البناء.",
);
static ROOF_SUCTION: Reading = Reading::assumed(
    Source::Annex1,
    "5-7-2",
    "In the lifting case, the worst suction of table 5-8, or of a roof sent to the slab if that is more, is taken off the load of the walls that carry a roof slab, in that storey only.",
    "يُطرح في الحالة الرافعة أسوأ مص في الجدول 5-8، أو مص السقف المنقول إلى البلاطة إن كان أكبر، من حمل الجدران الحاملة لبلاطة السطح، في ذلك الطابق فقط.",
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
    /// None if the wind does nothing there.
    pub fn section(&self, job: &Analysed, wall: &WallStorey, spot: &WindCut) -> Option<Section> {
        let (cut, force) = (&spot.place.cut, self.gusting.in_plane);
        let on_face = self.gusting.on_face.filter(|_| exposed_width(wall, cut.strip) > 0.0);
        let on_roof = self.gusting.on_roof.filter(|_| spot.roof > 0.0 && self.sense == Sense::Lifting);
        if on_face.is_none() && on_roof.is_none() && force.moment_base == 0.0 {
            return None;
        }
        let has_sides = spot.has_sides(self.gusting);
        let mut section = spot.place.section(job, LoadCase::variant(Action::Wind, self.name(has_sides)), self.live);
        section.calc.relies_on(&OVERTURNING);
        let (bowing, across) =
            on_face.map_or((None, None), |on_face| out_of_plane(&mut section.calc, job, wall, spot, on_face));
        if let Some(bowing) = bowing {
            section.moment_out =
                Some(section.calc.step(&MOMENT_OUT, sum(section.moment_out.into_iter().chain([bowing]))));
        }
        let mut changes = Vec::new();
        let along = self.in_plane(&mut section, &mut changes, wall, spot, bowing.is_some());
        if let Some((net, pressure)) = on_roof {
            section.calc.relies_on(&ROOF_SUCTION);
            changes.push(ROOF_NET.of(net) * DYNAMIC.of(pressure) * ROOF.of(spot.roof));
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
            Sense::Pressing => label("pressing", "ضاغطة"),
            Sense::Lifting => label("lifting", "رافعة"),
        };
        let live = match self.live {
            Live::Everywhere => None,
            Live::OnThisCeiling => Some(label("no live load above", "دون حمل حي من الأعلى")),
            Live::Nowhere => Some(label("no live load", "دون حمل حي")),
        };
        let direction = self.gusting.direction.label();
        Text::list([Some(direction), has_sides.then_some(side), live].into_iter().flatten())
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
        let overturning = WALL_MOMENT.of(force.moment_at(wall, spot.place.cut.height));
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

/// The moment and the shear at the cut's level, each unless it is nil there.
fn out_of_plane(
    calc: &mut Calc,
    job: &Analysed,
    wall: &WallStorey,
    spot: &WindCut,
    (net, pressure): (f64, f64),
) -> (Option<Moment>, Option<Force>) {
    calc.relies_on(if wall.is_free_at_top() { &CANTILEVERS } else { &SPANS_VERTICALLY });
    let cut = &spot.place.cut;
    let load = calc.step(&ON_STRIP, NET.of(net) * DYNAMIC.of(pressure) * EXPOSED.of(exposed_width(wall, cut.strip)));
    let height = HEIGHT.of(wall.height);
    if wall.is_free_at_top() {
        let above = || height - LEVEL.of(cut.height);
        let bowing = calc.step(&BOWING, load * above().squared() / 2.0);
        return (Some(bowing), Some(calc.step(&ACROSS, load * above())));
    }
    if cut.height <= 0.0 {
        return (None, Some(calc.step(&ACROSS, load * height / 2.0)));
    }
    let factor = calc.input_or(&SPAN_FACTOR, job.project.lateral.wind.moment_coefficient, SIMPLE_SPAN);
    if cut.level == SectionLevel::Middle {
        return (Some(calc.step(&BOWING, factor * load * height.squared())), None);
    }
    let level = LEVEL.of(cut.height);
    let bowing = calc.step(&BOWING, 4.0 * factor * load * level * (height - level));
    (Some(bowing), Some(calc.step(&ACROSS, load * (height / 2.0 - level).magnitude())))
}
