//! The command `score`, which runs a fixed list of tests.
//!
//! `scored_tests` loads a folder's tests or the built-in ones, and `official` corrects their subtasks. A `round` runs each
//! `entry` on them, and `points` follow from the verdicts. `report`, `tables` and `next_steps` print the result.
//!
//! It may use the files beside main.rs, `solution/`, `runner` and `generators`, but not `stress/`.

mod entry;
mod next_steps;
mod official;
mod points;
mod report;
mod round;
mod scored_tests;
mod tables;

use anyhow::Result;

use crate::advice;
use crate::arguments::Score;
use crate::runner::compiling::compiler::Compiler;
use crate::runner::harmless::Shown;
use crate::solution::{self, SolutionFile};
use entry::Entry;
use report::Listing;
use round::Round;
use scored_tests::Tests;

/// Tells whether every solution passed every test.
pub fn score(options: &Score) -> Result<bool> {
    let listing = Listing::of(options);
    let file = if listing == Listing::Table { SolutionFile::among_others } else { SolutionFile::new };
    let files = options.files.iter().map(|path| file(path, options.building.whole));
    let (files, flags) = (files.collect::<Result<Vec<_>>>()?, options.building.flags());
    solution::announce(&files, &scope(options), &flags);
    // A place that the user chose is refused at once. Trouble with our own choice is no reason to withhold the points.
    if options.output.is_some() {
        next_steps::output(options)?;
    }
    let (tests, judging) = (&Tests::of(options)?, &options.judging);
    let (entries, faults) = Round { tests, judging, listing }.run(|| {
        let compiler = Compiler::new(&flags)?;
        files.iter().map(|&file| Entry::open(file, &compiler, judging.time_limit, listing)).collect()
    })?;
    if listing == Listing::Table {
        tables::print_files(&entries, judging.subtask, faults.unread);
    } else {
        tables::print_subtasks(&entries[0], judging.subtask, faults.unread);
    }
    if entries.iter().any(Entry::may_need_more_time) {
        println!("{}", advice::more_time(judging));
    }
    if let [entry] = &entries[..] {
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
