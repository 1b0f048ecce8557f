//! The check sheets and `results.json`, read back as other programs read them.

mod changes;
mod content;
mod recalculation;
mod support;
