//! Schedules in, designs out.

mod bad_input;
mod formats;
mod layouts;
mod positions;
mod real_files;
mod support;
mod untidy;
mod values;
