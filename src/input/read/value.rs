//! What one cell holds, for the column that it stands in.

use super::format::Shown;
use super::header::{mismatch, unit_cure};
use super::ids::Ids;
use super::number::{self, Unreadable};
use super::{date, ranges, unit};
use crate::calc::units;
use crate::input::Value;
use crate::input::grid::Typed;
use crate::input::limits::{self, Limit};
use crate::input::schema::{Column, Kind, Range, Sheet, tidy};
use crate::model::Spelling;
use crate::text::spelling::{self, did_you_mean, key, keys, quoted};
use crate::text::{Text, fonts, text};

/// A problem and its cure.
pub type Complaint = (Text, Text);

/// What a cell's meaning depends on beyond its column.
pub struct Context<'a> {
    pub ids: &'a Ids,
    pub has_decimal_commas: bool,
}

impl Context<'_> {
    /// The value, and any doubt about it. `scale` is the size of the header's unit, and `format` the cell's own.
    pub fn value(
        &self,
        sheet: &Sheet,
        column: &Column,
        scale: f64,
        typed: Option<&Typed>,
        format: Option<&str>,
    ) -> Result<(Value, Option<Complaint>), Complaint> {
        if let Some(Typed::Text(text)) = typed {
            within(limits::TEXT, text)?;
        }
        let is_dash =
            |text: &str| !matches!(column.kind, Kind::Text) && spelling::fold(text).bytes().all(|c| c == b'-');
        let typed = match typed {
            Some(Typed::Text(text)) if is_dash(text) => None,
            Some(Typed::Error(error)) => return Err(error_cell(error)),
            Some(Typed::Unevaluated) => return Err(unevaluated()),
            typed => typed,
        };
        let Some(typed) = typed else {
            let problem = || text!("“{name}” is required here.", "يلزم إدخال «{name}» هنا.", name = column.name);
            return if column.required { Err((problem(), column.help.into())) } else { Ok((Value::Blank, None)) };
        };
        let shown = Shown::of(format, typed);
        let words = || match typed {
            Typed::Number(share) if shown.is_percentage() => Typed::Number(shown.figure(*share)).shown() + "%",
            _ => typed.shown(),
        };
        let value = match (column.kind, typed) {
            (Kind::Date, _) => return read_date(typed),
            (Kind::Text, Typed::Date(_)) => return Ok((Value::Text(typed.shown()), Some(became_date(typed)))),
            (_, Typed::Date(_)) => return Err(became_date(typed)),
            (Kind::Text, _) => Value::Text(spelling::clean(&words())),
            (Kind::Id { .. }, _) => {
                within(limits::ID, &spelling::one_line(&typed.shown()))?;
                Value::Text(self.ids.own(sheet, &typed.shown()))
            }
            (Kind::Reference(targets), _) => self.ids.find(targets, &typed.shown())?,
            (Kind::Choice(list), _) => {
                // A choice that is a figure may be typed as any number is: `2.0`.
                let as_figure = || pick(list, &super::figure(&words())?.to_string());
                Value::Choice(pick(list, &words()).or_else(as_figure).ok_or_else(|| no_choice(list, typed))?)
            }
            (Kind::NumberOrName(range, list, figures), Typed::Text(text)) => match pick(list, text) {
                Some(index) => Value::Number(figures[index] * range.unit.scale),
                None if number::parse(text, false) == Err(Unreadable::NotANumber) => {
                    return Err(no_choice(list, typed));
                }
                None => Value::Number(self.number(column, range, scale, typed, &shown)?),
            },
            (Kind::Number(range) | Kind::Count(range) | Kind::NumberOrName(range, ..), _) => {
                Value::Number(self.number(column, range, scale, typed, &shown)?)
            }
        };
        let has_unit = || {
            number::parse(&typed.shown(), false).is_ok_and(|found| !found.unit.is_empty())
                || column.range().is_some_and(|range| matches!(shown.scale(column, range.unit), Ok(Some(_))))
        };
        let doubt = match &value {
            Value::Number(number) => ranges::unusual(column, *number, scale).filter(|_| !has_unit()),
            Value::Text(text) => text.contains(fonts::is_unprintable).then(unprintable),
            _ => None,
        };
        Ok((value, doubt))
    }

    fn number(
        &self,
        column: &Column,
        range: Range,
        header_scale: f64,
        typed: &Typed,
        shown: &Shown,
    ) -> Result<f64, Complaint> {
        let format_scale = shown.scale(column, range.unit)?;
        let bare_scale = format_scale.unwrap_or(header_scale);
        let (figure, scale) = match typed {
            Typed::Number(figure)
                if format_scale.is_none() && header_scale == units::PERCENT.scale && column.may_be_a_share(*figure) =>
            {
                return Err(share_or_percentage(*figure));
            }
            Typed::Number(figure) => (shown.figure(*figure), bare_scale),
            _ => {
                let written =
                    number::parse(&typed.shown(), self.has_decimal_commas).map_err(|why| unreadable(typed, why))?;
                let scale = match written.unit.as_str() {
                    "" => bare_scale,
                    name => unit::scale(name, range.unit).map_err(|why| (mismatch(name, why), unit_cure(column)))?,
                };
                (written.value, scale)
            }
        };
        let own = tidy(figure * (scale / range.unit.scale));
        if !ranges::holds(range, own) {
            return Err(ranges::outside(range, figure, own));
        }
        if matches!(column.kind, Kind::Count(_)) && own.fract() != 0.0 {
            let problem =
                text!("{typed} is not a whole number.", "{typed} ليس عدداً صحيحاً.", typed = quoted(&typed.shown()));
            return Err((problem, column.help.into()));
        }
        // Rounding may leave it a hair outside, where a formula or a table would not hold.
        Ok(own.clamp(range.least, range.most) * range.unit.scale)
    }
}

fn share_or_percentage(figure: f64) -> Complaint {
    (
        text!(
            "This may mean {figure}% or {share}%.",
            "يمكن أن تعني القيمة {figure}% أو {share}%.",
            figure,
            share = 100.0 * figure
        ),
        text!(
            "Set the cell's format to Text, and type the value with its % sign.",
            "اجعل تنسيق الخلية نصاً ثم اكتب القيمة مع الرمز %."
        ),
    )
}

fn unreadable(typed: &Typed, why: Unreadable) -> Complaint {
    let typed = quoted(&typed.shown());
    match why {
        Unreadable::NotANumber => (
            text!("{typed} is not a number.", "{typed} ليس عدداً.", typed),
            text!("Type one number, with or without its unit.", "اكتب عدداً واحداً مع واحدته أو دونها."),
        ),
        Unreadable::TwoWays(small, large) => (
            text!(
                "{typed} may mean {small} or {large}.",
                "يمكن أن يُقرأ {typed} على أنه {small} أو {large}.",
                typed,
                small = small.to_string(),
                large = large.to_string()
            ),
            text!(
                "Type it with no mark of thousands, or with a number of decimals other than three.",
                "اكتبه دون فاصل آلاف، أو بعدد من المنازل العشرية غير الثلاث."
            ),
        ),
    }
}

fn pick(list: &[Spelling], typed: &str) -> Option<usize> {
    // The usual case, and far quicker than folding every name of a long list.
    list.iter().position(|one| one.label.en == typed || one.label.ar == typed).or_else(|| {
        let typed = key(typed);
        list.iter()
            .position(|one| keys(one.label).contains(&typed) || one.aliases.iter().any(|alias| key(alias) == typed))
    })
}

fn no_choice(list: &[Spelling], typed: &Typed) -> Complaint {
    const LISTED: usize = 12;
    let names = list.iter().flat_map(|one| {
        [one.label.en, one.label.ar].into_iter().chain(one.aliases.iter().copied()).map(|name| (key(name), one.label))
    });
    let names: Vec<_> = names.collect();
    let cure = match spelling::nearest(&key(&typed.shown()), names.iter().map(|(name, label)| (name.as_str(), *label)))
    {
        Some(label) => did_you_mean(label.into()),
        None => text!(
            "Choose from: {names}{end}",
            "اختر من: {names}{end}",
            names = Text::list(list.iter().take(LISTED).map(|one| one.label)),
            end = if list.len() > LISTED { "…" } else { "." }
        ),
    };
    (
        text!("{typed} is not one of the choices.", "{typed} ليس من الخيارات المتاحة.", typed = quoted(&typed.shown())),
        cure,
    )
}

fn read_date(typed: &Typed) -> Result<(Value, Option<Complaint>), Complaint> {
    use chrono::Datelike;
    let found = match typed {
        Typed::Date(date) => Some((*date, false)),
        Typed::Text(text) => date::parse(text),
        _ => None,
    };
    let shown = quoted(&typed.shown());
    let cure = text!("Type it year first, as in 2026-01-15.", "اكتبه بدءاً بالسنة، مثل 2026-01-15.");
    let Some((date, reads_two_ways)) = found else {
        return Err((text!("{shown} is not a date.", "{shown} ليس تاريخاً.", shown), cure));
    };
    // Excel takes a year that is typed alone for a count of days, and makes it a day of 1905.
    if !(1950..=2200).contains(&date.year()) {
        let problem =
            text!("The date is in the year {year}.", "يقع التاريخ في سنة {year}.", year = date.year().to_string());
        return Err((problem, cure));
    }
    let doubt = text!(
        "{shown} is read day first, as {date}.",
        "قُرئ {shown} بدءاً باليوم، أي {date}.",
        shown,
        date = date.to_string()
    );
    Ok((Value::Date(date), reads_two_ways.then_some((doubt, cure))))
}

fn within(limit: Limit, text: &str) -> Result<(), Complaint> {
    limit.check(text.chars().count()).map_err(|limit| (limit.problem(), text!("Shorten it.", "اختصر النص.")))
}

fn became_date(typed: &Typed) -> Complaint {
    (
        text!(
            "The cell holds a date, {date}. Excel makes one of entries such as 1-2 and 1/2.",
            "تحوي الخلية تاريخاً هو {date}، إذ يحوّل Excel ما يشبه 1-2 و 1/2 إلى تاريخ.",
            date = typed.shown()
        ),
        text!("Set the cell's format to Text, and type the value again.", "اجعل تنسيق الخلية نصاً ثم أعد كتابة القيمة."),
    )
}

fn unprintable() -> Complaint {
    (
        text!(
            "The book's fonts lack some of its characters, which are shown as �.",
            "في النص محارف لا تحويها خطوط المذكرة، فيُطبع مكانها الرمز �."
        ),
        text!("Write it in Arabic, Latin or Greek letters.", "اكتبه بحروف عربية أو لاتينية أو يونانية."),
    )
}

fn error_cell(error: &str) -> Complaint {
    (
        text!("The cell holds the error {error}.", "تحوي الخلية الخطأ {error}.", error = quoted(error)),
        text!("Mend its formula, or type the value.", "صحّح صيغتها أو اكتب القيمة مباشرة."),
    )
}

fn unevaluated() -> Complaint {
    (
        text!("The formula was saved without its value.", "حُفظت الصيغة دون قيمتها."),
        text!(
            "Open the workbook in Excel or LibreOffice, recalculate it and save it.",
            "افتح المصنف في Excel أو LibreOffice وأعد حسابه ثم احفظه."
        ),
    )
}
