//! The Declarations sheet: answers to the clauses that no number can decide.

use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Declarations",
    &[],
    &[OWN],
    "One row a clause that the designer answers for, with where a surveyor can see it.",
)
.list();

choices! {
    Answer { Yes = "yes" | "y" | "complies", No = "no" | "n", NotApplicable = "not applicable" | "n/a" }
}

columns! { OWN:
    BOOK: Choice<Book> = Column::choice::<Book>("Book", "The rule book.");
    CLAUSE: Text = Column::text("Clause", "The clause number, as `hullcheck rules` lists it.");
    REQUIREMENT: Text = Column::text("Requirement", "What the clause asks, as a reminder. It is not read.").optional();
    ANSWER: Choice<Answer> = Column::choice::<Answer>("Answer", "Whether the design complies.");
    REFERENCE: Text = Column::text("Reference", "The drawing or document that shows it, or why the clause does not apply.");
}
