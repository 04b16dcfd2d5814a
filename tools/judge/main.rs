//! Judges someone's solution, for `make score`, `make stress` and scripts/score.sh.
//!
//! It may use `runner`, `generators` and the crate's public API. docs/judging.md is its manual.

mod advice;
mod answers;
mod check;
#[path = "../../generators/mod.rs"]
mod generators;
mod progress;
#[path = "../runner/mod.rs"]
mod runner;
mod score;
mod search;
mod shrink;
mod stress;
mod subtasks;
mod verdict;

use std::process::ExitCode;

fn main() -> ExitCode {
    let name = if std::env::args_os().nth(1).is_some_and(|command| command == "stress") { "stress" } else { "score" };
    runner::main(name, |arguments| match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["check", program, folder] => check::check(program, folder),
        ["score", program, folder] => score::score(program, folder),
        ["stress", program] => stress::stress(program),
        _ => anyhow::bail!("use make score or make stress, or sh scripts/score.sh PROGRAM FOLDER"),
    })
}
