//! 6.1 and 7.1: the vessels that the standard covers.

use hullcheck_model::schema::vessel::MEASURED_LENGTH;

use crate::engine::prelude::*;

pub(super) fn section() -> Section {
    let length = Check::vessel("6.1", "Under 35 m in measured length").computes(Quantity::of(MEASURED_LENGTH), |c| {
        Ok(less_than(c.num(MEASURED_LENGTH), 35.0)
            .or_review("The standard covers vessels under 35 m in measured length."))
    });
    Section::new(Book::NscvC5a, &Topic::SCOPE, [length.also(&["7.1"]).scope()])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::testing::*;

    #[test]
    fn ends_at_35_m() {
        let cases = [("Measured length = 34.9", PASS), ("Measured length = 35", REVIEW), ("", NEEDS_DATA)];
        Project::new(Book::NscvC5a, "").gives("6.1", &cases);
    }
}
