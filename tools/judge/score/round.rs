//! Runs each solution on the tests, as the contest would.

use std::sync::mpsc::{self, Receiver};
use std::thread;

use anyhow::Result;

use super::entry::Entry;
use super::points::Judged;
use super::report::{print_fault_of_test, Listing};
use super::scored_tests::{Loaded, Tests};
use crate::arguments::Judging;
use crate::progress;
use crate::verdict::Verdict;

/// How many tests are made ahead of the one that runs.
const TESTS_AHEAD: usize = 4;

pub struct Round<'a> {
    pub tests: &'a Tests,
    pub judging: &'a Judging,
    pub listing: Listing,
}

/// How many tests have a fault of their own.
#[derive(Default)]
pub struct Faults {
    pub unread: usize,
    bad_answers: usize,
}

impl Faults {
    pub fn count(&self) -> usize {
        self.unread + self.bad_answers
    }
}

impl Round<'_> {
    /// The first tests are made while `enter` compiles.
    pub fn run<'a>(&self, enter: impl FnOnce() -> Result<Vec<Entry<'a>>>) -> Result<(Vec<Entry<'a>>, Faults)> {
        let Tests { list, test_set, .. } = self.tests;
        thread::scope(|scope| {
            let (sender, loaded) = mpsc::sync_channel(TESTS_AHEAD);
            scope.spawn(move || list.iter().try_for_each(|test| sender.send(test.load(test_set)).ok()));
            let mut entries = enter()?;
            let faults = self.run_all(loaded, &mut entries)?;
            progress::clear();
            Ok((entries, faults))
        })
    }

    fn run_all(&self, loaded: Receiver<Result<Loaded>>, entries: &mut [Entry]) -> Result<Faults> {
        let wanted = std::array::from_fn(|subtask| self.judging.wants(subtask));
        let mut faults = Faults::default();
        for (index, (test, loaded)) in self.tests.list.iter().zip(loaded).enumerate() {
            // Only a folder's tests can be broken, and those are worth hearing of even when all is lost.
            let has_stake = |entry: &Entry| entry.solution.is_ok() && entry.sheet.has_stake(wanted);
            if self.tests.are_built_in && !entries.iter().any(has_stake) {
                break;
            }
            let name = test.name();
            progress::show(&format!("test {} of {}: {name}", index + 1, self.tests.list.len()));
            match loaded {
                Ok(loaded) => {
                    faults.bad_answers += usize::from(loaded.bad_answers.is_some());
                    self.run_one(index, &name, &loaded, entries)?;
                }
                Err(fault) => {
                    faults.unread += 1;
                    print_fault_of_test(&name, &format!("{fault:#} (not judged)"));
                }
            }
        }
        Ok(faults)
    }

    fn run_one(&self, index: usize, name: &str, test: &Loaded, entries: &mut [Entry]) -> Result<()> {
        let is_wanted = self.judging.subtask.map_or(true, |only| test.belongs[only]);
        if let Some(fault) = test.bad_answers.as_ref().filter(|_| self.listing == Listing::Table || !is_wanted) {
            print_fault_of_test(name, fault);
        }
        let belongs = std::array::from_fn(|subtask| test.belongs[subtask] && self.judging.wants(subtask));
        for Entry { solution, sheet, .. } in entries {
            let Ok(solution) = solution else { continue };
            if is_wanted && (self.listing.skips_no_test() || sheet.has_stake(belongs)) {
                let Verdict { failure, run, .. } = solution.judge(&test.input, self.judging.time_limit)?;
                let (name, cities, bad_answers) = (name.into(), test.cities, test.bad_answers.clone());
                let judged = Judged { index, name, cities, belongs, bad_answers, failure, usage: run.usage };
                self.listing.print_verdict(&judged, test.breach.as_deref());
                sheet.add(judged);
            }
        }
        Ok(())
    }
}
