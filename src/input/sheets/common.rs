//! Columns that many sheets share, and how they are read.

use super::Reading;
use super::building::{materials, storeys, walls};
use crate::calc::Given;
use crate::calc::units::M;
use crate::input::Row;
use crate::input::schema::{Column, Kind};
use crate::model::{Reach, Storeys};
use crate::text::text;

/// The largest coordinate, in metres: room for a national survey grid.
pub const FARTHEST: f64 = 1e7;

pub static ID: Column = Column::new("ID", "الرمز", Kind::Id { unique: true }).required().help(
    "A short name of your own. Results and other sheets use it.",
    "اسم مختصر تختاره، وتستعمله النتائج والأوراق الأخرى.",
);
pub static FROM_STOREY: Column = Column::new("From storey", "من طابق", Kind::Reference(&[&storeys::SHEET])).help(
    "The lowest storey that this row holds for. Blank: the lowest one.",
    "أدنى طابق ينطبق عليه هذا السطر. إذا تُرك فارغاً: الطابق الأدنى.",
);
pub static TO_STOREY: Column = Column::new("To storey", "إلى طابق", Kind::Reference(&[&storeys::SHEET])).help(
    "The highest storey that this row holds for. Blank: the top one.",
    "أعلى طابق ينطبق عليه هذا السطر. إذا تُرك فارغاً: الطابق الأخير.",
);
pub static WALL: Column = Column::new("Wall", "الجدار", Kind::Reference(&[&walls::SHEET]))
    .required()
    .help("An ID from the Walls sheet.", "رمز من ورقة الجدران.");
pub static MATERIAL: Column = Column::new("Material", "المادة", Kind::Reference(&[&materials::SHEET]))
    .required()
    .help("An ID from the Materials sheet.", "رمز من ورقة المواد.");

pub const fn coordinate(name: &'static str) -> Column {
    Column::number(name, name, M, -FARTHEST, FARTHEST)
}

impl Reading<'_> {
    /// The storeys of a row. None if they are faulty, which is then reported.
    pub fn storeys(&mut self, row: &Row) -> Option<Storeys> {
        let all = &self.project.storeys;
        let Some(top) = all.len().checked_sub(1) else {
            if !self.diagnostics.has_errors() {
                self.diagnostics.error(
                    storeys::SHEET.cell(),
                    text!("The workbook has no storeys.", "لا توجد طوابق في المصنف."),
                    text!(
                        "List them in this sheet, from the lowest up.",
                        "أدخل الطوابق في هذه الورقة من الأدنى إلى الأعلى."
                    ),
                );
            }
            return None;
        };
        let index = |column: &'static Column, blank: usize| match row.text(column).value {
            Some(name) => all.iter().position(|storey| storey.name == name),
            None => (!row.is_faulty(column)).then_some(blank),
        };
        let (from, to) = (index(&FROM_STOREY, 0)?, index(&TO_STOREY, top)?);
        if from > to {
            self.diagnostics.error(
                row.cell_of(&FROM_STOREY),
                text!(
                    "Storey {from} is above storey {to}.",
                    "الطابق {from} أعلى من الطابق {to}.",
                    from = all[from].name,
                    to = all[to].name
                ),
                text!("Put the lower storey first.", "ضع الطابق الأدنى أولاً."),
            );
            return None;
        }
        Some(Storeys { lowest: from, highest: to })
    }

    /// The storeys of a row that belongs to a wall. A blank end stops where the wall does; a storey
    /// that is named must have the wall, or the row would be lost.
    pub fn storeys_of_wall(&mut self, row: &Row, wall: &str) -> Option<Storeys> {
        let Storeys { lowest: from, highest: to } = self.storeys(row)?;
        let has_wall =
            |storey: &usize| self.project.walls.iter().any(|known| known.id == wall && known.storeys.contains(*storey));
        let from =
            if row.text(&FROM_STOREY).value.is_some() { from } else { (from..=to).find(has_wall).unwrap_or(from) };
        let to = if row.text(&TO_STOREY).value.is_some() { to } else { (from..=to).rfind(has_wall).unwrap_or(to) };
        let Some(absent) = (from..=to).find(|storey| !has_wall(storey)) else {
            return Some(Storeys { lowest: from, highest: to });
        };
        if self.plan_is_whole {
            self.diagnostics.error(
                row.cell(),
                text!(
                    "Wall {wall} does not stand in storey {storey}.",
                    "الجدار {wall} غير موجود في الطابق {storey}.",
                    wall,
                    storey = self.project.storeys[absent].name
                ),
                text!("Keep this row's storeys within those of the wall.", "اجعل طوابق هذا السطر ضمن طوابق الجدار."),
            );
        }
        None
    }

    /// The walls and storeys of a row whose `column` may name a wall. None if they are faulty, which is then reported.
    pub fn reach(&mut self, row: &Row, column: &'static Column) -> Option<Reach> {
        let wall = row.text(column).value;
        let storeys = match &wall {
            Some(wall) => self.storeys_of_wall(row, wall)?,
            None => self.storeys(row)?,
        };
        (!row.is_faulty(column)).then_some(Reach { wall, storeys })
    }

    /// The index of the material that `column` names. None if it is blank or faulty.
    pub fn material(&self, row: &Row, column: &'static Column) -> Option<Given<usize>> {
        let id = row.text(column).given()?;
        let value = self.project.materials.iter().position(|material| material.id == id.value)?;
        Some(Given { value, cell: id.cell })
    }
}
