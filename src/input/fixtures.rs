//! What the workbook's tests share.

use super::read::Table;
use super::row::Value;

/// Two rooms on two storeys, with a value of every kind.
pub const HOUSE: &str = "
[Project]
Item | Value
Project name | House
Date | 2026-01-15
Use | residential
Altitude (m) | 700
Soil pressure (kgf/cm²) | 2.5
[Materials]
ID | Type | Strength (kgf/cm²) | Mortar (kgf/cm²) | Unit weight (kN/m³)
M1 | dressed stone | 250 | ordinary | 24
[Storeys]
Name | Height (m) | Basement
أرضي | 3.3 | no
1 | 3.1
[Walls]
ID | From storey | To storey | X1 (m) | Y1 (m) | X2 (m) | Y2 (m) | Thickness (cm) | Material | Plastered faces
A | | | -1.5 | 0 | 6.5 | 0 | 30 | M1 | 1
B | | | -1.5 | 4.5 | 6.5 | 4.5 | 30 | M1
C | | | -1.5 | 0 | -1.5 | 4.5 | 30 | M1
D | | | 2.5 | 0 | 2.5 | 4.5 | 25 | M1
E | | | 6.5 | 0 | 6.5 | 4.5 | 30 | M1
[Openings]
Wall | From storey | To storey | Position (m) | Width (m) | Height (m) | Sill (m)
A | | | 1.4 | 1.2 | 1.3 | 0.9
[Slabs]
ID | From storey | To storey | X1 (m) | Y1 (m) | X2 (m) | Y2 (m) | Span | Thickness (cm) | Finishes (kN/m²) | Use
S1 | أرضي | أرضي | -1.5 | 0 | 2.5 | 4.5 | two-way | 14 | 2.5 | residential
S2 | أرضي | أرضي | 2.5 | 0 | 6.5 | 4.5 | x | 14 | | residential
R1 | 1 | | -1.5 | 0 | 2.5 | 4.5 | two-way | 14 | | roof
R2 | 1 | | 2.5 | 0 | 6.5 | 4.5 | two-way | 14 | | roof
[Loads]
Wall | Dead (kN/m) | Live (kN/m)
D | 4.5 | 1.25
";

/// A seeded source of choices (SplitMix64), so that a failing case can be run again.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }
}

/// Every value that was read, wherever it stood.
pub fn values(tables: &[Table]) -> Vec<String> {
    let mut lines = Vec::new();
    for table in tables {
        for (index, row) in table.rows.iter().enumerate() {
            let filled = table.sheet.columns().filter(|column| *row.value(column) != Value::Blank);
            lines.extend(
                filled.map(|one| format!("{} {index} {} {:?}", table.sheet.name.en, one.name.en, row.value(one))),
            );
        }
    }
    lines
}
