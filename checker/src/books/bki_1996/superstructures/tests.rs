//! The expected values are model-labelled: worked from the rule text, apart from the program.

use hullcheck_model::Book;
use hullcheck_model::schema::superstructures::SHEET;

use crate::books::common::testing::{maxima, minima};
use crate::engine::testing::*;

#[test]
fn walls_sides_and_decks() {
    let ship = Project::new(
        Book::Bki1996,
        "Rule length = 100; Breadth = 16; Draught = 5; Displacement = 5330; Rule shell thickness at ends = 9",
    );
    let wall = ship.row(&SHEET, "W", "Part = front; x = 80; z = 7; Spacing = 700; Corrosion addition = 1.5; Design pressure = 30; Minimum pressure = 12");
    #[rustfmt::skip]
    minima(&wall, &[
        ("II 16 C.2/design-pressure", "Design pressure", "", 178.239),
        ("II 16 C.2/design-pressure", "Design pressure", "Tier = 2", 115.331),
        ("II 16 C.2/design-pressure", "Design pressure", "Tier = 3; Deckhouse breadth = 2; Deck breadth = 16", 34.8614),
        ("II 16 C.2/design-pressure", "Design pressure", "Part = deckhouse side; Deckhouse breadth = 8; Machinery casing = yes", 73.3925),
        ("II 16 C.2/design-pressure", "Design pressure", "Part = aft end; x = 10", 41.2592),
        ("II 16 C.2/design-pressure", "Design pressure", "Part = aft end; Load factor = 3", 17.4729),
        ("II 16 C.2/design-pressure", "Design pressure", "Rule length = 200; x = 160", 411.271),
        ("II 16 C.2/design-pressure", "Design pressure", "Rule length = 320; x = 160", 409.711),
        ("II 16 C.2/design-pressure", "Design pressure", "z = 20", 12.0),
        ("II 16 C.2/design-span", "Design span", "Tier height = 1.8", 2.0),
        ("II 16 C.3/thickness", "Thickness", "Required thickness = 6", 6.0),
        ("II 16 C.3/stiffener-modulus", "Stiffener modulus", "Required modulus = 40", 40.0),
        ("II 16 B.1.1", "Thickness", "Part = superstructure side", 7.2),
        ("II 16 B.1.1", "Thickness", "Part = superstructure side; Design pressure = 60; Tier = 2; Reduce for upper tier = yes", 7.83194),
        ("II 16 B.2.1", "Thickness", "Part = deck", 7.5),
        ("II 16 B.2.1", "Thickness", "Part = deck; Design pressure = 80; Material factor = 0.78", 8.46724),
        ("II 16 B.2.1", "Thickness", "Part = deck; Tier = 2; Reduce for upper tier = yes; Reduce for sheathing = yes", 5.25),
        ("II 16 A.3.2/girder-extension", "Girder extension", "", 3.0),
        ("II 16 A.3.2/girder-overlap", "Girder overlap", "", 2.0),
    ]);
    #[rustfmt::skip]
    maxima(&wall, &[
        ("II 16 C.2/length", "Length", "Part = deckhouse side", 15.0),
    ]);
    wall.gives(
        "II 16 C.2/design-pressure",
        &[("Design pressure = 400; Minimum pressure =", NEEDS_DATA), ("Part = aft end", NEEDS_DATA)],
    );
}
