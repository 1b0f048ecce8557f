//! A results sheet: one row a result, for one kind of member.

use hullcheck_checker::{Comparison, Finding, LineKind};
use hullcheck_model::{Column, Kind, Value};
use rayon::prelude::*;
use rust_xlsxwriter::{DataValidation, DataValidationRule};

use super::Context;
use super::lines::VALUE;
use super::members::{self, Group, MOST_WORKED};
use super::page::{Address, Page, Written};
use super::particulars::Particulars;
use super::style::word;
use super::verdict::{self, RECHECK};
use super::working::{Located, WorkingSheet};

/// Excel's limit, less the title block.
const MOST_ROWS: u32 = 1_048_000;

/// Where a result's verdict was written.
pub(super) struct Placed<'a> {
    pub finding: &'a Finding,
    pub verdict: Address<'static>,
}

#[derive(Clone, Copy, PartialEq)]
enum Field {
    Member,
    Place,
    MadeOf,
    Book,
    Clause,
    Title,
    Input(&'static Column),
    Required,
    Provided,
    Unit,
    Utilisation,
    Verdict,
    Changed,
    Remarks,
    Working,
}

impl Field {
    fn header(self) -> (String, f64) {
        let (text, width) = match self {
            Self::Input(column) => return (column.header(), 9.0),
            Self::Member => ("Member", 19.0),
            Self::Place => ("Place", 46.0),
            Self::MadeOf => ("Made of", 13.0),
            Self::Book => ("Book", 8.5),
            Self::Clause => ("Clause", 10.0),
            Self::Title => ("Check", 34.0),
            Self::Required => ("Required", 8.5),
            Self::Provided => ("Provided", 8.5),
            Self::Unit => ("Unit", 5.5),
            Self::Utilisation => ("Utilisation", 9.0),
            Self::Verdict => ("Verdict", 11.0),
            Self::Changed => ("Changed", 22.0),
            Self::Remarks => ("Remarks", 34.0),
            Self::Working => ("Working", 8.5),
        };
        (text.into(), width)
    }
}

/// The reason for a status, and what is missing.
pub(super) fn remarks(finding: &Finding) -> String {
    let missing = finding.missing.iter().map(|missing| format!("{missing}."));
    finding.reason.iter().map(ToString::to_string).chain(missing).collect::<Vec<_>>().join(" ")
}

struct Results<'a> {
    context: &'a Context<'a>,
    page: Page,
    name: &'static str,
    fields: Vec<Field>,
}

impl<'a> Results<'a> {
    fn new(context: &'a Context, name: &'static str, findings: &[&Finding]) -> Written<Self> {
        let columns = || findings[0].check.sheet.into_iter().flat_map(|sheet| sheet.columns());
        let any = |test: &dyn Fn(&Finding) -> bool| findings.iter().any(|finding| test(finding));
        let wanted = |field, wanted: bool| wanted.then_some(field);
        let fields = [
            Some(Field::Member),
            wanted(Field::Place, any(&|finding| !context.assessment.place(finding).is_empty())),
            wanted(Field::MadeOf, columns().any(|column| matches!(column.kind, Kind::Material))),
            wanted(Field::Book, context.assessment.books.len() > 1),
            Some(Field::Clause),
            Some(Field::Title),
        ]
        .into_iter()
        .flatten()
        .chain(columns().filter(|column| column.featured).take(4).map(Field::Input))
        .chain([Field::Required, Field::Provided, Field::Unit, Field::Utilisation, Field::Verdict])
        .chain(wanted(
            Field::Changed,
            context.options.changed.is_some_and(|changed| any(&|finding| changed(finding).is_some())),
        ))
        .chain(wanted(Field::Remarks, any(&|finding| finding.reason.is_some() || !finding.missing.is_empty())))
        .chain([Field::Working])
        .collect::<Vec<_>>();
        let page = Page::new(name, fields.iter().map(|field| field.header().1), &context.title, &context.styles)?;
        Ok(Self { context, page, name, fields })
    }

    fn address(&self, field: Field) -> Option<Address<'static>> {
        let column = self.fields.iter().position(|held| *held == field)? as u16;
        Some(Address { sheet: self.name, row: self.page.row, column })
    }

    fn verdict(&self) -> Address<'static> {
        self.address(Field::Verdict).unwrap_or(Address { sheet: self.name, row: self.page.row, column: 0 })
    }

    fn near(&self, field: Field) -> String {
        self.address(field).map(|cell| cell.seen_from(self.name)).unwrap_or_default()
    }

    fn made_of(&self, finding: &Finding) -> String {
        let cells = self.context.assessment.row(finding).cells.iter();
        let mut parts: Vec<_> = cells
            .filter(|(column, cell)| !column.optional && matches!(cell.value, Value::Material(_) | Value::Profile(_)))
            .collect();
        parts.sort_by_key(|(_, cell)| matches!(cell.value, Value::Material(_)));
        parts.iter().map(|(column, cell)| cell.value.show(column)).collect::<Vec<_>>().join(", ")
    }

    /// An input that a reader may type over. Only the first row of a member that uses it holds the value itself.
    fn input(&mut self, index: u16, column: &'static Column, finding: &Finding, workings: &[Located]) -> Written {
        let (assessment, styles) = (self.context.assessment, &self.context.styles);
        let mut lines = workings.iter().flat_map(|located| located.working.lines.iter().zip(&located.cells));
        match lines.find(|(line, _)| {
            !line.value.is_nan() && matches!(line.kind, LineKind::Input { column: Some(read), .. } if read == column)
        }) {
            Some((line, &home)) if Some(home) == self.address(Field::Input(column)) => {
                self.page.number(index, Some(line.value), styles.input(line.value))
            }
            Some((line, home)) => {
                self.page.formula(index, &home.seen_from(self.name), line.value, styles.repeated(line.value))
            }
            None => match assessment.row(finding).cell(assessment.case(finding), column).map(|cell| &cell.value) {
                Some(&Value::Number(value)) if workings.is_empty() => {
                    self.page.number(index, Some(value), styles.repeated(value))
                }
                _ => self.page.text(index, "", &styles.text),
            },
        }
    }

    /// The result that these members share. With no workings it holds stored values alone.
    fn row(&mut self, shared: &[&Finding], workings: &[Located], working_at: Option<Address>) -> Written {
        let Context { assessment, options, styles, .. } = self.context;
        let (finding, check, name) = (shared[0], shared[0].check, self.name);
        let each = |text: &dyn Fn(&Finding) -> String| {
            shared.iter().map(|finding| text(finding)).collect::<Vec<_>>().join("\n")
        };
        let cell = |index: usize| workings[0].cells[index].seen_from(name);
        let (required, provided) = (self.near(Field::Required), self.near(Field::Provided));
        let (required_from, provided_from, utilisation) =
            match workings.first().and_then(|located| located.working.comparison) {
                Some(Comparison::Limit { sense, provided: p, required: r, accepted }) => {
                    let limit = accepted.map_or_else(|| required.clone(), cell);
                    (Some(cell(r)), Some(cell(p)), Some(sense.spreadsheet_utilisation(&provided, &limit)))
                }
                Some(Comparison::Recommendation(value)) => (Some(cell(value)), None, None),
                _ => (None, None, None),
            };
        for index in 0..self.fields.len() as u16 {
            let page = &mut self.page;
            let mut figure = |formula: &Option<String>, value: Option<f64>, format| match formula.as_ref().zip(value) {
                Some((formula, value)) => page.formula(index, formula, value, format),
                None => page.number(index, value, format),
            };
            let text = match self.fields[usize::from(index)] {
                Field::Member => each(&|finding| assessment.row(finding).id.clone()),
                Field::Place => each(&|finding| assessment.place(finding)),
                Field::MadeOf => self.made_of(finding),
                Field::Book => check.book.to_string(),
                Field::Clause => check.clause.into(),
                Field::Title => check.title.into(),
                Field::Unit => check.quantity.unit.symbol.into(),
                Field::Changed => options.changed.and_then(|changed| changed(finding)).unwrap_or_default(),
                Field::Remarks => remarks(finding),
                other => {
                    match other {
                        Field::Required => {
                            figure(&required_from, finding.required, styles.result(finding.required.unwrap_or(0.0)))
                        }
                        Field::Provided => {
                            figure(&provided_from, finding.provided, styles.result(finding.provided.unwrap_or(0.0)))
                        }
                        Field::Utilisation => figure(&utilisation, finding.utilisation, &styles.utilisation),
                        Field::Input(column) => self.input(index, column, finding, workings),
                        Field::Verdict => match verdict::formula(finding, workings, (&required, &provided), name) {
                            Some(formula) => page.worded(index, &formula, &word(finding.status), &styles.centred),
                            None => page.text(index, &word(finding.status), &styles.centred),
                        },
                        _ => match working_at {
                            Some(start) => page.link(index, &format!("row {}", start.row + 1), start, styles),
                            None => page.text(index, "", &styles.text),
                        },
                    }?;
                    continue;
                }
            };
            self.page.text(index, &text, &styles.text)?;
        }
        self.page.next_row();
        Ok(())
    }

    /// Refuses an impossible value, as the schedule reader would.
    fn guard_inputs(&mut self, first: u32) -> Written {
        for (index, field) in self.fields.iter().enumerate() {
            if let Field::Input(Column { kind: Kind::Number { range, .. }, .. }) = field {
                let rule =
                    DataValidation::new().allow_decimal_number(DataValidationRule::Between(range.least, range.most));
                self.page.sheet.add_data_validation(first, index as u16, self.page.row - 1, index as u16, &rule)?;
            }
        }
        Ok(())
    }
}

/// The results of one kind of member, and their working.
pub(super) fn write<'f>(
    context: &Context,
    name: &'static str,
    findings: &[&'f Finding],
    particulars: &mut Particulars,
    placed: &mut Vec<Placed<'f>>,
) -> Written<[Page; 2]> {
    let styles = &context.styles;
    let working_name = format!("{name} working");
    let (mut results, mut sheet) = (Results::new(context, name, findings)?, WorkingSheet::new(context, &working_name)?);
    let groups = members::groups(context, findings);
    let mut legend = format!(
        "Type in a yellow cell to try another value; {RECHECK} then means that only a new check can tell. Required is before any rounding tolerance, and utilisation after it."
    );
    if groups.iter().any(|group| group.members.len() > 1) {
        legend += " Parts with the same inputs share a row.";
    }
    if groups.len() > MOST_WORKED {
        legend += &format!(
            " Past the {MOST_WORKED} most urgent members, only the governing result and any that do not pass are shown, without working; results.json has all {} with their values.",
            findings.len()
        );
    }
    results.page.paragraph(&legend, styles)?;
    results.page.table(results.fields.iter().map(|field| field.header().0), true, styles)?;
    let (first, first_working) = (results.page.row, sheet.page.row);

    for batch in groups.chunks(128) {
        let work = |group: &Group<'_, 'f>| {
            let workings = |finding| if group.worked { context.assessment.workings(finding) } else { Vec::new() };
            group.rows().into_iter().map(|shared| (workings(shared[0]), shared)).collect::<Vec<_>>()
        };
        for (group, rows) in batch.iter().zip(batch.par_iter().map(work).collect::<Vec<_>>()) {
            if group.worked {
                sheet
                    .start_member(context, group.members.iter().map(|findings| context.assessment.row(findings[0])))?;
            }
            for (workings, shared) in &rows {
                let (finding, verdict) = (shared[0], results.verdict());
                if verdict.row > MOST_ROWS {
                    break;
                }
                let start = group.worked.then_some(Address { sheet: &working_name, row: sheet.page.row, column: 0 });
                let featured = |column| results.address(Field::Input(column));
                let located =
                    workings.iter().map(|working| sheet.write(context, finding, working, particulars, &featured));
                let located = located.collect::<Written<Vec<_>>>()?;
                workings.first().map(|working| sheet.conclude(context, finding, working, verdict)).transpose()?;
                placed.extend(shared.iter().map(|&finding| Placed { finding, verdict }));
                results.row(shared, &located, start)?;
            }
        }
    }
    results.guard_inputs(first)?;
    results.page.colour_verdicts(results.verdict().column, first)?;
    sheet.page.colour_verdicts(VALUE, first_working)?;
    Ok([results.page, sheet.page])
}

/// The clauses that the designer answers for.
pub(super) fn declarations<'f>(
    context: &Context,
    findings: &[&'f Finding],
    placed: &mut Vec<Placed<'f>>,
) -> Written<Option<Page>> {
    const NAME: &str = "Declarations";
    const VERDICT: u16 = 4;
    if findings.is_empty() {
        return Ok(None);
    }
    let styles = &context.styles;
    let mut page = Page::new(NAME, [9.0, 14.0, 22.0, 62.0, 11.0, 45.0], &context.title, styles)?;
    page.paragraph("No number decides these clauses. Answer each on the schedule's Declarations sheet. A declaration is never counted as a pass.", styles)?;
    page.table(["Book", "Clause", "Topic", "Requirement", "Verdict", "Answer"], true, styles)?;
    let first = page.row;
    for &finding in findings {
        let check = finding.check;
        placed.push(Placed { finding, verdict: Address { sheet: NAME, row: page.row, column: VERDICT } });
        for (column, text) in [
            (0, &*check.book.to_string()),
            (1, check.clause),
            (2, check.topic.name),
            (3, check.title),
            (5, &remarks(finding)),
        ] {
            page.text(column, text, &styles.text)?;
        }
        page.text(VERDICT, &word(finding.status), &styles.centred)?;
        page.next_row();
    }
    page.colour_verdicts(VERDICT, first)?;
    Ok(Some(page))
}
