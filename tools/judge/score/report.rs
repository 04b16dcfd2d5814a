//! The lines of the report that are about single tests.

use super::points::{Judged, Sheet};
use crate::arguments::Score;
use crate::progress;
use crate::solution::figures;

/// Which tests get a line.
#[derive(Clone, Copy, PartialEq)]
pub enum Listing {
    /// One solution on a folder of tests.
    EveryTest,
    /// One solution on our tests.
    FirstFailures,
    /// Several solutions.
    Table,
}

impl Listing {
    pub fn of(options: &Score) -> Self {
        match (options.files.len(), &options.tests) {
            (1, Some(_)) => Self::EveryTest,
            (1, None) => Self::FirstFailures,
            _ => Self::Table,
        }
    }

    /// Whether a test is run even if it can no longer change the points.
    pub fn skips_no_test(self) -> bool {
        self == Self::EveryTest
    }

    /// `breach` is why the test is in no subtask, if that is so.
    pub fn print_verdict(self, Judged { name, failure, usage, bad_answers, .. }: &Judged, breach: Option<&str>) {
        let mut notes = figures(usage.cpu, usage.peak_bytes).join(", ");
        if let Some(breach) = breach {
            notes += &format!("; in no subtask, as {breach}");
        }
        progress::clear();
        match (self, failure, bad_answers) {
            (Self::Table, ..) | (Self::FirstFailures, None, None) => {}
            (Self::EveryTest, None, None) => println!("ok    {name} ({notes})"),
            (_, Some(failure), None) => println!("FAIL  {name}: {failure} ({notes})"),
            (_, None, Some(fault)) => println!("FAIL  {name}: {fault}; the solution is right ({notes})"),
            (_, Some(failure), Some(fault)) => println!("FAIL  {name}: {failure} ({notes}); also, {fault}"),
        }
    }
}

/// For a test that gets no line with a verdict.
pub fn print_fault_of_test(name: &str, fault: &str) {
    progress::clear();
    println!("FAIL  {name}: {fault}");
}

/// How near the tests that passed came to the limits.
pub fn print_margin(sheet: &Sheet) {
    let passed = sheet.judged.iter().filter(|judged| judged.failure.is_none());
    let Some(slowest) = passed.clone().max_by_key(|judged| judged.usage.cpu) else { return };
    let [time, memory] = figures(slowest.usage.cpu, passed.map(|judged| judged.usage.peak_bytes).max().unwrap_or(0));
    println!("The tests that passed took at most {time} and {memory}. The slowest is {}.", slowest.name);
}

/// Each of the `faulty` tests counts as failed, and only once, whatever its verdict.
pub fn print_counts(sheet: &Sheet, faulty: usize) {
    let sound = sheet.judged.iter().filter(|judged| judged.bad_answers.is_none());
    let passed = sound.clone().filter(|judged| judged.failure.is_none()).count();
    println!("{passed} passed, {} failed", sound.count() - passed + faulty);
}
