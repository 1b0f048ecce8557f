//! One cell's content as a value of its column.

use std::sync::Arc;

use hullcheck_model::schema::member;
use hullcheck_model::text::{digits, fold};
use hullcheck_model::unit::{self, Dimension};
use hullcheck_model::{Column, Kind, Label, Material, Profile, Range, Unit, Value};
use rustc_hash::FxHashMap;

use super::Mapping;
use super::grid::Datum;
use super::number::{Figure, Marks, leading};
use super::position::Position;
use super::vocabulary::{suggest, unbracketed, words};

/// What a sheet shows of how it was typed.
#[derive(Clone, Copy)]
pub(super) struct Habits<'a> {
    pub marks: Marks,
    /// It speaks of inches or feet, so a length with no unit may be in either.
    pub imperial: bool,
    pub mapping: &'a Mapping,
}

#[derive(Clone, Debug)]
pub(super) struct Read {
    pub value: Value,
    pub note: Option<Arc<str>>,
    /// A position that can be put in metres only once the frames are known.
    pub position: Option<Box<Position>>,
}

impl From<Value> for Read {
    fn from(value: Value) -> Self {
        Self { value, note: None, position: None }
    }
}

/// What a number with no unit of its own stands for.
#[derive(Clone, Debug)]
pub(super) enum Bare {
    Stated(Unit),
    Assumed(Unit, Arc<str>),
    Frames,
    Unknown(Arc<str>),
}

/// Reads the cells of one column.
pub(super) struct Reader<'a> {
    pub column: &'static Column,
    pub bare: Bare,
    habits: Habits<'a>,
    words: FxHashMap<Arc<str>, Read>,
}

/// The value that `text` gives in `column`, for sheets on which one cell names a column and another holds its value.
/// The second part is an assumption that was made.
pub fn value(column: &'static Column, text: &str, unit: Option<&str>) -> (Value, Option<Arc<str>>) {
    let habits = Habits { marks: Marks::default(), imperial: false, mapping: &Mapping::default() };
    let datum = super::grid::text_datum(text);
    let read = Reader::new(column, unit, datum.iter(), habits).read(datum.as_ref());
    match read.position {
        Some(_) => (Value::invalid(format!("\"{text}\" is not a distance; give the position in metres")), None),
        None => (read.value, read.note),
    }
}

impl<'a> Reader<'a> {
    /// `cells` are looked at only if no unit is stated.
    pub(super) fn new<'d>(
        column: &'static Column,
        stated: Option<&str>,
        cells: impl Iterator<Item = &'d Datum>,
        habits: Habits<'a>,
    ) -> Self {
        let ours = column.unit();
        let bare = match (column.kind, stated.map(unbracketed).filter(|stated| !matches!(*stated, "" | "-" | "–"))) {
            (Kind::Number { .. }, Some(stated)) if column.along_ship && super::vocabulary::is_frame_word(stated) => {
                Bare::Frames
            }
            (Kind::Number { .. }, Some(stated)) => {
                ours.relative(stated).map_or_else(|| Bare::Unknown(unknown_unit(stated, ours).into()), Bare::Stated)
            }
            (Kind::Number { range, .. }, None) if ours != unit::NONE => infer(ours, range, cells, habits.imperial),
            (Kind::Profile, stated) => Bare::Stated(stated.and_then(|s| unit::MM.relative(s)).unwrap_or(unit::MM)),
            _ => Bare::Stated(ours),
        };
        Self { column, bare, habits, words: FxHashMap::default() }
    }

    pub(super) fn read(&mut self, datum: Option<&Datum>) -> Read {
        let outcome = match (datum, self.column.kind) {
            (None, _) => Ok(Value::Blank.into()),
            (Some(Datum::Error(error)), _) => Err(error_cell(error)),
            (Some(Datum::Uncalculated), _) => {
                Err("the formula has no stored result; open the workbook in Excel or LibreOffice and save it".into())
            }
            (Some(date @ Datum::Date(serial)), Kind::Number { .. }) if *serial >= Datum::FIRST_REAL_DATE => Err(
                format!("the cell holds the date {}; format it as a number or text, and type it again", date.shown()),
            ),
            (Some(Datum::Number(number) | Datum::Date(number)), Kind::Number { .. }) => {
                self.amount(Figure::Sure(*number), None)
            }
            (Some(Datum::Percent(fraction)), Kind::Number { .. }) => {
                self.amount(Figure::Sure(*fraction), Some(unit::NONE))
            }
            (Some(Datum::Text(text)), Kind::Choice(_) | Kind::Material | Kind::Profile | Kind::Flag) => {
                if let Some(known) = self.words.get(text) {
                    return known.clone();
                }
                let read = self.text(text).unwrap_or_else(|problem| Value::invalid(problem).into());
                self.words.insert(text.clone(), read.clone());
                Ok(read)
            }
            (Some(other), _) => self.text(&other.shown()),
        };
        outcome.unwrap_or_else(|problem| Value::invalid(problem).into())
    }

    fn text(&self, typed: &str) -> Result<Read, String> {
        let text = self.habits.mapping.word(typed).unwrap_or(typed);
        let worded = !text.starts_with(|c: char| c.is_ascii_digit());
        let folded = if worded { fold(text) } else { String::new() };
        if let Kind::Choice(labels) = self.column.kind
            && let Some(index) = choice(labels, text)
        {
            return Ok(Value::Choice(index as u16).into());
        }
        if text.chars().all(|c| matches!(c, '-' | '–' | '—'))
            || (folded == "na" && !matches!(self.column.kind, Kind::Text))
        {
            return Ok(Value::Blank.into());
        }
        if is_error_text(text) {
            return Err(error_cell(text));
        }
        if matches!(folded.as_str(), "tbd" | "tbc" | "tba" | "hold") || text.chars().all(|c| c == '?') {
            return Err(format!("\"{text}\" marks a value that is not decided; enter the value"));
        }
        let value = match self.column.kind {
            Kind::Number { .. } => return self.typed_number(text),
            Kind::Choice(labels) => {
                let names: Vec<_> = labels.iter().map(|label| label.name).collect();
                let hint = suggest(text, names.iter().copied());
                return Err(format!("\"{text}\" is not a known word here{hint}; write one of: {}", names.join(", ")));
            }
            Kind::Flag => match text.to_lowercase().as_str() {
                "yes" | "y" | "true" | "1" | "x" | "✓" | "✔" => Value::Flag(true),
                "no" | "n" | "false" | "0" | "none" => Value::Flag(false),
                _ => return Err(format!("\"{text}\" is neither yes nor no; write one of those")),
            },
            Kind::Text | Kind::Link(_) => Value::Text(text.into()),
            Kind::Material => Value::Material(Material::parse(text)?.into()),
            Kind::Profile => Value::Profile(Profile::parse_in(text, self.bare_unit().unwrap_or(unit::MM))?.into()),
        };
        Ok(value.into())
    }

    fn bare_unit(&self) -> Option<Unit> {
        if let Bare::Stated(unit) | Bare::Assumed(unit, _) = self.bare { Some(unit) } else { None }
    }

    fn typed_number(&self, text: &str) -> Result<Read, String> {
        let ours = self.column.unit();
        let split = leading(text);
        match split {
            Some((figure, "")) => return self.amount(figure, None),
            Some((figure, rest)) => {
                if let Some(stated) = ours.relative(unbracketed(rest)).filter(|_| rest != "-") {
                    return self.amount(figure, Some(stated));
                }
            }
            None => {}
        }
        if let Some(inches) = feet_and_inches(text).filter(|_| ours.dimension == Dimension::Length) {
            return self.amount(Figure::Sure(inches), Some(unit::IN));
        }
        let in_frames = matches!(self.bare, Bare::Frames);
        match Position::parse(text, in_frames, self.bare_unit()).filter(|_| self.column.along_ship) {
            Some(position) if position.is_range() && self.column != member::X.0 => {
                Err(format!("\"{text}\" is a range; give one position"))
            }
            Some(position) => Ok(Read { position: Some(position.into()), ..Value::Blank.into() }),
            None => Err(match split {
                Some((_, rest)) if rest.starts_with(char::is_alphabetic) => unknown_unit(rest, ours),
                _ => format!("\"{text}\" is not a number; enter one number{}", in_unit(ours)),
            }),
        }
    }

    fn amount(&self, figure: Figure, own_unit: Option<Unit>) -> Result<Read, String> {
        let (typed_in, note) = match (own_unit, &self.bare) {
            (Some(unit), _) | (None, &Bare::Stated(unit)) => (unit, None),
            (None, Bare::Assumed(unit, note)) => (*unit, Some(note.clone())),
            (None, Bare::Unknown(problem)) => return Ok(Value::Invalid(problem.clone()).into()),
            (None, Bare::Frames) => {
                let position = Position::frame(figure.readings()[0]);
                return Ok(Read { position: Some(position.into()), ..Value::Blank.into() });
            }
        };
        let ours = self.column.unit();
        let value = |number: f64| match typed_in.convert(number, ours) {
            None => Value::invalid(format!("a percentage does not belong here; enter a number{}", in_unit(ours))),
            // A position may be 0, so its range cannot show that metres were typed under a header in millimetres.
            Some(_) if typed_in == unit::MM && ours == unit::M && is_metres_for_millimetres(number) => {
                Value::invalid(format!("{} mm seems a thousand times too small; check the unit", digits(number, 6)))
            }
            Some(converted) => Value::checked(self.column, converted),
        };
        let value = match figure {
            Figure::Sure(number) => value(number),
            Figure::Either { decimal, grouped, mark } => {
                match (self.habits.marks.is_decimal(mark), value(decimal), value(grouped)) {
                    (Some(true), value, _) | (Some(false), _, value) => value,
                    (None, Value::Number(_), Value::Number(_)) => {
                        let (small, large) = (digits(decimal, 9), digits(grouped, 9));
                        return Err(format!(
                            "the text could mean {small} or {large}; store it as a number, or write it without the mark or with four decimals"
                        ));
                    }
                    (None, _, Value::Number(number)) => {
                        let note = format!(
                            "the \"{mark}\" is taken to part thousands, since {} is not possible",
                            digits(decimal, 9)
                        );
                        return Ok(Read { note: Some(note.into()), ..Value::Number(number).into() });
                    }
                    (None, value, _) => value,
                }
            }
        };
        Ok(Read { value, note, position: None })
    }
}

fn is_metres_for_millimetres(number: f64) -> bool {
    number != 0.0 && (number.abs() < 5.0 || (number.abs() < 100.0 && (number * 2.0).fract() != 0.0))
}

/// The label that `text` spells, also in the plural, abbreviated or with a word such as "plating" after it.
fn choice(labels: &[Label], text: &str) -> Option<usize> {
    // Labels such as "1.5" and "15", or "A+" and "A", differ only by signs.
    let signed = labels.iter().position(|label| label.name.eq_ignore_ascii_case(text));
    signed.or_else(|| Label::find(labels, text).filter(|_| !fold(text).is_empty())).or_else(|| {
        let mut typed = words(text);
        let spelt = |typed: &[String]| {
            let spells = |label: &Label| label.aka.iter().chain([&label.name]).any(|name| words(name) == typed);
            labels.iter().position(spells).filter(|_| !typed.is_empty())
        };
        spelt(&typed).or_else(|| {
            typed.pop_if(|last| matches!(last.as_str(), "plate" | "panel"))?;
            spelt(&typed)
        })
    })
}

fn is_error_text(text: &str) -> bool {
    let errors = ["#N/A", "#NAME?", "#NV", "#BEZUG!"];
    (text.starts_with('#') && (text.ends_with(['!', '#']) || errors.contains(&text))) || text.starts_with("Err:5")
}

fn error_cell(error: &str) -> String {
    format!("the cell shows the error {error}; mend its formula or type the value")
}

fn in_unit(ours: Unit) -> String {
    if ours.symbol.is_empty() { String::new() } else { format!(", in {}", ours.symbol) }
}

fn unknown_unit(stated: &str, ours: Unit) -> String {
    if ours.symbol.is_empty() {
        return format!("\"{stated}\" is not a known unit for this value, which takes none; remove it");
    }
    let relatives = unit::ALL.iter().filter(|other| other.convert(1.0, ours).is_some());
    let hint = suggest(stated, relatives.flat_map(|other| other.spellings.iter().copied().chain([other.symbol])));
    format!("\"{stated}\" is not a known unit for this value{hint}; give it in {}", ours.symbol)
}

/// `4' 6"` or `4 ft 6 1/2 in`, in inches.
fn feet_and_inches(text: &str) -> Option<f64> {
    let (feet, rest) = text.split_once(['\'', '′', '’']).or_else(|| text.split_once("ft"))?;
    let (Figure::Sure(inches), stated) = leading(rest.trim_start_matches([' ', '-']))? else { return None };
    (unit::IN.relative(stated) == Some(unit::IN)).then_some(f64::from(feet.trim().parse::<u16>().ok()?) * 12.0 + inches)
}

/// The unit of a column that states none, if only one is plausible for its numbers.
fn infer<'d>(ours: Unit, range: Range, cells: impl Iterator<Item = &'d Datum>, imperial: bool) -> Bare {
    let is_rival = |other: &Unit| {
        let ratio = other.convert(1.0, ours).unwrap_or(0.0);
        ((ratio == 1e3 || ratio == 1e-3) && *other != unit::KM)
            || (ratio == 1e-2 && *other == unit::MM2)
            || (ours == unit::PERCENT && *other == unit::NONE)
            || (imperial && ratio > 0.0 && [unit::IN, unit::FT].contains(other))
    };
    let mut units: Vec<Unit> = [ours].into_iter().chain(unit::ALL.iter().copied().filter(is_rival)).collect();
    let mut numbers = Vec::new();
    for datum in cells.take(5000) {
        match datum {
            Datum::Number(number) | Datum::Date(number) => numbers.push([*number; 2]),
            Datum::Text(text) => match leading(text) {
                Some((figure, "")) => numbers.push(figure.readings()),
                Some((_, rest)) => units.extend(ours.relative(rest).filter(|stated| !units.contains(stated))),
                None => {}
            },
            _ => {}
        }
    }
    numbers.retain(|readings| readings[0] != 0.0);
    // Some ranges reach down to 0, but a whole column of such tiny values is no real rival to the usual unit.
    let tiny = if range.least <= 0.0 { 3e-4 * range.most } else { (10.0 * range.least).max(1e-5 * range.most) };
    let converted = |unit: Unit| numbers.iter().map(move |readings| readings.map(|number| number * unit.si / ours.si));
    let fits = |unit: Unit| converted(unit).filter(|readings| readings.iter().any(|n| range.contains(*n))).count();
    let best = units.iter().map(|unit| fits(*unit)).max().unwrap_or(0);
    // One slip among sound values must not make another unit the likelier.
    let ours_fits = fits(ours) == best || 4 * fits(ours) >= 3 * numbers.len();
    units.retain(|unit| {
        let usual = converted(*unit).filter(|readings| readings[0].abs() >= tiny).count() * 2 > numbers.len();
        if *unit == ours {
            ours_fits
        } else {
            best > 0 && fits(*unit) == best && (!ours_fits || unit.si > ours.si || usual)
        }
    });
    match units[..] {
        [only] => Bare::Assumed(
            only,
            format!("no unit is stated; {} is taken, as the only plausible one", only.symbol).into(),
        ),
        _ => {
            let rivals = units.iter().map(|unit| unit.symbol).collect::<Vec<_>>().join(" or ");
            Bare::Unknown(
                format!("no unit is stated, and it could be {rivals}; add the unit to the header or the cell").into(),
            )
        }
    }
}
