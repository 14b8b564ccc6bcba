//! Chapter 5: wind on the building.

use crate::codes::common::storey_forces::{is_by, report_wind};
use crate::codes::prelude::*;
use crate::loads::wind::by_annex::{CF, DRAG};
use crate::loads::wind::facade::{BREADTH, DEPTH, WIND_FORCE};
use crate::loads::wind::pressure::{Q, S2, VS};

use crate::loads::wind::walls::{LEEWARD, NET_FACING, NET_LOCAL, NET_ROOF, NET_SIDE, SIDE, WINDWARD};
use crate::loads::wind::{Z, wall_coefficients};
use crate::model::lateral::WindMethod;

pub static PRESSURE: Check = Rule {
    name: "wind-pressure",
    source: Source::Annex1,
    clause: "5-5, 5-6, 5-9",
    chapter: Chapter::Wall(4),
    title: label("Wind speed and pressure", "سرعة الرياح وضغطها"),
    explanation: label(
        "The basic speed, times the factors for topography, roughness and exposure time, gives the dynamic pressure at the top of each storey.",
        "تُضرب السرعة الأساسية بعوامل الطبوغرافية والخشونة ومدة التعرض، ويُحسب منها الضغط الديناميكي عند أعلى كل طابق.",
    ),
    display: table![Z, S2, VS, Q],
}
.checked_by(
    |job, findings| {
        if is_by(job, WindMethod::Annex, findings) {
            for (band, calc) in job.facade.bands.iter().zip(&job.wind.bands) {
                findings.add(band.subject(), calc.clone());
            }
        }
    },
    NOTHING_ABOVE_GROUND,
);

pub static ON_WALLS: Check = Rule {
    name: "wind-wall-coefficients",
    source: Source::Annex1,
    clause: "5-7-2",
    chapter: Chapter::Wall(4),
    title: label("Wind pressure coefficients of the walls", "معاملات ضغط الرياح على الجدران"),
    explanation: label(
        "An external wall carries the difference between the pressures on its two faces, in their worst combination.",
        "يتحمل الجدار الخارجي فرق الضغط بين وجهيه في أسوأ حالات التراكب.",
    ),
    display: table![WINDWARD, LEEWARD, SIDE, NET_FACING, NET_SIDE, NET_LOCAL, NET_ROOF],
}
.checked_by(
    |job, findings| {
        if is_by(job, WindMethod::Annex, findings) {
            for direction in Direction::BOTH {
                findings.check(Subject::along(direction), |calc| {
                    wall_coefficients(calc, job, direction);
                });
            }
        }
    },
    NOTHING_ABOVE_GROUND,
);

pub static ON_BUILDING: Check = Rule {
    name: "wind-force",
    source: Source::Annex1,
    clause: "5-7-3, 5-7-4, 5-11, 5-12",
    chapter: Chapter::Wall(4),
    title: label("Wind force on the building", "قوة الرياح على البناء"),
    explanation: label(
        "Each part takes F = Cf Sd q b h, numbered from the lowest. A long building takes friction drag too, and a slender one needs a dynamic factor.",
        "يتلقى كل جزء القوة F = Cf Sd q b h، وترقّم الأجزاء من الأسفل. تضاف قوة السحب بالاحتكاك للبناء الطويل، ويلزم معامل ديناميكي للبناء النحيف.",
    ),
    display: table![BREADTH, DEPTH, CF, WIND_FORCE, DRAG],
}
.checked_by(
    |job, findings| {
        if is_by(job, WindMethod::Annex, findings) {
            report_wind(job, findings);
        }
    },
    NOTHING_ABOVE_GROUND,
)
.or_special_study();
