//! Wording in Arabic and English.

pub mod fonts;
pub mod spelling;
pub mod wordings;

use std::borrow::Cow;

/// The language of an output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// Arabic, right to left.
    Arabic,
    /// English.
    English,
    /// Each heading and label in both languages, and each formula once.
    #[default]
    Both,
}

/// One of the two languages, where an output can hold only one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Tongue {
    Arabic,
    #[default]
    English,
}

/// Fixed wording.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    pub en: &'static str,
    pub ar: &'static str,
}

pub const fn label(en: &'static str, ar: &'static str) -> Label {
    Label { en, ar }
}

impl Label {
    pub fn get(self, tongue: Tongue) -> &'static str {
        match tongue {
            Tongue::Arabic => self.ar,
            Tongue::English => self.en,
        }
    }
}

/// Wording that may hold names and numbers. It is plain text: each writer escapes it, and sets
/// the direction of Latin runs inside Arabic.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Text {
    pub en: Cow<'static, str>,
    pub ar: Cow<'static, str>,
}

impl Text {
    /// Text that reads the same in both languages, such as an ID.
    pub fn same(text: impl Into<String>) -> Self {
        let text: String = text.into();
        Self { en: text.clone().into(), ar: text.into() }
    }

    pub fn get(&self, tongue: Tongue) -> &str {
        match tongue {
            Tongue::Arabic => &self.ar,
            Tongue::English => &self.en,
        }
    }

    /// As it starts a heading.
    pub fn capitalised(self) -> Self {
        let mut letters = self.en.chars();
        let en: String = letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
        Self { en: en.into(), ar: self.ar }
    }

    /// The items, with each language's comma between them.
    pub fn list<T: Worded>(items: impl IntoIterator<Item = T>) -> Self {
        let (en, ar): (Vec<String>, Vec<String>) =
            items.into_iter().map(|item| (item.worded(Tongue::English), item.worded(Tongue::Arabic))).unzip();
        Self { en: en.join(", ").into(), ar: ar.join("، ").into() }
    }
}

impl From<Label> for Text {
    fn from(label: Label) -> Self {
        Self { en: label.en.into(), ar: label.ar.into() }
    }
}

/// A value that can stand in a sentence of either language.
pub trait Worded {
    fn worded(&self, tongue: Tongue) -> String;
}

impl Worded for Label {
    fn worded(&self, tongue: Tongue) -> String {
        self.get(tongue).to_owned()
    }
}

impl Worded for Text {
    fn worded(&self, tongue: Tongue) -> String {
        self.get(tongue).to_owned()
    }
}

impl<T: Worded + ?Sized> Worded for &T {
    fn worded(&self, tongue: Tongue) -> String {
        (**self).worded(tongue)
    }
}

macro_rules! worded_as_displayed {
    ($($type:ty),*) => {$(
        impl Worded for $type {
            fn worded(&self, _: Tongue) -> String {
                self.to_string()
            }
        }
    )*};
}
worded_as_displayed!(str, String, char, usize, u32, u64);

/// `text!("Wall {id}", "الجدار {id}", id = wall.id)`: each argument is worded in each language.
/// A bare `id` stands for `id = id`.
macro_rules! text {
    ($en:literal, $ar:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        $(let $name = &$crate::text::text!(@value $name $($value)?);)*
        $crate::text::Text {
            en: format!($en $(, $name = $crate::text::Worded::worded($name, $crate::text::Tongue::English))*).into(),
            ar: format!($ar $(, $name = $crate::text::Worded::worded($name, $crate::text::Tongue::Arabic))*).into(),
        }
    }};
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use text;
