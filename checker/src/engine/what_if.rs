//! One check on one row, apart from any assessment, to find out which input moves a result.

use hullcheck_model::{Design, Row};

use super::calc::Depth;
use super::check::{Check, CheckKind};
use super::finding::Finding;
use super::working::Working;
use super::{declaration, judge};

impl Check {
    /// Its result for `row`, whatever the book's scope. `None` where the clause does not apply.
    pub fn what_if(&'static self, design: &Design, row: &Row) -> Option<Finding> {
        let finding = judge::judge(self, design, row, 0).ok()?;
        if self.kind == CheckKind::Declaration { declaration::settle(design, finding).ok() } else { Some(finding) }
    }

    /// The values behind that result, at the row's first case.
    pub fn what_if_values(&'static self, design: &Design, row: &Row) -> Working {
        let trials = judge::trials(self, design, row, row.cases.first(), Depth::Values);
        trials.into_iter().next().map(judge::Trial::into_working).unwrap_or_default()
    }
}
