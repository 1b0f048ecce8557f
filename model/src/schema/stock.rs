//! The Stock list sheet: what the office prefers to build with.

use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Stock list",
    &[Book::BcsHsc],
    &[OWN],
    "One row a plate thickness or profile that the yard stocks. Remedies try these before the standard sizes.",
)
.aka(&["Stock sizes", "Preferred sizes"])
.list();

columns! { OWN:
    THICKNESS: Number = Column::number("Stock thickness", "t_stock", MM, [0.5, 200.0], "A plate thickness.").aka(&["Thickness"]).optional();
    PROFILE: ProfileColumn = Column::profile("Stock profile", "A profile, written as on the Stiffeners sheet.").aka(&["Profile"]).optional();
    MATERIAL: MaterialColumn = Column::material("Stock material", "Keeps the row to steel or to aluminium members. If blank, it serves both.").aka(&["Material"]).optional();
}
