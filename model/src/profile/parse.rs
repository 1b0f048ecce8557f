//! Profiles by name: `FB 80x8`, `T 200x6/80x10`.

use super::Profile;

impl Profile {
    /// The profile that `name` spells, or what is wrong with it and what to do.
    pub fn parse(name: &str) -> Result<Self, String> {
        let unknown = || {
            format!(
                "\"{name}\" is not a known profile; write it like FB 80x8, L 75x50x6, T 200x6/80x10, HP 120x6 or CHS 88.9x6.3"
            )
        };
        let upper = name.trim().to_uppercase();
        let (kind, sizes) = upper.split_at(upper.find(|c: char| c.is_ascii_digit()).ok_or_else(unknown)?);
        let sizes: Result<Vec<f64>, _> = sizes.split(['X', '×', '/']).map(|size| size.trim().parse()).collect();
        match (kind.trim(), sizes.map_err(|_| unknown())?.as_slice()) {
            ("FB", &[height, thickness]) => Self::Flat { height, thickness },
            ("L", &[height, width, web]) => Self::Angle { height, width, web, flange: web },
            ("L", &[height, width, web, flange]) => Self::Angle { height, width, web, flange },
            ("T", &[height, web, width, flange]) => Self::Tee { height, width, web, flange },
            ("HP", &[height, thickness]) => Self::Bulb { height, thickness },
            ("CHS", &[diameter, wall]) => Self::Tube { diameter, wall },
            ("RHS", &[height, width, wall]) => Self::Box { height, width, wall },
            ("RB", &[diameter]) => Self::Round { diameter },
            _ => return Err(unknown()),
        }
        .checked()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn canonical_names_read_back_as_written() {
        for name in ["FB 80x8", "L 75x50x6", "L 250x90x10x15", "T 200x6/80x10", "HP 120x6", "CHS 88.9x6.3", "RB 60"] {
            assert_eq!(Profile::parse(name).unwrap().to_string(), name);
        }
    }

    #[test]
    fn impossible_sections_are_refused() {
        for name in ["FB 80", "FB 80x0", "CHS 60x40", "HP 125x6", "L 6x50x75", "pipe"] {
            assert!(Profile::parse(name).is_err(), "{name}");
        }
    }
}
