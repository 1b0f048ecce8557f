//! Profiles by name: `FB 80x8`, `HP200X10`, `250X90X10 U.A`, `200X10X100X12 (T)`, `0 - 120X7 HP`.

use super::Profile;
use crate::{Unit, unit};

#[derive(Clone, Copy)]
enum Form {
    Flat,
    Angle,
    Tee,
    Bulb,
    Tube,
    Box,
    Round,
}

/// The names of each form, in upper case and without spaces or stops.
const FORMS: [(Form, &[&str]); 7] = [
    (Form::Flat, &["FB", "FL", "F", "FLAT", "FLATBAR", "FLB"]),
    (Form::Angle, &["L", "LBAR", "ANGLE", "ANGLEBAR", "UA", "EA", "IA", "OA", "LP", "LA", "RSA"]),
    (Form::Tee, &["T", "TEE", "TBAR", "TEEBAR", "TB", "BUILTT", "FABT"]),
    (Form::Bulb, &["HP", "HB", "BF", "BP", "BULB", "BULBFLAT", "BULBBAR", "BULBPLATE", "HOLLANDPROFILE", "OBP"]),
    (Form::Tube, &["CHS", "PIPE", "TUBE", "Ø", "OD", "PIPEØ", "TUBEØ", "CHSØ", "PIPEOD"]),
    (Form::Box, &["RHS", "SHS", "BOX"]),
    (Form::Round, &["RB", "ROUND", "ROUNDBAR", "RBØ", "ROD"]),
];

impl Profile {
    /// The profile that `name` spells in millimetres, or what is wrong with it and what to do.
    pub fn parse(name: &str) -> Result<Self, String> {
        Self::parse_in(name, unit::MM)
    }

    /// As [`Profile::parse`], with dimensions in `unit` unless the name states another.
    pub fn parse_in(name: &str, unit: Unit) -> Result<Self, String> {
        let unknown = || {
            format!(
                "\"{name}\" is not a known profile; write it like FB 80x8, L 75x50x6, T 200x6/80x10, HP 120x6 or CHS 88.9x6.3"
            )
        };
        let (form, sizes, paired) = split(name, unit).ok_or_else(unknown)?;
        match (form, sizes.as_slice()) {
            (Form::Flat, &[height, thickness]) if thickness > height => {
                return Err(format!("\"{name}\" is thicker than it is high; write the height first, as in FB 80x8"));
            }
            (Form::Flat, &[height, thickness]) => Self::Flat { height, thickness },
            (Form::Angle, &[height, width, web]) => Self::Angle { height, width, web, flange: web },
            (Form::Tee, &[height, width, web]) if web < width => {
                // A rolled tee is named by its overall height, as an angle is; this is also the weaker reading.
                Self::Tee { height: height - web, width, web, flange: web }
            }
            (Form::Angle | Form::Tee, &[height, second, third, flange]) => {
                // A web is thinner than its flange is wide, which tells 200x10x100x12 from 200x100x10x12.
                let (web, width) = if paired { (second, third) } else { (second.min(third), second.max(third)) };
                match form {
                    Form::Tee => Self::Tee { height, width, web, flange },
                    _ => Self::Angle { height, width, web, flange },
                }
            }
            (Form::Bulb, &[height, thickness]) => Self::Bulb { height, thickness },
            (Form::Tube, &[diameter, wall]) => Self::Tube { diameter, wall },
            (Form::Box, &[height, width, wall]) => Self::Box { height, width, wall },
            (Form::Box, &[side, wall]) => Self::Box { height: side, width: side, wall },
            (Form::Round, &[diameter]) => Self::Round { diameter },
            _ => return Err(unknown()),
        }
        .checked()
    }
}

/// The form, the dimensions in millimetres, and whether they are written as a web and a flange.
fn split(name: &str, mut unit: Unit) -> Option<(Form, Vec<f64>, bool)> {
    let upper = name.trim().to_uppercase().replace(['×', '*', 'Х'], "X").replace(['⌀', 'Φ', '∅'], "Ø");
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let mut text = upper
        .split_once(" - ")
        .filter(|(first, _)| is_number(first.trim()))
        .map_or(&*upper, |(_, rest)| rest)
        .to_owned();
    for (sign, stated) in [("MM", unit::MM), ("\"", unit::IN), ("″", unit::IN), (" INCH", unit::IN), (" IN", unit::IN)]
    {
        if text.contains(sign) {
            (text, unit) = (text.replace(sign, ""), stated);
        }
    }
    let (start, end) = (text.find(|c: char| c.is_ascii_digit())?, text.rfind(|c: char| c.is_ascii_digit())? + 1);
    if text[..start].ends_with(" -") || text[..start].ends_with(" .") {
        return None;
    }
    let letters: String = text[..start].chars().chain(text[end..].chars()).filter(|c| c.is_alphabetic()).collect();
    let (form, _) = FORMS.iter().find(|(_, names)| names.contains(&letters.as_str()))?;
    let (sizes, in_inches) = (&text[start..end], unit == unit::IN);
    let pairs: Vec<&str> = sizes.split(|c| c == '+' || (c == '/' && !in_inches)).collect();
    let paired = pairs.len() == 2 && pairs.iter().all(|pair| pair.split('X').count() == 2);
    let size = |text: &str| {
        let text = text.trim().replace(',', ".");
        let (whole, fraction) = text.rsplit_once(' ').filter(|_| text.contains('/')).unwrap_or(("0", &text));
        let number = match fraction.split_once('/') {
            Some((above, below)) => {
                whole.parse::<f64>().ok()? + above.parse::<f64>().ok()? / below.parse::<f64>().ok()?
            }
            None => fraction.parse().ok()?,
        };
        unit.convert(number, unit::MM)
    };
    Some((*form, pairs.iter().flat_map(|pair| pair.split('X')).map(size).collect::<Option<_>>()?, paired))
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
    fn offices_spellings_are_read() {
        let spellings = [
            ("HP200X10", "HP 200x10"),
            ("HP 180 X 8", "HP 180x8"),
            ("FL150X12", "FB 150x12"),
            ("BulbFlat200X10", "HP 200x10"),
            ("T 250 X 100 X 10", "T 240x10/100x10"),
            ("120X10 F.B", "FB 120x10"),
            ("200X9 H.B", "HP 200x9"),
            ("250X90X10 U.A", "L 250x90x10"),
            ("250x90x10/15 I.A.", "L 250x90x10x15"),
            ("200X10X100X12 (T)", "T 200x10/100x12"),
            ("200X10X100X12 L", "L 200x100x10x12"),
            ("T 200x6 + 80x10", "T 200x6/80x10"),
            ("0 - 120X7 HP", "HP 120x7"),
            ("Ø88,9×6,3 mm", "CHS 88.9x6.3"),
            ("L 3x2x1/4\"", "L 76.2x50.8x6.35"),
        ];
        for (typed, canonical) in spellings {
            assert_eq!(Profile::parse(typed).unwrap().to_string(), canonical, "{typed}");
        }
    }

    #[test]
    fn impossible_sections_are_refused() {
        let names = ["FB 80", "FB 80x0", "FB -80x8", "FB 8x80", "CHS 60x40", "HP 125x6", "L 6x50x75", "pipe", "80x8"];
        for name in names {
            assert!(Profile::parse(name).is_err(), "{name}");
        }
    }
}
