//! How a result is shown: a mark and words first, and a colour only beside them.

use rust_xlsxwriter::Format;

use crate::calc::Status;
use crate::findings::Verdict;
use crate::input::generated::RESULT_MARKS;
use crate::text::{Label, label};

/// From the mildest to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    Of(Status),
    /// A cell that cannot be used.
    Faulty,
    /// The workbook was edited after the run.
    Stale,
}

impl Sign {
    pub const PASS: Sign = Sign::Of(Status::Pass);
    pub const WARN: Sign = Sign::Of(Status::Warn);
    pub const MISSING: Sign = Sign::Of(Status::NeedsInput);
    pub const FAIL: Sign = Sign::Of(Status::Fail);

    pub fn of_verdict(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => Sign::PASS,
            Verdict::Incomplete => Sign::MISSING,
            Verdict::Fail => Sign::FAIL,
            Verdict::Invalid => Sign::Faulty,
        }
    }

    pub fn mark(self) -> char {
        let [info, pass, warning, missing, failure, stale] = RESULT_MARKS;
        match self {
            Sign::Of(Status::Info) => info,
            Sign::Of(Status::Pass) => pass,
            Sign::Of(Status::Warn) => warning,
            Sign::Of(Status::NeedsInput) => missing,
            Sign::Of(Status::Fail) | Sign::Faulty => failure,
            Sign::Stale => stale,
        }
    }

    pub fn label(self) -> Label {
        match self {
            Sign::Of(status) => status.label(),
            Sign::Faulty => label("input error", "خطأ إدخال"),
            Sign::Stale => label("run again", "أعد التشغيل"),
        }
    }

    pub fn tint(self, format: Format) -> Format {
        let (fill, ink) = match self {
            Sign::Of(Status::Info) => return format,
            Sign::Of(Status::Pass) => (0xE2_F0_D9, 0x1E_5C_22),
            Sign::Of(Status::Warn) => (0xFF_F2_CC, 0x6B_4E_00),
            Sign::Of(Status::NeedsInput) => (0xDD_EB_F7, 0x17_3F_6B),
            Sign::Of(Status::Fail) | Sign::Faulty => (0xFA_D4_D4, 0x9C_00_06),
            Sign::Stale => (0xE4_DF_EC, 0x4A_2A_73),
        };
        format.set_background_color(fill).set_font_color(ink)
    }
}
