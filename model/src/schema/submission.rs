//! The sheets that go into a plan-approval package: the drawings, and the surveyor's comments.

pub mod drawings {
    use crate::schema::prelude::*;

    pub static SHEET: Sheet =
        Sheet::new("Drawings", &[], &[OWN], "One row a drawing or document that goes into the plan-approval package.")
            .aka(&["Drawing list", "Drawing register"])
            .list();

    columns! { OWN:
        NUMBER: Text = Column::text("Drawing number", "As in its title block.").aka(&["Drawing no", "Dwg no"]).optional();
        TITLE: Text = Column::text("Drawing title", "As in its title block.").aka(&["Title"]).optional();
        REVISION: Text = Column::text("Revision", "Its revision mark.").aka(&["Rev"]).optional();
        FILE: Text = Column::text("File", "Its path within the project folder, such as drawings/101.pdf.").aka(&["File name"]).optional();
        COVERS: Text = Column::text("Covers", "Which documents for approval it gives, by name or item number, separated by commas: midship section, decks, 10.").optional();
        NOT_ENCLOSED: Text = Column::text("Not enclosed because", "In place of a file: why none is sent, such as no cargo is carried, or approved earlier.").optional();
    }
}

pub mod comments {
    use crate::schema::prelude::*;

    pub static SHEET: Sheet = Sheet::new(
        "Surveyor comments",
        &[],
        &[OWN],
        "One row a comment of the society on an earlier package, with the office's reply.",
    )
    .aka(&["Surveyor's comments", "Class comments", "Comments and replies"])
    .list();

    columns! { OWN:
        NUMBER: Text = Column::text("Comment number", "The society's own number or letter reference.").aka(&["Comment no"]).optional();
        CONCERNS: Text = Column::text("Concerns", "The member, drawing or clause that it is about.").optional();
        COMMENT: Text = Column::text("Surveyor's comment", "What the surveyor wrote.").aka(&["Comment"]);
        REPLY: Text = Column::text("Reply", "The office's answer. A comment without one keeps a package from being ready.").aka(&["Response"]).optional();
    }
}
