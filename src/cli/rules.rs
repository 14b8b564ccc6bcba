//! `jidar rules`

use crate::findings::Coverage;

use super::{Exit, Outcome, arguments, terminal};
use crate::codes::{Check, RULES};
use crate::text::{Tongue, label, text};

pub fn run(arguments: &arguments::Rules) -> Outcome {
    let tongue = arguments.lang.into();
    let english = terminal::needs_english(tongue).then_some(Tongue::English);
    let tongues = english.into_iter().chain([tongue]);
    let Some(name) = &arguments.rule else {
        tongues.for_each(|tongue| terminal::print(&list(tongue)));
        return Ok(Exit::Passed);
    };
    if let Some(rule) = RULES.iter().find(|rule| rule.name.eq_ignore_ascii_case(name)) {
        tongues.for_each(|tongue| terminal::print(&explain(rule, tongue)));
        return Ok(Exit::Passed);
    }
    let nearest =
        RULES.iter().map(|rule| rule.name).min_by_key(|known| strsim::levenshtein(known, name)).unwrap_or_default();
    Err(text!(
        "There is no rule “{name}”. Did you mean “{nearest}”? `jidar rules` lists them all.",
        "لا توجد قاعدة باسم «{name}». هل تقصد «{nearest}»؟ يعرضها كلها الأمر jidar rules.",
        name,
        nearest
    ))
}

fn list(tongue: Tongue) -> String {
    let width = RULES.iter().map(|rule| rule.name.len()).max().unwrap_or(0);
    let row = |rule: &&Check| {
        format!("  {:width$}  {}: {}{}\n", rule.name, place(rule, tongue), rule.title.get(tongue), remark(rule, tongue))
    };
    let chapters = RULES.chunk_by(|a, b| a.chapter == b.chapter);
    chapters
        .map(|rules| format!("{}\n{}", rules[0].chapter.title().get(tongue), rules.iter().map(row).collect::<String>()))
        .collect()
}

fn explain(rule: &Check, tongue: Tongue) -> String {
    let study = label(
        "The code allows a special study here: a written justification turns a breach into a warning.\n",
        "يسمح الكود هنا بدراسة خاصة، ويحوّل التبرير المكتوب المخالفة إلى تنبيه.\n",
    );
    format!(
        "{}: {}{}\n{}\n\n{}\n{}",
        rule.name,
        rule.title.get(tongue),
        remark(rule, tongue),
        place(rule, tongue),
        rule.explanation.get(tongue),
        if rule.special_study { study.get(tongue) } else { "" }
    )
}

fn place(rule: &Check, tongue: Tongue) -> String {
    format!("{} {}", rule.source.short().get(tongue), rule.clause)
}

fn remark(rule: &Check, tongue: Tongue) -> String {
    if rule.is_left_to_engineer() {
        format!(" ({})", Coverage::LeftToEngineer.label().get(tongue))
    } else {
        String::new()
    }
}
