//! Makes a failing input smaller for as long as it fails in the same way, or in a way that outweighs it.

use std::ops::Range;
use std::time::Duration;

use anyhow::Result;
use fastrand::Rng;

use super::culprit;
use super::numbers::{self, Lowered};
use super::trial::{Failing, Trial};
use crate::generators::contraction::contracted;
use crate::generators::styles::{at_steps, batch};
use crate::generators::subtasks::Subtask;
use crate::generators::{Case, Scenario};
use crate::progress;
use crate::saving::Output;
use crate::solution::Solution;
use crate::verdict::Kind;

/// How many generated inputs of each smaller size are tried.
const TRIES_OF_A_SIZE: usize = 6;
/// The most that an input's scenarios, times those which are changed one by one, may come to.
const SCENARIOS_TIMES_CHANGED: usize = 200_000;
/// Nobody reads a larger tree, so it is not printed, and its numbers are not worth lowering one by one.
pub const READABLE_CITIES: usize = 30;

pub struct Shrunk {
    pub failing: Failing,
    /// The time that was allowed ran out.
    pub is_unfinished: bool,
    /// Its numbers are large, and the same trees with small ones did not fail.
    pub needs_large_numbers: bool,
}

/// Its deadlines are by the solution's clock.
pub struct Shrinker<'a> {
    pub solution: &'a mut Solution,
    /// Where each smaller input is saved at once.
    pub output: Option<&'a Output>,
    pub subtask: Subtask,
    pub time_limit: Duration,
    pub best: Failing,
}

impl Shrinker<'_> {
    pub fn shrink(mut self, allowed: Duration) -> Result<Shrunk> {
        // Runs on a large input are slow, so each of the three stages is sure of a third of the time.
        let [first, second, last] = [1, 2, 3].map(|thirds| self.solution.clock() + allowed * thirds / 3);
        self.best.find_culprit(self.solution, self.time_limit)?;
        if let Some(failed) = self.best.culprit.filter(|_| self.best.scenarios.len() > 1) {
            let alone = self.best.try_alone(self.solution, failed, self.time_limit)?;
            if !self.keep(alone)? {
                self.attempt(self.best.begun().to_vec())?;
            }
        }
        self.cut_down(first)?;
        let was_cut_short = !self.has_time(first);
        if self.try_generated_inputs(second)? || was_cut_short {
            self.cut_down(last)?;
        }
        let is_unfinished = !self.has_time(last);
        // The report draws on this step, so it has time of its own.
        let needs_large_numbers = self.try_small_numbers(self.solution.clock() + allowed)?;
        self.best.find_culprit(self.solution, self.time_limit)?;
        Ok(Shrunk { is_unfinished, needs_large_numbers, failing: self.best })
    }

    /// Tells whether the numbers stay large, though small ones could be tried.
    fn try_small_numbers(&mut self, deadline: Duration) -> Result<bool> {
        if !numbers::are_large(&self.best.scenarios) {
            return Ok(false);
        }
        let Lowered { inputs, can_tell } = numbers::lowered(&self.best.scenarios, self.subtask);
        for scenarios in inputs {
            if !self.has_time(deadline) {
                return Ok(false);
            }
            if self.attempt(scenarios)? {
                break;
            }
        }
        Ok(can_tell && numbers::are_large(&self.best.scenarios))
    }

    fn has_time(&self, deadline: Duration) -> bool {
        self.solution.clock() < deadline
    }

    /// A large failure may not survive any change, and yet a much smaller tree may show the same bug.
    fn try_generated_inputs(&mut self, deadline: Duration) -> Result<bool> {
        // Each run that takes too long is costly, and proves nothing about the bug in hand.
        if self.best.failure.kind.is_stopped() {
            return Ok(false);
        }
        let (mut rng, known) = (Rng::with_seed(0), self.best.cities);
        let mut cities = READABLE_CITIES;
        while cities < known {
            for _ in 0..TRIES_OF_A_SIZE {
                let room = (4 * cities).min(known - 1);
                if self.has_time(deadline) && self.attempt_one_of(&batch(&mut rng, self.subtask, cities, room))? {
                    return Ok(true);
                }
            }
            cities += cities / 2;
        }
        Ok(false)
    }

    /// Drops scenarios, contracts roads and lowers numbers, until nothing changes.
    fn cut_down(&mut self, deadline: Duration) -> Result<()> {
        while self.has_time(deadline) {
            let before = self.best.scenarios.clone();
            self.in_chunks(deadline, <[Scenario]>::len, |this, chunk| {
                let mut scenarios = this.best.scenarios.clone();
                scenarios.drain(chunk);
                this.attempt(scenarios)
            })?;
            // Each try runs them all, so among very many scenarios only the last few are changed one by one.
            let count = self.best.scenarios.len();
            for index in count.saturating_sub(SCENARIOS_TIMES_CHANGED / count)..count {
                self.shrink_scenario(index, deadline)?;
            }
            if self.best.scenarios == before {
                break;
            }
        }
        Ok(())
    }

    fn shrink_scenario(&mut self, index: usize, deadline: Duration) -> Result<()> {
        let roads = |best: &[Scenario]| best[index].case.lengths.len();
        self.in_chunks(deadline, roads, |this, chunk| {
            contracted(&this.best.scenarios[index].case, chunk).map_or(Ok(false), |case| this.attempt_tree(index, case))
        })?;
        if self.best.scenarios[index].case.cities() > READABLE_CITIES {
            return Ok(());
        }
        let shorter: [fn(i32) -> i32; 3] = [|_| 1, |length| length / 2, |length| length - 1 - length / 16];
        for shorter in shorter {
            self.in_chunks(deadline, roads, |this, chunk| {
                let mut case = this.best.scenarios[index].case.clone();
                case.lengths[chunk].iter_mut().for_each(|length| *length = shorter(*length).max(1));
                this.attempt_tree(index, case)
            })?;
        }
        let mut step = self.best.scenarios[index].budget;
        while step > 0 && self.has_time(deadline) {
            let mut scenarios = self.best.scenarios.clone();
            scenarios[index].budget = (scenarios[index].budget - step).max(0);
            self.attempt(scenarios)?;
            step = if step == 1 { 0 } else { step - step / 2 };
        }
        Ok(())
    }

    /// Tries `change` on ever smaller parts of a list whose length is `count`.
    fn in_chunks(
        &mut self,
        deadline: Duration,
        count: impl Fn(&[Scenario]) -> usize,
        change: impl Fn(&mut Self, Range<usize>) -> Result<bool>,
    ) -> Result<()> {
        let mut size = count(&self.best.scenarios);
        while size > 0 {
            // Runs on a large input are slow, so it gets only a few misses at each size.
            let (mut start, mut misses) = (0, (5000 / self.best.cities).max(2));
            while start < count(&self.best.scenarios) && misses > 0 && self.has_time(deadline) {
                let end = count(&self.best.scenarios).min(start + size);
                if !change(self, start..end)? {
                    (start, misses) = (end, misses - 1);
                }
            }
            size = if size == 1 { 0 } else { size.div_ceil(2) };
        }
        Ok(())
    }

    /// A changed tree steps up at other budgets, so those are tried too, in one run.
    fn attempt_tree(&mut self, index: usize, case: Case) -> Result<bool> {
        if case == self.best.scenarios[index].case {
            return Ok(false);
        }
        let mut scenarios = self.best.scenarios.clone();
        scenarios[index] =
            Scenario { budget: scenarios[index].budget.min(self.subtask.most_budget(&case)), case: case.clone() };
        if self.attempt(scenarios)? {
            return Ok(true);
        }
        let room = (self.subtask.cities.min(20_000) / case.cities()).min(200);
        if self.best.scenarios.len() > 1 || self.best.failure.kind == Kind::TimeLimit || room == 0 {
            return Ok(false);
        }
        self.attempt_one_of(&at_steps(&mut Rng::with_seed(0), self.subtask, &case, room))
    }

    /// Tries the scenarios in one run, and then the one that fails alone.
    fn attempt_one_of(&mut self, tries: &[Scenario]) -> Result<bool> {
        let culprit = match self.solution.try_on(tries, self.time_limit)?.failure {
            // Looking for it would take the whole limit again and again.
            Some(failure) if failure.hides_culprit && failure.kind.is_stopped() => None,
            Some(failure) => culprit::find(self.solution, tries, &failure, self.time_limit)?,
            None => None,
        };
        match culprit {
            Some(failed) => self.attempt(tries[failed..=failed].to_vec()),
            None => Ok(false),
        }
    }

    fn attempt(&mut self, scenarios: Vec<Scenario>) -> Result<bool> {
        if scenarios.is_empty() || scenarios == self.best.scenarios || self.subtask.breach(&scenarios).is_some() {
            return Ok(false);
        }
        let trial = Trial::run(self.solution, scenarios, self.time_limit)?;
        self.keep(trial)
    }

    /// Tells whether the trial failed in a way that counts. Its input is then the best one.
    fn keep(&mut self, trial: Trial) -> Result<bool> {
        let Trial::Failed(failing) = trial else { return Ok(false) };
        let (kind, known) = (failing.failure.kind, self.best.failure.kind);
        if kind != known && !kind.outweighs(known) {
            return Ok(false);
        }
        self.output.map_or(Ok(()), |output| output.save(&failing.scenarios))?;
        progress::show(&format!("shrinking: {} cities", failing.cities));
        self.best = failing;
        Ok(true)
    }
}
