//! The force that moves the top of one storey of a wall by one metre, in bending and shear together.

use crate::plan::WallStorey;
use crate::plan::strips::Strip;
use crate::plan::wall_line::WallLine;

#[derive(Clone, Debug)]
pub struct Rigidity {
    /// In kN/m.
    pub total: f64,
    /// The part of the wall's shear that each strip's pier takes.
    pub pier_shares: Vec<f64>,
    /// Deflections under a unit force, times E t: of the band that holds the openings, and of the piers
    /// that stand in for that band.
    pub band: f64,
    pub piers: f64,
    /// By how much `total` is raised because a wall of another make carries on in line.
    pub in_line: f64,
}

impl Rigidity {
    pub fn of(wall: &WallStorey, modulus: f64) -> Self {
        let ratio = wall.height / wall.axis.length;
        let solid = 4.0 * ratio.powi(3) + 3.0 * ratio;
        let stiffness = modulus * wall.thickness;
        if wall.openings.is_empty() {
            return Self { total: stiffness / solid, pier_shares: vec![1.0], band: 0.0, piers: 0.0, in_line: 1.0 };
        }
        let sill = wall.openings.iter().map(|hole| hole.sill).fold(f64::INFINITY, f64::min);
        let head = wall.openings.iter().map(|hole| hole.sill + hole.height).fold(0.0, f64::max);
        let band = held_at_both_ends(head - sill, wall.axis.length);
        // Beside a door, a window's pier is lower than the band, and the rest of its strip shears with it.
        let of_strip = |strip: &Strip| {
            let rest = (head - sill - strip.opening_height()).max(0.0) / strip.stretch.length().max(1e-9);
            1.0 / (held_at_both_ends(strip.opening_height(), strip.pier.length()) + 3.0 * rest)
        };
        let each: Vec<f64> = wall.strips().iter().map(of_strip).collect();
        let together: f64 = each.iter().sum();
        if together <= 0.0 {
            return Self { total: 0.0, pier_shares: each, band, piers: band, in_line: 1.0 };
        }
        // Openings never stiffen a wall.
        let piers = (1.0 / together).max(band);
        let pier_shares = each.iter().map(|pier| pier / together).collect();
        Self { total: stiffness / (solid - band + piers), pier_shares, band, piers, in_line: 1.0 }
    }

    /// Walls in line bend as one, with the mean of their E t. Each takes of that as much as its own rigidity gives it.
    pub fn within(line: &WallLine, modulus: impl Fn(&WallStorey) -> f64) -> Self {
        let own = Self::of(line.wall, modulus(line.wall));
        if line.parts.len() == 1 || own.total <= 0.0 {
            return own;
        }
        let apart: f64 = line.parts.iter().map(|part| Self::of(part, modulus(part)).total).sum();
        let whole = line.as_one_wall();
        let stiffness: f64 = line.parts.iter().map(|part| modulus(part) * part.thickness * part.axis.length).sum();
        let in_line = (Self::of(&whole, stiffness / whole.axis.length / whole.thickness).total / apart).max(1.0);
        Self { total: own.total * in_line, in_line, ..own }
    }
}

fn held_at_both_ends(height: f64, length: f64) -> f64 {
    let ratio = height / length;
    ratio.powi(3) + 3.0 * ratio
}
