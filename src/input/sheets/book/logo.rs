//! The office's logo: a picture on the `Project` sheet, so that the workbook alone makes the book.

use std::io::Cursor;

use image::{ImageFormat, ImageReader, Limits};

use crate::diagnostic::Diagnostics;
use crate::input::load::first_picture;
use crate::input::sheets::building::project::SHEET;
use crate::model::Project;
use crate::model::book::Logo;
use crate::text::text;

const MOST_MEGABYTES: usize = 5;
/// In pixels.
const LONGEST_SIDE: u32 = 6000;
/// About 300 to the inch in its place on the cover.
const PRINTED: (u32, u32) = (720, 260);

pub fn read(workbook: &[u8], project: &mut Project, diagnostics: &mut Diagnostics) {
    let Some(file) = first_picture(workbook, project.sheet_name(&SHEET.name)) else { return };
    project.book.logo = decode(file);
    if project.book.logo.is_none() {
        diagnostics.warn(
            SHEET.cell(),
            text!(
                "The picture on this sheet cannot be used as the logo, and is left out.",
                "لا تصلح الصورة الموجودة في هذه الورقة شعاراً، فلم تُطبع."
            ),
            text!(
                "Use a PNG or JPEG of at most {size} MB and {side} pixels a side.",
                "استعمل صورة PNG أو JPEG لا يزيد حجمها على {size} MB ولا ضلعها على {side} بكسل.",
                size = MOST_MEGABYTES,
                side = LONGEST_SIDE
            ),
        );
    }
}

fn decode(file: Vec<u8>) -> Option<Logo> {
    let format =
        image::guess_format(&file).ok().filter(|format| matches!(format, ImageFormat::Png | ImageFormat::Jpeg))?;
    if file.len() > MOST_MEGABYTES << 20 {
        return None;
    }
    let mut limits = Limits::default();
    (limits.max_image_width, limits.max_image_height) = (Some(LONGEST_SIDE), Some(LONGEST_SIDE));
    limits.max_alloc = Some(4 * u64::from(LONGEST_SIDE).pow(2));
    let mut reader = ImageReader::with_format(Cursor::new(&file), format);
    reader.limits(limits);
    let mut picture = reader.decode().ok()?;
    if picture.width() > PRINTED.0 || picture.height() > PRINTED.1 {
        picture = picture.thumbnail(PRINTED.0, PRINTED.1);
    }
    Some(Logo { width: picture.width(), height: picture.height(), pixels: picture.into_rgba8().into_raw().into() })
}

#[cfg(test)]
mod tests {
    use rust_xlsxwriter::{Image, Workbook};

    use super::*;
    use crate::Options;
    use crate::results::Results;

    fn picture(width: u32, height: u32, format: ImageFormat) -> Vec<u8> {
        let mut file = Cursor::new(Vec::new());
        image::RgbImage::from_pixel(width, height, image::Rgb([20, 60, 100])).write_to(&mut file, format).unwrap();
        file.into_inner()
    }

    /// One section, with `file` over the sheet named `on`.
    fn with_picture(file: &[u8], on: &str) -> Results {
        let sheets = [
            ("Materials", "ID|Type|Strength|Mortar\nBL|concrete block|100|ordinary"),
            ("Sections", "ID|Material|Length|Thickness|Height|N\nP1|BL|100|30|3|100"),
            ("المشروع", "البند|القيمة\nاسم المشروع|بيت"),
        ];
        let mut workbook = Workbook::new();
        for (name, rows) in sheets {
            let sheet = workbook.add_worksheet().set_name(name).unwrap();
            sheet.write_row_matrix(0, 0, rows.lines().map(|row| row.split('|'))).unwrap();
            if name == on {
                sheet.insert_image(1, 4, &Image::new_from_buffer(file).unwrap()).unwrap();
            }
        }
        Results::of_bytes(&workbook.save_to_buffer().unwrap())
    }

    #[test]
    #[cfg(feature = "book")]
    fn a_picture_on_the_project_sheet_reaches_the_cover_at_its_printed_size() {
        for format in [ImageFormat::Png, ImageFormat::Jpeg] {
            let results = with_picture(&picture(520, 520, format), "المشروع");
            let logo = results.project.book.logo.as_ref().unwrap();
            assert_eq!((logo.width, logo.height, logo.pixels.len()), (260, 260, 260 * 260 * 4));
            let style = Options { detail: crate::Detail::Summary, ..Options::default() }.style(&results.project);
            assert!(String::from_utf8_lossy(&crate::book::write(&results, style).unwrap()).contains("/Width 260"));
        }
    }

    #[test]
    fn the_checked_workbook_keeps_the_logo() {
        let results = with_picture(&picture(40, 20, ImageFormat::Png), "المشروع");
        let checked = crate::workbook::annotate::write(&results, Options::default().style(&results.project)).unwrap();
        assert_eq!(Results::of_bytes(&checked).project.book.logo.map(|logo| (logo.width, logo.height)), Some((40, 20)));
    }

    #[test]
    fn a_picture_on_another_sheet_is_no_logo() {
        let results = with_picture(&picture(8, 8, ImageFormat::Png), "Sections");
        assert!(results.project.book.logo.is_none() && results.diagnostics.all().is_empty());
    }

    #[test]
    fn a_broken_or_huge_picture_is_left_out_with_a_warning() {
        let whole = picture(64, 64, ImageFormat::Png);
        let heavy = [whole.clone(), vec![0; 5 << 20]].concat();
        for file in [whole[..whole.len() - 40].to_vec(), picture(6001, 2, ImageFormat::Png), heavy] {
            let results = with_picture(&file, "المشروع");
            assert!(results.project.book.logo.is_none() && !results.diagnostics.has_errors());
            assert!(results.diagnostics.all()[0].problem.en.contains("logo"));
        }
        assert!(with_picture(&picture(6000, 2, ImageFormat::Png), "المشروع").project.book.logo.is_some());
    }
}
