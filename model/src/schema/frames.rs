//! The Frames sheet, through which a frame number becomes a position.

use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Frames",
    &[Book::BcsHsc],
    &[OWN],
    "Needed only to give positions as frame numbers without a hull export. One row for the aftmost frame, and one wherever the spacing changes.",
)
.aka(&["Frame table", "Frame spacing", "Frame positions", "Frame grid"])
.list();

const NUMBERS: [f64; 2] = [-200.0, 2000.0];

columns! { OWN:
    FRAME: Number = Column::number("Frame", "Fr", NONE, NUMBERS, "The frame's number.").aka(&["Frame no", "From frame"]);
    X: Number = Column::number("x", "x", M, [-30.0, 520.0], "Forward of the aft perpendicular. If blank, it follows from the spacing in the row before.")
        .aka(&["Position", "x from AP", "From AP", "Distance from AP"]);
    SPACING: Number = Column::number("Spacing", "s_fr", MM, [100.0, 10_000.0], "From this frame forward. If blank, the frames up to the next row are evenly spaced.")
        .optional();
    LAST_FRAME: Number = Column::number("To frame", "Fr_last", NONE, NUMBERS, "The last frame at that spacing. If blank, the spacing holds up to the next row.")
        .optional();
}
