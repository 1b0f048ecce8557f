//! The Nozzles sheet.

use super::{PLATE, TENSILE};
use crate::Link;
use crate::schema::prelude::*;
use crate::schema::superstructures::CORROSION;

pub static SHEET: Sheet = Sheet::new(
    "Nozzles",
    &[Book::NscvC5a, Book::Bki1996],
    &[DUCT, PLATING, &[CORROSION.0], STEERING],
    "One row a propeller nozzle, fixed or steering.",
);

const SIZE: [f64; 2] = [0.1, 15.0];

columns! { DUCT:
    STEERS_AS: Link = Column::link("Rudder", "Rudders", "For a steering nozzle, the row that describes its stock. If blank, the nozzle is fixed.").optional();
    BORE: Number = Column::number("Inner diameter", "D_n", M, SIZE, "At the propeller.");
    LENGTH: Number = Column::number("Length", "l_n", M, SIZE, "Along the shaft.");
    PROPELLER: Number = Column::number("Propeller diameter", "D_p", M, SIZE, "Over the blade tips.");
    POWER: Number = Column::number("Power", "P", KW, [5.0, 50_000.0], "The most that reaches the propeller.");
    MODULUS: Number = Column::number("Section modulus", "W_fitted", CM3, [1.0, 1e6], "Of the nozzle's wall section, about its neutral axis.");
}

columns! { PLATING:
    TIP_PLATING: Number = Column::number("Plating at tips", "t_tips", MM, PLATE, "The shroud around the propeller.").featured();
    TIP_TENSILE: Number = Column::number("Tensile at tips", "UTS_s", MPA, TENSILE, "Of that plating.");
    OTHER_PLATING: Number = Column::number("Other plating", "t_other", MM, PLATE, "The thinnest elsewhere.").featured();
    OTHER_TENSILE: Number = Column::number("Other tensile", "UTS_p", MPA, TENSILE, "Of that plating and the webs.");
    ZONE_4_PLATING: Number = Column::number("Zone 4 plating", "t_4", MM, PLATE, "Where zone 4 of bki-1996 Fig. 14.9 is thinner than the other plating.").optional();
    RINGS: Number = Column::count("Ring webs", "n_ring", 30, "How many there are.");
    RING_SPACING: Number = Column::number("Ring spacing", "a_mm", MM, [20.0, 5000.0], "Between ring webs.");
    RING_THICKNESS: Number = Column::number("Ring web thickness", "t_ring", MM, PLATE, "Of the ring webs.");
    WEB_THICKNESS: Number = Column::number("Fore and aft web thickness", "t_web", MM, PLATE, "Between the two skins.");
    SUPPORT_WEBS: Number = Column::number("Web thickness at supports", "t_support", MM, PLATE, "The thinner of both kinds of web, at the headbox and pintle.");
    EDGE_THICKNESS: Number = Column::number("Edge thickness", "t_edge", MM, PLATE, "The wall of the leading and trailing edge members.");
}

columns! { STEERING:
    LEADING_EDGE: Number = Column::number("Leading edge to stock", "l_a", M, [0.0, 10.0], "For a steering nozzle.");
    FIN_HEIGHT: Number = Column::number("Fin height", "h_f", M, SIZE, "The mean. If blank, there is no fin.").optional();
    FIN_LENGTH: Number = Column::number("Fin length", "l_f", M, [0.02, 10.0], "Fore and aft.");
    FIN_OFFSET: Number = Column::number("Stock to fin", "l_x", M, [0.0, 10.0], "To the fin's leading edge.");
    FIN_PLATING: Number = Column::number("Fin plating", "t_fin", MM, PLATE, "Of each side.");
    TEST_HEAD: Number = Column::number("Test head", "h_test", M, [0.1, 60.0], "For nscv-c5a, of water in the leak test. If blank, it is only declared.").optional();
}
