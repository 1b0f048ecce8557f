//! The files that a good run puts in `checks/`.

use std::error::Error;

use hullcheck_exporters::{SheetOptions, change_marks};
use rayon::prelude::*;

use crate::pipeline::Checked;
use crate::publish::{CHANGES, CHECK_SHEETS, Output, RESULTS};

pub type Written = Result<Vec<Output>, Box<dyn Error + Send + Sync>>;

/// To add an output, add its writer here. They run in parallel, and their files are put in place in this order.
/// `results.json` stays last, so that a program which sees it change finds the other files ready.
const WRITERS: &[fn(&Checked) -> Written] = &[check_sheets, changes, page, crate::annotated::write, results];

pub fn write(checked: &Checked) -> Written {
    let written: Vec<_> = WRITERS.par_iter().map(|write| write(checked)).collect::<Result<_, _>>()?;
    Ok(written.into_iter().flatten().collect())
}

fn one(name: &str, bytes: Vec<u8>) -> Written {
    Ok(vec![Output { name: name.into(), bytes }])
}

fn check_sheets(checked: &Checked) -> Written {
    let marks = checked.changes.as_ref().map(|changes| change_marks(changes, &checked.assessment));
    let options = SheetOptions {
        revision: checked.revision,
        checked_at: Some(&checked.stamp.local_time()),
        changed: marks.as_ref().map(|marks| marks as _),
    };
    one(CHECK_SHEETS, hullcheck_exporters::check_sheets(&checked.assessment, options)?)
}

fn changes(checked: &Checked) -> Written {
    let Some(changes) = &checked.changes else { return Ok(Vec::new()) };
    Ok(vec![
        Output { name: CHANGES.into(), bytes: hullcheck_exporters::changes_workbook(changes)? },
        Output { name: "changes.json".into(), bytes: hullcheck_exporters::changes_json(changes)? },
    ])
}

fn page(checked: &Checked) -> Written {
    let report = hullcheck_exporters::report(&checked.assessment, &checked.trend, checked.changes.as_ref())?;
    Ok(vec![
        Output { name: "report.html".into(), bytes: report.page },
        Output { name: hullcheck_exporters::PULSE.into(), bytes: report.pulse },
    ])
}

fn results(checked: &Checked) -> Written {
    one(RESULTS, hullcheck_exporters::results_json(&checked.assessment, checked.revision)?)
}
