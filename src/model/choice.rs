//! Values that are picked from a list.

use crate::text::Label;

/// One entry of a drop-down list, and other spellings that are read as it.
#[derive(Clone, Copy, Debug)]
pub struct Spelling {
    pub label: Label,
    pub aliases: &'static [&'static str],
}

pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    /// In the order of `ALL`.
    const SPELLINGS: &'static [Spelling];

    fn label(self) -> Label;
}

/// Declares an enum whose variants are picked in the workbook: `Variant = "English", "Arabic", "alias"...;`
macro_rules! choices {
    ($($(#[$doc:meta])* $vis:vis enum $name:ident { $($(#[$note:meta])* $variant:ident = $en:literal, $ar:literal $(, $alias:literal)*;)+ })+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis enum $name { $($(#[$note])* $variant),+ }

        impl $crate::model::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const SPELLINGS: &'static [$crate::model::Spelling] =
                &[$($crate::model::Spelling { label: $crate::text::label($en, $ar), aliases: &[$($alias),*] }),+];

            fn label(self) -> $crate::text::Label {
                Self::SPELLINGS[self as usize].label
            }
        }

        impl $crate::text::Worded for $name {
            fn worded(&self, tongue: $crate::text::Tongue) -> String {
                $crate::model::Choice::label(*self).get(tongue).to_owned()
            }
        }
    )+};
}
pub(crate) use choices;

choices! {
    pub enum YesNo {
        Yes = "yes", "نعم", "true";
        No = "no", "لا", "false", "كلا";
    }
}
