//! Marking finished outputs as out of date.
//!
//! The mark is patched into the stored files. So it needs neither the last good inputs nor the code that may just have
//! failed, and it serves every workbook and page alike. Marking a file again replaces its mark.

use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};

use hullcheck_model::Diagnostic;
use hullcheck_model::text::count;
use serde_json::Value;
use serde_json::value::{RawValue, to_raw_value};
use zip::read::ZipFile;
use zip::result::{ZipError, ZipResult};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::terminal::printable;

const TITLE: &str = "OUT OF DATE";
const MEANING: &str = "The project could not be checked as it now stands. Any results here are those of the last good \
                       check, and may no longer hold. Do not rely on them or send them out.";
const CURE: &str = "Put right what is listed below and check again. This notice then goes away.";

const MOST_REASONS: usize = 20;
const LONGEST_REASON: usize = 1000;

/// Why the outputs are out of date, in plain lines.
pub struct Notice {
    reasons: Vec<String>,
}

impl Notice {
    pub fn new(diagnostics: &[Diagnostic]) -> Self {
        let errors: Vec<_> = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).collect();
        let line = |error: &&Diagnostic| printable(&error.to_string()).chars().take(LONGEST_REASON).collect();
        let mut reasons: Vec<String> = errors.iter().take(MOST_REASONS).map(line).collect();
        if errors.len() > MOST_REASONS {
            reasons.push(format!("results.json lists {}.", count(errors.len() - MOST_REASONS, "more error")));
        }
        Self { reasons }
    }

    fn paragraphs(&self) -> impl Iterator<Item = &str> {
        [MEANING, CURE].into_iter().chain(self.reasons.iter().map(String::as_str))
    }

    pub fn as_text(&self) -> String {
        [TITLE].into_iter().chain(self.paragraphs()).map(|paragraph| format!("{paragraph}\r\n\r\n")).collect()
    }

    /// `page` with a banner at the top of its body, for the page's own style sheet to dress.
    pub fn on_page(&self, page: &str) -> String {
        const START: &str = "<div id=\"out-of-date\"";
        const END: &str = "</div>";
        let earlier = page.split_once(START).and_then(|(before, rest)| Some((before, rest.split_once(END)?.1)));
        let body = || page.find("<body").and_then(|tag| Some(tag + page[tag..].find('>')? + 1)).unwrap_or(page.len());
        let (before, after) = earlier.unwrap_or_else(|| page.split_at(body()));
        let text: String = self.paragraphs().map(|paragraph| format!("<p>{}</p>", escape(paragraph))).collect();
        format!("{before}{START} role=\"alert\"><h1>{TITLE}</h1>{text}{END}{after}")
    }

    /// `workbook` with the notice as its first sheet, on which it opens. The other sheets keep their content.
    pub fn on_workbook(&self, workbook: &[u8]) -> ZipResult<Vec<u8>> {
        let mut old = ZipArchive::new(Cursor::new(workbook))?;
        let mut new = ZipWriter::new(Cursor::new(Vec::new()));
        let marked = old.index_for_name(SHEET_PART).is_some();
        let names: Vec<String> = (0..old.len()).map(|index| part_name(&mut old, index)).collect::<ZipResult<_>>()?;
        for (index, name) in names.iter().enumerate().filter(|(_, name)| *name != SHEET_PART) {
            match if marked { None } else { patched_part(name, old.by_index(index)?)? } {
                Some(text) => add_part(&mut new, name, &text)?,
                None => new.raw_copy_file(old.by_index_raw(index)?)?,
            }
        }
        add_part(&mut new, SHEET_PART, &self.sheet())?;
        Ok(new.finish()?.into_inner())
    }

    /// A workbook of the notice alone.
    pub fn as_workbook(&self) -> ZipResult<Vec<u8>> {
        let mut empty = ZipWriter::new(Cursor::new(Vec::new()));
        let parts = [
            (
                TYPES_PART,
                format!(
                    "<Types xmlns=\"{SCHEMAS}/package/2006/content-types\">\
                     <Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\
                     <Override PartName=\"/{BOOK_PART}\" ContentType=\"{SPREADSHEET}.sheet.main+xml\"/></Types>"
                ),
            ),
            (
                "_rels/.rels",
                format!(
                    "<Relationships xmlns=\"{SCHEMAS}/package/2006/relationships\">\
                     <Relationship Id=\"rId1\" Type=\"{RELATIONS}/officeDocument\" Target=\"{BOOK_PART}\"/></Relationships>"
                ),
            ),
            (LINKS_PART, format!("<Relationships xmlns=\"{SCHEMAS}/package/2006/relationships\"></Relationships>")),
            (BOOK_PART, format!("<workbook xmlns=\"{SCHEMAS}/spreadsheetml/2006/main\"><sheets></sheets></workbook>")),
        ];
        parts.iter().try_for_each(|(name, text)| add_part(&mut empty, name, text))?;
        self.on_workbook(&empty.finish()?.into_inner())
    }

    /// Rich text needs no entry in the workbook's styles, but cannot wrap: each line gets a row.
    fn sheet(&self) -> String {
        let row = |number: usize, text: &str, points: u32, look: &str| {
            format!(
                "<row r=\"{number}\" ht=\"{}\" customHeight=\"1\"><c r=\"A{number}\" t=\"inlineStr\"><is><r>\
                 <rPr>{look}<sz val=\"{points}\"/><rFont val=\"Calibri\"/></rPr><t>{}</t></r></is></c></row>",
                points * 3 / 2,
                escape(text)
            )
        };
        let mut rows = row(1, TITLE, 32, "<b/><color rgb=\"FFC00000\"/>");
        let mut number = 2;
        for (index, paragraph) in self.paragraphs().enumerate() {
            for line in wrap(paragraph, 95) {
                number += 1;
                rows += &row(number, &line, 12, if index == 0 { "<b/>" } else { "" });
            }
            number += 1;
        }
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n\
             <worksheet xmlns=\"{SCHEMAS}/spreadsheetml/2006/main\">\
             <sheetPr><tabColor rgb=\"FFC00000\"/><pageSetUpPr fitToPage=\"1\"/></sheetPr>\
             <sheetViews><sheetView showGridLines=\"0\" tabSelected=\"1\" workbookViewId=\"0\"/></sheetViews>\
             <cols><col min=\"1\" max=\"1\" width=\"125\" customWidth=\"1\"/></cols><sheetData>{rows}</sheetData>\
             <pageSetup paperSize=\"9\" fitToHeight=\"0\" orientation=\"landscape\"/></worksheet>"
        )
    }
}

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const SPREADSHEET: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const SELECTED: &str = " tabSelected=\"1\"";
const LARGEST_HEADED_SHEET: u64 = 16 << 20;
const TYPES_PART: &str = "[Content_Types].xml";
const BOOK_PART: &str = "xl/workbook.xml";
const LINKS_PART: &str = "xl/_rels/workbook.xml.rels";
const SHEET_PART: &str = "xl/worksheets/outOfDate.xml";

fn part_name(archive: &mut ZipArchive<Cursor<&[u8]>>, index: usize) -> ZipResult<String> {
    Ok(String::from_utf8_lossy(archive.by_index_raw(index)?.name_raw()).into_owned())
}

fn add_part(zip: &mut ZipWriter<Cursor<Vec<u8>>>, name: &str, text: &str) -> ZipResult<()> {
    zip.start_file(name, SimpleFileOptions::default())?;
    Ok(zip.write_all(text.as_bytes())?)
}

/// The text that a part needs once the notice is the first sheet, if that differs.
fn patched_part(name: &str, mut part: ZipFile<impl Read>) -> ZipResult<Option<String>> {
    let is_sheet = name.starts_with("xl/worksheets/") && name.ends_with(".xml");
    if !is_sheet && ![TYPES_PART, LINKS_PART, BOOK_PART].contains(&name) {
        return Ok(None);
    }
    // A sheet says in its first lines whether it is selected, so the largest need not be unpacked.
    let mut bytes = Vec::new();
    (&mut part).take(4096).read_to_end(&mut bytes)?;
    if is_sheet && part.size() > LARGEST_HEADED_SHEET && !String::from_utf8_lossy(&bytes).contains(SELECTED) {
        return Ok(None);
    }
    part.read_to_end(&mut bytes)?;
    let strange = || ZipError::UnsupportedArchive("not laid out as Excel does");
    let text = String::from_utf8(bytes).map_err(|_| strange())?;
    let insert =
        |anchor: &str, new: String| text.contains(anchor).then(|| text.replacen(anchor, &new, 1)).ok_or_else(strange);
    Ok(Some(match name {
        TYPES_PART => insert(
            "</Types>",
            format!("<Override PartName=\"/{SHEET_PART}\" ContentType=\"{SPREADSHEET}.worksheet+xml\"/></Types>"),
        )?,
        LINKS_PART => insert(
            "</Relationships>",
            format!(
                "<Relationship Id=\"rIdOutOfDate\" Type=\"{RELATIONS}/worksheet\" \
                 Target=\"worksheets/outOfDate.xml\"/></Relationships>"
            ),
        )?,
        BOOK_PART => {
            let views = if text.contains("<bookViews>") { "" } else { "<bookViews><workbookView/></bookViews>" };
            let sheet =
                format!("<sheet xmlns:r=\"{RELATIONS}\" name=\"{TITLE}\" sheetId=\"32000\" r:id=\"rIdOutOfDate\"/>");
            let text = insert("<sheets>", format!("{views}<sheets>{sheet}"))?;
            let text = renumber(&text, "localSheetId", |index| index.saturating_add(1));
            renumber(&renumber(&text, "activeTab", |_| 0), "firstSheet", |_| 0)
        }
        _ => {
            // A sheet may be printed without the notice, so its pages get the title too.
            let header =
                format!("<headerFooter><oddHeader>&amp;C&amp;B&amp;12&amp;KC00000{TITLE}</oddHeader><oddFooter>");
            text.replacen(SELECTED, "", 1).replacen("<headerFooter><oddFooter>", &header, 1)
        }
    }))
}

/// `xml` with each value of a numeric attribute changed.
fn renumber(xml: &str, attribute: &str, change: impl Fn(u32) -> u32) -> String {
    let opening = format!(" {attribute}=\"");
    let changed = |piece: &str| {
        let (number, rest) = piece.split_once('"')?;
        Some(format!("{}\"{rest}", change(number.parse().ok()?)))
    };
    let pieces = xml.split(&opening).enumerate();
    let pieces = pieces.map(|(index, piece)| changed(piece).filter(|_| index > 0).unwrap_or_else(|| piece.into()));
    pieces.collect::<Vec<_>>().join(&opening)
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < width) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(word.into()),
        }
    }
    lines
}

/// `results.json` with its results as they were, `stale` set, and the errors of `diagnostics` in place of earlier ones.
pub fn on_results(results: &[u8], diagnostics: &[Diagnostic]) -> serde_json::Result<Vec<u8>> {
    let mut fields: BTreeMap<String, &RawValue> = serde_json::from_slice(results).unwrap_or_default();
    let has_results = fields.get("revision").is_some_and(|revision| revision.get() != "0");
    let earlier = fields.remove("diagnostics").and_then(|list| serde_json::from_str::<Vec<Value>>(list.get()).ok());

    // The warnings that stay are those that belong to the results shown.
    let present = diagnostics.iter().filter(|diagnostic| diagnostic.is_error() || !has_results);
    let mut listed = present.map(serde_json::to_value).collect::<Result<Vec<_>, _>>()?;
    listed.extend(earlier.into_iter().flatten().filter(|earlier| has_results && earlier["severity"] != "error"));

    let verdict = to_raw_value(&format!("{TITLE}: the project could not be checked as it now stands."))?;
    fields.insert("verdict".into(), &verdict);
    fields.remove("stale");
    let mut take = |name, otherwise| fields.remove(name).map_or(otherwise, RawValue::get);
    let (format, revision, rows) = (take("format", "1"), take("revision", "0"), take("results", "[]"));
    let mut json = format!("{{\"format\": {format}, \"revision\": {revision}, \"stale\": true,\n");
    for (name, value) in fields {
        json.extend([to_raw_value(&name)?.get(), ": ", value.get(), ",\n"]);
    }
    json.extend(["\"diagnostics\": ", &serde_json::to_string_pretty(&listed)?, ",\n\"results\": ", rows, "}\n"]);
    Ok(json.into_bytes())
}

#[cfg(test)]
mod tests {
    use calamine::{Reader, Xlsx};
    use hullcheck_model::Source;

    use super::*;

    fn notice(file: &str) -> Notice {
        Notice::new(&[Diagnostic::error(Source::file(file), "It is cut off.")])
    }

    fn sheets(workbook: &[u8]) -> Vec<(String, String)> {
        let sheets = Xlsx::new(Cursor::new(workbook)).unwrap().worksheets().into_iter();
        sheets.map(|(name, cells)| (name, cells.used_cells().map(|(.., cell)| cell.to_string()).collect())).collect()
    }

    fn part(workbook: &[u8], name: &str) -> String {
        std::io::read_to_string(ZipArchive::new(Cursor::new(workbook)).unwrap().by_name(name).unwrap()).unwrap()
    }

    #[test]
    fn a_workbook_opens_on_its_latest_notice_and_keeps_its_sheets() {
        let mut book = rust_xlsxwriter::Workbook::new();
        book.add_worksheet().write(0, 0, "first").unwrap().set_footer("&P");
        book.add_worksheet().write(0, 0, "second").unwrap().set_repeat_rows(0, 0).unwrap().set_active(true);
        let plain = book.save_to_buffer().unwrap();

        let marked = notice("<b>&\u{1b}.xml").on_workbook(&notice("a.xml").on_workbook(&plain).unwrap()).unwrap();
        let found = sheets(&marked);
        assert_eq!(found[0].0, TITLE);
        assert!(found[0].1.contains("<b>&\u{FFFD}.xml: It is cut off.") && !found[0].1.contains("a.xml"));
        assert_eq!(found[1..], sheets(&plain));
        let book = part(&marked, BOOK_PART);
        assert!(book.contains("activeTab=\"0\"") && book.contains("localSheetId=\"2\""), "{book}");
        assert_eq!(part(&marked, "xl/worksheets/sheet1.xml").matches("OUT OF DATE</oddHeader>").count(), 1);
        assert!(!part(&marked, "xl/worksheets/sheet2.xml").contains("tabSelected"));
    }

    #[test]
    fn a_notice_can_stand_alone() {
        let found = sheets(&notice("a.xml").as_workbook().unwrap());
        assert!(found.len() == 1 && found[0].1.contains("a.xml: It is cut off."));
    }

    #[test]
    fn a_page_gets_one_banner_in_which_names_stay_text() {
        let page = "<html><body class=\"a\"><div>Results</div></body></html>";
        let marked = notice("</div><script>").on_page(&notice("a.xml").on_page(page));
        assert!(marked.starts_with("<html><body class=\"a\"><div id=\"out-of-date\""));
        assert!(marked.ends_with("</p></div><div>Results</div></body></html>"));
        assert!(marked.matches(TITLE).count() == 1 && !marked.contains("<script>") && !marked.contains("a.xml"));
    }
}
