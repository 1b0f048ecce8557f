//! Schedules in, designs out.

mod bad_input;
mod support;
