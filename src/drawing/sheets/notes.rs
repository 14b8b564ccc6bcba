//! The first sheet: the list of sheets, the materials, and the notes of chapter 8.

use super::words::{BODY, STRONG};
use super::{Set, Sheet, flow, key, listed, table};
use crate::calc::units::STRESS;
use crate::calc::{Line, Status, digits};
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::centimetres;
use crate::drawing::scene::{Pen, Scene, at};
use crate::findings::{Chapter, Display, Finding, Findings, Item, Listing};
use crate::resistance::concrete::basis::COVER_BELOW;
use crate::text::{Label, Text, label, text};

const TITLE: Label = label("General notes", "الملاحظات العامة");
const COLUMN: f64 = 100.0;
const NUMBER: f64 = 6.0;
/// Over a heading, and over a note.
const SPACES: [f64; 2] = [5.0, 1.2];
/// Rules of chapter 3 whose notes tell the site what to do.
const SITE_RULES: [&str; 2] = ["tie-column-section", "floor-connection"];

/// They go before the `others`, which they list.
pub fn sheets(set: &Set, others: &[Sheet]) -> Vec<Sheet> {
    let draw = |own: usize| {
        let row = |(title, scale, number): (Text, Option<f64>, usize)| {
            vec![Text::same(number.to_string()), title, Text::same(scale.map_or("—".into(), |it| format!("1:{it}")))]
        };
        let titles = (1..=own).map(|number| (super::numbered(TITLE, number, own), None));
        let all = titles.chain(others.iter().map(|sheet| (sheet.title.clone(), sheet.scene.scale)));
        let rows: Vec<Vec<Text>> = all.zip(1..).map(|((title, scale), number)| row((title, scale, number))).collect();
        let headings = [label("Sheet", "اللوحة"), label("Title", "العنوان"), label("Scale", "المقياس")].map(Text::from);
        let list = table::draw(set, &text!("List of sheets", "فهرس اللوحات"), &headings, &rows, Some(COLUMN));
        let blocks = list.into_iter().map(|piece| (SPACES[0], piece)).chain(blocks(set));
        flow::in_columns(set, TITLE, COLUMN, blocks.collect())
    };
    // The list grows with their own number.
    (1..).map(|own| (own, draw(own))).find(|(own, sheets)| sheets.len() <= *own).map(|(_, it)| it).unwrap_or_default()
}

pub fn soil(set: &Set) -> Option<Text> {
    let pressure = stress(set, set.project.soil_pressure.value?);
    Some(text!(
        "The allowable soil pressure is {pressure}. Confirm it on the site before casting the footings.",
        "قدرة تحمل التربة المسموحة {pressure}، ويجب التثبت منها في الموقع قبل صب الأساسات.",
        pressure
    ))
}

pub fn stress(set: &Set, value: f64) -> String {
    let unit = STRESS.0.unit(set.units);
    format!("{} {}", digits::show(value / unit.scale), unit.label)
}

fn blocks(set: &Set) -> Vec<(f64, Scene)> {
    let rules = &set.results.rules;
    let with = |status: Status| {
        let found = rules.iter().filter(|findings| findings.list.iter().any(|finding| finding.status == status));
        found.map(|findings| naming(findings, status)).collect::<Vec<Text>>()
    };
    let mut parts: Vec<(Label, Vec<Text>)> = vec![
        (label("Checks that fail", "اشتراطات غير محققة"), with(Status::Fail)),
        (label("Checks that lack input", "اشتراطات تنقصها معطيات"), with(Status::NeedsInput)),
        (label("Not drawn", "ما لم يُرسم"), set.works.absent.clone()),
        (label("General", "أحكام عامة"), general(set)),
    ];
    let chapter_8 =
        rules.iter().filter(|findings| findings.rule.chapter == Chapter::Wall(8) && !findings.list.is_empty());
    parts.extend(chapter_8.clone().map(|findings| {
        let notes = notes_of(findings);
        (findings.rule.title, if notes.is_empty() { vec![findings.rule.explanation.into()] } else { notes })
    }));
    let ties = rules.iter().filter(|findings| SITE_RULES.contains(&findings.rule.name)).flat_map(notes_of);
    parts.insert(4, (label("Ties and floors", "الروابط والسقوف"), ties.collect()));

    let (mut blocks, mut numbers) = (Vec::new(), 1..);
    for (title, notes) in parts {
        under_heading(
            set,
            &mut blocks,
            title,
            notes.iter().zip(&mut numbers).map(|(it, number)| note(set, it, number)),
        );
    }
    let tables = chapter_8.filter_map(values_of).flat_map(|it| table::of_listing(set, &it, Some(COLUMN)));
    blocks.extend(tables.map(|piece| (SPACES[0], piece)));
    let hatches = key::substances(set, &set.works.solids);
    let hatches = hatches.iter().map(|entry| key::draw(set, entry, COLUMN));
    under_heading(set, &mut blocks, label("Materials", "مصطلحات المواد"), hatches);
    blocks
}

/// A rule, and the elements that it gives this status.
fn naming(findings: &Findings, status: Status) -> Text {
    let ids: Vec<&str> =
        findings.list.iter().filter(|it| it.status == status).filter_map(|it| it.subject.id()).collect();
    let (title, clause) = (findings.rule.title, findings.rule.clause);
    match ids.len() {
        0 => text!("{title} ({clause})", "{title} ({clause})", title, clause),
        _ => text!("{title} ({clause}): {names}", "{title} ({clause}): {names}", title, clause, names = listed(ids)),
    }
}

/// The values that a rule tabulates, for each element.
fn values_of(findings: &Findings) -> Option<Listing> {
    let Display::Table(meanings) = findings.rule.display else { return None };
    let row = |finding: &Finding| {
        let values = meanings.iter().map(|it| finding.calc.find_key(it.key).map_or(Item::Blank, |it| Item::Value(*it)));
        std::iter::once(Text::same(finding.subject.id().unwrap_or_default()).into()).chain(values).collect()
    };
    Listing::table(findings.rule.title, &[label("Wall", "الجدار")], findings.list.iter().map(row).collect())
}

fn notes_of(findings: &Findings) -> Vec<Text> {
    let mut notes: Vec<Text> = Vec::new();
    for line in findings.list.iter().flat_map(|finding| &finding.calc.lines) {
        if let Line::Note(note) = line
            && !notes.contains(note)
        {
            notes.push(note.clone());
        }
    }
    notes
}

fn general(set: &Set) -> Vec<Text> {
    let grades = set.project.concrete.grades;
    let grades = grades.concrete.value.zip(grades.steel.value).map(|(concrete, steel)| {
        text!(
            "Unless a member has grades of its own, concrete has f'c = {concrete} and steel fy = {steel}.",
            "المقاومة المميزة للخرسانة {concrete}، وإجهاد خضوع الفولاذ {steel}، ما لم تُحدد للعنصر قيم خاصة.",
            concrete = stress(set, concrete),
            steel = stress(set, steel)
        )
    });
    let notes = [
        Some(text!(
            "Read these sheets with the calculation book that has the same input fingerprint, and with the architect's \
             drawings. Do not scale from them.",
            "تُقرأ هذه اللوحات مع المذكرة الحسابية التي تحمل بصمة المعطيات نفسها، ومع المخططات المعمارية. ولا تؤخذ الأبعاد منها بالقياس."
        )),
        Some(text!(
            "Dimensions of plans and sections are in m, those of details in cm, and bars in mm. The level ±0.00 is the \
             structural floor of the lowest storey that is no basement.",
            "أبعاد المساقط والمقاطع بالمتر، وأبعاد التفاصيل بالسنتيمتر، وأقطار القضبان بالميليمتر. والمنسوب ±0.00 هو الأرضية \
             الإنشائية لأدنى طابق ليس قبواً."
        )),
        Some(text!(
            "Slabs and stairs are shown for their spans and thicknesses alone. Their design and bars need drawings of their own.",
            "تظهر البلاطات والأدراج هنا بمجازاتها وسماكاتها فقط، ويلزم لتصميمها وتسليحها مخططات مستقلة."
        )),
        soil(set),
        grades,
        Some(text!(
            "The clear cover is {cover} cm to the stirrups, and {below} cm under reinforced footings, which are cast on blinding.",
            "سماكة التغطية {cover} cm حتى الأساور، و {below} cm تحت الأساسات المسلحة التي تُصب فوق خرسانة نظافة.",
            cover = centimetres(set.works.cover),
            below = centimetres(COVER_BELOW)
        )),
    ];
    notes.into_iter().flatten().collect()
}

fn note(set: &Set, text: &Text, number: usize) -> Scene {
    let mut canvas = Canvas::default();
    let (number_x, text_x) = if set.words.is_right_to_left() { (COLUMN - NUMBER + 1.0, 0.0) } else { (0.0, NUMBER) };
    set.words.lines(&Text::same(number.to_string()), BODY, NUMBER).centred().write(
        &mut canvas,
        at(number_x, 0.0),
        NUMBER - 1.0,
    );
    set.words.lines(text, BODY, COLUMN - NUMBER).write(&mut canvas, at(text_x, 0.0), COLUMN - NUMBER);
    canvas.finish()
}

/// The heading is one block with the first, so that it never ends a column.
fn under_heading(set: &Set, blocks: &mut Vec<(f64, Scene)>, title: Label, mut own: impl Iterator<Item = Scene>) {
    let Some(first) = own.next() else { return };
    let mut canvas = Canvas::default();
    let foot = set.words.lines(&title.into(), STRONG, COLUMN).write(&mut canvas, at(0.0, 0.0), COLUMN);
    canvas.line(&[at(0.0, foot), at(COLUMN, foot)], Pen::THIN);
    let mut head = canvas.finish();
    head.put(first, at(0.0, foot - SPACES[1]));
    blocks.push((SPACES[0], head));
    blocks.extend(own.map(|block| (SPACES[1], block)));
}
