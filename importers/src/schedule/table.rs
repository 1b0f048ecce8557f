//! The rows under one header: which are members, and which are headings, notes and totals.

use hullcheck_model::schema::overrides;
use hullcheck_model::text::count;
use hullcheck_model::{At, Cell, Cells, Column, Diagnostic, Kind, Row, Source, Value};

use super::assemble::spoil;
use super::grid::{Area, Datum, Line};
use super::header::Header;
use super::layout::Placement;
use super::slots::{Slots, is_telling};
use super::value::{Read, Reader};
use super::vocabulary::{Content, ITEMS, is_unit, words};
use super::{MOST_MESSAGES, Part, Schedule, Tab};

const TOTALS: [&str; 6] = ["total", "subtotal", "sum", "average", "mean", "count"];
const NOTES: [&str; 5] = ["note", "remark", "nb", "comment", "legend"];

type Reads = Vec<(&'static Column, u32, u32, Read)>;

/// What a row under a header is.
enum Sort {
    Member,
    /// A heading or note in one cell, a total, or nothing at all.
    Aside,
    /// Several cells, none of which could be a member's.
    Remark,
    /// The header of a table that is not understood.
    StrangeHeader,
}

/// Reads the rows of `header`, up to the row `end`, into `schedule`.
pub(super) fn read(tab: &Tab<'_>, header: &Header, end: u32, schedule: &mut Schedule) {
    let all = &tab.grid.lines;
    let mut lines = &all[all.partition_point(|line| line.index <= header.area.bottom)..];
    lines = &lines[..lines.partition_point(|line| line.index < end)];
    lines = &lines[..length(tab, header, lines)];
    let mut header = header.clone();
    // A heading such as "Primary members" can start another kind of member under the same columns.
    while let Some((at, next)) =
        lines.iter().enumerate().find_map(|(at, line)| Some((at, changed(tab, &header, line)?)))
    {
        read_rows(tab, &header, &lines[..at], schedule);
        (header, lines) = (next, &lines[at + 1..]);
    }
    read_rows(tab, &header, lines, schedule);
}

fn own_cells<'l>(header: &Header, line: &'l Line) -> &'l [(u32, Datum)] {
    line.between(header.area.left, header.area.right)
}

fn changed(tab: &Tab<'_>, header: &Header, line: &Line) -> Option<Header> {
    let [(_, Datum::Text(title))] = line.between(header.area.left.saturating_sub(1), header.area.right) else {
        return None;
    };
    let Content::Rows(sheet) = tab.content_named(title)? else { return None };
    header.as_sheet(sheet, tab).filter(|next| sheet != header.sheet && next.columns().len() >= header.columns().len())
}

/// How many of `lines` come before a block of labels down a column: particulars, or a table on its side.
fn length(tab: &Tab<'_>, header: &Header, lines: &[Line]) -> usize {
    let is_label = |line: &Line| {
        let first = own_cells(header, line).iter().find(|cell| !cell.1.text().is_some_and(is_unit));
        first.is_some_and(|(column, datum)| {
            let holds_words = header.headings.iter().any(|heading| {
                heading.column == *column
                    && heading
                        .meaning
                        .as_ref()
                        .and_then(|m| m.target.column())
                        .is_some_and(|c| !matches!(c.kind, Kind::Number { .. }))
            });
            let is_item = || datum.text().is_some_and(|text| tab.meaning(&ITEMS, text).is_some());
            !holds_words && !datum.is_numeric() && (tab.any_meaning(datum).is_some() || is_item())
        })
    };
    (1..lines.len())
        .find(|at| {
            let apart = lines[at - 1].index + 1 < lines[*at].index || own_cells(header, &lines[at - 1]).len() < 2;
            apart && lines[*at..].iter().take(4).filter(|line| is_label(line)).count() >= 3 && is_label(&lines[*at])
        })
        .unwrap_or(lines.len())
}

fn read_rows<'a>(tab: &Tab<'a>, header: &Header, lines: &'a [Line], schedule: &mut Schedule) {
    let mut slots = Slots::new(tab, header, lines);
    let sheet = header.sheet;
    let present = header.columns();
    let id_column = slots.id.as_ref().map(|lane| lane.column);
    let mut part = Part { sheet, id_column, rows: Vec::with_capacity(lines.len()), positions: Vec::new() };
    let (mut reads, mut messages, mut hidden) = (Reads::new(), Vec::new(), Vec::new());
    let (mut from_heading, mut members): (Option<(&Column, Cell)>, _) = (None, Vec::new());
    let id_of = |slots: &Slots<'a>, line: &'a Line| slots.id.as_ref().and_then(|lane| lane.get(tab, line).1);

    for (at, line) in lines.iter().enumerate() {
        let own = own_cells(header, line);
        if own.is_empty() {
            continue;
        }
        reads.clear();
        slots.read(tab, line, &mut reads);
        let id = id_of(&slots, line);
        let like_a_neighbour = || {
            let shape = |id: &Datum| id.shown().replace(|c: char| c.is_ascii_digit(), "");
            let near = lines[at.saturating_sub(2)..].iter().take(5).filter(|near| own_cells(header, near).len() > 2);
            id.is_some_and(|id| {
                near.filter(|near| near.index != line.index)
                    .filter_map(|near| id_of(&slots, near))
                    .any(|near| shape(near) == shape(id))
            })
        };
        let next = lines
            .get(at + 1)
            .filter(|next| next.index <= line.index + 2)
            .map_or(&[][..], |next| own_cells(header, next));
        match (Candidate { row: line.index, cells: own, id: id_column.map(|_| id), reads: &reads, next })
            .sort(like_a_neighbour)
        {
            Sort::Member => slots.accept(tab, line),
            Sort::Aside => {
                if let [(column, title @ Datum::Text(_))] = own {
                    from_heading = heading_value(tab, header, &present, title, (line.index, *column));
                }
                continue;
            }
            Sort::Remark => {
                let message = format!(
                    "taken for a note and not checked, since none of its cells can be read as one of {}",
                    sheet.name
                );
                messages.push(Diagnostic::warning(tab.source(line.index, own[0].0), message));
                continue;
            }
            Sort::StrangeHeader => {
                let message = "this looks like the header of another table, but its words are not known; rename them, name \
                               them under [mapping.columns] in hullcheck.toml, or move the table to a sheet of its own";
                schedule.diagnostics.push(Diagnostic::error(tab.source(line.index, own[0].0), message));
                break;
            }
        }

        let source = row_source(tab, line.index, id_column.unwrap_or(header.area.left));
        let name = id.filter(|id| !matches!(id, Datum::Error(_) | Datum::Uncalculated)).map(Datum::shown);
        let name = name.map(|name| {
            if name.contains(['\n', '\t']) {
                name.split_whitespace().collect::<Vec<_>>().join(" ")
            } else {
                name.into_owned()
            }
        });
        let name = name.unwrap_or_else(|| {
            let name = if tab.grid.turned {
                format!("{} column {}", tab.grid.name, tab.cell_name(line.index, 0).trim_end_matches('1'))
            } else {
                format!("{} row {}", tab.grid.name, line.index + 1)
            };
            if let Some(column) = id_column {
                let message =
                    format!("the ID is blank or cannot be read, so the row is reported as \"{name}\"; enter an ID");
                messages.push(Diagnostic::warning(tab.source(line.index, column), message));
            }
            name
        });
        let mut row = Row { cells: Cells::with_capacity(reads.len()), ..Row::new(name, source) };
        for (column, from_row, from_column, read) in reads.drain(..) {
            if let Value::Invalid(problem) = &read.value {
                let message = format!("{} of {}: {problem}", column.name, row.id);
                messages.push(Diagnostic::warning(tab.source(from_row, from_column), message));
            }
            part.positions.extend(read.position.map(|position| (part.rows.len(), column, *position)));
            row.cells
                .set(column, Cell { value: read.value, origin: tab.origin(from_row, from_column), note: read.note });
        }
        if let Some((column, cell)) = &from_heading {
            row.cells.set(*column, cell.clone());
        }
        if tab.grid.separator == Some(b',') && !tab.grid.turned && is_overlong(tab, header, line) {
            let problem = "the line has more fields than the header, so its values may have slipped; put quotation marks \
                           round any value with a comma in it";
            spoil(&mut row, &Value::invalid(problem));
            part.positions.retain(|position| position.0 != part.rows.len());
            messages.push(Diagnostic::warning(row.source.clone(), problem));
        }
        if !tab.grid.turned && tab.grid.hidden_rows.binary_search(&line.index).is_ok() {
            hidden.push(part.rows.len());
        }
        members.push(line.index);
        part.rows.push(row);
    }

    let at_header = tab.source(header.area.bottom, header.area.left);
    if messages.len() > MOST_MESSAGES {
        let more = format!(
            "{} of this kind about {} are left out",
            count(messages.len() - MOST_MESSAGES, "more message"),
            sheet.name
        );
        messages.truncate(MOST_MESSAGES);
        messages.push(Diagnostic::warning(at_header.clone(), more));
    }
    if let Some(first) = hidden.first() {
        let names: Vec<_> = hidden.iter().take(8).map(|index| part.rows[*index].id.as_str()).collect();
        let more = if hidden.len() > names.len() { " and others" } else { "" };
        let message =
            format!("{} read and checked like the rest: {}{more}", count(hidden.len(), "hidden row"), names.join(", "));
        messages.push(Diagnostic::warning(part.rows[*first].source.clone(), message));
    }
    let given = |column: &Column| {
        present.contains(&column) || part.rows.iter().any(|row| row.cells.iter().any(|held| held.0 == column))
    };
    let lacking: Vec<_> = sheet
        .columns()
        .filter(|column| *sheet != overrides::SHEET && !column.optional && !given(column))
        .map(|column| column.name)
        .collect();
    let area = Area { bottom: members.last().copied().unwrap_or(header.area.bottom), ..header.area };
    schedule.layout.push(Placement {
        tab: tab.grid.name.clone(),
        taken_for: sheet.name,
        transposed: tab.grid.turned,
        area: if tab.grid.turned { area.turned() } else { area },
        header: Some([header.area.top, header.area.bottom]),
        members,
        rows: part.rows.len(),
        columns: slots.taken,
        lacking,
    });
    schedule.diagnostics.extend(slots.messages.into_iter().chain(messages));
    schedule.tables.push(part);
}

fn row_source(tab: &Tab<'_>, row: u32, id_column: u32) -> Source {
    if tab.grid.turned {
        tab.source(row, id_column)
    } else {
        Source { file: tab.name.file.clone(), at: At::Row { sheet: tab.name.sheet.clone(), row } }
    }
}

fn is_overlong(tab: &Tab<'_>, header: &Header, line: &Line) -> bool {
    let beyond = header.area.right + 1;
    line.get(beyond).is_some()
        && tab.grid.widths.get(line.index as usize) > tab.grid.widths.get(header.area.bottom as usize)
}

/// One row under a header, with what tells its sort.
struct Candidate<'c> {
    row: u32,
    cells: &'c [(u32, Datum)],
    /// `None` if the table has no column of IDs.
    id: Option<Option<&'c Datum>>,
    reads: &'c Reads,
    next: &'c [(u32, Datum)],
}

impl Candidate<'_> {
    fn sort(&self, like_a_neighbour: impl Fn() -> bool) -> Sort {
        let Self { cells, reads, .. } = *self;
        let id = self.id.flatten();
        // A cell merged down past a heading does not make a member of the heading.
        let filled = || reads.iter().filter(|read| read.1 == self.row && !read.3.is_blank());
        let usable = || filled().filter(|read| is_telling(read.0) && !matches!(read.3.value, Value::Invalid(_)));
        let worded = usable().any(|read| !matches!(read.3.value, Value::Number(_)));
        let (filled, usable) = (filled().count(), usable().count());
        if worded && usable > 1 {
            return Sort::Member;
        }

        let opening = cells.iter().find_map(|cell| cell.1.text()).map(words).unwrap_or_default();
        let is_total = opening.len() <= 5 && opening.iter().any(|word| TOTALS.contains(&word.as_str()));
        let is_total = is_total || cells[0].1.text() == Some("Σ");
        let is_note = opening.first().is_some_and(|word| NOTES.contains(&word.as_str()));
        let has_words =
            reads.iter().any(|read| matches!(read.0.kind, Kind::Choice(_) | Kind::Material | Kind::Profile));
        let is_sparse = 2 * filled <= reads.len();
        let is_summary = (is_total || is_note) && !worded && (has_words || is_sparse || id == Some(&cells[0].1));
        let is_lone_number = cells.len() == 1 && cells[0].1.is_numeric();
        let is_heading = cells.len() == 1 && !(is_lone_number && usable == 1 && !has_words);
        let is_like_an_id =
            id.and_then(Datum::text).is_some_and(|id| id.contains(|c: char| c.is_ascii_digit()) && !id.contains(' '));
        // A laminate needs no more than its name and a list of plies, which is free text.
        let mut needed = reads.iter().filter(|read| !read.0.optional).peekable();
        let is_complete =
            id.is_some() && needed.peek().is_some() && needed.all(|read| matches!(read.3.value, Value::Text(_)));
        if !is_total && !is_note && !is_lone_number && like_a_neighbour() {
            Sort::Member
        } else if filled == 0 || is_summary || is_heading {
            Sort::Aside
        } else if usable == 0 && self.is_like_a_header() {
            Sort::StrangeHeader
        } else if self.id == Some(None) && has_words && !worded && is_sparse {
            Sort::Remark
        } else if usable > 0 || !is_sparse || is_like_an_id || is_complete || (self.id.is_none() && filled >= 2) {
            Sort::Member
        } else {
            Sort::Remark
        }
    }

    /// Different words where numbers belong, with numbers below them.
    fn is_like_a_header(&self) -> bool {
        let numbers = |cells: &[(u32, Datum)]| cells.iter().filter(|cell| cell.1.is_numeric()).count();
        let is_new_word = |(at, cell): (usize, &(u32, Datum))| {
            cell.1.text().is_some() && self.cells[..at].iter().all(|other| other.1 != cell.1)
        };
        let misplaced =
            self.reads.iter().filter(|read| matches!(read.0.kind, Kind::Number { .. }) && !read.3.is_blank());
        misplaced.count() >= 2
            && numbers(self.cells) == 0
            && numbers(self.next) >= 2
            && self.cells.iter().enumerate().all(is_new_word)
    }
}

/// The value that a heading such as "Bottom" gives to the rows below it, where the table has no column for it.
fn heading_value(
    tab: &Tab<'_>,
    header: &Header,
    present: &[&Column],
    title: &Datum,
    at: (u32, u32),
) -> Option<(&'static Column, Cell)> {
    let open =
        |column: &&Column| matches!(column.kind, Kind::Choice(_)) && !column.optional && !present.contains(column);
    let column = header.sheet.columns().find(open).filter(|_| header.sheet.identified)?;
    let read = Reader::new(column, None, std::iter::empty(), tab.habits).read(Some(title));
    let cell = Cell::new(read.value, tab.origin(at.0, at.1)).noting("taken from the heading above the row");
    matches!(cell.value, Value::Choice(_)).then_some((column, cell))
}
