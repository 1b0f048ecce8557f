use hullcheck_fixtures::{pilot_boat, pilot_boat_next};
use hullcheck_revisions::{Impact, compare};

use crate::support::{about, drawn};

#[test]
fn the_next_revision_of_the_pilot_boat_is_explained() {
    let changes = compare(&drawn(&pilot_boat()), &drawn(&pilot_boat_next()));
    let plate = about(&changes, "BOTTOM-B2-P");
    assert_eq!((plate.impact, plate.summary.as_str()), (Impact::NewlyFailing, "thickness 7 → 5 mm"));
}
