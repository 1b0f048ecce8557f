//! Printing. File names and cell texts are not to be trusted with a terminal, so everything printed passes through here.

use std::io::{BufWriter, Write};

use anstream::AutoStream;
use anstream::stream::{AsLockedWrite, RawStream};
use clap::builder::styling::{AnsiColor, Style};
use hullcheck_model::Diagnostic;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Heading,
    Good,
    Warning,
    Bad,
}

impl Tone {
    fn style(self) -> Style {
        match self {
            Self::Plain => Style::new(),
            Self::Heading => Style::new().bold(),
            Self::Good => AnsiColor::Green.on_default().bold(),
            Self::Warning => AnsiColor::Yellow.on_default(),
            Self::Bad => AnsiColor::Red.on_default().bold(),
        }
    }
}

/// Lines that are printed together, free of control characters.
#[derive(Debug, Default)]
pub struct Text {
    lines: Vec<(Tone, String)>,
}

impl Text {
    /// Text that is already set in lines.
    pub fn block(text: &str) -> Self {
        let mut block = Self::default();
        text.lines().for_each(|line| block.plain(line));
        block
    }

    pub fn line(&mut self, tone: Tone, line: impl AsRef<str>) {
        self.lines.push((tone, printable(line.as_ref())));
    }

    pub fn plain(&mut self, line: impl AsRef<str>) {
        self.line(Tone::Plain, line);
    }

    pub fn diagnostic(&mut self, diagnostic: &Diagnostic) {
        match diagnostic.is_error() {
            true => self.line(Tone::Bad, format!("error: {diagnostic}")),
            false => self.line(Tone::Warning, format!("warning: {diagnostic}")),
        }
    }

    /// Rows in aligned columns, under a row of headings.
    pub fn table<const N: usize>(&mut self, headings: [&str; N], rows: impl IntoIterator<Item = [String; N]>) {
        let rows: Vec<_> = [headings.map(String::from)].into_iter().chain(rows).collect();
        let widths: [usize; N] =
            std::array::from_fn(|i| rows.iter().map(|row| row[i].chars().count()).fold(0, usize::max));
        for (index, row) in rows.iter().enumerate() {
            let cells: Vec<_> = row.iter().zip(widths).map(|(cell, width)| pad(cell, width)).collect();
            self.line(if index == 0 { Tone::Heading } else { Tone::Plain }, cells.join("  ").trim_end());
        }
    }

    pub fn append(&mut self, other: Self) {
        self.lines.extend(other.lines);
    }

    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().map(|(_, line)| line.as_str())
    }

    pub fn print(&self) {
        self.write(std::io::stdout().lock());
    }

    pub fn print_error(&self) {
        self.write(std::io::stderr().lock());
    }

    /// The stream drops the colours for a pipe or `NO_COLOR`. Output that nobody reads is no error: the pipe may be closed.
    fn write(&self, stream: impl RawStream + AsLockedWrite) {
        let mut stream = BufWriter::new(AutoStream::auto(stream));
        let _ = self.lines.iter().try_for_each(|(tone, line)| writeln!(stream, "{0}{line}{0:#}", tone.style()));
        let _ = stream.flush();
    }
}

fn pad(cell: &str, width: usize) -> String {
    cell.to_owned() + &" ".repeat(width - cell.chars().count())
}

pub fn print_error(message: impl std::fmt::Display) {
    let mut text = Text::default();
    text.line(Tone::Bad, format!("error: {message}"));
    text.print_error();
}

/// Prints `value` as JSON.
pub fn print_json(value: &impl Serialize) -> Result<(), serde_json::Error> {
    serde_json::to_string_pretty(value).map(|json| print_written_json(&json))
}

/// JSON allows some control characters as they are. Escaping them leaves its meaning the same.
pub fn print_written_json(json: &str) {
    let mut safe = String::with_capacity(json.len() + 1);
    for c in json.trim_end().chars() {
        match c > '~' && is_control(c) {
            true => safe.push_str(&format!("\\u{:04x}", u32::from(c))),
            false => safe.push(c),
        }
    }
    safe.push('\n');
    let _ = std::io::stdout().lock().write_all(safe.as_bytes());
}

/// Control characters, and those that break a line or turn the direction of writing.
fn is_control(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// `text` on one line, with a mark in place of each control character.
pub fn printable(text: &str) -> String {
    let shown = |c: char| match c {
        '\t' | '\n' | '\r' => ' ',
        _ if is_control(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(shown).collect()
}
