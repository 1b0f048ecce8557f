//! Which members share their rows, and which get their working.

use std::hash::{DefaultHasher, Hash, Hasher};

use hullcheck_checker::{Finding, Status};
use hullcheck_model::{Case, Cells, Value};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Context;

/// Past this many rows of members, only the most urgent get their working, so that the workbook stays quick to open.
pub(super) const MOST_WORKED: usize = 500;
/// More names than this would not fit in a cell.
const MOST_SHARING: usize = 24;

/// A member's results, and those of the CAD parts that have the same inputs, such as its mirror image.
pub(super) struct Group<'a, 'f> {
    pub members: Vec<&'a [&'f Finding]>,
    pub worked: bool,
}

impl<'f> Group<'_, 'f> {
    fn worst(&self) -> Option<&'f Finding> {
        self.members[0].iter().copied().min_by(|a, b| a.urgency(b))
    }

    /// For each row to write, the result of every member. Without working, only the closest of the passes gets one.
    pub fn rows(&self) -> Vec<Vec<&'f Finding>> {
        let worst = self.worst();
        let shown = |finding: &Finding| {
            self.worked || finding.status != Status::Pass || worst.is_some_and(|worst| std::ptr::eq(worst, finding))
        };
        let positions = (0..self.members[0].len()).filter(|&position| shown(self.members[0][position]));
        positions.map(|position| self.members.iter().map(|findings| findings[position]).collect()).collect()
    }
}

fn hash_cells(cells: &Cells, hasher: &mut impl Hasher) {
    for (column, cell) in cells.iter() {
        (std::ptr::from_ref(column), &cell.note).hash(hasher);
        match &cell.value {
            Value::Number(number) => number.to_bits().hash(hasher),
            Value::Choice(index) => index.hash(hasher),
            Value::Invalid(problem) => problem.hash(hasher),
            other => other.show(column).hash(hasher),
        }
    }
}

fn hash_case(case: &Case, hasher: &mut impl Hasher) {
    hash_cells(&case.cells, hasher);
    case.carries.iter().for_each(|patch| hash_case(patch, hasher));
}

/// Equal for CAD parts whose rows would be the same. `None` for a schedule's row, which its author expects to find.
fn likeness(context: &Context, findings: &[&Finding]) -> Option<u64> {
    let (row, mut hasher) = (context.assessment.row(findings[0]), DefaultHasher::new());
    row.cad.as_ref()?;
    hash_cells(&row.cells, &mut hasher);
    for finding in findings {
        let changed = context.options.changed.and_then(|changed| changed(finding));
        let numbers = [finding.required, finding.provided].map(|value| value.map(f64::to_bits));
        (std::ptr::from_ref(finding.check), finding.status, numbers, &finding.reason, changed).hash(&mut hasher);
        context.assessment.case(finding).into_iter().for_each(|case| hash_case(case, &mut hasher));
    }
    Some(hasher.finish())
}

pub(super) fn groups<'a, 'f>(context: &Context, findings: &'a [&'f Finding]) -> Vec<Group<'a, 'f>> {
    let members: Vec<_> = findings.chunk_by(|a, b| a.row == b.row).collect();
    let likenesses: Vec<_> = members.par_iter().map(|findings| likeness(context, findings)).collect();
    let (mut groups, mut open) = (Vec::<Group>::new(), FxHashMap::<u64, usize>::default());
    for (member, likeness) in members.into_iter().zip(likenesses) {
        match likeness
            .and_then(|likeness| open.get(&likeness))
            .filter(|&&group| groups[group].members.len() < MOST_SHARING)
        {
            Some(&group) => groups[group].members.push(member),
            None => {
                open.extend(likeness.map(|likeness| (likeness, groups.len())));
                groups.push(Group { members: vec![member], worked: false });
            }
        }
    }
    let mut by_urgency: Vec<_> = groups.iter_mut().filter_map(|group| Some((group.worst()?, group))).collect();
    by_urgency.sort_by(|a, b| a.0.urgency(b.0));
    by_urgency.into_iter().take(MOST_WORKED).for_each(|(_, group)| group.worked = true);
    groups
}
