use dxf::ExpectedType;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Drawing, FILE, LINES, NESTING, read};
use crate::geometry::{Point, Rectangle};
use crate::input::limits::MEGABYTE;

/// A file from its sections, each typed as `0 LINE|8 WALLS|10 0`.
pub fn file(sections: &[(&str, &str)]) -> String {
    let section = |(name, body): &(&str, &str)| format!("0 SECTION|2 {name}|{body}|0 ENDSEC|");
    let typed = sections.iter().map(section).collect::<String>() + "0 EOF";
    let pairs = typed.split('|').filter(|pair| !pair.trim().is_empty());
    pairs.map(|pair| pair.trim_start().replacen(' ', "\n", 1) + "\n").collect()
}

fn drawn(blocks: &str, entities: &str) -> Drawing {
    read(file(&[("BLOCKS", blocks), ("ENTITIES", entities)]).as_bytes()).unwrap()
}

fn refusal(bytes: &[u8]) -> String {
    let problem = read(bytes).unwrap_err();
    assert!(crate::text::spelling::is_arabic(&problem.ar));
    problem.en.into()
}

fn ends(drawing: &Drawing) -> Vec<[f64; 4]> {
    let round = |[a, b]: [Point; 2]| [a.x, a.y, b.x, b.y].map(|figure| (figure * 1e6).round() / 1e6);
    drawing.lines.iter().map(|line| round(line.ends)).collect()
}

fn binary(text: &[u8], is_r12: bool) -> Vec<u8> {
    let mut bytes = b"AutoCAD Binary DXF\r\n\x1a\0".to_vec();
    for pair in text.split(|byte| *byte == b'\n').collect::<Vec<_>>().chunks_exact(2) {
        let figure = |bytes: &[u8]| std::str::from_utf8(bytes).unwrap().parse::<f64>().unwrap();
        let code = figure(pair[0]) as i16;
        match (is_r12, code) {
            (true, ..255) => bytes.push(code as u8),
            (true, _) => bytes.extend([255].into_iter().chain(code.to_le_bytes())),
            (false, _) => bytes.extend(code.to_le_bytes()),
        }
        match ExpectedType::new(code.into()).unwrap() {
            ExpectedType::Double => bytes.extend(figure(pair[1]).to_le_bytes()),
            ExpectedType::Short => bytes.extend((figure(pair[1]) as i16).to_le_bytes()),
            ExpectedType::Integer => bytes.extend((figure(pair[1]) as i32).to_le_bytes()),
            _ => bytes.extend(pair[1].iter().chain(&[0])),
        }
    }
    bytes
}

const LINE: &str = "0 LINE|8 0|10 1|20 0|11 2|21 0";
const SQUARE_HATCH: &str = "0 HATCH|8 W|10 0|20 0|91 2|\
    92 2|72 0|73 1|93 4|10 0|20 0|10 0|20 4|10 4|20 4|10 4|20 0|97 0|\
    92 0|93 3|72 1|10 1|20 1|11 3|21 1|72 1|10 3|20 1|11 1|21 3|72 1|10 1|20 3|11 1|21 1|97 0|75 0|98 1|10 9|20 9";
const MULTILINE: &str = "0 MLINE|8 W|71 1|10 0|20 0|\
    11 0|21 0|13 0|23 1|74 4|41 0.1|41 0|41 2|41 3|75 0|74 2|41 -0.1|41 0|75 0|\
    11 5|21 0|13 0|23 1|74 2|41 0.1|41 0|75 0|74 2|41 -0.1|41 0|75 0";

#[test]
fn an_arabic_layer_reads_the_same_in_every_form_of_file() {
    let text = |page: &str, name: &str| {
        let entity = format!("0 LINE|8 {name}|10 1.5|20 -2|11 3|21 4|1001 APP|1000 note");
        file(&[("HEADER", &format!("9 $DWGCODEPAGE|3 {page}|9 $INSUNITS|70 5")), ("ENTITIES", &entity)])
    };
    let in_1256 = |text: String| encoding_rs::WINDOWS_1256.encode(&text).0.into_owned();
    let texts = [
        text("ANSI_1252", "جدران").into_bytes(),
        text("ANSI_1252", r"\U+062C\U+062F\U+0631\U+0627\U+0646").into_bytes(),
        in_1256(text("ANSI_1256", "جدران")),
        in_1256(text("ANSI_1252", "جدران")),
    ];
    let windows = format!("\u{feff}999\nnote\n{}", text("", "جدران")).replace('\n', "\r\n").into_bytes();
    for bytes in texts.iter().flat_map(|text| [text.clone(), binary(text, true), binary(text, false)]).chain([windows])
    {
        let drawing = read(&bytes).unwrap();
        assert_eq!(drawing.layers[drawing.lines[0].origin.layer].name, "جدران");
        assert_eq!((ends(&drawing), drawing.unit_code), (vec![[1.5, -2.0, 3.0, 4.0]], Some(5)));
    }
    let french = encoding_rs::WINDOWS_1252.encode(&text("ANSI_1252", "Fenêtres")).0.into_owned();
    assert_eq!(read(&french).unwrap().layers[1].name, "Fenêtres");
}

#[test]
fn polylines_give_their_sides_arcs_and_widths() {
    let light = drawn("", "0 LWPOLYLINE|70 1|40 0|43 0.2|10 0|20 0|10 2|20 0|42 1|10 2|20 2");
    assert_eq!(ends(&light), [[0.0, 0.0, 2.0, 0.0], [2.0, 2.0, 0.0, 0.0]]);
    assert_eq!(light.lines[0].width, 0.2);
    let arc = Rectangle::around(light.curves[0].points.iter().copied());
    assert!((arc.high - Point { x: 3.0, y: 2.0 }).length() < 1e-9, "a half circle, to the right: {arc:?}");
    let old = drawn("", "0 POLYLINE|66 1|70 0|0 VERTEX|10 0|20 0|0 VERTEX|10 1|20 0|0 VERTEX|10 1|20 5|0 SEQEND");
    assert_eq!(ends(&old), [[0.0, 0.0, 1.0, 0.0], [1.0, 0.0, 1.0, 5.0]]);
    let mirrored = drawn("", "0 LWPOLYLINE|10 1|20 1|10 2|20 3|210 0|220 0|230 -1");
    assert_eq!(ends(&mirrored), [[-2.0, 3.0, -1.0, 1.0]]);
}

#[test]
fn a_hatch_lies_to_the_left_of_each_side_even_when_mirrored() {
    for scale in [1.0, -1.0] {
        let drawing = drawn(&format!("0 BLOCK|2 H|{SQUARE_HATCH}|0 ENDBLK"), &format!("0 INSERT|2 H|41 {scale}"));
        assert!(drawing.lines.len() == 7 && drawing.lines.iter().all(|line| line.bounds_a_fill));
        let area: f64 = drawing.lines.iter().map(|line| line.ends[0].cross(line.ends[1]) / 2.0).sum();
        assert_eq!(area, 16.0 - 2.0);
    }
}

#[test]
fn a_multiline_gives_each_of_its_lines_with_its_cuts() {
    assert_eq!(ends(&drawn("", MULTILINE)), [[0.0, 0.1, 2.0, 0.1], [3.0, 0.1, 5.0, 0.1], [0.0, -0.1, 5.0, -0.1]]);
}

#[test]
fn nested_blocks_are_moved_turned_scaled_and_repeated_and_layer_zero_is_inherited() {
    let blocks = format!("0 BLOCK|2 IN|10 1|20 0|{LINE}|0 ENDBLK|0 BLOCK|2 OUT|0 INSERT|2 in|10 1|20 0|41 2|0 ENDBLK");
    let drawing = drawn(&blocks, "0 INSERT|8 W|2 OUT|10 10|20 20|50 90|70 2|44 5");
    assert_eq!(ends(&drawing), [[10.0, 21.0, 10.0, 23.0], [10.0, 26.0, 10.0, 28.0]]);
    let origin = drawing.lines[0].origin;
    assert_eq!((&*drawing.layers[origin.layer].name, &*drawing.blocks[origin.block.unwrap()]), ("W", "IN"));
}

#[test]
fn what_gives_no_lines_is_counted_unless_it_is_a_note_or_on_paper() {
    let entities = "0 AEC_WALL|0 AEC_WALL|0 INSERT|2 site|0 DIMENSION|0 LINE|67 1|11 1|0 LINE|11 nan";
    let drawing = drawn("0 BLOCK|2 site|70 4|0 ENDBLK", entities);
    let unread: Vec<(&str, usize)> = drawing.unread.iter().map(|((_, kind), count)| (&**kind, *count)).collect();
    assert_eq!((unread, drawing.lines.len()), (vec![("AEC_WALL", 2), ("NaN", 1), ("XREF site", 1)], 0));
}

#[test]
fn texts_lose_their_formatting() {
    let drawing = drawn("", r"0 MTEXT|10 1|20 2|1 {\fArial;\LGround\Pfloor}|0 ATTRIB|10 3|20 4|1 %%uA^|70 0");
    let captions: Vec<(f64, &str)> = drawing.captions.iter().map(|caption| (caption.at.x, &*caption.text)).collect();
    assert_eq!(captions, [(1.0, "Ground floor"), (3.0, "A^")]);
}

#[test]
fn each_bad_file_is_told_its_cure() {
    assert!(refusal(b"AC1032\0\0\0\0").contains("Save As"));
    for other in [&b""[..], b"PK\x03\x04", b"0\nhello\n"] {
        assert!(refusal(other).contains("not a DXF"));
    }
    let text = file(&[("ENTITIES", LINE)]).into_bytes();
    for whole in [text.clone(), binary(&text, false)] {
        (34..whole.len() - 1).for_each(|end| assert!(refusal(&whole[..end]).contains("cut short"), "{end}"));
    }
    let long = file(&[("ENTITIES", &[LINE; 50].join("|"))]);
    assert!(refusal(long.replacen("\n10\n", "\n1x\n", 1).as_bytes()).contains("damaged at byte"));
    assert!(refusal(long.replacen("\n10\n1\n", "\n10\none\n", 1).as_bytes()).contains("cannot be read"));
    let circle = "0 BLOCK|2 A|0 INSERT|2 B|0 ENDBLK|0 BLOCK|2 B|0 INSERT|2 A|0 ENDBLK";
    assert!(refusal(file(&[("BLOCKS", circle), ("ENTITIES", "0 INSERT|2 A")]).as_bytes()).contains("“A” holds itself"));
}

#[test]
fn each_limit_is_reached_and_not_passed() {
    let nested = |depth: usize| {
        let blocks: String = (1..depth).map(|at| format!("0 BLOCK|2 B{at}|0 INSERT|2 B{}|0 ENDBLK|", at + 1)).collect();
        file(&[("BLOCKS", &format!("{blocks}0 BLOCK|2 B{depth}|{LINE}|0 ENDBLK")), ("ENTITIES", "0 INSERT|2 B1")])
    };
    assert_eq!(read(nested(NESTING.most).as_bytes()).unwrap().lines.len(), 1);
    assert!(refusal(nested(NESTING.most + 1).as_bytes()).contains("32 blocks"));

    // Each copy of a block counts, even of an empty one.
    let copies = |more: &str| {
        let insert = format!("0 INSERT|2 E|70 1000|71 {}|{more}", LINES.most / 1000);
        file(&[("BLOCKS", "0 BLOCK|2 E|0 ENDBLK"), ("ENTITIES", &insert)])
    };
    assert!(read(copies("").as_bytes()).is_ok());
    assert!(refusal(copies(LINE).as_bytes()).contains("3000000 lines"));

    let mut padded = file(&[("ENTITIES", LINE)]).into_bytes();
    padded.resize(FILE.most * MEGABYTE, b' ');
    assert!(read(&padded).is_ok());
    padded.push(b' ');
    assert!(refusal(&padded).contains("60 megabytes"));
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_file_with_any_values_changed_is_refused_or_gives_finite_lines(
        changes in prop::collection::vec((any::<prop::sample::Index>(), 0..10_usize), 1..5),
    ) {
        let entities = "0 INSERT|2 B|41 2|70 2|0 LWPOLYLINE|10 0|20 0|42 1|10 2|20 0|0 ARC|40 1|50 0|51 90|230 1|\
                        0 SPLINE|10 0|20 0|10 1|20 1|10 2|20 0|0 ELLIPSE|11 1|21 0|40 0.5|0 SOLID|10 0|11 1|22 1";
        let text = file(&[("BLOCKS", &format!("0 BLOCK|2 B|{SQUARE_HATCH}|{MULTILINE}|0 ENDBLK")), ("ENTITIES", entities)]);
        let mut lines: Vec<&str> = text.lines().collect();
        for (at, value) in changes {
            *at.get_mut(&mut lines) = ["0", "-1", "10", "72", "92", "1e308", "nan", "inf", "", "BLOCK"][value];
        }
        match read(lines.join("\n").as_bytes()) {
            Ok(drawing) => prop_assert!(ends(&drawing).iter().flatten().all(|figure| figure.is_finite())),
            Err(problem) => prop_assert!(problem.en.contains("DXF")),
        }
    }
}
