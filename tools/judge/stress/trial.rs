//! One run of a solution on some scenarios, and what is kept of a run that fails.

use std::time::Duration;

use anyhow::Result;

use super::debug_output::DebugOutput;
use crate::generators::subtasks::total_cities;
use crate::generators::Scenario;
use crate::runner::running::protocol::Usage;
use crate::solution::Solution;
use crate::verdict::{Failure, Verdict};

#[derive(Clone)]
pub struct Failing {
    pub scenarios: Vec<Scenario>,
    /// In all of them.
    pub cities: usize,
    pub failure: Failure,
    /// From the run that failed.
    pub debug_output: DebugOutput,
}

impl Failing {
    /// The scenarios up to the one that failed, or all of them if the failure lies outside any call.
    pub fn begun(&self) -> &[Scenario] {
        &self.scenarios[..self.failure.scenario.map_or(self.scenarios.len(), |last| last + 1)]
    }

    /// Runs one of the scenarios without the others, which shows whether the failure needs an earlier call.
    pub fn try_alone(&self, solution: &mut Solution, index: usize, time_limit: Duration) -> Result<Trial> {
        Trial::run(solution, vec![self.scenarios[index].clone()], time_limit)
    }
}

pub enum Trial {
    Passed(Usage),
    Failed(Failing),
}

impl Trial {
    pub fn run(solution: &mut Solution, scenarios: Vec<Scenario>, time_limit: Duration) -> Result<Self> {
        let Verdict { failure, run, .. } = solution.try_on(&scenarios, time_limit)?;
        Ok(match failure {
            Some(failure) => {
                let debug_output = DebugOutput::of(&run.errors, solution.is_sanitized());
                Self::Failed(Failing { cities: total_cities(&scenarios), scenarios, failure, debug_output })
            }
            None => Self::Passed(run.usage),
        })
    }
}
