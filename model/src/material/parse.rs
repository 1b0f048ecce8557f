//! Materials by name: `A`, `AH36`, `S355`, `Al 5083 H116`.

use super::{Alloy, Material, Metal, Product};

impl Material {
    /// The material that `name` spells, or what is wrong with it and what to do.
    pub fn parse(name: &str) -> Result<Self, String> {
        let upper = name.to_uppercase();
        let words: Vec<&str> = upper.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        // The ASTM steel of that name yields at 250 MPa, not at the 355 MPa of the ship grade.
        if words.contains(&"ASTM") && !words.contains(&"A131") {
            return Err(format!("\"{name}\" is not a ship grade; write the grade that class accepts it as, such as A"));
        }
        let metal = aluminium(&words).or_else(|| steel(&words)).ok_or_else(|| {
            let hint = near(name).map(|near| format!(" (did you mean {near}?)")).unwrap_or_default();
            format!("\"{name}\" is not a known material{hint}; write a steel grade such as A or AH36, or an alloy such as 5083-H116")
        })?;
        Ok(Self { name: name.trim().into(), metal, note: None })
    }
}

fn near(name: &str) -> Option<&'static str> {
    const USUAL: [&str; 12] = [
        "AH36",
        "AH32",
        "AH40",
        "DH36",
        "DH32",
        "EH36",
        "S235",
        "S355",
        "5083-H116",
        "5086-H116",
        "5383-H321",
        "6082-T6",
    ];
    crate::text::nearest(name, USUAL)
}

fn aluminium(words: &[&str]) -> Option<Metal> {
    let (mut product, mut joined) = (None, String::new());
    for word in words {
        match *word {
            "ROLLED" => product = Some(Product::Rolled),
            "EXTRUDED" => product = Some(Product::Extruded),
            "AL" | "ALU" | "ALUMINIUM" | "ALUMINUM" | "ALLOY" | "EN" | "AW" | "AA" => {}
            word => joined.push_str(word),
        }
    }
    let joined =
        joined.trim_start_matches("EN").trim_start_matches("AL").trim_start_matches("AW").trim_start_matches("AA");
    let digits = joined.get(..4).filter(|d| d.starts_with(['5', '6']) && d.bytes().all(|b| b.is_ascii_digit()))?;
    let (number, temper) = joined.split_at(digits.len() + usize::from(joined[4..].starts_with('A')));
    let temper = match temper {
        "" => None,
        "O" | "0" => Some("O".into()),
        t if t.starts_with(['H', 'T']) && t.len() > 1 && t[1..].bytes().all(|b| b.is_ascii_digit()) => Some(t.into()),
        _ => return None,
    };
    Some(Metal::Aluminium(Alloy { number: number.into(), temper, product }))
}

fn steel(words: &[&str]) -> Option<Metal> {
    const FILLER: [&str; 17] = [
        "STEEL", "GRADE", "GR", "BCS", "NV", "VL", "LR", "GL", "KI", "ABS", "BV", "DNV", "BKI", "RINA", "EN", "ASTM",
        "A131",
    ];
    let grade: String = words.iter().filter(|word| !FILLER.contains(word)).copied().collect();
    let grade = ["GRADE", "NV", "VL"].iter().find_map(|prefix| grade.strip_prefix(prefix)).unwrap_or(&grade);
    let yield_mpa = match grade {
        "A" | "B" | "D" | "E" | "MILD" | "MS" => 235.0,
        _ if grade.starts_with('S') => match grade.get(1..4)? {
            "235" => 235.0,
            "275" => 275.0,
            "355" => 355.0,
            _ => return None,
        },
        _ => match grade.strip_prefix(['A', 'D', 'E', 'F'])?.trim_start_matches('H') {
            "27" | "27S" => 265.0,
            "32" => 315.0,
            "36" => 355.0,
            "40" => 390.0,
            _ => return None,
        },
    };
    Some(Metal::Steel { yield_mpa })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn metal(name: &str) -> Metal {
        Material::parse(name).unwrap().metal
    }

    #[test]
    fn steel_grades_give_their_yield() {
        for (name, yield_mpa) in
            [("A", 235.0), ("AH32", 315.0), ("A36", 355.0), ("GradeA36", 355.0), ("BCS-E 40", 390.0)]
        {
            assert_eq!(metal(name), Metal::Steel { yield_mpa }, "{name}");
        }
    }

    #[test]
    fn alloys_are_read_in_any_spelling() {
        let alloy = Metal::Aluminium(Alloy { number: "5083".into(), temper: Some("H116".into()), product: None });
        for name in ["5083-H116", "Al 5083 H116", "EN AW-5083 h116", "AL5083H116"] {
            assert_eq!(metal(name), alloy, "{name}");
        }
    }

    #[test]
    fn other_words_are_refused() {
        for name in ["", "steel", "oak", "AH99", "5083-X", "508é", "ASTM A36"] {
            assert!(Material::parse(name).is_err(), "{name}");
        }
    }
}
