//! 2-1 and tables 2-2 to 2-4: the raw materials, and the mixes for the grades in use.

use super::{NO_MATERIAL, in_use};
use crate::codes::common::notes::{Note, note_for};
use crate::codes::prelude::*;
use crate::model::{Material, Mortar};

pub static RAW_MATERIALS: Check = Rule {
    name: "material-notes",
    source: Source::WallCode,
    clause: "2-1, 2-3, 2-4",
    chapter: Chapter::Wall(2),
    title: label("Specification of the materials", "مواصفات المواد"),
    explanation: label(
        "What the site must see to, for the materials of this workbook.",
        "ما يجب مراعاته في الورشة لمواد هذا البناء.",
    ),
    display: Display::Notes,
}
.checked_by(specification, NO_MATERIAL);

pub static MIXES: Check = Rule {
    name: "mixes",
    source: Source::WallCode,
    clause: "2-4-1, 2-5, 2-6",
    chapter: Chapter::Wall(2),
    title: label("Mixes for the grades in use", "خلطات الأصناف المستعملة"),
    explanation: label(
        "The nominal mixes of tables 2-2, 2-3 and 2-4. A strength between two grades takes the richer mix.",
        "الخلطات الاسمية في الجداول 2-2 و 2-3 و 2-4. والمقاومة الواقعة بين صنفين تأخذ الخلطة الأغنى.",
    ),
    display: Display::Notes,
}
.checked_by(mixes, label("No material is mixed with cement.", "لا توجد مادة يدخل فيها الإسمنت."));

static CONCRETE_GRADES: Reading = Reading::of(
    Source::WallCode,
    "2-6-2",
    "The grades of cyclopean concrete are taken as those of plain concrete: ordinary 100, first 120, excellent 150 kgf/cm².",
    "تُعتمد للخرسانة المغموسة أصناف الخرسانة العادية نفسها: عادي 100، أول 120، ممتاز 150 kgf/cm².",
);

static SPECIAL_CONTROL: Reading = Reading::of(
    Source::WallCode,
    "table 2-3",
    "“Special control” is taken to hold for both mixes of first-grade mortar, as the note under table 5-1 asks.",
    "تُشترط المراقبة الخاصة لخلطتي المونة من النوع الأول كلتيهما، عملاً بحاشية الجدول 5-1.",
);

const NOTES: &[Note] = &[
    (
        |kind| kind != MaterialKind::DryRubble,
        label(
            "Use ordinary Portland cement; another kind needs its own study. Water fit to drink will do. Aggregate is clean, natural or crushed from hard limestone of 150 kgf/cm² or more, with at most 5% of the sand passing sieve 200 (2-1).",
            "يُستعمل الإسمنت البورتلندي العادي، ويحتاج غيره إلى دراسة خاصة. يصلح ماء الشرب للخلط. الحصويات نظيفة، طبيعية أو مكسّرة من حجر كلسي قاسٍ مقاومته 150 kgf/cm² فأكثر، ولا يمر من المنخل 200 أكثر من 5% من الرمل (2-1).",
        ),
    ),
    (
        MaterialKind::is_masonry,
        label(
            "Mix mortar dry first, and in batches small enough to lay before it sets. Lime meets Syrian standard 329 (2-1-6, 2-5).",
            "تُخلط المونة على الناشف أولاً، وبكميات تُستهلك قبل تصلبها. ويطابق الكلس المواصفة السورية 329 (2-1-6، 2-5).",
        ),
    ),
    (
        MaterialKind::is_stone,
        label(
            "Stone is hard, has no earthy veins and stands up to water and frost. Its usual strengths, in kgf/cm²: limestone and tuff 150; soft sandstone 250; dense sandstone, dolomite, basalt and hard limestone 400; quartz sandstone 600; granite 900 (2-3-1).",
            "الحجر قاسٍ خالٍ من العروق الترابية ومقاوم للماء والصقيع. مقاوماته المألوفة (kgf/cm²): الكلسي والطف 150، الرملي الطري 250، الرملي الكثيف والدولوميت والبازلت والكلسي القاسي 400، الرملي الكوارتزي 600، الغرانيت 900 (2-3-1).",
        ),
    ),
    (
        |kind| matches!(kind, MaterialKind::Rubble | MaterialKind::DryRubble),
        label(
            "Rubble stones are clean, and no side is under 20 cm (2-3-2).",
            "الحجر الغشيم نظيف السطوح، ولا يقل أي بعد له عن 20 cm (2-3-2).",
        ),
    ),
    (
        |kind| kind == MaterialKind::DressedStone,
        label(
            "Dressed stones have flat, parallel beds and whole edges (2-3-3).",
            "سطحا الاستناد في الحجر المشغول مستويان متوازيان، وحوافه سليمة (2-3-3).",
        ),
    ),
    (
        |kind| kind == MaterialKind::ConcreteBlock,
        label(
            "Blocks are solid, at least 20 cm thick, machine-vibrated, and kept wet for 15 days, or 25 above 35 °C. Reject any that is chipped or out of true (2-4-1).",
            "البلوك مصمت بسماكة 20 cm فأكثر، يُصنع بالرج الآلي ويبقى رطباً 15 يوماً، أو 25 يوماً فوق 35 °C. ويُرفض المكسور الحواف وغير المستوي (2-4-1).",
        ),
    ),
    (
        |kind| matches!(kind, MaterialKind::ClayBrick | MaterialKind::SandLimeBrick),
        label(
            "Bricks are hard, true in shape and uncracked, with holes over at most 20% of their section, and stand changes of temperature. The maker vouches for their strength and absorption (2-4-2, 2-4-3).",
            "الآجر قاسٍ منتظم الشكل خالٍ من الشقوق، لا تزيد ثقوبه على 20% من مقطعه، ويتحمل تبدلات الحرارة. ويضمن الصانع مقاومته ونسبة امتصاصه (2-4-2، 2-4-3).",
        ),
    ),
    (
        |kind| kind == MaterialKind::ClayBrick,
        label("Clay for bricks is pure and passes sieve 200 (2-1-5).", "غضار الآجر نقي ويمر من المنخل 200 (2-1-5)."),
    ),
    (
        |kind| kind == MaterialKind::CyclopeanConcrete,
        label(
            "Plum stones are clean and rough, at most 25 cm and a third of the wall's thickness across, and fill at most a third of its volume (2-1-4, 2-6-2).",
            "أحجار الغمس نظيفة خشنة، لا يزيد بعدها على 25 cm ولا على ثلث سماكة الجدار، ولا تشغل أكثر من ثلث حجمه (2-1-4، 2-6-2).",
        ),
    ),
];

/// Table 2-3, weakest first.
const MORTARS: [Label; 4] = [
    label("1 cement : 6 sand, or 1 cement : 2 lime : 8 sand", "1 إسمنت : 6 رمل، أو 1 إسمنت : 2 كلس : 8 رمل"),
    label("1 cement : 4 sand, or 1 cement : 1 lime : 6 sand", "1 إسمنت : 4 رمل، أو 1 إسمنت : 1 كلس : 6 رمل"),
    label(
        "1 cement : 3 sand or 1 cement : 4 sand, either under special control",
        "1 إسمنت : 3 رمل أو 1 إسمنت : 4 رمل، وكلتاهما مع مراقبة خاصة",
    ),
    label("1 cement : 3 sand, under special control", "1 إسمنت : 3 رمل، مع مراقبة خاصة"),
];

/// Table 2-2: strength; kg of cement; water to cement; per cent of fine sand, coarse sand and fine gravel.
const BLOCKS: [(f64, u32, &str, [u32; 3]); 2] =
    [(75.0, 200, "45–50%", [30, 40, 30]), (100.0, 250, "40–45%", [25, 50, 25])];

/// Table 2-4: strength; kg of cement and of aggregate in a cubic metre, placed by hand and then pumped.
const CONCRETES: [(f64, [u32; 4]); 3] =
    [(100.0, [250, 1825, 275, 1775]), (120.0, [275, 1800, 300, 1750]), (150.0, [300, 1800, 325, 1750])];

fn specification(job: &Job, findings: &mut Findings) {
    let kinds: Vec<MaterialKind> = in_use(job.project).map(|material| material.kind).collect();
    if !kinds.is_empty() {
        findings.check(Subject::building(), |calc| note_for(calc, NOTES, &kinds));
    }
}

fn mixes(job: &Job, findings: &mut Findings) {
    for material in in_use(job.project) {
        let strength = material.strength.value / KGF_PER_CM2.scale;
        let unit = match material.kind {
            MaterialKind::ConcreteBlock => Some(block_mix(strength)),
            kind if kind.is_unreinforced_concrete() => Some(concrete_mix(strength)),
            _ => None,
        };
        let notes: Vec<Text> = unit.into_iter().chain(mortar_mix(material)).collect();
        if !notes.is_empty() {
            findings.check(Subject::element(&material.id, material.cell), |calc| {
                notes.into_iter().for_each(|note| calc.note(note));
                if material.kind.is_masonry() && material.mortar.or(0.0) > Mortar::STRENGTHS[1] * KGF_PER_CM2.scale {
                    calc.relies_on(&SPECIAL_CONTROL);
                    calc.note(label(
                        "Special control is regular sieving of the sand, and site cubes whose mean is 1.2 times the mortar's strength.",
                        "المراقبة الخاصة تحليل حبي دوري للرمل، ومكعبات من الورشة يبلغ وسطيها 1.2 من مقاومة المونة.",
                    ));
                }
                if material.kind == MaterialKind::CyclopeanConcrete {
                    calc.relies_on(&CONCRETE_GRADES);
                }
            });
        }
    }
}

fn mortar_mix(material: &Material) -> Option<Text> {
    let strength = material.mortar.value.filter(|_| material.kind.is_masonry())? / KGF_PER_CM2.scale;
    let Some(index) = Mortar::STRENGTHS.iter().position(|&grade| at_least(grade, strength)) else {
        return Some(by_trial(label("mortar", "المونة")));
    };
    Some(text!(
        "Mortar, {grade} grade, by weight: {mix}.",
        "صنف المونة: {grade}، وخلطتها وزناً: {mix}.",
        grade = Mortar::ALL[index],
        mix = MORTARS[index]
    ))
}

fn block_mix(strength: f64) -> Text {
    let Some(&(_, cement, water, [fine, coarse, gravel])) = BLOCKS.iter().find(|row| at_most(strength, row.0)) else {
        return text!(
            "Blocks: the mix is set by trial on ten specimens, with at least 250 kg of cement to 1200 litres of aggregate. Give all of it on the drawings.",
            "البلوك: تُحدد الخلطة بتجربة عشر عينات، ولا يقل الإسمنت عن 250 kg لكل 1200 ليتر من الحصويات، وتُذكر كاملة على المخططات.",
        );
    };
    text!(
        "Blocks: {cement} kg of cement to 1200 litres (1800 kg) of aggregate; water {water} of the cement; {fine}% fine sand, {coarse}% coarse sand, {gravel}% fine gravel.",
        "البلوك: {cement} kg إسمنت لكل 1200 ليتر (1800 kg) من الحصويات، والماء {water} من الإسمنت، و {fine}% رمل ناعم و {coarse}% رمل خشن و {gravel}% بحص ناعم.",
        cement,
        water,
        fine,
        coarse,
        gravel
    )
}

fn concrete_mix(strength: f64) -> Text {
    let Some(&(_, [cement, aggregate, pumped_cement, pumped_aggregate])) =
        CONCRETES.iter().find(|row| at_most(strength, row.0))
    else {
        return by_trial(label("concrete", "الخرسانة"));
    };
    text!(
        "A cubic metre of concrete: {cement} kg of cement, water 45% of that, and {aggregate} kg of aggregate, 40% of it sand. For a pump: {pumped_cement} kg, water 60%, and {pumped_aggregate} kg with 45% sand. The gravel is half fine and half coarse.",
        "للمتر المكعب من الخرسانة: {cement} kg إسمنت، وماء 45% منه، و {aggregate} kg حصويات 40% منها رمل. وللصب بالمضخة: {pumped_cement} kg إسمنت، وماء 60%، و {pumped_aggregate} kg حصويات 45% منها رمل. والبحص نصفه ناعم ونصفه خشن.",
        cement,
        aggregate,
        pumped_cement,
        pumped_aggregate
    )
}

fn by_trial(what: Label) -> Text {
    text!(
        "The strength of the {what} is above the code's grades, so the mix is set by trial.",
        "مقاومة {what} أعلى من أصناف الكود، فتُحدد الخلطة بالتجربة.",
        what
    )
}
