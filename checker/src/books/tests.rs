//! What must hold for every check in the registry.

use std::collections::HashSet;
use std::sync::Arc;

use hullcheck_model::{Book, Cell, Column, Design, Origin, Sheet, Value, schema};
use rayon::prelude::*;

use crate::engine::specimen::specimen;
use crate::engine::testing::Project;
use crate::{Check, CheckKind, LineKind, Status, registry};

#[test]
fn ids_are_unique_and_entries_complete() {
    let mut ids = HashSet::new();
    for check in registry().checks() {
        assert!(ids.insert(&check.id), "{check:?} is there twice");
        assert!(!check.clause.is_empty() && !check.title.is_empty(), "{check:?}");
        assert!(check.sheet.is_none_or(|sheet| schema::SHEETS.contains(&sheet)), "{check:?} is on an unlisted sheet");
    }
}

fn blanked(design: &Design, sheet: Option<&'static Sheet>, column: &'static Column) -> Project {
    let mut design = design.clone();
    let row = match sheet.filter(|_| !column.particular) {
        Some(sheet) => design.rows_mut(sheet).last_mut().unwrap(),
        None => &mut design.vessel,
    };
    row.cells.set(column, Cell::new(Value::Blank, Origin::Part));
    Project::of(design)
}

/// Blanks each input of a pass in turn, and returns how many there were.
fn try_blanks(check: &'static Check, project: &Project) -> usize {
    let before = project.judge(check).working;
    let own_inputs = before.lines.iter().filter_map(|line| match line.kind {
        LineKind::Input { column: Some(column), .. } | LineKind::Word { column, .. } => {
            (line.meaning == column.name).then_some(column)
        }
        _ => None,
    });
    for column in own_inputs.clone() {
        let after = blanked(&project.design, check.sheet, column).judge(check);
        // A pass is left only by a working that does without the input, and shows what it takes instead.
        let says_so = after.working.assumptions != before.assumptions
            || after.working.lines.iter().map(|line| &line.symbol).ne(before.lines.iter().map(|line| &line.symbol));
        assert!(after.status() != Some(Status::Pass) || says_so, "{check:?} passes without {}", column.name);
        assert!(after.status().is_some() || column.optional, "{check:?} vanishes without {}", column.name);
    }
    own_inputs.count()
}

#[test]
fn blanking_an_input_never_leaves_a_silent_pass() {
    let specimens: Vec<_> = (0..150).map(|seed| Project::of(specimen(seed))).collect();
    let checks: Vec<_> = registry().checks().filter(|check| check.kind == CheckKind::Computed).collect();
    let tried = checks.par_iter().map(|&check| {
        let passing = specimens.iter().filter(|project| project.status(check) == Some(Status::Pass));
        passing.take(2).map(|project| try_blanks(check, project)).sum::<usize>()
    });
    assert!(tried.sum::<usize>() > checks.len());
}

#[test]
fn every_result_can_be_retraced() {
    for seed in 0..6 {
        let assessment = crate::assess(Arc::new(specimen(seed)));
        assert!(assessment.exhibits().iter().all(|(_, exhibit)| !exhibit.headers.is_empty()));
        assessment.findings.par_iter().for_each(|finding| {
            let working = assessment.workings(finding).swap_remove(0);
            if let Some(crate::Comparison::Limit { required, provided, .. }) = working.comparison {
                let known = |index: usize| Some(working.lines[index].value).filter(|value| !value.is_nan());
                assert_eq!((known(required), known(provided)), (finding.required, finding.provided), "{finding:?}");
            }
            assert!(finding.status != Status::NeedsData || !finding.missing.is_empty(), "{finding:?} names no input");
            assert!(finding.status != Status::Pass || finding.utilisation.is_none_or(|u| u <= 1.0), "{finding:?}");
        });
    }
}

/// The clauses of the bcs-hsc inventory that start with one of `prefixes`: how many there are, and those not computed.
fn inventory_gaps(prefixes: &[&str]) -> (usize, Vec<String>) {
    let shared = std::path::PathBuf::from(std::env::var_os("HULLCHECK_SHARED").unwrap());
    let inventory = std::fs::read_to_string(shared.join("rules/bcs-inventory.tsv")).unwrap();
    let clauses = inventory.lines().skip(1).filter_map(|row| row.split('\t').next());
    let clauses: Vec<_> = clauses.filter(|clause| prefixes.iter().any(|prefix| clause.starts_with(prefix))).collect();
    let computed =
        registry().checks().filter(|check| check.book == Book::BcsHsc && check.kind != CheckKind::Declaration);
    let gaps = clauses.iter().filter(|clause| !computed.clone().any(|check| check.answers_to(clause)));
    (clauses.len(), gaps.map(|clause| clause.to_string()).collect())
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn the_inventory_of_bcs_hsc_is_computed() {
    // An empty prefix takes the whole inventory.
    let (rows, gaps) = inventory_gaps(&["K3"]);
    println!("{} of {rows} rows are computed; not {gaps:?}", rows - gaps.len());
    assert!(rows > 0 && 20 * gaps.len() <= rows, "of {rows} rows, these are not computed: {gaps:?}");
}
