//! The assumptions that are printed beside results, and the reasons why a value cannot be known.

use std::sync::{Arc, LazyLock};

/// One text, shared by every cell that carries it.
pub type Note = &'static LazyLock<Arc<str>>;

macro_rules! notes {
    ($($name:ident = $text:literal;)+) => {$(pub static $name: LazyLock<Arc<str>> = LazyLock::new(|| $text.into());)+};
}

// What cannot be known.
notes! {
    NO_SUPPORT = "the export has no support at one end of this span; export the neighbouring structure, or state the Span on the Overrides sheet";
    FREE_EDGE = "the export has no support along one edge of this plate field; export the neighbouring structure, or state Spacing and Span on the Overrides sheet";
    NO_PLATING = "the export has no plating along this member; export the plating with it, or state the value on the Overrides sheet";
    NO_SURFACE = "its outline encloses no plate that could be measured; check the part in CAD, and export again";
    NO_DEPTH = "the depth of the web could not be measured; state the Profile on the Overrides sheet";
    NO_DECK = "the export has no deck above this pillar; export the deck with it, or state the Load on the Overrides sheet";
    BAD_OPENING = "an opening in this web could not be read; redraw it in CAD, or state the Net web height on the Overrides sheet";
    PILLAR_ON_WALL = "a pillar stands on this member of a wall, and the rules give no formula for that";
    PILLARS_UNKNOWN = "the load of the pillars that stand on this span cannot be added up; state the Pillar load on the Overrides sheet";
    BAD_ORIGIN = "the CAD origin cannot be read; correct Aft perpendicular in CAD and Base line in CAD";
}

// Fields and spans.
notes! {
    KNUCKLE = "A knuckle of 30° or more is taken to support the plating.";
    UPRIGHT_FIELD = "Stiffened vertically, so the load point is half a spacing above the lower support (K3.5.2.1).";
    THICKNESS_STEP = "The thickness changes within the field, so the load point is at the lower edge of the plate (K3.5.2.1).";
    TO_PLATE_EDGE = "To one side the spacing is measured to the edge of the exported plating.";
    RUNS_ON = "It runs on over a support in the CAD model, so it is taken as continuous.";
    ONE_SPAN = "It runs on over no support in the CAD model, so it is taken as simply supported. State Ends on the Overrides sheet if they are bracketed.";
    HELD_ENDS = "Both ends run on, turn a corner of the frame or have a bracket, so the general case is taken.";
    LOOSE_END = "One end stops at its support with no bracket or member beyond, so it is taken as simply supported.";
    WHOLE_SPAN = "Measured along the plating, with nothing taken off for brackets. A crossing web supports it only if a fifth deeper.";
    SPAN_TO_TURN = "Measured along the plating, with nothing taken off for brackets. The turn of the frame at a chine, bilge or corner is taken as a support.";
    LEAST_SECTION = "The least web and face bar in the middle three fifths of the span.";
    NET_WEB = "The shear area is taken at the largest hole or slot, wherever in the span it lies. Lugs, collars and rims add nothing.";
    MIDDLE_SECTION = "The web at mid-span, where it is deeper than elsewhere.";
    PLATED_FLANGE = "The plating on the far edge of the web is its flange, as wide as the lesser of 0.6 x spacing and 0.19 x span.";
    FACE_MATERIAL = "The web is of more than one material, or its face bar of another, so each is checked.";
    EQUAL_WEBS = "A web of about the same depth crosses this span, and neither is taken to support the other.";
    TRIBUTARY = "The deck half way to the next pillar or wall in each direction, and all of an overhang.";
    NO_DECK_ABOVE = "The CAD model has no deck that bears on this member.";
    STRAKE_LABEL = "The export's label names this strake.";
}

// Zones.
notes! {
    SHELL_SLOPE = "Shell that slopes at 50° or less, or lies below the chine, is taken as bottom (K3.1.5).";
    ENCLOSED_DECK = "An enclosed deck at or above the main deck is taken as accommodation without goods. State its Zone or Deck load on the Overrides sheet if it is not.";
    LOWER_DECK = "An enclosed deck below the main deck is taken as a machinery platform, the heaviest load without cargo. State its Zone or Deck load on the Overrides sheet if it is not.";
    OPEN_DECK = "It is open to the sky or to a side in the CAD model, so it is taken as weather deck.";
    TIGHTNESS_UNSTATED = "The export does not say whether it is tight, so it is taken as watertight.";
    TWO_READINGS = "The export's label and the shape leave two readings of the zone. Both are checked, and this one asks more. State the Zone on the Overrides sheet to settle it.";
    BY_LABEL = "The export has too little around this part to place it, so its label, height and direction decide.";
}
