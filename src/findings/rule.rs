//! What the registry says of each rule.

use crate::calc::{Meaning, Source};
use crate::text::{Label, label};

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

/// How a rule's findings are set out at standard detail.
#[derive(Clone, Copy, Debug)]
pub enum Display {
    /// The governing finding is worked, and all are tabulated with these values: see [`table`].
    Table(&'static [&'static Meaning]),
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

    pub display: Display,
}

/// A [`Display::Table`] of symbols. A column also shows any other symbol that has the same JSON key.
macro_rules! table {
    ($($symbol:expr),* $(,)?) => {
        $crate::findings::Display::Table(&[$(&$symbol.meaning),*])
    };
}
pub(crate) use table;
