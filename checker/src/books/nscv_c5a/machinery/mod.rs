//! Chapters 5 and 7: bilge and ancillary systems.

pub(super) mod ancillaries;
pub(super) mod bilge;
#[cfg(test)]
mod tests;
