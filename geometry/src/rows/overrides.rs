//! Applies the Overrides sheet.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use hullcheck_model::schema::member::{self, Zone};
use hullcheck_model::schema::overrides::{self as sheet, Members, ShipSide};
use hullcheck_model::schema::{pillars, plates, primary, stiffeners};
use hullcheck_model::text::nearest;
use hullcheck_model::{Cell, Cells, Column, Diagnostic, Row, Sheet, Value};

use crate::shape::Point;

pub fn table(members: Members) -> &'static Sheet {
    match members {
        Members::Plates => &plates::SHEET,
        Members::Stiffeners => &stiffeners::SHEET,
        Members::Primary => &primary::SHEET,
        Members::Pillars => &pillars::SHEET,
    }
}

/// Whether a column says what loads the plating, and so holds for the members behind it too.
pub fn is_load(column: &'static Column) -> bool {
    use hullcheck_model::schema::details::{ON_DOOR, WHEELS};
    column == member::ZONE.0
        || [member::DECK_CONDITIONS, member::CONDITIONS, WHEELS, ON_DOOR].iter().any(|group| group.contains(&column))
}

/// What a part can be called on the sheet.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub subject: &'a str,
    pub name: Option<&'a str>,
    pub panel: Option<&'a str>,
}

/// Whether `text` fits a pattern in lower case, in which `*` is any text and `?` one character.
fn fits(pattern: &[char], text: &str) -> bool {
    let (mut i, mut rest, mut star) = (0, text.chars(), None);
    loop {
        let here = rest.clone();
        match (pattern.get(i), rest.next()) {
            (Some('*'), _) => (i, rest, star) = (i + 1, here.clone(), Some((i + 1, here))),
            (Some(wanted), Some(c)) if *wanted == '?' || c.to_lowercase().next() == Some(*wanted) => i += 1,
            (None, None) => return true,
            _ => {
                let Some((after, from)) = &mut star else { return false };
                if from.next().is_none() {
                    return false;
                }
                (i, rest) = (*after, from.clone());
            }
        }
    }
}

pub struct Override {
    row: Row,
    part: Option<Vec<char>>,
    panel: Option<Vec<char>>,
    values: Vec<(&'static Column, Cell)>,
    /// Why the row cannot choose its parts, if it cannot.
    fault: Option<String>,
    used: AtomicBool,
}

impl Override {
    fn new(row: &Row) -> Self {
        let pattern = |column| {
            let text = row.cells.text(column).map(str::trim).filter(|text| !text.is_empty())?;
            Some(text.chars().filter_map(|c| c.to_lowercase().next()).collect())
        };
        let fault = sheet::CHOOSING.iter().chain([&sheet::LEAVE_OUT.0]).find_map(|column| {
            match &row.cells.get(*column)?.value {
                Value::Invalid(problem) => Some(format!("{} cannot be read: {problem}", column.name)),
                _ => None,
            }
        });
        let sets = |column: &&'static Column| {
            [sheet::CHOOSING, sheet::ACTING, sheet::ORIGIN].iter().all(|group| !group.contains(column))
        };
        let values =
            row.cells.iter().filter(|(column, cell)| sets(column) && !cell.is_blank()).map(|(column, cell)| {
                // Passing the row over could drop a load, so whatever it might have chosen needs data instead.
                let spoilt = fault.as_ref().map(|fault| Value::invalid(format!("this override's {fault}")));
                (column, Cell { value: spoilt.unwrap_or_else(|| cell.value.clone()), ..cell.clone() })
            });
        let values = values.collect();
        Self {
            row: row.clone(),
            part: pattern(sheet::PART),
            panel: pattern(sheet::PANEL),
            values,
            fault,
            used: false.into(),
        }
    }

    fn chooses_by_something(&self) -> bool {
        sheet::CHOOSING.iter().any(|column| self.row.cells.filled(*column))
    }

    /// The origin is moved to the particulars when the schedules are put together.
    fn sets_only_the_origin(&self) -> bool {
        let cells = &self.row.cells;
        self.values.is_empty()
            && !cells.filled(sheet::LEAVE_OUT)
            && sheet::ORIGIN.iter().any(|item| cells.filled(*item))
    }

    fn names(&self, members: Members, names: Names) -> bool {
        let any = |pattern: &Vec<char>| {
            [Some(names.subject), names.name, names.panel].iter().flatten().any(|name| fits(pattern, name))
        };
        self.row.cells.choice(sheet::MEMBERS).is_none_or(|only| only == members)
            && self.part.as_ref().is_none_or(any)
            && self.panel.as_ref().is_none_or(|pattern| names.panel.is_some_and(|panel| fits(pattern, panel)))
    }

    /// `at` is not finite for a part that has no shape, which only a name can choose.
    fn covers(&self, at: Point, zone: Option<Zone>) -> bool {
        let cells = &self.row.cells;
        let (from, to) = match (cells.number(sheet::FROM), cells.number(sheet::TO)) {
            (Some(from), Some(to)) => (Some(from.min(to)), Some(from.max(to))),
            open => open,
        };
        let side = |side| if side == ShipSide::Port { at.y > -0.005 } else { at.y < 0.005 };
        from.is_none_or(|from| at.x >= from - 0.005)
            && to.is_none_or(|to| at.x <= to + 0.005)
            && cells.choice(sheet::SIDE).is_none_or(side)
            && cells.choice(sheet::IN_ZONE).is_none_or(|only| zone == Some(only))
    }

    fn leaves_out(&self) -> bool {
        self.fault.is_none() && self.row.cells.flag(sheet::LEAVE_OUT) == Some(true)
    }

    fn reason(&self) -> String {
        self.row.cells.text(sheet::REASON).map_or(String::new(), |reason| format!(" Reason: {reason}"))
    }
}

/// The overrides that name one part.
#[derive(Default)]
pub struct Chosen<'a>(Vec<&'a Override>);

impl Chosen<'_> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Replaces the cells that `wanted` accepts, for a place whose derived zone is `zone`.
    pub fn apply(&self, cells: &mut Cells, at: Point, zone: Option<Zone>, wanted: impl Fn(&'static Column) -> bool) {
        let mut replaced: Vec<(&'static Column, Cell)> = Vec::new();
        for rule in self.0.iter().filter(|rule| rule.covers(at, zone)) {
            for (column, cell) in rule.values.iter().filter(|(column, _)| wanted(column)) {
                rule.used.store(true, Relaxed);
                let old = cells.get(*column).filter(|old| !old.is_blank());
                let note = match old.map(|old| (old.value.show(column), &old.note)) {
                    // An override of the plating has replaced it already, and has the CAD value in its note.
                    Some((_, Some(note))) if note.starts_with("Override") => note.clone(),
                    Some((shown, _)) if !shown.is_empty() => {
                        let shown = format!("{shown} {}", column.unit().symbol);
                        format!("Override; the CAD model gives {}.{}", shown.trim_end(), rule.reason()).into()
                    }
                    _ => format!("Override; the CAD model gives none.{}", rule.reason()).into(),
                };
                replaced.push((column, Cell { note: Some(note), ..cell.clone() }));
            }
        }
        replaced.into_iter().for_each(|(column, cell)| cells.set(column, cell));
    }

    /// The reason why a place is not checked, if the last override that speaks of it says so.
    pub fn left_out(&self, at: Point, zone: Option<Zone>) -> Option<Arc<str>> {
        let speaks = |rule: &&&Override| rule.row.cells.flag(sheet::LEAVE_OUT).is_some() && rule.covers(at, zone);
        let rule = self.0.iter().rev().find(speaks)?;
        rule.used.store(true, Relaxed);
        rule.leaves_out().then(|| format!("Left out by {}.{}", rule.row.source, rule.reason()).into())
    }
}

pub struct Overrides(Vec<Override>);

impl Overrides {
    pub fn new(rows: &[Row]) -> Self {
        Self(rows.iter().map(Override::new).collect())
    }

    pub fn naming(&self, members: Members, names: Names) -> Chosen<'_> {
        Chosen(self.0.iter().filter(|rule| rule.chooses_by_something() && rule.names(members, names)).collect())
    }

    /// A warning for each row that did nothing or could not be read. `known` gives the names in the model.
    pub fn warnings<'n>(&self, known: impl Iterator<Item = &'n str> + Clone) -> Vec<Diagnostic> {
        let warning = |rule: &Override| {
            let named = rule.row.cells.text(sheet::PART).or(rule.row.cells.text(sheet::PANEL));
            Some(match (&rule.fault, named) {
                (Some(fault), _) => format!("This override's {fault}"),
                _ if rule.used.load(Relaxed) || rule.sets_only_the_origin() => return None,
                _ if !rule.chooses_by_something() => {
                    "This override matches nothing, because it chooses no parts. Fill Part, Panel or a range of frames; * in Part chooses every part.".into()
                }
                _ if rule.values.is_empty() && !rule.row.cells.filled(sheet::LEAVE_OUT) => {
                    "This override changes nothing. Fill a value or Leave out, or delete the row.".into()
                }
                (None, Some(name)) => {
                    let near = nearest(name, known.clone().take(20_000)).filter(|near| !near.eq_ignore_ascii_case(name));
                    let hint = near.map_or(String::new(), |near| format!(" The nearest name is \"{near}\"."));
                    format!("The override for \"{name}\" matches nothing in the CAD model that has its columns. Check the name and the range, or delete the row.{hint}")
                }
                (None, None) => "This override matches nothing in the CAD model that has its columns. Check its range and zone, or delete the row.".into(),
            })
        };
        self.0.iter().filter_map(|rule| Some(Diagnostic::warning(rule.row.source.clone(), warning(rule)?))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::fits;

    #[test]
    fn patterns_match_whole_names_in_any_case() {
        let cases = [
            ("bl*", "BL12-P", true),
            ("*-p", "BL12-P", true),
            ("bl?-p", "BL12-P", false),
            ("bl", "BL1", false),
            ("*1*1", "a1b11", true),
            ("*", "", true),
        ];
        for (pattern, text, expected) in cases {
            assert_eq!(fits(&pattern.chars().collect::<Vec<_>>(), text), expected, "{pattern} on {text}");
        }
    }
}
