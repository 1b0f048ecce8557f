//! The formats of every workbook that hullcheck writes.

use hullcheck_checker::Status;
use hullcheck_model::Choices;
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, FormatUnderline};

const INK: u32 = 0x1F3864;
const RULE: u32 = 0xBFBFBF;

pub(crate) struct Styles {
    pub title: Format,
    /// Small running text with no border.
    pub note: Format,
    pub notice: Format,
    pub header: Format,
    /// A band across a table.
    pub heading: Format,
    pub subheading: Format,
    pub text: Format,
    pub strong: Format,
    pub link: Format,
    pub centred: Format,
    pub yes_or_no: Format,
    pub utilisation: Format,
    /// A word in a column of numbers.
    pub word: Format,
    /// As typed, then for a measured value with endless digits: below 100, and above.
    inputs: [Format; 3],
    repeats: [Format; 3],
    /// From 0 to 5 decimals, then scientific.
    numbers: [Format; 7],
}

impl Styles {
    pub fn new() -> Self {
        let plain = Format::new().set_font_size(9).set_align(FormatAlign::VerticalCenter);
        let cell = plain.clone().set_border(FormatBorder::Thin).set_border_color(RULE);
        let text = cell.clone().set_text_wrap();
        let figure = |format: &str| {
            cell.clone()
                .set_align(FormatAlign::Right)
                .set_num_format(format.split(';').map(|part| format!("{part}_)")).collect::<Vec<_>>().join(";"))
        };
        let typed = ["General", "0.000", "0.0"].map(figure);
        Self {
            title: Format::new().set_font_size(14).set_bold().set_font_color(INK),
            notice: text
                .clone()
                .set_font_size(11)
                .set_bold()
                .set_font_color(Color::White)
                .set_background_color(0xC00000),
            note: plain.set_text_wrap(),
            header: text
                .clone()
                .set_align(FormatAlign::Top)
                .set_bold()
                .set_font_color(Color::White)
                .set_background_color(INK),
            heading: text.clone().set_bold().set_font_size(10).set_background_color(0xD9E1F2),
            subheading: text.clone().set_bold().set_background_color(0xF2F2F2),
            strong: text.clone().set_bold(),
            link: text.clone().set_font_color(0x0563C1).set_underline(FormatUnderline::Single),
            centred: cell.clone().set_bold().set_align(FormatAlign::Center),
            yes_or_no: figure("\"yes\";;\"no\""),
            utilisation: figure("0.00"),
            word: text.clone().set_align(FormatAlign::Right),
            inputs: typed.clone().map(|format| format.set_background_color(0xFFF9DB).set_font_color(0x0000C0)),
            repeats: typed.map(|format| format.set_font_color(0x7F7F7F)),
            numbers: ["0", "0.0", "0.00", "0.000", "0.0000", "0.00000", "0.000E+00"].map(figure),
            text,
        }
    }

    /// A format that shows about four significant digits of `value`.
    pub fn number(&self, value: f64) -> &Format {
        let decimals = match value.abs() {
            0.0 => 0,
            size if !(1e-3..1e9).contains(&size) => 6,
            size => (3 - size.log10().floor() as i32).clamp(0, 5) as usize,
        };
        &self.numbers[decimals]
    }

    /// For a value that may be typed over to try something out.
    pub fn input(&self, value: f64) -> &Format {
        &self.inputs[typed_digits(value)]
    }

    /// For a value that repeats an input typed elsewhere.
    pub fn repeated(&self, value: f64) -> &Format {
        &self.repeats[typed_digits(value)]
    }

    /// As [`number`](Self::number), with the two decimals that required and provided values are usually given to.
    pub fn result(&self, value: f64) -> &Format {
        if (1.0..1000.0).contains(&value.abs()) { &self.numbers[2] } else { self.number(value) }
    }
}

fn typed_digits(value: f64) -> usize {
    match value.abs() {
        size if size < 0.01 || value.to_string().len() <= 7 => 0,
        size => 1 + usize::from(size >= 100.0),
    }
}

/// A verdict as the sheets spell it. The word carries the meaning, and colour only repeats it.
pub(crate) fn word(status: Status) -> String {
    status.label().to_uppercase()
}

/// Text and background.
pub(crate) fn colours(status: Status) -> (u32, u32) {
    match status {
        Status::Fail => (0xFFFFFF, 0xC00000),
        Status::NeedsData => (0x000000, 0xFFC000),
        Status::Review | Status::Waived => (0x3B1D5E, 0xE4D5F5),
        Status::Pass => (0x1E4620, 0xDDF0D9),
        Status::Open | Status::Declared | Status::Advice => (0x262626, 0xE7E6E6),
    }
}

pub(crate) fn coloured(format: Format, status: Status) -> Format {
    let (text, background) = colours(status);
    format.set_font_color(text).set_background_color(background)
}
