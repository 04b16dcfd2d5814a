//! closing-judge, which judges someone's solution. docs/judging.md is its manual.
//!
//! `arguments` reads the command line once, and this file hands it on: `score` and `check` to `score/`, `stress` to
//! `stress/`, `tests` to `write_tests`, and `explain` to `runner`. `solution/` and the other files here are what the
//! commands share. They may use `runner`, `generators` and the crate's public API, but neither `score/` nor `stress/`.

mod advice;
mod answers;
mod arguments;
#[path = "../../generators/mod.rs"]
mod generators;
mod lists;
mod pair;
mod printed;
mod progress;
mod quoting;
#[path = "../runner/mod.rs"]
mod runner;
mod saving;
mod score;
mod solution;
mod status;
mod stress;
mod tips;
mod verdict;
mod write_tests;

use std::process::ExitCode;

use arguments::{Command, Explain, Tests};
use runner::reading::input;
use status::Status;

fn main() -> ExitCode {
    let name = match std::env::args_os().nth(1).unwrap_or_default().to_str() {
        Some("stress") => "stress",
        Some("score") => "score",
        Some("check") => "check",
        _ => "closing-judge",
    };
    runner::main(name, || {
        let outcome = match arguments::parse() {
            Command::Score(options) => score::score(&options).map(Status::passed_if),
            Command::Check(options) => score::score(&options.into()).map(Status::passed_if),
            Command::Stress(options) => stress::stress(&options),
            Command::Tests(Tests { folder, seed }) => write_tests::write_tests(&folder, seed).map(|()| Status::Passed),
            Command::Explain(Explain { file, scenario, distances, dot, extract }) => {
                let options = input::Options { dot, extract, distances, scenario: scenario.unwrap_or(0) };
                print!("{}", input::explain(&file, &options)?);
                Ok(Status::Passed)
            }
        };
        progress::clear();
        outcome.map(|status| status as u8)
    })
}
