//! What the names of layers and blocks, and the titles of plans, tell.

use crate::text::spelling::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Wall,
    Door,
    Window,
    /// Doors and windows together.
    Opening,
    Column,
    Axis,
    /// Furniture, dimensions, foundations and the like.
    Other,
    Unnamed,
}

// The words are folded. One of four letters or more may start a longer word.
const WALL: &str = "wall mur murs muro muri muros muratur mauer wand pared duvar masonry brick partition \
                    جدار جدران حايط حوايط حيطان حيط قواطع مباني jedar jidar jodran";
const DOOR: &str = "door dr porte porta puerta tur turen kapi باب ابواب";
const WINDOW: &str = "window win wind glaz glass fenetr fenster finestr ventana janela pencere نافذه نوافذ شباك شبابيك";
const OPENING: &str = "opening apertur ouvertur infissi menuiser carpinter فتحه فتحات منجور";
const COLUMN: &str = "col cols colu pillar pilar pilastr poteau عمود اعمده عواميد";
const AXIS: &str = "axis axes axe grid center centre eje ejes assi achse محور محاور اكس اكسات";
const OTHER: &str = "furn mobil mueble arred fixt equip sanit plumb elec dim dims dimen quote cota cotas text txt anno \
                     note stair tree title defpoints stem foot found fndn elev sect finish tile demo فرش اثاث مفروشات \
                     ابعاد كتابه كتابات نصوص درج ادراج اساس واجه مقطع صحيه كهربا تشطيب";

impl Role {
    pub fn of(name: &str) -> Role {
        let words = words(own_part(name));
        let has = |list: &str| has(&words, list);
        match (has(DOOR), has(WINDOW)) {
            (true, true) => Role::Opening,
            (true, false) => Role::Door,
            (false, true) => Role::Window,
            _ if has(OPENING) => Role::Opening,
            _ if has(AXIS) => Role::Axis,
            _ if has(OTHER) => Role::Other,
            _ if has(WALL) || words.iter().any(|word| word.contains("wall")) => Role::Wall,
            _ if has(COLUMN) => Role::Column,
            _ => Role::Unnamed,
        }
    }

    pub fn is_of_an_opening(self) -> bool {
        matches!(self, Role::Door | Role::Window | Role::Opening)
    }
}

/// An attached drawing puts its own name before those of its layers.
pub fn own_part(name: &str) -> &str {
    name.rsplit(['$', '|']).next().unwrap_or(name)
}

/// The storey that a plan's title names: 0 for the ground floor.
pub fn level(title: &str) -> Option<i32> {
    const LEVELS: [&str; 7] =
        ["basement قبو بدروم", "ground ارضي", "first اول", "second ثاني", "third ثالث", "fourth رابع", "fifth خامس"];
    let words = words(&title.to_lowercase().replace("1st", "first").replace("2nd", "second").replace("3rd", "third"));
    let is_a_title = words.len() <= 8 && has(&words, "floor plan storey story basement طابق مسقط دور قبو بدروم");
    let mut named = (-1..).zip(LEVELS).filter(|(_, list)| is_a_title && has(&words, list));
    named.next().filter(|_| named.next().is_none()).map(|(level, _)| level)
}

fn words(name: &str) -> Vec<String> {
    let plain = |word: &str| word.strip_prefix("وال").or(word.strip_prefix("ال")).unwrap_or(word).to_owned();
    fold(name).split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).map(plain).collect()
}

fn has(words: &[String], list: &str) -> bool {
    let is_it = |word: &str, known: &str| word == known || (word.starts_with(known) && known.chars().count() >= 4);
    list.split(' ').any(|known| words.iter().any(|word| is_it(word, known)))
}
