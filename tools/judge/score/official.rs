//! The six official tests that the contest left out of a subtask whose limits they meet.

use crate::generators::Scenario;

struct Exception {
    scenarios: usize,
    /// N, X, Y and K of the first scenario. No two official tests start alike.
    start: [i64; 4],
    /// From 1, as the contest numbers them.
    left_out_of: &'static [usize],
}

/// The tests 1-01, 1-02, 1-03, 5-06, 7-03 and 8-03. The jury's package and the Kattis data agree on them.
const EXCEPTIONS: [Exception; 6] = [
    Exception { scenarios: 1, start: [200_000, 31_011, 61_157, 8_517_583_098], left_out_of: &[9] },
    Exception { scenarios: 1, start: [200_000, 97_133, 170_892, 35_489_415_917], left_out_of: &[9] },
    Exception { scenarios: 200, start: [1000, 611, 992, 5_736_784], left_out_of: &[9] },
    Exception { scenarios: 1, start: [15, 5, 7, 155_966], left_out_of: &[1] },
    Exception { scenarios: 5, start: [100, 15, 64, 1_404_484_469], left_out_of: &[3, 4] },
    Exception { scenarios: 30, start: [100, 17, 89, 1_146_113_818], left_out_of: &[4] },
];

/// `subtask` is from 0.
pub fn is_left_out(scenarios: &[Scenario], subtask: usize) -> bool {
    let Some(Scenario { case, budget }) = scenarios.first() else { return false };
    let start = [case.cities() as i64, case.festivals[0].into(), case.festivals[1].into(), *budget];
    let is_this_test = |test: &&Exception| test.scenarios == scenarios.len() && test.start == start;
    EXCEPTIONS.iter().find(is_this_test).is_some_and(|test| test.left_out_of.contains(&(subtask + 1)))
}
