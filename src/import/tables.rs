//! The rows of the workbook. What a drawing cannot give is a cell that is there and blank.

use super::trace::{OpeningKind, Wall};
use super::{Import, Storey};
use crate::geometry::{Axis, Direction, Index, Point, TOLERANCE};
use crate::input::read::Table;
use crate::input::schema::{Column, Sheet};
use crate::input::sheets::building::{axes, materials, opening_types, openings, slabs, storeys, walls};
use crate::input::sheets::common::{FROM_STOREY, ID, MATERIAL, TO_STOREY};
use crate::input::{Row, Value};
use crate::model::{Coordinate, YesNo};
use crate::text::{Label, Tongue, label};

/// Stands for a load that is known to be there. Unlike a blank, it cannot be read as no load.
pub const UNKNOWN_LOAD: &str = "?";
const ONE_MATERIAL: &str = "M1";

type Cells = Vec<(&'static Column, Value)>;

impl OpeningKind {
    pub fn label(self) -> Label {
        [label("door", "باب"), label("window", "نافذة"), label("gap", "فتحة")][self as usize]
    }
}

impl Import {
    /// For each storey, the IDs of its walls. One that stands on another from end to end has its ID.
    pub fn wall_ids(&self) -> Vec<Vec<String>> {
        let mut ids: Vec<Vec<String>> = Vec::new();
        let mut count = 0;
        for storey in 0..self.storeys.len() {
            let mut name = |under: Option<usize>| match under {
                Some(under) => ids[storey - 1][under].clone(),
                None => {
                    count += 1;
                    format!("W{count}")
                }
            };
            let own = self.walls_under(storey).into_iter().map(&mut name).collect();
            ids.push(own);
        }
        ids
    }

    /// For each wall of a storey, the one in the storey below that has the same ends.
    fn walls_under(&self, storey: usize) -> Vec<Option<usize>> {
        let placed =
            |storey: &Storey| storey.tracing.walls.iter().map(|wall| storey.axis_of(wall)).collect::<Vec<Axis>>();
        let lower = storey.checked_sub(1).map(|below| placed(&self.storeys[below])).unwrap_or_default();
        let (index, mut is_taken) = (Index::of(lower.iter().map(|axis| axis.start.into())), vec![false; lower.len()]);
        let under = |axis: Axis| {
            let mut near = index.near(axis.start.into(), TOLERANCE).into_iter();
            near.find(|&other| {
                (lower[other].end() - axis.end()).length() <= TOLERANCE
                    && !std::mem::replace(&mut is_taken[other], true)
            })
        };
        placed(&self.storeys[storey]).into_iter().map(under).collect()
    }

    pub fn tables(&self, tongue: Tongue) -> Vec<Table> {
        let ids = self.wall_ids();
        let (mut opening_rows, mut is_used) = (Vec::new(), [false; 3]);
        for (index, storey) in self.storeys.iter().enumerate() {
            for (id, opening) in storey
                .tracing
                .walls
                .iter()
                .zip(&ids[index])
                .flat_map(|(wall, id)| wall.openings.iter().map(move |one| (id, one)))
            {
                is_used[opening.kind as usize] = true;
                let mut row = vec![
                    (&openings::IN_WALL, text(id)),
                    (&openings::POSITION, length(opening.stretch.from)),
                    (&openings::WIDTH, length(opening.stretch.length())),
                    (&openings::TYPE, text(opening.kind.label().get(tongue))),
                ];
                row.extend(self.reach(index, index));
                opening_rows.push(row);
            }
        }
        let opening_type = |kind: OpeningKind| {
            let sill = if kind == OpeningKind::Door { Value::Number(0.0) } else { Value::Blank };
            vec![
                (&ID, text(kind.label().get(tongue))),
                (&opening_types::HEIGHT, Value::Blank),
                (&opening_types::SILL, sill),
            ]
        };
        let storey = |storey: &Storey| {
            let basement = (storey.level < 0).then_some((&storeys::BASEMENT, Value::Choice(YesNo::Yes as usize)));
            [(&storeys::NAME, text(&storey.name())), (&storeys::HEIGHT, Value::Blank)]
                .into_iter()
                .chain(basement)
                .collect()
        };
        let axis = |axis: &crate::model::NamedAxis| {
            let constant = if axis.constant == Direction::X { Coordinate::X } else { Coordinate::Y };
            vec![
                (&axes::NAME, text(&axis.name)),
                (&axes::COORDINATE, Value::Choice(constant as usize)),
                (&axes::POSITION, length(axis.position)),
            ]
        };
        let material =
            blank([&materials::TYPE, &materials::STRENGTH, &materials::MORTAR]).chain([(&ID, text(ONE_MATERIAL))]);
        vec![
            table(&materials::SHEET, [material.collect()]),
            table(&storeys::SHEET, self.storeys.iter().map(storey)),
            table(&axes::SHEET, self.storeys.iter().take(1).flat_map(|lowest| &lowest.axes).map(axis)),
            table(&walls::SHEET, self.wall_rows(&ids)),
            table(
                &opening_types::SHEET,
                OpeningKind::ALL.into_iter().filter(|kind| is_used[*kind as usize]).map(opening_type),
            ),
            table(&openings::SHEET, opening_rows),
            table(&slabs::SHEET, (0..self.storeys.len()).map(|storey| self.slab_row(storey))),
        ]
    }

    /// A wall that is the same in several storeys gets one row.
    fn wall_rows(&self, ids: &[Vec<String>]) -> Vec<Cells> {
        // Each with its lowest and highest storey, and its place among the walls of the lowest.
        let mut rows: Vec<(usize, usize, usize)> = Vec::new();
        let mut rows_below: Vec<usize> = Vec::new();
        for (index, storey) in self.storeys.iter().enumerate() {
            let row_of = |(wall, under): (usize, Option<usize>)| {
                let is_same = |under: &usize| {
                    self.storeys[index - 1].tracing.walls[*under].thickness == storey.tracing.walls[wall].thickness
                };
                let row = under.filter(is_same).map_or(rows.len(), |under| rows_below[under]);
                if row == rows.len() {
                    rows.push((index, index, wall));
                }
                rows[row].1 = index;
                row
            };
            rows_below = self.walls_under(index).into_iter().enumerate().map(row_of).collect();
        }
        let row = |(lowest, highest, place): (usize, usize, usize)| {
            let wall = &self.storeys[lowest].tracing.walls[place];
            let [start, end] = self.storeys[lowest].axis_of(wall).ends();
            let mut row = vec![
                (&walls::ID, text(&ids[lowest][place])),
                (&walls::THICKNESS, length(wall.thickness)),
                (&MATERIAL, text(ONE_MATERIAL)),
            ];
            for (point, [x, y, axes]) in
                [(start, [&walls::X1, &walls::Y1, &axes::START]), (end, [&walls::X2, &walls::Y2, &axes::END])]
            {
                row.extend([(x, length(point.x)), (y, length(point.y))]);
                row.extend(self.crossing(point).map(|name| (axes, Value::Text(name))));
            }
            row.extend(self.reach(lowest, highest));
            row
        };
        rows.into_iter().map(row).collect()
    }

    fn slab_row(&self, storey: usize) -> Cells {
        let mut row: Cells =
            blank([&slabs::SPAN, &slabs::THICKNESS, &slabs::USE]).chain(self.reach(storey, storey)).collect();
        row.push((&slabs::ID, text(&format!("S{}", storey + 1))));
        if self.storeys.get(storey + 1).is_some_and(|above| !above.tracing.partitions.is_empty()) {
            row.push((&slabs::PARTITIONS, text(UNKNOWN_LOAD)));
        }
        row
    }

    /// The rows of a single plan name no storey, and so hold for any that are added.
    fn reach(&self, lowest: usize, highest: usize) -> Cells {
        let ends = [(&FROM_STOREY, lowest), (&TO_STOREY, highest)].into_iter().filter(|_| self.storeys.len() > 1);
        ends.map(|(column, storey)| (column, text(&self.storeys[storey].name()))).collect()
    }

    /// `A/1`
    fn crossing(&self, point: Point) -> Option<String> {
        let through = |way: Direction| {
            self.storeys[0]
                .axes
                .iter()
                .find(|axis| axis.constant == way && (axis.position - way.of(point)).abs() < 5e-4)
        };
        Some(format!("{}/{}", through(Direction::X)?.name, through(Direction::Y)?.name))
    }
}

impl Storey {
    /// Over the lowest storey.
    fn axis_of(&self, wall: &Wall) -> Axis {
        Axis { start: wall.axis.start + self.shift, ..wall.axis }
    }
}

fn text(text: &str) -> Value {
    Value::Text(text.to_owned())
}

fn length(metres: f64) -> Value {
    Value::Number((metres * 1000.0).round() / 1000.0 + 0.0)
}

fn blank<const N: usize>(columns: [&'static Column; N]) -> impl Iterator<Item = (&'static Column, Value)> {
    columns.into_iter().map(|column| (column, Value::Blank))
}

fn table(sheet: &'static Sheet, rows: impl IntoIterator<Item = Cells>) -> Table {
    let row = |(index, cells): (u32, Cells)| {
        let values = cells.into_iter().map(|(column, value)| (column, sheet.cell(), value));
        Row { sheet, index: Some(index), values: values.collect() }
    };
    Table {
        sheet,
        grid_index: 0,
        header_row: 0,
        rows: (1..).zip(rows).map(row).collect(),
        scales: Vec::new(),
        headings: Vec::new(),
        value_column: 0,
        totals: Vec::new(),
    }
}
