//! Machinery: shaft lines, engines, pumps, pipes and the systems that they make up.

pub mod ancillaries;
pub mod bilge;
pub mod engines;
pub mod pipes;
pub mod propellers;
pub mod pumps;
pub mod shafts;
pub mod systems;
pub mod tank_piping;
