//! K3.6: welded joints.

mod details;
mod fillets;
mod stresses;
#[cfg(test)]
mod tests;

use hullcheck_model::schema::welds;

use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new(
    "Welds",
    &[
        Start::Sheet(&welds::fillets::SHEET),
        Start::Sheet(&welds::details::SHEET),
        Start::Sheet(&welds::stresses::SHEET),
    ],
);

const DECLARATIONS: &[(&str, &str)] = &[
    ("K3.6.1.1.1", "Joints can be reached and welded in a good position"),
    ("K3.6.1.1.2", "Welding planned for low residual stress"),
    ("K3.6.1.1.3", "The yard can make each specified weld"),
    ("K3.6.1.1.4", "Highly stressed welds can be tested"),
    ("K3.6.1.1.5", "Through-thickness weakness and softening allowed for"),
    ("K3.6.1.1.6", "Joints of unlike metals protected from corrosion"),
    ("K3.6.1.2.1.1", "Smooth stress flow through welds on primary members"),
    ("K3.6.1.2.1.2", "No attachments that notch the edges of primary members"),
    ("K3.6.1.2.1.3", "Butts in bilge keels, fenders and the like fully welded"),
    ("K3.6.1.2.1.4", "Girder joints kept from high bending and from knuckles"),
    ("K3.6.1.2.1.7", "Castings and forgings tapered or flanged for welding"),
    ("K3.6.1.2.2.2", "Sockets fully welded to the plating around them"),
    ("K3.6.1.2.3.2", "Finished welds dressed or cleared where members cross"),
    ("K3.6.1.2.4.1", "Inserts preferred to doublers, and used for bushes and hubs"),
    ("K3.6.1.2.4.4", "Doubler ends match their fatigue category"),
    ("K3.6.1.2.5.1", "Lamellar tearing guarded against"),
    ("K3.6.1.2.5.3", "Through-thickness plate where that stress is severe"),
    ("K3.6.1.2.7.2", "A build-up weld without a collar leaves enough diameter"),
    ("K3.6.1.2.7.3", "Build-up welds relieved by turning"),
    ("K3.6.1.3.1.1", "Butt weld shapes standard or approved"),
    ("K3.6.1.3.1.2", "Butt welds gouged and capped from behind"),
    ("K3.6.1.3.1.3", "One-sided butt welds made on backing"),
    ("K3.6.1.3.1.4", "Weld shapes for clad plate"),
    ("K3.6.1.3.2.1", "Full penetration tee and corner joints gouged and capped"),
    ("K3.6.1.3.2.4", "One-sided tee joints kept from fatigue loads"),
    ("K3.6.1.3.2.6", "Three-plate welds only where secondary, with proven penetration"),
    ("K3.6.1.3.3.2", "Weld metal as strong as its parent, or throats increased"),
    ("K3.6.1.3.3.4", "Fillets flat, smooth and penetrating to the root"),
    ("K3.6.1.3.3.6", "Throats increased where shop primer calls for it"),
    ("K3.6.1.3.3.10", "Lap joints only under light load, and welded all round"),
    ("K3.6.1.3.3.11", "Plug holes round-ended and aligned with the stress, and no lug welds"),
    ("K3.6.1.4.1.2", "No scallops in way of brackets"),
    ("K3.6.1.4.2.1", "Section ends joined to plates as calculated or as illustrated"),
    ("K3.6.1.4.2.2", "Lapped section ends welded all round"),
];

pub(super) fn section() -> Section {
    let computed = [details::checks(), fillets::checks(), stresses::checks()].into_iter().flatten();
    Section::new(Book::BcsHsc, &TOPIC, computed.chain(Check::declarations(DECLARATIONS)))
}

/// a_min of a fillet between two plates.
fn least_throat(c: &Calc, t_1: Expr, t_2: Expr) -> Expr {
    c.step("a_min", MM, "K3.6.1.3.3.3", "least throat").is(((t_1 + t_2) / 3.0).sqrt().max(2.5))
}
