//! The benchmark. It runs the programs that make builds, in turn and as fresh processes, and prints medians.
//!
//! It may use `tools/runner`, `generators` and the crate's public API. docs/performance.md lists its settings.

#[path = "../generators/mod.rs"]
mod generators;
mod inputs;
mod plot;
#[path = "../tools/runner/mod.rs"]
mod runner;
mod sizes;
mod table;
mod timing;

use std::process::ExitCode;

fn main() -> ExitCode {
    runner::main("bench", |arguments| {
        runner::process::warn_of_small_stack();
        match arguments.first().map(String::as_str) {
            Some("table") => table::compare().map(|()| true),
            Some("sizes") => sizes::sweep().map(|()| true),
            _ => anyhow::bail!("use make bench or make bench-sizes"),
        }
    })
}
