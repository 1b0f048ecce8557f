//! 6.1.2: the vessels that the standard covers, from the title of the Code that it serves.

use hullcheck_model::schema::vessel::{LENGTH_OVERALL, REGISTERED_LENGTH, SERVICE, Service};

use crate::engine::prelude::*;

pub(super) fn section() -> Section {
    let checks = [
        Check::vessel("6.1.2", "A fishing vessel").computes(Quantity::of(SERVICE), |c| {
            let fishing = c.is(SERVICE, &[Service::Fishing])?;
            if fishing { Ok(Verdict::decided(true, "")) } else { review("The standard covers fishing vessels only.") }
        }),
        Check::vessel("6.1.2", "At least 15 m overall").computes(Quantity::of(LENGTH_OVERALL), |c| {
            Ok(at_least(c.num(LENGTH_OVERALL), 15.0).or_review("The standard starts at 15 m length overall."))
        }),
        Check::vessel("6.1.2", "Under 24 m in registered length").computes(Quantity::of(REGISTERED_LENGTH), |c| {
            Ok(less_than(c.num(REGISTERED_LENGTH), 24.0).or_review("The standard ends below 24 m registered length."))
        }),
    ];
    Section::new(Book::Seafish6, &Topic::SCOPE, checks.map(Check::scope))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::testing::*;

    #[test]
    fn covers_fishing_vessels_of_15_m_to_under_24_m() {
        let vessel = Project::new(Book::Seafish6, "");
        vessel.gives("6.1.2/service", &[("Service = fishing", PASS), ("Service = pilot", REVIEW)]);
        vessel.gives("6.1.2/length-overall", &[("Length overall = 15", PASS), ("Length overall = 14.9", REVIEW)]);
        vessel.gives(
            "6.1.2/registered-length",
            &[("Registered length = 23.9", PASS), ("Registered length = 24", REVIEW)],
        );
    }
}
