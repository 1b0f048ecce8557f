//! What the books ask of a submission for plan approval.

use hullcheck_model::schema::vessel::{HULL_MATERIAL, HullMaterial};
use hullcheck_model::schema::{composites, superstructures};
use hullcheck_model::text::fold;
use hullcheck_model::{Book, Design};

use crate::Check;

/// The clause that lists the [`documents`].
pub const DOCUMENTS_CLAUSE: (Book, &str) = (Book::BcsHsc, "K3.1.4");

/// One of the documents for approval.
#[derive(Debug, PartialEq, Eq)]
pub struct Document {
    /// Its number within the clause.
    pub item: u8,
    pub title: &'static str,
    aka: &'static [&'static str],
}

const FRP_ITEM: u8 = 14;

static DOCUMENTS: [Document; 14] = [
    Document::new(1, "Midship section", &["typical sections", "cross sections"]),
    Document::new(2, "Longitudinal section", &["construction profile", "profile"]),
    Document::new(3, "Decks", &["deck", "deck plan", "deck plans"]),
    Document::new(4, "Shell", &["shell expansion"]),
    Document::new(5, "Bulkheads", &["bulkhead"]),
    Document::new(6, "Bottom structure", &["bottom", "double bottom"]),
    Document::new(7, "Engine and boiler seatings", &["engine seatings", "seatings", "engine foundations"]),
    Document::new(8, "Appendages", &[]),
    Document::new(9, "Longitudinal strength", &[]),
    Document::new(10, "Materials", &[]),
    Document::new(11, "Weld joints", &["welds", "welding", "welding table"]),
    Document::new(12, "Lashing and stowage devices", &["lashing", "stowage"]),
    Document::new(13, "Substructures", &[]),
    Document::new(FRP_ITEM, "FRP laminates and materials", &["FRP", "laminates", "laminate schedule"]),
];

impl Document {
    const fn new(item: u8, title: &'static str, aka: &'static [&'static str]) -> Self {
        Self { item, title, aka }
    }

    /// Whether `name` is its title, or its number with or without the clause's.
    pub fn answers_to(&self, name: &str) -> bool {
        let name = name.trim().to_uppercase();
        let number = name.strip_prefix(DOCUMENTS_CLAUSE.1).unwrap_or(&name).trim_start_matches(['.', ' ']);
        number.parse::<u8>() == Ok(self.item)
            || self.aka.iter().chain([&self.title]).any(|title| fold(title) == fold(&name))
    }

    pub fn applies_to(&self, design: &Design) -> bool {
        self.item != FRP_ITEM
            || design.vessel.cells.choice(HULL_MATERIAL) == Some(HullMaterial::Frp)
            || !design.rows(&composites::LAMINATES).is_empty()
    }
}

pub fn documents() -> &'static [Document] {
    &DOCUMENTS
}

/// Section 3 of the high-speed craft rules with its appendices, and the superstructures of any book.
pub fn is_hull_structure(check: &Check) -> bool {
    (check.book == Book::BcsHsc && check.clause.trim_start_matches('K').starts_with('3'))
        || check.sheet == Some(&superstructures::SHEET)
}
