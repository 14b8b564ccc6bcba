//! What the registry says of each rule, and of each reading that a result may rest on.

use super::Findings;
use crate::codes::Job;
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

/// Where the outputs file a finding, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Chapter {
    /// A chapter of the wall code, 1 to 9.
    Wall(u8),
    /// The appendix of another source.
    Appendix(Source),
}

impl Chapter {
    pub fn title(self) -> Label {
        match self {
            Self::Wall(1) => label(
                "Classes of bearing walls, scope and limits of use",
                "تصنيف الجدران الحاملة ومجال تطبيق وحدود استخدام الكود",
            ),
            Self::Wall(2) => label("Properties of the materials", "خواص المواد المستخدمة في إنشاء الجدران الحاملة"),
            Self::Wall(3) => {
                label("Structural requirements for walls and openings", "الاشتراطات الإنشائية للجدران الحاملة والفتحات")
            }
            Self::Wall(4) => {
                label("Basis of the structural analysis", "الافتراضات الأساسية في التحليل الإنشائي للجدران الحاملة")
            }
            Self::Wall(5) => label("Allowable stresses", "الإجهادات المسموحة في عناصر الجدران الحاملة"),
            Self::Wall(6) => {
                label("Design of masonry walls", "تصميم عناصر الجدران الحاملة المبنية من الأحجار الطبيعية أو الصناعية")
            }
            Self::Wall(7) => label("Design of concrete walls", "تصميم عناصر الجدران الحاملة الخرسانية"),
            Self::Wall(8) => label("Requirements for execution", "اشتراطات تنفيذ الجدران الحاملة"),
            Self::Wall(_) => {
                label("Design of mixed structural systems", "تصميم عناصر المباني ذات الجمل الإنشائية المختلطة")
            }
            Self::Appendix(Source::WallCode | Source::Annex1) => label("Other loads", "أحمال أخرى"),
            Self::Appendix(Source::Actions) => label("Actions and safety", "الأفعال والأمان"),
            Self::Appendix(Source::Concrete) => label("Reinforced concrete members", "العناصر الخرسانية المسلحة"),
            Self::Appendix(Source::ReinforcedMasonry) => {
                label("Reinforced masonry walls (Canadian standard)", "الجدران الحجرية المسلحة (معيار كندي)")
            }
        }
    }
}

pub type Check = fn(&Job, &mut Findings);

#[derive(Clone, Copy, Debug)]
pub enum Method {
    /// The program checks it. `idle` says why it may find nothing to check.
    Checked { run: Check, idle: Label },
    /// Only the engineer can judge it, and `explanation` says what to look at.
    Engineer,
}

/// How a rule's findings are set out at standard detail.
#[derive(Clone, Copy, Debug)]
pub enum Display {
    /// The governing finding is worked, and all are tabulated with the values of these JSON keys.
    Table(&'static [&'static str]),
    /// Each finding is worked: there are few, and they differ.
    Worked,
    /// The findings hold only notes, which are printed as a list.
    Notes,
}

#[derive(Debug)]
pub struct Rule {
    /// Stable: scripts and archived results rely on it.
    pub name: &'static str,
    pub source: Source,
    pub clause: &'static str,
    pub chapter: Chapter,
    pub title: Label,
    /// What the clause asks, in a sentence or two.
    pub explanation: Label,
    pub method: Method,
    pub display: Display,
    /// Whether the code lets a special study stand in for this limit.
    pub special_study: bool,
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
