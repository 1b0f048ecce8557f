//! The files that a good run puts in `checks/`.

use std::error::Error;

use hullcheck_exporters::SheetOptions;
use rayon::prelude::*;

use crate::pipeline::Checked;
use crate::publish::{CHECK_SHEETS, Output, RESULTS};

pub type Written = Result<Vec<Output>, Box<dyn Error + Send + Sync>>;

/// To add an output, add its writer here. They run in parallel, and their files are put in place in this order.
/// `results.json` stays last, so that a program which sees it change finds the other files ready.
const WRITERS: &[fn(&Checked) -> Written] = &[check_sheets, crate::annotated::write, results];

pub fn write(checked: &Checked) -> Written {
    let written: Vec<_> = WRITERS.par_iter().map(|write| write(checked)).collect::<Result<_, _>>()?;
    Ok(written.into_iter().flatten().collect())
}

fn one(name: &str, bytes: Vec<u8>) -> Written {
    Ok(vec![Output { name: name.into(), bytes }])
}

fn check_sheets(checked: &Checked) -> Written {
    let options = SheetOptions { revision: checked.revision, ..SheetOptions::default() };
    one(CHECK_SHEETS, hullcheck_exporters::check_sheets(&checked.assessment, options)?)
}

fn results(checked: &Checked) -> Written {
    one(RESULTS, hullcheck_exporters::results_json(&checked.assessment, checked.revision)?)
}
