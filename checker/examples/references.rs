//! Writes `docs/rules.md` and `docs/schedule-reference.md` from the registry and the column declarations.

use std::fmt::{Result, Write};
use std::path::Path;

use hullcheck_checker::{CheckKind, Explanation, TextState, explain, registry};
use hullcheck_model::text::digits;
use hullcheck_model::{Book, Choices, Column, Design, Kind, schema};

const GENERATED: &str = "<!-- Written by `cargo run -p hullcheck-checker --example references`. Do not edit. -->";

fn row(page: &mut String, cells: &[&str]) -> Result {
    writeln!(page, "| {} |", cells.iter().map(|cell| cell.replace('|', "\\|")).collect::<Vec<_>>().join(" | "))
}

fn header(page: &mut String, cells: &[&str]) -> Result {
    row(page, cells)?;
    writeln!(page, "{}|", "|---".repeat(cells.len()))
}

fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.fold(Vec::new(), |mut list, item| {
        if !list.contains(&item) {
            list.push(item);
        }
        list
    })
}

fn book(page: &mut String, book: Book, entries: &[&Explanation]) -> Result {
    writeln!(page, "\n## {book}\n\n{}.", book.edition())?;
    for topic in distinct(entries.iter().map(|entry| entry.check.topic.name)) {
        writeln!(page, "\n### {topic}\n")?;
        header(page, &["Clause", "Check", "Of", "Quantity", "Text"])?;
        for entry in entries.iter().filter(|entry| entry.check.topic.name == topic) {
            let (check, state) = (entry.check, entry.state());
            let clauses = [&[check.clause], check.also].concat().join(", ");
            let subject = check.sheet.map_or(Design::VESSEL, |sheet| sheet.name);
            let state = if state == TextState::AsPrinted { String::new() } else { state.to_string() };
            row(page, &[&clauses, check.title, subject, &check.quantity.name, &state])?;
        }
    }
    let readings = distinct(entries.iter().flat_map(|entry| &entry.readings));
    if !readings.is_empty() {
        writeln!(page, "\n### Readings of {book}\n")?;
        header(page, &["Clause", "State", "Reading"])?;
    }
    readings.iter().try_for_each(|reading| row(page, &[reading.clause, &reading.state.to_string(), reading.text]))
}

fn rules(page: &mut String) -> Result {
    writeln!(page, "# Rule reference\n\n{GENERATED}\n")?;
    writeln!(
        page,
        "`hullcheck explain CLAUSE` prints a check's inputs and formulas. The readings are model-labelled.\n"
    )?;
    let all = explain(&registry().checks().collect::<Vec<_>>());
    let of = |book: Book| all.iter().filter(|entry| entry.check.book == book).collect::<Vec<_>>();
    header(page, &["Book", "Computed", "Declarations", "Advisory"])?;
    for &listed in Book::ALL {
        let count = |kind| of(listed).iter().filter(|entry| entry.check.kind == kind).count().to_string();
        let [computed, declared, advisory] =
            [CheckKind::Computed, CheckKind::Declaration, CheckKind::Advisory].map(count);
        row(page, &[&format!("[{listed}](#{listed})"), &computed, &declared, &advisory])?;
    }
    Book::ALL.iter().try_for_each(|&listed| book(page, listed, &of(listed)))
}

fn columns(page: &mut String, columns: impl Iterator<Item = &'static Column>) -> Result {
    header(page, &["Name", "Takes", "Meaning", "Also read as"])?;
    for column in columns {
        let takes = match column.kind {
            Kind::Number { range, .. } => format!("{} to {}", digits(range.least, 6), digits(range.most, 6)),
            Kind::Choice(labels) => labels.iter().map(|label| label.name).collect::<Vec<_>>().join(", "),
            Kind::Flag => "yes, no".into(),
            Kind::Text => "text".into(),
            Kind::Material => "a material".into(),
            Kind::Profile => "a profile".into(),
            Kind::Link(sheet) => format!("an ID on {sheet}"),
        };
        let name = if column.optional { format!("*{}*", column.header()) } else { column.header() };
        row(page, &[&name, &takes, column.help, &column.aka.join(", ")])?;
    }
    Ok(())
}

fn schedule(page: &mut String) -> Result {
    writeln!(page, "# Schedule reference\n\n{GENERATED}\n")?;
    writeln!(
        page,
        "A name in *italics* may be left blank. [schedules.md](schedules.md) says how a schedule is read.\n"
    )?;
    writeln!(page, "## Vessel\n\nOne row an item, under the headers `Item`, `Value` and `Unit`.")?;
    for group in schema::PARTICULARS {
        writeln!(page, "\n### {}\n", group.heading)?;
        columns(page, group.items.iter().copied())?;
    }
    // A group of columns that several sheets share is set out once.
    let mut seen: Vec<(&Column, &str)> = Vec::new();
    for sheet in schema::SHEETS {
        writeln!(
            page,
            "\n## {}\n\n{}{}",
            sheet.name,
            sheet.help,
            if sheet.identified { " Each row has an `ID`." } else { "" }
        )?;
        let first_on = |column| seen.iter().find(|(held, _)| *held == column).map(|(_, sheet)| *sheet);
        for earlier in distinct(sheet.columns().filter_map(first_on)) {
            let names: Vec<_> =
                sheet.columns().filter(|&column| first_on(column) == Some(earlier)).map(|column| column.name).collect();
            writeln!(page, "\nAs on {earlier}: {}.", names.join(", "))?;
        }
        let own: Vec<_> = sheet.columns().filter(|&column| first_on(column).is_none()).collect();
        if !own.is_empty() {
            writeln!(page)?;
            columns(page, own.iter().copied())?;
        }
        seen.extend(own.into_iter().map(|column| (column, sheet.name)));
    }
    Ok(())
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    for (name, write) in [("rules.md", rules as fn(&mut String) -> Result), ("schedule-reference.md", schedule)] {
        let mut page = String::new();
        write(&mut page)?;
        std::fs::write(docs.join(name), page)?;
    }
    Ok(())
}
