//! Comparing words as people type them, and printing numbers as people read them.

/// Lower case with letters and digits only, so that `Stiff. Spacing` and `stiff spacing` compare equal.
pub fn fold(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The known word that `word` most resembles, if one is close enough to be a slip of the hand.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = fold(word);
    known
        .into_iter()
        .map(|candidate| (strsim::normalized_damerau_levenshtein(&word, &fold(candidate)), candidate))
        .filter(|(likeness, _)| *likeness >= 0.5)
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|(_, candidate)| candidate)
}

/// `value` to `significant` digits without trailing zeros. Whole digits are never dropped.
pub fn digits(value: f64, significant: u8) -> String {
    if !value.is_finite() {
        return "?".into();
    }
    if value == 0.0 {
        return "0".into();
    }
    let decimals = (i32::from(significant) - 1 - value.abs().log10().floor() as i32).clamp(0, 12);
    // The shortest form of the rounded number has no trailing zeros, and is far quicker to print than a fixed one.
    let scale = 10f64.powi(decimals);
    ((value * scale).round() / scale + 0.0).to_string()
}

/// "1 plate", "3 plates".
pub fn count(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_keep_whole_numbers_and_drop_zeros() {
        let printed =
            [(6.94602, "6.946"), (205_400.4, "205400"), (0.5, "0.5"), (-0.012_345_6, "-0.01235"), (10.0, "10")];
        for (value, text) in printed {
            assert_eq!(digits(value, 4), text);
        }
        assert_eq!(digits(f64::NAN, 4), "?");
    }

    #[test]
    fn nearest_finds_a_slip_but_not_a_stranger() {
        assert_eq!(nearest("botom", ["side", "bottom"]), Some("bottom"));
        assert_eq!(nearest("galley", ["side", "bottom"]), None);
    }
}
