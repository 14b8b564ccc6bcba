//! What an import found in one plan, over the drawing that it read.

use super::canvas::{BLACK, Canvas, WHITE};
use super::dimensions::centimetres;
use super::scene::{Dash, Pen, Scene, at};
use super::tag::Tag;
use crate::geometry::{Point, Rectangle};
use crate::import::{OpeningKind, Storey, Wall};

/// The parts of the picture. Each has a shape or a pen of its own, so that none needs a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Traced {
    Backdrop,
    Walls,
    Openings(OpeningKind),
    Partitions,
    CurvedWalls,
    Leftovers,
    Names,
}

/// Scenes of one scale and origin, each to be laid over those before it. `ids` are those of the storey's walls.
pub fn traced(storey: &Storey, ids: &[String], room: Point) -> Vec<(Traced, Scene)> {
    let tracing = &storey.tracing;
    let walls = tracing.walls.iter().chain(&tracing.partitions).flat_map(|wall| wall.bounds().corners());
    let paths = storey.backdrop.iter().chain(&tracing.leftovers).chain(tracing.curved.iter().flatten());
    let extent = Rectangle::around(walls.chain(paths.flatten().copied()));
    let part = |part: Traced| {
        let mut canvas = Canvas::fitting(extent, room);
        match part {
            Traced::Backdrop => storey.backdrop.iter().for_each(|points| path(&mut canvas, points, Pen::FAINT)),
            Traced::Walls => tracing.walls.iter().for_each(|wall| draw_wall(&mut canvas, wall, 150, Pen::THIN)),
            Traced::Openings(kind) => tracing.walls.iter().for_each(|wall| draw_openings(&mut canvas, wall, kind)),
            Traced::Partitions => {
                tracing.partitions.iter().for_each(|wall| draw_wall(&mut canvas, wall, 215, Pen::DASHED))
            }
            Traced::CurvedWalls => {
                let pen = Pen { width: 0.7, dash: Dash::Dashed, ..Pen::THICK };
                tracing.curved.iter().flatten().for_each(|face| path(&mut canvas, face, pen));
            }
            Traced::Leftovers => tracing.leftovers.iter().for_each(|points| draw_leftover(&mut canvas, points)),
            Traced::Names => draw_names(&mut canvas, storey, ids),
        }
        (part, canvas.finish())
    };
    let parts = [Traced::Backdrop, Traced::Walls].into_iter().chain(OpeningKind::ALL.map(Traced::Openings));
    parts.chain([Traced::Partitions, Traced::CurvedWalls, Traced::Leftovers, Traced::Names]).map(part).collect()
}

fn path(canvas: &mut Canvas, points: &[Point], pen: Pen) {
    let points: Vec<Point> = points.iter().map(|point| canvas.paper(*point)).collect();
    canvas.line(&points, pen);
}

fn draw_wall(canvas: &mut Canvas, wall: &Wall, grey: u8, pen: Pen) {
    for part in wall.solid_parts() {
        canvas.polygon(&canvas.band(&wall.axis, part, wall.thickness), Some(grey), None);
    }
    path(canvas, &wall.axis.ends(), pen);
}

/// A door has one diagonal, a gap two, and a window none.
fn draw_openings(canvas: &mut Canvas, wall: &Wall, kind: OpeningKind) {
    for opening in wall.openings.iter().filter(|opening| opening.kind == kind) {
        let corners = canvas.band(&wall.axis, opening.stretch, wall.thickness);
        canvas.polygon(&corners, Some(WHITE - 50), Some(Pen::THICK));
        (0..[1, 0, 2][kind as usize]).for_each(|first| canvas.line(&[corners[first], corners[first + 2]], Pen::THIN));
    }
}

fn draw_leftover(canvas: &mut Canvas, points: &[Point]) {
    path(canvas, points, Pen { width: 0.5, ..Pen::THICK });
    for end in points.first().into_iter().chain(points.last()) {
        canvas.polygon(&Rectangle::centred(canvas.paper(*end), at(1.1, 1.1)).corners(), Some(BLACK), None);
    }
}

fn draw_names(canvas: &mut Canvas, storey: &Storey, ids: &[String]) {
    let partitions = (1..).map(|number| format!("P{number}")).zip(&storey.tracing.partitions);
    let named: Vec<(String, &Wall)> = ids.iter().cloned().zip(&storey.tracing.walls).chain(partitions).collect();
    named.iter().for_each(|(_, wall)| canvas.keep_clear(canvas.band(&wall.axis, wall.axis.whole(), wall.thickness)));
    for (id, wall) in named {
        let tag = Tag::new(format!("{id} ({})", centimetres(wall.thickness)));
        let line = super::plan::on_paper(canvas, &wall.axis, wall.axis.whole());
        canvas.try_label(&tag, Canvas::beside(&tag, &line, canvas.factor * wall.thickness / 2.0 + 0.4, 1.0));
    }
}
