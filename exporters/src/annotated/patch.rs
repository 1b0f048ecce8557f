//! Adds cells and notes to an xlsx or xlsm file, and copies every other part untouched.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::io::{self, Cursor, Write};
use std::ops::Range;

use hullcheck_importers::schedule::workbook::{Package, attribute, cell_position};
use hullcheck_model::cell_name;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::xml::{Element, edited, escaped, prefixed, root};
use super::{Content, Look, Marks, notes};

/// The elements of a sheet that must come after its notes' drawing.
const AFTER_NOTES: [&str; 8] =
    ["legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls", "webPublishItems", "tableParts", "extLst"];

/// A workbook with the parts that have been changed or added.
pub(super) struct Patched<'a> {
    pub package: Package<'a>,
    changed: BTreeMap<String, (String, String)>,
}

impl Patched<'_> {
    pub fn has(&self, part: &str) -> bool {
        self.package.has(part) || self.changed.contains_key(&Package::plain(part))
    }

    pub fn text(&mut self, part: &str) -> io::Result<String> {
        match self.changed.get(&Package::plain(part)) {
            Some((_, text)) => Ok(text.clone()),
            None => {
                let text = String::from_utf8(self.package.bytes(part)?).map_err(io::Error::other)?;
                Ok(text.strip_prefix('\u{feff}').map(Into::into).unwrap_or(text))
            }
        }
    }

    pub fn set(&mut self, part: &str, text: String) {
        self.changed.insert(Package::plain(part), (part.into(), text));
    }
}

/// `sheets` gives the marks for each sheet by name.
pub(super) fn patch(bytes: &[u8], sheets: &[(String, &Marks)]) -> io::Result<Vec<u8>> {
    let mut file = Patched { package: Package::open(bytes)?, changed: BTreeMap::new() };
    let first_style = add_styles(&mut file)?;
    for (number, (name, part)) in file.package.sheet_parts()?.into_iter().enumerate() {
        if let Some((_, marks)) = sheets.iter().find(|sheet| sheet.0 == name) {
            let drawing = notes::add(&mut file, &part, number, &marks.notes)?;
            let xml = patched_sheet(&file.text(&part)?, marks, first_style, drawing)?;
            file.set(&part, xml);
        }
    }

    let (mut original, mut copy) = (ZipArchive::new(Cursor::new(bytes))?, ZipWriter::new(Cursor::new(Vec::new())));
    for index in 0..original.len() {
        let part = original.by_index_raw(index)?;
        if !file.changed.contains_key(&Package::plain(&part.name()?)) {
            copy.raw_copy_file(part)?;
        }
    }
    let options = SimpleFileOptions::default().compression_level(Some(2)).last_modified_time(zip::DateTime::default());
    for (name, text) in file.changed.into_values() {
        copy.start_file(name, options)?;
        copy.write_all(text.as_bytes())?;
    }
    Ok(copy.finish()?.into_inner())
}

/// Adds a cell style for each [`Look`], and gives the number of the first. A workbook without styles gets none.
fn add_styles(file: &mut Patched<'_>) -> io::Result<Option<usize>> {
    let workbook = file.package.workbook_part()?;
    let Some(part) = file.package.related(&workbook, "styles")?.filter(|part| file.has(part)) else { return Ok(None) };
    let xml = file.text(&part)?;
    let lists = root(&xml)?.children(&xml)?;
    let [Some(fonts), Some(fills), Some(styles)] =
        ["fonts", "fills", "cellXfs"].map(|name| lists.iter().find(|list| list.is(name)))
    else {
        return Ok(None);
    };
    let (font_count, mut fill_count) = (fonts.children(&xml)?.len(), fills.children(&xml)?.len());
    let (mut new_fonts, mut new_fills, mut new_styles) = (String::new(), String::new(), String::new());
    // Excel takes the first two fills for its own, whatever they say.
    while fill_count < 2 {
        new_fills.push_str(r#"<fill><patternFill patternType="none"/></fill>"#);
        fill_count += 1;
    }
    for (nth, look) in Look::ALL.into_iter().enumerate() {
        let (ink, paper) = look.colours();
        let bold = if matches!(look, Look::Header | Look::Bad) { "<b/>" } else { "" };
        let _ = write!(new_fonts, r#"<font>{bold}<sz val="10"/><color rgb="FF{ink}"/><name val="Calibri"/></font>"#);
        let _ = write!(
            new_fills,
            r#"<fill><patternFill patternType="solid"><fgColor rgb="FF{paper}"/></patternFill></fill>"#
        );
        let (format, font, fill) = (if look == Look::Figure { 2 } else { 0 }, font_count + nth, fill_count + nth);
        let _ = write!(
            new_styles,
            r#"<xf numFmtId="{format}" fontId="{font}" fillId="{fill}" borderId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="center" shrinkToFit="1"/></xf>"#
        );
    }
    let extended = |list: &Element<'_>, new: &str| {
        (list.whole.clone(), list.with_content(&format!("{}{}", list.content(&xml), prefixed(new, &list.prefix()))))
    };
    let first = styles.children(&xml)?.len();
    file.set(
        &part,
        edited(&xml, vec![extended(fonts, &new_fonts), extended(fills, &new_fills), extended(styles, &new_styles)]),
    );
    Ok(Some(first))
}

fn patched_sheet(xml: &str, marks: &Marks, first_style: Option<usize>, drawing: Option<String>) -> io::Result<String> {
    let sheet = root(xml)?;
    let (parts, prefix) = (sheet.children(xml)?, sheet.prefix());
    let data =
        parts.iter().find(|part| part.is("sheetData")).ok_or_else(|| io::Error::other("a sheet has no cells"))?;
    let mut edits: Vec<(Range<usize>, String)> = Vec::new();
    if let Some(dimension) = parts.iter().find(|part| part.is("dimension")) {
        let range = attribute(&dimension.tag, "ref").unwrap_or_default();
        let corners = range.split(':').filter_map(cell_position).chain(marks.cells.keys().copied());
        let (row, column) = corners.fold((0, 0), |far, at| (far.0.max(at.0), far.1.max(at.1)));
        edits.push((dimension.whole.clone(), format!(r#"<{prefix}dimension ref="A1:{}"/>"#, cell_name(row, column))));
    }
    if !marks.widths.is_empty() {
        let held = parts.iter().find(|part| part.is("cols"));
        let widths = widened(&held.map_or_else(|| Ok(Vec::new()), |held| held.children(xml))?, &marks.widths);
        let place = held.map_or(data.whole.start..data.whole.start, |held| held.whole.clone());
        edits.push((place, prefixed(&format!("<cols>{widths}</cols>"), &prefix)));
    }
    edits.push((data.whole.clone(), data.with_content(&rows(xml, data, marks, first_style)?)));
    if let Some(drawing) = drawing {
        let end = sheet.inner.as_ref().map_or(0, |inner| inner.end);
        let is_later = |part: &&Element<'_>| {
            part.whole.start > data.whole.start
                && (AFTER_NOTES.iter().any(|name| part.is(name)) || part.is("AlternateContent"))
        };
        let at = parts.iter().find(is_later).map_or(end, |part| part.whole.start);
        edits.push((at..at, prefixed(&drawing, &prefix)));
    }
    Ok(edited(xml, edits))
}

/// The column settings with `widths` cut into them, since Excel refuses ranges that overlap.
fn widened(held: &[Element<'_>], widths: &BTreeMap<u32, u8>) -> String {
    let mut columns: BTreeMap<u32, (u32, String)> = BTreeMap::new();
    for column in held {
        let [Some(mut first), Some(last)] =
            ["min", "max"].map(|name| attribute(&column.tag, name)?.parse::<u32>().ok())
        else {
            continue;
        };
        let rest = column.attributes_without(&["min", "max"]);
        for cut in widths.keys().map(|index| index + 1).filter(|cut| *cut <= last).chain([last.saturating_add(1)]) {
            if cut > first {
                columns.insert(first, (cut - 1, rest.clone()));
            }
            first = first.max(cut.saturating_add(1));
        }
    }
    columns.extend(
        widths.iter().map(|(index, width)| (index + 1, (index + 1, format!(r#" width="{width}" customWidth="1""#)))),
    );
    columns.iter().map(|(first, (last, rest))| format!(r#"<col min="{first}" max="{last}"{rest}/>"#)).collect()
}

/// The rows of a sheet with the new cells among them.
fn rows(xml: &str, data: &Element<'_>, marks: &Marks, first_style: Option<usize>) -> io::Result<String> {
    let prefix = data.prefix();
    let cell = |(&(row, column), (content, look)): (&(u32, u32), &(Content, Look))| {
        let name = cell_name(row, column);
        let style = first_style.map(|first| format!(r#" s="{}""#, first + *look as usize)).unwrap_or_default();
        let cell = match content {
            Content::Empty => format!(r#"<c r="{name}"{style}/>"#),
            Content::Number(number) => format!(r#"<c r="{name}"{style}><v>{number}</v></c>"#),
            Content::Text(text) => {
                format!(r#"<c r="{name}"{style} t="inlineStr"><is><t>{}</t></is></c>"#, escaped(text))
            }
        };
        prefixed(&cell, &prefix)
    };
    let of_row = |row: u32| marks.cells.range((row, 0)..=(row, u32::MAX));
    let new_rows = |out: &mut String, rows: Range<u32>| {
        let mut last = None;
        for (&(row, _), _) in marks.cells.range((rows.start, 0)..(rows.end.max(rows.start), 0)) {
            if last.replace(row) != Some(row) {
                let cells: String = of_row(row).map(cell).collect();
                let _ = write!(out, r#"<{prefix}row r="{}">{cells}</{prefix}row>"#, row + 1);
            }
        }
    };
    let (mut out, mut next) = (String::new(), 0);
    for row in data.children(xml)? {
        let index =
            attribute(&row.tag, "r").and_then(|number| number.parse::<u32>().ok()?.checked_sub(1)).unwrap_or(next);
        new_rows(&mut out, next..index);
        next = next.max(index.saturating_add(1));
        let mut added = of_row(index).peekable();
        if added.peek().is_none() {
            out.push_str(&xml[row.whole]);
            continue;
        }
        let (mut cells, mut column) = (String::new(), 0);
        for held in row.children(xml)?.iter().filter(|held| held.is("c")) {
            column = attribute(&held.tag, "r").and_then(|name| cell_position(&name)).map_or(column, |at| at.1);
            while let Some(new) = added.next_if(|new| new.0.1 < column) {
                cells.push_str(&cell(new));
            }
            // A formula that shows nothing counts as an empty cell, but it must stay.
            let has_formula = || held.children(xml).is_ok_and(|parts| parts.iter().any(|part| part.is("f")));
            match added.next_if(|new| new.0.1 == column).filter(|_| !has_formula()) {
                Some(new) => cells.push_str(&cell(new)),
                None => cells.push_str(&xml[held.whole.clone()]),
            }
            column += 1;
        }
        cells.extend(added.map(cell));
        out.push_str(&row.with_content(&cells));
    }
    new_rows(&mut out, next..u32::MAX);
    Ok(out)
}
