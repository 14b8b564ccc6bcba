//! `jidar index`

use super::{Exit, Outcome, arguments, files, terminal};
use crate::archive::register::is_register;
use crate::outputs::register;

pub fn run(arguments: &arguments::Index) -> Outcome {
    let (folder, tongue) = (&arguments.folder, arguments.lang.into());
    let output = arguments.output.clone().unwrap_or_else(|| register::usual_path(folder));
    let register = register::compile(folder, &output, arguments.recheck, tongue)?;
    let may_replace = arguments.force || files::read(&output).is_ok_and(|earlier| is_register(&earlier));
    files::write_new(&output, &register.bytes, may_replace)?;
    terminal::tell(&register.lines, Some(tongue));
    Ok(if register.changed > 0 { Exit::Failed } else { Exit::Passed })
}
