//! The declaration of an input column, from which the reader, the template, the diff and the reference all come.

use std::marker::PhantomData;

use crate::{Book, Choices, Label, Unit};

/// The values that a number can have, ends included. Anything outside is a slip, such as metres typed for millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub least: f64,
    pub most: f64,
}

impl Range {
    /// False for NaN.
    pub fn contains(self, value: f64) -> bool {
        value >= self.least && value <= self.most
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Number {
        symbol: &'static str,
        unit: Unit,
        range: Range,
        whole: bool,
    },
    Choice(&'static [Label]),
    Flag,
    Text,
    Material,
    Profile,
    /// The ID of a row on the named sheet.
    Link(&'static str),
}

/// A column of a schedule sheet, or an item of the Vessel sheet. Columns are statics and compare by address.
#[derive(Debug)]
pub struct Column {
    pub name: &'static str,
    pub aka: &'static [&'static str],
    pub help: &'static str,
    pub kind: Kind,
    /// An item of the Vessel sheet.
    pub particular: bool,
    /// States a special condition or replaces a rule's default, so a blank is normal.
    pub optional: bool,
    /// Shown, and open to what-if edits, beside the member's results.
    pub featured: bool,
    /// A position along the ship, which may be typed as a frame number.
    pub along_ship: bool,
}

impl PartialEq for Column {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Column {}

impl Column {
    const fn new(name: &'static str, kind: Kind, help: &'static str) -> Self {
        Self { name, aka: &[], help, kind, particular: false, optional: false, featured: false, along_ship: false }
    }

    /// A measured value, which must lie from `range[0]` to `range[1]`.
    pub const fn number(
        name: &'static str,
        symbol: &'static str,
        unit: Unit,
        range: [f64; 2],
        help: &'static str,
    ) -> Self {
        let range = Range { least: range[0], most: range[1] };
        Self::new(name, Kind::Number { symbol, unit, range, whole: false }, help)
    }

    /// A whole number from 0 to `most`.
    pub const fn count(name: &'static str, symbol: &'static str, most: u32, help: &'static str) -> Self {
        let range = Range { least: 0.0, most: most as f64 };
        Self::new(name, Kind::Number { symbol, unit: crate::unit::NONE, range, whole: true }, help)
    }

    pub const fn choice<T: Choices>(name: &'static str, help: &'static str) -> Self {
        Self::new(name, Kind::Choice(T::LABELS), help)
    }

    /// Yes or no.
    pub const fn flag(name: &'static str, help: &'static str) -> Self {
        Self::new(name, Kind::Flag, help)
    }

    pub const fn text(name: &'static str, help: &'static str) -> Self {
        Self::new(name, Kind::Text, help)
    }

    pub const fn material(name: &'static str, help: &'static str) -> Self {
        Self::new(name, Kind::Material, help)
    }

    pub const fn profile(name: &'static str, help: &'static str) -> Self {
        Self::new(name, Kind::Profile, help)
    }

    pub const fn link(name: &'static str, sheet: &'static str, help: &'static str) -> Self {
        Self::new(name, Kind::Link(sheet), help)
    }

    pub const fn aka(self, aka: &'static [&'static str]) -> Self {
        Self { aka, ..self }
    }

    pub const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub const fn featured(self) -> Self {
        Self { featured: true, ..self }
    }

    pub const fn along_ship(self) -> Self {
        Self { along_ship: true, ..self }
    }

    pub const fn unit(&self) -> Unit {
        match self.kind {
            Kind::Number { unit, .. } => unit,
            _ => crate::unit::NONE,
        }
    }

    /// The symbol that formulas show for it. Empty unless it is a number.
    pub const fn symbol(&self) -> &'static str {
        match self.kind {
            Kind::Number { symbol, .. } => symbol,
            _ => "",
        }
    }

    /// The canonical header, such as `Spacing [mm]`.
    pub fn header(&self) -> String {
        match self.unit().symbol {
            "" => self.name.into(),
            unit => format!("{} [{unit}]", self.name),
        }
    }
}

/// A typed handle on a column.
pub trait Field: Copy + Send + Sync + 'static {
    fn column(self) -> &'static Column;
}

impl Field for &'static Column {
    fn column(self) -> &'static Column {
        self
    }
}

macro_rules! handle {
    ($($(#[$doc:meta])* $name:ident: $kind:pat),*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct $name(pub &'static Column);

        impl $name {
            #[doc(hidden)]
            pub const fn new(column: &'static Column) -> Self {
                assert!(matches!(column.kind, $kind), "the column is declared as another kind");
                Self(column)
            }
        }

        impl Field for $name {
            fn column(self) -> &'static Column {
                self.0
            }
        }
    )*};
}

handle! {
    /// A column of numbers.
    Number: Kind::Number { .. },
    /// A column of yes or no.
    Flag: Kind::Flag,
    /// A column of free text.
    Text: Kind::Text,
    /// A column of hull materials.
    MaterialColumn: Kind::Material,
    /// A column of stiffener sections.
    ProfileColumn: Kind::Profile,
    /// A column that names rows of another sheet.
    Link: Kind::Link(_)
}

impl Link {
    /// The sheet whose rows it names.
    pub fn sheet(self) -> Option<&'static Sheet> {
        if let Kind::Link(name) = self.0.kind { crate::schema::sheet(name) } else { None }
    }
}

/// A column whose words are the variants of `T`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice<T>(pub &'static Column, PhantomData<T>);

impl<T: Choices> Choice<T> {
    #[doc(hidden)]
    pub const fn new(column: &'static Column) -> Self {
        assert!(matches!(column.kind, Kind::Choice(_)), "the column is declared as another kind");
        Self(column, PhantomData)
    }
}

impl<T: Choices> Field for Choice<T> {
    fn column(self) -> &'static Column {
        self.0
    }
}

/// A sheet of the schedule: one row a member or item, with an `ID` column before the declared ones.
#[derive(Debug)]
pub struct Sheet {
    pub name: &'static str,
    pub aka: &'static [&'static str],
    pub help: &'static str,
    /// The books that read it. Empty for a sheet that serves every book.
    pub books: &'static [Book],
    /// Its columns, in groups that several sheets may share.
    pub groups: &'static [&'static [&'static Column]],
    /// Whether each row needs an ID of its own. Rows of a list, such as the points of a curve, do not.
    pub identified: bool,
}

impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Sheet {}

impl Sheet {
    pub const fn new(
        name: &'static str,
        books: &'static [Book],
        groups: &'static [&'static [&'static Column]],
        help: &'static str,
    ) -> Self {
        Self { name, aka: &[], help, books, groups, identified: true }
    }

    pub const fn aka(self, aka: &'static [&'static str]) -> Self {
        Self { aka, ..self }
    }

    /// Marks a sheet whose rows have no ID.
    pub const fn list(self) -> Self {
        Self { identified: false, ..self }
    }

    pub fn columns(&self) -> impl Iterator<Item = &'static Column> + use<> {
        self.groups.iter().flat_map(|group| group.iter().copied())
    }
}

/// Declares a group of columns: a typed constant for each, and a list of them all under the name before the colon.
#[macro_export]
macro_rules! columns {
    ($group:ident: $($name:ident: $handle:ty = $column:expr;)+) => {
        $(pub const $name: $handle = {
            static COLUMN: $crate::Column = $column;
            <$handle>::new(&COLUMN)
        };)+
        pub const $group: &[&$crate::Column] = &[$($name.0),+];
    };
}

/// As [`columns!`], for items of the Vessel sheet.
#[macro_export]
macro_rules! particulars {
    ($group:ident: $($name:ident: $handle:ty = $column:expr;)+) => {
        $crate::columns! { $group: $($name: $handle = $crate::Column { particular: true, ..$column };)+ }
    };
}
