//! A plain building for the tests of horizontal force, simple enough to work out apart from the program.

use super::run;
use crate::results::Results;
use crate::testing::walls::box_rows;

pub const WIND: &str = "Wind speed|50\nTerrain|1\n";
pub const EARTHQUAKE: &str =
    "Seismic method|coefficient\nSeismic coefficient|0.1\nJoint friction|0.7\nJoint reduction factor|0.7\n";
/// Leaves piers of 2 m and 3 m in wall S.
pub const DOOR: &str = "[Openings]\nWall|Position|Width|Height\nS|2|1|2\n";
pub const ROOF: &str = "[Slabs]\nID|X1|Y1|X2|Y2|Span|Thickness|Use\nR|0|0|6|6|two-way|15|roof\n";

/// Four walls 30 cm thick, S, N, W and E, with no slab. Stone ones weigh 25 × 0.3 + 0.88 = 8.38 kN/m².
pub struct Hut {
    pub size: (f64, f64),
    /// Named F1, F2 and so on.
    pub storeys: usize,
    /// How many of the lowest are basements.
    pub basements: usize,
    pub height: f64,
    /// Type, strength, mortar and unit weight.
    pub material: &'static str,
    /// On every wall in every storey, in kN/m.
    pub dead: f64,
}

pub const HUT: Hut =
    Hut { size: (6.0, 6.0), storeys: 1, basements: 0, height: 3.0, material: "dressed stone|400|50|25", dead: 20.0 };

impl Hut {
    /// `items` are rows of `Project`, and `more` further sheets or rows.
    pub fn run(&self, items: &str, more: &str) -> Results {
        run(&self.plain(items, more))
    }

    pub fn plain(&self, items: &str, more: &str) -> String {
        let Hut { material, dead, height, .. } = self;
        let storeys: String = (1..=self.storeys)
            .map(|name| format!("F{name}|{height}|{}\n", if name <= self.basements { "yes" } else { "no" }))
            .collect();
        let walls = box_rows(self.size, "30|M");
        format!(
            "[Project]\nItem|Value\nUse|residential\nAltitude|0\n{items}\n\
             [Materials]\nID|Type|Strength|Mortar|Unit weight\nM|{material}\n\
             [Storeys]\nName|Height|Basement\n{storeys}\
             [Walls]\nID|X1|Y1|X2|Y2|Thickness|Material|From storey|To storey|Role|Restraint|Wind moment coefficient\n\
             {walls}\
             [Loads]\nWall|Dead|Live|Eccentricity|Stores\nS|{dead}\nN|{dead}\nW|{dead}\nE|{dead}\n{more}"
        )
    }
}
