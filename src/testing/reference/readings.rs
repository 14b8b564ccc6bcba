//! A page of readings for each source. They are declared beside the formulas that rest on them, so they are gathered
//! from the source files.

use super::{Page, file_name, plain, table};
use crate::calc::Source;
use crate::codes::clause_order;
use crate::testing::layers::sources;
use crate::testing::{read, samples};
use crate::text::{Tongue, label};

struct Declared {
    is_assumed: bool,
    source: Source,
    place: String,
    /// In English, then in Arabic.
    text: [String; 2],
}

/// The string literals in `code`, in order.
fn literals(mut code: &str) -> impl Iterator<Item = String> {
    std::iter::from_fn(move || {
        let mut values = serde_json::Deserializer::from_str(&code[code.find('"')?..]).into_iter::<String>();
        let value = values.next()?.unwrap();
        code = &code[code.find('"')? + values.byte_offset()..];
        Some(value)
    })
}

fn declared() -> Vec<Declared> {
    let mut all = Vec::new();
    for (module, code) in sources(&samples::root().join("src"), &[]) {
        for (start, is_assumed) in [("Reading::of(", false), ("Reading::assumed(", true)] {
            for call in code.split(start).skip(1) {
                let named = call.split(',').next().unwrap().trim();
                let source = match (named, module.get(1).map(String::as_str)) {
                    ("SOURCE", Some("loads_2006")) => Some(Source::Annex1),
                    ("SOURCE", Some("actions")) => Some(Source::Actions),
                    ("SOURCE", Some("csa_s304_2004")) => Some(Source::ReinforcedMasonry),
                    _ => Source::ALL.into_iter().find(|source| named == format!("Source::{source:?}")),
                };
                let [place, en, ar] = literals(call).take(3).collect::<Vec<_>>().try_into().unwrap();
                all.push(Declared { is_assumed, source: source.expect(named), place, text: [en, ar] });
            }
        }
    }
    all.sort_by_key(|one| (clause_order(&one.place), one.place.clone(), one.text.clone()));
    all
}

pub fn pages(tongue: Tongue) -> Vec<Page> {
    let all = declared();
    let page = |source: Source| {
        let row = |one: &Declared| {
            let kind = if one.is_assumed { label("silent", "لا نص") } else { label("unclear", "غير واضح") };
            [plain(&one.place), kind.get(tongue).to_owned(), plain(&one.text[usize::from(tongue == Tongue::Arabic)])]
        };
        let headers =
            [label("Place", "الموضع"), label("The source is", "نص المرجع"), label("What is taken", "المعتمد")];
        let rows = table(tongue, headers, all.iter().filter(|one| one.source == source).map(row));
        let note = label("A book lists those that its results rest on.", "تسرد كل مذكرة ما تعتمد عليه نتائجها منها.");
        let summary = source.title().get(tongue).to_owned();
        let body = format!("{summary}. {}\n\n{rows}", note.get(tongue));
        Page {
            path: file_name("readings", source.short().en),
            title: source.short().get(tongue).to_owned(),
            summary,
            body,
        }
    };
    Source::ALL.map(page).into()
}

#[test]
fn every_reading_that_a_sample_rests_on_is_gathered() {
    let all = declared();
    for (name, text) in samples::all() {
        for used in read(&text).findings().flat_map(|finding| &finding.calc.readings) {
            let is_it = |one: &Declared| {
                one.source == used.source && one.place == used.place && one.text == [used.text.en, used.text.ar]
            };
            assert!(all.iter().any(is_it), "{name}: {used:?}");
        }
    }
}
