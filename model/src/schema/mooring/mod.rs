//! Anchoring, towing and mooring.

pub mod anchors;
pub mod fittings;
pub mod numeral;
pub mod ropes;

use crate::Book;

const BOOKS: &[Book] = &[Book::BcsHsc, Book::Bki1996];
const WITH_GUIDANCE: &[Book] = &[Book::BcsHsc, Book::Bki1996, Book::Guidance];
/// In kN.
const LOAD: [f64; 2] = [0.5, 20_000.0];
