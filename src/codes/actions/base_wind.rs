//! 6-1-5: wind by the base code's own method.

use crate::codes::common::storey_forces;
use crate::codes::prelude::*;
use crate::loads::wind::by_base_code::{V, WD};
use crate::loads::wind::facade::{BREADTH, WIND_FORCE};
use crate::model::lateral::WindMethod;

pub static BASE_WIND: Check = Rule {
    name: "wind-force-base-code",
    source: Source::Actions,
    clause: "6-1-5",
    chapter: Chapter::Wall(4),
    title: label("Wind force by the base code", "قوة الرياح وفق الكود الأساس"),
    explanation: label(
        "A static pressure on the façade, from the gust, the façade's size, the height and the site. The parts are numbered from the lowest.",
        "ضغط ستاتيكي على الواجهة يُحسب من سرعة الهبة وأبعاد الواجهة والعلو والموقع، وترقّم الأجزاء من الأسفل.",
    ),
    display: table![BREADTH, V, WD, WIND_FORCE],
}
.checked_by(
    |job, findings| {
        if storey_forces::is_by(job, WindMethod::BaseCode, findings) {
            storey_forces::report_wind(job, findings);
        }
    },
    NOTHING_ABOVE_GROUND,
)
.or_special_study();
