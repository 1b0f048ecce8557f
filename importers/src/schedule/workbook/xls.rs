//! xls. calamine holds every cell between the first and the last, so the empty rows are closed up before it reads.

use std::collections::BTreeSet;
use std::io::{Cursor, Read, Write};
use std::ops::Range;

use calamine::{Data, DataRef, Reader, Xls};
use cfb::CompoundFile;

use super::{Budget, Fault, Grid, area, datum, worksheets};

/// The records that hold a value, each of which starts with its row.
const CELLS: [u16; 8] = [0x0006, 0x00BD, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E];
const PASSWORD: u16 = 0x002F;
const SHEET_ENTRY: u16 = 0x0085;
const DIMENSIONS: u16 = 0x0200;
const ROW: u16 = 0x0208;
const END: u16 = 0x000A;

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Grid>, Fault> {
    let mut file = CompoundFile::open(Cursor::new(bytes))?;
    if file.is_stream("EncryptedPackage") {
        return Err(Fault::Protected);
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let name = name.ok_or(Fault::Foreign("a document that is no workbook"))?;
    let mut stream = Vec::new();
    file.open_stream(name)?.read_to_end(&mut stream)?;
    if records(&stream, 0).take(8).any(|(kind, _)| kind == PASSWORD) {
        return Err(Fault::Protected);
    }
    let hidden_rows = hidden_rows(&stream);
    let rows = close_up(&mut stream);
    let mut closed = CompoundFile::create(Cursor::new(Vec::new()))?;
    closed.create_stream(name)?.write_all(&stream)?;
    let mut workbook = Xls::new(Cursor::new(closed.into_inner().into_inner()))?;

    let (names, mut budget) = (workbook.sheet_names(), Budget::default());
    let mut grids = worksheets(workbook.sheets_metadata());
    for grid in &mut grids {
        let hidden = names.iter().zip(&hidden_rows).find(|(name, _)| ***name == *grid.name);
        grid.hidden_rows = hidden.map(|(_, rows)| rows.clone()).unwrap_or_default();
        grid.merges = workbook.merge_cells_by_sheet_name(&grid.name)?.iter().map(area).collect();
        let range = workbook.worksheet_range(&grid.name)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            if let (Some(row), Some(read)) = (rows.get(top as usize + row), datum(&borrowed(value))) {
                budget.push(grid, u32::from(*row), left + column as u32, read)?;
            }
        }
    }
    Ok(grids)
}

fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::Bool(yes) => DataRef::Bool(*yes),
        Data::DateTime(date) => DataRef::DateTime(*date),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}

fn word(stream: &[u8], at: usize) -> Option<u16> {
    stream.get(at..)?.first_chunk().copied().map(u16::from_le_bytes)
}

/// The kind and body of each record from `start` on.
fn records(stream: &[u8], mut start: usize) -> impl Iterator<Item = (u16, Range<usize>)> {
    std::iter::from_fn(move || {
        let kind = word(stream, start)?;
        let body = start + 4..start + 4 + usize::from(word(stream, start + 2)?);
        start = body.end;
        (body.end <= stream.len()).then_some((kind, body))
    })
}

/// Where the records of each sheet start, in the order of the sheets.
fn sheet_starts(stream: &[u8]) -> Vec<usize> {
    records(stream, 0)
        .take_while(|(kind, _)| *kind != END)
        .filter(|(kind, _)| *kind == SHEET_ENTRY)
        .filter_map(|(_, body)| stream[body].first_chunk().map(|start| u32::from_le_bytes(*start) as usize))
        .collect()
}

fn sheet_records(stream: &[u8], start: usize) -> impl Iterator<Item = (u16, Range<usize>)> {
    records(stream, start).take_while(|(kind, _)| *kind != END)
}

fn hidden_rows(stream: &[u8]) -> Vec<Vec<u32>> {
    let of_sheet = |start| {
        sheet_records(stream, start)
            .filter(|(kind, body)| *kind == ROW && stream[body.clone()].get(12).is_some_and(|flags| flags & 0x20 != 0))
            .filter_map(|(_, body)| word(stream, body.start).map(u32::from))
            .collect()
    };
    sheet_starts(stream).into_iter().map(of_sheet).collect()
}

/// Numbers the rows in use from 0 without gaps, and gives their true numbers.
fn close_up(stream: &mut [u8]) -> Vec<u16> {
    let all: Vec<_> = sheet_starts(stream).into_iter().flat_map(|start| sheet_records(stream, start)).collect();
    let cells: Vec<(usize, u16)> = all
        .iter()
        .filter(|(kind, body)| CELLS.contains(kind) && body.len() >= 2)
        .filter_map(|(_, body)| Some((body.start, word(stream, body.start)?)))
        .collect();
    let rows: Vec<u16> = cells.iter().map(|cell| cell.1).collect::<BTreeSet<_>>().into_iter().collect();
    for (at, row) in cells {
        stream[at..at + 2].copy_from_slice(&(rows.partition_point(|used| *used < row) as u16).to_le_bytes());
    }
    for (_, body) in all.into_iter().filter(|(kind, _)| *kind == DIMENSIONS) {
        stream[body].fill(0);
    }
    rows
}
