//! An xlsx file with the values of a file in another format, each in its own cell.

use hullcheck_importers::schedule::workbook::{Datum, Grid};
use rust_xlsxwriter::{Format, Workbook, XlsxError};

/// The file, and the name that each grid's sheet has in it.
pub(super) fn rebuild(grids: &[Grid]) -> Result<(Vec<u8>, Vec<String>), XlsxError> {
    let (mut workbook, mut names) = (Workbook::new(), Vec::<String>::new());
    let (plain, percent) = (Format::new(), Format::new().set_num_format("0.0%"));
    let date = Format::new().set_num_format("yyyy-mm-dd");
    for grid in grids {
        let name = sheet_name(&grid.name, &names);
        let sheet = workbook.add_worksheet().set_name(&name)?.set_hidden(grid.hidden);
        names.push(name);
        for merge in &grid.merges {
            let size =
                u64::from(merge.bottom.abs_diff(merge.top) + 1) * u64::from(merge.right.abs_diff(merge.left) + 1);
            // A merge that Excel could not hold is left out; the value stays in its cell.
            if let (Ok(left), Ok(right), ..10_000) = (merge.left.try_into(), merge.right.try_into(), size) {
                let _ = sheet.merge_range(merge.top, left, merge.bottom, right, "", &plain);
            }
        }
        for line in &grid.lines {
            for (column, datum) in &line.cells {
                let (row, column) = (line.index, u16::try_from(*column).map_err(|_| XlsxError::RowColumnLimitError)?);
                match datum {
                    Datum::Date(serial) if *serial >= Datum::FIRST_REAL_DATE => {
                        sheet.write_with_format(row, column, *serial, &date)
                    }
                    Datum::Number(number) | Datum::Date(number) => sheet.write(row, column, *number),
                    Datum::Percent(fraction) => sheet.write_with_format(row, column, *fraction, &percent),
                    Datum::Bool(yes) => sheet.write(row, column, *yes),
                    Datum::Text(text) | Datum::Error(text) => match text.parse::<f64>() {
                        // A text file has no numbers of its own. "007" and "6.10" stay as they were typed.
                        Ok(number) if number.is_finite() && number.to_string() == **text => {
                            sheet.write(row, column, number)
                        }
                        _ => sheet.write_string(row, column, text.chars().take(32_767).collect::<String>()),
                    },
                    Datum::Uncalculated => continue,
                }?;
            }
        }
        for row in &grid.hidden_rows {
            sheet.set_row_hidden(*row)?;
        }
        sheet.set_autofit_max_row(200).set_autofit_max_width(220).autofit();
    }
    if let Some(first) = grids.iter().position(|grid| !grid.hidden) {
        workbook.worksheet_from_index(first)?.set_active(true);
    }
    Ok((workbook.save_to_buffer()?, names))
}

/// A text file's name may be too long for a sheet, or hold signs that Excel forbids.
fn sheet_name(wanted: &str, taken: &[String]) -> String {
    let name: String = wanted.replace(['[', ']', ':', '*', '?', '/', '\\'], " ").chars().take(31).collect();
    let name = name.trim_matches(['\'', ' ']);
    let is_free =
        |name: &str| !name.is_empty() && taken.iter().all(|other| other.to_lowercase() != name.to_lowercase());
    if is_free(name) { name.into() } else { format!("Sheet ({})", taken.len() + 1) }
}
