//! xlsb: calamine reads the values and merges, and the hidden rows are taken from the records.

use std::io::Cursor;

use calamine::{Reader, Xlsb};

use super::{Budget, Fault, Grid, Package, area, datum, worksheets};

const ROW_HEADER: usize = 0;
const SHEET_ENTRY: usize = 156;

pub(super) fn read(bytes: &[u8], package: &mut Package<'_>) -> Result<Vec<Grid>, Fault> {
    let mut workbook = Xlsb::new(Cursor::new(bytes))?;
    let mut grids = worksheets(workbook.sheets_metadata());
    let (relations, directory) = (package.relations("xl/workbook.bin")?, package.bytes("xl/workbook.bin")?);
    let mut budget = Budget::default();
    for grid in &mut grids {
        grid.merges = workbook.merge_cells_by_sheet_name(&grid.name)?.iter().map(area).collect();
        let mut cells = workbook.worksheet_cells_reader(&grid.name)?;
        while let Some(cell) = cells.next_cell()? {
            if let Some(read) = datum(cell.get_value()) {
                budget.push(grid, cell.get_position().0, cell.get_position().1, read)?;
            }
        }
        let part = records(&directory, SHEET_ENTRY).find_map(|entry| {
            let (id, rest) = wide_text(entry.get(8..)?)?;
            relations.iter().find(|relation| relation.0 == id && wide_text(rest).is_some_and(|n| n.0 == *grid.name))
        });
        if let Some((_, _, part)) = part {
            grid.hidden_rows = records(&package.bytes(part)?, ROW_HEADER)
                .filter(|row| row.get(11).is_some_and(|flags| flags & 0x10 != 0))
                .filter_map(|row| row.first_chunk().copied().map(u32::from_le_bytes))
                .collect();
        }
    }
    Ok(grids)
}

/// The bodies of the records of one kind. Kind and length are each written seven bits to the byte.
fn records(mut bytes: &[u8], wanted: usize) -> impl Iterator<Item = &[u8]> {
    fn number(bytes: &mut &[u8]) -> Option<usize> {
        let length = bytes.iter().take(4).position(|byte| byte & 0x80 == 0)? + 1;
        Some(bytes.split_off(..length)?.iter().rev().fold(0, |sum, byte| sum << 7 | usize::from(byte & 0x7F)))
    }
    std::iter::from_fn(move || {
        let (kind, length) = (number(&mut bytes)?, number(&mut bytes)?);
        Some((kind, bytes.split_off(..length)?))
    })
    .filter_map(move |(kind, body)| (kind == wanted).then_some(body))
}

fn wide_text(bytes: &[u8]) -> Option<(String, &[u8])> {
    let (length, rest) = bytes.split_first_chunk()?;
    let (text, rest) = rest.split_at_checked((u32::from_le_bytes(*length) as usize).checked_mul(2)?)?;
    Some((encoding_rs::UTF_16LE.decode_without_bom_handling(text).0.into_owned(), rest))
}
