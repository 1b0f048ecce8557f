//! Units, decimal marks and the odd things that a cell can hold.

use hullcheck_model::schema::{member, pillars, plates, stiffeners, vessel};
use rust_xlsxwriter::{Format, Formula};

use crate::support::*;

#[test]
fn units_are_taken_from_the_cell_before_the_header() {
    let spans = [("1,25 m", 1250.0), ("1 250", 1250.0), ("1,250", 1250.0), ("4' 2\"", 1270.0), ("10 1/2 in", 266.7)];
    for (typed, span) in spans {
        let design = sheet("Plates", &format!("ID|Zone|Span [mm]\nP1|side|{typed}"));
        assert_eq!(design.rows(&plates::SHEET)[0].cells.number(member::SPAN), Some(span), "{typed}");
    }
}

#[test]
fn a_missing_unit_is_taken_only_where_one_is_plausible() {
    let design = sheet("Plates", "ID|x|Spacing|Span|Thk\nP1|12500|0.45|25|8\nP2|3000|0.5|30|8 mm");
    let row = &design.rows(&plates::SHEET)[0];
    let numbers = [member::X, member::SPACING, plates::THICKNESS].map(|column| row.cells.number(column));
    assert_eq!(numbers, [Some(12.5), Some(450.0), Some(8.0)]);
    assert!(cell(row, member::SPACING).note.as_ref().unwrap().contains("m is taken"));
    assert!(problem(row, member::SPAN).contains("could be mm or m"));

    let design = sheet("Plates", "All dimensions in inches\nID|Zone|Thk\nP1|side|0.5");
    assert!(problem(&design.rows(&plates::SHEET)[0], plates::THICKNESS).contains("could be mm or in"));
    assert!(problem(&sheet("Vessel", "Displacement|33520").vessel, vessel::DISPLACEMENT).contains("t or kg"));
}

#[test]
fn an_unknown_unit_spoils_only_its_column() {
    for header in ["Thickness [furlong]", "Thickness [kg]", "Thickness [%]", "Thickness (net)"] {
        let design = sheet("Plates", &format!("ID|Span [mm]|{header}\nP1|900|6"));
        let row = &design.rows(&plates::SHEET)[0];
        assert!(problem(row, plates::THICKNESS).contains("not a known unit"), "{header}");
        assert_eq!(row.cells.number(member::SPAN), Some(900.0));
    }
}

#[test]
fn a_mark_with_two_readings_is_settled_by_the_sheet_or_not_at_all() {
    let load = |length: &str| design(&[("Pillars.csv", format!("ID;Load [kN];Length [m]\nC1;1,250;{length}\n"))]);
    assert_eq!(load("2,5").rows(&pillars::SHEET)[0].cells.number(pillars::LOAD), Some(1.25));
    assert!(problem(&load("2").rows(&pillars::SHEET)[0], pillars::LOAD).contains("1.25 or 1250"));
}

#[test]
fn metres_under_a_header_in_millimetres_are_caught() {
    let design = sheet("Plates", "ID|x [mm]|z [mm]\nP1|17.19|0.39");
    for column in [member::X, member::Z] {
        assert!(problem(&design.rows(&plates::SHEET)[0], column).contains("a thousand times"));
    }
}

#[test]
fn kilograms_typed_as_tonnes_are_caught_by_the_main_dimensions() {
    let design = sheet("Vessel", "Rule length|18|m\nBreadth|5|m\nDraught|1|m\nDisplacement|33500|t");
    assert!(problem(&design.vessel, vessel::DISPLACEMENT).contains("check the unit"));
}

#[test]
fn two_units_for_one_column_must_agree() {
    let design = sheet("Plates", "ID|Span [mm]|Spacing [mm]\n|mm|cm\nP1|900|30");
    assert!(problem(&design.rows(&plates::SHEET)[0], member::SPACING).contains("mm or cm"));
}

#[test]
fn an_unquoted_decimal_comma_does_not_shift_values() {
    let design = design(&[("Plates.csv", format!("{PLATES}P1,side,1,5,1,300,900,6,A\n"))]);
    assert!(problem(&design.rows(&plates::SHEET)[0], member::SPAN).contains("more fields than the header"));
}

#[test]
fn formats_and_formulas_are_seen_through() {
    let mut workbook =
        workbook(&[("Plates", "ID|x [m]|z [m]|Deadrise [deg]|Span [mm]|Spacing [mm]|Thickness [mm]\nP1")]);
    let (sheet, date) = (workbook.worksheet_from_index(0).unwrap(), Format::new().set_num_format("dd/mm/yyyy"));
    sheet.write(1, 1, Formula::new("=2+3")).unwrap();
    sheet.write(1, 2, Formula::new("=1+1").set_result("2")).unwrap();
    sheet.write_with_format(1, 3, 0.12, &Format::new().set_num_format("0%")).unwrap();
    sheet.write_with_format(1, 4, 46_000, &date).unwrap();
    sheet.write(1, 5, Formula::new("=1/0").set_result("#DIV/0!")).unwrap();
    sheet.write_with_format(1, 6, 6.5, &date).unwrap();
    let design = saved(workbook);
    let row = &design.rows(&plates::SHEET)[0];
    assert!(problem(row, member::X).contains("no stored result"));
    assert!(problem(row, member::DEADRISE).contains("percentage"));
    assert!(problem(row, member::SPAN).contains("the date 2025-12-09"));
    assert!(problem(row, member::SPACING).contains("#DIV/0!"));
    assert_eq!([member::Z, plates::THICKNESS].map(|column| row.cells.number(column)), [Some(2.0), Some(6.5)]);
}

#[test]
fn an_unknown_word_suggests_the_nearest() {
    let design = sheet("Plates", "ID|Zone|Material\n=1+1|botom|AH63");
    let row = &design.rows(&plates::SHEET)[0];
    assert_eq!(row.id, "=1+1");
    assert!(problem(row, member::ZONE).contains("did you mean \"bottom\""));
    assert!(problem(row, member::MATERIAL).contains("did you mean AH36"));
}

#[test]
fn a_profile_may_be_spread_over_columns() {
    let lines = "ID|Zone|Type|hw|tw|bf|tf\nS1|side|T|200|6|80|10\nS2|side|FB|80|8\nS3|side|L|75|6|50|6";
    let design = sheet("Stiffeners", lines);
    let rows = design.rows(&stiffeners::SHEET).iter();
    let profiles: Vec<_> = rows.map(|row| row.cells.profile(member::PROFILE).unwrap().to_string()).collect();
    assert_eq!(profiles, ["T 200x6/80x10", "FB 80x8", "L 75x50x6"]);
}
