//! One run of a solution on some scenarios, and what is kept of a run that fails.

use std::time::Duration;

use anyhow::Result;

use super::culprit;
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
    /// The scenario at fault, from 0. It may be unknown until `find_culprit` has run.
    pub culprit: Option<usize>,
    /// From the run that failed.
    pub debug_output: DebugOutput,
}

impl Failing {
    /// `time_limit` is that of the run which failed.
    pub fn find_culprit(&mut self, solution: &mut Solution, time_limit: Duration) -> Result<()> {
        if self.culprit.is_none() {
            self.culprit = culprit::find(solution, &self.scenarios, &self.failure, time_limit)?;
        }
        Ok(())
    }

    /// The scenarios up to the one that failed, or all of them if the failure lies outside any call.
    pub fn begun(&self) -> &[Scenario] {
        &self.scenarios[..self.culprit.map_or(self.scenarios.len(), |last| last + 1)]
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
                let culprit = failure.scenario.filter(|_| !failure.hides_culprit);
                Self::Failed(Failing { cities: total_cities(&scenarios), scenarios, failure, culprit, debug_output })
            }
            None => Self::Passed(run.usage),
        })
    }
}
