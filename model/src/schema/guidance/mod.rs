//! What only the textbook sizing methods read.

pub mod auxiliaries;
pub mod consumables;
pub mod powering;

const EFFICIENCY: [f64; 2] = [0.05, 1.0];
