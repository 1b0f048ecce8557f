//! The clauses of 3.1 to 3.6, K3.1, K3.2, K3.5 and K3.7 that no number decides.

use hullcheck_model::schema::composites::LAMINATE;
use hullcheck_model::schema::member::MATERIAL;
use hullcheck_model::schema::vessel::{HULL_FORM, HullForm};
use hullcheck_model::schema::{pillars, plates, primary, stiffeners};

use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Structure, declarations", &[]);

const GENERAL: &[(&str, &str)] = &[
    ("3.2", "The structural materials suit the craft's use"),
    ("3.3", "The structure stays tight and in shape in every permitted condition"),
    ("3.4", "Cyclic loads and vibration harm neither structure, machinery nor the crew's work"),
    ("3.5", "The design conditions, loads and safety factors match the service to be certified"),
    ("3.6", "Full-scale load trials are held and heeded, if the Administration asks"),
    ("K3.1.2", "Any direct calculation uses an agreed model, and its input and output are submitted"),
    ("K3.1.4", "The drawings and documents for approval are submitted"),
    ("K3.1.7.1", "The yard has suitable plant, qualified staff and its own inspection"),
    ("K3.1.7.2.1", "The workshop drawings hold every detail that affects quality"),
    ("K3.1.7.2.2", "Cut edges and corners are smooth and free of notches"),
    ("K3.1.7.2.3.2", "Cold-formed parts are deburred first and examined for cracks afterwards"),
    ("K3.1.7.2.4", "Parts are assembled without force, aligned, and straightened without harm"),
    ("K3.1.8", "Corrosion protection and its upkeep are documented"),
    ("K3.2.1", "Materials meet Chapters 2 and 3, or have special approval"),
    ("K3.3.2.1", "Any transverse acceleration other than the formula's rests on tests or measurements"),
    ("K3.5.6.1", "Horizontal parts of bulkheads also meet the rules for decks"),
    ("K3.5.6.1.1", "The transverse bulkheads give enough transverse strength and subdivision"),
    ("K3.5.6.1.2", "The collision bulkhead is watertight up to the datum"),
    ("K3.5.6.1.3", "Stern tubes and rudder trunks lie in watertight spaces"),
    ("K3.5.6.1.4", "The other watertight bulkheads reach the datum, and their steps are tight"),
    ("K3.5.6.1.5", "Openings in watertight bulkheads meet 2.2.2"),
    ("K3.5.8.5", "The load allowed on a sheltered deck is posted, and passengers have no access"),
    ("K3.5.8.7.1", "The plans of a vehicle deck show its masses, wheel loads, connections and gear"),
    ("K3.5.8.7.2.3", "The primary structure of a vehicle deck withstands racking"),
    ("K3.5.8.7.3.2", "A loaded vehicle deck keeps clear of the cars below"),
    ("K3.5.8.7.4", "Vehicle deck girders are proved against buckling where required"),
];

const METAL: &[(&str, &str)] = &[
    ("K3.2.4.1", "The manufacturing documents state the shape, size and quality of the welds"),
    ("K3.2.4.2", "Base metals are proved weldable, and the consumables are approved"),
    ("K3.2.4.3", "Welding is done in approved shops and tested to Chapter 3"),
    ("K3.7.1.1.2", "Longitudinal members change size smoothly, and end in scarphing brackets"),
    ("K3.7.1.2", "Girders and transverses are supported at knuckles, with stiffened webs and no holes in high shear"),
    ("K3.7.4.2.3", "The effective plating of members in compression is checked for buckling"),
    ("K3.7.4.3", "The effective plating of cantilevers is no wider than this clause allows"),
    ("K3.7.7.1.2", "Corrosion is provided for, with 0.5 mm more on a steel chain locker"),
    ("K3.7.7.3.4", "The plating at a bow thruster is agreed with the society"),
    ("K3.7.7.3.5", "Sea intakes and other openings are well rounded and clear of sharp edges"),
    ("K3.7.7.4.3", "The sheerstrake is thicker at the ends of deckhouses"),
    ("K3.7.7.4.4", "Openings in the sheerstrake are compensated"),
    ("K3.7.7.8.2", "Doors and windows in deckhouses have well rounded corners"),
    ("K3.7.8.2.1", "The bottom is longitudinally framed"),
    ("K3.7.8.2.3", "Bottom longitudinals run through bulkheads, or are joined by through brackets"),
    ("K3.7.8.5.2", "Interrupted deck longitudinals are joined by brackets"),
    ("K3.7.8.6.2", "Vertical stiffeners of a first-tier deckhouse are bracketed to supporting structure"),
    ("K3.7.8.6.3", "Large openings and doors in deckhouses are stiffened all round"),
    ("K3.7.9.1.2", "Floors, frames and beams form continuous rings"),
    ("K3.7.9.1.8", "The plating of transverse primary members is proved against buckling"),
    ("K3.7.9.2.2", "Floors line up with the side and deck transverses"),
    ("K3.7.9.2.3", "Openings keep clear of the ends of floors and girders, or their shear is checked"),
    ("K3.7.9.2.4", "Machinery spaces have a floor at every frame, and extra stiffening under machinery and pillars"),
    ("K3.7.9.2.5", "Girders under the main engines reach from the bottom to the foundation plate"),
    ("K3.7.9.2.6", "There is a docking girder, and side girders divide the floors of a hull over 8 m wide"),
    ("K3.7.9.5.2", "Deck girders are strengthened for every heavy concentrated load"),
    ("K3.7.10.1.1", "Heads and heels of pillars suit their forces, with no doublers in tension"),
    ("K3.7.10.1.2", "Pillars in tanks are checked for tension, and none in a flammable liquid is a tube"),
    ("K3.7.10.1.3", "The parts of a pillar's section are proved against buckling"),
    ("K3.7.11", "Bulkhead plating and webs are proved against buckling"),
    ("K3.7.11.1.2", "The stern tube bulkhead has a thicker plate at the tube"),
    ("K3.7.11.1.3", "Bulkhead plating at the shell is examined for berthing loads"),
    ("K3.7.11.2.3", "Stiffeners cut at watertight doors are carried by carlings"),
    ("K3.7.11.2.4", "Girders are checked for secondary bending at cut-outs"),
    ("K3.7.12.3", "Webs in tanks are proved against buckling"),
];

const STEEL: &[(&str, &str)] = &[
    ("K3.2.2.1", "Normal strength steel is of a hull grade"),
    ("K3.2.2.2", "Higher strength steel is of a hull grade, and welded to Chapter 3"),
    ("K3.2.2.3", "Steel that is stressed through its thickness has guaranteed properties that way"),
    ("K3.2.2.4", "Forged and cast steel meets Chapter 2, in toughness and weldability too"),
    ("K3.2.2.5", "Any use of an austenitic steel's 1 % proof stress is approved"),
];

const ALUMINIUM: &[(&str, &str)] = &[
    ("K3.2.3.1", "Aluminium alloys meet Chapter 2, or have special approval"),
    ("K3.2.3.4", "Riveted joints take no part in overall strength, and their plan is submitted"),
    ("K3.2.4.4", "Aluminium is welded by MIG or TIG with recognised consumables"),
    ("K3.2.5", "Joints of aluminium are coated and kept from touching steel, and transition joints are approved"),
];

const WET_DECK: &[(&str, &str)] = &[("K3.7.9.4.1", "The wet deck has intermediate frames forward of 0.8 L")];

/// Whether some member may be of a metal that `wanted` accepts. So it may, while no member is listed.
fn built_of(c: &Calc, wanted: fn(bool) -> bool) -> Result<bool, Stop> {
    let sheets = [&plates::SHEET, &stiffeners::SHEET, &primary::SHEET, &pillars::SHEET];
    let mut rows = sheets.into_iter().flat_map(|sheet| c.design().rows(sheet)).peekable();
    let may_be =
        |cells: &hullcheck_model::Cells| cells.material(MATERIAL).is_none_or(|material| wanted(material.is_steel()));
    Ok(rows.peek().is_none() || rows.any(|row| may_be(&row.cells) && !row.cells.filled(LAMINATE)))
}

pub(super) fn section() -> Section {
    let of_metal = |list, why: &'static str, wanted: fn(bool) -> bool| {
        Check::declarations(list).map(move |check| check.when(why, move |c| built_of(c, wanted)))
    };
    let multihull = &[HullForm::Catamaran, HullForm::Swath, HullForm::Trimaran];
    let checks = Check::declarations(GENERAL)
        .chain(of_metal(STEEL, "only with steel members", |steel| steel))
        .chain(of_metal(ALUMINIUM, "only with aluminium members", |steel| !steel))
        .chain(of_metal(METAL, "only with metal members", |_| true))
        .chain(Check::declarations(WET_DECK).map(|check| check.only(HULL_FORM, multihull)));
    Section::new(Book::BcsHsc, &TOPIC, checks)
}
