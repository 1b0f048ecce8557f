//! Tests of deriving. Expected values are closed forms of the shapes that each test builds.

mod bad_shapes;
mod build;
mod exports;
mod fields;
mod files;
mod fixtures;
mod members;
mod overrides;
mod primary;
mod sections;
mod shaped;
mod zones;
