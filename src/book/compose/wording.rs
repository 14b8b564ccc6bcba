//! How a finding's subject, clause, ratio and breach are put.

use std::borrow::Cow;

use crate::book::block::{Cell, Formula, Tone};
use crate::book::script;
use crate::calc::digits::show_ratio;
use crate::calc::units::Units;
use crate::calc::{Comparison, Missing, Node, Role, Source, Status, print};
use crate::findings::Finding;
use crate::model::Project;
use crate::text::{Text, Tongue, Worded, label, text};

/// Of the values in a limit that has no symbol of its own.
const MOST_NAMED: usize = 3;

/// `Chapter 5: Allowable stresses`
pub fn titled(head: impl Worded, rest: impl Worded) -> Text {
    text!("{head}: {rest}", "{head}: {rest}", head, rest)
}

/// Sentences one after another.
pub fn sentences(texts: impl IntoIterator<Item = Text>) -> Text {
    let texts: Vec<Text> = texts.into_iter().collect();
    Text { en: joined(&texts, Tongue::English, " "), ar: joined(&texts, Tongue::Arabic, " ") }
}

/// A clause of the wall code goes by its number alone.
pub fn clause(source: Source, clause: &str) -> Text {
    match source {
        Source::WallCode => Text::same(clause),
        _ => text!("{source}, {clause}", "{source}، {clause}", source = source.cited(), clause),
    }
}

/// IDs in a row, with the comma of their own script.
pub fn names<T: AsRef<str>>(names: impl IntoIterator<Item = T>) -> Text {
    let names: Vec<T> = names.into_iter().collect();
    let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
    Text::same(names.join(if script::tongue_of(&names.concat()) == Tongue::Arabic { "، " } else { ", " }))
}

/// A list of IDs stays one wording, and is not shown twice for its commas' sake.
pub fn list(items: Vec<Text>) -> Text {
    if items.iter().all(|item| item.en == item.ar) {
        names(items.iter().map(|item| &item.en))
    } else {
        Text::list(items)
    }
}

/// For items that have commas of their own.
pub fn semicolons(items: &[Text]) -> Text {
    let all = Text { en: joined(items, Tongue::English, "; "), ar: joined(items, Tongue::Arabic, "؛ ") };
    if items.iter().all(|item| item.en == item.ar) { Text::same(all.en) } else { all }
}

fn joined(texts: &[Text], tongue: Tongue, sign: &str) -> Cow<'static, str> {
    texts.iter().map(|text| text.get(tongue)).collect::<Vec<_>>().join(sign).into()
}

pub fn prose_or_blank(text: Text) -> Cell {
    if text.en.is_empty() { Cell::Blank } else { Cell::prose(text) }
}

pub fn ratio(finding: &Finding) -> Cell {
    let tone = if finding.status == Status::Fail { Tone::Bad } else { Tone::Plain };
    finding.ratio().map_or(Cell::Blank, |ratio| Cell::Number(show_ratio(ratio), tone))
}

pub fn ratio_of(limit: Option<&Comparison>) -> Cell {
    let Some(limit) = limit else { return Cell::Blank };
    let tone = if limit.holds { Tone::Plain } else { Tone::Bad };
    Cell::Number(show_ratio(limit.ratio().unwrap_or(f64::INFINITY)), tone)
}

/// `3 cases`, after a preposition. In Arabic the noun agrees with the number.
pub fn cases(count: usize) -> Text {
    match (count, count % 100) {
        (1, _) => text!("1 case", "حالة واحدة"),
        (2, _) => text!("2 cases", "حالتين"),
        (_, 3..=10) => text!("{count} cases", "{count} حالات", count),
        _ => text!("{count} cases", "{count} حالة", count),
    }
}

/// What a comparison checks: `soil pressure: upper limit`.
pub fn limit(comparison: &Comparison) -> Text {
    let (lesser, greater) = comparison.demand_and_capacity();
    let mut sides = [(lesser, label("upper limit", "الحد الأعلى")), (greater, label("lower limit", "الحد الأدنى"))];
    if !std::ptr::eq(lesser, &comparison.left) {
        sides.reverse();
    }
    let alone =
        sides.iter().find_map(|(side, bound)| if let Node::Named(it) = side { Some((it, bound)) } else { None });
    match alone {
        _ if comparison.role == Role::Branch => label("since", "بما أن").into(),
        Some((named, bound)) => titled(named.meaning.name, bound),
        None => {
            let mut names = Vec::new();
            sides.iter().for_each(|(side, _)| side.each_named(&mut |named| names.push(named.meaning.name)));
            let mut names = super::distinct(names);
            if names.len() > MOST_NAMED {
                names.splice(MOST_NAMED - 1.., [label("and others", "وغيرها")]);
            }
            titled(label("a limit on", "شرط على"), Text::list(names))
        }
    }
}

/// A comparison with the numbers that were put in.
pub fn in_full(comparison: &Comparison, units: Units) -> Formula {
    let (left, relation, right) = print::comparison(comparison, units);
    Formula::of(left).then(relation.sign(), right)
}

/// The limit that is breached by most; else advice that is not followed; else the limit that comes closest.
pub fn deciding(finding: &Finding) -> Option<&Comparison> {
    let advice = || finding.calc.comparisons().filter(|one| one.role == Role::Advice);
    let limit = finding.governing();
    limit.filter(|limit| !limit.holds).or(advice().find(|one| !one.holds)).or(limit).or(advice().next())
}

/// A comparison without the numbers that were put in.
pub fn brief(comparison: &Comparison, units: Units) -> Formula {
    let (mut left, relation, mut right) = print::comparison(comparison, units);
    for side in [&mut left, &mut right] {
        if side.len() > 2 {
            side.drain(1..side.len() - 1);
        }
    }
    Formula::of(left).then(relation.sign(), right)
}

/// What a finding that fails or warns has against it.
pub fn breach(finding: &Finding, units: Units) -> Cell {
    let worst = finding.calc.status();
    let reasons =
        sentences(finding.calc.reasons.iter().filter(|(status, _)| *status == worst).map(|(_, why)| why.clone()));
    match deciding(finding).filter(|comparison| !comparison.holds) {
        Some(comparison) if comparison.role == Role::Limit || reasons.en.is_empty() => {
            Cell::Formula(brief(comparison, units))
        }
        _ if reasons.en.is_empty() => Cell::prose(text!("A value cannot be computed.", "تعذّر حساب إحدى القيم.")),
        _ => Cell::prose(reasons),
    }
}

pub fn lack(project: &Project, missing: &Missing) -> Text {
    text!(
        "Lacks: {what} ({place}).",
        "ينقص: {what} ({place}).",
        what = missing.what,
        place = project.place(missing.cell)
    )
}

pub fn justified(justification: &str) -> Text {
    text!("The engineer's justification: “{justification}”", "تبرير المهندس: «{justification}»", justification)
}

/// A place in a source, which the rules give in English alone: `table 5-4`.
pub fn reference(place: &str) -> Text {
    const WORDS: [(&str, &str); 8] = [
        ("tables", "الجداول"),
        ("table", "الجدول"),
        ("equations", "المعادلات"),
        ("equation", "المعادلة"),
        ("figures", "الأشكال"),
        ("figure", "الشكل"),
        (" to ", " إلى "),
        (" and ", " و "),
    ];
    let ar = WORDS.iter().fold(place.to_owned(), |place, (en, ar)| place.replace(en, ar));
    Text { en: place.to_owned().into(), ar: ar.into() }
}
