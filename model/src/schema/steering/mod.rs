//! Rudders and steering gear. A rudder is a row of the Rudders sheet, and its parts are rows of other sheets that name it.

pub mod bearings;
pub mod blades;
pub mod couplings;
pub mod gear;
pub mod nozzles;
pub mod pintles;
pub mod rudders;
pub mod tillers;

use super::prelude::*;
use crate::Link;

const BOOKS: &[Book] = &[Book::BcsHsc, Book::NscvC5a, Book::Seafish6, Book::Bki1996];
const YIELD: [f64; 2] = [20.0, 1500.0];
const TENSILE: [f64; 2] = [50.0, 2000.0];
const DIAMETER: [f64; 2] = [5.0, 2000.0];
const PLATE: [f64; 2] = [0.5, 200.0];

choices! {
    /// What a part is made of. Its strength is a column of its own.
    Stuff {
        Steel = "steel" | "mild steel" | "carbon steel" | "forged steel" | "cast steel",
        Stainless = "stainless steel" | "stainless" | "316L" | "AISI 316L" | "316" | "duplex",
        Aluminium = "aluminium" | "aluminum" | "aluminium alloy",
        Bronze = "bronze" | "aluminium bronze",
        DuctileIron = "ductile iron" | "nodular cast iron" | "SG iron",
        GreyIron = "grey cast iron" | "cast iron",
    }
}

impl Stuff {
    pub const STEELS: &[Self] = &[Self::Steel, Self::Stainless];
}

columns! { OWNER:
    RUDDER: Link = Column::link("Rudder", "Rudders", "The ID of the rudder that it belongs to.").aka(&["Rudder ID"]);
}
