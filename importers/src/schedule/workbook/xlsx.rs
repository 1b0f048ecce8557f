//! xlsx and xlsm: calamine reads the values, while a second pass finds what it does not tell.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};
use memchr::memmem::Finder;
use memchr::{memchr, memrchr2};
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

/// Searches a sheet for the few tags that matter, since parsing them all would double the time of reading.
fn marks(package: &mut Package<'_>, part: &str, percent_styles: &[String]) -> Result<Marks, Fault> {
    const CHUNK: u64 = 1 << 16;
    let styles = percent_styles.iter().map(|style| format!(" s=\"{style}\""));
    let words = ["hidden=".to_owned(), "mergeCell ".to_owned()].into_iter().chain(styles);
    let finders: Vec<_> = words.map(|word| Finder::new(&word).into_owned()).collect();
    let mut reader = BufReader::with_capacity(CHUNK as usize, package.reader(part)?);
    let (mut marks, mut chunk) = (Marks::default(), Vec::new());
    while reader.by_ref().take(CHUNK).read_to_end(&mut chunk)? > 0 && marks.merges.len() <= MOST_ROWS {
        reader.read_until(b'>', &mut chunk)?;
        for at in finders.iter().flat_map(|finder| finder.find_iter(&chunk)) {
            if let (Some(open), Some(close)) = (memrchr2(b'<', b'>', &chunk[..at]), memchr(b'>', &chunk[at..]))
                && chunk[open] == b'<'
            {
                let text = String::from_utf8_lossy(&chunk[open + 1..at + close]);
                let text = text.trim_end_matches('/');
                marks.add(&BytesStart::from_content(text, text.find(char::is_whitespace).unwrap_or(0)));
            }
        }
        chunk.clear();
    }
    Ok(marks)
}

impl Marks {
    fn add(&mut self, tag: &BytesStart<'_>) {
        match tag.local_name().as_ref() {
            "row" if is_set(tag, "hidden") => {
                self.hidden_rows
                    .extend(attribute(tag, "r").and_then(|number| number.parse::<u32>().ok()?.checked_sub(1)));
            }
            "c" => self.percentages.extend(attribute(tag, "r").and_then(|name| cell_position(&name))),
            "mergeCell" => self.merges.extend(attribute(tag, "ref").and_then(|range| {
                let (first, last) = range.split_once(':')?;
                let ((top, left), (bottom, right)) = (cell_position(first)?, cell_position(last)?);
                Some(Area { top, left, bottom, right })
            })),
            _ => {}
        }
    }
}
