//! Blank schedules and annotated copies.

use calamine::{Data, Range, Reader, Xlsx, open_workbook};
use hullcheck_checker::{CheckKind, registry};
use hullcheck_importers::schedule::workbook::Package;
use hullcheck_importers::schedule::{self, Mapping};
use hullcheck_model::schema::{SHEETS, overrides, vessel};
use hullcheck_model::{Book, Choices, Source};
use rust_xlsxwriter::{Format, Formula, Note, Workbook};

use crate::support::*;

fn cells(project: &Project, file: &str, sheet: &str) -> Range<Data> {
    open_workbook::<Xlsx<_>, _>(project.path(file)).unwrap().worksheet_range(sheet).unwrap()
}

fn text(cells: &Range<Data>, at: (u32, u32)) -> String {
    cells.get_value(at).map(ToString::to_string).unwrap_or_default()
}

/// The XML of the notes on a workbook's first sheet.
fn notes(bytes: &[u8]) -> String {
    let mut package = Package::open(bytes).unwrap();
    let sheet = package.sheet_parts().unwrap().remove(0).1;
    let part = package.related(&sheet, "comments").unwrap().unwrap();
    String::from_utf8(package.bytes(&part).unwrap()).unwrap()
}

#[test]
fn a_blank_schedule_for_every_book_reads_back_as_nothing_submitted() {
    let project = Project::empty();
    let books: Vec<_> = Book::ALL.iter().map(|book| book.label()).collect();
    project.run(&["init", ".", "--rules", &books.join(",")]).exits(0);

    let read = schedule::read("schedule.xlsx", &project.read("schedule.xlsx"), &Mapping::default()).unwrap();
    assert_eq!(read.diagnostics, []);
    for table in &read.layout {
        assert_eq!(&*table.tab, table.taken_for);
        assert!(table.lacking.is_empty() && table.columns.iter().all(|column| column.taken_as.is_some()), "{table}");
    }
    let declared = registry().checks().filter(|check| check.kind == CheckKind::Declaration).count();
    let is_expected = |name: &str| name != overrides::SHEET.name && (name != "Declarations" || declared > 0);
    for sheet in SHEETS.iter().filter(|sheet| is_expected(sheet.name)) {
        let table = read.layout.iter().find(|table| table.taken_for == sheet.name).expect(sheet.name);
        assert_eq!(table.rows, if sheet.name == "Declarations" { declared } else { 0 }, "{table}");
    }

    let design = schedule::assemble(&[&read], &[], Source::file("schedule.xlsx"));
    let filled: Vec<_> =
        design.vessel.cells.iter().filter(|(_, cell)| !cell.is_blank()).map(|(item, _)| item).collect();
    assert_eq!((filled, design.books().0), (vec![vessel::RULES.0], Book::ALL.to_vec()));
    let assessment = hullcheck_checker::assess(design.into());
    assert!(assessment.coverage.iter().all(|entry| !entry.topic_submitted || entry.check.topic.name == "Scope"));
}

#[test]
fn init_never_overwrites_and_adds_a_topic_as_a_new_file() {
    let project = Project::small();
    project.write("schedule.xlsx", workbook("Pillars", "ID,Load [kN],Length [mm]"));
    let before = project.read("schedule.xlsx");
    project.run(&["init", "."]).exits(2).says("is left as it is");
    assert_eq!(project.read("schedule.xlsx"), before);

    project.run(&["init", ".", "--topic", "local structure"]).exits(0).says("local-structure.xlsx");
    let sheets = project.sheets("local-structure.xlsx");
    assert!(sheets.iter().any(|(name, _)| name == "Stiffeners"));
    assert!(sheets.iter().all(|(_, text)| !text.contains("Rule length ")));
    project.run(&["init", ".", "--topic", "local structure"]).exits(2).says("is left as it is");
    project.run(&["init", ".", "--topic", "pilars"]).exits(2).says("Did you mean \"Pillars\"?");
    project.check().exits(0);
}

#[test]
fn beside_an_export_only_what_it_lacks_is_asked_for() {
    let project = Project::of_fixture("pilot-boat");
    for entry in std::fs::read_dir(&project.folder).unwrap().map(|entry| entry.unwrap().path()) {
        if entry.extension().is_some_and(|ending| ending == "xlsx" || ending == "csv") {
            std::fs::remove_file(entry).unwrap();
        }
    }
    project.check().exits(1).says("hullcheck init").says("Displacement");
    project.run(&["init", "."]).exits(0);
    let sheets = project.sheets("schedule.xlsx");
    assert!(sheets.iter().all(|(name, _)| name != "Plates" && name != "Stiffeners"));
    assert!(sheets[0].1.contains("Displacement") && !sheets[0].1.contains("Scantling numeral"));
    project.check().exits(1).says("schedule.xlsx, Vessel!B");
}

#[test]
fn a_range_of_frames_asks_as_much_as_its_worst_frame() {
    let project = Project::small();
    project.write("Frames.csv", "Frame,x [m],Spacing [mm]\n0,0,800\n");
    let row = |at: String| format!("{at},bottom,{at},0.3,18,300,800,12,5083-H116\n");
    let rows: String = (2..=19).map(|frame| format!("Fr {frame}")).chain(["Fr 2-19".into()]).map(row).collect();
    project.write("Plates.csv", format!("ID,Zone,x,z [m],Deadrise [deg],s [mm],l [mm],t [mm],Material\n{rows}"));
    project.check().exits(0);
    let results = project.results();
    let most = |wanted: fn(&str) -> bool| {
        let rows = results["results"].as_array().unwrap().iter().filter(|row| row["quantity"] == "thickness");
        let rows = rows.filter(|row| wanted(row["subject"].as_str().unwrap()));
        rows.filter_map(|row| row["required"].as_f64()).fold(0.0, f64::max)
    };
    assert!(most(|id| id == "Fr 2-19") >= most(|id| id != "Fr 2-19"));
    assert!(most(|id| id == "Fr 2-19") > most(|id| id == "Fr 2"));
}

/// An office's workbook: a title, a formula, a note of its own and a remark beside the table.
fn office_workbook() -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Plating").unwrap();
    let head = Format::new().set_bold().set_background_color("#FFFF00");
    sheet.merge_range(0, 1, 0, 8, "Shell & deck plating", &head).unwrap();
    let headers = ["Mark", "Zone", "x [m]", "z [m]", "s [mm]", "l [mm]", "Thk [mm]", "Grade"];
    sheet.write_row_with_format(2, 1, headers, &head).unwrap().set_column_range_width(1, 30, 12).unwrap();
    for (row, id) in (3..).zip(["P1", "P2", "P3"]) {
        sheet.write_row(row, 1, [id, "side"]).unwrap().write_row(row, 3, [8.0, 1.4, 300.0, 800.0]).unwrap();
        sheet.write(row, 8, "5083-H116").unwrap();
    }
    sheet.write(3, 7, Formula::new("=H5*8").set_result(AMPLE.to_string())).unwrap();
    sheet.write(4, 7, TOO_THIN).unwrap().write(5, 7, "tbd").unwrap().write(4, 10, "ask the yard").unwrap();
    sheet.insert_note(4, 7, &Note::new("To save weight")).unwrap();
    workbook.save_to_buffer().unwrap()
}

fn checked_office() -> Project {
    let project = Project::empty();
    project.write("Vessel.csv", VESSEL);
    project.write("hull/plates.xlsx", office_workbook());
    project.check().exits(1);
    project
}

const COPY: &str = "checks/hull-plates-annotated.xlsx";

#[test]
fn an_xlsx_is_copied_with_its_formulas_and_notes_and_gains_verdicts() {
    let project = checked_office();
    let copy = cells(&project, COPY, "Plating");
    assert_eq!([2, 3, 4, 5].map(|row| text(&copy, (row, 11))), ["Verdict", "pass", "fail", "needs-data"]);
    assert_eq!(text(&copy, (4, 10)), "ask the yard");
    let results = project.results();
    let failed = results["results"].as_array().unwrap().iter().filter(|row| row["subject"] == "P2");
    let worst = failed.filter_map(|row| Some((row["utilisation"].as_f64()?, row))).max_by(|a, b| a.0.total_cmp(&b.0));
    let (utilisation, worst) = worst.unwrap();
    assert_eq!(copy.get_value((4, 12)), worst["required"].as_f64().map(Data::Float).as_ref());
    assert_eq!(copy.get_value((4, 14)), Some(&Data::Float(utilisation)));
    assert_eq!(text(&copy, (4, 15)), format!("bcs-hsc {}", worst["clause"].as_str().unwrap()));

    let formulas = open_workbook::<Xlsx<_>, _>(project.path(COPY)).unwrap().worksheet_formula("Plating").unwrap();
    assert_eq!(formulas.get_value((3, 7)).unwrap(), "H5*8");
    let notes = notes(&project.read(COPY));
    assert_eq!(notes.matches("ref=\"H5\"").count(), 1);
    for words in ["To save weight", "Fails bcs-hsc", "ref=\"H6\"", "not decided"] {
        assert!(notes.contains(words), "{words}");
    }
}

#[test]
fn a_text_file_gives_an_xlsx_with_verdicts_below_a_transposed_table() {
    let project = Project::small();
    let rows = "Zone;side;side\nx [m];8;8\nz [m];1,4;1,4\nSpacing [mm];300;300\nSpan [mm];800;800\nMaterial;5083;5083";
    project.write("Plates.csv", format!("ID;=1+1;P2\n{rows}\nThickness [mm];12;1,5\n"));
    project.check().exits(1);
    let copy = cells(&project, "checks/Plates-annotated.xlsx", "Plates");
    assert_eq!([0, 1, 2].map(|column| text(&copy, (8, column))), ["Verdict", "pass", "fail"]);
    assert_eq!([text(&copy, (0, 1)), text(&copy, (7, 2))], ["=1+1", "1,5"]);
    assert!(notes(&project.read("checks/Plates-annotated.xlsx")).contains("ref=\"C8\""));
}

#[test]
#[ignore = "needs LibreOffice"]
fn libreoffice_opens_the_copies_with_their_notes_and_formats() {
    let project = checked_office();
    let profile = project.parent.path().join("profile").display().to_string().replace('\\', "/");
    let mut soffice = std::process::Command::new("soffice");
    soffice.arg(format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/')));
    soffice.args(["--headless", "--convert-to", "fods", COPY, "checks/Vessel-annotated.xlsx"]);
    Call::of(soffice.current_dir(&project.folder)).exits(0);
    let opened = String::from_utf8(project.read("hull-plates-annotated.fods")).unwrap();
    assert_eq!(opened.matches("<office:annotation ").count(), 2);
    for kept in ["table:number-columns-spanned=\"8\"", "fo:background-color=\"#ffff00\"", "[.H5]*8", "needs-data"] {
        assert!(opened.contains(kept), "{kept}");
    }
    assert!(String::from_utf8(project.read("Vessel-annotated.fods")).unwrap().contains("Rule length"));
}
