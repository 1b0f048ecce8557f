//! The rule books: a folder a book, a file a rule section.

mod bcs_hsc;

use std::sync::LazyLock;

use crate::engine::registry::Registry;

/// Every check of every book.
pub fn registry() -> &'static Registry {
    static REGISTRY: LazyLock<Registry> = LazyLock::new(|| {
        let books = [
            // In the order of `Book`.
            bcs_hsc::sections(),
        ];
        Registry { sections: books.into_iter().flatten().collect() }
    });
    &REGISTRY
}

#[cfg(test)]
mod tests;
