//! Every sheet and column that a schedule can hold, one file a subject.

pub mod air_cushion;
pub mod appendages;
pub mod composites;
pub mod corrugations;
pub mod cross_structure;
pub mod declarations;
pub mod details;
pub mod frames;
pub mod guidance;
pub mod handrails;
pub mod hull_girder;
pub mod hydrofoil;
pub mod machinery;
pub mod member;
pub mod mooring;
pub mod operating_limits;
pub mod overrides;
pub mod pillars;
pub mod plates;
pub mod primary;
pub mod shell_doors;
pub mod steering;
pub mod stiffeners;
pub mod stock;
pub mod submission;
pub mod superstructures;
pub mod tanks;
pub mod vessel;
pub mod waivers;
pub mod welds;

use crate::{Book, Column, Sheet};

/// The sheets with one row a member or item, in the order of a blank schedule.
pub static SHEETS: &[&Sheet] = &[
    // Hull structure.
    &plates::SHEET,
    &stiffeners::SHEET,
    &primary::SHEET,
    &pillars::SHEET,
    &frames::SHEET,
    &overrides::SHEET,
    &hull_girder::SECTIONS,
    &hull_girder::ELEMENTS,
    &hull_girder::WEIGHTS,
    &hull_girder::DISTRIBUTION,
    &cross_structure::BEAMS,
    &cross_structure::OUTRIGGER_LOADS,
    &operating_limits::SHEET,
    &corrugations::SHEET,
    &shell_doors::SHEET,
    &handrails::SHEET,
    &tanks::SHEET,
    &superstructures::SHEET,
    &composites::LAMINATES,
    &composites::SECTIONS,
    &composites::PLIES,
    &composites::CORES,
    &composites::FIBRES,
    &composites::RESINS,
    &welds::fillets::SHEET,
    &welds::details::SHEET,
    &welds::stresses::SHEET,
    &appendages::BRACKETS,
    &appendages::JET_SUPPORTS,
    &hydrofoil::CONDITIONS,
    &air_cushion::STATIONS,
    &air_cushion::PERFORMANCE,
    &air_cushion::FITTINGS,
    // Machinery and equipment.
    &steering::rudders::SHEET,
    &steering::blades::SHEET,
    &steering::couplings::SHEET,
    &steering::bearings::SHEET,
    &steering::pintles::SHEET,
    &steering::tillers::SHEET,
    &steering::nozzles::SHEET,
    &steering::gear::SHEET,
    &mooring::numeral::TIERS,
    &mooring::anchors::SHEET,
    &mooring::anchors::WINDLASSES,
    &mooring::anchors::LOCKERS,
    &mooring::ropes::SHEET,
    &mooring::fittings::SHEET,
    &machinery::shafts::SHEET,
    &machinery::propellers::SHEET,
    &machinery::propellers::BOLTS,
    &machinery::engines::SHEET,
    &machinery::pumps::SHEET,
    &machinery::pipes::SHEET,
    &machinery::pipes::HOSES,
    &machinery::bilge::PIPES,
    &machinery::bilge::SPACES,
    &machinery::ancillaries::COMPRESSORS,
    &guidance::auxiliaries::CAPSTANS,
    &guidance::auxiliaries::BOATS,
    &guidance::auxiliaries::FANS,
    &guidance::auxiliaries::PRESSURE_TANKS,
    // Safety and outfit.
    // Records of the project.
    &declarations::SHEET,
    &waivers::SHEET,
    &submission::drawings::SHEET,
    &submission::comments::SHEET,
    &stock::SHEET,
];

/// The items of the Vessel sheet, under their headings.
pub static PARTICULARS: &[ItemGroup] = &[
    // Shared by every book.
    ItemGroup::new("Project", &[], vessel::PROJECT),
    ItemGroup::new("Main particulars", &[], vessel::MAIN),
    // Hull structure.
    ItemGroup::new("High-speed craft", &[Book::BcsHsc], vessel::HIGH_SPEED),
    ItemGroup::new("Reliefs", &[Book::BcsHsc], vessel::RELIEFS),
    ItemGroup::new("Operating limits", &[Book::BcsHsc], operating_limits::ITEMS),
    ItemGroup::new("Hull girder", &[Book::BcsHsc], hull_girder::LOADS),
    ItemGroup::new("SWATH and trimaran", &[Book::BcsHsc], cross_structure::MULTIHULL),
    ItemGroup::new("Structural details", &[Book::BcsHsc], details::ITEMS),
    ItemGroup::new("Hull scantlings of bki-1996", &[Book::Bki1996], superstructures::ITEMS),
    ItemGroup::new("Waterjet supports", &[Book::BcsHsc], appendages::JET_SEATING),
    ItemGroup::new("Hydrofoil", &[Book::BcsHsc], hydrofoil::ARRANGEMENT),
    ItemGroup::new("Hydrofoil hull girder", &[Book::BcsHsc], hydrofoil::MIDSHIP),
    ItemGroup::new("Air-cushion vehicle", &[Book::BcsHsc], air_cushion::CUSHION),
    // Machinery and equipment.
    ItemGroup::new("Steering", &[Book::NscvC5a, Book::Bki1996], steering::rudders::ITEMS),
    ItemGroup::new("Equipment number", &[Book::BcsHsc, Book::Bki1996], mooring::numeral::ITEMS),
    ItemGroup::new("Fuel", &[Book::Seafish6], machinery::engines::FUEL),
    ItemGroup::new("Machinery space", &[Book::Seafish6], machinery::engines::SPACE),
    ItemGroup::new("Starting air", &[Book::Bki1996], machinery::engines::STARTING_AIR),
    ItemGroup::new("Fuel system", &[Book::Bki1996], machinery::systems::FUEL_SYSTEM),
    ItemGroup::new("Reduction gear", &[Book::Bki1996], machinery::systems::GEARING),
    ItemGroup::new("Sea inlets", &[Book::Bki1996], machinery::systems::SEA_INLETS),
    ItemGroup::new("Cooling water", &[Book::Bki1996], machinery::systems::COOLING),
    ItemGroup::new("Bilge system", &[Book::NscvC5a, Book::Bki1996], machinery::bilge::ARRANGEMENT),
    ItemGroup::new("Oily water", &[Book::Bki1996], machinery::bilge::OILY_WATER),
    ItemGroup::new("Overflow system", &[Book::Bki1996], machinery::tank_piping::OVERFLOW_SYSTEM),
    ItemGroup::new("Steam plant", &[Book::Bki1996], machinery::systems::STEAM),
    ItemGroup::new("Other piping systems", &[Book::Bki1996], machinery::systems::OTHER_SYSTEMS),
    ItemGroup::new("Hydraulic power", &[Book::NscvC5a], machinery::ancillaries::HYDRAULICS),
    ItemGroup::new("Refrigeration", &[Book::NscvC5a], machinery::ancillaries::REFRIGERATION),
    ItemGroup::new("Resistance", &[Book::Guidance], guidance::powering::RESISTANCE),
    ItemGroup::new("Power margins", &[Book::Guidance], guidance::powering::MARGINS),
    ItemGroup::new("Consumables", &[Book::Guidance], guidance::consumables::ITEMS),
    // Safety and outfit.
    // Records of the project.
    ItemGroup::new("CAD model", &[], vessel::CAD),
];

/// Items of the Vessel sheet that belong together.
#[derive(Debug)]
pub struct ItemGroup {
    pub heading: &'static str,
    /// The books that read them. Empty where every book may.
    pub books: &'static [Book],
    pub items: &'static [&'static Column],
}

impl ItemGroup {
    const fn new(heading: &'static str, books: &'static [Book], items: &'static [&'static Column]) -> Self {
        Self { heading, books, items }
    }
}

/// Every item of the Vessel sheet.
pub fn items() -> impl Iterator<Item = &'static Column> {
    PARTICULARS.iter().flat_map(|group| group.items.iter().copied())
}

/// The sheet with this canonical name.
pub fn sheet(name: &str) -> Option<&'static Sheet> {
    SHEETS.iter().copied().find(|sheet| sheet.name == name)
}

/// What a file of declarations needs.
mod prelude {
    pub(super) use crate::unit::*;
    pub(super) use crate::{Book, Choice, Column, Flag, MaterialColumn, Number, ProfileColumn, Sheet, Text};
    pub(super) use crate::{choices, columns, particulars};
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::Kind;
    use crate::text::fold;

    fn assert_distinct<'a>(among: &str, names: impl Iterator<Item = (&'a str, &'a [&'a str])>) {
        let mut seen = HashSet::new();
        for (name, aka) in names {
            for spelling in aka.iter().copied().chain([name]).map(fold).collect::<HashSet<_>>() {
                assert!(seen.insert(spelling.clone()), "{among}: \"{spelling}\" has two meanings");
            }
        }
    }

    #[test]
    fn no_spelling_has_two_meanings() {
        assert_distinct("sheets", SHEETS.iter().map(|sheet| (sheet.name, sheet.aka)));
        // The reader drops a column's other spelling on a sheet where it would have two meanings.
        assert_distinct("Vessel", items().map(|item| (item.name, &[][..])));
        for sheet in SHEETS {
            assert_distinct(sheet.name, sheet.columns().map(|column| (column.name, &[][..])));
        }
        for column in items().chain(SHEETS.iter().flat_map(|sheet| sheet.columns())) {
            if let Kind::Choice(labels) = column.kind {
                assert_distinct(column.name, labels.iter().map(|label| (label.name, label.aka)));
            }
        }
    }

    #[test]
    fn declarations_are_consistent() {
        assert!(items().all(|item| item.particular));
        for table in SHEETS {
            // Excel allows 31 characters, and the check sheets add " working".
            assert!(table.name.chars().count() <= 23, "{} is too long for a sheet name", table.name);
            for column in table.columns() {
                assert!(!column.particular && !column.help.is_empty(), "{}: {}", table.name, column.name);
                if let Kind::Link(target) = column.kind {
                    assert!(sheet(target).is_some(), "{} links to no sheet", column.name);
                }
            }
        }
    }
}
