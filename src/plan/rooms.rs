//! The areas that a storey's walls and beams close in, and those that they nearly close.

use super::members::{Member, Members};
use crate::geometry::{Axis, Point, Polygon, Rectangle, TOLERANCE, faces};

impl Members<'_> {
    /// Between the centre lines of the members that `counts` accepts.
    pub fn close_in(&self, counts: impl Fn(&Member) -> bool + Copy) -> Vec<Polygon> {
        self.floors(&self.lines(counts))
    }

    /// The same, if each loose end ran on by up to `reach` metres. Gives those ends too, and no areas without one.
    pub fn nearly_close_in(&self, counts: impl Fn(&Member) -> bool + Copy, reach: f64) -> (Vec<Polygon>, Vec<Point>) {
        /// In metres: an end that misses a wall by less is taken to have been meant for it.
        const SLIP: f64 = 0.5;
        let (mut lines, mut loose) = (self.lines(counts), Vec::new());
        for (member, outwards) in self.ends(counts) {
            let end = outwards.start;
            let others = self.near(end.into(), reach).filter(|other| counts(other) && other.carrier != member.carrier);
            if others.clone().any(|other| other.holds(end)) {
                continue;
            }
            loose.push(end);
            let hits = others.clone().filter_map(|other| {
                let point = outwards.meeting(&other.axis).unwrap_or_else(|| other.line().nearest(end));
                (other.holds(point) && outwards.across(point).abs() <= other.width && outwards.along(point) > 0.0)
                    .then_some(point)
            });
            let distance = |point: &Point| (*point - end).length();
            let hit = hits.filter(|point| distance(point) <= reach).min_by(|a, b| distance(a).total_cmp(&distance(b)));
            lines.push(Axis::between(end, hit.unwrap_or(outwards.at(reach))));
            let missed = others.map(|other| other.line().nearest(end)).filter(|point| distance(point) <= SLIP);
            lines.extend(missed.map(|point| Axis::between(end, point)));
        }
        (if loose.is_empty() { Vec::new() } else { self.floors(&lines) }, loose)
    }

    fn floors(&self, lines: &[Axis]) -> Vec<Polygon> {
        faces(lines).into_iter().filter(|face| self.leave_floor_in(face)).collect()
    }

    /// The centre lines, and short links from each end that stops inside a member or a column but off its centre.
    fn lines(&self, counts: impl Fn(&Member) -> bool + Copy) -> Vec<Axis> {
        let mut lines: Vec<Axis> = self.all.iter().filter(|member| counts(member)).map(Member::line).collect();
        for (member, Axis { start: end, .. }) in self.ends(counts) {
            let others =
                self.near(end.into(), member.width).filter(|other| counts(other) && other.carrier != member.carrier);
            let touched = others.filter(|other| other.holds(end) || member.holds(other.line().nearest(end)));
            let columns = self.columns.iter().filter(|one| Rectangle::centred(one.at, one.size).covers(end, TOLERANCE));
            let points = touched.map(|other| other.line().nearest(end)).chain(columns.map(|column| column.at));
            let is_short = |point: &Point| (TOLERANCE..1.0).contains(&(*point - end).length());
            lines.extend(points.filter(is_short).map(|point| Axis::between(end, point)));
        }
        lines
    }

    /// Each end of each member, as a line that points away from it.
    fn ends(&self, counts: impl Fn(&Member) -> bool) -> impl Iterator<Item = (&Member, Axis)> {
        self.all.iter().filter(move |member| counts(member)).flat_map(|member| {
            let line = member.line();
            [line.reversed(), line].map(|way| (member, Axis { start: way.end(), ..way }))
        })
    }
}
