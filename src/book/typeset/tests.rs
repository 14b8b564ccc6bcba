use typst::layout::{Frame, FrameItem, Transform};

use super::formula;
use super::ink::{Ink, Type};
use super::pages::{FOOT, MARGIN, WIDTH};
use crate::book::block::{Formula, Tone};
use crate::book::compose;
use crate::book::tests::{FAILING, members, style};
use crate::calc::print::Math;
use crate::options::Detail;
use crate::testing::read;
use crate::text::Language;

struct Run {
    text: String,
    left: f64,
    right: f64,
    baseline: f64,
}

fn runs(frame: &Frame, outer: Transform, all: &mut Vec<Run>) {
    for (at, item) in frame.items() {
        let here = outer.pre_concat(Transform::translate(at.x, at.y));
        match item {
            FrameItem::Group(group) => runs(&group.frame, here.pre_concat(group.transform), all),
            FrameItem::Text(run) => {
                let (left, width) = (here.tx.to_pt(), run.width().to_pt() * here.sx.get());
                all.push(Run { text: run.text.to_string(), left, right: left + width, baseline: here.ty.to_pt() });
            }
            _ => {}
        }
    }
}

/// The text of each page, none of which may pass a margin.
fn pages(plain: &str, language: Language) -> Vec<String> {
    let document = super::document(compose::book(&read(plain), style(language, Detail::Standard))).unwrap();
    let text = |page: &typst_layout::Page| {
        let mut all = Vec::new();
        runs(&page.frame, Transform::identity(), &mut all);
        for Run { text, left, right, baseline } in &all {
            let is_inside = *left > MARGIN - 1.0 && *right < MARGIN + WIDTH + 1.0 && (30.0..FOOT).contains(baseline);
            assert!(is_inside, "{text:?} is outside page {}", page.number);
        }
        all.into_iter().map(|run| run.text).collect()
    };
    document.pages().iter().map(text).collect()
}

#[test]
fn every_page_of_a_failing_book_says_so_and_has_its_number() {
    let pages = pages(FAILING, Language::Both);
    for (page, number) in pages.iter().zip(1..) {
        for words in ["Fails", "غير محقق", &format!("{number} / {}", pages.len())] {
            assert!(page.contains(words), "page {number} lacks {words}");
        }
        assert!(page.len() > 500, "page {number} is nearly empty");
        assert!(!page.contains(['\u{FFFD}', '\u{2066}', '\u{2069}']), "page {number} cannot be searched: {page}");
    }
}

#[test]
fn the_first_page_is_one_page_even_for_a_failing_building_in_both_languages() {
    let pages = pages(FAILING, Language::Both);
    assert!(pages[1].contains("At a glance") && pages[1].contains("Left to the engineer"), "{}", pages[1]);
    assert!(pages[2].contains("Contents"), "{}", pages[2]);
}

#[test]
fn typed_text_stays_text_and_inside_the_margins() {
    let code = r#"x #panic("x") $a_b$ *c* <d> @e \ ]"#;
    let (word, speech) = ("n".repeat(200), "كلمة word 12-3 ".repeat(260));
    let plain = format!(
        "{}[Project]\nItem | Value\nProject name | {word}\nOffice | {word}\nEngineer | {word}\nOwner | {word}\nRevision | {word}\n\
         [Remarks]\nRemark\n{code}\n{speech}END\n[Revisions]\nRevision | Description | Made by\n{word} | {speech} | {word}",
        members(&[100.0, 5000.0]).replace("P2", &word)
    );
    for language in [Language::Arabic, Language::English, Language::Both] {
        let all = pages(&plain, language).concat();
        assert!(all.contains(code) && all.contains("END"));
    }
}

#[test]
fn a_long_formula_breaks_before_an_operator_and_loses_nothing() {
    let term = |index: usize| [Math::Operator("+"), Math::Number(format!("{index}"), "kN")];
    let sum = Math::Row((100..160).flat_map(term).skip(1).collect());
    let root = Math::Root(Box::new(Math::Fraction(Box::new([sum, Math::Number("7".to_owned(), "")]))));
    let lines = formula::lines(&Formula::of(vec![root]), Type { size: 9.0, tone: Tone::Plain }, 200.0);
    let text = |line: &Ink| -> String {
        line.items
            .iter()
            .filter_map(|(_, item)| if let FrameItem::Text(run) = item { Some(run.text.as_str()) } else { None })
            .collect()
    };
    assert!(lines.len() > 5 && lines.iter().all(|line| line.width <= 200.01));
    assert!(lines[1..].iter().all(|line| text(line).trim_start().starts_with(['+', '/'])));
    let terms: Vec<String> = (100..160).map(|index| format!("{index} kN")).collect();
    assert_eq!(lines.iter().map(text).collect::<String>(), format!("√(({}) / (7))", terms.join(" + ")));
}
