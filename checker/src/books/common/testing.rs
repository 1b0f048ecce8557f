//! Tables of limits: each row is a check, the column that it bounds, any changes to the project, and the limit.

use crate::engine::testing::*;

type Limit<'a> = (&'a str, &'a str, &'a str, f64);

#[track_caller]
fn both_sides(project: &Project, limits: &[Limit], good: f64) {
    for &(name, column, changes, limit) in limits {
        let at = |share: f64| format!("{changes}; {column} = {}", limit * share);
        project.gives(name, &[(&at(1.0 + good), PASS), (&at(1.0 - good), FAIL)]);
    }
}

/// Each check passes 0.1 % above its limit and fails 0.1 % below it.
#[track_caller]
pub fn minima(project: &Project, limits: &[Limit]) {
    both_sides(project, limits, 0.001);
}

#[track_caller]
pub fn maxima(project: &Project, limits: &[Limit]) {
    both_sides(project, limits, -0.001);
}
