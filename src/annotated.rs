//! The annotated copies of a project's schedules, and their names.

use hullcheck_exporters::annotate;
use rayon::prelude::*;

use crate::outputs::Written;
use crate::pipeline::Checked;
use crate::publish::Output;

/// Excel cannot open two files of one name, so a copy's name differs from its original's.
const SUFFIX: &str = "annotated";

pub fn write(checked: &Checked) -> Written {
    let copies: Vec<_> = checked.schedules.par_iter().map(|schedule| annotate(schedule, &checked.assessment)).collect();
    let mut outputs: Vec<Output> = Vec::new();
    for (schedule, copy) in checked.schedules.iter().zip(copies) {
        // A copy is a convenience, so one that cannot be made must not hold up the results.
        let (extension, bytes) = match copy {
            Ok(copy) => (copy.extension, copy.bytes),
            Err(error) => ("txt", format!("No annotated copy of {} could be made: {error}.\n", schedule.file).into()),
        };
        let stem = schedule.file.rsplit_once('.').map_or(&*schedule.file, |(stem, _)| stem).replace('/', "-");
        let (mut name, mut number) = (format!("{stem}-{SUFFIX}.{extension}"), 1);
        while outputs.iter().any(|output| output.name.to_lowercase() == name.to_lowercase()) {
            number += 1;
            name = format!("{stem}-{number}-{SUFFIX}.{extension}");
        }
        outputs.push(Output { name, bytes });
    }
    Ok(outputs)
}
