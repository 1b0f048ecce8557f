use std::collections::BTreeMap;
use std::io::Cursor;
use std::sync::Arc;

use calamine::{Data, Range, Reader, Xlsx};
use hullcheck_checker::Assessment;
use hullcheck_exporters::{SheetOptions, check_sheets};
use hullcheck_importers::schedule::{self, Mapping};
use hullcheck_model::Source;

const VESSEL: &str = "Item,Value,Unit
Name,Smith & Sons 7,
Rules,bcs-hsc,
Hull form,monohull,
Service,pilot,
Service area,K6,
Rule length,16,m
Breadth,5,m
Waterline breadth,4,m
Depth,2.5,m
Draught,1,m
Displacement,32.8,t
Speed,20,kn
LCG,6.4,m
Deadrise at LCG,20,deg
Significant wave height,1,m
";
const PLATES: &str = "ID,Zone,x [m],z [m],Deadrise [deg],Spacing [mm],Span [mm],Thickness [mm],Material
P1,bottom,6.4,0.5,20,400,1000,6.25,A
=1+1,side,12,1.5,,450,1000,2.5,A
P3,weather deck,9,2.5,,,1000,4,5083-H116
";
const STIFFENERS: &str =
    "ID,Zone,Direction,x [m],z [m],Deadrise [deg],Spacing [mm],Span [mm],Ends,Profile,Plate thickness [mm],Material
S1,bottom,longitudinal,9,0.5,20,310,1100,continuous,L 75x50x6,5,6082-T6
";
const PRIMARY: &str =
    "ID,Zone,Direction,x [m],z [m],Deadrise [deg],Spacing [mm],Span [mm],Ends,Profile,Plate thickness [mm],Material
F1,wet deck,transverse,6,4.5,0,1000,1200,general,FB 60x5,5,A
";

/// A small craft, with the first `from` in its schedule replaced by `to`.
pub fn craft_with(from: &str, to: &str) -> Assessment {
    let files = [
        ("Vessel.csv", VESSEL),
        ("Plates.csv", PLATES),
        ("Stiffeners.csv", STIFFENERS),
        ("Primary members.csv", PRIMARY),
    ];
    assert!(from.is_empty() || files.iter().filter(|(_, text)| text.contains(from)).count() == 1, "{from}");
    let read = files
        .map(|(file, text)| schedule::read(file, text.replacen(from, to, 1).as_bytes(), &Mapping::default()).unwrap());
    hullcheck_checker::assess(Arc::new(schedule::assemble(&read.each_ref(), &[], Source::file("Vessel.csv"))))
}

pub fn craft() -> Assessment {
    craft_with("", "")
}

pub fn workbook(assessment: &Assessment) -> Vec<u8> {
    check_sheets(assessment, SheetOptions { revision: 1, ..SheetOptions::default() }).unwrap()
}

pub type Sheets = BTreeMap<String, Range<Data>>;

pub fn stored(bytes: &[u8]) -> Sheets {
    Xlsx::new(Cursor::new(bytes)).unwrap().worksheets().into_iter().collect()
}

/// The row and column of the first cell under `header` in a row that starts with `member`.
pub fn locate(sheet: &Range<Data>, member: &str, header: &str) -> (usize, usize) {
    let column = sheet.cells().find(|(.., cell)| **cell == header).unwrap().1;
    (sheet.rows().position(|row| row[0] == member).unwrap(), column)
}

pub fn text(sheet: &Range<Data>) -> String {
    sheet.used_cells().map(|(.., cell)| format!("{cell}\n")).collect()
}
