//! Surviving a fault in the program or in a library.

use std::panic::{self, AssertUnwindSafe};

use hullcheck_model::{Diagnostic, Source};

/// Runs `work`, and gives the message of a panic in place of its result.
///
/// The caller must not go on to use anything that `work` may have left half changed.
pub fn contain<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str).or_else(|| payload.downcast_ref().copied());
        text.unwrap_or("no reason given").to_owned()
    })
}

/// Tells the user of a panic with the message `why`.
pub fn diagnostic(why: &str) -> Diagnostic {
    let message = format!(
        "A fault in hullcheck itself stopped this check ({why}). Please report it, with the inputs if you can."
    );
    Diagnostic::error(Source::file("."), message)
}
