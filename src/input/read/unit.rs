//! Units typed in a header or after a number, in either language.

use crate::calc::units::{self, Kind, Unit};
use crate::text::spelling::fold;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mismatch {
    Unknown,
    /// A unit, but of something else.
    OtherKind,
}

const FORCE: (i8, i8) = (1, 0);
const LENGTH: (i8, i8) = (0, 1);
const STRESS: (i8, i8) = (1, -2);

/// Spellings as [`fold`] leaves them, without spaces; the size in kN and m; the powers of force and length.
/// In a load or a stress, a kilogram or a tonne is a force.
const FACTORS: &[(&[&str], f64, (i8, i8))] = &[
    (&["m", "meter", "metre", "meters", "metres", "م", "متر", "امتار", "مط", "م.ط"], 1.0, LENGTH),
    (&["cm", "سم", "سنتمتر", "سنتيمتر"], 0.01, LENGTH),
    (&["mm", "مم", "ملم", "ملمتر", "مليمتر", "ميليمتر"], 0.001, LENGTH),
    (&["km", "كم"], 1000.0, LENGTH),
    (&["n", "newton", "ن", "نيوتن"], 0.001, FORCE),
    (&["kn", "كن", "ك.ن", "كيلونيوتن", "ك.نيوتن"], 1.0, FORCE),
    (&["mn", "ميغانيوتن"], 1000.0, FORCE),
    (&["kgf", "kg", "dan", "كغ", "كغث", "كغ.ث", "كغم", "كجم", "كغق", "كيلوغرام"], 0.01, FORCE),
    (&["tf", "t", "ton", "tons", "tonne", "tonnes", "طن"], 10.0, FORCE),
    (&["pa", "باسكال"], 0.001, STRESS),
    (&["kpa", "كيلوباسكال"], 1.0, STRESS),
    (&["bar", "بار"], 100.0, STRESS),
    (&["mpa", "ميغاباسكال", "ميجاباسكال", "ميغا"], 1000.0, STRESS),
    (&["gpa", "غيغاباسكال"], 1e6, STRESS),
];

/// Units that are not made of forces and lengths.
const OTHERS: &[(&[&str], f64, Kind)] = &[
    (&["-"], 1.0, Kind::Mechanical(0, 0)),
    (&["percent", "بالميه", "بالمايه"], 0.01, Kind::Mechanical(0, 0)),
    (&["m/sec", "م/ث", "م/ثا"], 1.0, Kind::Speed),
    (&["km/h", "كم/س", "كم/سا", "كم/ساعه"], 1.0 / 3.6, Kind::Speed),
    (&["sec", "ث", "ثا", "ثانيه"], 1.0, Kind::Time),
    (&["deg", "degree", "degrees", "درجه"], units::ONE_DEGREE, Kind::Angle),
    (&["c", "°", "°م", "درجه", "درجهميويه"], 1.0, Kind::Temperature),
    (&["كغ", "كغم", "كجم"], 1.0, Kind::Mass),
    (&["t", "طن"], 1000.0, Kind::Mass),
];

/// The size of the unit that `text` names, in kN, m and s, if it measures what `expected` does.
pub fn scale(text: &str, expected: Unit) -> Result<f64, Mismatch> {
    const LONGEST: usize = 80;
    let typed = if text.len() <= LONGEST { compact(text) } else { String::new() };
    if typed.is_empty() {
        return Err(Mismatch::Unknown);
    }
    if typed == compact(expected.label) {
        return Ok(expected.scale);
    }
    let others = OTHERS.iter().filter(|(names, ..)| names.contains(&typed.as_str()));
    let printed = units::ALL.iter().filter(|unit| !unit.label.is_empty() && compact(unit.label) == typed);
    let mut readings = compound(&typed)
        .into_iter()
        .chain(others.map(|&(_, scale, kind)| (scale, kind)))
        .chain(printed.map(|unit| (unit.scale, unit.kind)))
        .peekable();
    readings.peek().ok_or(Mismatch::Unknown)?;
    readings.find(|(_, kind)| *kind == expected.kind).map(|(scale, _)| scale).ok_or(Mismatch::OtherKind)
}

fn compact(text: &str) -> String {
    let folded = fold(text).replace("مربع", "2").replace("مكعب", "3").replace("طولي", "").replace(" per ", "/");
    let plain = folded.chars().filter(|c| !" ^()[]'′".contains(*c)).map(|c| match c {
        '·' | '⋅' | '*' | '×' => '.',
        '\\' | '⁄' | '∕' => '/',
        _ => c,
    });
    plain.collect::<String>().trim_end_matches('.').to_owned()
}

/// A length to a power, a stress, or a force times or over a length to a power.
fn compound(text: &str) -> Option<(f64, Kind)> {
    let starts = FACTORS.iter().flat_map(|&(names, scale, powers)| {
        names.iter().filter_map(move |name| Some((text.strip_prefix(name)?, scale, powers)))
    });
    // A name that is whole comes before one that is a product: كغم is a kilogram.
    let whole = starts.clone().find(|(rest, ..)| rest.is_empty()).map(|(_, scale, powers)| (scale, powers));
    let product = || {
        starts.filter(|(.., powers)| *powers == FORCE).find_map(|(rest, force, _)| {
            let (sign, rest) =
                rest.strip_prefix('/').map_or((1, rest.strip_prefix(['.', '-']).unwrap_or(rest)), |rest| (-1, rest));
            let (length, power) = length(rest)?;
            Some((force * length.powi(sign.into()), (1, sign * power)))
        })
    };
    let (scale, (force, length)) =
        whole.or_else(|| length(text).map(|(scale, power)| (scale, (0, power)))).or_else(product)?;
    Some((scale, Kind::Mechanical(force, length)))
}

/// `cm2`: its size and its power.
fn length(text: &str) -> Option<(f64, i8)> {
    let powered =
        [('2', 2), ('3', 3), ('4', 4)].into_iter().find_map(|(digit, power)| Some((text.strip_suffix(digit)?, power)));
    let (name, power): (&str, i8) = powered.unwrap_or((text, 1));
    let (_, scale, _) = FACTORS.iter().find(|(names, _, powers)| *powers == LENGTH && names.contains(&name))?;
    Some((scale.powi(power.into()), power))
}
