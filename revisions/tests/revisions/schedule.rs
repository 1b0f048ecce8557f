//! Edits to typed rows and to the particulars.

use hullcheck_checker::Status;
use hullcheck_model::schema::{self, frames};
use hullcheck_model::{Cell, Design, Origin, Row, Source, Value};
use hullcheck_revisions::{Changes, Impact, Input, Kind, Snapshot, compare};

use crate::support::{about, edits, typed, typed_design};

const KEEL: &str = "KEEL,bottom,9,0.3,20,400,1000,9,A\n";
const THIN: &str = "THIN,side,12,1.5,,450,1000,2,A\n";

fn after(edits: &[(&str, &str)]) -> Changes {
    compare(&typed(&[]), &typed(edits))
}

#[test]
fn sorted_rows_and_other_units_are_no_change() {
    let sorted = [(KEEL, ""), (THIN, &*format!("{THIN}{KEEL}")), ("Breadth,5,m", "Breadth,5000,mm")];
    assert!(after(&sorted).is_empty());
    assert_eq!(typed(&[]).stamp.content, typed(&sorted).stamp.content);
}

#[test]
fn entries_stand_in_the_order_of_what_matters() {
    let changes = after(&[
        ("Name,Sample", "Name,Sample II"),
        (KEEL, "NEW,bottom,5,0.3,20,300,900,10,A\n"),
        ("1000,4.5", "1000,4"),
        ("1000,2,A", "1000,8,A"),
        ("1500,8.25", "1500,4"),
        ("310,1100", "310,"),
    ]);
    let order: Vec<_> = changes.entries.iter().map(|entry| (entry.subject.as_str(), entry.impact)).collect();
    let expected = [
        ("TIGHT", Impact::NewlyFailing),
        ("S1", Impact::Undecided),
        ("THIN", Impact::NewlyPassing),
        ("DECK", Impact::MarginShrank),
        ("NEW", Impact::Added),
        ("KEEL", Impact::Removed),
        ("Vessel", Impact::Other),
    ];
    assert_eq!(order, expected);
    assert_eq!(about(&changes, "TIGHT").verdicts[0].cause, "thickness 8.25 → 4 mm");
    assert_eq!(about(&changes, "S1").verdicts[0].cause, "span 1100 mm → blank");
}

#[test]
fn a_cause_names_only_the_edits_that_the_clause_reads() {
    let changes = after(&[("400,1000,9,A", "410,1000,3,A")]);
    let minimum = about(&changes, "KEEL").verdicts.iter().find(|it| it.clause == "K3.7.7.1.3").unwrap();
    assert_eq!(edits(&changes), ["KEEL: spacing 400 → 410 mm, thickness 9 → 3 mm"]);
    assert_eq!(minimum.cause, "thickness 9 → 3 mm");
}

#[test]
fn a_deleted_failure_is_not_fixed_even_if_a_like_row_takes_its_place() {
    let changes = after(&[(THIN, "OTHER,side,12,1.5,,450,1000,8,A\n")]);
    let thin = about(&changes, "THIN");
    assert_eq!((thin.kind, thin.impact), (Kind::Removed, Impact::Removed));
    assert!(thin.summary.starts_with("removed while failing, not fixed"));
    assert!(thin.verdicts.iter().any(|it| (it.old_status(), it.new_status()) == (Some(Status::Fail), None)));
    assert!(changes.all().all(|change| change.impact != Impact::NewlyPassing));
}

#[test]
fn a_failure_that_can_no_longer_be_judged_is_not_fixed() {
    for edit in [("1000,2,A", "1000,,A"), ("THIN,side", "THIN,")] {
        assert_eq!(about(&after(&[edit]), "THIN").impact, Impact::Undecided);
    }
}

#[test]
fn a_renamed_row_keeps_its_failure() {
    let changes = after(&[("THIN,", "SIDE-1,")]);
    assert_eq!(edits(&changes), ["SIDE-1: renamed from THIN"]);
    assert!(changes.entries[0].verdicts.is_empty());
}

#[test]
fn a_particular_is_one_entry_with_its_effects_beneath_it() {
    let changes = after(&[("Speed,20", "Speed,30"), ("Drawing revision,A", "Drawing revision,B")]);
    assert_eq!(edits(&changes), ["Vessel: speed 20 → 30 kn", "Vessel: drawing revision A → B"]);
    assert_eq!((changes.entries.len(), changes.entries[0].impact), (2, Impact::NewlyFailing));
    // The least design acceleration of K3.3.1 is proportional to the speed, and the impact pressure to that.
    let tight = changes.entries[0].effects.iter().find(|it| it.subject == "TIGHT").unwrap();
    assert_eq!(tight.verdicts[0].cause, "speed 20 → 30 kn raised the bottom impact pressure 50 %");
    let marks = changes.marks();
    let note = |subject, clause| marks.note("Plates", subject, "bcs-hsc", clause, "thickness");
    assert_eq!(note("TIGHT", "K3.7.7.3"), Some(format!("pass → fail: {}", tight.verdicts[0].cause)));
    assert_eq!((note("TIGHT", "K3.7.7.1.3"), note("DECK", "K3.7.7.1.3")), (None, None));
}

#[test]
fn leaving_the_scope_is_laid_to_the_particular_that_did_it() {
    let changes = after(&[("Speed,20", "Speed,5")]);
    assert_eq!(changes.entries.len(), 1);
    let thin = about(&changes, "THIN");
    assert_eq!(thin.impact, Impact::Undecided);
    assert_eq!(thin.verdicts[0].cause, "speed 20 → 5 kn took the vessel out of the scope of bcs-hsc");
}

#[test]
fn a_row_put_into_a_list_is_one_addition() {
    let with_frames = |frames: &[(f64, f64)]| {
        let mut design = Design::new(Source::file("test"));
        for (index, (frame, x)) in frames.iter().enumerate() {
            let mut row = Row::new(format!("Frames row {}", index + 2), Source::file("test"));
            row.cells.set(frames::FRAME, Cell::new(Value::Number(*frame), Origin::Part));
            row.cells.set(frames::X, Cell::new(Value::Number(*x), Origin::Part));
            design.rows_mut(&frames::SHEET).push(row);
        }
        Snapshot::of_design(&design, Vec::new())
    };
    let old = with_frames(&[(0.0, 0.0), (10.0, 5.0), (20.0, 10.0)]);
    let changes = compare(&old, &with_frames(&[(0.0, 0.0), (4.0, 2.5), (10.0, 5.0), (20.0, 11.0)]));
    assert_eq!(edits(&changes), ["Frames row 3: added (frame 4, x 2.5 m)", "Frames row 5: x 10 → 11 m"]);
}

#[test]
fn every_column_of_every_sheet_is_compared() {
    for &sheet in schema::SHEETS {
        let filled = |cells: usize| {
            let mut design = Design::new(Source::file("test"));
            let mut row = Row::new("R", Source::file("test"));
            for (index, column) in sheet.columns().enumerate() {
                row.cells.set(column, Cell::new(Value::Text(format!("{}", index < cells).into()), Origin::Part));
            }
            design.rows_mut(sheet).push(row);
            Snapshot::of_design(&design, Vec::new())
        };
        for (index, column) in sheet.columns().enumerate() {
            let changes = compare(&filled(index), &filled(index + 1));
            let is_named = changes.all().any(|change| change.fields.iter().any(|field| field.name == column.name));
            assert!(is_named, "{}: {}", sheet.name, column.name);
        }
    }
}

/// The sample as an earlier version might have judged it, with TIGHT failing its first clause.
fn judged_otherwise(inputs: &str) -> Snapshot {
    let mut json = serde_json::to_value(typed(&[])).unwrap();
    let part = json["model"]["parts"].as_array_mut().unwrap().iter_mut().find(|it| it["id"] == "TIGHT").unwrap();
    let result = &mut part["results"][0];
    (result[1], result[3], result[5]) = ("fail".into(), 9.0.into(), 1.24.into());
    let mut snapshot: Snapshot = serde_json::from_value(json).unwrap();
    snapshot.stamp.program = "0.0.1".into();
    snapshot.stamp.inputs = vec![Input { name: "Plates.csv".into(), sha256: inputs.into() }];
    snapshot
}

#[test]
fn what_a_new_version_changes_is_labelled_so_even_beside_an_edit() {
    for (hash, edit) in [("same", &[][..]), ("other", &[("1000,2,A", "1000,8,A")][..])] {
        let mut new = typed(edit);
        new.stamp.inputs = vec![Input { name: "Plates.csv".into(), sha256: hash.into() }];
        let changes = compare(&judged_otherwise("same"), &new);
        assert_eq!(about(&changes, "hullcheck").effects.len(), 1, "{changes}");
        let verdict = &about(&changes, "TIGHT").verdicts[0];
        assert!(verdict.by_program && verdict.cause.starts_with("hullcheck 0.0.1 → "), "{changes}");
        let mut others = changes.all().filter(|it| it.subject != "TIGHT").flat_map(|it| it.results());
        assert_eq!(others.any(|it| !it.by_program && it.cause == "thickness 2 → 8 mm"), !edit.is_empty());
    }
}

#[test]
fn results_are_not_compared_with_a_design_that_has_none() {
    assert!(compare(&Snapshot::of_design(&typed_design(&[]), Vec::new()), &typed(&[])).is_empty());
}
