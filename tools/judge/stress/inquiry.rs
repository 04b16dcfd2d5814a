//! Runs inputs on a solution, follows up each that fails, and keeps what was found.

use std::time::Duration;

use anyhow::Result;

use super::largest::Largest;
use super::line::Checker;
use super::shrink::{Shrinker, Shrunk};
use super::slowness::Slowness;
use super::triage::{Triage, Triaged};
use super::trial::{Failing, Trial};
use crate::arguments::Stress;
use crate::generators::subtasks::{largest_tree, Subtask, SUBTASKS};
use crate::generators::Scenario;
use crate::runner::running::protocol::Usage;
use crate::saving::Output;
use crate::solution::Solution;
use crate::verdict::Kind;

pub struct Inquiry<'a> {
    pub solution: &'a mut Solution,
    pub output: &'a Output,
    pub options: &'a Stress,
    /// Every input that is made from another keeps to these.
    pub limits: Subtask,
    pub checker: &'a Checker<'a>,
    /// Has another thread call the checker's `prepare`.
    pub prepare_meanwhile: &'a dyn Fn(),
    pub findings: Findings,
}

#[derive(Default)]
pub struct Findings {
    pub failing: Option<Shrunk>,
    pub slowness: Slowness,
    /// How many scenarios passed.
    pub tried: usize,
    pub last_passed: Option<Usage>,
    pub largest: Largest,
    pub was_cut_short: bool,
}

impl Inquiry<'_> {
    /// The solution's time, if it passes.
    pub fn attempt(&mut self, scenarios: Vec<Scenario>) -> Result<Option<Duration>> {
        match self.trial(&scenarios)? {
            Trial::Passed(usage) => {
                self.findings.last_passed = Some(usage);
                self.findings.tried += scenarios.len();
                self.findings.largest.note(&scenarios);
                if self.checker.expect(largest_tree(&scenarios)) {
                    (self.prepare_meanwhile)();
                }
                return Ok(Some(usage.time_with_sleep()));
            }
            Trial::Failed(slow) if slow.failure.kind == Kind::TimeLimit => self.follow_up_slowness(slow)?,
            Trial::Failed(failing) => self.shrink(failing)?,
        }
        Ok(None)
    }

    /// Runs the slow inputs with fewer calls. That shows whether the calls are to blame, and may give a smaller example.
    pub fn conclude(mut self) -> Result<Findings> {
        // One input belongs to several subtasks, and its run counts for them all.
        let mut done = Vec::new();
        for subtask in (0..SUBTASKS.len()).filter(|&subtask| self.options.judging.wants(subtask)) {
            for scenarios in self.findings.slowness.with_fewer_calls(subtask) {
                let has_example = self.findings.slowness.is_known(subtask, SUBTASKS[subtask].official_calls);
                if self.findings.failing.is_none() && !has_example && !done.contains(&scenarios) {
                    self.attempt(scenarios.clone())?;
                    done.push(scenarios);
                }
            }
        }
        if self.findings.failing.is_none() {
            self.findings.slowness.look_for_cost_of_a_call(self.solution, self.options.judging.time_limit)?;
        }
        Ok(self.findings)
    }

    /// A checked build may be compiling meanwhile, and a busy neighbour makes a processor slower. So a run that
    /// takes too long beside it is made again after it.
    fn trial(&mut self, scenarios: &[Scenario]) -> Result<Trial> {
        let (time_limit, was_alone) = (self.options.judging.time_limit, self.checker.is_prepared());
        match Trial::run(self.solution, scenarios.into(), time_limit)? {
            Trial::Failed(slow) if !was_alone && slow.failure.kind == Kind::TimeLimit => {
                self.checker.prepare();
                Trial::run(self.solution, slow.scenarios, time_limit)
            }
            trial => Ok(trial),
        }
    }

    /// Triage takes some seconds, so only the first slow input gets it.
    fn follow_up_slowness(&mut self, mut slow: Failing) -> Result<()> {
        slow.find_culprit(self.solution, self.options.judging.time_limit)?;
        let is_first = self.findings.slowness.first().is_none();
        self.findings.slowness.note(&slow);
        self.save_slow_example()?;
        if !is_first {
            return Ok(());
        }
        let slowness = &mut self.findings.slowness;
        match (Triage { solution: self.solution, options: self.options, limits: self.limits, slowness }).run(&slow)? {
            Triaged::OtherFailure(failing) => self.shrink(failing)?,
            Triaged::Hang(hang) => {
                self.output.save(&hang.failing.scenarios)?;
                self.findings.failing = Some(hang);
            }
            Triaged::Slow => self.save_slow_example()?,
        }
        Ok(())
    }

    fn save_slow_example(&self) -> Result<()> {
        self.findings.slowness.example().map_or(Ok(()), |slow| self.output.save(&slow.scenarios))
    }

    fn shrink(&mut self, best: Failing) -> Result<()> {
        self.output.save(&best.scenarios)?;
        let (subtask, time_limit) = (self.limits, self.options.judging.time_limit);
        let shrinker = Shrinker { solution: self.solution, output: Some(self.output), subtask, time_limit, best };
        self.findings.failing = Some(shrinker.shrink(self.options.time_to_shrink())?);
        Ok(())
    }
}
