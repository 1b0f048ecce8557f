//! Results in, the bytes of files out. No exporter knows a particular clause.

mod annotated;
mod changes;
mod package;
mod page;
mod pdf;
mod results;
mod template;
mod workbook;

pub use annotated::{Annotated, annotate};
pub use changes::{change_marks, changes_json, changes_workbook};
pub use package::{Drawing, Enclosure, Index, Scope, Submission, calculation_report};
pub use page::{PULSE, Report, pulse, report};
pub use results::results_json;
pub use template::Template;
pub use workbook::{SheetOptions, check_sheets};

#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    #[error("the workbook could not be made: {0}")]
    Workbook(#[from] rust_xlsxwriter::XlsxError),
    #[error("the JSON could not be made: {0}")]
    Json(#[from] serde_json::Error),
    #[error("the PDF could not be made: {0}")]
    Pdf(String),
}
