//! The Ropes sheet.

use super::{LOAD, WITH_GUIDANCE};
use crate::schema::prelude::*;

pub static SHEET: Sheet =
    Sheet::new("Ropes", WITH_GUIDANCE, &[OWN], "One row a towline, or a set of like mooring lines.")
        .aka(&["Mooring lines"]);

choices! {
    Line {
        Towline = "towline" | "towing",
        Mooring = "mooring",
    }
}

choices! {
    Fibre {
        Wire = "steel wire" | "wire",
        Manila = "manila" | "natural fibre",
        PolyamideWire = "polyamide wire" | "synthetic wire",
        Polyamide = "polyamide" | "nylon",
        Polyester = "polyester",
        Polypropylene = "polypropylene",
    }
}

impl Fibre {
    pub const SYNTHETIC: &[Self] = &[Self::PolyamideWire, Self::Polyamide, Self::Polyester, Self::Polypropylene];
}

choices! {
    Lay {
        SixBy24 = "6x24 fibre core" | "6x24",
        SixBy36 = "6x36 fibre core" | "6x36",
        SteelCore = "steel core" | "6x19 steel core" | "6x36 steel core",
        Other = "other",
    }
}

const DIAMETERS: [f64; 2] = [3.0, 250.0];

columns! { OWN:
    LINE: Choice<Line> = Column::choice::<Line>("Use", "What it is carried for.");
    COUNT: Number = Column::count("Number", "n", 60, "Of like ropes. If blank, 1.").optional();
    FIBRE: Choice<Fibre> = Column::choice::<Fibre>("Material", "What it is made of.");
    LENGTH: Number = Column::number("Length", "l_rope", M, [3.0, 2000.0], "Of each.").featured();
    DIAMETER: Number = Column::number("Diameter", "d_rope", MM, DIAMETERS, "Of the rope.").featured();
    STRENGTH: Number = Column::number("Breaking load", "BL_rope", KN, LOAD, "The nominal figure.").featured();
    REPLACES: Number = Column::number("Wire diameter replaced", "d_wire", MM, DIAMETERS, "For a synthetic rope, that of a steel wire with the table's breaking load.");
    LAY: Choice<Lay> = Column::choice::<Lay>("Construction", "Of a steel wire.");
    ON_DRUM: Flag = Column::flag("On winch drum", "Yes if a wire is stowed on one.").optional();
}
