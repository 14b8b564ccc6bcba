//! What a row of `Slabs` is told when its point or its edge finds nothing.

use super::{Finder, GAP_UNDER_TYPICAL_ROW};
use crate::calc::Given;
use crate::geometry::{Axis, Point, Polygon, TOLERANCE};
use crate::model::Slab;
use crate::text::text;

impl Finder<'_> {
    pub(super) fn room_at(&mut self, point: Given<Point>) -> Option<Polygon> {
        let holding = |areas: &[Polygon]| {
            areas.iter().filter(|area| area.covers(point.value, 0.0)).cloned().collect::<Vec<Polygon>>()
        };
        let mut found = holding(&self.rooms);
        if found.is_empty() {
            found = holding(&self.members.close_in(|_| true));
        }
        let (at, storey) = (self.project.point(point.value), self.project.storeys[self.storey].text());
        let (problem, cure) = if found.len() == 1 {
            return found.pop();
        } else if found.is_empty() {
            let (nearly, loose) = self.members.nearly_close_in(|_| true, GAP_UNDER_TYPICAL_ROW);
            let room = holding(&nearly).pop();
            let end =
                loose.into_iter().find(|&end| room.as_ref().is_some_and(|room| room.covers(end, 2.0 * TOLERANCE)));
            let cure = match end {
                Some(end) => text!(
                    "Its walls leave a gap at {end}. Run the wall on and give the gap as an opening, or put a beam over it.",
                    "تترك جدرانها فجوة عند {end}. مدّد الجدار وأدخل الفجوة فتحةً فيه، أو ضع فوقها جائزاً.",
                    end = self.project.point(end)
                ),
                None => text!(
                    "Give a point that walls or beams close in, in each of the row's storeys, or give the corners.",
                    "أدخل نقطة تحيط بها جدران أو جوائز في كل طوابق السطر، أو أدخل الزوايا."
                ),
            };
            (
                text!(
                    "The point {at} lies in no closed room of {storey}.",
                    "لا تقع النقطة {at} في غرفة مغلقة في {storey}.",
                    at,
                    storey
                ),
                cure,
            )
        } else {
            let problem = text!(
                "The point {at} lies between two rooms of {storey}.",
                "تقع النقطة {at} على الحد بين غرفتين في {storey}.",
                at,
                storey
            );
            (problem, text!("Move it into one of them.", "انقلها إلى داخل إحداهما."))
        };
        self.diagnostics.error(point.cell, problem, cure);
        self.diagnostics.mark(self.storey, point.value);
        None
    }

    pub(super) fn report_gap(&mut self, row: &Slab, gap: &Axis) {
        let [from, to] = gap.ends().map(|end| self.project.point(end));
        self.diagnostics.error(
            row.cell,
            text!(
                "Slab {id} has no support from {from} to {to}.",
                "لا يوجد مسند للبلاطة {id} من النقطة {from} إلى النقطة {to}.",
                id = row.id,
                from,
                to
            ),
            text!(
                "Put a bearing wall or a beam under that edge in each of its storeys, move the edge on to one, or change its span. A bracing wall carries no slab.",
                "ضع تحت هذه الحافة جداراً حاملاً أو جائزاً في كل طوابقها، أو انقل الحافة إلى أحدهما، أو غيّر اتجاه عملها. الجدار الداعم لا يحمل بلاطة."
            ),
        );
        self.diagnostics.mark(self.storey, gap.at(gap.length / 2.0));
    }
}
