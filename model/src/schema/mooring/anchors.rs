//! The Anchors sheet, and the sheets for each anchor's windlass and locker.

use super::{BOOKS, LOAD, WITH_GUIDANCE};
use crate::Link;
use crate::schema::guidance::auxiliaries::{HOISTING, MOTOR};
use crate::schema::prelude::*;

pub static SHEET: Sheet =
    Sheet::new("Anchors", WITH_GUIDANCE, &[ANCHOR, CABLE, APPROVAL], "One row an anchor, with its cable.")
        .aka(&["Anchor"]);

pub static WINDLASSES: Sheet = Sheet::new(
    "Windlasses",
    &[Book::BcsHsc, Book::Guidance],
    &[OWNER, WINDLASS, MOTOR, HOISTING],
    "One row a bower anchor: what hoists and holds it.",
)
.list();

pub static LOCKERS: Sheet =
    Sheet::new("Chain lockers", BOOKS, &[OWNER, LOCKER], "One row a bower anchor: where its chain is stowed.").list();

choices! {
    Duty {
        Bower = "bower" | "bow",
        Spare = "spare",
        Stern = "stern",
        Stream = "stream",
    }
}

choices! {
    Holding {
        Ordinary = "ordinary" | "stockless",
        High = "HHP" | "high holding power",
        VeryHigh = "VHHP" | "SHHP" | "very high holding power",
    }
}

choices! {
    Cable {
        StudLink = "stud link" | "stud link chain",
        Studless = "studless" | "short link",
        Wire = "steel wire" | "wire",
        Polyamide = "polyamide" | "nylon",
        Polyester = "polyester",
        Polypropylene = "polypropylene",
    }
}

impl Cable {
    pub const CHAINS: &[Self] = &[Self::StudLink, Self::Studless];
    pub const FIBRES: &[Self] = &[Self::Polyamide, Self::Polyester, Self::Polypropylene];
}

choices! {
    Grade {
        K1 = "K1" | "U1" | "Q1",
        K2 = "K2" | "U2" | "Q2",
        K3 = "K3" | "U3" | "Q3",
    }
}

choices! {
    Base {
        Square = "square" | "rectangular",
        Round = "round" | "circular",
    }
}

const MASSES: [f64; 2] = [2.0, 60_000.0];
const MINUTES: [f64; 2] = [0.0, 1440.0];

columns! { ANCHOR:
    DUTY: Choice<Duty> = Column::choice::<Duty>("Use", "A bower is connected and ready; a spare has no cable.");
    HOLDING: Choice<Holding> = Column::choice::<Holding>("Type", "Its class of holding power.");
    MASS: Number = Column::number("Mass", "m", KG, MASSES, "Of the anchor.").featured().aka(&["Weight"]);
}

columns! { CABLE:
    CABLE_KIND: Choice<Cable> = Column::choice::<Cable>("Cable", "Chain or rope.");
    GRADE: Choice<Grade> = Column::choice::<Grade>("Chain grade", "Of the chain, or of the chain that a rope replaces.").aka(&["Grade"]);
    CHAIN_DIAMETER: Number = Column::number("Chain diameter", "d_fitted", MM, [3.0, 250.0], "Of the link's bar.").featured();
    CABLE_LENGTH: Number = Column::number("Cable length", "l_cable", M, [5.0, 3000.0], "On this anchor.").featured();
    BREAKING_LOAD: Number = Column::number("Breaking load", "BL_fitted", KN, LOAD, "Of the cable. If blank, that of K2 or K3 stud link chain is worked from its diameter.");
    PROOF_LOAD: Number = Column::number("Proof load", "PL_fitted", KN, LOAD, "Of studless chain.");
    CHAIN_TENSILE: Number = Column::number("Chain tensile", "R_m", MPA, [100.0, 1500.0], "Of K1 chain on a high holding power anchor.");
    LEADER: Number = Column::number("Chain leader", "l_leader", M, [0.0, 200.0], "The chain between the anchor and a rope.");
    REACH: Number = Column::number("Anchor to windlass", "l_reach", M, [0.1, 90.0], "From the stowed anchor. Under 12.5 m, it shortens the leader of a wire.").optional();
    BITTER_END: Number = Column::number("Bitter end strength", "F_end", KN, LOAD, "Of the fastening of a chain's inboard end.");
}

columns! { APPROVAL:
    HOLDING_RATIO: Number = Column::number("Holding power ratio", "r_hold", NONE, [0.5, 50.0], "In the type test, against an ordinary stockless anchor of the same mass.");
    TESTED_MASS: Number = Column::number("Largest tested mass", "m_test", KG, MASSES, "In the type test.");
}

columns! { OWNER:
    SERVES: Link = Column::link("Anchor", "Anchors", "The ID of the anchor that it serves.");
}

columns! { WINDLASS:
    POWERED: Flag = Column::flag("Power driven", "No for a hand windlass.");
    DUTY_PULL: Number = Column::number("Duty pull", "P_duty", KN, [0.2, 3000.0], "Continuous.");
    DUTY_TIME: Number = Column::number("Duty time", "t_duty", MINUTE, MINUTES, "For which that pull is kept up.");
    OVERLOAD_PULL: Number = Column::number("Overload pull", "P_over", KN, [0.2, 5000.0], "For breaking out the anchor.");
    OVERLOAD_TIME: Number = Column::number("Overload time", "t_over", MINUTE, MINUTES, "For which that pull is kept up.");
    HOISTING_SPEED: Number = Column::number("Hoisting speed", "v_hoist", M_S, [0.005, 2.0], "The mean.");
    BRAKE_LOAD: Number = Column::number("Brake holding load", "F_brake", KN, LOAD, "Without slip or lasting deformation.");
    STOPPER_LOAD: Number = Column::number("Chain stopper load", "F_stopper", KN, LOAD, "What the stopper withstands. If blank, there is none.").optional();
}

columns! { LOCKER:
    SEPARATE: Flag = Column::flag("Own compartment", "Yes if a bulkhead parts this chain from the other.");
    STOWAGE: Number = Column::number("Stowage volume", "S_fitted", M3, [0.005, 500.0], "For this chain, without the mud box and the free depth.");
    BASE: Choice<Base> = Column::choice::<Base>("Base", "The shape of the floor.");
    BASE_SIZE: Number = Column::number("Base size", "b_base", MM, [50.0, 12_000.0], "The longer edge, or the diameter.");
    FREE_DEPTH: Number = Column::number("Free depth", "h_free", MM, [10.0, 9000.0], "Above the stowed chain.");
}
