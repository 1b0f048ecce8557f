use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use hullcheck_checker::engine::registry::Start;
use hullcheck_checker::{Check, CheckKind, Section, explain, registry};
use hullcheck_exporters::Template;
use hullcheck_model::schema::{self, PARTICULARS, SHEETS, declarations, overrides, vessel};
use hullcheck_model::text::{count, fold, nearest};
use hullcheck_model::{Book, Choices, Column, Design, Kind, Origin, Sheet, Source};

use super::Done;
use crate::folder::{Content, Known, Reader, holds_package};
use crate::terminal::Text;

const SCHEDULE: &str = "schedule.xlsx";

/// Write a blank schedule into a project folder, never over a file that is there
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck init \"Pilot boat\"                        Everything for bcs-hsc, or what a hull export there lacks
  hullcheck init Trawler --rules seafish-6,nscv-c5a  Everything for two other books
  hullcheck init \"Pilot boat\" --topic Pillars        One more topic or sheet, as a file of its own")]
pub struct Init {
    /// The project folder, which is made if need be
    folder: PathBuf,
    /// The rule books, separated by commas [default: those that the project lists, or bcs-hsc]
    #[arg(long, visible_alias = "books", alias = "book", value_name = "BOOKS", value_delimiter = ',', value_parser = book)]
    rules: Vec<Book>,
    /// Write only what this topic or sheet needs. `hullcheck check` lists the topics that are not submitted
    #[arg(long)]
    topic: Option<String>,
}

fn book(name: &str) -> Result<Book, String> {
    let names = || Book::ALL.iter().map(|book| book.label());
    Book::parse(name).ok_or_else(|| format!("the books are {}", names().collect::<Vec<_>>().join(", ")))
}

/// What the folder holds already.
struct Project {
    design: Design,
    /// The names of its hull exports.
    exports: Vec<String>,
}

impl Init {
    pub fn run(self) -> Done {
        super::expect_folder(&self.folder)?;
        if holds_package(&self.folder) {
            return Err("This folder holds a plan-approval package. Give the project's own folder.".into());
        }
        if self.topic.is_none() && self.folder.join(SCHEDULE).exists() {
            return Err(self.taken(SCHEDULE).into());
        }
        let project = self.project()?;
        let mut books = if self.rules.is_empty() { project.design.books().0 } else { self.rules.clone() };
        books.extend(books.is_empty().then_some(Book::BcsHsc));
        books.sort();
        books.dedup();
        let (name, mut template) = match &self.topic {
            Some(topic) => of_topic(topic, &books)?,
            None if project.exports.is_empty() => (SCHEDULE.into(), of_books(&books)),
            None => (SCHEDULE.into(), beside_export(&books, &project)),
        };
        leave_out_what_is_there(&mut template, &project.design, self.topic.is_some());
        if template.items.is_empty() && template.sheets.is_empty() && template.declarations.is_empty() {
            return Err("The project has all that already, so no file is written.".into());
        }

        let (path, bytes) = (self.folder.join(&name), template.write()?);
        let cannot = |error| format!("{} cannot be written: {error}. Check that you may write there.", path.display());
        fs::create_dir_all(&self.folder).map_err(cannot)?;
        let mut file = File::create_new(&path).map_err(|error| {
            if error.kind() == ErrorKind::AlreadyExists { self.taken(&name) } else { cannot(error) }
        })?;
        file.write_all(&bytes).inspect_err(|_| _ = fs::remove_file(&path)).map_err(cannot)?;

        let (mut text, listed) = (Text::default(), project.design.books().0);
        text.plain(format!("Wrote {}, with {}.", path.display(), contents(&template)));
        template.remarks.iter().for_each(|remark| text.plain(remark));
        for book in books.iter().filter(|book| !listed.contains(book) && !template.items.contains(&vessel::RULES.0)) {
            text.plain(format!("Add {book} to the item Rules on the project's Vessel sheet."));
        }
        text.plain(format!("Fill it in, then run: hullcheck check \"{}\"", self.folder.display()));
        text.print();
        Ok(ExitCode::SUCCESS)
    }

    fn taken(&self, name: &str) -> String {
        let more = if self.topic.is_none() { ", or add to the project with --topic" } else { "" };
        format!("{} exists, and is left as it is. Rename it to start again{more}.", self.folder.join(name).display())
    }

    fn project(&self) -> Result<Project, String> {
        let reading = Reader::default().read(&self.folder, Known::default());
        if reading.barren {
            return Ok(Project { design: Design::new(Source::file(SCHEDULE)), exports: Vec::new() });
        }
        if let Some(error) = reading.diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
            return Err(format!("{error}\nNothing is written, since it is not known what the project lacks."));
        }
        let exports = reading.inputs.iter().filter(|input| matches!(*input.content, Content::Hull(..)));
        Ok(Project { exports: exports.map(|input| input.name.clone()).collect(), design: reading.design() })
    }
}

fn contents(template: &Template) -> String {
    let particulars = (!template.items.is_empty()).then(|| count(template.items.len(), "particular"));
    let sheets = template.sheets.iter().filter(|sheet| ***sheet != declarations::SHEET).map(|sheet| sheet.name.into());
    let declarations = (!template.declarations.is_empty()).then(|| count(template.declarations.len(), "declaration"));
    particulars.into_iter().chain(sheets).chain(declarations).collect::<Vec<_>>().join(", ")
}

fn serves(readers: &[Book], books: &[Book]) -> bool {
    readers.is_empty() || readers.iter().any(|book| books.contains(book))
}

fn sections(books: &[Book]) -> impl Iterator<Item = &'static Section> {
    registry().sections.iter().filter(|section| books.contains(&section.book))
}

fn declarations_of(sections: impl Iterator<Item = &'static Section>) -> Vec<&'static Check> {
    sections.flat_map(|section| &section.checks).filter(|check| check.kind == CheckKind::Declaration).collect()
}

fn of_books(books: &[Book]) -> Template {
    let groups = PARTICULARS.iter().filter(|group| serves(group.books, books));
    let items = groups.flat_map(|group| group.items.iter().copied()).filter(|item| !vessel::CAD.contains(item));
    Template {
        books: books.to_vec(),
        items: items.collect(),
        sheets: SHEETS
            .iter()
            .copied()
            .filter(|sheet| serves(sheet.books, books) && **sheet != overrides::SHEET)
            .collect(),
        declarations: declarations_of(sections(books)),
        remarks: Vec::new(),
    }
}

/// The sheets and items that the checks of `sections` read.
fn of_sections(books: &[Book], sections: &[&'static Section]) -> Template {
    let checks: Vec<_> = sections.iter().flat_map(|section| &section.checks).collect();
    let mut sheets: Vec<&Sheet> = checks.iter().filter_map(|check| check.sheet).collect();
    let mut items: Vec<&Column> = explain(&checks).into_iter().flat_map(|explained| explained.inputs).collect();
    for start in sections.iter().flat_map(|section| section.topic.starts) {
        match start {
            Start::Sheet(sheet) | Start::Columns(sheet, _) => sheets.push(sheet),
            Start::Items(starting) => items.extend_from_slice(starting),
            Start::When(_) => {}
        }
    }
    let links = |from: &Sheet, to: &Sheet| {
        from.columns().any(|column| matches!(column.kind, Kind::Link(name) if name == to.name))
    };
    // A sheet that no check judges, such as the plies of a laminate, goes with the sheet that it describes.
    let describes =
        |list: &Sheet, sheet: &Sheet| links(list, sheet) && registry().checks().all(|check| check.sheet != Some(list));
    while let Some(next) = SHEETS.iter().find(|other| {
        !sheets.contains(other) && sheets.iter().any(|sheet| links(sheet, other) || describes(other, sheet))
    }) {
        sheets.push(next);
    }
    items.push(vessel::RULES.0);
    Template {
        books: books.to_vec(),
        items: schema::items().filter(|item| items.contains(item)).collect(),
        sheets: SHEETS.iter().copied().filter(|sheet| sheets.contains(sheet)).collect(),
        declarations: declarations_of(sections.iter().copied()),
        remarks: Vec::new(),
    }
}

/// What the topics that the export submits still need, and the sheet on which to correct it.
fn beside_export(books: &[Book], project: &Project) -> Template {
    let started: Vec<_> = sections(books).filter(|section| section.topic.is_started(&project.design)).collect();
    let mut template = of_sections(books, &started);
    template.items.extend(vessel::PROJECT.iter().chain(vessel::CAD));
    template.sheets = vec![&overrides::SHEET];
    // No export gives machinery or outfit, so a book on those is asked for in full.
    let cad_books: Vec<_> = project.design.tables.iter().flat_map(|table| table.sheet.books).collect();
    let others: Vec<_> = books.iter().copied().filter(|book| !cad_books.contains(&book)).collect();
    if !others.is_empty() {
        let rest = of_books(&others);
        template.items.extend(rest.items);
        template.sheets.extend(rest.sheets);
        template.declarations.retain(|check| !others.contains(&check.book));
        template.declarations.extend(rest.declarations);
    }
    template.items = schema::items().filter(|item| template.items.contains(item)).collect();
    template.remarks.push(format!(
        "The structure is read from {}, so it is not listed here. Add another topic with hullcheck init --topic.",
        project.exports.join(", ")
    ));
    template
}

/// The file's name and content for a topic of the registry, or else for a sheet or a heading of the Vessel sheet.
fn of_topic(wanted: &str, books: &[Book]) -> Result<(String, Template), String> {
    let is_wanted = |name: &str| fold(name) == fold(wanted);
    let file = |name: &str| {
        let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        format!("{}.xlsx", words.collect::<Vec<_>>().join("-").to_lowercase())
    };
    let of_topic: Vec<_> = sections(books).filter(|section| is_wanted(section.topic.name)).collect();
    let sheets = || SHEETS.iter().copied().filter(|sheet| serves(sheet.books, books));
    let mut groups = PARTICULARS.iter().filter(|group| serves(group.books, books));
    let blank = Template { books: books.to_vec(), ..Template::default() };
    if let Some(first) = of_topic.first() {
        Ok((file(first.topic.name), of_sections(books, &of_topic)))
    } else if is_wanted(declarations::SHEET.name) {
        Ok((file(wanted), Template { declarations: declarations_of(sections(books)), ..blank }))
    } else if let Some(sheet) = sheets().find(|sheet| is_wanted(sheet.name)) {
        Ok((file(sheet.name), Template { sheets: vec![sheet], ..blank }))
    } else if let Some(group) = groups.find(|group| is_wanted(group.heading)) {
        Ok((file(group.heading), Template { items: group.items.to_vec(), ..blank }))
    } else {
        let mut topics: Vec<_> = sections(books).map(|section| section.topic.name).collect();
        topics.sort_unstable();
        topics.dedup();
        let near = nearest(wanted, topics.iter().copied().chain(sheets().map(|sheet| sheet.name)));
        let hint = match registry().sections.iter().find(|section| is_wanted(section.topic.name)) {
            Some(elsewhere) => format!(" It is one of {0}: add --rules {0}.", elsewhere.book),
            None => near.map(|near| format!(" Did you mean \"{near}\"?")).unwrap_or_default(),
        };
        let books: Vec<_> = books.iter().map(|book| book.label()).collect();
        Err(format!(
            "\"{wanted}\" is no topic or sheet of {}.{hint}\nThe topics are: {}.",
            books.join(", "),
            topics.join("; ")
        ))
    }
}

/// A second cell for one item would only invite two values.
fn leave_out_what_is_there(template: &mut Template, design: &Design, keep_sheets: bool) {
    let has_cell = |item: &Column| {
        design
            .vessel
            .cells
            .iter()
            .any(|(held, cell)| held == item && (!cell.is_blank() || matches!(cell.origin, Origin::Cell { .. })))
    };
    template.items.retain(|item| !has_cell(item));
    template.sheets.retain(|sheet| keep_sheets || design.rows(sheet).is_empty());
    let is_listed = |check: &Check| {
        design.rows(&declarations::SHEET).iter().any(|row| {
            row.cells.text(declarations::CLAUSE) == Some(check.clause)
                && row.cells.choice(declarations::BOOK).is_none_or(|book| book == check.book)
        })
    };
    template.declarations.retain(|check| !is_listed(check));
}
