//! Numbers as people type them: `4,5`, `1 250`, `1,250.5`, `5 1/2`, `¼`.

use super::grid::Grid;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Figure {
    Sure(f64),
    /// Such as `1,250`, whose one mark may be decimal or may part the thousands.
    Either {
        decimal: f64,
        grouped: f64,
        mark: char,
    },
}

impl Figure {
    pub(super) fn readings(self) -> [f64; 2] {
        match self {
            Self::Sure(number) => [number; 2],
            Self::Either { decimal, grouped, .. } => [decimal, grouped],
        }
    }
}

/// How often each decimal mark is used beyond doubt in a sheet's text.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Marks {
    points: usize,
    commas: usize,
}

impl Marks {
    pub(super) fn of(grid: &Grid) -> Self {
        let mut marks = Self::default();
        let cells = grid.lines.iter().take(5000).flat_map(|line| &line.cells);
        for text in cells.filter(|cell| cell.1.is_numeric()).filter_map(|cell| cell.1.text()) {
            if let Some((Figure::Sure(number), rest)) = leading(text)
                && number.fract() != 0.0
                && (rest.is_empty() || super::vocabulary::is_unit(rest))
            {
                match text[..text.len() - rest.len()].chars().rfind(|c| matches!(c, '.' | ',')) {
                    Some('.') => marks.points += 1,
                    Some(_) => marks.commas += 1,
                    None => {}
                }
            }
        }
        if grid.separator == Some(b',') && marks.commas == 0 {
            marks.points += 1;
        }
        marks
    }

    /// Whether the sheet uses `mark` as its decimal mark (`true`) or clearly uses the other (`false`).
    pub(super) fn is_decimal(self, mark: char) -> Option<bool> {
        match if mark == '.' { (self.points, self.commas) } else { (self.commas, self.points) } {
            (1.., 0) => Some(true),
            (0, 3..) => Some(false),
            _ => None,
        }
    }
}

const VULGAR: [(char, f64); 7] =
    [('¼', 0.25), ('½', 0.5), ('¾', 0.75), ('⅛', 0.125), ('⅜', 0.375), ('⅝', 0.625), ('⅞', 0.875)];

/// The number with which `text` starts, and what follows it.
pub(super) fn leading(text: &str) -> Option<(Figure, &str)> {
    let text = text.trim_start();
    let (sign, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (-1.0, rest),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    if let Some((number, rest)) = fraction(text) {
        return Some((Figure::Sure(sign * number), rest.trim()));
    }
    let end =
        text.find(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | ',' | ' ' | '\'' | '’')).unwrap_or(text.len());
    let digits = text[..end].trim_end_matches(|c: char| !c.is_ascii_digit());
    let mut rest = &text[digits.len()..];
    let figure = match decimal(digits)? {
        Figure::Sure(number) | Figure::Either { decimal: number, .. } if exponent(rest).is_some() => {
            let (power, after) = exponent(rest)?;
            rest = after;
            Figure::Sure(format!("{}e{power}", sign * number).parse().ok()?)
        }
        Figure::Sure(number) => Figure::Sure(sign * number),
        Figure::Either { decimal, grouped, mark } => {
            Figure::Either { decimal: sign * decimal, grouped: sign * grouped, mark }
        }
    };
    Some((figure, if rest == "." { "" } else { rest.trim() }))
}

fn exponent(text: &str) -> Option<(i32, &str)> {
    let text = text.strip_prefix(['e', 'E'])?;
    let end = text.find(|c: char| !c.is_ascii_digit() && c != '+' && c != '-').unwrap_or(text.len());
    Some((text[..end].parse().ok()?, &text[end..]))
}

/// `1/4"`, `5 1/2 in` or `5½`. A slash counts only before an imperial unit, since `8/10` usually means two values.
fn fraction(text: &str) -> Option<(f64, &str)> {
    fn whole(text: &str) -> (Option<f64>, &str) {
        let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
        (digits.parse().ok(), rest)
    }
    let (first, rest) = whole(text);
    if rest.is_empty() {
        return None;
    }
    if let Some((part, rest)) =
        VULGAR.iter().find_map(|(sign, part)| Some((part, rest.trim_start().strip_prefix(*sign)?)))
    {
        return Some((first.unwrap_or(0.0) + part, rest));
    }
    let (units, (above, rest)) =
        if rest.starts_with('/') { (0.0, (first, rest)) } else { (first?, whole(rest.strip_prefix([' ', '-'])?)) };
    let (below, rest) = whole(rest.strip_prefix('/')?);
    let (above, below) = (above?, below?);
    let imperial = rest.trim_start().to_lowercase().starts_with(['"', '″', '”', 'i', 'f']);
    (imperial && above < below).then_some((units + above / below, rest))
}

fn decimal(digits: &str) -> Option<Figure> {
    let number = |whole: &str, part: &str| -> Option<f64> {
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        format!("0{whole}.{part}0").parse().ok()
    };
    let is_grouped = |whole: &str| {
        let mut groups = whole.split(|c: char| !c.is_ascii_digit());
        groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
            && groups.all(|group| group.len() == 3)
    };
    let is_whole = |whole: &str| whole.bytes().all(|byte| byte.is_ascii_digit()) || is_grouped(whole);
    let Some(at) = digits.rfind(['.', ',']) else {
        return digits.parse().ok().or_else(|| number(digits, "").filter(|_| is_grouped(digits))).map(Figure::Sure);
    };
    let (whole, mark, part) = (&digits[..at], char::from(digits.as_bytes()[at]), &digits[at + 1..]);
    if whole.contains(mark) {
        let one_mark = digits.chars().all(|c| c.is_ascii_digit() || c == mark);
        return number(digits, "").filter(|_| one_mark && is_grouped(digits)).map(Figure::Sure);
    }
    let decimal = number(whole, part).filter(|_| is_whole(whole))?;
    Some(if whole.len() <= 3 && is_grouped(digits) {
        Figure::Either { decimal, grouped: number(digits, "")?, mark }
    } else {
        Figure::Sure(decimal)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_forms_are_read() {
        let forms = [
            ("4,5", 4.5, ""),
            ("0,390 m", 0.39, "m"),
            ("1 250", 1250.0, ""),
            ("1'250mm", 1250.0, "mm"),
            ("1.250,5", 1250.5, ""),
            ("1,250,000", 1.25e6, ""),
            ("−0.5", -0.5, ""),
            (".5", 0.5, ""),
            ("1.250E+03", 1250.0, ""),
            ("5 1/2 in", 5.5, "in"),
            ("¼\"", 0.25, "\""),
            ("8/10", 8.0, "/10"),
        ];
        for (text, number, rest) in forms {
            assert_eq!(leading(text), Some((Figure::Sure(number), rest)), "{text}");
        }
    }

    #[test]
    fn one_mark_before_three_digits_has_two_readings() {
        assert_eq!(leading("1,250"), Some((Figure::Either { decimal: 1.25, grouped: 1250.0, mark: ',' }, "")));
    }

    #[test]
    fn lists_and_words_are_no_numbers() {
        for text in ["8 10", "8, 10", "1.2.3", "1,25,0", "tbd", "", "NaN", "inf"] {
            assert_eq!(leading(text), None, "{text}");
        }
    }
}
