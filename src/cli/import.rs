//! `jidar import`

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::arguments::OneLanguage;
use super::{Exit, Outcome, files, terminal};
use crate::geometry::{Point, Rectangle};
use crate::import::{self, Choices, Import, Unit, notes};
use crate::input::dxf;
use crate::outputs::fresh;
use crate::text::{Text, Tongue, text};

#[derive(Args)]
pub struct Arguments {
    /// The drawings, from the lowest storey up
    #[arg(required = true, value_name = "PLAN.dxf")]
    plans: Vec<PathBuf>,
    /// A layer that holds walls; may be repeated [default: guessed]
    #[arg(long, value_name = "NAME")]
    layer: Vec<String>,
    /// The drawing's unit [default: guessed]
    #[arg(long, value_parser = units())]
    unit: Option<Unit>,
    /// Opposite corners round one storey, in the drawing's unit; repeat it from the lowest storey up [default: guessed]
    #[arg(long, value_name = "X1,Y1,X2,Y2", allow_hyphen_values = true, value_parser = window)]
    window: Vec<Rectangle>,
    /// The same point of the building in each storey, once for each [default: the plans are matched by their walls]
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = base)]
    base: Vec<Point>,
    /// Walls thinner than this are partitions [default: 20, or 15 in a plan with few walls of 20]
    #[arg(long, value_name = "CM", value_parser = clap::value_parser!(u8).range(7..=150))]
    thinnest: Option<u8>,
    /// List the layers, units and plans, and write nothing
    #[arg(long)]
    list: bool,
    /// The language of the workbook and the messages
    #[arg(long, default_value = "ar")]
    lang: OneLanguage,
    /// Where to write the workbook [default: PLAN.xlsx]. The picture goes beside it, as NAME.overlay.svg
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Take the names even if they exist. A file that has been edited is kept under another name
    #[arg(long)]
    force: bool,
}

fn units() -> impl TypedValueParser<Value = Unit> {
    let named = |name: String| Unit::ALL.into_iter().find(|unit| unit.key() == name).ok_or("no such unit");
    PossibleValuesParser::new(Unit::ALL.map(Unit::key)).try_map(named)
}

fn figures<const N: usize>(typed: &str) -> Option<[f64; N]> {
    typed
        .split([',', '،'])
        .map(|part| part.trim().parse().ok().filter(|figure: &f64| figure.is_finite()))
        .collect::<Option<Vec<f64>>>()?
        .try_into()
        .ok()
}

fn window(typed: &str) -> Result<Rectangle, &'static str> {
    let corners = figures(typed).filter(|[x1, y1, x2, y2]| x1 != x2 && y1 != y2);
    let [x1, y1, x2, y2] =
        corners.ok_or("give two opposite corners, as in 0,0,12000,9000. أدخل إحداثيات زاويتين متقابلتين.")?;
    Ok(Rectangle::around([Point { x: x1, y: y1 }, Point { x: x2, y: y2 }]))
}

fn base(typed: &str) -> Result<Point, &'static str> {
    figures(typed).map(|[x, y]| Point { x, y }).ok_or("give one point, as in 1500,-200. أدخل إحداثيي نقطة واحدة.")
}

pub fn run(arguments: &Arguments) -> Outcome {
    let tongue: Tongue = arguments.lang.into();
    let workbook = arguments.output.clone().unwrap_or_else(|| arguments.plans[0].with_extension("xlsx"));
    let overlay = fresh::overlay_of(&workbook);
    for output in [&workbook, &overlay].into_iter().filter(|_| !arguments.list) {
        if arguments.plans.iter().any(|plan| files::identity(plan) == files::identity(output)) {
            return Err(text!(
                "The output cannot replace the drawing itself. Give another name with -o.",
                "لا يجوز أن يحل الناتج محل المخطط نفسه. اختر اسماً آخر بالخيار -o."
            ));
        }
        files::require_free(output, arguments.force)?;
    }
    let mut import = Import::default();
    for (index, path) in arguments.plans.iter().enumerate() {
        let choices = choices(arguments, index, import.storeys.len())?;
        let in_file = |problem: Text| files::with_path(path, &problem);
        let drawing = files::open(path, |bytes| dxf::read(&bytes))?;
        let survey = import::survey(&drawing, &choices).map_err(in_file)?;
        let doubt = notes::doubt(&drawing, &survey, &choices);
        if arguments.list || doubt.is_some() {
            terminal::tell(&[Text::same(files::shown(path))], Some(tongue));
            terminal::tell(&notes::choices(&drawing, &survey), Some(tongue));
        }
        if !arguments.list {
            let told = import.remarks.len();
            doubt.map_or_else(|| import.add(&drawing, &survey, &choices), Err).map_err(in_file)?;
            import.remarks[told..]
                .iter_mut()
                .filter(|_| arguments.plans.len() > 1)
                .for_each(|remark| *remark = in_file(remark.clone()));
        }
    }
    if arguments.list {
        return Ok(Exit::Passed);
    }
    if ![0, import.storeys.len()].contains(&arguments.base.len()) {
        return Err(text!(
            "Give --base once for each storey, or not at all. Storeys: {count}.",
            "أعطِ الخيار --base مرة لكل طابق أو احذفه. عدد الطوابق: {count}.",
            count = import.storeys.len()
        ));
    }
    let wrote = fresh::write_import(&import, &workbook, tongue, &terminal::complain)?;
    terminal::tell(&[vec![wrote], import.notes()].concat(), Some(tongue));
    Ok(Exit::Passed)
}

/// For one of the files, which has `below` storeys under it.
fn choices(arguments: &Arguments, file: usize, below: usize) -> Result<Choices, Text> {
    let windows = match (arguments.plans.len(), &arguments.window[..]) {
        (1, all) | (_, all @ ([] | [_])) => all,
        (files, all) if files == all.len() => &all[file..=file],
        _ => {
            return Err(text!(
                "With several files, give one --window for them all, or one for each.",
                "مع عدة ملفات أعطِ الخيار --window مرة واحدة لها كلها، أو مرة لكل ملف."
            ));
        }
    };
    Ok(Choices {
        layers: arguments.layer.clone(),
        unit: arguments.unit,
        windows: windows.to_vec(),
        bases: arguments.base.iter().skip(below).copied().collect(),
        thinnest: arguments.thinnest.map(|centimetres| f64::from(centimetres) / 100.0),
    })
}
