//! What is offered to the drafter.

use std::fmt;

use hullcheck_model::text::digits;
use hullcheck_model::{Column, Sheet, Value};
use serde::ser::{Serialize, SerializeMap, Serializer};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum RemedyKind {
    Thickness,
    Profile,
    Spacing,
    Grade,
    /// Any other value of the member, such as a diameter.
    Value,
}

/// A change of one input with which the checks were run again.
#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub kind: RemedyKind,
    /// `None` for an item of the Vessel sheet.
    pub sheet: Option<&'static Sheet>,
    /// The position of the member among the rows of that sheet.
    pub row: usize,
    pub subject: String,
    pub column: &'static Column,
    pub from: Value,
    pub to: Value,
    /// What must be changed with it, such as a keel that the plate beside it would outgrow.
    pub with: Vec<Remedy>,
    /// Of those changes too. Negative for a saving. `None` where the inputs do not give it.
    pub added_mass_kg: Option<f64>,
    /// What the mass is of, where it is not the whole part: "per field", "per span".
    pub mass_basis: Option<&'static str>,
    /// Of the result, after the change.
    pub utilisation: Option<f64>,
}

impl Remedy {
    /// "Thickness 7 mm instead of 6".
    pub fn change(&self) -> String {
        let amount = |it: &Self| format!("{} {}", it.to.show(it.column), it.column.unit().symbol).trim_end().to_owned();
        let own = format!("{} {} instead of {}", self.column.name, amount(self), self.from.show(self.column));
        let with: Vec<_> =
            self.with.iter().map(|it| format!("{} of {} {}", it.column.name, it.subject, amount(it))).collect();
        if with.is_empty() { own } else { format!("{own}, with {}", with.join(" and ")) }
    }
}

/// "Thickness 7 mm instead of 6 (adds 12.4 kg, utilisation 0.93)".
impl fmt::Display for Remedy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mass = self.added_mass_kg.map(|kg| match self.mass_basis.unwrap_or_default() {
            _ if kg == 0.0 => "no added mass".into(),
            basis => {
                let verb = if kg > 0.0 { "adds" } else { "saves" };
                format!("{verb} {} kg {basis}", digits(kg.abs(), 3)).trim_end().to_owned()
            }
        });
        let effects: Vec<_> = mass.into_iter().chain(self.utilisation.map(|u| format!("utilisation {u:.2}"))).collect();
        f.write_str(&self.change())?;
        if effects.is_empty() { Ok(()) } else { write!(f, " ({})", effects.join(", ")) }
    }
}

impl Serialize for Remedy {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("kind", &self.kind)?;
        map.serialize_entry("text", &self.to_string())?;
        map.serialize_entry("subject", &self.subject)?;
        map.serialize_entry("column", self.column.name)?;
        for (name, value) in [("from", &self.from), ("to", &self.to)] {
            match value {
                Value::Number(number) => map.serialize_entry(name, number)?,
                other => map.serialize_entry(name, &other.show(self.column))?,
            }
        }
        map.serialize_entry("unit", self.column.unit().symbol)?;
        map.serialize_entry("with", &self.with)?;
        map.serialize_entry("added_mass_kg", &self.added_mass_kg)?;
        map.serialize_entry("mass_basis", &self.mass_basis)?;
        map.serialize_entry("utilisation", &self.utilisation)?;
        map.end()
    }
}

/// A member with much to spare, and the lightest size with which it still passes.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Spare {
    pub subject: String,
    /// The highest among its results, as it is now.
    pub utilisation: f64,
    pub saved_mass_kg: f64,
    pub change: Remedy,
}
