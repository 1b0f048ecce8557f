//! What no number decides about each piping system. A system is submitted by listing one of its pipes or pumps.

use hullcheck_model::Design;
use hullcheck_model::schema::machinery::bilge;
use hullcheck_model::schema::machinery::pipes::{self, SYSTEM, System};
use hullcheck_model::schema::machinery::pumps::PumpDuty;
use hullcheck_model::schema::machinery::systems::HEAVY_FUEL;
use hullcheck_model::schema::vessel::ICE_CLASS;

use super::super::{Declared, section};
use super::pumps::has;
use crate::books::common::machinery::for_passenger_ships;
use crate::engine::prelude::*;

fn listed(design: &Design, systems: &[System], duties: &[PumpDuty]) -> bool {
    let mut piped = design.rows(&pipes::SHEET).iter().filter_map(|row| row.cells.choice(SYSTEM));
    has(design, duties) || piped.any(|system| systems.contains(&system))
}

static FUEL: Topic = Topic::new(
    "Fuel system",
    &[Start::When(|design| listed(design, &[System::Fuel], &[PumpDuty::FuelTransfer, PumpDuty::FuelFeed]))],
);
const FUEL_CLAUSES: Declared = &[
    ("III 11 G.1", "Fixed filling lines serve both sides, and are blanked on deck"),
    ("III 11 G.2.2", "Filling lines reach the tank bottom, with a non-return valve at the top"),
    ("III 11 G.3.2", "Suctions lie clear of settled water and dirt"),
    ("III 11 G.4.3", "Fuel lines avoid electrics, have few joints, no glass or plastic, and reachable valves"),
    ("III 11 G.5.1", "Fuel pumps suit the working temperature"),
    ("III 11 G.5.2", "Fuel can be transferred"),
    ("III 11 G.5.5", "Fuel pumps have emergency stops"),
    ("III 11 G.6", "Spill lines have pressure-loaded and non-return valves, and no shut-off"),
    ("III 11 G.7.1", "Back-flushing fuel filters are monitored"),
    ("III 11 G.7.3", "Transfer pumps have a suction filter"),
    ("III 11 G.8.1", "A shared purifier cannot mix fuel with lubricating oil"),
    ("III 11 G.8.2", "Purifier sludge tanks have a level alarm"),
];
const FUEL_HEAVY: Declared = &[
    ("III 11 G.9.1.1", "Tank heating suits the grade of heavy fuel"),
    ("III 11 G.9.1.2", "Pumps, filters and lines are traced as needed"),
    ("III 11 G.9.1.3", "Injection valves can be preheated"),
    ("III 11 G.9.2", "Settling and day tanks can be drained"),
    ("III 11 G.9.3.1", "Settling tanks have drains and thermometers"),
    ("III 11 G.9.3.2", "Purifiers clean the heavy fuel"),
    ("III 11 G.9.3.3", "Blending and emulsifying plant is approved"),
    ("III 11 G.9.4.1", "Day tanks are arranged and equipped to Section 10"),
    ("III 11 G.9.4.2", "Day tanks outlast a failure of the treatment plant"),
    ("III 11 G.9.4.3", "Untreated fuel cannot reach a day tank by its overflow"),
    ("III 11 G.9.5.1", "The change-over between fuels is interlocked"),
    ("III 11 G.9.5.2", "Change-over devices are accessible, marked, and show their position"),
    ("III 11 G.9.6", "Stand pipes have their vents, drains, gauges and gas space"),
    ("III 11 G.9.7", "The plant runs on if the end preheater fails"),
    ("III 11 G.9.8", "Viscosity is controlled automatically, with a local thermometer"),
    ("III 11 G.9.9", "Pressure and temperature are shown just before the engine"),
];

static OIL: Topic = Topic::new(
    "Lubricating oil system",
    &[Start::When(|design| listed(design, &[System::Lubrication], &[PumpDuty::Lubrication, PumpDuty::GearOil]))],
);
const OIL_CLAUSES: Declared = &[
    ("III 11 H.1.1", "Lubrication holds at all speeds and while running down"),
    ("III 11 H.1.2", "Priming pumps are fitted where needed"),
    ("III 11 H.1.3", "An emergency oil supply cuts in by itself"),
    ("III 11 H.1.4", "The oil is adequately treated"),
    ("III 11 H.2.1.1", "Drain and gravity tanks are sized and placed to Section 10"),
    ("III 11 H.2.1.2", "Suctions lie far from drain pipes"),
    ("III 11 H.2.1.3", "A gravity tank overflows visibly to the drain tank"),
    ("III 11 H.2.2", "Oil lines near hot machinery are of steel, in one length"),
    ("III 11 H.2.3.1", "Filters lie on the pressure side"),
    ("III 11 H.2.3.2", "Filters are as fine and large as the engines need"),
    ("III 11 H.2.3.4", "Duplex filters have no by-pass"),
    ("III 11 H.2.3.5", "A simplex filter after the main one has a by-pass and an alarm"),
    ("III 11 H.2.3.6", "A safety filter without by-pass is approved"),
    ("III 11 H.2.4", "More than one oil cooler is considered for a large plant"),
    ("III 11 H.2.5", "Oil levels can be read while running"),
    ("III 11 H.2.6", "Oil purifiers meet G.8"),
    ("III 11 H.3.1.2", "A shared stand-by pump can supply any one engine"),
    ("III 11 H.3.2.2", "Turbine bearings get oil while running down without power"),
    ("III 11 H.3.4.1", "A lone diesel generator has a spare oil pump"),
    ("III 11 H.3.4.2", "Auxiliary turbines have a main and an independent oil pump"),
];

static SEA: Topic = Topic::new(
    "Seawater cooling system",
    &[Start::When(|design| listed(design, &[System::SeaCooling], &[PumpDuty::SeaCooling]))],
);
const SEA_CLAUSES: Declared = &[
    ("III 11 J.1.2", "A high sea inlet is considered for shallow water"),
    ("III 11 J.1.3", "One sea chest can supply all the engines"),
    ("III 11 J.1.4", "Each sea chest is vented"),
    ("III 11 J.1.5", "Sea chest gratings can be blown clear, through valves on the chest"),
    ("III 11 J.3.1", "Sea valves are worked from above the floor plates"),
    ("III 11 J.3.2", "Discharges have a valve at the shell"),
    ("III 11 J.4", "Suction strainers can be cleaned while pumping"),
    ("III 11 J.5.1.2", "An attached pump suffices at every engine speed"),
    ("III 11 J.5.1.5", "With a scoop, the pumps cover part load and start by themselves"),
    ("III 11 J.5.2.2", "A turbine plant's pumps cover running astern"),
    ("III 11 J.5.3", "A shared stand-by pump can supply any one plant"),
    ("III 11 J.5.4", "Auxiliary engines have their own pumps, or a stand-by"),
    ("III 11 J.6", "Cooling water in dock is considered"),
];
const SEA_ICE: Declared = &[
    ("III 11 J.2.1.1", "The ice sea chest is central, aft and tall, and takes the warm discharge"),
    ("III 11 J.2.2", "Ice cannot block the discharges"),
    ("III 11 J.2.3", "Sea chests can be thawed with steam"),
    ("III 11 J.2.4", "Cooling from ballast tanks does not replace the ice sea chest"),
    ("III 11 J.2.5", "Fire pumps can draw from the cooling system"),
];

static FRESH: Topic = Topic::new(
    "Fresh water cooling system",
    &[Start::When(|design| listed(design, &[System::FreshCooling], &[PumpDuty::FreshCooling]))],
);
const FRESH_CLAUSES: Declared = &[
    ("III 11 K.1.1", "Engines are cooled in every condition"),
    ("III 11 K.1.2", "The circuits are of a permitted kind"),
    ("III 11 K.1.3", "The other circuits carry on when one fails"),
    ("III 11 K.1.4", "Temperature controls are independent of each other"),
    ("III 11 K.1.5", "Circuits with oil heat exchangers are watched for leaks"),
    ("III 11 K.1.6", "A common system can be isolated for repair"),
    ("III 11 K.2.1", "Heat exchangers are built to Section 8"),
    ("III 11 K.2.2", "Coolers hold the specified temperatures"),
    ("III 11 K.2.3", "Auxiliary heat exchangers can be by-passed"),
    ("III 11 K.2.4", "Auxiliaries run on while a main cooler is repaired"),
    ("III 11 K.2.5", "Heat exchangers have valves at both ends"),
    ("III 11 K.2.6", "Heat exchangers have a vent and a drain"),
    ("III 11 K.2.7.1", "Drawings of keel and chest coolers are submitted"),
    ("III 11 K.2.7.2", "Keel and chest coolers are vented at the top"),
    ("III 11 K.2.7.3", "Keel coolers have gauge connections"),
    ("III 11 K.3.1", "Each circuit has a high enough expansion tank"),
    ("III 11 K.3.2", "Expansion tanks can be filled, vented, read and drained"),
    ("III 11 K.4.2", "Attached pumps suffice in every condition"),
    ("III 11 K.4.5", "Each circuit of a main engine has a stand-by pump"),
    ("III 11 K.4.6", "Important auxiliary engines have their own pumps, or a stand-by"),
    ("III 11 K.4.7", "Valves to a shared stand-by pump are secured"),
    ("III 11 K.4.8", "Emergency cooling from another system is approved"),
    ("III 11 K.4.9", "Where spares replace stand-by pumps, the engines can be cooled meanwhile"),
    ("III 11 K.5", "Temperature controls are fitted, and can be worked by hand"),
    ("III 11 K.6", "Cooling water can be preheated"),
    ("III 11 K.7", "Emergency generators have their own frost-proof cooling"),
];

static AIR: Topic =
    Topic::new("Compressed air lines", &[Start::When(|design| listed(design, &[System::CompressedAir], &[]))]);
const AIR_CLAUSES: Declared = &[
    ("III 11 L.1.1", "Compressor outlets have non-return valves"),
    ("III 11 L.1.2", "Filling lines have oil and water traps"),
    ("III 11 L.1.3", "Starting lines do not fill receivers"),
    ("III 11 L.1.4", "Each starting line has a non-return valve and a drain"),
    ("III 11 L.1.6", "A safety valve follows each reducing valve"),
    ("III 11 L.1.7", "Tanks on the air system are built as pressure vessels"),
    ("III 11 L.3", "Air for pneumatic valves meets D.6"),
    ("III 11 L.4", "Control air for essential users is treated"),
];

static EXHAUST: Topic = Topic::new("Exhaust lines", &[Start::When(|design| listed(design, &[System::Exhaust], &[]))]);
const EXHAUST_CLAUSES: Declared = &[
    ("III 11 M.1.1", "Exhausts run separately"),
    ("III 11 M.1.2", "Exhausts are free to expand"),
    ("III 11 M.1.3", "Water cannot reach an engine through a low outlet"),
    ("III 11 M.2.1", "Exhausts have silencers"),
    ("III 11 M.2.2", "Silencers can be inspected"),
    ("III 11 M.3", "Exhausts and silencers can be drained"),
    ("III 11 M.4.1", "Exhausts are insulated against ignition"),
    ("III 11 M.4.2", "The insulation does not burn"),
    ("III 11 M.4.3", "Insulation in engine rooms has a hard sheath"),
    ("III 11 M.5", "A tanker's exhausts meet Section 15"),
];

static BILGE: Topic = Topic::new(
    "Bilge system",
    &[Start::Sheet(&bilge::PIPES), Start::When(|design| listed(design, &[System::Bilge], &[PumpDuty::Bilge]))],
);
const BILGE_CLAUSES: Declared = &[
    ("III 11 N.1.1.1", "Bilges can be emptied at adverse trim"),
    ("III 11 N.1.1.3", "Spaces beyond the end bulkheads can be drained"),
    ("III 11 N.1.2.2", "Lines through deep fuel tanks to closed spaces have an added non-return valve"),
    ("III 11 N.1.3.1", "Suctions have removable strums that do not corrode"),
    ("III 11 N.1.3.2", "Emergency suctions are accessible and free-flowing"),
    ("III 11 N.1.3.3", "Bilge wells meet Volume II"),
    ("III 11 N.1.4.1", "No setting of the valves lets the sea in"),
    ("III 11 N.1.4.2", "Bilge discharges have a valve at the shell"),
    ("III 11 N.1.4.3", "Bilge valves can always be reached"),
    ("III 11 N.1.5.1", "Reverse-flow protection in engine rooms is by screw-down non-return valves"),
    ("III 11 N.1.5.2", "Elsewhere it is the same, or a non-return valve with a remote shut-off"),
    ("III 11 N.1.6.4", "A shared centrifugal pump has a screw-down non-return discharge valve"),
    ("III 11 N.4.1.2", "The other pumps can work the main while the direct suction is in use"),
    ("III 11 N.4.1.3", "The emergency bilge valve is non-return, marked, and worked from above the floor"),
    ("III 11 N.4.1.4", "Control rooms drain to the bilge, with self-closing valves at bulkheads"),
    ("III 11 N.4.2", "Shaft tunnel valves lie in the engine room"),
    ("III 11 N.4.3.2", "Holds have adequate bilge wells"),
    ("III 11 N.4.3.3", "Holds for dangerous goods meet Section 12"),
    ("III 11 N.4.4", "Holds that also take liquids have safe change-overs"),
    ("III 11 N.4.5", "Refrigerated spaces have trapped drains that cannot be shut"),
    ("III 11 N.4.6", "Livestock spaces have their own pumps or ejectors"),
    ("III 11 N.4.7", "Peaks can be pumped, and the fore peak drains to no other space"),
    ("III 11 N.4.8", "Spaces above the peaks are pumped, or drained through self-closing valves"),
    ("III 11 N.4.10", "Chain lockers are pumped, and do not drain to the fore peak"),
    ("III 11 N.7", "A tanker's bilge system meets Section 15"),
    ("III 11 N.8", "The bilge system is tested before a surveyor"),
];
const BILGE_PASSENGER: Declared = &[
    ("III 11 N.6.1.1", "Damage to one part of the bilge system leaves the rest working"),
    ("III 11 N.6.1.2", "Bilge valves are worked from above the bulkhead deck"),
    ("III 11 N.6.1.3", "Those valves are marked and show their position"),
    ("III 11 N.6.2", "Each bilge pump has a direct suction in its own space"),
    ("III 11 N.6.3", "Bilge pumps stand in separate compartments"),
    ("III 11 N.6.4", "Any reduction for limited service is agreed"),
];

static BALLAST: Topic =
    Topic::new("Ballast system", &[Start::When(|design| listed(design, &[System::Ballast], &[PumpDuty::Ballast]))]);
const BALLAST_CLAUSES: Declared = &[
    ("III 11 O.1.1.1", "Ballast tanks can be emptied at adverse trim and list"),
    ("III 11 O.1.1.2", "Wide tanks, and those over 30 m long, have the added suctions asked for"),
    ("III 11 O.1.3.1", "A change-over tank cannot join ballast to fuel"),
    ("III 11 O.1.3.2", "Ballast tanks that take dry cargo are on the bilge system"),
    ("III 11 O.2", "Ballast pumps meet the ship's needs"),
    ("III 11 O.4", "A tanker's ballast system meets Section 15"),
    ("III 11 O.5", "The ballast system is tested before a surveyor"),
];
const BALLAST_PASSENGER: Declared =
    &[("III 11 O.3.1", "Cross-flooding is approved, and automatic or worked from above the bulkhead deck")];

static THERMAL: Topic = Topic::new(
    "Thermal oil system",
    &[Start::When(|design| {
        listed(design, &[System::ThermalOil], &[PumpDuty::ThermalOil, PumpDuty::ThermalOilTransfer])
    })],
);
const THERMAL_CLAUSES: Declared = &[
    ("III 11 P.1.3", "Leakage from the pumps is led away safely"),
    ("III 11 P.1.4", "The pumps have emergency stops"),
    ("III 11 P.2.1", "Valves are ductile"),
    ("III 11 P.2.3", "Valves are accessible"),
    ("III 11 P.2.4", "Pump discharges have non-return valves"),
    ("III 11 P.2.5", "Return valves are locked open"),
    ("III 11 P.3.1", "Pipes meet Table 11.1"),
    ("III 11 P.3.2", "Seals stand the oil and its temperature"),
    ("III 11 P.3.3", "Lines are free to expand"),
    ("III 11 P.3.4", "Joints are welded where possible"),
    ("III 11 P.3.6", "Lines in holds are safe from damage"),
    ("III 11 P.3.7", "Penetrations are insulated"),
    ("III 11 P.3.8", "Vents lead oil mist away safely"),
    ("III 11 P.4", "The system is pressure tested"),
    ("III 11 P.5", "Tightness and working are tested before a surveyor"),
];

static VENTS: Topic = Topic::new(
    "Air, overflow and sounding pipes",
    &[Start::When(|design| listed(design, &[System::AirPipe, System::Overflow, System::Sounding], &[]))],
);
const VENTS_CLAUSES: Declared = &[
    ("III 11 Q.1.1.1", "Each tank and void is vented from its highest point"),
    ("III 11 Q.1.1.2", "Air pipes rise vertically and have approved automatic closures"),
    ("III 11 Q.1.1.3", "Air pipes in holds are protected"),
    ("III 11 Q.1.1.4", "Air pipes have the height of Volume II"),
    ("III 11 Q.1.1.5", "Oil tank vents in the engine room are visible and drained"),
    ("III 11 Q.1.1.6", "Vents of oil tanks at the shell end safely, high in the casing"),
    ("III 11 Q.1.1.7", "Feed water tank vents end inside, high enough"),
    ("III 11 Q.1.1.8", "Vents of voids with bilge suctions reach the open deck"),
    ("III 11 Q.1.1.9", "Fuel overflows fall to an adequate tank without over-pressing any"),
    ("III 11 Q.1.1.10", "Change-over tanks can be cut off from the fuel overflow system"),
    ("III 11 Q.1.1.11", "Common vent lines join high, and keep fuel from lubricating oil"),
    ("III 11 Q.1.1.12", "Common lines suit the subdivision mark"),
    ("III 11 Q.1.5", "Air and overflow pipes are of permitted material"),
    ("III 11 Q.2.1.3", "Sounding pipes run straight, to the bottom"),
    ("III 11 Q.2.1.4", "Sounding pipes are accessible and close tightly"),
    ("III 11 Q.2.1.5", "Sounding pipes have equalising holes"),
    ("III 11 Q.2.1.6", "Each hold well has a sounding pipe"),
    ("III 11 Q.2.1.7", "Sounding pipes in holds are protected"),
    ("III 11 Q.2.2.1", "Short sounding pipes of oil tanks have self-closing test valves"),
    ("III 11 Q.2.2.2", "Oil tank sounding pipes lie clear of heat and electrics"),
    ("III 11 Q.2.2.4", "Sounding pipes are not used for filling"),
    ("III 11 Q.2.5", "Sounding pipes are of permitted material"),
];

static DRINKING: Topic = Topic::new(
    "Drinking water system",
    &[Start::When(|design| listed(design, &[System::DrinkingWater], &[PumpDuty::DrinkingWater]))],
);
const DRINKING_CLAUSES: Declared = &[
    ("III 11 R.1", "Drinking water tanks meet Volume II"),
    ("III 11 R.2.1", "Filling connections stand high and can be closed"),
    ("III 11 R.2.1.1", "Air pipes are not used for filling"),
    ("III 11 R.2.2", "Air pipes reach above the open deck"),
    ("III 11 R.2.2.1", "Air pipes close by themselves and keep insects out"),
    ("III 11 R.2.3", "Sounding pipes end well above the deck"),
    ("III 11 R.3.1", "Drinking water lines join no others"),
    ("III 11 R.3.3", "Other tanks are topped up without back-flow"),
    ("III 11 R.4.2", "Pressure tank pumps have screw-down non-return valves"),
    ("III 11 R.5", "Distilled water is treated as health authorities require"),
];

static SANITARY: Topic = Topic::new(
    "Sanitary system",
    &[Start::When(|design| listed(design, &[System::Sanitary, System::Scupper], &[PumpDuty::Sewage]))],
);
const SANITARY_CLAUSES: Declared = &[
    ("III 11 S.1.1", "Scuppers and discharges meet Volume II"),
    ("III 11 S.1.2", "Discharges are grouped, and protected in holds"),
    ("III 11 S.1.3", "Sewage pumps have a storm valve, a gate valve at the shell, and a second non-return"),
    ("III 11 S.1.4.1", "Sewage tank vents reach the open deck and close by themselves"),
    ("III 11 S.1.4.2", "Sewage tanks can be flushed"),
    ("III 11 S.1.4.3", "A tank that could back up has a level alarm"),
    ("III 11 S.2.1", "With a subdivision mark, damaged discharges cannot flood intact spaces"),
    ("III 11 S.2.2", "With that mark, low discharges lead to a tank in their own compartment"),
    ("III 11 S.2.3", "Discharges from several compartments have remote valves at the bulkheads"),
];

pub(super) fn sections() -> Vec<Section> {
    vec![
        section(&FUEL, [], FUEL_CLAUSES),
        section(&FUEL, Check::declarations(FUEL_HEAVY).map(|check| check.only_given(HEAVY_FUEL)), &[]),
        section(&OIL, [], OIL_CLAUSES),
        section(&SEA, [], SEA_CLAUSES),
        section(&SEA, Check::declarations(SEA_ICE).map(|check| check.only_if(ICE_CLASS)), &[]),
        section(&FRESH, [], FRESH_CLAUSES),
        section(&AIR, [], AIR_CLAUSES),
        section(&EXHAUST, [], EXHAUST_CLAUSES),
        section(&BILGE, [], BILGE_CLAUSES),
        section(&BILGE, Check::declarations(BILGE_PASSENGER).map(for_passenger_ships), &[]),
        section(&BALLAST, [], BALLAST_CLAUSES),
        section(&BALLAST, Check::declarations(BALLAST_PASSENGER).map(for_passenger_ships), &[]),
        section(&THERMAL, [], THERMAL_CLAUSES),
        section(&VENTS, [], VENTS_CLAUSES),
        section(&DRINKING, [], DRINKING_CLAUSES),
        section(&SANITARY, [], SANITARY_CLAUSES),
    ]
}
