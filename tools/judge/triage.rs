//! Finds out what it means that an input ran out of time.

use std::time::Duration;

use anyhow::Result;

use crate::arguments::Stress;
use crate::generators::step_kinds::{self, StepKinds};
use crate::generators::styles::small_inputs;
use crate::generators::subtasks::{largest_tree, total_cities};
use crate::generators::{Case, Scenario};
use crate::progress;
use crate::shrink::{Shrinker, Shrunk};
use crate::solution::{Failing, Solution, Trial};
use crate::verdict::Kind;

/// Running out of time on more cities than this may be mere slowness.
const HANG_CITIES: usize = 100;
/// A hang is not done in this many times the limit.
const HANG_PATIENCE: u32 = 3;
const TIME_FOR_SMALL_INPUTS: Duration = Duration::from_secs(5);
const TIME_FOR_SCENARIOS_ALONE: Duration = Duration::from_secs(2);
const TIME_TO_FIND_A_HANG: Duration = Duration::from_secs(2);
const STEP_KIND_RUNS: usize = 100;

pub enum Triaged {
    /// This input fails in another way, and has yet to be shrunk.
    OtherFailure(Failing),
    Hang(Shrunk),
    Slow {
        /// A smaller input that still runs out of time.
        smaller: Option<Failing>,
        evidence: Evidence,
    },
}

/// What passed on the way to a verdict of slowness.
#[derive(Default)]
pub struct Evidence {
    /// How many small scenarios got the right score.
    pub small_scenarios: usize,
    pub quick_alone: Option<QuickAlone>,
}

/// The scenarios that were begun before the time ran out take far less when each has a run of its own.
pub struct QuickAlone {
    pub scenarios: usize,
    pub time: Duration,
}

struct Triage<'a> {
    solution: &'a mut Solution,
    options: &'a Stress,
    /// The time of a run with one call on two cities.
    startup: Duration,
    evidence: Evidence,
}

pub fn triage(solution: &mut Solution, options: &Stress, slow: &Failing) -> Result<Triaged> {
    progress::show("an input ran out of time: looking for the cause");
    let least = Scenario { case: Case::new([0, 1], [[0, 1, 1]]), budget: 0 };
    let startup = match solution.trial(vec![least], options.judging.time_limit)? {
        Trial::Passed(time) => time,
        Trial::Failed(_) => Duration::ZERO,
    };
    Triage { solution, options, startup, evidence: Evidence::default() }.run(slow)
}

impl Triage<'_> {
    fn run(mut self, slow: &Failing) -> Result<Triaged> {
        // A search tries small inputs by itself.
        let small = if self.options.input.is_some() { self.try_small_inputs()? } else { None };
        let suspect = match small {
            Some(failing) if failing.failure.kind != Kind::TimeLimit => return Ok(Triaged::OtherFailure(failing)),
            Some(failing) if total_cities(&failing.scenarios) < total_cities(&slow.scenarios) => failing,
            _ => slow.clone(),
        };

        if let Some(failing) = self.try_scenarios_alone(slow)? {
            return Ok(Triaged::OtherFailure(failing));
        }

        // A slow solution speeds up as its input shrinks, so what just misses a short limit meets a long one.
        // A hang does not.
        let (subtask, time_limit) = (self.options.judging.limits(), self.short_limit());
        let shrinker = Shrinker { solution: self.solution, output: None, subtask, time_limit, best: suspect };
        let Shrunk { failing, stopped_after } = shrinker.shrink(TIME_TO_FIND_A_HANG)?;
        if failing.failure.kind != Kind::TimeLimit {
            return Ok(Triaged::OtherFailure(failing));
        }

        let is_small = total_cities(&failing.scenarios) <= HANG_CITIES;
        let long_limit = self.options.judging.time_limit * if is_small { HANG_PATIENCE } else { 1 };
        Ok(match self.solution.trial(failing.scenarios, long_limit)? {
            Trial::Failed(failing) if failing.failure.kind != Kind::TimeLimit => Triaged::OtherFailure(failing),
            Trial::Failed(failing) if is_small => Triaged::Hang(Shrunk { failing, stopped_after }),
            Trial::Failed(failing) => Triaged::Slow { smaller: Some(failing), evidence: self.evidence },
            Trial::Passed(_) => Triaged::Slow { smaller: None, evidence: self.evidence },
        })
    }

    fn short_limit(&self) -> Duration {
        self.options.judging.time_limit.min(Duration::from_millis(30) + 3 * self.startup)
    }

    /// The first that fails in any way.
    fn try_small_inputs(&mut self) -> Result<Option<Failing>> {
        let (time_limit, deadline) = (self.options.judging.time_limit, self.solution.clock() + TIME_FOR_SMALL_INPUTS);
        // A solution that is slow to start each call gets few calls, so that it can finish them.
        let most_calls = (time_limit.as_secs_f64() / 10.0 / self.startup.as_secs_f64()).max(2.0) as usize;
        for mut scenarios in self.small_inputs() {
            if self.solution.clock() > deadline {
                break;
            }
            scenarios.truncate(most_calls);
            let calls = scenarios.len();
            match self.solution.trial(scenarios, time_limit)? {
                Trial::Passed(_) => self.evidence.small_scenarios += calls,
                Trial::Failed(failing) => return Ok(Some(failing)),
            }
        }
        Ok(None)
    }

    /// Those with the smallest trees come first, since an exponential solution gets no further.
    fn small_inputs(&self) -> Vec<Vec<Scenario>> {
        let (seed, subtask) = (self.options.judging.seed, self.options.judging.limits());
        let mut inputs = small_inputs(seed, subtask, HANG_CITIES);
        let (kinds, calls) = (StepKinds::new(seed), subtask.cities.min(HANG_CITIES) / step_kinds::MOST_CITIES);
        inputs.extend(kinds.list(subtask.trees).chunks(calls).take(STEP_KIND_RUNS).map(<[Scenario]>::to_vec));
        inputs.sort_by_key(|scenarios| largest_tree(scenarios));
        inputs
    }

    /// Tries the scenario in which the time ran out, and then those before it for as long as they are quick.
    /// It gives one that fails in another way.
    fn try_scenarios_alone(&mut self, slow: &Failing) -> Result<Option<Failing>> {
        if slow.scenarios.len() == 1 {
            return Ok(None);
        }
        let begun = &slow.scenarios[..slow.failure.scenario.map_or(slow.scenarios.len(), |last| last + 1)];
        let (time_limit, deadline) =
            (self.options.judging.time_limit, self.solution.clock() + TIME_FOR_SCENARIOS_ALONE);
        let mut time = Duration::ZERO;
        for scenario in begun.iter().rev() {
            // A small tree that is slow alone is the next step's business, and is not worth waiting for twice.
            let limit = if scenario.case.cities() <= HANG_CITIES { self.short_limit() } else { time_limit };
            match self.solution.trial(vec![scenario.clone()], limit)? {
                Trial::Passed(taken) => time += taken,
                Trial::Failed(failing) => return Ok((!failing.failure.kind.is_stopped()).then_some(failing)),
            }
            // The margin is wide, because times vary from run to run.
            if time > time_limit / 4 || self.solution.clock() > deadline {
                return Ok(None);
            }
        }
        self.evidence.quick_alone = (begun.len() > 1).then_some(QuickAlone { scenarios: begun.len(), time });
        Ok(None)
    }
}
