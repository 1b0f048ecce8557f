//! The Tanks sheet.

use super::machinery::tank_piping::{LEVEL, OUTLET, SIZE, VENTING};
use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Tanks",
    &[Book::BcsHsc, Book::NscvC5a, Book::Bki1996, Book::Guidance],
    &[KIND, SIZE, ARRANGEMENT, OUTLET, VENTING, LEVEL],
    "One row a tank.",
);

choices! {
    Contents {
        Fuel = "fuel" | "fuel oil" | "diesel",
        Oil = "other oil" | "lubricating oil" | "hydraulic oil" | "thermal oil",
        PotableWater = "potable water" | "fresh water",
        FeedWater = "feed water" | "distillate",
        Ballast = "ballast",
        Other = "other" | "sewage",
    }
}

choices! {
    /// The deck above which an air pipe ends.
    AirPipeDeck { Datum = "datum" | "main deck", Superstructure = "superstructure deck" }
}

columns! { KIND:
    CONTENTS: Choice<Contents> = Column::choice::<Contents>("Contents", "What it holds.");
    INDEPENDENT: Flag = Column::flag("Independent", "Yes if it is no part of the hull structure. If blank, it is built in.").optional();
    WALL_THICKNESS: Number = Column::number("Wall thickness", "t", MM, [0.3, 100.0], "The least, of an independent tank.").optional();
}

columns! { ARRANGEMENT:
    IN_FOREPEAK: Flag = Column::flag("In forepeak", "Yes if it lies forward of the collision bulkhead.");
    AIR_PIPE_DECK: Choice<AirPipeDeck> = Column::choice::<AirPipeDeck>("Air pipe deck", "The deck above which its air pipe ends.");
    AIR_PIPE_HEIGHT: Number = Column::number("Air pipe height", "h_air", MM, [10.0, 10_000.0], "From that deck to where water can enter.");
    OVERFLOW_HEIGHT: Number = Column::number("Overflow above tank top", "h_of", M, [0.0, 50.0], "To the top of the overflow or air pipe, for a test with water.").optional();
    TEST_HEAD: Number = Column::number("Test head", "h_test", M, [0.1, 60.0], "Above the tank top, for a leak test with water.").optional();
    TEST_PRESSURE: Number = Column::number("Leak test pressure", "p_test", BAR, [0.01, 10.0], "For a leak test with air.").optional();
    SHARED_WALL: Number = Column::number("Shared wall thickness", "t_shared", MM, [0.5, 100.0], "Of a wall between fuel and lubricating oil that takes the place of a cofferdam.").optional();
    SHARED_WALL_THROAT: Number = Column::number("Shared wall throat", "a_shared", MM, [0.5, 50.0], "Of its fillet welds, where the wall is not continuous.").optional();
    SHARED_WALL_ALLOWANCE: Number = Column::number("Shared wall allowance", "t_k", MM, [0.0, 10.0], "The corrosion allowance in a shared wall of steel.").optional();
}
