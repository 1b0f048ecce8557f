//! Tables, whose headers repeat on each page.

use super::{BOTTOM, Document, INK, LEFT, MEASURE, NAVY, Style, TOP};

const PADDING: f32 = 2.5;

#[derive(Clone)]
pub(crate) struct Cell {
    text: String,
    bold: bool,
    right: bool,
    colour: u32,
    background: Option<u32>,
}

impl<T: Into<String>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self { text: text.into(), bold: false, right: false, colour: INK, background: None }
    }
}

impl Cell {
    pub fn bold(text: impl Into<String>) -> Self {
        Self { bold: true, ..Self::from(text) }
    }

    pub fn right(text: impl Into<String>) -> Self {
        Self { right: true, ..Self::from(text) }
    }

    pub fn coloured(text: impl Into<String>, (colour, background): (u32, u32)) -> Self {
        Self { colour, background: Some(background), ..Self::bold(text) }
    }
}

pub(crate) struct Table {
    widths: Vec<f32>,
    headers: Vec<String>,
    size: f32,
    rows: Vec<Vec<Cell>>,
}

/// A row's cells, each with its lines.
type Wrapped<'a> = Vec<(&'a Cell, Vec<String>)>;

impl Table {
    /// Each column's header and share of the width. With no header at all, there is no header row.
    pub fn new<'a>(columns: impl IntoIterator<Item = (&'a str, u16)>) -> Self {
        let (headers, shares): (Vec<_>, Vec<_>) =
            columns.into_iter().map(|(header, share)| (header.to_owned(), f32::from(share))).unzip();
        let total: f32 = shares.iter().sum();
        let widths = shares.iter().map(|share| MEASURE * share / total).collect();
        Self { widths, headers, size: Style::SMALL.size, rows: Vec::new() }
    }

    pub fn sized(self, size: f32) -> Self {
        Self { size, ..self }
    }

    /// The last of fewer cells than columns takes the rest of the width.
    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.rows.push(cells.into_iter().map(Into::into).take(self.widths.len()).collect());
    }

    /// A subheading across the table.
    pub fn band(&mut self, text: impl Into<String>) {
        self.row([Cell::coloured(text, (NAVY, 0xE9EEF6))]);
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    fn style(&self, cell: &Cell) -> Style {
        Style { size: self.size, bold: cell.bold, colour: cell.colour }
    }

    fn width(&self, column: usize, cells: usize) -> f32 {
        if column + 1 == cells { self.widths[column..].iter().sum() } else { self.widths[column] }
    }

    fn leading(&self) -> f32 {
        Style { size: self.size, ..Style::SMALL }.leading()
    }

    fn height(&self, lines: usize) -> f32 {
        lines as f32 * self.leading() + 0.5 * self.size
    }
}

fn lines(row: &Wrapped) -> usize {
    row.iter().map(|(_, lines)| lines.len()).max().unwrap_or(0).max(1)
}

impl Document {
    pub fn table(&mut self, table: &Table) {
        let is_right =
            |column: usize| table.rows.iter().any(|row| row.get(column).is_some_and(|cell: &Cell| cell.right));
        let header = |(column, text): (usize, &String)| Cell {
            right: is_right(column),
            ..Cell::coloured(text, (0xFFFFFF, NAVY))
        };
        let headers: Vec<_> = table.headers.iter().enumerate().map(header).collect();
        let headers = table.headers.iter().any(|text| !text.is_empty()).then(|| self.wrap_row(table, &headers));
        let head = headers.as_ref().map_or(0.0, |headers| table.height(lines(headers)));

        let mut headed = None;
        for cells in &table.rows {
            let row = self.wrap_row(table, cells);
            let (total, mut done) = (lines(&row), 0);
            // A short row stays whole, and a subheading stays with what follows.
            let together = if cells.len() == 1 && cells[0].bold { total + 4 } else { total.min(12) };
            self.need(table.height(together) + if headed == Some(self.page) { 0.0 } else { head });
            while done < total {
                if done > 0 {
                    self.new_page();
                }
                if let Some(headers) = headers.as_ref().filter(|_| headed.replace(self.page) != Some(self.page)) {
                    self.draw_row(table, headers, 0..lines(headers));
                }
                let room = (BOTTOM - self.y.max(TOP) - table.height(0) + 0.01) / table.leading();
                let end = total.min(done + (room as usize).max(1));
                self.draw_row(table, &row, done..end);
                done = end;
            }
        }
        self.y += 7.0;
    }

    fn wrap_row<'a>(&mut self, table: &Table, cells: &'a [Cell]) -> Wrapped<'a> {
        let wrap = |(column, cell): (usize, &'a Cell)| {
            (cell, self.wrap(&cell.text, table.style(cell), table.width(column, cells.len()) - 2.0 * PADDING))
        };
        cells.iter().enumerate().map(wrap).collect()
    }

    fn draw_row(&mut self, table: &Table, row: &Wrapped, shown: std::ops::Range<usize>) {
        let (mut x, height) = (LEFT, table.height(shown.len()));
        for (column, (cell, lines)) in row.iter().enumerate() {
            let (width, style) = (table.width(column, row.len()), table.style(cell));
            if let Some(colour) = cell.background {
                // A header is one bar, and a verdict is as tall as its word.
                let filled = if colour == NAVY { height } else { height.min(table.height(lines.len())) };
                self.fill([x, self.y, width + 0.2, filled], colour);
            }
            for (index, line) in lines.iter().take(shown.end).skip(shown.start).enumerate() {
                let y = self.y + 0.25 * table.size + index as f32 * table.leading();
                match cell.right {
                    true => self.text_right(x + width - PADDING, y, line, style),
                    false => self.text(x + PADDING, y, line, style),
                }
            }
            x += width;
        }
        self.y += height;
        self.rule(self.y);
    }
}
