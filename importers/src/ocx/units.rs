//! The units that an export declares. Their ids mean nothing outside the file.

use rustc_hash::FxHashMap;

use super::report::Report;
use super::xml::{self, Node, excerpt};

/// What a value measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dimension {
    Length,
    Area,
    Inertia,
    Density,
    Pressure,
    Speed,
}

impl Dimension {
    fn powers(self) -> Powers {
        match self {
            Self::Length => LENGTH,
            Self::Area => [2, 0, 0],
            Self::Inertia => [4, 0, 0],
            Self::Density => [-3, 1, 0],
            Self::Pressure => PRESSURE,
            Self::Speed => SPEED,
        }
    }

    fn noun(self) -> &'static str {
        match self {
            Self::Length => "length",
            Self::Area => "area",
            Self::Inertia => "moment of inertia",
            Self::Density => "density",
            Self::Pressure => "stress or pressure",
            Self::Speed => "speed",
        }
    }
}

/// Of length, mass and time.
type Powers = [i32; 3];

const LENGTH: Powers = [1, 0, 0];
const MASS: Powers = [0, 1, 0];
const TIME: Powers = [0, 0, 1];
const FORCE: Powers = [1, 1, -2];
const PRESSURE: Powers = [-1, 1, -2];
const SPEED: Powers = [1, 0, -1];

pub(super) const KNOT: f64 = 1852.0 / 3600.0;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Unit {
    /// One of it in metres, kilograms and seconds.
    si: f64,
    powers: Powers,
}

impl Unit {
    const ONE: Self = Self { si: 1.0, powers: [0; 3] };

    fn times(self, other: Self, power: i8) -> Self {
        let powers = std::array::from_fn(|i| self.powers[i].saturating_add(other.powers[i] * i32::from(power)));
        Self { si: self.si * other.si.powi(power.into()), powers }
    }

    /// By its symbol or name in lower case.
    fn named(word: &str) -> Option<Self> {
        let (si, powers) = match word {
            "m" | "meter" | "metre" => (1.0, LENGTH),
            "mm" | "millimeter" | "millimetre" => (1e-3, LENGTH),
            "cm" | "centimeter" | "centimetre" => (1e-2, LENGTH),
            "dm" | "decimeter" | "decimetre" => (0.1, LENGTH),
            "km" | "kilometer" | "kilometre" => (1e3, LENGTH),
            "in" | "inch" | "inches" | "\"" => (0.0254, LENGTH),
            "ft" | "foot" | "feet" | "'" => (0.3048, LENGTH),
            "yd" | "yard" => (0.9144, LENGTH),
            "nautical_mile" => (1852.0, LENGTH),
            "l" | "liter" | "litre" => (1e-3, [3, 0, 0]),
            "g" | "gram" => (1e-3, MASS),
            "kg" | "kilogram" => (1.0, MASS),
            "t" | "tonne" | "metric_ton" => (1e3, MASS),
            "lb" | "pound" | "av_pound" => (0.453_592_37, MASS),
            "s" | "second" => (1.0, TIME),
            "h" | "hour" => (3600.0, TIME),
            "n" | "newton" => (1.0, FORCE),
            "kgf" | "kilogram_force" => (9.806_65, FORCE),
            "lbf" | "pound_force" => (4.448_221_615, FORCE),
            "pa" | "pascal" => (1.0, PRESSURE),
            "kpa" | "kilopascal" => (1e3, PRESSURE),
            "mpa" | "megapascal" | "mpascal" => (1e6, PRESSURE),
            "gpa" | "gigapascal" => (1e9, PRESSURE),
            "bar" => (1e5, PRESSURE),
            "psi" => (6_894.757_293, PRESSURE),
            "ksi" => (6_894_757.293, PRESSURE),
            "kn" | "kt" | "knot" => (KNOT, SPEED),
            _ => return None,
        };
        Some(Self { si, powers })
    }

    /// From a symbol or name such as `mm`, `N/mm²`, `kg m-3` or `metres`.
    fn spelled(symbol: &str) -> Option<Self> {
        let symbol = symbol.replace('²', "2").replace('³', "3").replace('⁴', "4").replace('^', "");
        let mut unit = None;
        for (side, factors) in symbol.split('/').enumerate() {
            for factor in factors.split([' ', '*', '.', '·']).filter(|factor| !factor.is_empty()) {
                let word = factor.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
                let power: i8 = if word.len() == factor.len() { 1 } else { factor[word.len()..].parse().ok()? };
                let lower = word.to_lowercase();
                let base = match word {
                    "kN" => Self { si: 1e3, powers: FORCE },
                    "MN" => Self { si: 1e6, powers: FORCE },
                    _ => Self::named(&lower)
                        .or_else(|| Self::named(lower.strip_suffix('s').filter(|one| one.len() > 3)?))?,
                };
                unit =
                    Some(unit.unwrap_or(Self::ONE).times(base, if side == 0 { power } else { power.checked_neg()? }));
            }
        }
        unit
    }

    fn from_roots(roots: Node) -> Option<Self> {
        let mut unit = None;
        for root in roots.children().map(Node::tag) {
            let mut base = Self::named(&root.raw("unit")?.to_lowercase())?;
            base.si *= match root.raw("prefix").unwrap_or_default() {
                "" => 1.0,
                "G" => 1e9,
                "M" => 1e6,
                "k" | "K" => 1e3,
                "h" => 1e2,
                "da" => 10.0,
                "d" => 0.1,
                "c" => 1e-2,
                "m" => 1e-3,
                "u" | "µ" => 1e-6,
                _ => return None,
            };
            if root.raw("powerDenominator").is_some_and(|denominator| denominator != "1") {
                return None;
            }
            unit = Some(unit.unwrap_or(Self::ONE).times(base, root.raw("powerNumerator").unwrap_or("1").parse().ok()?));
        }
        unit
    }

    /// From an id that spells its unit, such as `Umm`, `uMeter` or `UNOvermm2`.
    fn from_id(id: &str) -> Option<Self> {
        Self::spelled(&id.strip_prefix(['U', 'u'])?.trim_start_matches('_').replace("Over", "/").replace('_', "/"))
    }

    fn differs(self, other: Self) -> bool {
        self.powers != other.powers || (self.si / other.si - 1.0).abs() > 1e-6
    }
}

/// What a declaration can mean, the most trusted first: its roots, its symbol, its name.
type Readings = [Option<Unit>; 3];

pub(super) struct Units<'a>(FxHashMap<&'a str, Readings>);

impl<'a> Units<'a> {
    pub fn read(text: &'a str, report: &Report) -> Self {
        let mut units = Self(FxHashMap::default());
        xml::seek(text, "UnitSet", &["Unit"], |unit| units.declare(unit, report));
        units
    }

    pub fn are_undeclared(&self) -> bool {
        self.0.is_empty()
    }

    fn declare(&mut self, node: Node<'_, 'a>, report: &Report) {
        let Some(id) = node.tag().raw("id") else { return };
        let spelled = |raw: Option<&str>| Unit::spelled(&xml::unescape(raw?));
        let mut symbols = node.children().filter(|child| child.name() == "UnitSymbol");
        let readings = [
            node.child("RootUnits").and_then(Unit::from_roots),
            symbols.find_map(|symbol| spelled(symbol.content()).or_else(|| spelled(symbol.tag().raw("type")))),
            node.child("UnitName").and_then(|name| spelled(name.content())),
        ];
        let warn = |what| {
            report.at(node.tag().offset, format!("unit \"{}\" {what}; check the sizes that were read", excerpt(id)));
        };
        if let [Some(roots), Some(symbol), _] = readings
            && roots.powers == symbol.powers
            && roots.differs(symbol)
        {
            warn("has a symbol that contradicts its RootUnits, which are taken");
        }
        let best = |readings: &Readings| readings.iter().flatten().next().copied();
        let first = self.0.entry(id).or_insert(readings);
        if best(first).zip(best(&readings)).is_some_and(|(first, second)| first.differs(second)) {
            warn("is declared a second time with another meaning, and the first is taken");
        }
    }

    /// What turns a value in the unit `id` into metres, kilograms and seconds. The error finishes a sentence on it.
    pub fn to_si(&self, id: Option<&str>, dimension: Dimension) -> Result<f64, String> {
        let id = id.ok_or("has no unit")?;
        let readings = match self.0.get(id) {
            Some(readings) => readings,
            None if self.are_undeclared() => &[Unit::from_id(id), None, None],
            None => return Err(format!("is in the unit \"{}\", which the export does not declare", excerpt(id))),
        };
        let fitting = readings.iter().flatten().find(|unit| unit.powers == dimension.powers() && unit.si.is_normal());
        fitting
            .map(|unit| unit.si)
            .ok_or_else(|| format!("is in \"{}\", which is not a known unit of {}", excerpt(id), dimension.noun()))
    }
}
