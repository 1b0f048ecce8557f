//! Structural schedules, read as offices keep them.
//!
//! A file becomes grids of cells ([`workbook`]). On each grid the headers are found and matched against the columns
//! that the schema declares, the rows below them are read, and what is left is searched for particulars. Nothing here
//! names a sheet's columns, so a newly declared sheet is read without a change.

mod assemble;
mod frames;
mod grid;
mod header;
mod layout;
mod mapping;
mod number;
mod particulars;
mod position;
mod slots;
mod table;
mod value;
mod vocabulary;
pub mod workbook;

use std::sync::Arc;

use hullcheck_model::schema::member::Zone;
use hullcheck_model::text::fold;
use hullcheck_model::{
    At, Cell, Choices, Column, Design, Diagnostic, Material, Origin, Profile, Row, Sheet, SheetName, Source, cell_name,
};

use crate::Refusal;
pub use assemble::assemble;
use grid::{Area, Datum, Grid, Line};
pub use layout::{Placement, Taken};
pub use mapping::Mapping;
use position::Position;
use value::Habits;
pub use value::value;
use vocabulary::{ANY_SHEET, Content, IGNORE, Lexicon, Meaning};

/// The most messages of one kind about one table. The results name every cell all the same.
const MOST_MESSAGES: usize = 200;

/// What was read from one file. [`assemble`] makes a design of one or more.
#[derive(Clone, Debug)]
pub struct Schedule {
    pub file: Arc<str>,
    /// The bytes of the file, for its annotated copy.
    pub original: Arc<[u8]>,
    /// Which table and column was taken for what.
    pub layout: Vec<Placement>,
    /// Warnings only: a file with an error is refused.
    pub diagnostics: Vec<Diagnostic>,
    vessel: Option<Source>,
    items: Vec<(&'static Column, Cell, Option<Position>)>,
    tables: Vec<Part>,
}

/// The rows of one table.
#[derive(Clone, Debug)]
struct Part {
    sheet: &'static Sheet,
    id_column: Option<u32>,
    rows: Vec<Row>,
    /// By index of the row, the cells that hold a frame or a range.
    positions: Vec<(usize, &'static Column, Position)>,
}

/// Reads one workbook or text file. `file` is its name in messages, and names the sheet of a text file.
pub fn read(file: &str, bytes: &[u8], mapping: &Mapping) -> Result<Schedule, Refusal> {
    let stem = file.rsplit(['/', '\\']).next().and_then(|name| name.rsplit_once('.')).map_or(file, |(stem, _)| stem);
    if mapping.sheet(stem).is_some_and(|ours| ours.eq_ignore_ascii_case(IGNORE)) {
        return Err(Refusal::Unrelated("the mapping says to ignore it".into()));
    }
    let grids = workbook::open(file, bytes)?;
    let has_tab = |name: &str| grids.iter().any(|grid| &*grid.name == name);
    if has_tab("Summary") && has_tab("Coverage") {
        return Err(Refusal::Unrelated("a copy of check sheets".into()));
    }
    let source = Source::file(file);
    let mut schedule = Schedule {
        file: source.file.clone(),
        original: bytes.into(),
        layout: Vec::new(),
        diagnostics: Vec::new(),
        vessel: None,
        items: Vec::new(),
        tables: Vec::new(),
    };
    let (mut passed_over, mut misnamed) = (Vec::new(), Vec::new());
    for grid in
        grids.iter().filter(|grid| !mapping.sheet(&grid.name).is_some_and(|ours| ours.eq_ignore_ascii_case(IGNORE)))
    {
        let at_sheet = source.at(At::Sheet(grid.name.clone()));
        let before = schedule.layout.len();
        if !grid.hidden {
            read_grid(grid, mapping, &mut schedule);
        }
        let understood = schedule.layout.len() > before;
        let tab = Tab::new(grid, &schedule.file, mapping);
        let named = tab.content_named(&grid.name);
        let is_text = grid.separator.is_some();
        let message = match (grid.cut, named) {
            (Some((line, how)), _) if understood || named.is_some() => {
                let message = format!("the file seems cut off: {how}; complete the line, or save the file again");
                return Err(Refusal::Unreadable(Diagnostic::error(source.at(At::Line(line)), message)));
            }
            _ if understood => continue,
            _ if grid.lines.is_empty() && is_text && (named.is_some() || stem.to_lowercase().contains("schedule")) => {
                let message = "the file is empty; save it again, or remove it";
                return Err(Refusal::Unreadable(Diagnostic::error(source, message)));
            }
            _ if grid.lines.is_empty() || is_help(grid) => continue,
            _ if grid.hidden => "the sheet is hidden, so it is passed over; unhide it to have it checked".to_owned(),
            (_, Some(_)) if tab.is_commercial() => "the sheet seems to be about costs, and is passed over".to_owned(),
            (_, Some(content)) if is_text || grid.lines.len() > 1 => {
                misnamed.push((content, Diagnostic::error(at_sheet, not_understood(content)), grid));
                continue;
            }
            _ => {
                let hint =
                    vocabulary::suggest(&grid.name, vocabulary::sheet_names().filter(|name| **name != *grid.name));
                format!("the sheet holds no table that is known{hint}, and is passed over")
            }
        };
        passed_over.push(Diagnostic::warning(at_sheet, message));
    }
    // Any workbook may have a sheet called Boat or Panels, so in a file with nothing else it takes the very name.
    let is_meant = |content: Content, grid: &Grid| match content {
        _ if mapping.sheet(&grid.name).is_some() => true,
        Content::Particulars => !schedule.layout.is_empty() || fold(&grid.name) == fold(Design::VESSEL),
        Content::Rows(sheet) => {
            (grid.separator.is_some() || decides_verdicts(sheet))
                && (!schedule.layout.is_empty() || fold(&grid.name).contains(&fold(sheet.name)))
        }
    };
    let (meant, others): (Vec<_>, Vec<_>) =
        misnamed.into_iter().partition(|(content, _, grid)| is_meant(*content, grid));
    schedule.diagnostics.extend(meant.into_iter().map(|(_, error, _)| error));
    passed_over.extend(
        others
            .into_iter()
            .map(|(_, error, _)| Diagnostic::warning(error.source, format!("passed over: {}", error.message))),
    );
    if let Some(error) = schedule.diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
        return Err(Refusal::Unreadable(error.clone()));
    }
    if schedule.layout.is_empty() {
        let hidden = if grids.iter().any(|grid| grid.hidden) { " on the sheets that are not hidden" } else { "" };
        let hint = grids
            .iter()
            .map(|grid| vocabulary::suggest(&grid.name, vocabulary::sheet_names()))
            .find(|hint| !hint.is_empty());
        let hint = hint.filter(|_| grids.len() == 1 && grids[0].separator.is_some()).unwrap_or_default();
        return Err(Refusal::Unrelated(format!("a spreadsheet with no table of a schedule{hidden}{hint}")));
    }
    schedule.diagnostics.extend(passed_over);
    Ok(schedule)
}

/// A sheet of scantlings, corrections or records. Without one of the others, such as a list of fibres, its topic is
/// reported as not submitted or as needing data.
fn decides_verdicts(sheet: &Sheet) -> bool {
    sheet.books.is_empty() || sheet.columns().any(|column| column.featured && !column.optional)
}

/// The sheet of a blank schedule that explains the others.
fn is_help(grid: &Grid) -> bool {
    &*grid.name == HELP_SHEET
}

/// The name of a sheet that is never read.
pub const HELP_SHEET: &str = "How to fill in";

fn not_understood(content: Content) -> String {
    let (name, expected) = match content {
        Content::Particulars => ("Vessel", "rows such as \"Rule length, 18.0, m\"".to_owned()),
        Content::Rows(sheet) => {
            let headers: Vec<_> =
                sheet.columns().filter(|column| !column.optional).take(5).map(Column::header).collect();
            (sheet.name, format!("headers such as {}", headers.join(", ")))
        }
    };
    format!(
        "by its name this is the sheet {name}, but it has no {expected}; use those, or state the office's own under \
         [mapping.columns] in hullcheck.toml, or map the sheet to \"ignore\" under [mapping.sheets]"
    )
}

fn read_grid(grid: &Grid, mapping: &Mapping, schedule: &mut Schedule) {
    /// More cells than this outside the tables are no particulars, and no table on its side.
    const MOST_LOOSE_CELLS: usize = 400_000;
    if is_help(grid) {
        return;
    }
    let (file, first) = (schedule.file.clone(), schedule.layout.len());
    let taken =
        |schedule: &Schedule| -> Vec<Area> { schedule.layout[first..].iter().map(|table| table.area).collect() };
    let tab = Tab::new(grid, &file, mapping);
    let mut errors = read_tables(&tab, schedule);
    let rest = grid.remainder(&taken(schedule), false);
    if rest.lines.iter().map(|line| line.cells.len()).sum::<usize>() <= MOST_LOOSE_CELLS {
        let found = schedule.layout.len();
        let turned = rest.remainder(&[], true);
        errors.extend(read_tables(&tab.over(&turned), schedule));
        let upright = if schedule.layout.len() > found { rest.remainder(&taken(schedule), false) } else { rest };
        let turned = upright.remainder(&[], true);
        let views = [tab.over(&turned), tab.over(&upright)].map(|view| (particulars::find(&view), view));
        let mut titles = grid.lines.iter().take(12).flat_map(|line| &line.cells).filter_map(|cell| cell.1.text());
        let is_titled =
            titles.any(|title| title.contains(' ') && tab.content_named(title) == Some(Content::Particulars));
        let is_named = tab.content_named(&grid.name) == Some(Content::Particulars);
        // On other sheets a few labels are more likely a title block or chance.
        let enough = |found: &particulars::Found| is_named || found.weight() >= if is_titled { 2 } else { 4 };
        errors.extend(views.iter().rev().find_map(|(_, view)| unread_members(view)).filter(|_| errors.is_empty()));
        let best = views.into_iter().max_by_key(|(found, view)| (found.weight(), !view.grid.turned, found.labels()));
        if let Some((found, view)) = best.filter(|(found, _)| enough(found)) {
            found.add_to(&view, schedule);
        }
    }
    schedule.diagnostics.extend(errors);
}

/// An error if rows outside every table hold what members hold: a zone, a material or profile, and dimensions.
fn unread_members(tab: &Tab<'_>) -> Option<Diagnostic> {
    let is_member = |line: &&Line| {
        let words = || line.cells.iter().take(60).filter_map(|cell| cell.1.text());
        line.cells.iter().filter(|cell| cell.1.is_numeric()).count() >= 3
            && words().any(|word| Zone::parse(word).is_some())
            && words().any(|word| Material::parse(word).is_ok() || Profile::parse(word).is_ok())
    };
    let mut members = tab.grid.lines.iter().take(2000).filter(is_member);
    let first = members.next().filter(|_| members.next().is_some() && !tab.is_commercial())?;
    let message = "these look like rows of members, but no header above them is known; rename the headers, name them \
                   under [mapping.columns] in hullcheck.toml, or map the sheet to \"ignore\" under [mapping.sheets]";
    Some(Diagnostic::error(tab.source(first.index, first.cells.first()?.0), message))
}

fn read_tables(tab: &Tab<'_>, schedule: &mut Schedule) -> Vec<Diagnostic> {
    let (headers, errors) = header::find(tab);
    for (at, header) in headers.iter().enumerate() {
        let below = headers[at + 1..].iter().find(|next| {
            next.area.top > header.area.top
                && next.area.left <= header.area.right
                && header.area.left <= next.area.right
        });
        table::read(tab, header, below.map_or(u32::MAX, |next| next.area.top), schedule);
    }
    errors
}

/// One sheet of a file as it is being read.
struct Tab<'a> {
    grid: &'a Grid,
    name: Arc<SheetName>,
    habits: Habits<'a>,
}

impl<'a> Tab<'a> {
    fn new(grid: &'a Grid, file: &Arc<str>, mapping: &'a Mapping) -> Self {
        let mut texts = grid.lines.iter().take(40).flat_map(|line| &line.cells).filter_map(|cell| cell.1.text());
        let imperial = texts.any(|text| {
            let text = text.to_lowercase();
            ["inch", "feet", "[in]", "(in)", "[ft]", "(ft)"]
                .iter()
                .any(|word| text.contains(word) && !text.contains("winch"))
                || text == "in"
                || text == "ft"
        });
        let name = Arc::new(SheetName { file: file.clone(), sheet: grid.name.clone() });
        Self { grid, name, habits: Habits { marks: number::Marks::of(grid), imperial, mapping } }
    }

    /// The same sheet seen through another grid.
    fn over<'b>(&self, grid: &'b Grid) -> Tab<'b>
    where
        'a: 'b,
    {
        Tab { grid, name: self.name.clone(), habits: self.habits }
    }

    fn origin(&self, row: u32, column: u32) -> Origin {
        let (row, column) = self.grid.in_file(row, column);
        Origin::Cell { sheet: self.name.clone(), row, column }
    }

    fn source(&self, row: u32, column: u32) -> Source {
        let (row, column) = self.grid.in_file(row, column);
        Source { file: self.name.file.clone(), at: At::Cell { sheet: self.name.sheet.clone(), row, column } }
    }

    fn cell_name(&self, row: u32, column: u32) -> String {
        let (row, column) = self.grid.in_file(row, column);
        cell_name(row, column)
    }

    fn meaning(&self, lexicon: &Lexicon, text: &str) -> Option<Meaning> {
        lexicon.meaning(text, &self.grid.name, self.habits.mapping)
    }

    /// What the cell would mean as a header on some sheet.
    fn any_meaning(&self, datum: &Datum) -> Option<Meaning> {
        self.meaning(&ANY_SHEET, datum.text()?)
    }

    fn is_commercial(&self) -> bool {
        let cells = self.grid.lines.iter().take(30).flat_map(|line| line.cells.iter().take(60));
        cells.filter_map(|cell| cell.1.text()).any(header::is_commercial)
    }

    fn content_named(&self, title: &str) -> Option<Content> {
        vocabulary::kind_named(self.habits.mapping.sheet(title).unwrap_or(title))
    }
}
