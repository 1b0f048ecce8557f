//! A small typesetter for A4 reports: numbered headings, paragraphs, tables and figures that flow over pages.
//!
//! Lengths are in points, and y runs down from the top of the page.

mod figure;
mod file;
mod font;
mod table;

use pdf_writer::{Content, Name, Rect, Str};

pub(crate) use self::figure::{Figure, Stroke};
use self::font::Font;
pub(crate) use self::table::{Cell, Table};
use crate::ExportError;

const WIDTH: f32 = 595.3;
const HEIGHT: f32 = 841.9;
const LEFT: f32 = 50.0;
const MEASURE: f32 = 505.0;
const TOP: f32 = 62.0;
const BOTTOM: f32 = 790.0;
const FONT_NAMES: [&[u8]; 2] = [b"R", b"B"];

pub(crate) const INK: u32 = 0x000000;
pub(crate) const NAVY: u32 = 0x1F3864;
pub(crate) const GREY: u32 = 0x595959;
const RULE: u32 = 0xBFBFBF;

#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub size: f32,
    pub bold: bool,
    pub colour: u32,
}

impl Style {
    pub const BODY: Self = Self { size: 9.0, bold: false, colour: INK };
    pub const SMALL: Self = Self { size: 7.5, ..Self::BODY };
    pub const NOTE: Self = Self { colour: GREY, ..Self::SMALL };

    pub const fn heading(size: f32) -> Self {
        Self { size, bold: true, colour: NAVY }
    }

    fn leading(self) -> f32 {
        1.3 * self.size
    }
}

struct Page {
    content: Content,
    /// Areas that lead to a heading.
    links: Vec<(Rect, usize)>,
}

struct Heading {
    /// 0 for a chapter.
    depth: usize,
    number: String,
    title: String,
    page: usize,
    y: f32,
}

pub(crate) struct Document {
    fonts: [Font; 2],
    pages: Vec<Page>,
    headings: Vec<Heading>,
    /// The number of the last heading, a figure for each depth.
    numbers: Vec<u32>,
    page: usize,
    y: f32,
}

fn channels(colour: u32) -> [f32; 3] {
    [16, 8, 0].map(|shift| ((colour >> shift) & 255) as f32 / 255.0)
}

impl Document {
    /// Starts on the cover.
    pub fn new() -> Result<Self, ExportError> {
        let fonts = [
            Font::new("DejaVuSansCondensed", dejavu::sans_condensed::regular())?,
            Font::new("DejaVuSansCondensed-Bold", dejavu::sans_condensed::bold())?,
        ];
        let mut document =
            Self { fonts, pages: Vec::new(), headings: Vec::new(), numbers: Vec::new(), page: 0, y: TOP };
        document.new_page();
        Ok(document)
    }

    pub fn new_page(&mut self) {
        self.pages.push(Page { content: Content::new(), links: Vec::new() });
        (self.page, self.y) = (self.pages.len() - 1, TOP);
    }

    /// Turns the page unless `height` still fits on it.
    pub fn need(&mut self, height: f32) {
        if self.y + height > BOTTOM && self.y > TOP {
            self.new_page();
        }
    }

    pub fn skip(&mut self, height: f32) {
        self.y += height;
    }

    fn content(&mut self) -> &mut Content {
        &mut self.pages[self.page].content
    }

    fn width(&mut self, text: &str, style: Style) -> f32 {
        let font = &mut self.fonts[usize::from(style.bold)];
        style.size * text.chars().map(|character| font.advance(character)).sum::<f32>()
    }

    /// Breaks at spaces, and within a word only if it is wider than a line.
    fn wrap(&mut self, text: &str, style: Style, width: f32) -> Vec<String> {
        let (font, room) = (&mut self.fonts[usize::from(style.bold)], width / style.size);
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            let (mut line, mut used) = (String::new(), 0.0);
            for word in font.printable(paragraph).split_inclusive(' ') {
                let needed: f32 = word.trim_end().chars().map(|character| font.advance(character)).sum();
                for (index, character) in word.chars().enumerate() {
                    let advance = font.advance(character);
                    let ahead = if index == 0 { needed } else { advance };
                    if character != ' ' && used > 0.0 && used + ahead > room {
                        lines.push(std::mem::take(&mut line).trim_end().to_owned());
                        used = 0.0;
                    }
                    line.push(character);
                    used += advance;
                }
            }
            lines.push(line);
        }
        lines
    }

    /// One line of printable text, whose top is at `y`.
    fn text(&mut self, x: f32, y: f32, text: &str, style: Style) {
        let (codes, [r, g, b]) = (self.fonts[usize::from(style.bold)].encode(text), channels(style.colour));
        let content = self.content().set_fill_rgb(r, g, b).begin_text();
        content.set_font(Name(FONT_NAMES[usize::from(style.bold)]), style.size);
        content.next_line(x, HEIGHT - y - 0.95 * style.size).show(Str(&codes)).end_text();
    }

    fn text_right(&mut self, right: f32, y: f32, text: &str, style: Style) {
        let width = self.width(text, style);
        self.text(right - width, y, text, style);
    }

    /// As much of `text` as fits on one line.
    fn shortened(&mut self, text: &str, style: Style, width: f32) -> String {
        match self.wrap(text, style, width - style.size).as_slice() {
            [] => String::new(),
            [whole] => whole.clone(),
            [first, ..] => format!("{first}…"),
        }
    }

    fn fill(&mut self, [x, y, width, height]: [f32; 4], colour: u32) {
        let [r, g, b] = channels(colour);
        self.content().set_fill_rgb(r, g, b).rect(x, HEIGHT - y - height, width, height).fill_nonzero();
    }

    fn rule(&mut self, y: f32) {
        self.fill([LEFT, y - 0.2, MEASURE, 0.4], RULE);
    }

    pub fn paragraph(&mut self, text: &str, style: Style) {
        for line in self.wrap(text, style, MEASURE) {
            self.need(style.leading());
            self.text(LEFT, self.y, &line, style);
            self.y += style.leading();
        }
        self.y += 0.5 * style.size;
    }

    /// A numbered heading with its bookmark. The first two depths are listed in the contents. Returns its number.
    pub fn heading(&mut self, depth: usize, title: &str) -> String {
        let (size, room) = [(14.0, 190.0), (10.5, 110.0), (8.5, 110.0)][depth.min(2)];
        self.need(room);
        self.y += if self.y > TOP { size } else { 0.0 };
        self.numbers.resize(depth + 1, 0);
        self.numbers[depth] += 1;
        let number = self.numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(".");
        self.headings.push(Heading { depth, number: number.clone(), title: title.into(), page: self.page, y: self.y });
        self.paragraph(&format!("{number}  {title}"), Style::heading(size));
        number
    }

    /// Lists the headings on pages that follow the first `after`.
    fn insert_contents(&mut self, after: usize) {
        const LINE: f32 = 13.0;
        const LINES: usize = 53;
        let listed: Vec<_> = (0..self.headings.len()).filter(|&index| self.headings[index].depth < 2).collect();
        let added = listed.len().div_ceil(LINES);
        self.headings.iter_mut().for_each(|heading| heading.page += added);
        for chunk in listed.chunks(LINES) {
            self.new_page();
            self.paragraph("Contents", Style::heading(14.0));
            for &index in chunk {
                let Heading { depth, number, title, page, .. } = &self.headings[index];
                let (style, indent) = (Style { bold: *depth == 0, ..Style::BODY }, 18.0 * *depth as f32);
                let (number, title, page, y) = (number.clone(), title.clone(), (page + 1).to_string(), self.y);
                let title = self.shortened(&title, style, MEASURE - 90.0);
                self.text(LEFT + indent, y, &number, style);
                self.text(LEFT + 18.0 + 1.6 * indent, y, &title, style);
                self.text_right(LEFT + MEASURE, y, &page, style);
                self.rule(y + LINE - 1.0);
                self.pages[self.page]
                    .links
                    .push((Rect::new(LEFT, HEIGHT - y - LINE, LEFT + MEASURE, HEIGHT - y), index));
                self.y += LINE;
            }
        }
        self.pages[after..].rotate_right(added);
    }

    /// Puts the contents before the first heading, and the left and right `head` and the `foot` on every page.
    pub fn finish(mut self, title: &str, head: [&str; 2], foot: &str) -> Result<Vec<u8>, ExportError> {
        self.insert_contents(self.headings.first().map_or(1, |heading| heading.page));
        let [left, right] = head.map(|text| self.shortened(text, Style::NOTE, MEASURE / 2.0));
        let (foot, total) = (self.shortened(foot, Style::NOTE, MEASURE - 80.0), self.pages.len());
        for page in 0..total {
            self.page = page;
            if page > 0 {
                self.text(LEFT, TOP - 28.0, &left, Style::NOTE);
                self.text_right(LEFT + MEASURE, TOP - 28.0, &right, Style::NOTE);
                self.rule(TOP - 16.0);
            }
            self.rule(BOTTOM + 12.0);
            self.text(LEFT, BOTTOM + 16.0, &foot, Style::NOTE);
            self.text_right(LEFT + MEASURE, BOTTOM + 16.0, &format!("Page {} of {total}", page + 1), Style::NOTE);
        }
        file::write(self, title)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fonts_have_the_symbols_of_the_rules_and_spell_out_what_they_lack() {
        for mut font in Document::new().unwrap().fonts {
            let symbols = "αβγδΔεηθκλμνξπρσΣτφχψω ℓ √ ∛ ≥ ≤ ≠ ↳ … – → × · − ° ² ³ Ærøskøbing Şile Łódź Đà Nẵng Нева";
            assert_eq!(font.printable(symbols), symbols);
            assert_eq!(font.printable("船\t1\u{7}"), "[U+8239] 1[U+0007]");
        }
    }

    #[test]
    fn wrapping_loses_nothing_and_never_overruns() {
        let mut document = Document::new().unwrap();
        let text = format!("Bottom plate {} at frame 12\nport", "SHELL_PANEL_".repeat(20));
        let lines = document.wrap(&text, Style::BODY, 80.0);
        assert!(lines.iter().all(|line| document.width(line.trim_end(), Style::BODY) <= 80.01), "{lines:?}");
        assert_eq!(lines.concat().replace(' ', ""), text.replace([' ', '\n'], ""));
    }
}
