//! The number formats of an .ods file, put into Excel's notation.

use std::collections::HashMap;
use std::sync::Arc;

use quick_xml::events::{BytesStart, Event};

use super::Refusal;
use super::package::{attribute, is_set, parsed, text_of};
use crate::input::limits;

const KINDS: [&str; 4] = ["number-style", "percentage-style", "currency-style", "text-style"];
const WORDS: [&str; 3] = ["text", "currency-symbol", "embedded-text"];

#[derive(Default)]
pub struct OdsStyles {
    codes: HashMap<String, Arc<str>>,
    /// For each cell style, the name of its format and that of its parent.
    of_cells: HashMap<String, (Option<String>, Option<String>)>,
    open: Option<Draft>,
}

/// A format that is being read.
#[derive(Default)]
struct Draft {
    name: String,
    is_percentage: bool,
    /// The sections for values that meet a condition, each with its `;`.
    conditional: String,
    code: String,
    is_in_words: bool,
}

impl OdsStyles {
    /// Takes each event of `styles.xml`, and then of `content.xml`.
    pub fn visit(&mut self, event: &Event) -> Result<(), Refusal> {
        match (event, &mut self.open) {
            (Event::Start(element), None) => self.start(element),
            (Event::Start(element), Some(draft)) => draft.add(element, &self.codes),
            (Event::End(element), Some(draft)) if KINDS.contains(&element.local_name().as_ref()) => {
                let code = format!("{}{}", draft.conditional, draft.code);
                self.codes.insert(std::mem::take(&mut draft.name), code.into());
                self.open = None;
            }
            (Event::End(_), Some(draft)) => draft.is_in_words = false,
            (_, Some(draft)) if draft.is_in_words => draft.add_words(&text_of(event)?),
            _ => {}
        }
        limits::TEXT.check(self.open.as_ref().map_or(0, |draft| draft.code.len() + draft.conditional.len()))?;
        Ok(limits::STYLES.check(self.codes.len() + self.of_cells.len())?)
    }

    pub fn code(&self, style: &str) -> Option<Arc<str>> {
        const MOST_PARENTS: usize = 20;
        let line = std::iter::successors(self.of_cells.get(style), |(_, parent)| self.of_cells.get(parent.as_ref()?));
        let format = line.take(MOST_PARENTS).find_map(|(format, _)| format.as_ref())?;
        self.codes.get(format).filter(|code| !["General", ""].contains(&&***code)).cloned()
    }

    fn start(&mut self, element: &BytesStart) {
        let name = || attribute(element, "name").unwrap_or_default();
        match element.local_name().as_ref() {
            "style" if attribute(element, "family").is_some_and(|family| family == "table-cell") => {
                let links = (attribute(element, "data-style-name"), attribute(element, "parent-style-name"));
                self.of_cells.insert(name(), links);
            }
            kind if KINDS.contains(&kind) => {
                self.open = Some(Draft { name: name(), is_percentage: kind == "percentage-style", ..Draft::default() });
            }
            _ => {}
        }
    }
}

impl Draft {
    fn add(&mut self, element: &BytesStart, known: &HashMap<String, Arc<str>>) {
        match element.local_name().as_ref() {
            "number" => self.code += &figure(element),
            "scientific-number" => self.code += "0.00E+00",
            "fraction" => self.code += "# ??/??",
            "text-content" => self.code += "@",
            "map" => {
                let condition = attribute(element, "condition").unwrap_or_default().replace("!=", "<>");
                let code = attribute(element, "apply-style-name").and_then(|name| known.get(&name));
                // Excel takes two conditions. A third stands for the numbers that are left.
                match (condition.strip_prefix("value()"), code) {
                    (Some(test), Some(code)) if self.conditional.matches(';').count() < 2 => {
                        self.conditional += &format!("[{test}]{code};");
                    }
                    (_, Some(code)) => self.conditional += &format!("{code};"),
                    _ => {}
                }
            }
            name => self.is_in_words = WORDS.contains(&name),
        }
    }

    fn add_words(&mut self, words: &str) {
        for c in words.chars() {
            if !(c == '%' && self.is_percentage) {
                self.code.push('\\');
            }
            self.code.push(c);
        }
    }
}

fn figure(element: &BytesStart) -> String {
    let thousands = parsed(element, "display-factor").map_or(0, |factor: f64| factor as u64).max(1).ilog(1000);
    let decimals = match parsed::<usize>(element, "decimal-places") {
        None if thousands == 0 => return "General".to_owned(),
        None | Some(0) => String::new(),
        Some(count) => format!(".{}", "0".repeat(count.min(30))),
    };
    let whole = if is_set(element, "grouping") { "#,##0" } else { "0" };
    format!("{whole}{decimals}{}", ",".repeat(thousands as usize))
}
