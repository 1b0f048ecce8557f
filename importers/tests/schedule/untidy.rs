//! A design written in random combinations of the ways of offices reads back as the clean one.

use hullcheck_model::schema::{member, stiffeners, vessel};
use hullcheck_model::text::digits;
use hullcheck_model::{Column, Design, Kind, Metal, Profile, Row, Unit, Value, unit};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rust_xlsxwriter::{Format, Workbook};

use crate::support::*;

#[derive(Clone, Debug, PartialEq)]
enum Entry {
    Text(String),
    Number(f64),
    Date(f64),
}

/// Cells by row and column, and merges by first and last cell.
#[derive(Default)]
struct Page {
    name: String,
    cells: Vec<((u32, u32), Entry)>,
    merges: Vec<[(u32, u32); 2]>,
}

impl Page {
    fn text(&mut self, row: u32, column: u32, text: impl Into<String>) {
        self.cells.push(((row, column), Entry::Text(text.into())));
    }

    fn next_row(&self) -> u32 {
        self.cells.iter().map(|cell| cell.0.0 + 1).max().unwrap_or(0)
    }

    /// Adds `other`, turned or not, with its first cell at `top` and `left`.
    fn place(&mut self, other: Self, (top, left): (u32, u32), turned: bool) {
        let moved =
            |(row, column): (u32, u32)| if turned { (top + column, left + row) } else { (top + row, left + column) };
        self.cells.extend(other.cells.into_iter().map(|(at, entry)| (moved(at), entry)));
        self.merges.extend(other.merges.into_iter().map(|merge| merge.map(moved)));
    }
}

/// One office, with its habits.
struct Office {
    dice: TestRng,
    text_file: bool,
    decimal_comma: bool,
}

impl Office {
    fn new(seed: u8, text_file: bool) -> Self {
        let mut dice = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
        Self { decimal_comma: dice.random(), dice, text_file }
    }

    fn sometimes(&mut self) -> bool {
        self.dice.random_bool(0.3)
    }

    fn pick<T: Clone>(&mut self, among: &[T]) -> T {
        among[self.dice.random_range(0..among.len())].clone()
    }

    fn spell(&mut self, name: &str, others: &[&str]) -> String {
        let name = if others.is_empty() || self.dice.random() { name } else { self.pick(others) };
        self.pick(&[name.into(), name.to_uppercase(), name.to_lowercase(), format!(" {name}\u{a0}")])
    }

    fn unit_for(&mut self, column: &Column) -> Unit {
        match column.unit() {
            ours if ours == unit::MM || ours == unit::M => {
                self.pick(&[ours, ours, unit::MM, unit::M, unit::CM, unit::IN])
            }
            ours if ours == unit::KN => self.pick(&[ours, unit::N, unit::LBF]),
            ours => ours,
        }
    }

    fn typed(&mut self, number: f64) -> String {
        let plain = digits(number, 12);
        let (mark, other) = if self.decimal_comma { (",", ".") } else { (".", ",") };
        match plain.split_once('.') {
            // A third decimal would read as thousands on a sheet with no other decimals, which gets a message.
            Some((whole, part)) => format!("{whole}{mark}{part}{}", if part.len() == 3 { "0" } else { "" }),
            None if plain.len() == 4 && self.sometimes() => {
                let (thousands, rest) = plain.split_at(1);
                self.pick(&[format!("{thousands}\u{a0}{rest}"), format!("{thousands}{other}{rest}{mark}0")])
            }
            None => plain,
        }
    }

    fn entry(&mut self, column: &Column, value: &Value, unit: Unit, unit_in_cell: bool) -> Option<Entry> {
        Some(Entry::Text(match (value, column.kind) {
            (Value::Blank, _) => return self.sometimes().then(|| Entry::Text("-".into())),
            (Value::Number(number), _) => {
                let number = column.unit().convert(*number, unit).unwrap();
                let symbol = if unit == unit::DEG { "°" } else { unit.symbol };
                match self.dice.random_range(0..8) {
                    _ if unit_in_cell => format!("{}{}{symbol}", self.typed(number), self.pick(&["", " "])),
                    0 | 1 => format!(" {} ", self.typed(number)),
                    _ if self.text_file => self.typed(number),
                    2 if (100.0..20_000.0).contains(&number) && number.fract() == 0.0 => {
                        return Some(Entry::Date(number));
                    }
                    _ => return Some(Entry::Number(number)),
                }
            }
            (Value::Choice(index), Kind::Choice(labels)) => {
                let label = &labels[usize::from(*index)];
                self.spell(label.name, label.aka)
            }
            (Value::Material(material), _) => match material.metal {
                Metal::Steel { .. } => self.spell(&material.name, &[&material.name.replace("AH", "A")]),
                Metal::Aluminium(_) => {
                    self.spell(&material.name, &[&format!("Al {}", material.name.replace('-', " "))])
                }
            },
            (Value::Profile(profile), _) => {
                let others = match **profile {
                    Profile::Flat { height: h, thickness: t } => vec![format!("FL{h}X{t}"), format!("{h}X{t} F.B")],
                    Profile::Angle { height: h, width: b, web: t, .. } => vec![format!("{h}X{b}X{t} U.A")],
                    Profile::Tee { height: h, width: b, web: t, flange: f } => vec![format!("{h}X{t}X{b}X{f} (T)")],
                    _ => Vec::new(),
                };
                self.spell(&profile.to_string(), &others.iter().map(String::as_str).collect::<Vec<_>>())
            }
            (value, _) => value.show(column),
        }))
    }

    fn title_block(&mut self, page: &mut Page) {
        if self.dice.random() {
            let labels = [("Project", "Yard no. 412"), ("Drawn by", "AB"), ("Doc. no.", "412-200-01"), ("Rev.", "B")];
            page.text(0, 0, "STRUCTURAL SCHEDULE");
            for (row, (label, text)) in (1..).zip(labels) {
                page.text(row, 0, label);
                page.text(row, 1, text);
            }
        }
    }

    fn particulars(&mut self, row: &Row) -> Page {
        let mut page = Page::default();
        let (blocks, headed, in_label) = (self.pick(&[1, 2]), self.sometimes(), self.sometimes());
        for left in (0..blocks).filter(|_| headed).map(|block| 4 * block) {
            (left..).zip(["Item", "Value", "Unit"]).for_each(|(column, text)| page.text(0, column, text));
        }
        for (number, (item, cell)) in (0..).zip(row.cells.iter()) {
            let (at, left, unit) = (u32::from(headed) + number / blocks, 4 * (number % blocks), self.unit_for(item));
            let mut label = self.spell(item.name, item.aka);
            let in_cell = self.sometimes();
            match unit.symbol {
                symbol if symbol.is_empty() || in_cell => label += self.pick(&["", ":"]),
                symbol if in_label => label += &format!(" [{symbol}]"),
                symbol => page.text(at, left + 2, symbol),
            }
            page.text(at, left, label);
            page.cells.extend(self.entry(item, &cell.value, unit, in_cell).map(|entry| ((at, left + 1), entry)));
        }
        page
    }

    fn table(&mut self, rows: &[Row], turned: bool) -> Page {
        let mut columns: Vec<_> = rows[0].cells.iter().map(|(column, _)| Some(column)).collect();
        columns.extend(self.sometimes().then_some(None));
        if self.dice.random() {
            columns.sort_by_cached_key(|_| self.dice.random::<u32>());
        }
        let (mut page, captions, unit_row) = (Page::default(), !turned && self.sometimes(), self.dice.random::<bool>());
        let names = u32::from(captions);
        page.text(names, 0, self.spell("ID", &["Mark", "Name"]));
        if captions {
            page.text(0, 1, "Design data");
            page.merges.push([(0, 1), (0, 2)]);
        }
        let mut lines = Vec::new();
        let mut at = names + 1 + u32::from(unit_row);
        for row in rows {
            if !turned && self.dice.random_bool(0.1) {
                page.text(at + 1, 0, self.pick(&["AFT BODY", "Note: see drawing 200-01", "Block 2"]));
                at += 2;
            }
            page.text(at, 0, &row.id);
            lines.push(at);
            at += 1;
        }
        for (place, column) in (1..).zip(columns) {
            let Some(column) = column else {
                page.text(names, place, "Weight [kg]");
                page.cells.extend(lines.iter().chain([&at]).map(|line| ((*line, place), Entry::Number(125.0))));
                page.text(at, 0, "Total");
                continue;
            };
            let (unit, in_cell, name) = (self.unit_for(column), self.sometimes(), self.spell(column.name, column.aka));
            let symbol = unit.symbol;
            if symbol.is_empty() || in_cell {
                page.text(names, place, name);
            } else if unit_row {
                page.text(names, place, name);
                page.text(names + 1, place, self.pick(&[symbol.into(), format!("[{symbol}]"), format!("({symbol})")]));
            } else {
                let header = self.pick(&[
                    format!("{name} [{symbol}]"),
                    format!("{name}\n({symbol})"),
                    format!("{name}, {symbol}"),
                ]);
                page.text(names, place, header);
            }
            let members: Vec<_> = lines.iter().zip(rows.iter().map(|row| &cell(row, column).value)).collect();
            let merges = !self.text_file && self.sometimes();
            for run in members.chunk_by(|a, b| merges && a.1 == b.1 && a.0 + 1 == *b.0) {
                let (first, last) = ((*run[0].0, place), (*run[run.len() - 1].0, place));
                page.cells.extend(self.entry(column, run[0].1, unit, in_cell).map(|entry| (first, entry)));
                page.merges.extend((first != last).then_some([first, last]));
            }
        }
        page
    }

    fn pages(&mut self, design: &Design) -> Vec<Page> {
        let (mut pages, stacked) = (Vec::<Page>::new(), self.sometimes());
        let parts = [None].into_iter().chain(design.tables.iter().map(|table| Some(table.sheet)));
        for sheet in parts {
            let name = match sheet {
                None => self.spell("Vessel", &["Main particulars"]),
                Some(sheet) => self.spell(sheet.name, sheet.aka),
            };
            if !stacked || pages.len() < 2 {
                let name = if stacked && sheet.is_some() { "Scantlings" } else { name.trim() };
                let mut page = Page { name: name.into(), ..Page::default() };
                self.title_block(&mut page);
                pages.push(page);
            }
            let turned = sheet.is_some() && !stacked && self.sometimes();
            let part = match sheet {
                None => self.particulars(&design.vessel),
                Some(sheet) => self.table(design.rows(sheet), turned),
            };
            let page = pages.last_mut().unwrap();
            let (mut top, left) =
                (page.next_row() + self.pick(&[1, 2]), if stacked { 0 } else { self.pick(&[0, 0, 2]) });
            if stacked && sheet.is_some() {
                page.text(top, left, name);
                top += 1;
            }
            page.place(part, (top, left), turned);
        }
        pages
    }

    fn files(&mut self, design: &Design) -> Vec<(String, Vec<u8>)> {
        let pages = self.pages(design);
        if !self.text_file {
            return vec![("schedule.xlsx".into(), xlsx(&pages))];
        }
        let (separator, encoding) = (self.pick(b",;\t"), self.dice.random_range(0..4));
        let encode = |text: String| match (encoding, encoding_rs::WINDOWS_1252.encode(&text)) {
            (0, (bytes, _, false)) => bytes.into_owned(),
            (1, _) => "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect(),
            (2, _) => format!("\u{feff}{text}").into_bytes(),
            _ => text.clone().into_bytes(),
        };
        pages.iter().map(|page| (format!("{}.csv", page.name), encode(csv(page, separator)))).collect()
    }
}

fn xlsx(pages: &[Page]) -> Vec<u8> {
    let (mut workbook, date) = (Workbook::new(), Format::new().set_num_format("dd/mm/yyyy"));
    for page in pages {
        let sheet = workbook.add_worksheet().set_name(&page.name).unwrap();
        for [(top, left), (bottom, right)] in &page.merges {
            sheet.merge_range(*top, *left as u16, *bottom, *right as u16, "", &Format::new()).unwrap();
        }
        for ((row, column), entry) in &page.cells {
            match entry {
                Entry::Text(text) => sheet.write(*row, *column as u16, text),
                Entry::Number(number) => sheet.write(*row, *column as u16, *number),
                Entry::Date(number) => sheet.write_with_format(*row, *column as u16, *number, &date),
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

fn csv(page: &Page, separator: u8) -> String {
    let width = page.cells.iter().map(|cell| cell.0.1 + 1).max().unwrap();
    let mut rows = vec![vec![String::new(); width as usize]; page.next_row() as usize];
    for ((row, column), entry) in &page.cells {
        rows[*row as usize][*column as usize] = match entry {
            Entry::Text(text) => text.clone(),
            Entry::Number(number) | Entry::Date(number) => number.to_string(),
        };
    }
    let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

fn assert_reads_as(clean: &Design, files: &[(String, Vec<u8>)], case: &str) {
    let named: Vec<_> = files.iter().map(|(name, bytes)| (name.as_str(), bytes)).collect();
    for (name, bytes) in &named {
        read(name, bytes).unwrap_or_else(|refusal| panic!("{case}: {name}: {refusal:?}"));
    }
    let untidy = design(&named);
    let (found, expected) = (content(&untidy), content(clean));
    for (found, expected) in found.iter().zip(&expected) {
        assert_eq!(found, expected, "{case}\n{:.600}", messages(&untidy));
    }
    assert_eq!(found.len(), expected.len(), "{case}");
}

fn assert_any_office_reads_as(clean: &Design, seeds: std::ops::Range<u8>) {
    assert!(clean.vessel.cells.number(vessel::RULE_LENGTH).is_some());
    assert!(clean.rows(&stiffeners::SHEET).iter().all(|row| row.cells.profile(member::PROFILE).is_some()));
    for (seed, text_file) in seeds.flat_map(|seed| [(seed, false), (seed, true)]) {
        let case = format!("seed {seed}, {}", if text_file { "CSV" } else { "xlsx" });
        assert_reads_as(clean, &Office::new(seed, text_file).files(clean), &case);
    }
}

fn examples() -> [Design; 5] {
    ["pilot-boat", "catamaran-ferry", "crew-supply-boat", "trawler", "ro-pax-ferry"].map(|name| {
        let bytes = std::fs::read(shared("examples").join(name).join("project/schedule.xlsx")).unwrap();
        design(&[("schedule.xlsx", bytes)])
    })
}

#[test]
fn a_small_design_survives_any_office() {
    let beams = "ID|Zone|Direction|x [m]|z [m]|Spacing [mm]|Span [mm]|Ends|Profile|Plate thickness [mm]|Material
        B-1|side|longitudinal|3.25|1.5|300|1200|continuous|FB 60x6|4.5|6082-T6
        B-2|side|transverse|9.5|1.75|1200|2400|sniped|T 150x5/60x8|5|AH36";
    let clean = saved(workbook(&[
        ("Vessel", "Name|Launch\nRules|bcs-hsc\nService|pilot\nRule length|14.5|m\nBreadth|4.25|m\nSpeed|22|kn"),
        (
            "Plates",
            "ID|Zone|x [m]|z [m]|Deadrise [deg]|Spacing [mm]|Span [mm]|Thickness [mm]|Material
             P-1|bottom|2.5|0.25|18.5|300|1200|6|5083-H116\nP-2|bottom|7|0.3|21|300|1200|6.5|5083-H116
             P-3|weather deck|7|2.2||350|1000|4|A",
        ),
        ("Stiffeners", beams),
        ("Primary members", beams),
        ("Pillars", "ID|Load [kN]|Length [mm]|Profile|Material\nC-1|45|2100|CHS 76.1x5|6082-T6"),
    ]));
    assert_any_office_reads_as(&clean, 0..12);
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn the_example_designs_survive_any_office() {
    for (first, clean) in [30, 70, 110, 150, 170].into_iter().zip(examples()) {
        assert_any_office_reads_as(&clean, first..first + 20);
    }
}

#[test]
#[ignore = "needs HULLCHECK_SHARED and LibreOffice"]
fn the_example_designs_survive_as_xls_and_ods() {
    let designs = examples();
    let clean = |seed: u8| &designs[usize::from(seed) % designs.len()];
    let workbooks: Vec<_> = (200..210).map(|seed| xlsx(&Office::new(seed, false).pages(clean(seed)))).collect();
    for format in ["xls", "ods"] {
        for (seed, bytes) in (200..).zip(convert(&workbooks, format)) {
            assert_reads_as(clean(seed), &[(format!("schedule.{format}"), bytes)], &format!("seed {seed}, {format}"));
        }
    }
}
