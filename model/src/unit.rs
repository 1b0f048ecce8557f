//! Units of measure, with the spellings that schedules use for them.

use std::collections::HashMap;
use std::sync::LazyLock;

/// What a unit measures. Only units of one dimension convert to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    Ratio,
    Length,
    Area,
    Volume,
    Inertia,
    Mass,
    AreaMass,
    Density,
    Force,
    LineLoad,
    Moment,
    Pressure,
    Angle,
    Speed,
    Acceleration,
    Rotation,
    Time,
    Power,
    Flow,
    /// A unit that converts to nothing else.
    Alone,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    pub dimension: Dimension,
    /// The size of one of these in SI units.
    pub si: f64,
    pub spellings: &'static [&'static str],
}

impl Unit {
    /// A unit that is read only under its own symbol, such as `g/kWh`.
    pub const fn alone(symbol: &'static str) -> Self {
        Self { symbol, dimension: Dimension::Alone, si: 1.0, spellings: &[] }
    }

    /// `value` of this unit expressed in `other`, if the two measure the same thing.
    pub fn convert(self, value: f64, other: Self) -> Option<f64> {
        if self.symbol == other.symbol {
            return Some(value);
        }
        (self.dimension == other.dimension && self.dimension != Dimension::Alone).then(|| {
            // Rounding to 14 digits makes 0.007 m exactly 7 mm, so that a converted value meets a limit as a typed one does.
            let converted = value * self.si / other.si;
            format!("{converted:.13e}").parse().unwrap_or(converted)
        })
    }

    /// The unit that `text` names among those that convert to `self`.
    pub fn relative(self, text: &str) -> Option<Self> {
        if text == self.symbol {
            return Some(self);
        }
        let text = tidy(text);
        let is_own = tidy(self.symbol) == text || self.spellings.iter().any(|spelling| tidy(spelling) == text);
        let converts = |unit: &Self| unit.dimension == self.dimension && unit.dimension != Dimension::Alone;
        is_own.then_some(self).or_else(|| BY_SPELLING.get(&text)?.iter().copied().find(converts))
    }
}

static BY_SPELLING: LazyLock<HashMap<String, Vec<Unit>>> = LazyLock::new(|| {
    let mut units: HashMap<_, Vec<_>> = HashMap::new();
    for unit in ALL {
        for spelling in unit.spellings.iter().chain([&unit.symbol]) {
            units.entry(tidy(spelling)).or_default().push(*unit);
        }
    }
    units
});

/// Whether `text` spells any unit.
pub fn is_known(text: &str) -> bool {
    text.len() <= 24 && BY_SPELLING.contains_key(&tidy(text))
}

fn tidy(text: &str) -> String {
    let plain = |c| match c {
        '²' => Some('2'),
        '³' => Some('3'),
        '⁴' => Some('4'),
        '^' | '.' | '·' | '*' => None,
        c if char::is_whitespace(c) => None,
        c => Some(c),
    };
    text.chars().filter_map(plain).flat_map(char::to_lowercase).collect()
}

macro_rules! units {
    ($($name:ident $symbol:literal $dimension:ident $si:expr, [$($spelling:literal),*];)*) => {
        $(pub const $name: Unit =
            Unit { symbol: $symbol, dimension: Dimension::$dimension, si: $si, spellings: &[$($spelling),*] };)*
        /// Every unit that converts to another.
        pub const ALL: &[Unit] = &[$($name),*];
    };
}

const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const POUND: f64 = 0.453_592_37;
const GRAVITY: f64 = 9.806_65;

units! {
    NONE "" Ratio 1.0, ["-"];
    PERCENT "%" Ratio 0.01, ["per cent", "percent"];
    MM "mm" Length 1e-3, ["millimetre", "millimetres", "millimeter", "millimeters"];
    CM "cm" Length 1e-2, [];
    M "m" Length 1.0, ["metre", "metres", "meter", "meters"];
    KM "km" Length 1e3, [];
    NAUTICAL_MILE "nmi" Length 1852.0, ["nautical miles"];
    IN "in" Length INCH, ["inch", "inches", "\"", "″", "”", "''"];
    FT "ft" Length FOOT, ["foot", "feet", "'", "′"];
    MM2 "mm2" Area 1e-6, [];
    CM2 "cm2" Area 1e-4, [];
    M2 "m2" Area 1.0, ["sq m"];
    IN2 "in2" Area INCH * INCH, ["sq in"];
    FT2 "ft2" Area FOOT * FOOT, ["sq ft"];
    MM3 "mm3" Volume 1e-9, [];
    CM3 "cm3" Volume 1e-6, [];
    LITRE "l" Volume 1e-3, ["litre", "litres", "liter", "liters", "dm3"];
    M3 "m3" Volume 1.0, [];
    IN3 "in3" Volume INCH * INCH * INCH, [];
    FT3 "ft3" Volume FOOT * FOOT * FOOT, [];
    MM4 "mm4" Inertia 1e-12, [];
    CM4 "cm4" Inertia 1e-8, [];
    M4 "m4" Inertia 1.0, [];
    IN4 "in4" Inertia INCH * INCH * INCH * INCH, [];
    KG "kg" Mass 1.0, [];
    TONNE "t" Mass 1e3, ["tonne", "tonnes", "te", "mt", "metric tons"];
    LB "lb" Mass POUND, ["lbs"];
    LONG_TON "LT" Mass 2240.0 * POUND, ["long ton", "long tons"];
    G_M2 "g/m2" AreaMass 1e-3, ["gsm"];
    KG_M2 "kg/m2" AreaMass 1.0, [];
    KG_M3 "kg/m3" Density 1.0, [];
    T_M3 "t/m3" Density 1e3, ["g/cm3", "kg/dm3", "kg/l"];
    N "N" Force 1.0, [];
    KN "kN" Force 1e3, [];
    KGF "kgf" Force GRAVITY, [];
    TF "tf" Force 1e3 * GRAVITY, [];
    LBF "lbf" Force POUND * GRAVITY, [];
    KIP "kip" Force 1e3 * POUND * GRAVITY, ["kips"];
    N_M "N/m" LineLoad 1.0, [];
    KN_M "kN/m" LineLoad 1e3, [];
    N_MM "N/mm" LineLoad 1e3, [];
    NMM "Nmm" Moment 1e-3, [];
    NM "Nm" Moment 1.0, [];
    KNM "kNm" Moment 1e3, ["kN-m"];
    MNM "MNm" Moment 1e6, [];
    LBF_FT "lbf ft" Moment POUND * GRAVITY * FOOT, ["ft lbf", "lb ft", "ft lb"];
    TM "tm" Moment 1e3 * GRAVITY, [];
    PA "Pa" Pressure 1.0, ["N/m2"];
    KPA "kPa" Pressure 1e3, ["kN/m2"];
    MPA "MPa" Pressure 1e6, ["N/mm2"];
    GPA "GPa" Pressure 1e9, ["kN/mm2"];
    BAR "bar" Pressure 1e5, [];
    T_M2 "t/m2" Pressure 1e3 * GRAVITY, [];
    PSI "psi" Pressure POUND * GRAVITY / (INCH * INCH), [];
    PSF "psf" Pressure POUND * GRAVITY / (FOOT * FOOT), ["lbf/ft2", "lb/ft2"];
    KSI "ksi" Pressure 1e3 * POUND * GRAVITY / (INCH * INCH), [];
    DEG "deg" Angle std::f64::consts::PI / 180.0, ["°", "º", "˚", "degs", "degree", "degrees"];
    RAD "rad" Angle 1.0, [];
    KNOT "kn" Speed 1852.0 / 3600.0, ["kt", "kts", "knot", "knots"];
    M_S "m/s" Speed 1.0, [];
    KM_H "km/h" Speed 1.0 / 3.6, [];
    G "g" Acceleration 9.81, [];
    M_S2 "m/s2" Acceleration 1.0, [];
    RPM "rpm" Rotation 1.0 / 60.0, ["1/min", "r/min", "rev/min"];
    HZ "Hz" Rotation 1.0, ["1/s"];
    SECOND "s" Time 1.0, ["sec", "seconds"];
    MINUTE "min" Time 60.0, ["minutes"];
    HOUR "h" Time 3600.0, ["hr", "hours"];
    W "W" Power 1.0, [];
    KW "kW" Power 1e3, [];
    HP "hp" Power 550.0 * FOOT * POUND * GRAVITY, ["bhp"];
    PS "PS" Power 75.0 * GRAVITY, [];
    MW "MW" Power 1e6, [];
    M3_H "m3/h" Flow 1.0 / 3600.0, [];
    M3_S "m3/s" Flow 1.0, [];
    L_MIN "l/min" Flow 1e-3 / 60.0, [];
    CELSIUS "°C" Alone 1.0, ["C", "deg C"];
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn converts_only_within_a_dimension() {
        assert_eq!(M.convert(0.007, MM), Some(7.0));
        assert_eq!(IN.convert(0.25, MM), Some(6.35));
        assert_eq!(KN.convert(1.0, KNOT), None);
    }

    #[test]
    fn a_spelling_is_read_by_what_the_column_measures() {
        assert_eq!(KNOT.relative("KN"), Some(KNOT));
        assert_eq!(N.relative("KN"), Some(KN));
        assert_eq!(MPA.relative("N/mm²"), Some(MPA));
        assert_eq!(MM.relative("kg"), None);
    }
}
