//! xlsx and xlsm: calamine reads the values, while a second pass finds what it does not tell.

use std::io::{self, BufRead, BufReader, Cursor};

use calamine::{DataRef, Reader, Xlsx};
use quick_xml::events::BytesStart;
use rustc_hash::FxHashMap;

use super::{Area, Budget, Datum, Fault, Grid, MOST_ROWS, Package, attribute, cell_position, datum, worksheets};

pub(super) fn read(bytes: &[u8], package: &mut Package<'_>) -> Result<Vec<Grid>, Fault> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let mut grids = worksheets(workbook.sheets_metadata());
    let parts = package.sheet_parts()?;
    let (percent_styles, awaits_calculation) = (percent_styles(package)?, awaits_calculation(package)?);
    let mut budget = Budget::default();
    for grid in &mut grids {
        let part = parts.iter().find(|(name, _)| **name == *grid.name).map(|(_, part)| part);
        let (values, marks) = rayon::join(
            || values(&mut workbook, grid, &mut budget, awaits_calculation),
            || part.map_or_else(|| Ok(Marks::default()), |part| marks(package, part, &percent_styles)),
        );
        values?;
        let mut marks = marks?;
        marks.percentages.sort_unstable();
        for line in grid.lines.iter_mut().filter(|_| !marks.percentages.is_empty()) {
            for (column, datum) in &mut line.cells {
                if let Datum::Number(fraction) = *datum
                    && marks.percentages.binary_search(&(line.index, *column)).is_ok()
                {
                    *datum = Datum::Percent(fraction);
                }
            }
        }
        (grid.merges, grid.hidden_rows) = (marks.merges, marks.hidden_rows);
    }
    Ok(grids)
}

fn values(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    grid: &mut Grid,
    budget: &mut Budget,
    awaits_calculation: bool,
) -> Result<(), Fault> {
    let mut cells = workbook.worksheet_cells_reader(&grid.name)?;
    let mut shared: FxHashMap<*const u8, Option<Datum>> = FxHashMap::default();
    while let Some(cell) = cells.next_cell_with_formula_metadata()? {
        let read = match cell.value {
            DataRef::Empty if cell.formula.is_some() => Some(Datum::Uncalculated),
            // Libraries that cannot calculate store 0, and ask Excel to calculate when it opens the file.
            DataRef::Float(0.0) if cell.formula.is_some() && awaits_calculation => Some(Datum::Uncalculated),
            DataRef::SharedString(text) if shared.len() < 4096 || shared.contains_key(&text.as_ptr()) => {
                shared.entry(text.as_ptr()).or_insert_with(|| datum(&cell.value)).clone()
            }
            ref value => datum(value),
        };
        if let Some(read) = read {
            budget.push(grid, cell.pos.0, cell.pos.1, read)?;
        }
    }
    Ok(())
}

fn is_set(tag: &BytesStart<'_>, name: &str) -> bool {
    matches!(attribute(tag, name).as_deref(), Some("1" | "true"))
}

fn awaits_calculation(package: &mut Package<'_>) -> io::Result<bool> {
    let (workbook, mut awaits) = (package.workbook_part()?, false);
    package.each_element(&workbook, |element, tag| awaits |= element == "calcPr" && is_set(tag, "fullCalcOnLoad"))?;
    Ok(awaits)
}

/// The numbers of the cell styles that show a fraction as a percentage.
fn percent_styles(package: &mut Package<'_>) -> io::Result<Vec<String>> {
    let workbook = package.workbook_part()?;
    let Some(part) = package.related(&workbook, "styles")?.filter(|part| package.has(part)) else {
        return Ok(Vec::new());
    };
    let (mut formats, mut styles, mut next) = (vec!["9".to_owned(), "10".to_owned()], Vec::new(), None);
    package.each_element(&part, |element, tag| match (element, &mut next) {
        ("numFmt", None) => {
            let code = attribute(tag, "formatCode").unwrap_or_default().replace("\\%", "");
            if code.split('"').step_by(2).any(|unquoted| unquoted.contains('%')) {
                formats.extend(attribute(tag, "numFmtId"));
            }
        }
        ("cellXfs", _) => next = Some(0u32),
        ("xf", Some(index)) => {
            if attribute(tag, "numFmtId").is_some_and(|id| formats.contains(&id)) {
                styles.push(index.to_string());
            }
            *index += 1;
        }
        _ => {}
    })?;
    Ok(styles)
}

#[derive(Default)]
struct Marks {
    merges: Vec<Area>,
    hidden_rows: Vec<u32>,
    percentages: Vec<(u32, u32)>,
}

/// Skims a sheet's tags without parsing them all, which would double the time of reading.
fn marks(package: &mut Package<'_>, part: &str, percent_styles: &[String]) -> Result<Marks, Fault> {
    let mut reader = BufReader::with_capacity(1 << 16, package.reader(part)?);
    let (mut marks, mut piece, mut rows) = (Marks::default(), Vec::new(), 0u32);
    while reader.read_until(b'<', &mut piece)? > 0 && marks.merges.len() <= MOST_ROWS {
        let end = piece.iter().position(|byte| *byte <= b' ' || *byte == b'>').unwrap_or(0);
        let tag = || {
            let text = String::from_utf8_lossy(&piece);
            BytesStart::from_content(text.split('>').next().unwrap_or_default().trim_end_matches('/').to_owned(), end)
        };
        match piece[..end].rsplit(|byte| *byte == b':').next().filter(|_| piece[0] != b'/') {
            Some(b"row") => {
                rows = rows.saturating_add(1);
                if piece.windows(6).any(|word| word == b"hidden") && is_set(&tag(), "hidden") {
                    let number = attribute(&tag(), "r").and_then(|number| number.parse().ok());
                    marks.hidden_rows.push(number.unwrap_or(rows).saturating_sub(1));
                }
            }
            Some(b"c") if !percent_styles.is_empty() && piece.windows(3).any(|word| word == b" s=") => {
                let tag = tag();
                if attribute(&tag, "s").is_some_and(|style| percent_styles.contains(&style)) {
                    marks.percentages.extend(attribute(&tag, "r").and_then(|name| cell_position(&name)));
                }
            }
            Some(b"mergeCell") => marks.merges.extend(attribute(&tag(), "ref").and_then(|range| {
                let (first, last) = range.split_once(':')?;
                let ((top, left), (bottom, right)) = (cell_position(first)?, cell_position(last)?);
                Some(Area { top, left, bottom, right })
            })),
            _ => {}
        }
        piece.clear();
    }
    Ok(marks)
}
