//! A page of rules for each chapter of the book.

use super::{Page, file_name, plain, table, worded};
use crate::codes::{Check, RULES};
use crate::findings::Chapter;
use crate::text::{Tongue, label, text};

pub fn pages(tongue: Tongue) -> Vec<Page> {
    RULES.chunk_by(|a, b| a.chapter == b.chapter).map(|rules| page(rules, tongue)).collect()
}

fn page(rules: &[&Check], tongue: Tongue) -> Page {
    let row = |rule: &&Check| {
        let by = match (rule.is_left_to_engineer(), rule.special_study) {
            (true, _) => label("the engineer", "المهندس"),
            (false, true) => label("the program, or a special study", "البرنامج، أو دراسة خاصة"),
            (false, false) => label("the program", "البرنامج"),
        };
        let asks = format!("**{}.** {}", plain(rule.title.get(tongue)), plain(rule.explanation.get(tongue)));
        let place = format!("{} {}", rule.source.short().get(tongue), rule.clause);
        [format!("`{}`", rule.name), place, by.get(tongue).to_owned(), asks]
    };
    let headers = [
        label("Rule", "القاعدة"),
        label("Clause", "البند"),
        label("Checked by", "يتحقق منها"),
        label("What it asks", "المطلوب"),
    ];
    let (name, title) = match rules[0].chapter {
        Chapter::Wall(number) => {
            let number = usize::from(number);
            (format!("chapter {number}"), text!("Chapter {number}", "الفصل {number}", number))
        }
        Chapter::Appendix(source) => (source.short().en.to_owned(), source.short().into()),
    };
    let summary = rules[0].chapter.title().get(tongue).to_owned();
    let body = format!("{summary}\n\n{}", table(tongue, headers, rules.iter().map(row)));
    Page { path: file_name("rules", &name), title: worded(title, tongue), summary, body }
}
