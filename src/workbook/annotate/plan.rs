//! The plan of each distinct storey as a scatter chart. It also shows as much as was found of a plan that cannot be
//! used, with its faults.

use rust_xlsxwriter::{
    Chart, ChartAxis, ChartAxisLabelPosition, ChartDataLabel, ChartDataLabelPosition, ChartFont, ChartFormat,
    ChartLayout, ChartLegendPosition, ChartLine, ChartLineDashType, ChartMarker, ChartSolidFill, ChartType, Worksheet,
};

use super::look::{INK, Look, Written};
use super::remarks::Remark;
use super::sign::Sign;
use crate::calc::Cell;
use crate::drawing::plan_marks::{cross, hatch, named_axes};
use crate::drawing::{self, Floor};
use crate::geometry::Polygon;
use crate::geometry::{Point, Rectangle, Stretch, tidy};
use crate::plan::WallStorey;
use crate::results::Results;
use crate::text::{Label, label};

pub const TITLE: Label = label("Plans", "المساقط");
/// Excel's limit.
const LONGEST_ALT_TEXT: usize = 255;

/// The chart and its plot, in pixels.
const SIZE: Point = Point { x: 1040.0, y: 700.0 };
const PLOT_CORNER: Point = Point { x: 70.0, y: 60.0 };
const PLOT: Point = Point { x: 930.0, y: 560.0 };
const ROWS_OF_A_CHART: u32 = 36;
/// The points stand on the hidden sheet, clear of its first columns.
const X_COLUMN: u16 = 3;
const AXIS: u32 = 0x2E_75_B6;
/// How far the axes run past the building, in metres.
const AXIS_MARGIN: f64 = 1.0;
const RED: u32 = 0xC0_00_00;

/// Lines of one kind, each a list of points.
struct Layer {
    name: Label,
    line: (u32, f64, ChartLineDashType),
    paths: Vec<Vec<Point>>,
}

pub fn write(
    name: &str,
    look: &Look,
    results: &Results,
    remarks: &[Remark],
    data: &mut Worksheet,
) -> Written<Worksheet> {
    let mut sheet = look.page(name, TITLE, &[74.0, 74.0])?;
    let mut points = Points { name: data.name(), sheet: data, row: 0 };
    let mut breaks = Vec::new();
    for (index, floor) in (0..).zip(drawing::distinct_floors(results)) {
        let row = 1 + index * ROWS_OF_A_CHART;
        sheet.insert_chart(row, 0, &chart(look, results, &floor, remarks, &mut points)?)?;
        breaks.extend((index > 0).then_some(row));
    }
    sheet.set_page_breaks(&breaks)?;
    Ok(sheet.finish())
}

fn chart(look: &Look, results: &Results, floor: &Floor, remarks: &[Remark], points: &mut Points) -> Written<Chart> {
    let project = &results.project;
    // The rows of the floor's other storeys have the same lines, but may have faults of their own.
    let is_at_fault = |cell: Cell| {
        remarks.iter().filter(|remark| remark.sign >= Sign::FAIL).any(|remark| {
            let storey = remark.finding.and_then(|finding| finding.subject.storey);
            remark.cell.is_some_and(|faulty| (faulty.sheet, faulty.row) == (cell.sheet, cell.row))
                && storey.is_none_or(|storey| floor.storeys.contains(&storey))
        })
    };
    let fails = |wall: &WallStorey| {
        let rows = project.walls.iter().filter(|row| wall.part(&row.id).is_some() && floor.has_any(&row.storeys));
        rows.map(|row| row.cell).any(is_at_fault)
    };
    let walls: Vec<(&WallStorey, bool)> = floor.walls(results).iter().map(|wall| (wall, fails(wall))).collect();
    // The chart has a grid to read places from, so it keeps the coordinates that were typed.
    let mut layers = layers(results, floor, &walls);
    layers
        .iter_mut()
        .flat_map(|layer| &mut layer.paths)
        .flatten()
        .for_each(|point| *point = project.turn.typed(*point));

    let mut chart = Chart::new(ChartType::ScatterStraight);
    for layer in layers.iter().filter(|layer| !layer.paths.is_empty()) {
        let (xs, ys) = points.add(&layer.paths)?;
        let (colour, width, dashes) = layer.line;
        let series = chart
            .add_series()
            .set_categories(xs)
            .set_values(ys)
            .set_name(&literal(&look.language.say_inline(layer.name)));
        series.set_format(ChartLine::new().set_color(colour).set_width(width).set_dash_type(dashes));
    }
    let wall_names = walls.iter().map(|(wall, fails)| {
        let name = if *fails { format!("{} {}", Sign::FAIL.mark(), wall.name()) } else { wall.name() };
        let is_upright = wall.axis.direction.y.abs() > wall.axis.direction.x.abs();
        let side = if is_upright { ChartDataLabelPosition::Right } else { ChartDataLabelPosition::Above };
        // Off the middle, where a cross wall so often meets it.
        (wall.axis.at(0.4 * wall.axis.length), name, side, if *fails { RED } else { INK })
    });
    let slab_names = floor
        .slabs(results)
        .iter()
        .map(|slab| (slab.outline.inner_point(), slab.name(), ChartDataLabelPosition::Center, 0x77_77_77));
    let axes = named_axes(results, AXIS_MARGIN)
        .into_iter()
        .map(|(name, line)| (line.end(), format!("({name})"), ChartDataLabelPosition::Center, AXIS));
    let faults = floor.faults(results).map(|(point, cell)| {
        let place = cell.map(|cell| project.place(cell).get(project.tongue).to_owned());
        (point, format!("{} {}", Sign::FAIL.mark(), place.unwrap_or_default()), ChartDataLabelPosition::Above, RED)
    });
    let piers = walls.iter().filter(|(wall, _)| !wall.openings.is_empty()).flat_map(|(wall, _)| {
        let side = if wall.axis.direction.y.abs() > wall.axis.direction.x.abs() {
            ChartDataLabelPosition::Left
        } else {
            ChartDataLabelPosition::Below
        };
        wall.strips()
            .into_iter()
            .zip(1..)
            .map(move |(strip, number)| (wall.axis.at(strip.pier.middle()), format!("[{number}]"), side, 0x77_77_77))
    });
    let mut names: Vec<_> = wall_names.chain(slab_names).chain(axes).chain(piers).chain(faults).collect();
    names.iter_mut().for_each(|name| name.0 = project.turn.typed(name.0));
    write_names(&mut chart, points, names)?;

    chart.set_width(SIZE.x as u32).set_height(SIZE.y as u32);
    let title = look.language.say_inline(floor.name(project));
    chart
        .set_alt_text(title.chars().take(LONGEST_ALT_TEXT).collect::<String>())
        .title()
        .set_name(&literal(&title))
        .set_font(ChartFont::new().set_size(13));
    chart.legend().set_position(ChartLegendPosition::Bottom);
    set_scale(&mut chart, Rectangle::around(layers.iter().flat_map(|layer| layer.paths.iter().flatten().copied())));
    Ok(chart)
}

fn layers(results: &Results, floor: &Floor, walls: &[(&WallStorey, bool)]) -> [Layer; 9] {
    use ChartLineDashType::{Dash, DashDot, Solid};
    // A wall stops at its openings, since programs differ in which line they draw on top.
    let piers = |wall: &WallStorey| {
        let (axis, gaps): (_, Vec<Stretch>) = (wall.axis, wall.openings.iter().map(|hole| hole.stretch).collect());
        axis.whole().without(&gaps).into_iter().map(move |piece| axis.part(piece).ends().into())
    };
    let lines = |chosen: fn(&WallStorey, bool) -> bool| {
        walls.iter().filter(|(wall, fails)| chosen(wall, *fails)).flat_map(|(wall, _)| piers(wall)).collect()
    };
    let rings = floor.slabs(results).iter().flat_map(|slab| &slab.outline.rings);
    let slabs = rings.map(|ring| ring.iter().chain(ring.first()).copied().collect());
    let openings =
        walls.iter().flat_map(|(wall, _)| wall.openings.iter().map(|hole| wall.axis.part(hole.stretch).ends().into()));
    let axes = named_axes(results, AXIS_MARGIN)
        .into_iter()
        .map(|(_, line)| line.part(line.whole().widened(-0.25)).ends().into());
    let missing = floor.missing(results).flat_map(|area| hatch(area, (area.bounds.size().length() / 30.0).max(0.25)));
    let faults = floor
        .faults(results)
        .flat_map(|(point, _)| cross(&Polygon::of(Rectangle::centred(point, Point { x: 0.4, y: 0.4 }).corners())));
    let layer = |name, line, paths| Layer { name, line, paths };
    [
        layer(label("axis", "محور"), (AXIS, 0.75, DashDot), axes.collect()),
        layer(label("slab", "بلاطة"), (0x8C_8C_8C, 1.0, Dash), slabs.collect()),
        layer(
            label("open", "مكشوف"),
            (0x8C_8C_8C, 0.75, Solid),
            floor.voids(results).iter().flat_map(cross).map(Vec::from).collect(),
        ),
        layer(label("no slab", "بلا بلاطة"), (0xE0_80_00, 1.0, Solid), missing.map(Vec::from).collect()),
        layer(label("bearing wall", "جدار حامل"), (INK, 6.0, Solid), lines(|wall, fails| !fails && wall.is_bearing())),
        layer(
            label("bracing wall", "جدار داعم"),
            (0x7F_7F_7F, 4.5, Solid),
            lines(|wall, fails| !fails && !wall.is_bearing()),
        ),
        layer(label("✗ wall at fault", "✗ جدار مخالف"), (RED, 6.0, Solid), lines(|_, fails| fails)),
        layer(label("opening", "فتحة"), (0x7F_BF_F5, 3.5, Solid), openings.collect()),
        layer(label("✗ fault of the input", "✗ خطأ في الإدخال"), (RED, 2.0, Solid), faults.map(Vec::from).collect()),
    ]
}

/// Names are the labels of a series that is not drawn.
fn write_names(
    chart: &mut Chart,
    points: &mut Points,
    names: Vec<(Point, String, ChartDataLabelPosition, u32)>,
) -> Written {
    let (xs, ys) = points.add(&[names.iter().map(|name| name.0).collect()])?;
    let labels = names.iter().map(|(_, name, side, colour)| {
        let mut label = ChartDataLabel::new();
        label.set_value(&literal(name)).set_position(*side).set_font(ChartFont::new().set_size(9).set_color(*colour));
        label.to_custom()
    });
    let series = chart.add_series().set_categories(xs).set_values(ys).set_format(ChartFormat::new().set_no_line());
    series.set_marker(ChartMarker::new().set_none()).delete_from_legend(true);
    series.set_data_label(ChartDataLabel::new().show_value()).set_custom_data_labels(&labels.collect::<Vec<_>>());
    Ok(())
}

/// The writer takes text with `!`, or that starts with `=`, for a reference to a cell.
fn literal(text: &str) -> String {
    text.replace('!', "ǃ").replace('=', "＝").chars().take(200).collect()
}

/// One scale for both axes.
fn set_scale(chart: &mut Chart, bounds: Rectangle) {
    let size = bounds.size();
    let widest = size.x.max(size.y * PLOT.x / PLOT.y).max(1.0);
    let step = drawing::round_up(widest / 24.0);
    let low = Point { x: (bounds.low.x / step - 0.5).floor() * step, y: (bounds.low.y / step - 0.5).floor() * step };
    let needed = bounds.high - low + Point { x: step, y: step } * 0.6;
    let pixels = (PLOT.x / needed.x).min(PLOT.y / needed.y);
    let plot = needed * pixels;
    let set = |axis: &mut ChartAxis, name: &str, least: f64, length: f64| {
        axis.set_name(name).set_min(least).set_max(least + length).set_major_unit(step);
        axis.set_label_position(ChartAxisLabelPosition::Low).set_format(ChartFormat::new().set_no_line());
        axis.set_major_gridlines(true).set_major_gridlines_line(ChartLine::new().set_color(0xE6_E6_E6).set_width(0.5));
    };
    set(chart.x_axis(), "x (m)", low.x, needed.x);
    set(chart.y_axis(), "y (m)", low.y, needed.y);
    let corner = PLOT_CORNER + (PLOT - plot) * 0.5;
    let layout = ChartLayout::new()
        .set_offset(corner.x / SIZE.x, corner.y / SIZE.y)
        .set_dimensions(plot.x / SIZE.x, plot.y / SIZE.y);
    chart.plot_area().set_layout(&layout).set_format(ChartSolidFill::new().set_color(0xFF_FF_FF));
}

struct Points<'a> {
    sheet: &'a mut Worksheet,
    name: String,
    /// The first row that is free.
    row: u32,
}

type Range<'a> = (&'a str, u32, u16, u32, u16);

impl Points<'_> {
    /// The ranges of x and of y. A blank row between two paths lifts the pen.
    fn add(&mut self, paths: &[Vec<Point>]) -> Written<(Range<'_>, Range<'_>)> {
        let first = self.row;
        for path in apart(paths) {
            for point in path {
                self.sheet.write_row(self.row, X_COLUMN, [point.x, point.y].map(tidy))?;
                self.row += 1;
            }
            self.row += 1;
        }
        let range = |column: u16| (self.name.as_str(), first, column, self.row.saturating_sub(2).max(first), column);
        Ok((range(X_COLUMN), range(X_COLUMN + 1)))
    }
}

/// LibreOffice drops a point that lies on the one before it, even across a blank row. So a line that would start where
/// the last one ended is drawn from its other end, and a ring goes over its first side again.
fn apart(paths: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let mut paths = paths.to_vec();
    for index in 1..paths.len() {
        let (Some(&before), [first, second, ..]) = (paths[index - 1].last(), &paths[index][..]) else { continue };
        let (first, second, path) = (*first, *second, &mut paths[index]);
        if path.len() == 2 && (first - before).length() < (second - before).length() {
            path.reverse();
        } else if path.last() == Some(&first) && (first - before).length() < 0.5 {
            path.push(second);
        }
    }
    paths
}

#[cfg(test)]
mod tests {
    use super::{Point, apart};

    #[test]
    fn no_line_starts_where_the_last_one_ended() {
        let corners = [(0.0, 0.0), (5.0, 0.0), (5.0, 4.0), (0.0, 4.0), (0.0, 0.0)].map(|(x, y)| Point { x, y });
        let paths = apart(&corners.windows(2).map(<[Point]>::to_vec).collect::<Vec<_>>());
        assert_eq!(paths.len(), 4);
        assert!(paths.windows(2).all(|pair| pair[0][1] != pair[1][0]));
    }
}
