//! `Axes`, and the places that are given by them.

use crate::geometry::{Direction, Point};
use crate::input::sheets::prelude::*;
use crate::model::{Coordinate, NamedAxis, Project};
use crate::text::Text;
use crate::text::spelling::{fold, quoted};

pub static SHEET: Sheet = Sheet {
    name: label("Axes", "المحاور"),
    purpose: label(
        "The drawing's axes, so that walls, beams, columns and slabs can be given as A/1 in place of coordinates.",
        "محاور المخطط، لتُدخل الجدران والجوائز والأعمدة والبلاطات بالشكل A/1 بدلاً من الإحداثيات.",
    ),
    shape: Shape::Rows,
    own_columns: &[&NAME, &COORDINATE, &POSITION],
    standard: true,
    read,
};

pub static NAME: Column = Column::new("Name", "الاسم", Kind::Id { unique: true })
    .required()
    .help("As on the drawing: A, B, 1, 2.", "كما في المخطط: A أو B أو 1 أو 2.");
pub static COORDINATE: Column = Column::choice::<Coordinate>("Coordinate", "الإحداثي").required().help(
    "The one that is constant along the axis: x for an axis that runs along y.",
    "الإحداثي الثابت على طول المحور: x للمحور الموازي لـ y.",
);
pub static POSITION: Column = Column { name: label("Position", "الموضع"), required: true, ..coordinate("") }
    .help("The value of that coordinate.", "قيمة ذلك الإحداثي.");

pub static START: Column = Column::text("Start", "البداية").help(
    "Two axes that cross, such as A/1, in place of X1 and Y1. Positions are measured from here.",
    "محوران متقاطعان مثل A/1، بدلاً من X1 وY1. ومن هنا تُقاس المواضع.",
);
pub static END: Column = Column::text("End", "النهاية")
    .help("Two axes that cross, such as C/1, in place of X2 and Y2.", "محوران متقاطعان مثل C/1، بدلاً من X2 وY2.");

fn read(rows: &[Row], reading: &mut Reading) {
    let axis = |row: &Row| {
        let constant =
            if row.choice::<Coordinate>(&COORDINATE).value? == Coordinate::X { Direction::X } else { Direction::Y };
        Some(NamedAxis { name: row.text(&NAME).value?, constant, position: row.number(&POSITION).value? })
    };
    reading.project.axes = rows.iter().filter_map(axis).collect();
    reading.plan_is_whole &= reading.project.axes.len() == rows.len();
}

/// The point that `A/1` names, or the problem and its cure.
pub fn crossing(project: &Project, typed: &str) -> Result<Point, (Text, Text)> {
    let names: Vec<&str> = typed.split(['/', '\\']).collect();
    let how = || {
        text!(
            "Give one axis of each direction with a slash between them, as in A/1.",
            "أدخل محوراً من كل اتجاه وبينهما خط مائل، مثل A/1."
        )
    };
    let [first, second] = names[..] else {
        return Err((text!("{typed} does not name two axes.", "{typed} لا يحدد محورين.", typed = quoted(typed)), how()));
    };
    let find = |name: &str| {
        project.axes.iter().find(|axis| fold(&axis.name) == fold(name)).ok_or_else(|| {
            let sheet = project.sheet_name(&SHEET.name);
            let problem = text!(
                "Axis {name} is not in the sheet {sheet}.",
                "المحور {name} غير موجود في ورقة {sheet}.",
                name = quoted(name.trim()),
                sheet
            );
            (problem, text!("Add it there, or use an axis that is.", "أضفه إليها أو استعمل محوراً موجوداً فيها."))
        })
    };
    let (a, b) = (find(first)?, find(second)?);
    if a.constant == b.constant {
        return Err((
            text!("Axes {a} and {b} are parallel.", "المحوران {a} و{b} متوازيان.", a = a.name, b = b.name),
            how(),
        ));
    }
    Ok(a.constant.unit() * a.position + b.constant.unit() * b.position)
}

impl Reading<'_> {
    /// The point that a row gives by two coordinates or by axes. The inner None is for a row that gives neither, and
    /// the outer for a fault, which is then reported.
    pub fn place(
        &mut self,
        row: &Row,
        [x, y]: [&'static Column; 2],
        axes: Option<&'static Column>,
    ) -> Option<Option<Point>> {
        if [x, y].into_iter().chain(axes).any(|column| row.is_faulty(column)) {
            return None;
        }
        let (given, typed) =
            ([x, y].map(|column| row.number(column).value), axes.and_then(|axes| row.text(axes).given()));
        let (cell, (problem, cure)) = match (given, typed) {
            ([None, None], None) => return Some(None),
            ([Some(x), Some(y)], None) => return Some(Some(Point { x, y })),
            (_, None) => {
                let absent = if given[0].is_none() { x } else { y };
                let problem = absent.left_blank();
                (
                    row.cell_of(absent),
                    (problem, text!("Give both coordinates of the point.", "أدخل إحداثيي النقطة كليهما.")),
                )
            }
            (_, Some(typed)) => match crossing(self.project, &typed.value) {
                Ok(at)
                    if [at.x, at.y]
                        .into_iter()
                        .zip(given)
                        .all(|(own, other)| other.is_none_or(|other| (own - other).abs() < 1e-3)) =>
                {
                    return Some(Some(at));
                }
                Ok(_) => {
                    let problem = text!(
                        "These axes and the row's coordinates give different points.",
                        "يعطي هذان المحوران وإحداثيات السطر نقطتين مختلفتين."
                    );
                    (typed.cell, (problem, text!("Keep the axes or the coordinates.", "أبقِ المحورين أو الإحداثيات.")))
                }
                Err(complaint) => (typed.cell, complaint),
            },
        };
        self.diagnostics.error(cell, problem, cure);
        None
    }

    /// Says where in the plan the last fault lies, in the lowest storey of its row.
    pub fn mark(&mut self, row: &Row, typed: Point) {
        let told = std::mem::take(self.diagnostics);
        let storey = self.storeys(row).map_or(0, |storeys| storeys.lowest);
        *self.diagnostics = told;
        self.diagnostics.mark(storey, typed);
    }

    /// The two ends of a wall or a beam. None if they are faulty, which is then reported.
    pub fn ends(&mut self, row: &Row, columns: [[&'static Column; 2]; 2]) -> Option<[Point; 2]> {
        let [first, last] = [(columns[0], &START), (columns[1], &END)].map(|([x, y], axes)| {
            let point = self.place(row, [x, y], Some(axes))?;
            if point.is_none() {
                let blank = if row.has(x) || !row.has(axes) { x } else { axes };
                self.diagnostics.error(
                    row.cell_of(blank),
                    blank.left_blank(),
                    text!(
                        "Give the point under {x} and {y}, or by two axes under “{axes}”.",
                        "أدخل النقطة في {x} و{y}، أو بمحورين في «{axes}».",
                        x = x.name,
                        y = y.name,
                        axes = axes.name
                    ),
                );
            }
            point
        });
        if let (Some(known), None) | (None, Some(known)) = (first, last) {
            self.mark(row, known);
        }
        Some([first?, last?])
    }
}
