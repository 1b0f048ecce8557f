//! Columns of the member sheets for concentrated loads, doors and structural details.

use super::prelude::*;
use crate::Link;

columns! { WHEELS:
    WHEEL_LOAD: Number = Column::number("Wheel load", "P_w", KN, [0.1, 1000.0], "At rest, of one wheel or of a close group. If blank, it follows from the axle load.").optional();
    AXLE_LOAD: Number = Column::number("Axle load", "P_axle", KN, [0.2, 2000.0], "At rest, of the heaviest axle on a vehicle deck.").optional();
    WHEELS_PER_AXLE: Number = Column::count("Wheels per axle", "n_axle", 6, "2, 4 or 6.").optional();
}

columns! { PLATE:
    PRINT_AREA: Number = Column::number("Wheel print area", "f", CM2, [1.0, 20_000.0], "Of the wheel or group. If blank, it follows from the tyre pressure.").optional();
    TYRE_PRESSURE: Number = Column::number("Tyre pressure", "p_w", BAR, [0.5, 40.0], "The pressure under the wheel.").optional();
    PERFORATION: Number = Column::number("Perforation", "r_perf", PERCENT, [0.0, 90.0], "For a swash bulkhead, the share of the whole bulkhead that is open.").optional();
    BEND_RADIUS: Number = Column::number("Bend radius", "r_bend", MM, [0.5, 5000.0], "The least mean radius to which the plate is formed cold.").optional();
}

columns! { BEAM:
    WHEELS_ON_SPAN: Number = Column::count("Wheels on span", "n_w", 24, "How many wheel loads can stand on the span. If blank, one on a stiffener and one axle on a primary member.").optional();
    POINT_LOAD: Number = Column::number("Point load", "P_c", KN, [0.0, 50_000.0], "At rest, of a pillar or a heavy mass on the span of a deck member. If blank, there is none.").optional();
    PILLAR_LOAD: Number = Column::number("Pillar load", "P_s", KN, [0.0, 100_000.0], "The design load of the pillars that stand on the span, acceleration included. It adds to the Point load. If blank, what the CAD model shows.").optional();
}

columns! { PRIMARY:
    JOINED_WEB: Number = Column::number("Joined web height", "h_joined", MM, [20.0, 10_000.0], "Of a girder or transverse that it joins in the same plane.").optional();
    FACE_TAPER: Number = Column::number("Face plate taper", "n_taper", NONE, [0.0, 100.0], "The n of a taper of 1 in n, where the face plate changes size.").optional();
    TRIPPING_SPACING: Number = Column::number("Tripping bracket spacing", "s_trip", MM, [50.0, 30_000.0], "Between the supports of the face plate.").optional();
    HOLE_CLEARANCE: Number = Column::number("Hole to face plate", "d_hole", MM, [1.0, 5000.0], "From the edge of a lightening hole.").optional();
    CENTRE_FACE_AREA: Number = Column::number("Centre girder face area", "A_fc", CM2, [0.5, 2000.0], "For a side girder, the area of the centre girder's face plate.").optional();
    MAIN_FRAME_SPACING: Number = Column::number("Main frame spacing", "b_main", MM, [200.0, 10_000.0], "Marks an intermediate frame of the wet deck, and gives the spacing of the main frames.").optional();
}

columns! { ON_DOOR:
    DOOR: Link = Column::link("Shell door", "Shell doors", "The ID of the door that it is part of. Give it the zone of the shell around the door.").optional();
}

particulars! { ITEMS:
    SIDE_GIRDERS: Number = Column::count("Bottom side girders", "n_sg", 20, "On each side of the centre girder, in a longitudinally framed bottom.").optional();
    FORGING_TENSILE: Number = Column::number("Tensile strength of hull forgings", "R_m", MPA, [100.0, 2000.0], "The least of any forged or cast steel part of the hull.").optional();
}
