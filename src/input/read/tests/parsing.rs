//! Numbers, units and dates, one cell at a time.

use crate::calc::units::*;
use crate::input::fixtures::Dice;
use crate::input::read::date;
use crate::input::read::number::{Unreadable, parse};
use crate::input::read::unit::{Mismatch, scale};
use crate::testing::assert_near;
use crate::text::spelling;

#[test]
fn numbers_are_read_in_every_usual_form() {
    for (text, value, unit) in [
        ("٣٫٢٥", 3.25, ""),
        ("۱۲", 12.0, ""),
        ("١٬٢٠٠٫٥", 1200.5, ""),
        ("2,5", 2.5, ""),
        ("2،5", 2.5, ""),
        ("0,125", 0.125, ""),
        ("1234,567", 1234.567, ""),
        ("1.200", 1.2, ""),
        ("1,200.5", 1200.5, ""),
        ("1.200,5", 1200.5, ""),
        ("1,200,000", 1.2e6, ""),
        ("1\u{202f}200", 1200.0, ""),
        ("\u{200f}−1.5\u{a0}", -1.5, ""),
        ("1.5-", -1.5, ""),
        ("+.5", 0.5, ""),
        ("'30", 30.0, ""),
        ("1,5E+3", 1500.0, ""),
        ("30سم", 30.0, "سم"),
        ("سم 30", 30.0, "سم"),
        ("2 kN/m2", 2.0, "kN/m2"),
        ("80٪", 80.0, "%"),
    ] {
        assert_eq!(parse(text, false).map(|found| (found.value, found.unit)), Ok((value, unit.to_owned())), "{text}");
    }
}

#[test]
fn what_is_not_one_number_is_refused() {
    for text in [
        "", "-", ".", "1-2", "1/2", "2*3", "20+10", "30 40", "1.2.3", "1,20,000", "10²", "1½", "3:30", "--1", "-1-",
        "NaN", "inf", "1e999", "م2", "٣٬٥",
    ] {
        assert_eq!(parse(text, false), Err(Unreadable::NotANumber), "{text}");
    }
    assert_eq!(parse("-1,200", false), Err(Unreadable::TwoWays(-1.2, -1200.0)));
}

#[test]
fn units_are_read_in_both_languages() {
    // In kN and m, with 1 kN = 100 kgf.
    for (text, expected, size) in [
        ("ملم", CM, 0.001),
        ("CM^2", MM2, 1e-4),
        ("متر مربع", CM2, 1.0),
        ("kg/m2", KN_PER_M2, 0.01),
        ("كغ/سم٢", MPA, 100.0),
        ("N/mm²", KGF_PER_CM2, 1000.0),
        ("[MPa]", KGF_PER_CM2, 1000.0),
        ("t/m3", KN_PER_M3, 10.0),
        ("طن/م.ط", KN_PER_M, 10.0),
        ("kN/m'", KN_PER_M, 1.0),
        ("kNm", KN_M, 1.0),
        ("طن.م", KN_M, 10.0),
        ("kgf·cm", KN_M, 1e-4),
        ("كغم", KN, 0.01),
        ("km/h", M_PER_S, 1.0 / 3.6),
        ("kg", KG, 1.0),
        ("%", NONE, 0.01),
    ] {
        assert_near(scale(text, expected).unwrap_or_else(|_| panic!("{text}")) / size, 1.0);
    }
    assert_eq!(scale("kN/m", KN_PER_M2), Err(Mismatch::OtherKind));
    assert_eq!(scale("psi", MPA), Err(Mismatch::Unknown));
}

#[test]
fn every_printed_unit_is_read_as_itself_under_any_header_of_its_kind() {
    for unit in ALL.iter().filter(|unit| !unit.label.is_empty()) {
        for header in ALL.iter().filter(|header| header.kind == unit.kind) {
            assert_near(scale(unit.label, *header).unwrap() / unit.scale, 1.0);
        }
    }
}

#[test]
fn dates_are_read_from_text() {
    for text in [
        "2026/1/15",
        "15.01.2026",
        "1/15/2026",
        "٢٠٢٦/٠١/١٥ م",
        "15 كانون الثاني 2026",
        "Jan 15, 2026",
        "2026-01-15T08:30:00",
    ] {
        assert_eq!(date::parse(text), Some(("2026-01-15".parse().unwrap(), false)), "{text}");
    }
    for text in ["15/1/26", "31/2/2026", "2026", "15 soon 2026", "may½026"] {
        assert_eq!(date::parse(text), None, "{text}");
    }
}

#[test]
fn signs_and_the_marks_inside_numbers_tell_names_apart() {
    assert_eq!(spelling::key("Two way"), spelling::key("two-way"));
    assert_eq!(spelling::key("١٫٥ / ١,٨"), "1.5/1.8");
    assert_ne!(spelling::key("-x"), spelling::key("x"));
}

/// Whatever is accepted has the typed digits, in their order, and is negative only if a minus is typed.
#[test]
fn text_put_together_at_random_never_panics_and_never_gains_or_loses_a_digit() {
    let pieces: Vec<&str> =
        "0|1|25|300|٧|۴|９|.|,|٫|٬|،|'| |\u{a0}|\u{200f}|-|−|+|%|²|½|/|(|)|^|:|m|cm|kN|t|سم|م|كغ|ـ|İ|ﷺ|\0|may|2026"
            .split('|')
            .collect();
    let digits = |text: &str| {
        let all: String = text.chars().map(spelling::plain_character).filter(char::is_ascii_digit).collect();
        all.trim_matches('0').to_owned()
    };
    let (mut dice, mut accepted) = (Dice(1), 0);
    for _ in 0..40_000 {
        let text: String = (0..=dice.below(4)).map(|_| dice.pick(&pieces)).collect();
        let unit = dice.pick(&[CM, MM2, KN_PER_M2, NONE]);
        assert!(scale(&text, unit).ok().is_none_or(|size| size.is_finite() && size > 0.0), "{text:?}");
        let has_year = |(date, _): (chrono::NaiveDate, bool)| digits(&text).contains(&digits(&date.to_string()[..4]));
        assert!(date::parse(&text).is_none_or(has_year), "{text:?}");
        let Ok(found) = parse(&text, dice.pick(&[false, true])) else { continue };
        if !found.unit.contains(|c: char| c.is_ascii_digit()) && digits(&text).len() < 15 {
            assert_eq!(digits(&found.value.to_string()), digits(&text), "{text:?}");
            assert!(found.value >= 0.0 || text.contains(['-', '−']), "{text:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 2000, "{accepted}");
}
