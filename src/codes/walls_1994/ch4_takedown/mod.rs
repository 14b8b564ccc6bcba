//! 4-1 to 4-6: the takedown of vertical load.

mod cantilevers;
mod equilibrium;
mod floor_cover;
mod tables;
#[cfg(test)]
mod tests;
mod wall_load;

use crate::codes::prelude::*;

pub static RULES: &[&Check] =
    &[&BASIS, &SLAB_DESIGN, &floor_cover::RULE, &wall_load::RULE, &cantilevers::RULE, &equilibrium::RULE];

static BASIS: Check = Rule {
    name: "analysis-basis",
    source: Source::WallCode,
    clause: "4-1, 4-2, 4-3, 4-6",
    chapter: Chapter::Wall(4),
    title: label("Load cases and critical sections", "حالات التحميل والمقاطع الحرجة"),
    explanation: label(
        "How the loads are arranged, and where the walls are cut.",
        "طريقة ترتيب الأحمال ومواضع المقاطع المدروسة في الجدران.",
    ),
    display: Display::Notes,
}
.checked_by(basis, NO_WALLS);

static SLAB_DESIGN: Check = Rule {
    name: "slab-design",
    source: Source::WallCode,
    clause: "4-4",
    chapter: Chapter::Wall(4),
    title: label("Design of the slabs", "حساب البلاطات"),
    explanation: label(
        "The slabs and stairs are designed apart, to the concrete code. This book takes only their loads.",
        "تُصمَّم البلاطات والأدراج في دراسة مستقلة وفق كود الخرسانة المسلحة، ولا تأخذ هذه المذكرة منها إلا أحمالها.",
    ),
    display: Display::Notes,
}
.left_to_engineer();

pub const NO_WALLS: crate::text::Label = label("The workbook has no walls.", "لا توجد جدران في المصنف.");

fn basis(job: &Job, findings: &mut Findings) {
    if job.structure.walls.is_empty() {
        return;
    }
    findings.check(Subject::building(), |calc| {
if job.project.turn.angle != 0.0 {
calc.note(text!("In this book x and y follow the walls. They start at the typed point {origin}, and are turned {angle}° anticlockwise from the typed axes.",
"يتبع المحوران x و y في هذه المذكرة اتجاهي الجدران. مبدؤهما النقطة المدخلة {origin}، وهما مدوَّران {angle}° عكس عقارب الساعة عن المحورين المدخلين.",
origin = job.project.point(Point::default()), angle = job.project.turn.angle.to_degrees())); }
calc.note(label(
            "Vertical load, earth pressure and wind are service loads, checked elastically against allowable stresses. Earthquake is checked at the ultimate limit.",
            "تؤخذ الأحمال الشاقولية وضغط التربة والرياح دون تصعيد وتُحقَّق في مجال المرونة بالإجهادات المسموحة، ويُحقَّق الزلزال في حالة الحد الأقصى.",
        ));
        calc.note(label(
            "Live load stands on every floor. Where a section leaves its middle third, it is checked again with live load only on the floor that causes the moment.",
            "يوضع الحمل الحي على جميع الأسقف. وإذا كانت لامركزية المقطع كبيرة يعاد تحقيقه مع الحمل الحي على السقف المسبب للعزم فقط.",
        ));
        calc.note(label(
            "A wall is cut into strips at the centres of its openings, numbered from its first point. A solid wall is checked on its most heavily loaded metre.",
            "يُقسم الجدار إلى شرائح عند محاور فتحاته وتُرقَّم من نقطته الأولى، ويُحقَّق الجدار المصمت على أكثر شريحة مترية تحميلاً.",
        ));
        calc.note(label(
            "Each strip has two sections: the upper one through the pier, with the whole moment of the slab, and the base, with the whole load.",
            "لكل شريحة مقطعان: علوي يمر باللمعة ويأخذ كامل عزم البلاطة، وسفلي يأخذ كامل الحمل.",
        ));
    });
}
