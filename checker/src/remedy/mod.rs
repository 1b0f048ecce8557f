//! Changes that cure a failure or save mass, each proved by running the checks again.
//!
//! Both searches run when first asked for, and on one thread: the writers that ask run on a pool, and a worker that
//! took up another writer while it searched would wait for itself.

mod change;
mod cure;
mod edit;
mod neighbours;
mod proof;
mod sizes;
mod spare;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

use hullcheck_model::Design;
use rustc_hash::FxHashMap;

pub use change::{Remedy, RemedyKind, Spare};

use self::edit::{Edit, Subject, mass_basis};
use self::proof::{Bench, Proof};
use crate::{Assessment, CheckKind, Finding, Status};

/// In checks of one field or span.
const BUDGET: usize = 1_500_000;

/// What the searches found.
#[derive(Clone, Debug, Default)]
pub(crate) struct Found {
    cures: OnceLock<Cures>,
    spare: OnceLock<Vec<Spare>>,
}

#[derive(Clone, Debug, Default)]
struct Cures {
    /// By the check's id and the row.
    remedies: FxHashMap<(&'static str, usize), Vec<Remedy>>,
    unsought: usize,
}

fn key(finding: &Finding) -> (&'static str, usize) {
    (&finding.check.id, finding.row)
}

/// Whether it is one of the results that size a member.
fn is_scantling(finding: &Finding) -> bool {
    ["thickness", "section-modulus", "shear-area", "sectional-area"].contains(&&*finding.check.quantity.name)
}

impl Cures {
    /// The worst members first, until the budget is spent.
    fn find(assessment: &Assessment, budget: usize) -> Self {
        let is_curable = |it: &&Finding| it.status == Status::Fail && it.check.kind == CheckKind::Computed;
        let mut failures: Vec<_> = assessment.findings.iter().filter(is_curable).collect();
        let mut members: Vec<_> = failures.chunk_by_mut(|a, b| Subject::of(a) == Subject::of(b)).collect();
        members.iter_mut().for_each(|failures| failures.sort_by(|a, b| a.urgency(b)));
        members.sort_by(|a, b| a[0].urgency(b[0]));
        let (mut cures, mut bench) = (Self::default(), Bench::new(assessment, budget));
        for failures in members {
            let found = if bench.is_spent() { Vec::new() } else { cure::of_member(assessment, &mut bench, failures) };
            if bench.is_spent() {
                cures.unsought += failures.len() - found.iter().filter(|remedies| !remedies.is_empty()).count();
            }
            cures.remedies.extend(failures.iter().map(|failure| key(failure)).zip(found));
        }
        cures
    }
}

impl Remedy {
    fn of(design: &Design, edit: &Edit, stiffener: Option<Subject>) -> Self {
        let (Edit { subject, kind, column, from, to }, row) = (edit.clone(), edit.subject.get(design));
        Self {
            kind,
            sheet: subject.sheet,
            row: subject.row,
            subject: row.id.clone(),
            column,
            from,
            to,
            with: Vec::new(),
            added_mass_kg: edit.added_mass_kg(row, stiffener.map(|stiffener| stiffener.get(design))),
            mass_basis: mass_basis(subject, row),
            utilisation: None,
        }
    }

    fn proved(design: &Design, edit: &Edit, proof: &Proof, target: &Finding) -> Self {
        let with: Vec<_> = proof.following.iter().map(|edit| Self::of(design, edit, None)).collect();
        let own = Self::of(design, edit, proof.stiffener);
        let after = proof.results.iter().find(|after| std::ptr::eq(after.check, target.check));
        Self {
            added_mass_kg: with.iter().chain([&own]).map(|change| change.added_mass_kg).sum(),
            utilisation: after.and_then(|after| after.utilisation),
            with,
            ..own
        }
    }
}

impl Assessment {
    /// The changes that each cure a failure on their own. Empty for any other result.
    pub fn remedies(&self, finding: &Finding) -> &[Remedy] {
        let found = (finding.status == Status::Fail).then(|| self.cures().remedies.get(&key(finding)));
        found.flatten().map_or(&[], Vec::as_slice)
    }

    /// How many failures the search did not reach, in a design with very many.
    pub fn remedies_unsought(&self) -> usize {
        self.cures().unsought
    }

    /// The members with the most to spare, the greatest saving first. Each saving is proved on its own.
    pub fn spare(&self) -> &[Spare] {
        self.found.spare.get_or_init(|| spare::find(self))
    }

    fn cures(&self) -> &Cures {
        self.found.cures.get_or_init(|| Cures::find(self, BUDGET))
    }
}
