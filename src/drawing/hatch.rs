//! Patterns of lines that tell materials apart.

use super::scene::at;
use crate::geometry::{Axis, Point, Polygon, Stretch};
use crate::model::MaterialKind;

/// Parallel lines. Line number n lies `offset + n × apart` to the left of the origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ruling {
    pub degrees: f64,
    pub apart: f64,
    pub offset: f64,
    /// The length of a stroke and of a gap. Each line starts half of the two later than the one before.
    pub dash: Option<[f64; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hatch {
    pattern: &'static [Ruling],
    /// How many materials of the same pattern came before. Each is ruled wider, and every second one is turned.
    variant: u32,
}

const fn solid(degrees: f64, apart: f64, offset: f64) -> Ruling {
    Ruling { degrees, apart, offset, dash: None }
}

const fn dashed(degrees: f64, apart: f64, dash: [f64; 2]) -> Ruling {
    Ruling { dash: Some(dash), ..solid(degrees, apart, 0.0) }
}

const BLOCK: &[Ruling] = &[solid(45.0, 1.1, 0.0)];
const BRICK: &[Ruling] = &[solid(45.0, 1.7, 0.0), solid(45.0, 1.7, 0.45)];
const LIME_BRICK: &[Ruling] = &[solid(45.0, 1.6, 0.0), Ruling { offset: 0.8, ..dashed(45.0, 1.6, [0.8, 0.6]) }];
const STONE: &[Ruling] = &[solid(45.0, 1.5, 0.0), solid(135.0, 1.5, 0.0)];
const RUBBLE: &[Ruling] = &[dashed(30.0, 1.3, [1.5, 1.1]), dashed(120.0, 1.3, [1.5, 1.1])];
const PLAIN: &[Ruling] = &[dashed(15.0, 0.9, [0.25, 1.0])];
const CYCLOPEAN: &[Ruling] =
    &[dashed(15.0, 1.3, [0.25, 1.4]), dashed(65.0, 3.1, [1.5, 3.3]), dashed(140.0, 3.7, [1.3, 3.1])];
const UPRIGHT: &[Ruling] = &[solid(90.0, 1.0, 0.0)];
const GRID: &[Ruling] = &[solid(0.0, 0.7, 0.0), solid(90.0, 0.7, 0.0)];

impl Hatch {
    /// The usual one for its kind, varied until it differs from all that are `taken`.
    pub fn of(kind: Option<MaterialKind>, taken: &[Hatch]) -> Self {
        let pattern = match kind {
            Some(MaterialKind::ConcreteBlock) => BLOCK,
            Some(MaterialKind::ClayBrick) => BRICK,
            Some(MaterialKind::SandLimeBrick) => LIME_BRICK,
            Some(MaterialKind::DressedStone) => STONE,
            Some(MaterialKind::Rubble | MaterialKind::DryRubble) => RUBBLE,
            Some(MaterialKind::PlainConcrete) => PLAIN,
            Some(MaterialKind::CyclopeanConcrete) => CYCLOPEAN,
            Some(MaterialKind::ReinforcedConcrete) => GRID,
            None => UPRIGHT,
        };
        Self { pattern, variant: taken.iter().filter(|other| other.pattern == pattern).count() as u32 }
    }

    pub fn rulings(self) -> impl Iterator<Item = Ruling> {
        let (turn, wider) = (60.0 * f64::from(self.variant % 3), 1.0 + 0.5 * f64::from(self.variant / 3));
        self.pattern.iter().map(move |one| Ruling { degrees: one.degrees + turn, apart: one.apart * wider, ..*one })
    }
}

impl Ruling {
    pub fn direction(&self) -> Point {
        at(1.0, 0.0).turned(self.degrees.to_radians())
    }

    /// From the start of one line to that of the next.
    pub fn step(&self) -> Point {
        let stagger = self.dash.map_or(0.0, |[stroke, gap]| (stroke + gap) / 2.0);
        self.direction().left() * self.apart + self.direction() * stagger
    }

    /// Its strokes inside an area.
    pub fn across(&self, area: &Polygon) -> Vec<[Point; 2]> {
        let (direction, step) = (self.direction(), self.step());
        let number = |corner: Point| (direction.cross(corner) - self.offset) / self.apart;
        let numbers = area.corners().map(|corner| Stretch::around(number(corner), 0.0)).reduce(Stretch::joined);
        let Stretch { from, to } = numbers.unwrap_or_default();
        let mut strokes = Vec::new();
        for number in from.ceil() as i64..=to.floor() as i64 {
            let line = Axis { start: direction.left() * self.offset + step * number as f64, direction, length: 0.0 };
            let parts = area.inside(&line).into_iter().flat_map(|part| self.strokes(part));
            strokes.extend(parts.map(|part| [line.at(part.from), line.at(part.to)]));
        }
        strokes
    }

    fn strokes(&self, part: Stretch) -> Vec<Stretch> {
        let Some([stroke, gap]) = self.dash else { return vec![part] };
        let starts = ((part.from / (stroke + gap)).floor() as i64..).map(|count| count as f64 * (stroke + gap));
        let strokes = starts.take_while(|from| *from < part.to).map(|from| Stretch { from, to: from + stroke });
        strokes.map(|stroke| stroke.within(part)).filter(|stroke| stroke.length() > 0.0).collect()
    }
}
