//! LibreOffice, forced to recalculate, must get what hullcheck gets.

use std::io::{Cursor, Read, Write};
use std::process::Command;
use std::sync::Arc;

use calamine::{Data, Reader, Xlsx};
use hullcheck_checker::engine::specimen::specimen;
use hullcheck_model::cell_name;
use zip::write::SimpleFileOptions;

use crate::support::*;

/// Without this, LibreOffice keeps the stored results and the tests would prove nothing.
const ALWAYS_RECALCULATE: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>"#;

fn recalculated(workbooks: &[Vec<u8>]) -> Vec<Sheets> {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    std::fs::create_dir_all(path("profile/user")).unwrap();
    std::fs::write(path("profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE).unwrap();
    let names: Vec<_> = (0..workbooks.len()).map(|n| format!("{n}.xlsx")).collect();
    names.iter().zip(workbooks).for_each(|(name, bytes)| std::fs::write(path(name), bytes).unwrap());
    let mut soffice = Command::new("soffice");
    soffice.arg(format!("-env:UserInstallation=file://{}", path("profile").display()));
    soffice.args(["--headless", "--convert-to", "xlsx", "--outdir", "out"]).args(&names).current_dir(folder.path());
    assert!(soffice.output().unwrap().status.success());
    names.iter().map(|name| stored(&std::fs::read(path("out").join(name)).unwrap())).collect()
}

/// Every formula of `expected` must have its stored result in `got`.
fn assert_same_results(expected: &[u8], got: &Sheets, label: &str) {
    let (mut book, values) = (Xlsx::new(Cursor::new(expected)).unwrap(), stored(expected));
    let (mut compared, mut faults) = (0, Vec::new());
    for (name, sheet) in values.iter().filter(|(name, _)| *name != "Summary") {
        let formulas = book.worksheet_formula(name).unwrap();
        let (top, left) = formulas.start().unwrap_or_default();
        for (row, column, formula) in formulas.used_cells() {
            let at = (top + row as u32, left + column as u32);
            let (ours, theirs) = (sheet.get_value(at), got[name].get_value(at));
            let same = match (ours, theirs) {
                (Some(Data::Float(a)), Some(Data::Float(b))) => (a - b).abs() <= 1e-7 * a.abs() + 1e-9,
                _ => ours == theirs,
            };
            if !same {
                let symbol = sheet.get_value((at.0, 0));
                faults
                    .push(format!("{name}!{} {symbol:?} ={formula}: {ours:?}, not {theirs:?}", cell_name(at.0, at.1)));
            }
            compared += 1;
        }
    }
    assert!(
        compared > 50 && faults.is_empty(),
        "{label}: {} of {compared} differ\n{}",
        faults.len(),
        faults[..faults.len().min(12)].join("\n")
    );
}

/// The workbook after `value`, or nothing, is typed into one cell.
fn typed(bytes: &[u8], sheet: &str, (row, column): (usize, usize), value: Option<f64>) -> Vec<u8> {
    let position = Xlsx::new(Cursor::new(bytes)).unwrap().sheet_names().iter().position(|name| name == sheet).unwrap();
    let (mut old, mut new) =
        (zip::ZipArchive::new(Cursor::new(bytes)).unwrap(), zip::ZipWriter::new(Cursor::new(Vec::new())));
    for index in 0..old.len() {
        let (mut part, mut xml) = (old.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        let name = part.enclosed_name().unwrap().to_string_lossy().into_owned();
        if name == format!("xl/worksheets/sheet{}.xml", position + 1) {
            let start = xml.find(&format!("<c r=\"{}\"", cell_name(row as u32, column as u32))).unwrap();
            let content = start + xml[start..].find('>').unwrap() + 1..start + xml[start..].find("</c>").unwrap();
            assert!(!xml[content.clone()].contains("<f>"), "an input cell holds no formula");
            xml.replace_range(content, &value.map(|value| format!("<v>{value}</v>")).unwrap_or_default());
        }
        new.start_file(name, SimpleFileOptions::default()).unwrap();
        new.write_all(xml.as_bytes()).unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[test]
#[ignore = "needs LibreOffice"]
fn every_formula_of_every_book_gives_its_stored_result() {
    // A specimen is often outside a book, but its working is written all the same.
    let mut workbooks: Vec<_> =
        (0..6).map(|seed| workbook(&hullcheck_checker::assess(Arc::new(specimen(seed))))).collect();
    workbooks.push(workbook(&craft()));
    for (seed, (ours, theirs)) in workbooks.iter().zip(recalculated(&workbooks)).enumerate() {
        assert_same_results(ours, &theirs, &format!("workbook {seed}"));
        assert!(!text(&theirs["Summary"]).contains("EDITED"));
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_typed_value_gives_what_a_new_check_gives() {
    let bytes = workbook(&craft());
    let sheets = stored(&bytes);
    let edits = [
        ("Plates", "P1", "Thickness [mm]", 4.5, "1000,6.25", "1000,4.5"),
        ("Plates", "P1", "Spacing [mm]", 650.0, "20,400", "20,650"),
        ("Stiffeners", "S1", "Span [mm]", 1900.0, "310,1100", "310,1900"),
        ("Primary members", "F1", "Span [mm]", 2000.0, "1000,1200", "1000,2000"),
        ("Particulars", "V", "Value", 35.0, "Speed,20", "Speed,35"),
    ];
    let mut edited = edits
        .map(|(sheet, member, header, value, ..)| {
            typed(&bytes, sheet, locate(&sheets[sheet], member, header), Some(value))
        })
        .to_vec();
    edited.push(typed(&bytes, "Plates", locate(&sheets["Plates"], "=1+1", "Spacing [mm]"), None));
    let results = recalculated(&edited);
    for ((.., from, to), got) in edits.iter().zip(&results) {
        assert_same_results(&workbook(&craft_with(from, to)), got, to);
        assert!(text(&got["Summary"]).contains("EDITED"), "{to} changes no verdict");
    }
    assert_eq!(results[5]["Plates"][locate(&sheets["Plates"], "=1+1", "Verdict")], "RECHECK");
}
