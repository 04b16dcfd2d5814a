//! The benchmark. It builds its programs, runs them in turn and as fresh processes, and prints medians.
//!
//! It may use `tools/runner`, `generators` and the crate's public API. docs/performance.md lists its settings.

// The benchmark takes only a part of these two folders. The judge's build checks them for dead code.
#[allow(dead_code)]
#[path = "../generators/mod.rs"]
mod generators;
mod inputs;
mod mutants;
mod plot;
#[allow(dead_code)]
#[path = "../tools/runner/mod.rs"]
mod runner;
mod settings;
mod sizes;
mod table;
mod timing;

use std::process::ExitCode;

fn main() -> ExitCode {
    runner::main("bench", || {
        runner::running::limits::warn_of_small_stack();
        match std::env::args().nth(1).as_deref() {
            Some("table") => table::compare().map(|()| 0),
            Some("sizes") => sizes::sweep().map(|()| 0),
            Some("mutants") => mutants::compare().map(|caught_all| u8::from(!caught_all)),
            _ => anyhow::bail!("use make bench, make bench-sizes or make mutants"),
        }
    })
}
