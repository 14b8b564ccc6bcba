//! Expected values are the annex's tables and formulas worked apart from the code, as each comment shows.

mod loads;
mod slabs;
mod wind;

use crate::calc::Status;
use crate::results::Results;
pub use crate::testing::sheet;
use crate::testing::walls::WALLS;
use crate::testing::walls::named_box;
use crate::testing::{assert_near, run};

/// A workbook of one row named X.
pub fn alone(project: &str, name: &str, pairs: &str) -> Results {
    run(&format!("[Project]\nItem|Value\nOwner|x\n{project}\n{}", sheet(name, &format!("ID=X|{pairs}"))))
}

#[track_caller]
pub fn expect(results: &Results, rule: &str, expected: &[(&str, f64)]) {
    for (key, value) in expected {
        assert_near(results.find(rule, &[]).value(key), *value);
    }
}

#[track_caller]
pub fn statuses(make: impl Fn(&str) -> Results, rule: &str, cases: &[(&str, Status)]) {
    for (changes, status) in cases {
        assert_eq!(make(changes).status(rule), Some(*status), "{rule} with {changes}");
    }
}

/// One room of 4 m by 6 m. Its slab weighs 5 kN/m² and carries 2, so walls A and B each take 12 m² of it.
fn room_text(slab: &str, more: &str) -> String {
    let slab = sheet("Slabs", &format!("ID=S|X1=0|Y1=0|X2=4|Y2=6|Span=x|Thickness=12|Use=residential|{slab}"));
    let walls = named_box(["C", "D", "A", "B"], (4.0, 6.0), "30|M");
    format!(
        "[Project]\nItem|Value\nAltitude|1000\nWind speed|40\nTerrain|1\nSeismic method|coefficient\nSeismic coefficient|0.1\n\
         [Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n[Storeys]\nName|Height\nG|3\n\
         {WALLS}{walls}{slab}{more}"
    )
}

fn room(slab: &str, more: &str) -> Results {
    let results = run(&room_text(slab, more));
    assert_eq!(results.status("load-balance"), Some(Status::Pass));
    results
}

/// What `more` adds to a value of the room.
fn gained(slab: &str, more: &str, (rule, element, key): (&str, &str, &str)) -> f64 {
    let value = |results: Results| results.find(rule, &[element]).value(key);
    value(room(slab, more)) - value(room(slab, ""))
}

const DEAD_ON_A: (&str, &str, &str) = ("wall-load", "A", "G");
const LIVE_ON_A: (&str, &str, &str) = ("wall-load", "A", "P");
const SEISMIC_WEIGHT: (&str, &str, &str) = ("seismic-force", "x", "W");
