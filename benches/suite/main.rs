//! The benchmarks, a module each: `cargo bench --bench suite [-- NAME...]`. docs/benchmarks.md holds the figures.

mod check;
mod hull;
mod package;
mod page;
mod revisions;
mod schedule;
mod sections;
mod support;
mod watch;

use std::process::ExitCode;

use support::Report;

/// The program's own, so that what is measured in this process is what it would take there.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Benchmark = fn(&mut Report);

const BENCHMARKS: &[(&str, Benchmark)] = &[
    ("check", check::run),
    ("watch", watch::run),
    ("hull", hull::run),
    ("schedule", schedule::run),
    ("revisions", revisions::run),
    ("page", page::run),
    ("sections", sections::run),
    ("package", package::run),
];

fn main() -> ExitCode {
    // Cargo passes this flag when it benchmarks, and not when it only tests every target.
    if !std::env::args().any(|argument| argument == "--bench") {
        return ExitCode::SUCCESS;
    }
    let wanted: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let names: Vec<_> = BENCHMARKS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("There is no benchmark \"{unknown}\". There are: {}.", names.join(", "));
        return ExitCode::FAILURE;
    }
    let mut report = Report::default();
    for (name, run) in BENCHMARKS.iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|one| one == name)) {
        println!("{name}");
        run(&mut report);
    }
    ExitCode::from(u8::from(report.missed > 0))
}
