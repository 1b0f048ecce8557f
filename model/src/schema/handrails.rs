//! The Handrails sheet.

use super::member::{MADE_OF, SECTION, SUPPLIER};
use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Handrails",
    &[Book::BcsHsc],
    &[OWN, SECTION, MADE_OF, SUPPLIER],
    "One row a run of handrail, with the profile and material of its stanchions.",
);

choices! {
    RailPlace {
        WeatherDeck = "weather deck" | "exposed deck",
        InnerDeck = "inner deck",
        OuterRamp = "outer ramp",
        /// Open to people only in harbour.
        RoRoDeck = "ro-ro deck, harbour only",
        ShelteredDeck = "sheltered deck",
    }
}

columns! { OWN:
    PLACE: Choice<RailPlace> = Column::choice::<RailPlace>("Location", "Which decides the load on the rail.");
    SPACING: Number = Column::number("Stanchion spacing", "s_mm", MM, [100.0, 10_000.0], "Along the rail.").featured();
    HEIGHT: Number = Column::number("Stanchion height", "h_mm", MM, [100.0, 3000.0], "From its foot to the top rail.").featured();
}
