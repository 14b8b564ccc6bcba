//! Diagrams: the forces at a building's floors, and the stress across a section.

use super::canvas::{Canvas, WHITE};
use super::scene::{Pen, Scene, at};
use super::tag::Tag;
use crate::calc::digits::{show, show_with};
use crate::calc::units::{SIZE, STRESS, TOTAL_FORCE, Units};
use crate::findings::StressDiagram;
use crate::geometry::Rectangle;
use crate::model::Project;

/// An arrow at the top of each storey, as long as its force. `forces` holds storeys and forces in kN.
pub fn storey_forces(project: &Project, forces: &[(usize, f64)], units: Units) -> Scene {
    const WIDTH: f64 = 13.0;
    const LONGEST_ARROW: f64 = 14.0;
    let (unit, count) = (TOTAL_FORCE.0.unit(units), project.storeys.len());
    let height = (8.0 * count as f64).min(100.0);
    let level = |storey: usize| height * project.level(storey) / project.level(count);
    let mut canvas = Canvas::default();
    for (index, storey) in project.storeys.iter().enumerate() {
        let block = Rectangle { low: at(0.0, level(index)), high: at(WIDTH, level(index + 1)) };
        canvas.polygon(&block.corners(), Some(if storey.basement { 215 } else { 240 }), Some(Pen::THIN));
        canvas.try_label(&Tag::new(&storey.name), [(block.centre(), false)]);
    }
    let ground = level(project.storeys.iter().take_while(|storey| storey.basement).count());
    canvas.line(&[at(-4.0, ground), at(WIDTH + 4.0, ground)], Pen::THICK);
    let largest = forces.iter().map(|(_, force)| force.abs()).fold(0.0, f64::max);
    for &(storey, force) in forces {
        let tip = at(0.0, level(storey + 1));
        let tail = tip - at(if largest > 0.0 { LONGEST_ARROW * force.abs() / largest } else { 0.0 }, 0.0);
        canvas.arrow(tail, tip, Pen { width: 0.3, ..Pen::THIN });
        let tag = Tag::new(format!("{} {}", show_with(force / unit.scale, 3), unit.label));
        canvas.label(&tag, tail, [(tail - at(tag.size().x / 2.0 + 0.4, 0.0), false)]);
    }
    canvas.finish()
}

/// One diagram under the other, to one scale of stress, with compression above the section.
pub fn stresses(diagrams: &[StressDiagram], units: Units) -> Scene {
    const DEPTH: f64 = 28.0;
    const TALLEST: f64 = 9.0;
    const SECTION: f64 = 1.6;
    let (stress, size) = (STRESS.0.unit(units), SIZE.0.unit(units));
    let largest = diagrams.iter().flat_map(|diagram| diagram.edges).map(f64::abs).fold(0.0, f64::max);
    let mut canvas = Canvas::default();
    let mut top = 0.0;
    for diagram in diagrams {
        let [near, far] = diagram.edges.map(|edge| if largest > 0.0 { TALLEST * edge / largest } else { 0.0 });
        let closed = DEPTH * (1.0 - diagram.open / diagram.depth).clamp(0.0, 1.0);
        let base = top - near.max(far).max(0.0);
        let corners = [at(0.0, base), at(0.0, base + near), at(closed, base + far), at(closed, base)];
        canvas.polygon(&corners, Some(225), Some(Pen::THIN));
        for share in (1..10).map(|step| f64::from(step) / 10.0) {
            canvas
                .line(&[at(share * closed, base), at(share * closed, base + near + (far - near) * share)], Pen::FAINT);
        }
        let under = base + near.min(far).min(0.0) - 0.8;
        for (from, to, grey) in [(0.0, DEPTH, WHITE), (0.0, closed, 120)] {
            canvas.polygon(
                &Rectangle { low: at(from, under - SECTION), high: at(to, under) }.corners(),
                Some(grey),
                Some(Pen::THIN),
            );
        }

        let mut write = |text: String, x: f64, side: f64, y: f64| {
            let tag = Tag::new(text);
            canvas.label(&tag, at(x, y), [(at(x + side * (tag.size().x / 2.0 + 0.3), y), false)]);
        };
        let [first, second] = diagram.edges.map(|edge| show_with(edge / stress.scale, 3).replace('-', "−"));
        write(first, 0.0, -1.0, base + near / 2.0);
        write(second, DEPTH, 1.0, base + far / 2.0);
        write(format!("σ ({})", stress.label), DEPTH / 2.0, 0.0, top + 1.8);
        let length = |name: &str, length: f64| format!("{name} = {} {}", show(length / size.scale), size.label);
        let line = under - SECTION - 1.8;
        write(length(if diagram.in_plane { "L" } else { "t" }, diagram.depth), DEPTH / 2.0, 0.0, line);
        if diagram.open > 0.0 {
            write(length("C1", diagram.open), DEPTH, -1.0, line - 2.8);
        }
        top = canvas.bounds().low.y - 5.0;
    }
    canvas.finish()
}
