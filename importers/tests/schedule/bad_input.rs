//! What cannot be read is named, and never guessed.

use hullcheck_importers::Refusal;
use hullcheck_model::schema::{member, plates, vessel};

use crate::support::*;

#[test]
fn a_bad_cell_names_itself_and_spoils_no_other() {
    let causes = [
        ("tbd", "not decided"),
        ("#REF!", "error #REF!"),
        ("0", "not possible"),
        ("-6", "not possible"),
        ("6000", "not possible"),
        ("0.006", "not possible"),
        ("6 cubits", "not a known unit"),
        ("6/8", "not a number"),
        ("NaN", "not a number"),
    ];
    for (typed, cause) in causes {
        let text = format!("{PLATES}P1,side,1,1,300,900,{typed},A\nP2,side,1,1,300,900,6,A\n");
        let design = design(&[("Plates.csv", text)]);
        let rows = design.rows(&plates::SHEET);
        assert!(problem(&rows[0], plates::THICKNESS).contains(cause), "{typed}");
        assert!(messages(&design).starts_with("Plates.csv, Plates!G2: Thickness of P1"), "{typed}");
        assert_eq!(rows[0].cells.number(member::SPAN), Some(900.0));
        assert_eq!(rows[1].cells.number(plates::THICKNESS), Some(6.0));
    }
}

#[test]
fn a_blank_cell_keeps_its_place_past_empty_lines() {
    for end in ["\n", "\r\n", "\r"] {
        let design = design(&[("Plates.csv", format!("{PLATES}\n\nP1,side,1,1,300,900,,A\n").replace('\n', end))]);
        let row = &design.rows(&plates::SHEET)[0];
        assert!(cell(row, plates::THICKNESS).is_blank());
        assert_eq!(cell(row, plates::THICKNESS).origin.describe(&row.source), "Plates.csv, Plates!G4");
    }
}

#[test]
fn a_repeated_id_spoils_both_rows_even_across_files() {
    let text = format!("{PLATES}P1,side,1,1,300,900,6,A\n");
    let design = design(&[("aft/Plates.csv", &text), ("fore/Plates.csv", &text)]);
    let rows = design.rows(&plates::SHEET);
    assert_eq!([&rows[0].id, &rows[1].id], ["P1", "P1 (2)"]);
    assert!(rows.iter().all(|row| problem(row, plates::THICKNESS).contains("fore/Plates.csv, Plates!A2")));
}

#[test]
fn an_item_with_two_values_is_unusable() {
    let sheet = |speed| format!("Item,Value,Unit\nSpeed,{speed},kn\nDepth,2.5,m\nDraugth,1,m\nPaint,red,\n");
    let design = design(&[("a/Vessel.csv", sheet(20)), ("b/Vessel.csv", sheet(25))]);
    assert!(problem(&design.vessel, vessel::SPEED).contains("given twice"));
    assert!(problem(&design.vessel, vessel::DRAUGHT).contains("did you mean \"Draught\""));
    assert_eq!(design.vessel.cells.number(vessel::DEPTH), Some(2.5));
    assert_eq!(design.vessel.source.to_string(), "a/Vessel.csv, sheet Vessel");
    assert!(messages(&design).contains("\"Paint\" is not known"));
}

#[test]
fn empty_and_cut_off_files_are_errors_and_strangers_are_not() {
    assert!(error(read("schedule.xlsx", "")).contains("empty"));
    assert!(error(read("Plates.csv", "")).contains("empty"));
    assert!(error(read("schedule.xlsx", b"PK\x03\x04\x14\0\0\0")).contains("cut off"));
    assert!(error(read("Plates.csv", format!("{PLATES}P1,side,1,1,3"))).starts_with("Plates.csv, line 2"));
    assert!(error(read("Plates.csv", format!("{PLATES}P1,side,1,1,300,900,6,\"A"))).contains("never closed"));
    assert!(error(read("Plates.csv", "Naam,Dikte\nP1,6\n")).contains("[mapping.columns]"));
    for file in ["costs.csv", "Plates.csv"] {
        let costs = read(file, "Item,Material,Thickness,Price\nPlate,A,6,120\n");
        assert!(matches!(costs, Err(Refusal::Unrelated(_))), "{file}");
    }
}
