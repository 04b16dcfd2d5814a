//! Finds out what it means that an input ran out of time. It tries small inputs, then each scenario alone, and then
//! shrinks under a short limit to tell a hang from slowness. A step that meets any other failure ends it.

use std::time::Duration;

use anyhow::Result;

use super::shrink::{Shrinker, Shrunk};
use super::slowness::{Cause, Slowness};
use super::trial::{Failing, Trial};
use crate::arguments::Stress;
use crate::generators::draw::stream;
use crate::generators::shapes::Shape;
use crate::generators::step_kinds::{self, StepKinds};
use crate::generators::styles::{small_inputs, Style};
use crate::generators::subtasks::{has_too_many_pairs, largest_tree, Subtask};
use crate::generators::Scenario;
use crate::progress;
use crate::solution::Solution;
use crate::verdict::Kind;

/// Running out of time on more cities than this may be mere slowness.
const HANG_CITIES: usize = 100;
/// A hang is not done in this many times the limit.
const HANG_PATIENCE: u32 = 3;
const TIME_FOR_SMALL_INPUTS: Duration = Duration::from_secs(5);
const TIME_FOR_SCENARIOS_ALONE: Duration = Duration::from_secs(2);
const STEP_KIND_RUNS: usize = 100;

pub enum Triaged {
    /// This input fails in another way, and has yet to be shrunk.
    OtherFailure(Failing),
    Hang(Shrunk),
    Slow,
}

pub struct Triage<'a> {
    pub solution: &'a mut Solution,
    pub options: &'a Stress,
    pub limits: Subtask,
    /// It is told all that is seen.
    pub slowness: &'a mut Slowness,
}

impl Triage<'_> {
    pub fn run(mut self, slow: &Failing) -> Result<Triaged> {
        progress::show("an input ran out of time: looking for the cause");
        let time_limit = self.options.judging.time_limit;
        let (startup, small) = match self.trial(vec![Scenario::least()], time_limit)? {
            // A search tries small inputs by itself.
            Trial::Passed(usage) if self.options.input.is_none() => (usage.time_with_sleep(), None),
            Trial::Passed(usage) => (usage.time_with_sleep(), self.try_small_inputs(usage.time_with_sleep())?),
            Trial::Failed(failing) => (Duration::ZERO, Some(failing)),
        };
        let suspect = match small {
            Some(failing) if failing.failure.kind != Kind::TimeLimit => return Ok(Triaged::OtherFailure(failing)),
            Some(failing) if failing.cities < slow.cities => failing,
            _ => slow.clone(),
        };

        let short_limit = time_limit.min(Duration::from_millis(30) + 3 * startup);
        if let Some(failing) = self.try_scenarios_alone(slow, short_limit)? {
            return Ok(Triaged::OtherFailure(failing));
        }

        // Before the many pairs are blamed, a line of the same size shows whether few would do.
        if has_too_many_pairs(&slow.scenarios) {
            if let Trial::Failed(failing) = self.trial(self.line_of(largest_tree(&slow.scenarios)), time_limit)? {
                if failing.failure.kind != Kind::TimeLimit {
                    return Ok(Triaged::OtherFailure(failing));
                }
            }
        }

        // A slow solution speeds up as its input shrinks, so what just misses a short limit meets a long one.
        // A hang does not.
        let shrinker = Shrinker {
            solution: self.solution,
            output: None,
            subtask: self.limits,
            time_limit: short_limit,
            best: suspect,
        };
        // Every slow solution waits for this step, so it gets only a part of the usual time.
        let Shrunk { failing, is_unfinished, needs_large_numbers } =
            shrinker.shrink(self.options.time_to_shrink() / 5)?;
        if failing.failure.kind != Kind::TimeLimit {
            return Ok(Triaged::OtherFailure(failing));
        }

        let is_small = failing.cities <= HANG_CITIES;
        Ok(match self.trial(failing.scenarios, time_limit * if is_small { HANG_PATIENCE } else { 1 })? {
            Trial::Failed(failing) if failing.failure.kind != Kind::TimeLimit => Triaged::OtherFailure(failing),
            Trial::Failed(failing) if is_small => Triaged::Hang(Shrunk { failing, is_unfinished, needs_large_numbers }),
            Trial::Failed(_) | Trial::Passed(_) => Triaged::Slow,
        })
    }

    /// Each run that uses up the full time limit counts towards the cost.
    fn trial(&mut self, scenarios: Vec<Scenario>, limit: Duration) -> Result<Trial> {
        let mut trial = Trial::run(self.solution, scenarios, limit)?;
        if let Trial::Failed(failing) = &mut trial {
            if failing.failure.kind == Kind::TimeLimit && limit >= self.options.judging.time_limit {
                failing.find_culprit(self.solution, limit)?;
                self.slowness.note(failing);
            }
        }
        Ok(trial)
    }

    fn line_of(&self, cities: usize) -> Vec<Scenario> {
        let style = Style { shape: Some(Shape::Line), ..Style::ANY };
        style.fill(&mut stream(self.options.judging.seed, 0), self.limits, &(cities..=cities), cities, 1)
    }

    /// The first that fails in any way. `startup` is the time of a run with one call on two cities.
    fn try_small_inputs(&mut self, startup: Duration) -> Result<Option<Failing>> {
        let (time_limit, deadline) = (self.options.judging.time_limit, self.solution.clock() + TIME_FOR_SMALL_INPUTS);
        // A solution that is slow to start each call gets few calls, so that it can finish them.
        let most_calls = (time_limit.as_secs_f64() / 10.0 / startup.as_secs_f64()).max(2.0) as usize;
        for mut scenarios in self.small_inputs() {
            if self.solution.clock() > deadline {
                break;
            }
            scenarios.truncate(most_calls);
            let calls = scenarios.len();
            match self.trial(scenarios, time_limit)? {
                Trial::Passed(_) => self.slowness.small_scenarios += calls,
                Trial::Failed(failing) => return Ok(Some(failing)),
            }
        }
        Ok(None)
    }

    /// Those with the smallest trees come first, since an exponential solution gets no further.
    fn small_inputs(&self) -> Vec<Vec<Scenario>> {
        let (seed, subtask) = (self.options.judging.seed, self.limits);
        let mut inputs = small_inputs(seed, subtask, HANG_CITIES);
        let (kinds, calls) = (StepKinds::new(seed), subtask.cities.min(HANG_CITIES) / step_kinds::MOST_CITIES);
        inputs.extend(kinds.list(subtask.trees).chunks(calls).take(STEP_KIND_RUNS).map(<[Scenario]>::to_vec));
        inputs.sort_by_key(|scenarios| largest_tree(scenarios));
        inputs
    }

    /// Tries the scenario in which the time ran out, and then those before it for as long as they are quick.
    /// It gives one that fails in another way.
    fn try_scenarios_alone(&mut self, slow: &Failing, short_limit: Duration) -> Result<Option<Failing>> {
        if slow.scenarios.len() == 1 {
            return Ok(None);
        }
        let begun = slow.begun();
        let (time_limit, deadline) =
            (self.options.judging.time_limit, self.solution.clock() + TIME_FOR_SCENARIOS_ALONE);
        let mut time = Duration::ZERO;
        for scenario in begun.iter().rev() {
            // A small tree that is slow alone is the next step's business, and is not worth waiting for twice.
            let limit = if scenario.case.cities() <= HANG_CITIES { short_limit } else { time_limit };
            match self.trial(vec![scenario.clone()], limit)? {
                Trial::Passed(usage) => time += usage.time_with_sleep(),
                Trial::Failed(failing) => return Ok((!failing.failure.kind.is_stopped()).then_some(failing)),
            }
            // The margin is wide, because times vary from run to run.
            if time > time_limit / 4 || self.solution.clock() > deadline {
                return Ok(None);
            }
        }
        self.slowness.cause = (begun.len() > 1).then_some(Cause::LeftBehind { calls: begun.len(), time });
        Ok(None)
    }
}
