//! The template's first sheet: how to fill it in, its conventions, and what each sheet is for.

use rust_xlsxwriter::utility::quote_sheet_name;
use rust_xlsxwriter::{Format, FormatBorder, FormatUnderline, Url, Worksheet, XlsxError};

use super::{DARK, LIGHT, heading, page, prose, row_height};
use crate::input::schema::Sheet;
use crate::text::{Label, Tongue, label};
use crate::workbook::scripts::keep_order;

pub const TITLE: Label = label("Instructions", "التعليمات");

const WIDTH: u32 = 105;

const STEPS: &[(Label, Label)] = &[
    (
        label("Fill in", "الإدخال"),
        label(
            "Work through the sheets in order, and leave empty those that the job does not need. A dark, underlined header marks a required column. Point at a header to read its note.",
            "املأ الأوراق بالترتيب واترك ما لا يلزم منها فارغاً. العنوان الداكن المسطَّر عمود إلزامي. ضع المؤشر على أي عنوان لقراءة شرحه.",
        ),
    ),
    (
        label("Run", "التشغيل"),
        label(
            "Save the workbook and drop it on the program. The checked workbook and the calculation book are written beside it.",
            "احفظ المصنف ثم اسحبه إلى أيقونة البرنامج، فيُكتب بجانبه المصنف المدقَّق والمذكرة الحسابية.",
        ),
    ),
    (
        label("Units", "الواحدات"),
        label(
            "Each header gives its unit in brackets. You may change it to another of the same kind, or type a unit after a number. 1 kN is taken as 100 kgf.",
            "واحدة كل عمود مكتوبة بين قوسين في عنوانه، ولك أن تبدلها بأخرى من نوعها أو أن تكتب الواحدة بعد العدد. يؤخذ الكيلونيوتن مساوياً 100 كغ.",
        ),
    ),
];

const CONVENTIONS: &[(Label, Label)] = &[
    (
        label("Coordinates", "الإحداثيات"),
        label(
            "On the plan, x runs to the right and y up, from any origin. A wall is given by the two ends of its centre line, and a slab by two opposite corners on its supports' centre lines.",
            "يتجه المحور x في المسقط إلى اليمين والمحور y إلى الأعلى، والمبدأ اختياري. يُعرَّف الجدار بطرفي محوره، والبلاطة بزاويتين متقابلتين على محاور مساندها.",
        ),
    ),
    (
        label("Positions", "المواضع"),
        label(
            "Along a wall, from its first point: to the near edge of an opening, and to the centre of a point load.",
            "تُقاس على طول الجدار من نقطته الأولى: إلى الحافة القريبة للفتحة، وإلى مركز الحمل المركز.",
        ),
    ),
    (
        label("Storeys", "الطوابق"),
        label(
            "Listed from the lowest up, with heights from floor to floor. A slab or a load belongs to the storey whose ceiling carries it. A row with blank “From storey” and “To storey” holds for them all.",
            "تُرتَّب من الأدنى إلى الأعلى، والارتفاع من ظهر بلاطة إلى ظهر التي تليها. تتبع البلاطة وأحمالها الطابق الذي تسقفه. إذا تُرك «من طابق» و«إلى طابق» فارغين انطبق السطر على الطوابق كلها.",
        ),
    ),
    (
        label("Signs", "الإشارات"),
        label(
            "Loads are positive downwards, and an axial force in compression. An eccentricity is positive to the left of the centre line, looking from the wall's first point to its last.",
            "الحمل موجب نحو الأسفل، والقوة الناظمية موجبة في الضغط. اللامركزية موجبة إلى يسار محور الجدار بالنظر من نقطته الأولى إلى الأخيرة.",
        ),
    ),
    (
        label("Loads", "الأحمال"),
        label(
            "Unfactored, unless a header's note says otherwise. The program adds the walls' own weight.",
            "تُدخل دون تصعيد ما لم يذكر شرح العنوان غير ذلك. يضيف البرنامج الوزن الذاتي للجدران.",
        ),
    ),
];

const MORE: (Label, Label) = (
    label("More sheets", "أوراق أخرى"),
    label(
        "The sheets and columns that few jobs need are in the full template: jidar template --full",
        "الأوراق والأعمدة الأقل استعمالاً موجودة في القالب الكامل، ويكتبه الأمر: jidar template --full",
    ),
);

/// An input sheet of the workbook.
pub struct Listed<'a> {
    pub sheet: &'static Sheet,
    pub name: &'a str,
    pub is_hidden: bool,
}

pub fn sheet(name: &str, tongue: Tongue, listed: &[Listed]) -> Result<Worksheet, XlsxError> {
    let mut page = page(name, tongue)?;
    page.set_screen_gridlines(false).set_portrait().set_column_width(0, 26)?.set_column_width(1, WIDTH)?;
    let title = label("Load-bearing walls: input workbook", "الجدران الحاملة: مصنف المعطيات");
    let large = prose(Format::new().set_bold().set_font_size(16).set_font_color(DARK), tongue);
    page.set_row_height(0, 32)?.merge_range(0, 0, 0, 1, title.get(tongue), &large)?;

    let plain = prose(Format::new().set_border_bottom(FormatBorder::Thin).set_border_color(LIGHT), tongue);
    let bold = plain.clone().set_bold();
    let link = bold.clone().set_font_color(DARK).set_underline(FormatUnderline::Single);
    let is_full = listed.len() == Sheet::all().count();
    let worded = |(name, text): &(Label, Label)| (name.get(tongue), text.get(tongue), false);
    let steps = STEPS.iter().chain((!is_full).then_some(&MORE)).map(worded).collect();
    // No link leads to a hidden sheet.
    let sheets = listed.iter().map(|one| (one.name, one.sheet.purpose.get(tongue), !one.is_hidden)).collect();
    let parts: [(Label, Vec<_>); 3] = [
        (label("How to use it", "طريقة الاستعمال"), steps),
        (label("Conventions", "الاصطلاحات"), CONVENTIONS.iter().map(worded).collect()),
        (label("Sheets", "الأوراق"), sheets),
    ];
    let mut line = 0;
    for (title, entries) in parts {
        line += 2;
        page.merge_range(line, 0, line, 1, title.get(tongue), &prose(heading(false), tongue))?;
        for (name, text, is_link) in entries {
            line += 1;
            page.set_row_height(line, row_height(text, WIDTH))?;
            page.write_string_with_format(line, 1, keep_order(text.to_owned()), &plain)?;
            if is_link {
                let target = Url::new(format!("internal:{}!A1", quote_sheet_name(name))).set_text(name);
                page.write_url_with_format(line, 0, target, &link)?;
            } else {
                page.write_string_with_format(line, 0, name, &bold)?;
            }
        }
    }
    Ok(page)
}
