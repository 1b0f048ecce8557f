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
    let message =
        format!("a fault in hullcheck itself stopped this check ({why}); please report it, with the inputs if you can");
    Diagnostic::error(Source::file("."), message)
}

#[cfg(test)]
mod tests {
    use rayon::prelude::*;

    use super::*;

    #[test]
    fn a_panic_on_any_thread_becomes_its_message() {
        let on_workers = || (0..64).into_par_iter().for_each(|part| assert!(part != 40, "part {part}"));
        assert_eq!(contain(on_workers), Err("part 40".into()));
        assert_eq!(contain(|| panic!("plain")), Err::<(), _>("plain".into()));
    }
}
