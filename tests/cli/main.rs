//! The program as its users run it. Add a module for each subject.

mod browser;
mod check;
mod commands;
mod composites;
mod examples;
mod folder;
mod hull_girder;
mod machinery;
mod package;
mod page;
mod remedies;
mod revisions;
mod schedules;
mod soak;
mod stale;
mod support;
mod waivers;
mod watch;
