//! Textbook sizing methods. Their results are advice, so the book has no scope to leave: each method states its own range.

use crate::engine::prelude::Section;

/// In the order of the book.
pub(super) fn sections() -> Vec<Section> {
    Vec::new()
}
