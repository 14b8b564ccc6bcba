//! 6-1-5: wind by the base code's own method.

use crate::codes::common::idle::NOTHING_ABOVE_GROUND;
use crate::codes::common::storey_forces;
use crate::codes::prelude::*;
use crate::model::lateral::WindMethod;

pub static BASE_WIND: Rule = Rule {
    name: "wind-force-base-code",
    source: Source::Actions,
    clause: "6-1-5",
    chapter: Chapter::Wall(4),
    title: label("Wind force by the base code", "قوة الرياح وفق الكود الأساس"),
    explanation: label(
        "A static pressure on the façade, from the gust, the façade's size, the height and the site. The parts are numbered from the lowest.",
        "ضغط ستاتيكي على الواجهة يُحسب من سرعة الهبة وأبعاد الواجهة والعلو والموقع، وترقّم الأجزاء من الأسفل.",
    ),
    method: Method::Checked {
        run: |job, findings| {
            if storey_forces::is_by(job, WindMethod::BaseCode, findings) {
                storey_forces::report_wind(job, findings);
            }
        },
        idle: NOTHING_ABOVE_GROUND,
    },
    display: Display::Table(&["b", "V", "Wd", "F"]),
    special_study: true,
};
