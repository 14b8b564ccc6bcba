//! The frame of a sheet, and the strip at its right: the key over the title block.

use super::key::{self, Entry};
use super::words::{BODY, HEADING, STRONG, Type};
use super::{ROOM, Set, Sheet};
use crate::drawing::canvas::Canvas;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Pen, at};
use crate::drawing::title_labels::*;
use crate::findings::Verdict;
use crate::geometry::Rectangle;
use crate::text::wordings::shortened;
use crate::text::{Label, Text, label, text};

const FRAME: Rectangle = Rectangle { low: at(15.0, 7.0), high: at(413.0, 290.0) };
const STRIP: f64 = 338.0;
const WIDTH: f64 = FRAME.high.x - STRIP;
const INSET: f64 = 1.5;
const LABEL: Type = Type { size: 2.2, is_bold: false };
const BOLD_FRAME: Pen = Pen { width: 0.7, ..Pen::THIN };

/// A box of the title block: its label, its value and the type of that.
type Field = (Label, Text, Type);

pub fn add(set: &Set, sheet: &mut Sheet, [number, count]: [usize; 2], fingerprint: &str) {
    let (title, mut canvas) = (&set.project.title, Canvas::default());
    let typed = |name: Label, value: &str| (name, Text::same(shortened(value, 110)), BODY);
    let strong = |(name, value, _): Field| (name, value, STRONG);
    let scale = sheet.scene.scale.map_or("—".to_owned(), |scale| format!("1:{scale} (A3)"));
    let date = title.date.map(|date| date.to_string()).unwrap_or_default();
    let rows: [(f64, Vec<Field>); 12] = [
        (
            10.0,
            vec![
                typed(label("Scale", "المقياس"), &scale),
                strong(typed(label("Sheet", "اللوحة"), &format!("{number} / {count}"))),
            ],
        ),
        (9.0, vec![typed(DATE, &date), typed(REVISION, &title.revision)]),
        (8.0, vec![typed(FINGERPRINT, fingerprint)]),
        (13.0, vec![(label("Result of the checks", "نتيجة التحقق"), set.results.verdict().label().into(), STRONG)]),
        (17.0, vec![(label("Drawing", "عنوان اللوحة"), sheet.title.clone(), STRONG)]),
        (26.0, vec![typed(label("Seals and signatures", "الأختام والتواقيع"), "")]),
        (9.0, vec![typed(CHECKED_BY, &title.checked_by)]),
        (10.0, vec![typed(ENGINEER, &title.engineer), typed(label("Reg. no.", "الرقم النقابي"), &title.registration)]),
        (10.0, vec![typed(LOCATION, &title.location), typed(PARCEL, &title.parcel)]),
        (9.0, vec![typed(OWNER, &title.owner)]),
        (13.0, vec![strong(typed(PROJECT, &title.project))]),
        (12.0, vec![strong(typed(OFFICE, &title.office))]),
    ];
    let mut y = FRAME.low.y;
    canvas.on(Layer::Frame).polygon(&FRAME.corners(), None, Some(BOLD_FRAME));
    canvas.line(&[at(STRIP, FRAME.low.y), at(STRIP, FRAME.high.y)], Pen::THICK);
    for (height, mut fields) in rows {
        let width = WIDTH / fields.len() as f64;
        if set.words.is_right_to_left() {
            fields.reverse();
        }
        for (index, field) in fields.iter().enumerate() {
            let low = at(STRIP + index as f64 * width, y);
            draw_field(set, &mut canvas, field, Rectangle { low, high: low + at(width, height) });
        }
        y += height;
    }
    warn(set, &mut canvas);
    sheet.scene.put(canvas.finish(), at(0.0, 0.0));
    add_key(set, sheet, y);
}

fn draw_field(set: &Set, canvas: &mut Canvas, (name, value, style): &Field, place: Rectangle) {
    canvas.polygon(&place.corners(), None, Some(Pen::THIN));
    let (left, width) = (place.low.x + INSET, place.size().x - 2.0 * INSET);
    let labels = set.words.lines(&(*name).into(), LABEL, f64::INFINITY);
    for (line, alignment) in &labels.lines {
        let own = width * line.width_of(&line.text)
            / labels.lines.iter().map(|(it, _)| it.width_of(&it.text) + 0.1).sum::<f64>();
        let low = at(left + alignment * (width - own), place.high.y - LABEL.pitch() - 0.2);
        canvas.write(line, Rectangle { low, high: low + at(own, LABEL.pitch()) }, *alignment);
    }
    // A long value gets smaller type, since its box cannot grow.
    let room = place.size().y - LABEL.pitch() - 0.4;
    let sizes = std::iter::successors(Some(style.size), |size| Some(0.9 * size)).take(20);
    if let Some(lines) =
        sizes.map(|size| set.words.lines(value, Type { size, ..*style }, width)).find(|it| it.height() <= room)
    {
        let top = place.low.y + (room + lines.height()) / 2.0;
        lines.centred().write(canvas, at(left, top), width);
    }
}

/// Across the top of every sheet of a building that does not pass.
fn warn(set: &Set, canvas: &mut Canvas) {
    let warning = match set.results.verdict() {
        Verdict::Pass => return,
        Verdict::Incomplete => text!("NOT FOR CONSTRUCTION: input is missing", "غير صالح للتنفيذ: توجد معطيات ناقصة"),
        _ => text!(
            "NOT FOR CONSTRUCTION: failed checks: {count}",
            "غير صالح للتنفيذ: عدد الحالات غير المحققة {count}",
            count = set.failures.len()
        ),
    };
    let band = Rectangle { low: at(ROOM.low.x, ROOM.high.y + 1.5), high: at(ROOM.high.x, FRAME.high.y - 1.5) };
    canvas.polygon(&band.corners(), Some(225), Some(BOLD_FRAME));
    let lines = set.words.lines(&warning, HEADING, f64::INFINITY).lines;
    let width = band.size().x / lines.len() as f64;
    for (index, (line, _)) in lines.iter().enumerate() {
        let centre = at(band.high.x - width * (index as f64 + 0.5), band.centre().y);
        canvas.write(line, Rectangle::centred(centre, at(width - 2.0, HEADING.pitch())), 0.5);
    }
}

/// From the top of the strip down to `floor`. The general notes have every hatch, should the room run out.
fn add_key(set: &Set, sheet: &mut Sheet, floor: f64) {
    let count = sheet.scene.unlabelled;
    let crowded = text!(
        "Labels that found no room at this scale: {count}. See the schedules.",
        "عدد التسميات التي لم يتسع لها المقياس {count}. انظر الجداول.",
        count
    );
    let entries = (count > 0).then_some(Entry::Note(crowded)).into_iter().chain(std::mem::take(&mut sheet.key));
    let draw = |entry: &Entry| key::draw(set, entry, WIDTH - 2.0 * INSET);
    let more =
        draw(&Entry::Note(label("The key goes on in the general notes.", "تتمة المصطلحات في الملاحظات العامة.").into()));
    let mut y = FRAME.high.y - 2.0;
    for block in entries.map(|entry| draw(&entry)) {
        let bounds = block.bounds();
        if y - bounds.size().y - more.bounds().size().y < floor + 2.0 {
            return sheet.scene.put(more, at(STRIP + INSET, y));
        }
        sheet.scene.put(block, at(STRIP + INSET, y - bounds.high.y));
        y -= bounds.size().y + 1.4;
    }
}
