//! `samples/plan.dxf`, and its way to a passing book.

use super::OpeningKind::{Door, Window};
use super::*;
use crate::diagnostic::Diagnostics;
use crate::findings::Verdict;
use crate::input::grid::{Grid, Typed};
use crate::input::schema::{Column, Sheet};
use crate::input::sheets::building::{materials, opening_types, slabs, storeys};
use crate::results::Results;
use crate::testing::samples::root;
use crate::text::Tongue;
use crate::workbook::template::draft;

/// The example house in centimetres, with its two storeys side by side and a partition upstairs.
fn sample() -> Sketch {
    let mut sketch = Sketch::new(Unit::Centimetre);
    for (x, title, is_ground) in [(0.0, "مسقط الطابق الأرضي", true), (16.0, "مسقط الطابق الأول", false)]
    {
        let along = |y: f64| wall([0.0, y, 9.0, y], 0.25);
        let across = |x: f64| wall([x, 0.0, x, 8.0], 0.25);
        let mut walls = vec![
            along(0.0).with(Window, 1.65, 1.2).with(if is_ground { Door } else { Window }, 6.15, 1.2),
            along(4.0).with(Door, 1.8, 0.9).with(Door, 6.3, 0.9),
            along(8.0).with(Window, 1.65, 1.2).with(Window, 6.15, 1.2),
            across(0.0).with(Window, 5.5, 1.0),
            across(4.5).with(Door, 1.5, 0.9),
            across(9.0).with(Window, 5.5, 1.0),
        ];
        walls.extend((!is_ground).then(|| wall([3.2, 4.0, 3.2, 8.0], 0.1).with(Door, 2.0, 0.8)));
        sketch.turn.origin = at(x, 0.0);
        sketch.outlines("جدران", &masonry(&walls)).symbols(&walls, ["أبواب", "نوافذ"]).text(at(3.0, -1.5), title);
        sketch.outlines("فرش", &[Polygon::of([at(5.5, 6.6), at(7.5, 6.6), at(7.5, 7.4), at(5.5, 7.4)])]);
        let upright = [("A", 0.0), ("B", 4.5), ("C", 9.0)].map(|(name, x)| (name, at(x, -0.6), at(x, 9.4)));
        let level = [("1", 0.0), ("2", 4.0), ("3", 8.0)].map(|(name, y)| (name, at(9.6, y), at(-1.4, y)));
        for (name, from, to) in upright.into_iter().chain(level) {
            let centre = to + Axis::between(from, to).direction * 0.35;
            sketch.line("محاور", from, to).arc("محاور", centre, 0.35, 0.0, 360.0).text(centre - at(0.1, 0.15), name);
        }
    }
    sketch.line("جدران", at(6.0, 2.0), at(7.0, 2.4));
    sketch
}

/// `JIDAR_REWRITE=1 cargo test` makes it anew.
#[test]
fn the_sample_drawing_is_current() {
    let (path, bytes) = (root().join("samples/plan.dxf"), sample().bytes());
    if std::env::var_os("JIDAR_REWRITE").is_some() {
        std::fs::write(&path, &bytes).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == bytes);
}

/// Types under a heading, from the first row down.
fn fill(grid: &mut Grid, tongue: Tongue, (sheet, column, values): (&Sheet, &Column, &[&str])) {
    let page = grid.sheets.iter_mut().find(|page| page.name == sheet.name.get(tongue)).unwrap();
    let ((_, index), _) = page.row(0).find(|(_, entry)| entry.value.shown() == column.header(tongue)).unwrap();
    page.cells.extend((1..).zip(values).map(|(row, value)| ((row, index), Typed::Text(value.to_string()).into())));
}

#[test]
fn the_sample_passes_once_every_marked_cell_is_filled_and_not_before() {
    let marked: [(&Sheet, &Column, &[&str]); 10] = [
        (&materials::SHEET, &materials::TYPE, &["concrete block"]),
        (&materials::SHEET, &materials::STRENGTH, &["100"]),
        (&materials::SHEET, &materials::MORTAR, &["ordinary"]),
        (&storeys::SHEET, &storeys::HEIGHT, &["3.1", "3"]),
        (&opening_types::SHEET, &opening_types::HEIGHT, &["2.2", "1.2"]),
        (&opening_types::SHEET, &opening_types::SILL, &["0", "1"]),
        (&slabs::SHEET, &slabs::SPAN, &["two-way", "two-way"]),
        (&slabs::SHEET, &slabs::THICKNESS, &["14", "14"]),
        (&slabs::SHEET, &slabs::USE, &["residential", "roof"]),
        (&slabs::SHEET, &slabs::PARTITIONS, &["1"]),
    ];
    let import = sample().import(&Choices::default()).unwrap();
    let example = Grid::from_plain(&std::fs::read_to_string(root().join("templates/example.txt")).unwrap());
    for tongue in [Tongue::Arabic, Tongue::English] {
        let mut written =
            crate::input::load::load(&draft::write(&import, tongue).unwrap(), &mut Diagnostics::default()).unwrap();
        for sheet in
            Sheet::all().filter(|sheet| ["Project", "Ring beams", "Lintels", "Strip footings"].contains(&sheet.name.en))
        {
            let page = written.sheets.iter_mut().find(|page| page.name == sheet.name.get(tongue)).unwrap();
            page.cells = example.sheets.iter().find(|page| page.name == sheet.name.en).unwrap().cells.clone();
        }
        let without = |left: usize| {
            let mut grid = written.clone();
            marked
                .iter()
                .enumerate()
                .filter(|(index, _)| *index != left)
                .for_each(|(_, cells)| fill(&mut grid, tongue, *cells));
            Results::of_grid(grid, Diagnostics::default())
        };
        let results = without(marked.len());
        assert_eq!(
            (results.verdict(), results.diagnostics.all().len()),
            (Verdict::Pass, 0),
            "{:?}",
            results.diagnostics.all()
        );
        let project = &results.project;
        assert_eq!((project.walls.len(), project.axes.len(), results.structure.walls.len()), (6, 6, 12));
        let doors =
            project.openings.iter().filter(|opening| (opening.sill, opening.height.value) == (0.0, 2.2)).count();
        assert_eq!((doors, project.openings.len()), (7, 18));
        if tongue == Tongue::Arabic {
            (0..marked.len())
                .for_each(|left| assert_ne!(without(left).verdict(), Verdict::Pass, "{}", marked[left].1.name.en));
            #[cfg(feature = "book")]
            assert!(crate::Report(results).book(&crate::Options::default()).unwrap().starts_with(b"%PDF"));
        }
    }
}

#[test]
fn an_opening_needs_a_height_of_its_own_or_of_its_type_and_its_own_wins() {
    let example = std::fs::read_to_string(root().join("templates/example.txt")).unwrap();
    let with = |row: &str| {
        let typed = example.replace(
            "Height | Sill\nX1 | 1.65 | 1.2 | 1.2 | 1",
            &format!("Height | Sill | Type\nX1 | 1.65 | 1.2 | {row}"),
        );
        let results = crate::testing::read(&(typed + "[Opening types]\nID | Height | Sill\nT | 1.4 | 0.9"));
        let first = &results.project.openings[0];
        (!results.diagnostics.has_errors()).then_some((first.height.value, first.sill))
    };
    let rows = ["| | T", "1.1 | | T", "| 0.5 | T", "| 1 |", "| | U"];
    assert_eq!(rows.map(with), [Some((1.4, 0.9)), Some((1.1, 0.9)), Some((1.4, 0.5)), None, None]);
}

#[test]
fn the_picture_counts_what_was_left_out_and_names_in_a_drawing_stay_text() {
    let name = "=1+1 <script>";
    let mut sketch = Sketch::new(Unit::Metre);
    let import = sketch
        .outlines(name, &masonry(&room(0.3)))
        .line(name, at(2.0, 2.0), at(3.0, 3.0))
        .import(&Choices::default())
        .unwrap();
    let svg = crate::picture::of_import(&import, Tongue::English);
    assert!(svg.contains("lines that became no wall: 1<") && svg.contains(">W4 (30)<") && !svg.contains("script"));
    assert!(crate::picture::of_import(&import, Tongue::Arabic).contains("خطوط لم تصبح جدراناً: 1<"));
    let bytes = draft::write(&import, Tongue::English).unwrap();
    let mut package = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let mut part = |name: &str| std::io::read_to_string(package.by_name(name).unwrap()).unwrap();
    assert!(part("xl/sharedStrings.xml").contains("the walls are on “=1+1 &lt;script&gt;”"));
    assert!(!part("xl/worksheets/sheet1.xml").contains("<f>") && part("xl/styles.xml").contains("FFFFEB66"));
}
