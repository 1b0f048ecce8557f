//! The lines along which a web stands on plating, split where the frame turns from one zone to the next.

use super::form::Form;
use crate::shape::{Path, Point, cos};
use crate::structure::joints::{Joint, KNUCKLE_DEGREES, Meeting};
use crate::structure::{Role, Structure};

/// Scallops and limber holes leave gaps of this size.
pub const GAP: f64 = 0.15;

/// Bottom shorter than this share of the side above it is no leg of the frame.
const STUB: f64 = 0.15;

#[derive(Clone, Copy)]
struct Stretch {
    a: Point,
    b: Point,
    plating: usize,
    web: usize,
    /// For a transverse web, whether the plating is bottom or deck rather than a wall.
    lying: Option<bool>,
}

impl Stretch {
    fn runs_straight_into(&self, next: &Self) -> bool {
        (self.b - self.a).normalize_or_zero().dot((next.b - next.a).normalize_or_zero()) > cos(KNUCKLE_DEGREES)
    }

    fn leads_to(&self, next: &Self) -> bool {
        // A floor runs on across the keel.
        let both_lie = self.lying == Some(true) && next.lying == Some(true);
        let onward =
            || self.runs_straight_into(next) || (both_lie && (self.b.y - self.a.y) * (next.b.y - next.a.y) > 0.0);
        self.b.distance(next.a) <= GAP && self.lying == next.lying && onward()
    }
}

pub struct Run {
    pub path: Path,
    /// For each segment.
    pub plating: Vec<Option<usize>>,
    pub web: Vec<usize>,
}

fn stretches(structure: &Structure, form: &Form, web: usize) -> Vec<Stretch> {
    let facet = &structure.pieces[web].facet;
    let stands = |joint: &&Joint| {
        matches!(joint.meeting, Meeting::Tee | Meeting::Corner) && structure.pieces[joint.other].role == Role::Plating
    };
    let joints: Vec<&Joint> = structure.joints[web].all.iter().filter(stands).collect();
    let mut stretches = Vec::new();
    for edge in joints.chunk_by(|a, b| a.on.0 == b.on.0) {
        let mut reached = 0.0;
        // An edge on a seam or a keel meets two plates, and each stretch of it is taken once.
        for joint in edge {
            let (_, from, to) = joint.on;
            let a = joint.a.lerp(joint.b, ((reached - from) / (to - from)).clamp(0.0, 1.0));
            reached = to.max(reached);
            if a.distance(joint.b) > 1e-3 {
                let normal = structure.pieces[joint.other].facet.normal_at(a.midpoint(joint.b));
                let lying = (facet.outline.normal.x.abs() > 0.7).then(|| form.lies(joint.other, normal));
                stretches.push(Stretch { a, b: joint.b, plating: joint.other, web, lying });
            }
        }
    }
    stretches
}

fn reverse(chain: &mut [Stretch]) {
    chain.reverse();
    chain.iter_mut().for_each(|stretch| std::mem::swap(&mut stretch.a, &mut stretch.b));
}

/// A side frame that stands on a tank top may begin with a little of the bilge. It does not turn there, so its span
/// runs on over that stub.
fn over_stubs(chain: &[Stretch], all: &[Vec<Stretch>]) -> Vec<Stretch> {
    let length = |chain: &[Stretch]| chain.iter().map(|stretch| stretch.a.distance(stretch.b)).sum::<f64>();
    let (mut longer, most) = (chain.to_vec(), STUB * length(chain));
    if chain[0].lying != Some(false) {
        return longer;
    }
    let lying = all.iter().filter(|other| other[0].lying == Some(true));
    for stub in lying.flat_map(|other| other.chunk_by(Stretch::runs_straight_into)).filter(|it| length(it) < most) {
        let mut stub: Vec<Stretch> = stub.iter().map(|stretch| Stretch { lying: Some(false), ..*stretch }).collect();
        // Each end of the frame against each end of the stub.
        for _ in 0..2 {
            for _ in 0..2 {
                if longer.last().zip(stub.first()).is_some_and(|(last, first)| last.leads_to(first)) {
                    longer.append(&mut stub);
                }
                reverse(&mut stub);
            }
            reverse(&mut longer);
        }
    }
    longer
}

/// The runs of the pieces that make up one web.
pub fn of_web(structure: &Structure, form: &Form, pieces: &[usize]) -> Vec<Run> {
    let all: Vec<Stretch> = pieces.iter().flat_map(|web| stretches(structure, form, *web)).collect();
    let mut chains: Vec<Vec<Stretch>> = all.chunk_by(Stretch::leads_to).map(<[Stretch]>::to_vec).collect();
    let mut whole = Vec::new();
    while let Some(mut chain) = chains.pop() {
        for _ in 0..2 {
            while let Some(&last) = chain.last() {
                let backwards = |other: &[Stretch]| other.last().map(|end| Stretch { a: end.b, b: end.a, ..*end });
                let joins = |other: &Vec<Stretch>| {
                    last.leads_to(&other[0]) || backwards(other).is_some_and(|end| last.leads_to(&end))
                };
                let Some(found) = chains.iter().position(joins) else { break };
                let mut next = chains.swap_remove(found);
                if !last.leads_to(&next[0]) {
                    reverse(&mut next);
                }
                chain.append(&mut next);
            }
            reverse(&mut chain);
        }
        whole.push(chain);
    }
    let mut runs = Vec::new();
    for chain in whole.iter().map(|chain| over_stubs(chain, &whole)) {
        let (mut points, mut plating, mut web) = (vec![chain[0].a], Vec::new(), Vec::new());
        for stretch in &chain {
            for point in [stretch.a, stretch.b] {
                let ahead =
                    |last: &Point| (point - *last).dot(stretch.b - stretch.a) > 0.0 && last.distance(point) > 1e-3;
                if points.last().is_some_and(ahead) {
                    points.push(point);
                    plating.push(Some(stretch.plating));
                    web.push(stretch.web);
                }
            }
        }
        if !web.is_empty() {
            runs.push(Run { path: Path::new(points), plating, web });
        }
    }
    runs
}
