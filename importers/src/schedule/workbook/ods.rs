//! ods, read directly: calamine tells neither merges nor hidden rows of it, and fills in every empty cell.

use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::{Area, Budget, Datum, Fault, Grid, Package, attribute, text_datum};

pub(super) fn read(package: &mut Package<'_>) -> Result<Vec<Grid>, Fault> {
    let mut protected = false;
    if package.has("META-INF/manifest.xml") {
        package.each_element("META-INF/manifest.xml", |element, _| protected |= element == "encryption-data")?;
    }
    if protected {
        return Err(Fault::Protected);
    }
    let mut reader = Reader::from_reader(BufReader::new(package.reader("content.xml")?));
    reader.config_mut().expand_empty_elements = true;
    let (mut content, mut buffer, mut skipped) = (Content::default(), Vec::new(), Vec::new());
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "annotation" | "frame" | "shapes" | "custom-shape" | "tracked-changes" | "dde-links" => {
                    reader.read_to_end_into(tag.name(), &mut skipped)?;
                }
                element => content.start(element, &tag),
            },
            Event::Text(text) if content.in_paragraph => content.text.push_str(&text.xml10_content()),
            Event::GeneralRef(name) if content.in_paragraph => {
                content.text.push_str(&quick_xml::escape::unescape(&format!("&{};", &*name))?);
            }
            Event::End(tag) if tag.local_name().as_ref() == "document-content" => return Ok(content.grids),
            Event::End(tag) => content.end(tag.local_name().as_ref())?,
            Event::Eof => return Err(Fault::Damaged("its content ends early".into())),
            _ => {}
        }
        buffer.clear();
    }
}

#[derive(Default)]
struct Content {
    grids: Vec<Grid>,
    budget: Budget,
    style: String,
    hidden_styles: Vec<String>,
    row: u32,
    row_repeats: u32,
    row_hidden: bool,
    cells: Vec<(u32, Datum)>,
    column: u32,
    column_repeats: u32,
    value: Option<Datum>,
    failed: bool,
    uncalculated: bool,
    in_paragraph: bool,
    text: String,
}

const LAST_COLUMN: u32 = 16_383;

impl Content {
    fn start(&mut self, element: &str, tag: &BytesStart<'_>) {
        let get = |name| attribute(tag, name);
        let count = |name| get(name).and_then(|count| count.parse::<u32>().ok()).unwrap_or(1).max(1);
        match element {
            "style" => self.style = get("name").unwrap_or_default(),
            "table-properties" if get("display").as_deref() == Some("false") => {
                self.hidden_styles.push(self.style.clone());
            }
            "table" => {
                let hidden = get("style-name").is_some_and(|style| self.hidden_styles.contains(&style));
                self.grids.push(Grid { hidden, ..Grid::named(&get("name").unwrap_or_default()) });
                self.row = 0;
            }
            "table-row" => {
                (self.column, self.row_repeats) = (0, count("number-rows-repeated"));
                self.row_hidden = get("visibility").is_some_and(|visibility| visibility != "visible");
            }
            "covered-table-cell" => self.column_repeats = count("number-columns-repeated"),
            "table-cell" => {
                self.column_repeats = count("number-columns-repeated");
                let (down, across) = (count("number-rows-spanned") - 1, count("number-columns-spanned") - 1);
                if let Some(grid) = self.grids.last_mut().filter(|_| down > 0 || across > 0) {
                    let (top, left) = (self.row, self.column);
                    let (bottom, right) = (top.saturating_add(down), left.saturating_add(across));
                    grid.merges.push(Area { top, left, bottom, right });
                }
                let (kind, number) = (get("value-type"), get("value").and_then(|number| number.parse().ok()));
                self.value = match kind.as_deref() {
                    Some("float" | "currency") => number.map(Datum::Number),
                    Some("percentage") => number.map(Datum::Percent),
                    Some("boolean") => get("boolean-value").map(|yes| Datum::Bool(yes == "true")),
                    Some("date") => get("date-value").and_then(|date| date_serial(&date)).map(Datum::Date),
                    Some("time") => get("time-value").and_then(|time| days(&time)).map(Datum::Date),
                    _ => get("string-value").and_then(|text| text_datum(&text)),
                };
                self.failed =
                    tag.attributes().flatten().any(|a| a.key.as_ref() == "calcext:value-type" && a.value == "error");
                self.uncalculated = kind.is_none() && get("formula").is_some();
                self.text.clear();
            }
            "p" => (self.in_paragraph, self.uncalculated) = (true, false),
            "s" | "tab" | "line-break" => self.text.push(' '),
            _ => {}
        }
    }

    fn end(&mut self, element: &str) -> Result<(), Fault> {
        match element {
            "p" => {
                self.in_paragraph = false;
                self.text.push('\n');
            }
            "table-cell" | "covered-table-cell" => {
                let read = match self.value.take() {
                    _ if element == "covered-table-cell" => None,
                    _ if self.failed => Some(Datum::Error(self.text.trim().into())),
                    _ if self.uncalculated => Some(Datum::Uncalculated),
                    value => value.or_else(|| text_datum(&self.text)),
                };
                let next = self.column.saturating_add(self.column_repeats).min(LAST_COLUMN + 1);
                if let Some(read) = read {
                    self.cells.extend((self.column..next).map(|column| (column, read.clone())));
                }
                self.column = next;
            }
            "table-row" => {
                let next = self.row.saturating_add(self.row_repeats);
                if let Some(grid) = self.grids.last_mut().filter(|_| !self.cells.is_empty()) {
                    for row in self.row..next {
                        grid.hidden_rows.extend(self.row_hidden.then_some(row));
                        for (column, read) in &self.cells {
                            self.budget.push(grid, row, *column, read.clone())?;
                        }
                    }
                }
                self.cells.clear();
                self.row = next;
            }
            _ => {}
        }
        Ok(())
    }
}

/// The serial number behind `1900-01-03T12:00:00`, which is how a number formatted as a date is stored.
pub(super) fn date_serial(text: &str) -> Option<f64> {
    let moment: jiff::civil::DateTime = text.trim_end_matches('Z').parse().ok()?;
    Some(in_days(moment.duration_since(jiff::civil::datetime(1899, 12, 30, 0, 0, 0, 0))))
}

/// The days in a duration such as `PT108H00M00S`.
fn days(text: &str) -> Option<f64> {
    text.parse().ok().map(in_days)
}

/// Times are stored to the second or better, so digits past the fifth decimal of a day are noise.
fn in_days(duration: jiff::SignedDuration) -> f64 {
    (duration.as_secs_f64() / 86_400.0 * 1e5).round() / 1e5
}
