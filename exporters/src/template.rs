//! A blank schedule, drawn from the schema's declarations.

use hullcheck_checker::Check;
use hullcheck_importers::schedule::HELP_SHEET;
use hullcheck_model::schema::{PARTICULARS, declarations, overrides, vessel};
use hullcheck_model::text::digits;
use hullcheck_model::{Book, Choices, Column, Design, Kind, Sheet};
use rust_xlsxwriter::utility::cell_range_absolute;
use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, Format, FormatAlign, FormatBorder, Formula, Workbook, Worksheet,
    XlsxError,
};

/// Drop-downs and help reach this far down a sheet.
const LAST_ROW: u32 = 5000;
/// The drop-downs' words stand in hidden columns of the help sheet, since Excel limits a list written in place.
const FIRST_LIST_COLUMN: u16 = 5;
const NEEDED: &str = "#1F3864";
const OPTIONAL: &str = "#D9E1F2";
const INPUT: &str = "#FFF9E5";

const ADVICE: [&str; 6] = [
    "Fill in the Vessel sheet, then one row for each member or item on the other sheets. Select a cell to see what belongs in it.",
    "A sheet left blank is reported as not submitted. A blank cell is never guessed: the checks that need it say so, and name it.",
    "Dark headers are needed. Light headers and items in italics state a special condition, and are usually left blank.",
    "Numbers are in the unit of the header unless you type another, as in 0.45 m. x runs forward from the aft perpendicular, z up from the base line.",
    "x may be a frame or a range (Fr 12, #12+150, Fr 12-18) if there is a Frames sheet or a hull export.",
    "Save the file in the project folder and run hullcheck check on that folder. The results are written to checks.",
];

/// What a blank schedule asks for.
#[derive(Default)]
pub struct Template {
    /// Written into the item `Rules`, if that is among the items.
    pub books: Vec<Book>,
    pub items: Vec<&'static Column>,
    pub sheets: Vec<&'static Sheet>,
    /// Listed, unanswered, on the Declarations sheet.
    pub declarations: Vec<&'static Check>,
    /// Said first on the help sheet, such as what a hull export already gives.
    pub remarks: Vec<String>,
}

impl Template {
    /// The bytes of an xlsx file.
    pub fn write(&self) -> Result<Vec<u8>, XlsxError> {
        let (mut workbook, mut lists) = (Workbook::new(), Lists::default());
        if !self.items.is_empty() {
            self.particulars(workbook.add_worksheet(), &mut lists)?;
        }
        for sheet in self.sheets.iter().filter(|sheet| ***sheet != declarations::SHEET) {
            table(workbook.add_worksheet(), sheet, &mut lists)?;
        }
        if !self.declarations.is_empty() {
            self.declarations(workbook.add_worksheet(), &mut lists)?;
        }
        self.help(workbook.add_worksheet(), &lists)?;
        workbook.save_to_buffer()
    }

    fn particulars(&self, page: &mut Worksheet, lists: &mut Lists) -> Result<(), XlsxError> {
        start(page, Design::VESSEL)?;
        for (at, (name, width)) in (0..).zip([("Item", 40), ("Value", 24), ("Unit", 9), ("Help", 90)]) {
            page.write_with_format(0, at, name, &header(false))?.set_column_width(at, width)?;
        }
        let plain = Format::new().set_align(FormatAlign::Top).set_text_wrap();
        let (italic, hint) = (plain.clone().set_italic(), plain.clone().set_font_color("#595959"));
        let input =
            plain.clone().set_background_color(INPUT).set_border(FormatBorder::Hair).set_align(FormatAlign::Left);
        let heading = Format::new().set_bold().set_background_color(OPTIONAL);
        let mut row = 0;
        for group in PARTICULARS {
            for (nth, &item) in group.items.iter().filter(|item| self.items.contains(item)).enumerate() {
                if nth == 0 {
                    row += 1;
                    page.write_row_with_format(row, 0, [group.heading, "", "", ""], &heading)?;
                }
                row += 1;
                let books: Vec<_> = self.books.iter().filter(|_| item == vessel::RULES.0).map(|b| b.label()).collect();
                let format = if is_text(item) { input.clone().set_num_format("@") } else { input.clone() };
                page.write_with_format(row, 0, item.name, if item.optional { &italic } else { &plain })?
                    .write_with_format(row, 1, books.join(", "), &format)?
                    .write_with_format(row, 2, item.unit().symbol, &plain)?
                    .write_with_format(row, 3, item.help, &hint)?
                    .set_row_height(row, height(item.help, 90).max(height(item.name, 40)))?
                    .add_data_validation(row, 1, row, 1, &lists.validation(item)?)?;
            }
        }
        Ok(())
    }

    fn declarations(&self, page: &mut Worksheet, lists: &mut Lists) -> Result<(), XlsxError> {
        table(page, &declarations::SHEET, lists)?;
        let text = Format::new().set_num_format("@").set_align(FormatAlign::Top).set_text_wrap();
        let input = text.clone().set_background_color(INPUT).set_border(FormatBorder::Hair);
        for (at, column) in (0..).zip(declarations::SHEET.columns()) {
            for (row, check) in (1..).zip(&self.declarations) {
                let listed = [
                    (declarations::BOOK.0, check.book.label()),
                    (declarations::CLAUSE.0, check.clause),
                    (declarations::REQUIREMENT.0, check.title),
                ];
                match listed.into_iter().find(|entry| entry.0 == column) {
                    Some((_, words)) => page.write_with_format(row, at, words, &text)?,
                    None => page.write_blank(row, at, &input)?,
                };
            }
            if [declarations::REQUIREMENT.0, declarations::REFERENCE.0].contains(&column) {
                page.set_column_width(at, 60)?;
            }
        }
        for (row, check) in (1..).zip(&self.declarations) {
            page.set_row_height(row, height(check.title, 60))?;
        }
        page.autofilter(0, 0, self.declarations.len() as u32, declarations::SHEET.columns().count() as u16 - 1)?;
        Ok(())
    }

    fn help(&self, page: &mut Worksheet, lists: &Lists) -> Result<(), XlsxError> {
        page.set_name(HELP_SHEET)?.set_landscape().set_paper_size(9).set_print_fit_to_pages(1, 0);
        page.set_screen_gridlines(false).set_column_width(0, 26)?.set_column_width(1, 110)?;
        let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
        let bold = wrapped.clone().set_bold();
        let advice = self.remarks.iter().map(String::as_str).chain(ADVICE);
        let lines = (advice.enumerate().map(|(nth, text)| (if nth == 0 { HELP_SHEET } else { "" }, text)))
            .chain([("", "")])
            .chain(self.books.iter().map(|book| (book.label(), book.edition())))
            .chain([("", "")])
            .chain(self.sheets.iter().map(|sheet| (sheet.name, sheet.help)));
        for (row, (name, text)) in (0..).zip(lines) {
            page.write_with_format(row, 0, name, &bold)?.write_with_format(row, 1, text, &wrapped)?;
            page.set_row_height(row, height(text, 110))?;
        }
        for (at, words) in (FIRST_LIST_COLUMN..).zip(&lists.0) {
            page.write_column(0, at, words.iter().copied())?.set_column_hidden(at)?;
        }
        Ok(())
    }
}

/// The height in points of `text` wrapped in a column so many characters wide. Not every program fits rows by itself.
fn height(text: &str, width: usize) -> f64 {
    15.0 * text.chars().count().div_ceil(width).max(1) as f64
}

fn start(page: &mut Worksheet, name: &str) -> Result<(), XlsxError> {
    page.set_name(name)?.set_freeze_panes(1, 1)?.set_repeat_rows(0, 0)?;
    page.set_landscape().set_paper_size(9).set_print_fit_to_pages(1, 0);
    Ok(())
}

fn header(optional: bool) -> Format {
    let format = Format::new().set_bold().set_text_wrap().set_align(FormatAlign::Top).set_border(FormatBorder::Thin);
    if optional {
        format.set_background_color(OPTIONAL)
    } else {
        format.set_background_color(NEEDED).set_font_color("#FFFFFF")
    }
}

/// Excel would turn a clause such as 6.10, or an ID such as 1-2, into a number or a date.
fn is_text(column: &Column) -> bool {
    matches!(column.kind, Kind::Text | Kind::Link(_) | Kind::Material | Kind::Profile)
}

fn table(page: &mut Worksheet, sheet: &Sheet, lists: &mut Lists) -> Result<(), XlsxError> {
    start(page, sheet.name)?;
    page.set_row_height(0, 48)?;
    let text = Format::new().set_num_format("@");
    if sheet.identified {
        let help = DataValidation::new().allow_any_value().set_input_title("ID")?;
        let help = help.set_input_message(shortened(&format!("A name that no other row has. {}", sheet.help), 255))?;
        page.set_column_format(0, &text)?.set_column_width(0, 14)?.add_data_validation(1, 0, LAST_ROW, 0, &help)?;
        page.write_with_format(0, 0, "ID", &header(false))?;
    }
    for (at, column) in (u16::from(sheet.identified)..).zip(sheet.columns()) {
        // A column named for frames takes frame numbers, which a unit in its header would turn into metres.
        let is_frame = column.along_ship && column.name.to_lowercase().contains("frame");
        let title = if is_frame { column.name.into() } else { column.header() };
        let longest = |words: &mut dyn Iterator<Item = &str>| words.map(|word| word.chars().count()).max().unwrap_or(0);
        let content = match column.kind {
            Kind::Choice(labels) => longest(&mut labels.iter().map(|label| label.name)).min(28),
            _ if is_text(column) => 14,
            _ => 8,
        };
        let width = content.max(longest(&mut title.split(' '))).max(title.len() * 2 / 5) + 2;
        if is_text(column) {
            page.set_column_format(at, &text)?;
        }
        page.write_with_format(0, at, title, &header(column.optional || *sheet == overrides::SHEET))?
            .set_column_width(at, width as f64)?;
        page.add_data_validation(1, at, LAST_ROW, at, &lists.validation(column)?)?;
    }
    Ok(())
}

/// The words of each drop-down.
#[derive(Default)]
struct Lists(Vec<Vec<&'static str>>);

impl Lists {
    fn validation(&mut self, column: &Column) -> Result<DataValidation, XlsxError> {
        let (words, range) = match column.kind {
            Kind::Choice(labels) => (labels.iter().map(|label| label.name).collect(), String::new()),
            Kind::Flag => (vec!["yes", "no"], String::new()),
            Kind::Number { unit, range, .. } => {
                let (least, most) = (digits(range.least, 6), digits(range.most, 6));
                (Vec::new(), format!("\n{least} to {most} {}", unit.symbol))
            }
            _ => (Vec::new(), String::new()),
        };
        let validation = if words.is_empty() {
            DataValidation::new().allow_any_value()
        } else {
            let (last, known) = (words.len() as u32 - 1, self.0.iter().position(|list| *list == words));
            let at = FIRST_LIST_COLUMN + known.unwrap_or(self.0.len()) as u16;
            self.0.extend(known.is_none().then_some(words));
            let list = Formula::new(format!("='{HELP_SHEET}'!{}", cell_range_absolute(0, at, last, at)));
            // Other spellings are read too, so Excel only asks.
            DataValidation::new().allow_list_formula(list).set_error_style(DataValidationErrorStyle::Warning)
        };
        let help = shortened(column.help, 255 - range.chars().count()) + &range;
        validation.set_input_title(shortened(column.name, 32))?.set_input_message(help)
    }
}

fn shortened(text: &str, most: usize) -> String {
    if text.chars().count() <= most { text.into() } else { text.chars().take(most - 1).chain(['…']).collect() }
}
