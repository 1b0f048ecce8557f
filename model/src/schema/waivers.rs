//! The Waivers sheet: the society's dispensations and rulings.

use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Waivers",
    &[],
    &[OWN],
    "One row a result that the society has accepted: a dispensation for a failure, or a ruling on a review.",
)
.aka(&["Waiver", "Dispensations", "Rulings"])
.list();

choices! {
    Grant { Dispensation = "dispensation" | "waiver" | "exemption", Ruling = "ruling" }
}

const FIGURE: [f64; 2] = [-1e15, 1e15];

columns! { OWN:
    BOOK: Choice<Book> = Column::choice::<Book>("Book", "The rule book. It may be blank unless two listed books share the clause number.").optional();
    CLAUSE: Text = Column::text("Clause", "The clause number, as the result shows it.");
    MEMBER: Text = Column::text("Member", "The member as the result names it, or a CAD part's GUID. Vessel for the vessel as a whole.").aka(&["Subject", "Part"]);
    QUANTITY: Text = Column::text("Quantity", "Such as section-modulus, where the clause gives the member several results.").optional();
    KIND: Choice<Grant> = Column::choice::<Grant>("Kind", "A ruling closes a review only, and lapses if the result becomes a failure. If blank, a dispensation.").optional();
    REASON: Text = Column::text("Reason", "Why it was accepted.").aka(&["Justification"]);
    GRANTED_BY: Text = Column::text("Granted by", "The society, and its surveyor or office.").aka(&["Approved by", "Grantor"]);
    REFERENCE: Text = Column::text("Reference", "Their letter or approval number.").aka(&["Ref", "Their reference"]);
    REQUIRED: Number = Column::number("Required", "required", NONE, FIGURE, "The result's required value when it was accepted, in the result's unit. The waiver lapses if the requirement becomes harder.").aka(&["Required when granted"]);
    PROVIDED: Number = Column::number("Provided", "provided", NONE, FIGURE, "The result's provided value when it was accepted. The waiver lapses if the member becomes worse.").aka(&["Provided when granted"]);
    INPUTS_CODE: Text = Column::text("Inputs code", "For a result with no required and provided values, the code that the check gives you. The waiver lapses if an input of the result changes.").optional();
}
