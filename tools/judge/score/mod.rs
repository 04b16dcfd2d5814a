//! The commands `score` and `check`, which run a fixed list of tests.
//!
//! `scored_tests` loads a folder's tests or the built-in ones, and `official` corrects their subtasks. A `round` runs each
//! `entry` on them, and `points` follow from the verdicts. `report`, `tables` and `next_steps` print the result.
//!
//! It may use the files beside main.rs, `runner` and `generators`, but not `stress/`.

mod entrant;
mod entry;
mod next_steps;
mod official;
mod points;
mod program;
mod report;
mod round;
mod scored_tests;
mod tables;

use anyhow::{bail, Result};

use crate::arguments::Score;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::harmless::Shown;
use crate::runner::running::limits;
use crate::{advice, solution};
use entrant::Entrant;
use entry::Entry;
use program::WholeProgram;
use report::Report;
use round::Round;
use scored_tests::Tests;

/// Tells whether every solution passed every test.
pub fn score(options: &Score) -> Result<bool> {
    let flags = options.flags.words();
    solution::announce(&options.files, &scope(options), &flags)?;
    run(options, |report| {
        let compiler = Compiler::new(&flags)?;
        options
            .files
            .iter()
            .map(|file| Ok(Entry::new(file, Entrant::compile(&compiler, file, &flags, report)?)))
            .collect()
    })
}

/// Likewise.
pub fn check(options: &Score) -> Result<bool> {
    let program = &options.files[0];
    if program::is_source(program) {
        let advice = advice::score(program, options.tests.as_deref());
        bail!("'{}' is a source file. Compile it, or run: {advice}", program.shown());
    }
    eprintln!("judging the program {} {}", program.shown(), scope(options));
    limits::warn_of_small_stack();
    run(options, |_| {
        let solution = Entrant::WholeProgram(WholeProgram::probe(program, options.judging.time_limit)?);
        Ok(vec![Entry::new(program, Ok(solution))])
    })
}

fn run<'a>(options: &Score, enter: impl FnOnce(Report) -> Result<Vec<Entry<'a>>>) -> Result<bool> {
    // A place that the user chose is refused at once. Trouble with our own choice is no reason to withhold the points.
    if options.output.is_some() {
        next_steps::output(options)?;
    }
    let (tests, judging, report) = (&Tests::of(options)?, &options.judging, Report::of(options));
    let (entries, faults) = Round { tests, judging, report }.run(|| enter(report))?;
    if report == Report::Table {
        tables::print_files(&entries, judging.subtask, faults.unread);
    } else {
        let entry = &entries[0];
        tables::print_subtasks(entry, judging.subtask, faults.unread);
        report::print_margin(&entry.sheet);
        if tests.are_built_in {
            println!("These tests are ours, not the official ones. A subtask's tests stop at its first failure.");
        }
        next_steps::print(options, tests, entry);
        report::print_counts(&entry.sheet, faults.count());
    }
    Ok(faults.count() == 0 && entries.iter().all(Entry::has_passed))
}

/// Such as "on my-tests".
fn scope(Score { tests, judging, .. }: &Score) -> String {
    let ours = format!("on our own tests (seed {}), which are not the official ones", judging.seed);
    tests.as_ref().map_or(ours, |folder| format!("on {}", folder.shown()))
}
