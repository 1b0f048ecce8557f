//! Dispensations and rulings, from the Waivers sheet.

use hullcheck_model::schema::waivers::{
    BOOK, CLAUSE, GRANTED_BY, Grant, INPUTS_CODE, KIND, MEMBER, PROVIDED, QUANTITY, REASON, REFERENCE, REQUIRED, SHEET,
};
use hullcheck_model::text::{digits, fold, nearest};
use hullcheck_model::{Design, Diagnostic, Row, Value};
use rustc_hash::FxHashMap;

use super::calc::Depth;
use super::finding::{Finding, Status};
use super::judge;
use super::verdict::Sense;
use super::working::LineKind;

fn subject<'a>(design: &'a Design, finding: &Finding) -> &'a Row {
    finding.check.sheet.map_or(&design.vessel, |sheet| &design.rows(sheet)[finding.row])
}

fn key(name: &str) -> String {
    name.trim().trim_matches(['{', '}']).to_lowercase()
}

/// Waives what the sheet covers, and gives a notice for each row that covers nothing.
pub(super) fn apply(design: &Design, findings: &mut [Finding]) -> Vec<Diagnostic> {
    let waivers = design.rows(&SHEET);
    if waivers.is_empty() {
        return Vec::new();
    }
    let member = |waiver: &Row| key(waiver.cells.text(MEMBER).unwrap_or(Design::VESSEL));
    let mut results: FxHashMap<String, Vec<usize>> = waivers.iter().map(|row| (member(row), Vec::new())).collect();
    for (index, finding) in findings.iter().enumerate() {
        let row = subject(design, finding);
        for name in [Some(&row.id), row.cad.as_ref().and_then(|part| part.guid.as_ref())].into_iter().flatten() {
            results.get_mut(&key(name)).into_iter().for_each(|held| held.push(index));
        }
    }
    let notice = |waiver: &Row| {
        let problem = grant(design, waiver, &results[&member(waiver)], findings).err()?;
        let [clause, member] = [(CLAUSE, "no clause"), (MEMBER, Design::VESSEL)]
            .map(|(field, blank)| waiver.cells.text(field).unwrap_or(blank));
        Some(Diagnostic::warning(waiver.source.clone(), format!("the waiver of {clause} for {member} {problem}")))
    };
    waivers.iter().filter_map(notice).collect()
}

/// Waives one of the member's results. The error finishes "the waiver of K3.7.7.3 for PL-001 …".
fn grant(design: &Design, waiver: &Row, of_member: &[usize], findings: &mut [Finding]) -> Result<(), String> {
    let cells = &waiver.cells;
    if let Some((column, _)) = cells.iter().find(|(_, cell)| matches!(cell.value, Value::Invalid(_))) {
        return Err(format!("is not used: its {} cannot be read", column.name));
    }
    let [clause, reason, grantor, reference] = [CLAUSE, REASON, GRANTED_BY, REFERENCE].map(|field| {
        let text = cells.text(field).map(str::trim).filter(|text| !text.is_empty());
        text.ok_or_else(|| format!("is not used: fill in its {}", field.0.name))
    });
    let (clause, reason, grantor, reference) = (clause?, reason?, grantor?, reference?);
    if of_member.is_empty() {
        let names = findings.iter().map(|finding| subject(design, finding).id.as_str());
        let near = nearest(cells.text(MEMBER).unwrap_or_default(), names);
        let hint = near.map(|near| format!("; did you mean {near}?")).unwrap_or_default();
        return Err(format!("is not used: no member of that name has a result{hint}"));
    }
    let is_named = |index: &usize| {
        let check = findings[*index].check;
        check.answers_to(clause)
            && cells.choice(BOOK).is_none_or(|book| book == check.book)
            && cells.text(QUANTITY).is_none_or(|quantity| fold(quantity) == fold(&check.quantity.name))
    };
    let mut named: Vec<usize> = of_member.iter().copied().filter(is_named).collect();
    // One row waives one result: of several, the one whose figures it records.
    let distance = |finding: &Finding| {
        let gap = |now: Option<f64>, field| now.zip(cells.number(field)).map(|(now, then)| (now - then).abs());
        gap(finding.required, REQUIRED).zip(gap(finding.provided, PROVIDED)).map_or(f64::INFINITY, |(a, b)| a + b)
    };
    named.sort_by(|&a, &b| {
        let (a, b) = (&findings[a], &findings[b]);
        distance(a).total_cmp(&distance(b)).then(a.urgency(b))
    });
    let is_open = |index: &usize| matches!(findings[*index].status, Status::Fail | Status::Review);
    let open: Vec<usize> = named.iter().copied().filter(is_open).collect();
    let Some(&likeliest) = open.first() else {
        return Err(match named.iter().map(|&index| findings[index].status).min() {
            None => "is not used: the member has no result under that book, clause and quantity".into(),
            Some(Status::NeedsData) => "is not used: the result needs data, which cannot be waived".into(),
            Some(Status::Open) => "is not used: answer the declaration first".into(),
            Some(Status::Waived) => "is not used: an earlier row already waives the result".into(),
            Some(status) => format!("is not needed: the result is now \"{status}\""),
        });
    };
    let index = open.into_iter().find(|&index| covers(design, waiver, &findings[index]).is_ok()).unwrap_or(likeliest);
    let finding = &mut findings[index];
    covers(design, waiver, finding)?;

    // A failure governs over a field or span that needs data, which must not vanish with it.
    if let Some(unknown) = judge::case_needing_data(finding.check, design, subject(design, finding), finding.row) {
        *finding = unknown;
        return Err("cannot close the result: another field or span of the member needs data".into());
    }
    let word = if finding.status == Status::Fail && !finding.check.is_scope { "Dispensation" } else { "Ruling" };
    let sentence = format!("{word} by {grantor}, reference {reference}: {}.", reason.trim_end_matches('.'));
    finding.reason = Some(match finding.reason.take() {
        Some(before) => format!("{sentence} Without it: {before}").into(),
        None => sentence.into(),
    });
    finding.force(Status::Waived);
    Ok(())
}

/// Whether the result is no worse than the one that was accepted.
fn covers(design: &Design, waiver: &Row, finding: &Finding) -> Result<(), String> {
    let cells = &waiver.cells;
    if cells.choice(KIND) == Some(Grant::Ruling) && finding.status == Status::Fail && !finding.check.is_scope {
        return Err("has lapsed: it is a ruling on a review, and the result is now a failure".into());
    }
    let recorded = cells.number(REQUIRED).zip(cells.number(PROVIDED));
    let (Some(sense), Some(required), Some(provided)) = (finding.sense, finding.required, finding.provided) else {
        return match (inputs_code(design, finding), cells.text(INPUTS_CODE)) {
            (Some(code), Some(given)) if fold(given) == fold(&code) => Ok(()),
            (Some(code), Some(_)) => Err(format!(
                "has lapsed: the inputs of the result have changed. If the society accepts them, the Inputs code is {code}"
            )),
            (Some(code), None) => Err(format!(
                "is not in force yet: if the society accepted the design as it is now, enter {code} as its Inputs code"
            )),
            (None, _) => Ok(()),
        };
    };
    let Some((was_required, was_provided)) = recorded else {
        return Err(format!(
            "is not in force yet: enter the figures that the society accepted under Required and Provided; they are now {} and {}",
            digits(required, 4),
            digits(provided, 4)
        ));
    };
    let harder = if matches!(sense, Sense::AtLeast | Sense::MoreThan) { 1.0 } else { -1.0 };
    let moves = [("required", was_required, required, harder), ("provided", was_provided, provided, -harder)];
    let amount = |value| format!("{} {}", digits(value, 4), finding.check.quantity.unit.symbol).trim_end().to_owned();
    let worse = moves.into_iter().filter(|&(_, then, now, sign)| sign * (now - then) > rounding(then));
    let worse: Vec<_> = worse
        .map(|(which, then, now, _)| format!("the {which} value went from {} to {}", amount(then), amount(now)))
        .collect();
    if worse.is_empty() { Ok(()) } else { Err(format!("has lapsed: {}; ask the society again", worse.join(", and "))) }
}

/// Half a unit of the third digit, since a figure is copied from a sheet and a re-export moves the last digits.
fn rounding(figure: f64) -> f64 {
    0.005 * 10f64.powf(figure.abs().log10().floor())
}

/// A digest of what the result read, or `None` if it read nothing. Projects store it, so it must never change.
fn inputs_code(design: &Design, finding: &Finding) -> Option<String> {
    let row = subject(design, finding);
    let case = finding.case.and_then(|case| row.cases.get(case));
    let trials = judge::trials(finding.check, design, row, case, Depth::Formulas);
    let lines = trials.into_iter().flat_map(|trial| trial.into_working().lines);
    let mut read: Vec<String> = lines
        .filter_map(|line| match line.kind {
            LineKind::Input { .. } => Some(format!("{}={};", line.symbol, digits(line.value, 3))),
            LineKind::Word { column, text, .. } => Some(format!("{}={text};", column.name)),
            _ => None,
        })
        .collect();
    read.sort();
    read.dedup();
    // FNV-1a. The letter keeps a spreadsheet from taking the code for a number.
    let hash =
        read.concat().bytes().fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    (!read.is_empty()).then(|| format!("W{hash:08X}"))
}
