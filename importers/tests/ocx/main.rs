//! The OCX reader, on small exports made here and on the public ones.

mod bad_input;
mod build;
mod curves;
mod exports;
mod materials;
mod reports;
mod sections;
mod structure;
