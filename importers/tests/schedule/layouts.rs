//! Each layout that an office may use gives what the plain one gives.

use hullcheck_importers::schedule::{self, Mapping};
use hullcheck_model::schema::member::{self, Zone};
use hullcheck_model::schema::{SHEETS, pillars, plates, primary, stiffeners, vessel};
use hullcheck_model::{Column, Source};
use rust_xlsxwriter::Format;

use crate::support::*;

const PLAIN: &str = "ID|Zone|x [m]|Spacing [mm]|Span [mm]|Thickness [mm]|Material
    P1|side|3.5|300|900|6|AH36
    P2|side|4.5|320|950|7|AH36";

#[test]
fn untidy_tables_read_as_the_plain_one() {
    let layouts = [
        "Client|Harbour board||Name|A. Drafter\nRevision|B||Rules|see contract\n\n|PLATE SCHEDULE
         |Mark|Location|x|Stiff. spacing|Span|Thk|Grade|Weight\n|||(m)|(m)|(mm)|(mm)||(kg)\n|AFT BODY
         |P1|Side shell|3.5|0.3|900|6|A36|12\n\n|Note:|all welded\n|P2|\"|4.5|0.32|950|7|AH 36|14\n|Total|||||||26",
        "No.|ID|Zone|x, m|Field [mm]||Thickness [mm]||Material\n||||Spacing|Span [mm]|Required|Fitted
         1|P1|side|3.5|300|900|5.2|6|AH36\n2|P2|side|4.5|320|950|5.4|7|AH36",
        "ID|Zone|x [m]|Spacing [mm]|Span|Thk|Material|Weight\n|-|m|mm|mm|mm|-|t
         P1|side|3.5|300|900|6|AH36|0.8\nP2|ｓｉｄｅ|４．５|320|950|7|AH36|0.9",
        "units|name|P1|P2\n|zone|side|side\nmm|x|3500|4500\nm|s|0.3|0.32\ncm|l|90|95\nmm|t|6|7\n|material|AH36|AH36",
        "ID|x [m]|Spacing [mm]|Span [mm]|t [mm]|Material\nSide plating\nP1|3.5|300|900|6|AH36
         ID|x [m]|Spacing [mm]|Span [mm]|t [mm]|Material\nSide\nP2|4.5|320|950|7|AH36",
    ];
    for (number, layout) in layouts.into_iter().enumerate() {
        let mut workbook = workbook(&[("Sheet1", layout)]);
        if number == 1 {
            let sheet = workbook.worksheet_from_index(0).unwrap();
            sheet.merge_range(0, 6, 0, 7, "Thickness [mm]", &Format::new()).unwrap();
        }
        assert_eq!(content(&saved(workbook)), content(&sheet("Plates", PLAIN)), "{layout}");
    }
}

#[test]
fn a_required_value_is_never_taken_for_the_fitted_one() {
    for header in ["ID|Zone|Span [mm]|Required thickness", "|||Required\nID|Zone|Span [mm]|Thickness [mm]"] {
        let design = sheet("Plates", &format!("{header}\nP1|side|900|5.2"));
        assert_eq!(design.rows(&plates::SHEET)[0].cells.number(plates::THICKNESS), None, "{header}");
    }
}

#[test]
fn two_columns_for_one_value_must_agree() {
    let design = sheet("Plates", "ID|Zone|Thickness [mm]|Thickness [in]\nP1|side|6.35|0.25\nP2|side|6|0.5");
    let rows = design.rows(&plates::SHEET);
    assert_eq!(rows[0].cells.number(plates::THICKNESS), Some(6.35));
    assert!(problem(&rows[1], plates::THICKNESS).contains("D3 differs"));
}

#[test]
fn a_mistyped_header_does_not_drop_a_condition() {
    let design = sheet("Plates", "ID|Zone|Thickness [mm]|Deck laod [kPa]\nP1|cargo deck|6|30");
    assert!(problem(&design.rows(&plates::SHEET)[0], member::DECK_LOAD).contains("did you mean \"Deck load\""));
}

#[test]
fn a_cell_merged_down_holds_for_each_row_and_hidden_things_are_noted() {
    let mut workbook = workbook(&[("Plates", &PLAIN.replace("side", "")), ("Old plates", PLAIN)]);
    let sheet = workbook.worksheet_from_index(0).unwrap();
    sheet.merge_range(1, 1, 2, 1, "side", &Format::new()).unwrap().set_row_hidden(2).unwrap();
    sheet.write(1_048_575, 16_383, "stray").unwrap();
    workbook.worksheet_from_index(1).unwrap().set_hidden(true);
    let design = saved(workbook);
    let [_, second] = design.rows(&plates::SHEET) else { panic!("{:?}", content(&design)) };
    assert_eq!(second.cells.choice(member::ZONE), Some(Zone::Side));
    assert_eq!(cell(second, member::ZONE).origin.describe(&second.source), "schedule.xlsx, Plates!B2");
    assert!(messages(&design).contains("1 hidden row read and checked like the rest: P2"));
    assert!(messages(&design).contains("sheet Old plates: the sheet is hidden"));
}

#[test]
fn several_tables_share_a_sheet() {
    let design = sheet(
        "Scantlings",
        "Principal particulars\nLOA|19.6|m||Speed (kn)|25\nBreadth, B|5.2|m||Service|pilot

         Stiffeners|||||||Pillars
         ID|Zone|Spacing|Span|Profile|Ends||ID|Load [kN]|Length [m]|Profile
         S1|side|300|900|FB 60x6|fixed||C1|40|2.1|CHS 60x5
         Primary members
         G1|side|900|2000|T 200x6/80x10|fixed

         ID|P1|P2\nZone|side|side\nSpacing [mm]|300|300\nSpan [mm]|900|900\nThickness [mm]|6|7",
    );
    let ids = |sheet| design.rows(sheet).iter().map(|row| row.id.as_str()).collect::<Vec<_>>().join(" ");
    let found = [&stiffeners::SHEET, &primary::SHEET, &pillars::SHEET, &plates::SHEET].map(ids);
    assert_eq!(found, ["S1", "G1", "C1", "P1 P2"]);
    let numbers = [vessel::LENGTH_OVERALL, vessel::BREADTH, vessel::SPEED].map(|item| design.vessel.cells.number(item));
    assert_eq!(numbers, [Some(19.6), Some(5.2), Some(25.0)]);
}

#[test]
fn a_table_that_cannot_be_understood_is_an_error() {
    let refused = |lines: &str| error(read("s.xlsx", workbook(&[("Sheet1", lines)]).save_to_buffer().unwrap()));
    let beams = "ID|Zone|Spacing|Span|Profile|Ends\nS1|side|300|900|FB 60x6|fixed";
    assert!(refused(beams).contains("Sheet1!A1: this table could be Stiffeners or Primary members"));
    let foreign = "Naam|Deel|Steek|Veld|Dikte|Staal\nP1|side|300|900|6|AH36\nP2|bottom|300|900|7|AH36";
    assert!(refused(foreign).contains("Sheet1!A2: these look like rows of members"));
    let second = format!("{PLAIN}\n\nNaam|Deel|Plaats|Lengte|Steek|Dikte\nP3|side|5|900|300|6");
    assert!(refused(&second).contains("Sheet1!A5: this looks like the header of another table"));
}

#[test]
fn particulars_with_two_numbers_are_not_chosen_between() {
    let design = sheet("Vessel", "|Rev A|Rev B\nSpeed [kn]|20|25\nDepth [m]|2.5|2.5");
    assert!(problem(&design.vessel, vessel::SPEED).contains("C2 holds another number"));
    assert_eq!(design.vessel.cells.number(vessel::DEPTH), Some(2.5));
}

#[test]
fn headed_particulars_may_have_their_columns_in_any_order() {
    let plain = content(&sheet("Vessel", "Depth|2.5|m\nService|pilot"));
    for lines in ["Unit|Value|Item\nmm|2500|Depth\n|pilot|Service", "Item|Unit|Value\nDepth|cm|250\nService||pilot"] {
        assert_eq!(content(&sheet("Vessel", lines)), plain, "{lines}");
    }
}

#[test]
fn a_remark_is_not_taken_for_a_label() {
    let design = sheet("Vessel", "Item|Value|Unit|Remarks\nWaterline length|18|m|At the design draught.");
    assert_eq!(content(&design), [" Vessel: Waterline length=18"]);
}

#[test]
fn a_mapping_teaches_an_offices_words() {
    let settings = "[sheets]\nBeplating = 'Plates'\nOud = 'ignore'\n[words]\nzijde = 'side'\n[columns]\nNaam = 'ID'
        Deel = 'Zone'\nPlaats = 'x [m]'\nSteek = 'Spacing [mm]'\nVeld = 'Span'\nDikte = 'Thickness'\nStaal = 'Material'";
    let mapping: Mapping = toml::from_str(settings).unwrap();
    let lines =
        "Naam|Deel|Plaats|Steek|Veld [m]|Dikte (mm)|Staal\nP1|zijde|3.5|300|0.9|6|AH36\nP2|Zijde|4.5|320|0.95|7|AH36";
    let bytes = workbook(&[("Beplating", lines), ("Oud", PLAIN)]).save_to_buffer().unwrap();
    let read = schedule::read("s.xlsx", &bytes, &mapping).unwrap();
    assert_eq!(content(&schedule::assemble(&[&read], &[], Source::file("s"))), content(&sheet("Plates", PLAIN)));

    let slip = toml::from_str::<Mapping>("[columns]\nDikte = 'Thicknes'").unwrap_err();
    assert!(slip.to_string().contains("did you mean \"Thickness\""), "{slip}");
}

#[test]
fn every_declared_sheet_is_recognised_by_each_of_its_names() {
    for declared in SHEETS {
        let id = declared.identified.then(|| "ID".to_owned());
        let headers: Vec<_> = id.into_iter().chain(declared.columns().map(Column::header)).collect();
        let names = declared.identified.then_some("ID").into_iter().chain(declared.columns().map(|c| c.name));
        let names: Vec<_> = names.map(Some).collect();
        for name in declared.aka.iter().chain([&declared.name]) {
            let schedule = read(&format!("{name}.tsv"), headers.join("\t") + "\n").unwrap();
            let [table] = &schedule.layout[..] else { panic!("{name}: {:?}", schedule.layout) };
            assert_eq!(table.taken_for, declared.name);
            assert_eq!(table.columns.iter().map(|column| column.taken_as).collect::<Vec<_>>(), names, "{name}");
        }
    }
}
