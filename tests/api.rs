//! Uses every public item as a program written against 0.1.0 would. Add to this file; never change what is in it.

use std::collections::HashSet;
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::process::ExitCode;

use jidar::{Detail, Error, Language, Options, Report, Units, Verdict};

const RELEASED: &[u8] = include_bytes!("fixtures/format-1.xlsx");

fn is_a_plain_choice<T: Copy + Debug + Eq + Hash + Send + Sync + 'static>(all: &[T]) -> bool {
    all.iter().collect::<HashSet<_>>().len() == all.len()
}

#[test]
fn functions_keep_their_signatures() {
    let check: fn(&[u8]) -> Report = jidar::check;
    let verdict: fn(&Report) -> Verdict = Report::verdict;
    let json: fn(&Report) -> String = Report::json;
    let key: fn(Verdict) -> &'static str = Verdict::key;
    let _: fn() -> ExitCode = jidar::run_command_line;
    type Writer = fn(&Report, &Options) -> Result<Vec<u8>, Error>;
    let _: [Writer; 2] = [Report::book, Report::checked_workbook];

    let report = check(RELEASED);
    assert!(json(&report).contains(&format!(r#""verdict":"{}""#, key(verdict(&report)))));
}

#[test]
fn choices_keep_their_variants_order_and_defaults() {
    let verdicts = [Verdict::Pass, Verdict::Incomplete, Verdict::Fail, Verdict::Invalid];
    assert!(is_a_plain_choice(&verdicts) && verdicts.is_sorted());
    assert_eq!(verdicts.map(Verdict::key), ["pass", "incomplete", "fail", "invalid"]);
    assert!(is_a_plain_choice(&[Language::Arabic, Language::English, Language::Both]));
    assert!(is_a_plain_choice(&[Units::Kgf, Units::Si]));
    assert!(is_a_plain_choice(&[Detail::Summary, Detail::Standard, Detail::Full]));
    assert_eq!(<(Language, Units, Detail)>::default(), (Language::Both, Units::Kgf, Detail::Standard));
}

#[test]
fn options_start_from_the_default_and_reach_both_outputs() {
    let mut options = Options::default();
    let Options { language: None, units: None, detail: Detail::Standard, without_workbook: false, .. } = options else {
        panic!("{options:?}");
    };
    let (report, before) = (jidar::check(RELEASED), options);
    options.language = Some(Language::English);
    options.units = Some(Units::Si);
    options.detail = Detail::Summary;
    let workbook = report.checked_workbook(&options).unwrap();
    assert_ne!(workbook, report.checked_workbook(&before).unwrap());
    assert_eq!(jidar::check(&workbook).verdict(), report.verdict());

    let with_workbook = report.book(&options).unwrap();
    options.without_workbook = true;
    let without = report.book(&options).unwrap();
    assert!(without.starts_with(b"%PDF") && without.len() < with_workbook.len());
}

#[test]
fn unusable_input_is_a_verdict_and_its_book_an_error() {
    let report = jidar::check(b"no workbook");
    assert_eq!(report.verdict(), Verdict::Invalid);
    assert!(matches!(report.book(&Options::default()), Err(Error::UnusableInput)));
    for error in [Error::UnusableInput, Error::Workbook("why".to_owned()), Error::Book("why".to_owned())] {
        let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
        assert!(!boxed.to_string().is_empty());
    }
}

#[test]
fn a_report_crosses_threads_and_panics() {
    fn hand_over<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>(value: T) -> T {
        std::thread::spawn(|| value).join().unwrap()
    }
    assert_eq!(hand_over(jidar::check(RELEASED)).json(), jidar::check(RELEASED).json());
}

#[test]
fn the_json_keeps_its_keys() {
    let json: serde_json::Value = serde_json::from_str(&jidar::check(RELEASED).json()).unwrap();
    assert_eq!(json["format"], 1);
    assert!(json["version"].is_string() && json["verdict"].is_string() && json["diagnostics"].is_array());
    let section = json["results"].as_array().unwrap().iter().find(|one| one["rule"] == "compression").unwrap();
    for key in ["clause", "element", "storey", "part", "section", "case", "status", "sheet", "cell", "column"] {
        assert!(section[key].is_string(), "{key}");
    }
    assert!(section["ratio"].is_number() && section["values"]["N"]["value"].is_number());
    assert_eq!(section["values"]["N"]["unit"], "kN");
    assert!(["rule", "clause", "state"].iter().all(|key| json["coverage"][0][key].is_string()));
}
