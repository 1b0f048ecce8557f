//! Rudders under bcs-hsc K3.10 and bki-1996 Vol. II Section 14. What only one of them has is in that book's folder.

pub mod beam;
pub mod bearings;
pub mod blade;
pub mod cones;
pub mod loads;
pub mod stock;
