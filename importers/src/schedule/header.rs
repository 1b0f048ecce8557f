//! Finds the headers on a sheet, and decides which table of the schedule each one starts.

use hullcheck_model::schema::{member, overrides};
use hullcheck_model::text::fold;
use hullcheck_model::{Column, Diagnostic, Kind, Sheet};

use super::Tab;
use super::grid::{Area, Datum, Line};
use super::vocabulary::{
    ANY_SHEET, Content, DOUBTFUL, ITEMS, LEXICONS, Lexicon, Meaning, Target, is_frame_word, is_other_than_fitted,
    is_unit, kinds_mentioned, unbracketed, unit_splits, words,
};

/// Words that mark a table as one of costs or orders.
const COMMERCIAL: [&str; 11] =
    ["price", "cost", "amount", "invoice", "vat", "eur", "usd", "gbp", "budget", "quote", "delivery"];
/// A sheet with this many rows that look like headers and are not is something else.
const MOST_ATTEMPTS: usize = 100;

/// The header of one column: its cells from the top down.
#[derive(Clone, Debug)]
pub(super) struct Heading {
    pub row: u32,
    pub column: u32,
    pub parts: Vec<String>,
    pub meaning: Option<Meaning>,
}

#[derive(Clone, Debug)]
pub(super) struct Header {
    pub area: Area,
    pub sheet: &'static Sheet,
    pub headings: Vec<Heading>,
}

impl Heading {
    pub(super) fn text(&self) -> String {
        self.parts.join(" ").split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

impl Header {
    /// The declared columns that the table has.
    pub(super) fn columns(&self) -> Vec<&'static Column> {
        let mut columns = Vec::new();
        for meaning in self.headings.iter().filter_map(|heading| heading.meaning.as_ref()) {
            let spread = matches!(meaning.target, Target::Piece(piece) if piece as usize == 1);
            let column = meaning.target.column().or(spread.then_some(member::PROFILE.0));
            columns.extend(column.filter(|column| !columns.contains(column)));
        }
        columns
    }

    fn has_id(&self) -> bool {
        self.headings.iter().any(|heading| heading.meaning.as_ref().is_some_and(|meaning| meaning.target == Target::Id))
    }

    /// How much of the header is understood, to choose how many rows it takes.
    fn score(&self) -> usize {
        let sure = || self.headings.iter().filter_map(|heading| heading.meaning.as_ref()).filter(|m| m.rank < DOUBTFUL);
        let measured =
            |m: &&Meaning| m.unit.is_some() && m.target.column().is_some_and(|c| matches!(c.kind, Kind::Number { .. }));
        let distinct = sure().enumerate().filter(|(n, m)| sure().take(*n).all(|other| other.target != m.target));
        2 * distinct.count() + sure().filter(measured).count()
    }

    /// The same header read as that of another sheet.
    pub(super) fn as_sheet(&self, sheet: &'static Sheet, tab: &Tab<'_>) -> Option<Self> {
        let (_, lexicon) = LEXICONS.iter().find(|(known, _)| *known == sheet)?;
        Some(understood(self.area, self.headings.clone(), sheet, lexicon, tab))
    }
}

fn understood(
    area: Area,
    mut headings: Vec<Heading>,
    sheet: &'static Sheet,
    lexicon: &Lexicon,
    tab: &Tab<'_>,
) -> Header {
    for heading in &mut headings {
        heading.meaning = stacked_meaning(&heading.parts, lexicon, tab);
    }
    Header { area, sheet, headings }
}

fn is_bracketed(text: &str) -> bool {
    text.starts_with(['[', '(']) && text.ends_with([']', ')'])
}

/// The meaning of a header of several rows: caption, name and unit, of which only the name must be there.
fn stacked_meaning(parts: &[String], lexicon: &Lexicon, tab: &Tab<'_>) -> Option<Meaning> {
    let meaning = |text: &str| tab.meaning(lexicon, text);
    let [first, rest @ ..] = parts else { return None };
    let Some((last, middle)) = rest.split_last() else { return meaning(first) };
    let with_unit = |names: &[String], stated: &str| meaning(&format!("{} [{}]", names.join(" "), unbracketed(stated)));
    let sure = |found: Option<Meaning>| found.filter(|meaning| meaning.rank < DOUBTFUL);
    let unit_below = (is_unit(last) || is_bracketed(last) || is_frame_word(last))
        .then(|| with_unit(&parts[..=middle.len()], last))
        .flatten();
    let under_caption = || {
        // The unit "t" under "Weight" is not the header t.
        let mut found = stacked_meaning(rest, lexicon, tab).filter(|_| !is_bracketed(&rest[0]))?;
        let is_dimension = found.target.column().is_some_and(|c| matches!(c.kind, Kind::Number { .. } | Kind::Profile));
        if is_dimension && is_other_than_fitted(first) && !is_unit(first) {
            return None;
        }
        if found.unit.is_none() {
            let shared = unit_splits(first).into_iter().map(|split| split.1).find(|stated| is_unit(stated));
            let shared = shared.or_else(|| is_unit(first).then(|| first.clone()));
            found = shared.and_then(|stated| sure(with_unit(rest, &stated))).unwrap_or(found);
        }
        Some(found)
    };
    // A unit below a header that states one must be the same.
    let restated = || {
        let found =
            stacked_meaning(&parts[..=middle.len()], lexicon, tab).filter(|_| is_bracketed(last) || is_unit(last))?;
        let (above, below) = (found.unit.as_deref()?, unbracketed(last));
        let ours = found.target.column().map_or(hullcheck_model::unit::MM, Column::unit);
        let agrees = below == "-" || ours.relative(above) == ours.relative(below);
        Some(if agrees {
            found
        } else {
            Meaning { unit: Some(format!("{above} or {below}")), rank: DOUBTFUL, ..found }
        })
    };
    restated()
        .or_else(|| sure(unit_below.clone()))
        .or_else(|| sure(meaning(&parts.join(" "))))
        .or_else(|| is_unit(first).then(|| with_unit(rest, first)).flatten())
        .or_else(under_caption)
        .or(unit_below)
        .or_else(|| with_unit(&parts[..=middle.len()], last).filter(|_| !is_other_than_fitted(last)))
}

/// The headers of a sheet from the top down, and an error for each that is clearly a schedule's but of no one sheet.
pub(super) fn find(tab: &Tab<'_>) -> (Vec<Header>, Vec<Diagnostic>) {
    let (mut headers, mut errors, mut attempts) = (Vec::<Header>::new(), Vec::new(), 0);
    for line in &tab.grid.lines {
        for span in wordy_spans(line) {
            for cells in segments(without_title_block(span, tab), tab) {
                let (left, right) = (cells[0].0, cells[cells.len() - 1].0);
                let above = headers.iter().rfind(|header| header.area.left <= right && left <= header.area.right);
                let known = distinct_headers(tab, cells.iter().map(|cell| &cell.1));
                let enough = above.is_none_or(|header| {
                    header.area.bottom < line.index
                        && 2 * known >= cells.len().min(8)
                        && (known >= 3 || tab.grid.line(line.index - 1).is_none_or(|l| l.cells.len() < 2))
                });
                if known < 2 || !enough || attempts > MOST_ATTEMPTS || runs_across(tab, line.index, cells, known) {
                    continue;
                }
                match choose(tab, Area { top: line.index, left, bottom: line.index, right }, known, above) {
                    Ok(Some(header)) => headers.push(header),
                    Ok(None) => attempts += 1,
                    Err(problem) => {
                        attempts += 1;
                        errors.push(Diagnostic::error(tab.source(line.index, left), problem));
                    }
                }
            }
        }
    }
    (headers, errors)
}

fn distinct_headers<'d>(tab: &Tab<'_>, cells: impl Iterator<Item = &'d Datum>) -> usize {
    let mut names: Vec<_> = cells.take(200).filter_map(|cell| Some(tab.any_meaning(cell)?.target.name())).collect();
    names.sort_unstable();
    names.dedup();
    names.len()
}

/// Whether the row is one of a table that lies the other way, whose values only happen to read like headers.
fn runs_across(tab: &Tab<'_>, row: u32, cells: &[(u32, Datum)], known: usize) -> bool {
    const REACH: usize = 15;
    let headers_in = |column: u32| {
        let up = (0..row).rev().take(REACH).map_while(|at| tab.grid.line(at));
        let down = (row..u32::MAX).take(REACH).map_while(|at| tab.grid.line(at));
        distinct_headers(tab, up.chain(down).filter_map(|line| line.get(column)))
    };
    (known < 4 || 2 * known <= cells.len()) && cells.iter().take(2).any(|cell| headers_in(cell.0) > known + 1)
}

/// The stretches of a row that hold words rather than numbers.
fn wordy_spans(line: &Line) -> Vec<&[(u32, Datum)]> {
    let (mut spans, mut start, mut end) = (Vec::new(), 0, 0);
    for block in line.cells.chunk_by(|a, b| a.0 + 1 == b.0) {
        if block.iter().filter(|cell| cell.1.is_numeric()).count() * 8 > block.len() {
            spans.extend((end > start + 1).then(|| &line.cells[start..end]));
            start = end + block.len();
        }
        end += block.len();
    }
    spans.extend((end > start + 1).then(|| &line.cells[start..end]));
    spans
}

/// The labels of a title block can stand in the same column as the names of a transposed table.
fn without_title_block<'l>(mut span: &'l [(u32, Datum)], tab: &Tab<'_>) -> &'l [(u32, Datum)] {
    while let Some(block) = span.chunk_by(|a, b| a.0 + 1 == b.0).next()
        && tab.grid.turned
        && block.len() < span.len()
        && 3 * distinct_headers(tab, block.iter().map(|cell| &cell.1)) < block.len()
    {
        span = &span[block.len()..];
    }
    span
}

/// Parts the headers of tables that stand side by side.
fn segments<'l>(span: &'l [(u32, Datum)], tab: &Tab<'_>) -> Vec<&'l [(u32, Datum)]> {
    let is_id = |cell: &(u32, Datum)| tab.any_meaning(&cell.1).is_some_and(|meaning| meaning.target == Target::Id);
    let (mut segments, mut start) = (Vec::new(), 0);
    for at in 2..span.len().min(1024) {
        let (held, gap) = (&span[start..at], span[at].0 > span[at - 1].0 + 1);
        let repeats =
            |cell: &(u32, Datum)| held.iter().any(|other| other.1 == cell.1) && tab.any_meaning(&cell.1).is_some();
        let block = || span[at..].chunk_by(|a, b| a.0 + 1 == b.0).next().unwrap_or_default();
        let starts_table = if gap {
            block().iter().filter(|cell| repeats(cell)).count() >= 2
                || (block().len() >= 3 && block().iter().any(is_id) && held.len() >= 3 && held.iter().any(is_id))
                || matches!(span[at].1.text().map(fold).as_deref(), Some("item" | "frame"))
                    && block().len() >= 2
                    && block().len() <= 4
                    && held.len() >= 5
        } else {
            held.len() >= 3 && held[0].1 == span[at].1 && is_id(&span[at])
        };
        if starts_table {
            segments.push(held);
            start = at;
        }
    }
    segments.push(&span[start..]);
    segments
}

/// The headings that the row at `names` gives with the captions above it, and with none, one or two rows below it.
fn stacks(tab: &Tab<'_>, names: Area, floor: u32) -> Vec<(Area, Vec<Heading>)> {
    let (grid, row) = (tab.grid, names.top);
    let near = |column: u32| {
        [row.wrapping_sub(1), row + 1].iter().any(|r| grid.get(*r, column).is_some_and(|d| !d.is_numeric()))
    };
    let widens = |column: &u32| grid.get(row, *column).is_none() && near(*column);
    let left = (0..names.left).rev().take_while(widens).last().unwrap_or(names.left);
    let right = (names.right + 1..names.right + 64).take_while(widens).last().unwrap_or(names.right);
    let wordy = |row: u32| {
        let cells = grid.line(row).map(|line| line.between(left, right))?;
        (!cells.is_empty() && cells.iter().filter(|cell| cell.1.is_numeric()).count() * 8 <= cells.len())
            .then_some(cells)
    };
    let is_title = |cells: &[(u32, Datum)]| {
        cells.len() == 1
            && cells[0].0 == left
            && grid.get(row, left).is_some()
            && !cells[0].1.text().is_some_and(is_unit)
    };
    let top = row
        .checked_sub(1)
        .filter(|above| *above >= floor && wordy(*above).is_some_and(|cells| !is_title(cells)))
        .unwrap_or(row);
    let all_units = |row: u32| {
        let is_mark = |text: &str| is_unit(text) || is_bracketed(text) || fold(text).starts_with("unit");
        wordy(row).is_some_and(|cells| cells.iter().all(|cell| cell.1.text().is_some_and(is_mark)))
    };
    // A row of letters such as s, l and t may as well be symbols, so it takes a longer unit to tell.
    let has_longer_unit = |row: u32| {
        wordy(row).into_iter().flatten().any(|cell| cell.1.text().is_some_and(|text| text.len() > 1 || text == "m"))
    };
    let unit_rows: Vec<u32> = (row + 1..=row + 2).filter(|at| all_units(*at) && has_longer_unit(*at)).collect();
    let mut columns: Vec<u32> = (top..=row + 2).filter_map(wordy).flatten().map(|cell| cell.0).collect();
    columns.extend(grid.line(row).iter().flat_map(|line| line.between(left, right)).map(|cell| cell.0));
    columns.sort_unstable();
    columns.dedup();

    let heading = |column: u32, bottom: u32| {
        let mut heading = Heading { row, column, parts: Vec::new(), meaning: None };
        for at in top..=bottom {
            let has_lower = |column| (at + 1..=bottom).any(|lower| grid.get(lower, column).is_some());
            let is_name = |lower| grid.get(lower, column).and_then(Datum::text).is_some_and(|text| !is_bracketed(text));
            let caption = || match grid.merge_at(at, column) {
                Some(merge) => grid.get(merge.top, merge.left).filter(|_| merge.top == at),
                // A text file cannot merge, so there a caption holds until the next.
                None if grid.separator.is_some() && is_name(at + 1) => {
                    let (from, caption) = grid.line(at)?.between(left, column).last()?;
                    (has_lower(*from) && !caption.text().is_some_and(is_unit)).then_some(caption)
                }
                None => None,
            };
            let own = grid.get(at, column);
            if let Some(part) = own.or_else(|| has_lower(column).then(caption).flatten()) {
                let (text, in_unit_row) = (part.shown(), unit_rows.contains(&at));
                heading.parts.push(if in_unit_row { format!("[{}]", unbracketed(&text)) } else { text.into_owned() });
            }
            if own.is_some() && grid.get(row, column).is_none() {
                heading.row = at;
            }
        }
        (!heading.parts.is_empty()).then_some(heading)
    };
    (row..=row + 2)
        .take_while(|bottom| *bottom == row || wordy(*bottom).is_some())
        .filter(|bottom| *bottom == row + 2 || !all_units(bottom + 1))
        .filter_map(|bottom| {
            let headings: Vec<_> = columns.iter().filter_map(|column| heading(*column, bottom)).collect();
            Some((Area { top, left: headings.first()?.column, bottom, right: headings.last()?.column }, headings))
        })
        .collect()
}

/// How surely a title tells what a table is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hint {
    Named,
    Mentioned,
}

/// The sheets that the titles around a header speak of, in groups from the most telling down.
fn hints(tab: &Tab<'_>, names: Area, above: Option<&Header>) -> Vec<(Hint, Vec<Content>)> {
    let floor = above.map_or(0, |header| header.area.bottom + 1).max(names.top.saturating_sub(4));
    let captions: Vec<&str> = (floor..names.top)
        .rev()
        .filter_map(|row| tab.grid.line(row))
        .map(|line| line.between(names.left.saturating_sub(1), names.right))
        .filter(|cells| cells.len() <= 2)
        .flat_map(|cells| cells.iter().filter_map(|cell| cell.1.text()))
        .collect();
    let named = |title: &str| (Hint::Named, tab.content_named(title).into_iter().collect());
    let mentioned = |title: &str| (Hint::Mentioned, kinds_mentioned(title));
    let mut hints: Vec<_> = captions.iter().map(|caption| named(caption)).collect();
    if above.is_none() {
        hints.push(named(&tab.grid.name));
    }
    hints.extend(captions.iter().map(|caption| mentioned(caption)));
    hints.extend(above.map(|header| (Hint::Mentioned, vec![Content::Rows(header.sheet)])));
    hints.extend([named(&tab.grid.name), mentioned(&tab.grid.name), mentioned(&tab.name.file)]);
    hints
}

fn choose(tab: &Tab<'_>, names: Area, known: usize, above: Option<&Header>) -> Result<Option<Header>, String> {
    // Directly under another table, the row above is that table's last unless a gap parts them.
    let joined = above.is_some() && tab.grid.line(names.top.saturating_sub(2)).is_some_and(|line| line.cells.len() > 1);
    let stacks = stacks(tab, names, if joined { names.top } else { 0 });
    let read_as = |(sheet, lexicon): &(&'static Sheet, Lexicon)| {
        let readings = stacks.iter().map(|(area, headings)| understood(*area, headings.clone(), sheet, lexicon, tab));
        readings.rev().max_by_key(Header::score)
    };
    let texts = || stacks.iter().take(1).flat_map(|(_, headings)| headings).flat_map(|heading| &heading.parts);
    let commercial = texts().any(|text| is_commercial(text) && tab.meaning(&ANY_SHEET, text).is_none());
    let believable = |header: &Header| {
        let columns = header.columns();
        let classifies = columns.iter().any(|column| matches!(column.kind, Kind::Choice(_)));
        let whole = header.sheet.columns().all(|column| column.optional || columns.contains(&column));
        !commercial || (columns.len() >= 4 && (classifies || whole))
    };

    let items = texts().filter(|text| tab.meaning(&ITEMS, text).is_some()).count();
    if tab.grid.turned && tab.content_named(&tab.grid.name) == Some(Content::Particulars) && 2 * items >= known {
        return Ok(None);
    }

    let mut hinted: Vec<Header> = Vec::new();
    for (hint, contents) in hints(tab, names, above) {
        let sheets = LEXICONS.iter().filter(|(sheet, _)| contents.contains(&Content::Rows(sheet)));
        let enough = |header: &Header| match (hint, header.columns().len()) {
            (Hint::Named, found) if tab.grid.turned => found >= header.sheet.columns().count().min(3),
            (Hint::Named, found) => found + usize::from(header.has_id()) >= 2,
            (Hint::Mentioned, found) => found >= header.sheet.columns().filter(|c| !c.optional).count().clamp(2, 3),
        };
        let group = fullest(sheets.filter_map(read_as).filter(|header| enough(header) && believable(header)));
        if size(&group) > size(&hinted) + usize::from(!hinted.is_empty()) {
            hinted = group;
        }
    }
    let mut best = hinted;
    if best.is_empty() || size(&best) + 3 < known {
        // Overrides has the columns of every kind of member, and would fit any table, so it must be named.
        let telling = LEXICONS.iter().filter(|(sheet, _)| **sheet != overrides::SHEET);
        let any = fullest(telling.filter_map(read_as).filter(believable));

        let Some(header) = any.first().filter(|_| size(&any) > items || !best.is_empty()) else {
            return Ok(best.pop());
        };
        let columns = header.columns();
        let needed = header.sheet.columns().filter(|column| !column.optional).count();
        let has = |kind: fn(&Kind) -> bool| columns.iter().any(|column| kind(&column.kind));
        let is_most = 2 * columns.len() >= header.headings.len() || 5 * columns.len() >= 3 * needed;
        if columns.len() >= size(&best) + 4 && is_most {
            best = any;
        } else if best.is_empty()
            && columns.len() >= 3
            && columns.contains(&member::ZONE.0)
            && has(|k| matches!(k, Kind::Number { .. }))
        {
            return Err(format!(
                "this table looks like a schedule of {}, but too few of its headers are known; rename them, or name them \
                 under [mapping.columns] in hullcheck.toml",
                header.sheet.name
            ));
        }
    }

    if best.len() > 1 {
        let names: Vec<_> = best.iter().map(|header| header.sheet.name).collect();
        return Err(format!(
            "this table could be {}; give the sheet that name, write it above the table, or state it under \
             [mapping.sheets] in hullcheck.toml",
            names.join(" or ")
        ));
    }
    Ok(best.pop())
}

pub(super) fn is_commercial(text: &str) -> bool {
    text.contains(['€', '$', '£']) || words(text).iter().any(|word| COMMERCIAL.contains(&word.as_str()))
}

/// The readings that find most columns, and of those the ones that lack fewest.
fn fullest(headers: impl Iterator<Item = Header>) -> Vec<Header> {
    let mut headers: Vec<_> = headers.collect();
    let fullness = |header: &Header| {
        let found = header.columns();
        let lacking = header.sheet.columns().filter(|column| !column.optional && !found.contains(column)).count();
        (found.len() + usize::from(header.has_id()), std::cmp::Reverse(lacking))
    };
    let most = headers.iter().map(fullness).max();
    headers.retain(|header| Some(fullness(header)) == most);
    headers
}

fn size(readings: &[Header]) -> usize {
    readings.first().map_or(0, |header| header.columns().len())
}
