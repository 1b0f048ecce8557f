//! The live formula of a verdict.

use hullcheck_checker::{Comparison, Finding, LineKind, Status};

use super::style::word;
use super::working::Located;

/// Shown when an edit takes a result beyond what its formulas cover, so that only a new check can tell.
pub(super) const RECHECK: &str = "RECHECK";

/// Whether one working meets its requirement. `shown` are the result row's own required and provided cells.
fn test(located: &Located, shown: Option<(&str, &str)>, sheet: &str) -> Option<String> {
    let cell = |index: usize| located.cells[index].seen_from(sheet);
    let met = located.working.met?;
    Some(match located.working.comparison {
        Some(Comparison::Limit { sense, provided, required, accepted }) => {
            let (required, provided) =
                shown.map_or_else(|| (cell(required), cell(provided)), |(r, p)| (r.into(), p.into()));
            sense.spreadsheet_test(&provided, &accepted.map_or(required, cell))
        }
        Some(Comparison::Condition(index)) => format!("{}=1", cell(index)),
        Some(Comparison::Recommendation(_)) | None => format!("1={}", u8::from(met)),
    })
}

/// What must stay true for the formulas to apply: each premise, and a number in each cell that was one.
fn guards(workings: &[Located], sheet: &str) -> Vec<String> {
    let (mut guards, mut inputs) = (Vec::new(), Vec::new());
    for located in workings {
        for (line, cell) in located.working.lines.iter().zip(&located.cells).filter(|(line, _)| !line.value.is_nan()) {
            let (list, text) = match line.kind {
                LineKind::Premise => (&mut guards, format!("{}={}", cell.seen_from(sheet), line.value)),
                LineKind::Input { column: Some(_), .. } => (&mut inputs, cell.seen_from(sheet)),
                _ => continue,
            };
            if !list.contains(&text) {
                list.push(text);
            }
        }
    }
    // A spreadsheet takes an emptied cell as zero, which could turn a failure into a pass.
    guards.extend(inputs.chunks(200).map(|cells| format!("COUNT({})={}", cells.join(","), cells.len())));
    guards
}

/// `None` where no edit could change the verdict.
pub(super) fn formula(finding: &Finding, workings: &[Located], shown: (&str, &str), sheet: &str) -> Option<String> {
    let policy = finding.policy;
    if let (Status::Waived, Some(required), Some(provided)) = (finding.status, finding.required, finding.provided) {
        // The society accepted these figures, and no others.
        let same = |cell: &str, value: f64| format!("ABS({cell}-({value:E}))<=1E-6*ABS({cell})");
        let (tests, waived) = ([same(shown.0, required), same(shown.1, provided)].join(","), word(Status::Waived));
        return Some(format!("IFERROR(IF(AND({tests}),\"{waived}\",\"{RECHECK}\"),\"{RECHECK}\")"));
    }
    if policy.met == policy.unmet && policy.met == policy.split {
        return None;
    }
    let tests = workings.iter().enumerate().map(|(index, located)| test(located, (index == 0).then_some(shown), sheet));
    let tests = tests.collect::<Option<Vec<_>>>()?;
    let [met, unmet, split, review] = [policy.met, policy.unmet, policy.split, Status::Review].map(word);
    let mut formula = match tests.as_slice() {
        [only] => format!("IF({only},\"{met}\",\"{unmet}\")"),
        _ => format!("IF(AND({0}),\"{met}\",IF(OR({0}),\"{split}\",\"{unmet}\"))", tests.join(",")),
    };
    let guards = guards(workings, sheet);
    if !guards.is_empty() {
        formula = format!("IF(AND({}),{formula},\"{RECHECK}\")", guards.join(","));
    }
    (formula.len() < 8000 && guards.len() < 255).then(|| format!("IFERROR({formula},\"{review}\")"))
}
