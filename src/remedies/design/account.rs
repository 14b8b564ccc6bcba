//! A design in words: what changed, what it takes to build, and what only the engineer can settle.

use std::collections::BTreeMap;

use super::Revision;
use crate::calc::{Cell, Status, digits};
use crate::codes::walls_1994::ch6_ch7_design::earthquake::total;
use crate::findings::{Element, Finding};
use crate::input::Value;
use crate::input::schema::Column;
use crate::input::sheets::layout::cage;
use crate::input::sheets::supports::footings;
use crate::remedies::levers::row_at;
use crate::results::Results;
use crate::text::{Label, Text, label, text};
use crate::works::quantities::{self, Amount};
use crate::works::{Kind, Works};

/// A line for each row.
pub fn changes(given: &Results, revisions: &[Revision]) -> Vec<Text> {
    let line = |revision: &Revision| {
        let row = revision.row.and_then(|row| row_at(given, Cell { row: Some(row), ..revision.sheet.cell() }));
        let first = revision.sheet.own_columns[0];
        let name = row.map(|row| row.value(first)).or(revision.cells.first().map(|cell| &cell.1));
        let cell = |(column, value, _): &(&'static Column, Value, Label)| {
            let now = text!("{name} {value}", "{name} {value}", name = column.name, value = shown(column, value));
            match row.map(|row| row.value(column)).filter(|old| **old != Value::Blank) {
                Some(old) => text!("{now} in place of {old}", "{now} بدلاً من {old}", now, old = shown(column, old)),
                None => now,
            }
        };
        let mut reasons: Vec<Label> = revision.cells.iter().map(|cell| cell.2).collect();
        reasons.sort_by_key(|reason| reason.en);
        reasons.dedup();
        text!(
            "{done} in {sheet}, {name}: {cells}. For: {reasons}.",
            "{done} في {sheet}، {name}: {cells}. السبب: {reasons}.",
            done = if row.is_some() { label("Changed", "تعديل") } else { label("Added", "إضافة") },
            sheet = revision.sheet.name,
            name = name.map(|name| shown(first, name)).unwrap_or_default(),
            cells = Text::list(revision.cells.iter().skip(usize::from(row.is_none())).map(cell)),
            reasons = Text::list(reasons)
        )
    };
    revisions.iter().map(line).collect()
}

fn shown(column: &Column, value: &Value) -> Text {
    match value {
        Value::Number(number) => {
            let unit = column.range().map_or("", |range| range.unit.label);
            Text::same(format!("{} {unit}", digits::show(column.in_own_unit(*number))).trim_end())
        }
        Value::Choice(choice) => column.spellings()[*choice].label.into(),
        Value::Text(text) => Text::same(text),
        Value::Blank | Value::Faulty | Value::Date(_) => Text::default(),
    }
}

/// For each kind of member whose volume or steel differs.
pub fn quantities(given: &Results, after: &Results) -> Vec<Text> {
    let mut kinds: BTreeMap<Kind, [Amount; 2]> = BTreeMap::new();
    for (index, results) in [given, after].into_iter().enumerate() {
        for ((_, kind, _), amount) in quantities::bill(&Works::of(results)) {
            kinds.entry(kind).or_default()[index].add(amount);
        }
    }
    let line = |(kind, amounts): (Kind, [Amount; 2])| {
        let [before, after] = amounts.map(|Amount { volume, steel }| match steel > 0.0 {
            true => text!(
                "{volume} m³ with {steel} kg of steel",
                "{volume} m³ مع {steel} kg من الفولاذ",
                volume = format!("{volume:.1}"),
                steel = steel.round()
            ),
            false => Text::same(format!("{volume:.1} m³")),
        });
        text!(
            "{kind}: {before} before; {after} after.",
            "{kind}: قبل التصميم {before}؛ وبعده {after}.",
            kind,
            before,
            after
        )
    };
    kinds.into_iter().filter(|(kind, _)| *kind != Kind::Slab).map(line).collect()
}

/// What the added rows take for granted.
pub fn to_confirm(given: &Results, revisions: &[Revision]) -> Vec<Text> {
    let has = |revision: &Revision, column: &Column| revision.cells.iter().any(|cell| std::ptr::eq(cell.0, column));
    let (added, grades) =
        (|| revisions.iter().filter(|revision| revision.row.is_none()), &given.project.concrete.grades);
    let spans_storeys = |revision: &Revision| {
        let mut walls = given.project.walls.iter().filter(|wall| *wall.cell.sheet == revision.sheet.name);
        walls.any(|wall| wall.cell.row == revision.row && wall.storeys.count() > 1)
    };
    let doubts = [
        (
            revisions.iter().any(spans_storeys),
            label(
                "A row of Walls has one thickness in all its storeys. To keep the upper ones thinner, give them a row of their own, and design again.",
                "لسطر الجدار سماكة واحدة في جميع طوابقه. ولإبقاء العلوية أرق خصّص لها سطراً ثم أعد التصميم.",
            ),
        ),
        (
            added().any(|row| has(row, &footings::KIND) && !has(row, &footings::FOUNDING_DEPTH)),
            label(
                "The added footings have no founding depth, so each lies just under the floor. Give it from the soil report, and design again.",
                "لم يُعطَ للأساسات المضافة عمق تأسيس، فحُسبت تحت الأرضية مباشرة. أدخله من تقرير التربة ثم أعد التصميم.",
            ),
        ),
        (
            added().any(|row| has(row, &cage::CONCRETE))
                && (grades.concrete.value.is_none() || grades.steel.value.is_none()),
            label(
                "The project lacks a grade of concrete or steel, so the added ties have that of your other ties, or else the least that the code allows.",
                "لم تُحدد في المشروع مقاومة الخرسانة أو الفولاذ، فأُعطيت الروابط المضافة ما لروابطك الأخرى، وإلا فأدنى ما يسمح به الكود.",
            ),
        ),
        (
            !revisions.is_empty() && given.project.walls.iter().any(|wall| wall.is_existing),
            label(
                "Ties, lintels and footings that are added, and typical rows that are changed, serve the existing walls too. Check that those walls have them, or can be given them.",
                "تشمل الروابط والأعتاب والأساسات المضافة، والأسطر العامة المعدلة، الجدرانَ القائمة أيضاً. تأكد من وجودها فيها أو من إمكان تنفيذها.",
            ),
        ),
    ];
    doubts.into_iter().filter(|(applies, _)| *applies).map(|(_, doubt)| doubt.into()).collect()
}

/// For the worst storey in each direction that falls short of the earthquake.
pub fn more_wall(after: &Results) -> Vec<Text> {
    let mut seen = Vec::new();
    let advice = |failure: &Finding| {
        let (Some(Element::Direction(way)), Some(storey)) = (&failure.subject.element, failure.subject.storey) else {
            return None;
        };
        let ratio = failure.ratio().filter(|_| total::RULE.is(failure.rule) && !seen.contains(way))?;
        seen.push(*way);
        let solid = |wall: &crate::plan::WallStorey| {
            let length = wall.axis.length - wall.openings.iter().map(|hole| hole.stretch.length()).sum::<f64>();
            length * way.of(wall.axis.direction).abs()
        };
        let length: f64 = after.structure.in_storey(storey).iter().map(solid).sum();
        Some(text!(
            "The earthquake asks for more wall along {way}: about {more} m beside the {length} m of storey {storey}, in long piers with floor on them. That is an estimate by proportion, which leaves out the new wall's weight.",
            "يتطلب الزلزال مزيداً من الجدران باتجاه {way}: نحو {more} m إضافة إلى {length} m في الطابق {storey}، بلمعات طويلة تحمل السقف. وهذا تقدير بالتناسب لا يُدخل وزن الجدار الجديد.",
            way,
            more = (length * (ratio - 1.0)).ceil(),
            length = length.round(),
            storey = after.project.storeys[storey].name
        ))
    };
    after.with_status(Status::Fail).into_iter().filter_map(advice).collect()
}
