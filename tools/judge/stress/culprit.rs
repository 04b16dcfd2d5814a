//! Finds the scenario in which a run failed, where the run itself does not show it.

use std::time::Duration;

use anyhow::Result;

use crate::generators::subtasks::SUBTASKS;
use crate::generators::Scenario;
use crate::solution::Solution;
use crate::verdict::{Failure, Verdict};

/// It is from 0, and the last of the fewest leading scenarios that fail in the same way. If their times only add up to
/// the limit, a later one may be given, but none that would cost other subtasks.
pub fn find(
    solution: &mut Solution,
    scenarios: &[Scenario],
    failure: &Failure,
    limit: Duration,
) -> Result<Option<usize>> {
    if !failure.hides_culprit {
        return Ok(failure.scenario);
    }
    let (mut too_few, mut enough, mut is_near_the_limit) = (0, scenarios.len(), false);
    while enough - too_few > 1 {
        // The official tests' numbers of calls decide what slowness costs, and runs that pass are the cheap ones.
        let marks = SUBTASKS.iter().map(|subtask| subtask.official_calls).chain([1]);
        let count = match marks.filter(|&calls| too_few < calls && calls < enough).min() {
            Some(mark) => mark,
            // Each further run would take all of the time, and show only where it happened to run out.
            None if is_near_the_limit => break,
            None => (too_few + enough) / 2,
        };
        let Verdict { failure: again, run, .. } = solution.try_on(&scenarios[..count], limit)?;
        if again.is_some_and(|again| failure.is_like(&again)) {
            enough = count;
        } else {
            too_few = count;
            is_near_the_limit = failure.kind.is_stopped() && run.usage.time_with_sleep() > limit / 2;
        }
    }
    Ok(enough.checked_sub(1))
}
