//! What a DXF file holds beside its entities: the header, layers, line types and text styles, and the records
//! without which AutoCAD does not open it.

use super::records::{Handle, Records};
use crate::drawing::{Dash, Layer};
use crate::geometry::Rectangle;

/// In the order of [`Layer`], each with its colour.
const LAYERS: [(&str, u8); 17] = [
    ("WALLS", 7),
    ("OPENINGS", 4),
    ("LINTELS", 30),
    ("TIE-COLUMNS", 1),
    ("COLUMNS", 1),
    ("BEAMS", 5),
    ("SLABS", 150),
    ("FOOTINGS", 7),
    ("TIE-BEAMS", 5),
    ("CUT", 7),
    ("HATCH", 8),
    ("BARS", 1),
    ("AXES", 8),
    ("DIMENSIONS", 3),
    ("LEVELS", 3),
    ("TEXT", 7),
    ("FRAME", 7),
];
/// Regular and bold. Every Windows has these, and they have Arabic.
pub const STYLES: [(&str, &str); 2] = [("Standard", "arial.ttf"), ("Bold", "arialbd.ttf")];
const SPACES: [&str; 2] = ["*Model_Space", "*Paper_Space"];
const METRES: u8 = 6;

const ROOT: Handle = Handle(0xC);
const GROUPS: Handle = Handle(0xD);
const PLOT_STYLES: Handle = Handle(0xE);
const NORMAL_PLOT_STYLE: Handle = Handle(0xF);

pub fn layer_name(layer: Layer) -> &'static str {
    LAYERS[layer as usize].0
}

pub fn line_type(dash: Dash) -> &'static str {
    match dash {
        Dash::Solid => "Continuous",
        Dash::Dashed => "DASHED",
        Dash::Chain => "AXIS",
    }
}

pub fn write_header(out: &mut Records, extent: Rectangle, next_handle: Handle) {
    out.section("HEADER", |out| {
        out.put_all(&[(9, "$ACADVER"), (1, "AC1021"), (9, "$DWGCODEPAGE"), (3, "ANSI_1256")]);
        out.put(9, "$EXTMIN").point(10, extent.low).put(30, 0).put(9, "$EXTMAX").point(10, extent.high).put(30, 0);
        out.put(9, "$HANDSEED")
            .put(5, next_handle)
            .put(9, "$INSUNITS")
            .put(70, METRES)
            .put(9, "$MEASUREMENT")
            .put(70, 1);
    });
    out.section("CLASSES", |_| ());
}

/// The tables and the blocks. Gives the owner of what lies in model space.
pub fn write(out: &mut Records, extent: Rectangle) -> Handle {
    let spaces = out.section("TABLES", |out| {
        table(out, "VPORT", "Viewport", &["*Active"], |out, _| {
            out.put_all(&[(10, "0"), (20, "0"), (11, "1"), (21, "1")]).point(12, extent.centre());
            out.put_all(&[(16, "0"), (26, "0"), (36, "1")])
                .real(40, extent.size().y.max(extent.size().x / 1.6))
                .real(41, 1.6);
        });
        let dashes = [Dash::Solid, Dash::Solid, Dash::Solid, Dash::Dashed, Dash::Chain];
        let names: Vec<&str> =
            ["ByBlock", "ByLayer"].into_iter().chain(dashes[2..].iter().copied().map(line_type)).collect();
        table(out, "LTYPE", "Linetype", &names, |out, index| {
            let lengths = dashes[index].lengths();
            out.put(3, "").put(72, 65).put(73, lengths.len()).real(40, lengths.iter().sum());
            lengths
                .iter()
                .zip([1.0, -1.0].iter().cycle())
                .for_each(|(length, sign)| _ = out.real(49, length * sign).put(74, 0));
        });
        let layers = [&[("0", 7)], &LAYERS[..]].concat();
        table(out, "LAYER", "Layer", &layers.iter().map(|(name, _)| *name).collect::<Vec<_>>(), |out, index| {
            out.put(62, layers[index].1).put(6, line_type(Dash::Solid)).put(370, -3).put(390, NORMAL_PLOT_STYLE);
        });
        table(out, "STYLE", "TextStyle", &STYLES.map(|(name, _)| name), |out, index| {
            out.put_all(&[(40, "0"), (41, "1"), (50, "0"), (71, "0"), (42, "0.1"), (3, STYLES[index].1), (4, "")]);
        });
        table(out, "VIEW", "View", &[], |_, _| ());
        table(out, "UCS", "UCS", &[], |_, _| ());
        table(out, "APPID", "RegApp", &["ACAD"], |_, _| ());
        table(out, "DIMSTYLE", "DimStyle", &["Standard"], |_, _| ());
        table(out, "BLOCK_RECORD", "Block", &SPACES, |out, _| _ = out.put(280, 1).put(281, 0))
    });
    out.section("BLOCKS", |out| {
        for (name, owner) in SPACES.into_iter().zip(&spaces) {
            out.start("BLOCK", *owner);
            out.put_all(&[(100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockBegin"), (2, name), (70, "0")]);
            out.put_all(&[(10, "0"), (20, "0"), (30, "0"), (3, name), (1, "")]).start("ENDBLK", *owner);
            out.put_all(&[(100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockEnd")]);
        }
    });
    spaces[0]
}

/// Gives the handles of its entries. `rest` writes what follows the name and flags of each.
fn table(
    out: &mut Records,
    kind: &str,
    class: &str,
    names: &[&str],
    rest: impl Fn(&mut Records, usize),
) -> Vec<Handle> {
    let own = out.next_handle();
    out.put(0, "TABLE")
        .put(2, kind)
        .put(5, own)
        .put(330, Handle::NONE)
        .put(100, "AcDbSymbolTable")
        .put(70, names.len());
    if kind == "DIMSTYLE" {
        out.put(100, "AcDbDimStyleTable");
    }
    let entry = |(index, name): (usize, &&str)| {
        let handle = out.start(kind, own);
        out.put(100, "AcDbSymbolTableRecord").put(100, format!("AcDb{class}TableRecord")).put(2, name).put(70, 0);
        rest(out, index);
        handle
    };
    let handles = names.iter().enumerate().map(entry).collect();
    out.put(0, "ENDTAB");
    handles
}

pub fn write_objects(out: &mut Records) {
    let dictionary = |out: &mut Records, kind: &str, own: Handle, owner: Handle, entries: &[(&str, Handle)]| {
        out.put(0, kind).put(5, own).put(330, owner).put(100, "AcDbDictionary").put(281, 1);
        entries.iter().for_each(|(name, handle)| _ = out.put(3, name).put(350, handle));
    };
    out.section("OBJECTS", |out| {
        dictionary(
            out,
            "DICTIONARY",
            ROOT,
            Handle::NONE,
            &[("ACAD_GROUP", GROUPS), ("ACAD_PLOTSTYLENAME", PLOT_STYLES)],
        );
        dictionary(out, "DICTIONARY", GROUPS, ROOT, &[]);
        dictionary(out, "ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT, &[("Normal", NORMAL_PLOT_STYLE)]);
        out.put(100, "AcDbDictionaryWithDefault").put(340, NORMAL_PLOT_STYLE);
        out.put(0, "ACDBPLACEHOLDER").put(5, NORMAL_PLOT_STYLE).put(330, PLOT_STYLES);
    });
}
