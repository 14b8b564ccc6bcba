//! Weights that are picked by name: Annex 1, tables 1-1 to 1-7.

use super::choice::{Choice, Spelling};
use crate::text::{Label, label};

/// A name in English and Arabic, then the least and the most that the tables give for it.
type Entry = (&'static str, &'static str, f64, f64);

/// A row of tables 1-1 to 1-6.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Substance(usize);

impl Substance {
    /// The least and the most, in kN/m³.
    pub fn unit_weights(self) -> (f64, f64) {
        let (.., least, most) = SUBSTANCES[self.0];
        (least, most)
    }
}

impl Choice for Substance {
    const ALL: &'static [Self] = &{
        let (mut all, mut index) = ([Self(0); SUBSTANCES.len()], 0);
        while index < all.len() {
            all[index] = Self(index);
            index += 1;
        }
        all
    };
    const SPELLINGS: &'static [Spelling] = &names::<{ SUBSTANCES.len() }>(SUBSTANCES);

    fn label(self) -> Label {
        Self::SPELLINGS[self.0].label
    }
}

/// The natural stones, in kN/m³.
pub const STONE_NAMES: &[Spelling] = &names::<{ STONES.len() }>(STONES);
pub const STONE_WEIGHTS: &[f64] = &figures::<{ STONES.len() }>(STONES);
/// Walls by their thickness in cm, in kN/m² without plaster.
pub const WALL_NAMES: &[Spelling] = &names::<{ WALLS.len() }>(WALLS);
pub const WALL_WEIGHTS: &[f64] = &figures::<{ WALLS.len() }>(WALLS);

const fn names<const N: usize>(table: &[Entry]) -> [Spelling; N] {
    let (mut names, mut index) = ([Spelling { label: label("", ""), aliases: &[] }; N], 0);
    while index < N {
        names[index].label = label(table[index].0, table[index].1);
        index += 1;
    }
    names
}

const fn figures<const N: usize>(table: &[Entry]) -> [f64; N] {
    let (mut figures, mut index) = ([0.0; N], 0);
    while index < N {
        figures[index] = table[index].3;
        index += 1;
    }
    figures
}

/// The four rows from basalt on.
const STONES: &[Entry] = SUBSTANCES.split_at(16).1.split_at(4).0;

const SUBSTANCES: &[Entry] = &[
    // Building materials: tables 1-1 and 1-6.
    ("plain concrete", "خرسانة عادية", 23.0, 24.0),
    ("reinforced concrete", "خرسانة مسلحة", 25.0, 25.0),
    ("concrete with 2% steel", "خرسانة مسلحة بنسبة 2%", 25.3, 25.3),
    ("concrete with 5% steel", "خرسانة مسلحة بنسبة 5%", 26.0, 26.0),
    ("lightweight concrete", "خرسانة خفيفة", 12.0, 20.0),
    ("aerated concrete", "خرسانة ذات هواء محبوس", 5.0, 16.0),
    ("cement mortar", "مونة إسمنتية", 22.0, 22.0),
    ("plaster", "طينة", 20.0, 20.0),
    ("tiles", "بلاط رخام أو سيراميك", 24.0, 25.0),
    ("asphalt", "مجبول إسفلتي", 23.0, 23.0),
    ("sand", "رمل", 14.2, 18.0),
    ("compacted sand", "رمل مدموك", 16.4, 16.4),
    ("gravel", "بحص", 15.0, 18.0),
    ("fine crushed stone", "ركام مكسر ناعم", 13.9, 15.9),
    ("coarse crushed stone", "ركام مكسر خشن", 12.4, 14.6),
    ("mixed crushed stone", "ركام مكسر خليط", 12.9, 18.1),
    ("basalt", "حجر بازلتي", 30.0, 30.0),
    ("granite", "حجر غرانيتي", 28.0, 28.0),
    ("limestone", "حجر كلسي", 27.0, 27.0),
    ("sandstone", "حجر رملي", 23.0, 23.0),
    ("pumice", "حجر خفاف", 7.0, 11.0),
    ("masonry in mortar", "بناء عادي بالمونة", 18.0, 20.0),
    ("hollow block masonry", "بناء بالبلوك المجوف", 14.0, 14.0),
    ("hollow blocks", "بلوك مجوف", 14.0, 19.0),
    ("solid concrete block", "بلوك إسمنتي مصمت", 20.0, 20.0),
    ("hollow concrete block", "بلوك إسمنتي مفرغ", 13.0, 14.5),
    ("slab filler block", "بلوك هوردي", 10.0, 12.0),
    ("solid clay brick", "آجر غضاري مصمت", 20.0, 20.0),
    ("hollow clay brick", "آجر غضاري مفرغ", 10.0, 10.0),
    ("solid sand-lime brick", "آجر رملي جيري مصمت", 18.25, 18.25),
    ("hollow sand-lime brick", "آجر رملي جيري مفرغ", 14.4, 14.4),
    ("cement", "إسمنت", 10.0, 16.0),
    ("clinker", "كلنكر", 10.0, 15.0),
    ("gypsum powder", "مسحوق جبس", 15.0, 15.0),
    ("slaked lime", "جير مطفأ", 5.5, 14.9),
    // Metals: table 1-2.
    ("steel", "فولاذ", 77.0, 78.5),
    ("wrought iron", "حديد مطاوع", 77.0, 77.0),
    ("cast iron", "حديد صب", 72.5, 72.5),
    ("aluminium", "ألمنيوم", 27.0, 27.5),
    ("aluminium alloy", "سبيكة ألمنيوم", 28.0, 28.0),
    ("copper", "نحاس", 89.6, 89.6),
    ("brass", "نحاس أصفر", 85.2, 85.2),
    ("bronze", "برونز", 85.0, 85.0),
    ("lead", "رصاص", 114.0, 114.0),
    ("zinc", "توتياء", 72.0, 72.0),
    ("tin", "قصدير", 73.0, 73.0),
    ("antimony", "أنتيمون", 67.0, 67.0),
    ("barium", "باريوم", 35.0, 35.0),
    ("cadmium", "كادميوم", 86.0, 86.0),
    ("cobalt", "كوبالت", 89.0, 89.0),
    ("gold", "ذهب", 193.0, 193.0),
    ("magnesium", "مغنزيوم", 17.0, 17.0),
    ("manganese", "منغنيز", 72.0, 72.0),
    ("molybdenum", "موليبدن", 102.0, 102.0),
    ("nickel", "نيكل", 89.0, 89.0),
    ("platinum", "بلاتين", 214.0, 214.0),
    ("silver", "فضة", 105.0, 105.0),
    ("titanium", "تيتانيوم", 45.0, 45.0),
    ("tungsten", "تنغستين", 193.0, 193.0),
    ("uranium", "يورانيوم", 191.0, 191.0),
    ("vanadium", "فاناديوم", 61.0, 61.0),
    ("zirconium", "زركونيوم", 65.0, 65.0),
    // Timber: table 1-3.
    ("oak", "خشب بلوط", 7.2, 7.2),
    ("beech", "خشب زان", 7.2, 7.2),
    ("mahogany", "خشب ماهوغني", 7.2, 7.2),
    ("birch", "خشب بتولا", 7.0, 7.0),
    ("sycamore", "خشب جميز", 6.6, 6.6),
    ("walnut", "خشب جوز", 6.6, 6.6),
    ("poplar", "خشب حور", 6.6, 6.6),
    ("teak", "خشب ساج", 6.6, 6.6),
    ("chestnut", "خشب كستناء", 6.6, 6.6),
    ("elm or ash", "خشب دردار", 6.0, 6.6),
    ("whitewood", "خشب أبيض", 4.0, 4.0),
    ("redwood", "خشب أحمر", 5.2, 5.2),
    ("cedar", "خشب أرز", 3.9, 3.9),
    ("Douglas fir", "خشب دوغلاس", 5.3, 5.3),
    ("yellow pine", "خشب سويد", 4.5, 4.5),
    ("hemlock", "خشب شوكران", 4.5, 4.5),
    ("pine", "خشب صنوبر", 5.3, 5.3),
    // Stored liquids: table 1-4.
    ("fresh water", "ماء عذب", 10.0, 10.7),
    ("sea water", "ماء بحر", 10.3, 10.3),
    ("milk", "حليب", 10.2, 10.2),
    ("drinks in bulk", "مشروبات سائبة", 10.0, 10.0),
    ("drinks in bottles", "مشروبات في زجاجات", 4.5, 4.6),
    ("drinks in barrels", "مشروبات في براميل", 5.5, 5.5),
    ("acetic acid", "حمض الخل", 10.4, 10.4),
    ("nitric acid", "حمض الآزوت", 15.1, 15.1),
    ("nitric acid in bottles", "حمض الآزوت في زجاجات", 17.2, 17.2),
    ("sulphuric acid", "حمض الكبريت", 18.1, 18.1),
    ("sulphuric acid in bottles", "حمض الكبريت في زجاجات", 9.6, 9.6),
    ("ammonia", "أمونيا", 8.8, 8.8),
    ("ammonia in bottles", "أمونيا في زجاجات", 4.8, 4.8),
    ("naphtha", "نفط", 7.4, 7.4),
    ("benzene", "بنزين", 8.6, 8.6),
    ("turpentine", "تربنتين", 8.5, 8.5),
    ("methylated spirit", "كحول الميثيل", 8.2, 8.2),
    ("alcohol", "كحول", 7.9, 8.0),
    ("paraffin", "برافين", 7.9, 7.9),
    ("linseed oil", "زيت بذر الكتان", 8.8, 8.8),
    ("bitumen", "بيتومين", 13.7, 21.6),
    ("tar", "قار", 11.8, 11.8),
    ("sewage", "نفايات سائبة", 9.7, 11.8),
    // Stored solids: table 1-5.
    ("wet brewer's grains", "حبيبات خميرة رطبة", 5.5, 5.5),
    ("flour in bulk", "طحين سائب", 7.1, 7.1),
    ("flour in sacks", "طحين بأكياس", 6.3, 6.3),
    ("wheat in bulk", "حنطة سائبة", 7.2, 7.2),
    ("wheat in sacks", "حنطة بأكياس", 6.2, 6.2),
    ("rice in sacks", "أرز بأكياس", 9.3, 9.3),
    ("salt in bulk", "ملح سائب", 14.1, 14.1),
    ("salt in packets", "ملح في عبوات", 9.4, 9.4),
    ("sugar in bulk", "سكر سائب", 7.9, 7.9),
    ("tea in chests", "شاي في صناديق", 4.4, 4.4),
    ("coffee in bulk", "بن سائب", 6.4, 6.4),
    ("coffee in sacks", "بن بأكياس", 5.3, 5.3),
    ("potatoes in bulk", "بطاطا سائبة", 7.2, 7.2),
    ("potatoes in sacks", "بطاطا بأكياس", 6.4, 6.4),
    ("onions in sacks", "بصل بأكياس", 5.5, 5.5),
    ("butter in barrels", "زبدة في براميل", 5.15, 5.15),
    ("cheese", "جبنة", 4.8, 4.8),
    ("fats", "دهون", 9.3, 9.3),
    ("tinned meat", "لحوم معلبة", 5.95, 9.95),
    ("tinned pickles", "مخللات معلبة", 7.0, 7.0),
    ("figs in boxes", "تين في عبوات", 11.9, 11.9),
    ("dried fruit in sacks", "فواكه مجففة بأكياس", 9.6, 9.6),
    ("fresh fruit in sacks", "فواكه طازجة بأكياس", 7.2, 7.2),
    ("eggs in cartons", "بيض في كراتين", 10.9, 10.9),
    ("hay in bales", "تبن في بالات", 1.3, 1.3),
    ("cotton in bales", "قطن في بالات", 2.4, 5.5),
    ("cotton goods in bales", "بضائع قطنية في بالات", 5.3, 5.3),
    ("wrapped cotton goods", "بضائع قطنية مغلفة", 4.8, 4.8),
    ("hemp in bales", "قنب في بالات", 5.6, 5.6),
    ("coiled rope", "حبال ملفوفة", 5.15, 5.15),
    ("wrapped silk goods", "بضائع حريرية مغلفة", 7.2, 7.2),
    ("wool in bales", "صوف في بالات", 7.2, 7.2),
    ("loose wool", "صوف غير مضغوط", 2.1, 2.1),
    ("wrapped woollen goods", "بضائع صوفية مغلفة", 4.35, 4.35),
    ("leather in bales", "جلود في بالات", 3.2, 3.2),
    ("carpets", "سجاد", 4.8, 4.8),
    ("furniture", "أثاث", 3.2, 3.2),
    ("paper", "ورق", 9.5, 12.0),
    ("pressed waste paper", "نفايات ورق مضغوطة", 5.5, 5.5),
    ("stacked books", "كتب متراصة", 10.4, 10.4),
    ("rubber", "مطاط", 9.6, 13.0),
    ("coal", "فحم", 8.95, 12.5),
    ("ice", "جليد", 9.0, 9.0),
    ("glass", "زجاج", 26.0, 26.0),
    ("acrylic", "أكريليك", 12.0, 12.0),
];

/// Table 1-7. Where it has several walls of one kind and thickness, this is the heaviest.
const WALLS: &[Entry] = &[
    ("solid clay brick 12", "آجر مصمت 12", 2.44, 2.44),
    ("solid clay brick 24", "آجر مصمت 24", 4.84, 4.84),
    ("hollow clay brick 12", "آجر مفرغ 12", 1.22, 1.22),
    ("hollow clay brick 24", "آجر مفرغ 24", 2.42, 2.42),
    ("solid sand-lime brick 9", "رملي جيري مصمت 9", 1.73, 1.73),
    ("solid sand-lime brick 14", "رملي جيري مصمت 14", 2.69, 2.69),
    ("solid sand-lime brick 19", "رملي جيري مصمت 19", 3.64, 3.64),
    ("solid sand-lime brick 29", "رملي جيري مصمت 29", 6.02, 6.02),
    ("hollow sand-lime brick 9", "رملي جيري مفرغ 9", 1.26, 1.26),
    ("hollow sand-lime brick 19", "رملي جيري مفرغ 19", 2.94, 2.94),
    ("hollow sand-lime brick 29", "رملي جيري مفرغ 29", 4.78, 4.78),
    ("solid block 10", "بلوك مصمت 10", 2.0, 2.0),
    ("solid block 15", "بلوك مصمت 15", 3.0, 3.0),
    ("solid block 20", "بلوك مصمت 20", 4.0, 4.0),
    ("hollow block 10", "بلوك مفرغ 10", 1.5, 1.5),
    ("hollow block 15", "بلوك مفرغ 15", 2.2, 2.2),
    ("hollow block 20", "بلوك مفرغ 20", 2.8, 2.8),
    ("plain concrete 15", "خرسانة عادية 15", 3.45, 3.45),
    ("plain concrete 20", "خرسانة عادية 20", 4.6, 4.6),
    ("reinforced concrete 10", "خرسانة مسلحة 10", 2.4, 2.4),
    ("reinforced concrete 15", "خرسانة مسلحة 15", 3.6, 3.6),
    ("reinforced concrete 20", "خرسانة مسلحة 20", 4.8, 4.8),
    ("faced stone 30", "حجر مع تصفيح 30", 7.7, 7.7),
    ("faced stone 35", "حجر مع تصفيح 35", 8.85, 8.85),
    ("faced stone 40", "حجر مع تصفيح 40", 10.0, 10.0),
];
