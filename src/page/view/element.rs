//! One wall, pier, slab, footing, column or beam: its loads, its elevation and its checks.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::grades::Grade;
use super::places::{Place, Places, Thing};
use super::{Voice, shapes, telling_ratio, working};
use crate::book::compose::wording;
use crate::calc::digits::show_ratio;
use crate::calc::{Line, Named, Status, print};
use crate::drawing;
use crate::findings::choosing::{governing, grouped, tabulated};
use crate::findings::{Display, Finding, Subject};
use crate::geometry::Point;
use crate::results::Results;
use crate::text::{Label, Text, label, text};

/// In millimetres, of which the panel has about four pixels for each.
const ROOM: Point = Point { x: 98.0, y: 72.0 };
/// The rules that say what a member carries.
const LOADS: [&str; 4] = ["wall-load", "slab-load", "beam-load", "column-load"];

const NOT_DESIGNED: Label = label(
    "A slab gives its loads to its supports. Its own strength is not checked.",
    "تُنقل أحمال البلاطة إلى مساندها، أما مقاومتها هي فلا يُتحقق منها.",
);

/// Null if nothing is found of it, as after a save that removes it.
pub fn describe(results: &Results, pick: &str, pier: Option<usize>, voice: Voice) -> Value {
    let (places, mut are_picked) = (Places::of(results), HashMap::new());
    let located: Vec<(&Finding, Vec<Place>)> = results.findings().map(|one| (one, places.find(one))).collect();
    let mut all = located.iter().flat_map(|(_, own)| own.iter().copied()).chain(places.all());
    let Some(place) = all.find(|place| *are_picked.entry(*place).or_insert_with(|| places.key(*place) == pick)) else {
        return Value::Null;
    };
    let wall = places.wall(place).filter(|_| matches!(place, Place::Drawn(Thing::Wall, ..)));
    let strips = wall.filter(|wall| !wall.openings.is_empty()).map(|wall| wall.strips()).unwrap_or_default();
    let pier = pier.filter(|number| (1..=strips.len()).contains(number));
    let of_pier = |pier: Option<usize>| -> Vec<&Finding> {
        let is_of_it = |one: &&Finding| pier.is_none() || places.pier(one, place).is_none_or(|own| Some(own) == pier);
        located.iter().filter(|(_, own)| own.contains(&place)).map(|(one, _)| *one).filter(is_of_it).collect()
    };
    let (own, is_load) = (of_pier(pier), |finding: &Finding| LOADS.contains(&finding.rule.name));
    let loads = located.iter().filter(|(one, own)| is_load(one) && own.iter().any(|own| loads(*own, place)));

    let indices: HashMap<*const Finding, usize> = results.findings().map(std::ptr::from_ref).zip(0..).collect();
    let rule = |list: &Vec<&Finding>| {
        let (mut cases, first) = (tabulated(list), governing(list).unwrap_or(list[0]));
        cases.retain(|one| !std::ptr::eq(*one, first));
        cases.sort_by(|a, b| b.compare_severity(a));
        let case = |one: &Finding| {
            json!({
                "key": places.case(one),
                "finding": indices.get(&std::ptr::from_ref(one)),
                "name": voice.say(case_name(results, one, place)),
                "status": one.status.key(),
                "ratio": telling_ratio(one).map(show_ratio),
                "values": is_load(one).then(|| values(results, one, voice)),
            })
        };
        json!({
            "rule": first.rule.name,
            "title": voice.say(first.rule.title),
            "clause": voice.say(wording::clause(first.rule.source, first.clause)),
            "explanation": voice.say(first.rule.explanation),
            "status": list.iter().map(|one| one.status).max().map(Status::key),
            "ratio": telling_ratio(first).map(show_ratio),
            "cases": std::iter::once(first).chain(cases).map(case).collect::<Value>(),
        })
    };
    let mut checks = grouped(own.iter().copied().filter(|one| !is_load(one)), |one| one.rule.name);
    let rank = |list: &Vec<&Finding>| {
        let grade = Grade::of(list.iter().copied());
        (grade.status, grade.ratio.map(f64::to_bits))
    };
    checks.sort_by_cached_key(|list| std::cmp::Reverse(rank(list)));
    let summed_up = |pier: Option<usize>| {
        let grade = Grade::of(of_pier(pier)).shown_at(place);
        json!({"number": pier, "status": grade.status.map(Status::key), "ratio": grade.ratio.map(show_ratio)})
    };
    json!({
        "title": voice.say(title(results, &places, place, pier, &own)),
        "caveat": matches!(place, Place::Drawn(Thing::Slab, ..)).then(|| voice.say(NOT_DESIGNED)),
        "grade": summed_up(pier),
        "cell": own.iter().find_map(|one| one.subject.cell).map(|cell| voice.say(results.project.place(cell))),
        "piers": (1..=strips.len()).map(|number| summed_up(Some(number))).collect::<Value>(),
        "elevation": places.wall(place).map(|wall| shapes::scene(&drawing::elevation(results, wall, ROOM))),
        "loads": grouped(loads.map(|(one, _)| *one), |one| one.rule.name).iter().map(rule).collect::<Value>(),
        "checks": checks.iter().map(rule).collect::<Value>(),
    })
}

/// Whether the load that is found at one place is what the other carries. A row of slabs has its own worked once.
fn loads(found_at: Place, carrier: Place) -> bool {
    match (found_at, carrier) {
        (Place::Drawn(Thing::Slab, _, own), Place::Drawn(Thing::Slab, _, id)) => own == id,
        (_, Place::Drawn(Thing::Strip, storey, id)) => found_at == Place::Drawn(Thing::Wall, storey, id),
        (_, Place::Drawn(Thing::Pad, storey, id)) => found_at == Place::Drawn(Thing::Column, storey, id),
        _ => found_at == carrier,
    }
}

fn title(results: &Results, places: &Places, place: Place, pier: Option<usize>, own: &[&Finding]) -> Text {
    let Place::Drawn(thing, storey, id) = place else {
        let subject = |one: &&Finding| Subject { element: one.subject.element.clone(), ..Subject::building() };
        return own.first().map(|one| subject(one).text(&results.project).capitalised()).unwrap_or_default();
    };
    let kind = match thing {
        Thing::Wall => label("Wall", "الجدار"),
        Thing::Beam => label("Beam", "الجائز"),
        Thing::Column => label("Column", "العمود"),
        Thing::Slab => label("Slab", "البلاطة"),
        Thing::Strip => label("Footing of wall", "أساس الجدار"),
        Thing::Pad => label("Footing of column", "أساس العمود"),
    };
    let name =
        text!("{kind} {id}", "{kind} {id}", kind, id = places.wall(place).map_or(id.to_owned(), |wall| wall.name()));
    let storey = (!matches!(thing, Thing::Strip | Thing::Pad)).then(|| results.project.storeys[storey].text());
    let pier = pier.map(|number| text!("pier {number}", "اللمعة {number}", number));
    Text::list([Some(name), storey, pier].into_iter().flatten())
}

/// Without what the title has said, unless nothing else is left.
fn case_name(results: &Results, finding: &Finding, place: Place) -> Text {
    let subject = &finding.subject;
    let storey = subject.storey.filter(|own| !matches!(place, Place::Drawn(_, storey, _) if storey == *own));
    let rest = Subject { element: None, storey, ..subject.clone() };
    if rest.is_the_building() { subject } else { &rest }.text(&results.project)
}

/// Those that the book tabulates or, with no table, each that is worked out.
fn values(results: &Results, finding: &Finding, voice: Voice) -> Value {
    let values: Vec<&Named> = match finding.rule.display {
        Display::Table(columns) => columns.iter().filter_map(|column| finding.calc.find_key(column.key)).collect(),
        _ => finding.calc.lines.iter().filter(|line| matches!(line, Line::Step(..))).filter_map(Line::named).collect(),
    };
    let value = |named: &Named| json!({"name": voice.say(named.meaning.name), "value": working::math(&print::value(named, results.project.units))});
    values.into_iter().map(value).collect()
}
