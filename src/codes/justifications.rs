//! The engineer's special studies, which the code accepts in place of some limits (1-5-1, 3-1-2-b, 3-6).

use std::sync::Arc;

use crate::calc::Cell;
use crate::calc::{Line, Status};
use crate::diagnostic::Diagnostics;
use crate::findings::{Finding, Findings, Rule};
use crate::model::Project;
use crate::model::scope::Justification;
use crate::model::sheet_names;
use crate::plan::Structure;
use crate::text::spelling::{did_you_mean, fold, key, nearest};
use crate::text::{Text, text};

/// `rules` are in the order of the registry. Turns each justified breach into a warning. A row that changes nothing is reported, but never stops
/// the checks: mending the breach must not make the workbook unusable.
pub fn apply(project: &Project, structure: &Structure, rules: &mut [Findings], diagnostics: &mut Diagnostics) {
    for justification in &project.scope.justifications {
        if let Err((problem, cure)) = apply_one(structure, justification, rules) {
            diagnostics.warn(justification.rule.cell, problem, cure);
        }
    }
    let study = text!(
        "The code allows a special study in its place. Give the study's conclusion in the sheet {sheet}.",
        "يجيز الكود الاستعاضة عنه بدراسة خاصة، وتُدوَّن خلاصتها في ورقة {sheet}.",
        sheet = project.place(Cell::of_sheet(&sheet_names::JUSTIFICATIONS))
    );
    let open = rules.iter_mut().zip(super::RULES.iter()).filter(|(_, check)| check.special_study);
    for finding in
        open.flat_map(|(findings, _)| &mut findings.list).filter(|it| it.status == Status::Fail && is_breach(it))
    {
        Arc::make_mut(&mut finding.calc).reasons.push((Status::Info, study.clone()));
    }
}

fn apply_one(structure: &Structure, justification: &Justification, rules: &mut [Findings]) -> Result<(), (Text, Text)> {
    let typed = &justification.rule.value;
    let Some(index) = rules.iter().position(|findings| is_named(findings.rule, typed)) else {
        let resembled = nearest(&fold(typed), rules.iter().map(|findings| (findings.rule.name, findings.rule.name)));
        return Err((
            text!(
                "There is no rule “{typed}”, so this justification is not used.",
                "لا توجد قاعدة باسم «{typed}»، فلم يُعتمد هذا التبرير.",
                typed
            ),
            resembled.map_or_else(
                || {
                    text!(
                        "Copy its name from the results or from `jidar rules`.",
                        "انسخ اسمها من النتائج أو من jidar rules."
                    )
                },
                |name| did_you_mean(Text::same(name)),
            ),
        ));
    };
    let findings = &mut rules[index];
    let title = findings.rule.title;
    if !super::RULES[index].special_study {
        return Err((
            text!(
                "The code allows no special study in place of “{title}”, so this justification is not used.",
                "لا يسمح الكود بدراسة خاصة بدلاً من «{title}»، فلم يُعتمد هذا التبرير.",
                title
            ),
            text!("Change the design to meet the rule.", "عدّل التصميم ليحقق الشرط."),
        ));
    }
    let mut is_used = false;
    for finding in findings.list.iter_mut().filter(|finding| covers(structure, justification, finding)) {
        finding.status = if finding.calc.missing.is_empty() { Status::Warn } else { Status::NeedsInput };
        finding.justification = Some(match finding.justification.take() {
            Some(earlier) => format!("{earlier}\n{}", justification.text),
            None => justification.text.clone(),
        });
        is_used = true;
    }
    if is_used {
        return Ok(());
    }
    Err((
        text!(
            "This justification matches no breach of “{title}”.",
            "لا يقابل هذا التبرير أي مخالفة لشرط «{title}».",
            title
        ),
        text!(
            "Give the element and storey as the results show them, or remove the row. It cannot stand in for missing input.",
            "أدخل العنصر والطابق كما يظهران في النتائج، أو احذف السطر. ولا يغني التبرير عن المعطيات الناقصة."
        ),
    ))
}

fn is_named(rule: &Rule, typed: &str) -> bool {
    [rule.name, rule.title.en, rule.title.ar].iter().any(|name| key(name) == key(typed))
}

fn covers(structure: &Structure, justification: &Justification, finding: &Finding) -> bool {
    let subject = &finding.subject;
    let rows = subject.wall(structure).into_iter().flat_map(|wall| &wall.parts).map(|part| part.id.clone());
    let names: Vec<String> = subject.element.iter().map(|element| element.name()).chain(rows).collect();
    let is_element = |typed: &String| names.iter().any(|name| fold(name) == fold(typed));
    is_breach(finding)
        && justification.element.as_ref().is_none_or(is_element)
        && justification.storey.is_none_or(|storey| subject.storey == Some(storey))
}

/// A value that is not a number is a fault of the working, and no breach that a study could answer.
fn is_breach(finding: &Finding) -> bool {
    finding.calc.status() == Status::Fail
        && finding.calc.lines.iter().filter_map(Line::named).all(|named| named.value.is_finite())
}
