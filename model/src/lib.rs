//! The common model of a vessel, and where each of its values came from.
//!
//! A [`Design`] is a set of tables whose columns are declared once, in [`schema`]. Rows typed in a schedule and rows
//! derived from a CAD [`hull`] have the same form, so the rules, the diff and the sheets treat both alike.

mod book;
mod choice;
mod column;
mod design;
mod diagnostic;
pub mod hull;
mod material;
mod memo;
mod profile;
pub mod schema;
mod source;
pub mod text;
pub mod unit;
mod value;

pub use book::Book;
pub use choice::{Choices, Label};
pub use column::{Choice, Column, Field, Flag, Kind, Link, MaterialColumn, Number, ProfileColumn, Range, Sheet, Text};
pub use design::{CadPart, Case, Design, LeftOut, Row, Shape, Table};
pub use diagnostic::{Diagnostic, Severity};
pub use material::{Alloy, Material, Metal, Product};
pub use profile::{Profile, Section, Shaped};
pub use source::{At, Origin, SheetName, Source, cell_name};
pub use unit::Unit;
pub use value::{Cell, Cells, Value};
