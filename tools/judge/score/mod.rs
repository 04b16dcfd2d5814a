//! The commands `score` and `check`, which run a fixed list of tests. They differ only in their `entrant`, which is a
//! compiled function or a whole `program`.
//!
//! `scored_tests` loads a folder's tests or the built-in ones, and `official` corrects their subtasks. A `round` runs
//! each entrant on them as the contest would, and `points` turns the verdicts into a table.
//!
//! It may use the files beside main.rs, `runner` and `generators`, but not `stress/`.

mod entrant;
mod official;
mod points;
mod program;
mod round;
mod scored_tests;

use anyhow::{bail, Result};

use crate::arguments::{Check, Score};
use crate::runner::compiling::compiler::Compiler;
use crate::runner::harmless::Shown;
use crate::runner::running::limits;
use crate::{advice, solution};
use entrant::Entrant;
use program::WholeProgram;
use round::Round;

/// Tells whether every solution passed every test.
pub fn score(Score { files, tests, output, judging, flags }: &Score) -> Result<bool> {
    let (round, flags) = (Round { files, folder: tests.as_deref(), output: output.as_deref(), judging }, flags.words());
    solution::announce(files, &round.scope(), &flags)?;
    round.run(|| {
        let compiler = Compiler::new(&flags)?;
        files.iter().map(|file| Entrant::compile(&compiler, file, &flags, files.len() == 1)).collect()
    })
}

/// Likewise.
pub fn check(Check { program, folder, output, judging }: &Check) -> Result<bool> {
    let (files, folder) = (std::slice::from_ref(program), folder.as_deref());
    if program::is_source(program) {
        bail!("'{}' is a source file. Compile it, or run: {}", program.shown(), advice::score(program, folder));
    }
    let round = Round { files, folder, output: output.as_deref(), judging };
    eprintln!("judging the program {} {}", program.shown(), round.scope());
    limits::warn_of_small_stack();
    round.run(|| Ok(vec![Ok(Entrant::WholeProgram(WholeProgram::probe(program, judging.time_limit)?))]))
}
