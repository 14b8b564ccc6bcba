//! `jidar serve`

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Exit, Outcome, console, design, terminal};
use crate::page::{Designer, Page};
use crate::text::{Text, text};

const DESIGNER: Designer = Designer {
    ending: design::DESIGNED,
    write: |book, given, progress| {
        let designed = design::write(book, given, None, progress)?;
        let verdict =
            text!("The designed copy: {verdict}", "النسخة المصمَّمة: {verdict}", verdict = designed.verdict.label());
        Ok([vec![verdict], designed.notes].concat())
    },
};

#[derive(Args)]
pub struct Arguments {
    /// A workbook, a book, a DXF drawing or a folder to start with
    #[arg(value_name = "FILE")]
    file: Option<PathBuf>,
    /// The port on 127.0.0.1 [default: 41994, or any that is free]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1024..))]
    port: Option<u16>,
    /// Only print the page's address
    #[arg(long)]
    no_browser: bool,
    /// End soon after the last page is closed
    #[arg(long)]
    until_closed: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let page = start(arguments.file.as_deref(), arguments.port, !arguments.no_browser)?;
    if !arguments.until_closed {
        terminal::tell(&[text!("Press Ctrl+C to stop.", "اضغط Ctrl+C للإيقاف.")], None);
        loop {
            std::thread::park();
        }
    }
    page.wait_until_opened()?;
    console::close();
    page.wait_until_closed();
    Ok(Exit::Passed)
}

/// The console stays for as long as the page does, since it says what became of the outputs.
pub fn dropped(file: &Path) -> Result<(), Text> {
    let page = start(Some(file), None, true)?;
    terminal::tell(
        &[text!("Leave this window open. It closes with the page.", "اترك هذه النافذة مفتوحة، فهي تُغلق مع الصفحة.")],
        None,
    );
    page.wait_until_opened()?;
    page.wait_until_closed();
    console::close();
    Ok(())
}

fn start(file: Option<&Path>, port: Option<u16>, opens_browser: bool) -> Result<Page, Text> {
    let page = Page::start(port, DESIGNER)?;
    let address = page.address(file);
    terminal::print(&format!("{address}\n"));
    if opens_browser && open::that_detached(&address).is_err() {
        terminal::complain(&text!(
            "No browser could be started. Copy the address above into one.",
            "تعذّر تشغيل المتصفح. انسخ العنوان أعلاه إليه."
        ));
    }
    Ok(page)
}
