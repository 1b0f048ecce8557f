//! What several books share. Each book keeps its own clause numbers and limits.

pub mod class;
pub mod class_rudder;
pub mod equipment;
pub mod machinery;
pub mod part;
pub mod ropes;
pub mod rudder;
#[cfg(test)]
pub mod testing;
