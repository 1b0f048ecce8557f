//! File formats, encodings and limits.

use std::io::{Cursor, Write};

use hullcheck_importers::schedule::workbook::MOST_ROWS;
use hullcheck_model::schema::{member, plates};
use rust_xlsxwriter::{Format, Formula};
use zip::write::SimpleFileOptions;

use crate::support::*;

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn text_files_are_read_in_any_encoding() {
    let text = "ID;Zone;Deadrise;Remarks\r\nПалуба 1;bottom;12,5°;обшивка днища в носовой части корпуса\r\n";
    let wide = |bytes: fn(u16) -> [u8; 2], mark: &str| {
        mark.encode_utf16().chain(text.encode_utf16()).flat_map(bytes).collect()
    };
    let files: [Vec<u8>; 5] = [
        format!("\u{feff}sep=;\r\n{text}").into(),
        text.replace(';', "\t").into(),
        wide(u16::to_le_bytes, "\u{feff}"),
        wide(u16::to_be_bytes, ""),
        encoding_rs::WINDOWS_1251.encode(text).0.into(),
    ];
    for bytes in files {
        assert_eq!(content(&design(&[("Plates.csv", bytes)]))[1], "Plates Палуба 1: Deadrise=12.5, Zone=bottom");
    }
}

/// No library at hand writes xlsb, so the records are put together from the format's specification.
#[test]
fn xlsb_is_read_with_its_hidden_rows() {
    let record = |kind: u16, body: &[u8]| {
        let kind = if kind < 128 { vec![kind as u8] } else { vec![kind as u8 | 0x80, (kind >> 7) as u8] };
        [&kind, &[body.len() as u8][..], body].concat()
    };
    let wide = |text: &str| -> Vec<u8> {
        (text.len() as u32).to_le_bytes().into_iter().chain(text.encode_utf16().flat_map(u16::to_le_bytes)).collect()
    };
    let row = |index: u8, flags: u8| record(0, &[index, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, flags, 0, 0, 0, 0, 0]);
    let cell = |kind, column: u8, value: &[u8]| record(kind, &[&[column, 0, 0, 0, 0, 0, 0, 0], value].concat());
    let entry = record(156, &[vec![0; 8], wide("rId1"), wide("Plates")].concat());
    let book = [record(131, &[]), record(143, &[]), entry, record(144, &[]), record(157, &[0; 26]), record(132, &[])];
    let sheet = [
        record(129, &[]),
        record(148, &[0; 16]),
        record(145, &[]),
        row(0, 0),
        cell(6, 0, &wide("ID")),
        cell(6, 1, &wide("Thickness [mm]")),
        row(1, 0x10),
        cell(6, 0, &wide("P1")),
        cell(5, 1, &6.5f64.to_le_bytes()),
        record(146, &[]),
        record(130, &[]),
    ];
    let types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind, target| {
        format!(r#"<Relationships><Relationship Id="rId1" Type="{types}/{kind}" Target="{target}"/></Relationships>"#)
    };
    let bytes = zipped(&[
        ("_rels/.rels", relation("officeDocument", "xl/workbook.bin").as_bytes()),
        ("xl/workbook.bin", &book.concat()),
        ("xl/_rels/workbook.bin.rels", relation("worksheet", "worksheets/sheet1.bin").as_bytes()),
        ("xl/worksheets/sheet1.bin", &sheet.concat()),
    ]);
    let design = design(&[("schedule.xlsb", bytes)]);
    assert_eq!(content(&design)[1], "Plates P1: Thickness=6.5");
    assert!(messages(&design).contains("1 hidden row"));
}

#[test]
#[ignore = "needs LibreOffice"]
fn xls_and_ods_keep_merges_errors_hidden_things_and_far_cells() {
    let lines = "ID|Zone|Span [mm]|Thickness [mm]\nP1||900|6\nP2||900";
    let mut workbook = workbook(&[("Plates", lines), ("Old plates", lines)]);
    let sheet = workbook.worksheet_from_index(0).unwrap();
    sheet.merge_range(1, 1, 2, 1, "side", &Format::new()).unwrap().set_row_hidden(2).unwrap();
    sheet.write(2, 3, Formula::new("=1/0").set_result("#DIV/0!")).unwrap().write(65_000, 250, "stray").unwrap();
    workbook.worksheet_from_index(1).unwrap().set_hidden(true);
    let bytes = [workbook.save_to_buffer().unwrap()];
    for format in ["xls", "ods"] {
        let design = design(&[(&format!("schedule.{format}"), &convert(&bytes, format)[0])]);
        let [_, second] = design.rows(&plates::SHEET) else { panic!("{format}: {:?}", content(&design)) };
        assert!(second.cells.choice(member::ZONE).is_some(), "{format}");
        assert!(problem(second, plates::THICKNESS).contains("#DIV/0!"), "{format}");
        assert!(messages(&design).contains("1 hidden row") && messages(&design).contains("is hidden"), "{format}");
    }
}

#[test]
fn files_past_the_limits_are_refused() {
    assert!(error(read("Plates.csv", "a\n".repeat(MOST_ROWS + 1))).contains("over the limit"));

    let mut bytes = zipped(&[("xl/workbook.xml", b"<workbook/>")]);
    let directory = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    bytes[directory + 24..][..4].copy_from_slice(&(2u32 << 30).to_le_bytes());
    assert!(error(read("schedule.xlsx", bytes)).contains("over the limit"));
}

#[test]
fn a_workbook_cut_off_anywhere_is_an_error() {
    let whole = workbook(&[("Plates", "ID|Zone|Span [mm]\nP1|side|900")]).save_to_buffer().unwrap();
    for length in (0..whole.len()).step_by(97) {
        assert!(error(read("schedule.xlsx", &whole[..length])).contains("cut off or damaged"), "{length}");
    }
}
