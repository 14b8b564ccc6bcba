//! The design basis: what the job rests on, before any check.

use super::{Draft, combinations, front, input, readings, tabulation};
use crate::book::block::{Anchor, Block, Cell, Heading, Row, Table};
use crate::book::figures;
use crate::calc::Source;
use crate::calc::digits::show;
use crate::calc::units::{self, Shown, Units};
use crate::codes::loads_2006::floor_loads::SLAB_LOAD;
use crate::findings::Display;
use crate::input::schema::{Column, Kind};
use crate::input::sheets::building::project;
use crate::input::sheets::concrete::items::SEISMIC_ZONE;
use crate::model::Choice;
use crate::model::book::BookPart;
use crate::options::Detail;
use crate::text::{Label, Text, label, text};

/// What a reviewer looks for, even where no check needs it.
static FOR_THE_PERMIT: [&Column; 3] = [&SEISMIC_ZONE, &project::SOIL_CLASS, &project::SOIL_REPORT];

pub fn add(draft: &mut Draft) {
    draft.chapter(label("Design basis", "أسس التصميم"));
    draft.remarks(|part| part == BookPart::Basis);
    sources(draft);
    load_path(draft);
    draft.blocks.push(Block::Target(Anchor::Plans));
    figures::plans(draft);
    materials(draft);
    loads(draft);
    combinations::add(draft);
    site(draft);
    conventions(draft);
}

fn sources(draft: &mut Draft) {
    let (results, readings) = (draft.results, readings::used(draft.results));
    let is_used = |source: &Source| {
        results.findings().any(|one| one.rule.source == *source) || readings.iter().any(|one| one.source == *source)
    };
    let row = |source: Source| vec![Cell::word(source.cited()), Cell::prose(source.title())];
    let table = Table::new([Text::default(), Text::default()], Source::ALL.into_iter().filter(is_used).map(row));
    draft.section(label("Sources", "المراجع"), table);
    if [Source::Actions, Source::Concrete].iter().any(is_used) {
        draft.paragraph(text!(
            "The Syrian concrete code is known here through these teaching texts, and not from its official text. Its \
             clauses are cited by their numbers in those texts, which may differ from the official ones.",
            "اعتُمد في الكود العربي السوري للخرسانة المسلحة على هذه المراجع التدريسية لا على نصه الرسمي، وأرقام بنوده هنا هي \
             أرقامها فيها، وقد تختلف عن الترقيم الرسمي."
        ));
    }
}

fn load_path(draft: &mut Draft) {
    let project = draft.project;
    if project.walls.is_empty() {
        return;
    }
    draft.heading(label("The building and its load path", "المبنى ومسار الأحمال"));
    let above = project.storeys_above_ground();
    draft.paragraph(text!(
        "Storeys above ground: {above}; basements: {below}; height from the lowest floor: {height} m.",
        "عدد الطوابق فوق الأرض: {above}؛ الأقبية: {below}؛ الارتفاع من أدنى أرضية: {height} m.",
        above,
        below = project.storeys.len() - above,
        height = project.level(project.storeys.len())
    ));
    draft.paragraph(text!(
        "Each slab hands its load to the walls and beams under its edges: half of its span to each support if it works \
         one way, and each point to the nearest support if it works both ways, which in a rectangle gives lines at 45°. \
         The walls add their own weight and carry the whole down to \
         their footings. A wall is cut into strips at the centres of its openings, and is checked under service loads \
         against allowable stresses. Where horizontal force is checked, the slabs act as rigid diaphragms.",
        "تنقل كل بلاطة حملها إلى الجدران والجوائز الواقعة تحت أطرافها: نصف المجاز لكل مسند إن كانت عاملة باتجاه واحد، \
         وحمل كل نقطة إلى أقرب مسند إن كانت عاملة باتجاهين، أي بخطوط تميل 45° في البلاطة المستطيلة. \
         وتضيف الجدران وزنها الذاتي وتنقل المجموع إلى أساساتها. يُقسم الجدار إلى \
         شرائح عند محاور فتحاته، ويُحقق بطريقة الإجهادات المسموحة تحت أحمال الاستثمار. وتُعدّ البلاطات صلدة في مستويها \
         عند التحقق من القوى الأفقية."
    ));
}

fn materials(draft: &mut Draft) {
    let shown =
        [units::STRESS.0, units::STRESS.0, units::UNIT_WEIGHT.0].map(|shown: Shown| shown.unit(draft.style.units));
    let row = |material: &crate::model::Material| {
        let values = [Some(material.strength.value), material.mortar.value, material.unit_weight.value];
        let numbers = values
            .into_iter()
            .zip(shown)
            .map(|(value, unit)| value.map_or(Cell::Blank, |value| Cell::number(show(value / unit.scale))));
        [Cell::word(Text::same(&material.id)), Cell::word(material.kind.label())]
            .into_iter()
            .chain(numbers)
            .collect::<Vec<Cell>>()
    };
    let names: [Label; 3] =
        [label("Strength", "المقاومة"), label("Mortar", "المونة"), label("Unit weight", "الوزن الحجمي")];
    let measured = names.into_iter().zip(shown).map(|(name, unit)| Heading { unit: unit.label, ..name.into() });
    let headings = [label("ID", "الرمز"), label("Type", "النوع")].map(Heading::from).into_iter().chain(measured);
    let table = Table::new(headings, draft.project.materials.iter().map(row));
    draft.section(label("Materials", "المواد"), table);
}

fn loads(draft: &mut Draft) {
    let results = draft.results;
    for findings in results.rules.iter().filter(|findings| SLAB_LOAD.is(findings.rule) && !findings.list.is_empty()) {
        if let Display::Table(keys) = findings.rule.display {
            draft.heading(findings.rule.title);
            tabulation::add(draft, &findings.list.iter().collect::<Vec<_>>(), findings.list.len(), keys);
        }
    }
}

/// The items of `Project` that are neither the title block's nor the outputs' own.
fn site(draft: &mut Draft) {
    let rows = draft.results.tables.iter().filter(|table| *table.sheet == project::SHEET).flat_map(|table| &table.rows);
    let is_of_the_site = |column: &Column| {
        (!matches!(column.kind, Kind::Text | Kind::Date) || FOR_THE_PERMIT.iter().any(|own| own.name == column.name))
            && ![&project::LANGUAGE, &project::UNITS].iter().any(|own| own.name == column.name)
    };
    let filled: Vec<_> = rows.flat_map(input::filled).filter(|(column, _)| is_of_the_site(column)).collect();
    let is_blank = |own: &&Column| filled.iter().all(|(column, _)| column.name != own.name);
    let blank: Vec<Label> = FOR_THE_PERMIT.into_iter().filter(is_blank).map(|column| column.name).collect();
    draft.section(label("Site, soil and actions", "الموقع والتربة والأفعال"), input::items(filled.into_iter()));
    if !blank.is_empty() && !draft.project.walls.is_empty() {
        draft.paragraph(text!("Not given: {names}.", "لم يُذكر في المعطيات: {names}.", names = Text::list(blank)));
    }
}

fn conventions(draft: &mut Draft) {
    let units = match draft.style.units {
        Units::Kgf => label("kgf and cm, as in the wall code", "kgf و cm كما في كود الجدران"),
        Units::Si => label("kN, m and MPa", "kN و m و MPa"),
    };
    let (count, is_summary) = (readings::used(draft.results).len(), draft.style.detail == Detail::Summary);
    let listed = if is_summary {
        label("a standard book lists them", "وترد في المذكرة العادية")
    } else {
        label("an appendix lists them", "وترد في ملحق خاص")
    };
    let attached = if draft.style.attaches_workbook {
        text!(
            "The whole input workbook and every result are attached to this PDF. The command jidar verify works it out again from them.",
            "أُرفق بهذا الملف مصنف المعطيات كاملاً وجميع النتائج، ويعيد الأمر jidar verify حساب المذكرة منها."
        )
    } else {
        text!(
            "Every result is attached to this PDF. The input workbook is left out.",
            "أُرفقت بهذا الملف جميع النتائج دون مصنف المعطيات."
        )
    };
    let facts = [
        (label("Units", "الواحدات"), text!("{units}; 1 kN = 100 kgf.", "{units}، ويؤخذ 1 kN = 100 kgf.", units)),
        (
            label("Ratio", "النسبة"),
            text!(
                "What is asked over what is allowed or provided; a check fails above 1. A strength ratio is one of forces or stresses, and a limit ratio one of sizes or numbers. A clause with no source named is the wall code's.",
                "نسبة المطلوب إلى المسموح أو المتوفر، ولا يتحقق الشرط إذا تجاوزت 1. نسبة المقاومة للقوى والإجهادات، ونسبة الحد للأبعاد والأعداد. والبند الذي لم يُذكر مرجعه هو من كود الجدران."
            ),
        ),
        (
            label("Givens", "المعطيات"),
            text!(
                "Under each working, a table says where its givens come from, and on which page.",
                "تحت كل حساب جدول يبيّن مصدر معطياته ورقم صفحته."
            ),
        ),
        (
            readings::TITLE,
            text!(
                "The results rest on {count}, and {listed}.",
                "عدد ما تستند إليه النتائج منها {count}، {listed}.",
                count,
                listed
            ),
        ),
        (label("Program", "البرنامج"), Text::same(format!("jidar {}", crate::VERSION))),
        (
            label("Input fingerprint", "بصمة المعطيات"),
            Text::same(format!("SHA-256 {}", spaced(&front::fingerprint(&draft.results.source)))),
        ),
        (label("Archive", "الأرشفة"), attached),
    ];
    let rows = facts.into_iter().map(|(name, fact)| Row::from(vec![Cell::word(name), Cell::prose(fact)]));
    draft.section(label("This book", "هذه المذكرة"), Table::new([Text::default(), Text::default()], rows));
}

fn spaced(digits: &str) -> String {
    digits.as_bytes().chunks(16).map(String::from_utf8_lossy).collect::<Vec<_>>().join(" ")
}
