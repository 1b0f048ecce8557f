//! The ships that the rules cover. The pages hold no scope clause, so it is taken from the volumes' title.

use hullcheck_model::schema::member::{MATERIAL, ZONE, Zone};
use hullcheck_model::schema::plates;
use hullcheck_model::schema::vessel::{HULL_MATERIAL, HullMaterial};

use crate::engine::prelude::*;

static TITLE: Reading = Reading::convention(
    "Title",
    "The pages hold no scope clause. Both volumes are titled for seagoing steel ships, and that is taken as their scope.",
);

fn steel_hull(c: &Calc) -> Result<bool, Stop> {
    if c.given(HULL_MATERIAL) {
        return c.is(HULL_MATERIAL, &[HullMaterial::Steel]);
    }
    let bottom = |plate: &Calc| plate.row().cells.choice(ZONE) == Some(Zone::Bottom) && plate.given(MATERIAL);
    match c.rows(&plates::SHEET).find(bottom) {
        Some(plate) => Ok(plate.material(MATERIAL)?.is_steel()),
        None => {
            c.assume("The hull is taken to be of steel, since Hull material is not stated.");
            Ok(true)
        }
    }
}

pub(super) fn section() -> Section {
    let steel = Check::vessel("Title", "A steel ship").computes(Quantity::of(HULL_MATERIAL), |c| {
        if steel_hull(c)? { Ok(Verdict::decided(true, "")) } else { review("The rules cover steel ships only.") }
    });
    Section::new(Book::Bki1996, &Topic::SCOPE, [steel.reading(&TITLE).scope()])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::testing::*;

    #[test]
    fn covers_steel_ships() {
        let ship = Project::new(Book::Bki1996, "");
        ship.gives("Title", &[("", PASS), ("Hull material = steel", PASS), ("Hull material = FRP", REVIEW)]);
        let plated = ship.row(&plates::SHEET, "PL-1", "Zone = bottom");
        plated.gives("Title", &[("Material = A", PASS), ("Material = 5083-H116", REVIEW)]);
    }
}
