//! The sources, and the readings of them that a result may rest on.

use crate::text::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Source {
    WallCode,
    Annex1,
    Actions,
    Concrete,
    ReinforcedMasonry,
}

impl Source {
    pub const ALL: [Source; 5] = [Self::WallCode, Self::Annex1, Self::Actions, Self::Concrete, Self::ReinforcedMasonry];

    pub fn short(self) -> Label {
        match self {
            Self::WallCode => label("Wall code", "كود الجدران"),
            Self::Annex1 => label("Annex 1", "الملحق 1"),
            Self::Actions => label("Actions notes", "مذكرة الأفعال"),
            Self::Concrete => label("Concrete notes", "مذكرة الخرسانة"),
            Self::ReinforcedMasonry => label("Masonry notes", "مذكرة الجدران المسلحة"),
        }
    }

    /// As the book cites it. Its list of sources says through what the concrete code is known.
    pub fn cited(self) -> Label {
        match self {
            Self::Actions | Self::Concrete => label("Concrete code", "كود الخرسانة"),
            Self::ReinforcedMasonry => label("CSA S304.1", "CSA S304.1"),
            Self::WallCode | Self::Annex1 => self.short(),
        }
    }

    pub fn title(self) -> Label {
        match self {
            Self::WallCode => label(
                "Syrian Arab Code for unreinforced load-bearing walls in buildings, Syrian Engineers' Syndicate, 1994",
                "الكود العربي السوري للجدران الحاملة غير المسلحة في المباني، نقابة المهندسين، 1994",
            ),
            Self::Annex1 => label(
                "Annex 1 of the Syrian reinforced concrete code: loads on buildings, 2006",
                "الملحق رقم 1 للكود العربي السوري للخرسانة المسلحة: الأحمال على المباني، 2006",
            ),
            Self::Actions => label(
                "Lecture notes on actions, combinations and safety in the Syrian concrete code",
                "محاضرة في الأفعال وتراكيبها والأمان وفق الكود العربي السوري للخرسانة المسلحة",
            ),
            Self::Concrete => label(
                "Textbook chapter on footings, columns, beams, frames and walls to the Syrian concrete code",
                "فصل من كتاب في الأساسات والأعمدة والجوائز والإطارات والجدران وفق الكود العربي السوري للخرسانة المسلحة",
            ),
            Self::ReinforcedMasonry => label(
                "Lecture notes on reinforced masonry shear walls to CSA S304.1-04, a Canadian standard and not the Syrian code",
                "محاضرة في جدران القص الحجرية المسلحة وفق المعيار الكندي CSA S304.1-04، وهو ليس من الكود السوري",
            ),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ReadingKind {
    /// The source is damaged or unclear here.
    Reading,
    /// The source is silent here.
    Assumption,
}

/// A choice that a reviewer may challenge. The book lists those that its results rest on.
#[derive(Debug)]
pub struct Reading {
    pub kind: ReadingKind,
    pub source: Source,
    /// A clause, table or equation number.
    pub place: &'static str,
    pub text: Label,
}

impl Reading {
    pub const fn of(source: Source, place: &'static str, en: &'static str, ar: &'static str) -> Self {
        Self { kind: ReadingKind::Reading, source, place, text: label(en, ar) }
    }

    pub const fn assumed(source: Source, place: &'static str, en: &'static str, ar: &'static str) -> Self {
        Self { kind: ReadingKind::Assumption, source, place, text: label(en, ar) }
    }
}
