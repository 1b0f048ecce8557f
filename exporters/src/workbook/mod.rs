//! `check-sheets.xlsx`: the results, with formulas that stay live and carry their stored values.

mod compared;
mod coverage;
mod exhibits;
mod lines;
mod members;
pub(crate) mod page;
mod particulars;
mod remedies;
mod results;
pub(crate) mod style;
mod summary;
mod verdict;
mod working;

use hullcheck_checker::{Assessment, CheckKind, Finding};
use hullcheck_model::Design;
use hullcheck_model::schema::vessel;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook};

use self::page::TitleBlock;
use self::particulars::Particulars;
use self::results::Placed;
use self::style::Styles;
use crate::ExportError;

/// Says something more about a result, or nothing.
pub type Remark<'a> = &'a (dyn Fn(&Finding) -> Option<String> + Sync);

#[derive(Clone, Copy, Default)]
pub struct SheetOptions<'a> {
    pub revision: u32,
    /// When the inputs were checked, as it should be printed.
    pub checked_at: Option<&'a str>,
    /// What changed for a result since the last revision.
    pub changed: Option<Remark<'a>>,
}

/// What every sheet is written from.
struct Context<'a> {
    assessment: &'a Assessment,
    options: SheetOptions<'a>,
    title: TitleBlock,
    styles: Styles,
}

impl TitleBlock {
    fn of(assessment: &Assessment, options: SheetOptions) -> Self {
        let item = |field| assessment.design.vessel.cells.text(field);
        let labelled = [
            ("Client", item(vessel::CLIENT)),
            ("Design office", item(vessel::DESIGNER)),
            ("Document", item(vessel::DOCUMENT)),
            ("Drawing revision", item(vessel::DRAWING_REVISION)),
            ("Check revision", Some(&*options.revision.to_string())),
            ("Checked", options.checked_at),
        ]
        .map(|(label, text)| text.map(|text| format!("{label}: {text}")));
        let books = assessment.books.iter().map(|book| format!("{book}: {}", book.edition()));
        Self {
            vessel: item(vessel::NAME).unwrap_or("Unnamed vessel").into(),
            details: labelled.into_iter().flatten().collect::<Vec<_>>().join("   |   "),
            rules: books.collect::<Vec<_>>().join("   |   "),
        }
    }
}

/// An empty workbook whose bytes depend on its content alone, and not on the clock.
pub(crate) fn blank(title: &str) -> Result<Workbook, ExportError> {
    let mut workbook = Workbook::new();
    workbook.set_properties(
        &DocProperties::new().set_title(title).set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
    );
    // Several times quicker than the usual level, for a file that is a quarter larger.
    workbook.set_zip_compression_level(2);
    Ok(workbook)
}

pub fn check_sheets(assessment: &Assessment, options: SheetOptions) -> Result<Vec<u8>, ExportError> {
    let context = Context { assessment, options, title: TitleBlock::of(assessment, options), styles: Styles::new() };
    let mut particulars = Particulars::new(&context)?;
    let (mut pages, mut placed) = (Vec::new(), Vec::<Placed>::new());

    let (declarations, computed): (Vec<_>, Vec<_>) =
        assessment.findings.iter().partition(|finding| finding.check.kind == CheckKind::Declaration);
    for findings in computed.chunk_by(|a, b| a.check.sheet == b.check.sheet) {
        let name = findings[0].check.sheet.map_or(Design::VESSEL, |sheet| sheet.name);
        pages.extend(results::write(&context, name, findings, &mut particulars, &mut placed)?);
    }
    pages.extend(results::declarations(&context, &declarations, &mut placed)?);
    pages.extend(remedies::write(&context, &placed)?);
    pages.extend(compared::write(&context, &placed)?);
    pages.extend(exhibits::write(&context)?);
    pages.extend(coverage::left_out(&context)?);
    pages.push(coverage::clauses(&context)?);

    let mut workbook = blank("Check sheets")?;
    for page in [summary::write(&context, &placed)?, particulars.finish(&context)?].into_iter().chain(pages) {
        workbook.push_worksheet(page.finish()?);
    }
    Ok(workbook.save_to_buffer()?)
}
