//! The two class books, whose rules for rudders and equipment descend from one text.

use crate::engine::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Bcs,
    Bki,
}

impl Class {
    /// This book's clause number or figure.
    pub fn pick<T>(self, bcs: T, bki: T) -> T {
        if self == Self::Bcs { bcs } else { bki }
    }

    pub fn book(self) -> Book {
        self.pick(Book::BcsHsc, Book::Bki1996)
    }
}
