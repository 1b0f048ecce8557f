//! The rule books: a folder a book, a file a rule section.

mod bcs_hsc;
mod bki_1996;
mod common;
mod guidance;
mod nscv_c5a;
mod seafish_6;
pub mod submission;

use std::sync::LazyLock;

use crate::engine::registry::Registry;

/// Every check of every book.
pub fn registry() -> &'static Registry {
    static REGISTRY: LazyLock<Registry> = LazyLock::new(|| {
        let books = [
            // In the order of `Book`.
            bcs_hsc::sections(),
            nscv_c5a::sections(),
            seafish_6::sections(),
            bki_1996::sections(),
            guidance::sections(),
        ];
        Registry { sections: books.into_iter().flatten().collect() }
    });
    &REGISTRY
}

#[cfg(test)]
mod tests;
